//! Asks a `ccic` binary about many claims at once.

use super::terms::{Claim, PRELUDE};
use crate::harness::{Run, Sandbox};
use std::env;

const NO_VERDICT: [&str; 2] = ["Reduction met a term", "more than the limit"];

#[derive(Clone, PartialEq)]
pub enum Verdict {
    Accepted,
    /// The sides do not convert.
    Refused,
    /// Reduction ran out of steps, or met a term that a cast had given the wrong shape.
    Undecided,
    /// Any other error, as when the statement is not well typed.
    Failed(String),
}

/// Checks a text with the binary that `CCIC_CLAIMS_BINARY` names, or else with this build.
pub fn check(source: &str) -> Run {
    check_with(&[], source)
}

fn check_with(flags: &[&str], source: &str) -> Run {
    let binary = env::var("CCIC_CLAIMS_BINARY").unwrap_or(env!("CARGO_BIN_EXE_ccic").into());
    let sandbox = Sandbox::new();
    sandbox.write("input.v", source);
    let arguments = ["check", "--json", "--solver", "builtin", "input.v"];
    Run::of(sandbox.program(&binary).args(arguments).args(flags), "")
}

pub fn source<'a>(claims: impl IntoIterator<Item = &'a Claim>) -> String {
    let declarations = (0..).zip(claims).map(|(n, claim)| claim.declaration(&format!("claim{n}")));
    format!("{PRELUDE}{}", String::from_iter(declarations))
}

pub fn verdicts(claims: &[Claim]) -> Vec<Verdict> {
    const BATCH: usize = 250;
    claims.chunks(BATCH).flat_map(batch).collect()
}

fn batch(claims: &[Claim]) -> Vec<Verdict> {
    // Under contradictory hypotheses, reduction may loop.
    let run = check_with(&["--max-steps", "1000000"], &source(claims));
    assert!(matches!(run.code, 0 | 1 | 3), "{run}");
    let mut verdicts = vec![Verdict::Accepted; claims.len()];
    let json = run.json();
    for error in
        json["diagnostics"].as_array().unwrap().iter().filter(|it| it["severity"] == "error")
    {
        // The elaborator points at the proof, and the kernel at the whole declaration.
        let (line, message) =
            (error["end_line"].as_u64().unwrap(), error["message"].as_str().unwrap());
        let line = (line as usize - 1).checked_sub(PRELUDE.lines().count());
        let line = line.unwrap_or_else(|| panic!("the prelude is refused: {message}"));
        verdicts[line / 2] = match line % 2 {
            1 if message.contains("does not have the expected type") => Verdict::Refused,
            _ if NO_VERDICT.iter().any(|it| message.contains(it)) => Verdict::Undecided,
            _ => Verdict::Failed(message.into()),
        };
    }
    verdicts
}
