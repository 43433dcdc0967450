//! Runs a tactic: the tacticals here, the rest by the module that knows it.

use crate::elab::{Error, Result};
use crate::kernel::{Kind, MetaId};
use crate::syntax::ast::{ConstructorChoice, Expr, MessagePart, Tactic, TacticArg, TacticKind};
use crate::tactic::Prover;
use crate::tactic::engine::focus::Focus;
use crate::tactic::engine::goal::{Goal, Goals};

/// What one tactic costs in the kernel's steps, besides the work that it counts itself.
const TACTIC_COST: u64 = 512;
const HYPOTHESIS_COST: u64 = 64;

/// Whether a tactic works on the list of goals, and not on each goal.
fn sees_all_goals(tactic: &Tactic) -> bool {
    match &*tactic.kind {
        TacticKind::Call(name, _) => matches!(name.base(), "swap" | "cycle" | "revgoals"),
        kind => matches!(
            kind,
            TacticKind::Only(..)
                | TacticKind::Spread { .. }
                | TacticKind::Fail { always: true, .. }
        ),
    }
}

impl Prover<'_> {
    /// Runs a tactic on the selected goals, and gives all the goals that are left.
    pub fn run_selected(
        &mut self,
        goals: &[MetaId],
        selected: &[MetaId],
        tactic: &Tactic,
    ) -> Result<Vec<MetaId>> {
        if sees_all_goals(tactic) {
            let all =
                self.run_on_all(tactic, selected.iter().map(|id| self.goal(*id)).collect())?;
            let (before, after) =
                goals.split_at(goals.iter().take_while(|id| !selected.contains(id)).count());
            let after = after.iter().copied().filter(|id| !selected.contains(id));
            return Ok(before
                .iter()
                .copied()
                .chain(all.iter().map(|goal| goal.id))
                .chain(after)
                .collect());
        }
        let mut left = Vec::new();
        for &id in goals {
            if !selected.contains(&id) {
                left.push(id);
            } else if !self.elab.metas.is_solved(id) {
                left.extend(self.run(tactic, &self.goal(id))?.iter().map(|goal| goal.id));
            }
        }
        Ok(left)
    }

    /// Counts the work that any tactic does on this goal against the limits.
    pub fn charge(&self, goal: &Goal) -> Result<()> {
        self.elab.spend(TACTIC_COST + HYPOTHESIS_COST * goal.context.entries().count() as u64)
    }

    pub fn run(&mut self, tactic: &Tactic, goal: &Goal) -> Result<Goals> {
        self.run_then(tactic, goal, &mut |_, goals| Ok(goals))
    }

    /// Runs a tactic and then `rest`. When `rest` fails, `constructor` and `+` choose again.
    fn run_then(
        &mut self,
        tactic: &Tactic,
        goal: &Goal,
        rest: &mut dyn FnMut(&mut Self, Goals) -> Result<Goals>,
    ) -> Result<Goals> {
        self.charge(goal).map_err(|error| error.at(tactic.span))?;
        self.stuck = Some(goal.clone());
        let result = match &*tactic.kind {
            _ if self.wants_value && self.returns(goal, tactic)? => Ok(Vec::new()),
            TacticKind::Then(first, second) if sees_all_goals(second) => {
                self.run_then(first, goal, &mut |prover, goals| {
                    let goals = prover.run_on_all(second, goals)?;
                    rest(prover, goals)
                })
            }
            // In `a; constructor; b`, each goal of `a` may need another constructor to please `b`.
            TacticKind::Then(first, last)
                if let TacticKind::Then(start, choice) = &*first.kind
                    && matches!(
                        *choice.kind,
                        TacticKind::Either(_)
                            | TacticKind::Constructor { choice: ConstructorChoice::Any, .. }
                    ) =>
            {
                let then = |a: &Tactic, b: &Tactic| {
                    Tactic::new(tactic.span, TacticKind::Then(a.clone(), b.clone()))
                };
                self.run_then(&then(start, &then(choice, last)), goal, rest)
            }
            TacticKind::Then(first, second) => {
                self.run_then(first, goal, &mut |prover, goals| match &goals[..] {
                    [only] if !prover.elab.metas.is_solved(only.id) => {
                        prover.run_then(second, &prover.goal(only.id), rest)
                    }
                    _ => {
                        let goals =
                            prover.for_each(goals, |prover, goal| prover.run(second, goal))?;
                        rest(prover, goals)
                    }
                })
            }
            TacticKind::Dispatch { first, branches, repeated } => {
                self.run_then(first, goal, &mut |prover, goals| {
                    let goals = prover.dispatch(goals, branches, *repeated)?;
                    rest(prover, goals)
                })
            }
            TacticKind::Either([first, second]) => {
                match self.backtrack(|prover| prover.run_then(first, goal, rest))? {
                    Some(goals) => Ok(goals),
                    None => self.run_then(second, goal, rest),
                }
            }
            TacticKind::Now(inner) => self.run_then(inner, goal, &mut |prover, goals| {
                let goals = prover.for_each(goals, Self::easy)?;
                rest(prover, goals)
            }),
            TacticKind::Constructor { evars, choice, bindings } => {
                self.constructor(goal, *choice, (bindings, *evars), rest)
            }
            _ => self
                .run_tactical(tactic, goal)
                .map_err(|error| error.at(tactic.span))
                .and_then(|goals| rest(self, goals)),
        };
        result.map_err(|error| error.at(tactic.span))
    }

    fn run_tactical(&mut self, tactic: &Tactic, goal: &Goal) -> Result<Goals> {
        match &*tactic.kind {
            _ if sees_all_goals(tactic) => self.run_on_all(tactic, vec![goal.clone()]),
            TacticKind::Value(TacticArg::Tactic(inner)) => self.run(inner, goal),
            TacticKind::Function { parameters, .. } if parameters.is_empty() => {
                self.call_closure(goal, tactic, self.scope.clone(), Vec::new())
            }
            TacticKind::Value(_) | TacticKind::Function { .. } => {
                Err(Error::new("This is a term or a function, where a tactic is expected."))
            }
            TacticKind::Call(name, args) => self.call(goal, name, args),
            TacticKind::OrElse(first, second) => {
                match self.backtrack(|prover| prover.progress(first, goal))? {
                    Some(goals) => Ok(goals),
                    None => self.run(second, goal),
                }
            }
            TacticKind::First(choices) => self.first(goal, choices, Self::run),
            TacticKind::Solve(choices) => self.first(goal, choices, Self::run_to_end),
            TacticKind::Try(inner) => Ok(self
                .backtrack(|prover| prover.run(inner, goal))?
                .unwrap_or_else(|| vec![goal.clone()])),
            TacticKind::Unshelve(inner) => {
                let (first, goals) = (self.elab.metas.next_id(), self.run(inner, goal)?);
                let mut holes = self.elab.unsolved(&goal.proof());
                holes.retain(|hole| *hole >= first && goals.iter().all(|goal| goal.id != *hole));
                Ok(holes.into_iter().map(|hole| self.goal(hole)).chain(goals).collect())
            }
            TacticKind::Once(inner) => self.run(inner, goal),
            TacticKind::Repeat(inner) => self.repeat(inner, goal),
            TacticKind::Progress(inner) => self.progress(inner, goal),
            TacticKind::Do(count, inner) => {
                (0..self.count(goal, count)?).try_fold(vec![goal.clone()], |goals, _| {
                    self.elab.tick()?;
                    self.for_each(goals, |prover, goal| prover.run(inner, goal))
                })
            }
            TacticKind::TryIf(test, then, otherwise) => {
                match self.backtrack(|prover| prover.run(test, goal))? {
                    Some(goals) if sees_all_goals(then) => self.run_on_all(then, goals),
                    Some(goals) => self.for_each(goals, |prover, goal| prover.run(then, goal)),
                    None => self.run(otherwise, goal),
                }
            }
            TacticKind::Idtac(message) => {
                self.output.extend((!message.is_empty()).then(|| self.message(message, " ")));
                Ok(vec![goal.clone()])
            }
            TacticKind::Fail { level, message, .. } => Err(self.fail(*level, message)),
            TacticKind::Let { name, value, body } => {
                let value = self.evaluate_bound(goal, value)?;
                self.in_scope(self.scope.update(name.name.clone(), value), |prover| {
                    prover.run(body, goal)
                })
            }
            TacticKind::MatchGoal { lazy, reverse, rules } => {
                self.match_goal(goal, rules, *lazy, *reverse)
            }
            TacticKind::MatchTerm { lazy, value, rules } => {
                self.match_term(goal, value, rules, *lazy)
            }
            kind => self.run_primitive(kind, goal),
        }
    }

    fn fail(&mut self, level: usize, message: &[MessagePart]) -> Error {
        self.fail_level = level;
        Error::new(match message {
            [] => "The tactic `fail` was reached.".into(),
            parts => format!("Tactic failure: {}", self.message(parts, " ")),
        })
    }

    /// Runs a tactic that must solve the goal.
    pub fn run_to_end(&mut self, tactic: &Tactic, goal: &Goal) -> Result<Goals> {
        self.run_then(tactic, goal, &mut |prover, goals| match goals
            .into_iter()
            .find(|goal| !prover.elab.metas.is_solved(goal.id))
        {
            None => Ok(Vec::new()),
            left => {
                prover.stuck = left;
                Err(Error::new("This tactic had to solve its goal, and left one open."))
            }
        })
    }

    fn run_on_all(&mut self, tactic: &Tactic, mut goals: Goals) -> Result<Goals> {
        match &*tactic.kind {
            TacticKind::Fail { level, message, .. } => Err(self.fail(*level, message)),
            TacticKind::Spread { branches, repeated } => self.dispatch(goals, branches, *repeated),
            TacticKind::Only(selector, inner) => {
                let ids: Vec<_> = goals.iter().map(|goal| goal.id).collect();
                let selected = Focus::over(ids.clone()).select(Some(selector))?;
                Ok(self
                    .run_selected(&ids, &selected, inner)?
                    .into_iter()
                    .map(|id| self.goal(id))
                    .collect())
            }
            TacticKind::Call(name, args) if let Some(first) = goals.first().cloned() => {
                let numbers = args.iter().map(|arg| match arg {
                    TacticArg::Term(expr) => self.count(&first, expr).map(|count| count as usize),
                    _ => Err(Error::new("A number is expected here.")),
                });
                let (numbers, count) = (numbers.collect::<Result<Vec<_>>>()?, goals.len());
                match (name.base(), &numbers[..]) {
                    ("revgoals", []) => goals.reverse(),
                    ("cycle", [steps]) => goals.rotate_left(steps % count),
                    ("swap", &[i, j]) if i.min(j) > 0 && i.max(j) <= count => {
                        goals.swap(i - 1, j - 1)
                    }
                    _ => {
                        return Err(Error::new(format!(
                            "`{name}` cannot use these numbers on {count} goals."
                        )));
                    }
                }
                Ok(goals)
            }
            _ => Ok(goals),
        }
    }

    fn dispatch(
        &mut self,
        goals: Goals,
        branches: &[Tactic],
        repeated: Option<usize>,
    ) -> Result<Goals> {
        let copies = (goals.len() + 1)
            .checked_sub(branches.len())
            .filter(|copies| repeated.is_some() || *copies == 1);
        let Some(copies) = copies.or(goals.is_empty().then_some(0)) else {
            return Err(Error::new(format!(
                "There are {} goals here, for {} tactics in [ | ].",
                goals.len(),
                branches.len()
            )));
        };
        let tactics = branches.iter().enumerate().flat_map(|(position, branch)| {
            std::iter::repeat_n(branch, if repeated == Some(position) { copies } else { 1 })
        });
        let mut left = Vec::new();
        for (goal, tactic) in goals.into_iter().zip(tactics) {
            left.extend(self.for_each(vec![goal], |prover, goal| prover.run(tactic, goal))?);
        }
        Ok(left)
    }

    fn first(
        &mut self,
        goal: &Goal,
        choices: &[Tactic],
        run: fn(&mut Self, &Tactic, &Goal) -> Result<Goals>,
    ) -> Result<Goals> {
        for choice in choices {
            if let Some(goals) = self.backtrack(|prover| run(prover, choice, goal))? {
                return Ok(goals);
            }
        }
        self.stuck = Some(goal.clone());
        Err(Error::new("None of these tactics works here."))
    }

    pub fn progress(&mut self, tactic: &Tactic, goal: &Goal) -> Result<Goals> {
        let goals = self.run(tactic, goal)?;
        if self.made_progress(goal, &goals) {
            Ok(goals)
        } else {
            Err(Error::new("The tactic made no progress."))
        }
    }

    pub fn count(&mut self, goal: &Goal, expr: &Expr) -> Result<u64> {
        let term = self.infer(goal, expr)?.term;
        match (term.kind(), self.elab.globals.binary_value(&term).map(u64::try_from)) {
            (Kind::Nat(count), _) => Ok(u64::try_from(count).unwrap_or(u64::MAX)),
            (_, Some(Ok(count))) => Ok(count),
            _ => Err(Error::new("A number is expected here.").at(expr.span)),
        }
    }
}
