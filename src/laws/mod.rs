//! Guides the kernel's conversion: which goals to ask, and with which instances of laws.
//!
//! Nothing here is trusted. The kernel types every instance, and checks the proof of every goal.

mod triage;

use crate::kernel::{Checker, Guide, Holes, Limits, Oracle, Question, Term, Triage};
use crate::theory::Goal;
use std::sync::Arc;

/// The laws in force.
#[derive(Clone, Default)]
pub struct Laws;

/// A checker with no laws in force.
pub fn checker(
    oracle: Option<Arc<dyn Oracle>>,
    believe_unchecked: bool,
    strict: bool,
    limits: Limits,
) -> Checker {
    let mut checker = Checker::new(oracle, believe_unchecked, strict, limits);
    checker.guide = Some(Arc::new(Laws));
    checker
}

impl Guide for Laws {
    fn has_laws(&self) -> bool {
        false
    }

    fn reads_formulas(&self) -> bool {
        false
    }

    fn triage(&self, goal: &Goal) -> Triage {
        triage::triage(goal)
    }

    fn may_help(&self, _: &Goal) -> bool {
        false
    }

    fn folded(&self) -> &[u64] {
        &[]
    }

    fn instances(&self, _: &Question, _: &Checker, _: Holes) -> Vec<Term> {
        Vec::new()
    }
}
