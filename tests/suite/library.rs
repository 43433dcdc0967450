//! The embedded library. Loading it runs no proof, so these tests do.

use crate::harness::{Sandbox, check, check_with, coqc, repository};
use std::fs;
use std::path::PathBuf;

/// The files of the library, but for the prelude, which would declare `nat` and `eq` anew.
fn modules() -> Vec<PathBuf> {
    let entries =
        |folder: PathBuf| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let folders = entries(repository("library")).filter(|folder| !folder.ends_with("Init"));
    folders.flat_map(entries).collect()
}

#[test]
fn every_module_checks_as_an_ordinary_file() {
    let sandbox = Sandbox::new();
    for (number, path) in modules().iter().enumerate() {
        let text = fs::read_to_string(path).unwrap();
        assert!(text.lines().all(|line| line.chars().count() <= 100), "{path:?} has a long line");
        sandbox.write(&format!("copy{number}.v"), text);
    }
    let run = sandbox.run(&["check", "--json", "--solver", "builtin", "."]);
    assert_eq!(run.assert_accepted().diagnostics("warning"), []);
}

#[test]
fn every_module_can_be_required() {
    let require = |path: &PathBuf| format!("Require {}.\n", path.file_stem().unwrap().display());
    check(&modules().iter().map(require).collect::<String>()).assert_accepted();
}

#[test]
fn the_axioms_of_the_theory_are_proved_without_a_solver() {
    let theory = fs::read_to_string(repository("library/Theory/Theory.v")).unwrap();
    let axioms = fs::read_to_string(repository("smtlib/axioms.smt2")).unwrap();
    let schemas: Vec<_> = axioms.lines().filter(|line| line.starts_with("(define-fun")).collect();
    assert!(!schemas.is_empty());
    let goals: String = schemas.into_iter().map(as_goal).collect();
    let source = format!("{theory}\n{goals}");
    assert_eq!(check_with(&["--solver", "none"], &source).assert_accepted().json()["goals"], 0);
    coqc(&source).assert_code(0);
}

/// `(define-fun name (variables) Bool formula)` as a goal that the lemma of that name proves.
fn as_goal(schema: &str) -> String {
    let (header, formula) = schema.split_once(" Bool ").unwrap();
    let name = header.split(' ').nth(1).unwrap();
    let symbols = [
        ("(= ", "(eq "),
        ("(>= ", "(ge "),
        ("(+ ", "(Nat.add "),
        ("(append ", "(app "),
        ("(head ", "(head default "),
        ("(length nil)", "(@length E nil)"),
    ];
    let formula =
        symbols.iter().fold(format!("({formula}"), |text, (old, new)| text.replace(old, new));
    format!(
        "Goal forall E (default x : E) (k l m : list E), {formula}. intros. apply {name}. Qed.\n"
    )
}

#[test]
fn a_missing_module_of_coq_is_named() {
    check("Require Import ZArith.")
        .assert_rejected("`ZArith` is not supported: ccic has no integers");
    check("From Coq Require Import Powerset.").assert_rejected("`Coq.Powerset` is not supported");
    for name in ["Mergesort", "Hurkens", "Powerset", "Sets.Image", "Rtrigo"] {
        check(&format!("Require Import {name}."))
            .assert_rejected(&format!("Coq's module `{name}` is not supported"));
    }
    check("Require Import Utils.").assert_rejected("no Utils.v nearby");
    check("From Course Require Import Tactics.").assert_rejected("Cannot find the module");
    check("Require Import Omega Coq.Setoids.Setoid Init.Nat. Check add. Check le_plus_l.")
        .assert_accepted();
}

#[test]
fn roots_logarithms_and_reversals_are_as_in_coq() {
    let source = "Require Import Arith List. Require Vector.
        Goal map Nat.sqrt (seq 0 5) = 0 :: 1 :: 1 :: 1 :: 2 :: nil. reflexivity. Qed.
        Goal map Nat.log2 (seq 0 5) = 0 :: 0 :: 1 :: 1 :: 2 :: nil. reflexivity. Qed.
        Check fun (l : list nat) (H : NoDup l) => NoDup_rev H : NoDup (rev l).
        Check fun v => Vector.to_list_rev nat 2 v : _ = rev (Vector.to_list v).";
    coqc(source).assert_code(0);
    check(source).assert_accepted();
}
