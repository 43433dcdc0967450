(* The older names for the laws of the order on Z. *)
Require Import BinInt.
Local Open Scope Z_scope.

Lemma Ztrichotomy n m : n < m \/ n = m \/ n > m.
Proof. lia. Qed.
Lemma not_Zeq n m : n <> m -> n < m \/ m < n.
Proof. lia. Qed.
Lemma Zle_lt_or_eq n m : n <= m -> n < m \/ n = m.
Proof. lia. Qed.
Lemma Zle_not_lt n m : n <= m -> ~ m < n.
Proof. lia. Qed.
Lemma Zlt_not_le n m : n < m -> ~ m <= n.
Proof. lia. Qed.
Lemma Zle_not_gt n m : n <= m -> ~ n > m.
Proof. lia. Qed.
Lemma Zgt_not_le n m : n > m -> ~ n <= m.
Proof. lia. Qed.
Lemma Znot_ge_lt n m : ~ n >= m -> n < m.
Proof. lia. Qed.
Lemma Znot_lt_ge n m : ~ n < m -> n >= m.
Proof. lia. Qed.
Lemma Znot_gt_le n m : ~ n > m -> n <= m.
Proof. lia. Qed.
Lemma Znot_le_gt n m : ~ n <= m -> n > m.
Proof. lia. Qed.
Lemma Zgt_irrefl n : ~ n > n.
Proof. lia. Qed.
Lemma Zgt_asym n m : n > m -> ~ m > n.
Proof. lia. Qed.
Lemma Zgt_trans n m p : n > m -> m > p -> n > p.
Proof. lia. Qed.
Lemma Zge_trans n m p : n >= m -> m >= p -> n >= p.
Proof. lia. Qed.
Lemma Zgt_succ n : Z.succ n > n.
Proof. lia. Qed.
Lemma Zlt_le_succ n m : n < m -> Z.succ n <= m.
Proof. lia. Qed.
Lemma Zle_lt_succ n m : n <= m -> n < Z.succ m.
Proof. lia. Qed.
Lemma Zlt_succ_le n m : n < Z.succ m -> n <= m.
Proof. lia. Qed.
Lemma Zsucc_le_compat n m : m <= n -> Z.succ m <= Z.succ n.
Proof. lia. Qed.
Lemma Zsucc_lt_compat n m : n < m -> Z.succ n < Z.succ m.
Proof. lia. Qed.
Lemma Zgt_pos_0 p : Zpos p > 0.
Proof. lia. Qed.
Lemma Zle_0_pos p : 0 <= Zpos p.
Proof. lia. Qed.
Lemma Zlt_neg_0 p : Zneg p < 0.
Proof. lia. Qed.
Lemma Zle_neg_pos p q : Zneg p <= Zpos q.
Proof. lia. Qed.
Lemma Zle_0_nat n : 0 <= Z.of_nat n.
Proof. lia. Qed.
Lemma Zle_minus_le_0 n m : m <= n -> 0 <= n - m.
Proof. lia. Qed.
Lemma Zle_0_minus_le n m : 0 <= n - m -> m <= n.
Proof. lia. Qed.
Lemma Zlt_0_minus_lt n m : 0 < n - m -> m < n.
Proof. lia. Qed.
Lemma Zplus_le_compat_l n m p : n <= m -> p + n <= p + m.
Proof. lia. Qed.
Lemma Zplus_le_compat_r n m p : n <= m -> n + p <= m + p.
Proof. lia. Qed.
Lemma Zplus_lt_compat_l n m p : n < m -> p + n < p + m.
Proof. lia. Qed.
Lemma Zplus_lt_compat_r n m p : n < m -> n + p < m + p.
Proof. lia. Qed.
Lemma Zplus_le_reg_l n m p : p + n <= p + m -> n <= m.
Proof. lia. Qed.
Lemma Zplus_le_reg_r n m p : n + p <= m + p -> n <= m.
Proof. lia. Qed.
Lemma Zplus_lt_reg_l n m p : p + n < p + m -> n < m.
Proof. lia. Qed.
Lemma Zplus_lt_reg_r n m p : n + p < m + p -> n < m.
Proof. lia. Qed.
Lemma Zmult_gt_0_compat n m : n > 0 -> m > 0 -> n * m > 0.
Proof. nia. Qed.
Lemma Zmult_le_compat_l n m p : n <= m -> 0 <= p -> p * n <= p * m.
Proof. nia. Qed.
Lemma Zmult_le_compat_r n m p : n <= m -> 0 <= p -> n * p <= m * p.
Proof. nia. Qed.
Lemma Zmult_lt_compat_l n m p : 0 < p -> n < m -> p * n < p * m.
Proof. nia. Qed.
Lemma Zmult_lt_compat_r n m p : 0 < p -> n < m -> n * p < m * p.
Proof. nia. Qed.
Lemma Zmult_le_compat n m p q : n <= p -> m <= q -> 0 <= n -> 0 <= m -> n * m <= p * q.
Proof. nia. Qed.
Lemma Zmult_le_reg_r n m p : p > 0 -> n * p <= m * p -> n <= m.
Proof. nia. Qed.
Lemma Zmult_lt_reg_r n m p : 0 < p -> n * p < m * p -> n < m.
Proof. nia. Qed.

Notation Zlt_le_weak := Z.lt_le_incl (only parsing).
Notation Zplus_le_compat := Z.add_le_mono (only parsing).
Notation Zplus_lt_compat := Z.add_lt_mono (only parsing).
Notation Zplus_le_0_compat := Z.add_nonneg_nonneg (only parsing).
Notation Zmult_le_0_compat := Z.mul_nonneg_nonneg (only parsing).
Notation Zmult_lt_0_compat := Z.mul_pos_pos (only parsing).
