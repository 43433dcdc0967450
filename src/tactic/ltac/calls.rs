//! `Ltac`: definitions, variables and calls.

use crate::elab::{Context, Entry, Error, Result};
use crate::kernel::{Kind, Name, Term};
use crate::names::{Implicits, Map, Table};
use crate::syntax::ast::{
    Expr, ExprKind, Ident, Implicitness, LtacDefinition, MessagePart, QualifiedName, Tactic,
    TacticArg, TacticKind, pin_of, unpinned,
};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::engine::show;
use crate::tactic::engine::variables::{Scope, Value};
use crate::tactic::logic::reduction;
use std::sync::Arc;

/// The key to which the name of a built-in tactic is pinned.
pub const BUILT_IN: u64 = u64::MAX;

/// The tactics that the user has defined. Cheap to clone.
#[derive(Clone, Default)]
pub struct Definitions {
    pub names: Table<u64>,
    pub bodies: Map<u64, Arc<LtacDefinition>>,
}

impl Definitions {
    fn get(&self, name: &str) -> Option<&Arc<LtacDefinition>> {
        let by_name = || self.bodies.get(self.names.get(unpinned(name))?);
        match pin_of(name) {
            Some(BUILT_IN) => None,
            Some(key) => self.bodies.get(&key).or_else(by_name),
            None => by_name(),
        }
    }
}

impl Prover<'_> {
    /// The name that a written name stands for.
    pub fn name(&self, written: &Name) -> Name {
        match self.scope.get(written) {
            Some(Value::Name(name)) => unpinned(name).into(),
            _ if pin_of(written).is_some() => unpinned(written).into(),
            _ => written.clone(),
        }
    }

    pub fn hypothesis(&self, goal: &Goal, ident: &Ident) -> Result<Hypothesis> {
        let name = self.name(&ident.name);
        goal.find(&name).ok_or_else(|| {
            Error::new(format!("There is no hypothesis named {name}.")).at(ident.span)
        })
    }

    /// The hypotheses that some names stand for. A variable may hold a list of them.
    pub fn hypotheses(&self, goal: &Goal, idents: &[Ident]) -> Result<Vec<Hypothesis>> {
        let mut found = Vec::new();
        for ident in idents {
            let Some(Value::List(items)) = self.scope.get(&ident.name) else {
                found.push(self.hypothesis(goal, ident)?);
                continue;
            };
            for item in items {
                let local =
                    if let Value::Name(name) = item { goal.find(unpinned(name)) } else { None };
                found.push(local.ok_or_else(|| {
                    Error::new("This list must hold only hypotheses.").at(ident.span)
                })?);
            }
        }
        Ok(found)
    }

    /// The text and the variables of the `uconstr` that a variable holds.
    pub fn untyped(&self, expr: &Expr) -> Option<(Expr, Scope)> {
        let ExprKind::Name { name, .. } = &*expr.kind else { return None };
        let Value::Untyped(text, scope, _) = self.scope.get(&name.text)? else { return None };
        Some((Expr { span: expr.span, ..text.clone() }, scope.clone()))
    }

    /// The goal's context, with the variables of the running `Ltac`.
    pub fn ltac_context(&self, goal: &Goal) -> Context {
        self.scope.iter().fold(goal.context.clone(), |context, (variable, value)| {
            let meaning = match value {
                Value::Term(term) | Value::Untyped(_, _, Some(term)) => {
                    Some((refreshed(goal, term), Default::default()))
                }
                Value::Name(name) => match goal.context.lookup(name) {
                    Some(entry) => Some((entry.term.clone(), inserted(&entry.implicits))),
                    None => self
                        .elab
                        .globals
                        .resolve(name)
                        .map(|info| (info.term(), inserted(&info.implicits))),
                },
                _ => None,
            };
            match meaning {
                Some((term, implicits)) => context.with_entry(Entry {
                    name: Some(variable.clone()),
                    term,
                    implicits,
                    local: None,
                }),
                None => context,
            }
        })
    }

    pub fn in_scope<T>(&mut self, scope: Scope, run: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.scope, scope);
        let result = run(self);
        self.scope = outer;
        result
    }

    /// Runs a tactic that was written elsewhere, so that its places mean nothing here.
    pub fn run_foreign(&mut self, tactic: &Tactic, scope: Scope, goal: &Goal) -> Result<Goals> {
        let notes = self.elab.notes.take();
        let result = self.in_scope(scope, |prover| prover.run(tactic, goal));
        self.elab.notes = notes;
        result.map_err(|error| Error { span: None, ..error })
    }

    pub fn call(&mut self, goal: &Goal, name: &QualifiedName, args: &[TacticArg]) -> Result<Goals> {
        let name = match self.scope.get(&name.text).cloned() {
            Some(Value::Tactic(tactic, scope)) => {
                let values = self.evaluate_all(goal, name, args)?;
                return self.call_closure(goal, &tactic, scope, values);
            }
            Some(Value::Name(actual)) => {
                return self.call_named(goal, &QualifiedName::new(name.span, actual), args);
            }
            Some(_) => {
                return Err(Error::new(format!("{name} stands for a term, not for a tactic."))
                    .at(name.span));
            }
            None => name,
        };
        self.call_named(goal, name, args)
    }

    fn call_named(
        &mut self,
        goal: &Goal,
        name: &QualifiedName,
        args: &[TacticArg],
    ) -> Result<Goals> {
        let Some(definition) = self.definitions.get(&name.text) else {
            if let Some(tactic) = with_own_syntax(name).filter(|_| args.is_empty()) {
                return self.run(&tactic, goal);
            }
            let terms = args.iter().map(|arg| match arg {
                TacticArg::Term(expr) | TacticArg::Constr(expr) | TacticArg::Untyped(expr) => {
                    Ok(expr)
                }
                _ => Err(Error::new(format!(
                    "There is no tactic `{name}` that takes these arguments."
                ))
                .at(name.span)),
            });
            return self.call_primitive(goal, name, &terms.collect::<Result<Vec<_>>>()?);
        };
        let (parameters, body) = (definition.parameters.clone(), definition.body.clone());
        let function =
            Tactic::new(name.span, TacticKind::Function { itself: None, parameters, body });
        let values = self.evaluate_all(goal, name, args)?;
        self.call_closure(goal, &function, Scope::default(), values)
    }

    /// `ltac:(t)` as an argument waits for its call, unless it computes a term.
    fn evaluate_all(
        &mut self,
        goal: &Goal,
        callee: &QualifiedName,
        args: &[TacticArg],
    ) -> Result<Vec<Value>> {
        let is_notation = callee.text.starts_with('\'');
        let value = |arg: &TacticArg| {
            let TacticArg::Tactic(tactic) = arg else { return self.evaluate(goal, arg) };
            if !is_notation
                && matches!(
                    &*tactic.kind,
                    TacticKind::Call(..) | TacticKind::Value(_) | TacticKind::Let { .. }
                )
            {
                let level = self.fail_level;
                match self.value_of(goal, tactic) {
                    Ok(value @ Value::Term(_)) => return Ok(value),
                    Ok(Value::Name(name)) if goal.find(&name).is_some() => {
                        return Ok(Value::Name(name));
                    }
                    Err(error) if error.is_undecided() => return Err(error),
                    _ => self.fail_level = level,
                }
            }
            Ok(Value::Tactic(tactic.clone(), self.scope.clone()))
        };
        args.iter().map(value).collect()
    }

    /// Runs a tactic in its own scope, with these values for its parameters.
    pub fn call_closure(
        &mut self,
        goal: &Goal,
        tactic: &Tactic,
        mut scope: Scope,
        mut values: Vec<Value>,
    ) -> Result<Goals> {
        let TacticKind::Function { itself, parameters, body } = &*tactic.kind else {
            if values.is_empty() {
                return self.run_foreign(tactic, scope, goal);
            }
            return match self.in_scope(scope, |prover| prover.value_of(goal, tactic)) {
                Ok(Value::Tactic(function, scope))
                    if matches!(*function.kind, TacticKind::Function { .. }) =>
                {
                    self.call_closure(goal, &function, scope, values)
                }
                Err(error) => Err(Error { span: None, ..error }),
                _ => Err(Error::new(format!(
                    "This tactic has {} more arguments than it takes.",
                    values.len()
                ))),
            };
        };
        if let Some(itself) = itself {
            scope.insert(itself.name.clone(), Value::Tactic(tactic.clone(), scope.clone()));
        }
        let Some(missing) = parameters.get(values.len()) else {
            let later = values.split_off(parameters.len());
            scope.extend(parameters.iter().map(|parameter| parameter.name.clone()).zip(values));
            return self.call_closure(goal, body, scope, later);
        };
        if self.wants_value {
            let (given, parameters) = parameters.split_at(values.len());
            scope.extend(given.iter().map(|parameter| parameter.name.clone()).zip(values));
            let rest = TacticKind::Function {
                itself: None,
                parameters: parameters.to_vec(),
                body: body.clone(),
            };
            self.returned = Some(Value::Tactic(Tactic::new(tactic.span, rest), scope));
            return Ok(Vec::new());
        }
        Err(Error::new(format!("This tactic lacks its argument {}.", missing.name)))
    }

    /// Runs the calls, `let`s and matches at the head of a tactic, and gives what they come to.
    fn value_of(&mut self, goal: &Goal, tactic: &Tactic) -> Result<Value> {
        let outer = std::mem::replace(&mut self.wants_value, true);
        let result = self.run(tactic, goal);
        self.wants_value = outer;
        result?;
        self.returned.take().ok_or_else(|| Error::new("This tactic has no value."))
    }

    /// Leaves the value of a tactic in `returned`, unless there is more to run first.
    pub fn returns(&mut self, goal: &Goal, tactic: &Tactic) -> Result<bool> {
        let is_defined = |name: &Name| {
            self.definitions.get(name).is_some()
                && pin_of(name).is_none_or(|key| self.elab.globals.info(key).is_none())
        };
        self.returned = Some(match &*tactic.kind {
            TacticKind::Let { .. }
            | TacticKind::MatchGoal { .. }
            | TacticKind::MatchTerm { .. }
            | TacticKind::Fail { .. } => return Ok(false),
            TacticKind::Value(arg) => self.evaluate(goal, arg)?,
            TacticKind::Call(name, args) => match self.scope.get(&name.text) {
                Some(Value::Name(actual)) if is_defined(actual) => return Ok(false),
                Some(Value::Tactic(inner, _))
                    if matches!(
                        *inner.kind,
                        TacticKind::MatchGoal { .. }
                            | TacticKind::MatchTerm { .. }
                            | TacticKind::Call(..)
                            | TacticKind::Let { .. }
                            | TacticKind::Value(_)
                    ) =>
                {
                    return Ok(false);
                }
                Some(value) if args.is_empty() => value.clone(),
                Some(Value::Tactic(..)) => return Ok(false),
                None if is_defined(&name.text) => return Ok(false),
                None if args.is_empty() => Value::Name(name.text.clone()),
                _ => match self.as_application(goal, name, args)? {
                    Some(term) => Value::Term(term),
                    None => Value::Tactic(tactic.clone(), self.scope.clone()),
                },
            },
            _ => Value::Tactic(tactic.clone(), self.scope.clone()),
        });
        Ok(true)
    }

    /// A call whose head is a term and no tactic.
    fn as_application(
        &mut self,
        goal: &Goal,
        name: &QualifiedName,
        args: &[TacticArg],
    ) -> Result<Option<Term>> {
        let terms = args.iter().map(|arg| match arg {
            TacticArg::Term(term) => Some(term.clone().into()),
            _ => None,
        });
        let Some(terms) =
            terms.collect::<Option<_>>().filter(|_| !super::primitive::is_primitive(name.base()))
        else {
            return Ok(None);
        };
        let head = Expr::new(name.span, ExprKind::Name { name: name.clone(), explicit: false });
        self.attempt(|prover| Ok(prover.infer(goal, &head.apply(terms, name.span))?.term))
    }

    /// What `let` binds and `match` inspects. There the name of an `Ltac` is a call.
    pub fn evaluate_bound(&mut self, goal: &Goal, arg: &TacticArg) -> Result<Value> {
        if let TacticArg::Term(expr) = arg
            && let ExprKind::Name { name, explicit: false } = &*expr.kind
            && !self.scope.contains_key(&name.text)
            && goal.find(&name.text).is_none()
            && self.definitions.get(&name.text).is_some()
        {
            return self.value_of(
                goal,
                &Tactic::new(expr.span, TacticKind::Call(name.clone(), Vec::new())),
            );
        }
        self.evaluate(goal, arg)
    }

    pub fn evaluate(&mut self, goal: &Goal, arg: &TacticArg) -> Result<Value> {
        Ok(match arg {
            TacticArg::Term(expr) => match &*expr.kind {
                ExprKind::Name { name, explicit: false } => self
                    .scope
                    .get(&name.text)
                    .cloned()
                    .unwrap_or_else(|| Value::Name(name.text.clone())),
                _ => Value::of_term(goal, self.infer(goal, expr)?.term),
            },
            TacticArg::Constr(expr) => {
                Value::of_term(goal, self.complete(|prover| Ok(prover.infer(goal, expr)?.term))?)
            }
            TacticArg::Untyped(expr) if matches!(*expr.kind, ExprKind::Name { .. }) => {
                self.evaluate(goal, &TacticArg::Term(expr.clone()))?
            }
            TacticArg::Untyped(expr) => {
                let alone = self.attempt(|prover| Ok(prover.infer(goal, expr)?.term))?;
                Value::Untyped(expr.clone(), self.scope.clone(), alone)
            }
            TacticArg::List(items) => Value::List(
                items.iter().map(|item| self.evaluate(goal, item)).collect::<Result<_>>()?,
            ),
            TacticArg::Fill(name, expr) => {
                let Some(Value::Surroundings(around, hole)) = self.scope.get(&name.name).cloned()
                else {
                    return Err(Error::new(format!("{} was not bound by `context`.", name.name))
                        .at(name.span));
                };
                let part = self.infer(goal, expr)?.term;
                let whole = refreshed(goal, &self.elab.replace(&around, &[hole], &[part]));
                self.elab.check_typing(&goal.context, &whole)?;
                Value::of_term(goal, whole)
            }
            TacticArg::Tactic(tactic) => self.value_of(goal, tactic)?,
            TacticArg::IntroPattern(pattern) => Value::Pattern(pattern.clone()),
            TacticArg::Fresh(parts) if parts.is_empty() => {
                Value::Name(self.fresh_variable(goal, "H"))
            }
            TacticArg::Fresh(parts) => {
                Value::Name(self.fresh_variable(goal, &self.message(parts, "")))
            }
            TacticArg::TypeOf(expr) => Value::of_term(goal, self.infer(goal, expr)?.ty),
            TacticArg::Eval(reduction, expr) => {
                let (term, context) = (self.infer(goal, expr)?.term, self.ltac_context(goal));
                Value::of_term(
                    goal,
                    reduction::simplify(&mut self.elab, &context, reduction, &term)?,
                )
            }
        })
    }

    /// A name that neither the goal nor another variable holds.
    fn fresh_variable(&mut self, goal: &Goal, wanted: &str) -> Name {
        let held = self.scope.values().filter_map(|value| {
            if let Value::Name(name) = value { Some(name.clone()) } else { None }
        });
        self.reserving(held.collect::<Vec<_>>(), |prover| prover.fresh(goal, wanted))
    }

    pub fn message(&self, parts: &[MessagePart], separator: &str) -> String {
        let text = |part: &MessagePart| match part {
            MessagePart::Text(text) => text.to_string(),
            MessagePart::Variable(ident) => match self.scope.get(&ident.name) {
                Some(Value::Term(term)) => show::term(&self.elab, &Context::default(), term, 0),
                _ => self.name(&ident.name).to_string(),
            },
        };
        parts.iter().map(text).collect::<Vec<_>>().join(separator)
    }

    /// The term that an argument stands for.
    pub fn evaluate_term(
        &mut self,
        goal: &Goal,
        arg: &TacticArg,
        span: crate::syntax::ast::Span,
    ) -> Result<Term> {
        match self.evaluate_bound(goal, arg)? {
            Value::Term(term) | Value::Untyped(_, _, Some(term)) => Ok(refreshed(goal, &term)),
            Value::Name(name) => {
                let expr = Expr::new(
                    span,
                    ExprKind::Name { name: QualifiedName::new(span, name), explicit: false },
                );
                Ok(self.in_scope(Scope::default(), |prover| prover.infer(goal, &expr))?.term)
            }
            _ => Err(Error::new("A term is expected here.").at(span)),
        }
    }
}

/// The implicit arguments that a name has received by the time that a variable holds it.
fn inserted(implicits: &Implicits) -> Implicits {
    implicits.iter().take_while(|it| it.implicitness == Implicitness::Maximal).cloned().collect()
}

/// The tactic that a variable calls when it holds a name such as `auto` or `split`.
fn with_own_syntax(name: &QualifiedName) -> Option<Tactic> {
    if super::primitive::is_primitive(name.base()) {
        return None;
    }
    let text = format!("{}.", name.base());
    let parsed = crate::syntax::parse_sentence(&text, 0, &Default::default(), Default::default())?;
    match parsed.result.ok()?.command {
        crate::syntax::ast::Command::Tactic { tactic, .. }
            if !matches!(*tactic.kind, TacticKind::Call(..)) =>
        {
            Some(Tactic { span: name.span, ..tactic })
        }
        _ => None,
    }
}

/// A term from an earlier goal, with each variable replaced by the one that now has its name.
fn refreshed(goal: &Goal, term: &Term) -> Term {
    match term.kind() {
        _ if term.newest_local() == 0 => term.clone(),
        Kind::Local(local) if goal.as_hypothesis(term).is_none() => {
            goal.find(&local.binder.name).as_ref().map_or(term.clone(), Term::from)
        }
        _ => term.map_children(|child, _| refreshed(goal, child)),
    }
}
