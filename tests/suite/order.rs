//! Formulas as restricted hypotheses, restricted `let`s, and tactics modulo laws.

use crate::harness::{Run, check, check_with, repository};

fn accept(name: &str) -> Run {
    let source = std::fs::read(repository(&format!("tests/order/{name}.v"))).unwrap();
    let run = check_with(&["--solver", "builtin", "--max-time", "300"], source);
    assert_eq!(run.assert_accepted().json()["trusted"], 0, "{run}");
    assert!(!run.stdout.contains("has no projection"), "{run}");
    run
}

#[test]
fn formulas_are_hypotheses_and_their_proofs_are_filled_in() {
    accept("hypotheses");
}

#[test]
fn a_restricted_let_is_a_cast_that_computes_and_prints_as_written() {
    let printed = accept("facts").stdout.replace("\\n", " ");
    let printed = printed.split_whitespace().collect::<Vec<_>>().join(" ");
    let cast = "let h :^r n * m = m * n := Nat.mul_comm n m in v";
    assert_eq!(printed.matches(&format!("=> {cast} :")).count(), 2, "{printed}");
    assert!(printed.contains(&format!("Some ({cast})")), "{printed}");
    assert!(printed.contains("(_ :^r a + b = n), w = join u v"), "{printed}");
    assert!(printed.contains("= C true N :"), "{printed}");
}

#[test]
fn tactics_work_modulo_the_laws() {
    accept("tactics");
}

#[test]
fn without_laws_nothing_is_learnt_filled_in_or_subtracted() {
    let start = "Require Import Arith. Parameter bv : nat -> Set.
        Parameter head : forall {k}, bv (S k) -> bool. Parameter needs : forall n, 1 <= n ->^r bool.";
    for definition in [
        "Definition f n m (v : bv n) : option (bv m) := if Nat.eq_dec n m then Some v else None.",
        "Definition f n (h :^r 1 <= n) (v : bv n) := head v.",
        "Definition f n := needs (S n) _.",
    ] {
        check(&format!("{start} Fail {definition} Require Import Laws. {definition}"))
            .assert_accepted();
    }
}
