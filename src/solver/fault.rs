//! The ways in which a solver lets us down, and how each is reported.

use super::backend::Backend;
use super::options::Bounds;
use crate::reconstruct::{Dialect, Error};
use std::io;
use std::process::ExitStatus;

#[derive(Debug)]
pub enum Fault {
    CannotStart(io::Error),
    Pipe(io::Error),
    Timeout,
    /// Its output ended early. The text is from its standard error.
    Died(Option<ExitStatus>, String),
    Flood,
    Garbage(String),
    /// It answered a command with `error` or `unsupported`.
    Refused(String),
    Unknown,
    /// It said `unsat`, and then this in place of a proof.
    NoProof(String),
    /// It said `unsat`, and was slow over a proof that it may give faster in another format.
    SlowProof,
    BadProof(Error),
    /// It said `sat` of a goal that holds.
    Lied,
    /// It said `sat`, and we found neither a counterexample nor a proof.
    Unconfirmed,
}

impl Fault {
    /// What follows the solver's name in a message.
    pub fn explain(&self, backend: &Backend, bounds: Bounds) -> String {
        let seconds = bounds.timeout.as_secs_f64();
        let what = match self {
            Fault::CannotStart(error) => cannot_start(backend, error),
            Fault::Pipe(error) => format!("could not be reached: {error}"),
            Fault::Timeout | Fault::SlowProof => {
                format!("timed out after {seconds} s (try --timeout, or another --solver)")
            }
            Fault::Died(status, complaints) => died(*status, complaints),
            Fault::Flood => format!(
                "printed too much output (a proof may take {} MB; --max-proof-size allows more)",
                bounds.proof_bytes() >> 20
            ),
            Fault::Garbage(text) => format!("printed `{}`, not `sat` or `unsat`", excerpt(text)),
            Fault::Refused(text) => format!("refused the query: {}", excerpt(text)),
            Fault::Unknown => "answered `unknown`".into(),
            Fault::NoProof(text) if text.trim().is_empty() => {
                "answered `unsat` but printed no proof".into()
            }
            Fault::NoProof(text) => {
                format!("answered `unsat` but printed no proof: {}", excerpt(text))
            }
            Fault::BadProof(error) => {
                let outcome = match error {
                    Error::Malformed(_) | Error::Rejected { .. } => "failed the check",
                    Error::Unsupported(_) => "could not be read",
                    Error::Limit(_) | Error::TooCoarse => "could not be checked within the limits",
                };
                let error = excerpt(&error.to_string());
                format!("answered `unsat`, but its proof {outcome}: {error}")
            }
            Fault::Lied => "answered `sat`, which is wrong: the goal holds".into(),
            Fault::Unconfirmed => {
                format!("answered `sat`, but no counterexample was found within {seconds} s")
            }
        };
        match self.advice(backend) {
            Some(advice) => format!("{what}; {advice}"),
            None => what,
        }
    }

    fn advice(&self, backend: &Backend) -> Option<&'static str> {
        match (self, backend.proofs?) {
            (Fault::Died(_, said) | Fault::Refused(said) | Fault::Garbage(said), Dialect::Lfsc)
                if said.contains("lfsc") =>
            {
                Some("this version has no LFSC, so use --proof-format alethe")
            }
            (Fault::Died(_, said) | Fault::Refused(said), _) if said.contains("expert option") => {
                Some(match backend.proofs {
                    Some(Dialect::Cpc) => {
                        "in safe mode, only cvc5 1.3 and later print a proof that ccic can read"
                    }
                    _ => {
                        "safe mode allows no choice of a format, so name the executable with --solver-path and drop --proof-format"
                    }
                })
            }
            (Fault::NoProof(_) | Fault::BadProof(Error::Malformed(_)), _)
                if backend.is_custom() =>
            {
                Some("a solver that prints no Alethe can be used only with --unsafe")
            }
            _ => None,
        }
    }
}

fn cannot_start(backend: &Backend, error: &io::Error) -> String {
    let Some(command) = backend.command() else {
        return format!("could not be started: {error}");
    };
    let program = command.program.display();
    if error.kind() != io::ErrorKind::NotFound {
        return format!("could not be started: {program}: {error}");
    }
    let remedy = match command.family {
        Some(family) => format!("install it ({}) or use", family.install),
        None => "correct --solver-cmd or use".into(),
    };
    format!("could not be started: `{program}` was not found; {remedy} --solver builtin")
}

fn died(status: Option<ExitStatus>, complaints: &str) -> String {
    let how = match status {
        Some(status) => format!("died before it had answered ({status})"),
        None => "closed its output before it had answered".into(),
    };
    // The cause is at the end, after any warnings or stack trace.
    match excerpt(complaints.trim_end().lines().last().unwrap_or("")) {
        last_words if last_words.is_empty() => how,
        last_words => format!("{how}: {last_words}"),
    }
}

const EXCERPT_CHARS: usize = 300;

/// A solver's text as one short line that cannot steer a terminal.
pub fn excerpt(text: &str) -> String {
    let spaced = text.split_whitespace().flat_map(|w| w.chars().chain([' ']));
    let mut shown = spaced.map(|c| if c.is_control() { '\u{fffd}' } else { c });
    let line: String = shown.by_ref().take(EXCERPT_CHARS).collect();
    let more = if shown.nth(1).is_some() { "..." } else { "" };
    format!("{}{more}", line.trim_end())
}
