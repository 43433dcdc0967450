//! Finds values that refute a goal.
//!
//! The prover's solution knows lists only through some axiom instances, so it is a guide and no
//! more. Whatever is returned has been evaluated.

use super::model::{Model, Table, Value, refutes};
use super::prover::Solution;
use super::subterms;
use crate::theory::{Base, Goal, Id, Op, SmtSort, Terms};
use num_bigint::BigUint;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::time::Instant;

/// The most elements that are made up for lists.
const LENGTH_LIMIT: usize = 100_000;
/// How many small models are tried when the solution does not lead to one.
const GUESSES: u64 = 2_000;

/// A model that refutes the goal, given a solution of its query.
pub fn find(
    goal: &Goal,
    terms: &Terms,
    assertions: &[Id],
    solution: &Solution,
    deadline: Instant,
) -> Option<Model> {
    let mut present = subterms(terms, assertions.iter().copied());
    // Where two applications meet, the later gives the value, and one in an idle case must not.
    present.sort_by_key(|&it| terms.arguments(it).is_empty() || solution.constrains(it));
    // Small numbers read best, but larger ones keep lists apart. Lengths only bind where `++` is.
    let readings = [(0, true), (0, false), (1_000, true), (1_000, false)];
    let guided = readings.into_iter().map(|(first_number, keep_lengths)| {
        let mut reading = Reading::new(terms, &present, solution, first_number);
        reading.lengths.retain(|_, _| keep_lengths);
        reading.model(goal, &present)
    });
    let guessed =
        (0..GUESSES).take_while(|_| Instant::now() < deadline).map(|seed| guess(goal, seed));
    guided.chain(guessed).find(|model| model.refutes(goal))
}

type Points = Vec<BTreeMap<Vec<Value>, Value>>;

fn tabulate(goal: &Goal, points: Points) -> Model {
    let tables = goal.symbols.iter().zip(points).map(|(symbol, mut points)| {
        let default = points.remove(&Vec::new()).unwrap_or_else(|| Value::least(&symbol.result));
        Table { entries: points.into_iter().collect(), default }
    });
    Model { tables: tables.collect() }
}

/// A model with small values, which depend on the seed.
pub fn guess(goal: &Goal, seed: u64) -> Model {
    let mut points: Points = vec![BTreeMap::new(); goal.symbols.len()];
    let mut draws = 0u64;
    let mut draw = |bound: u64| {
        draws += 1;
        (FxBuildHasher.hash_one(FxBuildHasher.hash_one((seed, draws))) >> 8) % bound
    };
    let mut apply = |symbol: usize, arguments| {
        let sort = SmtSort::from(&goal.symbols[symbol].result);
        points[symbol]
            .entry(arguments)
            .or_insert_with(|| small(sort, 2 + seed % 3, &mut draw))
            .clone()
    };
    refutes(goal, &mut apply);
    tabulate(goal, points)
}

fn small(sort: SmtSort, bound: u64, draw: &mut impl FnMut(u64) -> u64) -> Value {
    let size = draw(bound);
    match sort.element() {
        Some(element) => Value::List((0..size).map(|_| small(element, 2, draw)).collect()),
        None if sort.base == Base::Int => Value::Nat(size.into()),
        None => Value::Object(size as usize),
    }
}

/// Gives each class of the solution a value.
struct Reading<'a> {
    terms: &'a Terms,
    solution: &'a Solution,
    /// For each class of lists, the members that say how it is built, best first.
    constructions: FxHashMap<Id, Vec<Id>>,
    lengths: FxHashMap<Id, usize>,
    /// `None` while the value is being worked out.
    values: FxHashMap<Id, Option<Value>>,
    next_number: usize,
    next_object: usize,
    room: usize,
}

impl<'a> Reading<'a> {
    fn new(terms: &'a Terms, present: &[Id], solution: &'a Solution, next_number: usize) -> Self {
        let mut constructions: FxHashMap<Id, Vec<Id>> = FxHashMap::default();
        let mut lengths = FxHashMap::default();
        for &term in present {
            match terms.view(term) {
                (Op::Nil(_) | Op::Cons, _) => {
                    constructions.entry(solution.class(term)).or_default().insert(0, term)
                }
                (Op::Append, _) => {
                    constructions.entry(solution.class(term)).or_default().push(term)
                }
                (Op::Length, &[list]) => {
                    let length = solution.number(terms, term).try_into().unwrap_or(0);
                    lengths.insert(solution.class(list), length);
                }
                _ => {}
            }
        }
        let values = FxHashMap::default();
        Reading {
            terms,
            solution,
            constructions,
            lengths,
            values,
            next_number,
            next_object: 0,
            room: LENGTH_LIMIT,
        }
    }

    fn model(mut self, goal: &Goal, present: &[Id]) -> Model {
        let mut points: Points = vec![BTreeMap::new(); goal.symbols.len()];
        for &term in present {
            if let (&Op::Symbol(symbol, _), arguments) = self.terms.view(term) {
                let arguments: Option<Vec<Value>> =
                    arguments.iter().map(|&it| self.value(it)).collect();
                points[symbol].extend(arguments.zip(self.value(term)));
            }
        }
        tabulate(goal, points)
    }

    /// The value of a term, unless that depends on itself.
    fn value(&mut self, term: Id) -> Option<Value> {
        let sort = self.terms.sort(term)?;
        if sort == SmtSort::INT {
            return Some(Value::Nat(
                BigUint::try_from(self.solution.number(self.terms, term)).unwrap_or_default(),
            ));
        }
        let class = self.solution.class(term);
        if let Some(known) = self.values.get(&class) {
            return known.clone();
        }
        self.values.insert(class, None);
        let members = self.constructions.remove(&class).unwrap_or_default();
        let built = members.into_iter().find_map(|member| self.build(member));
        let value = built
            .unwrap_or_else(|| self.fresh(sort, self.lengths.get(&class).copied().unwrap_or(1)));
        self.values.insert(class, Some(value.clone()));
        Some(value)
    }

    fn build(&mut self, list: Id) -> Option<Value> {
        let (mut elements, rest) = match self.terms.view(list) {
            (Op::Cons, &[head, tail]) => (vec![self.value(head)?], tail),
            (Op::Append, &[left, right]) => (self.value(left)?.into_list(), right),
            _ => return Some(Value::List(Vec::new())),
        };
        elements.extend(self.value(rest)?.into_list());
        (elements.len() <= LENGTH_LIMIT).then_some(Value::List(elements))
    }

    /// A value unlike those made so far. If it is a list, it has this length.
    fn fresh(&mut self, sort: SmtSort, length: usize) -> Value {
        let next = |counter: &mut usize| std::mem::replace(counter, *counter + 1);
        match sort.element() {
            Some(element) => {
                let length = length.min(self.room);
                self.room -= length;
                Value::List((0..length).map(|_| self.fresh(element, 1)).collect())
            }
            None if sort.base == Base::Int => Value::Nat(next(&mut self.next_number).into()),
            None => Value::Object(next(&mut self.next_object)),
        }
    }
}
