//! Solving a hole under a function that the library's laws describe. Each candidate is a guess,
//! which the kernel then checks.

use super::{Doubt, Problem};
use crate::elab::{Elab, Result, arguments_of, numeral, same};
use crate::kernel::{Kind, Strength, Term, builtins};
use num_bigint::BigUint;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operation {
    Times,
    Minus,
    Predecessor,
    Extremum,
    Quotient,
    Remainder,
    Power,
}

const NAMES: [(&str, Operation); 8] = [
    ("mul", Operation::Times),
    ("sub", Operation::Minus),
    ("pred", Operation::Predecessor),
    ("min", Operation::Extremum),
    ("max", Operation::Extremum),
    ("div", Operation::Quotient),
    ("modulo", Operation::Remainder),
    ("pow", Operation::Power),
];

/// The operands of nested calls of one function.
pub(super) fn operands(function: &Term, term: &Term) -> Vec<Term> {
    match term.spine() {
        (head, [a, b]) if same(head, function) => [operands(head, a), operands(head, b)].concat(),
        _ => vec![term.clone()],
    }
}

/// `None` unless all of `some` are among them.
pub(super) fn without(mut all: Vec<Term>, some: &[Term]) -> Option<Vec<Term>> {
    for term in some {
        all.remove(all.iter().position(|other| same(other, term))?);
    }
    Some(all)
}

pub(super) fn joined(function: &Term, operands: Vec<Term>) -> Option<Term> {
    operands.into_iter().reduce(|a, b| function.clone().app([a, b]))
}

impl Elab<'_> {
    /// What a call of one of those functions does, if the laws are in force.
    pub(super) fn operation(&self, term: &Term) -> Option<Operation> {
        let (Kind::Global(head), true) = (term.spine().0.kind(), self.reads_formulas()) else {
            return None;
        };
        let &(name, operation) = NAMES.iter().find(|(name, _)| **head.name() == **name)?;
        let arity = if operation == Operation::Predecessor { 1 } else { 2 };
        let is_it = self.globals.known(&format!("Init.Nat.{name}")) == Some(head);
        (is_it && term.spine().1.len() == arity).then_some(operation)
    }

    pub(super) fn arithmetic(&self, name: &str, left: &Term, right: &Term) -> Result<Term> {
        Ok(self.known(&format!("Init.Nat.{name}"))?.app([left.clone(), right.clone()]))
    }

    /// For a call with holes against a number with none.
    pub(super) fn solve_by_inverse(&mut self, problem: &Problem, doubt: Doubt) -> Result<bool> {
        let (pattern, target) = match problem.left.has_meta() {
            true => (&problem.left, &problem.right),
            false => (&problem.right, &problem.left),
        };
        let Some(operation) = self.operation(pattern) else { return Ok(false) };
        if problem.strength == Strength::Computation || target.has_meta() {
            return Ok(false);
        } else if doubt == Doubt::Postpone {
            return self.postpone(problem);
        }
        let open: Vec<_> = pattern.spine().1.iter().filter(|it| it.has_meta()).cloned().collect();
        for value in self.inverses(operation, pattern, target)? {
            let values = vec![value; open.len()];
            if self.speculate(|elab| {
                Ok(elab.solve_pairs(problem, &open, &values, doubt)? && elab.converts(problem)?)
            })? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// What the operands with holes could be, for the call to equal the target.
    fn inverses(&self, operation: Operation, call: &Term, target: &Term) -> Result<Vec<Term>> {
        let (function, [left, right]) = call.spine() else {
            return Ok(vec![Term::from(builtins().succ.clone()).app([target.clone()])]);
        };
        let known = if left.has_meta() { right } else { left };
        Ok(match (operation, left.has_meta()) {
            (Operation::Extremum, _) => {
                let rest = without(operands(function, target), &operands(function, known));
                rest.and_then(|it| joined(function, it))
                    .into_iter()
                    .chain([target.clone()])
                    .collect()
            }
            _ if known.has_meta() => Vec::new(),
            (Operation::Times, _) => match self.exact_quotient(target, known)? {
                Some(quotient) => vec![quotient],
                None => vec![self.arithmetic("div", target, known)?],
            },
            (Operation::Minus, true) => vec![self.arithmetic("add", target, known)?],
            (Operation::Minus, false) => vec![self.arithmetic("sub", known, target)?],
            (Operation::Quotient, true) => vec![self.arithmetic("mul", target, known)?],
            (Operation::Remainder, true) => vec![target.clone()],
            (Operation::Power, false) => Vec::from_iter(self.logarithm(function, known, target)?),
            _ => Vec::new(),
        })
    }

    /// For a product of powers of the base, the sum of their exponents.
    fn logarithm(&self, power: &Term, base: &Term, target: &Term) -> Result<Option<Term>> {
        let mut exponents = Vec::new();
        for factor in operands(&builtins().mul.clone().into(), target) {
            exponents.push(match (factor.spine(), factor.kind(), base.kind()) {
                _ if same(&factor, base) => numeral(1u32),
                ((head, [other, exponent]), ..) if same(head, power) && same(other, base) => {
                    exponent.clone()
                }
                (_, Kind::Nat(value), Kind::Nat(base)) if base.bits() > 1 => {
                    let powers =
                        std::iter::successors(Some(BigUint::from(1u32)), |it| Some(it * base));
                    self.spend(value.bits().saturating_pow(2) / 64)?;
                    numeral(powers.take_while(|it| it < value).count())
                }
                _ if let Some([a, b]) = arguments_of(&factor, &builtins().add)
                    && same(a, b)
                    && let Some(half) = self.logarithm(power, base, a)? =>
                {
                    Term::from(builtins().succ.clone()).app([half])
                }
                _ => return Ok(None),
            });
        }
        Ok(joined(&builtins().add.clone().into(), exponents))
    }
}
