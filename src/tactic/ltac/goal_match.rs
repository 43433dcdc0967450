//! `match goal with` and `match term with`.

use crate::elab::{Error, Origin, Result};
use crate::kernel::{Kind, Name, Term};
use crate::syntax::ast::{
    Binder, Expr, ExprKind, GoalRule, NotationArg, Tactic, TacticArg, TermPattern,
};
use crate::tactic::Prover;
use crate::tactic::engine::goal::{Goal, Goals, Hypothesis};
use crate::tactic::engine::variables::Value;
use crate::tactic::terms::occurrences::candidates;
use crate::tactic::terms::pattern::{Matcher, Precision};

/// What follows a match. `None` asks for the next way to match.
type Continuation<'c, P> = &'c mut dyn FnMut(&mut P) -> Result<Option<Goals>>;

fn collect_variables(expr: &Expr, found: &mut Vec<Name>) {
    let mut visit = |expr: &Expr| collect_variables(expr, found);
    match &*expr.kind {
        ExprKind::PatternVariable(name) => found.push(name.clone()),
        ExprKind::App(head, args) => {
            [head].into_iter().chain(args.iter().map(|arg| &arg.value)).for_each(visit)
        }
        ExprKind::Forall(binders, body) | ExprKind::Fun(binders, body) => {
            let types = binders.iter().filter_map(|binder| {
                if let Binder::Group(group) = binder { group.ty.as_ref() } else { None }
            });
            types.chain([body]).for_each(visit);
        }
        ExprKind::If { condition, then_branch, else_branch, .. } => {
            [&condition.value, then_branch, else_branch].into_iter().for_each(visit)
        }
        ExprKind::Match(source) => {
            source.scrutinees.iter().for_each(|scrutinee| visit(&scrutinee.value))
        }
        ExprKind::LetTuple { value, .. } => visit(&value.value),
        ExprKind::Cast(inner, _) | ExprKind::Scoped(inner, _) => visit(inner),
        ExprKind::Notation(notation) => {
            for arg in &notation.args {
                match arg {
                    NotationArg::Term(term) => visit(term),
                    NotationArg::Terms(terms) => terms.iter().for_each(&mut visit),
                    NotationArg::Binders(_) => {}
                }
            }
        }
        _ => {}
    }
}

/// For a pattern that is itself a match: the pattern of its scrutinee, and its number of cases.
fn as_case_pattern(expr: &Expr) -> Option<(&Expr, Option<usize>)> {
    match &*expr.kind {
        ExprKind::If { condition, .. } => Some((&condition.value, Some(2))),
        ExprKind::LetTuple { value, .. } => Some((&value.value, Some(1))),
        ExprKind::Match(source) => Some((&source.scrutinees.first()?.value, None)),
        _ => None,
    }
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
        for rule in rules {
            let found =
                self.match_pattern(goal, &rule.conclusion, &goal.target, &mut |prover| {
                    prover.match_hypotheses(goal, rule, &locals, 0, lazy)
                })?;
            if let Some(goals) = found {
                return Ok(goals);
            }
        }
        self.stuck = Some(goal.clone());
        Err(Error::new("No clause of this `match goal` applies."))
    }

    /// Matches the rule's hypotheses from `position` on, each against another of `locals`.
    fn match_hypotheses(
        &mut self,
        goal: &Goal,
        rule: &GoalRule,
        locals: &[Hypothesis],
        position: usize,
        lazy: bool,
    ) -> Result<Option<Goals>> {
        let Some((ident, pattern)) = rule.hypotheses.get(position) else {
            return self.run_clause(goal, &rule.body, lazy);
        };
        for (index, local) in locals.iter().enumerate() {
            let others = [&locals[..index], &locals[index + 1..]].concat();
            let found =
                self.match_pattern(goal, pattern, &self.statement(local), &mut |prover| {
                    let scope =
                        prover.scope.update(ident.name.clone(), Value::of_term(goal, local.into()));
                    prover.in_scope(scope, |prover| {
                        prover.match_hypotheses(goal, rule, &others, position + 1, lazy)
                    })
                })?;
            if found.is_some() {
                return Ok(found);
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
        for (pattern, body) in rules {
            let term = self.evaluate_term(goal, value, body.span)?;
            if let Some(goals) = self.match_pattern(goal, pattern, &term, &mut |prover| {
                prover.run_clause(goal, body, lazy)
            })? {
                return Ok(goals);
            }
        }
        self.stuck = Some(goal.clone());
        Err(Error::new("No clause of this `match` applies."))
    }

    fn run_clause(&mut self, goal: &Goal, body: &Tactic, lazy: bool) -> Result<Option<Goals>> {
        if lazy {
            self.run(body, goal).map(Some)
        } else {
            self.backtrack(|prover| prover.run(body, goal))
        }
    }

    /// Runs `then` with the variables of a pattern bound, for each way to match, until it is
    /// content.
    pub fn match_pattern(
        &mut self,
        goal: &Goal,
        pattern: &TermPattern,
        term: &Term,
        then: Continuation<Self>,
    ) -> Result<Option<Goals>> {
        if matches!(*pattern.term.kind, ExprKind::Hole) {
            return then(self);
        }
        let case = as_case_pattern(&pattern.term);
        let expr = case.map_or(&pattern.term, |(scrutinee, _)| scrutinee);
        let Some((shape, variables)) =
            self.attempt(|prover| prover.elaborate_pattern(goal, expr))?
        else {
            return Ok(None);
        };
        let subjects = match (pattern.anywhere, case) {
            (false, _) => vec![term.clone()],
            (true, None) => candidates(&self.elab, term, &shape)?,
            (true, Some(_)) => candidates(&self.elab, term, &goal.proof())?,
        };
        for subject in &subjects {
            let subject = match (case, subject.kind()) {
                (None, _) => subject,
                (Some((_, count)), Kind::Match(found))
                    if count.is_none_or(|count| count == found.branches.len()) =>
                {
                    &found.scrutinee
                }
                _ => continue,
            };
            let snapshot = self.elab.metas.snapshot();
            let matcher = Matcher::closed(Precision::Written);
            if self.with_checker(self.plain, |prover| {
                prover.matches(&goal.context, matcher, &shape, subject)
            })? {
                let mut scope = self.scope.clone();
                scope.extend(variables.iter().map(|(name, hole)| {
                    (name.clone(), Value::of_term(goal, self.elab.fill(hole)))
                }));
                if let Some(goals) = self.in_scope(scope, &mut *then)? {
                    return Ok(Some(goals));
                }
                self.elab.metas.rollback(snapshot);
            }
        }
        Ok(None)
    }

    /// A pattern as a term, and the hole for each variable that is not bound yet.
    fn elaborate_pattern(&mut self, goal: &Goal, expr: &Expr) -> Result<(Term, Vec<(Name, Term)>)> {
        let (mut names, mut variables) = (Vec::new(), Vec::<(Name, Term)>::new());
        collect_variables(expr, &mut names);
        let mut context = self.ltac_context(goal);
        for name in names {
            if !self.scope.contains_key(&name) && variables.iter().all(|(other, _)| *other != name)
            {
                let ty = self.elab.new_type_meta(&goal.context, Origin::Internal);
                let hole = self.elab.new_meta(&goal.context, ty, Origin::Internal);
                context = context.alias(format!("?{name}").into(), hole.clone());
                variables.push((name, hole));
            }
        }
        let notes = self.elab.notes.take();
        let typed = self.elab.infer(&context, expr);
        self.elab.notes = notes;
        let term = typed?.term;
        self.elab.settle()?;
        Ok((self.elab.fill(&term), variables))
    }
}
