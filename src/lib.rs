//! A proof checker for the Calculus of Congruent Inductive Constructions: Coq's type theory, with a
//! conversion rule that decides equations over numbers and lists.
//!
//! # A tour
//!
//! A [`Checker`] takes source text and gives a [`Report`].
//!
//! ```
//! use ccic::{Checker, Status};
//!
//! let source = "
//! Parameter vec : nat -> Set.
//! Definition flip (n m : nat) (v : vec (n + m)) : vec (m + n) := v.
//! ";
//! let report = Checker::new().check_source("flip.v", source);
//! assert_eq!(report.status(), Status::Accepted);
//! // The goal `n + m = m + n` was accepted on a checked proof.
//! assert_eq!((report.certified, report.trusted), (1, 0));
//!
//! // Plain CIC refuses it, and says where.
//! let report = Checker::new().no_solver().check_source("flip.v", source);
//! assert_eq!(report.status(), Status::Rejected);
//! let error = report.errors().next().unwrap();
//! assert_eq!((error.file(), error.line()), ("flip.v", 3));
//! ```
//!
//! An [`Oracle`] is a decision procedure of your own. A wrong one cannot prove anything false,
//! because the kernel wants a proof of each goal. `examples/custom_oracle.rs` has a real one.
//!
//! ```
//! use ccic::{Answer, Checker, Oracle, Query, Status};
//! use std::sync::Arc;
//!
//! struct Optimist;
//!
//! impl Oracle for Optimist {
//!     fn decide(&self, _: &Query) -> Answer {
//!         Answer::Holds
//!     }
//! }
//!
//! let checker = Checker::new().oracle(Arc::new(Optimist));
//! let check = |source| checker.check_source("Top.v", source).status();
//! assert_eq!(check("Definition yes n : n + 1 = 1 + n := eq_refl."), Status::Accepted);
//! assert_eq!(check("Definition no n m : n + m = m := eq_refl."), Status::Undecided);
//! ```

#![deny(unsafe_code)]
#![warn(missing_docs)]

mod alethe;
mod cli;
mod command;
mod elab;
mod explain;
mod export;
#[cfg(fuzzing)]
pub mod fuzz;
#[cfg(all(test, not(fuzzing)))]
mod fuzz;
mod kernel;
mod laws;
mod lsp;
mod names;
mod print;
mod probe;
mod project;
mod reconstruct;
mod solver;
mod syntax;
mod tactic;
mod theory;

pub use project::{Answer, Checker, Diagnostic, Oracle, Query, Report, Severity, Status};

/// The first-order goals that an [`Oracle`] decides.
pub mod goal {
    pub use crate::theory::{Equation, Formula, Goal, Signature, Sort, Term};
    pub use num_bigint::BigUint;
}

#[doc(hidden)]
pub use cli::main;
