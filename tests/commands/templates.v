(* A module type or a functor means at each use what it meant where it stands. *)

Module Type Empty. End Empty.
Module Nothing. End Nothing.

Module Type Absurd. Axiom bad : False. End Absurd.
Fail Module Unfit (X : Empty) <: Absurd := X.
Fail Module Type Unfit <: Absurd := Empty.
Module Passing (X : Empty). Include X. End Passing.
Fail Module Leaked := Passing Absurd.

Class Claim := { claim : Prop }.
#[export] Instance first : Claim := { claim := False }.
Module Type Claiming. Axiom holds : claim. End Claiming.
Module Claims (X : Empty). Definition it := claim. End Claims.
#[export] Instance second : Claim := { claim := True }.
Module Trivial. Definition holds := I. Definition False := True. End Trivial.
Fail Module Claimed <: Claiming := Trivial.
Module Late := Claims Nothing.
Check eq_refl : Late.it = False.

Module Importing (X : Empty). Import X. Definition it := False. End Importing.
Module Narrowed := Importing Trivial.
Check eq_refl : Narrowed.it = False.

Definition t := 0.
Definition same (A : Type) (x : A) := x.
Module Type Magma.
  Parameter t : Type.
  Parameter op : t -> t -> t.
  Parameter pick : forall {A : Type}, A -> A.
  Infix "**" := op (at level 40).
  Notation square x := (op x x).
  Axiom unmoved : same nat 0 = 0.
  Fail Check eq_refl : t = nat.
End Magma.
Arguments same {A}.
Module Powers (X : Magma).
  Include X.
  Definition cube (x : t) := pick (x ** square x).
  Section Chains.
    Variable x : t.
    Inductive power : t -> Prop := once : power x | more y : power y -> power (x ** y).
  End Chains.
  Lemma seen x y : power x y -> power x x.
  Proof. induction 1; constructor. Qed.
End Powers.
Module Sums <: Magma.
  Definition t := nat.
  Definition op := Nat.add.
  Definition pick (A : Type) (x : A) := x.
  Definition unmoved := eq_refl 0.
  Definition cube := tt.
End Sums.
Module Multiples := Powers Sums.
Check eq_refl : Multiples.cube 2 = 6.
Goal forall x y, Multiples.power x y -> True.
Proof. induction 1; exact I. Qed.

Module Nested (X : Magma).
  Module Inner := Powers X.
  Lemma seen x y : Inner.power x y -> True.
  Proof. induction 1; exact I. Qed.
End Nested.
Module Deep := Nested Sums.
Check eq_refl : Deep.Inner.cube 1 = 3.

Definition U := Type.
Definition V := Type.
Module Type Small. Parameter t : U. End Small.
Module Fitted <: Small. Definition t := V. End Fitted.
Fail Definition cycle : V := U.
