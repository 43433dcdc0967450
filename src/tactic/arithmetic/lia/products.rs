//! A product of unknowns is a sum of multiples of monomials, which are atoms. The kernel sees that
//! by computing the normal forms of both.

use super::atoms::{Role, Shape};
use super::formula::call;
use super::{Lia, nat};
use crate::elab::{Error, Result, Typed, numeral, same};
use crate::kernel::{Term, builtins};
use crate::laws::Polynomial;
use crate::tactic::logic::equality::Equation;
use num_bigint::BigUint;
use num_traits::One;

/// The most pairs of monomials in one multiplication.
const MOST_TERMS: usize = 100_000;

impl Lia<'_, '_> {
    pub(super) fn polynomial(&mut self, term: &Term) -> Result<Polynomial> {
        let one = BigUint::one();
        let times = |p: &Polynomial, q: &Polynomial| match p.terms().len() * q.terms().len() {
            ..=MOST_TERMS => Ok(p.times(q)),
            _ => Err(Error::new("A product here is too large to be multiplied out.")),
        };
        let (mut sum, other) = match self.shape(term)? {
            Shape::Constant(value) => return Ok(Polynomial::term(value, Vec::new())),
            Shape::Other(term) => return Ok(Polynomial::term(one, vec![self.atom(&term)?])),
            Shape::Product(a, b) => return times(&self.polynomial(&a)?, &self.polynomial(&b)?),
            Shape::Power(base, exponent) => {
                let (base, unit) = (self.polynomial(&base)?, Polynomial::term(one, Vec::new()));
                let mut steps = 0..u8::try_from(exponent).unwrap_or(u8::MAX);
                return steps.try_fold(unit, |power, _| times(&base, &power));
            }
            Shape::Successor(a) => {
                (self.polynomial(&a)?, Polynomial::term(one.clone(), Vec::new()))
            }
            Shape::Sum(a, b) => (self.polynomial(&a)?, self.polynomial(&b)?),
        };
        sum.add(&other, &one);
        Ok(sum)
    }

    /// The product of some atoms, nested to the right.
    pub(super) fn monomial(&self, factors: &[usize], write: impl Fn(usize) -> Term) -> Term {
        let factors = factors.iter().rev().map(|&atom| write(atom));
        factors.reduce(|rest, it| call(&builtins().mul, &it, &rest)).unwrap_or(numeral(1u32))
    }

    pub(super) fn find_monomial(&self, factors: &[usize]) -> Option<usize> {
        self.atoms.iter().position(|it| matches!(&it.role, Role::Monomial(own) if own == factors))
    }

    /// The atom for a product or a power. Its expansion joins the facts.
    pub(super) fn product(&mut self, term: &Term) -> Result<usize> {
        if let Some(atom) = self.find_atom(term) {
            return Ok(atom);
        }
        let (mut summands, known) = (Vec::new(), builtins());
        for (factors, coefficient) in self.polynomial(term)?.terms() {
            let atom = match factors[..] {
                [] => {
                    summands.push([(); 2].map(|()| numeral(coefficient.clone())));
                    continue;
                }
                [atom] => atom,
                _ if let Some(atom) = self.find_monomial(factors) => atom,
                _ => {
                    let product = self.monomial(factors, |atom| self.atoms[atom].term.clone());
                    self.add_atom(&product, Role::Monomial(factors.clone()))
                }
            };
            if same(&self.atoms[atom].term, term) {
                return Ok(atom);
            }
            let both = [self.atoms[atom].term.clone(), self.variable(atom)];
            summands.push(both.map(|it| match coefficient.is_one() {
                true => it,
                false => call(&known.mul, &numeral(coefficient.clone()), &it),
            }));
        }
        let [expansion, linear] = [0, 1].map(|side| sum(&summands, side));
        let proof = self.identity(term, &expansion)?;
        let atom = self.add_atom(term, Role::Defined);
        let ty = Equation::statement(&nat(), &self.variable(atom), &linear);
        self.facts.push(Typed { term: proof, ty });
        Ok(atom)
    }

    /// A proof that two terms with one polynomial are equal.
    fn identity(&mut self, left: &Term, right: &Term) -> Result<Term> {
        let (mut atoms, known) = (Vec::new(), builtins());
        let (left, right) = (self.reified(left, &mut atoms)?, self.reified(right, &mut atoms)?);
        let values = atoms.iter().rfold(Term::from(known.nil.clone()).app([nat()]), |rest, &it| {
            Term::from(known.cons.clone()).app([nat(), self.atoms[it].term.clone(), rest])
        });
        let (ty, normal) = (self.lemma("polynomial", &[])?, self.lemma("normal_form", &[&left])?);
        let agreement = Equation::reflexive(&ty, &normal).proof;
        self.lemma("identity", &[&values, &left, &right, &agreement])
    }

    /// A number as the library's `expression`, in which an atom is its place among `atoms`.
    fn reified(&mut self, term: &Term, atoms: &mut Vec<usize>) -> Result<Term> {
        let (constructor, fields) = match self.shape(term)? {
            Shape::Constant(value) => ("Numeral", vec![numeral(value)]),
            Shape::Successor(a) => ("Successor", vec![self.reified(&a, atoms)?]),
            Shape::Sum(a, b) => ("Sum", vec![self.reified(&a, atoms)?, self.reified(&b, atoms)?]),
            Shape::Product(a, b) => {
                ("Product", vec![self.reified(&a, atoms)?, self.reified(&b, atoms)?])
            }
            Shape::Power(a, exponent) => {
                ("Power", vec![self.reified(&a, atoms)?, numeral(exponent)])
            }
            Shape::Other(term) => {
                let atom = self.atom(&term)?;
                let place = atoms.iter().position(|it| *it == atom).unwrap_or_else(|| {
                    atoms.push(atom);
                    atoms.len() - 1
                });
                ("Atom", vec![numeral(place)])
            }
        };
        Ok(self.lemma(constructor, &[])?.app(fields))
    }
}

/// Balanced, so that a long sum is not deep.
fn sum(summands: &[[Term; 2]], side: usize) -> Term {
    match summands {
        [] => numeral(0u32),
        [only] => only[side].clone(),
        _ => {
            let (front, back) = summands.split_at(summands.len() / 2);
            call(&builtins().add, &sum(front, side), &sum(back, side))
        }
    }
}
