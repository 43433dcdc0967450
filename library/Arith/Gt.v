(* Older names for facts about >. *)
Require Import PeanoNat.

Lemma gt_Sn_O : forall n : nat, S n > 0.
Proof. lia. Qed.
Lemma gt_Sn_n : forall n : nat, S n > n.
Proof. lia. Qed.
Lemma gt_n_S : forall n m : nat, n > m -> S n > S m.
Proof. lia. Qed.
Lemma gt_S_n : forall n m : nat, S m > S n -> m > n.
Proof. lia. Qed.
Lemma gt_S : forall n m : nat, S n > m -> n > m \/ m = n.
Proof. lia. Qed.
Lemma gt_pred : forall n m : nat, m > S n -> Nat.pred m > n.
Proof. lia. Qed.
Lemma gt_irrefl : forall n : nat, ~ n > n.
Proof. lia. Qed.
Lemma gt_asym : forall n m : nat, n > m -> ~ m > n.
Proof. lia. Qed.
Lemma le_not_gt : forall n m : nat, n <= m -> ~ n > m.
Proof. lia. Qed.
Lemma gt_not_le : forall n m : nat, n > m -> ~ n <= m.
Proof. lia. Qed.
Lemma le_S_gt : forall n m : nat, S n <= m -> m > n.
Proof. lia. Qed.
Lemma gt_S_le : forall n m : nat, S m > n -> n <= m.
Proof. lia. Qed.
Lemma gt_le_S : forall n m : nat, m > n -> S n <= m.
Proof. lia. Qed.
Lemma le_gt_S : forall n m : nat, n <= m -> S m > n.
Proof. lia. Qed.
Lemma le_gt_trans : forall n m p : nat, m <= n -> m > p -> n > p.
Proof. lia. Qed.
Lemma gt_le_trans : forall n m p : nat, n > m -> p <= m -> n > p.
Proof. lia. Qed.
Lemma gt_trans : forall n m p : nat, n > m -> m > p -> n > p.
Proof. lia. Qed.
Lemma gt_trans_S : forall n m p : nat, S n > m -> m > p -> n > p.
Proof. lia. Qed.
Lemma plus_gt_compat_l : forall n m p : nat, n > m -> p + n > p + m.
Proof. lia. Qed.
Lemma gt_0_eq : forall n : nat, n > 0 \/ 0 = n.
Proof. lia. Qed.
Lemma plus_gt_reg_l : forall n m p : nat, p + n > p + m -> n > m.
Proof. lia. Qed.
Notation gt_O_eq := gt_0_eq (only parsing).
