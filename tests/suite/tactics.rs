//! Tactics, on the files of `tests/tactics`, and the messages of those that fail.

use crate::harness::{check, check_with, coqc, repository, sources};
use std::fs;

#[test]
fn scripts_that_coq_accepts_run_with_and_without_a_solver() {
    for source in sources("tests/tactics/plain") {
        coqc(&source).assert_code(0);
        check_with(&["--solver", "none"], &source).assert_accepted();
        check(&source).assert_accepted();
    }
}

#[test]
fn scripts_modulo_the_theory_need_a_solver() {
    for source in sources("tests/tactics/theory") {
        check(&source).assert_accepted();
        check_with(&["--solver", "cvc5"], &source).assert_accepted();
        check_with(&["--solver", "none"], &source).assert_code(1);
    }
}

#[test]
fn lia_proves_what_it_proves_in_coq() {
    let source = fs::read_to_string(repository("tests/tactics/arithmetic.v")).unwrap();
    coqc(&source).assert_code(0);
    for solver in ["builtin", "cvc5", "z3"] {
        let run = check_with(&["--solver", solver], &source);
        assert_eq!(run.assert_accepted().json()["trusted"], 0);
    }
    check_with(&["--solver", "none"], &source).assert_rejected("needs a solver");
}

#[test]
fn a_script_for_coq_asks_the_solver_nothing() {
    let run = check(
        "Goal forall n, n + 0 = n. Proof. intros; trivial. rewrite <- plus_n_O. reflexivity. Qed.",
    );
    assert_eq!(run.assert_accepted().json()["goals"], 0);
}

#[test]
fn a_failing_tactic_shows_the_goal_it_failed_on() {
    check("Goal forall n : nat, n = n /\\ n = 1. Proof. intros; split; reflexivity. Qed.")
        .assert_rejected("n : nat ============================ n = 1");
}

#[test]
fn refusals_say_why() {
    let cases = [
        ("True /\\ True", "split. exact I.", "1 goal is left"),
        ("True /\\ True", "split. - idtac. - exact I.", "bullet - comes too early"),
        ("True /\\ True", "split. - exact I. exact I.", "Go on with the bullet -"),
        ("True /\\ True", "split. - exact I. + exact I.", "Wrong bullet `+`: expected `-`"),
        ("(True /\\ True) /\\ True", "split. - split. + exact I. -", "`-`: expected `+`"),
        ("forall n : nat, n = n", "intros n m.", "n : nat ============================ n = n"),
        ("True", "simple refine.", "takes one term"),
        ("True", "{ exact I.", "still open"),
        ("True", "admit.", "given up"),
        ("exists n : nat, n = n", "eexists. reflexivity.", "existential variable"),
        ("forall n : nat, n = n", "intros n n.", "already used"),
        ("forall n : nat, n = n", "intros n. clear n.", "the conclusion uses it"),
        ("forall n : nat, n = n", "intros n. destruct n as [a].", "2 cases"),
        ("forall n : nat, n = 1", "intros n. rewrite plus_Sn_m.", "S ?n + ?m"),
        ("1 = 1", "apply eq_trans.", "with (y := ...)"),
        ("forall P : Prop, P \\/ P -> bool", "intros P H. destruct H.", "elimination restrictions"),
        ("1 = 1", "lia.", "Require Import Lia"),
        ("1 = 1", "lra.", "`lra` is not supported"),
        ("1 = 1", "reflexivty.", "Did you mean `reflexivity`?"),
        ("1 = 1", "exact.", "takes one term"),
        ("1 = 2", "eapply eq_trans. exact I.", "1 = ?y"),
    ];
    for (statement, script, words) in cases {
        check(&format!("Goal {statement}. Proof. {script} Qed.")).assert_rejected(words);
    }
}

#[test]
fn a_repetition_that_comes_back_to_its_goal_says_so() {
    for script in ["repeat rewrite H", "rewrite !H"] {
        let statement = "forall a b, (forall n m, n - m = m - n) -> a - b = 0";
        check(&format!("Goal {statement}. Proof. intros. {script}. Qed."))
            .assert_undecided("never ends");
    }
}

#[test]
fn fail_keeps_its_meaning_in_a_script_for_coq() {
    let run = check("Goal forall n, n + 1 = 1 + n. Proof. Fail reflexivity. Abort.");
    assert!(run.assert_accepted().diagnostics("warning")[0].1.contains("modulo the theory"));
    check("Goal 1 = 1. Proof. Fail reflexivity. Abort.").assert_rejected("expects a rejection");
}

#[test]
fn looping_scripts_end() {
    for script in [
        "repeat symmetry",
        "repeat rewrite H",
        "rewrite !H",
        "repeat assert True by exact I",
        "loop",
    ] {
        let source = format!(
            "Ltac loop := loop. Goal forall n, n = S n -> n = 0. Proof. intros. {script}. Qed."
        );
        check_with(&["--solver", "builtin", "--max-steps", "5000000"], &source).assert_code(3);
    }
}

#[test]
fn lia_reads_disjunctions_large_numerals_and_products() {
    let source = fs::read_to_string(repository("tests/tactics/one_goal.v")).unwrap();
    check(&source).assert_accepted();
}

#[test]
fn numerals_and_arithmetic_on_binary_numbers_are_as_in_coq() {
    let source = fs::read_to_string(repository("tests/tactics/integers.v")).unwrap();
    coqc(&source).assert_code(0);
    for solver in ["builtin", "z3"] {
        let run = check_with(&["--solver", solver], &source);
        assert_eq!(run.assert_accepted().json()["trusted"], 0);
    }
}

#[test]
fn binary_numbers_print_as_they_are_read() {
    let cases = [
        ("", "(1%Z, 2%N, 3%positive, (-4)%Z, 5)"),
        ("", "(- (3) + -3 * Z.of_nat (2 + 1))%Z"),
        ("Open Scope Z_scope.", "(Z.abs (-3), 18446744073709551616, 0%nat, Z.of_N 7)"),
    ];
    for (scope, term) in cases {
        check(&format!("Require Import ZArith. {scope} Check {term} : True."))
            .assert_rejected(term);
    }
    check("Require Import ZArith. Goal forall (a : Z) (n : N), (-2 < a -> Z.of_N n < 1 -> 0 <= a)%Z. lia.")
        .assert_rejected("Counterexample: a = -1, n = 0.");
    check("Require Import ZArith. Number Notation Z Z.of_nat Z.to_nat : Z_scope.")
        .assert_rejected("a function `Z -> T`");
}

#[test]
fn lia_asks_one_goal_however_many_the_cases() {
    let idle: String = (0..24).map(|i| format!("x {i} <> x {} -> ", i + 1)).collect();
    let goal = |conclusion| {
        format!(
            "Require Import Lia. Goal forall (x : nat -> nat) a b,
               a <> b -> {idle} a <= b -> {conclusion}. Proof. intros. lia. Qed."
        )
    };
    let report = check_with(&["--solver", "z3"], goal("a < b")).assert_accepted().json();
    assert_eq!((&report["goals"], &report["certified"]), (&1.into(), &1.into()));
    check(&goal("S a < b")).assert_code(1);
}

#[test]
fn a_failed_lia_gives_a_real_counterexample() {
    let cases = [
        ("forall a b, a < b -> b < 2 -> a - b + b = a", "Counterexample: a = 0, b = 1."),
        ("forall a, 2 ^ 40 <= a < 2 ^ 40 + 2 -> a mod 2 = 0", "Counterexample: a = 1099511627777."),
        ("forall a, a < 3 -> a * a <= a", "Counterexample: a = 2."),
        ("forall a, a < 4 -> fact a < 3", "Counterexample: a = 3."),
        ("forall a, a <= a * a", "Try `nia`."),
        ("forall l : list nat, l = nil -> length l < 1", "any value to be possible for `length l`"),
        ("forall l : list nat, l = nil -> length l < 1", "not arithmetic in `H` was ignored"),
        ("forall l : list nat, l = nil", "is not a statement of arithmetic"),
    ];
    for (statement, words) in cases {
        check(&format!("Require Import Arith Lia. Goal {statement}. Proof. intros. lia. Qed."))
            .assert_rejected(words);
    }
}
