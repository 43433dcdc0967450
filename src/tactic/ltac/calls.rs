//! `Ltac`: definitions, variables and calls.

use crate::elab::{Context, Entry, Error, Result};
use crate::kernel::{Kind, Name, Term};
use crate::names::{Map, Table};
use crate::syntax::ast::{
    Expr, ExprKind, Ident, LtacDefinition, MessagePart, QualifiedName, Tactic, TacticArg,
    TacticKind, pin_of, unpinned,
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

    /// The goal's context, with the variables of the running `Ltac`.
    pub fn ltac_context(&self, goal: &Goal) -> Context {
        self.scope.iter().fold(goal.context.clone(), |context, (variable, value)| {
            let meaning = match value {
                Value::Term(term) => Some((refreshed(goal, term), Default::default())),
                Value::Name(name) => match goal.context.lookup(name) {
                    Some(entry) => Some((entry.term.clone(), entry.implicits.clone())),
                    None => self
                        .elab
                        .globals
                        .resolve(name)
                        .map(|info| (info.term(), info.implicits.clone())),
                },
                Value::Tactic(..) | Value::Pattern(_) => None,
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
                let values = self.evaluate_all(goal, args)?;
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
            let terms = args.iter().map(|arg| match arg {
                TacticArg::Term(expr) => Ok(expr),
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
        let values = self.evaluate_all(goal, args)?;
        self.call_closure(goal, &function, Scope::default(), values)
    }

    fn evaluate_all(&mut self, goal: &Goal, args: &[TacticArg]) -> Result<Vec<Value>> {
        // `ltac:(t)` as an argument waits for its call.
        let value = |arg: &TacticArg| match arg {
            TacticArg::Tactic(tactic) => Ok(Value::Tactic(tactic.clone(), self.scope.clone())),
            _ => self.evaluate(goal, arg),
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
            return match values.len() {
                0 => self.run_foreign(tactic, scope, goal),
                extra => Err(Error::new(format!(
                    "This tactic has {extra} more arguments than it takes."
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
                Some(value) if args.is_empty() => value.clone(),
                Some(_) => return Ok(false),
                None if is_defined(&name.text) => return Ok(false),
                None if args.is_empty() => Value::Name(name.text.clone()),
                None => Value::Tactic(tactic.clone(), self.scope.clone()),
            },
            _ => Value::Tactic(tactic.clone(), self.scope.clone()),
        });
        Ok(true)
    }

    pub fn evaluate(&mut self, goal: &Goal, arg: &TacticArg) -> Result<Value> {
        Ok(match arg {
            TacticArg::Term(expr) => match &*expr.kind {
                ExprKind::Name { name, explicit: false } => {
                    self.scope.get(&name.text).cloned().unwrap_or_else(|| self.evaluate_name(name))
                }
                _ => Value::of_term(goal, self.infer(goal, expr)?.term),
            },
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

    /// The tactics with a syntax of their own are the only names that need more than their text.
    fn evaluate_name(&self, name: &QualifiedName) -> Value {
        use crate::syntax::ast::AutoKind;
        let search =
            |kind| TacticKind::Auto { kind, depth: None, using: Vec::new(), databases: Vec::new() };
        let kind = match unpinned(&name.text) {
            _ if name.pin().is_some_and(|key| key != BUILT_IN) => {
                return Value::Name(name.text.clone());
            }
            "idtac" => TacticKind::Idtac(Vec::new()),
            "trivial" => search(AutoKind::Trivial),
            "auto" => search(AutoKind::Auto),
            "eauto" => search(AutoKind::Eauto),
            _ => return Value::Name(name.text.clone()),
        };
        Value::Tactic(Tactic::new(name.span, kind), Scope::default())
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
        match self.evaluate(goal, arg)? {
            Value::Term(term) => Ok(refreshed(goal, &term)),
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
