//! Trusted: the typing and conversion rules of the calculus.
//!
//! [`Env::declare`] is the one way in. It runs `typing` (with `elimination`, `inductive`,
//! `positivity` and `guard`), which calls `convert`. That computes with `eval`, takes terms apart
//! with `congruence`, and turns to the theory through `deduce`, `algebra` and `oracle`, as far as
//! `reach` allows. `probe` serves the elaborator, and no verdict rests on it.

mod algebra;
mod budget;
mod builtins;
mod classify;
mod congruence;
mod convert;
mod deduce;
mod elimination;
mod env;
mod error;
mod eval;
mod global;
mod guard;
mod inductive;
mod machine;
mod meaning;
mod numeral;
mod oracle;
mod positivity;
mod probe;
mod quote;
mod reach;
mod size;
mod sort;
mod subst;
mod term;
#[cfg(test)]
mod tests;
mod typing;
mod universes;
mod value;

pub use budget::Limits;
pub use builtins::builtins;
pub use convert::Strength;
pub use env::{Declaration, Env, InductiveEntry, Obligation, Receipt};
pub use error::{Error, GuardFault, Limit, Obstacle, Question};
pub use global::{Body, Constant, Constructor, Inductive, Reference, Ticket};
pub use oracle::{Answer, Checker, Oracle};
pub use probe::{Holes, Probe};
pub use sort::{Level, Sort};
pub use term::{Binder, Fix, FixFunction, Kind, Local, Match, MetaId, Name, Term, fresh_id};
