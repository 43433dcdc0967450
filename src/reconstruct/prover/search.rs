//! Conflict-driven clause learning, in which each learned clause is a resolution step.
//!
//! A connective is given its clauses only once it has a value, and an atom only gets a value when
//! some clause needs one. Most holes are closed long before their formulas are unfolded.

use super::activity::Activity;
use super::clauses::{Clauses, Signed};
use super::farkas::trichotomy;
use super::lookout::Lookout;
use super::{Failure, Lemmas, Role, Stop, combination, connectives};
use crate::alethe::{Literal, Rule};
use crate::reconstruct::Deadline;
use crate::reconstruct::builder::{Builder, StepId};
use crate::theory::Id;

/// The conflicts between two restarts are this many times a term of Luby's sequence.
const RESTART_UNIT: usize = 100;

pub fn derive(
    builder: &mut Builder,
    premises: &[StepId],
    target: &[Id],
    deadline: &Deadline,
) -> Result<StepId, Failure> {
    let mut state = Clauses::new();
    for &formula in target {
        let literal = state.intern(builder.terms(), !Literal::of(builder.terms(), formula));
        state.want(literal);
        match state.value(literal) {
            None => state.assign(literal, None),
            Some(true) => {}
            Some(false) => {
                return Ok(connectives::excluded_middle(builder, state.literal(literal).atom));
            }
        }
    }
    for &premise in premises {
        state.add(builder, premise, Role::Constraint);
    }
    let mut search = Search {
        state,
        activity: Activity::default(),
        lookout: None,
        unfolded: 0,
        settled: 0,
        stated: 0,
        conflicts: 0,
        restarts: 0,
    };
    search.run(&mut Lemmas { builder, found: Vec::new(), deadline })
}

struct Search {
    state: Clauses,
    activity: Activity,
    /// Made when the constraints first leave a choice.
    lookout: Option<Box<Lookout>>,
    /// Literals of the trail whose connectives have been defined.
    unfolded: usize,
    /// The clause that needed the last decision.
    settled: usize,
    /// Literals of the trail that have been given a step of their own, where they can have one.
    stated: usize,
    /// Since the last restart.
    conflicts: usize,
    restarts: usize,
}

impl Search {
    fn run(&mut self, lemmas: &mut Lemmas) -> Result<StepId, Failure> {
        loop {
            if let Err(conflict) = self.state.propagate() {
                if let Some(step) = self.analyse(lemmas.builder, conflict) {
                    return Ok(step);
                }
                lemmas.in_time().map_err(|_| Failure::GaveUp)?;
            } else if !self.advance(lemmas).map_err(|_| Failure::GaveUp)? {
                match combination::check(lemmas, &self.wanted_literals()) {
                    Ok(solution) => return Err(Failure::Satisfiable(Box::new(solution))),
                    Err(Stop::GaveUp) => return Err(Failure::GaveUp),
                    Err(Stop::Refuted) => lemmas.in_time().map_err(|_| Failure::GaveUp)?,
                }
            }
            for (step, role) in lemmas.found.drain(..) {
                self.state.add(lemmas.builder, step, role);
            }
        }
    }

    /// Finds a lemma or makes a decision, unless only the complete check is left.
    fn advance(&mut self, lemmas: &mut Lemmas) -> Result<bool, Stop> {
        if self.unfold(lemmas) {
            return Ok(true);
        }
        if let Some(lookout) = &mut self.lookout {
            lookout.catch_up(lemmas, &self.state)?;
            if !lemmas.found.is_empty() {
                return Ok(true);
            }
        }
        if self.conflicts >= RESTART_UNIT * luby(self.restarts + 1) && self.state.level() > 0 {
            (self.conflicts, self.restarts) = (0, self.restarts + 1);
            self.backtrack(0);
            return Ok(true);
        }
        lemmas.in_time()?;
        Ok(self.decide(lemmas) || self.split_disequalities(lemmas))
    }

    /// Defines the next connective that is true and wanted, if there is one.
    fn unfold(&mut self, lemmas: &mut Lemmas) -> bool {
        loop {
            let literal = match (self.state.wanted_late.pop(), self.state.trail.get(self.unfolded))
            {
                (Some(late), _) => late,
                (None, Some(&next)) => {
                    self.unfolded += 1;
                    next
                }
                (None, None) => return false,
            };
            if self.state.variables[literal.variable].is_connective && self.is_to_define(literal) {
                self.state.variables[literal.variable].defined[usize::from(literal.positive)] =
                    true;
                connectives::define(lemmas, self.state.literal(literal));
                return true;
            }
        }
    }

    fn is_to_define(&self, literal: Signed) -> bool {
        self.state.is_wanted(literal)
            && !self.state.variables[literal.variable].defined[usize::from(literal.positive)]
    }

    /// Gives a value to the most active variable, or else satisfies the next clause that needs it.
    fn decide(&mut self, lemmas: &Lemmas) -> bool {
        let terms = lemmas.builder.terms();
        while let Some(variable) = self.activity.pop() {
            let known = &self.state.variables[variable];
            if known.value.is_none() && known.wanted != [false; 2] {
                self.state.decide(Signed { variable, positive: known.phase });
                return true;
            }
        }
        // A definition may come into force after it was passed over, so go all the way round.
        let mut clauses = (self.settled..self.state.clauses.len()).chain(0..self.settled);
        let Some(clause) = clauses.find(|&it| self.needs_decision(it)) else {
            return false;
        };
        self.settled = clause;
        if self.lookout.is_none() && self.state.clauses[clause].role != Role::Split {
            self.lookout = Some(Box::new(Lookout::new(terms, &self.state)));
            return true;
        }
        let open = self.state.literals(clause).iter().rev().copied();
        let open = open.filter(|&it| self.state.value(it).is_none());
        let best = open.min_by_key(|&it| match &mut self.lookout {
            Some(lookout) => lookout.misfit(terms, &self.state, self.state.literal(it)),
            None => 0,
        });
        best.map(|literal| self.state.decide(literal)).is_some()
    }

    fn needs_decision(&self, clause: usize) -> bool {
        let known = &self.state.clauses[clause];
        known.role != Role::Lemma
            && known.guard.is_none_or(|guard| self.state.value(guard) == Some(false))
            && self.state.literals(clause).iter().all(|&it| self.state.value(it) != Some(true))
    }

    /// Says which is the greater of two numbers that must differ, where they do not so far.
    fn split_disequalities(&mut self, lemmas: &mut Lemmas) -> bool {
        for place in 0..self.state.trail.len() {
            let signed = self.state.trail[place];
            if !signed.positive
                && self.is_to_define(signed)
                && let Some(lookout) = &mut self.lookout
                && let atom = self.state.literal(signed).atom
                && let Some((left, right)) = lookout.equal_numbers(lemmas.builder.terms(), atom)
            {
                self.state.variables[signed.variable].defined[0] = true;
                trichotomy(lemmas, left, right, Role::Definition);
            }
        }
        !lemmas.found.is_empty()
    }

    fn wanted_literals(&self) -> Vec<Literal> {
        let wanted = self.state.trail.iter().filter(|&&it| self.state.is_wanted(it));
        wanted.map(|&it| self.state.literal(it)).collect()
    }

    /// Resolves a conflict back to its first unique implication point, learns that clause and
    /// backtracks. A conflict that rests on no decision is resolved back to the target and
    /// returned.
    fn analyse(&mut self, builder: &mut Builder, conflict: usize) -> Option<StepId> {
        let level_of = |state: &Clauses, it: &Signed| state.variables[it.variable].level;
        let levels = self.state.literals(conflict).iter().map(|it| level_of(&self.state, it));
        let level = levels.max().unwrap_or(0);
        let mut premises = vec![self.state.clauses[conflict].step];
        let mut resolvent = Vec::new();
        let mut pending = self.include(conflict, level, &mut resolvent);
        for place in (0..self.state.trail.len()).rev() {
            if pending <= usize::from(level > 0) {
                break;
            }
            let variable = self.state.trail[place].variable;
            if self.state.variables[variable].is_marked {
                pending -= 1;
                if let Some(reason) = self.state.variables[variable].reason {
                    premises.push(self.state.clauses[reason].step);
                    pending += self.include(reason, level, &mut resolvent);
                    self.state.variables[variable].is_marked = false;
                }
            }
        }
        if level > 0 {
            self.state_units(builder);
        }
        resolvent.retain(|it| {
            let variable = &mut self.state.variables[it.variable];
            let is_left = std::mem::take(&mut variable.is_marked);
            premises.extend(variable.unit.filter(|_| is_left));
            is_left && variable.unit.is_none()
        });
        let step = self.resolve(builder, &resolvent, premises);
        if level == 0 {
            return Some(step);
        }
        let levels = resolvent.iter().map(|it| level_of(&self.state, it));
        self.backtrack(levels.filter(|&it| it < level).max().unwrap_or(0));
        self.state.add(builder, step, Role::Lemma);
        self.activity.end_conflict();
        self.conflicts += 1;
        None
    }

    fn resolve(
        &self,
        builder: &mut Builder,
        resolvent: &[Signed],
        premises: Vec<StepId>,
    ) -> StepId {
        if let [only] = premises[..] {
            return only;
        }
        let clause = resolvent.iter().map(|&it| builder.formula(self.state.literal(it))).collect();
        builder.infer(Rule::Resolution, clause, premises)
    }

    /// Adds a clause's literals to the resolvent, and counts the new ones of this level.
    fn include(&mut self, clause: usize, level: usize, resolvent: &mut Vec<Signed>) -> usize {
        let mut count = 0;
        for place in 0..self.state.literals(clause).len() {
            let literal = self.state.literals(clause)[place];
            let variable = &mut self.state.variables[literal.variable];
            if !std::mem::replace(&mut variable.is_marked, true) {
                resolvent.push(literal);
                count += usize::from(variable.level == level);
                if variable.level > 0 {
                    self.activity.bump(literal.variable);
                }
            }
        }
        count
    }

    /// Derives each literal that the premises alone force, so that no learned clause has to carry
    /// its negation.
    fn state_units(&mut self, builder: &mut Builder) {
        let end = self.state.end_of(0);
        for place in std::mem::replace(&mut self.stated, end)..end {
            let literal = self.state.trail[place];
            let Some(reason) = self.state.variables[literal.variable].reason else {
                continue;
            };
            let others = self.state.literals(reason).iter().filter(|&&it| it != literal);
            let units = others.map(|it| self.state.variables[it.variable].unit);
            let premises = [Some(self.state.clauses[reason].step)].into_iter().chain(units);
            let unit =
                premises.collect::<Option<_>>().map(|it| self.resolve(builder, &[literal], it));
            self.state.variables[literal.variable].unit = unit;
        }
    }

    fn backtrack(&mut self, level: usize) {
        self.state.backtrack(level, |variable| self.activity.release(variable));
        self.unfolded = self.unfolded.min(self.state.trail.len());
        if let Some(lookout) = &mut self.lookout {
            lookout.backtrack(self.state.trail.len());
        }
    }
}

/// 1, 1, 2, 1, 1, 2, 4, .., from the place 1 on.
fn luby(mut place: usize) -> usize {
    while !(place + 1).is_power_of_two() {
        place -= (1 << place.ilog2()) - 1;
    }
    place.div_ceil(2)
}
