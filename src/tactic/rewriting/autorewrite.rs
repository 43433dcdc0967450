//! `autorewrite`

use super::rewrite::Usage;
use crate::elab::{Result, Typed};
use crate::kernel::Name;
use crate::names::Hint;
use crate::syntax::ast::{Ident, Location, Tactic};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, names_of};
use crate::tactic::engine::repetition::Watch;

impl Prover<'_> {
    /// Uses each rule for as long as it applies, and all of them again while that changes the goal.
    pub fn autorewrite(
        &mut self,
        goal: &Goal,
        databases: &[Ident],
        location: &Location,
        after_step: Option<&Tactic>,
    ) -> Result<Goals> {
        let mut rules = Vec::new();
        for database in databases {
            rules.extend(
                self.database(database)?.iter().filter(|it| matches!(***it, Hint::Rewrite { .. })),
            );
        }
        let (mut goal, mut conditions) = (goal.clone(), Vec::new());
        let names = names_of(&self.located(&goal, location)?);
        for name in names.iter().map(Some).chain(location.goal.then_some(None)) {
            let (mut before, mut watch) = (None, Watch::default());
            while before.replace(goal.id) != Some(goal.id) {
                for rule in &rules {
                    while let Some((mut main, new)) =
                        self.attempt(|prover| prover.use_rule(&goal, name, rule, after_step))?
                    {
                        self.watch(&mut watch, &goal)?;
                        conditions.splice(0..0, new);
                        if main.is_empty() {
                            return Ok(conditions);
                        }
                        goal = main.remove(0);
                        conditions.splice(0..0, main);
                    }
                }
            }
        }
        conditions.insert(0, goal);
        Ok(conditions)
    }

    /// What is left of the goal, and of the side conditions.
    fn use_rule(
        &mut self,
        goal: &Goal,
        hypothesis: Option<&Name>,
        rule: &Hint,
        after_step: Option<&Tactic>,
    ) -> Result<(Goals, Goals)> {
        let Hint::Rewrite { reversed, lemma, using } = rule else {
            return Err(crate::elab::Error::new("This hint is no equation."));
        };
        self.charge(goal)?;
        let (first, place) =
            (self.elab.metas.next_id(), hypothesis.and_then(|name| goal.find(name)));
        let lemma =
            self.open_equation(goal, Typed { ty: self.elab.type_of(lemma)?, term: lemma.clone() })?;
        let usage = Usage { reversed: *reversed, ..Usage::default() };
        let (next, mut conditions) =
            self.rewrite_lemma(goal, place.as_ref(), &lemma, first, usage)?;
        if let Some(tactic) = using {
            conditions = self.for_each(conditions, |prover, goal| {
                prover.run_foreign(tactic, Default::default(), goal)
            })?;
        }
        let main = match after_step {
            Some(tactic) => self.run(tactic, &next)?,
            None => vec![next],
        };
        Ok((main, conditions))
    }
}
