//! Writes a certificate as a term of Coq, over the lemmas of the support library.
//!
//! A step proves the goal `R` from the opposite of each of its literals: `p7 : a7` for the literal
//! `not a7`, and `n7 : a7 -> R` for `a7`. With `R` in the place of `False`, resolution and the
//! final contradiction are constructive. A step that is used once stands where it is used.

mod atoms;
mod connectives;
mod numbers;

pub use numbers::identity;

use super::problem::{Problem, Type};
use super::{Reason, Result};
use crate::alethe::{Literal, Proof, Rule, Step};
use crate::theory::{self, Goal, Id, Op, Terms};
use std::collections::BTreeSet;

pub struct Replay<'p> {
    problem: &'p Problem,
    terms: Terms,
    steps: Vec<Step>,
    /// The assumptions, and then the negated conclusion.
    assertions: Vec<Id>,
    /// The formulas that have a name.
    named: BTreeSet<Id>,
    /// The types of objects whose equality a step decides.
    decided: BTreeSet<usize>,
    uses: Vec<usize>,
    /// The `let`s of the steps that are used more than once, and which those are.
    shared: (String, BTreeSet<usize>),
}

fn unsupported(what: &str) -> Reason {
    Reason::new(format!("the certificate of one of its goals {what}"))
}

/// The variable that holds the opposite of a literal.
fn opposite(literal: Literal) -> String {
    format!("{}{}", if literal.positive { 'n' } else { 'p' }, literal.atom.0)
}

impl<'p> Replay<'p> {
    pub fn new(problem: &'p Problem, goal: &Goal, Proof { mut terms, steps }: Proof) -> Replay<'p> {
        let assertions = theory::assertions(goal, &mut terms);
        let mut uses = vec![0; steps.len()];
        steps.iter().flat_map(|step| &step.premises).for_each(|&premise| uses[premise] += 1);
        let (named, decided, shared) = Default::default();
        Replay { problem, terms, steps, assertions, named, decided, uses, shared }
    }

    /// The places of the assumptions that it uses.
    pub fn assumptions(&self) -> Vec<usize> {
        let is_used = |&place: &usize| {
            self.steps
                .iter()
                .any(|it| it.rule == Rule::Assume && it.clause == [self.assertions[place]])
        };
        (0..self.problem.assumptions.len()).filter(is_used).collect()
    }

    /// The proof of [`Problem::statement`], and the types for which it takes a decider.
    pub fn write(mut self) -> Result<(String, Vec<usize>)> {
        let last = self.steps.len().checked_sub(1).ok_or_else(Reason::lost)?;
        let body = self.step(last)?;
        let Problem { objects, symbols, assumptions, .. } = self.problem;
        let numbered = |letter: char, it: usize| format!(" {letter}{it}");
        let mut binders = String::from_iter((0..objects.len()).map(|it| numbered('T', it)));
        binders.extend((0..symbols.len()).map(|it| numbered('x', it)));
        binders.extend(self.decided.iter().map(|&it| numbered('d', it)));
        binders.extend((0..assumptions.len()).map(|it| numbered('h', it)));
        let mut text = if binders.is_empty() { binders } else { format!("fun{binders} =>\n") };
        let negated = self.assertions[assumptions.len()];
        text +=
            &format!("let R : Prop := {} in\n", self.formula(self.terms.arguments(negated)[0])?);
        for &atom in &self.named {
            text += &format!("let a{} : Prop := {} in\n", atom.0, self.formula(atom)?);
        }
        Ok((text + &self.shared.0 + &body, self.decided.into_iter().collect()))
    }

    fn literal(&self, formula: Id) -> Literal {
        Literal::of(&self.terms, formula)
    }

    fn literals(&self, step: usize) -> BTreeSet<Literal> {
        self.steps[step].clause.iter().map(|&it| self.literal(it)).collect()
    }

    /// The variable for the opposite of a literal, with its type.
    fn binder(&mut self, literal: Literal) -> String {
        self.named.insert(literal.atom);
        let result = if literal.positive { " -> R" } else { "" };
        format!("({} : a{}{result})", opposite(literal), literal.atom.0)
    }

    fn step(&mut self, place: usize) -> Result<String> {
        if self.uses[place] < 2 {
            return self.inference(place);
        }
        let literals = self.literals(place);
        if self.shared.1.insert(place) {
            let body = self.inference(place)?;
            let binders = String::from_iter(literals.iter().map(|&it| self.binder(it) + " "));
            self.shared.0 += &format!("let s{place} {binders}: R := {body} in\n");
        }
        Ok(literals.iter().fold(format!("s{place}"), |call, &it| call + " " + &opposite(it)))
    }

    fn inference(&mut self, place: usize) -> Result<String> {
        let (step, literals) = (self.steps[place].clone(), self.literals(place));
        if let Some(&both) = literals.iter().find(|&&it| it.positive && literals.contains(&!it)) {
            return Ok(format!("{} {}", opposite(both), opposite(!both)));
        }
        let own = |this: &Self, at: usize| opposite(this.literal(step.clause[at]));
        match step.rule {
            Rule::Assume => match self.assertions.iter().rposition(|&it| it == step.clause[0]) {
                Some(place) if place == self.problem.assumptions.len() => Ok(own(self, 0)),
                Some(place) => self.refute(step.clause[0], &format!("h{place}")),
                None => {
                    self.axiom(step.clause[0]).and_then(|proof| self.refute(step.clause[0], &proof))
                }
            },
            Rule::Resolution => self.resolution(&step),
            Rule::Contraction | Rule::Reordering => self.step(step.premises[0]),
            Rule::EqReflexive => Ok(format!("{} (@Logic.eq_refl _ _)", own(self, 0))),
            Rule::EqTransitive => self.transitivity(&step.clause),
            Rule::EqCongruent => self.congruence(&step.clause),
            Rule::LaGeneric => self.farkas(&step),
            Rule::Or if self.steps[step.premises[0]].rule == Rule::LaDisequality => Ok(format!(
                "{} (Ccic.antisymmetry {} {})",
                own(self, 0),
                own(self, 1),
                own(self, 2)
            )),
            _ => self.connective(&step),
        }
    }

    fn resolution(&mut self, step: &Step) -> Result<String> {
        let (mut text, mut resolvent) =
            (self.step(step.premises[0])?, self.literals(step.premises[0]));
        let mut stated = step.arguments.chunks(2);
        for &premise in &step.premises[1..] {
            let mut others = self.steps[premise].clause.iter().map(|&it| self.literal(it));
            let pivot = match stated.next() {
                Some([it, sign]) if *self.terms.op(*sign) == Op::True => !self.literal(*it),
                Some([it, _]) => self.literal(*it),
                _ => others.find(|&it| resolvent.contains(&!it)).ok_or_else(Reason::lost)?,
            };
            resolvent.remove(&!pivot);
            resolvent.extend(self.literals(premise).into_iter().filter(|&it| it != pivot));
            let other = self.step(premise)?;
            let (denies, affirms) = if pivot.positive { (text, other) } else { (other, text) };
            let atom = Literal { positive: true, ..pivot };
            let binder = self.binder(!atom);
            text = format!("let {} {binder} : R := {denies} in\n{affirms}", opposite(atom));
        }
        Ok(format!("({text})"))
    }

    /// The proof that an equation of a clause gives of `from = to`, for the `to` that it has.
    fn oriented(&self, denied: Id, from: Id, ty: &Type) -> Result<(String, Id)> {
        let literal = self.literal(denied);
        match *self.plain_sides(literal.atom)? {
            // The prover has one `nil = nil` for all types.
            [left, right] if left == right => {
                Ok((format!("(@Logic.eq_refl _ {})", self.term(left, ty)?), right))
            }
            [left, right] if self.type_of(&[left, right])? != *ty => Err(atoms::mixed_types()),
            [left, right] if left == from => Ok((opposite(literal), right)),
            [left, _] => Ok((format!("(Logic.eq_sym {})", opposite(literal)), left)),
            _ => Err(Reason::lost()),
        }
    }

    fn transitivity(&self, clause: &[Id]) -> Result<String> {
        let (&claim, given) = clause.split_last().ok_or_else(Reason::lost)?;
        let sides = self.plain_sides(claim)?;
        let ty = self.type_of(sides)?;
        let (mut proof, mut reached) = self.oriented(given[0], sides[0], &ty)?;
        for &denied in &given[1..] {
            let (next, to) = self.oriented(denied, reached, &ty)?;
            (proof, reached) = (format!("(Logic.eq_trans {proof} {next})"), to);
        }
        Ok(format!("{} {proof}", opposite(self.literal(claim))))
    }

    fn congruence(&self, clause: &[Id]) -> Result<String> {
        let (&claim, given) = clause.split_last().ok_or_else(Reason::lost)?;
        let sides = self.plain_sides(claim)?;
        let (function, types) = self.function(sides)?;
        let mut proof = format!("(@Logic.eq_refl _ {function})");
        for ((&denied, &argument), ty) in
            given.iter().zip(self.terms.arguments(sides[0])).zip(&types)
        {
            proof = format!("(Ccic.ap {proof} {})", self.oriented(denied, argument, ty)?.0);
        }
        Ok(format!("{} {proof}", opposite(self.literal(claim))))
    }
}
