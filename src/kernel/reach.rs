//! Weak terms, and how far the theory and the hypotheses reach into a term.
//!
//! Only rigid conversion needs such limits to be sound. The others are the calculus's own: they
//! keep false hypotheses from turning one type into any other.

use super::Limit;
use super::compute::all;
use super::convert::Relation;
use super::machine::Machine;
use super::operands::Operand;
use super::value::{Form, Head, Value};

/// How much of the conversion relation applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Strength {
    Computation,
    Theory,
    Hypotheses,
}

/// The most strength with which the parts of an application are compared.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Reach {
    pub elsewhere: Strength,
    scrutinee: Strength,
}

impl Reach {
    pub fn uniform(strength: Strength) -> Reach {
        Reach { elsewhere: strength, scrutinee: strength }
    }

    pub fn at(self, operand: &Operand) -> Strength {
        if operand.is_scrutinee { self.scrutinee } else { self.elsewhere }
    }
}

impl<'a> Machine<'a> {
    /// For an application that does not reduce. In strict mode, [AppS] gives a non-weak term
    /// computation only, as [W] does a scrutinee.
    pub(super) fn reach(
        &mut self,
        value: &Value<'a>,
        is_type: bool,
        relation: &Relation,
    ) -> Result<Reach, Limit> {
        let (full, lifts) = (Reach::uniform(Strength::Hypotheses), is_type && is_open(value));
        let strict = self.checker.strict;
        Ok(match strict {
            // A stuck type may take any shape once its variables have values.
            _ if relation.rigid && is_type && is_open(value) => {
                Reach::uniform(Strength::Computation)
            }
            _ if relation.reaches_all => full,
            true if lifts || !self.is_weak(value)? => Reach::uniform(Strength::Computation),
            true => Reach { scrutinee: Strength::Computation, ..full },
            false if !lifts => full,
            false if value.variable().is_some() => Reach::uniform(Strength::Theory),
            false => Reach { scrutinee: Strength::Theory, ..full },
        })
    }

    /// For a constant that may do anything with its arguments. A type that it computes from equal
    /// arguments need not have one shape.
    pub(super) fn reach_before_unfolding(&self, is_type: bool, relation: &Relation) -> Reach {
        Reach::uniform(match is_type {
            true if relation.rigid => Strength::Computation,
            _ if relation.reaches_all => Strength::Hypotheses,
            _ if self.checker.strict => Strength::Computation,
            true => Strength::Theory,
            false => Strength::Hypotheses,
        })
    }

    /// Whether no part of the normal form lifts objects to types.
    fn is_weak(&mut self, value: &Value<'a>) -> Result<bool, Limit> {
        self.descend()?;
        let mut value = self.force(value)?;
        if !value.has_theory_head() {
            value = self.whnf(&value)?;
        }
        if is_open(&value)
            && self.typed(&value)?.map_or(Ok(true), |typed| self.is_arity(&typed.result))?
        {
            return Ok(false);
        }
        let parts = match value.form() {
            Form::Succ(chain) => vec![chain.borrow().1.clone()],
            Form::Pi(closure) | Form::Lam(closure) => {
                vec![self.domain(closure), self.open(closure).1]
            }
            Form::App(it) => {
                let functions = self.functions_of(&it.head);
                it.operands().cloned().chain(self.head_parts(&it.head, &functions)).collect()
            }
            _ => Vec::new(),
        };
        all(&parts, |part| self.is_weak(part))
    }
}

/// Whether this is an applied variable or a stuck elimination.
fn is_open(value: &Value) -> bool {
    value.application().is_some_and(|application| match application.head {
        Head::Variable(_) => !application.args.is_empty(),
        Head::Match(..) => true,
        _ => application.head.decreasing().is_some(),
    })
}
