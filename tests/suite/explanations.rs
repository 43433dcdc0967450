//! What a refusal tells the user.

use crate::harness::{Run, check, check_with};

const VEC: &str = "Inductive vec : nat -> Set := vnil : vec 0 | vcons n : vec n -> vec (S n).\n";

fn refuse(source: &str) -> Run {
    let run = check(&format!("{VEC}{source}"));
    run.assert_code(1);
    run
}

#[test]
fn a_false_conversion_shows_types_goal_hypotheses_and_a_counterexample() {
    refuse("Definition f (n m : nat) (h :^r n + m = 1) (v : vec (n + 1)) : vec 2 := v.")
        .assert_error("its type: vec (n + 1) expected: vec 2")
        .assert_error("goal: n + 1 = 2 given: h :^r n + m = 1")
        .assert_error("Counterexample: n = 0, m = 1.");
}

#[test]
fn a_counterexample_runs_the_user_s_functions_where_it_can() {
    let run = refuse("Definition f (n : nat) (v : vec (n * n)) : vec n := v.");
    run.assert_error("Counterexample: n = 2. Then one side is 4, and the other is 2.");
    assert!(!run.stdout.contains("alien"), "{run}");
}

#[test]
fn lists_have_counterexamples() {
    refuse("Definition f (u v : list nat) : app u v = app v u := eq_refl.")
        .assert_error("Counterexample: u = [");
}

#[test]
fn only_the_unrestricted_hypothesis_that_would_help_is_named() {
    let run =
        refuse("Definition f (c d : nat) (idle : d = 1) (h : c = 3) (v : vec c) : vec 3 := v.");
    run.assert_error("unrestricted").assert_error("Write `(h :^r c = 3)`");
    assert!(!run.stdout.contains("idle"), "{run}");
}

#[test]
fn a_non_weak_position_is_named() {
    refuse("Definition f (P : nat -> Set) (n m : nat) (h :^r n = m) (x : P n) : P m := x.")
        .assert_error("follows from `h`")
        .assert_error("not weak: `P` is a variable");
}

#[test]
fn strict_mode_and_plain_cic_say_what_would_accept() {
    let source = "Definition f (P : nat -> Set) (n m : nat) (x : P (n + m)) : P (m + n) := x.";
    check_with(&["--strict"], source).assert_rejected("Drop `--strict`");
    let plain = check_with(&["--solver", "none"], source);
    assert_eq!(plain.assert_rejected("A solver would decide it").json()["goals"], 0);
    let false_goal = check_with(&["--solver", "none"], source.replace("m + n", "m"));
    assert!(!false_goal.assert_code(1).stdout.contains("A solver would"));
}

#[test]
fn explaining_asks_the_solver_nothing() {
    let json =
        refuse("Definition f (c : nat) (h : c + 1 = 3) (v : vec (c + 1)) : vec 3 := v.").json();
    assert_eq!(json["certified"], 0);
}

#[test]
fn types_that_print_alike_show_their_implicit_arguments() {
    refuse("Definition f (h : @None nat = None) : @None bool = None := h.")
        .assert_error("@None nat");
}

#[test]
fn each_refusal_of_the_kernel_has_its_own_words() {
    for (source, words) in [
        ("Inductive t := c : (t -> nat) -> t.", "not strictly positive, in `t -> nat`"),
        ("Inductive t := c : nat.", "`nat`"),
        ("Fixpoint f (n : nat) : nat := f (S n).", "not seen to terminate"),
        (
            "Definition f (h : True \\/ True) : nat := match h with or_introl _ => 0 | _ => 1 end.",
            "Incorrect elimination",
        ),
        ("Definition T := Type. Definition u : T := T.", "Universe inconsistency"),
        ("Definition f (n : nat) := match n with 0 => 0 end.", "no branch for `S _`"),
        (
            "Definition f n (h :^r n = 1) := n. Definition g n (h : n = 1) := f n h.",
            "This argument is restricted",
        ),
    ] {
        refuse(source).assert_error(words);
    }
}

#[test]
fn a_branch_shows_only_what_it_knows_and_names_its_variables_apart() {
    let run = refuse(
        "Definition f n (v : vec n) : vec n := match v with vnil => v | vcons _ r => r end.",
    );
    run.assert_error("its type: vec n0 expected: vec (S n0) In this branch `n = S n0`.");
    assert!(!run.stdout.contains("case"), "{run}");
}

#[test]
fn common_slips_are_named() {
    for (slip, words) in [
        ("Definition f n := match n with Zero => 0 | S k => 1 end.", "`Zero` is not a constructor"),
        ("Definition f n := if n = 0 then 1 else 2.", "A proposition cannot be tested"),
        ("Definition f : Prop := true.", "A boolean is not a proposition"),
        ("Definition f n : bool := n < 1.", "A proposition is not a boolean"),
        ("Definition f n := match n with 0 => 0 | S k => f k end.", "is a `Fixpoint`"),
        ("Definition f : nat := plus 1.", "It lacks 1 argument, of type `nat`"),
        ("Definition f : nat := plus.", "It lacks 2 arguments, the first of type `nat`"),
        ("Definition f n := match n with S a b => 0 | _ => 1 end.", "takes 1 argument, not 2"),
        ("Check 3%Z.", "Add `Require Import ZArith.`"),
        ("Check 3%Q.", "no rational or real numbers"),
        ("Definition f := id nat 1.", "implicit, and are not written: `A`"),
        ("Definition f n (v : vec (S n - 1)) : vec n := v.", "`Require Import Laws.`"),
        (
            "Definition f n m (h :^r n <= m) (v : vec n) : vec m := v.",
            "Counterexample: n = 0, m = 1.",
        ),
        ("Record r := { a : nat; b : nat }. Definition f := {| a := 1 |}.", "lacks the field `b`"),
        ("Record r := { a : nat }. Definition f (x : r) := x.a.", "write `x.(a)`"),
        ("Definition i {A : Set} (x : A) := x. Check i Set.", "The unknown `?A` cannot be chosen"),
        ("def f (n : nat) := n.", "write `Definition`"),
        ("Check \"abc\".", "`Require Import String.`"),
        ("Program Definition f : {n | n > 0} := 1.", "obligations"),
    ] {
        refuse(slip).assert_error(words);
    }
}

#[test]
fn a_long_list_of_hypotheses_is_cut_short() {
    let hypotheses: String = (0..30).map(|i| format!("(h{i} :^r n + {i} = {i} + m) ")).collect();
    refuse(&format!("Definition f n m {hypotheses} (v : vec n) : vec (S m) := v."))
        .assert_error("and 18 more");
}

#[test]
fn two_variables_have_a_counterexample_and_an_unknown_has_no_value() {
    refuse("Definition f n m (v : vec n) : vec m := v.")
        .assert_error("goal: n = m Counterexample: n = ");
    refuse("Definition f n (v : vec n) : vec (n - 1) := v.").assert_error("Counterexample: n = 1.");
    refuse("Definition f (l m : list nat) : l = m := eq_refl.")
        .assert_error("Counterexample: l = [");
    refuse("Parameter head : forall {k}, vec (S k) -> nat. Definition f n (v : vec n) := head v.")
        .assert_error("`n = S ?k` for some value");
}

#[test]
fn a_counterexample_names_the_hypotheses_that_it_ignores() {
    let run = refuse(
        "Definition f (P : nat -> Prop) n k (h : P n) (far : P k) (v : vec n) : vec 1 := v.",
    );
    run.assert_error("The counterexample ignores `h : P n`:");
    let obeyed = refuse("Definition f n (h : n <> 0) : n > 1 -> vec n -> vec 2 := fun _ v => v.");
    assert!(!obeyed.assert_error("Counterexample: n = 3.").stdout.contains("ignores"), "{obeyed}");
}

#[test]
fn an_equation_the_wrong_way_round_needs_symmetry() {
    for source in [
        "Goal forall n, n = 0 -> 0 = n. intros. apply H. Qed.",
        "Goal forall f : nat -> nat, (forall n, f n = 0) -> 0 = f 1. intros. apply H. Qed.",
        "Definition f (a b : bool) (h : a = b) : b = a := h.",
    ] {
        let run = refuse(source);
        run.assert_error("`eq_sym`").assert_error("`symmetry`");
        assert!(!run.stdout.contains(":^r"), "{run}");
    }
}

#[test]
fn a_premise_without_a_name_is_advised_in_full() {
    refuse("Definition f n m : n = m -> vec n -> vec m := fun _ v => v.")
        .assert_error("follows from the premise `n = m`.")
        .assert_error("Write `n = m ->^r ...`");
}

#[test]
fn aliens_are_named_as_written_and_get_no_values() {
    let run = refuse(
        "Fixpoint id n := match n with 0 => 0 | S k => S (id k) end.
         Definition f n (v : vec (id n + Nat.div n 2)) : vec (Nat.div n 2 + n) := v.",
    );
    run.assert_error("treats `id n` and `Nat.div n 2` as unknowns");
    assert!(!run.stdout.contains("Counterexample:"), "{run}");
}

#[test]
fn an_unknown_name_is_sought_only_where_it_could_be() {
    for source in ["Require Import Vector. Check trunc.", "Check Vector.trunc.", "Check Nat.map."] {
        assert!(!refuse(source).stdout.contains("add `Require"), "{source}");
    }
    refuse("Check Nat.of_hex_uint.").assert_error("library is smaller than Coq's");
    refuse("Check Nat.add_comm.").assert_error("`Require Import PeanoNat.`");
    refuse("Check List.map.").assert_error("`Require Import List.`");
    let own = refuse("Module List. Definition a := 0. End List. Check List.other.");
    assert!(!own.stdout.contains("smaller"), "{own}");
}

#[test]
fn a_guard_error_is_placed_at_the_call() {
    for source in [
        "Fixpoint f n := match n with 0 => 0 | S k => f k +\nf (S k)\nend.",
        "Fixpoint f (n : nat) : nat := match n with S n => f n | 0 =>\nf n\nend.",
        "Fixpoint f n := match n with 0 => 0 | S k => g k end with g n := match n with 0 => 0 | S k =>\nf n end.",
        "Parameter h : (nat -> nat) -> nat. Fixpoint f n := match n with 0 => 0 | S k => f k + h\nf end.",
    ] {
        let run = refuse(source);
        assert_eq!(run.assert_error("not seen to terminate").diagnostics("error")[0].0, 3, "{run}");
    }
}
