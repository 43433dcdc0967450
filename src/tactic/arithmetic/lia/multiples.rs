//! The further facts of `nia`: comparisons times a factor, and times each other.

use super::Lia;
use super::atoms::Role;
use crate::elab::{Result, numeral, same};
use crate::kernel::{Term, builtins};

/// The most factors that `nia` multiplies by.
const MOST_FACTORS: usize = 6;
/// The most pairs of comparisons that it multiplies.
const MOST_PAIRS: usize = 120;

/// `low <= high`, or an equation.
#[derive(Clone)]
pub struct Comparison {
    low: Term,
    high: Term,
    is_equation: bool,
}

fn at_most(low: &Term, high: &Term) -> Comparison {
    Comparison { low: low.clone(), high: high.clone(), is_equation: false }
}

fn below(low: &Term, high: &Term) -> Comparison {
    at_most(&Term::from(builtins().succ.clone()).app([low.clone()]), high)
}

impl Lia<'_, '_> {
    /// Notes an atom of a fact, which the fact asserts or denies.
    pub(super) fn note_comparison(&mut self, [a, b]: [&Term; 2], is_equation: bool, holds: bool) {
        if self.method != super::Method::Products {
            return;
        }
        let cases = match (is_equation, holds) {
            (_, true) => vec![Comparison { is_equation, ..at_most(a, b) }],
            (true, false) => vec![below(a, b), below(b, a)],
            (false, false) => vec![below(b, a)],
        };
        for new in cases {
            let is_known = |old: &Comparison| {
                old.is_equation == new.is_equation
                    && same(&old.low, &new.low)
                    && same(&old.high, &new.high)
            };
            if !self.comparisons.iter().any(is_known) {
                self.comparisons.push(new);
            }
        }
    }

    /// The atoms that are multiplied with each other: natural numbers, and the parts of integers.
    fn factors(&self) -> (Vec<Term>, Vec<[Term; 2]>) {
        let mut factors = Vec::new();
        for atom in &self.atoms {
            if let Role::Monomial(own) = &atom.role {
                for factor in own {
                    factors.extend((!factors.contains(factor)).then_some(*factor));
                }
            }
        }
        let term = |atom: usize| self.atoms[atom].term.clone();
        let integers = self.integers.iter().filter(|[above, _]| factors.contains(above));
        let integers = integers.take(MOST_FACTORS).map(|parts| parts.map(term)).collect();
        factors.retain(|factor| !self.integers.as_flattened().contains(factor));
        (factors.into_iter().take(MOST_FACTORS).map(term).collect(), integers)
    }

    /// Each natural factor is 0 or at least 1.
    fn signs(&self) -> Vec<Comparison> {
        let [zero, one] = [0u32, 1].map(numeral);
        self.factors().0.iter().flat_map(|it| [at_most(&one, it), at_most(it, &zero)]).collect()
    }

    /// The monomials in which the two sides differ.
    fn monomials(&mut self, comparison: &Comparison) -> Result<Vec<Vec<usize>>> {
        let (low, high) = (self.polynomial(&comparison.low)?, self.polynomial(&comparison.high)?);
        let is_shared =
            |term| low.terms().any(|it| it == term) && high.terms().any(|it| it == term);
        let differing = low.terms().chain(high.terms()).filter(|term| !is_shared(*term));
        Ok(differing.map(|(monomial, _)| monomial.clone()).collect())
    }

    pub(super) fn multiply_by_factors(&mut self, comparisons: &[Comparison]) -> Result<()> {
        let (naturals, integers) = self.factors();
        for comparison in comparisons.iter().chain(&self.signs()) {
            if self.monomials(comparison)?.iter().map(Vec::len).max() != Some(1) {
                continue;
            }
            let Comparison { low, high, is_equation } = comparison;
            let lemma = if *is_equation { "equal_multiples" } else { "ordered_multiples" };
            for factor in
                naturals.iter().chain(integers.as_flattened().iter().filter(|_| *is_equation))
            {
                self.pending.push(self.lemma(lemma, &[low, high, factor])?);
            }
        }
        Ok(())
    }

    /// Only the pairs whose product has a monomial of the highest degree that is already there.
    pub(super) fn multiply_in_pairs(&mut self, comparisons: &[Comparison]) -> Result<()> {
        let (mut bounds, zero) = (Vec::new(), numeral(0u32));
        let ((naturals, integers), mut signs) = (self.factors(), self.signs());
        signs.extend(naturals.iter().map(|it| at_most(&zero, it)));
        for compare in [at_most, below] {
            signs.extend(integers.iter().flat_map(|[p, n]| [compare(n, p), compare(p, n)]));
        }
        for comparison in comparisons.iter().chain(&signs) {
            let mut monomials = self.monomials(comparison)?;
            let degree = monomials.iter().map(Vec::len).max().unwrap_or(0);
            monomials.retain(|it| it.len() == degree && degree > 0);
            let Comparison { low, high, is_equation } = comparison;
            bounds.extend(is_equation.then(|| ([high.clone(), low.clone()], monomials.clone())));
            bounds.push(([low.clone(), high.clone()], monomials));
        }
        let is_known = |first: &[usize], second: &[usize]| {
            let mut product = [first, second].concat();
            product.sort_unstable();
            self.find_monomial(&product).is_some()
        };
        let mut products = Vec::new();
        for (place, ([a, b], mine)) in bounds.iter().enumerate() {
            for ([c, d], theirs) in &bounds[..=place] {
                if products.len() < MOST_PAIRS
                    && mine.iter().any(|first| theirs.iter().any(|second| is_known(first, second)))
                {
                    products.push(self.lemma("ordered_products", &[a, b, c, d])?);
                }
            }
        }
        self.pending.extend(products);
        Ok(())
    }
}
