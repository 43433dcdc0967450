//! What the kernel lets untrusted code suggest. Any answer is safe: it can only lose a conversion.

use super::machine::Holes;
use super::{Checker, Name, Term};
use crate::theory::Goal;

pub trait Guide: Send + Sync {
    /// Whether laws are in force, so that any two objects are worth a goal.
    fn has_laws(&self) -> bool;

    /// Whether a restricted variable gives a hypothesis whatever its type.
    fn reads_formulas(&self) -> bool;

    fn triage(&self, goal: &Goal) -> Triage;

    /// Whether `advise` should be asked if this goal does not hold.
    fn may_help(&self, goal: &Goal) -> bool;

    fn advise(&self, question: &Question, checker: &Checker, holes: Holes) -> Advice;
}

/// What to do with a goal.
pub enum Triage {
    Ask,
    /// Ask whether its assumptions contradict each other.
    AskForContradiction,
    Refuse,
}

/// Two objects whose goal does not hold. Variables are locals.
pub struct Question {
    pub sides: [Term; 2],
    pub ty: Term,
    /// The name and the statement of each, outermost first.
    pub hypotheses: Vec<(Name, Term)>,
    /// Those that an instance may mention, innermost first.
    pub variables: Vec<Term>,
}

/// How to ask again.
#[derive(Default)]
pub struct Advice {
    /// The keys of the constants to leave folded, as symbols.
    pub folded: Vec<u64>,
    /// Proofs, whose statements the goal may assume.
    pub instances: Vec<Term>,
}
