//! Checks a proof against an SMT-LIB problem, with no goal.

use super::dialect::{Label, Translator, commands};
use super::names::Vocabulary;
use super::reader::Reader;
use super::sexp::{Document, Sexp};
use super::{Dialect, Error, Translation, defined, problem};
use crate::alethe;
use crate::theory::Id;
use rustc_hash::FxHashSet;
use std::time::Instant;

/// Checks that a hole-free Alethe proof refutes a problem. With `reconstruct`, a proof in any
/// dialect is first made into one.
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
    let problem = Document::parse(problem).map_err(unread)?;
    let mut reader = Reader::new(&Vocabulary::Problem);
    let query = problem::read(&problem, &mut reader).map_err(unread)?;
    let mut given: FxHashSet<Id> = query.assertions.iter().copied().collect();
    let dialect = dialect_of(proof);
    let document = dialect.parse(proof)?;
    let (translation, names) = if reconstruct {
        let translator = Translator::new(&query, deadline.into(), None);
        let mut translation = dialect.follow(translator, &mut reader, &document)?;
        let terms = &mut translation.proof.terms;
        given.extend(defined::definitions(terms, (0..terms.count()).map(Id)));
        (translation, Vec::new())
    } else if dialect == Dialect::Alethe {
        let (proof, names) = commands::read_strictly(&document, &mut reader, query.terms)?;
        (Translation { steps: proof.steps.len(), reconstructed: 0, proof }, names)
    } else {
        return Err(Error::Unsupported(
            "the proof is not in Alethe, so it needs --reconstruct".into(),
        ));
    };
    match alethe::check_refutation(&translation.proof, |formula| given.contains(&formula)) {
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

/// Goes by the first command that only one dialect has.
fn dialect_of(proof: &str) -> Dialect {
    let Ok(document) = Document::parse_loosely(proof) else {
        return Dialect::Alethe;
    };
    let telling = |command: Sexp| match command.application()? {
        ("check" | "declare", _) => Some(Dialect::Lfsc),
        ("proof", _) => Some(Dialect::Z3),
        ("assume-push", _) => Some(Dialect::Cpc),
        ("anchor", _) => Some(Dialect::Alethe),
        // Only Alethe states a clause, though perhaps under a `let`.
        ("step", mut parts) => match parts.nth(1)?.application() {
            Some(("cl" | "let", _)) => Some(Dialect::Alethe),
            _ => Some(Dialect::Cpc),
        },
        _ => None,
    };
    commands::commands(&document).find_map(telling).unwrap_or(Dialect::Alethe)
}
