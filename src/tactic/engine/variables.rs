//! The variables of a running `Ltac`.

use super::goal::{Goal, Hypothesis};
use crate::kernel::{Name, Term};
use crate::names::Map;
use crate::syntax::ast::{Expr, IntroPattern, Tactic};

pub type Scope = Map<Name, Value>;

/// What an `Ltac` variable stands for.
#[derive(Clone)]
pub enum Value {
    /// A hypothesis, a global, a tactic or a name still to be introduced: its use decides.
    Name(Name),
    Term(Term),
    Tactic(Tactic, Scope),
    Pattern(IntroPattern),
    /// A `uconstr`, and what it comes to by itself, for its uses inside other terms.
    Untyped(Expr, Scope, Option<Term>),
    List(Vec<Value>),
    /// What `context C [ _ ]` found around a subterm, with a variable in the place of that.
    Surroundings(Term, Hypothesis),
}

impl Value {
    /// A hypothesis is held by its name, which outlives changes to its type.
    pub fn of_term(goal: &Goal, term: Term) -> Value {
        match goal.as_hypothesis(&term) {
            Some(local)
                if goal.find(&local.binder.name).is_some_and(|found| found.id() == local.id()) =>
            {
                Value::Name(local.binder.name.clone())
            }
            _ => Value::Term(term),
        }
    }
}
