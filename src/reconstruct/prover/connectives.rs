//! The clauses that say what a connective means.

use super::{Lemmas, Role};
use crate::alethe::{Literal, Rule};
use crate::reconstruct::builder::{Builder, StepId};
use crate::theory::{Id, Op, SmtSort, Terms};

/// Whether a formula is built from other formulas, and so is no business of the theories.
pub fn is_connective(terms: &Terms, formula: Id) -> bool {
    match terms.view(formula) {
        (Op::True | Op::False | Op::And | Op::Or | Op::Implies, _) => true,
        (Op::Equal, &[left, _]) => terms.sort(left) == Some(SmtSort::BOOL),
        _ => false,
    }
}

/// Adds what follows from a literal about its operands. Each clause starts with its negation.
pub fn define(lemmas: &mut Lemmas, literal: Literal) {
    let builder = &mut *lemmas.builder;
    let guard = builder.formula(!literal);
    let op = builder.terms().op(literal.atom).clone();
    let operands = builder.terms().arguments(literal.atom).to_vec();
    let negations: Vec<Id> = operands.iter().map(|&it| builder.not(it)).collect();
    let mut add = |rule, rest: &[Id]| lemmas.add(rule, [&[guard], rest].concat(), Role::Definition);
    match (op, literal.positive, &operands[..], &negations[..]) {
        (Op::True, false, ..) => add(Rule::True, &[]),
        (Op::False, true, ..) => add(Rule::False, &[]),
        (Op::And, true, ..) => operands.iter().for_each(|&p| add(Rule::AndPos, &[p])),
        (Op::And, false, ..) => add(Rule::AndNeg, &negations),
        (Op::Or, true, ..) => add(Rule::OrPos, &operands),
        (Op::Or, false, ..) => negations.iter().for_each(|&not_p| add(Rule::OrNeg, &[not_p])),
        (Op::Implies, true, &[_, q], &[not_p, _]) => add(Rule::ImpliesPos, &[not_p, q]),
        (Op::Implies, false, &[p, _], &[_, not_q]) => {
            add(Rule::ImpliesNeg1, &[p]);
            add(Rule::ImpliesNeg2, &[not_q]);
        }
        (Op::Equal, true, &[p, q], &[not_p, not_q]) => {
            add(Rule::EquivPos2, &[not_p, q]);
            add(Rule::EquivPos1, &[p, not_q]);
        }
        (Op::Equal, false, &[p, q], &[not_p, not_q]) => {
            add(Rule::EquivNeg1, &[not_p, not_q]);
            add(Rule::EquivNeg2, &[p, q]);
        }
        _ => {}
    }
}

/// The clause `(not atom) atom`.
pub fn excluded_middle(builder: &mut Builder, atom: Id) -> StepId {
    let same = builder.equal(atom, atom);
    let (not_same, not_atom) = (builder.not(same), builder.not(atom));
    let reflexive = builder.tautology(Rule::EqReflexive, vec![same]);
    let cases = builder.tautology(Rule::EquivPos2, vec![not_same, not_atom, atom]);
    builder.infer(Rule::Resolution, vec![not_atom, atom], vec![cases, reflexive])
}
