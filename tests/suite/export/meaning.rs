//! What the export means to a user of Coq: names, implicit arguments, computation and axioms.

use super::build;
use crate::harness::{Run, Sandbox, repository};
use std::fs;

const INPUT: &str = "\
Require Import List Arith Laws.
Require Vector vectors.
Inductive colour := red | blend (a b : colour) (parts : nat).
Inductive paint : list colour -> Set := coat l : nat -> paint l.
Definition dry {l} (p : paint (l ++ nil)) : paint l := p.
Definition plain (n : nat) (l : list nat) : n + length l <= 3 -> Prop := fun _ => List.rev l = l.
Definition bounded n m (h :^r m <= n) (v : Vector.t bool (n - m + m)) : Vector.t bool n := v.
Fixpoint tuple n : Set := match n with 0 => unit | S k => nat * tuple k end.
Definition first n (x : tuple (n + 1)) : nat := fst x.
Lemma under_binder n : (fun m => n + m) = (fun m => m + n). Proof. reflexivity. Qed.
Lemma sealed : nat. Proof. exact 1. Qed.
Module Outer.
  Definition nat := bool.
  Definition S (I : nat) := match 2 * 3 with 0 => Datatypes.nat | _ => nat end.
  Module Inner. Definition plain := (plain, 1). End Inner.
End Outer.
Module Again. Include Outer. End Again.
Module Type Sized. Parameter size : nat. End Sized.
Fixpoint even n := match n with 0 => true | S k => odd k end
with odd n := match n with 0 => false | S k => even k end.
";

const USE: &str = "\
Require Import vectors Input.
Check @eq_refl _ (vcons 2 (vcons 1 vnil)) : rev (vcons 1 (vcons 2 vnil)) = _.
Check @eq_refl _ (coat (cons (blend red red 2) nil) 7) : dry (l := cons (blend red red 2) nil) (coat _ 7) = _.
Check @eq_refl _ 4 : first 1 (4, (5, tt)) = _.
Check @eq_refl _ true : even 4 = _.
Check plain : forall (n : nat) (l : list nat), n + length l <= 3 -> Prop.
Check @eq_refl _ (fun n l _ => List.rev l = l) : plain = _.
Check bounded : forall n m, m <= n -> Vector.t bool (n - m + m) -> Vector.t bool n.
Check @eq_refl Set bool : Again.S true = Outer.nat.
Check Again.Inner.plain.
Fail Check eq_refl : sealed = 1.
Definition all := (rev_involutive, @last, @dry, bounded, first).
Print Assumptions all.
Print Assumptions under_binder.
";

#[test]
fn the_export_serves_other_coq_code() {
    let sandbox = Sandbox::new();
    sandbox.write("src/vectors.v", fs::read(repository("examples/vectors.v")).unwrap());
    sandbox.write("src/Input.v", INPUT);
    sandbox.run(&["export", "--solver", "builtin", "src", "--output", "coq"]).assert_code(0);
    let written = |name: &str| fs::read_to_string(sandbox.path("coq").join(name)).unwrap();
    assert!(!written("_CoqProject").contains("impredicative"));
    assert!(written("Input.v").contains("(l : list nat)"), "{}", written("Input.v"));
    build(&sandbox);
    sandbox.write("Use.v", USE);
    let run = Run::of(sandbox.program("coqc").args(["-R", "coq", "", "Use.v"]), "");
    let said = &run.assert_code(0).stdout;
    let (_, axioms) = said.split_once("Closed under the global context").expect(said);
    assert!(
        axioms.contains("functional_extensionality_dep") && !axioms.contains("eq_rect_eq"),
        "{run}"
    );
}

#[test]
fn what_needs_no_cast_gets_none_and_set_is_impredicative_only_on_need() {
    let exported = |source: &str| {
        let sandbox = Sandbox::new();
        sandbox.write("Input.v", source);
        sandbox.run(&["export", "Input.v", "--output", "coq"]).assert_code(0);
        assert!(!sandbox.path("coq/Ccic.v").exists());
        let is_impredicative =
            fs::read_to_string(sandbox.path("coq/_CoqProject")).unwrap().contains("impredicative");
        let flags = is_impredicative.then_some("-impredicative-set");
        Run::of(sandbox.program("coqc").args(flags).arg("coq/Input.v"), "").assert_code(0);
        is_impredicative
    };
    assert!(!exported("Definition id : forall A : Set, A -> A := fun A x => x."));
    assert!(exported("Definition church : Set := forall A : Set, A -> A."));
    assert!(exported("Inductive big : Set := hide (A : Set)."));
}
