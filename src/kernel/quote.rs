//! From values back to terms. A variable that is not bound in the result becomes a local.

use super::machine::Machine;
use super::value::{Application, Closure, Form, Head, Scope, Value, Variable};
use super::{Binder, Fix, FixFunction, Kind, Limit, Local, Match, Term, builtins};
use num_traits::ToPrimitive;

struct Quoter<'m, 'a> {
    machine: &'m mut Machine<'a>,
    /// The ids of the variables that become indices, innermost last.
    bound: Vec<u64>,
    /// Whether constants unfold.
    normal: bool,
}

impl<'a> Machine<'a> {
    /// The term for a value, with constants left folded.
    pub fn quote(&mut self, value: &Value<'a>) -> Result<Term, Limit> {
        self.quote_under(&[], value)
    }

    /// Likewise, for use under a binder for each of `variables`.
    pub fn quote_under(
        &mut self,
        variables: &[Value<'a>],
        value: &Value<'a>,
    ) -> Result<Term, Limit> {
        let bound = variables.iter().filter_map(|it| Some(it.variable()?.id));
        let (machine, bound, normal) = (self, bound.collect(), false);
        Quoter { machine, bound, normal }.term(value)
    }

    /// `forall variables, end`, for use under a binder for each of `outer`.
    pub(super) fn quote_product(
        &mut self,
        outer: &[Value<'a>],
        variables: &[Value<'a>],
        end: &Value<'a>,
    ) -> Result<Term, Limit> {
        let mut bound = [outer, variables].concat();
        let mut product = self.quote_under(&bound, end)?;
        for variable in variables.iter().rev().filter_map(Value::variable) {
            bound.pop();
            let (name, ty) = (variable.name.clone(), self.quote_under(&bound, &variable.ty)?);
            let binder = Binder { name, restricted: variable.restricted, ty };
            product = Term::new(Kind::Pi(binder, product));
        }
        Ok(product)
    }

    pub fn normal_form(&mut self, value: &Value<'a>) -> Result<Term, Limit> {
        let (machine, bound, normal) = (self, Vec::new(), true);
        Quoter { machine, bound, normal }.term(value)
    }

    /// A term as it was written, with what its scope holds in place of its outer variables.
    pub fn close(&mut self, term: &Term, scope: &Scope<'a>) -> Result<Term, Limit> {
        let outer = (0..term.loose()).rev().filter_map(|index| scope.get(index));
        let outer: Result<Vec<Term>, Limit> = outer.map(|value| self.quote(value)).collect();
        Ok(term.instantiate(&outer?))
    }
}

impl<'a> Quoter<'_, 'a> {
    fn term(&mut self, value: &Value<'a>) -> Result<Term, Limit> {
        self.machine.descend()?;
        self.machine.budget.keep(1);
        let value = match self.normal {
            true => self.machine.whnf(value)?,
            false => self.machine.force(value)?,
        };
        match value.form() {
            Form::Thunk(_) => Err(Limit::IllShaped),
            Form::Sort(sort) => Ok(sort.clone().into()),
            Form::Nat(n) => Ok(Term::new(Kind::Nat(n.clone()))),
            Form::Succ(_) => self.successors(&value),
            Form::Pi(closure) => self.binding(Kind::Pi, closure),
            Form::Lam(closure) => self.binding(Kind::Lam, closure),
            Form::App(application) => self.application(application),
        }
    }

    fn term_in(&mut self, term: &'a Term, scope: &Scope<'a>) -> Result<Term, Limit> {
        let value = self.machine.delay(term, scope);
        self.term(&value)
    }

    fn successors(&mut self, value: &Value<'a>) -> Result<Term, Limit> {
        /// A longer chain is written as a sum.
        const LONGEST_CHAIN: usize = 1000;
        let (count, rest) = match value.form() {
            Form::Succ(chain) if !self.normal => {
                let (count, rest) = chain.borrow().clone();
                (count, Some(rest))
            }
            _ => self.machine.count(value)?,
        };
        let Some(rest) = rest else {
            return Ok(Term::new(Kind::Nat(count)));
        };
        let rest = self.term(&rest)?;
        let Some(length) = count.to_usize().filter(|&length| length <= LONGEST_CHAIN) else {
            return Ok(Term::from(builtins().add.clone()).app([Term::new(Kind::Nat(count)), rest]));
        };
        self.machine.budget.keep(length);
        let succ = Term::from(builtins::nat_constructor(1));
        Ok((0..length).fold(rest, |term, _| succ.clone().app([term])))
    }

    fn binding(
        &mut self,
        kind: fn(Binder, Term) -> Kind,
        closure: &Closure<'a>,
    ) -> Result<Term, Limit> {
        let domain = self.term_in(&closure.binder.ty, &closure.scope)?;
        let (variable, body) = self.machine.open(closure);
        let body = self.under(&[variable], &body)?;
        Ok(Term::new(kind(closure.binder.with_type(domain), body)))
    }

    fn under(&mut self, variables: &[Value<'a>], body: &Value<'a>) -> Result<Term, Limit> {
        let outer = self.bound.len();
        self.bound.extend(variables.iter().filter_map(|it| Some(it.variable()?.id)));
        let body = self.term(body);
        self.bound.truncate(outer);
        body
    }

    fn application(&mut self, application: &Application<'a>) -> Result<Term, Limit> {
        let args = application.args.iter().map(|arg| self.term(arg));
        let args = args.collect::<Result<Vec<Term>, Limit>>()?;
        let head = match &application.head {
            Head::Variable(variable) => {
                match self.bound.iter().rev().position(|&id| id == variable.id) {
                    Some(index) => Term::new(Kind::Var(index as u32)),
                    None => self.local(variable, &application.head)?,
                }
            }
            Head::Global(reference) => (*reference).clone().into(),
            Head::Match(case, scrutinee, scope) => self.stuck_match(case, scrutinee, scope)?,
            Head::Fix(fix, index, scope) => self.fix(fix, *index, scope)?,
        };
        Ok(head.app(args))
    }

    fn local(&mut self, variable: &Variable<'a>, head: &Head<'a>) -> Result<Term, Limit> {
        if let Some(term) = variable.local.get() {
            return Ok(term.clone());
        }
        let binder = Binder {
            name: variable.name.clone(),
            restricted: variable.restricted,
            ty: self.machine.quote(&variable.ty)?,
        };
        let local = Local::new(binder, None);
        let value = self.machine.application(head.clone(), Box::new([]));
        self.machine.locals.insert(local.id(), value);
        Ok(variable.local.get_or_init(|| (&local).into()).clone())
    }

    fn stuck_match(
        &mut self,
        case: &'a Match,
        scrutinee: &Value<'a>,
        scope: &Scope<'a>,
    ) -> Result<Term, Limit> {
        let branches = case.branches.iter().map(|branch| self.term_in(branch, scope));
        Ok(Term::new(Kind::Match(Box::new(Match {
            inductive: case.inductive.clone(),
            branches: branches.collect::<Result<_, Limit>>()?,
            scrutinee: self.term(scrutinee)?,
            motive: self.term_in(&case.motive, scope)?,
        }))))
    }

    fn fix(&mut self, fix: &'a Fix, index: usize, scope: &Scope<'a>) -> Result<Term, Limit> {
        let variables = self.machine.fix_variables(fix, scope);
        let inner = variables.iter().cloned().fold(scope.clone(), Scope::with);
        let functions = fix.functions.iter().map(|function| {
            let body = self.machine.delay(&function.body, &inner);
            Ok(FixFunction {
                name: function.name.clone(),
                ty: self.term_in(&function.ty, scope)?,
                decreasing: function.decreasing,
                body: self.under(&variables, &body)?,
            })
        });
        let functions = functions.collect::<Result<_, Limit>>()?;
        Ok(Term::new(Kind::Fix(Fix { functions, index })))
    }
}
