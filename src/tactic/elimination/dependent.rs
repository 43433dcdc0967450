//! `dependent destruction` and `dependent induction`: they keep what the indices say, and
//! substitute it.

use super::eliminate::Options;
use super::injection::Consequences;
use crate::elab::{Error, Result, Typed, find_subterm, same};
use crate::kernel::{Kind, Strength, Term};
use crate::syntax::ast::Expr;
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::logic::equality::Equation;

impl Prover<'_> {
    /// Coq's way needs an axiom where the goal mentions the subject, so there it is the second choice.
    pub fn dependent_destruction(
        &mut self,
        goal: &Goal,
        subject: &Expr,
        general: &[Hypothesis],
    ) -> Result<Goals> {
        let (goal, subject, conditions) = self.subject(goal, subject)?;
        let own = goal.as_hypothesis(&subject.term);
        let as_coq = |prover: &mut Self| match &own {
            Some(own) => prover
                .attempt(|prover| prover.eliminate_by_equations(&goal, own, false, Some(general))),
            None => Ok(None),
        };
        let is_unused = own.as_ref().is_some_and(|own| self.user_of(&goal, own).is_none());
        // A restricted equation between other data would make the goals of some cases ill typed.
        let family = self.elab.family_of(&subject.term)?;
        let is_foreign = !self.uses_theory()
            && self.as_known("eq", &subject.ty).is_none()
            && self.theory_indices(&family)?.len() < family.indices.len()
            && find_subterm(&goal.target, &mut |part| match part.kind() {
                Kind::Match(case) if same(&case.scrutinee, &subject.term) => Some(true),
                _ => None,
            });
        let is_first = is_unused || is_foreign || self.packs_indices || !general.is_empty();
        let cases = match if is_first { as_coq(self)? } else { None } {
            Some(cases) => cases,
            None => match self.catch(|prover| prover.destruct_with_theory(&goal, &subject))? {
                Ok(cases) => cases,
                Err(error) => as_coq(self)?.ok_or(error)?,
            },
        };
        Ok([cases, conditions].concat())
    }

    fn destruct_with_theory(&mut self, goal: &Goal, subject: &Typed) -> Result<Goals> {
        let cases = if let Some(case) = self.by_uniqueness(goal, subject)? {
            vec![case]
        } else {
            let options = Options { keep_indices: true, ..Options::default() };
            let cases = self
                .with_checker(self.full, |prover| prover.eliminate_term(goal, subject, options))?;
            self.for_each(cases, |prover, case| {
                prover.with_checker(prover.full, |prover| prover.solve_indices(goal, case))
            })?
        };
        self.for_each(cases, |prover, case| Ok(vec![prover.pass_on_name(goal, case, subject)]))
    }

    /// Replaces a proof of `x = x` between functions or types, for which there is no restricted
    /// equation, by `eq_refl`. As in Coq, this rests on the axiom of `Eqdep`.
    fn by_uniqueness(&mut self, goal: &Goal, subject: &Typed) -> Result<Option<Goal>> {
        let Some([ty, left, right]) = self.elab.as_equation(&subject.ty)? else { return Ok(None) };
        if self.elab.is_first_order(&ty)? || !same(&left, &right) {
            return Ok(None);
        }
        let proof = self.known("Eqdep.UIP_refl", &[&ty, &left, &subject.term])?;
        let next = self.add_premise(goal, &self.elab.type_of(&proof)?, proof);
        let (next, equation) = self.intro(&next, None)?;
        let failure = self.ill_typed_abstraction(&subject.term);
        self.substitute_if_variable(&next, &equation, None)?.ok_or(failure).map(Some)
    }

    pub fn dependent_induction(
        &mut self,
        goal: &Goal,
        subject: &Expr,
        general: Option<&[Hypothesis]>,
    ) -> Result<Goals> {
        let (goal, subject, _) = self.subject(goal, subject)?;
        let Some(own) = goal.as_hypothesis(&subject.term) else {
            return Err(Error::new("`dependent induction` needs a hypothesis."));
        };
        self.eliminate_by_equations(&goal, &own, true, general)
    }

    fn new_locals(&self, before: &Goal, goal: &Goal, subject: Option<&Term>) -> Vec<Hypothesis> {
        let mut locals = goal.context.locals();
        locals.retain(|local| {
            before
                .find(&local.binder.name)
                .is_none_or(|old| subject.is_some_and(|s| same(s, &(&old).into())))
        });
        locals
    }

    /// Trades each new variable that the equations on indices determine for its value, and
    /// closes the case if they are absurd.
    fn solve_indices(&mut self, before: &Goal, goal: &Goal) -> Result<Goals> {
        let mut goal = goal.clone();
        for name in crate::tactic::engine::goal::names_of(&self.new_locals(before, &goal, None)) {
            let Some(local) = goal.find(&name).filter(|local| local.binder.restricted) else {
                continue;
            };
            let Some(equation) = self.hypothesis_equation(&local)? else { continue };
            let parts = match self.consequences(&goal.context, &equation, true)? {
                Consequences::Equations(parts) => parts,
                Consequences::Absurd(absurdity) => return self.explode(&goal, absurdity),
            };
            for part in parts {
                let solved = self.attempt(|prover| {
                    let proof = Equation::reflexive(&part.ty, &part.left).proof;
                    let next = prover.add_premise(&goal, &part.proposition(), proof);
                    let (next, given) = prover.intro(&next, None)?;
                    let solved = prover.substitute_if_variable(&next, &given, None)?;
                    solved.ok_or_else(|| Error::new("The equation determines no variable."))
                })?;
                goal = solved.unwrap_or(goal);
            }
            if let Some(local) = goal.find(&name)
                && let Some(Equation { left, right, .. }) = self.hypothesis_equation(&local)?
                && self.elab.convertible(&Default::default(), &left, &right, Strength::Theory)?
            {
                goal = self.clear_unused(&goal, &[local]);
            }
        }
        Ok(vec![goal])
    }

    /// Gives the subject's name to its only recursive field.
    fn pass_on_name(&mut self, before: &Goal, goal: &Goal, subject: &Typed) -> Goal {
        let mut fields = self.new_locals(before, goal, Some(&subject.term));
        fields.retain(|field| same(field.binder.ty.spine().0, subject.ty.spine().0));
        match (before.as_hypothesis(&subject.term), &fields[..]) {
            (Some(own), [field]) if goal.find(&own.binder.name).is_none() => {
                let mut binder = field.binder.clone();
                binder.name = own.binder.name.clone();
                self.redeclare(goal, field, binder, None)
            }
            _ => goal.clone(),
        }
    }
}
