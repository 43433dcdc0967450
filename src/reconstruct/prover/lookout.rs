//! Follows the search's trail, and reports the conflicts of congruence and of rational arithmetic
//! as soon as they arise. It may miss any, so it simply skips numbers that are too large for it.

use super::clauses::Clauses;
use super::combination::{applications_in, is_integer};
use super::congruence::Congruence;
use super::farkas::{self, Ledger, Row};
use super::form::{Form, Variable};
use super::tableau::{Bound, Side, Tableau, Trouble, Unknown};
use super::{Lemmas, Stop};
use crate::alethe::Literal;
use crate::theory::{Id, Op, Terms};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use rustc_hash::FxHashMap;

/// How far into a formula [`Lookout::misfit`] looks, and at how many operands of each connective.
const DEPTH: usize = 3;
const BREADTH: usize = 6;

/// What a true atom compares with zero: `scale * sum + constant`.
struct Linear {
    /// With no common divisor, and the first coefficient positive.
    sum: Vec<(Unknown, i64)>,
    scale: i64,
    constant: i64,
    /// What stands for the sum, once it has had a bound.
    unknown: Option<Unknown>,
}

/// How much there was to undo before a literal was taken in.
#[derive(Clone, Copy)]
struct Mark {
    bounds: usize,
    merges: usize,
    apart: usize,
}

pub struct Lookout {
    tableau: Tableau,
    /// Once set, arithmetic is left to the complete check.
    has_overflowed: bool,
    unknowns: FxHashMap<Variable, Unknown>,
    atoms: FxHashMap<Id, Option<Linear>>,
    closure: Congruence,
    apart: Vec<(Id, Id)>,
    /// One for each literal of the trail that has been taken in.
    marks: Vec<Mark>,
}

impl Lookout {
    pub fn new(terms: &Terms, state: &Clauses) -> Lookout {
        let applications = applications_in(terms, state.variables.iter().map(|it| it.atom));
        Lookout {
            tableau: Tableau::default(),
            has_overflowed: false,
            unknowns: FxHashMap::default(),
            atoms: FxHashMap::default(),
            closure: Congruence::new(terms, &applications),
            apart: Vec::new(),
            marks: Vec::new(),
        }
    }

    /// Forgets all but so many literals of the trail.
    pub fn backtrack(&mut self, length: usize) {
        if let Some(&Mark { bounds, merges, apart }) = self.marks.get(length) {
            self.tableau.undo(bounds);
            self.closure.undo(merges);
            self.apart.truncate(apart);
            self.marks.truncate(length);
        }
    }

    fn mark(&self) -> Mark {
        Mark {
            bounds: self.tableau.changes(),
            merges: self.closure.merges(),
            apart: self.apart.len(),
        }
    }

    /// Takes in the rest of the trail, and states lemmas if they force something or are violated.
    pub fn catch_up(&mut self, lemmas: &mut Lemmas, state: &Clauses) -> Result<(), Stop> {
        let before = self.mark();
        let mut outcome = Ok(());
        while let Some(&signed) = state.trail.get(self.marks.len()).filter(|_| outcome.is_ok()) {
            self.marks.push(self.mark());
            let variable = &state.variables[signed.variable];
            if !variable.is_connective {
                let is_wanted = variable.wanted != [false; 2];
                outcome = self.take_in(lemmas.builder.terms(), state.literal(signed), is_wanted);
            }
        }
        self.has_overflowed |= matches!(outcome, Err(Trouble::Overflow));
        let holds = |atom| state.truth(Literal { atom, positive: true }) == Some(true);
        let unchecked = if self.closure.merges() > before.merges { 0 } else { before.apart };
        let is_merged = |it: &&(Id, Id)| self.closure.class(it.0) == self.closure.class(it.1);
        if let Some(&(left, right)) = self.apart[unchecked..].iter().find(is_merged) {
            self.closure.explain_afresh(lemmas, vec![(left, right)], holds);
            return Ok(());
        }
        if !self.has_overflowed {
            match outcome.and_then(|()| self.tableau.restore(lemmas.deadline)) {
                Ok(()) => {}
                Err(Trouble::Conflict(bounds)) => refute(lemmas, bounds),
                Err(Trouble::Overflow) => self.has_overflowed = true,
                Err(Trouble::OutOfTime) => return Err(Stop::GaveUp),
            }
        }
        // Arithmetic learns of congruent numbers through the trail.
        let mut congruent = std::mem::take(&mut self.closure.congruent);
        congruent.retain(|it| is_integer(lemmas.builder.terms(), it.0));
        self.closure.explain_afresh(lemmas, congruent, holds);
        Ok(())
    }

    fn take_in(&mut self, terms: &Terms, literal: Literal, is_wanted: bool) -> Result<(), Trouble> {
        let flips: &[bool] = match (terms.view(literal.atom), literal.positive) {
            ((Op::Equal, &[left, right]), false) => {
                self.apart.push((left, right));
                &[]
            }
            // The cases of the complete check would each take a row, and help no further.
            ((Op::Equal, &[_, right]), true)
                if is_wanted || !matches!(terms.op(right), Op::Numeral(_)) =>
            {
                self.closure.equate(terms, literal.atom);
                &[false, true]
            }
            ((Op::Equal, _), true) => &[],
            _ if is_wanted => &[false],
            _ => &[],
        };
        if flips.is_empty() || self.has_overflowed {
            return Ok(());
        }
        self.read(terms, literal.atom);
        let Some(Some(linear)) = self.atoms.get_mut(&literal.atom) else {
            return Ok(());
        };
        let unknown = linear.unknown.map_or_else(|| self.tableau.sum(&linear.sum), Ok)?;
        linear.unknown = Some(unknown);
        for &is_flipped in flips {
            let (scale, constant) = match (literal.positive, is_flipped) {
                (true, false) => (linear.scale, linear.constant),
                (true, true) => (-linear.scale, -linear.constant),
                (false, _) => (-linear.scale, -linear.constant - 1),
            };
            let rounded = constant.div_euclid(scale.abs());
            let (side, value) =
                if scale > 0 { (Side::Lower, -rounded) } else { (Side::Upper, rounded) };
            self.tableau.bound(unknown, side, Bound { value, literal, is_flipped })?;
        }
        Ok(())
    }

    /// Makes sure that `atoms` has an entry for this one.
    fn read(&mut self, terms: &Terms, atom: Id) {
        let Lookout { atoms, unknowns, tableau, .. } = self;
        atoms.entry(atom).or_insert_with(|| {
            let (op, sides) = terms.view(atom);
            if matches!(op, Op::Symbol(..)) || !is_integer(terms, *sides.first()?) {
                return None;
            }
            let form = farkas::form_of(terms, Literal { atom, positive: true });
            let small = |number: &BigInt| i64::try_from(number).ok().filter(|_| number.bits() < 62);
            let mut sum = Vec::with_capacity(form.summands.len());
            for (variable, coefficient) in &form.summands {
                let unknown = *unknowns.entry(*variable).or_insert_with(|| tableau.unknown());
                sum.push((unknown, small(coefficient)?));
            }
            sum.sort_unstable();
            let divisor = sum.iter().fold(0, |divisor, it| it.1.gcd(&divisor));
            let scale = sum.first().map_or(1, |it| divisor * it.1.signum());
            sum.iter_mut().for_each(|it| it.1 /= scale);
            Some(Linear { sum, scale, constant: small(&form.constant)?, unknown: None })
        });
    }

    /// Roughly what an arithmetic atom compares with zero, at the present point.
    fn estimate(&mut self, terms: &Terms, atom: Id) -> Option<f64> {
        self.read(terms, atom);
        let Linear { sum, scale, constant, .. } = self.atoms[&atom].as_ref()?;
        let total: f64 = sum.iter().map(|&(x, a)| a as f64 * self.tableau.estimate(x)).sum();
        (!self.has_overflowed).then_some(*scale as f64 * total + *constant as f64)
    }

    /// The sides of an equation between numbers that holds at the present point.
    pub fn equal_numbers(&mut self, terms: &Terms, atom: Id) -> Option<(Id, Id)> {
        let (Op::Equal, &[left, right]) = terms.view(atom) else {
            return None;
        };
        (self.estimate(terms, atom)?.abs() < 0.5).then_some((left, right))
    }

    /// How much would have to change to make a literal true. The least is the safest decision.
    pub fn misfit(&mut self, terms: &Terms, state: &Clauses, literal: Literal) -> usize {
        self.misfit_within(terms, state, literal, DEPTH)
    }

    fn misfit_within(
        &mut self,
        terms: &Terms,
        state: &Clauses,
        literal: Literal,
        depth: usize,
    ) -> usize {
        if let Some(is_true) = state.truth(literal) {
            return if is_true { 0 } else { 100 };
        }
        let unless = |holds: bool, cost: usize| if holds == literal.positive { 0 } else { cost };
        match terms.view(literal.atom) {
            (op @ (Op::And | Op::Or | Op::Implies), operands) if depth > 0 => {
                let costs = operands.iter().take(BREADTH).enumerate().map(|(place, &it)| {
                    let is_kept = literal.positive != (*op == Op::Implies && place == 0);
                    let operand = Literal::of(terms, it);
                    self.misfit_within(
                        terms,
                        state,
                        if is_kept { operand } else { !operand },
                        depth - 1,
                    )
                });
                if literal.positive == (*op == Op::And) {
                    costs.sum()
                } else {
                    costs.min().unwrap_or(0)
                }
            }
            (Op::Equal, &[left, right])
                if self.closure.class(left) == self.closure.class(right) =>
            {
                unless(true, 100)
            }
            // A false equation mostly defines a term that is still free to move.
            (Op::Equal, _) => unless(self.equal_numbers(terms, literal.atom).is_some(), 1),
            (op @ (Op::True | Op::False), _) => unless(*op == Op::True, 100),
            _ => self.estimate(terms, literal.atom).map_or(0, |it| unless(it > -0.5, 3)),
        }
    }
}

/// States that these bounds do not all hold.
fn refute(lemmas: &mut Lemmas, bounds: Vec<(Bound, u64)>) {
    let mut ledger = Ledger::default();
    let weigh = |(Bound { literal, is_flipped, .. }, weight): (Bound, u64)| {
        let mut row = ledger.row(lemmas.builder.terms(), literal);
        if is_flipped {
            let minus = -BigInt::one();
            let form = row.form.combine(&minus, &Form::default(), &minus);
            row = Row { form, fact: ledger.sum(vec![(row.fact, minus)]) };
        }
        let divisor = row.form.gcd(BigInt::zero()).max(BigInt::one());
        (ledger.divide(row, &divisor).fact, weight.into())
    };
    let weights = bounds.into_iter().map(weigh).collect();
    ledger.refute(lemmas, weights);
}
