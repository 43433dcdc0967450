(* Functions that are one-to-one or onto, and types whose members can be listed. *)
Require Import List.

Definition Injective {A B : Type} (f : A -> B) : Prop := forall x y, f x = f y -> x = y.
Definition Surjective {A B : Type} (f : A -> B) : Prop := forall y, exists x, f x = y.
Definition Bijective {A B : Type} (f : A -> B) : Prop :=
  exists g : B -> A, (forall x, g (f x) = x) /\ (forall y, f (g y) = y).

Definition Full {A : Type} (l : list A) : Prop := forall a : A, In a l.
Definition Listing {A : Type} (l : list A) : Prop := NoDup l /\ Full l.
Definition Finite (A : Type) : Prop := exists l : list A, Full l.
Definition Finite' (A : Type) : Prop := exists l : list A, Listing l.
Definition EqDec (A : Type) : Type := forall x y : A, {x = y} + {x <> y}.

(* The same, on the numbers below n. *)
Definition bFun (n : nat) (f : nat -> nat) : Prop := forall x, x < n -> f x < n.
Definition bInjective (n : nat) (f : nat -> nat) : Prop :=
  forall x y, x < n -> y < n -> f x = f y -> x = y.
Definition bSurjective (n : nat) (f : nat -> nat) : Prop :=
  forall y, y < n -> exists x, x < n /\ f x = y.

Lemma Injective_map_NoDup : forall [A B : Type] [f : A -> B] [l : list A], Injective f -> NoDup l ->
  NoDup (map f l).
Proof.
  intros A B f l injective H. induction H as [| x r N _ IH]; constructor; [| exact IH]. intros K.
  apply in_map_iff in K as [y [E K]]. destruct (injective _ _ E). exact (N K).
Qed.
Lemma Finite_Empty_or_not : forall [A : Type], Finite A -> (A -> False) \/ (exists _ : A, True).
Proof. intros A [[| x r] all]; [left; exact all | right; exists x; exact I]. Qed.
