//! The propositions that `lia` reads, and how it takes them apart.

use super::Lia;
use crate::elab::{Result, Typed, arguments_of};
use crate::kernel::{Kind, Term, builtins};

/// The outermost connective of a proposition.
pub enum Formula {
    Equal(Term, Term),
    /// `<=`
    Below(Term, Term),
    True,
    False,
    And(Term, Term),
    Or(Term, Term),
    Implies(Term, Term),
    Other,
}

impl Lia<'_, '_> {
    pub(super) fn formula(&self, statement: &Term) -> Result<Formula> {
        let elab = &self.prover.elab;
        let statement = elab.whnf_core(statement)?;
        let is = |name: &str| self.prover.as_known(name, &statement).is_some();
        Ok(match (statement.kind(), statement.spine().1) {
            (Kind::Pi(binder, body), _) if body.loose() == 0 && !binder.restricted => {
                Formula::Implies(binder.ty.clone(), body.clone())
            }
            (_, [ty, a, b])
                if is("eq") && arguments_of(&elab.whnf(ty)?, &builtins().nat).is_some() =>
            {
                Formula::Equal(a.clone(), b.clone())
            }
            (_, [a, b]) if is("le") => Formula::Below(a.clone(), b.clone()),
            (_, [a, b]) if is("and") => Formula::And(a.clone(), b.clone()),
            (_, [a, b]) if is("or") => Formula::Or(a.clone(), b.clone()),
            (_, []) if is("True") => Formula::True,
            (_, []) if is("False") => Formula::False,
            (_, [_, ..]) if ["not", "iff", "lt", "gt", "ge"].into_iter().any(is) => {
                match elab.unfold_head(&statement)? {
                    Some(unfolded) => self.formula(&unfolded)?,
                    None => Formula::Other,
                }
            }
            _ => Formula::Other,
        })
    }

    /// A proof of `statement \/ ~ statement`, if the statement is arithmetic throughout.
    pub(super) fn decision(&self, statement: &Term) -> Result<Option<Term>> {
        let (lemma, a, b) = match self.formula(statement)? {
            Formula::Equal(a, b) => return self.lemma("decide_eq", &[&a, &b]).map(Some),
            Formula::Below(a, b) => return self.lemma("decide_le", &[&a, &b]).map(Some),
            Formula::True => return self.lemma("decide_true", &[]).map(Some),
            Formula::False => return self.lemma("decide_false", &[]).map(Some),
            Formula::Other => return Ok(None),
            Formula::And(a, b) => ("decide_and", a, b),
            Formula::Or(a, b) => ("decide_or", a, b),
            Formula::Implies(a, b) => ("decide_implies", a, b),
        };
        let (Some(first), Some(second)) = (self.decision(&a)?, self.decision(&b)?) else {
            return Ok(None);
        };
        self.lemma(lemma, &[&a, &b, &first, &second]).map(Some)
    }

    /// What a conjunction, an implication or a negation says, in facts that are nearer to atoms.
    pub(super) fn simpler(&self, proof: &Term, formula: Formula) -> Result<Vec<Typed>> {
        let proofs = match formula {
            Formula::And(a, b) => vec![
                self.prover.known("proj2", &[&a, &b, proof])?,
                self.prover.known("proj1", &[&a, &b, proof])?,
            ],
            Formula::Implies(denied, conclusion)
                if matches!(self.formula(&conclusion)?, Formula::False) =>
            {
                self.negation(proof, &denied)?.into_iter().collect()
            }
            Formula::Implies(a, b) if self.decision(&b)?.is_some() => {
                self.with_decision("implies_cases", [&a, &b], proof)?.into_iter().collect()
            }
            _ => Vec::new(),
        };
        proofs.into_iter().map(|proof| self.fact(proof)).collect()
    }

    fn negation(&self, proof: &Term, denied: &Term) -> Result<Option<Term>> {
        match self.formula(denied)? {
            Formula::Equal(a, b) => self.lemma("not_eq", &[&a, &b, proof]).map(Some),
            Formula::Below(a, b) => self.lemma("not_le", &[&a, &b, proof]).map(Some),
            Formula::True => Ok(Some(proof.clone().app([self.prover.elab.known("I")?]))),
            Formula::And(a, b) => self.with_decision("not_and", [&a, &b], proof),
            Formula::Or(a, b) => self.lemma("not_or", &[&a, &b, proof]).map(Some),
            Formula::Implies(a, b) => self.with_decision("not_implies", [&a, &b], proof),
            Formula::False | Formula::Other => Ok(None),
        }
    }

    /// Applies a lemma about `a` and `b` that needs `a` to be decidable.
    fn with_decision(&self, lemma: &str, [a, b]: [&Term; 2], proof: &Term) -> Result<Option<Term>> {
        self.decision(a)?.map(|decision| self.lemma(lemma, &[a, b, &decision, proof])).transpose()
    }
}
