//! The prover's integers as natural numbers, and its linear steps.
//!
//! Every symbol is natural, so a comparison only has to move what is subtracted to the other side.

use super::{Replay, opposite, unsupported};
use crate::alethe::Step;
use crate::export::problem::{Claim, Expr, Problem, Type};
use crate::export::{Reason, Result};
use crate::theory::{Id, Op};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};
use std::collections::BTreeMap;

/// Coq's numbers are unary.
const LARGEST_NUMERAL: u32 = 1 << 17;

#[derive(Clone)]
pub enum Linear {
    Atom(Id),
    Numeral(BigUint),
    Sum(Box<[Linear; 2]>),
    Scale(BigUint, Box<Linear>),
}

/// What is added, and what is subtracted.
type Difference = [Option<Linear>; 2];

pub fn numeral(n: &BigInt) -> Result<String> {
    match n {
        _ if n.is_negative() => Err(unsupported("applies a function to a negative number")),
        _ if *n > LARGEST_NUMERAL.into() => {
            Err(unsupported("has a numeral too large for Coq's unary numbers"))
        }
        _ => Ok(n.to_string()),
    }
}

fn natural(n: &BigUint) -> Result<String> {
    numeral(&n.clone().into())
}

fn positive(n: &BigUint) -> String {
    let bits = (0..n.bits() - 1).map(|it| if n.bit(it) { 'I' } else { 'O' });
    bits.rfold("BinNums.xH".into(), |rest, bit| format!("(BinNums.x{bit} {rest})"))
}

fn plus(a: Option<Linear>, b: Option<Linear>) -> Option<Linear> {
    match (a, b) {
        (Some(a), Some(b)) => Some(Linear::Sum([a, b].into())),
        (a, b) => a.or(b),
    }
}

impl Linear {
    fn successor(self) -> Linear {
        Linear::Sum([Linear::Numeral(1u32.into()), self].into())
    }

    /// For a sum of variables. Each atom is the number of its symbol.
    fn of(expr: &Expr) -> Option<Linear> {
        Some(match expr {
            Expr::Numeral(n) => Linear::Numeral(n.clone()),
            Expr::Sum(pair) => Linear::Sum([Linear::of(&pair[0])?, Linear::of(&pair[1])?].into()),
            Expr::Scale(factor, it) => Linear::Scale(factor.clone(), Linear::of(it)?.into()),
            Expr::Apply(symbol, args) if args.is_empty() => Linear::Atom(Id(*symbol)),
            _ => return None,
        })
    }

    /// Adds a multiple of it to the coefficients of a sum, where `None` has the constant.
    fn gather(&self, weight: &BigUint, sum: &mut BTreeMap<Option<Id>, BigUint>) {
        match self {
            _ if weight.is_zero() => {}
            Linear::Atom(atom) => *sum.entry(Some(*atom)).or_default() += weight,
            Linear::Numeral(n) if n.is_zero() => {}
            Linear::Numeral(n) => *sum.entry(None).or_default() += weight * n,
            Linear::Sum(pair) => pair.iter().for_each(|it| it.gather(weight, sum)),
            Linear::Scale(factor, it) => it.gather(&(weight * factor), sum),
        }
    }

    fn constant(&self) -> BigInt {
        let mut sum = BTreeMap::new();
        self.gather(&1u32.into(), &mut sum);
        sum.remove(&None).unwrap_or_default().into()
    }

    /// As a `Ccic.linear`, whose variables are places in `atoms`.
    fn reified(&self, atoms: &mut Vec<Id>) -> Result<String> {
        Ok(match self {
            Linear::Atom(atom) => {
                let place = atoms.iter().position(|it| it == atom).unwrap_or(atoms.len());
                atoms.extend((place == atoms.len()).then_some(atom));
                format!("(Ccic.var {place})")
            }
            Linear::Numeral(n) => format!("(Ccic.num {})", natural(n)?),
            Linear::Sum(pair) => {
                format!("(Ccic.add {} {})", pair[0].reified(atoms)?, pair[1].reified(atoms)?)
            }
            Linear::Scale(factor, it) => {
                format!("(Ccic.mul {} {})", natural(factor)?, it.reified(atoms)?)
            }
        })
    }
}

impl Replay<'_> {
    fn split(&self, term: Id) -> Difference {
        let signed =
            |[a, b]: Difference, is_negated: bool| if is_negated { [b, a] } else { [a, b] };
        let add = |[a, b]: Difference, [c, d]: Difference| [plus(a, c), plus(b, d)];
        let scaled = |n: &BigInt, term: Id| {
            let scale = |it: Linear| Linear::Scale(n.magnitude().clone(), it.into());
            signed(self.split(term).map(|part| part.map(scale)), n.is_negative())
        };
        match self.terms.view(term) {
            (Op::Numeral(n), _) => {
                signed([Some(Linear::Numeral(n.magnitude().clone())), None], n.is_negative())
            }
            (Op::Add, parts) => parts.iter().map(|&it| self.split(it)).fold([None, None], add),
            (Op::Subtract, parts) => {
                let parts = parts
                    .iter()
                    .enumerate()
                    .map(|(at, &it)| signed(self.split(it), at > 0 || parts.len() == 1));
                parts.fold([None, None], add)
            }
            (Op::Multiply, &[a, b]) if let Op::Numeral(n) = self.terms.op(a) => scaled(n, b),
            (Op::Multiply, &[a, b]) if let Op::Numeral(n) = self.terms.op(b) => scaled(n, a),
            _ => [Some(Linear::Atom(term)), None],
        }
    }

    /// The sides of an equation between numbers, or of a comparison as `<=` has them.
    pub(super) fn compared(&self, atom: Id) -> Result<[Linear; 2]> {
        let (op, &[left, right]) = self.terms.view(atom) else { return Err(Reason::lost()) };
        let ([a, b], [c, d]) = (self.split(left), self.split(right));
        let [left, right] =
            [plus(a, d), plus(c, b)].map(|it| it.unwrap_or(Linear::Numeral(BigUint::ZERO)));
        Ok(match op {
            Op::Less => [left.successor(), right],
            Op::Greater => [right.successor(), left],
            Op::GreaterEq => [right, left],
            _ => [left, right],
        })
    }

    pub(super) fn number(&self, linear: &Linear) -> Result<String> {
        Ok(match linear {
            Linear::Atom(atom) => self.term(*atom, &Type::Nat)?,
            Linear::Numeral(n) => natural(n)?,
            Linear::Sum(pair) => {
                format!("({} + {})", self.number(&pair[0])?, self.number(&pair[1])?)
            }
            Linear::Scale(factor, it) => format!("({} * {})", natural(factor)?, self.number(it)?),
        })
    }

    pub(super) fn farkas(&mut self, step: &Step) -> Result<String> {
        let mut weighted = Vec::new();
        for (&formula, &weight) in step.clause.iter().zip(&step.arguments) {
            let (literal, Op::Numeral(weight)) = (self.literal(formula), self.terms.op(weight))
            else {
                return Err(Reason::lost());
            };
            if !weight.is_zero() {
                weighted.push((literal, weight.clone(), self.compared(literal.atom)?));
            }
        }
        let is_equation = |atom: Id| *self.terms.op(atom) == Op::Equal;
        // Equations alone may also add up to a positive constant.
        let excess = weighted.iter().map(|(_, w, [a, b])| w * (a.constant() - b.constant()));
        let is_flipped = weighted.iter().all(|it| is_equation(it.0.atom))
            && excess.sum::<BigInt>().is_positive();
        let (mut atoms, mut facts) = (Vec::new(), String::new());
        let (mut cases, mut proofs) = (Vec::new(), String::new());
        for (literal, weight, [left, right]) in weighted.iter().cloned() {
            let given = opposite(literal);
            let (proof, small, large) = match (is_equation(literal.atom), literal.positive) {
                (true, _) if weight.is_negative() == is_flipped => {
                    (format!("(Ccic.at_least {given})"), right, left)
                }
                (true, _) => (format!("(Ccic.at_most {given})"), left, right),
                (false, false) => (given, left, right),
                (false, true) => {
                    cases.push(format!("Ccic.above {given} (fun q{} => ", literal.atom.0));
                    (format!("q{}", literal.atom.0), right.successor(), left)
                }
            };
            let (small, large) = (small.reified(&mut atoms)?, large.reified(&mut atoms)?);
            facts += &format!("(Ccic.fact {} {small} {large} ", positive(weight.magnitude()));
            proofs += &format!(" {proof}");
        }
        let values = atoms.iter().map(|&it| Ok(self.term(it, &Type::Nat)? + " :: "));
        let (values, ends) = (values.collect::<Result<String>>()?, ")".repeat(weighted.len()));
        Ok(format!(
            "{}Ccic.farkas R ({values}Datatypes.nil) {facts}Ccic.done{ends} Ccic.checked{proofs}{}",
            cases.concat(),
            ")".repeat(cases.len())
        ))
    }
}

/// For a conclusion whose sides are one sum of variables: its proof under no assumption, by
/// computation. This is Alethe's `poly_simp`, and needs no search.
pub fn identity(problem: &Problem) -> Option<String> {
    let Claim::Equal(Type::Nat, [left, right]) = &problem.conclusion else { return None };
    let sides = [Linear::of(left)?, Linear::of(right)?];
    let [mine, theirs] = sides.each_ref().map(|side| {
        let mut sum = BTreeMap::new();
        side.gather(&1u32.into(), &mut sum);
        sum
    });
    let mut atoms = Vec::from_iter((0..problem.symbols.len()).map(Id));
    let (left, right) = (sides[0].reified(&mut atoms).ok()?, sides[1].reified(&mut atoms).ok()?);
    let names = || atoms.iter().map(|it| format!("x{} ", it.0));
    let values = String::from_iter(names().map(|it| it + ":: "));
    let proof = format!("Ccic.identity ({values}Datatypes.nil) {left} {right} Ccic.checked");
    (mine == theirs && !atoms.is_empty())
        .then(|| format!("fun {}=>\n{proof}", String::from_iter(names())))
}
