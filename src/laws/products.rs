//! Products, powers and quotients of open numbers. Each is normalised to a polynomial, and the
//! library's lemmas for the steps that this took are proposed.

use super::graph::{Id, Result};
use super::polynomial::{Polynomial, without};
use super::search::{Comparison, Rule, Search};
use super::terms::call;
use crate::kernel::{Kind, Term, builtins};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// A larger product or power stays an atom.
const MOST_TERMS: usize = 2000;
const MOST_DEGREE: usize = 128;
const MOST_BITS: u64 = 1 << 16;
/// A base is split by the primes up to this.
const MOST_PRIME: u32 = 1000;
/// How many comparisons are multiplied by a monomial.
const MOST_MULTIPLES: usize = 64;

impl Search<'_, '_> {
    pub fn polynomial(&mut self, node: Id) -> Result<Polynomial> {
        if let Some(known) = self.normals.polynomials.get(&node) {
            return Ok(known.clone());
        }
        self.graph.machine.descend()?;
        let (constant, summands) = self.graph.summands(node);
        let mut polynomial = Polynomial::term(constant, Vec::new());
        for (summand, factor) in summands {
            let part = match summand == node {
                true => self.expansion(node)?,
                false => self.polynomial(summand)?,
            };
            polynomial.add(&part, &factor);
        }
        self.normals.polynomials.insert(node, polynomial.clone());
        Ok(polynomial)
    }

    /// The polynomial of a number that is no sum and no multiple.
    fn expansion(&mut self, node: Id) -> Result<Polynomial> {
        let expanded = match self.normals.definitions.get(&node) {
            Some(&definition) => Some(self.polynomial(definition)?),
            None if !self.laws.has_library() => None,
            None if let Some(factors) = self.graph[node].operands_of(&builtins().mul) => {
                self.product(factors)?
            }
            None if let Some(operands) = self.power_of(node) => {
                let simpler = self.aside(|search| search.simpler_power(operands))?;
                simpler.map(|it| self.polynomial(it)).transpose()?
            }
            None => None,
        };
        let Some(expanded) = expanded else {
            return Ok(Polynomial::term(BigUint::one(), vec![self.atom(node)?]));
        };
        // The laws of the atoms apply wherever the whole stands.
        for &atom in expanded.terms().flat_map(|(monomial, _)| monomial) {
            self.graph.bring_nearer(atom);
        }
        Ok(expanded)
    }

    fn power_of(&self, node: Id) -> Option<[Id; 2]> {
        self.graph[node].operands_of(&self.laws.library("pow")?)
    }

    pub fn is_expanded_power(&self, node: Id) -> bool {
        self.power_of(node).is_some()
            && self.normals.polynomials.get(&node).is_some_and(|it| it.degree() > 0)
    }

    fn product(&mut self, [a, b]: [Id; 2]) -> Result<Option<Polynomial>> {
        let (p, q) = (self.polynomial(a)?, self.polynomial(b)?);
        if p.terms().len() * q.terms().len() > MOST_TERMS || p.degree() + q.degree() > MOST_DEGREE {
            self.is_cut = true;
            return Ok(None);
        }
        let product = p.times(&q);
        for (monomial, _) in product.terms().filter(|(it, _)| it.len() > 1) {
            if !self.normals.monomials.contains(monomial) {
                self.normals.monomials.push(monomial.clone());
            }
        }
        let is_normal = product.as_term().is_some_and(|(monomial, factor)| {
            factor.is_one() && monomial.first() == Some(&a) && self.spells(b, &monomial[1..])
        });
        if !is_normal {
            self.propose_product([a, b], [&p, &q])?;
        }
        Ok(Some(product))
    }

    /// Whether a node is these atoms, nested to the right.
    fn spells(&self, node: Id, monomial: &[Id]) -> bool {
        match (monomial, self.graph[node].operands_of(&builtins().mul)) {
            ([only], _) => *only == node,
            ([first, rest @ ..], Some([a, b])) => *first == a && self.spells(b, rest),
            _ => false,
        }
    }

    /// Proposes `a = p -> b = q -> a * b = p * q`, whose last product the kernel computes.
    fn propose_product(&mut self, [a, b]: [Id; 2], polynomials: [&Polynomial; 2]) -> Result<()> {
        let mut atoms = Vec::from_iter(
            polynomials.iter().flat_map(|it| it.terms()).flat_map(|it| it.0).copied(),
        );
        atoms.sort_unstable();
        atoms.dedup();
        let [end, item, zero, term, law] =
            ["End_of_numbers", "Number", "Zero", "Term", "product"].map(|it| self.library(it));
        let (end, item, zero, term, law) = (end?, item?, zero?, term?, Term::from(law?));
        let number = |n: BigUint| Term::new(Kind::Nat(n));
        let numbers = |items: Vec<Term>| {
            items.into_iter().rfold(end.clone().into(), |rest, it| call(&item, [it, rest]))
        };
        let [p, q] = polynomials.map(|polynomial| {
            polynomial.terms().rfold(zero.clone().into(), |rest, (monomial, factor)| {
                let places = monomial
                    .iter()
                    .map(|it| number(atoms.partition_point(|atom| atom < it).into()));
                call(&term, [number(factor.clone()), numbers(places.collect()), rest])
            })
        });
        let values = numbers(atoms.iter().map(|&atom| self.graph[atom].term.clone()).collect());
        self.laws.note_use(&law);
        self.push(law.app([values, p, q, self.graph[a].term.clone(), self.graph[b].term.clone()]))
    }

    fn written(&mut self, polynomial: &Polynomial) -> Result<Id> {
        let (mut constant, mut terms) = (BigUint::ZERO, Vec::new());
        for (monomial, factor) in polynomial.terms() {
            match monomial.split_last() {
                None => constant = factor.clone(),
                Some((&last, front)) => {
                    let times = |rest, &atom| self.graph.call(&builtins().mul, &[atom, rest]);
                    terms.push((front.iter().try_rfold(last, times)?, factor.clone()));
                }
            }
        }
        self.graph.linear(constant, &terms)
    }

    /// A term equal to `base ^ exponent` in which sums and products have moved out of the power.
    fn simpler_power(&mut self, [base, exponent]: [Id; 2]) -> Result<Option<Id>> {
        let (b, e, one) = (self.polynomial(base)?, self.polynomial(exponent)?, BigUint::one());
        let times: BigUint = e.terms().map(|(_, factor)| factor).sum();
        let bits = b.terms().map(|(_, factor)| factor.bits()).max().unwrap_or(0);
        let is_closed = b.degree() == 0 && e.degree() == 0;
        let is_small = &times * bits <= MOST_BITS.into()
            && (is_closed
                || e.terms().all(|(monomial, factor)| {
                    *factor <= MOST_DEGREE.into() || monomial.is_empty() && b.degree() == 0
                }));
        let step = if times.is_zero() {
            Some(("power_zero", None))
        } else if times.is_one() && e.degree() == 0 {
            Some(("power_one", None))
        } else if b == Polynomial::term(one.clone(), Vec::new()) {
            Some(("power_of_one", None))
        } else if let Some((monomial, factor)) = e.terms().next().filter(|_| times > one) {
            let part = if e.as_term().is_some() { factor / 2u32 } else { factor.clone() };
            let part = Polynomial::term(part, monomial.clone());
            e.minus(&part).filter(|_| is_small).map(|rest| ("power_sum", Some([part, rest])))
        } else if let Some(factors) =
            b.as_term().and_then(|(monomial, factor)| factors(monomial, factor))
        {
            Some(("power_product", Some(factors)))
        } else if let Some([x, y]) = b.as_atom().and_then(|atom| self.power_of(atom)) {
            return Ok(self.use_lemma("power_power", &[base, exponent, x, y])?.map(|[_, it]| it));
        } else {
            None
        };
        let Some((lemma, parts)) = step else { return Ok(None) };
        let mut args = vec![base, exponent];
        for part in parts.iter().flatten() {
            let part = self.written(part)?;
            // The premise may hold a product that is not yet in normal form.
            self.polynomial(part)?;
            args.push(part);
        }
        Ok(self.use_lemma(lemma, &args)?.map(|[_, simpler]| simpler))
    }

    /// Takes the multiples of an open divisor out of a quotient or a remainder.
    pub fn divide(&mut self, node: Id) -> Result<()> {
        for (function, lemma) in
            [("div", "quotient_of_multiple"), ("modulo", "remainder_of_multiple")]
        {
            let Some([a, b]) =
                self.laws.library(function).and_then(|it| self.graph[node].operands_of(&it))
            else {
                continue;
            };
            let (dividend, divisor) = (self.polynomial(a)?, self.polynomial(b)?);
            let (quotient, remainder) = dividend.divided_by(&divisor);
            if divisor.degree() > 0 && quotient.terms().len() > 0 {
                let (quotient, remainder) = (self.written(&quotient)?, self.written(&remainder)?);
                self.use_lemma(lemma, &[a, b, quotient, remainder])?;
            }
        }
        Ok(())
    }

    /// What is known of an atom says nothing of a product that holds it, until that is multiplied.
    pub fn multiply_comparisons(&mut self) -> Result<()> {
        if self.comparisons.is_empty() || !self.is_new(Rule::Named("multiples"), &[]) {
            return Ok(());
        }
        let monomials = self.normals.monomials.clone();
        self.aside(|search| {
            let (mut comparisons, mut multiples) = (search.comparisons.clone(), Vec::new());
            let (zero, one) = (search.graph.numeral(0u32)?, search.graph.numeral(1u32)?);
            for &atom in monomials.iter().flatten() {
                comparisons.push(Comparison { sides: [one, atom], is_equation: false });
                comparisons.push(Comparison { sides: [atom, zero], is_equation: true });
            }
            for comparison in comparisons.into_iter().filter(|_| !monomials.is_empty()) {
                let [mut both, other] = [
                    search.polynomial(comparison.sides[0])?,
                    search.polynomial(comparison.sides[1])?,
                ];
                let is_trivial = both == other;
                both.add(&other, &BigUint::one());
                let atoms = both
                    .terms()
                    .filter(|(it, _)| it.len() == 1 && both.degree() == 1 && !is_trivial);
                for cofactor in
                    atoms.flat_map(|(atom, _)| monomials.iter().filter_map(|it| without(it, atom)))
                {
                    let multiple = (comparison, cofactor);
                    multiples.extend((!multiples.contains(&multiple)).then_some(multiple));
                }
            }
            search.is_cut |= multiples.len() > MOST_MULTIPLES;
            for (Comparison { sides: [a, b], is_equation }, cofactor) in
                multiples.into_iter().take(MOST_MULTIPLES)
            {
                let cofactor = search.written(&Polynomial::term(BigUint::one(), cofactor))?;
                search.use_lemma(
                    if is_equation { "times_equal" } else { "times_at_most" },
                    &[a, b, cofactor],
                )?;
                for side in [a, b] {
                    let product = search.graph.call(&builtins().mul, &[side, cofactor])?;
                    search.polynomial(product)?;
                }
            }
            // Atoms that only the solver finds equal may be in either order.
            for monomial in monomials.iter().filter(|it| it.len() == 2 && it[0] != it[1]) {
                search.use_lemma("times_commutes", monomial)?;
            }
            Ok(())
        })
    }
}

/// Two factors of a term, neither of which is 1.
fn factors(monomial: &[Id], factor: &BigUint) -> Option<[Polynomial; 2]> {
    let term = |factor, monomial: &[Id]| Polynomial::term(factor, monomial.to_vec());
    match monomial {
        [] => {
            let is_divisor = |it: &BigUint| it < factor && factor.is_multiple_of(it);
            let prime = (2..MOST_PRIME).map(BigUint::from).find(is_divisor)?;
            Some([term(factor / &prime, &[]), term(prime, &[])])
        }
        _ if !factor.is_one() => Some([term(factor.clone(), &[]), term(BigUint::one(), monomial)]),
        [_] => None,
        _ => Some([&monomial[..1], &monomial[1..]].map(|it| term(BigUint::one(), it))),
    }
}
