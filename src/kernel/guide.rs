//! What the kernel lets untrusted code suggest. Any answer is safe: it can only lose a conversion.

use super::machine::Holes;
use super::{Checker, Name, Term};
use crate::theory::Goal;

pub trait Guide: Send + Sync {
    /// Whether laws are in force, so that any two objects are worth a goal.
    fn has_laws(&self) -> bool;

    /// The keys of the constants that a goal leaves folded, as symbols.
    fn folded(&self) -> &[u64];

    /// Whether a restricted variable gives a hypothesis whatever its type.
    fn reads_formulas(&self) -> bool;

    fn triage(&self, goal: &Goal) -> Triage;

    /// Whether `instances` should be asked for if this goal does not hold.
    fn may_help(&self, goal: &Goal) -> bool;

    /// Proofs, whose statements the goal may assume when it is asked again.
    fn instances(&self, question: &Question, checker: &Checker, holes: Holes) -> Vec<Term>;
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
