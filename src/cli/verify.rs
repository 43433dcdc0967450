//! `ccic verify`.

use super::render;
use crate::project::Status;
use crate::reconstruct::{self, Error, Translation};
use crate::solver::{self, Bounds};
use crate::syntax::decode;
use anyhow::Context;
use clap::{Args, ValueHint};
use serde_json::json;
use std::io;
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  ccic verify proofs/NAME.smt2 proofs/NAME.alethe
  ccic verify --reconstruct problem.smt2 output-of-cvc5.alethe

Exit status: 0 valid, 1 invalid (a hole is invalid), 2 a file cannot be opened,
3 undecided (a limit was reached, or a text is beyond what ccic reads).";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// An SMT-LIB file
    #[arg(value_hint = ValueHint::FilePath)]
    problem: PathBuf,

    /// A proof that the problem is unsatisfiable
    #[arg(value_hint = ValueHint::FilePath)]
    proof: PathBuf,

    /// Take a proof straight from a solver (Alethe, LFSC, CPC or Z3's), and fill its holes
    #[arg(long)]
    reconstruct: bool,

    /// Print one JSON object instead of text
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    bounds: Bounds,
}

pub fn run(arguments: Arguments) -> anyhow::Result<Status> {
    let bounds = arguments.bounds;
    let outcome = match [&arguments.problem, &arguments.proof].map(|path| read(path, bounds)) {
        [Ok(problem), Ok(proof)] => {
            reconstruct::verify(&problem?, &proof?, arguments.reconstruct, bounds.deadline())
        }
        [Err(error), _] | [_, Err(error)] => Err(error),
    };
    let (status, word, detail) = match &outcome {
        Ok(translation) => (Status::Accepted, "valid", count_steps(translation)),
        Err(error @ (Error::Limit(_) | Error::Unsupported(_) | Error::TooCoarse)) => {
            (Status::Undecided, "undecided", error.to_string())
        }
        Err(error) => (Status::Rejected, "invalid", error.to_string()),
    };
    match arguments.json {
        true => render::line(json!({"status": word, "message": detail})),
        false => render::line(format!("{word}: {detail}")),
    }
    Ok(status)
}

/// A file that is too large is a limit reached; any other failure is a wrong call.
fn read(path: &Path, bounds: Bounds) -> Result<anyhow::Result<String>, Error> {
    match solver::read_at_most(path, bounds.proof_bytes()) {
        Err(error) if error.kind() == io::ErrorKind::FileTooLarge => {
            Err(Error::Limit(format!("{}: {error}", path.display())))
        }
        Ok(bytes) if mixes_line_ends(&bytes) => Err(Error::Unsupported(format!(
            "{} has lines that end in a bare carriage return among others",
            path.display()
        ))),
        bytes => Ok(bytes
            .map(|it| decode(&it))
            .with_context(|| format!("cannot read {}", path.display()))),
    }
}

/// Solvers differ on whether a bare carriage return ends a comment. In UTF-16 a zero follows it.
fn mixes_line_ends(bytes: &[u8]) -> bool {
    let is_bare = |pair: &[u8]| pair[0] == b'\r' && !matches!(pair[1], b'\n' | b'\r' | 0);
    bytes.contains(&b'\n') && bytes.windows(2).any(is_bare)
}

fn count_steps(translation: &Translation) -> String {
    match translation.reconstructed {
        0 => format!("{} steps", translation.steps),
        filled => format!("{} steps, {filled} of them reconstructed", translation.steps),
    }
}
