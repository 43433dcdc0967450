//! Ranks the variables of the search by their part in recent conflicts.

use std::collections::BinaryHeap;

/// How much more each conflict counts than the one before.
const GROWTH: f64 = 1.05;
const RESCALE_AT: f64 = 1e100;

#[derive(Default)]
pub struct Activity {
    /// Each variable's score, and whether it is in the queue with that score.
    scores: Vec<(f64, bool)>,
    /// Positive floats are ordered as their bits are. An entry with an old score is dead.
    queue: BinaryHeap<(u64, usize)>,
    increment: f64,
}

impl Activity {
    /// Raises the score of a variable that has a value.
    pub fn bump(&mut self, variable: usize) {
        if self.scores.len() <= variable {
            self.scores.resize(variable + 1, (0.0, false));
        }
        self.scores[variable] = (self.scores[variable].0 + 1.0 + self.increment, false);
    }

    pub fn end_conflict(&mut self) {
        self.increment = (1.0 + self.increment) * GROWTH - 1.0;
        let must_rescale = self.increment > RESCALE_AT;
        if must_rescale {
            self.increment /= RESCALE_AT;
            self.scores.iter_mut().for_each(|it| it.0 /= RESCALE_AT);
        }
        if must_rescale || self.queue.len() > 4 * self.scores.len() {
            let queued = self.scores.iter().enumerate().filter(|(_, it)| it.1);
            self.queue = queued.map(|(variable, it)| (it.0.to_bits(), variable)).collect();
        }
    }

    /// Offers a variable again that has lost its value.
    pub fn release(&mut self, variable: usize) {
        if let Some((score, is_queued @ false)) = self.scores.get_mut(variable)
            && *score > 0.0
        {
            *is_queued = true;
            self.queue.push((score.to_bits(), variable));
        }
    }

    /// Takes the most active variable on offer.
    pub fn pop(&mut self) -> Option<usize> {
        loop {
            let (bits, variable) = self.queue.pop()?;
            let (score, is_queued) = &mut self.scores[variable];
            if score.to_bits() == bits && std::mem::take(is_queued) {
                return Some(variable);
            }
        }
    }
}
