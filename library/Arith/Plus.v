(* Older names for facts about +. *)
Require Import PeanoNat.

Notation plus_0_l := Nat.add_0_l (only parsing).
Notation plus_0_r := Nat.add_0_r (only parsing).
Notation plus_comm := Nat.add_comm (only parsing).
Notation plus_assoc := Nat.add_assoc (only parsing).
Notation plus_permute := Nat.add_shuffle3 (only parsing).
Notation plus_le_compat := Nat.add_le_mono (only parsing).
Notation plus_le_lt_compat := Nat.add_le_lt_mono (only parsing).
Notation plus_lt_le_compat := Nat.add_lt_le_mono (only parsing).
Notation plus_lt_compat := Nat.add_lt_mono (only parsing).
Notation le_plus_l := Nat.le_add_r (only parsing).
Notation plus_permute_2_in_4 := Nat.add_shuffle1 (only parsing).

Lemma plus_Snm_nSm : forall n m : nat, S n + m = n + S m.
Proof. lia. Qed.
Lemma plus_assoc_reverse : forall n m p : nat, n + m + p = n + (m + p).
Proof. lia. Qed.
Lemma plus_reg_l : forall n m p : nat, p + n = p + m -> n = m.
Proof. lia. Qed.
Lemma plus_le_reg_l : forall n m p : nat, p + n <= p + m -> n <= m.
Proof. lia. Qed.
Lemma plus_lt_reg_l : forall n m p : nat, p + n < p + m -> n < m.
Proof. lia. Qed.
Lemma plus_le_compat_l : forall n m p : nat, n <= m -> p + n <= p + m.
Proof. lia. Qed.
Lemma plus_le_compat_r : forall n m p : nat, n <= m -> n + p <= m + p.
Proof. lia. Qed.
Lemma plus_lt_compat_l : forall n m p : nat, n < m -> p + n < p + m.
Proof. lia. Qed.
Lemma plus_lt_compat_r : forall n m p : nat, n < m -> n + p < m + p.
Proof. lia. Qed.
Lemma le_plus_r : forall n m : nat, m <= n + m.
Proof. lia. Qed.
Lemma le_plus_trans : forall n m p : nat, n <= m -> n <= m + p.
Proof. lia. Qed.
Lemma lt_plus_trans : forall n m p : nat, n < m -> n < m + p.
Proof. lia. Qed.
Lemma plus_is_O : forall n m : nat, n + m = 0 -> n = 0 /\ m = 0.
Proof. lia. Qed.
Lemma n_SSn : forall n : nat, n <> S (S n).
Proof. lia. Qed.
Lemma n_SSSn : forall n : nat, n <> S (S (S n)).
Proof. lia. Qed.
Lemma n_SSSSn : forall n : nat, n <> S (S (S (S n))).
Proof. lia. Qed.
Definition plus_is_one : forall m n : nat, m + n = 1 -> {m = 0 /\ n = 1} + {m = 1 /\ n = 0}.
Proof. intros [| m] n H; [left | right]; lia. Defined.
Lemma plus_tail_plus : forall n m : nat, n + m = Nat.tail_add n m.
Proof. intros n m. symmetry. apply Nat.tail_add_spec. Qed.
Notation succ_plus_discr := Nat.succ_add_discr (only parsing).
Notation tail_plus := Nat.tail_add (only parsing).
