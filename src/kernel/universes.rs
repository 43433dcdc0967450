//! Constraints between universe levels, kept together with a solution.

use super::sort::Bound;
use super::{Error, Level, Sort};
use imbl::{OrdMap, OrdSet};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// `lower + gap <= upper`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Constraint {
    lower: Level,
    upper: Level,
    gap: i64,
}

/// A satisfiable set of constraints. Cheap to clone.
///
/// No level is ever bounded above by `Set + n`, so a solution can be shifted above any such sort,
/// and those sorts need no constraints.
#[derive(Clone, Default)]
pub(super) struct Universes {
    constraints: OrdSet<Constraint>,
    /// A solution. A level that is absent has height 0.
    heights: OrdMap<Level, i64>,
}

impl Universes {
    /// Makes `lower <= upper` hold, if it can, and appends the new constraints to `trail`.
    pub fn require(&mut self, lower: &Sort, upper: &Sort, trail: &mut Vec<Constraint>) -> bool {
        let mut below = lower.bounds().iter();
        below.all(|&bound| {
            let candidates = || upper.bounds().iter().copied();
            candidates().any(|above| is_evident(bound, above))
                || candidates().any(|above| self.order(bound, above, trail))
        })
    }

    fn order(&mut self, (lower, m): Bound, (upper, n): Bound, trail: &mut Vec<Constraint>) -> bool {
        let gap = i64::from(m) - i64::from(n);
        let constraint = Constraint { lower, upper, gap };
        if self.constraints.contains(&constraint) {
            return true;
        }
        let added = upper != Level::SET && self.insert(constraint);
        trail.extend(added.then_some(constraint));
        added
    }

    /// Takes constraints back. The solution remains one.
    pub fn retract(&mut self, constraints: impl Iterator<Item = Constraint>) {
        for constraint in constraints {
            self.constraints.remove(&constraint);
        }
    }

    pub fn extend<'c>(
        &mut self,
        constraints: impl IntoIterator<Item = &'c Constraint>,
    ) -> Result<(), Error> {
        for constraint in constraints {
            if !self.constraints.contains(constraint) && !self.insert(*constraint) {
                return Err(Error::Universe);
            }
        }
        Ok(())
    }

    pub fn constraints(&self) -> impl Iterator<Item = &Constraint> {
        self.constraints.iter()
    }

    /// Raises levels until the new constraint holds too. Having to raise its own lower end shows
    /// a cycle that goes strictly up, and then nothing changes.
    fn insert(&mut self, new: Constraint) -> bool {
        let mut raised = FxHashMap::default();
        let mut suspects = VecDeque::from([new]);
        while let Some(Constraint { lower, upper, gap }) = suspects.pop_front() {
            let height = |level| *raised.get(&level).or(self.heights.get(&level)).unwrap_or(&0);
            let needed = height(lower) + gap;
            if needed > height(upper) {
                if upper == new.lower {
                    return false;
                }
                raised.insert(upper, needed);
                suspects.extend(self.starting_at(upper));
            }
        }
        self.heights.extend(raised);
        self.constraints.insert(new);
        true
    }

    fn starting_at(&self, lower: Level) -> impl Iterator<Item = &Constraint> {
        let (upper, gap) = (Level::SET, i64::MIN);
        let later = self.constraints.range(Constraint { lower, upper, gap }..);
        later.take_while(move |constraint| constraint.lower == lower)
    }
}

fn is_evident((lower, m): Bound, (upper, n): Bound) -> bool {
    if lower == upper { m <= n } else { lower == Level::SET }
}
