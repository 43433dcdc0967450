//! Solves linear equations over the integers.
//!
//! An equation with a coefficient of 1 or -1 is solved for that variable. Any other is brought to
//! that shape by Euclid's algorithm, through changes of variable that are bijections on the
//! integers.

use super::farkas::{Ledger, Row, Weights};
use super::form::{Form, Variable};
use super::{Lemmas, Stop};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// Equations in triangular form: none mentions a variable that an earlier one is solved for.
#[derive(Clone, Default)]
pub struct Equations {
    solved: Vec<(Variable, Row)>,
    places: FxHashMap<Variable, usize>,
}

impl Equations {
    /// Adds equations, each solved for a variable that few of the later ones mention, so that a
    /// chain of definitions is not multiplied out.
    pub fn extend(
        &mut self,
        ledger: &mut Ledger,
        lemmas: &mut Lemmas,
        rows: Vec<Row>,
    ) -> Result<(), Stop> {
        let mut uses: FxHashMap<Variable, usize> = FxHashMap::default();
        for (variable, _) in rows.iter().skip(1).flat_map(|row| &row.form.summands) {
            *uses.entry(*variable).or_default() += 1;
        }
        for (index, row) in rows.into_iter().enumerate() {
            if index > 0 {
                for (variable, _) in &row.form.summands {
                    uses.entry(*variable).and_modify(|count| *count -= 1);
                }
            }
            self.add(ledger, lemmas, row, &uses)?;
        }
        Ok(())
    }

    fn add(
        &mut self,
        ledger: &mut Ledger,
        lemmas: &mut Lemmas,
        mut row: Row,
        uses: &FxHashMap<Variable, usize>,
    ) -> Result<(), Stop> {
        loop {
            lemmas.in_time()?;
            row = self.reduce_row(ledger, row);
            if row.form.is_zero() {
                return Ok(());
            } else if row.form.summands.is_empty() {
                return Err(ledger.refute_constant(lemmas, &row));
            }
            let (fact, divisor) = (row.fact, row.form.gcd(BigInt::zero()));
            let solvable = divisor.is_one() || row.form.constant.is_multiple_of(&divisor);
            row = ledger.divide(row, &divisor);
            if !solvable {
                return Err(
                    ledger.refute(lemmas, vec![(row.fact, divisor), (fact, -BigInt::one())])
                );
            }
            let summands = row.form.summands.iter();
            let best = summands
                .min_by_key(|(x, a)| (a.magnitude(), uses.get(x).unwrap_or(&0), Reverse(*x)));
            let Some((variable, coefficient)) = best else {
                return Ok(());
            };
            if coefficient.magnitude().is_one() {
                self.push(*variable, row);
                return Ok(());
            }
            // Trade the variable for one that leaves the other coefficients only their remainders.
            let quotients = row.form.summands.iter().map(|(x, a)| (*x, a.div_floor(coefficient)));
            self.change_variable(
                ledger,
                *variable,
                Form::collect(quotients.collect(), BigInt::zero()),
            );
        }
    }

    /// Trades a free variable for a new one that equals `form`, in which it has the coefficient 1.
    pub fn change_variable(&mut self, ledger: &mut Ledger, variable: Variable, mut form: Form) {
        form.summands.push((ledger.define(&form), -BigInt::one()));
        self.push(variable, Row { form, fact: ledger.sum(Vec::new()) });
    }

    fn push(&mut self, variable: Variable, row: Row) {
        self.places.insert(variable, self.solved.len());
        self.solved.push((variable, row));
    }

    /// Removes the solved variables from a form, by adding the multiples of equations returned.
    pub fn reduce(&self, form: Form) -> (Form, Weights) {
        let mut weights = Vec::new();
        if !form.summands.iter().any(|(x, _)| self.places.contains_key(x)) {
            return (form, weights);
        }
        let key = |x: Variable| (self.places.get(&x).copied().unwrap_or(usize::MAX), x);
        let Form { summands, mut constant } = form;
        let mut pending: BTreeMap<_, BigInt> =
            summands.into_iter().map(|(x, a)| (key(x), a)).collect();
        while let Some(first) = pending.first_entry().filter(|it| it.key().0 != usize::MAX) {
            let ((place, variable), coefficient) = first.remove_entry();
            let row = &self.solved[place].1;
            if let Some(sign) = row.form.coefficient(variable).filter(|_| !coefficient.is_zero()) {
                let weight = -coefficient * sign;
                for (x, a) in row.form.summands.iter().filter(|it| it.0 != variable) {
                    *pending.entry(key(*x)).or_default() += a * &weight;
                }
                constant += &row.form.constant * &weight;
                weights.push((row.fact, weight));
            }
        }
        let summands = pending.into_iter().filter(|it| !it.1.is_zero());
        let summands = summands.map(|((_, x), a)| (x, a)).collect();
        (Form { summands, constant }, weights)
    }

    pub fn reduce_row(&self, ledger: &mut Ledger, row: Row) -> Row {
        let (form, mut weights) = self.reduce(row.form);
        if weights.is_empty() {
            return Row { form, ..row };
        }
        weights.push((row.fact, BigInt::one()));
        Row { form, fact: ledger.sum(weights) }
    }

    /// Substitutes later equations into earlier ones, which pays before many reductions.
    pub fn back_substitute(&mut self, ledger: &mut Ledger, lemmas: &Lemmas) -> Result<(), Stop> {
        for place in (0..self.solved.len()).rev() {
            lemmas.in_time()?;
            let (variable, row) = &mut self.solved[place];
            let (variable, row) = (*variable, Row { form: std::mem::take(&mut row.form), ..*row });
            self.places.remove(&variable);
            self.solved[place].1 = self.reduce_row(ledger, row);
            self.places.insert(variable, place);
        }
        Ok(())
    }

    /// Extends values of the free variables to the solved ones.
    pub fn complete(&self, values: &mut FxHashMap<Variable, BigInt>) {
        for (variable, Row { form, .. }) in self.solved.iter().rev() {
            let rest = form.evaluate(|x| values.get(&x));
            values.extend(form.coefficient(*variable).map(|sign| (*variable, -rest * sign)));
        }
    }
}
