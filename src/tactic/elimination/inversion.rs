//! `inversion`. The order of its steps decides the names it generates, and follows Coq's.

use super::branches::case_patterns;
use super::injection::Consequences;
use crate::elab::{Family, Result, Typed, as_local, terms_of};
use crate::kernel::{Binder, Kind, Local, Name, Term};
use crate::syntax::ast::{Expr, IntroPattern, IntroPatternKind};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis, contains, names_of};
use crate::tactic::logic::equality::Equation;
use crate::tactic::rewriting::rewrite::Usage;
use crate::tactic::terms::occurrences::occurs;

/// What the names of the fields that `_` stands for start with.
const DISCARDED: &str = "_field";

/// One case of an inversion.
struct Case<'p> {
    fields: usize,
    equations: usize,
    /// For the fields, and then for the equations.
    patterns: Option<&'p [IntroPattern]>,
    /// The fields that the equations mention.
    kept: Vec<Name>,
    /// Whether equations are cleared once they are used.
    thin: bool,
}

impl Prover<'_> {
    pub fn inversion(
        &mut self,
        goal: &Goal,
        subject: &Expr,
        pattern: Option<&IntroPattern>,
        clear: bool,
    ) -> Result<Goals> {
        let (goal, proof, conditions) = self.subject(goal, subject)?;
        Ok([self.invert(&goal, &proof, pattern, clear)?, conditions].concat())
    }

    pub fn invert(
        &mut self,
        goal: &Goal,
        proof: &Typed,
        pattern: Option<&IntroPattern>,
        clear: bool,
    ) -> Result<Goals> {
        let family = self.elab.family_of(&proof.term)?;
        let variables = self.elab.motive_variables(&family)?;
        let (equations, proofs) = self.index_equations(goal, &family, &variables)?;
        let motive = self.elab.pi(&equations, &goal.target);
        let (term, branches) =
            self.match_on(&goal.context, &family, &proof.term, (&variables, &motive), false)?;
        self.solve(goal, term.app(proofs));
        let pattern = pattern.map(|pattern| self.resolved(pattern));
        let patterns = case_patterns(pattern.as_ref(), branches.len())?;
        let mut goals = Vec::new();
        for ((branch, constructor), patterns) in
            branches.iter().zip(family.inductive.constructors()).zip(patterns)
        {
            let case = Case {
                fields: constructor.fields(),
                equations: equations.len(),
                patterns: pattern.as_ref().map(|_| patterns),
                kept: Vec::new(),
                thin: clear,
            };
            goals.extend(
                self.within_patterns(branch, patterns, |prover| prover.invert_case(branch, &case))?,
            );
        }
        let used: Vec<_> = goal.as_hypothesis(&proof.term).filter(|_| clear).into_iter().collect();
        self.for_each(goals, |prover, goal| Ok(vec![prover.clear_unused(goal, &used)]))
    }

    /// The equations between the motive's variables and the indices, and their trivial proofs.
    /// An index whose type depends on earlier ones is paired with them, unless the theory can
    /// type its equation.
    fn index_equations(
        &mut self,
        goal: &Goal,
        family: &Family,
        variables: &[Hypothesis],
    ) -> Result<(Vec<Hypothesis>, Vec<Term>)> {
        let indices = &variables[..family.indices.len()];
        let known = if !self.packs_indices { self.theory_indices(family)? } else { Vec::new() };
        let (mut equations, mut proofs) = (Vec::new(), Vec::new());
        for (position, (variable, index)) in indices.iter().zip(&family.indices).enumerate() {
            let is_needed = indices
                .iter()
                .any(|later| self.elab.depends_on(later, std::slice::from_ref(variable)));
            let ty = Equation::statement(&variable.binder.ty, &variable.into(), index);
            let context = goal.context.extend(indices).extend(&equations);
            if self.elab.depends_on(variable, indices)
                && (self.packs_indices
                    || self
                        .with_checker(self.full, |prover| {
                            prover.attempt(|prover| prover.elab.check_typing(&context, &ty))
                        })?
                        .is_none())
            {
                let pair = |values: &[Term]| self.dependent_pair(indices, position, values);
                if let (Some(general), Some(own)) =
                    (pair(&terms_of(indices))?, pair(&family.indices)?)
                {
                    let ty = self.elab.type_of(&own)?;
                    equations
                        .push(crate::elab::variable("_", Equation::statement(&ty, &general, &own)));
                    proofs.push(Equation::reflexive(&ty, &own).proof);
                }
                continue;
            }
            equations.push(Local::new(
                Binder { name: "_".into(), restricted: is_needed && known.contains(&position), ty },
                None,
            ));
            proofs.push(
                Equation::reflexive(
                    &self.elab.replace(&variable.binder.ty, indices, &family.indices),
                    index,
                )
                .proof,
            );
        }
        Ok((equations, proofs))
    }

    fn invert_case(&mut self, start: &Goal, case: &Case) -> Result<Goals> {
        let mut goals = vec![start.clone()];
        for position in 0..case.fields {
            let pattern = case.patterns.and_then(|patterns| patterns.get(position));
            goals = self.for_each(goals, |prover, goal| match pattern {
                Some(IntroPattern { kind: IntroPatternKind::Wildcard, .. }) => {
                    Ok(vec![prover.intro(goal, Some(&DISCARDED.into()))?.0])
                }
                _ => prover.intro_pattern(goal, pattern, None),
            })?;
        }
        self.for_each(goals, |prover, goal| {
            let mut fields = goal.context.locals();
            fields.retain(|local| start.find(&local.binder.name).is_none());
            prover.use_equations(goal.clone(), &fields, case)
        })
    }

    fn use_equations(
        &mut self,
        mut goal: Goal,
        fields: &[Hypothesis],
        case: &Case,
    ) -> Result<Goals> {
        let pattern = |position: usize| case.patterns.and_then(|patterns| patterns.get(position));
        // The fields that no equation mentions come back after the equations have rewritten them.
        let (mut kept, mut moved) = (Vec::new(), Vec::new());
        for field in fields.iter().rev() {
            let used = std::slice::from_ref(field);
            let is_used = self.elab.mentions(&goal.target, used)
                || kept.iter().any(|later: &Hypothesis| self.elab.depends_on(later, used));
            if is_used { kept.push(field.clone()) } else { moved.insert(0, field.clone()) }
        }
        let case = &Case { kept: names_of(&kept), ..*case };
        let mut equations = Vec::new();
        for _ in 0..case.equations {
            let local;
            (goal, local) = self.intro(&goal, None)?;
            equations.push(local);
        }
        goal = self.revert(&goal, &[equations, moved.clone()].concat());
        let before = goal.names();
        for position in case.fields..case.fields + case.equations {
            let reserved = names_of(&moved).into_iter().filter(|_| case.patterns.is_some());
            match self
                .reserving(reserved, |prover| prover.use_equation(&goal, pattern(position), case))?
            {
                Some(next) => goal = next,
                None => return Ok(Vec::new()),
            }
        }
        let equations: Vec<Name> =
            goal.names().into_iter().filter(|name| !before.contains(name)).collect();
        for field in &moved {
            goal = match case.patterns {
                Some(_) => self.intro_named(&goal, std::slice::from_ref(&field.binder.name))?.0,
                None => self.intro(&goal, None)?.0,
            };
        }
        let goal = self.arrange(&goal, |name| usize::from(equations.contains(name)));
        let kept: Vec<_> = case.kept.iter().filter_map(|name| goal.find(name)).collect();
        let goal = self.clear_unused(&goal, &kept);
        let mut discarded = goal.context.locals();
        discarded
            .retain(|local| crate::tactic::engine::naming::stem(&local.binder.name) == DISCARDED);
        Ok(vec![self.clear_unused(&goal, &discarded)])
    }

    /// Introduces under the pattern's name if it is one.
    fn intro_under(
        &mut self,
        goal: &Goal,
        pattern: Option<&IntroPattern>,
    ) -> Result<(Goal, Hypothesis)> {
        match pattern.map(|pattern| &pattern.kind) {
            Some(IntroPatternKind::Name(name)) => self.intro_as(goal, self.name(name)),
            Some(IntroPatternKind::Fresh(prefix)) => self.intro(goal, prefix.as_ref()),
            _ => self.intro(goal, None),
        }
    }

    /// Introduces an equation between indices, and draws its consequences. `None` if it is absurd.
    fn use_equation(
        &mut self,
        goal: &Goal,
        pattern: Option<&IntroPattern>,
        case: &Case,
    ) -> Result<Option<Goal>> {
        let (goal, local) = self.intro_under(goal, pattern)?;
        let Some(equation) = self.hypothesis_equation(&local)? else {
            return Ok(Some(goal));
        };
        if as_local(&equation.left).is_some() || as_local(&equation.right).is_some() {
            return self.rewrite_conclusion(&goal, &local, case).map(Some);
        }
        let parts = match self.consequences(&goal.context, &equation, false)? {
            Consequences::Absurd(absurdity) => return self.explode(&goal, absurdity).map(|_| None),
            Consequences::Equations(parts) => parts,
        };
        if self.uses_theory()
            && !parts.is_empty()
            && let Some(absurdity) = self.refute_by_theory(&goal.context, &equation)?
        {
            return self.explode(&goal, absurdity).map(|_| None);
        }
        let mut goal = self.add_equations(&goal, &parts)?;
        // A restricted equation stays, as the types of later ones rest on it.
        let used = if local.binder.restricted { &[] } else { std::slice::from_ref(&local) };
        let names = match pattern {
            Some(IntroPattern { kind: IntroPatternKind::Injection(names), .. }) => names,
            Some(IntroPattern { kind: IntroPatternKind::Cases(cases), .. }) => {
                cases.first().map_or(&[][..], Vec::as_slice)
            }
            Some(pattern) if !used.is_empty() => std::slice::from_ref(pattern),
            _ => &[],
        };
        if case.patterns.is_some() {
            goal = self.clear_unused(&goal, used);
        }
        for position in 0..parts.len() {
            let (next, part) = self.intro_under(&goal, names.get(position))?;
            goal = self.rewrite_conclusion(&next, &part, case)?;
        }
        Ok(Some(self.clear_unused(&goal, used)))
    }

    /// Rewrites a variable away if one side is one, and else from right to left.
    fn rewrite_conclusion(&mut self, goal: &Goal, local: &Hypothesis, case: &Case) -> Result<Goal> {
        let Some(equation) = self.hypothesis_equation(local)? else {
            return Ok(goal.clone());
        };
        let usage = Usage { reversed: as_local(&equation.left).is_none(), ..Usage::default() };
        let from = equation.oriented(usage.reversed).0;
        let rewritten = match occurs(from, &goal.target) || matches!(from.kind(), Kind::Nat(_)) {
            true => self.attempt(|prover| {
                // The fields whose types mention the variable follow it, unless the theory does
                // that.
                let mut moved = prover.with_dependents(goal, |field| {
                    case.kept.contains(&field.binder.name)
                        && as_local(from).is_some()
                        && occurs(from, &field.binder.ty)
                });
                if goal.context.has_hypotheses() || contains(&moved, local) {
                    moved.clear();
                }
                let general = prover.revert(goal, &moved);
                let next = prover.rewrite_instance(&general, None, &equation, from, usage)?;
                let (next, _) = prover.intro_named(&next, &names_of(&moved))?;
                Ok(prover.arrange_as(&next, &goal.names(), 0))
            })?,
            false => None,
        };
        let goal = rewritten.unwrap_or_else(|| goal.clone());
        Ok(if case.thin && !local.binder.restricted {
            self.clear_unused(&goal, std::slice::from_ref(local))
        } else {
            goal
        })
    }
}
