//! First-order sorts, terms and goals.

use num_bigint::BigUint;
use std::sync::Arc;

/// The sort of a first-order term.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Sort {
    /// The natural numbers.
    Nat,
    /// Every value that is neither a number nor a list. Nothing is assumed about it.
    Object,
    /// Finite lists of the given elements.
    List(Arc<Sort>),
}

/// A first-order term.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Term {
    /// A number.
    Numeral(BigUint),
    /// The sum of two or more numbers.
    Sum(Vec<Term>),
    /// A numeral times a number.
    Scale(BigUint, Box<Term>),
    /// The empty list with elements of this sort.
    Nil(Sort),
    /// An element in front of a list.
    Cons(Box<Term>, Box<Term>),
    /// One list followed by another.
    Append(Box<Term>, Box<Term>),
    /// An uninterpreted symbol, by its place in [`Goal::symbols`], with all its arguments.
    Apply(usize, Vec<Term>),
}

/// The argument and result sorts of an uninterpreted symbol. A variable has no arguments.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Signature {
    /// The sort of each argument.
    pub arguments: Vec<Sort>,
    /// The sort of the result.
    pub result: Sort,
}

/// Two terms of one sort.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Equation {
    /// The left side.
    pub left: Term,
    /// The right side.
    pub right: Term,
}

/// A statement with no quantifier. Negation is `Implies(p, False)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Formula {
    /// The two sides are equal.
    Equal(Equation),
    /// The first number is no greater than the second.
    AtMost(Term, Term),
    /// Never true.
    False,
    /// Both hold.
    And(Box<Formula>, Box<Formula>),
    /// At least one holds.
    Or(Box<Formula>, Box<Formula>),
    /// If the first holds, so does the second.
    Implies(Box<Formula>, Box<Formula>),
}

/// The claim that the hypotheses and facts entail the conclusion, whatever the symbols stand for.
///
/// Symbols have numbers and no names, so no text of the user's reaches a solver.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Goal {
    /// The uninterpreted symbols, numbered in order of first occurrence.
    pub symbols: Vec<Signature>,
    /// What is assumed.
    pub hypotheses: Vec<Equation>,
    /// What else is assumed.
    pub facts: Vec<Formula>,
    /// What is to be shown.
    pub conclusion: Equation,
}
