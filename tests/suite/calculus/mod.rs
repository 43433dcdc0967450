//! The rules of the calculus: for each, what it accepts and the near misses that it refuses.

mod computation;
mod conversion;
pub mod evaluated;
mod generated;
mod guard;
mod inductives;
mod known_bugs;
mod universes;

use crate::harness::check_with;

const REFUSED: &str = "(* refused: ";

/// Checks a source in which some lines end in `(* refused: words *)`. Each of those lines must get
/// an error that holds the words, and no other line any.
#[track_caller]
fn judge_with(flags: &[&str], source: &str) {
    let run = check_with(flags, source);
    let marked = (1..).zip(source.lines());
    let expected: Vec<(u64, &str)> = marked
        .filter_map(|(line, text)| Some((line, text.split_once(REFUSED)?.1.strip_suffix(" *)")?)))
        .collect();
    let errors = run.diagnostics("error");
    let lines: Vec<u64> = errors.iter().map(|error| error.0).collect();
    assert!(expected.iter().map(|it| it.0).eq(lines), "{expected:?}\n{run}");
    for ((line, words), (_, message)) in expected.iter().zip(&errors) {
        let message = message.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(message.contains(words), "line {line} lacks {words:?}: {message}");
    }
    run.assert_code(i32::from(!expected.is_empty()));
}

#[track_caller]
pub fn judge(source: &str) {
    judge_with(&["--solver", "builtin"], source);
}

/// Likewise in plain CIC.
#[track_caller]
fn judge_plain(source: &str) {
    judge_with(&["--solver", "none"], source);
}
