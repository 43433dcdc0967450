//! What the kernel asks of a decision procedure, and how far it believes the answer.

use super::{Guide, Limit, Limits};
use crate::alethe;
use crate::theory::{Equation, Formula, Goal, Term};
use rustc_hash::FxHashMap;
use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

/// A decision procedure. The kernel checks what it answers.
pub trait Oracle: Send + Sync {
    /// Decides whether the goal holds.
    fn decide(&self, goal: &Goal) -> Answer;
}

/// What an oracle says of a goal.
pub enum Answer {
    /// The goal holds, if this proof passes the checker.
    Proof(alethe::Proof),
    /// The goal holds, with no proof. Believed in unsafe mode only.
    Unchecked,
    /// The goal does not hold.
    Refuted,
    /// There is no answer, for this reason.
    Undecided(String),
}

#[derive(Clone)]
pub(super) enum Verdict {
    Certified,
    Believed,
    Refuted,
    Undecided(String),
}

/// Distinct goals, over a checker and all its clones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    pub asked: usize,
    /// Accepted on a checked proof.
    pub certified: usize,
    /// Accepted without a proof.
    pub trusted: usize,
}

/// How to check: the settings, the oracle and the goals already decided. Cheap to clone.
#[derive(Clone)]
pub struct Checker {
    pub strict: bool,
    pub limits: Limits,
    pub guide: Option<Arc<dyn Guide>>,
    oracle: Option<Arc<dyn Oracle>>,
    believe_unchecked: bool,
    ledger: Arc<Mutex<Ledger>>,
}

#[derive(Default)]
struct Ledger {
    /// A thread that meets a goal which is being decided waits on its cell.
    verdicts: FxHashMap<Goal, Arc<OnceLock<Verdict>>>,
    counts: Counts,
}

impl Checker {
    /// With no oracle the calculus is plain CIC.
    pub fn new(
        oracle: Option<Arc<dyn Oracle>>,
        believe_unchecked: bool,
        strict: bool,
        limits: Limits,
    ) -> Checker {
        Checker { strict, limits, guide: None, oracle, believe_unchecked, ledger: Arc::default() }
    }

    pub fn counts(&self) -> Counts {
        self.ledger().counts
    }

    /// Whether conversion goes beyond computation.
    pub fn has_oracle(&self) -> bool {
        self.oracle.is_some()
    }

    pub fn reduces_modulo_theory(&self) -> bool {
        self.has_oracle() && !self.strict
    }

    pub(super) fn believes_unchecked(&self) -> bool {
        self.believe_unchecked
    }

    /// Asks each goal once, up to the numbering of its symbols and the order of its two sides.
    pub(super) fn decide(&self, goal: &Goal) -> Result<Verdict, Limit> {
        let goal = canonical(goal);
        let cell = self.ledger().verdicts.entry(goal.clone()).or_default().clone();
        let verdict = cell.get_or_init(|| self.ask(&goal)).clone();
        if matches!(verdict, Verdict::Undecided(_)) && self.limits.interrupt.load(Ordering::Relaxed)
        {
            self.ledger().verdicts.remove(&goal);
            return Err(Limit::Interrupted);
        }
        Ok(verdict)
    }

    fn ask(&self, goal: &Goal) -> Verdict {
        let verdict = match self.oracle.as_ref().map_or(Answer::Refuted, |it| it.decide(goal)) {
            Answer::Proof(proof) => match alethe::check(goal, &proof) {
                Ok(()) => Verdict::Certified,
                Err(error) => Verdict::Undecided(format!("its proof was refused: {error}")),
            },
            Answer::Unchecked if self.believe_unchecked => Verdict::Believed,
            Answer::Unchecked => Verdict::Undecided("the answer came without a proof".into()),
            Answer::Refuted => Verdict::Refuted,
            Answer::Undecided(reason) => Verdict::Undecided(reason),
        };
        let counts = &mut self.ledger().counts;
        counts.asked += 1;
        counts.certified += usize::from(matches!(verdict, Verdict::Certified));
        counts.trusted += usize::from(matches!(verdict, Verdict::Believed));
        verdict
    }

    fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.ledger.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The lesser of a goal and its mirror image, with symbols numbered by first occurrence.
fn canonical(goal: &Goal) -> Goal {
    let Equation { left, right } = &goal.conclusion;
    let (straight, flipped) = (renumbered(goal, left, right), renumbered(goal, right, left));
    std::cmp::min(straight, flipped)
}

fn renumbered(goal: &Goal, left: &Term, right: &Term) -> Goal {
    let (mut numbers, mut symbols) = (vec![None; goal.symbols.len()], Vec::new());
    let mut number = |old: usize| {
        *numbers[old].get_or_insert_with(|| {
            symbols.push(goal.symbols[old].clone());
            symbols.len() - 1
        })
    };
    let mut conclusion = Equation { left: left.clone(), right: right.clone() };
    let (mut hypotheses, mut facts) = (goal.hypotheses.clone(), goal.facts.clone());
    for Equation { left, right } in std::iter::once(&mut conclusion).chain(&mut hypotheses) {
        [left, right].into_iter().for_each(|it| renumber(it, &mut number));
    }
    facts.iter_mut().for_each(|it| renumber_formula(it, &mut number));
    Goal { symbols, hypotheses, facts, conclusion }
}

fn renumber_formula(formula: &mut Formula, number: &mut impl FnMut(usize) -> usize) {
    match formula {
        Formula::False => {}
        Formula::Equal(Equation { left, right }) | Formula::AtMost(left, right) => {
            [left, right].into_iter().for_each(|it| renumber(it, number))
        }
        Formula::And(p, q) | Formula::Or(p, q) | Formula::Implies(p, q) => {
            [p, q].into_iter().for_each(|it| renumber_formula(it, number))
        }
    }
}

fn renumber(term: &mut Term, number: &mut impl FnMut(usize) -> usize) {
    match term {
        Term::Numeral(_) | Term::Nil(_) => {}
        Term::Sum(terms) => terms.iter_mut().for_each(|it| renumber(it, number)),
        Term::Scale(_, term) => renumber(term, number),
        Term::Cons(a, b) | Term::Append(a, b) => {
            [a, b].into_iter().for_each(|it| renumber(it, number))
        }
        Term::Apply(symbol, terms) => {
            *symbol = number(*symbol);
            terms.iter_mut().for_each(|it| renumber(it, number));
        }
    }
}
