//! Solves linear inequalities over the rationals, in integer arithmetic.
//!
//! Each inequality gets a slack variable that equals its form. The other variables are pivoted
//! out first, and then the least-index rule, which cannot cycle, makes the slacks non-negative.

use super::form::{FRESH, Form, Variable, gcd};
use super::{Lemmas, Stop};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// The slack variable of the first inequality.
const SLACK: Variable = 2 * FRESH;

/// A numerator and a positive denominator.
pub type Fraction = (BigInt, BigInt);

pub enum Answer {
    /// A vertex. A variable that is not listed is zero.
    Feasible(Point),
    /// Inequalities, by their place, with positive weights that add up to a negative constant.
    Infeasible(Vec<(usize, BigInt)>),
}

pub struct Point(BTreeMap<Variable, Fraction>);

impl Point {
    /// The variables whose values are no integers, with those values rounded down.
    pub fn fractional(&self) -> impl Iterator<Item = (Variable, BigInt)> {
        let fractions =
            self.0.range(..SLACK).filter(|(_, (top, bottom))| !top.is_multiple_of(bottom));
        fractions.map(|(variable, (top, bottom))| (*variable, top.div_floor(bottom)))
    }

    /// The value of a form rounded down, unless it is an integer.
    pub fn fraction_of(&self, form: &Form) -> Option<BigInt> {
        let (top, bottom) = evaluate(&self.0, form);
        (!top.is_multiple_of(&bottom)).then(|| top.div_floor(&bottom))
    }

    pub fn rounded_down(&self) -> FxHashMap<Variable, BigInt> {
        self.0.range(..SLACK).map(|(x, (top, bottom))| (*x, top.div_floor(bottom))).collect()
    }

    /// The value of an inequality's form, rounded down.
    pub fn slack(&self, place: usize) -> BigInt {
        let value = self.0.get(&(SLACK + place));
        value.map(|(top, bottom)| top.div_floor(bottom)).unwrap_or_default()
    }
}

/// The equation `denominator * basic = form`.
struct Line {
    basic: Variable,
    denominator: BigInt,
    form: Form,
}

/// Looks for a point at which none of the forms is negative.
pub fn solve(lemmas: &Lemmas, forms: &[&Form]) -> Result<Answer, Stop> {
    // A line solved for another variable than a slack constrains nothing. Keeping such lines up to
    // date would make a chain of inequalities take cubic time.
    let (mut lines, mut solved): (Vec<_>, Vec<_>) =
        start(forms).into_iter().partition(|line| line.basic >= SLACK);
    for place in (0..lines.len()).rev() {
        if let Some(&(free, _)) = lines[place].form.summands.first().filter(|it| it.0 < SLACK) {
            lemmas.in_time()?;
            pivot(&mut lines, place, free);
            solved.push(lines.swap_remove(place));
        }
    }
    loop {
        lemmas.in_time()?;
        let violated = lines.iter().enumerate().filter(|(_, it)| it.form.constant.is_negative());
        let Some((place, line)) = violated.min_by_key(|(_, line)| line.basic) else {
            return Ok(Answer::Feasible(vertex(lines, solved)));
        };
        match line.form.summands.iter().find(|(_, coefficient)| coefficient.is_positive()) {
            Some(&(entering, _)) => pivot(&mut lines, place, entering),
            None => {
                let others = line.form.summands.iter().map(|(x, a)| (x - SLACK, -a));
                let own = (line.basic - SLACK, line.denominator.clone());
                return Ok(Answer::Infeasible(others.chain([own]).collect()));
            }
        }
    }
}

/// The point where all variables that are not basic are zero. Each solved line may mention the
/// variables of the tableau and of the solved lines after it.
fn vertex(tableau: Vec<Line>, solved: Vec<Line>) -> Point {
    let mut values: BTreeMap<Variable, Fraction> =
        tableau.into_iter().map(|it| (it.basic, (it.form.constant, it.denominator))).collect();
    for Line { basic, denominator, form } in solved.into_iter().rev() {
        let (top, mut bottom) = evaluate(&values, &form);
        bottom *= denominator;
        let divisor = gcd(&top, &bottom);
        values.insert(basic, (top / &divisor, bottom / divisor));
    }
    Point(values)
}

fn evaluate(values: &BTreeMap<Variable, Fraction>, form: &Form) -> Fraction {
    let (mut top, mut bottom) = (form.constant.clone(), BigInt::one());
    for (variable, coefficient) in &form.summands {
        if let Some((over, under)) = values.get(variable) {
            let common = bottom.lcm(under);
            top = top * (&common / bottom) + coefficient * over * (&common / under);
            bottom = common;
        }
    }
    (top, bottom)
}

/// The first tableau. Most variables have a plain bound, and are traded for its slack in one pass.
fn start(forms: &[&Form]) -> Vec<Line> {
    let mut bounds: FxHashMap<Variable, usize> = FxHashMap::default();
    for (place, form) in forms.iter().enumerate() {
        if let [(variable, sign)] = &form.summands[..]
            && sign.magnitude().is_one()
        {
            bounds.entry(*variable).or_insert(place);
        }
    }
    let in_slacks = |form: &Form| {
        let mut constant = form.constant.clone();
        let trade = |(variable, coefficient): &(Variable, BigInt)| match bounds.get(variable) {
            None => (*variable, coefficient.clone()),
            Some(&place) => {
                let weight = coefficient * &forms[place].summands[0].1;
                constant -= &weight * &forms[place].constant;
                (SLACK + place, weight)
            }
        };
        let parts = form.summands.iter().map(trade).collect();
        Form::collect(parts, constant)
    };
    let line = |(place, form): (usize, &&Form)| {
        let (basic, form) = match form.summands[..] {
            [(x, _)] if bounds.get(&x) == Some(&place) => (x, in_slacks(&Form::variable(x))),
            _ => (SLACK + place, in_slacks(form)),
        };
        Line { basic, denominator: BigInt::one(), form }
    };
    forms.iter().enumerate().map(line).collect()
}

/// Solves a line for `entering`, and removes that variable from all other lines.
fn pivot(lines: &mut [Line], place: usize, entering: Variable) {
    let line = &lines[place];
    let Some(coefficient) = line.form.coefficient(entering).cloned() else {
        return;
    };
    // This is zero, and `entering` has the coefficient `-scale` in it.
    let (sign, scale) = (coefficient.signum(), coefficient.abs());
    let zero =
        line.form.combine(&-&sign, &Form::variable(line.basic), &(&sign * &line.denominator));
    for other in lines.iter_mut() {
        if let Some(weight) = other.form.coefficient(entering) {
            other.form = other.form.combine(&scale, &zero, weight);
            other.denominator *= &scale;
            if !other.denominator.is_one() {
                let divisor = other.form.gcd(gcd(&other.denominator, &other.form.constant));
                other.form.divide(&divisor);
                other.denominator /= divisor;
            }
        }
    }
    let form = zero.combine(&BigInt::one(), &Form::variable(entering), &scale);
    lines[place] = Line { basic: entering, denominator: scale, form };
}
