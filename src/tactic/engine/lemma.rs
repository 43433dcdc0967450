//! A lemma applied to holes, and the goals that those holes leave.

use super::goal::{Goal, Goals};
use crate::elab::{Context, Error, Origin, Result, Typed, as_local, has_var, meta_term, terms_of};
use crate::kernel::{Binder, Kind, Local, MetaId, Term};
use crate::syntax::ast::{Bindings, Expr, ExprKind, WithBindings};
use crate::tactic::Prover;
use crate::tactic::terms::normalize::beta_iota;

#[derive(Clone)]
pub struct Lemma {
    /// Applied to the premises.
    pub proof: Term,
    pub conclusion: Term,
    pub premises: Vec<Premise>,
}

#[derive(Clone)]
pub struct Premise {
    pub hole: MetaId,
    pub binder: Binder,
    /// Whether the rest of the statement mentions it.
    pub is_dependent: bool,
}

impl From<Typed> for Lemma {
    fn from(Typed { term, ty }: Typed) -> Lemma {
        Lemma { proof: term, conclusion: ty, premises: Vec::new() }
    }
}

/// The number of products that a type is written with.
pub fn product_count(mut ty: &Term) -> usize {
    let mut count = 0;
    while let Kind::Pi(_, body) | Kind::Let(_, _, body) = ty.kind() {
        count += usize::from(matches!(ty.kind(), Kind::Pi(..)));
        ty = body;
    }
    count
}

impl Prover<'_> {
    /// Elaborates a term that may leave holes.
    pub fn infer(&mut self, goal: &Goal, expr: &Expr) -> Result<Typed> {
        if let Some((expr, scope)) = self.untyped(expr) {
            return self.in_scope(scope, |prover| prover.infer(goal, &expr));
        }
        let typed = self.elab.infer(&self.ltac_context(goal), expr)?;
        self.elab.settle()?;
        Ok(Typed { term: self.elab.fill(&typed.term), ty: beta_iota(&self.elab, &typed.ty)? })
    }

    pub fn check(&mut self, goal: &Goal, expr: &Expr, ty: &Term) -> Result<Term> {
        if let Some((expr, scope)) = self.untyped(expr) {
            return self.in_scope(scope, |prover| prover.check(goal, &expr, ty));
        }
        let term = self.elab.check(&self.ltac_context(goal), expr, ty)?;
        self.elab.settle()?;
        Ok(self.elab.fill(&term))
    }

    /// Runs an elaboration that must leave no new hole in the term it gives.
    pub fn complete(&mut self, elaborate: impl FnOnce(&mut Self) -> Result<Term>) -> Result<Term> {
        let first = self.elab.metas.next_id();
        let term = elaborate(self)?;
        self.elab.settle()?;
        if term.has_meta() {
            self.with_checker(self.full, |prover| prover.elab.prove_restricted_from(first))?;
        }
        match self.elab.unsolved(&term).into_iter().find(|hole| *hole >= first) {
            Some(hole) => Err(self.elab.unsolved_error(hole)),
            None => Ok(self.elab.fill(&term)),
        }
    }

    pub fn infer_complete(&mut self, goal: &Goal, expr: &Expr) -> Result<Typed> {
        let term = self.complete(|prover| Ok(prover.infer(goal, expr)?.term))?;
        Ok(Typed { ty: beta_iota(&self.elab, &self.elab.type_of(&term)?)?, term })
    }

    pub fn check_statement(&mut self, goal: &Goal, expr: &Expr) -> Result<Term> {
        self.complete(|prover| prover.elab.check_type(&prover.ltac_context(goal), expr))
    }

    /// Elaborates a lemma. A bare name gets no implicit arguments, so that `with` can name them.
    pub fn infer_lemma(&mut self, goal: &Goal, lemma: &WithBindings) -> Result<Typed> {
        match (&*lemma.term.kind, &lemma.bindings) {
            (ExprKind::Name { name, .. }, Bindings::None | Bindings::Named(_)) => self.infer(
                goal,
                &Expr::new(lemma.term.span, ExprKind::Name { name: name.clone(), explicit: true }),
            ),
            _ => self.infer(goal, &lemma.term),
        }
    }

    /// Applies a lemma to a hole for each of its written products, `count` at most.
    pub fn open_lemma(&mut self, context: &Context, lemma: &mut Lemma, count: usize) {
        let (mut ty, mut values, mut holes) = (lemma.conclusion.clone(), Vec::new(), Vec::new());
        while holes.len() < count {
            ty = match ty.kind() {
                Kind::Pi(binder, body) => {
                    let binder = binder.with_type(binder.ty.instantiate(&values));
                    let origin = Origin::Premise(binder.name.clone());
                    let hole = self.elab.metas.create(context, binder.ty.clone(), origin);
                    lemma.premises.push(Premise { hole, binder, is_dependent: has_var(body, 0) });
                    values.push(meta_term(hole));
                    holes.push(meta_term(hole));
                    body.clone()
                }
                Kind::Let(_, value, body) => {
                    values.push(value.instantiate(&values));
                    body.clone()
                }
                _ => break,
            };
        }
        lemma.conclusion = ty.instantiate(&values);
        lemma.proof = lemma.proof.clone().app(holes);
    }

    /// Opens a lemma, unfolding its conclusion until `arrived` accepts it or nothing unfolds.
    pub fn open_until(
        &mut self,
        context: &Context,
        typed: Typed,
        arrived: impl Fn(&Self, &Term) -> bool,
    ) -> Result<Lemma> {
        let mut lemma = Lemma::from(typed);
        loop {
            self.open_lemma(context, &mut lemma, usize::MAX);
            lemma.conclusion = self.elab.whnf_core(&lemma.conclusion)?;
            if matches!(lemma.conclusion.kind(), Kind::Pi(..)) {
                continue;
            }
            if arrived(self, &lemma.conclusion) {
                return Ok(lemma);
            }
            match self.elab.unfold_head(&lemma.conclusion)? {
                Some(unfolded) => lemma.conclusion = unfolded,
                None => return Ok(lemma),
            }
        }
    }

    /// Gives premises the values that follow `with`. With `by_conclusion`, values without a name
    /// skip the variables that the conclusion will determine.
    pub fn bind(
        &mut self,
        goal: &Goal,
        lemma: &Lemma,
        bindings: &Bindings,
        by_conclusion: bool,
    ) -> Result<()> {
        self.give_values(goal, self.bound_premises(lemma, bindings, by_conclusion)?)
    }

    pub fn bound_premises<'l>(
        &self,
        lemma: &'l Lemma,
        bindings: &'l Bindings,
        by_conclusion: bool,
    ) -> Result<Vec<(&'l Premise, &'l Expr)>> {
        Ok(match bindings {
            Bindings::None => Vec::new(),
            Bindings::Positional(values) => {
                let mut determined = self.elab.unsolved(&lemma.conclusion);
                for premise in lemma.premises.iter().rev() {
                    if determined.contains(&premise.hole) {
                        determined.extend(self.elab.unsolved(&premise.binder.ty));
                    }
                }
                let variables = || lemma.premises.iter().filter(|premise| premise.is_dependent);
                let missing: Vec<_> =
                    variables().filter(|premise| !determined.contains(&premise.hole)).collect();
                let open = if by_conclusion && values.len() <= missing.len() {
                    missing
                } else {
                    variables().collect()
                };
                if values.len() > open.len() {
                    return Err(Error::new(format!(
                        "Too many values: the lemma has {} variables to give.",
                        open.len()
                    )));
                }
                open.into_iter().zip(values).collect()
            }
            Bindings::Named(values) => {
                let pairs = values.iter().map(|(ident, value)| {
                    let mut premises = lemma.premises.iter();
                    let premise = match ident.name.parse::<usize>() {
                        Ok(number) => premises
                            .filter(|premise| !premise.is_dependent)
                            .nth(number.wrapping_sub(1)),
                        Err(_) => premises.find(|premise| premise.binder.name == ident.name),
                    };
                    let unknown = || {
                        Error::new(format!("The lemma has no variable or premise {}.", ident.name))
                            .at(ident.span)
                    };
                    Ok((premise.ok_or_else(unknown)?, value))
                });
                pairs.collect::<Result<_>>()?
            }
        })
    }

    pub fn give_values(&mut self, goal: &Goal, pairs: Vec<(&Premise, &Expr)>) -> Result<()> {
        for (premise, value) in pairs {
            let (hole, term) =
                (meta_term(premise.hole), self.check(goal, value, &premise.binder.ty)?);
            if !self.elab.unify(&goal.context, &hole, &term)? {
                return Err(self.elab.mismatch(&goal.context, None, &term, &hole).at(value.span));
            }
        }
        Ok(())
    }

    /// The goals for the holes made since `first` that are left in a lemma. A hole that `result`
    /// or another hole mentions is no goal: with `evars` it stays open, and else it is an error.
    pub fn remaining(
        &mut self,
        goal: &Goal,
        lemma: &Lemma,
        result: Option<&Term>,
        first: MetaId,
        evars: bool,
    ) -> Result<Goals> {
        for premise in &lemma.premises {
            self.elab.check_restriction(&goal.context, &premise.binder)?;
        }
        if self.has_laws() {
            let restricted = lemma.premises.iter().filter(|premise| premise.binder.restricted);
            restricted.for_each(|premise| self.elab.restrict_hole(premise.hole));
            self.with_checker(self.full, |prover| prover.elab.show_restricted(first))?;
        }
        self.find_instances(lemma)?;
        let mut holes = self.elab.unsolved(&lemma.proof);
        let older = self.elab.unsolved(&goal.target);
        holes.retain(|hole| *hole >= first && !older.contains(hole));
        let types = holes.iter().map(|hole| &self.elab.metas.get(*hole).ty).chain(result);
        let mentioned: Vec<_> = types.flat_map(|ty| self.elab.unsolved(ty)).collect();
        let (open, goals): (Vec<_>, Vec<_>) =
            holes.into_iter().partition(|hole| mentioned.contains(hole));
        match open.first().filter(|_| !evars) {
            None => goals.into_iter().map(|hole| self.adopt(hole)).collect(),
            Some(hole) => Err(match lemma.premises.iter().find(|premise| premise.hole == *hole) {
                Some(Premise { binder: Binder { name, .. }, .. }) => Error::new(format!(
                    "Cannot find a value for the variable {name}. Give it by `with ({name} := \
                     ...)`, or leave it open with `eapply`."
                )),
                None => self.elab.unsolved_error(*hole),
            }),
        }
    }

    /// Fills the premises that are instances of a class, and that are implicit or mentioned.
    fn find_instances(&mut self, lemma: &Lemma) -> Result<()> {
        let (head, args) = lemma.proof.spine();
        let info = if let Kind::Global(head) = head.kind() {
            self.elab.globals.info(head.key())
        } else {
            None
        };
        for premise in &lemma.premises {
            let is_implicit = || {
                let position =
                    args.iter().position(|arg| crate::elab::same(arg, &meta_term(premise.hole)))?;
                let parameter =
                    info?.implicits.get(position.checked_sub(info?.section_arguments.len())?)?;
                Some(parameter.implicitness != Default::default())
            };
            if self.elab.class_of(&premise.binder.ty).is_some()
                && (premise.is_dependent || is_implicit() == Some(true))
            {
                self.elab.find_instance(premise.hole)?;
            }
        }
        Ok(())
    }

    /// Makes a goal of a hole: its redexes are reduced, and each variable has a name of its own.
    pub fn adopt(&mut self, hole: MetaId) -> Result<Goal> {
        let mut goal = self.goal(hole);
        let target = beta_iota(&self.elab, &goal.target)?;
        let is_tidy = |entry: &crate::elab::Entry| entry.local.is_some() && entry.name.is_some();
        if goal.context.entries().all(is_tidy) {
            return Ok(if target.is(&goal.target) {
                goal
            } else {
                self.restate(&goal, &goal.context, target)
            });
        }
        let (olds, mut news) = (goal.context.locals(), Vec::new());
        let written = goal.clone();
        goal.context = Context::default();
        for (position, old) in olds.iter().enumerate() {
            let is_alias = |entry: &&crate::elab::Entry| {
                as_local(&entry.term).is_some_and(|local| local.id() == old.id())
            };
            let mut names =
                written.context.entries().filter(is_alias).filter_map(|entry| entry.name.clone());
            // Of two variables with one name, the inner keeps it.
            let name = names.find(|name| {
                (!self.scope.contains_key(name) || *name == old.binder.name)
                    && written.context.lookup(name).is_some_and(|entry| is_alias(&entry))
            });
            let name = name.unwrap_or_else(|| match &*old.binder.name {
                "_" => self.fresh(&written, &super::naming::initial(&self.statement(old))),
                name => self.fresh(&written, name),
            });
            let name = if goal.find(&name).is_some() { self.fresh(&goal, &name) } else { name };
            let moved = |term: &Term| {
                self.elab.replace_outside_holes(term, &olds[..position], &terms_of(&news))
            };
            let ty = moved(&old.binder.ty);
            let is_unchanged = name == old.binder.name
                && old.value.is_none()
                && crate::elab::same(&ty, &self.statement(old));
            let new = match is_unchanged || self.is_section_variable(old) {
                true => old.clone(),
                false => Local::new(
                    Binder { name, ..old.binder.with_type(ty) },
                    old.value.as_ref().map(moved),
                ),
            };
            goal.context = goal.context.push(&new);
            news.push(new);
        }
        let next =
            self.new_goal(&goal.context, self.elab.replace(&target, &olds, &terms_of(&news)));
        self.solve(&written, self.elab.replace(&next.proof(), &news, &terms_of(&olds)));
        Ok(next)
    }
}
