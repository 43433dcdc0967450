//! Interpretations of a goal's symbols, and what terms mean in them.

use crate::theory::{Equation, Formula, Goal, Sort, Term};
use num_bigint::BigUint;

/// What a term stands for.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Value {
    Nat(BigUint),
    /// An object, which differs from those with other numbers.
    Object(usize),
    List(Vec<Value>),
}

impl Value {
    /// The simplest value of a sort.
    pub fn least(sort: &Sort) -> Value {
        match sort {
            Sort::Nat => Value::Nat(BigUint::ZERO),
            Sort::Object => Value::Object(0),
            Sort::List(_) => Value::List(Vec::new()),
        }
    }

    fn into_nat(self) -> BigUint {
        match self {
            Value::Nat(number) => number,
            _ => BigUint::ZERO,
        }
    }

    pub(super) fn into_list(self) -> Vec<Value> {
        match self {
            Value::List(elements) => elements,
            _ => Vec::new(),
        }
    }
}

/// A function, given by finitely many points. A variable has no entries.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    /// Arguments with their result, in increasing order of the arguments.
    pub entries: Vec<(Vec<Value>, Value)>,
    /// The result everywhere else.
    pub default: Value,
}

/// A meaning for each symbol of a goal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Model {
    /// By the symbol's place in [`Goal::symbols`].
    pub tables: Vec<Table>,
}

impl Model {
    /// What a well-sorted term stands for.
    pub fn value(&self, term: &Term) -> Value {
        evaluate(term, &mut |symbol, arguments| self.look_up(symbol, arguments))
    }

    fn look_up(&self, symbol: usize, arguments: Vec<Value>) -> Value {
        let Table { entries, default } = &self.tables[symbol];
        let place = entries.binary_search_by(|entry| entry.0.cmp(&arguments));
        place.map_or(default, |place| &entries[place].1).clone()
    }

    /// Whether the hypotheses and the facts hold here, and the conclusion does not.
    pub fn refutes(&self, goal: &Goal) -> bool {
        refutes(goal, &mut |symbol, arguments| self.look_up(symbol, arguments))
    }
}

/// Whether a goal is false, when `apply` says what the symbols do.
pub fn refutes(goal: &Goal, apply: &mut impl FnMut(usize, Vec<Value>) -> Value) -> bool {
    goal.hypotheses.iter().all(|it| is_equal(it, apply))
        && goal.facts.iter().all(|it| holds(it, apply))
        && !is_equal(&goal.conclusion, apply)
}

fn is_equal(equation: &Equation, apply: &mut impl FnMut(usize, Vec<Value>) -> Value) -> bool {
    evaluate(&equation.left, apply) == evaluate(&equation.right, apply)
}

fn holds(formula: &Formula, apply: &mut impl FnMut(usize, Vec<Value>) -> Value) -> bool {
    match formula {
        Formula::Equal(equation) => is_equal(equation, apply),
        Formula::AtMost(left, right) => evaluate(left, apply) <= evaluate(right, apply),
        Formula::False => false,
        Formula::And(p, q) => holds(p, apply) && holds(q, apply),
        Formula::Or(p, q) => holds(p, apply) || holds(q, apply),
        Formula::Implies(p, q) => !holds(p, apply) || holds(q, apply),
    }
}

/// What a term stands for, when `apply` says what the symbols do.
fn evaluate(term: &Term, apply: &mut impl FnMut(usize, Vec<Value>) -> Value) -> Value {
    match term {
        Term::Numeral(number) => Value::Nat(number.clone()),
        Term::Sum(summands) => {
            Value::Nat(summands.iter().map(|it| evaluate(it, apply).into_nat()).sum())
        }
        Term::Scale(factor, term) => Value::Nat(factor * evaluate(term, apply).into_nat()),
        Term::Nil(_) | Term::Cons(..) | Term::Append(..) => {
            let mut elements = Vec::new();
            push_elements(term, apply, &mut elements);
            Value::List(elements)
        }
        Term::Apply(symbol, arguments) => {
            let arguments = arguments.iter().map(|it| evaluate(it, apply)).collect();
            apply(*symbol, arguments)
        }
    }
}

fn push_elements(
    list: &Term,
    apply: &mut impl FnMut(usize, Vec<Value>) -> Value,
    elements: &mut Vec<Value>,
) {
    match list {
        Term::Nil(_) => {}
        Term::Cons(head, tail) => {
            elements.push(evaluate(head, apply));
            push_elements(tail, apply, elements);
        }
        Term::Append(left, right) => {
            push_elements(left, apply, elements);
            push_elements(right, apply, elements);
        }
        _ => elements.extend(evaluate(list, apply).into_list()),
    }
}
