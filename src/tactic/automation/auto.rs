//! Proof search with hints: `trivial`, `auto` and `eauto`.

use super::hints::{Action, Rule, Search, let_unfold};
use crate::elab::{Error, Result, same};
use crate::kernel::{Kind, MetaId, Term};
use crate::names::Hint;
use crate::syntax::ast::{AutoKind, Bindings, Expr, Ident, Location, WithBindings};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals};
use crate::tactic::engine::lemma::Lemma;
use crate::tactic::logic::reduction::unfold;
use crate::tactic::terms::pattern::{Matcher, Precision, is_flexible};

const DEFAULT_DEPTH: usize = 5;

impl Prover<'_> {
    pub fn auto(
        &mut self,
        goal: &Goal,
        kind: AutoKind,
        depth: Option<usize>,
        using: &[Expr],
        databases: &[Ident],
    ) -> Result<Goals> {
        let evars = kind == AutoKind::Eauto;
        let mut rules = Vec::new();
        for expr in using {
            let lemma = self.infer_lemma(
                goal,
                &WithBindings { term: expr.clone(), bindings: Bindings::None },
            )?;
            self.add_using(&mut rules, lemma, evars)?;
        }
        let_unfold(&mut rules, evars);
        let mut search = Search { rules: self.database_rules(databases, evars)?, evars };
        if !rules.is_empty() {
            rules.extend(search.rules.iter().cloned());
            rules.sort_by_key(|rule| rule.cost);
            search.rules = rules.into();
        }
        let depth = depth.unwrap_or(DEFAULT_DEPTH);
        let solved = self.attempt(|prover| {
            prover.plain_first(|prover| {
                let found = match kind {
                    AutoKind::Trivial => prover.search(&search, goal, None)?,
                    AutoKind::Auto => prover.search(&search, goal, Some(depth))?,
                    AutoKind::Eauto => prover.search_together(&search, &[goal.id], depth)?,
                };
                if found { Ok(()) } else { Err(Error::new("The search found no proof.")) }
            })
        })?;
        Ok(if solved.is_some() { Vec::new() } else { vec![goal.clone()] })
    }

    pub fn autounfold(
        &mut self,
        goal: &Goal,
        databases: &[Ident],
        location: &Location,
    ) -> Result<Goal> {
        let hints = self.hints(databases)?;
        self.convert_at(goal, location, |prover, _, term| {
            let (mut term, mut before) = (term.clone(), None);
            while before.replace(term.clone()).is_none_or(|old| !same(&old, &term)) {
                for hint in &hints {
                    if let Hint::Unfold(reference) = &***hint {
                        term = unfold(&prover.elab, &reference.clone().into(), &[], &term)?;
                    }
                }
            }
            Ok(term)
        })
    }

    /// Solves a goal with at most `depth` rules on any path; with no depth, as `trivial` does.
    fn search(&mut self, search: &Search, goal: &Goal, depth: Option<usize>) -> Result<bool> {
        self.charge(goal)?;
        if depth == Some(0) {
            return Ok(false);
        }
        let goal = &self.goal(goal.id);
        if let Some(local) = self.find_assumption(goal, &goal.target, false)? {
            self.solve(goal, (&local).into());
            return Ok(true);
        }
        if matches!(goal.target.kind(), Kind::Pi(..) | Kind::Let(..)) {
            return self.succeeds(|prover| {
                let (next, _) = prover.intro(goal, Some(&"H".into()))?;
                prover.search(search, &next, depth)
            });
        }
        for rule in
            self.rules_for(search, goal)?.iter().filter(|rule| depth.is_some() || rule.cost == 0)
        {
            let solved = self.succeeds(|prover| {
                let Some(goals) = prover.try_rule(search, rule, goal)? else {
                    return Ok(false);
                };
                for premise in &goals {
                    if !prover.search(search, premise, depth.map(|depth| depth - 1))? {
                        return Ok(false);
                    }
                }
                Ok(true)
            })?;
            if solved {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Solves goals that share holes, so that a later one can undo the choice made for an earlier.
    fn search_together(&mut self, search: &Search, goals: &[MetaId], depth: usize) -> Result<bool> {
        let Some(position) = goals.iter().position(|goal| !self.elab.metas.is_solved(*goal)) else {
            return Ok(true);
        };
        let (goal, later) = (&self.goal(goals[position]), &goals[position + 1..]);
        self.charge(goal)?;
        if !goal.target.has_meta() && self.find_assumption(goal, &goal.target, false)?.is_some() {
            self.assumption(goal, false)?;
            return self.search_together(search, later, depth);
        }
        let go_on = |prover: &mut Self, new: &[Goal], depth| {
            let goals: Vec<_> =
                new.iter().map(|goal| goal.id).chain(later.iter().copied()).collect();
            prover.search_together(search, &goals, depth)
        };
        for local in goal.context.locals().iter().rev() {
            let is_open = goal.target.has_meta() || self.statement(local).has_meta();
            if is_open
                && self.succeeds(|prover| {
                    Ok(prover.is_proof_of(goal, &prover.statement(local))? && {
                        prover.solve(goal, local.into());
                        go_on(prover, &[], depth)?
                    })
                })?
            {
                return Ok(true);
            }
        }
        if matches!(goal.target.kind(), Kind::Pi(..) | Kind::Let(..)) {
            return self.succeeds(|prover| {
                let (next, _) = prover.intro(goal, Some(&"H".into()))?;
                go_on(prover, &[next], depth)
            });
        }
        for rule in self.rules_for(search, goal)?.iter().filter(|_| depth > 0) {
            let solved = self.succeeds(|prover| match prover.try_rule(search, rule, goal)? {
                Some(new) => go_on(prover, &new, depth - usize::from(!new.is_empty())),
                None => Ok(false),
            })?;
            if solved {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// As in Coq, the search finds an unknown predicate only as the head of an application.
    fn is_proof_of(&mut self, goal: &Goal, statement: &Term) -> Result<bool> {
        if is_flexible(&goal.target) && !goal.target.spine().1.is_empty() && !self.uses_theory() {
            let matcher = Matcher { precision: Precision::ClosedParts, solves_evars: true };
            return self.matches(&goal.context, matcher, &goal.target, statement);
        }
        self.elab.unify_types(&goal.context, statement, &goal.target)
    }

    /// The goals that a rule leaves, if it applies.
    fn try_rule(&mut self, search: &Search, rule: &Rule, goal: &Goal) -> Result<Option<Goals>> {
        match &rule.action {
            Action::Apply { lemma, immediate, unfolds } => {
                let (first, mut lemma) = (self.elab.metas.next_id(), Lemma::from(lemma.clone()));
                self.open_lemma(&goal.context, &mut lemma, usize::MAX);
                let precision =
                    if self.uses_theory() { Precision::Indices } else { Precision::ClosedParts };
                let (context, matcher) = (&goal.context, Matcher { precision, solves_evars: true });
                let fits = self.matches(context, matcher, &lemma.conclusion, &goal.target)?
                    || *unfolds
                        && self.elab.unify_types(context, &lemma.conclusion, &goal.target)?;
                if !fits {
                    return Ok(None);
                }
                self.solve(goal, lemma.proof.clone());
                let goals = self.remaining(goal, &lemma, None, first, search.evars)?;
                if !immediate {
                    return Ok(Some(goals));
                }
                for premise in &goals {
                    if !self.search(search, premise, None)? {
                        return Ok(None);
                    }
                }
                Ok(Some(Vec::new()))
            }
            Action::Unfold(head) => {
                let target = unfold(&self.elab, head, &[], &goal.target)?;
                Ok(Some(vec![self.restate(goal, &goal.context, target)]))
            }
            Action::Run(None, tactic) => {
                self.run_foreign(tactic, Default::default(), goal).map(Some)
            }
            Action::Run(Some(pattern), tactic) => {
                let scope = self.match_conclusion(goal, pattern)?;
                scope.map(|scope| self.run_foreign(tactic, scope, goal)).transpose()
            }
        }
    }
}
