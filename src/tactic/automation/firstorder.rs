//! `firstorder`: propositional reasoning, with quantifiers instantiated at the terms of the goal.

use super::propositional::{Connective, Leaves};
use crate::elab::{Result, Typed, has_var, same};
use crate::kernel::{Kind, Sort, Term};
use crate::syntax::ast::{AutoKind, Tactic};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals};
use crate::tactic::terms::normalize::beta_iota;

/// How often `firstorder` may instantiate the hypotheses or choose a witness along one branch.
const ROUNDS: usize = 3;
/// The most instances that one hypothesis gets in one round.
const INSTANCES: usize = 27;

impl Prover<'_> {
    pub fn firstorder(&mut self, goal: &Goal, leaves: Option<&Tactic>) -> Result<Goals> {
        let opened = self.decide(goal, Leaves::Opened(leaves))?;
        self.for_each(opened, |prover, goal| {
            for rounds in 1..=ROUNDS {
                let leaves = Leaves::Quantifiers(rounds, leaves);
                if prover.solves(goal, |prover, goal| prover.decide(goal, leaves))? {
                    return Ok(Vec::new());
                }
            }
            // Unification finds the terms that the goal does not mention.
            let search = |prover: &mut Self| {
                let left = prover.auto(goal, AutoKind::Eauto, None, &[], &[])?;
                Ok(left.is_empty() && prover.elab.unsolved(&goal.proof()).is_empty())
            };
            let is_quantified = goal
                .context
                .locals()
                .iter()
                .any(|it| matches!(it.binder.ty.kind(), Kind::Pi(_, body) if has_var(body, 0)));
            Ok(if is_quantified && !goal.target.has_meta() && prover.succeeds(search)? {
                Vec::new()
            } else {
                vec![goal.clone()]
            })
        })
    }

    /// Takes apart an existential hypothesis, or unfolds a definition that hides a connective.
    pub fn open_quantifier(&mut self, goal: &Goal) -> Result<Option<Goals>> {
        let exposed = |prover: &Self, statement: &Term| -> Result<Option<Term>> {
            let reduced = prover.elab.whnf(statement)?;
            let is_logical = matches!(reduced.kind(), Kind::Pi(..))
                || ["ex", "and", "or", "False", "True"]
                    .iter()
                    .any(|name| prover.as_known(name, &reduced).is_some());
            let is_atom = matches!(prover.connective(statement)?, Connective::Atom);
            Ok((is_atom && is_logical && !same(&reduced, statement)).then_some(reduced))
        };
        for local in goal.context.locals().iter().filter(|local| local.value.is_none()) {
            let statement = self.statement(local);
            if self.user_of(goal, local).is_some() || self.is_section_variable(local) {
                continue;
            } else if let Some(ty) = exposed(self, &statement)? {
                return Ok(Some(vec![self.redeclare(
                    goal,
                    local,
                    local.binder.with_type(ty),
                    None,
                )]));
            } else if let Connective::Implies(premise, conclusion) = self.connective(&statement)?
                && self.as_known("ex", &self.elab.whnf(&premise)?).is_some()
            {
                let facts = self.curried(local, &premise, &conclusion)?;
                return Ok(Some(vec![self.trade(goal, local, facts)?]));
            } else if self.as_known("ex", &statement).is_some()
                && let Some(goals) =
                    self.attempt(|prover| prover.destruct_hypothesis(goal, local, None))?
            {
                return Ok(Some(goals));
            }
        }
        Ok(exposed(self, &goal.target)?
            .map(|target| vec![self.restate(goal, &goal.context, target)]))
    }

    /// The variables of this type, and the terms of this type that the goal's atoms speak of.
    fn candidates_of_type(&self, goal: &Goal, ty: &Term) -> Result<Vec<Term>> {
        let (mut found, mut pending) = (Vec::<Term>::new(), vec![goal.target.clone()]);
        for local in goal.context.locals() {
            pending.extend([self.statement(&local), (&local).into()]);
        }
        while let Some(term) = pending.pop() {
            self.elab.tick()?;
            let is_closed = term.loose() == 0 && !term.has_meta();
            if is_closed && self.elab.type_of(&term).is_ok_and(|own| same(&own, ty)) {
                if !found.iter().any(|other| same(other, &term)) {
                    found.push(term);
                }
            } else {
                term.kind().for_each_child(|child, _| pending.push(child.clone()));
            }
        }
        Ok(found)
    }

    /// The instances of a universal statement at the terms of the goal.
    fn instances(&self, goal: &Goal, fact: Typed, found: &mut Vec<Typed>) -> Result<()> {
        match fact.ty.kind() {
            Kind::Pi(binder, body) if has_var(body, 0) => {
                for value in self.candidates_of_type(goal, &binder.ty)? {
                    if found.len() < INSTANCES {
                        let ty =
                            beta_iota(&self.elab, &body.instantiate(std::slice::from_ref(&value)))?;
                        self.instances(
                            goal,
                            Typed { term: fact.term.clone().app([value]), ty },
                            found,
                        )?;
                    }
                }
            }
            _ => found.push(fact),
        }
        Ok(())
    }

    /// Solves the goal by a witness, or with the instances of the universal hypotheses.
    pub fn use_quantifiers(&mut self, goal: &Goal, later: Leaves) -> Result<Goals> {
        if let Some([ty, predicate]) = self.as_known("ex", &goal.target) {
            for witness in self.candidates_of_type(goal, ty)? {
                if self.solves(goal, |prover, goal| {
                    let claim = beta_iota(&prover.elab, &predicate.clone().app([witness.clone()]))?;
                    let next = prover.reduce_to(goal, claim, |prover, proof| {
                        prover.known("ex_intro", &[ty, predicate, &witness, &proof])
                    })?;
                    prover.decide(&next, later)
                })? {
                    return Ok(Vec::new());
                }
            }
        }
        let mut next = goal.clone();
        for local in goal.context.locals() {
            if let Connective::Implies(premise, ty) = self.connective(&local.binder.ty)?
                && matches!(self.elab.whnf(&premise)?.kind(), Kind::Pi(_, body) if has_var(body, 0))
            {
                let side = self.new_goal(&goal.context, premise);
                if self.solves(&side, |prover, side| prover.decide(side, later))? {
                    let term = Term::from(&local).app([side.proof()]);
                    next = self.trade(&next, &local, vec![Typed { term, ty }])?;
                }
            }
            let (fact, mut facts) =
                (Typed { term: (&local).into(), ty: self.statement(&local) }, Vec::new());
            if self.elab.sort_of(&fact.ty)? != Sort::Prop {
                continue;
            }
            self.instances(goal, fact, &mut facts)?;
            for fact in facts {
                if !next.context.locals().iter().any(|old| same(&old.binder.ty, &fact.ty)) {
                    next = self.add_premise(&next, &fact.ty, fact.term);
                    next = self.intro(&next, None)?.0;
                }
            }
        }
        self.decide(&next, if next.id == goal.id { Leaves::Fail } else { later })
    }
}
