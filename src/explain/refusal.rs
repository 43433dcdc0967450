//! A message for each error of the kernel.

use super::Theories;
use super::conversion::{mismatch, restricted};
use super::experiment::Experiment;
use super::text::{Show, row, rows};
use crate::elab::{Context, Elab};
use crate::kernel::{Error, GuardFault, Inductive, Kind, Limit, Name, Reference, Sort, Term};
use crate::laws::Laws;

/// The message for a refusal by the kernel.
pub fn kernel_error(elab: &Elab, theories: Option<Theories>, error: &Error) -> String {
    let context = &Context::default();
    let quoted = |term| elab.quoted(term);
    match error {
        // A probe takes all levels of `Type` as equal, and types no term again.
        Error::Mismatch { term, actual, expected }
            if Experiment::new(elab, elab.checker.strict).holds(&[], [actual, expected]) =>
        {
            let lawless = Experiment::new(elab, elab.checker.strict).with_laws(&Laws::default());
            match lawless.holds(&[], [actual, expected]) {
                true if [actual, expected]
                    .iter()
                    .all(|ty| lawless.evaluate(ty).is_some_and(|it| !mentions_type(&it))) =>
                {
                    untyped_reduct(elab, term, [actual, expected])
                }
                true => universe(elab, &[term, actual, expected]),
                false => untyped_instance(elab, [actual, expected]),
            }
        }
        Error::Mismatch { term, actual, expected } => {
            mismatch(elab, theories, context, Some(term), actual, expected)
        }
        Error::RestrictedArgument { left, right } => {
            restricted(elab, theories, context, left, right)
        }
        Error::NotAType { term, ty } => format!(
            "A type is needed here, but {} is a value of type {}.",
            quoted(term),
            quoted(ty)
        ),
        Error::NotAFunction { term, ty, argument } => format!(
            "The term {} is applied to {}, but it is not a function: its type is {}.",
            quoted(term),
            quoted(argument),
            quoted(ty)
        ),
        Error::Universe => universe(elab, &[]),
        Error::Elimination { inductive, sort } => elimination(elab, inductive, sort),
        Error::NotAnArity { inductive, arity } => format!(
            "The type of `{inductive}` must end in Prop, Set or Type, but it is {}.",
            quoted(arity)
        ),
        Error::Conclusion { constructor, conclusion } => format!(
            "The constructor `{constructor}` must build the type being defined, but it builds \
             {}.\nParameters (before the colon) must be passed on unchanged. An argument that \
             varies is an index, and goes after the colon.",
            quoted(conclusion)
        ),
        Error::Positivity { constructor, field } => format!(
            "The constructor `{constructor}` has an occurrence that is not strictly positive, in \
             {}.\nThe type being defined may not occur to the left of an arrow, in an index, or \
             as the argument of an unknown function. Such a type could be used to prove False.",
            quoted(field)
        ),
        Error::LargeField { constructor, field } => format!(
            "Universe inconsistency: the constructor `{constructor}` stores a value of type {}, \
             which is too large for the type being defined.\nA type cannot hold values from its \
             own universe. Make it a parameter instead.",
            quoted(field)
        ),
        Error::Guard { function, fault } => guard(elab, function, fault),
        Error::Malformed(why) => format!("The kernel refuses an ill-formed term: {why}."),
        Error::Undecided { hypotheses, reason } => undecided(elab, hypotheses, reason),
        Error::Limit(limit) => over_limit(elab, *limit),
    }
}

fn sort_name(sort: &Sort) -> &'static str {
    match sort {
        Sort::Prop => "Prop",
        Sort::Set => "Set",
        Sort::Type(_) => "Type",
    }
}

fn universe(elab: &Elab, typing: &[&Term]) -> String {
    let headline = "Universe inconsistency: a Type would have to contain itself.\nEach `Type` has \
                    one hidden level, and no choice of levels suits all its uses.";
    let rows = ["term:", "its type:", "expected:"].iter().zip(typing);
    rows.fold(headline.into(), |text, (label, term)| text + &row(label, &elab.inline(term)))
}

fn mentions_type(term: &Term) -> bool {
    let mut is_found = matches!(term.kind(), Kind::Sort(Sort::Type(_)));
    term.kind().for_each_child(|child, _| is_found = is_found || mentions_type(child));
    is_found
}

fn untyped_reduct(elab: &Elab, term: &Term, types: [&Term; 2]) -> String {
    format!(
        "The term {} does not have the expected type.{}\nThey would agree part by part. But a part \
         is well typed only by a hypothesis that was passed to a function and is gone once that \
         computes, so it is compared by computation alone. Bring the hypothesis into conversion \
         here, with `let h :^r .. := .. in`.",
        elab.quoted(term),
        elab.contrast(["its type:", "expected:"], types)
    )
}

/// A probe does not check the instances of laws, and the kernel does.
fn untyped_instance(elab: &Elab, types: [&Term; 2]) -> String {
    format!(
        "The laws equate these types, but the kernel refuses an instance that it takes.{}\nAn \
         instance may need laws to be well typed, but those may not in turn. Prove the equation as \
         a lemma about variables, and bring it in with `let h :^r .. := .. in`.",
        elab.contrast(["its type:", "expected:"], types)
    )
}

fn elimination(elab: &Elab, inductive: &Inductive, sort: &Sort) -> String {
    let name = elab.quoted(&Reference::Inductive(inductive.clone()).into());
    let why = match inductive.eliminates_into(&Sort::Set) {
        true => {
            "It is in Set and a constructor stores a type, so a match on it cannot compute a type. \
             Declare it in Type."
        }
        false => {
            "It is a proposition, and a proof can be taken apart only to build another proof.\nFor \
             data, use a type in Set: `{A} + {B}` for `A \\/ B`, or `{x | P x}` for `exists x, P \
             x`."
        }
    };
    let sort = sort_name(sort);
    format!(
        "Incorrect elimination: a match on {name} cannot build something whose type is in \
         {sort}.\n{why}"
    )
}

fn guard(elab: &Elab, function: &Name, fault: &GuardFault) -> String {
    let why = match fault {
        GuardFault::NotInductive => "It needs a decreasing argument of an inductive type.".into(),
        GuardFault::Escapes => format!("`{function}` is used without its decreasing argument."),
        GuardFault::NotSmaller { argument, parameter } => format!(
            "A recursive call is on {}, which is not structurally smaller than \
             `{parameter}`.\nRecurse on a variable that a match on `{parameter}` binds, or on an \
             extra argument that counts down.",
            elab.quoted(argument)
        ),
    };
    format!("The recursive definition of `{function}` is not seen to terminate.\n{why}")
}

fn undecided(elab: &Elab, hypotheses: &[(Name, Term)], reason: &str) -> String {
    let given = hypotheses.iter().map(|(name, ty)| format!("{name} :^r {}", elab.inline(ty)));
    format!("A goal is undecided: {reason}{}", rows("given:", given))
}

fn over_limit(elab: &Elab, limit: Limit) -> String {
    match limit {
        Limit::Steps => format!(
            "This takes more than the limit of {} reduction steps; --max-steps raises it.",
            elab.checker.limits.steps
        ),
        Limit::Stack => {
            "This recurses deeper than the limit of the stack; --max-memory raises it.".into()
        }
        Limit::Memory => {
            "This computation takes more than the limit of memory; --max-memory raises it.".into()
        }
        Limit::Interrupted => "Interrupted.".into(),
        Limit::IllShaped => "Reduction met a term that only contradictory hypotheses can type, \
                             and cannot go on."
            .into(),
    }
}
