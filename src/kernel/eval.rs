//! Reduction by need: β, ι, ζ, and δ on demand.

use super::machine::Machine;
use super::value::{Closure, Form, Head, Scope, Thunk, Value};
use super::{Fix, Kind, Limit, Match, Reference, Term};
use std::cell::RefCell;

/// What evaluation does next with the pending arguments.
pub(super) enum Step<'a> {
    Term(&'a Term, Scope<'a>),
    Value(Value<'a>),
    Done(Value<'a>),
}

/// One run of the evaluator.
#[derive(Clone, Copy)]
pub(super) struct Run {
    /// The pending arguments below this height belong to outer runs.
    base: usize,
    /// Whether a constant at the head unfolds.
    delta: bool,
}

impl<'a> Machine<'a> {
    /// The value of a term, to be computed when it is needed.
    pub fn delay(&mut self, term: &'a Term, scope: &Scope<'a>) -> Value<'a> {
        match term.kind() {
            Kind::Var(index) if let Some(value) = scope.get(*index) => value.clone(),
            Kind::Global(reference) => self.global(reference),
            _ => self.value(Form::Thunk(RefCell::new(Thunk::Waiting(term, scope.clone())))),
        }
    }

    /// Evaluates as far as the head, which stays folded. The result is not a thunk.
    pub fn force(&mut self, value: &Value<'a>) -> Result<Value<'a>, Limit> {
        self.update(value, false)
    }

    /// Runs a thunk, and leaves the result in its place.
    #[inline]
    fn update(&mut self, value: &Value<'a>, delta: bool) -> Result<Value<'a>, Limit> {
        let Form::Thunk(thunk) = value.form() else {
            return Ok(value.clone());
        };
        if let Thunk::Done(result) = &*thunk.borrow() {
            return Ok(result.clone());
        }
        let Thunk::Waiting(term, scope) = thunk.replace(Thunk::Running) else {
            return Err(Limit::IllShaped);
        };
        let result = self.run(Step::Term(term, scope), self.start(delta))?;
        thunk.replace(Thunk::Done(result.clone()));
        Ok(result)
    }

    /// The weak head normal form. A recursive constant that is stuck stays folded.
    pub fn whnf(&mut self, value: &Value<'a>) -> Result<Value<'a>, Limit> {
        // A folded form keeps its arguments alive, and so every stage of a long computation.
        let value = self.update(value, self.budget.is_in_long_computation())?;
        let Some(folded) = value.application().filter(|_| value.folded().is_some()) else {
            return Ok(value);
        };
        if folded.normal.get().is_none() {
            let normal = self.unfold_and_run(&value, true)?;
            folded.normal.get_or_init(|| normal);
        }
        Ok(folded.normal.get().cloned().flatten().unwrap_or(value))
    }

    /// Unfolds the constant at the head once, unless there is none or it is stuck.
    pub fn unfold(&mut self, value: &Value<'a>) -> Result<Option<Value<'a>>, Limit> {
        self.unfold_and_run(value, false)
    }

    /// Whether `unfold` makes progress.
    pub fn unfolds(&mut self, value: &Value<'a>) -> Result<bool, Limit> {
        let Some(folded) = value.application().filter(|_| value.folded().is_some()) else {
            return Ok(false);
        };
        match (folded.normal.get(), folded.head.decreasing()) {
            (Some(normal), _) => Ok(normal.is_some()),
            (None, Some(place)) => self.is_constructed(folded.args.get(place).cloned()),
            (None, None) => Ok(true),
        }
    }

    /// Replaces a stuck recursive constant by its `fix`. Any other value stays as it is.
    pub fn expose_fix(&mut self, value: &Value<'a>) -> Result<Value<'a>, Limit> {
        match value.application() {
            Some(folded) if let Some((_, body)) = folded.head.definition() => {
                let run = self.start_with(&folded.args, false);
                self.run(Step::Term(body, Scope::default()), run)
            }
            _ => Ok(value.clone()),
        }
    }

    pub fn apply(&mut self, function: Value<'a>, args: &[Value<'a>]) -> Result<Value<'a>, Limit> {
        let run = self.start_with(args, false);
        self.run(Step::Value(function), run)
    }

    fn unfold_and_run(
        &mut self,
        value: &Value<'a>,
        delta: bool,
    ) -> Result<Option<Value<'a>>, Limit> {
        self.descend()?;
        let (true, Some(folded)) = (self.unfolds(value)?, value.application()) else {
            return Ok(None);
        };
        let run = self.start_with(&folded.args, delta);
        let step = self.call(&folded.head, Run { delta: true, ..run })?;
        self.run(step, run).map(Some)
    }

    fn start(&self, delta: bool) -> Run {
        let base = self.pending.len();
        Run { base, delta }
    }

    fn start_with(&mut self, args: &[Value<'a>], delta: bool) -> Run {
        let run = self.start(delta);
        self.pending.extend(args.iter().rev().cloned());
        run
    }

    /// The pending arguments of a run, the next one last.
    pub(super) fn arguments(&self, run: Run) -> &[Value<'a>] {
        &self.pending[run.base..]
    }

    fn next_argument(&mut self, run: Run) -> Option<Value<'a>> {
        let available = self.pending.len() > run.base;
        available.then(|| self.pending.pop()).flatten()
    }

    pub(super) fn take_arguments(&mut self, run: Run) -> Box<[Value<'a>]> {
        self.pending.drain(run.base..).rev().collect()
    }

    fn run(&mut self, mut step: Step<'a>, run: Run) -> Result<Value<'a>, Limit> {
        self.budget.check_stack()?;
        loop {
            step = match step {
                Step::Term(term, scope) => self.step_term(term, scope, run)?,
                Step::Value(value) => self.step_value(value, run)?,
                Step::Done(value) => return Ok(value),
            };
        }
    }

    /// Goes down a term until it meets a value or a head.
    fn step_term(
        &mut self,
        mut term: &'a Term,
        mut scope: Scope<'a>,
        run: Run,
    ) -> Result<Step<'a>, Limit> {
        let form = loop {
            self.spend(1)?;
            term = match term.kind() {
                Kind::App(head, args) => self.push_arguments(args, &scope).map(|()| head)?,
                Kind::Lam(_, body) if let Some(argument) = self.next_argument(run) => {
                    scope.push(argument);
                    body
                }
                Kind::Let(_, value, body) => {
                    let value = self.delay(value, &scope);
                    scope.push(value);
                    body
                }
                Kind::Match(case) => {
                    let scrutinee = self.scrutinee(&case.scrutinee, &scope)?;
                    match self.select_branch(case, &scrutinee)? {
                        Some(branch) => branch,
                        None => return Ok(self.stop(Head::Match(case, scrutinee, scope), run)),
                    }
                }
                Kind::Var(index) => {
                    return Ok(Step::Value(scope.get(*index).ok_or(Limit::IllShaped)?.clone()));
                }
                Kind::Global(global) if self.arguments(run).is_empty() => {
                    return Ok(Step::Value(self.global(global)));
                }
                Kind::Global(global) => return self.call_global(global, run),
                Kind::Fix(fix) => return self.call(&Head::Fix(fix, fix.index, scope), run),
                Kind::Local(local) => return Ok(Step::Value(self.local(local))),
                Kind::Meta(..) => self.hole(term).ok_or(Limit::IllShaped)?,
                Kind::Nat(n) => return self.numeral(n.clone()).map(Step::Value),
                Kind::Lam(binder, body) => break Form::Lam(Closure { binder, body, scope }),
                Kind::Pi(binder, body) => break Form::Pi(Closure { binder, body, scope }),
                Kind::Sort(sort) => break Form::Sort(sort.clone()),
            };
        };
        Ok(Step::Value(self.value(form)))
    }

    #[inline]
    fn push_arguments(&mut self, args: &'a [Term], scope: &Scope<'a>) -> Result<(), Limit> {
        for arg in args.iter().rev() {
            let arg = match arg.kind() {
                Kind::Var(index) => scope.get(*index).ok_or(Limit::IllShaped)?.clone(),
                _ => self.delay(arg, scope),
            };
            self.pending.push(arg);
        }
        self.spend(args.len() as u64 / 4)
    }

    fn step_value(&mut self, value: Value<'a>, run: Run) -> Result<Step<'a>, Limit> {
        self.spend(1)?;
        if let (Form::Thunk(thunk), false) = (value.form(), value.is_shared()) {
            // Nobody else waits for the result, so this is a tail call.
            return match thunk.replace(Thunk::Running) {
                Thunk::Waiting(term, scope) => Ok(Step::Term(term, scope)),
                Thunk::Done(result) => Ok(Step::Value(result)),
                Thunk::Running => Err(Limit::IllShaped),
            };
        }
        if self.arguments(run).is_empty() {
            return if run.delta { self.whnf(&value) } else { self.force(&value) }.map(Step::Done);
        }
        if let Form::Thunk(thunk) = value.form()
            && let Thunk::Waiting(term, scope) = &*thunk.borrow()
            && is_plain_call(term, scope)
        {
            return Ok(Step::Term(term, scope.clone()));
        }
        let value = self.force(&value)?;
        match value.form() {
            Form::Lam(function) if let Some(argument) = self.next_argument(run) => {
                Ok(Step::Term(function.body, function.scope.clone().with(argument)))
            }
            Form::App(partial) => {
                self.pending.extend(partial.args.iter().rev().cloned());
                self.call(&partial.head, run)
            }
            _ => Err(Limit::IllShaped),
        }
    }

    /// Applies a head to all the pending arguments.
    fn call(&mut self, head: &Head<'a>, run: Run) -> Result<Step<'a>, Limit> {
        match head {
            Head::Global(global) => self.call_global(global, run),
            Head::Fix(fix, index, scope)
                if self.is_ready(head.decreasing().ok_or(Limit::IllShaped)?, run)? =>
            {
                self.enter_fix(fix, *index, scope, None)
            }
            _ => Ok(self.stop(head.clone(), run)),
        }
    }

    fn call_global(&mut self, global: &'a Reference, run: Run) -> Result<Step<'a>, Limit> {
        let head = Head::Global(global);
        if run.delta
            && let Some((constant, body)) = head.definition()
        {
            let Some((_, decreasing)) = constant.recursion() else {
                return Ok(Step::Term(body, Scope::default()));
            };
            if self.is_ready(decreasing, run)? {
                return self.enter_recursive_constant(global, body, run);
            }
        } else if global.is_nat_constructor(1)
            && let Some(argument) = self.next_argument(run)
        {
            return self.successors(1u32.into(), argument).map(Step::Value);
        }
        Ok(self.stop(head, run))
    }

    /// Ends a run at a head that does not reduce.
    fn stop(&mut self, head: Head<'a>, run: Run) -> Step<'a> {
        let args = self.take_arguments(run);
        Step::Done(self.application(head, args))
    }

    /// ι for a constant `fun x1 .. xk => fix ..`, whose recursive calls come out folded.
    fn enter_recursive_constant(
        &mut self,
        constant: &'a Reference,
        mut body: &'a Term,
        run: Run,
    ) -> Result<Step<'a>, Limit> {
        if let Some(result) = self.arithmetic(constant, run)? {
            return Ok(Step::Value(result));
        }
        let (mut scope, mut params) = (Scope::default(), Vec::new());
        while let Kind::Lam(_, inner) = body.kind() {
            let param = self.next_argument(run).ok_or(Limit::IllShaped)?;
            params.push(param.clone());
            (body, scope) = (inner, scope.with(param));
        }
        let Kind::Fix(fix) = body.kind() else {
            return Err(Limit::IllShaped);
        };
        let itself = match params[..] {
            [] => self.global(constant),
            _ => self.application(Head::Global(constant), params.into()),
        };
        self.enter_fix(fix, fix.index, &scope, Some(itself))
    }

    /// ι for `fix`.
    fn enter_fix(
        &mut self,
        fix: &'a Fix,
        index: usize,
        outer: &Scope<'a>,
        mut itself: Option<Value<'a>>,
    ) -> Result<Step<'a>, Limit> {
        let mut scope = outer.clone();
        for sibling in 0..fix.functions.len() {
            let raw = || self.application(Head::Fix(fix, sibling, outer.clone()), Box::new([]));
            scope.push(itself.take_if(|_| sibling == index).unwrap_or_else(raw));
        }
        let function = fix.functions.get(index).ok_or(Limit::IllShaped)?;
        Ok(Step::Term(&function.body, scope))
    }

    fn is_ready(&mut self, decreasing: usize, run: Run) -> Result<bool, Limit> {
        self.is_constructed(self.arguments(run).iter().rev().nth(decreasing).cloned())
    }

    fn is_constructed(&mut self, argument: Option<Value<'a>>) -> Result<bool, Limit> {
        let Some(argument) = argument else {
            return Ok(false);
        };
        let argument = self.whnf(&argument)?;
        Ok(matches!(argument.form(), Form::Nat(_) | Form::Succ(_))
            || matches!(argument.global(), Some((Reference::Constructor(_), _)))
            || self.constructor_by_theory(&argument)?.is_some())
    }

    fn scrutinee(&mut self, term: &'a Term, scope: &Scope<'a>) -> Result<Value<'a>, Limit> {
        match term.kind() {
            Kind::Var(index) => self.whnf(scope.get(*index).ok_or(Limit::IllShaped)?),
            _ => self.run(Step::Term(term, scope.clone()), self.start(true)),
        }
    }

    /// ι for `match`: the branch, with its fields left pending. `None` if the match is stuck.
    fn select_branch(
        &mut self,
        case: &'a Match,
        scrutinee: &Value<'a>,
    ) -> Result<Option<&'a Term>, Limit> {
        let index = match (scrutinee.form(), scrutinee.global()) {
            (_, Some((Reference::Constructor(constructor), args))) => {
                let params = case.inductive.params();
                if constructor.inductive != case.inductive
                    || args.len() != params + constructor.fields()
                {
                    return Err(Limit::IllShaped);
                }
                self.pending.extend(args[params..].iter().rev().cloned());
                constructor.index
            }
            (Form::Nat(_) | Form::Succ(_), _) if case.inductive.is_nat() => {
                let predecessor = self.predecessor(scrutinee)?;
                let index = usize::from(predecessor.is_some());
                self.pending.extend(predecessor);
                index
            }
            (Form::App(_), _) => {
                let number = self.constructor_by_theory(scrutinee)?;
                return number.map_or(Ok(None), |number| self.select_branch(case, &number));
            }
            _ => return Err(Limit::IllShaped),
        };
        case.branches.get(index).ok_or(Limit::IllShaped).map(Some)
    }
}

/// Whether this is a folded constant applied to variables, whose value would save no work.
fn is_plain_call(term: &Term, scope: &Scope) -> bool {
    let (head, args) = term.spine();
    matches!(head.kind(), Kind::Var(index) if scope.get(*index).is_some_and(|it| it.folded().is_some()))
        && args.iter().all(|arg| matches!(arg.kind(), Kind::Var(_)))
}
