//! `constructor`, `split`, `left`, `right` and `exists`.

use crate::elab::{Error, Result};
use crate::kernel::{Constructor, Reference, Term};
use crate::syntax::ast::{Bindings, ConstructorChoice};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals};

impl Prover<'_> {
    /// Introduces until the goal is an inductive type, and gives the constructors to try.
    pub fn constructors_for(
        &mut self,
        goal: &Goal,
        choice: ConstructorChoice,
    ) -> Result<(Goal, Vec<Constructor>)> {
        let goal = self.intros_through_definitions(goal)?;
        let goal = self.open_facts(&goal, true)?;
        let Some(family) = self.elab.as_family(&goal.target)? else {
            return Err(Error::new("The goal is not an inductive type, so it has no constructor."));
        };
        let all: Vec<_> = family.inductive.constructors().collect();
        let (number, needed) = match choice {
            ConstructorChoice::Any => return Ok((goal, all)),
            ConstructorChoice::Numbered(number) => (number, None),
            ConstructorChoice::Split | ConstructorChoice::Exists => {
                (1, Some((1, "one constructor")))
            }
            ConstructorChoice::Left => (1, Some((2, "two constructors"))),
            ConstructorChoice::Right => (2, Some((2, "two constructors"))),
        };
        match (needed, all.get(number.wrapping_sub(1))) {
            (Some((count, wanted)), _) if count != all.len() => Err(Error::new(format!(
                "This needs a goal whose type has {wanted}, and this one has {}.",
                all.len()
            ))),
            (_, Some(constructor)) => Ok((goal, vec![constructor.clone()])),
            (_, None) => Err(Error::new(format!("The goal's type has no constructor {number}."))),
        }
    }

    /// Applies the first constructor after which `continuation` succeeds.
    pub fn constructor(
        &mut self,
        goal: &Goal,
        choice: ConstructorChoice,
        (bindings, evars): (&Bindings, bool),
        mut continuation: impl FnMut(&mut Self, Goals) -> Result<Goals>,
    ) -> Result<Goals> {
        let (goal, constructors) = self.constructors_for(goal, choice)?;
        let goal =
            self.restate(&goal, &goal.context, self.elab.fill(&self.elab.whnf(&goal.target)?));
        let mut reason = None;
        let checkers =
            if self.uses_theory() { vec![self.plain, self.full] } else { vec![self.plain] };
        for checker in checkers {
            for constructor in &constructors {
                let term = Term::from(Reference::Constructor(constructor.clone()));
                let mut applied = false;
                let outcome = self.catch(|prover| {
                    let goals = prover.with_checker(checker, |prover| {
                        prover.apply_term(&goal, term, bindings, evars)
                    })?;
                    applied = true;
                    continuation(prover, goals)
                })?;
                match outcome {
                    Err(error) if applied || constructors.len() == 1 => reason = Some(error),
                    Err(_) => {}
                    goals => return goals,
                }
            }
        }
        Err(reason.unwrap_or_else(|| Error::new("No constructor proves the goal.")))
    }

    /// Applies a constructor that takes no values.
    pub fn construct(&mut self, goal: &Goal, choice: ConstructorChoice) -> Result<Goals> {
        self.constructor(goal, choice, (&Bindings::None, false), |_, goals| Ok(goals))
    }
}
