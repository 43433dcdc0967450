//! The tactics that put a convertible term in place of another.

use super::facts::as_fact;
use crate::elab::{Context, Elab, Error, Result, beta, same, variable};
use crate::elab::{Pattern, PatternPart};
use crate::kernel::{Kind, Term};
use crate::syntax::ast::{
    Delta, Expr, ExprKind, Location, QualifiedName, Reduction, ReductionFlags,
};
use crate::syntax::notation::{Form, Head};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Hypothesis};
use crate::tactic::engine::variables::Value;
use crate::tactic::terms::normalize::{Normalizer, Unfolding, beta_iota, definition_of, simpl};
use crate::tactic::terms::occurrences::{Replacement, try_map};
use crate::tactic::terms::shape::capture_anywhere;

/// Reduces a term as `Eval reduction in` does.
pub fn simplify(
    elab: &mut Elab,
    context: &Context,
    reduction: &Reduction,
    term: &Term,
) -> Result<Term> {
    let term = elab.fill(term);
    elab.sparing_facts(context, &term, |elab| reduct(elab, context, reduction, term.clone()))
}

fn reduct(elab: &mut Elab, context: &Context, reduction: &Reduction, term: Term) -> Result<Term> {
    match reduction {
        Reduction::Simpl(None) => simpl(elab, &term),
        Reduction::Simpl(Some((focus, selected))) => {
            let pattern = match &*focus.kind {
                ExprKind::Name { name, .. } => head_named(elab, context, name)?,
                _ => elab.infer(context, focus)?.term,
            };
            let mut seen = 0;
            let simpler = simpl_matching(elab, (&elab.fill(&pattern), selected), &mut seen, &term)?;
            match selected.iter().find(|number| **number > seen) {
                Some(number) => {
                    Err(Error::new(format!("There is no occurrence {number}.")).at(focus.span))
                }
                None => Ok(simpler),
            }
        }
        Reduction::Cbn(flags) => {
            normalizer(elab, context, Unfolding::Progress, flags)?.normalize(&term)
        }
        Reduction::Compute(ReductionFlags {
            beta: true,
            iota: true,
            zeta: true,
            delta: Delta::Except(none),
        }) if none.is_empty()
            && let normal = elab.probe(context, |probe| probe.normalize(&term))?
            && let Some(normal) = elab.unless_facts(&term, normal) =>
        {
            Ok(normal)
        }
        Reduction::Compute(flags) => {
            normalizer(elab, context, Unfolding::Always, flags)?.normalize(&term)
        }
        Reduction::Unfold(names) => names.iter().try_fold(term, |term, (name, selected)| {
            let head = head_named(elab, context, name)?;
            unfold(elab, &head, selected, &term).map_err(|error| error.at(name.span))
        }),
        Reduction::Fold(exprs) => exprs.iter().try_fold(term, |term, expr| {
            let folded = elab.infer(context, expr)?.term;
            fold(elab, &elab.fill(&folded), &term)
        }),
        Reduction::Pattern(patterns) => {
            let (mut function, mut values) = (term, Vec::new());
            for (expr, selected) in patterns.iter().rev() {
                let typed = elab.infer(context, expr)?;
                let (value, local) = (
                    elab.fill(&typed.term),
                    variable(crate::tactic::engine::naming::initial(&typed.ty), typed.ty),
                );
                let body = Replacement::new(context, &value, &(&local).into())
                    .at(selected)
                    .apply(elab, &function, false)?;
                function = elab.lambda(&[local], &body);
                values.insert(0, value);
            }
            elab.check_typing(context, &function)?;
            Ok(function.app(values))
        }
        Reduction::Red => unfold_conclusion(elab, &term)?
            .ok_or_else(|| Error::new("There is no definition at the head to unfold.")),
        Reduction::Hnf => beta_iota(elab, &elab.whnf(&term)?),
    }
}

fn normalizer<'e>(
    elab: &'e mut Elab,
    context: &Context,
    unfolding: Unfolding,
    flags: &ReductionFlags,
) -> Result<Normalizer<'e>> {
    let (Delta::Only(names) | Delta::Except(names)) = &flags.delta;
    let listed = names.iter().map(|name| head_named(elab, context, name)).collect::<Result<_>>()?;
    let mut normalizer = Normalizer::new(elab, unfolding);
    (normalizer.beta, normalizer.iota, normalizer.zeta) = (flags.beta, flags.iota, flags.zeta);
    (normalizer.listed, normalizer.except) = (listed, matches!(flags.delta, Delta::Except(_)));
    Ok(normalizer)
}

fn head_named(elab: &mut Elab, context: &Context, name: &QualifiedName) -> Result<Term> {
    if let Some(symbol) = name.text.strip_prefix('"') {
        return head_of_notation(elab, symbol).ok_or_else(|| {
            Error::new(format!("No notation \"{symbol}\" stands for a definition.")).at(name.span)
        });
    }
    Ok(match context.lookup(&name.text) {
        Some(entry) => entry.term.spine().0.clone(),
        None if elab.globals.resolve(&name.text).is_none()
            && elab.globals.abbreviation(&name.text).is_some() =>
        {
            let expr = Expr::new(name.span, ExprKind::Name { name: name.clone(), explicit: false });
            elab.infer(context, &expr)?.term.spine().0.clone()
        }
        None => elab.resolve(context, name)?.reference.clone().into(),
    })
}

/// The definition behind the shortest notation in force that has this symbol.
fn head_of_notation(elab: &Elab, symbol: &str) -> Option<Term> {
    let notations = elab.globals.notations();
    let rules = notations.locate(symbol).into_iter().filter_map(|meaning| match meaning.form() {
        Form::Notation(rule) => Some(rule),
        _ => None,
    });
    let key = &rules.min_by_key(|rule| rule.key.len())?.key;
    notations.interpretations(key, &[]).into_iter().find_map(|meaning| match meaning.head()? {
        Head::Global(key) => Some(elab.globals.info(key)?.reference.clone().into()),
        _ => None,
    })
}

/// Simplifies the applications that start as `pattern` does.
fn simpl_matching(
    elab: &Elab,
    (pattern, selected): (&Term, &[usize]),
    seen: &mut usize,
    term: &Term,
) -> Result<Term> {
    fn starts_as(pattern: &Term, term: &Term) -> bool {
        let ((function, patterns), (head, args)) = (pattern.spine(), term.spine());
        matches!(function.kind(), Kind::Meta(..))
            || same(function, head)
                && patterns.len() <= args.len()
                && patterns.iter().zip(args).all(|(p, arg)| starts_as(p, arg))
    }
    elab.tick()?;
    if starts_as(pattern, term) {
        *seen += 1;
        if selected.is_empty() || selected.contains(seen) {
            return simpl(elab, term);
        }
    }
    let head = term.spine().0;
    try_map(term, |child| {
        match child.is(head) && matches!(head.kind(), Kind::Global(_) | Kind::Local(_)) {
            true => Ok(child.clone()),
            false => simpl_matching(elab, (pattern, selected), seen, child),
        }
    })
}

pub fn unfold(elab: &Elab, head: &Term, selected: &[usize], term: &Term) -> Result<Term> {
    let Some(body) = definition_of(elab, head) else {
        return Err(Error::new("Cannot unfold ")
            .term(head)
            .text(": it is opaque, or not a definition."));
    };
    let unfolded =
        Replacement::new(&Context::default(), head, body).at(selected).apply(elab, term, false)?;
    Normalizer::new(elab, Unfolding::Never).normalize(&unfolded)
}

fn fold(elab: &Elab, folded: &Term, term: &Term) -> Result<Term> {
    let Some(body) = definition_of(elab, folded.spine().0) else {
        return Err(Error::new("Cannot fold ")
            .term(folded)
            .text(": it is opaque, or not a definition."));
    };
    let unfolded =
        Normalizer::new(elab, Unfolding::Never).normalize(&beta(body, folded.spine().1))?;
    if !unfolded.has_meta() {
        return Replacement::new(&Context::default(), &unfolded, folded).apply(elab, term, false);
    }
    Err(Error::new("Cannot fold ").term(folded).text(": give its implicit arguments."))
}

/// Unfolds the definition at the head of a statement's conclusion, if one stands there.
pub fn unfold_conclusion(elab: &Elab, statement: &Term) -> Result<Option<Term>> {
    let statement = elab.whnf_core(statement)?;
    if let Kind::Pi(binder, body) = statement.kind() {
        return Ok(
            unfold_conclusion(elab, body)?.map(|body| Term::new(Kind::Pi(binder.clone(), body)))
        );
    }
    elab.unfold_head(&statement)?.map(|unfolded| beta_iota(elab, &unfolded)).transpose()
}

impl Prover<'_> {
    /// The hypotheses that a location names. `in *` leaves out the section's variables.
    pub fn located(&self, goal: &Goal, location: &Location) -> Result<Vec<Hypothesis>> {
        match &location.hypotheses {
            Some(names) => self.hypotheses(goal, names),
            None => {
                let mut locals = goal.context.locals();
                locals.retain(|local| {
                    &*local.binder.name != "_"
                        && (!self.is_section_variable(local) || self.user_of(goal, local).is_none())
                });
                Ok(locals)
            }
        }
    }

    /// Puts what `convert` gives, which must be convertible, in each of the places.
    pub fn convert_at(
        &mut self,
        goal: &Goal,
        location: &Location,
        mut convert: impl FnMut(&mut Self, &Goal, &Term) -> Result<Term>,
    ) -> Result<Goal> {
        let mut goal = goal.clone();
        for name in crate::tactic::engine::goal::names_of(&self.located(&goal, location)?) {
            let Some(local) = goal.find(&name) else {
                continue;
            };
            let ty = convert(self, &goal, &self.statement(&local))?;
            let value =
                local.value.as_ref().map(|value| convert(self, &goal, value)).transpose()?;
            if !same(&ty, &local.binder.ty)
                || value.iter().zip(&local.value).any(|(new, old)| !same(new, old))
            {
                goal = self.redeclare(&goal, &local, local.binder.with_type(ty), value);
            }
        }
        if !location.goal {
            return Ok(goal);
        }
        let target = convert(self, &goal, &goal.target)?;
        Ok(if target.is(&goal.target) { goal } else { self.restate(&goal, &goal.context, target) })
    }

    pub fn reduce(
        &mut self,
        goal: &Goal,
        reduction: &Reduction,
        location: &Location,
    ) -> Result<Goal> {
        let mut reduction = reduction.clone();
        match &mut reduction {
            _ if location.occurrences.is_empty() => {}
            Reduction::Simpl(Some((_, selected))) => selected.extend(&location.occurrences),
            Reduction::Unfold(names) if names.len() == 1 => {
                names[0].1.extend(&location.occurrences)
            }
            Reduction::Pattern(terms) if terms.len() == 1 => {
                terms[0].1.extend(&location.occurrences)
            }
            _ => {
                return Err(Error::new(
                    "This `at` does not say of what it counts the occurrences.",
                ));
            }
        }
        let reduction = &reduction;
        let goal = match reduction {
            Reduction::Simpl(None) | Reduction::Cbn(_) => self.expose_successors(goal, location)?,
            _ => goal.clone(),
        };
        let next = self.convert_at(&goal, location, |prover, goal, term| {
            let context = prover.ltac_context(goal);
            simplify(&mut prover.elab, &context, reduction, term)
        })?;
        self.open_facts(&next, as_fact(&goal.target).is_none())
    }

    /// `change (f ?x) with (g x)`: each instance of the pattern has its own values.
    fn change_instances(
        &mut self,
        goal: &Goal,
        (pattern, to): (&Pattern, &Expr),
        selected: &[usize],
        term: &Term,
    ) -> Result<Term> {
        let mut changed = term.clone();
        for ((old, captures), number) in
            capture_anywhere(&self.elab, pattern, term)?.into_iter().zip(1..)
        {
            if old.loose() > 0 || !selected.is_empty() && !selected.contains(&number) {
                continue;
            }
            let mut scope = self.scope.clone();
            scope.extend(captures.into_iter().map(|(name, value)| (name, Value::Term(value))));
            let ty = self.elab.type_of(&old)?;
            let new = self.in_scope(scope, |prover| prover.check(goal, to, &ty))?;
            if !self.elab.unify(&goal.context, &new, &old)? {
                return Err(self.elab.mismatch(&goal.context, None, &new, &old).at(to.span));
            }
            changed = self.replace_occurrences(
                Replacement::new(&goal.context, &old, &self.elab.fill(&new)),
                &changed,
            )?;
        }
        Ok(changed)
    }

    pub fn change(
        &mut self,
        goal: &Goal,
        from: Option<&Expr>,
        to: &Expr,
        location: &Location,
    ) -> Result<Goal> {
        let pattern = from
            .map(|from| self.attempt(|prover| prover.pattern(goal, from)))
            .transpose()?
            .flatten();
        let pattern = pattern.filter(|it| {
            it.parts.by_hole.values().any(|part| matches!(part, PatternPart::Variable(_)))
        });
        let next = self.convert_at(goal, location, |prover, goal, term| {
            if let Some(pattern) = &pattern {
                return prover.change_instances(goal, (pattern, to), &location.occurrences, term);
            }
            let (old, new) = match from {
                None => (term.clone(), prover.elab.check_type(&prover.ltac_context(goal), to)?),
                Some(from) => {
                    let pattern = prover.infer(goal, from)?;
                    let Some(old) =
                        prover.find_instance(&goal.context, &pattern.term, term, false)?
                    else {
                        return Ok(term.clone());
                    };
                    (old, prover.check(goal, to, &pattern.ty)?)
                }
            };
            if !prover.elab.unify(&goal.context, &new, &old)? {
                return Err(prover.elab.mismatch(&goal.context, None, &new, &old).at(to.span));
            }
            let new = prover.elab.fill(&new);
            prover.replace_occurrences(
                Replacement::new(&goal.context, &old, &new).at(&location.occurrences),
                term,
            )
        })?;
        Ok(if self.uses_theory() { self.cast(&next, next.target.clone()) } else { next })
    }
}
