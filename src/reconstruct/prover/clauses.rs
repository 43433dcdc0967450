//! The clauses of the search, its partial assignment, and unit propagation.

use super::{Role, connectives};
use crate::alethe::Literal;
use crate::reconstruct::builder::{Builder, StepId};
use crate::theory::{Id, Terms};
use rustc_hash::FxHashMap;
use std::ops::{Not, Range};

/// A variable of the search, or its negation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Signed {
    pub variable: usize,
    pub positive: bool,
}

impl Not for Signed {
    type Output = Signed;

    fn not(self) -> Signed {
        Signed { positive: !self.positive, ..self }
    }
}

pub struct Variable {
    pub atom: Id,
    pub is_connective: bool,
    pub value: Option<bool>,
    /// The value that it had last.
    pub phase: bool,
    pub level: usize,
    /// The clause that forced the value. A decision and a literal of the target have none.
    pub reason: Option<usize>,
    /// By sign: whether the target or a constraint relies on it. Only then must it mean anything.
    pub wanted: [bool; 2],
    /// By sign: whether the clauses that say what it means have been added.
    pub defined: [bool; 2],
    /// A step that states its value alone, if that rests on no decision and not on the target.
    pub unit: Option<StepId>,
    /// Scratch space.
    pub is_marked: bool,
    /// By sign: the first clause that watches it.
    watchers: [Option<u32>; 2],
}

pub struct Clause {
    /// The first two are watched.
    literals: Range<usize>,
    /// For each watched literal, the next clause that watches it.
    next: [Option<u32>; 2],
    pub step: StepId,
    pub role: Role,
    /// The literal that a definition starts with.
    pub guard: Option<Signed>,
}

/// How far propagation has come.
#[derive(Clone, Copy, Default)]
struct Progress {
    /// Literals of the trail whose watchers have been visited.
    propagated: usize,
    /// Clauses that have been examined since they were added.
    examined: usize,
}

pub struct Clauses {
    numbers: FxHashMap<Id, usize>,
    pub variables: Vec<Variable>,
    literals: Vec<Signed>,
    pub clauses: Vec<Clause>,
    pub trail: Vec<Signed>,
    /// Connectives that were true already when they came to be wanted.
    pub wanted_late: Vec<Signed>,
    progress: Progress,
    /// The progress just before each decision.
    levels: Vec<Progress>,
}

impl Clauses {
    /// Starts with room for a typical hole.
    pub fn new() -> Self {
        Clauses {
            numbers: FxHashMap::with_capacity_and_hasher(14, Default::default()),
            variables: Vec::with_capacity(12),
            literals: Vec::with_capacity(24),
            clauses: Vec::with_capacity(16),
            trail: Vec::with_capacity(16),
            wanted_late: Vec::new(),
            progress: Progress::default(),
            levels: Vec::new(),
        }
    }

    pub fn intern(&mut self, terms: &Terms, Literal { atom, positive }: Literal) -> Signed {
        let variable = *self.numbers.entry(atom).or_insert_with(|| {
            self.variables.push(Variable {
                atom,
                is_connective: connectives::is_connective(terms, atom),
                value: None,
                phase: false,
                level: 0,
                reason: None,
                wanted: [false; 2],
                defined: [false; 2],
                unit: None,
                is_marked: false,
                watchers: [None; 2],
            });
            self.variables.len() - 1
        });
        Signed { variable, positive }
    }

    pub fn literal(&self, Signed { variable, positive }: Signed) -> Literal {
        Literal { atom: self.variables[variable].atom, positive }
    }

    pub fn value(&self, literal: Signed) -> Option<bool> {
        self.variables[literal.variable].value.map(|value| value == literal.positive)
    }

    /// The value of a literal that may be in no clause.
    pub fn truth(&self, Literal { atom, positive }: Literal) -> Option<bool> {
        self.value(Signed { variable: *self.numbers.get(&atom)?, positive })
    }

    pub fn is_wanted(&self, literal: Signed) -> bool {
        self.variables[literal.variable].wanted[usize::from(literal.positive)]
    }

    pub fn want(&mut self, literal: Signed) {
        let variable = &mut self.variables[literal.variable];
        let was_wanted =
            std::mem::replace(&mut variable.wanted[usize::from(literal.positive)], true);
        if !was_wanted && variable.is_connective && variable.value == Some(literal.positive) {
            self.wanted_late.push(literal);
        }
    }

    pub fn literals(&self, clause: usize) -> &[Signed] {
        &self.literals[self.clauses[clause].literals.clone()]
    }

    /// How many decisions are in force.
    pub fn level(&self) -> usize {
        self.levels.len()
    }

    /// How long the trail is up to the end of a level below the present one.
    pub fn end_of(&self, level: usize) -> usize {
        self.levels[level].propagated
    }

    pub fn add(&mut self, builder: &Builder, step: StepId, role: Role) {
        let (terms, start) = (builder.terms(), self.literals.len());
        let mut guard = None;
        for &formula in builder.clause(step) {
            let literal = self.intern(terms, Literal::of(terms, formula));
            match role {
                Role::Definition if guard.is_none() => guard = Some(literal),
                Role::Constraint | Role::Definition => self.want(literal),
                Role::Split | Role::Lemma => {}
            }
            let is_met = std::mem::replace(&mut self.variables[literal.variable].is_marked, true);
            if !is_met || !self.literals[start..].contains(&literal) {
                self.literals.push(literal);
            }
        }
        let literals = start..self.literals.len();
        for place in literals.clone() {
            self.variables[self.literals[place].variable].is_marked = false;
        }
        let is_watched = literals.len() >= 2;
        self.clauses.push(Clause { literals, next: [None; 2], step, role, guard });
        for side in [0, 1].into_iter().filter(|_| is_watched) {
            // Of false literals, watch those that backtracking frees first.
            let rank = |&place: &usize| match self.literals[place] {
                literal if self.value(literal) == Some(false) => {
                    self.variables[literal.variable].level
                }
                _ => usize::MAX,
            };
            let best = (start + side..self.literals.len()).rev().max_by_key(rank);
            self.literals.swap(start + side, best.unwrap_or(start + side));
            self.watch(self.clauses.len() - 1, side);
        }
    }

    fn watch(&mut self, clause: usize, side: usize) {
        let literal = self.literals(clause)[side];
        let first = &mut self.variables[literal.variable].watchers[usize::from(literal.positive)];
        self.clauses[clause].next[side] = first.replace(clause as u32);
    }

    pub fn assign(&mut self, literal: Signed, reason: Option<usize>) {
        let variable = &mut self.variables[literal.variable];
        (variable.value, variable.phase) = (Some(literal.positive), literal.positive);
        (variable.level, variable.reason) = (self.levels.len(), reason);
        self.trail.push(literal);
    }

    pub fn decide(&mut self, literal: Signed) {
        self.levels.push(self.progress);
        self.assign(literal, None);
    }

    /// Unit propagation. The error is a clause whose literals are all false.
    pub fn propagate(&mut self) -> Result<(), usize> {
        while self.progress.examined < self.clauses.len() {
            self.progress.examined += 1;
            self.examine(self.progress.examined - 1)?;
        }
        while let Some(&literal) = self.trail.get(self.progress.propagated) {
            self.progress.propagated += 1;
            self.visit_watchers(!literal)?;
        }
        Ok(())
    }

    fn examine(&mut self, clause: usize) -> Result<(), usize> {
        let mut open = None;
        for &literal in self.literals(clause) {
            match self.value(literal) {
                Some(false) => {}
                None if open.is_none() => open = Some(literal),
                _ => return Ok(()),
            }
        }
        self.assign(open.ok_or(clause)?, Some(clause));
        Ok(())
    }

    /// Has each clause that watches a false literal watch another, if it can.
    fn visit_watchers(&mut self, literal: Signed) -> Result<(), usize> {
        let mut next =
            self.variables[literal.variable].watchers[usize::from(literal.positive)].take();
        let mut outcome = Ok(());
        while let Some(clause) = next.map(|it| it as usize) {
            let Range { start, end } = self.clauses[clause].literals;
            let side = usize::from(self.literals[start] != literal);
            next = self.clauses[clause].next[side];
            let other = self.literals[start + 1 - side];
            if outcome.is_ok() && self.value(other) != Some(true) {
                match (start + 2..end).find(|&it| self.value(self.literals[it]) != Some(false)) {
                    Some(place) => self.literals.swap(start + side, place),
                    None if self.value(other).is_none() => self.assign(other, Some(clause)),
                    None => outcome = Err(clause),
                }
            }
            self.watch(clause, side);
        }
        outcome
    }

    /// Undoes all but the first `level` decisions. Clauses added since are examined again.
    pub fn backtrack(&mut self, level: usize, mut freed: impl FnMut(usize)) {
        self.progress = self.levels[level];
        self.levels.truncate(level);
        for literal in self.trail.drain(self.progress.propagated..) {
            self.variables[literal.variable].value = None;
            freed(literal.variable);
        }
    }
}
