//! The embedded library. Loading it runs no proof, so these tests do.

use crate::harness::{Run, Sandbox, check, check_with, coqc, repository};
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
fn any_part_of_relations_gives_the_whole() {
    check("Require Import Relation_Definitions. Check clos_trans. Check Relations.clos_rt_rt1n.")
        .assert_accepted();
}

#[test]
fn every_name_has_the_type_and_the_implicit_arguments_that_coq_gives_it() {
    let sandbox = Sandbox::new();
    let mut script = sandbox.program("python3");
    script.arg(repository("scripts/library_share.py")).arg(env!("CARGO_BIN_EXE_ccic"));
    let run = Run::of(&mut script, "");
    let whole = |module: &str| {
        let line = run.stdout.lines().find(|line| line.split(' ').next() == Some(module));
        line.is_some_and(|line| line.ends_with("100%"))
    };
    run.assert_code(0);
    for module in ["Init.Peano", "Init.Specif", "Init.Wf", "Bool.Bool", "Sorting.Sorted"] {
        assert!(whole(module), "{module}: {run}");
    }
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
    check("Require Import QArith.")
        .assert_rejected("`QArith` is not supported: ccic has no rational or real numbers");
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

#[test]
fn decisions_and_well_founded_recursion_compute() {
    let source = "Require Import Arith List ListDec Sumbool Wellfounded Relation_Operators Even.
        Require Import String Bvector. Import ListNotations. Open Scope list_scope.
        Definition holds {A B} (d : {A} + {B}) := if d then true else false.
        Goal nodup Nat.eq_dec (1 :: 2 :: 1 :: nil) = 2 :: 1 :: nil. reflexivity. Qed.
        Goal holds (Forall_dec _ (le_dec 1) (1 :: 0 :: nil)) = false. reflexivity. Qed.
        Goal holds (Exists_dec _ (1 :: 0 :: nil) (le_dec 1)) = true. reflexivity. Qed.
        Goal holds (sumbool_and _ _ _ _ (zerop 0) (Nat.max_dec 3 1)) = true. reflexivity. Qed.
        Goal holds (even_odd_dec 5) = false. reflexivity. Qed.
        Goal Fix (wf_clos_trans _ _ lt_wf) (fun _ => nat) (fun n _ => n) 3 = 3. reflexivity. Qed.
        Goal (Nat.land 12 10, Nat.lor 12 10, Nat.lxor 12 10, Nat.lcm 4 6) = (8, 14, 6, 12).
        reflexivity. Qed.
        Goal BshiftRa 1 (Bcons false 1 (Bvect_true 1)) = Bvect_true 2. reflexivity. Qed.
        Open Scope string_scope.
        Goal (substring 1 2 \"abcd\", index 0 \"c\" \"abcd\", \"ab\" ?= \"b\") = (\"bc\", Some 2, Lt).
        reflexivity. Qed.";
    coqc(source).assert_code(0);
    check(source).assert_accepted();
}

#[test]
fn the_tactics_of_program_tidy_the_context() {
    let source = "Require Import Program.Tactics. Require Vector.
        Goal forall P : nat -> Prop, (exists n, P n /\\ n = 0) -> P 0.
        Proof. intros. destruct_conjs. subst_no_fail. assumption. Qed.
        Goal forall (f : nat -> bool) n, f n = f n -> f n = f n -> orb (f n) true = true.
        Proof. intros. clear_dups. destruct_call f; rapply (@eq_refl bool). Qed.
        Goal forall n, 0 <= n. Proof. auto with arith. Qed.";
    coqc(source).assert_code(0);
    check(source).assert_accepted();
}
