(* Deciding the order on nat. *)
Require Import PeanoNat.
Require Decidable.

Definition le_lt_dec (n m : nat) : {n <= m} + {m < n} :=
  match Nat.leb_spec0 n m with
  | Bool.ReflectT _ yes => left yes
  | Bool.ReflectF _ no => right (proj1 (Nat.nle_gt n m) no)
  end.
Definition le_gt_dec (n m : nat) : {n <= m} + {n > m} := le_lt_dec n m.
Definition le_dec (n m : nat) : {n <= m} + {~ n <= m} :=
  match Nat.leb_spec0 n m with Bool.ReflectT _ yes => left yes | Bool.ReflectF _ no => right no end.
Definition lt_dec (n m : nat) : {n < m} + {~ n < m} := le_dec (S n) m.
Definition lt_eq_lt_dec (n m : nat) : {n < m} + {n = m} + {m < n} :=
  match le_lt_dec n m, le_lt_dec m n with
  | right above, _ => inright above
  | left _, right below => inleft (left below)
  | left up, left down => inleft (right (Nat.le_antisymm n m up down))
  end.
Definition zerop (n : nat) : {n = 0} + {0 < n} :=
  match n with 0 => left eq_refl | S k => right (Nat.lt_0_succ k) end.
Definition gt_dec (n m : nat) : {n > m} + {~ n > m} := lt_dec m n.
Definition ge_dec (n m : nat) : {n >= m} + {~ n >= m} := le_dec m n.
Definition le_le_S_dec (n m : nat) : {n <= m} + {S m <= n} := le_lt_dec n m.
Definition le_ge_dec (n m : nat) : {n <= m} + {n >= m} :=
  match le_lt_dec n m with left up => left up | right above => right (Nat.lt_le_incl m n above) end.
Definition le_lt_eq_dec (n m : nat) (up : n <= m) : {n < m} + {n = m} :=
  match le_lt_dec m n with
  | left down => right (Nat.le_antisymm n m up down)
  | right below => left below
  end.
Definition gt_eq_gt_dec : forall n m : nat, {m > n} + {n = m} + {n > m}.
Proof. exact lt_eq_lt_dec. Defined.

Lemma not_eq : forall n m : nat, n <> m -> n < m \/ m < n.
Proof. lia. Qed.
Lemma not_le : forall n m : nat, ~ n <= m -> n > m.
Proof. lia. Qed.
Lemma not_gt : forall n m : nat, ~ n > m -> n <= m.
Proof. lia. Qed.
Lemma not_ge : forall n m : nat, ~ n >= m -> n < m.
Proof. lia. Qed.
Lemma not_lt : forall n m : nat, ~ n < m -> n >= m.
Proof. lia. Qed.

Notation leb := Nat.leb (only parsing).
Notation leb_iff := Nat.leb_le (only parsing).
Lemma leb_correct : forall m n : nat, m <= n -> (m <=? n) = true.
Proof. intros m n. apply Nat.leb_le. Qed.
Lemma leb_complete : forall m n : nat, (m <=? n) = true -> m <= n.
Proof. intros m n. apply Nat.leb_le. Qed.
Lemma leb_correct_conv : forall m n : nat, m < n -> (n <=? m) = false.
Proof. intros m n. apply Nat.leb_gt. Qed.
Lemma leb_complete_conv : forall m n : nat, (n <=? m) = false -> m < n.
Proof. intros m n. apply Nat.leb_gt. Qed.
Lemma leb_iff_conv : forall m n : nat, (n <=? m) = false <-> m < n.
Proof. intros m n. apply Nat.leb_gt. Qed.

Lemma nat_compare_eq : forall n m : nat, (n ?= m) = Eq -> n = m.
Proof. exact Nat.compare_eq. Qed.
Lemma nat_compare_lt : forall n m : nat, n < m <-> (n ?= m) = Lt.
Proof. intros n m. symmetry. apply Nat.compare_lt_iff. Qed.
Lemma nat_compare_gt : forall n m : nat, n > m <-> (n ?= m) = Gt.
Proof. intros n m. symmetry. apply Nat.compare_gt_iff. Qed.
Lemma nat_compare_le : forall n m : nat, n <= m <-> (n ?= m) <> Gt.
Proof. intros n m. symmetry. apply Nat.compare_le_iff. Qed.
Lemma nat_compare_ge : forall n m : nat, n >= m <-> (n ?= m) <> Lt.
Proof. intros n m. symmetry. apply Nat.compare_ge_iff. Qed.
Lemma nat_compare_Lt_lt : forall n m : nat, (n ?= m) = Lt -> n < m.
Proof. intros n m. apply nat_compare_lt. Qed.
Lemma nat_compare_Gt_gt : forall n m : nat, (n ?= m) = Gt -> n > m.
Proof. intros n m. apply nat_compare_gt. Qed.
Lemma leb_compare : forall n m : nat, Nat.leb n m = true <-> Nat.compare n m <> Gt.
Proof. intros n m. rewrite Nat.leb_le. apply nat_compare_le. Qed.
Notation nat_compare_S := Nat.compare_succ (only parsing).

Definition nat_compare_alt (n m : nat) : comparison :=
  match lt_eq_lt_dec n m with inleft (left _) => Lt | inleft (right _) => Eq | inright _ => Gt end.
Lemma nat_compare_equiv : forall n m : nat, Nat.compare n m = nat_compare_alt n m.
Proof.
  intros n m. unfold nat_compare_alt. destruct (lt_eq_lt_dec n m) as [[H | H] | H];
  [apply Nat.compare_lt_iff | apply Nat.compare_eq_iff | apply Nat.compare_gt_iff]; exact H.
Qed.

Lemma dec_le : forall n m : nat, Decidable.decidable (n <= m).
Proof. unfold Decidable.decidable. lia. Qed.
Lemma dec_lt : forall n m : nat, Decidable.decidable (n < m).
Proof. unfold Decidable.decidable. lia. Qed.
Lemma dec_ge : forall n m : nat, Decidable.decidable (n >= m).
Proof. unfold Decidable.decidable. lia. Qed.
Lemma dec_gt : forall n m : nat, Decidable.decidable (n > m).
Proof. unfold Decidable.decidable. lia. Qed.
