(* One well-founded relation after another. *)
Require Import Relations.

Lemma acc_A_sum : forall (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) (x : A),
  Acc leA x -> Acc (le_AsB A B leA leB) (inl x).
Proof. induction 1 as [x _ IH]. constructor. inversion 1. auto. Qed.
Lemma acc_B_sum : forall (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop),
  well_founded leA -> forall x : B, Acc leB x -> Acc (le_AsB A B leA leB) (inr x).
Proof.
  intros A B leA leB wf. induction 1 as [x _ IH]. constructor.
  inversion 1; [apply acc_A_sum, wf | auto].
Qed.
Lemma wf_disjoint_sum : forall (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop),
  well_founded leA -> well_founded leB -> well_founded (le_AsB A B leA leB).
Proof.
  intros A B leA leB first second [a | b];
  [apply acc_A_sum, first | apply (acc_B_sum _ _ _ _ first), second].
Qed.
