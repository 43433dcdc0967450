//! Rewriting where the goal mentions the equation's own proof, or the halves of a dependent pair.

use super::rewrite::Place;
use crate::elab::{Error, Result, terms_of, variable};
use crate::kernel::{Kind, Match, Term};
use crate::syntax::ast::Expr;
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Hypothesis, arrow};
use crate::tactic::engine::lemma::Lemma;
use crate::tactic::logic::equality::Equation;
use crate::tactic::terms::normalize::beta_iota;
use crate::tactic::terms::occurrences::{Replacement, occurs};

impl Prover<'_> {
    /// Proves `motive` of one side and of the equation, from a proof of it for the other side and
    /// `eq_refl`. The first side is the left one, unless `reversed`.
    pub fn transport_with_proof(
        &self,
        equation: &Equation,
        reversed: bool,
        (variables, motive): (&[Hypothesis; 2], &Term),
        proof: Term,
    ) -> Result<Term> {
        let Equation { ty, left, .. } = equation;
        let inductive = self.elab.family_of(&equation.proof)?.inductive;
        let function = self.elab.lambda(variables, motive);
        let on_equation = |motive, branch| {
            let (scrutinee, branches) = (equation.proof.clone(), vec![branch]);
            Term::new(Kind::Match(Box::new(Match { inductive, scrutinee, motive, branches })))
        };
        if reversed {
            return Ok(on_equation(function, proof));
        }
        // A match varies the right side only, so it is made to hold of every motive.
        let sort = Term::from(self.elab.sort_of(motive)?);
        let any_motive = |right: &Term| {
            let side = variable("z", ty.clone());
            let link = Equation::statement(ty, &(&side).into(), right);
            let motive = variable("P", self.elab.pi(&[side], &arrow(&link, &sort)));
            let base =
                Term::from(&motive).app([right.clone(), Equation::reflexive(ty, right).proof]);
            [motive, variable("base", base)]
        };
        let right = variable("r", ty.clone());
        let link = variable("e", Equation::statement(ty, left, &(&right).into()));
        let (general, own) = (any_motive(&(&right).into()), any_motive(left));
        let claim = Term::from(&general[0]).app([left.clone(), (&link).into()]);
        let motive = self.elab.lambda(&[right, link], &self.elab.pi(&general, &claim));
        Ok(on_equation(motive, self.elab.lambda(&own, &(&own[1]).into())).app([function, proof]))
    }

    /// Rewrites `found`, and puts `eq_refl` for the equation's proof, if that occurs and the result
    /// is well typed.
    pub fn rewrite_with_proof(
        &mut self,
        goal: &Goal,
        place: Place,
        (equation, found): (&Equation, &Term),
        reversed: bool,
    ) -> Result<Option<Goal>> {
        let subject = self.elab.fill(place.map_or(&goal.target, |local| &local.binder.ty));
        let Equation { ty, left, right, proof, .. } = equation;
        if equation.is_iff || !occurs(proof, &subject) {
            return Ok(None);
        }
        let side = variable("z", ty.clone());
        let link = match reversed {
            true => Equation::statement(ty, left, &(&side).into()),
            false => Equation::statement(ty, &(&side).into(), right),
        };
        let variables = [side, variable("e", link)];
        let motive = self.abstract_both(goal, &subject, [found, proof], &variables)?;
        if !self.check_abstraction(&goal.context, &variables, &motive)? {
            return Ok(None);
        }
        let to = equation.oriented(reversed).1;
        let values = [to.clone(), Equation::reflexive(ty, to).proof];
        let result = beta_iota(&self.elab, &self.elab.replace(&motive, &variables, &values))?;
        match place {
            None => self.reduce_to(goal, result, |prover, proof| {
                prover.transport_with_proof(equation, reversed, (&variables, &motive), proof)
            }),
            Some(local) => {
                let given = [variable("given", result.clone())];
                let identity = self.elab.lambda(&given, &(&given[0]).into());
                let motive = (&variables, &arrow(&motive, &result));
                let carry = self.transport_with_proof(equation, reversed, motive, identity)?;
                self.replace_hypothesis(goal, local, &result, carry.app([local.into()]))
            }
        }
        .map(Some)
    }

    /// The second term may contain the first.
    fn abstract_both(
        &self,
        goal: &Goal,
        subject: &Term,
        terms: [&Term; 2],
        variables: &[Hypothesis; 2],
    ) -> Result<Term> {
        terms.into_iter().zip(terms_of(variables)).try_rfold(
            subject.clone(),
            |body, (term, variable)| {
                Replacement::new(&goal.context, term, &variable).apply(&self.elab, &body, false)
            },
        )
    }

    /// Rewrites a term and its type at once, by a `JMeq` between terms of different types.
    pub fn rewrite_heterogeneous(
        &mut self,
        goal: &Goal,
        place: Place,
        lemma: &Lemma,
        reversed: bool,
    ) -> Result<Option<Goal>> {
        let statement = self.elab.fill(&lemma.conclusion);
        let Some([a, x, b, y]) =
            self.as_known("JMeq", &statement).filter(|_| !statement.has_meta())
        else {
            return Ok(None);
        };
        let (from, to) = if reversed { ([b, y], [a, x]) } else { ([a, x], [b, y]) };
        let subject = self.elab.fill(place.map_or(&goal.target, |local| &local.binder.ty));
        let ty = variable("T", crate::kernel::Sort::fresh_type().into());
        let both = [ty.clone(), variable("z", (&ty).into())];
        let body = self.abstract_both(goal, &subject, from, &both)?;
        if !self.elab.mentions(&body, &both[1..])
            || !self.check_abstraction(&goal.context, &both, &body)?
        {
            return Ok(None);
        }
        let result = self.elab.replace(&body, &both, &to.map(Term::clone));
        // The match takes its branch to the right side of the relation.
        let scrutinee = match reversed == place.is_none() {
            true => self.elab.fill(&lemma.proof),
            false => self.known("JMeq_sym", &[a, b, x, y, &self.elab.fill(&lemma.proof)])?,
        };
        let family = self.elab.family_of(&scrutinee)?;
        let link = variable("_", family.at(&terms_of(&both)));
        let motive = self.elab.lambda(&[&both[..], &[link]].concat(), &body);
        let carry = |proof| {
            Term::new(Kind::Match(Box::new(Match {
                inductive: family.inductive,
                scrutinee,
                motive,
                branches: vec![proof],
            })))
        };
        match place {
            None => self.reduce_to(goal, result, |_, proof| Ok(carry(proof))),
            Some(local) => self.replace_hypothesis(goal, local, &result, carry(local.into())),
        }
        .map(Some)
    }

    /// `dependent rewrite`: replaces both halves of one `existT` by those of the other.
    pub fn rewrite_pair(
        &mut self,
        goal: &Goal,
        place: Place,
        lemma: &Expr,
        reversed: bool,
    ) -> Result<Goal> {
        let lemma = self.infer_complete(goal, lemma)?;
        let unusable = || Error::new("`dependent rewrite` needs an equation between two `existT`.");
        let equation = self.as_equation(&lemma)?.ok_or_else(unusable)?;
        let (from, to) = equation.oriented(reversed);
        let (Some([ty, family, index, value]), Some([_, _, new @ ..])) =
            (self.as_known("existT", from), self.as_known("existT", to))
        else {
            return Err(unusable());
        };
        let subject = self.elab.fill(place.map_or(&goal.target, |local| &local.binder.ty));
        let first = variable("x", ty.clone());
        let halves = [first.clone(), variable("y", family.clone().app([(&first).into()]))];
        let body = self.abstract_both(goal, &subject, [index, value], &halves)?;
        if !self.check_abstraction(&goal.context, &halves, &body)? {
            return Err(self.ill_typed_abstraction(index));
        }
        let pair = variable("pair", equation.ty.clone());
        let half = |name| self.known(name, &[ty, family, &(&pair).into()]);
        let motive = self.elab.replace(&body, &halves, &[half("projT1")?, half("projT2")?]);
        let result = self.elab.replace(&body, &halves, new);
        match place {
            None => self.reduce_to(goal, result, |prover, proof| {
                prover.transport(&equation, &pair, &motive, proof, reversed)
            }),
            Some(local) => {
                let proof = self.transport(&equation, &pair, &motive, local.into(), !reversed)?;
                self.replace_hypothesis(goal, local, &result, proof)
            }
        }
    }
}
