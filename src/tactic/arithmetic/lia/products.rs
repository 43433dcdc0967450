//! Products of unknowns, multiplied out and sorted, so that equal monomials are written alike.

use super::{Branch, Lia, nat};
use crate::elab::{Result, Typed, arguments_of, find_subterm, same};
use crate::kernel::{Kind, Term, builtins};
use crate::tactic::logic::equality::Equation;

fn product(left: &Term, right: &Term) -> Term {
    Term::from(builtins().mul.clone()).app([left.clone(), right.clone()])
}

fn sum(left: &Term, right: &Term) -> Term {
    Term::from(builtins().add.clone()).app([left.clone(), right.clone()])
}

fn as_product(term: &Term) -> Option<(&Term, &Term)> {
    match arguments_of(term, &builtins().mul)? {
        [left, right] => Some((left, right)),
        _ => None,
    }
}

fn factors(term: &Term) -> Vec<&Term> {
    let (mut found, mut pending) = (Vec::new(), vec![term]);
    while let Some(term) = pending.pop() {
        match as_product(term) {
            Some((left, right)) => pending.extend([right, left]),
            None => found.push(term),
        }
    }
    found
}

fn is_compound(factor: &Term) -> bool {
    matches!(factor.kind(), Kind::Nat(_))
        || [&builtins().succ, &builtins().add]
            .iter()
            .any(|symbol| arguments_of(factor, symbol).is_some())
}

/// The most factors that `nia` multiplies by.
const MULTIPLIERS: usize = 6;

/// The unknowns that these statements multiply with each other.
pub fn unknown_factors<'t>(statements: impl Iterator<Item = &'t Term>) -> Vec<Term> {
    let mut found: Vec<Term> = Vec::new();
    for statement in statements {
        find_subterm(statement, &mut |term| {
            let mut pending = factors(term);
            pending.retain(|factor| !matches!(factor.kind(), Kind::Nat(_)) && factor.loose() == 0);
            if pending.len() < 2 {
                return None;
            }
            while let Some(factor) = pending.pop() {
                if is_compound(factor) || as_product(factor).is_some() {
                    pending.extend(factor.spine().1);
                } else if !found.iter().any(|old| same(old, factor)) {
                    found.push(factor.clone());
                }
            }
            Some(false)
        });
    }
    found.truncate(MULTIPLIERS);
    found
}

impl Lia<'_, '_> {
    /// Multiplies out both sides of a linear equation times each multiplier. That the two products
    /// are equal, the solver sees by congruence.
    pub(super) fn multiply(&self, branch: &mut Branch, equation: &Term) -> Result<()> {
        if self.multipliers.is_empty() || !unknown_factors([equation].into_iter()).is_empty() {
            return Ok(());
        }
        for side in equation.spine().1.iter().skip(1) {
            for factor in &self.multipliers {
                self.describe(branch, &product(side, factor))?;
            }
        }
        Ok(())
    }

    /// Adds an equation that takes a product one step nearer to a sum of sorted monomials.
    pub(super) fn describe_product(&self, branch: &mut Branch, term: &Term) -> Result<()> {
        let all = factors(term);
        let (expanded, proof) = match all.iter().find(|factor| is_compound(factor)) {
            Some(factor) => {
                let (rest, proof) = self.pull(term, factor)?;
                match factor.spine().1 {
                    [x, y] => (
                        sum(&product(x, &rest), &product(y, &rest)),
                        self.lemma("distribute", &[term, x, y, &rest, &proof])?,
                    ),
                    [x] => (sum(&rest, &product(x, &rest)), proof),
                    _ => (product(factor, &rest), proof),
                }
            }
            None => {
                all.iter().try_for_each(|factor| self.describe(branch, factor))?;
                self.sorted(&mut branch.factors, term)?
            }
        };
        if !same(&expanded, term) {
            branch
                .pending
                .push(Typed { term: proof, ty: Equation::statement(&nat(), term, &expanded) });
        }
        Ok(())
    }

    /// The other factors of a product, and a proof that it is `factor` times those.
    fn pull(&self, term: &Term, factor: &Term) -> Result<(Term, Term)> {
        self.prover.elab.tick()?;
        let Some((left, right)) = as_product(term) else {
            return Err(crate::elab::Error::new("A product is expected here."));
        };
        if same(left, factor) {
            return Ok((right.clone(), Equation::reflexive(&nat(), term).proof));
        }
        if same(right, factor) {
            return Ok((left.clone(), self.lemma("mul_comm", &[left, right])?));
        }
        let is_left = factors(left).into_iter().any(|other| same(other, factor));
        let (lemma, inner, other) =
            if is_left { ("pull_left", left, right) } else { ("pull_right", right, left) };
        let (rest, proof) = self.pull(inner, factor)?;
        Ok((product(&rest, other), self.lemma(lemma, &[left, right, factor, &rest, &proof])?))
    }

    /// A monomial with its factors in the order in which they were first met, and its equation.
    fn sorted(&self, order: &mut Vec<Term>, term: &Term) -> Result<(Term, Term)> {
        let mut rank = |factor: &&Term| {
            order.iter().position(|known| same(known, factor)).unwrap_or_else(|| {
                order.push((*factor).clone());
                order.len() - 1
            })
        };
        let Some(least) =
            factors(term).into_iter().min_by_key(&mut rank).filter(|least| !least.is(term))
        else {
            return Ok((term.clone(), Equation::reflexive(&nat(), term).proof));
        };
        let (rest, pulled) = self.pull(term, least)?;
        let (tail, proof) = self.sorted(order, &rest)?;
        Ok((
            product(least, &tail),
            self.lemma("sort_rest", &[term, least, &rest, &tail, &pulled, &proof])?,
        ))
    }
}
