(* Older names for facts about <. *)
Require Import PeanoNat.

Notation lt_irrefl := Nat.lt_irrefl (only parsing).
Notation lt_asym := Nat.lt_asymm (only parsing).
Notation lt_0_Sn := Nat.lt_0_succ (only parsing).
Notation lt_O_Sn := Nat.lt_0_succ (only parsing).
Notation lt_n_0 := Nat.nlt_0_r (only parsing).
Notation lt_n_O := Nat.nlt_0_r (only parsing).
Notation lt_n_Sn := Nat.lt_succ_diag_r (only parsing).
Notation lt_S := Nat.lt_lt_succ_r (only parsing).
Notation lt_trans := Nat.lt_trans (only parsing).
Notation lt_le_trans := Nat.lt_le_trans (only parsing).
Notation le_lt_trans := Nat.le_lt_trans (only parsing).
Notation le_lt_or_eq_iff := Nat.lt_eq_cases (only parsing).
Notation lt_le_weak := Nat.lt_le_incl (only parsing).
Notation le_or_lt := Nat.le_gt_cases (only parsing).

Lemma lt_le_S : forall n m : nat, n < m -> S n <= m.
Proof. lia. Qed.
Lemma lt_n_Sm_le : forall n m : nat, n < S m -> n <= m.
Proof. lia. Qed.
Lemma le_lt_n_Sm : forall n m : nat, n <= m -> n < S m.
Proof. lia. Qed.
Lemma le_not_lt : forall n m : nat, n <= m -> ~ m < n.
Proof. lia. Qed.
Lemma lt_not_le : forall n m : nat, n < m -> ~ m <= n.
Proof. lia. Qed.
Lemma neq_0_lt : forall n : nat, 0 <> n -> 0 < n.
Proof. lia. Qed.
Lemma lt_0_neq : forall n : nat, 0 < n -> 0 <> n.
Proof. lia. Qed.
Lemma lt_n_S : forall n m : nat, n < m -> S n < S m.
Proof. lia. Qed.
Lemma lt_S_n : forall n m : nat, S n < S m -> n < m.
Proof. lia. Qed.
Lemma S_pred : forall n m : nat, m < n -> n = S (Nat.pred n).
Proof. lia. Qed.
Lemma lt_pred : forall n m : nat, S n < m -> n < Nat.pred m.
Proof. lia. Qed.
Lemma lt_pred_n_n : forall n : nat, 0 < n -> Nat.pred n < n.
Proof. lia. Qed.
Lemma le_lt_or_eq : forall n m : nat, n <= m -> n < m \/ n = m.
Proof. lia. Qed.
Lemma nat_total_order : forall n m : nat, n <> m -> n < m \/ m < n.
Proof. lia. Qed.
Lemma S_pred_pos : forall n : nat, 0 < n -> n = S (Nat.pred n).
Proof. lia. Qed.
Notation lt_O_neq := lt_0_neq (only parsing).
Notation neq_O_lt := neq_0_lt (only parsing).
