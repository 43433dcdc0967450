//! `match goal with` and `match term with`.

use crate::elab::{Error, Pattern, Result, same, variable};
use crate::kernel::{Sort, Strength, Term};
use crate::syntax::ast::{Expr, GoalRule, Tactic, TacticArg, TermPattern};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis, contains};
use crate::tactic::engine::variables::{Scope, Value};
use crate::tactic::terms::occurrences::Replacement;
use crate::tactic::terms::shape::{Captures, capture, capture_anywhere};
use std::rc::Rc;
use std::sync::Arc;

/// A pattern that is ready for use.
struct Shape<'s> {
    source: &'s TermPattern,
    pattern: Rc<Pattern>,
}

/// A rule whose patterns are being matched.
struct Rule<'r> {
    source: &'r GoalRule,
    /// For each hypothesis, those of its type and its value.
    shapes: Vec<(Shape<'r>, Option<Shape<'r>>)>,
    /// In the order in which they are tried.
    locals: &'r [Hypothesis],
    lazy: bool,
}

/// What the patterns of a rule have bound so far.
#[derive(Clone)]
struct Bound {
    captures: Captures,
    scope: Scope,
    used: Vec<Hypothesis>,
}

impl Prover<'_> {
    pub fn match_goal(
        &mut self,
        goal: &Goal,
        rules: &[GoalRule],
        lazy: bool,
        reverse: bool,
    ) -> Result<Goals> {
        let mut locals = goal.context.locals();
        if !reverse {
            locals.reverse();
        }
        let (target, start) = (self.elab.fill(&goal.target), self.nothing_bound());
        for source in rules {
            let Some((conclusion, shapes)) = self.attempt(|prover| {
                let conclusion = prover.shape(goal, &source.conclusion)?;
                let shapes = source.hypotheses.iter().map(|it| {
                    let value = it.value.as_ref().map(|value| prover.shape(goal, value));
                    Ok((prover.shape(goal, &it.ty)?, value.transpose()?))
                });
                Ok((conclusion, shapes.collect::<Result<_>>()?))
            })?
            else {
                continue;
            };
            let rule = Rule { source, shapes, locals: &locals, lazy };
            for bound in self.ways(goal, &conclusion, &target, &start)? {
                if let Some(goals) = self.match_hypotheses(goal, &rule, bound)? {
                    return Ok(goals);
                }
            }
        }
        self.stuck = Some(goal.clone());
        Err(Error::new("No clause of this `match goal` applies."))
    }

    /// Matches the rest of a rule's hypotheses. As in Coq, the last one chooses first.
    fn match_hypotheses(
        &mut self,
        goal: &Goal,
        rule: &Rule,
        bound: Bound,
    ) -> Result<Option<Goals>> {
        let Some(position) = rule.shapes.len().checked_sub(bound.used.len() + 1) else {
            return self.run_clause(goal, &rule.source.body, bound.scope, rule.lazy);
        };
        let (name, (ty, value)) = (&rule.source.hypotheses[position].name, &rule.shapes[position]);
        for local in rule.locals.iter().filter(|local| !contains(&bound.used, local)) {
            let starts = match (value, &local.value) {
                (None, _) => None,
                (Some(_), None) => continue,
                (Some(shape), Some(value)) => {
                    Some(self.ways(goal, shape, &self.elab.fill(value), &bound)?)
                }
            };
            for start in starts.as_deref().unwrap_or(std::slice::from_ref(&bound)) {
                for mut next in self.ways(goal, ty, &self.statement(local), start)? {
                    next.scope.insert(name.name.clone(), Value::of_term(goal, local.into()));
                    next.used.push(local.clone());
                    if let Some(goals) = self.match_hypotheses(goal, rule, next)? {
                        return Ok(Some(goals));
                    }
                }
            }
        }
        Ok(None)
    }

    pub fn match_term(
        &mut self,
        goal: &Goal,
        value: &TacticArg,
        rules: &[(TermPattern, Tactic)],
        lazy: bool,
    ) -> Result<Goals> {
        let span = rules.first().map_or(Default::default(), |(_, body)| body.span);
        let term = self.evaluate_term(goal, value, span)?;
        let (term, start) = (self.elab.fill(&term), self.nothing_bound());
        for (source, body) in rules {
            let Some(shape) = self.attempt(|prover| prover.shape(goal, source))? else { continue };
            for bound in self.ways(goal, &shape, &term, &start)? {
                if let Some(goals) = self.run_clause(goal, body, bound.scope, lazy)? {
                    return Ok(goals);
                }
            }
        }
        self.stuck = Some(goal.clone());
        Err(Error::new("No clause of this `match` applies."))
    }

    /// The variables that the pattern of a `Hint Extern` binds in the conclusion, if it matches.
    pub fn match_conclusion(&mut self, goal: &Goal, pattern: &Expr) -> Result<Option<Scope>> {
        let pattern = self.in_scope(Scope::default(), |prover| prover.pattern(goal, pattern))?;
        Ok(capture(&self.elab, &pattern, &goal.target).map(|captures| {
            captures.into_iter().map(|(name, term)| (name, Value::of_term(goal, term))).collect()
        }))
    }

    fn run_clause(
        &mut self,
        goal: &Goal,
        body: &Tactic,
        scope: Scope,
        lazy: bool,
    ) -> Result<Option<Goals>> {
        self.in_scope(scope, |prover| match lazy {
            true => prover.run(body, goal).map(Some),
            false => prover.backtrack(|prover| prover.run(body, goal)),
        })
    }

    fn nothing_bound(&self) -> Bound {
        Bound { captures: Vec::new(), scope: self.scope.clone(), used: Vec::new() }
    }

    fn shape<'s>(&mut self, goal: &Goal, source: &'s TermPattern) -> Result<Shape<'s>> {
        Ok(Shape { source, pattern: self.pattern(goal, &source.term)? })
    }

    /// A pattern that names only globals is read once in a sentence.
    pub fn pattern(&mut self, goal: &Goal, expr: &Expr) -> Result<Rc<Pattern>> {
        let key = Arc::as_ptr(&expr.kind).addr();
        if let Some((_, known)) = self.patterns.get(&key) {
            return Ok(known.clone());
        }
        let pattern = Rc::new(self.elab.ltac_pattern(&self.ltac_context(goal), expr)?);
        if !pattern.parts.uses_context {
            self.patterns.insert(key, (expr.clone(), pattern.clone()));
        }
        Ok(pattern)
    }

    /// Each way to match a term. A variable that another pattern has bound is compared by
    /// conversion.
    fn ways(
        &mut self,
        goal: &Goal,
        shape: &Shape,
        term: &Term,
        bound: &Bound,
    ) -> Result<Vec<Bound>> {
        self.elab.tick()?;
        let found = match shape.source.anywhere {
            true => capture_anywhere(&self.elab, &shape.pattern, term)?,
            false => Vec::from_iter(
                capture(&self.elab, &shape.pattern, term).map(|it| (term.clone(), it)),
            ),
        };
        let mut ways = Vec::new();
        'next: for (position, (part, captures)) in found.iter().enumerate() {
            let mut way = bound.clone();
            for (name, value) in captures {
                match bound.captures.iter().find(|(other, _)| other == name) {
                    Some((_, earlier)) if self.agree(goal, earlier, value)? => {}
                    Some(_) => continue 'next,
                    None => {
                        way.captures.push((name.clone(), value.clone()));
                        way.scope.insert(name.clone(), Value::of_term(goal, value.clone()));
                    }
                }
            }
            if let Some(name) = &shape.source.surroundings {
                let hole = variable("hole", Sort::Prop.into());
                let number =
                    found[..=position].iter().filter(|(other, _)| same(other, part)).count();
                let around = Replacement::new(&goal.context, part, &(&hole).into())
                    .at(&[number])
                    .apply(&self.elab, term, false)?;
                way.scope.insert(name.name.clone(), Value::Surroundings(around, hole));
            }
            ways.push(way);
        }
        Ok(ways)
    }

    fn agree(&mut self, goal: &Goal, left: &Term, right: &Term) -> Result<bool> {
        let converts = |prover: &mut Self| {
            prover.elab.convertible(&goal.context, left, right, Strength::Computation)
        };
        Ok(self.with_checker(self.plain, |prover| prover.attempt(converts))? == Some(true))
    }
}
