//! Introduction, and its patterns.

use super::facts::as_fact;
use crate::elab::{Error, Result, Typed, has_var, variable};
use crate::kernel::{Binder, Fix, FixFunction, Kind, Local, Name, Term};
use crate::syntax::ast::{Expr, ExprKind, Ident, IntroPattern, IntroPatternKind};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::engine::variables::Value;
use crate::tactic::terms::normalize::beta_iota;

/// The name of what `_` introduces, until the pattern ends and it is cleared.
const DISCARDED: &str = "_";

impl Prover<'_> {
    /// The first product or `let` of a goal, reduced as far as it takes to find it.
    fn exposed(&self, target: &Term) -> Result<(Binder, Option<Term>, Term)> {
        let exposed = match target.kind() {
            Kind::Pi(..) | Kind::Let(..) => target.clone(),
            _ => beta_iota(&self.elab, &self.elab.whnf(target)?)?,
        };
        match exposed.kind() {
            Kind::Pi(binder, body) => Ok((binder.clone(), None, body.clone())),
            Kind::Let(binder, value, body) => {
                Ok((binder.clone(), Some(value.clone()), body.clone()))
            }
            _ => Err(Error::new(
                "There is nothing to introduce: the goal is no `forall` and no implication.",
            )),
        }
    }

    /// Introduces one variable for each name, which is taken as it is.
    pub fn intro_named(&mut self, goal: &Goal, names: &[Name]) -> Result<(Goal, Vec<Hypothesis>)> {
        let (mut locals, mut target) = (Vec::new(), goal.target.clone());
        for name in names {
            self.elab.tick()?;
            let (binder, value, body) = self.exposed(&target)?;
            let local = Local::new(Binder { name: name.clone(), ..binder }, value);
            target = body.instantiate(&[(&local).into()]);
            locals.push(local);
        }
        if locals.is_empty() {
            return Ok((goal.clone(), locals));
        }
        let next = self.new_goal(&goal.context.extend(&locals), target);
        self.solve(goal, self.elab.lambda(&locals, &next.proof()));
        Ok((next, locals))
    }

    fn intro_exactly(&mut self, goal: &Goal, name: Name) -> Result<(Goal, Hypothesis)> {
        let (next, mut locals) = self.intro_named(goal, &[name])?;
        let local = locals.remove(0);
        if as_fact(&local.binder.ty).is_none() {
            return Ok((next, local));
        }
        let next = self.open_facts(&next, false)?;
        let opened = next.find(&local.binder.name).unwrap_or(local);
        Ok((next, opened))
    }

    /// Introduces a variable under a fresh name, made from `hint` or else as `intro` does.
    pub fn intro(&mut self, goal: &Goal, hint: Option<&Name>) -> Result<(Goal, Hypothesis)> {
        let wanted = match hint {
            Some(hint) => hint.clone(),
            None => self.default_name(&self.exposed(&goal.target)?.0)?,
        };
        self.intro_exactly(goal, self.fresh(goal, &wanted))
    }

    pub fn intro_as(&mut self, goal: &Goal, name: Name) -> Result<(Goal, Hypothesis)> {
        self.check_free(goal, &name)?;
        self.intro_exactly(goal, name)
    }

    pub fn check_free(&self, goal: &Goal, name: &str) -> Result<()> {
        match goal.find(name) {
            Some(_) => Err(Error::new(format!("The name {name} is already used."))),
            None => Ok(()),
        }
    }

    /// Introduces the products that the goal is written with.
    pub fn intros(&mut self, goal: &Goal) -> Result<Goal> {
        self.intro_while(goal, |_| true)
    }

    fn intro_while(&mut self, goal: &Goal, wanted: impl Fn(&Term) -> bool) -> Result<Goal> {
        let (mut rest, mut locals) = (goal.clone(), Vec::new());
        while let Kind::Pi(_, body) | Kind::Let(_, _, body) = rest.target.kind()
            && wanted(body)
        {
            self.elab.tick()?;
            let (binder, value, body) = self.exposed(&rest.target)?;
            let name = self.fresh(&rest, &self.default_name(&binder)?);
            let local = Local::new(Binder { name, ..binder }, value);
            rest.target = body.instantiate(&[(&local).into()]);
            rest.context = rest.context.push(&local);
            locals.push(local);
        }
        if locals.is_empty() {
            return Ok(rest);
        }
        let next = self.new_goal(&rest.context, rest.target);
        self.solve(goal, self.elab.lambda(&locals, &next.proof()));
        Ok(next)
    }

    /// Introduces up to the variable of this name, or the premise with this number.
    pub fn intros_until(&mut self, goal: &Goal, limit: &Expr) -> Result<(Goal, Hypothesis)> {
        let (name, mut premises) = match &*limit.kind {
            ExprKind::Name { name, .. } => (Some(self.name(&name.text)), 0),
            ExprKind::Numeral(number) => {
                (None, usize::try_from(&number.value).unwrap_or(usize::MAX))
            }
            _ => return Err(Error::new("A name or a number is expected here.").at(limit.span)),
        };
        let mut goal = goal.clone();
        while let Some((binder, _, body)) = self.attempt(|prover| prover.exposed(&goal.target))? {
            let (next, local) = self.intro(&goal, None)?;
            let is_last = match &name {
                Some(name) => *name == binder.name || *name == local.binder.name,
                None => {
                    !has_var(&body, 0) && {
                        premises = premises.saturating_sub(1);
                        premises == 0
                    }
                }
            };
            if is_last {
                return Ok((next, local));
            }
            goal = next;
        }
        let wanted = name.map_or("such premise".into(), |name| format!("variable named {name}"));
        Err(Error::new(format!("The goal has no {wanted}.")).at(limit.span))
    }

    /// Introduces the subject of `destruct x` or `induction 1` if the goal still quantifies it.
    pub fn intro_subject(
        &mut self,
        goal: &Goal,
        subject: &Expr,
    ) -> Result<Option<(Goal, Hypothesis)>> {
        match &*subject.kind {
            ExprKind::Numeral(_) => self.intros_until(goal, subject).map(Some),
            ExprKind::Name { name, .. }
                if !name.is_qualified()
                    && !matches!(self.scope.get(&name.text), Some(Value::Term(_))) =>
            {
                match goal.find(&self.name(&name.text)) {
                    Some(local) => Ok(Some((goal.clone(), local))),
                    None => self.attempt(|prover| prover.intros_until(goal, subject)),
                }
            }
            _ => Ok(None),
        }
    }

    pub fn intro_patterns(&mut self, goal: &Goal, patterns: &[IntroPattern]) -> Result<Goals> {
        let patterns =
            &patterns.iter().flat_map(|pattern| self.spliced(pattern)).collect::<Vec<_>>();
        self.within_patterns(goal, patterns, |prover| {
            patterns.iter().enumerate().try_fold(vec![goal.clone()], |goals, (done, pattern)| {
                prover.for_each(goals, |prover, goal| {
                    // A failure shows the goal that the patterns before it left.
                    prover.intro_pattern(goal, Some(pattern), None).inspect_err(|_| {
                        if done > 0 {
                            prover.stuck = Some(goal.clone());
                        }
                    })
                })
            })
        })
    }

    /// Runs a tactic that introduces by these patterns: their names stay free for them, and
    /// what they discard is cleared at the end.
    pub fn within_patterns(
        &mut self,
        goal: &Goal,
        patterns: &[IntroPattern],
        run: impl FnOnce(&mut Self) -> Result<Goals>,
    ) -> Result<Goals> {
        let mut names = Vec::new();
        patterns.iter().for_each(|pattern| self.collect_names(pattern, &mut names));
        let discards = names.iter().any(|name| &**name == DISCARDED);
        let goals = self.reserving(names, run)?;
        if !discards {
            return Ok(goals);
        }
        self.for_each(goals, |prover, next| {
            let mut discarded = next.context.locals();
            discarded.retain(|local| {
                &*local.binder.name == DISCARDED && goal.as_hypothesis(&local.into()).is_none()
            });
            Ok(vec![prover.clear_unused(next, &discarded)])
        })
    }

    fn collect_names(&self, pattern: &IntroPattern, names: &mut Vec<Name>) {
        match &self.resolved(pattern).kind {
            IntroPatternKind::Name(name) => names.push(self.name(name)),
            IntroPatternKind::Wildcard => names.push(DISCARDED.into()),
            IntroPatternKind::Cases(cases) => {
                cases.iter().flatten().for_each(|inner| self.collect_names(inner, names))
            }
            IntroPatternKind::Injection(inner) => {
                inner.iter().for_each(|inner| self.collect_names(inner, names))
            }
            IntroPatternKind::View(inner, _) => self.collect_names(inner, names),
            _ => {}
        }
    }

    /// The pattern that an `Ltac` variable stands for.
    pub fn resolved(&self, pattern: &IntroPattern) -> IntroPattern {
        match &pattern.kind {
            IntroPatternKind::Name(name)
                if let Some(Value::Pattern(bound)) = self.scope.get(name) =>
            {
                bound.clone()
            }
            _ => pattern.clone(),
        }
    }

    /// The patterns of the list that a variable holds, or else the pattern itself.
    fn spliced(&self, pattern: &IntroPattern) -> Vec<IntroPattern> {
        let item = |value: &Value| match value {
            Value::Pattern(item) => Some(item.clone()),
            Value::Name(name) => Some(IntroPattern {
                span: pattern.span,
                kind: IntroPatternKind::Name(name.clone()),
            }),
            _ => None,
        };
        match &pattern.kind {
            IntroPatternKind::Name(name) if let Some(Value::List(items)) = self.scope.get(name) => {
                items.iter().filter_map(item).collect()
            }
            _ => vec![pattern.clone()],
        }
    }

    /// Introduces one premise. `hint` names it if the pattern does not.
    pub fn intro_pattern(
        &mut self,
        goal: &Goal,
        pattern: Option<&IntroPattern>,
        hint: Option<&Name>,
    ) -> Result<Goals> {
        let Some(pattern) = pattern.map(|pattern| self.resolved(pattern)) else {
            return Ok(vec![self.intro(goal, hint)?.0]);
        };
        let next = match &pattern.kind {
            IntroPatternKind::Name(name) => {
                self.intro_as(goal, self.name(name)).map(|(next, _)| next)
            }
            IntroPatternKind::Fresh(prefix) => {
                self.intro(goal, prefix.as_ref().or(hint)).map(|(next, _)| next)
            }
            IntroPatternKind::Wildcard => {
                self.intro_exactly(goal, DISCARDED.into()).map(|(next, _)| next)
            }
            IntroPatternKind::Dependent => self.intro_while(goal, |body| has_var(body, 0)),
            IntroPatternKind::All => self.intros(goal),
            _ => {
                let result = self
                    .intro(goal, hint)
                    .and_then(|(next, local)| self.take_apart(&next, &local, &pattern));
                return result.map_err(|error| error.at(pattern.span));
            }
        };
        Ok(vec![next.map_err(|error| error.at(pattern.span))?])
    }

    /// Applies a pattern that does more than name to a hypothesis, which it uses up.
    pub fn take_apart(
        &mut self,
        goal: &Goal,
        local: &Hypothesis,
        pattern: &IntroPattern,
    ) -> Result<Goals> {
        let proof = Typed { term: local.into(), ty: self.statement(local) };
        match &pattern.kind {
            IntroPatternKind::Rewrite { reversed } => {
                self.rewrite_and_clear(goal, local, *reversed)
            }
            IntroPatternKind::Injection(patterns) => {
                match self.attempt(|prover| prover.discriminate_with(goal, &proof))? {
                    Some(solved) => Ok(solved),
                    None => self.inject(goal, &proof, Some(patterns)),
                }
            }
            IntroPatternKind::View(inner, view) => {
                let view = crate::syntax::ast::WithBindings {
                    term: view.clone(),
                    bindings: Default::default(),
                };
                let mut goals = self.apply_in(goal, (&view, None), local, None, false)?;
                let changed: Vec<_> = goals[0].find(&local.binder.name).into_iter().collect();
                let main = self.revert(&goals.remove(0), &changed);
                Ok([self.intro_pattern(&main, Some(inner), None)?, goals].concat())
            }
            _ => self.destruct_hypothesis(goal, local, Some(pattern)),
        }
    }

    /// Assumes the goal itself, for recursion on its argument at this position.
    pub fn fix(&mut self, goal: &Goal, name: &Ident, position: usize) -> Result<Goal> {
        let name = self.name(&name.name);
        self.check_free(goal, &name)?;
        let (arguments, _) = self.elab.open_products(&goal.target, position)?;
        let Some(decreasing) = position.checked_sub(1).filter(|at| *at < arguments.len()) else {
            return Err(Error::new(format!("The goal has no argument {position} to recurse on.")));
        };
        let function = variable(name.clone(), goal.target.clone());
        let next = self.new_goal(&goal.context.push(&function), goal.target.clone());
        let body = self.elab.close(&[function], &next.proof());
        let functions = [FixFunction { name, ty: goal.target.clone(), decreasing, body }].into();
        self.solve(goal, Term::new(Kind::Fix(Fix { functions, index: 0 })));
        Ok(next)
    }

    /// Adds a proved fact to the context by a pattern.
    pub fn intro_fact(
        &mut self,
        goal: &Goal,
        fact: Typed,
        pattern: Option<&IntroPattern>,
    ) -> Result<Goals> {
        let next = self.add_premise(goal, &fact.ty, fact.term);
        match pattern {
            Some(pattern) => self.intro_patterns(&next, std::slice::from_ref(pattern)),
            None => self.intro_pattern(&next, None, None),
        }
    }
}
