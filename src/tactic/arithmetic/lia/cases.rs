//! The search through the cases of the disjunctions. A split is dropped if the proof of one case
//! does without that case, so hypotheses that do not matter add to the work and do not double it.

use super::formula::Formula;
use super::{Branch, Lia, nat};
use crate::elab::{Context, Result, numeral, variable};
use crate::kernel::{self, Strength, Term};
use crate::probe::Probe;
use crate::tactic::engine::goal::Hypothesis;
use crate::tactic::logic::equality::Equation;
use std::cell::Cell;
use std::rc::Rc;

/// What one question to the solver costs, in the kernel's steps.
const QUESTION_COST: u64 = 20_000;

/// The restricted hypotheses that one case of a split brings.
pub struct Case {
    pub locals: Vec<Hypothesis>,
    /// Whether a leaf below it has needed them.
    pub is_needed: Cell<bool>,
}

impl Lia<'_, '_> {
    /// Proves the target by conversion, or else in each case of a disjunction.
    pub(super) fn conclude(&self, mut branch: Branch) -> Result<Option<Term>> {
        let is_search = branch.is_split || !branch.splits.is_empty();
        if self.holds(&branch.context, branch.cases.iter(), is_search)? {
            self.mark_needed(&branch)?;
            return Ok(Some(match &self.sides {
                Some((left, _)) => Equation::reflexive(&nat(), left).proof,
                None => self.prover.zero_is_not_one()?,
            }));
        }
        let Some(split) = branch.splits.pop_front() else {
            return Ok(None);
        };
        let Formula::Or(a, b) = self.formula(&split.ty)? else {
            return Ok(None);
        };
        branch.is_split = true;
        let mut proofs = Vec::new();
        for side in [&a, &b] {
            let case = [variable("case", side.clone())];
            match self.search_with(branch.clone(), &case[0])? {
                Some(proof) if self.prover.elab.mentions(&proof, &case) => {
                    proofs.push(self.prover.elab.lambda(&case, &proof));
                }
                outcome => return Ok(outcome),
            }
        }
        let parts = [&a, &b, &self.target, &proofs[0], &proofs[1], &split.term];
        self.prover.known("or_ind", &parts).map(Some)
    }

    /// Finds cases that are enough for a leaf. The last is among them, or there had been no split.
    fn mark_needed(&self, branch: &Branch) -> Result<()> {
        let mut kept: Vec<_> = branch.cases.iter().collect();
        kept.last().inspect(|last| last.is_needed.set(true));
        for case in branch.cases.iter().filter(|case| !case.is_needed.get()) {
            let others = kept.iter().copied().filter(|other| !Rc::ptr_eq(other, case));
            match self.holds(&branch.context, others.clone(), true)? {
                true => kept = others.collect(),
                false => case.is_needed.set(true),
            }
        }
        Ok(())
    }

    /// Whether conversion proves the target. Most questions of a search lead nowhere, so the builtin
    /// prover answers them. The kernel puts those that are in the proof to the user's solver.
    fn holds<'c>(
        &self,
        context: &Context,
        cases: impl Iterator<Item = &'c Rc<Case>>,
        is_search: bool,
    ) -> Result<bool> {
        let elab = &self.prover.elab;
        elab.spend(QUESTION_COST)?;
        let context = cases.fold(context.clone(), |context, case| context.extend(&case.locals));
        let (left, right) = self.sides.clone().unwrap_or_else(|| (numeral(0u32), numeral(1u32)));
        if let Some(checker) = self.scout.as_ref().filter(|_| is_search) {
            let probe = Probe { checker, hypotheses: &context.hypotheses(), holes: &elab.metas };
            match probe.convert(&left, &right, false, Strength::Hypotheses) {
                Err(kernel::Error::Undecided { .. }) => {}
                answer => return Ok(answer?),
            }
        }
        elab.convertible(&context, &left, &right, Strength::Hypotheses)
    }
}
