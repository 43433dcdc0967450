//! Goals, and the changes of context that all tactics are made of.

use crate::elab::{
    Context, Entry, Error, Origin, Result, as_local, find_subterm, meta_term, same, terms_of,
};
use crate::kernel::{Binder, Kind, Local, MetaId, Name, Term};
use crate::tactic::Prover;
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Clone)]
pub struct Goal {
    pub id: MetaId,
    pub context: Context,
    pub target: Term,
}

pub type Goals = Vec<Goal>;
pub type Hypothesis = Arc<Local>;

impl Goal {
    /// The term that stands for this goal's proof.
    pub fn proof(&self) -> Term {
        meta_term(self.id)
    }

    pub fn find(&self, name: &str) -> Option<Hypothesis> {
        self.context.lookup(name)?.local.clone()
    }

    /// The hypothesis that a term is, if it is one.
    pub fn as_hypothesis(&self, term: &Term) -> Option<Hypothesis> {
        let local = as_local(term)?;
        let mut locals = self.context.entries().filter_map(|entry| entry.local.as_ref());
        locals.find(|other| other.id() == local.id()).cloned()
    }

    pub fn names(&self) -> Vec<Name> {
        names_of(&self.context.locals())
    }

    /// A context of these variables, in which those of this goal keep their entries.
    pub fn context_of(&self, locals: &[Hypothesis]) -> Context {
        let declared =
            self.context.entries().filter_map(|entry| Some((entry.local.as_ref()?.id(), entry)));
        let entries: FxHashMap<u64, &Entry> = declared.collect();
        locals.iter().fold(Context::default(), |context, local| match entries.get(&local.id()) {
            Some(&entry) => context.with_entry(entry.clone()),
            None => context.push(local),
        })
    }

    pub fn context_without(&self, removed: &[Hypothesis]) -> Context {
        if removed.is_empty() {
            return self.context.clone();
        }
        let mut locals = self.context.locals();
        locals.retain(|local| !contains(removed, local));
        self.context_of(&locals)
    }
}

pub fn contains(locals: &[Hypothesis], local: &Local) -> bool {
    locals.iter().any(|other| other.id() == local.id())
}

pub fn names_of(locals: &[Hypothesis]) -> Vec<Name> {
    locals.iter().map(|local| local.binder.name.clone()).collect()
}

/// What to apply a function of these variables to: those with a value were bound by `let`.
pub fn arguments_for(locals: &[Hypothesis]) -> impl Iterator<Item = Term> {
    locals.iter().filter(|local| local.value.is_none()).map(Term::from)
}

pub fn arrow(premise: &Term, conclusion: &Term) -> Term {
    let binder = Binder { name: "_".into(), restricted: false, ty: premise.clone() };
    Term::new(Kind::Pi(binder, conclusion.clone()))
}

impl Prover<'_> {
    pub fn goal(&self, id: MetaId) -> Goal {
        let meta = self.elab.metas.get(id);
        Goal { id, context: meta.context.clone(), target: self.elab.fill(&meta.ty) }
    }

    pub fn new_goal(&mut self, context: &Context, target: Term) -> Goal {
        let id = self.elab.metas.create(context, target, Origin::Internal);
        self.goal(id)
    }

    pub fn solve(&mut self, goal: &Goal, proof: Term) {
        self.elab.metas.assign(goal.id, proof);
    }

    /// Solves a goal outright.
    pub fn close(&mut self, goal: &Goal, proof: Term) -> Result<Goals> {
        self.solve(goal, proof);
        Ok(Vec::new())
    }

    pub fn statement(&self, hypothesis: &Local) -> Term {
        self.elab.fill(&hypothesis.binder.ty)
    }

    pub fn is_section_variable(&self, local: &Local) -> bool {
        local.id() <= self.last_section_variable
    }

    /// Goes on with a convertible conclusion, or in a context of the same variables or fewer.
    pub fn restate(&mut self, goal: &Goal, context: &Context, target: Term) -> Goal {
        let next = self.new_goal(context, target);
        self.solve(goal, next.proof());
        next
    }

    /// As `restate`, for a step of the theory. The kernel need not see that two such steps, or one
    /// and a reduction, make one conversion, so the proof names the statement between them.
    pub fn cast(&mut self, goal: &Goal, target: Term) -> Goal {
        let next = self.new_goal(&goal.context, target.clone());
        let binder = Binder { name: "cast".into(), restricted: false, ty: target };
        self.solve(goal, Term::new(Kind::Let(binder, next.proof(), Term::new(Kind::Var(0)))));
        next
    }

    /// Proves the goal from a proof of `target`.
    pub fn reduce_to(
        &mut self,
        goal: &Goal,
        target: Term,
        wrap: impl FnOnce(&Self, Term) -> Result<Term>,
    ) -> Result<Goal> {
        let next = self.new_goal(&goal.context, target);
        self.solve(goal, wrap(self, next.proof())?);
        Ok(next)
    }

    /// Makes a proved statement the first premise of the goal.
    pub fn add_premise(&mut self, goal: &Goal, statement: &Term, proof: Term) -> Goal {
        let next = self.new_goal(&goal.context, arrow(statement, &goal.target));
        // The `let` keeps the proof from being copied to each of its uses.
        let binder = Binder { name: "fact".into(), restricted: false, ty: statement.clone() };
        let body = next.proof().app([Term::new(Kind::Var(0))]);
        self.solve(goal, Term::new(Kind::Let(binder, proof, body)));
        next
    }

    /// Moves hypotheses, on which no other depends, into the conclusion.
    pub fn revert(&mut self, goal: &Goal, locals: &[Hypothesis]) -> Goal {
        if locals.is_empty() {
            return goal.clone();
        }
        let next = self.new_goal(&goal.context_without(locals), self.elab.pi(locals, &goal.target));
        self.solve(goal, next.proof().app(arguments_for(locals)));
        next
    }

    /// The hypotheses that `is_affected` picks, and those that depend on them, in order.
    pub fn with_dependents(
        &self,
        goal: &Goal,
        mut is_affected: impl FnMut(&Hypothesis) -> bool,
    ) -> Vec<Hypothesis> {
        let mut found = Vec::new();
        for local in goal.context.locals() {
            if is_affected(&local) || !found.is_empty() && self.elab.depends_on(&local, &found) {
                found.push(local);
            }
        }
        found
    }

    /// The hypothesis, or else the conclusion, that mentions a variable.
    pub fn user_of(&self, goal: &Goal, local: &Hypothesis) -> Option<Name> {
        let used = std::slice::from_ref(local);
        let mut locals = goal.context.entries().filter_map(|entry| entry.local.as_ref());
        match locals.find(|other| other.id() > local.id() && self.elab.depends_on(other, used)) {
            Some(other) => Some(other.binder.name.clone()),
            None => self.elab.mentions(&goal.target, used).then(|| "the conclusion".into()),
        }
    }

    /// Clears those of the variables that nothing else uses.
    pub fn clear_unused(&mut self, goal: &Goal, locals: &[Hypothesis]) -> Goal {
        let mut rest = goal.clone();
        let mut cleared = false;
        for local in goal.context.locals().iter().rev().filter(|local| contains(locals, local)) {
            if self.user_of(&rest, local).is_none() {
                rest.context = rest.context_without(std::slice::from_ref(local));
                cleared = true;
            }
        }
        if cleared { self.restate(goal, &rest.context, rest.target) } else { rest }
    }

    /// Gives a hypothesis another name, or a convertible type or value.
    pub fn redeclare(
        &mut self,
        goal: &Goal,
        old: &Hypothesis,
        binder: Binder,
        value: Option<Term>,
    ) -> Goal {
        let (mut olds, mut news) = (vec![old.clone()], vec![Local::new(binder, value)]);
        let mut locals = goal.context.locals();
        for local in &mut locals {
            if local.id() == old.id() {
                *local = news[0].clone();
            } else if self.elab.depends_on(local, &olds) {
                let moved = |term: &Term| self.elab.replace(term, &olds, &terms_of(&news));
                let new = Local::new(
                    local.binder.with_type(moved(&local.binder.ty)),
                    local.value.as_ref().map(moved),
                );
                olds.push(std::mem::replace(local, new.clone()));
                news.push(new);
            }
        }
        let target = self.elab.replace(&goal.target, &olds, &terms_of(&news));
        let next = self.new_goal(&goal.context_of(&self.in_dependency_order(locals)), target);
        self.solve(goal, self.elab.replace(&next.proof(), &news, &terms_of(&olds)));
        next
    }

    /// Puts another fact in the place of a hypothesis, under its name.
    pub fn replace_hypothesis(
        &mut self,
        goal: &Goal,
        old: &Hypothesis,
        statement: &Term,
        proof: Term,
    ) -> Result<Goal> {
        let new = crate::elab::variable(old.binder.name.clone(), statement.clone());
        if let Some(user) = self.user_of(goal, old) {
            return Err(Error::new(format!("Cannot change {}: {user} uses it.", old.binder.name)));
        }
        let mut locals = Vec::new();
        for local in goal.context.locals() {
            // Conversion goes on using a restricted hypothesis, whatever becomes of its name.
            if local.id() != old.id() || old.binder.restricted {
                locals.push(local.clone());
            }
            if local.id() == old.id() {
                locals.push(new.clone());
            }
        }
        let next =
            self.new_goal(&goal.context_of(&self.in_dependency_order(locals)), goal.target.clone());
        self.solve(goal, self.elab.lambda(&[new], &next.proof()).app([proof]));
        Ok(next)
    }

    /// Sorts the hypotheses by rank, as far as their dependencies allow.
    pub fn arrange(&mut self, goal: &Goal, rank: impl Fn(&Name) -> usize) -> Goal {
        let mut locals = goal.context.locals();
        if locals.is_sorted_by_key(|local| rank(&local.binder.name)) {
            return goal.clone();
        }
        locals.sort_by_cached_key(|local| rank(&local.binder.name));
        let context = goal.context_of(&self.in_dependency_order(locals));
        self.restate(goal, &context, goal.target.clone())
    }

    /// Puts the hypotheses named in `order` in that order, and all others before position `slot`.
    pub fn arrange_as(&mut self, goal: &Goal, order: &[Name], slot: usize) -> Goal {
        self.arrange(goal, |name| {
            order.iter().position(|other| other == name).map_or(2 * slot, |at| 2 * at + 1)
        })
    }

    /// Moves each variable up to just before the first that mentions it. A restricted hypothesis
    /// goes before all that came after it, whose types may rest on it without a mention.
    fn in_dependency_order(&self, locals: Vec<Hypothesis>) -> Vec<Hypothesis> {
        let mut waiting: FxHashMap<u64, usize> =
            locals.iter().map(|local| local.id()).zip(0..).collect();
        let mut ordered = Vec::with_capacity(locals.len());
        let restricted: Vec<_> = locals.iter().filter(|local| local.binder.restricted).collect();
        for local in &locals {
            for hypothesis in restricted.iter().filter(|hypothesis| hypothesis.id() < local.id()) {
                self.place(hypothesis, &mut waiting, &mut ordered);
            }
            self.place(local, &mut waiting, &mut ordered);
        }
        ordered
    }

    fn place(
        &self,
        local: &Hypothesis,
        waiting: &mut FxHashMap<u64, usize>,
        ordered: &mut Vec<Hypothesis>,
    ) {
        if waiting.remove(&local.id()).is_none() {
            return;
        }
        let mut needed = Vec::new();
        for term in local.value.iter().chain([&local.binder.ty]) {
            find_subterm(&self.elab.fill(term), &mut |subterm| match subterm.kind() {
                Kind::Local(used) => {
                    needed
                        .extend(waiting.get(&used.id()).map(|position| (*position, used.clone())));
                    Some(false)
                }
                Kind::Meta(..) => Some(false),
                _ => (subterm.newest_local() == 0).then_some(false),
            });
        }
        needed.sort_by_key(|(position, _)| *position);
        needed.iter().for_each(|(_, used)| self.place(used, waiting, ordered));
        ordered.push(local.clone());
    }

    /// Whether a tactic that left these goals changed anything.
    pub fn made_progress(&self, before: &Goal, after: &[Goal]) -> bool {
        let [after] = after else { return true };
        let alike = |a: &Hypothesis, b: &Hypothesis| {
            a.id() == b.id()
                || a.binder.name == b.binder.name && same(&self.statement(a), &self.statement(b))
        };
        let (old, new) = (before.context.locals(), after.context.locals());
        old.len() != new.len()
            || !old.iter().zip(&new).all(|(a, b)| alike(a, b))
            || !same(&before.target, &self.elab.fill(&after.target))
    }

    /// Runs a tactic on each goal that is still open.
    pub fn for_each(
        &mut self,
        goals: Goals,
        mut run: impl FnMut(&mut Self, &Goal) -> Result<Goals>,
    ) -> Result<Goals> {
        let mut left = Vec::new();
        for goal in goals {
            if !self.elab.metas.is_solved(goal.id) {
                left.extend(run(self, &self.goal(goal.id))?);
            }
        }
        left.retain(|goal| !self.elab.metas.is_solved(goal.id));
        Ok(left)
    }
}
