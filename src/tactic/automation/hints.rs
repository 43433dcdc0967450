//! The rules that `auto` tries: hints, lemmas after `using`, and hypotheses.

use crate::elab::{Error, Result, Typed, has_var, same};
use crate::kernel::{Kind, Reference, Term};
use crate::names::Hint;
use crate::syntax::ast::{Expr, Ident, Tactic};
use crate::tactic::Prover;
use crate::tactic::engine::goal::Goal;
use crate::tactic::terms::pattern::is_constant;
use std::rc::Rc;
use std::sync::Arc;

const UNFOLD_COST: usize = 4;

/// One thing to try on the goals whose head has `key`, or on any goal.
#[derive(Clone)]
pub struct Rule {
    key: Option<u64>,
    pub cost: usize,
    pub action: Action,
}

#[derive(Clone)]
pub enum Action {
    /// `immediate` if `trivial` must prove the premises.
    Apply {
        lemma: Typed,
        immediate: bool,
        /// `eauto` unfolds definitions to apply a hypothesis or a lemma after `using`.
        unfolds: bool,
    },
    Unfold(Term),
    Run(Option<Expr>, Tactic),
}

/// A search, with the rules that do not come from the goal's hypotheses, cheapest first.
pub struct Search {
    pub rules: Rc<Vec<Rule>>,
    pub evars: bool,
}

fn key_of(term: &Term) -> Option<u64> {
    match term.spine().0.kind() {
        Kind::Global(reference) => Some(reference.key()),
        Kind::Local(local) => Some(local.id()),
        Kind::Var(_) | Kind::Meta(..) => None,
        _ => Some(0),
    }
}

/// The key of the global that a hint applies.
fn lemma_of(hint: &Hint) -> Option<u64> {
    match hint {
        Hint::Resolve(term) | Hint::Immediate(term) => key_of(term),
        Hint::Named { key, .. } => Some(*key),
        Hint::Costing(_, inner) => lemma_of(inner),
        _ => None,
    }
}

/// The rule that applies a lemma as it is written, unless only `eauto` could use it or its
/// conclusion has a variable at the head.
fn application_rule(lemma: Typed, immediate: bool, evars: bool) -> Option<Rule> {
    let (mut conclusion, mut dependent, mut domains) = (&lemma.ty, Vec::new(), Vec::new());
    while let Kind::Pi(binder, body) = conclusion.kind() {
        dependent.push(has_var(body, 0));
        domains.push(&binder.ty);
        conclusion = body;
    }
    // The conclusion settles its variables, and those in their types. Each is listed with its depth.
    let (mut settling, mut missing) = (vec![(domains.len(), conclusion)], 0);
    for (position, domain) in domains.iter().enumerate().rev().filter(|(at, _)| dependent[*at]) {
        if settling.iter().any(|(depth, ty)| has_var(ty, (depth - position - 1) as u32)) {
            settling.push((position, domain));
        } else {
            missing += 1;
        }
    }
    let cost = if immediate {
        1
    } else {
        missing + dependent.iter().filter(|dependent| !**dependent).count()
    };
    let key = key_of(conclusion);
    (key.is_some() && (evars || missing == 0)).then_some(Rule {
        key,
        cost,
        action: Action::Apply { lemma: lemma.clone(), immediate, unfolds: false },
    })
}

pub fn let_unfold(rules: &mut [Rule], evars: bool) {
    for rule in rules {
        if let Action::Apply { unfolds, .. } = &mut rule.action {
            *unfolds = evars;
        }
    }
}

/// Whether the rigid part of a lemma's conclusion agrees with the goal. This spares making holes.
fn may_apply(statement: &Term, target: &Term) -> bool {
    match (statement.kind(), target.kind()) {
        (Kind::Pi(_, body), _) => may_apply(body, target),
        _ if statement.loose() == 0 || target.has_meta() => true,
        (Kind::App(head, _), Kind::App(..) | Kind::Nat(_)) if head.loose() > 0 => true,
        (Kind::App(head, _), Kind::App(other, _))
            if !same(head, other) && (is_constant(head) || is_constant(other)) =>
        {
            true
        }
        (Kind::App(head, patterns), Kind::App(other, args)) => {
            same(head, other)
                && patterns.iter().zip(args).all(|(pattern, arg)| {
                    matches!(pattern.kind(), Kind::Pi(..)) || may_apply(pattern, arg)
                })
        }
        (Kind::App(..), other) => matches!(other, Kind::Nat(_)),
        _ => true,
    }
}

impl<'a> Prover<'a> {
    pub fn database(&self, name: &Ident) -> Result<&'a imbl::Vector<Arc<Hint>>> {
        let missing =
            || Error::new(format!("There is no hint database named {}.", name.name)).at(name.span);
        self.elab.globals.hints(&name.name).ok_or_else(missing)
    }

    /// The hints of `core` and of these databases, newest first.
    pub fn hints(&self, databases: &[Ident]) -> Result<Vec<&'a Arc<Hint>>> {
        let globals = self.elab.globals;
        let mut tables: Vec<_> = globals.hints("core").into_iter().collect();
        if databases.iter().any(|database| &*database.name == "nocore") {
            tables.clear();
        }
        for database in databases {
            match &*database.name {
                "core" | "nocore" => {}
                "*" => tables.extend(
                    globals
                        .hint_databases()
                        .filter(|name| &***name != "core")
                        .filter_map(|name| globals.hints(name)),
                ),
                _ => tables.push(self.database(database)?),
            }
        }
        let mut hints = Vec::new();
        for table in tables {
            let mut removed = Vec::new();
            for hint in table.iter().rev() {
                match &**hint {
                    Hint::Removed(key) => removed.push(*key),
                    _ if lemma_of(hint).is_some_and(|key| removed.contains(&key)) => {}
                    _ => hints.push(hint),
                }
            }
        }
        Ok(hints)
    }

    /// The rules of those hints, cheapest first.
    pub fn database_rules(&mut self, databases: &[Ident], evars: bool) -> Result<Rc<Vec<Rule>>> {
        let key = (databases.iter().map(|database| database.name.clone()).collect(), evars);
        if let Some(known) = self.rules.get(&key) {
            return Ok(known.clone());
        }
        let mut rules = Vec::new();
        for hint in self.hints(databases)? {
            self.add_hint(&mut rules, hint, evars)?;
        }
        rules.sort_by_key(|rule| rule.cost);
        Ok(self.rules.entry(key).or_insert(rules.into()).clone())
    }

    /// The lemma after `using`, or the constructors of the type named there.
    pub fn add_using(&self, rules: &mut Vec<Rule>, lemma: Typed, evars: bool) -> Result<()> {
        if let Kind::Global(Reference::Inductive(inductive)) = lemma.term.spine().0.kind() {
            return inductive.constructors().try_for_each(|constructor| {
                self.add_hint(
                    rules,
                    &Hint::Resolve(Reference::Constructor(constructor).into()),
                    evars,
                )
            });
        }
        for part in self.conjuncts(&lemma)?.into_iter().chain([lemma]) {
            self.add_lemma(rules, part, false, evars)?;
        }
        Ok(())
    }

    fn add_hint(&self, rules: &mut Vec<Rule>, hint: &Hint, evars: bool) -> Result<()> {
        match hint {
            Hint::Resolve(term) | Hint::Immediate(term) => {
                let lemma = Typed { term: term.clone(), ty: self.elab.type_of(term)? };
                self.add_lemma(rules, lemma, matches!(hint, Hint::Immediate(_)), evars)?;
            }
            Hint::Named { key, immediate } => {
                let hint = if *immediate { Hint::Immediate } else { Hint::Resolve };
                if let Some(info) = self.elab.globals.info(*key) {
                    self.add_hint(rules, &hint(info.term()), evars)?;
                }
            }
            Hint::Unfold(reference) => {
                rules.push(Rule {
                    key: Some(reference.key()),
                    cost: UNFOLD_COST,
                    action: Action::Unfold(reference.clone().into()),
                });
            }
            Hint::Costing(cost, inner) => {
                let first = rules.len();
                self.add_hint(rules, inner, evars)?;
                rules[first..].iter_mut().for_each(|rule| rule.cost = *cost);
            }
            Hint::Extern { cost, pattern, head, tactic } => {
                rules.push(Rule {
                    key: *head,
                    cost: *cost,
                    action: Action::Run(pattern.clone(), tactic.clone()),
                });
            }
            Hint::Rewrite { .. } | Hint::Removed(_) => {}
        }
        Ok(())
    }

    /// A lemma counts as it is written, and also with the definition at its head unfolded.
    fn add_lemma(
        &self,
        rules: &mut Vec<Rule>,
        lemma: Typed,
        immediate: bool,
        evars: bool,
    ) -> Result<()> {
        let unfolded = self.elab.whnf(&lemma.ty)?;
        if !unfolded.is(&lemma.ty) {
            rules.extend(application_rule(
                Typed { term: lemma.term.clone(), ty: unfolded },
                immediate,
                evars,
            ));
        }
        rules.extend(application_rule(lemma, immediate, evars));
        Ok(())
    }

    /// The rules for a goal: those of its hypotheses, then the others.
    pub fn rules_for(&self, search: &Search, goal: &Goal) -> Result<Vec<Rule>> {
        let mut rules = Vec::new();
        for local in goal.context.locals().iter().rev() {
            self.add_lemma(
                &mut rules,
                Typed { term: local.into(), ty: self.statement(local) },
                false,
                search.evars,
            )?;
        }
        let_unfold(&mut rules, search.evars);
        rules.sort_by_key(|rule| rule.cost);
        let key = key_of(&goal.target);
        let fits = |rule: &&Rule| {
            (rule.key.is_none() || rule.key == key)
                && match &rule.action {
                    Action::Apply { lemma, unfolds: false, .. } => {
                        self.uses_theory() || may_apply(&lemma.ty, &goal.target)
                    }
                    _ => true,
                }
        };
        Ok(rules.iter().chain(&*search.rules).filter(fits).cloned().collect())
    }
}
