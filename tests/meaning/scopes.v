(* Where a notation has two meanings of one type, the place picks as in Coq. *)
Declare Scope times.
Delimit Scope times with times.
Notation "a + b" := (Nat.mul a b) : times.
Definition same (x : nat) := x.
Arguments same x%times.
Definition at_zero (f : nat -> nat) := f 0.
Definition argument := same (2 + 3).
Definition deeper := same (id (2 + 3)).
Definition in_let := same (let x := 2 + 3 in x + 4).

Module Keys.
  Declare Scope minus.
  Notation "a + b" := (Nat.sub a b) : minus.
  Delimit Scope minus with times.
  Bind Scope minus with nat.
  Definition inner (x : nat) := x.
End Keys.
Definition not_imported := (2 + 3)%times.
Definition not_bound := S (2 + 3).
Definition kept := Keys.inner (3 + 2).

Open Scope times.
Definition typed : nat := 2 + 3.
Definition under_fun : nat -> nat := fun _ => 2 + 3.
Definition as_argument := at_zero (fun _ => 2 + 3).
Definition cast := (2 + 3 : nat).
Definition let_value := let x : nat := 2 + 3 in x.
Definition branch := S (if true then 2 + 3 else 0).
Definition local (f : nat -> nat) := f (2 + 3).
Definition by_tactic : nat. Proof. exact (2 + 3). Defined.
Section Variable_.
  Variable f : nat -> nat.
  Definition of_section := f (2 + 3).
End Variable_.
Notation itself x := x.
Definition through_notation := S (itself (2 + 3)).
Notation in_body := (S (if true then 2 + 3 else 0)).
Close Scope times.

Example arguments : (argument, deeper, in_let) = (6, 5, 20) := eq_refl.
Example imports : (not_imported, not_bound, kept) = (6, 6, 5) := eq_refl.
Example functions : (typed, under_fun 0, as_argument) = (5, 6, 6) := eq_refl.
Example others : (cast, let_value, branch, by_tactic) = (5, 6, 6, 6) := eq_refl.
Example heads : (local S, of_section S) = (7, 6) := eq_refl.
Example notations : (through_notation, in_body) = (7, 6) := eq_refl.
Import Keys.
Example imported : (3 + 2)%times = 1 := eq_refl.
