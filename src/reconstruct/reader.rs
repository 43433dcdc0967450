//! Reads SMT-LIB terms.
//!
//! Every unknown is an integer, but solvers write rational coefficients. So a number is read as a
//! term with a denominator, and a comparison is multiplied through.

use super::Error;
use super::names::{Vocabulary, is_list_function};
use super::sexp::{List, Sexp};
use crate::theory::{Id, Op, SmtSort, Terms};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use rustc_hash::FxHashMap;

/// How deeply terms, or the steps of a proof, may be nested in a text.
pub const DEPTH_LIMIT: usize = 20_000;
/// The longest text that is worth looking up before it is read.
const SHORT: usize = 1_000;
/// The most digits in a numeral.
const DIGIT_LIMIT: usize = 200_000;
/// The most bits in a denominator.
const DENOMINATOR_BITS: u64 = 40_000;

/// A term divided by a positive number, which is 1 unless the term is a number.
#[derive(Clone)]
pub struct Scaled {
    pub term: Id,
    pub denominator: BigInt,
}

impl From<Id> for Scaled {
    fn from(term: Id) -> Self {
        Scaled { term, denominator: BigInt::one() }
    }
}

pub struct Reader<'a> {
    vocabulary: &'a Vocabulary,
    /// The names bound by `let`, `:named` and `define-fun`.
    bound: FxHashMap<&'a str, Scaled>,
    /// Short texts that were read while no name was bound. A proof without sharing repeats itself.
    seen: FxHashMap<&'a str, Scaled>,
    depth: usize,
}

impl<'a> Reader<'a> {
    pub fn new(vocabulary: &'a Vocabulary) -> Self {
        Reader { vocabulary, bound: FxHashMap::default(), seen: FxHashMap::default(), depth: 0 }
    }

    /// Binds a name, and returns what it meant before.
    pub fn bind(&mut self, name: &'a str, value: Scaled) -> Option<Scaled> {
        self.bound.insert(name, value)
    }

    pub fn bound(&self, name: &str) -> Option<Scaled> {
        self.bound.get(name).cloned()
    }

    /// Counts one level of recursion, to be undone by [`Self::leave`].
    pub fn enter(&mut self) -> Result<(), Error> {
        self.depth += 1;
        match self.depth > DEPTH_LIMIT {
            true => Err(Error::Limit(format!("the text is nested more than {DEPTH_LIMIT} deep"))),
            false => Ok(()),
        }
    }

    pub fn leave(&mut self) {
        self.depth -= 1;
    }

    pub fn formula(&mut self, terms: &mut Terms, text: Sexp<'a>) -> Result<Id, Error> {
        let Scaled { term, .. } = self.term(terms, text)?;
        match terms.sort(term) {
            Some(SmtSort::BOOL) => Ok(term),
            _ => Err(text.malformed("a formula")),
        }
    }

    pub fn term(&mut self, terms: &mut Terms, text: Sexp<'a>) -> Result<Scaled, Error> {
        let key = Some(text.text()).filter(|it| it.len() <= SHORT && self.bound.is_empty());
        if let Some(value) = key.and_then(|key| self.seen.get(key)) {
            return Ok(value.clone());
        }
        let value = match text.atom() {
            Some(name) => self.constant(terms, name, text.text().len() != name.len()),
            None => {
                self.enter()?;
                let value = self.compound(terms, text);
                self.leave();
                value?
            }
        };
        let value = value
            .ok_or_else(|| text.malformed("a well-sorted term of linear integer arithmetic"))?;
        self.seen.extend(key.map(|key| (key, value.clone())));
        Ok(value)
    }

    fn constant(&self, terms: &mut Terms, name: &str, quoted: bool) -> Option<Scaled> {
        let digits = name.strip_prefix('-').unwrap_or(name);
        if !quoted
            && digits.starts_with(|it: char| it.is_ascii_digit())
            && self.vocabulary.symbol(name).is_none()
            // To SMT-LIB, `-1` is a symbol that a problem may define.
            && (digits == name || self.bound(name).is_none())
        {
            return number(terms, name);
        }
        self.bound(name).or_else(|| self.apply(terms, name, &[]))
    }

    fn compound(&mut self, terms: &mut Terms, text: Sexp<'a>) -> Result<Option<Scaled>, Error> {
        let Some((head, mut items)) = text.list().and_then(|mut it| Some((it.next()?, it))) else {
            return Ok(None);
        };
        match head.text() {
            "let" => return self.with_lets(terms, text, Self::term).map(Some),
            "as" => return items.next().map(|it| self.term(terms, it)).transpose(),
            "!" => return self.annotated(terms, items),
            _ => {}
        }
        let mut arguments = Vec::new();
        for item in items {
            arguments.push(self.term(terms, item)?);
        }
        Ok(match (head.atom(), head.application()) {
            (Some(name), _) => self.apply(terms, name, &arguments),
            (_, Some(("_", indices))) => indices.exactly().and_then(|[is, constructor]| {
                // Z3 writes the constructor with its signature.
                let name = constructor.atom().or(constructor.application().map(|it| it.0));
                self.tester(terms, name.filter(|_| is.text() == "is")?, &arguments)
            }),
            _ => None,
        })
    }

    fn annotated(
        &mut self,
        terms: &mut Terms,
        mut items: List<'a>,
    ) -> Result<Option<Scaled>, Error> {
        let Some(inner) = items.next() else {
            return Ok(None);
        };
        let value = self.term(terms, inner)?;
        if let Some(name) = items.skip_while(|it| it.text() != ":named").nth(1).and_then(Sexp::atom)
        {
            self.bind(name, value.clone());
        }
        Ok(Some(value))
    }

    /// Calls `read` on what is inside any number of `let`s, with their names bound.
    pub fn with_lets<T>(
        &mut self,
        terms: &mut Terms,
        mut text: Sexp<'a>,
        read: impl FnOnce(&mut Self, &mut Terms, Sexp<'a>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut shadowed = Vec::new();
        while let Some(("let", _)) = text.application() {
            let (bindings, body) = parts_of_let(text)?;
            let mut values = Vec::new();
            for (name, value) in bindings {
                values.push((name, self.term(terms, value)?));
            }
            shadowed.extend(values.into_iter().map(|(name, value)| (name, self.bind(name, value))));
            text = body;
        }
        let result = read(self, terms, text);
        for (name, before) in shadowed.into_iter().rev() {
            match before {
                Some(value) => self.bound.insert(name, value),
                None => self.bound.remove(name),
            };
        }
        result
    }

    /// `(_ is constructor)`, as an equation with `nil`.
    pub fn tester(
        &self,
        terms: &mut Terms,
        constructor: &str,
        arguments: &[Scaled],
    ) -> Option<Scaled> {
        let ((op, element), [list]) = (self.vocabulary.list_function(constructor)?, arguments)
        else {
            return None;
        };
        let nil = terms.make(Op::Nil(element), &[]);
        let is_nil = make(terms, Op::Equal, &[list.term, nil])?;
        Some(if op == Op::Cons { terms.make(Op::Not, &[is_nil]) } else { is_nil }.into())
    }

    /// Applies a function given by name, unless it is unknown or the sorts are wrong.
    pub fn apply(&self, terms: &mut Terms, name: &str, arguments: &[Scaled]) -> Option<Scaled> {
        let whole = || arguments.iter().map(|it| it.denominator.is_one().then_some(it.term));
        if let Some((sorts, op)) = self.vocabulary.symbol(name) {
            let arguments: Vec<Id> = whole().collect::<Option<_>>()?;
            let fits =
                arguments.iter().map(|&it| terms.sort(it)).eq(sorts.iter().copied().map(Some));
            return fits.then(|| terms.make(op.clone(), &arguments).into());
        }
        match Op::named(name).filter(|op| !is_list_function(op)) {
            Some(op) => interpreted(terms, op, arguments),
            None => match self.vocabulary.list_function(name) {
                Some((op, _)) => {
                    Some(make(terms, op, &whole().collect::<Option<Vec<Id>>>()?)?.into())
                }
                None => derived(terms, name, arguments),
            },
        }
    }
}

pub type Binding<'a> = (&'a str, Sexp<'a>);

/// The names and values that a `let` binds, and its body.
pub fn parts_of_let(text: Sexp<'_>) -> Result<(Vec<Binding<'_>>, Sexp<'_>), Error> {
    let parts = || {
        let [_, bindings, body] = text.list()?.exactly()?;
        let bindings = bindings.list()?.map(|binding| {
            let [name, value] = binding.list()?.exactly()?;
            Some((name.atom()?, value))
        });
        Some((bindings.collect::<Option<_>>()?, body))
    };
    parts().ok_or_else(|| text.malformed("bindings and a body"))
}

fn make(terms: &mut Terms, op: Op, arguments: &[Id]) -> Option<Id> {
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

fn interpreted(terms: &mut Terms, op: Op, arguments: &[Scaled]) -> Option<Scaled> {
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
    let last = factors.pop()?;
    let term =
        factors.iter().try_rfold(last, |rest, &it| make(terms, Op::Multiply, &[it, rest]))?;
    let multiply =
        |product: BigInt, it: &Scaled| Some(product * &it.denominator).filter(is_denominator);
    Some(Scaled { term, denominator: arguments.iter().try_fold(BigInt::one(), multiply)? })
}

/// The operators that are read as what they abbreviate.
fn derived(terms: &mut Terms, name: &str, arguments: &[Scaled]) -> Option<Scaled> {
    match (name, arguments) {
        ("to_real", [number]) => Some(number.clone()),
        ("to_int", [number]) if number.denominator.is_one() => Some(number.clone()),
        ("/", [top, bottom]) => {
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
        ("distinct" | "xor", [_, _]) => {
            let equal = interpreted(terms, Op::Equal, arguments)?;
            interpreted(terms, Op::Not, &[equal])
        }
        ("ite", [condition, then, otherwise]) => {
            let yes = make(terms, Op::Implies, &[condition.term, then.term])?;
            let no = make(terms, Op::Or, &[condition.term, otherwise.term])?;
            Some(terms.make(Op::And, &[yes, no]).into())
        }
        _ => None,
    }
}
