//! Every backend gives the builtin prover's verdict on generated goals, and decides them all.

use super::*;
use crate::reconstruct::generate;
use crate::theory::{Formula, Sort};
use std::sync::LazyLock;

const GOALS: usize = 2000;

/// Enough to meet each kind of goal, for backends that add no proof format.
const SAMPLE: usize = 300;

/// Distinct goals, each with its seed and the verdict of the builtin prover.
static EXPECTED: LazyLock<Vec<(u64, Goal, Verdict)>> = LazyLock::new(|| {
    let builtin = start(&options(Choice::Builtin));
    let mut seen = std::collections::HashSet::new();
    // Facts take a solver several times as long.
    let goal = |seed| match seed % 11 {
        0 => bounded(generate::goal_with_facts(seed)),
        _ => generate::goal(seed),
    };
    let goals = (0..).map(|seed| (seed, goal(seed)));
    let goals = goals.filter(|(_, goal)| seen.insert(goal.clone()));
    let decided = goals.take(GOALS).map(|(seed, goal)| {
        let verdict = ask(&builtin, &goal);
        (seed, goal, verdict)
    });
    decided.collect()
});

/// Without bounds, cvc5 1.0.3 may branch for ever on a remainder.
fn bounded(mut goal: Goal) -> Goal {
    for (place, symbol) in goal.symbols.iter().enumerate() {
        if symbol.arguments.is_empty() && symbol.result == Sort::Nat {
            goal.facts
                .push(Formula::AtMost(Term::Apply(place, vec![]), Term::Numeral(20u8.into())));
        }
    }
    goal
}

#[track_caller]
fn assert_agrees(options: Options, count: usize) {
    let solver = start(&options);
    // The library prints some proofs of facts at too great a length: see vendor-notes/z3-crate.md.
    let takes_facts = options.solver != Choice::Z3Lib;
    let asked = EXPECTED[..count].iter().filter(|it| takes_facts || it.1.facts.is_empty());
    let differences = asked.filter_map(|(seed, goal, verdict)| {
        let expected = match verdict {
            Verdict::Certified if options.unsafe_mode => Verdict::Trusted,
            other => other.clone(),
        };
        let found = ask(&solver, goal);
        (found != expected).then(|| format!("seed {seed}: {found:?}, not {expected:?}"))
    });
    let differences: Vec<_> = differences.collect();
    let shown = differences[..differences.len().min(20)].join("\n");
    assert!(differences.is_empty(), "{} differ:\n{shown}", differences.len());
}

fn from_wheel(solver: Choice, executable: &str) -> Options {
    Options { solver_path: wheel(executable), ..options(solver) }
}

fn unchecked(options: Options) -> Options {
    Options { unsafe_mode: true, ..options }
}

fn command(command: &str) -> Options {
    Options { solver_cmd: Some(command.into()), ..options(Choice::Auto) }
}

#[test]
fn builtin_decides_all_and_both_verdicts_are_common() {
    let count = |verdict| EXPECTED.iter().filter(|it| it.2 == verdict).count();
    let (proved, refuted) = (count(Verdict::Certified), count(Verdict::Refuted));
    assert_eq!(proved + refuted, GOALS);
    assert!(proved.min(refuted) > GOALS / 10, "{proved} and {refuted}");
}

#[test]
fn debian_cvc5() {
    assert_agrees(options(Choice::Cvc5), GOALS);
}

#[test]
fn debian_cvc5_with_lfsc() {
    let options = Options { proof_format: Some(ProofFormat::Lfsc), ..options(Choice::Cvc5) };
    assert_agrees(options, GOALS);
}

#[test]
fn current_cvc5() {
    assert_agrees(from_wheel(Choice::Cvc5, "cvc5"), GOALS);
}

#[test]
fn current_cvc5_in_safe_mode() {
    let cvc5 = wheel("cvc5").unwrap();
    let wrapper = Mock::new(&format!("exec '{}' --safe-mode=safe \"$@\"", cvc5.display()));
    assert_agrees(wrapper.as_cvc5(), SAMPLE);
}

/// For the versions that CI does not install: see vendor-notes/README.md.
#[test]
#[ignore = "needs CCIC_OTHER_SOLVER"]
fn another_version() {
    let path = std::env::var_os("CCIC_OTHER_SOLVER").expect("the path of a solver");
    assert_agrees(Options { solver_path: Some(path.into()), ..options(Choice::Auto) }, SAMPLE);
}

#[test]
fn debian_z3() {
    assert_agrees(options(Choice::Z3), GOALS);
}

#[test]
fn current_z3() {
    assert_agrees(from_wheel(Choice::Z3, "z3"), GOALS);
}

#[cfg(feature = "z3-lib")]
#[test]
fn z3_lib() {
    assert_agrees(options(Choice::Z3Lib), GOALS);
    assert_agrees(unchecked(options(Choice::Z3Lib)), SAMPLE);
}

#[test]
fn any_command_that_prints_alethe() {
    assert_agrees(command(REAL_CVC5), GOALS);
    let one_query_each = "cvc5 --lang=smt2 --no-incremental --proof-format-mode=alethe";
    assert_agrees(command(one_query_each), SAMPLE / 10);
}

#[test]
fn unsafe_mode() {
    assert_agrees(unchecked(options(Choice::Cvc5)), SAMPLE);
    assert_agrees(unchecked(options(Choice::Z3)), SAMPLE);
    assert_agrees(unchecked(options(Choice::Cvc4)), SAMPLE);
    assert_agrees(unchecked(from_wheel(Choice::Yices, "yices-smt2")), SAMPLE);
    assert_agrees(unchecked(command("z3 -in")), SAMPLE);
}
