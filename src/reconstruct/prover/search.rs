//! Conflict-driven clause learning, in which each learned clause is a resolution step.
//!
//! A connective is given its clauses only once it has a value, and an atom only gets a value when
//! some clause needs one. Most holes are closed long before their formulas are unfolded.

use super::{Failure, Lemmas, Role, Stop, combination, connectives};
use crate::alethe::{Literal, Rule};
use crate::reconstruct::builder::{Builder, StepId};
use crate::theory::Id;
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::time::Instant;

pub fn derive(
    builder: &mut Builder,
    premises: &[StepId],
    target: &[Id],
    deadline: Instant,
) -> Result<StepId, Failure> {
    let mut search = Search::new();
    for &formula in target {
        let literal = search.intern(!Literal::of(builder.terms(), formula));
        search.variables[literal.variable].relevant = true;
        match search.value(literal) {
            None => search.assign(literal, None),
            Some(true) => {}
            Some(false) => {
                return Ok(excluded_middle(builder, search.variables[literal.variable].atom));
            }
        }
    }
    for &premise in premises {
        search.add(builder, premise, Role::Constraint);
    }
    search.run(&mut Lemmas { builder, found: Vec::new(), deadline })
}

fn excluded_middle(builder: &mut Builder, atom: Id) -> StepId {
    let same = builder.equal(atom, atom);
    let (not_same, not_atom) = (builder.not(same), builder.not(atom));
    let reflexive = builder.tautology(Rule::EqReflexive, vec![same]);
    let cases = builder.tautology(Rule::EquivPos2, vec![not_same, not_atom, atom]);
    builder.infer(Rule::Resolution, vec![not_atom, atom], vec![cases, reflexive])
}

/// A variable of the search, or its negation.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Signed {
    variable: usize,
    positive: bool,
}

struct Variable {
    atom: Id,
    value: Option<bool>,
    level: usize,
    /// The clause that forced the value. A decision and a literal of the target have none.
    reason: Option<usize>,
    /// Whether the theories must see it. Atoms that only lemmas mention are kept from them.
    relevant: bool,
    /// By sign: whether the connective's clauses have been added.
    defined: [bool; 2],
    /// By sign: the latest occurrence in a clause.
    latest: [Option<usize>; 2],
    /// Scratch space for `analyse`.
    in_resolvent: bool,
}

/// A literal in a clause, linked to the previous occurrence of the same literal.
struct Occurrence {
    literal: Signed,
    clause: usize,
    previous: Option<usize>,
}

struct Clause {
    occurrences: Range<usize>,
    step: StepId,
    role: Role,
}

/// How far each queue has been worked through.
#[derive(Clone, Copy, Default)]
struct Progress {
    /// Literals of the trail whose clauses have been examined.
    propagated: usize,
    /// Literals of the trail whose connectives have been defined.
    unfolded: usize,
    /// Clauses that have been examined since they were added.
    examined: usize,
    /// Clauses that need no decision.
    settled: usize,
}

struct Search {
    numbers: FxHashMap<Id, usize>,
    variables: Vec<Variable>,
    occurrences: Vec<Occurrence>,
    clauses: Vec<Clause>,
    trail: Vec<Signed>,
    progress: Progress,
    /// The progress just before each decision.
    levels: Vec<Progress>,
}

impl Search {
    /// Starts with room for a typical hole.
    fn new() -> Self {
        Search {
            numbers: FxHashMap::with_capacity_and_hasher(14, Default::default()),
            variables: Vec::with_capacity(12),
            occurrences: Vec::with_capacity(24),
            clauses: Vec::with_capacity(16),
            trail: Vec::with_capacity(16),
            progress: Progress::default(),
            levels: Vec::new(),
        }
    }

    fn run(&mut self, lemmas: &mut Lemmas) -> Result<StepId, Failure> {
        loop {
            if let Err(conflict) = self.propagate() {
                if let Some(step) = self.analyse(lemmas.builder, conflict) {
                    return Ok(step);
                }
                lemmas.in_time().map_err(|_| Failure::GaveUp)?;
            } else if !self.unfold(lemmas) && !self.decide() {
                match combination::check(lemmas, &self.theory_literals(lemmas.builder)) {
                    Ok(solution) => return Err(Failure::Satisfiable(Box::new(solution))),
                    Err(Stop::GaveUp) => return Err(Failure::GaveUp),
                    Err(Stop::Refuted) => {}
                }
            }
            for (step, role) in lemmas.found.drain(..) {
                self.add(lemmas.builder, step, role);
            }
        }
    }

    fn intern(&mut self, Literal { atom, positive }: Literal) -> Signed {
        let variable = *self.numbers.entry(atom).or_insert_with(|| {
            self.variables.push(Variable {
                atom,
                value: None,
                level: 0,
                reason: None,
                relevant: false,
                defined: [false; 2],
                latest: [None; 2],
                in_resolvent: false,
            });
            self.variables.len() - 1
        });
        Signed { variable, positive }
    }

    fn literal(&self, Signed { variable, positive }: Signed) -> Literal {
        Literal { atom: self.variables[variable].atom, positive }
    }

    fn value(&self, literal: Signed) -> Option<bool> {
        self.variables[literal.variable].value.map(|value| value == literal.positive)
    }

    fn literals(&self, clause: usize) -> impl DoubleEndedIterator<Item = Signed> {
        let occurrences = &self.occurrences[self.clauses[clause].occurrences.clone()];
        occurrences.iter().map(|it| it.literal)
    }

    fn add(&mut self, builder: &Builder, step: StepId, role: Role) {
        let (clause, start) = (self.clauses.len(), self.occurrences.len());
        for &formula in builder.clause(step) {
            let literal = self.intern(Literal::of(builder.terms(), formula));
            let variable = &mut self.variables[literal.variable];
            variable.relevant |= matches!(role, Role::Constraint | Role::Definition);
            let latest = &mut variable.latest[usize::from(literal.positive)];
            if latest.is_none_or(|occurrence| occurrence < start) {
                let previous = latest.replace(self.occurrences.len());
                self.occurrences.push(Occurrence { literal, clause, previous });
            }
        }
        let occurrences = start..self.occurrences.len();
        self.clauses.push(Clause { occurrences, step, role });
    }

    fn assign(&mut self, literal: Signed, reason: Option<usize>) {
        let variable = &mut self.variables[literal.variable];
        variable.value = Some(literal.positive);
        variable.level = self.levels.len();
        variable.reason = reason;
        self.trail.push(literal);
    }

    /// Unit propagation. The error is a clause whose literals are all false.
    fn propagate(&mut self) -> Result<(), usize> {
        while self.progress.examined < self.clauses.len() {
            self.progress.examined += 1;
            self.examine(self.progress.examined - 1)?;
        }
        while let Some(&literal) = self.trail.get(self.progress.propagated) {
            self.progress.propagated += 1;
            let mut next = self.variables[literal.variable].latest[usize::from(!literal.positive)];
            while let Some(occurrence) = next {
                self.examine(self.occurrences[occurrence].clause)?;
                next = self.occurrences[occurrence].previous;
            }
        }
        Ok(())
    }

    fn examine(&mut self, clause: usize) -> Result<(), usize> {
        let mut open = None;
        for literal in self.literals(clause) {
            match self.value(literal) {
                Some(false) => {}
                None if open.is_none() => open = Some(literal),
                _ => return Ok(()),
            }
        }
        self.assign(open.ok_or(clause)?, Some(clause));
        Ok(())
    }

    /// Defines the next connective on the trail, if there is one.
    fn unfold(&mut self, lemmas: &mut Lemmas) -> bool {
        while let Some(&signed) = self.trail.get(self.progress.unfolded) {
            self.progress.unfolded += 1;
            let literal = self.literal(signed);
            let defined =
                &mut self.variables[signed.variable].defined[usize::from(signed.positive)];
            if !*defined && connectives::is_connective(lemmas.builder.terms(), literal.atom) {
                *defined = true;
                connectives::define(lemmas, literal);
                return true;
            }
        }
        false
    }

    /// Satisfies the next clause that needs it, if there is one.
    fn decide(&mut self) -> bool {
        // A definition may come into force after it was passed over, so look once more.
        let start = self.progress.settled;
        let mut clauses = (start..self.clauses.len()).chain(0..start);
        let Some((clause, literal)) = clauses.find_map(|it| Some((it, self.choice(it)?))) else {
            return false;
        };
        self.progress.settled = clause;
        self.levels.push(self.progress);
        self.assign(literal, None);
        true
    }

    fn choice(&self, clause: usize) -> Option<Signed> {
        let in_force = match self.clauses[clause].role {
            Role::Constraint | Role::Split => true,
            Role::Definition => self.value(self.literals(clause).next()?) == Some(false),
            Role::Lemma => false,
        };
        if !in_force || self.literals(clause).any(|it| self.value(it) == Some(true)) {
            return None;
        }
        self.literals(clause).rfind(|&it| self.value(it).is_none())
    }

    fn theory_literals(&self, builder: &Builder) -> Vec<Literal> {
        let relevant = self.trail.iter().filter(|it| self.variables[it.variable].relevant);
        let literals = relevant.map(|&it| self.literal(it));
        literals.filter(|it| !connectives::is_connective(builder.terms(), it.atom)).collect()
    }

    /// Resolves a conflict back to its first unique implication point, learns that clause and
    /// backtracks. A conflict that rests on no decision is resolved back to the target and
    /// returned.
    fn analyse(&mut self, builder: &mut Builder, conflict: usize) -> Option<StepId> {
        let levels = self.literals(conflict).map(|it| self.variables[it.variable].level);
        let level = levels.max().unwrap_or(0);
        let mut premises = vec![self.clauses[conflict].step];
        let mut resolvent = Vec::new();
        let mut pending = self.include(conflict, level, &mut resolvent);
        for place in (0..self.trail.len()).rev() {
            if pending <= usize::from(level > 0) {
                break;
            }
            let variable = self.trail[place].variable;
            if self.variables[variable].in_resolvent {
                pending -= 1;
                if let Some(reason) = self.variables[variable].reason {
                    premises.push(self.clauses[reason].step);
                    pending += self.include(reason, level, &mut resolvent);
                    self.variables[variable].in_resolvent = false;
                }
            }
        }
        resolvent.retain(|it| std::mem::take(&mut self.variables[it.variable].in_resolvent));
        let step = match premises[..] {
            [only] => only,
            _ => {
                let clause =
                    resolvent.iter().map(|&it| builder.formula(self.literal(it))).collect();
                builder.infer(Rule::Resolution, clause, premises)
            }
        };
        if level == 0 {
            return Some(step);
        }
        let levels = resolvent.iter().map(|it| self.variables[it.variable].level);
        self.backtrack(levels.filter(|&it| it < level).max().unwrap_or(0));
        self.add(builder, step, Role::Lemma);
        None
    }

    /// Adds a clause's literals to the resolvent, and counts the new ones of this level.
    fn include(&mut self, clause: usize, level: usize, resolvent: &mut Vec<Signed>) -> usize {
        let mut count = 0;
        for occurrence in &self.occurrences[self.clauses[clause].occurrences.clone()] {
            let variable = &mut self.variables[occurrence.literal.variable];
            if !std::mem::replace(&mut variable.in_resolvent, true) {
                resolvent.push(occurrence.literal);
                count += usize::from(variable.level == level);
            }
        }
        count
    }

    /// Undoes all but the first `level` decisions. Clauses added since are examined again.
    fn backtrack(&mut self, level: usize) {
        self.progress = self.levels[level];
        self.levels.truncate(level);
        for literal in self.trail.drain(self.progress.propagated..) {
            self.variables[literal.variable].value = None;
        }
    }
}
