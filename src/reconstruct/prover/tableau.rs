//! The simplex method as Dutertre and de Moura arrange it: the rows stay, and bounds come and go.
//!
//! Bounds are integers, so the unknowns that are not basic have integer values, and all fits in
//! machine words until [`Trouble::Overflow`].

use crate::alethe::Literal;
use crate::reconstruct::Deadline;
use num_integer::Integer;
use rustc_hash::FxHashMap;
use std::cmp::Ordering;
use std::collections::BTreeSet;

/// Pivots keep rows short for this long. Then the least-index rule, which cannot cycle, takes over.
const GREEDY_PIVOTS: usize = 200;

pub type Unknown = usize;

/// In increasing order of unknown, with no zero coefficient.
type Sum = Vec<(Unknown, i64)>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Lower,
    Upper,
}

use Side::{Lower, Upper};

impl Side {
    fn opposite(self) -> Side {
        if self == Lower { Upper } else { Lower }
    }

    /// Whether a value lies beyond a bound on this side.
    fn excludes(self, bound: i128, value: i128) -> bool {
        if self == Lower { value < bound } else { value > bound }
    }
}

#[derive(Clone, Copy)]
pub struct Bound {
    /// Of at most 62 bits.
    pub value: i64,
    pub literal: Literal,
    /// Whether the literal is an equation that is read from right to left.
    pub is_flipped: bool,
}

pub enum Trouble {
    /// These bounds, with these weights, add up to a negative constant.
    Conflict(Vec<(Bound, u64)>),
    /// The tableau is of no further use.
    Overflow,
    OutOfTime,
}

#[derive(Default)]
struct State {
    bounds: [Option<Bound>; 2],
    /// If it is basic, times its row's denominator.
    value: i128,
    row: Option<usize>,
    /// The rows that mention it, and perhaps others, perhaps twice.
    column: Vec<usize>,
}

/// `denominator * basic = sum`
struct Row {
    basic: Unknown,
    denominator: i64,
    sum: Sum,
}

#[derive(Default)]
pub struct Tableau {
    states: Vec<State>,
    rows: Vec<Row>,
    sums: FxHashMap<Sum, Unknown>,
    /// The basic unknowns that may be out of bounds.
    suspects: BTreeSet<Unknown>,
    history: Vec<(Unknown, Side, Option<Bound>)>,
}

impl Tableau {
    pub fn unknown(&mut self) -> Unknown {
        self.states.push(State::default());
        self.states.len() - 1
    }

    /// An unknown that equals a sum.
    pub fn sum(&mut self, sum: &Sum) -> Result<Unknown, Trouble> {
        if let [(only, 1)] = sum[..] {
            return Ok(only);
        } else if let Some(&known) = self.sums.get(sum) {
            return Ok(known);
        }
        let (basic, place) = (self.unknown(), self.rows.len());
        let mut row = Row { basic, denominator: 1, sum: sum.clone() };
        for solved in sum.iter().filter_map(|it| self.states[it.0].row) {
            row.eliminate(&self.rows[solved]).ok_or(Trouble::Overflow)?;
        }
        row.sum.iter().for_each(|it| self.states[it.0].column.push(place));
        self.rows.push(row);
        self.states[basic].row = Some(place);
        self.sums.insert(sum.clone(), basic);
        self.evaluate(place).map(|()| basic)
    }

    fn denominator(&self, unknown: Unknown) -> i64 {
        self.states[unknown].row.map_or(1, |row| self.rows[row].denominator)
    }

    pub fn estimate(&self, unknown: Unknown) -> f64 {
        self.states[unknown].value as f64 / self.denominator(unknown) as f64
    }

    /// How often a bound has changed, for [`Self::undo`].
    pub fn changes(&self) -> usize {
        self.history.len()
    }

    pub fn undo(&mut self, changes: usize) {
        for (unknown, side, bound) in self.history.drain(changes..).rev() {
            self.states[unknown].bounds[side as usize] = bound;
        }
    }

    pub fn bound(&mut self, unknown: Unknown, side: Side, bound: Bound) -> Result<(), Trouble> {
        let state = &mut self.states[unknown];
        let excludes = |value: i128| side.excludes(bound.value.into(), value);
        let [old, other] = [side, side.opposite()].map(|side| state.bounds[side as usize]);
        if old.is_some_and(|old| !excludes(old.value.into())) {
            return Ok(());
        } else if let Some(other) = other.filter(|other| excludes(other.value.into())) {
            return Err(Trouble::Conflict(vec![(bound, 1), (other, 1)]));
        }
        state.bounds[side as usize] = Some(bound);
        self.history.push((unknown, side, old));
        if state.row.is_some() {
            self.suspects.insert(unknown);
        } else if excludes(state.value) {
            state.value = bound.value.into();
            let column = self.take_column(unknown);
            column.iter().try_for_each(|&row| self.evaluate(row))?;
            self.states[unknown].column = column;
        }
        Ok(())
    }

    fn take_column(&mut self, unknown: Unknown) -> Vec<usize> {
        let mut column = std::mem::take(&mut self.states[unknown].column);
        column.sort_unstable();
        column.dedup();
        column.retain(|&row| self.rows[row].coefficient(unknown).is_some());
        column
    }

    fn evaluate(&mut self, row: usize) -> Result<(), Trouble> {
        let Row { basic, ref sum, .. } = self.rows[row];
        let mut products =
            sum.iter().map(|&(x, a)| i128::from(a) * i128::from(self.states[x].value as i64));
        self.states[basic].value =
            products.try_fold(0, i128::checked_add).ok_or(Trouble::Overflow)?;
        if self.violated(basic).is_some() {
            self.suspects.insert(basic);
        }
        Ok(())
    }

    fn violated(&self, unknown: Unknown) -> Option<(Side, Bound)> {
        let (state, denominator) = (&self.states[unknown], i128::from(self.denominator(unknown)));
        [Lower, Upper].into_iter().find_map(|side| {
            let bound = state.bounds[side as usize]?;
            side.excludes(i128::from(bound.value) * denominator, state.value)
                .then_some((side, bound))
        })
    }

    /// Moves to a point within all bounds.
    pub fn restore(&mut self, deadline: &Deadline) -> Result<(), Trouble> {
        let mut pivots = 0;
        while let Some(&basic) = self.suspects.first() {
            let (Some(place), Some((side, bound))) = (self.states[basic].row, self.violated(basic))
            else {
                self.suspects.pop_first();
                continue;
            };
            // The bound that keeps a summand from helping, if it is at that bound.
            let blocking = |&(x, a): &(Unknown, i64)| {
                let state = &self.states[x];
                let side = if a > 0 { side.opposite() } else { side };
                state.bounds[side as usize].filter(|it| i128::from(it.value) == state.value)
            };
            let row = &self.rows[place];
            let mut free = row.sum.iter().filter(|it| blocking(it).is_none());
            let entering = match pivots < GREEDY_PIVOTS {
                true => {
                    free.min_by_key(|(x, a)| (a.unsigned_abs() > 1, self.states[*x].column.len()))
                }
                false => free.next(),
            };
            let Some(&(entering, coefficient)) = entering else {
                let others =
                    row.sum.iter().filter_map(|it| Some((blocking(it)?, it.1.unsigned_abs())));
                let own = (bound, row.denominator.unsigned_abs());
                return Err(Trouble::Conflict(others.chain([own]).collect()));
            };
            pivots += 1;
            if pivots % 16 == 0 && deadline.has_passed() {
                return Err(Trouble::OutOfTime);
            }
            self.states[basic].value = bound.value.into();
            self.pivot(place, entering, coefficient)?;
        }
        Ok(())
    }

    /// Solves a row for an unknown with this coefficient, and removes that from all other rows.
    fn pivot(&mut self, place: usize, entering: Unknown, coefficient: i64) -> Result<(), Trouble> {
        let column = self.take_column(entering);
        let Row { basic, denominator, ref sum } = self.rows[place];
        let sign = coefficient.signum();
        let sum = combine(sum, -sign, &[(basic, denominator)], sign, entering);
        let (sum, denominator) = sum.zip(coefficient.checked_abs()).ok_or(Trouble::Overflow)?;
        let solved = Row { basic: entering, denominator, sum };
        (self.states[basic].row, self.states[entering].row) = (None, Some(place));
        self.states[basic].column.push(place);
        for &other in column.iter().filter(|&&it| it != place) {
            let row = &mut self.rows[other];
            for &(x, _) in solved.sum.iter().filter(|it| row.coefficient(it.0).is_none()) {
                self.states[x].column.push(other);
            }
            row.eliminate(&solved).ok_or(Trouble::Overflow)?;
        }
        self.rows[place] = solved;
        column.into_iter().try_for_each(|row| self.evaluate(row))
    }
}

impl Row {
    fn coefficient(&self, unknown: Unknown) -> Option<i64> {
        self.sum.binary_search_by_key(&unknown, |it| it.0).ok().map(|place| self.sum[place].1)
    }

    /// Puts in the value of another row's basic unknown, unless that overflows.
    fn eliminate(&mut self, solved: &Row) -> Option<()> {
        let weight = self.coefficient(solved.basic)?;
        self.sum = combine(&self.sum, solved.denominator, &solved.sum, weight, solved.basic)?;
        self.denominator = self.denominator.checked_mul(solved.denominator)?;
        if self.denominator > 1 {
            let divisor = self.sum.iter().fold(self.denominator, |divisor, it| it.1.gcd(&divisor));
            self.sum.iter_mut().for_each(|it| it.1 /= divisor);
            self.denominator /= divisor;
        }
        Some(())
    }
}

/// `a * left + b * right` without one unknown, unless that overflows.
fn combine(
    left: &[(Unknown, i64)],
    a: i64,
    right: &[(Unknown, i64)],
    b: i64,
    without: Unknown,
) -> Option<Sum> {
    let mut sum = Vec::with_capacity(left.len() + right.len());
    let (mut i, mut j) = (0, 0);
    while i < left.len() || j < right.len() {
        let [(x, p), (y, q)] =
            [left.get(i), right.get(j)].map(|it| *it.unwrap_or(&(Unknown::MAX, 0)));
        let (unknown, coefficient) = match x.cmp(&y) {
            Ordering::Less => (x, p.checked_mul(a)?),
            Ordering::Greater => (y, q.checked_mul(b)?),
            Ordering::Equal => (x, p.checked_mul(a)?.checked_add(q.checked_mul(b)?)?),
        };
        (i, j) = (i + usize::from(x <= y), j + usize::from(y <= x));
        if coefficient != 0 && unknown != without {
            sum.push((unknown, coefficient));
        }
    }
    Some(sum)
}
