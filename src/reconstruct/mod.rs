//! Turns a solver's proof into hole-free Alethe, and proves goals without a solver.
//!
//! Nothing here is trusted: whatever it makes goes to [`crate::alethe::check`].

mod builder;
mod certificate;
mod counterexample;
mod deadline;
mod dialect;
#[cfg(any(test, fuzzing))]
pub mod generate;
mod instances;
mod model;
mod names;
mod operators;
mod print;
mod problem;
mod prover;
mod query;
mod reader;
mod scope;
pub mod sexp;
#[cfg(test)]
pub mod tests;
mod words;

pub use certificate::Certificate;
pub use deadline::Deadline;
pub use model::{Model, Value};
pub use query::{Header, Query};

use crate::alethe::{self, Proof};
use crate::theory::{Goal, Id, Terms};
use builder::{Builder, StepId};
use dialect::{Label, Translator, commands};
use names::Vocabulary;
use prover::Failure;
use reader::Reader;
use rustc_hash::FxHashSet;
use sexp::Document;
use std::collections::BinaryHeap;
use std::fmt;
use std::time::Instant;

/// Why a text gives no proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// The text is not in the format.
    Malformed(String),
    /// The text may be right, but we cannot read it.
    Unsupported(String),
    /// A step is wrong.
    Rejected { step: String, rule: String, reason: String },
    /// The text is too large, or time ran out.
    Limit(String),
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Error::Malformed(message) | Error::Unsupported(message) | Error::Limit(message) => {
                out.write_str(message)
            }
            Error::Rejected { step, rule, reason } => {
                write!(out, "step {step} (rule `{rule}`): {reason}")
            }
        }
    }
}

impl std::error::Error for Error {}

/// The format of a solver's proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Alethe as solvers print it, with holes.
    Alethe,
    /// LFSC with cvc5's signatures.
    Lfsc,
    /// Z3's natural deduction.
    Z3,
}

/// A proof without holes, made from a text.
#[derive(Debug)]
pub struct Translation {
    pub proof: Proof,
    /// How many steps the text has.
    pub steps: usize,
    /// How many of those had to be proved again.
    pub reconstructed: usize,
}

/// The builtin prover's answer.
#[derive(Debug)]
pub enum Outcome {
    Proved(Proof),
    /// The goal's query is satisfiable.
    Refuted,
    /// The deadline passed first.
    GaveUp,
}

/// Decides the query of a goal.
pub fn prove(goal: &Goal, deadline: impl Into<Deadline>) -> Outcome {
    let Query { terms, assertions, .. } = Query::new(goal);
    let mut builder = Builder::new(terms);
    match refute(&mut builder, &assertions, &deadline.into()) {
        Ok(root) => Outcome::Proved(builder.finish(root)),
        Err(Failure::Satisfiable(_)) => Outcome::Refuted,
        Err(Failure::GaveUp) => Outcome::GaveUp,
    }
}

/// Values under which the hypotheses of a goal hold and its conclusion does not.
pub fn counterexample(goal: &Goal, deadline: Instant) -> Option<Model> {
    let Query { terms, assertions, .. } = Query::new(goal);
    let mut builder = Builder::new(terms);
    match refute(&mut builder, &assertions, &deadline.into()) {
        Err(Failure::Satisfiable(solution)) => {
            counterexample::find(goal, builder.terms(), &assertions, &solution, deadline)
        }
        _ => None,
    }
}

fn refute(
    builder: &mut Builder,
    assertions: &[Id],
    deadline: &Deadline,
) -> Result<StepId, Failure> {
    let premises: Vec<StepId> = assertions.iter().map(|&it| builder.given(it)).collect();
    prover::derive(builder, &premises, &[], deadline)
}

/// Follows a solver's proof that `query` is unsatisfiable.
pub fn translate(
    query: &Query,
    dialect: Dialect,
    text: &str,
    deadline: impl Into<Deadline>,
) -> Result<Translation, Error> {
    let (document, follow): (_, for<'a> fn(_, &mut Reader<'a>, &'a Document) -> _) = match dialect {
        Dialect::Alethe => (Document::parse(text)?, dialect::alethe::translate),
        Dialect::Lfsc => (Document::parse_loosely(text)?, dialect::lfsc::translate),
        Dialect::Z3 => (Document::parse(text)?, dialect::z3::translate),
    };
    follow(Translator::new(query, deadline.into()), &mut Reader::new(&query.vocabulary), &document)
}

/// Reads the proof of a [`Certificate`] for `goal`, without checking it.
pub fn read_certificate(goal: &Goal, text: &str) -> Result<Proof, Error> {
    let (document, vocabulary) = (Document::parse(text)?, Vocabulary::of(goal));
    Ok(commands::read_strictly(&document, &mut Reader::new(&vocabulary), Terms::default())?.0)
}

/// Checks that an Alethe proof refutes an SMT-LIB problem. With `reconstruct`, holes are filled
/// first.
pub fn verify(
    problem: &str,
    proof: &str,
    reconstruct: bool,
    deadline: Instant,
) -> Result<Translation, Error> {
    // No proof is wrong for a problem that we cannot read.
    let unread = |error| match error {
        Error::Limit(_) => error,
        _ => Error::Unsupported(format!("cannot read the problem: {error}")),
    };
    let (problem, document) = (Document::parse(problem).map_err(unread)?, Document::parse(proof)?);
    let mut reader = Reader::new(&Vocabulary::Problem);
    let query = problem::read(&problem, &mut reader).map_err(unread)?;
    let (translation, names) = if reconstruct {
        (
            dialect::alethe::translate(
                Translator::new(&query, deadline.into()),
                &mut reader,
                &document,
            )?,
            Vec::new(),
        )
    } else {
        let (proof, names) = commands::read_strictly(&document, &mut reader, query.terms)?;
        (Translation { steps: proof.steps.len(), reconstructed: 0, proof }, names)
    };
    let assertions: FxHashSet<Id> = query.assertions.into_iter().collect();
    match alethe::check_refutation(&translation.proof, |formula| assertions.contains(&formula)) {
        Ok(()) => Ok(translation),
        Err(_) if translation.proof.steps.is_empty() => {
            Err(Error::Malformed("the proof has no steps".into()))
        }
        Err(error) if error.reason == alethe::TOO_MUCH_WORK => {
            Err(Error::Limit(error.reason.into()))
        }
        Err(alethe::Error { step, rule, reason }) => {
            let place = format!("t{step}");
            Err(Label { step: names.get(step).copied().unwrap_or(&place), rule }.rejected(reason))
        }
    }
}

/// All subterms of the roots, each once, and each after its arguments.
fn subterms(terms: &Terms, roots: impl IntoIterator<Item = Id>) -> Vec<Id> {
    let mut pending: BinaryHeap<Id> = roots.into_iter().collect();
    let mut found = Vec::new();
    while let Some(term) = pending.pop() {
        if found.last() != Some(&term) {
            found.push(term);
            pending.extend(terms.arguments(term));
        }
    }
    found.reverse();
    found
}
