//! Turns errors into messages for a newcomer, in the user's own notation.
//!
//! To find out what would have helped, a message may ask further questions. They go to the builtin
//! prover through a checker of their own, so they reach no solver and count in no summary.

mod advice;
mod branch;
mod conversion;
mod counterexample;
mod difference;
mod experiment;
mod lemmas;
mod refusal;
mod slip;
mod text;
mod values;

use crate::elab::{Context, Elab, Error, ErrorKind, Part};
use crate::kernel::Term;
use crate::laws::Laws;
use refusal::kernel_error;
use text::Show;

/// The laws that a message can try.
#[derive(Clone, Copy)]
pub struct Theories<'a> {
    pub in_force: &'a Laws,
    /// Those, together with the library's.
    pub with_library: &'a dyn Fn() -> Option<Laws>,
}

/// The message for an error. Its first line can stand alone. With no `theories`, it does not look
/// into why a conversion fails.
pub fn explain(elab: &Elab, theories: Option<Theories>, error: &Error) -> String {
    let nowhere = Context::default();
    let (context, terms) = match &*error.kind {
        ErrorKind::Mismatch { context, term, actual, expected } => {
            (context, [actual, expected].into_iter().chain(term).collect())
        }
        ErrorKind::Restricted { context, left, right } => (context, vec![left, right]),
        ErrorKind::Unshown { context, statement } => (context, vec![statement]),
        ErrorKind::Message(parts) => (&nowhere, parts.iter().filter_map(Part::as_term).collect()),
        _ => (&nowhere, Vec::new()),
    };
    with_distinct_names(elab, context, &terms, |elab| message(elab, theories, error))
}

/// For a conversion that holds and needs the theory: its goals, and the hypotheses they use.
pub fn reasoning(elab: &Elab, context: &Context, actual: &Term, expected: &Term) -> Option<String> {
    with_distinct_names(elab, context, &[actual, expected], |elab| {
        conversion::reasoning(elab, context, actual, expected)
    })
}

fn with_distinct_names<T>(
    elab: &Elab,
    context: &Context,
    terms: &[&Term],
    write: impl FnOnce(&Elab) -> T,
) -> T {
    let globals = elab.vocabulary(context, terms);
    let mut named = Elab::new(&globals, elab.checker);
    named.metas = elab.metas.clone();
    write(&named)
}

fn message(elab: &Elab, theories: Option<Theories>, error: &Error) -> String {
    match &*error.kind {
        ErrorKind::Message(parts) => (parts.iter())
            .map(|part| match part {
                Part::Text(text) => text.clone(),
                Part::Term(term) => elab.quoted(term),
                Part::Remark(remark) => remark.text(elab),
            })
            .collect(),
        ErrorKind::Mismatch { context, term, actual, expected } => {
            conversion::mismatch(elab, theories, context, term.as_ref(), actual, expected)
        }
        ErrorKind::Restricted { context, left, right } => {
            conversion::restricted(elab, theories, context, left, right)
        }
        ErrorKind::Unshown { context, statement } => {
            conversion::unshown(elab, theories, context, statement)
        }
        ErrorKind::MissingCase(patterns) => missing_case(elab, patterns),
        ErrorKind::Endless => {
            "This repetition never ends: it comes back to a goal that it had before.".into()
        }
        ErrorKind::BottomlessSearch(class) => format!(
            "The search for an instance of `{}` goes too deep. An instance may need itself.",
            elab.globals.show(class, 0)
        ),
        ErrorKind::Kernel(error) => kernel_error(elab, theories, error),
    }
}

fn missing_case(elab: &Elab, patterns: &[Term]) -> String {
    let patterns: Vec<_> = patterns.iter().map(|term| elab.inline(term)).collect();
    format!("This match is not exhaustive: it has no branch for `{}`.", patterns.join(", "))
}
