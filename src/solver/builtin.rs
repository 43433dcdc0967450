//! The backend that needs nothing installed.

use super::options::Bounds;
use crate::kernel::Answer;
use crate::reconstruct::{self, Deadline, Outcome};
use crate::theory::Goal;

pub fn attempt(goal: &Goal, deadline: impl Into<Deadline>) -> Option<Answer> {
    match reconstruct::prove(goal, deadline) {
        Outcome::Proved(proof) => Some(Answer::Proof(proof)),
        Outcome::Refuted => Some(Answer::Refuted),
        Outcome::GaveUp => None,
    }
}

pub fn decide(goal: &Goal, bounds: Bounds) -> Answer {
    attempt(goal, bounds.deadline()).unwrap_or_else(|| {
        Answer::Undecided(format!(
            "the builtin prover gave up (it had {} s; try --timeout, or --solver cvc5 or z3)",
            bounds.timeout.as_secs_f64()
        ))
    })
}

pub fn refutes(goal: &Goal, bounds: Bounds) -> bool {
    matches!(reconstruct::prove(goal, bounds.deadline()), Outcome::Refuted)
}
