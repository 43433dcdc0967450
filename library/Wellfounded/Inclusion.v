(* A part of a well-founded relation is well-founded. *)
Require Import Relations.

Lemma Acc_incl : forall (A : Type) (R1 R2 : A -> A -> Prop), inclusion A R1 R2 -> forall z : A,
  Acc R2 z -> Acc R1 z.
Proof.
  intros A R1 R2 part. induction 1 as [x _ IH]. constructor. intros y H. exact (IH y (part y x H)).
Qed.
Lemma wf_incl : forall (A : Type) (R1 R2 : A -> A -> Prop), inclusion A R1 R2 -> well_founded R2 ->
  well_founded R1.
Proof. intros A R1 R2 part wf a. exact (Acc_incl A R1 R2 part a (wf a)). Qed.
