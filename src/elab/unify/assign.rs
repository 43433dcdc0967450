//! Solving a hole.

use super::{Doubt, Problem};
use crate::elab::{
    Context, Elab, Result, as_local, beta, find_subterm, has_var, meta_term, same, terms_of,
    variable,
};
use crate::kernel::{Kind, Local, MetaId, Sort, Strength, Term};
use std::sync::Arc;

/// A hole at the head of a term.
pub(super) struct Flexible<'t> {
    id: MetaId,
    head: &'t Term,
    instance: &'t [Term],
    args: &'t [Term],
}

/// Views a filled term as an applied hole.
pub(super) fn flexible(term: &Term) -> Option<Flexible<'_>> {
    let (head, args) = term.spine();
    match head.kind() {
        Kind::Meta(id, instance) => Some(Flexible { id: *id, head, instance, args }),
        _ => None,
    }
}

/// Reads a term back into the context of a hole.
struct Inversion {
    hole: MetaId,
    /// The variables of the hole's context, and what the instance puts for each.
    variables: Vec<Arc<Local>>,
    instance: Vec<Term>,
}

impl Inversion {
    fn variable_for(&self, term: &Term) -> Option<Term> {
        let pairs =
            || self.variables.iter().zip(&self.instance).filter(|(_, value)| same(value, term));
        let own = pairs()
            .find(|(variable, _)| as_local(term).is_some_and(|local| local.id() == variable.id()));
        own.or_else(|| pairs().next_back()).map(|(variable, _)| variable.into())
    }
}

impl Elab<'_> {
    pub(super) fn solve_flexible(&mut self, problem: &Problem, doubt: Doubt) -> Result<bool> {
        let (left, right) = (&problem.left, &problem.right);
        let mut candidates: Vec<_> = [(left, right), (right, left)]
            .into_iter()
            .filter_map(|(side, other)| Some((flexible(side)?, other)))
            .collect();
        if let [(a, _), (b, _)] = &candidates[..] {
            if a.id == b.id {
                let (xs, ys) =
                    (self.full_instance(a.id, a.instance), self.full_instance(b.id, b.instance));
                return Ok(self.speculate(|elab| {
                    Ok(elab.solve_pairs(problem, &xs, &ys, doubt)?
                        && elab.solve_pairs(problem, a.args, b.args, doubt)?)
                })? || doubt == Doubt::Postpone && self.postpone(problem)?);
            }
            if a.id < b.id {
                candidates.swap(0, 1);
            }
        }
        for (hole, other) in &candidates {
            // A hole above or below a sort gets a level of its own, for the kernel to place.
            let value = match other.kind() {
                Kind::Sort(Sort::Type(_)) if problem.cumulative => Sort::fresh_type().into(),
                _ => (*other).clone(),
            };
            if let Some(variables) = self.pattern_variables(hole) {
                let function = eta_reduce(self.lambda(&variables, &value));
                if self.speculate(|elab| elab.assign_checked(problem, hole, &function, doubt))? {
                    return Ok(true);
                }
            }
        }
        // Reduction may remove the hole itself from the other side.
        if let [(_, other)] = &candidates[..]
            && other.has_meta()
        {
            let (left, right) = (self.whnf_core(left)?, self.whnf_core(right)?);
            if !left.is(&problem.left) || !right.is(&problem.right) {
                return self.solve(&problem.with_sides(&left, &right), doubt);
            }
        }
        if doubt == Doubt::Postpone
            && candidates.iter().any(|(hole, other)| {
                !hole.args.is_empty() || other.has_meta() || !hole.instance.is_empty()
            })
        {
            return self.postpone(problem);
        }
        for (hole, other) in &candidates {
            if self.guess(problem, hole, other)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn full_instance(&self, id: MetaId, instance: &[Term]) -> Vec<Term> {
        if instance.is_empty() {
            terms_of(&self.metas.get(id).context.locals())
        } else {
            instance.to_vec()
        }
    }

    /// The arguments of a hole, if they are distinct variables that it could not otherwise use.
    /// The problem then has one most general solution.
    fn pattern_variables(&self, hole: &Flexible) -> Option<Vec<Arc<Local>>> {
        if hole.args.is_empty() {
            return Some(Vec::new());
        }
        let mut seen = self.full_instance(hole.id, hole.instance);
        let variables = hole.args.iter().map(|arg| {
            let local = as_local(arg).filter(|local| {
                local.value.is_none() && !seen.iter().any(|other| same(other, arg))
            })?;
            seen.push(arg.clone());
            Some(local.clone())
        });
        variables.collect()
    }

    /// Solves `?f a = g b` by `?f = g`; failing that, abstracts the arguments from the other side.
    fn guess(&mut self, problem: &Problem, hole: &Flexible, other: &Term) -> Result<bool> {
        let reduced = self.whnf(other)?;
        for other in [other, &reduced] {
            let (head, args) = match crate::elab::as_constructor(other) {
                Some((_, fields)) if matches!(other.kind(), Kind::Nat(_)) && !fields.is_empty() => {
                    (crate::kernel::builtins().succ.clone().into(), fields)
                }
                _ => (other.spine().0.clone(), other.spine().1.to_vec()),
            };
            if let (false, Some(kept)) =
                (hole.args.is_empty(), args.len().checked_sub(hole.args.len()))
            {
                let function = head.app(args[..kept].iter().cloned());
                if self.speculate(|elab| {
                    Ok(elab.solve_pairs(problem, hole.args, &args[kept..], Doubt::Guess)?
                        && elab.solve(&problem.part(hole.head, &function), Doubt::Guess)?)
                })? {
                    return Ok(true);
                }
            }
        }
        // For a tactic, `?f ?x` is an application and nothing else.
        if problem.blame.is_none()
            && hole.args.iter().any(|arg| flexible(arg).is_some())
            && flexible(other).is_none()
        {
            return Ok(false);
        }
        let Some(function) = self.abstract_arguments(&problem.context, hole, other)? else {
            return Ok(false);
        };
        if self.speculate(|elab| elab.assign_checked(problem, hole, &function, Doubt::Guess))? {
            return Ok(true);
        }
        // Reduction may remove the variables that are out of the hole's scope.
        let normal = self.probe(&problem.context, |probe| probe.normalize(&function));
        match normal {
            Ok(normal) if !function.has_meta() => {
                self.speculate(|elab| elab.assign_checked(problem, hole, &normal, Doubt::Guess))
            }
            _ => Ok(false),
        }
    }

    /// The function that gives `other` on the hole's arguments and uses them wherever it can.
    fn abstract_arguments(
        &mut self,
        context: &Context,
        hole: &Flexible,
        other: &Term,
    ) -> Result<Option<Term>> {
        let (variables, _) = self.open_products(&self.type_of(hole.head)?, hole.args.len())?;
        if variables.len() < hole.args.len() {
            return Ok(None);
        }
        let named = |local: &Arc<Local>| variable("x", local.binder.ty.clone());
        let variables = if let [only] = &variables[..] { vec![named(only)] } else { variables };
        let general =
            self.lambda(&variables, &replace_subterms(other, hole.args, &terms_of(&variables)));
        if hole.args.is_empty()
            || self.attempt(|elab| elab.check_typing(context, &general))?.is_some()
        {
            return Ok(Some(general));
        }
        Ok(Some(self.lambda(&variables, other)))
    }

    /// Assigns a hole if the value is in its scope and has its type.
    fn assign_checked(
        &mut self,
        problem: &Problem,
        hole: &Flexible,
        value: &Term,
        doubt: Doubt,
    ) -> Result<bool> {
        let Some(solution) = self.invert(&problem.context, hole, value) else {
            return Ok(false);
        };
        let expected = self.fill(&self.type_of(hole.head)?);
        self.metas.assign(hole.id, solution);
        let Some(actual) = self.attempt(|elab| elab.type_of(value))? else {
            return Ok(false);
        };
        if flexible(value).is_some()
            && matches!(expected.kind(), Kind::Sort(_))
            && matches!(actual.kind(), Kind::Sort(_))
        {
            return Ok(true);
        }
        // A type is compared even under `Computation`: it was not the subject of the comparison.
        // Nor is it in the position that kept the hypotheses out.
        let strength = match problem.strength {
            Strength::Computation => Strength::Theory,
            _ => Strength::Hypotheses,
        };
        self.solve(
            &Problem { strength, ..Problem::of_types(&problem.context, &actual, &expected) },
            doubt,
        )
    }

    fn invert(&mut self, context: &Context, hole: &Flexible, value: &Term) -> Option<Term> {
        let own = self.metas.get(hole.id).context.clone();
        let mentions_hole = &mut |term: &Term| match term.kind() {
            Kind::Meta(id, _) if *id == hole.id => Some(true),
            _ => (!term.has_meta()).then_some(false),
        };
        if find_subterm(value, mentions_hole) {
            return None;
        }
        let is_closed = value.newest_local() == 0 && !value.has_meta();
        if is_closed || hole.instance.is_empty() && own.extends(context) {
            return Some(value.clone());
        }
        let instance = self.full_instance(hole.id, hole.instance);
        self.read_back(&Inversion { hole: hole.id, variables: own.locals(), instance }, value)
    }

    fn read_back(&mut self, inversion: &Inversion, term: &Term) -> Option<Term> {
        if term.newest_local() == 0 && !term.has_meta() {
            return Some(term.clone());
        }
        match term.kind() {
            Kind::Local(local) => inversion.variable_for(term).or_else(|| {
                let value = self.fill(local.value.as_ref()?);
                self.read_back(inversion, &value)
            }),
            Kind::Meta(id, _) if self.metas.is_solved(*id) => {
                self.read_back(inversion, &self.fill(term))
            }
            Kind::Meta(id, _) if *id == inversion.hole => None,
            Kind::Meta(id, instance) => self.read_back_hole(inversion, *id, instance),
            _ => {
                let mut failed = false;
                let read = term.map_children(|child, _| {
                    let read = if failed { None } else { self.read_back(inversion, child) };
                    failed |= read.is_none();
                    read.unwrap_or_else(|| child.clone())
                });
                if !failed {
                    return Some(read);
                }
                match term.spine() {
                    (head, args @ [_, ..]) if matches!(head.kind(), Kind::Lam(..)) => {
                        self.read_back(inversion, &beta(head, args))
                    }
                    _ => inversion.variable_for(term),
                }
            }
        }
    }

    /// Reads back another hole, which gives up the variables that the first cannot use.
    fn read_back_hole(
        &mut self,
        inversion: &Inversion,
        id: MetaId,
        instance: &[Term],
    ) -> Option<Term> {
        let meta = self.metas.get(id).clone();
        let variables = meta.context.locals();
        let (mut kept, mut values, mut dropped) = (Vec::new(), Vec::new(), Vec::new());
        for (variable, value) in variables.iter().zip(self.full_instance(id, instance)) {
            match self.read_back(inversion, &value) {
                Some(value) if dropped.is_empty() || !self.depends_on(variable, &dropped) => {
                    kept.push(variable.clone());
                    values.push(value);
                }
                _ => dropped.push(variable.clone()),
            }
        }
        let id = if dropped.is_empty() {
            id
        } else if self.mentions(&meta.ty, &dropped) {
            return None;
        } else {
            let narrow = self.metas.create(&Context::default().extend(&kept), meta.ty, meta.origin);
            self.metas.assign(id, meta_term(narrow));
            narrow
        };
        let is_identity =
            kept.iter().zip(&values).all(|(variable, value)| same(&variable.into(), value));
        Some(if is_identity { meta_term(id) } else { Term::new(Kind::Meta(id, values.into())) })
    }
}

/// Replaces each subterm that is written as one of `targets`, trying the last target first.
pub fn replace_subterms(term: &Term, targets: &[Term], values: &[Term]) -> Term {
    match targets.iter().rposition(|target| same(target, term)) {
        Some(position) => values[position].clone(),
        None if matches!(term.kind(), Kind::Meta(..)) => term.clone(),
        None => term.map_children(|child, _| replace_subterms(child, targets, values)),
    }
}

/// `fun x => f x` as `f`.
fn eta_reduce(term: Term) -> Term {
    let Kind::Lam(binder, body) = term.kind() else {
        return term;
    };
    let body = eta_reduce(body.clone());
    if let (head, [args @ .., last]) = body.spine() {
        let function = head.clone().app(args.iter().cloned());
        if matches!(last.kind(), Kind::Var(0)) && !has_var(&function, 0) {
            return function.instantiate(std::slice::from_ref(last));
        }
    }
    Term::new(Kind::Lam(binder.clone(), body))
}
