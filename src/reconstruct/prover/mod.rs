//! A decision procedure for linear integer arithmetic with uninterpreted functions, which writes
//! its proofs in the checker's rules. It fills a solver's holes, and it is the `builtin` backend.
//!
//! [`search`] looks for literals that satisfy the clauses, and [`combination`] asks [`integers`]
//! and [`congruence`] whether they can hold together. Those two answer with lemmas, never with
//! resolution steps: putting lemmas together is left to the search.
//!
//! They are complete, and start afresh each time. So before each decision the search asks
//! [`lookout`], which keeps its state and finds most conflicts at little cost.

mod activity;
mod clauses;
mod combination;
mod congruence;
mod connectives;
mod directions;
mod equations;
mod farkas;
mod form;
mod integers;
mod lattice;
mod lookout;
mod search;
mod simplex;
mod tableau;

pub use combination::Solution;
pub use form::Form;

use super::Deadline;
use super::builder::{Builder, StepId};
use crate::alethe::Rule;
use crate::theory::Id;

/// Why there is no proof.
pub enum Failure {
    /// The premises hold and the conclusion does not.
    Satisfiable(Box<Solution>),
    /// The deadline passed, or there were too many nested cases.
    GaveUp,
}

/// Derives, from `premises` alone, a clause whose literals are among those of `target`.
pub fn derive(
    builder: &mut Builder,
    premises: &[StepId],
    target: &[Id],
    deadline: &Deadline,
) -> Result<StepId, Failure> {
    search::derive(builder, premises, target, deadline)
}

/// What a clause asks of the search.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// It must be satisfied, and the theories must see its literals.
    Constraint,
    /// The same, but only while its first literal is false.
    Definition,
    /// It lists cases that other lemmas refute, so the search must try them.
    Split,
    /// It serves to propagate.
    Lemma,
}

/// Valid clauses on their way to the search.
struct Lemmas<'a> {
    builder: &'a mut Builder,
    found: Vec<(StepId, Role)>,
    deadline: &'a Deadline,
}

impl Lemmas<'_> {
    fn add(&mut self, rule: Rule, clause: Vec<Id>, role: Role) {
        let step = self.builder.tautology(rule, clause);
        self.found.push((step, role));
    }

    fn in_time(&self) -> Result<(), Stop> {
        if self.deadline.has_passed() { Err(Stop::GaveUp) } else { Ok(()) }
    }
}

/// Why a theory stops short of a solution.
enum Stop {
    /// The lemmas found rule out the present literals.
    Refuted,
    GaveUp,
}
