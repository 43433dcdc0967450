//! Algebraisation: from values to first-order terms, and from types to formulas.
//!
//! Invariant: under any valuation there is one interpretation of the symbols in which each
//! member of its position's type denotes its own class of that type, and each formula holds just if its
//! type is inhabited.

use super::Error;
use super::aliens::Symbols;
use super::builtins::key;
use super::convert::Relation;
use super::machine::Machine;
use super::value::{Form, Value};
use crate::theory::{Equation, Formula, Sort, Term};

/// A symbol of the theory, well applied.
enum Operation<'a> {
    Add(Value<'a>, Value<'a>),
    Mul(Value<'a>, Value<'a>),
    Nil,
    Cons(Value<'a>, Value<'a>),
    Append(Value<'a>, Value<'a>),
}

impl<'a> Value<'a> {
    pub fn has_theory_head(&self) -> bool {
        matches!(self.form(), Form::Nat(_) | Form::Succ(_)) || self.operation().is_some()
    }

    fn operation(&self) -> Option<Operation<'a>> {
        let (head, args) = self.global()?;
        Some(match (head.key(), args) {
            (key::ADD, [a, b]) => Operation::Add(a.clone(), b.clone()),
            (key::MUL, [a, b]) => Operation::Mul(a.clone(), b.clone()),
            (key::NIL, [_]) => Operation::Nil,
            (key::CONS, [_, a, b]) => Operation::Cons(a.clone(), b.clone()),
            (key::APP, [_, a, b]) => Operation::Append(a.clone(), b.clone()),
            _ => return None,
        })
    }
}

/// The weak head normal type that a term must have, with its sort. The sort of a term is that of
/// its position, never that of its head.
pub(super) struct Position<'a> {
    pub ty: Value<'a>,
    pub sort: Sort,
}

pub(super) struct Algebra<'m, 'a> {
    pub machine: &'m mut Machine<'a>,
    /// That of the goal.
    pub relation: &'m Relation<'a>,
    pub symbols: Symbols<'a>,
    /// The keys of the constants that stay folded.
    folded: &'m [u64],
    /// How many sums enclose the term at hand.
    nesting: usize,
}

impl<'m, 'a> Algebra<'m, 'a> {
    pub fn new(
        machine: &'m mut Machine<'a>,
        relation: &'m Relation<'a>,
        folded: &'m [u64],
    ) -> Self {
        let symbols = Symbols::new(relation.within(relation.strength));
        Algebra { machine, relation, symbols, folded, nesting: 0 }
    }

    pub fn position(&mut self, ty: &Value<'a>) -> Result<Position<'a>, Error> {
        self.machine.descend()?;
        let ty = self.machine.whnf(ty)?;
        let sort = match ty.global().map(|(head, args)| (head.key(), args)) {
            Some((key::NAT, [])) => Sort::Nat,
            Some((key::LIST, [element])) => Sort::List(self.position(element)?.sort.into()),
            _ => Sort::Object,
        };
        Ok(Position { ty, sort })
    }

    pub fn equation(
        &mut self,
        [left, right]: [&Value<'a>; 2],
        ty: &Value<'a>,
    ) -> Result<Equation, Error> {
        let at = self.position(ty)?;
        Ok(Equation { left: self.term(left, &at)?, right: self.term(right, &at)? })
    }

    /// A type of any other form is opaque: a number of its own, which is 0 if it is inhabited.
    pub fn formula(&mut self, ty: &Value<'a>) -> Result<Formula, Error> {
        self.machine.descend()?;
        let ty = self.machine.whnf(ty)?;
        let (connective, p, q): (fn(_, _) -> _, _, _) =
            match (ty.form(), ty.global().map(|(head, args)| (head.key(), args))) {
                (_, Some((key::FALSE, []))) => return Ok(Formula::False),
                (_, Some((key::EQ, [ty, a, b]))) if self.machine.whnf(ty)?.is_type_of_data() => {
                    return self.equation([a, b], ty).map(Formula::Equal);
                }
                (_, Some((key::LE, [a, b]))) => {
                    let nat = self.machine.global(super::builtins::nat());
                    let Equation { left, right } = self.equation([a, b], &nat)?;
                    return Ok(Formula::AtMost(left, right));
                }
                (_, Some((key::AND, [p, q]))) => (Formula::And, p.clone(), q.clone()),
                (_, Some((key::OR, [p, q]))) => (Formula::Or, p.clone(), q.clone()),
                (Form::Pi(product), _) if !self.machine.mentions(product.body, 0)? => {
                    (Formula::Implies, self.machine.domain(product), self.machine.open(product).1)
                }
                _ => {
                    let at = Position { ty: self.machine.some_sort(), sort: Sort::Nat };
                    let (left, right) = (self.alien(&ty, &at)?, Term::Numeral(0u32.into()));
                    return Ok(Formula::Equal(Equation { left, right }));
                }
            };
        Ok(connective(Box::new(self.formula(&p)?), Box::new(self.formula(&q)?)))
    }

    pub fn term(&mut self, value: &Value<'a>, at: &Position<'a>) -> Result<Term, Error> {
        self.machine.budget.keep(1);
        let mut value = self.machine.force(value)?;
        loop {
            self.machine.descend()?;
            return Ok(match (&at.sort, value.form(), value.operation()) {
                (Sort::Nat, Form::Nat(n), _) => Term::Numeral(n.clone()),
                (Sort::Nat, Form::Succ(_), _) | (Sort::Nat, _, Some(Operation::Add(..))) => {
                    self.sum(value, at)?
                }
                (Sort::Nat, _, Some(Operation::Mul(a, b)))
                    if let Some(term) = self.multiple(&a, &b, at)? =>
                {
                    term
                }
                (Sort::List(element), _, Some(Operation::Nil)) => Term::Nil((**element).clone()),
                (Sort::List(_), _, Some(Operation::Cons(a, b)))
                    if let Some((_, [element])) = at.ty.global() =>
                {
                    let element = self.position(element)?;
                    Term::Cons(self.term(&a, &element)?.into(), self.term(&b, at)?.into())
                }
                (Sort::List(_), _, Some(Operation::Append(a, b))) => {
                    Term::Append(self.term(&a, at)?.into(), self.term(&b, at)?.into())
                }
                _ if let Some(reduct) = self.reduct(&value)? => {
                    value = reduct;
                    continue;
                }
                _ => self.alien(&value, at)?,
            });
        }
    }

    /// What a constant computes to, unless it stays folded. One that does may be met on the way.
    fn reduct(&mut self, value: &Value<'a>) -> Result<Option<Value<'a>>, Error> {
        Ok(match value.folded() {
            Some(_) if self.folded.is_empty() && self.machine.unfolds(value)? => {
                self.machine.count(value)?;
                Some(self.machine.whnf(value)?)
            }
            Some(constant) if !self.folded.contains(&constant.id) => self.machine.unfold(value)?,
            _ => None,
        })
    }

    /// A sum keeps its brackets, except on the left and where they would nest deeply.
    fn sum(&mut self, value: Value<'a>, at: &Position<'a>) -> Result<Term, Error> {
        const DEEP: usize = 32;
        let (mut summands, mut pending) = (Vec::new(), vec![value]);
        self.nesting += 1;
        while let Some(value) = pending.pop() {
            self.machine.spend(1)?;
            let value = self.machine.force(&value)?;
            let flatten = self.nesting > DEEP || matches!(summands[..], [] | [Term::Numeral(_)]);
            match (value.form(), value.operation()) {
                (Form::Succ(chain), _) if flatten => {
                    let (count, rest) = chain.borrow().clone();
                    pending.extend([rest, self.machine.numeral(count)?]);
                }
                (_, Some(Operation::Add(a, b))) if flatten => pending.extend([b, a]),
                _ => match (self.term(&value, at)?, &mut summands[..]) {
                    (Term::Numeral(n), [Term::Numeral(total)]) => *total += n,
                    (term, _) => summands.push(term),
                },
            }
        }
        self.nesting -= 1;
        Ok(match <[Term; 1]>::try_from(summands) {
            Ok([only]) => only,
            Err(summands) => Term::Sum(summands),
        })
    }

    /// A product is linear when the linear form of a factor is a numeral.
    fn multiple(
        &mut self,
        a: &Value<'a>,
        b: &Value<'a>,
        at: &Position<'a>,
    ) -> Result<Option<Term>, Error> {
        let (factor, other) = match self.machine.closed_number(a)? {
            Some(factor) => (factor, b),
            None if let Some(factor) = self.machine.closed_number(b)? => (factor, a),
            None => return Ok(None),
        };
        if factor == 0u32.into() {
            // Then the other need not be a number.
            return Ok(Some(Term::Numeral(factor)));
        }
        Ok(Some(match self.term(other, at)? {
            Term::Numeral(n) => Term::Numeral(self.machine.product(factor, n)?),
            term => Term::Scale(factor, term.into()),
        }))
    }
}
