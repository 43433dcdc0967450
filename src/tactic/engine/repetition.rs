//! `repeat`, and the watch that ends every kind of repetition that would not end by itself.

use super::goal::{Goal, Goals};
use crate::elab::{ErrorKind, Result};
use crate::syntax::ast::Tactic;
use crate::tactic::Prover;

/// What a node of a goal costs, in the kernel's steps, in a round that has made the goal larger.
const GROWTH_COST: u64 = 256;

/// What is remembered of the goals that led to this one.
#[derive(Clone, Default)]
pub struct Watch {
    rounds: u64,
    /// The goal of the last round whose number was a power of two, which finds every cycle.
    earlier: Option<Goal>,
    largest: u64,
}

impl Prover<'_> {
    /// Notes the goal of one more round.
    pub fn watch(&mut self, watch: &mut Watch, goal: &Goal) -> Result<()> {
        if let Some(earlier) = &watch.earlier
            && !goal.target.has_meta()
            && !self.made_progress(earlier, std::slice::from_ref(goal))
        {
            self.stuck = Some(goal.clone());
            return Err(ErrorKind::Endless.into());
        }
        watch.rounds += 1;
        if watch.rounds.is_power_of_two() {
            watch.earlier = Some(goal.clone());
        }
        let size = self.size_of(goal)?;
        if size > watch.largest {
            watch.largest = size;
            self.elab.spend(size * GROWTH_COST)?;
        }
        Ok(())
    }

    fn size_of(&self, goal: &Goal) -> Result<u64> {
        let mut pending: Vec<_> =
            goal.context.locals().iter().map(|local| local.binder.ty.clone()).collect();
        pending.push(goal.target.clone());
        let mut size = 0;
        while let Some(term) = pending.pop() {
            self.elab.spend(1)?;
            size += 1;
            term.kind().for_each_child(|child, _| pending.push(child.clone()));
        }
        Ok(size)
    }

    pub fn repeat(&mut self, tactic: &Tactic, goal: &Goal) -> Result<Goals> {
        let (mut pending, mut left) = (vec![(goal.id, Watch::default())], Vec::new());
        while let Some((id, mut watch)) = pending.pop() {
            if self.elab.metas.is_solved(id) {
                continue;
            }
            let goal = self.goal(id);
            match self.backtrack(|prover| prover.progress(tactic, &goal))? {
                Some(goals) => {
                    self.watch(&mut watch, &goal)?;
                    pending.extend(goals.iter().rev().map(|goal| (goal.id, watch.clone())));
                }
                None => left.push(goal),
            }
        }
        Ok(left)
    }
}
