//! `ite` on terms and `div`, for which the checker has no operator. Each is read as a function of
//! its own, and a proof may assume what defines that at any arguments.

use super::operators::make;
use crate::theory::{Id, Op, SmtSort, Terms};
use num_traits::{Signed, Zero};

/// No text declares so many symbols.
const ITE: usize = usize::MAX;
const DIV: usize = usize::MAX - 1;
const PLACEHOLDERS: usize = usize::MAX / 2;

/// What stands for a parameter in the body of a definition.
pub fn placeholder(terms: &mut Terms, position: usize, sort: SmtSort) -> Id {
    terms.make(Op::Symbol(PLACEHOLDERS + position, sort), &[])
}

pub fn ite(terms: &mut Terms, condition: Id, then: Id, otherwise: Id) -> Option<Id> {
    let sort = terms.sort(then).filter(|&it| terms.sort(otherwise) == Some(it))?;
    let is_formula = terms.sort(condition) == Some(SmtSort::BOOL);
    is_formula.then(|| terms.make(Op::Symbol(ITE, sort), &[condition, then, otherwise]))
}

/// The quotient and the remainder, by a numeral other than zero.
pub fn divide(terms: &mut Terms, number: Id, divisor: Id) -> Option<[Id; 2]> {
    if !matches!(terms.op(divisor), Op::Numeral(value) if !value.is_zero()) {
        return None;
    }
    let quotient = terms.make(Op::Symbol(DIV, SmtSort::INT), &[number, divisor]);
    let multiple = terms.make(Op::Multiply, &[divisor, quotient]);
    Some([quotient, make(terms, Op::Subtract, &[number, multiple])?])
}

/// The formulas that define each of these terms, if it is one of the two.
pub fn definitions(terms: &mut Terms, present: impl IntoIterator<Item = Id>) -> Vec<Id> {
    present.into_iter().filter_map(|term| definition(terms, term)).flatten().collect()
}

fn definition(terms: &mut Terms, term: Id) -> Option<[Id; 2]> {
    match terms.view(term) {
        (Op::Symbol(ITE, _), &[condition, then, otherwise]) => {
            let [yes, no] = [then, otherwise].map(|it| terms.make(Op::Equal, &[term, it]));
            Some([terms.make(Op::Implies, &[condition, yes]), terms.make(Op::Or, &[condition, no])])
        }
        (Op::Symbol(DIV, _), &[number, divisor]) => {
            let [_, remainder] = divide(terms, number, divisor)?;
            let Op::Numeral(value) = terms.op(divisor) else {
                return None;
            };
            let [zero, size] = [0.into(), value.abs()].map(|it| terms.make(Op::Numeral(it), &[]));
            Some([
                terms.make(Op::LessEq, &[zero, remainder]),
                terms.make(Op::Less, &[remainder, size]),
            ])
        }
        _ => None,
    }
}
