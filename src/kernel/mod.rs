//! Trusted: the typing and conversion rules of the calculus.
//!
//! [`Env::declare`] is the one way in. It runs `typing` (with `elimination`, `inductive`,
//! `positivity` and `guard`), which calls `convert`. That first tries `compute`, then takes terms
//! apart at the types that `operands` gives and `fitting` justifies, and turns to the theory through `deduce`, `algebra`
//! and `oracle`. `docs/soundness.md` argues that no rule proves a falsehood.
//!
//! Other folders may evaluate and compare with a [`Machine`] of their own. It has no environment,
//! so no verdict rests on it.

mod algebra;
mod aliens;
mod budget;
mod builtins;
mod compute;
mod convert;
mod deduce;
mod elimination;
mod env;
mod error;
mod eval;
mod fitting;
mod given;
mod global;
mod guard;
mod guide;
mod inductive;
mod instances;
mod machine;
mod meaning;
mod numeral;
mod operands;
mod oracle;
mod positivity;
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

pub use budget::{Limits, Patience, frugally};
pub use builtins::builtins;
pub use convert::Relation;
pub use env::{Declaration, Env, InductiveEntry, Obligation, Receipt};
pub use error::{Error, GuardFault, Limit};
pub use given::Given;
pub use global::{Body, Constant, Constructor, Inductive, Reference, Ticket};
pub use guide::{Guide, Question, Triage};
pub use machine::{Holes, Machine};
pub use oracle::{Answer, Checker, Oracle};
pub use reach::Strength;
pub use sort::{Level, Sort};
pub use term::{Binder, Fix, FixFunction, Kind, Local, Match, MetaId, Name, Term, fresh_id};
pub use typing::Context;
pub use value::{Form, Head, Value};
