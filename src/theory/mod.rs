//! Trusted: the first-order theory of natural numbers and lists.
//!
//! The kernel states a [`Goal`]. [`assertions`] turns it into SMT formulas, held in [`Terms`],
//! and [`is_axiom`] says what else a refutation of those formulas may assume.

mod axioms;
mod goal;
mod pattern;
mod terms;

pub use axioms::{assertions, is_axiom, schema};
pub use goal::{Equation, Formula, Goal, Signature, Sort, Term};
pub use pattern::Pattern;
pub use terms::{Base, Id, Op, SmtSort, Terms};
