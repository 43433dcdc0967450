(* Older names for facts about <=. *)
Require Import PeanoNat.

Notation le_refl := Nat.le_refl (only parsing).
Notation le_trans := Nat.le_trans (only parsing).
Notation le_antisym := Nat.le_antisymm (only parsing).
Notation le_0_n := Nat.le_0_l (only parsing).
Notation le_O_n := Nat.le_0_l (only parsing).
Notation le_Sn_0 := Nat.nle_succ_0 (only parsing).
Notation le_Sn_O := Nat.nle_succ_0 (only parsing).
Notation le_n_S := Peano.le_n_S (only parsing).
Notation le_S_n := Peano.le_S_n (only parsing).
Notation le_n_Sn := Nat.le_succ_diag_r (only parsing).
Notation le_Sn_n := Nat.nle_succ_diag_l (only parsing).
Notation le_pred_n := Nat.le_pred_l (only parsing).
Notation le_pred := Nat.pred_le_mono (only parsing).

Lemma le_n_0_eq : forall n : nat, n <= 0 -> 0 = n.
Proof. lia. Qed.
Lemma le_n_O_eq : forall n : nat, n <= 0 -> 0 = n.
Proof. lia. Qed.
Lemma le_Sn_le : forall n m : nat, S n <= m -> n <= m.
Proof. lia. Qed.
Lemma le_elim_rel : forall P : nat -> nat -> Prop, (forall p : nat, P 0 p) ->
  (forall p q : nat, p <= q -> P p q -> P (S p) (S q)) -> forall n m : nat, n <= m -> P n m.
Proof.
  intros P base step. induction n as [| k IH]; intros [| j] H; auto using le_S_n. inversion H.
Qed.
