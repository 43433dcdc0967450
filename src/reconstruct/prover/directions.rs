//! Finds directions in which a region holds few integer planes, by the lattice reduction of
//! Lenstra, Lenstra and Lovász.
//!
//! Each inequality is scaled by how far its value can range, which makes the region about round.
//! The last coordinates of a reduced basis then range least. Any integer form may be branched on,
//! so errors of rounding cost time at worst.

use super::form::{Form, Variable};
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

const VARIABLE_LIMIT: usize = 40;
const STEP_LIMIT: usize = 4_000;
/// An inequality with no opposite is taken to range this many times as far as any that has one.
const UNBOUNDED: f64 = 16.0;

/// Forms that are integers exactly if some of the variables are, the narrowest first.
pub fn narrow(forms: &[&Form]) -> Option<Vec<Form>> {
    let steep =
        forms.iter().filter(|form| form.summands.iter().any(|it| !it.1.magnitude().is_one()));
    let variables: BTreeSet<Variable> =
        steep.flat_map(|form| &form.summands).map(|it| it.0).collect();
    if variables.len() > VARIABLE_LIMIT {
        return None;
    }
    let mut forms = forms.to_vec();
    forms.retain(|form| form.summands.iter().any(|it| variables.contains(&it.0)));
    let ranges = ranges(&forms);
    let column = |&variable: &Variable| {
        let entry =
            |form: &Form| form.coefficient(variable).and_then(BigInt::to_f64).unwrap_or(0.0);
        forms.iter().zip(&ranges).map(|(form, range)| entry(form) / range).collect()
    };
    let coordinates = reduce(variables.iter().map(column).collect())?;
    let form = |row: Vec<i64>| {
        let summands = variables.iter().copied().zip(row.into_iter().map(BigInt::from));
        Form::collect(summands.collect(), BigInt::zero())
    };
    Some(coordinates.into_iter().rev().map(form).collect())
}

/// About how many values each form can take.
fn ranges(forms: &[&Form]) -> Vec<f64> {
    let mut tightest: FxHashMap<&[(Variable, BigInt)], &BigInt> = FxHashMap::default();
    for form in forms {
        let constant = tightest.entry(&form.summands).or_insert(&form.constant);
        *constant = (*constant).min(&form.constant);
    }
    let range = |form: &&Form| {
        let opposite: Vec<_> = form.summands.iter().map(|(x, a)| (*x, -a)).collect();
        Some((*tightest.get(&opposite[..])? + &form.constant).to_f64()?.max(0.0) + 0.5)
    };
    let ranges: Vec<Option<f64>> = forms.iter().map(range).collect();
    let widest = ranges.iter().flatten().fold(1.0, |widest, &it| it.max(widest));
    ranges.into_iter().map(|it| it.unwrap_or(UNBOUNDED * widest)).collect()
}

/// Reduces a basis, and returns each new coordinate as a combination of the old ones.
fn reduce(mut basis: Vec<Vec<f64>>) -> Option<Vec<Vec<i64>>> {
    let size = basis.len();
    let unit = |place| (0..size).map(|it| i64::from(it == place)).collect();
    let mut coordinates: Vec<Vec<i64>> = (0..size).map(unit).collect();
    // The part of each vector so far that is orthogonal to those before it, and its square.
    let mut orthogonal: Vec<(Vec<f64>, f64)> = Vec::new();
    for _ in 0..STEP_LIMIT {
        let k = orthogonal.len();
        if k == size {
            break;
        }
        for j in (0..k).rev() {
            let (axis, square) = &orthogonal[j];
            let ratio = if *square > 0.0 { dot(&basis[k], axis) / square } else { 0.0 };
            if ratio.abs() > 0.51 {
                let (earlier, later) = basis.split_at_mut(k);
                subtract(&mut later[0], ratio.round(), &earlier[j]);
                let (earlier, later) = coordinates.split_at_mut(k);
                for (own, other) in earlier[j].iter_mut().zip(&later[0]) {
                    *own = own.checked_add(other.checked_mul(ratio.round().to_i64()?)?)?;
                }
            }
        }
        let (mut rest, mut shadow) = (basis[k].clone(), 0.0);
        for (axis, square) in orthogonal.iter().filter(|it| it.1 > 0.0) {
            let ratio = dot(&rest, axis) / square;
            subtract(&mut rest, ratio, axis);
            shadow = ratio * ratio * square;
        }
        let square = dot(&rest, &rest);
        if orthogonal.last().is_some_and(|previous| square + shadow < 0.9 * previous.1) {
            basis.swap(k - 1, k);
            coordinates.swap(k - 1, k);
            orthogonal.pop();
        } else {
            orthogonal.push((rest, square));
        }
    }
    Some(coordinates)
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}

fn subtract(vector: &mut [f64], times: f64, other: &[f64]) {
    vector.iter_mut().zip(other).for_each(|(a, b)| *a -= times * b);
}
