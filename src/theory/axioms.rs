//! What a refutation of a goal may assume.
//!
//! Suppose that a goal is false. Read its numbers as integers, and let each symbol give 0 (or any
//! value of its sort) where an argument holds a negative number. Then all of [`assertions`] and all
//! that passes [`is_axiom`] is true, so no refutation exists.

use super::{Base, Equation, Formula, Goal, Id, Op, Pattern, SmtSort, Sort, Term, Terms};
use num_traits::Zero;
use std::sync::LazyLock;

/// The schemas of lists, with their names.
static SCHEMAS: LazyLock<Vec<(&str, Pattern)>> = LazyLock::new(|| {
    let read = |line: &'static str| {
        let (name, rest) = line.strip_prefix("(define-fun ")?.split_once(' ')?;
        let (_, body) = rest.split_once(" Bool ")?;
        Some((name, Pattern::read(body).pop()?))
    };
    let text = include_str!("../../smtlib/axioms.smt2");
    text.lines().filter_map(read).collect()
});

/// The schema of lists with this name.
pub fn schema(name: &str) -> Option<&'static Pattern> {
    let (_, pattern) = SCHEMAS.iter().find(|(known, _)| *known == name)?;
    Some(pattern)
}

/// Whether a well-sorted formula is an instance of a schema of lists, or says that the value of a
/// symbol is not negative.
pub fn is_axiom(terms: &Terms, formula: Id) -> bool {
    if let (Op::GreaterEq, &[term, bound]) = terms.view(formula)
        && let (Op::Symbol(..), Op::Numeral(bound)) = (terms.op(term), terms.op(bound))
    {
        return bound.is_zero();
    }
    let mut schemas = SCHEMAS.iter();
    schemas.any(|(_, schema)| schema.matches(terms, formula, &mut Vec::new()))
}

/// The hypotheses of a goal, its facts, then the negation of its conclusion.
pub fn assertions(goal: &Goal, terms: &mut Terms) -> Vec<Id> {
    let hypotheses = goal.hypotheses.iter();
    let mut formulas: Vec<Id> = hypotheses.map(|it| equation(goal, it, terms)).collect();
    formulas.extend(goal.facts.iter().map(|it| formula(goal, it, terms)));
    let conclusion = equation(goal, &goal.conclusion, terms);
    formulas.push(terms.make(Op::Not, &[conclusion]));
    formulas
}

fn formula(goal: &Goal, fact: &Formula, terms: &mut Terms) -> Id {
    let (op, operands) = match fact {
        Formula::Equal(sides) => return equation(goal, sides, terms),
        Formula::AtMost(left, right) => return apply(goal, Op::LessEq, [left, right], terms),
        Formula::False => (Op::False, vec![]),
        Formula::And(p, q) => (Op::And, vec![p, q]),
        Formula::Or(p, q) => (Op::Or, vec![p, q]),
        Formula::Implies(p, q) if **q == Formula::False => (Op::Not, vec![p]),
        Formula::Implies(p, q) => (Op::Implies, vec![p, q]),
    };
    let operands: Vec<Id> = operands.into_iter().map(|it| formula(goal, it, terms)).collect();
    terms.make(op, &operands)
}

fn equation(goal: &Goal, equation: &Equation, terms: &mut Terms) -> Id {
    apply(goal, Op::Equal, [&equation.left, &equation.right], terms)
}

fn encode(goal: &Goal, term: &Term, terms: &mut Terms) -> Id {
    match term {
        Term::Numeral(value) => terms.make(Op::Numeral(value.clone().into()), &[]),
        Term::Sum(summands) => apply(goal, Op::Add, summands, terms),
        Term::Scale(factor, term) => {
            let factor = Term::Numeral(factor.clone());
            apply(goal, Op::Multiply, [&factor, term], terms)
        }
        Term::Nil(element) => terms.make(Op::Nil(element.into()), &[]),
        Term::Cons(head, tail) => apply(goal, Op::Cons, [&**head, tail], terms),
        Term::Append(left, right) => apply(goal, Op::Append, [&**left, right], terms),
        Term::Apply(symbol, arguments) => {
            let result = &goal.symbols[*symbol].result;
            apply(goal, Op::Symbol(*symbol, result.into()), arguments, terms)
        }
    }
}

fn apply<'a>(
    goal: &Goal,
    op: Op,
    arguments: impl IntoIterator<Item = &'a Term>,
    terms: &mut Terms,
) -> Id {
    let arguments = arguments.into_iter().map(|it| encode(goal, it, terms));
    let arguments: Vec<Id> = arguments.collect();
    terms.make(op, &arguments)
}

impl From<&Sort> for SmtSort {
    fn from(sort: &Sort) -> Self {
        match sort {
            Sort::Nat => SmtSort::INT,
            Sort::Object => SmtSort::of(Base::Declared(0)),
            Sort::List(element) => SmtSort::from(&**element).list(),
        }
    }
}
