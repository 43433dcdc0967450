//! Input of any size ends in a verdict or a diagnostic.

use crate::harness::{Run, Sandbox, check, check_with};

const ACKERMANN: &str = "Fixpoint ack (m : nat) : nat -> nat := match m with
  | 0 => S
  | S m' => fix inner n := match n with 0 => ack m' 1 | S n' => ack m' (inner n') end
  end.
Definition huge : ack 5 5 = 0 := eq_refl.";

const HUGE_LIST: &str = "Fixpoint down n := match n with 0 => nil | S k => cons n (down k) end.
Compute down 1000000000000.";

#[test]
fn a_long_list_literal_works() {
    let items = vec!["1"; 5000].join("; ");
    let source = format!(
        "Notation \"[ x ; .. ; y ]\" := (cons x .. (cons y nil) ..).
         Check (eq_refl : length [{items}] = 5000)."
    );
    check(&source).assert_accepted();
}

#[test]
fn a_computation_on_a_unary_million_works() {
    let source = "Fixpoint double n := match n with 0 => 0 | S k => S (S (double k)) end.
        Compute double 1000000.";
    let output = check_with(&["--max-time", "600"], source).assert_accepted().diagnostics("info");
    assert!(output[0].1.contains("2000000"), "{output:?}");
}

#[test]
fn a_million_parentheses_or_summands_are_refused_with_the_flag_to_raise() {
    let parentheses = format!("Check {}0{}.", "(".repeat(1_000_000), ")".repeat(1_000_000));
    let summands = format!("Check 0{}.", " + 1".repeat(1_000_000));
    for source in [parentheses, summands] {
        let sandbox = Sandbox::new();
        let run = sandbox.write("a.v", source).run(&["check", "a.v"]);
        assert!(run.assert_code(3).stderr.contains("--max-nesting"), "{run}");
        assert!(run.stderr.len() < 5000, "the excerpt is short");
    }
}

#[test]
fn each_limit_has_a_flag() {
    let padded = format!("(* {} *)", "x".repeat(1 << 20));
    let slow = "Fixpoint id n := match n with 0 => 0 | S k => S (id k) end. Compute id 5000.";
    for (flag, value, source) in [
        ("--max-file-size", "1", padded.as_str()),
        ("--max-nesting", "5", "Check ((((((((0))))))))."),
        ("--max-digits", "3", "Check 12345."),
        ("--max-steps", "2000", slow),
    ] {
        check(source).assert_accepted();
        check_with(&[flag, value], source).assert_undecided(flag);
    }
}

#[test]
fn an_endless_computation_meets_whichever_limit_is_lowest() {
    let forever = u64::MAX.to_string();
    check_with(&["--max-steps", "100000"], ACKERMANN).assert_undecided("--max-steps");
    check_with(&["--max-time", "0.2", "--max-steps", &forever], ACKERMANN)
        .assert_undecided("--max-time");
    let little_memory = ["--max-memory", "32", "--max-time", "600", "--max-steps", &forever];
    check_with(&little_memory, HUGE_LIST).assert_undecided("--max-memory");
}

#[test]
fn fail_does_not_hide_a_limit() {
    let source = ACKERMANN.replace("Definition huge", "Fail Definition huge");
    check_with(&["--max-steps", "100000"], &source).assert_code(3);
    check_with(&["--max-time", "0.2"], &source).assert_code(3);
}

#[test]
fn a_looping_repeat_ends() {
    let source = "Goal forall n m : nat, n = m. intros. repeat symmetry. Abort.";
    check_with(&["--max-steps", "1000000"], source).assert_code(3);
}

#[test]
fn sharing_that_would_expand_for_ever_meets_a_limit() {
    let lets: String = (0..60).map(|i| format!("let x{} := g x{i} x{i} in ", i + 1)).collect();
    let doubling = format!("Parameter g : nat -> nat -> nat. Definition f x0 := {lets} x60.\n");
    let notation =
        format!("Notation d x := (x + x). Check {}0{}.", "d (".repeat(60), ")".repeat(60));
    check(&format!("{doubling}Definition same n m : f (n + m) = f (m + n) := eq_refl."))
        .assert_accepted();
    for source in [format!("{doubling}Compute f 0."), notation] {
        check_with(&["--max-memory", "32", "--max-time", "1"], source).assert_undecided("limit");
    }
}

#[test]
fn a_capped_address_space_is_respected() {
    let sandbox = Sandbox::new();
    sandbox.write("small.v", "Compute 2 + 2.").write("huge.v", HUGE_LIST);
    sandbox.write("problem", "").write("proof", "a ".repeat(25 << 20));
    let capped = |arguments| {
        let script = format!("ulimit -v 600000 && exec \"$0\" {arguments} --json");
        Run::of(sandbox.program("sh").args(["-c", &script, env!("CARGO_BIN_EXE_ccic")]), "")
    };
    capped("check small.v").assert_accepted();
    capped("check huge.v").assert_undecided("limit");
    assert_eq!(capped("verify problem proof").assert_code(3).json()["status"], "undecided");
}

#[test]
fn a_file_of_nothing_but_errors_is_given_up() {
    let errors = check(&"Check nothing.\n".repeat(3000)).assert_code(1).diagnostics("error");
    assert!(errors.len() < 3000 && errors.last().unwrap().1.contains("Too many errors"));
}

#[test]
fn a_long_computation_does_not_keep_all_its_stages() {
    let source = "Require Import List.
        Definition reversed : length (rev (seq 0 900)) = 900 := eq_refl.
        Compute length (rev (seq 0 900)).";
    check_with(&["--max-memory", "128", "--max-time", "600"], source).assert_accepted();
}

#[test]
fn a_deep_instance_is_found_and_an_endless_search_has_no_verdict() {
    let classes = "Class Sized (A : Type) := { size : A -> nat }.
        #[export] Instance one : Sized nat := { size := S }.
        #[export] Instance two A B `{Sized A} : Sized (A * B) := { size := fun p => size (fst p) }.";
    check(&format!("{classes} Definition n := size ({}).", ["0"; 30].join(", "))).assert_accepted();
    check(&format!("{classes} Definition n := size true.")).assert_code(1);
    let endless = "#[export] Instance again A (s : Sized A) : Sized A := s.";
    check(&format!("{classes} {endless} Definition n := size 0.")).assert_accepted();
    check(&format!("{classes} {endless} Definition n := size true.")).assert_code(3);
}
