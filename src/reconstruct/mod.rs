//! Turns a solver's proof into hole-free Alethe, and proves goals without a solver.
//!
//! Nothing here is trusted: whatever it makes goes to [`crate::alethe::check`].

mod builder;
mod certificate;
mod counterexample;
mod deadline;
mod defined;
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
mod verify;
mod words;

pub use certificate::Certificate;
pub use deadline::Deadline;
pub use model::{Model, Value};
pub use query::{Header, Query};
pub use verify::verify;

use crate::alethe::Proof;
use crate::theory::{Goal, Id, Terms};
use builder::{Builder, StepId};
use dialect::{Translator, commands};
use names::Vocabulary;
use prover::Failure;
use reader::Reader;
use sexp::Document;
use std::collections::BinaryHeap;
use std::fmt;
use std::time::{Duration, Instant};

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
    /// One step is more than the prover could do, though there is time left.
    TooCoarse,
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Error::Malformed(message) | Error::Unsupported(message) | Error::Limit(message) => {
                out.write_str(message)
            }
            Error::TooCoarse => out.write_str("a step is too large to be proved anew"),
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
    /// cvc5's own, with the conclusions printed.
    Cpc,
}

impl Dialect {
    fn parse(self, text: &str) -> Result<Document<'_>, Error> {
        if self == Dialect::Lfsc { Document::parse_loosely(text) } else { Document::parse(text) }
    }

    fn follow<'a>(
        self,
        translator: Translator,
        reader: &mut Reader<'a>,
        document: &'a Document,
    ) -> Result<Translation, Error> {
        reader.is_in_proof = true;
        match self {
            Dialect::Alethe => dialect::alethe::translate(translator, reader, document),
            Dialect::Lfsc => dialect::lfsc::translate(translator, reader, document),
            Dialect::Z3 => dialect::z3::translate(translator, reader, document),
            Dialect::Cpc => dialect::cpc::translate(translator, reader, document),
        }
    }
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
    translate_briskly(query, dialect, text, deadline.into(), None)
}

/// The same, but a step that outlasts `patience` is [`Error::TooCoarse`].
pub fn translate_briskly(
    query: &Query,
    dialect: Dialect,
    text: &str,
    deadline: Deadline,
    patience: Option<Duration>,
) -> Result<Translation, Error> {
    let document = dialect.parse(text)?;
    let names: Vec<String> =
        query.named.iter().map(|it| format!("{}{}", query::NAME_PREFIX, it.0)).collect();
    let mut reader = Reader::new(&query.vocabulary);
    names.iter().zip(&query.named).for_each(|(name, &term)| reader.abbreviate(name, term));
    dialect.follow(Translator::new(query, deadline, patience), &mut reader, &document)
}

/// Reads the proof of a [`Certificate`] for `goal`, without checking it.
pub fn read_certificate(goal: &Goal, text: &str) -> Result<Proof, Error> {
    let (document, vocabulary) = (Document::parse(text)?, Vocabulary::of(goal));
    Ok(commands::read_strictly(&document, &mut Reader::new(&vocabulary), Terms::default())?.0)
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
