//! `exact`, `refine`, `assumption` and `apply`.

use super::reduction::unfold_conclusion;
use crate::elab::{Error, Result, Typed, meta_term};
use crate::kernel::{Kind, Match, MetaId, Reference, Term};
use crate::syntax::ast::{Bindings, Expr, IntroPattern, IntroPatternKind, WithBindings};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::engine::lemma::{Lemma, product_count};
use crate::tactic::terms::normalize::{beta_iota, simpl};
use crate::tactic::terms::pattern::{Matcher, Precision, is_flexible};

/// How a lemma is to be applied.
#[derive(Clone, Copy)]
struct Application<'b> {
    bindings: &'b Bindings,
    /// The first hole that belongs to the lemma.
    first: MetaId,
    evars: bool,
}

/// Whether two types differ at the head in a way that no reduction can mend.
pub fn clash(left: &Term, right: &Term) -> bool {
    let is_rigid = |head: &Term| match head.kind() {
        Kind::Global(reference) => matches!(reference, Reference::Inductive(_)),
        Kind::Local(local) => local.value.is_none(),
        Kind::Sort(_) | Kind::Pi(..) => true,
        _ => false,
    };
    let (left, right) = (left.spine().0, right.spine().0);
    match (left.kind(), right.kind()) {
        (Kind::Pi(..), Kind::Pi(..)) | (Kind::Sort(_), Kind::Sort(_)) => false,
        _ => is_rigid(left) && is_rigid(right) && !crate::elab::same(left, right),
    }
}

impl Prover<'_> {
    pub fn exact(&mut self, goal: &Goal, expr: &Expr) -> Result<Goals> {
        let first = self.elab.metas.next_id();
        let term = self.check(goal, expr, &goal.target)?;
        let older = self.elab.unsolved(&goal.target);
        match self
            .elab
            .unsolved(&term)
            .into_iter()
            .find(|hole| *hole >= first && !older.contains(hole))
        {
            Some(hole) => Err(self.elab.unsolved_error(hole)),
            None => self.close(goal, term),
        }
    }

    pub fn refine(&mut self, goal: &Goal, expr: &Expr) -> Result<Goals> {
        let first = self.elab.metas.next_id();
        let term = self.check(goal, expr, &goal.target)?;
        self.solve(goal, term.clone());
        self.remaining(goal, &Typed { term, ty: goal.target.clone() }.into(), None, first, true)
    }

    /// `refine`, where a hole that another depends on is a goal too.
    pub fn simple_refine(&mut self, goal: &Goal, expr: &Expr) -> Result<Goals> {
        let first = self.elab.metas.next_id();
        let term = self.check(goal, expr, &goal.target)?;
        let (mut holes, older) = (self.elab.unsolved(&term), self.elab.unsolved(&goal.target));
        holes.retain(|hole| *hole >= first && !older.contains(hole));
        self.solve(goal, term);
        holes.into_iter().map(|hole| self.adopt(hole)).collect()
    }

    /// The newest hypothesis that proves a statement. Only with `evars` may this solve holes.
    pub fn find_assumption(
        &mut self,
        goal: &Goal,
        statement: &Term,
        evars: bool,
    ) -> Result<Option<Hypothesis>> {
        let mut locals = goal.context.locals();
        locals.retain(|local| !clash(&local.binder.ty, statement));
        if let Some(local) =
            locals.iter().rfind(|local| crate::elab::same(&self.statement(local), statement))
        {
            return Ok(Some(local.clone()));
        }
        for local in locals.into_iter().rev() {
            let ty = self.statement(&local);
            if (evars || !ty.has_meta() && !statement.has_meta())
                && self.elab.unify_types(&goal.context, &ty, statement)?
            {
                return Ok(Some(local));
            }
        }
        Ok(None)
    }

    pub fn assumption(&mut self, goal: &Goal, evars: bool) -> Result<Goals> {
        self.plain_first(|prover| match prover.find_assumption(goal, &goal.target, evars)? {
            Some(local) => prover.close(goal, (&local).into()),
            None => Err(Error::new("No hypothesis proves the goal.")),
        })
    }

    pub fn apply(
        &mut self,
        goal: &Goal,
        (lemma, half): (&WithBindings, Option<usize>),
        evars: bool,
        simple: bool,
    ) -> Result<Goals> {
        let how =
            Application { bindings: &lemma.bindings, first: self.elab.metas.next_id(), evars };
        let typed = self.infer_half(goal, lemma, half)?;
        self.plain_first(|prover| match simple {
            true => prover.apply_as_written(goal, &typed, how),
            false => prover.apply_typed(goal, &typed, how),
        })
    }

    fn apply_as_written(&mut self, goal: &Goal, typed: &Typed, how: Application) -> Result<Goals> {
        let mut lemma = Lemma::from(typed.clone());
        self.open_lemma(
            &goal.context,
            &mut lemma,
            product_count(&typed.ty).saturating_sub(product_count(&goal.target)),
        );
        self.bind(goal, &lemma, how.bindings, true)?;
        let precision =
            if self.uses_theory() { Precision::Indices } else { Precision::ClosedParts };
        let conclusion = self.elab.fill(&lemma.conclusion);
        if !self.matches(
            &goal.context,
            Matcher { precision, solves_evars: true },
            &conclusion,
            &goal.target,
        )? && (conclusion.has_meta()
            || !self.elab.unify_types(&goal.context, &conclusion, &goal.target)?)
            && !self.fits_abstracted(goal, &conclusion)?
        {
            return Err(self.elab.mismatch(
                &goal.context,
                Some(&lemma.proof),
                &conclusion,
                &goal.target,
            ));
        }
        self.solve(goal, self.elab.fill(&lemma.proof));
        self.remaining(goal, &lemma, None, how.first, how.evars)
    }

    /// A lemma, or one half of the equivalence that it concludes.
    fn infer_half(
        &mut self,
        goal: &Goal,
        lemma: &WithBindings,
        half: Option<usize>,
    ) -> Result<Typed> {
        let typed = self.infer_lemma(goal, lemma)?;
        let Some(half) = half else { return Ok(typed) };
        self.conjuncts(&typed)?.into_iter().nth(half).ok_or_else(|| {
            Error::new("An arrow after `apply` needs an equivalence, not ")
                .term(&typed.ty)
                .text(".")
        })
    }

    pub fn apply_term(
        &mut self,
        goal: &Goal,
        term: Term,
        bindings: &Bindings,
        evars: bool,
    ) -> Result<Goals> {
        let how = Application { bindings, first: self.elab.metas.next_id(), evars };
        let typed = Typed { ty: self.elab.type_of(&term)?, term };
        self.plain_first(|prover| prover.apply_typed(goal, &typed, how))
    }

    /// Tries the statement as written, then unfolded, then the parts of a conjunction, last first.
    fn apply_typed(&mut self, goal: &Goal, typed: &Typed, how: Application) -> Result<Goals> {
        let kept = product_count(&goal.target);
        let mut unfolded = typed.clone();
        let error = match self.catch(|prover| prover.apply_keeping(goal, typed, kept, how))? {
            Ok(goals) => return Ok(goals),
            Err(error) => error,
        };
        while let Some(ty) = unfold_conclusion(&self.elab, &unfolded.ty)? {
            unfolded.ty = ty;
            if let Some(goals) =
                self.attempt(|prover| prover.apply_keeping(goal, &unfolded, kept, how))?
            {
                return Ok(goals);
            }
        }
        if kept > 0
            && let Some(goals) =
                self.attempt(|prover| prover.apply_keeping(goal, &unfolded, 0, how))?
        {
            return Ok(goals);
        }
        for part in self.conjuncts(typed)?.into_iter().rev() {
            if let Some(goals) = self.attempt(|prover| prover.apply_typed(goal, &part, how))? {
                return Ok(goals);
            }
        }
        Err(error)
    }

    /// Applies a lemma to all but the last `kept` of its premises.
    fn apply_keeping(
        &mut self,
        goal: &Goal,
        typed: &Typed,
        kept: usize,
        how: Application,
    ) -> Result<Goals> {
        let mut lemma = Lemma::from(typed.clone());
        self.open_lemma(&goal.context, &mut lemma, product_count(&typed.ty).saturating_sub(kept));
        let in_order = self.catch(|prover| {
            prover.bind(goal, &lemma, how.bindings, true)?;
            prover.conclude(goal, &lemma)
        })?;
        // The goal may have to say of what type a value is, so that it can be coerced.
        if let Err(error) = in_order
            && (matches!(how.bindings, Bindings::None)
                || !self.succeeds(|prover| {
                    let values = prover.bound_premises(&lemma, how.bindings, true)?;
                    prover.conclude(goal, &lemma)?;
                    prover.give_values(goal, values).map(|()| true)
                })?)
        {
            return Err(error);
        }
        self.solve(goal, self.elab.fill(&lemma.proof));
        self.remaining(goal, &lemma, None, how.first, how.evars)
    }

    /// Unifies the conclusion of a lemma with the goal.
    fn conclude(&mut self, goal: &Goal, lemma: &Lemma) -> Result<()> {
        let (context, conclusion) = (&goal.context, self.elab.fill(&lemma.conclusion));
        let is_alike = conclusion.spine().1.len() == goal.target.spine().1.len();
        let fits = !is_alike && self.fits_abstracted(goal, &conclusion)?
            || self.elab.unify_types(context, &conclusion, &goal.target)?
            || self.fits_simplified(goal, &conclusion)?
            || conclusion.has_meta()
                && self.matches(
                    context,
                    Matcher::closed(Precision::ClosedParts),
                    &conclusion,
                    &goal.target,
                )?
            || is_alike && self.fits_abstracted(goal, &conclusion)?;
        match fits {
            true => Ok(()),
            false => {
                Err(self.elab.mismatch(context, Some(&lemma.proof), &conclusion, &goal.target))
            }
        }
    }

    /// Solves `?P a` by abstracting from the goal the first subterm that is an `a`, wherever it is.
    fn fits_abstracted(&mut self, goal: &Goal, conclusion: &Term) -> Result<bool> {
        let (head, args) = conclusion.spine();
        if !matches!(head.kind(), Kind::Meta(..)) || args.is_empty() || args.iter().any(is_flexible)
        {
            return Ok(false);
        }
        self.succeeds(|prover| {
            let mut function = goal.target.clone();
            for term in args.iter().rev() {
                let term = match term.has_meta() {
                    true => prover.find_instance(&goal.context, term, &goal.target, false)?,
                    false => Some(term.clone()),
                };
                let Some(term) = term else { return Ok(false) };
                let value = Typed { ty: prover.elab.type_of(&term)?, term };
                let (variable, body) =
                    prover.abstract_over(goal, &function, &value, "x".into(), &[])?;
                function = prover.elab.lambda(&[variable], &body);
            }
            Ok(prover.elab.unify(&goal.context, head, &function)?
                && prover.elab.unify_types(&goal.context, conclusion, &goal.target)?)
        })
    }

    /// Unification may commit to the arguments of a call that ought to reduce.
    fn fits_simplified(&mut self, goal: &Goal, conclusion: &Term) -> Result<bool> {
        let conclusion = self.elab.fill(conclusion);
        if !conclusion.has_meta() || !crate::elab::same(conclusion.spine().0, goal.target.spine().0)
        {
            return Ok(false);
        }
        let simpler = simpl(&self.elab, &goal.target)?;
        Ok(!simpler.is(&goal.target)
            && self.elab.unify_types(&goal.context, &conclusion, &simpler)?)
    }

    /// The parts of a lemma that concludes a conjunction, each under the same premises.
    pub fn conjuncts(&self, typed: &Typed) -> Result<Vec<Typed>> {
        let (premises, conclusion) = self.elab.open_products(&typed.ty, usize::MAX)?;
        let Some(family) =
            self.elab.as_family(&conclusion)?.filter(|family| family.indices.is_empty())
        else {
            return Ok(Vec::new());
        };
        let constructors: Vec<_> = family.inductive.constructors().collect();
        let [constructor] = &constructors[..] else {
            return Ok(Vec::new());
        };
        let fields = self.elab.open_case(&family, constructor)?.fields;
        let is_recursive =
            |ty: &Term| crate::tactic::terms::occurrences::occurs(&family.at(&[]), ty);
        if fields
            .iter()
            .any(|field| self.elab.depends_on(field, &fields) || is_recursive(&field.binder.ty))
        {
            return Ok(Vec::new());
        }
        let parts = fields.iter().map(|field| {
            let projection = Match {
                inductive: family.inductive.clone(),
                scrutinee: typed.term.clone().app(premises.iter().map(Term::from)),
                motive: self.elab.lambda(&self.elab.motive_variables(&family)?, &field.binder.ty),
                branches: vec![self.elab.lambda(&fields, &field.into())],
            };
            let term = self.elab.lambda(&premises, &Term::new(Kind::Match(Box::new(projection))));
            Ok(Typed { term, ty: self.elab.pi(&premises, &field.binder.ty) })
        });
        parts.collect()
    }

    pub fn apply_in(
        &mut self,
        goal: &Goal,
        (lemma, half): (&WithBindings, Option<usize>),
        hypothesis: &Hypothesis,
        pattern: Option<&IntroPattern>,
        evars: bool,
    ) -> Result<Goals> {
        let how =
            Application { bindings: &lemma.bindings, first: self.elab.metas.next_id(), evars };
        let typed = self.infer_half(goal, lemma, half)?;
        let (fact, conditions) =
            self.plain_first(|prover| prover.apply_forward(goal, &typed, hypothesis, how))?;
        let mut goals = self.replace_by_pattern(goal, hypothesis, fact, pattern)?;
        goals.extend(conditions);
        Ok(goals)
    }

    /// Trades a hypothesis for a fact: in its place, or else by a pattern. Under another name, the
    /// fact leaves the hypothesis where it is.
    pub fn replace_by_pattern(
        &mut self,
        goal: &Goal,
        old: &Hypothesis,
        fact: Typed,
        pattern: Option<&IntroPattern>,
    ) -> Result<Goals> {
        let Some(pattern) = pattern else {
            return Ok(vec![self.replace_hypothesis(goal, old, &fact.ty, fact.term)?]);
        };
        let next = self.add_premise(goal, &fact.ty, fact.term);
        let stays = match &self.resolved(pattern).kind {
            IntroPatternKind::Name(name) => self.name(name) != old.binder.name,
            kind => matches!(kind, IntroPatternKind::Fresh(_)),
        };
        let next = if stays { next } else { self.clear_unused(&next, std::slice::from_ref(old)) };
        self.intro_patterns(&next, std::slice::from_ref(pattern))
    }

    /// Feeds a hypothesis to the last premise that takes it, looking further if none does.
    fn apply_forward(
        &mut self,
        goal: &Goal,
        typed: &Typed,
        hypothesis: &Hypothesis,
        how: Application,
    ) -> Result<(Typed, Goals)> {
        let mut lemma = Lemma::from(typed.clone());
        let mut reason = None;
        // The products that only unfolding shows are tried one at a time.
        for count in std::iter::once(usize::MAX).chain(std::iter::repeat(1)) {
            let tried = lemma.premises.len();
            self.open_lemma(&goal.context, &mut lemma, count);
            for premise in
                lemma.premises[tried..].iter().rev().filter(|premise| !premise.is_dependent)
            {
                match self
                    .catch(|prover| prover.feed(goal, &lemma, premise.hole, hypothesis, how))?
                {
                    Ok(Some(result)) => return Ok(result),
                    Ok(None) => {}
                    Err(error) => reason = reason.or(Some(error)),
                }
            }
            lemma.conclusion = self.elab.whnf(&lemma.conclusion)?;
            if !matches!(lemma.conclusion.kind(), Kind::Pi(..)) {
                break;
            }
        }
        for part in self.conjuncts(typed)?.into_iter().rev() {
            if let Some(result) =
                self.attempt(|prover| prover.apply_forward(goal, &part, hypothesis, how))?
            {
                return Ok(result);
            }
        }
        Err(reason.unwrap_or_else(|| {
            let error = Error::new("No premise of ").term(&self.elab.fill(&typed.ty));
            error
                .text(format!(" fits the hypothesis {} : ", hypothesis.binder.name))
                .term(&self.statement(hypothesis))
                .text(".")
        }))
    }

    fn feed(
        &mut self,
        goal: &Goal,
        lemma: &Lemma,
        premise: MetaId,
        hypothesis: &Hypothesis,
        how: Application,
    ) -> Result<Option<(Typed, Goals)>> {
        // The hypothesis may have premises too, of which as few as possible become goals.
        let mut given =
            Lemma::from(Typed { term: hypothesis.into(), ty: self.statement(hypothesis) });
        while !self.succeeds(|prover| {
            prover.bind(goal, lemma, how.bindings, true)?;
            let expected = prover.elab.type_of(&meta_term(premise))?;
            Ok(!prover.elab.metas.is_solved(premise)
                && prover.elab.unify_types(&goal.context, &given.conclusion, &expected)?)
        })? {
            if product_count(&given.conclusion) == 0 {
                return Ok(None);
            }
            self.open_lemma(&goal.context, &mut given, 1);
        }
        self.elab.metas.assign(premise, given.proof);
        let mut conditions =
            self.remaining(goal, lemma, Some(&lemma.conclusion), how.first, how.evars)?;
        let is_given = |goal: &Goal| given.premises.iter().any(|premise| premise.hole == goal.id);
        conditions.sort_by_key(is_given);
        Ok(Some((
            Typed {
                term: self.elab.fill(&lemma.proof),
                ty: beta_iota(&self.elab, &lemma.conclusion)?,
            },
            conditions,
        )))
    }
}
