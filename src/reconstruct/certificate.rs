//! A proof as a pair of standard files, which other tools can check.

use super::names::Vocabulary;
use super::print::{Printer, repeated};
use super::query::{Header, declarations};
use crate::alethe::{Proof, Rule, Step};
use crate::theory::{self, Goal, Id};
use rustc_hash::FxHashSet;
use std::fmt::Write;

/// A repeated term of this many words gets a name in the problem, which should stay readable.
const NAMED_IN_PROBLEM: usize = 200;
/// The same in the proof, which should stay small.
const NAMED_IN_PROOF: usize = 4;

/// An unsatisfiable SMT-LIB problem and its refutation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    /// The hypotheses, the negated conclusion, and the axiom instances that the proof uses.
    pub problem: String,
    /// The proof, in Alethe with no holes.
    pub proof: String,
}

impl Certificate {
    /// Writes out a proof of `goal` that the checker has accepted.
    pub fn new(goal: &Goal, proof: &Proof) -> Self {
        Certificate { problem: problem_text(goal, proof), proof: proof_text(proof) }
    }

    /// The proof alone.
    pub fn proof_text(proof: &Proof) -> String {
        proof_text(proof)
    }
}

fn problem_text(goal: &Goal, proof: &Proof) -> String {
    let mut terms = proof.terms.clone();
    let mut assertions = theory::assertions(goal, &mut terms);
    let mut seen: FxHashSet<Id> = assertions.iter().copied().collect();
    let mut depth = 0usize;
    for step in &proof.steps {
        match step.rule {
            Rule::Anchor => depth += 1,
            Rule::Subproof => depth = depth.saturating_sub(1),
            Rule::Assume if depth == 0 => {
                assertions.extend(step.clause.iter().filter(|&&it| seen.insert(it)))
            }
            _ => {}
        }
    }
    let named = repeated(&terms, assertions.iter().copied(), NAMED_IN_PROBLEM);
    let mut printer = Printer::new(&terms, &named, "s");
    printer.out.push_str("(set-logic QF_UFLIA)\n");
    printer.out += &declarations(&Vocabulary::of(goal), &terms, &assertions, Header::DeclaredSorts);
    printer.assertions(&assertions);
    printer.out + "(check-sat)\n"
}

fn proof_text(proof: &Proof) -> String {
    // An anchor names the step that closes it.
    let mut closers = vec![0; proof.steps.len()];
    let mut open = Vec::new();
    for (index, step) in proof.steps.iter().enumerate() {
        match step.rule {
            Rule::Anchor => open.push(index),
            Rule::Subproof => open.pop().into_iter().for_each(|anchor| closers[anchor] = index),
            _ => {}
        }
    }
    let literals = proof.steps.iter().flat_map(|step| step.clause.iter().copied());
    let named = repeated(&proof.terms, literals, NAMED_IN_PROOF);
    let mut printer = Printer::new(&proof.terms, &named, "@p");
    for (index, step) in proof.steps.iter().enumerate() {
        match step.rule {
            Rule::Anchor => printer.out += &format!("(anchor :step t{}", closers[index]),
            Rule::Assume => {
                printer.out += &format!("(assume t{index}");
                spaced(&mut printer, &step.clause);
            }
            _ => {
                inference(&mut printer, index, step);
                if let Some(place) = operand_place(proof, step) {
                    printer.out += &format!(" :args ({place})");
                }
            }
        }
        printer.out.push_str(")\n");
    }
    printer.out
}

fn inference(printer: &mut Printer, index: usize, step: &Step) {
    let _ = write!(printer.out, "(step t{index} (cl");
    spaced(printer, &step.clause);
    let _ = write!(printer.out, ") :rule {}", step.rule.name());
    if let [first, others @ ..] = &step.premises[..] {
        let keyword = if step.rule == Rule::Subproof { "discharge" } else { "premises" };
        let _ = write!(printer.out, " :{keyword} (t{first}");
        others.iter().for_each(|premise| printer.out += &format!(" t{premise}"));
        printer.out.push(')');
    }
    if let [first, others @ ..] = &step.arguments[..] {
        printer.out.push_str(" :args (");
        printer.term(*first);
        spaced(printer, others);
        printer.out.push(')');
    }
}

/// Which operand of an `and` or an `or` a step picks. Our checker finds it, and others want it
/// said.
fn operand_place(proof: &Proof, step: &Step) -> Option<usize> {
    let inside = |negation: Id| proof.terms.arguments(negation).first().copied();
    let premise = || proof.steps[*step.premises.first()?].clause.first().copied();
    let (connective, operand) = match (step.rule, &step.clause[..], &step.arguments[..]) {
        (Rule::And, &[operand], []) => (premise()?, operand),
        (Rule::AndPos, &[not_and, operand], []) => (inside(not_and)?, operand),
        (Rule::OrNeg, &[or, not_operand], []) => (or, inside(not_operand)?),
        (Rule::NotOr, &[not_operand], []) => (inside(premise()?)?, inside(not_operand)?),
        _ => return None,
    };
    proof.terms.arguments(connective).iter().position(|&it| it == operand)
}

fn spaced(printer: &mut Printer, terms: &[Id]) {
    for &term in terms {
        printer.out.push(' ');
        printer.term(term);
    }
}
