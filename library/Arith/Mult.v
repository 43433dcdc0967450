(* Older names for facts about products. *)
Require Import PeanoNat.

Notation mult_0_l := Nat.mul_0_l (only parsing).
Notation mult_0_r := Nat.mul_0_r (only parsing).
Notation mult_1_l := Nat.mul_1_l (only parsing).
Notation mult_1_r := Nat.mul_1_r (only parsing).
Notation mult_comm := Nat.mul_comm (only parsing).
Notation mult_assoc := Nat.mul_assoc (only parsing).
Notation mult_plus_distr_l := Nat.mul_add_distr_l (only parsing).
Notation mult_plus_distr_r := Nat.mul_add_distr_r (only parsing).
Notation mult_minus_distr_l := Nat.mul_sub_distr_l (only parsing).
Notation mult_minus_distr_r := Nat.mul_sub_distr_r (only parsing).
Notation mult_succ_l := Nat.mul_succ_l (only parsing).
Notation mult_succ_r := Nat.mul_succ_r (only parsing).
Notation mult_le_compat_l := Nat.mul_le_mono_l (only parsing).
Notation mult_le_compat_r := Nat.mul_le_mono_r (only parsing).
Notation mult_le_compat := Nat.mul_le_mono (only parsing).

Lemma mult_assoc_reverse : forall n m p : nat, n * m * p = n * (m * p).
Proof. lia. Qed.
Lemma mult_is_O : forall n m : nat, n * m = 0 -> n = 0 \/ m = 0.
Proof. intros n m. apply Nat.eq_mul_0. Qed.
Lemma mult_is_one : forall n m : nat, n * m = 1 -> n = 1 /\ m = 1.
Proof. intros n m. apply Nat.eq_mul_1. Qed.
Lemma mult_O_le : forall n m : nat, m = 0 \/ n <= m * n.
Proof. intros n [| m]; lia. Qed.
Lemma mult_S_lt_compat_l : forall n m p : nat, m < p -> S n * m < S n * p.
Proof. intros n m p. apply Nat.mul_lt_mono_pos_l, Nat.lt_0_succ. Qed.
Lemma mult_lt_compat_l : forall n m p : nat, n < m -> 0 < p -> p * n < p * m.
Proof. intros n m p H K. apply -> Nat.mul_lt_mono_pos_l; assumption. Qed.
Lemma mult_lt_compat_r : forall n m p : nat, n < m -> 0 < p -> n * p < m * p.
Proof. intros n m p H K. apply -> Nat.mul_lt_mono_pos_r; assumption. Qed.
Lemma mult_S_le_reg_l : forall n m p : nat, S n * m <= S n * p -> m <= p.
Proof. intros n m p. apply Nat.mul_le_mono_pos_l, Nat.lt_0_succ. Qed.
Lemma odd_even_lem : forall p q : nat, 2 * p + 1 <> 2 * q.
Proof. lia. Qed.
Lemma mult_tail_mult : forall n m : nat, n * m = Nat.tail_mul n m.
Proof. intros n m. symmetry. apply Nat.tail_mul_spec. Qed.
Notation tail_mult := Nat.tail_mul (only parsing).
