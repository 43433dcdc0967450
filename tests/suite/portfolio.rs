//! `--solver auto`: installing a solver loses no goal.

use crate::harness::{Run, Sandbox, check_with, sources};
use crate::solvers::{BAD_CAST, CAST, always, installed, many_casts, run_isolated, with_solvers};
use serde_json::json;
use std::fs;
use std::os::unix::fs::PermissionsExt;

/// A sandbox with these real solvers, and a shell script as its cvc5.
fn with_cvc5(script: &str, others: &[&str]) -> Sandbox {
    let sandbox = with_solvers(&[others, &["sleep", "tee"]].concat());
    sandbox.write("bin/cvc5", format!("#!/bin/sh\necho >>starts\n{script}"));
    fs::set_permissions(sandbox.path("bin/cvc5"), fs::Permissions::from_mode(0o755)).unwrap();
    sandbox
}

fn check(sandbox: &Sandbox, arguments: &[&str]) -> Run {
    run_isolated(sandbox, &[&["check", "--json"], arguments].concat())
}

fn starts(sandbox: &Sandbox) -> usize {
    fs::read(sandbox.path("starts")).unwrap_or_default().len()
}

#[test]
fn auto_prefers_cvc5_then_z3_then_builtin() {
    for (solvers, expected) in
        [(&["cvc5", "z3"][..], "cvc5"), (&["z3", "cvc4"], "z3"), (&["cvc4"], "builtin")]
    {
        let json = check(&with_solvers(solvers), &["cast.v"]).assert_accepted().json();
        assert!(json["solver"].as_str().unwrap().starts_with(expected), "{json}");
        assert_eq!((&json["certified"], &json["trusted"]), (&json!(1), &json!(0)));
    }
}

#[test]
fn a_solver_that_fails_loses_no_goal_unless_it_is_named() {
    for fault in
        ["sleep 1000", "exit 1", "echo banana", &always("sat"), &always("unknown"), "echo unsat"]
    {
        let sandbox = with_cvc5(fault, &[]);
        sandbox.write("both.v", format!("{CAST}Fail {BAD_CAST}"));
        let run = check(&sandbox, &["both.v", "--timeout", "1000"]);
        assert_eq!(run.assert_accepted().json()["certified_by"], json!({"builtin": 1}), "{fault}");
        for named in [["--solver", "cvc5"], ["--solver-path", "bin/cvc5"]] {
            check(&sandbox, &[&named[..], &["cast.v", "--timeout", "0.2"]].concat()).assert_code(3);
        }
    }
}

#[test]
fn the_summary_says_who_certified_and_the_cache_remembers() {
    let sandbox = with_cvc5("exit 1", &[]);
    for _ in 0..2 {
        let run = run_isolated(&sandbox, &["check", "cast.v"]);
        assert!(run.assert_code(0).stdout.contains("certified: 1 by builtin"), "{run}");
        assert_eq!(starts(&sandbox), 1);
    }
    let json = check_with(&["--solver", "z3"], CAST).json();
    assert_eq!(json["certified_by"], json!({json["solver"].as_str().unwrap(): 1}));
}

#[test]
fn a_solver_that_is_slow_to_start_gets_each_goal_and_comes_to_serve() {
    let cvc5 = installed("cvc5");
    let sandbox = with_cvc5(&format!("sleep 0.3; tee -a log | '{}' \"$@\"", cvc5.display()), &[]);
    sandbox.write("many.v", many_casts(60));
    let json = check(&sandbox, &["many.v", "--jobs", "1"]).assert_accepted().json();
    let shares = json["certified_by"].as_object().unwrap();
    assert_eq!(shares.values().map(|it| it.as_u64().unwrap()).sum::<u64>(), 60);
    assert!(shares.contains_key("builtin") && shares.len() == 2, "{json}");
    assert!(fs::read_to_string(sandbox.path("log")).unwrap().contains("(+ 1 x0)"));
}

#[test]
fn z3_decides_what_the_other_two_are_slow_on() {
    let sandbox = with_cvc5("sleep 1000", &["z3"]);
    sandbox.write("hard.v", include_str!("../acceptance/hard/squeezes.v"));
    let json = check(&sandbox, &["hard.v", "--timeout", "100"]).assert_accepted().json();
    assert!(
        json["certified_by"].as_object().unwrap().keys().any(|it| it.starts_with("z3")),
        "{json}"
    );
}

#[test]
fn hard_goals_are_accepted() {
    for source in sources("tests/acceptance/hard") {
        check_with(&["--timeout", "100"], source).assert_accepted();
    }
}

/// Twelve distinct numbers below eleven, which takes every backend far too long.
#[test]
fn a_goal_that_all_fail_on_ends_at_the_deadline_in_lia_too() {
    let names: String = (0..12).map(|i| format!(" x{i}")).collect();
    let facts: String = (0..12).map(|i| format!("x{i} < 11 -> f x{i} = {i} -> ")).collect();
    let source = format!(
        "Require Import Lia. Goal forall (f : nat -> nat) {names}, {facts} x0 = 0 \\/ 0 < x0 -> False.
         Proof. intros. lia. Qed."
    );
    // The limit on a command would strike first if the search took the default of ten seconds.
    let run = check_with(&["--timeout", "0.5", "--max-time", "9"], source);
    run.assert_undecided("did not decide the goal either");
}
