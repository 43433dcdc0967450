//! Conversions under other rules or other hypotheses than those in force.

use crate::elab::{Context, Elab};
use crate::kernel::{Answer, Checker, Limits, Local, Oracle, Strength, Term};
use crate::laws::Laws;
use crate::probe::{Posed, Probe};
use crate::reconstruct::{Outcome, prove};
use crate::theory::Goal;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// The time for the questions of one experiment, and for all those behind one message.
const PATIENCE: Duration = Duration::from_secs(6);
const TOTAL_PATIENCE: Duration = Duration::from_secs(12);

/// The reduction steps for each of them.
const STEPS: u64 = 1_000_000;

struct Prover {
    deadline: Instant,
}

impl Oracle for Prover {
    fn decide(&self, goal: &Goal) -> Answer {
        match prove(goal, self.deadline) {
            Outcome::Proved(_) => Answer::Unchecked,
            Outcome::Refuted => Answer::Refuted,
            Outcome::GaveUp => Answer::Undecided(String::new()),
        }
    }
}

pub struct Experiment<'a> {
    pub elab: &'a Elab<'a>,
    pub deadline: Instant,
    last_deadline: Instant,
    checker: Checker,
}

pub type Hypotheses = [Arc<Local>];

impl<'a> Experiment<'a> {
    pub fn new(elab: &'a Elab<'a>, strict: bool) -> Experiment<'a> {
        Experiment::until(elab, strict, Instant::now() + TOTAL_PATIENCE)
    }

    fn until(elab: &'a Elab<'a>, strict: bool, last_deadline: Instant) -> Experiment<'a> {
        let deadline = last_deadline.min(Instant::now() + PATIENCE);
        let limits = Limits { steps: STEPS, ..elab.checker.limits.clone() };
        let mut checker = Checker::new(Some(Arc::new(Prover { deadline })), true, strict, limits);
        checker.guide.clone_from(&elab.checker.guide);
        Experiment { elab, deadline, last_deadline, checker }
    }

    pub fn with_laws(&self, laws: &Laws) -> Experiment<'a> {
        let plain = self.renewed();
        Experiment { checker: laws.guiding(&plain.checker), ..plain }
    }

    /// The same, with time of its own.
    pub fn renewed(&self) -> Experiment<'a> {
        let mut renewed = Experiment::until(self.elab, self.checker.strict, self.last_deadline);
        renewed.checker.guide.clone_from(&self.checker.guide);
        renewed
    }

    pub fn reads_formulas(&self) -> bool {
        self.checker.guide.as_ref().is_some_and(|guide| guide.reads_formulas())
    }

    pub fn is_over(&self) -> bool {
        Instant::now() >= self.deadline
    }

    fn probe<'p>(&'p self, hypotheses: &'p Hypotheses) -> Option<Probe<'p>> {
        let (checker, holes) = (&self.checker, &self.elab.metas);
        (!self.is_over()).then_some(Probe { checker, hypotheses, holes })
    }

    fn converts(
        &self,
        hypotheses: &Hypotheses,
        [left, right]: [&Term; 2],
        strength: Strength,
    ) -> bool {
        let probe = self.probe(hypotheses);
        probe.is_some_and(|probe| matches!(probe.convert(left, right, true, strength), Ok(true)))
    }

    pub fn computes(&self, terms: [&Term; 2]) -> bool {
        self.converts(&[], terms, Strength::Computation)
    }

    /// Whether the terms are convertible, for some values of their holes.
    pub fn holds(&self, hypotheses: &Hypotheses, terms: [&Term; 2]) -> bool {
        if self.is_over() || terms.iter().all(|term| !self.elab.fill(term).has_meta()) {
            return self.converts(hypotheses, terms, Strength::Hypotheses);
        }
        let mut elab = Elab::new(self.elab.globals, &self.checker);
        elab.metas = self.elab.metas.clone();
        let context = Context::default().extend_hidden(hypotheses);
        matches!(elab.unify_types(&context, terms[0], terms[1]), Ok(true))
    }

    pub fn evaluate(&self, term: &Term) -> Option<Term> {
        self.probe(&[])?.normalize(term).ok()
    }

    pub fn pose(&self, hypotheses: &Hypotheses, [left, right]: [&Term; 2]) -> Option<Posed> {
        self.probe(hypotheses)?.pose(left, right).ok()?
    }

    /// Few of the `candidates` that, with those `given`, make the terms convertible.
    pub fn needed(
        &self,
        given: &Hypotheses,
        candidates: &Hypotheses,
        terms: [&Term; 2],
    ) -> Option<Vec<Arc<Local>>> {
        let suffices = |chosen: &Hypotheses| self.holds(&[given, chosen].concat(), terms);
        let mut chosen = suffices(candidates).then(|| candidates.to_vec())?;
        for index in (0..chosen.len()).rev() {
            let dropped = chosen.remove(index);
            if !suffices(&chosen) {
                chosen.insert(index, dropped);
            }
        }
        Some(chosen)
    }
}
