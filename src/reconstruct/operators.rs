//! Builds the terms that SMT-LIB's numbers and operators stand for.
//!
//! Every unknown is an integer, but solvers write rational coefficients. So a number is read as a
//! term with a denominator, and a comparison is multiplied through.

use super::defined;
use crate::theory::{Id, Op, SmtSort, Terms};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// The most digits in a numeral.
const DIGIT_LIMIT: usize = 200_000;
/// The most bits in a denominator.
const DENOMINATOR_BITS: u64 = 40_000;

/// A term divided by a positive number, which is 1 unless the term is a number.
#[derive(Clone, PartialEq)]
pub struct Scaled {
    pub term: Id,
    pub denominator: BigInt,
}

impl From<Id> for Scaled {
    fn from(term: Id) -> Self {
        Scaled { term, denominator: BigInt::one() }
    }
}

/// The terms, unless one has a denominator.
pub fn whole(arguments: &[Scaled]) -> Option<Vec<Id>> {
    arguments.iter().map(|it| it.denominator.is_one().then_some(it.term)).collect()
}

pub fn make(terms: &mut Terms, op: Op, arguments: &[Id]) -> Option<Id> {
    let term = terms.make(op, arguments);
    terms.sort(term).map(|_| term)
}

fn numeral(terms: &mut Terms, value: BigInt) -> Id {
    terms.make(Op::Numeral(value), &[])
}

/// Reads `12`, `-12`, `1.5` or `-3/2`.
pub fn number(terms: &mut Terms, text: &str) -> Option<Scaled> {
    if let Ok(small) = text.parse::<i64>() {
        return Some(numeral(terms, small.into()).into());
    }
    let integer = |digits: &str| {
        let plain =
            digits.strip_prefix('-').unwrap_or(digits).bytes().all(|it| it.is_ascii_digit());
        (plain && digits.len() <= DIGIT_LIMIT).then(|| digits.parse::<BigInt>().ok())?
    };
    let (top, bottom) = match (text.split_once('/'), text.split_once('.')) {
        (Some((top, bottom)), _) => (integer(top)?, integer(bottom).filter(BigInt::is_positive)?),
        (_, Some((units, decimals))) => {
            (integer(&format!("{units}{decimals}"))?, BigInt::from(10).pow(decimals.len() as u32))
        }
        _ => (integer(text)?, BigInt::one()),
    };
    fraction(terms, top, bottom)
}

fn fraction(terms: &mut Terms, top: BigInt, bottom: BigInt) -> Option<Scaled> {
    if bottom.is_one() {
        return Some(numeral(terms, top).into());
    }
    let common = Some(&bottom).filter(|it| is_denominator(it))?;
    let common = (&top % common).gcd(common) * bottom.signum();
    let term = numeral(terms, top / &common);
    Some(Scaled { term, denominator: bottom / common })
}

fn is_denominator(number: &BigInt) -> bool {
    number.bits() <= DENOMINATOR_BITS
}

fn is_small(number: &BigInt) -> bool {
    number.bits() <= 4 * DIGIT_LIMIT as u64
}

fn times(terms: &mut Terms, factor: BigInt, term: Id) -> Option<Id> {
    match terms.op(term) {
        _ if factor.is_one() => Some(term),
        Op::Numeral(value) => Some(factor * value).filter(is_small).map(|it| numeral(terms, it)),
        _ => {
            let factor = numeral(terms, factor);
            make(terms, Op::Multiply, &[factor, term])
        }
    }
}

/// The numerators of the arguments over their least common denominator, and that.
pub fn common_denominator(terms: &mut Terms, arguments: &[Scaled]) -> Option<(Vec<Id>, BigInt)> {
    let mut denominator = BigInt::one();
    for argument in arguments.iter().filter(|it| !it.denominator.is_one()) {
        denominator = Some(denominator.lcm(&argument.denominator)).filter(is_denominator)?;
    }
    let numerators = arguments.iter().map(|it| match it.denominator == denominator {
        true => Some(it.term),
        false => times(terms, &denominator / &it.denominator, it.term),
    });
    Some((numerators.collect::<Option<_>>()?, denominator))
}

pub fn interpreted(terms: &mut Terms, op: Op, arguments: &[Scaled]) -> Option<Scaled> {
    if let [first, second] = arguments
        && first.denominator.is_one()
        && second.denominator.is_one()
    {
        return make(terms, op, &[first.term, second.term]).map(Scaled::from);
    }
    if op == Op::Multiply {
        return product(terms, arguments);
    }
    let (operands, denominator) = common_denominator(terms, arguments)?;
    let term = match (&op, &operands[..]) {
        // Z3 writes the conjunction of nothing as `and`.
        (Op::And, []) => terms.make(Op::True, &[]),
        (Op::Or, []) => terms.make(Op::False, &[]),
        (Op::Subtract, &[only]) if matches!(terms.op(only), Op::Numeral(_)) => {
            times(terms, (-1).into(), only)?
        }
        (Op::Implies, [premises @ .., last]) if !premises.is_empty() => {
            premises.iter().try_rfold(*last, |rest, &it| make(terms, Op::Implies, &[it, rest]))?
        }
        (Op::Equal | Op::Less | Op::LessEq | Op::Greater | Op::GreaterEq, [_, _, _, ..]) => {
            let links: Vec<Id> =
                operands.windows(2).map(|pair| terms.make(op.clone(), pair)).collect();
            make(terms, Op::And, &links)?
        }
        _ => make(terms, op, &operands)?,
    };
    Some(if terms.sort(term) == Some(SmtSort::INT) {
        Scaled { term, denominator }
    } else {
        term.into()
    })
}

/// A product of more than two factors is nested with its numerals outermost, to keep it linear.
fn product(terms: &mut Terms, arguments: &[Scaled]) -> Option<Scaled> {
    let mut factors: Vec<Id> = arguments.iter().map(|it| it.term).collect();
    if factors.len() > 2 {
        factors.sort_by_key(|&it| !matches!(terms.op(it), Op::Numeral(_)));
    }
    let last = factors.pop().filter(|&it| terms.sort(it) == Some(SmtSort::INT))?;
    let term =
        factors.iter().try_rfold(last, |rest, &it| make(terms, Op::Multiply, &[it, rest]))?;
    let multiply =
        |product: BigInt, it: &Scaled| Some(product * &it.denominator).filter(is_denominator);
    Some(Scaled { term, denominator: arguments.iter().try_fold(BigInt::one(), multiply)? })
}

/// The operators that are read as what they abbreviate.
pub fn derived(terms: &mut Terms, name: &str, arguments: &[Scaled]) -> Option<Scaled> {
    let all = |sort| arguments.iter().all(|it| terms.sort(it.term) == Some(sort));
    let (numbers, formulas) = (all(SmtSort::INT), all(SmtSort::BOOL));
    match (name, arguments) {
        ("to_real", [number]) if numbers => Some(number.clone()),
        ("to_int", [number]) if numbers && number.denominator.is_one() => Some(number.clone()),
        ("to_int", [number]) => match terms.op(number.term) {
            Op::Numeral(top) => Some(numeral(terms, top.div_floor(&number.denominator)).into()),
            _ => None,
        },
        ("/", [top, bottom]) if numbers => {
            let Op::Numeral(divisor) = terms.op(bottom.term).clone() else {
                return None;
            };
            let factor = (!divisor.is_zero())
                .then(|| fraction(terms, bottom.denominator.clone(), divisor))??;
            let Op::Numeral(numerator) = terms.op(factor.term).clone() else {
                return None;
            };
            let denominator = Some(factor.denominator * &top.denominator).filter(is_denominator)?;
            Some(Scaled { term: times(terms, numerator, top.term)?, denominator })
        }
        ("iff" | "~", [_, _]) => interpreted(terms, Op::Equal, arguments),
        ("xor", [first, rest @ ..]) if formulas && !rest.is_empty() => {
            let differ = |left, right: &Scaled| {
                let equal = terms.make(Op::Equal, &[left, right.term]);
                terms.make(Op::Not, &[equal])
            };
            Some(rest.iter().fold(first.term, differ).into())
        }
        ("distinct", [_, _, ..]) => {
            let (operands, _) = common_denominator(terms, arguments)?;
            let mut pairs = Vec::new();
            for (place, &left) in operands.iter().enumerate() {
                for &right in &operands[place + 1..] {
                    let equal = make(terms, Op::Equal, &[left, right])?;
                    pairs.push(terms.make(Op::Not, &[equal]));
                }
            }
            Some(if let [only] = pairs[..] { only } else { terms.make(Op::And, &pairs) }.into())
        }
        ("ite", [condition, then, otherwise]) if formulas => {
            let yes = terms.make(Op::Implies, &[condition.term, then.term]);
            let no = terms.make(Op::Or, &[condition.term, otherwise.term]);
            Some(terms.make(Op::And, &[yes, no]).into())
        }
        ("ite", [condition, _, _]) => {
            let (cases, denominator) = common_denominator(terms, &arguments[1..])?;
            Some(Scaled {
                term: defined::ite(terms, condition.term, cases[0], cases[1])?,
                denominator,
            })
        }
        ("abs", [number]) if numbers => {
            let zero = numeral(terms, BigInt::zero());
            let is_negative = terms.make(Op::Less, &[number.term, zero]);
            let opposite = terms.make(Op::Subtract, &[number.term]);
            let term = defined::ite(terms, is_negative, opposite, number.term)?;
            Some(Scaled { term, ..number.clone() })
        }
        ("div" | "div_total" | "mod" | "mod_total", [_, _]) if numbers => {
            let operands = whole(arguments)?;
            let [quotient, remainder] = defined::divide(terms, operands[0], operands[1])?;
            Some(if name.starts_with("div") { quotient } else { remainder }.into())
        }
        // A skolem of cvc5 stands for the term that it names.
        ("@purify", [term]) => Some(term.clone()),
        _ => None,
    }
}
