//! Polynomials with natural coefficients, over atoms that are known by their numbers.

use super::graph::Id;
use num_bigint::BigUint;
use num_traits::{One, Zero};
use std::collections::BTreeMap;

/// Its atoms, in order and with repetition.
pub type Monomial = Vec<Id>;

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Polynomial(BTreeMap<Monomial, BigUint>);

impl Polynomial {
    pub fn term(factor: BigUint, monomial: Monomial) -> Polynomial {
        Polynomial((!factor.is_zero()).then_some((monomial, factor)).into_iter().collect())
    }

    pub fn terms(
        &self,
    ) -> impl ExactSizeIterator<Item = (&Monomial, &BigUint)> + DoubleEndedIterator + Clone {
        self.0.iter()
    }

    pub fn as_term(&self) -> Option<(&Monomial, &BigUint)> {
        self.0.first_key_value().filter(|_| self.0.len() == 1)
    }

    pub fn as_atom(&self) -> Option<Id> {
        match self.as_term()? {
            (monomial, factor) if factor.is_one() && monomial.len() == 1 => Some(monomial[0]),
            _ => None,
        }
    }

    pub fn degree(&self) -> usize {
        self.0.keys().map(Vec::len).max().unwrap_or(0)
    }

    pub fn add(&mut self, other: &Polynomial, factor: &BigUint) {
        for (monomial, own) in other.terms().filter(|_| !factor.is_zero()) {
            *self.0.entry(monomial.clone()).or_default() += own * factor;
        }
    }

    pub fn times(&self, other: &Polynomial) -> Polynomial {
        let mut product = Polynomial::default();
        for ((a, m), (b, n)) in
            self.terms().flat_map(|it| other.terms().map(move |other| (it, other)))
        {
            let mut monomial = [&a[..], b].concat();
            monomial.sort_unstable();
            *product.0.entry(monomial).or_default() += m * n;
        }
        product
    }

    /// `None` if a coefficient would go below zero.
    pub fn minus(&self, other: &Polynomial) -> Option<Polynomial> {
        let mut difference = self.clone();
        for (monomial, factor) in other.terms() {
            *difference.0.get_mut(monomial).filter(|own| **own >= *factor)? -= factor;
        }
        difference.0.retain(|_, factor| !factor.is_zero());
        Some(difference)
    }

    /// A quotient and a remainder, with as much in the quotient as is quickly found.
    pub fn divided_by(&self, divisor: &Polynomial) -> (Polynomial, Polynomial) {
        let (mut quotient, mut remainder) = (Polynomial::default(), self.clone());
        let Some((leading, _)) = divisor.terms().max_by_key(|(monomial, _)| monomial.len()) else {
            return (quotient, remainder);
        };
        for cofactor in self.0.keys().filter_map(|monomial| without(monomial, leading)) {
            let unit = Polynomial::term(BigUint::one(), cofactor);
            let multiple = unit.times(divisor);
            let fits = multiple
                .terms()
                .map(|(it, k)| remainder.0.get(it).map_or(BigUint::ZERO, |own| own / k));
            let times = fits.min().unwrap_or_default();
            quotient.add(&unit, &times);
            let taken = multiple.times(&Polynomial::term(times, Vec::new()));
            remainder = remainder.minus(&taken).unwrap_or(remainder);
        }
        (quotient, remainder)
    }
}

/// One monomial divided by another.
pub fn without(monomial: &[Id], divisor: &[Id]) -> Option<Monomial> {
    let mut rest = monomial.to_vec();
    for atom in divisor {
        rest.remove(rest.iter().position(|it| it == atom)?);
    }
    Some(rest)
}
