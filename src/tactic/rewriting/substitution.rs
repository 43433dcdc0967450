//! Trading a variable for the value that an equation gives it.

use crate::elab::{Error, Result, as_local, same};
use crate::kernel::{Term, builtins};
use crate::syntax::ast::Location;
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Hypothesis, arguments_for, contains, names_of};
use crate::tactic::logic::equality::Equation;

impl Prover<'_> {
    /// Whether a variable can be traded for a value, which must not depend on it.
    pub fn can_substitute(&self, goal: &Goal, variable: &Hypothesis, value: &Term) -> bool {
        variable.value.is_none()
            && goal.as_hypothesis(&variable.into()).is_some()
            && !self
                .elab
                .mentions(value, &self.with_dependents(goal, |local| local.id() == variable.id()))
    }

    /// Eliminates the variable on the left of an equation, or on its right if `reversed`.
    pub fn substitute(&mut self, goal: &Goal, local: &Hypothesis, reversed: bool) -> Result<Goal> {
        let unusable =
            || Error::new(format!("{} does not give a variable a value.", local.binder.name));
        let equation = self.hypothesis_equation(local)?.ok_or_else(unusable)?;
        let (from, to) = equation.oriented(reversed);
        let variable = as_local(from).ok_or_else(unusable)?;
        let removed = self.with_dependents(goal, |other| other.id() == variable.id());
        let is_used = self.user_of(goal, local).is_some();
        let keeps_equation = is_used && local.binder.restricted;
        let mut moved = removed.clone();
        moved.retain(|other| {
            other.id() != variable.id() && (keeps_equation || other.id() != local.id())
        });
        let motive = self.elab.pi(&moved, &goal.target);
        let context = goal.context_without(&removed);
        if local.binder.restricted
            && !self.check_abstraction(&context, std::slice::from_ref(variable), &motive)?
        {
            return Err(self.ill_typed_abstraction(from));
        }
        let both = [variable.clone(), local.clone()];
        let values = [to.clone(), Equation::reflexive(&equation.ty, to).proof];
        let next = self.new_goal(&context, self.elab.replace(&motive, &both, &values));
        let proof = match is_used && !keeps_equation {
            true => {
                self.transport_with_proof(&equation, reversed, (&both, &motive), next.proof())?
            }
            false => self.transport(&equation, variable, &motive, next.proof(), reversed)?,
        };
        self.solve(goal, proof.app(arguments_for(&moved)));
        let (next, _) = self.intro_named(&next, &names_of(&moved))?;
        Ok(self.arrange_as(&next, &goal.names(), 0))
    }

    /// Uses an equation to eliminate one of its sides, if that is a variable among `wanted`.
    pub fn substitute_if_variable(
        &mut self,
        goal: &Goal,
        local: &Hypothesis,
        wanted: Option<&[Hypothesis]>,
    ) -> Result<Option<Goal>> {
        if crate::elab::arguments_of(&self.statement(local), &builtins().eq).is_none() {
            return Ok(None);
        }
        let Some(equation) = self.hypothesis_equation(local)? else {
            return Ok(None);
        };
        for reversed in [false, true] {
            let (from, to) = equation.oriented(reversed);
            let is_wanted = |variable: &Hypothesis| {
                wanted.map_or(!self.is_section_variable(variable), |wanted| {
                    contains(wanted, variable)
                })
            };
            if !same(from, to)
                && as_local(from).is_some_and(|variable| {
                    is_wanted(variable) && self.can_substitute(goal, variable, to)
                })
            {
                return self.attempt(|prover| prover.substitute(goal, local, reversed));
            }
        }
        Ok(None)
    }

    pub fn subst_all(&mut self, goal: &Goal) -> Result<Goal> {
        let mut goal = goal.clone();
        for name in goal.names() {
            if let Some(local) = goal.find(&name) {
                goal = self.substitute_if_variable(&goal, &local, None)?.unwrap_or(goal);
            }
        }
        Ok(goal)
    }

    pub fn subst(&mut self, goal: &Goal, variable: &Hypothesis) -> Result<Goal> {
        if variable.value.is_some() {
            let everywhere = Location { hypotheses: None, ..Location::default() };
            let unfolded = self.convert_at(goal, &everywhere, |prover, _, term| {
                crate::tactic::logic::reduction::unfold(&prover.elab, &variable.into(), &[], term)
            })?;
            return Ok(self.clear_unused(&unfolded, std::slice::from_ref(variable)));
        }
        for local in goal.context.locals() {
            if let Some(next) =
                self.substitute_if_variable(goal, &local, Some(std::slice::from_ref(variable)))?
            {
                return Ok(next);
            }
        }
        Err(Error::new(format!("No hypothesis gives {} a value.", variable.binder.name)))
    }
}
