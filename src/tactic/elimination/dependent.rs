//! `dependent destruction` and `dependent induction`: they keep what the indices say, and
//! substitute it.

use super::eliminate::Options;
use super::injection::Consequences;
use crate::elab::{Error, Result, Typed, as_local, has_var, same};
use crate::kernel::{Kind, Name, Strength, Term};
use crate::syntax::ast::{Expr, Ident, Location};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::engine::lemma::Lemma;
use crate::tactic::logic::equality::Equation;
use crate::tactic::terms::occurrences::occurs;

impl Prover<'_> {
    pub fn dependent_destruction(&mut self, goal: &Goal, subject: &Expr) -> Result<Goals> {
        let (goal, subject, conditions) = self.subject(goal, subject)?;
        let own = goal.as_hypothesis(&subject.term);
        let cases = if own.as_ref().is_some_and(|own| self.user_of(&goal, own).is_none()) {
            let cases = self.invert(&goal, &subject, None, false)?;
            self.for_each(cases, |prover, case| {
                let case = prover.clear_unused(case, own.as_slice());
                Ok(vec![prover.substitute_new_equations(&goal, &case)?])
            })?
        } else if let Some(case) = self.by_uniqueness(&goal, &subject)? {
            vec![case]
        } else {
            let options = Options { keep_indices: true, ..Options::default() };
            let cases = self.with_checker(self.full, |prover| {
                prover.eliminate_term(&goal, &subject, options)
            })?;
            self.for_each(cases, |prover, case| {
                prover.with_checker(prover.full, |prover| prover.solve_indices(&goal, case))
            })?
        };
        let cases = self
            .for_each(cases, |prover, case| Ok(vec![prover.pass_on_name(&goal, case, &subject)]))?;
        Ok([cases, conditions].concat())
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

    /// Induction with an equation for each index that is no variable.
    pub fn dependent_induction(&mut self, goal: &Goal, subject: &Expr) -> Result<Goals> {
        let (mut goal, subject, _) = self.subject(goal, subject)?;
        let Some(own) = goal.as_hypothesis(&subject.term) else {
            return Err(Error::new("`dependent induction` needs a hypothesis."));
        };
        let (before, indices) = (goal.clone(), self.elab.family_of(&subject.term)?.indices);
        let compound: Vec<_> = indices.iter().filter(|index| as_local(index).is_none()).collect();
        let only_own = Location {
            hypotheses: Some(vec![Ident::new(Default::default(), own.binder.name.clone())]),
            goal: self.user_of(&goal, &own).is_some(),
            occurrences: Vec::new(),
        };
        for index in &compound {
            let value = Typed { ty: self.elab.type_of(index)?, term: (*index).clone() };
            goal = self.remember_term(&goal, value, [None, None], Some(&only_own))?;
        }
        let own = goal.find(&own.binder.name).unwrap_or(own);
        let ty = self.statement(&own);
        let is_free = |local: &Hypothesis| {
            let term = Term::from(local);
            compound.iter().any(|index| occurs(&term, index))
                && !occurs(&term, &ty)
                && !self.is_section_variable(local)
        };
        let is_equation = |local: &Hypothesis| {
            before.find(&local.binder.name).is_none() && !occurs(&local.into(), &ty)
        };
        let moved = self.with_dependents(&goal, |local| is_free(local) || is_equation(local));
        let general = self.revert(&goal, &moved);
        let options = Options { inductive: true, ..Options::default() };
        let cases = self.eliminate_term(&general, &Typed { term: (&own).into(), ty }, options)?;
        self.for_each(cases, |prover, case| {
            let (mut next, mut equations) = (case.clone(), Vec::new());
            for old in &moved {
                let local;
                (next, local) = prover.intro(&next, Some(&old.binder.name))?;
                equations.extend(
                    before.find(&old.binder.name).is_none().then(|| local.binder.name.clone()),
                );
            }
            let solved = equations.iter().try_fold(vec![next], |goals, name| {
                prover.for_each(goals, |prover, goal| prover.solve_equation(goal, name))
            })?;
            prover.for_each(solved, |prover, goal| Ok(vec![prover.specialize_hypotheses(goal)?]))
        })
    }

    /// Closes the goal if the equation is absurd, and else substitutes what it says.
    fn solve_equation(&mut self, goal: &Goal, name: &Name) -> Result<Goals> {
        let Some(local) = goal.find(name) else { return Ok(vec![goal.clone()]) };
        let Some(equation) = self.hypothesis_equation(&local)? else {
            return Ok(vec![goal.clone()]);
        };
        let parts = match self.consequences(&goal.context, &equation, false)? {
            Consequences::Absurd(absurdity) => return self.explode(goal, absurdity),
            Consequences::Equations(parts) => parts,
        };
        let next = self.add_equations(goal, &parts)?;
        let start = self.clear_unused(&next, &[local]);
        let next = parts
            .iter()
            .try_fold(start.clone(), |next, _| Result::Ok(self.intro(&next, None)?.0))?;
        Ok(vec![self.substitute_new_equations(&start, &next)?])
    }

    /// Gives each induction hypothesis the values that make its first equation trivial.
    fn specialize_hypotheses(&mut self, goal: &Goal) -> Result<Goal> {
        let mut goal = goal.clone();
        for local in
            goal.context.locals().iter().filter(|local| local.binder.name.starts_with("IH"))
        {
            let specialized = self.attempt(|prover| {
                let mut lemma =
                    Lemma::from(Typed { term: local.into(), ty: prover.statement(local) });
                while matches!(lemma.conclusion.kind(), Kind::Pi(_, body) if has_var(body, 0)) {
                    prover.open_lemma(&goal.context, &mut lemma, 1);
                }
                prover.open_lemma(&goal.context, &mut lemma, 1);
                let premise = lemma.premises.last().map(|premise| prover.goal(premise.hole));
                let premise =
                    premise.filter(|premise| prover.as_known("eq", &premise.target).is_some());
                prover.reflexivity(&premise.ok_or_else(|| Error::new("There is no equation."))?)?;
                let proof = prover.elab.finish(&lemma.proof)?;
                prover.replace_hypothesis(&goal, local, &prover.elab.fill(&lemma.conclusion), proof)
            })?;
            goal = specialized.unwrap_or(goal);
        }
        Ok(goal)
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

    fn substitute_new_equations(&mut self, before: &Goal, goal: &Goal) -> Result<Goal> {
        let mut goal = goal.clone();
        for name in crate::tactic::engine::goal::names_of(&self.new_locals(before, &goal, None)) {
            if let Some(local) = goal.find(&name) {
                goal = self.substitute_if_variable(&goal, &local, None)?.unwrap_or(goal);
            }
        }
        Ok(goal)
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
