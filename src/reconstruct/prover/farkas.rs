//! Remembers how each linear fact was derived, and turns a false one into `la_generic` lemmas.

use super::form::{FRESH, Form, Variable, gcd};
use super::{Lemmas, Role, Stop};
use crate::alethe::{Literal, Rule, Step};
use crate::theory::{Id, Op, Terms};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::collections::BTreeMap;

/// A fact's place in the [`Ledger`].
pub type Fact = usize;

/// Facts, each with a weight. That of an inequality is positive.
pub type Weights = Vec<(Fact, BigInt)>;

/// A form that is known to be zero, or known not to be negative.
#[derive(Clone)]
pub struct Row {
    pub form: Form,
    pub fact: Fact,
}

enum Origin {
    /// A literal, and whether a lemma has used it.
    Literal(Literal, bool),
    /// A weighted sum of earlier facts, divided by a positive number.
    Sum(Weights, BigInt),
    /// An earlier fact divided by a number, with its constant rounded down to give this form.
    Cut(Fact, BigInt, Form),
}

#[derive(Default)]
pub struct Ledger {
    origins: Vec<Origin>,
    /// What each fresh variable stands for, in variables that are terms.
    definitions: Vec<Form>,
}

impl Ledger {
    fn record(&mut self, origin: Origin) -> Fact {
        self.origins.push(origin);
        self.origins.len() - 1
    }

    pub fn literal(&mut self, literal: Literal) -> Fact {
        self.record(Origin::Literal(literal, false))
    }

    pub fn row(&mut self, terms: &Terms, literal: Literal) -> Row {
        Row { form: form_of(terms, literal), fact: self.literal(literal) }
    }

    pub fn sum(&mut self, weights: Weights) -> Fact {
        self.record(Origin::Sum(weights, BigInt::one()))
    }

    /// Divides a row by a common divisor of its coefficients. Unless that divides the constant
    /// too, the row is taken as an inequality and gets stronger.
    pub fn divide(&mut self, mut row: Row, divisor: &BigInt) -> Row {
        if divisor.is_one() {
            return row;
        }
        let exact = row.form.constant.is_multiple_of(divisor);
        row.form.divide(divisor);
        row.fact = self.record(match exact {
            true => Origin::Sum(vec![(row.fact, BigInt::one())], divisor.clone()),
            false => Origin::Cut(row.fact, divisor.clone(), row.form.clone()),
        });
        row
    }

    pub fn was_used(&self, fact: Fact) -> bool {
        matches!(self.origins[fact], Origin::Literal(_, true))
    }

    /// A new variable that stands for a form with no constant.
    pub fn define(&mut self, form: &Form) -> Variable {
        self.definitions.push(self.without_fresh(form));
        FRESH + self.definitions.len() - 1
    }

    pub fn without_fresh(&self, form: &Form) -> Form {
        let mut parts = Vec::new();
        for (variable, weight) in &form.summands {
            match variable.checked_sub(FRESH) {
                None => parts.push((*variable, weight.clone())),
                Some(fresh) => {
                    let summands = self.definitions[fresh].summands.iter();
                    parts.extend(summands.map(|(x, a)| (*x, a * weight)));
                }
            }
        }
        Form::collect(parts, form.constant.clone())
    }

    /// States that these facts, whose sum is a negative constant, do not all hold.
    pub fn refute(&mut self, lemmas: &mut Lemmas, weights: Weights) -> Stop {
        let mut contradictions = vec![weights];
        while let Some(weights) = contradictions.pop() {
            let (mut clause, mut arguments) = (Vec::new(), Vec::new());
            for (fact, weight) in self.leaves(weights) {
                contradictions.extend(self.state_cut(lemmas, fact));
                if let Origin::Literal(literal, used) = &mut self.origins[fact] {
                    *used = true;
                    clause.push(lemmas.builder.formula(!*literal));
                    arguments.push(lemmas.builder.numeral(weight));
                }
            }
            let step = Step { rule: Rule::LaGeneric, clause, premises: Vec::new(), arguments };
            lemmas.found.push((lemmas.builder.push(step), Role::Lemma));
        }
        Stop::Refuted
    }

    /// Turns a cut into a literal, and returns the contradiction that its negation leads to.
    fn state_cut(&mut self, lemmas: &mut Lemmas, fact: Fact) -> Option<Weights> {
        let Origin::Cut(parent, divisor, form) = &self.origins[fact] else {
            return None;
        };
        let (parent, divisor) = (*parent, divisor.clone());
        let term = self.without_fresh(form).term(lemmas.builder);
        let bound = lemmas.builder.numeral(-&form.constant);
        let atom = lemmas.builder.make(Op::GreaterEq, &[term, bound]);
        let literal = Literal { atom, positive: true };
        self.origins[fact] = Origin::Literal(literal, true);
        Some(vec![(parent, BigInt::one()), (self.literal(!literal), divisor)])
    }

    /// A positive multiple of a weighted sum, in terms of literals and cuts alone.
    fn leaves(&self, weights: Weights) -> Weights {
        let mut pending: BTreeMap<Fact, BigInt> = BTreeMap::new();
        for (fact, weight) in weights {
            *pending.entry(fact).or_default() += weight;
        }
        let mut leaves: Weights = Vec::new();
        while let Some((fact, mut weight)) = pending.pop_last() {
            match &self.origins[fact] {
                _ if weight.is_zero() => {}
                Origin::Sum(parts, divisor) => {
                    if !divisor.is_one() {
                        let common = gcd(&weight, divisor);
                        let scale = divisor / &common;
                        let others =
                            pending.values_mut().chain(leaves.iter_mut().map(|it| &mut it.1));
                        others.for_each(|other| *other *= &scale);
                        weight /= common;
                    }
                    for (part, factor) in parts {
                        *pending.entry(*part).or_default() += factor * &weight;
                    }
                }
                _ => leaves.push((fact, weight)),
            }
        }
        leaves
    }

    /// Refutes an equation that has come down to a constant other than zero.
    pub fn refute_constant(&mut self, lemmas: &mut Lemmas, row: &Row) -> Stop {
        self.refute(lemmas, vec![(row.fact, -row.form.constant.signum())])
    }
}

/// What a comparison or a true equation compares with zero, read as `la_generic` reads it.
pub fn form_of(terms: &Terms, literal: Literal) -> Form {
    let (op, sides) = terms.view(literal.atom);
    let form = match matches!(op, Op::Less | Op::LessEq) == literal.positive {
        true => Form::difference(terms, sides[1], sides[0]),
        false => Form::difference(terms, sides[0], sides[1]),
    };
    let strict = matches!(op, Op::Less | Op::Greater) == literal.positive;
    Form { constant: form.constant - u8::from(strict), ..form }
}

/// States that one term equals, exceeds or is below another, and returns those three literals.
pub fn trichotomy(lemmas: &mut Lemmas, left: Id, right: Id, role: Role) -> [Literal; 3] {
    let builder = &mut *lemmas.builder;
    let cases = [
        Literal { atom: builder.equal(left, right), positive: true },
        Literal { atom: builder.make(Op::LessEq, &[left, right]), positive: false },
        Literal { atom: builder.make(Op::LessEq, &[right, left]), positive: false },
    ];
    let clause = cases.map(|case| builder.formula(case));
    let disjunction = builder.make(Op::Or, &clause);
    let premise = builder.tautology(Rule::LaDisequality, vec![disjunction]);
    lemmas.found.push((builder.infer(Rule::Or, clause.to_vec(), vec![premise]), role));
    cases
}
