(* The module Nat. A linear identity holds by conversion, and a linear inequality by lia. *)
Require LiaFacts.
Require Bool Decidable.
Local Open Scope bool_scope.

Module Nat.
  Include Coq.Init.Nat.
  Notation le := Peano.le (only parsing).
  Notation lt := Peano.lt (only parsing).

  (* Addition *)

  Lemma add_0_l : forall n : nat, 0 + n = n.
  Proof. reflexivity. Qed.
  Lemma add_0_r : forall n : nat, n + 0 = n.
  Proof. reflexivity. Qed.
  Lemma add_1_l : forall n : nat, 1 + n = S n.
  Proof. reflexivity. Qed.
  Lemma add_1_r : forall n : nat, n + 1 = S n.
  Proof. reflexivity. Qed.
  Lemma add_succ_l : forall n m : nat, S n + m = S (n + m).
  Proof. reflexivity. Qed.
  Lemma add_succ_r : forall n m : nat, n + S m = S (n + m).
  Proof. reflexivity. Qed.
  Lemma add_succ_comm : forall n m : nat, S n + m = n + S m.
  Proof. reflexivity. Qed.
  Lemma add_comm : forall n m : nat, n + m = m + n.
  Proof. reflexivity. Qed.
  Lemma add_assoc : forall n m p : nat, n + (m + p) = n + m + p.
  Proof. reflexivity. Qed.
  Lemma add_shuffle0 : forall n m p : nat, n + m + p = n + p + m.
  Proof. reflexivity. Qed.
  Lemma add_shuffle1 : forall n m p q : nat, n + m + (p + q) = n + p + (m + q).
  Proof. reflexivity. Qed.
  Lemma add_shuffle3 : forall n m p : nat, n + (m + p) = m + (n + p).
  Proof. reflexivity. Qed.
  Lemma add_cancel_l : forall n m p : nat, p + n = p + m <-> n = m.
  Proof. lia. Qed.
  Lemma add_cancel_r : forall n m p : nat, n + p = m + p <-> n = m.
  Proof. lia. Qed.
  Lemma eq_add_0 : forall n m : nat, n + m = 0 <-> n = 0 /\ m = 0.
  Proof. lia. Qed.
  Lemma eq_add_1 : forall n m : nat, n + m = 1 -> n = 1 /\ m = 0 \/ n = 0 /\ m = 1.
  Proof. lia. Qed.
  Lemma succ_add_discr : forall n m : nat, m <> S (n + m).
  Proof. lia. Qed.
  Lemma add_shuffle2 : forall n m p q : nat, n + m + (p + q) = n + q + (m + p).
  Proof. lia. Qed.
  Lemma one_succ : 1 = 1.
  Proof. lia. Qed.
  Lemma two_succ : 2 = 2.
  Proof. lia. Qed.

  (* Successor and predecessor *)

  Lemma succ_inj : forall n1 n2 : nat, S n1 = S n2 -> n1 = n2.
  Proof. exact eq_add_S. Qed.
  Lemma succ_inj_wd : forall n1 n2 : nat, S n1 = S n2 <-> n1 = n2.
  Proof. exact (fun n m => conj (eq_add_S n m) (eq_S n m)). Qed.
  Lemma neq_sym : forall n m : nat, n <> m -> m <> n.
  Proof. exact (@not_eq_sym nat). Qed.
  Lemma neq_0_succ : forall n : nat, 0 <> S n.
  Proof. exact O_S. Qed.
  Lemma neq_succ_0 : forall n : nat, S n <> 0.
  Proof. discriminate. Qed.
  Lemma neq_succ_diag_r : forall n : nat, n <> S n.
  Proof. exact n_Sn. Qed.
  Lemma neq_succ_diag_l : forall n : nat, S n <> n.
  Proof. exact (fun n E => n_Sn n (eq_sym E)). Qed.
  Lemma pred_succ : forall n : nat, pred (S n) = n.
  Proof. reflexivity. Qed.
  Lemma succ_pred : forall n : nat, n <> 0 -> S (pred n) = n.
  Proof. intros [| k] H; [destruct H |]; reflexivity. Qed.
  Lemma succ_pred_pos : forall n : nat, 0 < n -> S (pred n) = n.
  Proof. lia. Qed.
  Lemma pred_0 : pred 0 = 0.
  Proof. lia. Qed.
  Lemma add_pred_l : forall n m : nat, n <> 0 -> pred n + m = pred (n + m).
  Proof. lia. Qed.
  Lemma add_pred_r : forall n m : nat, m <> 0 -> n + pred m = pred (n + m).
  Proof. lia. Qed.
  Lemma pred_inj : forall n m : nat, n <> 0 -> m <> 0 -> pred n = pred m -> n = m.
  Proof. lia. Qed.
  Lemma neq_0_r : forall n : nat, n <> 0 <-> (exists m : nat, n = S m).
  Proof.
    intros [| k]; split; [intros []; reflexivity | intros [m E]; discriminate E | exists k;
    reflexivity | discriminate].
  Qed.
  Lemma zero_or_succ : forall n : nat, n = 0 \/ (exists m : nat, n = S m).
  Proof. intros [| k]; [left | right; exists k]; reflexivity. Qed.

  (* Multiplication *)

  Lemma mul_0_l : forall n : nat, 0 * n = 0.
  Proof. reflexivity. Qed.
  Lemma mul_0_r : forall n : nat, n * 0 = 0.
  Proof. reflexivity. Qed.
  Lemma mul_1_l : forall n : nat, 1 * n = n.
  Proof. reflexivity. Qed.
  Lemma mul_1_r : forall n : nat, n * 1 = n.
  Proof. reflexivity. Qed.
  Lemma mul_succ_l : forall n m : nat, S n * m = n * m + m.
  Proof. reflexivity. Qed.
  Lemma mul_succ_r : forall n m : nat, n * S m = n * m + n.
  Proof. exact (fun n m => eq_sym (mult_n_Sm n m)). Qed.
  Lemma mul_comm : forall n m : nat, n * m = m * n.
  Proof. intros n m. induction n as [| k IH]; [| rewrite mul_succ_r, <- IH]; reflexivity. Qed.
  Lemma mul_add_distr_r : forall n m p : nat, (n + m) * p = n * p + m * p.
  Proof. intros n m p. induction n as [| k IH]; simpl; [| rewrite IH]; reflexivity. Qed.
  Lemma mul_add_distr_l : forall n m p : nat, n * (m + p) = n * m + n * p.
  Proof. intros n m p. induction n as [| k IH]; simpl; [| rewrite IH]; reflexivity. Qed.
  Lemma mul_assoc : forall n m p : nat, n * (m * p) = n * m * p.
  Proof.
    intros n m p. induction n as [| k IH]; simpl; [| rewrite mul_add_distr_r, IH]; reflexivity.
  Qed.
  Lemma eq_mul_0 : forall n m : nat, n * m = 0 <-> n = 0 \/ m = 0.
  Proof.
    split; [| intros [-> | ->]; reflexivity].
    destruct n as [| k]; [left; reflexivity |]. destruct m; [right; reflexivity | discriminate].
  Qed.
  Definition mul_eq_0 := eq_mul_0.
  Lemma mul_shuffle0 : forall n m p : nat, n * m * p = n * p * m.
  Proof. lia. Qed.
  Lemma mul_shuffle1 : forall n m p q : nat, n * m * (p * q) = n * p * (m * q).
  Proof. lia. Qed.
  Lemma mul_shuffle3 : forall n m p : nat, n * (m * p) = m * (n * p).
  Proof. lia. Qed.
  Lemma neq_mul_0 : forall n m : nat, n <> 0 /\ m <> 0 <-> n * m <> 0.
  Proof. intros n m. rewrite eq_mul_0. tauto. Qed.
  Lemma eq_mul_0_l : forall n m : nat, n * m = 0 -> m <> 0 -> n = 0.
  Proof. intros n m H. apply eq_mul_0 in H. tauto. Qed.
  Lemma eq_mul_0_r : forall n m : nat, n * m = 0 -> n <> 0 -> m = 0.
  Proof. intros n m H. apply eq_mul_0 in H. tauto. Qed.
  Lemma eq_mul_1 : forall n m : nat, n * m = 1 <-> n = 1 /\ m = 1.
  Proof. intros [| [| n]] [| [| m]]; simpl; lia. Qed.

  (* Order *)

  Lemma le_refl : forall n : nat, n <= n.
  Proof. exact le_n. Qed.
  Lemma le_0_l : forall n : nat, 0 <= n.
  Proof. exact le_0_n. Qed.
  Lemma le_le_succ_r : forall n m : nat, n <= m -> n <= S m.
  Proof. exact le_S. Qed.
  Lemma le_succ_diag_r : forall n : nat, n <= S n.
  Proof. exact (fun n => le_S n n (le_n n)). Qed.
  Lemma le_trans : forall n m p : nat, n <= m -> m <= p -> n <= p.
  Proof. exact (fun n m p H => le_ind m (le n) H (fun k _ => le_S n k) p). Qed.
  Lemma le_antisymm : forall n m : nat, n <= m -> m <= n -> n = m.
  Proof.
    intros n m [| k up] down; [reflexivity |].
    destruct (LiaFacts.below_excludes n k down up).
  Qed.
  Lemma le_0_r : forall n : nat, n <= 0 <-> n = 0.
  Proof. lia. Qed.
  Lemma le_succ_l : forall n m : nat, S n <= m <-> n < m.
  Proof. exact (fun n m => iff_refl (n < m)). Qed.
  Lemma le_succ_r : forall n m : nat, n <= S m <-> n <= m \/ n = S m.
  Proof. lia. Qed.
  Lemma succ_le_mono : forall n m : nat, n <= m <-> S n <= S m.
  Proof. exact (fun n m => conj (le_n_S n m) (le_S_n n m)). Qed.
  Lemma succ_lt_mono : forall n m : nat, n < m <-> S n < S m.
  Proof. exact (fun n => succ_le_mono (S n)). Qed.
  Lemma le_add_r : forall n m : nat, n <= n + m.
  Proof. intros n m. induction n as [| k IH]; [apply le_0_n | apply le_n_S, IH]. Qed.
  Lemma le_pred_l : forall n : nat, pred n <= n.
  Proof. intros [| k]; [apply le_n | apply le_succ_diag_r]. Qed.
  Lemma lt_irrefl : forall x : nat, ~ x < x.
  Proof. exact (fun x => LiaFacts.below_excludes (S x) x (le_n (S x))). Qed.
  Lemma nle_succ_diag_l : forall n : nat, ~ S n <= n.
  Proof. exact lt_irrefl. Qed.
  Lemma nlt_0_r : forall n : nat, ~ n < 0.
  Proof. inversion 1. Qed.
  Lemma nle_succ_0 : forall n : nat, ~ S n <= 0.
  Proof. exact nlt_0_r. Qed.
  Lemma lt_le_incl : forall n m : nat, n < m -> n <= m.
  Proof. exact (fun n m => le_trans n (S n) m (le_succ_diag_r n)). Qed.
  Lemma lt_le_trans : forall n m p : nat, n < m -> m <= p -> n < p.
  Proof. exact (fun n => le_trans (S n)). Qed.
  Lemma le_lt_trans : forall n m p : nat, n <= m -> m < p -> n < p.
  Proof. exact (fun n m p H => le_trans (S n) (S m) p (le_n_S n m H)). Qed.
  Lemma lt_trans : forall n m p : nat, n < m -> m < p -> n < p.
  Proof. exact (fun n m p H => le_lt_trans n m p (lt_le_incl n m H)). Qed.
  Lemma lt_0_succ : forall n : nat, 0 < S n.
  Proof. exact (fun n => le_n_S 0 n (le_0_n n)). Qed.
  Lemma lt_succ_diag_r : forall n : nat, n < S n.
  Proof. exact (fun n => le_n (S n)). Qed.
  Lemma lt_succ_r : forall n m : nat, n < S m <-> n <= m.
  Proof. exact (fun n m => conj (le_S_n n m) (le_n_S n m)). Qed.
  Lemma lt_lt_succ_r : forall n m : nat, n < m -> n < S m.
  Proof. exact (fun n => le_S (S n)). Qed.
  Lemma lt_neq : forall n m : nat, n < m -> n <> m.
  Proof. intros n m H ->. exact (lt_irrefl m H). Qed.
  Lemma lt_asymm : forall n m : nat, n < m -> ~ m < n.
  Proof. exact (fun n m H K => lt_irrefl n (lt_trans n m n H K)). Qed.
  Lemma le_gt_cases : forall n m : nat, n <= m \/ m < n.
  Proof. lia. Qed.
  Lemma lt_ge_cases : forall n m : nat, n < m \/ m <= n.
  Proof. intros n m. destruct (le_gt_cases m n); [right | left]; assumption. Qed.
  Lemma le_ge_cases : forall n m : nat, n <= m \/ m <= n.
  Proof.
    intros n m. destruct (le_gt_cases n m) as [H | H]; [left | right; apply lt_le_incl]; exact H.
  Qed.
  Lemma nle_gt : forall n m : nat, ~ n <= m <-> m < n.
  Proof. exact (fun n m => conj (LiaFacts.not_le n m) (LiaFacts.below_excludes n m)). Qed.
  Lemma nlt_ge : forall n m : nat, ~ n < m <-> m <= n.
  Proof. lia. Qed.
  Lemma le_ngt : forall n m : nat, n <= m <-> ~ m < n.
  Proof. exact (fun n m => iff_sym (nlt_ge m n)). Qed.
  Lemma lt_nge : forall n m : nat, n < m <-> ~ m <= n.
  Proof. exact (fun n m => iff_sym (nle_gt m n)). Qed.
  Lemma lt_eq_cases : forall n m : nat, n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.
  Lemma lt_trichotomy : forall n m : nat, n < m \/ n = m \/ m < n.
  Proof. lia. Qed.
  Lemma neq_0_lt_0 : forall n : nat, n <> 0 <-> 0 < n.
  Proof. lia. Qed.
  Lemma add_le_mono : forall n m p q : nat, n <= m -> p <= q -> n + p <= m + q.
  Proof. lia. Qed.
  Lemma add_le_mono_l : forall n m p : nat, n <= m <-> p + n <= p + m.
  Proof. lia. Qed.
  Lemma add_le_mono_r : forall n m p : nat, n <= m <-> n + p <= m + p.
  Proof. exact add_le_mono_l. Qed.
  Lemma add_lt_mono : forall n m p q : nat, n < m -> p < q -> n + p < m + q.
  Proof. exact (fun n m p q H K => add_le_mono (S n) m p q H (lt_le_incl p q K)). Qed.
  Lemma add_lt_mono_l : forall n m p : nat, n < m <-> p + n < p + m.
  Proof. exact (fun n => add_le_mono_l (S n)). Qed.
  Lemma add_lt_mono_r : forall n m p : nat, n < m <-> n + p < m + p.
  Proof. exact add_lt_mono_l. Qed.
  Lemma mul_le_mono_l : forall n m p : nat, n <= m -> p * n <= p * m.
  Proof.
    intros n m p H. induction p as [| k IH]; [apply le_n | exact (add_le_mono _ _ _ _ H IH)].
  Qed.
  Lemma mul_le_mono_r : forall n m p : nat, n <= m -> n * p <= m * p.
  Proof. intros n m p. rewrite (mul_comm n), (mul_comm m). apply mul_le_mono_l. Qed.
  Lemma le_add_l : forall n m : nat, n <= m + n.
  Proof. lia. Qed.
  Lemma le_neq : forall n m : nat, n < m <-> n <= m /\ n <> m.
  Proof. lia. Qed.
  Lemma eq_le_incl : forall n m : nat, n = m -> n <= m.
  Proof. lia. Qed.
  Lemma lt_0_1 : 0 < 1.
  Proof. lia. Qed.
  Lemma lt_0_2 : 0 < 2.
  Proof. lia. Qed.
  Lemma lt_1_2 : 1 < 2.
  Proof. lia. Qed.
  Lemma le_0_1 : 0 <= 1.
  Proof. lia. Qed.
  Lemma lt_1_r : forall n : nat, n < 1 <-> n = 0.
  Proof. lia. Qed.
  Lemma lt_succ_l : forall n m : nat, S n < m -> n < m.
  Proof. lia. Qed.
  Lemma lt_gt_cases : forall n m : nat, n <> m <-> n < m \/ m < n.
  Proof. lia. Qed.
  Lemma lt_total : forall n m : nat, n < m \/ n = m \/ m < n.
  Proof. lia. Qed.
  Lemma nlt_succ_diag_l : forall n : nat, ~ S n < n.
  Proof. lia. Qed.
  Lemma le_pred_le_succ : forall n m : nat, pred n <= m <-> n <= S m.
  Proof. lia. Qed.
  Lemma le_le_pred : forall n m : nat, n <= m -> pred n <= m.
  Proof. lia. Qed.
  Lemma lt_le_pred : forall n m : nat, n < m -> n <= pred m.
  Proof. lia. Qed.
  Lemma lt_pred_l : forall n : nat, n <> 0 -> pred n < n.
  Proof. lia. Qed.
  Lemma lt_succ_lt_pred : forall n m : nat, S n < m <-> n < pred m.
  Proof. lia. Qed.
  Lemma pred_le_mono : forall n m : nat, n <= m -> pred n <= pred m.
  Proof. lia. Qed.
  Lemma lt_pred_le : forall n m : nat, pred n < m -> n <= m.
  Proof. lia. Qed.
  Lemma lt_lt_pred : forall n m : nat, n < m -> pred n < m.
  Proof. lia. Qed.
  Lemma add_le_lt_mono : forall n m p q : nat, n <= m -> p < q -> n + p < m + q.
  Proof. lia. Qed.
  Lemma add_lt_le_mono : forall n m p q : nat, n < m -> p <= q -> n + p < m + q.
  Proof. lia. Qed.
  Lemma add_pos_l : forall n m : nat, 0 < n -> 0 < n + m.
  Proof. lia. Qed.
  Lemma add_pos_r : forall n m : nat, 0 < m -> 0 < n + m.
  Proof. lia. Qed.
  Lemma add_pos_pos : forall n m : nat, 0 < n -> 0 < m -> 0 < n + m.
  Proof. lia. Qed.
  Lemma lt_add_pos_l : forall n m : nat, 0 < n -> m < n + m.
  Proof. lia. Qed.
  Lemma lt_add_pos_r : forall n m : nat, 0 < n -> m < m + n.
  Proof. lia. Qed.
  Lemma lt_lt_add_l : forall n m p : nat, n < m -> n < p + m.
  Proof. lia. Qed.
  Lemma lt_lt_add_r : forall n m p : nat, n < m -> n < m + p.
  Proof. lia. Qed.
  Lemma add_le_cases : forall n m p q : nat, n + m <= p + q -> n <= p \/ m <= q.
  Proof. lia. Qed.
  Lemma add_lt_cases : forall n m p q : nat, n + m < p + q -> n < p \/ m < q.
  Proof. lia. Qed.
  Lemma le_exists_sub : forall n m : nat, n <= m -> exists p : nat, m = p + n /\ 0 <= p.
  Proof. intros n m H. exists (m - n). lia. Qed.
  Lemma mul_le_mono : forall n m p q : nat, n <= m -> p <= q -> n * p <= m * q.
  Proof.
    intros n m p q H K. exact (le_trans _ _ _ (mul_le_mono_r n m p H) (mul_le_mono_l p q m K)).
  Qed.
  Lemma mul_lt_mono_pos_l : forall p n m : nat, 0 < p -> n < m <-> p * n < p * m.
  Proof.
    intros p n m H. pose proof (mul_le_mono_l (S n) m p). pose proof (mul_le_mono_l m n p). lia.
  Qed.
  Lemma mul_lt_mono_pos_r : forall p n m : nat, 0 < p -> n < m <-> n * p < m * p.
  Proof. intros p n m. rewrite (mul_comm n), (mul_comm m). apply mul_lt_mono_pos_l. Qed.
  Lemma mul_le_mono_pos_l : forall n m p : nat, 0 < p -> n <= m <-> p * n <= p * m.
  Proof. intros n m p H. pose proof (mul_lt_mono_pos_l p m n H). lia. Qed.
  Lemma mul_le_mono_pos_r : forall n m p : nat, 0 < p -> n <= m <-> n * p <= m * p.
  Proof. intros n m p H. pose proof (mul_lt_mono_pos_r p m n H). lia. Qed.
  Lemma mul_lt_mono : forall n m p q : nat, n < m -> p < q -> n * p < m * q.
  Proof. intros n m p q H K. pose proof (mul_le_mono (S n) m (S p) q H K). lia. Qed.
  Lemma mul_pos_pos : forall n m : nat, 0 < n -> 0 < m -> 0 < n * m.
  Proof. exact (fun n m => mul_lt_mono 0 n 0 m). Qed.
  Lemma mul_cancel_l : forall n m p : nat, p <> 0 -> p * n = p * m <-> n = m.
  Proof.
    intros n m p H. pose proof (mul_le_mono_pos_l n m p). pose proof (mul_le_mono_pos_l m n p). lia.
  Qed.
  Lemma mul_cancel_r : forall n m p : nat, p <> 0 -> n * p = m * p <-> n = m.
  Proof. intros n m p. rewrite (mul_comm n), (mul_comm m). apply mul_cancel_l. Qed.

  (* Subtraction *)

  Lemma sub_0_l : forall n : nat, 0 - n = 0.
  Proof. reflexivity. Qed.
  Lemma sub_0_r : forall n : nat, n - 0 = n.
  Proof. intros [| k]; reflexivity. Qed.
  Lemma sub_succ : forall n m : nat, S n - S m = n - m.
  Proof. reflexivity. Qed.
  Lemma sub_1_r : forall n : nat, n - 1 = pred n.
  Proof. intros [| k]; [reflexivity | apply sub_0_r]. Qed.
  Lemma add_sub : forall n m : nat, n + m - m = n.
  Proof.
    intros n m. induction m as [| k IH]; [exact (sub_0_r n) |].
    rewrite add_succ_r. exact IH.
  Qed.
  Lemma sub_diag : forall n : nat, n - n = 0.
  Proof. exact (add_sub 0). Qed.
  Lemma sub_add : forall n m : nat, n <= m -> m - n + n = m.
  Proof. lia. Qed.
  Lemma sub_succ_l : forall n m : nat, n <= m -> S m - n = S (m - n).
  Proof. lia. Qed.
  Lemma le_sub_l : forall n m : nat, n - m <= n.
  Proof. induction n as [| k IH]; intros [| j]; try apply le_n. apply le_S, IH. Qed.
  Lemma sub_0_le : forall n m : nat, n - m = 0 <-> n <= m.
  Proof. lia. Qed.
  Lemma sub_add_distr : forall n m p : nat, n - (m + p) = n - m - p.
  Proof. induction n as [| k IH]; intros [| j] p; try reflexivity. apply IH. Qed.
  Lemma add_sub_assoc : forall n m p : nat, p <= m -> n + (m - p) = n + m - p.
  Proof. lia. Qed.
  Lemma sub_succ_r : forall n m : nat, n - S m = pred (n - m).
  Proof. lia. Qed.
  Lemma sub_lt : forall n m : nat, m <= n -> 0 < m -> n - m < n.
  Proof. lia. Qed.
  Lemma sub_gt : forall n m : nat, m < n -> n - m <> 0.
  Proof. lia. Qed.
  Lemma sub_le_mono_l : forall n m p : nat, n <= m -> p - m <= p - n.
  Proof. lia. Qed.
  Lemma sub_le_mono_r : forall n m p : nat, n <= m -> n - p <= m - p.
  Proof. lia. Qed.
  Lemma add_sub_swap : forall n m p : nat, p <= n -> n + m - p = n - p + m.
  Proof. lia. Qed.
  Lemma add_sub_eq_l : forall n m p : nat, m + p = n -> n - m = p.
  Proof. lia. Qed.
  Lemma add_sub_eq_r : forall n m p : nat, m + p = n -> n - p = m.
  Proof. lia. Qed.
  Lemma le_sub_le_add_l : forall n m p : nat, n - m <= p <-> n <= m + p.
  Proof. lia. Qed.
  Lemma le_sub_le_add_r : forall n m p : nat, n - p <= m <-> n <= m + p.
  Proof. lia. Qed.
  Lemma lt_add_lt_sub_l : forall n m p : nat, n + p < m <-> p < m - n.
  Proof. lia. Qed.
  Lemma lt_add_lt_sub_r : forall n m p : nat, n + p < m <-> n < m - p.
  Proof. lia. Qed.
  Lemma le_add_le_sub_l : forall n m p : nat, n + p <= m -> p <= m - n.
  Proof. lia. Qed.
  Lemma le_add_le_sub_r : forall n m p : nat, n + p <= m -> n <= m - p.
  Proof. lia. Qed.
  Lemma mul_sub_distr_r : forall n m p : nat, (n - m) * p = n * p - m * p.
  Proof. induction n as [| k IH]; intros [| j] p; simpl; try rewrite IH; lia. Qed.
  Lemma mul_sub_distr_l : forall n m p : nat, p * (n - m) = p * n - p * m.
  Proof. intros n m p. rewrite !(mul_comm p). apply mul_sub_distr_r. Qed.

  (* Boolean comparisons *)

  Lemma eqb_refl : forall x : nat, (x =? x) = true.
  Proof. induction x as [| k IH]; [reflexivity | exact IH]. Qed.
  Lemma eqb_sym : forall x y : nat, (x =? y) = (y =? x).
  Proof. induction x as [| k IH]; intros [| j]; try reflexivity. apply IH. Qed.
  Lemma eqb_eq : forall n m : nat, (n =? m) = true <-> n = m.
  Proof.
    split; [revert m | intros ->; apply eqb_refl].
    induction n as [| k IH]; intros [| j] H; try discriminate H; [reflexivity | apply eq_S, IH, H].
  Qed.
  Lemma leb_le : forall n m : nat, (n <=? m) = true <-> n <= m.
  Proof.
    induction n as [| k IH]; intros m; [exact (conj (fun _ => le_0_n m) (fun _ => eq_refl)) |].
    destruct m as [| j]; [| exact (iff_trans (IH j) (succ_le_mono k j))].
    split; intros H; [discriminate H | destruct (nlt_0_r k H)].
  Qed.
  Lemma ltb_lt : forall n m : nat, (n <? m) = true <-> n < m.
  Proof. exact (fun n => leb_le (S n)). Qed.

  Definition eqb_spec (x y : nat) := Bool.iff_reflect (x = y) (x =? y) (iff_sym (eqb_eq x y)).
  Definition leb_spec0 (x y : nat) := Bool.iff_reflect (x <= y) (x <=? y) (iff_sym (leb_le x y)).
  Definition ltb_spec0 (x y : nat) := Bool.iff_reflect (x < y) (x <? y) (iff_sym (ltb_lt x y)).

  #[local] Lemma refuted : forall {P b}, Bool.reflect P b -> b = false <-> ~ P.
  Proof.
    intros P b [yes | no]; split; intros H;
      [discriminate H | destruct (H yes) | exact no | reflexivity].
  Qed.
  Lemma eqb_neq : forall x y : nat, (x =? y) = false <-> x <> y.
  Proof. exact (fun x y => refuted (eqb_spec x y)). Qed.
  Lemma leb_nle : forall x y : nat, (x <=? y) = false <-> ~ x <= y.
  Proof. exact (fun x y => refuted (leb_spec0 x y)). Qed.
  Lemma leb_gt : forall x y : nat, (x <=? y) = false <-> y < x.
  Proof. exact (fun x y => iff_trans (leb_nle x y) (nle_gt x y)). Qed.
  Lemma ltb_ge : forall x y : nat, (x <? y) = false <-> y <= x.
  Proof. exact (fun x y => iff_trans (leb_nle (S x) y) (nlt_ge x y)). Qed.
  Lemma leb_refl : forall x : nat, (x <=? x) = true.
  Proof. exact (fun x => proj2 (leb_le x x) (le_n x)). Qed.
  Lemma ltb_irrefl : forall x : nat, (x <? x) = false.
  Proof. exact (fun x => proj2 (ltb_ge x x) (le_n x)). Qed.
  Lemma leb_spec : forall x y : nat, BoolSpec (x <= y) (y < x) (x <=? y).
  Proof.
    intros x y. destruct (leb_spec0 x y) as [H | H]; constructor; [| apply nle_gt]; exact H.
  Qed.
  Lemma ltb_spec : forall x y : nat, BoolSpec (x < y) (y <= x) (x <? y).
  Proof.
    intros x y. destruct (ltb_spec0 x y) as [H | H]; constructor; [| apply nlt_ge]; exact H.
  Qed.
  Lemma compare_spec : forall x y : nat, CompareSpec (x = y) (x < y) (y < x) (x ?= y).
  Proof.
    induction x as [| k IH]; intros [| j]; try (constructor; reflexivity || apply lt_0_succ).
    simpl. destruct (IH j) as [H | H | H]; constructor; apply eq_S || apply le_n_S; exact H.
  Qed.

  Fixpoint eq_dec (n m : nat) {struct n} : {n = m} + {n <> m} :=
    match n, m with
    | 0, 0 => left eq_refl
    | 0, S j => right (O_S j)
    | S k, 0 => right (neq_succ_0 k)
    | S k, S j =>
        match eq_dec k j with left E => left (eq_S k j E) | right N => right (not_eq_S k j N) end
    end.

  Lemma ltb_nlt : forall x y : nat, (x <? y) = false <-> ~ x < y.
  Proof. exact (fun x => leb_nle (S x)). Qed.
  Lemma ltb_antisym : forall x y : nat, (y <? x) = negb (x <=? y).
  Proof. intros x y. destruct (ltb_spec y x), (leb_spec x y); reflexivity || lia. Qed.
  Lemma leb_antisym : forall x y : nat, (y <=? x) = negb (x <? y).
  Proof. intros x y. destruct (leb_spec y x), (ltb_spec x y); reflexivity || lia. Qed.
  Lemma compare_succ : forall n m : nat, (S n ?= S m) = (n ?= m).
  Proof. reflexivity. Qed.
  Lemma compare_refl : forall x : nat, (x ?= x) = Eq.
  Proof. induction x as [| k IH]; [reflexivity | exact IH]. Qed.
  Lemma compare_eq_iff : forall n m : nat, (n ?= m) = Eq <-> n = m.
  Proof. intros n m. destruct (compare_spec n m); split; reflexivity || discriminate || lia. Qed.
  Lemma compare_lt_iff : forall n m : nat, (n ?= m) = Lt <-> n < m.
  Proof. intros n m. destruct (compare_spec n m); split; reflexivity || discriminate || lia. Qed.
  Lemma compare_gt_iff : forall x y : nat, (x ?= y) = Gt <-> y < x.
  Proof. intros n m. destruct (compare_spec n m); split; reflexivity || discriminate || lia. Qed.
  Lemma compare_le_iff : forall n m : nat, (n ?= m) <> Gt <-> n <= m.
  Proof. intros n m. rewrite compare_gt_iff. lia. Qed.
  Lemma compare_ge_iff : forall x y : nat, (x ?= y) <> Lt <-> y <= x.
  Proof. intros n m. rewrite compare_lt_iff. lia. Qed.
  Lemma compare_eq : forall x y : nat, (x ?= y) = Eq -> x = y.
  Proof. intros n m. apply compare_eq_iff. Qed.
  Lemma compare_antisym : forall n m : nat, (m ?= n) = CompOpp (n ?= m).
  Proof. induction n as [| k IH]; intros [| j]; try reflexivity. apply IH. Qed.

  (* Minimum and maximum *)

  Lemma max_0_l : forall n : nat, max 0 n = n.
  Proof. reflexivity. Qed.
  Lemma min_0_l : forall n : nat, min 0 n = 0.
  Proof. reflexivity. Qed.
  Lemma max_0_r : forall n : nat, max n 0 = n.
  Proof. intros [| k]; reflexivity. Qed.
  Lemma min_0_r : forall n : nat, min n 0 = 0.
  Proof. intros [| k]; reflexivity. Qed.
  Lemma max_comm : forall n m : nat, max n m = max m n.
  Proof. induction n as [| k IH]; intros [| j]; try reflexivity. exact (eq_S _ _ (IH j)). Qed.
  Lemma min_comm : forall n m : nat, min n m = min m n.
  Proof. induction n as [| k IH]; intros [| j]; try reflexivity. exact (eq_S _ _ (IH j)). Qed.
  Lemma max_assoc : forall m n p : nat, max m (max n p) = max (max m n) p.
  Proof.
    induction m as [| k IH]; intros [| j] [| i]; try reflexivity. exact (eq_S _ _ (IH j i)).
  Qed.
  Lemma min_assoc : forall m n p : nat, min m (min n p) = min (min m n) p.
  Proof.
    induction m as [| k IH]; intros [| j] [| i]; try reflexivity. exact (eq_S _ _ (IH j i)).
  Qed.
  Lemma max_r : forall n m : nat, n <= m -> max n m = m.
  Proof. lia. Qed.
  Lemma min_l : forall n m : nat, n <= m -> min n m = n.
  Proof. lia. Qed.
  Lemma max_l : forall n m : nat, m <= n -> max n m = n.
  Proof. intros n m. rewrite max_comm. apply max_r. Qed.
  Lemma min_r : forall n m : nat, m <= n -> min n m = m.
  Proof. intros n m. rewrite min_comm. apply min_l. Qed.
  Lemma max_id : forall n : nat, max n n = n.
  Proof. exact (fun n => max_r n n (le_n n)). Qed.
  Lemma min_id : forall n : nat, min n n = n.
  Proof. exact (fun n => min_l n n (le_n n)). Qed.
  Lemma le_max_l : forall n m : nat, n <= max n m.
  Proof. lia. Qed.
  Lemma le_min_l : forall n m : nat, min n m <= n.
  Proof. lia. Qed.
  Lemma le_max_r : forall n m : nat, m <= max n m.
  Proof. intros n m. rewrite max_comm. apply le_max_l. Qed.
  Lemma le_min_r : forall n m : nat, min n m <= m.
  Proof. intros n m. rewrite min_comm. apply le_min_l. Qed.
  Lemma max_lub : forall n m p : nat, n <= p -> m <= p -> max n m <= p.
  Proof. lia. Qed.
  Lemma min_glb : forall n m p : nat, p <= n -> p <= m -> p <= min n m.
  Proof. lia. Qed.
  Lemma succ_max_distr : forall n m : nat, S (max n m) = max (S n) (S m).
  Proof. reflexivity. Qed.
  Lemma succ_min_distr : forall n m : nat, S (min n m) = min (S n) (S m).
  Proof. reflexivity. Qed.
  Lemma max_spec : forall n m : nat, n < m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.
  Lemma min_spec : forall n m : nat, n < m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.
  Lemma max_lub_l : forall n m p : nat, max n m <= p -> n <= p.
  Proof. lia. Qed.
  Lemma max_lub_r : forall n m p : nat, max n m <= p -> m <= p.
  Proof. lia. Qed.
  Lemma min_glb_l : forall n m p : nat, p <= min n m -> p <= n.
  Proof. lia. Qed.
  Lemma min_glb_r : forall n m p : nat, p <= min n m -> p <= m.
  Proof. lia. Qed.
  Lemma max_lub_iff : forall n m p : nat, max n m <= p <-> n <= p /\ m <= p.
  Proof. lia. Qed.
  Lemma min_glb_iff : forall n m p : nat, p <= min n m <-> p <= n /\ p <= m.
  Proof. lia. Qed.
  Lemma max_le_iff : forall n m p : nat, p <= max n m <-> p <= n \/ p <= m.
  Proof. lia. Qed.
  Lemma min_le_iff : forall n m p : nat, min n m <= p <-> n <= p \/ m <= p.
  Proof. lia. Qed.
  Lemma max_lt_iff : forall n m p : nat, p < max n m <-> p < n \/ p < m.
  Proof. lia. Qed.
  Lemma min_lt_iff : forall n m p : nat, min n m < p <-> n < p \/ m < p.
  Proof. lia. Qed.
  Lemma max_lub_lt : forall n m p : nat, n < p -> m < p -> max n m < p.
  Proof. lia. Qed.
  Lemma min_glb_lt : forall n m p : nat, p < n -> p < m -> p < min n m.
  Proof. lia. Qed.
  Lemma max_lub_lt_iff : forall n m p : nat, max n m < p <-> n < p /\ m < p.
  Proof. lia. Qed.
  Lemma add_max_distr_l : forall n m p : nat, max (p + n) (p + m) = p + max n m.
  Proof. lia. Qed.
  Lemma add_max_distr_r : forall n m p : nat, max (n + p) (m + p) = max n m + p.
  Proof. lia. Qed.
  Lemma add_min_distr_l : forall n m p : nat, min (p + n) (p + m) = p + min n m.
  Proof. lia. Qed.
  Lemma add_min_distr_r : forall n m p : nat, min (n + p) (m + p) = min n m + p.
  Proof. lia. Qed.
  Lemma max_le_compat : forall n m p q : nat, n <= m -> p <= q -> max n p <= max m q.
  Proof. lia. Qed.
  Lemma min_le_compat : forall n m p q : nat, n <= m -> p <= q -> min n p <= min m q.
  Proof. lia. Qed.
  Lemma max_dec : forall n m : nat, {max n m = n} + {max n m = m}.
  Proof. intros n m. destruct (leb_spec0 n m); (left; lia) || (right; lia). Qed.
  Lemma min_dec : forall n m : nat, {min n m = n} + {min n m = m}.
  Proof. intros n m. destruct (leb_spec0 n m); (left; lia) || (right; lia). Qed.
  Lemma max_case_strong : forall (n m : nat) (P : nat -> Type),
    (m <= n -> P n) -> (n <= m -> P m) -> P (max n m).
  Proof.
    intros n m P F G. destruct (leb_spec0 n m); [rewrite max_r; [apply G |] | rewrite max_l; [apply
    F |]]; lia.
  Qed.
  Lemma min_case_strong : forall (n m : nat) (P : nat -> Type),
    (n <= m -> P n) -> (m <= n -> P m) -> P (min n m).
  Proof.
    intros n m P F G. destruct (leb_spec0 n m); [rewrite min_l; [apply F |] | rewrite min_r; [apply
    G |]]; lia.
  Qed.
  Lemma max_case : forall (n m : nat) (P : nat -> Type), P n -> P m -> P (max n m).
  Proof. intros. apply max_case_strong; intros _; assumption. Qed.
  Lemma min_case : forall (n m : nat) (P : nat -> Type), P n -> P m -> P (min n m).
  Proof. intros. apply min_case_strong; intros _; assumption. Qed.

  (* Powers, parity and division *)

  Lemma pow_0_r : forall a : nat, a ^ 0 = 1.
  Proof. reflexivity. Qed.
  Lemma pow_1_r : forall a : nat, a ^ 1 = a.
  Proof. reflexivity. Qed.
  Lemma pow_1_l : forall a : nat, 1 ^ a = 1.
  Proof. induction a as [| k IH]; [reflexivity | exact IH]. Qed.
  Lemma pow_succ_r : forall a b : nat, 0 <= b -> a ^ S b = a * a ^ b.
  Proof. reflexivity. Qed.
  Lemma pow_add_r : forall a b c : nat, a ^ (b + c) = a ^ b * a ^ c.
  Proof.
    intros a b c. induction b as [| k IH]; simpl; [reflexivity | rewrite IH; apply mul_assoc].
  Qed.
  Lemma even_succ_succ : forall n : nat, even (S (S n)) = even n.
  Proof. reflexivity. Qed.
  Lemma odd_succ : forall n : nat, odd (S n) = even n.
  Proof.
    induction n as [| k IH]; [reflexivity |]. unfold odd in *. rewrite even_succ_succ, <- IH.
    destruct (even (S k)); reflexivity.
  Qed.
  Lemma even_succ : forall n : nat, even (S n) = odd n.
  Proof. exact (fun n => eq_sym (odd_succ (S n))). Qed.
  Lemma pow_succ_r' : forall a b : nat, a ^ S b = a * a ^ b.
  Proof. reflexivity. Qed.
  Lemma pow_2_r : forall a : nat, a ^ 2 = a * a.
  Proof. intros a. simpl. lia. Qed.
  Lemma pow_0_l : forall a : nat, a <> 0 -> 0 ^ a = 0.
  Proof. intros [| k] H; [destruct H |]; reflexivity. Qed.
  Lemma pow_mul_l : forall a b c : nat, (a * b) ^ c = a ^ c * b ^ c.
  Proof. intros a b c. induction c as [| k IH]; simpl; [| rewrite IH]; lia. Qed.
  Lemma pow_mul_r : forall a b c : nat, a ^ (b * c) = (a ^ b) ^ c.
  Proof.
    intros a b c. induction c as [| k IH]; [rewrite mul_0_r | rewrite mul_succ_r, pow_add_r, IH];
    simpl; lia.
  Qed.
  Lemma pow_nonzero : forall a b : nat, a <> 0 -> a ^ b <> 0.
  Proof.
    intros a b H. induction b as [| k IH]; [discriminate | apply neq_mul_0; split; assumption].
  Qed.
  Lemma pow_le_mono_l : forall a b c : nat, a <= b -> a ^ c <= b ^ c.
  Proof.
    intros a b c H. induction c as [| k IH]; [apply le_n | exact (mul_le_mono _ _ _ _ H IH)].
  Qed.
  Lemma pow_le_mono_r : forall a b c : nat, a <> 0 -> b <= c -> a ^ b <= a ^ c.
  Proof. intros [| a] b c H K; [lia |]. induction K; simpl; lia. Qed.

  Definition b2n (b : bool) : nat := if b then 1 else 0.
  Definition Even (n : nat) : Prop := exists m, n = 2 * m.
  Definition Odd (n : nat) : Prop := exists m, n = 2 * m + 1.

  Lemma even_0 : even 0 = true.
  Proof. reflexivity. Qed.
  Lemma odd_0 : odd 0 = false.
  Proof. reflexivity. Qed.
  Lemma even_1 : even 1 = false.
  Proof. reflexivity. Qed.
  Lemma odd_1 : odd 1 = true.
  Proof. reflexivity. Qed.
  Lemma even_2 : even 2 = true.
  Proof. reflexivity. Qed.
  Lemma odd_2 : odd 2 = false.
  Proof. reflexivity. Qed.
  Lemma odd_succ_succ : forall n : nat, odd (S (S n)) = odd n.
  Proof. reflexivity. Qed.
  Lemma negb_even : forall n : nat, negb (even n) = odd n.
  Proof. reflexivity. Qed.
  Lemma negb_odd : forall n : nat, negb (odd n) = even n.
  Proof. intros n. apply Bool.negb_involutive. Qed.
  Lemma even_add : forall n m : nat, even (n + m) = Bool.eqb (even n) (even m).
  Proof.
    intros n m. induction n as [| k IH]; [simpl; destruct (even m); reflexivity |]. rewrite
    add_succ_l, !even_succ. unfold odd. rewrite IH. destruct (even k), (even m); reflexivity.
  Qed.
  Lemma odd_add : forall n m : nat, odd (n + m) = xorb (odd n) (odd m).
  Proof. intros n m. unfold odd. rewrite even_add. destruct (even n), (even m); reflexivity. Qed.
  Lemma even_mul : forall n m : nat, even (n * m) = even n || even m.
  Proof.
    intros n m. induction n as [| k IH]; [reflexivity |]. rewrite mul_succ_l, even_add, IH,
    even_succ. unfold odd. destruct (even k), (even m); reflexivity.
  Qed.
  Lemma odd_mul : forall n m : nat, odd (n * m) = odd n && odd m.
  Proof. intros n m. unfold odd. rewrite even_mul. apply Bool.negb_orb. Qed.
  Lemma Even_or_Odd : forall x : nat, Even x \/ Odd x.
  Proof.
    induction x as [| k [[m E] | [m E]]]; [left; exists 0 | right; exists m | left; exists (S m)];
    lia.
  Qed.
  Lemma Even_Odd_False : forall x : nat, Even x -> Odd x -> False.
  Proof. intros x [a E] [b F]. lia. Qed.
  Lemma even_spec : forall n : nat, even n = true <-> Even n.
  Proof.
    split; [| intros [m ->]; rewrite even_mul; reflexivity]. destruct (Even_or_Odd n) as [H | [m
    ->]]; [intros _; exact H |]. rewrite even_add, even_mul. discriminate.
  Qed.
  Lemma odd_spec : forall n : nat, odd n = true <-> Odd n.
  Proof.
    split; [| intros [m ->]; rewrite odd_add, odd_mul; reflexivity]. destruct (Even_or_Odd n) as [[m
    ->] | H]; [rewrite odd_mul; discriminate | intros _; exact H].
  Qed.
  Lemma double_twice : forall n : nat, double n = 2 * n.
  Proof. reflexivity. Qed.
  Lemma div2_double : forall n : nat, div2 (2 * n) = n.
  Proof.
    induction n as [| k IH]; [reflexivity |]. replace (2 * S k) with (S (S (2 * k))) by lia. exact
    (eq_S _ _ IH).
  Qed.
  Lemma div2_succ_double : forall n : nat, div2 (S (2 * n)) = n.
  Proof.
    induction n as [| k IH]; [reflexivity |]. replace (2 * S k) with (S (S (2 * k))) by lia. exact
    (eq_S _ _ IH).
  Qed.

  #[local] Lemma divmod_counts : forall x y q u : nat, u <= y ->
    x + S y * q + snd (divmod x y q u) = S y * fst (divmod x y q u) + u /\
      snd (divmod x y q u) <= y.
  Proof.
    induction x as [| k IH]; intros y q u H; [exact (conj eq_refl H) |].
    destruct u as [| v]; simpl.
    - pose proof (IH y (S q) y (le_n y)) as K. rewrite mul_succ_r in K. simpl in K. lia.
    - pose proof (IH y q v (lt_le_incl v y H)) as K. simpl in K. lia.
  Qed.
  Lemma div_mod_eq : forall x y : nat, x = y * (x / y) + x mod y.
  Proof.
    intros x [| y]; [reflexivity |].
    pose proof (divmod_counts x y 0 y (le_n y)) as K. unfold div, modulo. lia.
  Qed.
  Lemma div_mod : forall x y : nat, y <> 0 -> x = y * (x / y) + x mod y.
  Proof. exact (fun x y _ => div_mod_eq x y). Qed.
  Lemma mod_upper_bound : forall a b : nat, b <> 0 -> a mod b < b.
  Proof. intros a [| b] H; [destruct (H eq_refl) | apply le_n_S, le_sub_l]. Qed.
  Lemma div_mod_unique : forall b q1 q2 r1 r2 : nat,
    r1 < b -> r2 < b -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
  Proof.
    intros b q1 q2 r1 r2 H K E. pose proof (mul_le_mono_l (S q1) q2 b). pose proof (mul_le_mono_l (S
    q2) q1 b). assert (q1 = q2) as -> by lia. lia.
  Qed.
  Lemma div_unique : forall a b q r : nat, r < b -> a = b * q + r -> q = a / b.
  Proof.
    intros a b q r H E. apply (div_mod_unique b q (a / b) r (a mod b) H); [apply mod_upper_bound;
    lia | rewrite <- E; apply div_mod_eq].
  Qed.
  Lemma mod_unique : forall a b q r : nat, r < b -> a = b * q + r -> r = a mod b.
  Proof.
    intros a b q r H E. apply (div_mod_unique b q (a / b) r (a mod b) H); [apply mod_upper_bound;
    lia | rewrite <- E; apply div_mod_eq].
  Qed.
  Lemma mod_bound_pos : forall x y : nat, 0 <= x -> 0 < y -> 0 <= x mod y < y.
  Proof. intros x y _ H. pose proof (mod_upper_bound x y). lia. Qed.
  Lemma mod_eq : forall a b : nat, b <> 0 -> a mod b = a - b * (a / b).
  Proof. intros a b H. pose proof (div_mod_eq a b). lia. Qed.
  Lemma mod_le : forall a b : nat, b <> 0 -> a mod b <= a.
  Proof. intros a b H. pose proof (div_mod_eq a b). lia. Qed.
  Lemma mul_div_le : forall a b : nat, b <> 0 -> b * (a / b) <= a.
  Proof. intros a b H. pose proof (div_mod_eq a b). lia. Qed.
  Lemma div_small : forall a b : nat, a < b -> a / b = 0.
  Proof. intros a b H. symmetry. apply div_unique with a; lia. Qed.
  Lemma mod_small : forall a b : nat, a < b -> a mod b = a.
  Proof. intros a b H. symmetry. apply mod_unique with 0; lia. Qed.
  Lemma div_0_l : forall a : nat, a <> 0 -> 0 / a = 0.
  Proof. intros a H. apply div_small. lia. Qed.
  Lemma mod_0_l : forall a : nat, a <> 0 -> 0 mod a = 0.
  Proof. intros a H. apply mod_small. lia. Qed.
  Lemma div_1_r : forall a : nat, a / 1 = a.
  Proof. intros. symmetry. apply div_unique with 0; lia. Qed.
  Lemma div_same : forall a : nat, a <> 0 -> a / a = 1.
  Proof. intros. symmetry. apply div_unique with 0; lia. Qed.
  Lemma div_mul : forall a b : nat, b <> 0 -> a * b / b = a.
  Proof. intros. symmetry. apply div_unique with 0; lia. Qed.
  Lemma mod_1_r : forall a : nat, a mod 1 = 0.
  Proof. intros a. symmetry. apply mod_unique with a; lia. Qed.
  Lemma mod_same : forall a : nat, a <> 0 -> a mod a = 0.
  Proof. intros a H. symmetry. apply mod_unique with 1; lia. Qed.
  Lemma mod_mul : forall a b : nat, b <> 0 -> (a * b) mod b = 0.
  Proof. intros a b H. symmetry. apply mod_unique with a; lia. Qed.
  Lemma mod_mod : forall a n : nat, n <> 0 -> (a mod n) mod n = a mod n.
  Proof. intros a n H. apply mod_small, mod_upper_bound, H. Qed.
  Lemma div_add : forall a b c : nat, c <> 0 -> (a + b * c) / c = a / c + b.
  Proof.
    intros a b c H. pose proof (div_mod_eq a c). symmetry. apply div_unique with (a mod c); [apply
    mod_upper_bound, H | lia].
  Qed.
  Lemma mod_add : forall a b c : nat, c <> 0 -> (a + b * c) mod c = a mod c.
  Proof.
    intros a b c H. pose proof (div_mod_eq a c). symmetry. apply mod_unique with (a / c + b); [apply
    mod_upper_bound, H | lia].
  Qed.
  Lemma div_add_l : forall a b c : nat, b <> 0 -> (a * b + c) / b = a + c / b.
  Proof. intros a b c H. rewrite (add_comm _ c), div_add by exact H. lia. Qed.
  Lemma add_mod_idemp_l : forall a b n : nat, n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
  Proof.
    intros a b n H. pose proof (div_mod_eq a n). rewrite <- (mod_add _ (a / n) n H). f_equal. lia.
  Qed.
  Lemma add_mod_idemp_r : forall a b n : nat, n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
  Proof. intros a b n H. rewrite !(add_comm a). apply add_mod_idemp_l, H. Qed.
  Lemma add_mod : forall a b n : nat, n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
  Proof. intros a b n H. rewrite add_mod_idemp_l, add_mod_idemp_r by exact H. reflexivity. Qed.
  Lemma mul_mod_idemp_l : forall a b n : nat, n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
  Proof.
    intros a b n H. rewrite <- (mod_add _ (a / n * b) n H). f_equal. rewrite (div_mod_eq a n) at 3.
    lia.
  Qed.
  Lemma mul_mod_idemp_r : forall a b n : nat, n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
  Proof. intros a b n H. rewrite !(mul_comm a). apply mul_mod_idemp_l, H. Qed.
  Lemma mul_mod : forall a b n : nat, n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
  Proof. intros a b n H. rewrite mul_mod_idemp_l, mul_mod_idemp_r by exact H. reflexivity. Qed.
  Lemma div_lt_upper_bound : forall a b q : nat, b <> 0 -> a < b * q -> a / b < q.
  Proof. intros a b q H K. pose proof (mul_div_le a b H). apply (mul_lt_mono_pos_l b); lia. Qed.
  Lemma div_le_upper_bound : forall a b q : nat, b <> 0 -> a <= b * q -> a / b <= q.
  Proof. intros a b q H K. pose proof (mul_div_le a b H). apply (mul_le_mono_pos_l _ _ b); lia. Qed.
  Lemma div_lt : forall a b : nat, 0 < a -> 1 < b -> a / b < a.
  Proof. intros a b H K. pose proof (mul_le_mono_r 2 b a K). apply div_lt_upper_bound; lia. Qed.
  Lemma div2_div : forall a : nat, div2 a = a / 2.
  Proof.
    intros a. destruct (Even_or_Odd a) as [[m ->] | [m ->]]; [rewrite div2_double; apply div_unique
    with 0 | rewrite add_1_r, div2_succ_double; apply div_unique with 1]; lia.
  Qed.
  Lemma lt_div2 : forall n : nat, 0 < n -> div2 n < n.
  Proof. intros n H. rewrite div2_div. apply div_lt; lia. Qed.

  Definition divide (x y : nat) : Prop := exists z, y = z * x.

  Lemma divide_refl : forall n : nat, divide n n.
  Proof. intros n. (exists 1; lia) || (exists 0; lia) || (exists n; lia). Qed.
  Lemma divide_0_r : forall n : nat, divide n 0.
  Proof. intros n. (exists 1; lia) || (exists 0; lia) || (exists n; lia). Qed.
  Lemma divide_1_l : forall n : nat, divide 1 n.
  Proof. intros n. (exists 1; lia) || (exists 0; lia) || (exists n; lia). Qed.
  Lemma divide_trans : forall n m p : nat, divide n m -> divide m p -> divide n p.
  Proof. intros n m p [a ->] [b ->]. exists (b * a). lia. Qed.
  Lemma divide_add_r : forall n m p : nat, divide n m -> divide n p -> divide n (m + p).
  Proof. intros n m p [a ->] [b ->]. exists (a + b). lia. Qed.
  Lemma mod_divide : forall a b : nat, b <> 0 -> a mod b = 0 <-> divide b a.
  Proof.
    intros a b H. split; [intros E; exists (a / b); pose proof (div_mod_eq a b); lia | intros [z
    ->]; apply mod_mul, H].
  Qed.

  (* Roots and logarithms. Both count k down: p is the answer so far, and it holds r more steps. *)

  Lemma sqrt_spec : forall a : nat, 0 <= a -> sqrt a * sqrt a <= a < S (sqrt a) * S (sqrt a).
  Proof.
    intros a _. pose (fits s := s * s <= a < S s * S s).
    enough (H : forall k p q r, q = p + p -> r <= q -> a + r = k + p * p + q ->
                fits (sqrt_iter k p q r)) by (apply (H a 0 0 0); lia).
    induction k as [| j IH]; intros p q r E L N; [change (p * p <= a < S p * S p); lia |].
    destruct r; cbn [sqrt_iter]; apply IH; lia.
  Qed.

  Lemma log2_spec : forall n : nat, 0 < n -> 2 ^ log2 n <= n < 2 ^ S (log2 n).
  Proof.
    intros n P. pose (fits s := 2 ^ s <= n < 2 ^ S s).
    enough (H : forall k p q r, q + r + 1 = 2 * 2 ^ p -> r < 2 ^ p -> n = k + q ->
                fits (log2_iter k p q r)) by (apply (H (pred n) 0 1 0); rewrite ?pow_0_r; lia).
    induction k as [| j IH]; intros p q r E L N; [change (2 ^ p <= n < 2 * 2 ^ p); lia |].
    destruct r; cbn [log2_iter]; apply IH; rewrite ?pow_succ_r'; lia.
  Qed.
End Nat.

Infix "^" := Nat.pow : nat_scope.
Infix "/" := Nat.div : nat_scope.
Infix "mod" := Nat.modulo (at level 40, no associativity) : nat_scope.
Infix "=?" := Nat.eqb (at level 70) : nat_scope.
Infix "<=?" := Nat.leb (at level 70) : nat_scope.
Infix "<?" := Nat.ltb (at level 70) : nat_scope.
Infix "?=" := Nat.compare (at level 70) : nat_scope.
