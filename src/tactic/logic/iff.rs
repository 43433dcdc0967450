//! Carrying a proof along an equivalence, through connectives and quantifiers.

use super::equality::Equation;
use crate::elab::{Error, Family, Result, same, variable};
use crate::kernel::{Kind, Match, Term};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Hypothesis, arrow};

/// An equivalence, and the variable that marks where it applies.
pub struct Equivalence<'e> {
    pub prover: &'e Prover<'e>,
    pub equation: &'e Equation,
    pub marker: &'e Hypothesis,
}

impl Equivalence<'_> {
    /// From a proof of `motive` at the left side to one at the right side, or backwards.
    pub fn carry(&self, motive: &Term, proof: Term, forward: bool) -> Result<Term> {
        let elab = &self.prover.elab;
        if !elab.mentions(motive, std::slice::from_ref(self.marker)) {
            return Ok(proof);
        }
        let motive = elab.whnf(motive)?;
        if same(&motive, &self.marker.into()) {
            let Equation { left, right, proof: both, .. } = self.equation;
            let projection = if forward { "proj1" } else { "proj2" };
            return self
                .prover
                .known(projection, &[&arrow(left, right), &arrow(right, left), both, &proof]);
        }
        if let Kind::Pi(binder, body) = motive.kind() {
            let premise = variable(binder.name.clone(), self.at(&binder.ty, forward));
            let argument = self.carry(&binder.ty, (&premise).into(), !forward)?;
            let body = body.instantiate(std::slice::from_ref(&argument));
            return Ok(elab.lambda(&[premise], &self.carry(&body, proof.app([argument]), forward)?));
        }
        let is_connective =
            ["and", "or", "ex"].iter().any(|name| self.prover.as_known(name, &motive).is_some());
        match elab.as_family(&motive)? {
            Some(family) if is_connective => self.carry_by_cases(&family, proof, forward),
            _ => {
                let error = Error::new(
                    "An equivalence rewrites only under connectives and quantifiers, not in ",
                );
                Err(error.term(&self.at(&motive, !forward)).text("."))
            }
        }
    }

    fn carry_by_cases(&self, family: &Family, proof: Term, forward: bool) -> Result<Term> {
        let elab = &self.prover.elab;
        let side = |right: bool| Family {
            params: family.params.iter().map(|param| self.at(param, right)).collect(),
            ..family.clone()
        };
        let (source, result) = (side(!forward), side(forward));
        let mut branches = Vec::new();
        for constructor in family.inductive.constructors() {
            let (marked, fields) = (
                elab.open_case(family, &constructor)?.fields,
                elab.open_case(&source, &constructor)?.fields,
            );
            let mut carried = Vec::new();
            for (position, field) in fields.iter().enumerate() {
                let motive =
                    elab.replace(&marked[position].binder.ty, &marked[..position], &carried);
                carried.push(self.carry(&motive, field.into(), forward)?);
            }
            branches.push(elab.lambda(&fields, &result.construct(&constructor, &carried)));
        }
        let motive = elab.lambda(&elab.motive_variables(&source)?, &result.at(&[]));
        Ok(Term::new(Kind::Match(Box::new(Match {
            inductive: family.inductive.clone(),
            scrutinee: proof,
            motive,
            branches,
        }))))
    }

    fn at(&self, motive: &Term, right: bool) -> Term {
        let side = if right { &self.equation.right } else { &self.equation.left };
        self.prover.elab.replace(
            motive,
            std::slice::from_ref(self.marker),
            std::slice::from_ref(side),
        )
    }
}
