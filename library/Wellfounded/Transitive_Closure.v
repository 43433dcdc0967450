(* The transitive closure of a well-founded relation is well-founded. *)
Require Import Relations.

Lemma incl_clos_trans : forall (A : Type) (R : relation A), inclusion A R (clos_trans A R).
Proof. exact t_step. Qed.
Definition Acc_clos_trans : forall (A : Type) (R : relation A) (x : A),
  Acc R x -> Acc (clos_trans A R) x.
Proof.
  induction 1 as [x _ IH]. constructor. intros y H. induction H as [y x H | y z x first _ _ second];
  [exact (IH y H) | exact (Acc_inv (second IH) first)].
Defined.
Lemma Acc_inv_trans : forall (A : Type) (R : relation A) (x y : A), clos_trans A R y x -> Acc R x ->
  Acc R y.
Proof. intros A R x y H. induction H as [y x H |]; [intros K; exact (Acc_inv K H) | auto]. Qed.
Definition wf_clos_trans : forall (A : Type) (R : relation A),
  well_founded R -> well_founded (clos_trans A R).
Proof. intros A R wf x. apply Acc_clos_trans, wf. Defined.
