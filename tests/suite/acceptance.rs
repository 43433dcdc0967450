//! The files of `tests/acceptance`.

use crate::harness::{check, check_with, coqc, repository, sources};

const MARK: &str = "(* rejected below *)";

fn assert_certified(flags: &[&str], source: &str) {
    for solver in ["builtin", "cvc5"] {
        let run = check_with(&[flags, &["--solver", solver]].concat(), source);
        let summary = run.assert_accepted().json();
        assert!(summary["certified"].as_u64() > Some(0), "{run}");
        assert_eq!(summary["trusted"], 0, "{run}");
    }
    check_with(&[flags, &["--solver", "none"]].concat(), source).assert_code(1);
}

#[test]
fn plain_files_need_no_solver() {
    for source in sources("tests/acceptance/plain") {
        coqc(&source).assert_code(0);
        check_with(&["--solver", "none"], &source).assert_accepted();
        check(&source).assert_accepted();
    }
}

#[test]
fn idioms_of_coq_projects_are_accepted() {
    for source in sources("tests/acceptance/coq") {
        coqc(&source).assert_code(0);
        check(&source).assert_accepted();
    }
}

#[test]
fn theory_files_are_accepted_on_certificates() {
    for source in sources("tests/acceptance/theory") {
        assert_certified(&[], &source);
    }
}

#[test]
fn calculus_files_are_accepted_on_certificates() {
    for source in sources("tests/acceptance/calculus") {
        assert_certified(&[], &source);
    }
}

#[test]
fn strict_files_hold_in_strict_mode_only() {
    for source in sources("tests/acceptance/strict") {
        assert_certified(&["--strict"], &source);
        check(&source).assert_rejected("`Fail` expects a rejection");
    }
}

#[test]
fn rejected_files_give_one_error_after_the_mark() {
    for source in sources("tests/acceptance/reject") {
        let (before, _) = source.split_once(MARK).unwrap();
        let run = check(&source);
        let errors = run.assert_code(1).diagnostics("error");
        let marked_line = before.lines().count() as u64 + 1;
        assert!(errors.len() == 1 && errors[0].0 > marked_line, "{run}");
    }
}

#[test]
fn each_proof_of_false_is_refused_at_its_mark_or_after() {
    for source in sources("tests/acceptance/false") {
        let (before, _) = source.split_once(MARK).unwrap();
        let run = check(&source);
        let errors = run.assert_code(1).diagnostics("error");
        assert!(errors[0].0 > before.lines().count() as u64 + 1, "{run}");
        check_with(&["--solver", "builtin", "--strict"], &source).assert_code(1);
    }
}

#[test]
fn typing_is_stable_under_reduction_symmetry_and_weakening() {
    for source in sources("tests/acceptance/stable") {
        check(&source).assert_accepted();
    }
}

#[test]
fn a_looping_term_reaches_a_limit() {
    let source = std::fs::read(repository("tests/acceptance/loop.v")).unwrap();
    check_with(&["--solver", "builtin", "--max-steps", "100000"], source).assert_code(3);
}
