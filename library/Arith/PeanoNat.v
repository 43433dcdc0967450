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
  Definition max_dec : forall n m : nat, {max n m = n} + {max n m = m}.
  Proof. intros n m. destruct (leb_spec0 n m); (left; lia) || (right; lia). Defined.
  Definition min_dec : forall n m : nat, {min n m = n} + {min n m = m}.
  Proof. intros n m. destruct (leb_spec0 n m); (left; lia) || (right; lia). Defined.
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

  (* More of the order, under the names that it shares with the integers *)

  Lemma add_neg_cases : forall n m : nat, n + m < 0 -> n < 0 \/ m < 0.
  Proof. lia. Qed.
  Lemma add_nonneg_cases : forall n m : nat, 0 <= n + m -> 0 <= n \/ 0 <= m.
  Proof. lia. Qed.
  Lemma add_nonneg_nonneg : forall n m : nat, 0 <= n -> 0 <= m -> 0 <= n + m.
  Proof. lia. Qed.
  Lemma add_nonneg_pos : forall n m : nat, 0 <= n -> 0 < m -> 0 < n + m.
  Proof. lia. Qed.
  Lemma add_nonpos_cases : forall n m : nat, n + m <= 0 -> n <= 0 \/ m <= 0.
  Proof. lia. Qed.
  Lemma add_pos_cases : forall n m : nat, 0 < n + m -> 0 < n \/ 0 < m.
  Proof. lia. Qed.
  Lemma add_pos_nonneg : forall n m : nat, 0 < n -> 0 <= m -> 0 < n + m.
  Proof. lia. Qed.
  Lemma add_sub_eq_nz : forall n m p : nat, p <> 0 -> n - m = p -> m + p = n.
  Proof. lia. Qed.
  Lemma double_above : forall n m : nat, n < m -> 2 * n + 1 < 2 * m.
  Proof. lia. Qed.
  Lemma double_below : forall n m : nat, n <= m -> 2 * n < 2 * m + 1.
  Proof. lia. Qed.
  Lemma eq_0_gt_0_cases : forall n : nat, n = 0 \/ 0 < n.
  Proof. lia. Qed.
  Lemma eq_dne : forall n m : nat, ~ n <> m <-> n = m.
  Proof. lia. Qed.
  Lemma eq_pred_0 : forall n : nat, pred n = 0 <-> n = 0 \/ n = 1.
  Proof. lia. Qed.
  Lemma eq_stepl : forall x y z : nat, x = y -> x = z -> z = y.
  Proof. lia. Qed.
  Lemma eq_sym_iff : forall x y : nat, x = y <-> y = x.
  Proof. lia. Qed.
  Lemma le_0_2 : 0 <= 2.
  Proof. lia. Qed.
  Lemma le_1_r : forall n : nat, n <= 1 <-> n = 0 \/ n = 1.
  Proof. lia. Qed.
  Lemma le_dne : forall n m : nat, ~ ~ n <= m <-> n <= m.
  Proof. lia. Qed.
  Lemma le_le_add_le : forall n m p q : nat, n <= m -> p + m <= q + n -> p <= q.
  Proof. lia. Qed.
  Lemma le_lt_add_lt : forall n m p q : nat, n <= m -> p + m < q + n -> p < q.
  Proof. lia. Qed.
  Definition le_lteq : forall n m : nat, n <= m <-> n < m \/ n = m.
  Proof. lia. Defined.
  Lemma le_pred_le : forall n m : nat, n <= pred m -> n <= m.
  Proof. lia. Qed.
  Lemma le_stepl : forall x y z : nat, x <= y -> x = z -> z <= y.
  Proof. lia. Qed.
  Lemma le_stepr : forall x y z : nat, x <= y -> y = z -> x <= z.
  Proof. lia. Qed.
  Lemma le_succ_le_pred : forall n m : nat, S n <= m -> n <= pred m.
  Proof. lia. Qed.
  Lemma lt_1_l : forall n m : nat, 0 < n -> n < m -> 1 < m.
  Proof. lia. Qed.
  Lemma lt_1_l' : forall n m p : nat, n < m -> m < p -> 1 < p.
  Proof. lia. Qed.
  Lemma lt_dne : forall n m : nat, ~ ~ n < m <-> n < m.
  Proof. lia. Qed.
  Lemma lt_le_add_lt : forall n m p q : nat, n < m -> p + m <= q + n -> p < q.
  Proof. lia. Qed.
  Lemma lt_lt_0 : forall n m : nat, n < m -> 0 < m.
  Proof. lia. Qed.
  Lemma lt_pred_lt : forall n m : nat, n < pred m -> n < m.
  Proof. lia. Qed.
  Lemma lt_pred_lt_succ : forall n m : nat, pred n < m -> n < S m.
  Proof. lia. Qed.
  Lemma lt_stepl : forall x y z : nat, x < y -> x = z -> z < y.
  Proof. lia. Qed.
  Lemma lt_stepr : forall x y z : nat, x < y -> y = z -> x < z.
  Proof. lia. Qed.
  Lemma lt_sub_lt_add_l : forall n m p : nat, n - m < p -> n < m + p.
  Proof. lia. Qed.
  Lemma lt_sub_lt_add_r : forall n m p : nat, n - p < m -> n < m + p.
  Proof. lia. Qed.
  Lemma lt_succ_pred : forall z n : nat, z < n -> S (pred n) = n.
  Proof. lia. Qed.
  Lemma mul_2_mono_l : forall n m : nat, n < m -> 1 + 2 * n < 2 * m.
  Proof. lia. Qed.
  Lemma nlt_succ_r : forall n m : nat, ~ m < S n <-> n < m.
  Proof. lia. Qed.
  Lemma pred_lt_mono : forall n m : nat, n <> 0 -> n < m <-> pred n < pred m.
  Proof. lia. Qed.
  Lemma sub_add_le : forall n m : nat, n <= n - m + m.
  Proof. lia. Qed.
  Lemma succ_inj_wd_neg : forall n m : nat, S n <> S m <-> n <> m.
  Proof. lia. Qed.
  Lemma zero_one : forall n : nat, n = 0 \/ n = 1 \/ 1 < n.
  Proof. lia. Qed.
  Lemma eq_decidable : forall n m : nat, Decidable.decidable (n = m).
  Proof. unfold Decidable.decidable. lia. Qed.
  Lemma le_decidable : forall n m : nat, Decidable.decidable (n <= m).
  Proof. unfold Decidable.decidable. lia. Qed.
  Lemma lt_decidable : forall n m : nat, Decidable.decidable (n < m).
  Proof. unfold Decidable.decidable. lia. Qed.
  Lemma neq_0 : ~ (forall n : nat, n = 0).
  Proof. intros H. discriminate (H 1). Qed.
  Lemma add_dichotomy : forall n m : nat,
    (exists p : nat, p + n = m) \/ (exists p : nat, p + m = n).
  Proof.
    intros n m. destruct (le_ge_cases n m); [left; exists (m - n) | right; exists (n - m)]; lia.
  Qed.
  Lemma lt_exists_pred : forall z n : nat, z < n -> exists k : nat, n = S k /\ z <= k.
  Proof. intros z n H. exists (pred n). lia. Qed.
  Lemma lt_exists_pred_strong : forall z n m : nat, z < m -> m <= n -> exists k : nat,
    m = S k /\ z <= k.
  Proof. intros z n m H K. exists (pred m). lia. Qed.
  Lemma compare_nge_iff : forall x y : nat, (x ?= y) = Lt <-> ~ y <= x.
  Proof. intros x y. rewrite compare_lt_iff. lia. Qed.
  Lemma compare_nle_iff : forall x y : nat, (x ?= y) = Gt <-> ~ x <= y.
  Proof. intros x y. rewrite compare_gt_iff. lia. Qed.
  Lemma compare_ngt_iff : forall x y : nat, (x ?= y) <> Gt <-> ~ y < x.
  Proof. intros x y. rewrite compare_le_iff. lia. Qed.
  Lemma compare_nlt_iff : forall x y : nat, (x ?= y) <> Lt <-> ~ x < y.
  Proof. intros x y. rewrite compare_ge_iff. lia. Qed.
  Lemma eqb_compare : forall x y : nat, (x =? y) = match x ?= y with | Eq => true | _ => false end.
  Proof. induction x as [| k IH]; intros [| j]; simpl; auto. Qed.
  Lemma leb_compare : forall x y : nat, (x <=? y) = match x ?= y with | Gt => false | _ => true end.
  Proof. induction x as [| k IH]; intros [| j]; simpl; auto. Qed.
  Lemma ltb_compare : forall x y : nat, (x <? y) = match x ?= y with | Lt => true | _ => false end.
  Proof. induction x as [| k IH]; intros [| j]; try reflexivity. exact (IH j). Qed.
  Definition lt_wf_0 : well_founded lt.
  Proof.
    intros n. generalize (lt_succ_diag_r n). generalize (S n). intros bound. revert n.
    induction bound as [| k IH]; intros n H; [destruct (nlt_0_r n H) |]. constructor. intros m K.
    exact (IH m (le_trans _ _ _ K (le_S_n _ _ H))).
  Defined.
  Lemma lt_wf : forall z : nat, well_founded (fun n m : nat => z <= n < m).
  Proof.
    intros z n. induction (lt_wf_0 n) as [n _ IH]. constructor. intros m [_ H]. exact (IH m H).
  Qed.

  Lemma max_l_iff : forall n m : nat, max n m = n <-> m <= n.
  Proof. lia. Qed.
  Lemma max_r_iff : forall n m : nat, max n m = m <-> n <= m.
  Proof. lia. Qed.
  Lemma min_l_iff : forall n m : nat, min n m = n <-> n <= m.
  Proof. lia. Qed.
  Lemma min_r_iff : forall n m : nat, min n m = m <-> m <= n.
  Proof. lia. Qed.
  Lemma max_le : forall n m p : nat, p <= max n m -> p <= n \/ p <= m.
  Proof. lia. Qed.
  Lemma min_le : forall n m p : nat, min n m <= p -> n <= p \/ m <= p.
  Proof. lia. Qed.
  Lemma max_le_compat_l : forall n m p : nat, n <= m -> max p n <= max p m.
  Proof. lia. Qed.
  Lemma max_le_compat_r : forall n m p : nat, n <= m -> max n p <= max m p.
  Proof. lia. Qed.
  Lemma min_le_compat_l : forall n m p : nat, n <= m -> min p n <= min p m.
  Proof. lia. Qed.
  Lemma min_le_compat_r : forall n m p : nat, n <= m -> min n p <= min m p.
  Proof. lia. Qed.
  Lemma max_min_absorption : forall n m : nat, min n (max n m) = n.
  Proof. lia. Qed.
  Lemma min_max_absorption : forall n m : nat, max n (min n m) = n.
  Proof. lia. Qed.
  Lemma max_min_distr : forall n m p : nat, max n (min m p) = min (max n m) (max n p).
  Proof. lia. Qed.
  Lemma min_max_distr : forall n m p : nat, min n (max m p) = max (min n m) (min n p).
  Proof. lia. Qed.
  Lemma max_spec_le : forall n m : nat, n <= m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.
  Lemma min_spec_le : forall n m : nat, n <= m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.
  Lemma max_unicity : forall n m p : nat, n < m /\ p = m \/ m <= n /\ p = n -> p = max n m.
  Proof. lia. Qed.
  Lemma min_unicity : forall n m p : nat, n < m /\ p = n \/ m <= n /\ p = m -> p = min n m.
  Proof. lia. Qed.
  Lemma min_glb_lt_iff : forall n m p : nat, p < min n m <-> p < n /\ p < m.
  Proof. lia. Qed.
  Lemma sub_max_distr_l : forall n m p : nat, max (p - n) (p - m) = p - min n m.
  Proof. lia. Qed.
  Lemma sub_max_distr_r : forall n m p : nat, max (n - p) (m - p) = max n m - p.
  Proof. lia. Qed.
  Lemma sub_min_distr_l : forall n m p : nat, min (p - n) (p - m) = p - max n m.
  Proof. lia. Qed.
  Lemma sub_min_distr_r : forall n m p : nat, min (n - p) (m - p) = min n m - p.
  Proof. lia. Qed.

  (* More of multiplication *)

  Definition mul_eq_0_l : forall n m : nat, n * m = 0 -> m <> 0 -> n = 0.
  Proof. exact eq_mul_0_l. Defined.
  Definition mul_eq_0_r : forall n m : nat, n * m = 0 -> n <> 0 -> m = 0.
  Proof. exact eq_mul_0_r. Defined.
  Definition mul_eq_1 : forall n m : nat, n * m = 1 <-> n = 1 /\ m = 1.
  Proof. exact eq_mul_1. Defined.
  Lemma eq_square_0 : forall n : nat, n * n = 0 <-> n = 0.
  Proof. intros n. rewrite eq_mul_0. tauto. Qed.
  Lemma mul_id_l : forall n m : nat, m <> 0 -> n * m = m <-> n = 1.
  Proof. intros n m H. rewrite <- (mul_cancel_r n 1 m H). lia. Qed.
  Lemma mul_id_r : forall n m : nat, n <> 0 -> n * m = n <-> m = 1.
  Proof. intros n m H. rewrite <- (mul_cancel_l m 1 n H). lia. Qed.
  Lemma mul_shuffle2 : forall n m p q : nat, n * m * (p * q) = n * q * (m * p).
  Proof. lia. Qed.
  Lemma mul_nonneg_nonneg : forall n m : nat, 0 <= n -> 0 <= m -> 0 <= n * m.
  Proof. lia. Qed.
  Lemma square_nonneg : forall a : nat, 0 <= a * a.
  Proof. lia. Qed.
  Lemma add_square_le : forall a b : nat, 0 <= a -> 0 <= b -> a * a + b * b <= (a + b) * (a + b).
  Proof. lia. Qed.
  Lemma square_spec : forall n : nat, square n = n * n.
  Proof. reflexivity. Qed.
  Lemma mul_pred_r : forall n m : nat, n * pred m = n * m - n.
  Proof. intros n [| m]; simpl; lia. Qed.
  Lemma mul_le_mono_nonneg : forall n m p q : nat, 0 <= n -> n <= m -> 0 <= p -> p <= q ->
    n * p <= m * q.
  Proof. auto using mul_le_mono. Qed.
  Lemma mul_le_mono_nonneg_l : forall n m p : nat, 0 <= p -> n <= m -> p * n <= p * m.
  Proof. auto using mul_le_mono_l. Qed.
  Lemma mul_le_mono_nonneg_r : forall n m p : nat, 0 <= p -> n <= m -> n * p <= m * p.
  Proof. auto using mul_le_mono_r. Qed.
  Lemma mul_lt_mono_nonneg : forall n m p q : nat, 0 <= n -> n < m -> 0 <= p -> p < q ->
    n * p < m * q.
  Proof. auto using mul_lt_mono. Qed.
  Lemma lt_0_mul' : forall n m : nat, 0 < n * m <-> 0 < n /\ 0 < m.
  Proof. intros [| n] [| m]; lia. Qed.
  Lemma mul_pos_cancel_l : forall n m : nat, 0 < n -> 0 < n * m <-> 0 < m.
  Proof. intros [| n] [| m]; lia. Qed.
  Lemma mul_pos_cancel_r : forall n m : nat, 0 < m -> 0 < n * m <-> 0 < n.
  Proof. intros [| n] [| m]; lia. Qed.
  Lemma lt_1_mul_pos : forall n m : nat, 1 < n -> 0 < m -> 1 < n * m.
  Proof. intros [| n] [| m]; lia. Qed.
  Lemma add_le_mul : forall a b : nat, 1 < a -> 1 < b -> a + b <= a * b.
  Proof. intros [| [| a]] [| [| b]]; lia. Qed.
  Lemma square_le_mono : forall n m : nat, n <= m <-> n * n <= m * m.
  Proof. intros n m. pose proof (mul_le_mono n m n m). pose proof (mul_lt_mono m n m n). lia. Qed.
  Lemma square_lt_mono : forall n m : nat, n < m <-> n * n < m * m.
  Proof. intros n m. pose proof (square_le_mono m n). lia. Qed.
  Lemma mul_max_distr_l : forall n m p : nat, max (p * n) (p * m) = p * max n m.
  Proof.
    intros n m p. pose proof (mul_le_mono_l n m p). pose proof (mul_le_mono_l m n p).
    destruct (le_ge_cases n m); rewrite ?(max_r n m), ?(min_l n m), ?(max_l n m),
    ?(min_r n m) by assumption; lia.
  Qed.
  Lemma mul_max_distr_r : forall n m p : nat, max (n * p) (m * p) = max n m * p.
  Proof.
    intros n m p. pose proof (mul_le_mono_l n m p). pose proof (mul_le_mono_l m n p).
    destruct (le_ge_cases n m); rewrite ?(max_r n m), ?(min_l n m), ?(max_l n m),
    ?(min_r n m) by assumption; lia.
  Qed.
  Lemma mul_min_distr_l : forall n m p : nat, min (p * n) (p * m) = p * min n m.
  Proof.
    intros n m p. pose proof (mul_le_mono_l n m p). pose proof (mul_le_mono_l m n p).
    destruct (le_ge_cases n m); rewrite ?(max_r n m), ?(min_l n m), ?(max_l n m),
    ?(min_r n m) by assumption; lia.
  Qed.
  Lemma mul_min_distr_r : forall n m p : nat, min (n * p) (m * p) = min n m * p.
  Proof.
    intros n m p. pose proof (mul_le_mono_l n m p). pose proof (mul_le_mono_l m n p).
    destruct (le_ge_cases n m); rewrite ?(max_r n m), ?(min_l n m), ?(max_l n m),
    ?(min_r n m) by assumption; lia.
  Qed.
  Lemma tail_add_spec : forall n m : nat, tail_add n m = n + m.
  Proof. induction n as [| k IH]; intros m; simpl; [| rewrite IH]; reflexivity. Qed.
  Lemma tail_addmul_spec : forall r n m : nat, tail_addmul r n m = r + n * m.
  Proof.
    intros r n m. revert r. induction n as [| k IH]; intros r; simpl; [| rewrite IH, tail_add_spec];
    lia.
  Qed.
  Lemma tail_mul_spec : forall n m : nat, tail_mul n m = n * m.
  Proof. intros n m. apply tail_addmul_spec. Qed.

  (* More of division *)

  Lemma div_1_l : forall a : nat, 1 < a -> 1 / a = 0.
  Proof. intros a. apply div_small. Qed.
  Lemma mod_1_l : forall a : nat, 1 < a -> 1 mod a = 1.
  Proof. intros a. apply mod_small. Qed.
  Lemma div_exact : forall a b : nat, b <> 0 -> a = b * (a / b) <-> a mod b = 0.
  Proof. intros a b _. pose proof (div_mod_eq a b). lia. Qed.
  Lemma div_unique_exact : forall a b q : nat, b <> 0 -> a = b * q -> q = a / b.
  Proof. intros a b q H E. apply (div_unique a b q 0); lia. Qed.
  Lemma mul_succ_div_gt : forall a b : nat, b <> 0 -> a < b * S (a / b).
  Proof. intros a b H. pose proof (div_mod_eq a b). pose proof (mod_upper_bound a b H). lia. Qed.
  Lemma div_le_lower_bound : forall a b q : nat, b <> 0 -> b * q <= a -> q <= a / b.
  Proof.
    intros a b q H K. pose proof (mul_succ_div_gt a b H).
    pose proof (mul_le_mono_l (S (a / b)) q b). lia.
  Qed.
  Lemma div_le_mono : forall a b c : nat, c <> 0 -> a <= b -> a / c <= b / c.
  Proof.
    intros a b c H K. apply (div_le_lower_bound _ _ _ H).
    exact (le_trans _ _ _ (mul_div_le a c H) K).
  Qed.
  Lemma div_le_compat_l : forall p q r : nat, 0 < q <= r -> p / r <= p / q.
  Proof.
    intros p q r H. apply div_le_lower_bound; [lia |]. pose proof (mul_div_le p r).
    pose proof (mul_le_mono_r q r (p / r)). lia.
  Qed.
  Lemma div_small_iff : forall a b : nat, b <> 0 -> a / b = 0 <-> a < b.
  Proof.
    intros a b H. split; [| apply div_small]. intros E. pose proof (mul_succ_div_gt a b H) as K.
    rewrite E in K. lia.
  Qed.
  Lemma mod_small_iff : forall a b : nat, b <> 0 -> a mod b = a <-> a < b.
  Proof. intros a b H. split; [| apply mod_small]. pose proof (mod_upper_bound a b H). lia. Qed.
  Lemma div_str_pos_iff : forall a b : nat, b <> 0 -> 0 < a / b <-> b <= a.
  Proof. intros a b H. pose proof (div_small_iff a b H). lia. Qed.
  Lemma div_str_pos : forall a b : nat, 0 < b <= a -> 0 < a / b.
  Proof. intros a b H. apply div_str_pos_iff; lia. Qed.
  Lemma div_mul_le : forall a b c : nat, b <> 0 -> c * (a / b) <= c * a / b.
  Proof.
    intros a b c H. apply (div_le_lower_bound _ _ _ H).
    pose proof (mul_le_mono_l _ _ c (mul_div_le a b H)). lia.
  Qed.
  Lemma mod_divides : forall a b : nat, b <> 0 -> a mod b = 0 <-> (exists c : nat, a = b * c).
  Proof. intros a b H. rewrite (mod_divide a b H). split; intros [c E]; exists c; lia. Qed.

  #[local] Lemma scaled : forall a b c, b <> 0 -> c <> 0 ->
    c * (a mod b) < c * b /\ c * a = c * b * (a / b) + c * (a mod b).
  Proof.
    intros a b c H K. split; [apply mul_lt_mono_pos_l; [lia | exact (mod_upper_bound a b H)] |].
    rewrite <- mul_assoc, <- mul_add_distr_l, <- div_mod_eq. reflexivity.
  Qed.
  Lemma div_mul_cancel_l : forall a b c : nat, b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
  Proof.
    intros a b c H K. destruct (scaled a b c H K) as [L E]. exact (eq_sym (div_unique _ _ _ _ L E)).
  Qed.
  Lemma mul_mod_distr_l : forall a b c : nat, b <> 0 -> c <> 0 -> (c * a) mod (c * b) =
    c * (a mod b).
  Proof.
    intros a b c H K. destruct (scaled a b c H K) as [L E]. exact (eq_sym (mod_unique _ _ _ _ L E)).
  Qed.
  Lemma div_mul_cancel_r : forall a b c : nat, b <> 0 -> c <> 0 -> a * c / (b * c) = a / b.
  Proof. intros a b c. rewrite (mul_comm a c), (mul_comm b c). apply div_mul_cancel_l. Qed.
  Lemma mul_mod_distr_r : forall a b c : nat, b <> 0 -> c <> 0 -> (a * c) mod (b * c) = a mod b * c.
  Proof.
    intros a b c. rewrite (mul_comm a c), (mul_comm b c), (mul_comm (a mod b) c).
    apply mul_mod_distr_l.
  Qed.

  #[local] Lemma two_digits : forall a b c, b <> 0 -> c <> 0 ->
    let low := a mod b + b * ((a / b) mod c) in low < b * c /\ a = b * c * (a / b / c) + low.
  Proof.
    intros a b c H K. cbv zeta. pose proof (mod_upper_bound a b H). pose proof (div_mod_eq a b).
    pose proof (mul_le_mono_l _ _ b (mod_upper_bound (a / b) c K)).
    destruct (scaled (a / b) c b K H) as [_ E]. lia.
  Qed.
  Lemma div_div : forall a b c : nat, b <> 0 -> c <> 0 -> a / b / c = a / (b * c).
  Proof.
    intros a b c H K. destruct (two_digits a b c H K) as [L E]. exact (div_unique _ _ _ _ L E).
  Qed.
  Lemma mod_mul_r : forall a b c : nat, b <> 0 -> c <> 0 ->
    a mod (b * c) = a mod b + b * ((a / b) mod c).
  Proof.
    intros a b c H K. destruct (two_digits a b c H K) as [L E].
    exact (eq_sym (mod_unique _ _ _ _ L E)).
  Qed.

  (* Divisors *)

  Lemma divide_0_l : forall n : nat, divide 0 n -> n = 0.
  Proof. intros n [k E]. lia. Qed.
  Definition divide_1_r : forall n : nat, divide n 1 -> n = 1.
  Proof. intros n [k E]. apply eq_sym, eq_mul_1 in E. tauto. Defined.
  Lemma divide_factor_l : forall n m : nat, divide n (n * m).
  Proof. intros n m. exists m. lia. Qed.
  Lemma divide_factor_r : forall n m : nat, divide n (m * n).
  Proof. intros n m. exists m. lia. Qed.
  Lemma divide_mul_l : forall n m p : nat, divide n m -> divide n (m * p).
  Proof. intros n m p [k ->]. exists (k * p). lia. Qed.
  Lemma divide_mul_r : forall n m p : nat, divide n p -> divide n (m * p).
  Proof. intros n m p [k ->]. exists (k * m). lia. Qed.
  Lemma mul_divide_mono_l : forall n m p : nat, divide n m -> divide (p * n) (p * m).
  Proof. intros n m p [k ->]. exists k. lia. Qed.
  Lemma mul_divide_mono_r : forall n m p : nat, divide n m -> divide (n * p) (m * p).
  Proof. intros n m p [k ->]. exists k. lia. Qed.
  Lemma divide_sub_r : forall n m p : nat, divide n m -> divide n p -> divide n (m - p).
  Proof. intros n m p [k ->] [j ->]. exists (k - j). symmetry. apply mul_sub_distr_r. Qed.
  Lemma divide_add_cancel_r : forall n m p : nat, divide n m -> divide n (m + p) -> divide n p.
  Proof. intros n m p H K. replace p with (m + p - m) by lia. exact (divide_sub_r _ _ _ K H). Qed.
  Lemma divide_pos_le : forall n m : nat, 0 < m -> divide n m -> n <= m.
  Proof. intros n m H [[| k] E]; lia. Qed.
  Definition divide_antisym : forall n m : nat, divide n m -> divide m n -> n = m.
  Proof.
    intros n m H K. pose proof (fun P => divide_pos_le n m P H).
    pose proof (fun P => divide_pos_le m n P K). destruct n, m; try apply divide_0_l in H;
    try apply divide_0_l in K; lia.
  Defined.
  Lemma divide_div_mul_exact : forall a b c : nat, b <> 0 -> divide b a -> c * a / b = c * (a / b).
  Proof. intros a b c H [k ->]. rewrite mul_assoc, !div_mul by exact H. reflexivity. Qed.

  Definition gcd_0_l : forall n : nat, gcd 0 n = n.
  Proof. reflexivity. Defined.
  Lemma gcd_divide_iff : forall n m p : nat, divide p (gcd n m) <-> divide p n /\ divide p m.
  Proof.
    intros n. induction (lt_wf_0 n) as [[| k] _ IH]; intros m p;
    [pose proof (divide_0_r p); simpl; tauto |]. change (gcd (S k) m) with (gcd (m mod S k) (S k)).
    rewrite (IH _ (mod_upper_bound m (S k) (neq_succ_0 k))).
    pose proof (divide_mul_l p (S k) (m / S k)).
    pose proof (divide_add_r p (S k * (m / S k)) (m mod S k)) as up.
    pose proof (divide_add_cancel_r p (S k * (m / S k)) (m mod S k)) as down.
    rewrite <- div_mod_eq in up, down. tauto.
  Qed.
  Lemma gcd_divide : forall a b : nat, divide (gcd a b) a /\ divide (gcd a b) b.
  Proof. intros a b. apply gcd_divide_iff, divide_refl. Qed.
  Lemma gcd_divide_l : forall a b : nat, divide (gcd a b) a.
  Proof. intros a b. apply (gcd_divide a b). Qed.
  Lemma gcd_divide_r : forall a b : nat, divide (gcd a b) b.
  Proof. intros a b. apply (gcd_divide a b). Qed.
  Lemma gcd_greatest : forall a b c : nat, divide c a -> divide c b -> divide c (gcd a b).
  Proof. intros. apply gcd_divide_iff. auto. Qed.
  Definition gcd_unique' : forall n m p : nat, divide p n -> divide p m ->
    (forall q : nat, divide q n -> divide q m -> divide q p) -> gcd n m = p.
  Proof.
    intros n m p H K G. apply divide_antisym; auto using gcd_divide_l, gcd_divide_r, gcd_greatest.
  Defined.
  Lemma gcd_unique : forall n m p : nat, 0 <= p -> divide p n -> divide p m ->
    (forall q : nat, divide q n -> divide q m -> divide q p) -> gcd n m = p.
  Proof. intros n m p _. apply gcd_unique'. Qed.
  Lemma gcd_nonneg : forall a b : nat, 0 <= gcd a b.
  Proof. intros. apply le_0_l. Qed.
  Lemma gcd_comm : forall n m : nat, gcd n m = gcd m n.
  Proof.
    intros. apply gcd_unique'; auto using gcd_divide_l, gcd_divide_r, gcd_greatest, divide_refl,
    divide_0_r, divide_1_l.
  Qed.
  Definition gcd_0_r : forall n : nat, gcd n 0 = n.
  Proof.
    intros. apply gcd_unique'; auto using gcd_divide_l, gcd_divide_r, gcd_greatest, divide_refl,
    divide_0_r, divide_1_l.
  Defined.
  Lemma gcd_1_l : forall n : nat, gcd 1 n = 1.
  Proof.
    intros. apply gcd_unique'; auto using gcd_divide_l, gcd_divide_r, gcd_greatest, divide_refl,
    divide_0_r, divide_1_l.
  Qed.
  Lemma gcd_1_r : forall n : nat, gcd n 1 = 1.
  Proof.
    intros. apply gcd_unique'; auto using gcd_divide_l, gcd_divide_r, gcd_greatest, divide_refl,
    divide_0_r, divide_1_l.
  Qed.
  Definition gcd_diag : forall n : nat, gcd n n = n.
  Proof.
    intros. apply gcd_unique'; auto using gcd_divide_l, gcd_divide_r, gcd_greatest, divide_refl,
    divide_0_r, divide_1_l.
  Defined.
  Lemma gcd_assoc : forall n m p : nat, gcd n (gcd m p) = gcd (gcd n m) p.
  Proof.
    intros n m p.
    apply divide_antisym;
    [pose proof (divide_refl (gcd n (gcd m p))) as H |
    pose proof (divide_refl (gcd (gcd n m) p)) as H]; rewrite !gcd_divide_iff in *; tauto.
  Qed.
  Lemma gcd_eq_0 : forall n m : nat, gcd n m = 0 <-> n = 0 /\ m = 0.
  Proof.
    split; [| intros [-> ->]; reflexivity]. intros E. destruct (gcd_divide n m) as [H K].
    rewrite E in H, K. auto using divide_0_l.
  Qed.
  Lemma gcd_eq_0_l : forall n m : nat, gcd n m = 0 -> n = 0.
  Proof. intros n m. rewrite gcd_eq_0. tauto. Qed.
  Lemma gcd_eq_0_r : forall n m : nat, gcd n m = 0 -> m = 0.
  Proof. intros n m. rewrite gcd_eq_0. tauto. Qed.
  Lemma gcd_mod : forall a b : nat, b <> 0 -> gcd (a mod b) b = gcd b a.
  Proof. intros a [| k] H; [destruct H |]; reflexivity. Qed.
  Lemma gcd_add_mult_diag_r : forall n m p : nat, gcd n (m + p * n) = gcd n m.
  Proof.
    intros [| k] m p; [simpl; lia |]. rewrite <- (gcd_mod m), <- (gcd_mod (m + p * S k)),
    mod_add by discriminate. reflexivity.
  Qed.
  Lemma gcd_add_diag_r : forall n m : nat, gcd n (m + n) = gcd n m.
  Proof. intros n m. rewrite <- (gcd_add_mult_diag_r n m 1), mul_1_l. reflexivity. Qed.
  Lemma gcd_sub_diag_r : forall n m : nat, n <= m -> gcd n (m - n) = gcd n m.
  Proof. intros n m H. rewrite <- (gcd_add_diag_r n (m - n)), (sub_add _ _ H). reflexivity. Qed.
  Lemma gcd_mul_mono_l : forall n m p : nat, gcd (p * n) (p * m) = p * gcd n m.
  Proof.
    intros n m [| p]; [reflexivity |]. revert m. induction (lt_wf_0 n) as [[| k] _ IH]; intros m;
    [rewrite mul_0_r; reflexivity |]. rewrite <- (gcd_mod (S p * m)), mul_mod_distr_l,
    IH by (try apply mod_upper_bound; lia). reflexivity.
  Qed.
  Lemma gcd_mul_mono_r : forall n m p : nat, gcd (n * p) (m * p) = gcd n m * p.
  Proof. intros n m p. rewrite (mul_comm n p), (mul_comm m p), gcd_mul_mono_l. apply mul_comm. Qed.
  Lemma gauss : forall n m p : nat, divide n (m * p) -> gcd n m = 1 -> divide n p.
  Proof.
    intros n m p H E. rewrite <- (mul_1_l p), <- E, <- gcd_mul_mono_r.
    exact (gcd_greatest _ _ _ (divide_factor_l n p) H).
  Qed.

  Definition lcm (a b : nat) : nat := a * (b / gcd a b).
  Lemma lcm_0_l : forall n : nat, lcm 0 n = 0.
  Proof. reflexivity. Qed.
  Lemma divide_lcm_l : forall a b : nat, divide a (lcm a b).
  Proof. intros a b. apply divide_factor_l. Qed.
  Lemma lcm_equiv1 : forall a b : nat, gcd a b <> 0 -> a * (b / gcd a b) = a * b / gcd a b.
  Proof. intros a b H. symmetry. exact (divide_div_mul_exact _ _ _ H (gcd_divide_r a b)). Qed.
  Lemma lcm_comm : forall a b : nat, lcm a b = lcm b a.
  Proof.
    intros a b. unfold lcm. destruct (eq_dec (gcd a b) 0) as [E | N];
    [apply gcd_eq_0 in E as [-> ->]; reflexivity |]. rewrite !lcm_equiv1, (gcd_comm b a),
    (mul_comm b a) by (rewrite ?(gcd_comm b a); exact N). reflexivity.
  Qed.
  Lemma lcm_0_r : forall n : nat, lcm n 0 = 0.
  Proof. intros n. apply (lcm_comm n 0). Qed.
  Lemma divide_lcm_r : forall a b : nat, divide b (lcm a b).
  Proof. intros a b. rewrite lcm_comm. apply divide_lcm_l. Qed.
  Lemma lcm_least : forall a b c : nat, divide a c -> divide b c -> divide (lcm a b) c.
  Proof.
    intros a b c H K. destruct (eq_dec (gcd a b) 0) as [E | N];
    [apply gcd_eq_0 in E as [-> ->]; exact H |].
    destruct (gcd_greatest (c * a) (c * b) (a * b)) as [k E]; [rewrite (mul_comm a b) | |];
    try (apply mul_divide_mono_r; assumption). exists k. unfold lcm.
    rewrite (lcm_equiv1 a b N), <- divide_div_mul_exact, <- E, gcd_mul_mono_l, div_mul;
    auto using divide_mul_l, gcd_divide_l.
  Qed.

  (* More of powers, roots and logarithms *)

  Lemma pow_eq_0_iff : forall a b : nat, a ^ b = 0 <-> b <> 0 /\ a = 0.
  Proof.
    intros a [| b]; [simpl; lia |].
    split; [pose proof (pow_nonzero a (S b)); lia | intros [_ ->]; reflexivity].
  Qed.
  Lemma pow_eq_0 : forall a b : nat, b <> 0 -> a ^ b = 0 -> a = 0.
  Proof. intros a b. rewrite pow_eq_0_iff. tauto. Qed.
  Lemma pow_gt_lin_r : forall a b : nat, 1 < a -> b < a ^ b.
  Proof.
    intros a b H. induction b as [| k IH]; simpl; [lia |]. pose proof (mul_le_mono_r 2 a (a ^ k) H).
    lia.
  Qed.
  Lemma pow_gt_1 : forall a b : nat, 1 < a -> b <> 0 -> 1 < a ^ b.
  Proof. intros a b H. pose proof (pow_gt_lin_r a b H). lia. Qed.
  Lemma pow_lt_mono_l : forall a b c : nat, c <> 0 -> a < b -> a ^ c < b ^ c.
  Proof.
    intros a b [| c] H K; [lia |]. induction c as [| k IH]; [simpl; lia |].
    exact (mul_lt_mono _ _ _ _ K (IH (neq_succ_0 k))).
  Qed.
  Lemma pow_lt_mono_r : forall a b c : nat, 1 < a -> b < c -> a ^ b < a ^ c.
  Proof.
    intros a b c H K. pose proof (pow_le_mono_r a (S b) c) as L. pose proof (pow_nonzero a b).
    pose proof (mul_le_mono_r 2 a (a ^ b) H). simpl in L. lia.
  Qed.
  Lemma pow_le_mono : forall a b c d : nat, a <> 0 -> a <= c -> b <= d -> a ^ b <= c ^ d.
  Proof.
    intros a b c d H K L. exact (le_trans _ _ _ (pow_le_mono_r a b d H L) (pow_le_mono_l a c d K)).
  Qed.
  Definition pow_lt_mono : forall a b c d : nat, 0 < a < c -> 0 < b < d -> a ^ b < c ^ d.
  Proof.
    intros a b c d H K. pose proof (pow_lt_mono_l a c b). pose proof (pow_le_mono_r c b d). lia.
  Defined.
  Lemma pow_le_mono_l_iff : forall a b c : nat, c <> 0 -> a <= b <-> a ^ c <= b ^ c.
  Proof. intros a b c. pose proof (pow_le_mono_l a b c). pose proof (pow_lt_mono_l b a c). lia. Qed.
  Lemma pow_le_mono_r_iff : forall a b c : nat, 1 < a -> b <= c <-> a ^ b <= a ^ c.
  Proof. intros a b c. pose proof (pow_le_mono_r a b c). pose proof (pow_lt_mono_r a c b). lia. Qed.
  Lemma pow_lt_mono_l_iff : forall a b c : nat, c <> 0 -> a < b <-> a ^ c < b ^ c.
  Proof. intros a b c. pose proof (pow_le_mono_l_iff b a c). lia. Qed.
  Lemma pow_lt_mono_r_iff : forall a b c : nat, 1 < a -> b < c <-> a ^ b < a ^ c.
  Proof. intros a b c. pose proof (pow_le_mono_r_iff a c b). lia. Qed.
  Lemma pow_inj_l : forall a b c : nat, c <> 0 -> a ^ c = b ^ c -> a = b.
  Proof. intros a b c. pose proof (pow_lt_mono_l a b c). pose proof (pow_lt_mono_l b a c). lia. Qed.
  Lemma pow_inj_r : forall a b c : nat, 1 < a -> a ^ b = a ^ c -> b = c.
  Proof. intros a b c. pose proof (pow_lt_mono_r a b c). pose proof (pow_lt_mono_r a c b). lia. Qed.
  Lemma pow_sub_r : forall a b c : nat, a <> 0 -> c <= b -> a ^ (b - c) = a ^ b / a ^ c.
  Proof.
    intros a b c H K. apply div_unique_exact; [exact (pow_nonzero a c H) |]. rewrite <- pow_add_r.
    f_equal. lia.
  Qed.

  Definition sqrt_0 : sqrt 0 = 0.
  Proof. reflexivity. Defined.
  Definition sqrt_1 : sqrt 1 = 1.
  Proof. reflexivity. Defined.
  Definition sqrt_2 : sqrt 2 = 1.
  Proof. reflexivity. Defined.
  Lemma log2_1 : log2 1 = 0.
  Proof. reflexivity. Qed.
  Lemma log2_2 : log2 2 = 1.
  Proof. reflexivity. Qed.
  Lemma sqrt_spec' : forall a : nat, sqrt a * sqrt a <= a < S (sqrt a) * S (sqrt a).
  Proof. exact (fun a => sqrt_spec a (le_0_l a)). Qed.
  Lemma sqrt_specif : forall n : nat, sqrt n * sqrt n <= n < S (sqrt n) * S (sqrt n).
  Proof. exact (fun a => sqrt_spec a (le_0_l a)). Qed.
  Lemma sqrt_le_square : forall a b : nat, b * b <= a <-> b <= sqrt a.
  Proof.
    intros a b. destruct (sqrt_spec' a). pose proof (square_le_mono b (sqrt a)).
    pose proof (square_le_mono (S (sqrt a)) b). lia.
  Qed.
  Lemma sqrt_lt_square : forall a b : nat, a < b * b <-> sqrt a < b.
  Proof. intros a b. pose proof (sqrt_le_square a b). lia. Qed.
  Definition sqrt_unique : forall a b : nat, b * b <= a < S b * S b -> sqrt a = b.
  Proof. intros a b [H K]. apply sqrt_le_square in H. apply sqrt_lt_square in K. lia. Defined.
  Lemma sqrt_square : forall a : nat, sqrt (a * a) = a.
  Proof. intros a. apply sqrt_unique. lia. Qed.
  Definition sqrt_le_mono : forall a b : nat, a <= b -> sqrt a <= sqrt b.
  Proof.
    intros a b H. apply sqrt_le_square. exact (le_trans _ _ _ (proj1 (sqrt_spec' a)) H).
  Defined.
  Definition sqrt_lt_cancel : forall a b : nat, sqrt a < sqrt b -> a < b.
  Proof. intros a b. pose proof (sqrt_le_mono b a). lia. Defined.
  Lemma sqrt_le_lin : forall a : nat, sqrt a <= a.
  Proof. intros a. apply lt_succ_r, sqrt_lt_square. lia. Qed.
  Definition sqrt_lt_lin : forall a : nat, 1 < a -> sqrt a < a.
  Proof. intros [| [| a]] H; try apply sqrt_lt_square; lia. Defined.

  Lemma log2_nonneg : forall a : nat, 0 <= log2 a.
  Proof. intros. apply le_0_l. Qed.
  Lemma log2_nonpos : forall n : nat, n <= 0 -> log2 n = 0.
  Proof. intros [| n] H; [reflexivity | inversion H]. Qed.
  Lemma log2_le_pow2 : forall a b : nat, 0 < a -> 2 ^ b <= a <-> b <= log2 a.
  Proof.
    intros a b H. destruct (log2_spec a H). pose proof (pow_le_mono_r 2 b (log2 a)).
    pose proof (pow_le_mono_r 2 (S (log2 a)) b). lia.
  Qed.
  Lemma log2_lt_pow2 : forall a b : nat, 0 < a -> a < 2 ^ b <-> log2 a < b.
  Proof. intros a b H. pose proof (log2_le_pow2 a b H). lia. Qed.
  Lemma log2_unique : forall a b : nat, 0 <= b -> 2 ^ b <= a < 2 ^ S b -> log2 a = b.
  Proof.
    intros a b _ H. pose proof (pow_nonzero 2 b). pose proof (log2_le_pow2 a b).
    pose proof (log2_lt_pow2 a (S b)). lia.
  Qed.
  Lemma log2_pow2 : forall a : nat, 0 <= a -> log2 (2 ^ a) = a.
  Proof. intros a H. apply (log2_unique _ _ H). split; [apply le_n | apply pow_lt_mono_r; lia]. Qed.
  Lemma log2_le_mono : forall a b : nat, a <= b -> log2 a <= log2 b.
  Proof.
    intros [| a] b H; [apply le_0_l |]. destruct (log2_spec (S a)); [| apply log2_le_pow2]; lia.
  Qed.
  Lemma log2_lt_cancel : forall a b : nat, log2 a < log2 b -> a < b.
  Proof. intros a b. pose proof (log2_le_mono b a). lia. Qed.
  Lemma log2_lt_lin : forall a : nat, 0 < a -> log2 a < a.
  Proof. intros a H. apply (log2_lt_pow2 a a H), pow_gt_lin_r, le_n. Qed.
  Lemma log2_le_lin : forall a : nat, 0 <= a -> log2 a <= a.
  Proof. intros [| a] _; [apply le_n | apply lt_le_incl, log2_lt_lin, lt_0_succ]. Qed.
  Lemma log2_pos : forall a : nat, 1 < a -> 0 < log2 a.
  Proof. intros a. exact (log2_le_mono 2 a). Qed.
  Lemma log2_null : forall a : nat, log2 a = 0 <-> a <= 1.
  Proof.
    intros a. pose proof (log2_pos a). pose proof (log2_le_mono a 1) as K. rewrite log2_1 in K. lia.
  Qed.
  Lemma log2_double : forall a : nat, 0 < a -> log2 (2 * a) = S (log2 a).
  Proof.
    intros a H. pose proof (log2_spec a H) as K. apply log2_unique; rewrite ?pow_succ_r' in *; lia.
  Qed.
  Lemma log2_succ_double : forall a : nat, 0 < a -> log2 (2 * a + 1) = S (log2 a).
  Proof.
    intros a H. pose proof (log2_spec a H) as K. apply log2_unique; rewrite ?pow_succ_r' in *; lia.
  Qed.

  Definition log2_up (a : nat) : nat := match 1 ?= a with Lt => S (log2 (pred a)) | _ => 0 end.
  Definition sqrt_up (a : nat) : nat := match 0 ?= a with Lt => S (sqrt (pred a)) | _ => 0 end.
  Lemma log2_up_eqn0 : forall a : nat, a <= 1 -> log2_up a = 0.
  Proof. intros [| [| a]] H; reflexivity || lia. Qed.
  Lemma log2_up_eqn : forall a : nat, 1 < a -> log2_up a = S (log2 (pred a)).
  Proof. intros [| [| a]] H; reflexivity || lia. Qed.
  Lemma log2_up_spec : forall a : nat, 1 < a -> 2 ^ pred (log2_up a) < a <= 2 ^ log2_up a.
  Proof. intros a H. rewrite (log2_up_eqn a H), pred_succ. destruct (log2_spec (pred a)); lia. Qed.
  Lemma sqrt_up_eqn0 : forall a : nat, a <= 0 -> sqrt_up a = 0.
  Proof. intros [| a] H; reflexivity || lia. Qed.
  Lemma sqrt_up_eqn : forall a : nat, 0 < a -> sqrt_up a = S (sqrt (pred a)).
  Proof. intros [| a] H; reflexivity || lia. Qed.
  Lemma sqrt_up_spec : forall a : nat,
    0 < a -> pred (sqrt_up a) * pred (sqrt_up a) < a <= sqrt_up a * sqrt_up a.
  Proof.
    intros [| a] H; [lia |]. rewrite (sqrt_up_eqn _ H), !pred_succ. destruct (sqrt_spec' a). lia.
  Qed.

  (* More of parity *)

  Inductive Even_alt : nat -> Prop :=
  | Even_alt_O : Even_alt 0
  | Even_alt_S : forall n, Odd_alt n -> Even_alt (S n)
  with Odd_alt : nat -> Prop := Odd_alt_S : forall n, Even_alt n -> Odd_alt (S n).

  #[local] Ltac by_parity n m :=
    rewrite <- ?even_spec, <- ?odd_spec; unfold odd; rewrite ?even_add, ?even_mul;
    destruct (even n), (even m); simpl; intuition congruence.

  Lemma Even_succ : forall n : nat, Even (S n) <-> Odd n.
  Proof. intros n. rewrite <- even_spec, even_succ. apply odd_spec. Qed.
  Lemma Odd_succ : forall n : nat, Odd (S n) <-> Even n.
  Proof. intros n. rewrite <- odd_spec, odd_succ. apply even_spec. Qed.
  Lemma Even_succ_succ : forall n : nat, Even (S (S n)) <-> Even n.
  Proof. intros n. rewrite Even_succ. apply Odd_succ. Qed.
  Lemma Odd_succ_succ : forall n : nat, Odd (S (S n)) <-> Odd n.
  Proof. intros n. rewrite Odd_succ. apply Even_succ. Qed.
  Definition Even_Odd_dec : forall n : nat, {Even n} + {Odd n}.
  Proof.
    intros n. destruct (even n) eqn:E; [left; apply even_spec, E | right]. apply odd_spec.
    unfold odd. rewrite E. reflexivity.
  Defined.
  Lemma orb_even_odd : forall n : nat, (even n || odd n) = true.
  Proof. intros n. apply Bool.orb_negb_r. Qed.
  Lemma Even_alt_Even : forall n : nat, Even_alt n <-> Even n.
  Proof.
    induction n as [n IH] using (well_founded_ind lt_wf_0). destruct n as [| [| k]].
    - split; [exists 0; reflexivity | constructor].
    - split; [inversion 1 as [| ? K]; inversion K | intros [k E]; lia].
    - rewrite Even_succ_succ, <- IH by lia.
      split; [inversion 1 as [| ? K]; inversion K | repeat constructor]; assumption.
  Qed.
  Lemma Odd_alt_Odd : forall n : nat, Odd_alt n <-> Odd n.
  Proof.
    intros n. rewrite <- Even_succ, <- Even_alt_Even.
    split; [constructor | inversion 1]; assumption.
  Qed.
  Lemma Even_add_aux : forall n m : nat, (Odd (n + m) <-> Odd n /\ Even m \/ Even n /\ Odd m) /\
    (Even (n + m) <-> Even n /\ Even m \/ Odd n /\ Odd m).
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_add_split : forall n m : nat, Even (n + m) -> Even n /\ Even m \/ Odd n /\ Odd m.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_add_split : forall n m : nat, Odd (n + m) -> Odd n /\ Even m \/ Even n /\ Odd m.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_Even_add : forall n m : nat, Even n -> Even m -> Even (n + m).
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_Odd_add : forall n m : nat, Odd n -> Odd m -> Even (n + m).
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_add_l : forall n m : nat, Odd n -> Even m -> Odd (n + m).
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_add_r : forall n m : nat, Even n -> Odd m -> Odd (n + m).
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_add_Even_inv_l : forall n m : nat, Even (n + m) -> Even m -> Even n.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_add_Even_inv_r : forall n m : nat, Even (n + m) -> Even n -> Even m.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_add_Odd_inv_l : forall n m : nat, Even (n + m) -> Odd m -> Odd n.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_add_Odd_inv_r : forall n m : nat, Even (n + m) -> Odd n -> Odd m.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_add_Even_inv_l : forall n m : nat, Odd (n + m) -> Odd m -> Even n.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_add_Even_inv_r : forall n m : nat, Odd (n + m) -> Odd n -> Even m.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_add_Odd_inv_l : forall n m : nat, Odd (n + m) -> Even m -> Odd n.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_add_Odd_inv_r : forall n m : nat, Odd (n + m) -> Even n -> Odd m.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_mul_aux : forall n m : nat,
    (Odd (n * m) <-> Odd n /\ Odd m) /\ (Even (n * m) <-> Even n \/ Even m).
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_mul_l : forall n m : nat, Even n -> Even (n * m).
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_mul_r : forall n m : nat, Even m -> Even (n * m).
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_mul_inv_l : forall n m : nat, Even (n * m) -> Odd m -> Even n.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Even_mul_inv_r : forall n m : nat, Even (n * m) -> Odd n -> Even m.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_mul : forall n m : nat, Odd n -> Odd m -> Odd (n * m).
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_mul_inv_l : forall n m : nat, Odd (n * m) -> Odd n.
  Proof. intros n m. by_parity n m. Qed.
  Lemma Odd_mul_inv_r : forall n m : nat, Odd (n * m) -> Odd m.
  Proof. intros n m. by_parity n m. Qed.
  Lemma even_add_even : forall n m : nat, Even m -> even (n + m) = even n.
  Proof. intros n m. by_parity n m. Qed.
  Lemma odd_add_even : forall n m : nat, Even m -> odd (n + m) = odd n.
  Proof. intros n m. by_parity n m. Qed.
  Lemma even_add_mul_2 : forall n m : nat, even (n + 2 * m) = even n.
  Proof. intros n m. apply even_add_even. exists m. reflexivity. Qed.
  Lemma odd_add_mul_2 : forall n m : nat, odd (n + 2 * m) = odd n.
  Proof. intros n m. exact (f_equal negb (even_add_mul_2 n m)). Qed.
  Lemma even_pred : forall n : nat, n <> 0 -> even (pred n) = odd n.
  Proof. intros [| n] H; [lia | symmetry; apply odd_succ]. Qed.
  Lemma odd_pred : forall n : nat, n <> 0 -> odd (pred n) = even n.
  Proof. intros [| n] H; [lia | symmetry; apply even_succ]. Qed.
  Lemma even_sub : forall n m : nat, m <= n -> even (n - m) = Bool.eqb (even n) (even m).
  Proof.
    intros n m H. rewrite <- (sub_add m n H) at 2. rewrite even_add.
    destruct (even (n - m)), (even m); reflexivity.
  Qed.
  Lemma odd_sub : forall n m : nat, m <= n -> odd (n - m) = xorb (odd n) (odd m).
  Proof.
    intros n m H. unfold odd. rewrite (even_sub n m H). destruct (even n), (even m); reflexivity.
  Qed.
  Lemma even_pow : forall a b : nat, b <> 0 -> even (a ^ b) = even a.
  Proof.
    intros a [| b] H; [lia | clear H]. induction b as [| k IH]; rewrite pow_succ_r', even_mul, ?IH;
    destruct (even a); reflexivity.
  Qed.
  Lemma odd_pow : forall a b : nat, b <> 0 -> odd (a ^ b) = odd a.
  Proof. intros a b H. exact (f_equal negb (even_pow a b H)). Qed.

  Definition double_S : forall n : nat, double (S n) = S (S (double n)).
  Proof. reflexivity. Defined.
  Definition double_add : forall n m : nat, double (n + m) = double n + double m.
  Proof. reflexivity. Defined.
  Lemma le_div2 : forall n : nat, div2 (S n) <= n.
  Proof. intros. rewrite div2_div. lia. Qed.
  Lemma div2_decr : forall a n : nat, a <= S n -> div2 a <= n.
  Proof. intros. rewrite div2_div. lia. Qed.
  Lemma Even_Odd_double : forall n : nat,
    (Even n <-> n = double (div2 n)) /\ (Odd n <-> n = S (double (div2 n))).
  Proof.
    intros n. unfold double. rewrite !div2_div. split; split; try (intros [k E]; lia);
    exists (n / 2); lia.
  Qed.
  Lemma Even_Odd_div2 : forall n : nat,
    (Even n <-> div2 n = div2 (S n)) /\ (Odd n <-> S (div2 n) = div2 (S n)).
  Proof.
    intros n. unfold double. rewrite !div2_div. split; split; try (intros [k E]; lia);
    exists (n / 2); lia.
  Qed.
  Lemma Even_double : forall n : nat, Even n -> n = double (div2 n).
  Proof. intros n. pose proof (Even_Odd_double n). tauto. Qed.
  Lemma Odd_double : forall n : nat, Odd n -> n = S (double (div2 n)).
  Proof. intros n. pose proof (Even_Odd_double n). tauto. Qed.
  Lemma double_Even : forall n : nat, n = double (div2 n) -> Even n.
  Proof. intros n. pose proof (Even_Odd_double n). tauto. Qed.
  Lemma double_Odd : forall n : nat, n = S (double (div2 n)) -> Odd n.
  Proof. intros n. pose proof (Even_Odd_double n). tauto. Qed.
  Lemma Even_div2 : forall n : nat, Even n -> div2 n = div2 (S n).
  Proof. intros n. pose proof (Even_Odd_div2 n). tauto. Qed.
  Lemma Odd_div2 : forall n : nat, Odd n -> S (div2 n) = div2 (S n).
  Proof. intros n. pose proof (Even_Odd_div2 n). tauto. Qed.
  Lemma div2_Even : forall n : nat, div2 n = div2 (S n) -> Even n.
  Proof. intros n. pose proof (Even_Odd_div2 n). tauto. Qed.
  Lemma div2_Odd : forall n : nat, S (div2 n) = div2 (S n) -> Odd n.
  Proof. intros n. pose proof (Even_Odd_div2 n). tauto. Qed.

  (* Bits *)

  Definition eqf (f g : nat -> bool) : Prop := forall n : nat, f n = g n.
  Definition setbit (a n : nat) : nat := lor a (shiftl 1 n).
  Definition clearbit (a n : nat) : nat := ldiff a (shiftl 1 n).
  Definition ones (n : nat) : nat := pred (shiftl 1 n).
  Definition lnot (a n : nat) : nat := lxor a (ones n).

  Lemma b2n_inj : forall a0 b0 : bool, b2n a0 = b2n b0 -> a0 = b0.
  Proof. intros [|] [|]; simpl; congruence. Qed.
  Lemma bit0_odd : forall a : nat, testbit a 0 = odd a.
  Proof. reflexivity. Qed.
  Lemma div2_spec : forall a : nat, div2 a = shiftr a 1.
  Proof. reflexivity. Qed.
  Lemma shiftl_0_r : forall a : nat, shiftl a 0 = a.
  Proof. reflexivity. Qed.
  Lemma shiftr_0_r : forall a : nat, shiftr a 0 = a.
  Proof. reflexivity. Qed.
  Lemma testbit_0_r : forall (a : nat) (b : bool), testbit (2 * a + b2n b) 0 = b.
  Proof. intros a b. rewrite bit0_odd, add_comm, odd_add_mul_2. destruct b; reflexivity. Qed.
  Lemma testbit_succ_r : forall (a : nat) (b : bool) (n : nat),
    testbit (2 * a + b2n b) (S n) = testbit a n.
  Proof.
    intros a b n. apply (f_equal (fun x => testbit x n)). rewrite div2_div.
    destruct b; unfold b2n; lia.
  Qed.
  Lemma testbit_odd_0 : forall a : nat, testbit (2 * a + 1) 0 = true.
  Proof. intros a. exact (testbit_0_r a true). Qed.
  Lemma testbit_even_0 : forall a : nat, testbit (2 * a) 0 = false.
  Proof. intros a. exact (testbit_0_r a false). Qed.
  Lemma testbit_odd_succ' : forall a n : nat, testbit (2 * a + 1) (S n) = testbit a n.
  Proof. intros a. exact (testbit_succ_r a true). Qed.
  Lemma testbit_even_succ' : forall a n : nat, testbit (2 * a) (S n) = testbit a n.
  Proof. intros a. exact (testbit_succ_r a false). Qed.
  Lemma double_bits_succ : forall a n : nat, testbit (2 * a) (S n) = testbit a n.
  Proof. intros a. exact (testbit_succ_r a false). Qed.
  Definition testbit_odd_succ : forall a n : nat, 0 <= n -> testbit (2 * a + 1) (S n) = testbit a n.
  Proof. auto using testbit_odd_succ'. Defined.
  Definition testbit_even_succ : forall a n : nat, 0 <= n -> testbit (2 * a) (S n) = testbit a n.
  Proof. auto using testbit_even_succ'. Defined.
  Lemma bits_0 : forall n : nat, testbit 0 n = false.
  Proof. induction n; auto. Qed.
  Lemma testbit_0_l : forall n : nat, testbit 0 n = false.
  Proof. induction n; auto. Qed.
  Lemma bit0_mod : forall a : nat, b2n (testbit a 0) = a mod 2.
  Proof.
    intros a. destruct (Even_or_Odd a) as [[k ->] | [k ->]]; rewrite ?testbit_even_0,
    ?testbit_odd_0; unfold b2n; lia.
  Qed.
  Lemma div2_odd : forall a : nat, a = 2 * div2 a + b2n (odd a).
  Proof. intros a. rewrite <- bit0_odd, bit0_mod, div2_div. apply div_mod_eq. Qed.
  Lemma div2_bits : forall a n : nat, testbit (a / 2) n = testbit a (S n).
  Proof. intros a n. rewrite <- div2_div. reflexivity. Qed.
  Lemma bits_inj : forall a b : nat, eqf (testbit a) (testbit b) -> a = b.
  Proof.
    intros a b. generalize (le_n (a + b)). generalize (a + b) at 2. intros bound. revert a b.
    induction bound as [| k IH]; intros a b L H; [lia |].
    rewrite (div2_odd a), (div2_odd b), <- !bit0_odd, (H 0), (IH (div2 a) (div2 b));
    [reflexivity | rewrite !div2_div; lia | exact (fun n => H (S n))].
  Qed.
  Lemma bits_inj_iff : forall a b : nat, eqf (testbit a) (testbit b) <-> a = b.
  Proof. split; [apply bits_inj | intros -> n; reflexivity]. Qed.
  Lemma bits_inj_0 : forall a : nat, (forall n : nat, testbit a n = false) -> a = 0.
  Proof. intros a H. apply bits_inj. intros n. rewrite bits_0. apply H. Qed.

  Lemma shiftl_mul_pow2 : forall a n : nat, shiftl a n = a * 2 ^ n.
  Proof.
    intros a n. induction n as [| k IH]; [simpl; lia |].
    change (shiftl a (S k)) with (shiftl a k + shiftl a k). rewrite IH. simpl. lia.
  Qed.
  Lemma shiftr_div_pow2 : forall a n : nat, shiftr a n = a / 2 ^ n.
  Proof.
    intros a n. induction n as [| k IH]; [symmetry; apply div_1_r |].
    change (shiftr a (S k)) with (div2 (shiftr a k)). rewrite IH, div2_div, div_div, pow_succ_r',
    mul_comm by (try apply pow_nonzero; discriminate). reflexivity.
  Qed.
  Lemma shiftl_1_l : forall n : nat, shiftl 1 n = 2 ^ n.
  Proof. intros n. rewrite shiftl_mul_pow2. lia. Qed.
  Lemma shiftl_0_l : forall n : nat, shiftl 0 n = 0.
  Proof. intros n. rewrite shiftl_mul_pow2. lia. Qed.
  Lemma shiftr_0_l : forall n : nat, shiftr 0 n = 0.
  Proof. intros n. rewrite shiftr_div_pow2. apply div_0_l, pow_nonzero. discriminate. Qed.
  Lemma shiftl_shiftl : forall a n m : nat, shiftl (shiftl a n) m = shiftl a (n + m).
  Proof. intros. rewrite !shiftl_mul_pow2, pow_add_r. lia. Qed.
  Lemma shiftr_shiftr : forall a n m : nat, shiftr (shiftr a n) m = shiftr a (n + m).
  Proof.
    intros. rewrite !shiftr_div_pow2, pow_add_r. apply div_div; apply pow_nonzero; discriminate.
  Qed.
  Lemma shiftr_spec' : forall a n m : nat, testbit (shiftr a n) m = testbit a (m + n).
  Proof. intros a n. induction n as [| k IH]; intros m; [reflexivity | exact (IH (S m))]. Qed.
  Definition shiftr_spec : forall a n m : nat, 0 <= m -> testbit (shiftr a n) m = testbit a (m + n).
  Proof. auto using shiftr_spec'. Defined.
  Lemma div_pow2_bits : forall a n m : nat, testbit (a / 2 ^ n) m = testbit a (m + n).
  Proof. intros a n m. rewrite <- shiftr_div_pow2. apply shiftr_spec'. Qed.
  Lemma testbit_odd : forall a n : nat, testbit a n = odd (shiftr a n).
  Proof. intros a n. symmetry. exact (shiftr_spec' a n 0). Qed.
  Lemma testbit_spec' : forall a n : nat, b2n (testbit a n) = (a / 2 ^ n) mod 2.
  Proof. intros a n. rewrite <- bit0_mod, div_pow2_bits. reflexivity. Qed.
  Lemma testbit_true : forall a n : nat, testbit a n = true <-> (a / 2 ^ n) mod 2 = 1.
  Proof.
    intros a n. rewrite <- testbit_spec'. destruct (testbit a n); split; reflexivity ||
    discriminate.
  Qed.
  Lemma testbit_false : forall a n : nat, testbit a n = false <-> (a / 2 ^ n) mod 2 = 0.
  Proof.
    intros a n. rewrite <- testbit_spec'. destruct (testbit a n); split; reflexivity ||
    discriminate.
  Qed.
  Lemma testbit_eqb : forall a n : nat, testbit a n = ((a / 2 ^ n) mod 2 =? 1).
  Proof. intros a n. rewrite <- testbit_spec'. destruct (testbit a n); reflexivity. Qed.
  Lemma bits_above_log2 : forall a n : nat, log2 a < n -> testbit a n = false.
  Proof.
    intros [| a] n H; [apply bits_0 |]. apply testbit_false.
    rewrite div_small; [reflexivity | apply log2_lt_pow2; lia].
  Qed.
  Lemma shiftl_spec_alt : forall a n m : nat, testbit (shiftl a n) (m + n) = testbit a m.
  Proof.
    intros a n m. rewrite <- div_pow2_bits, shiftl_mul_pow2,
    div_mul by (apply pow_nonzero; discriminate). reflexivity.
  Qed.
  Lemma shiftl_spec_high' : forall a n m : nat,
    n <= m -> testbit (shiftl a n) m = testbit a (m - n).
  Proof.
    intros a n m H. rewrite <- (shiftl_spec_alt a n (m - n)), (sub_add _ _ H). reflexivity.
  Qed.
  Definition shiftl_spec_high : forall a n m : nat, 0 <= m -> n <= m -> testbit (shiftl a n) m =
    testbit a (m - n).
  Proof. auto using shiftl_spec_high'. Defined.
  Lemma shiftl_spec_low : forall a n m : nat, m < n -> testbit (shiftl a n) m = false.
  Proof.
    intros a n. induction n as [| k IH]; intros m H; [inversion H |].
    change (shiftl a (S k)) with (2 * shiftl a k).
    destruct m; [apply testbit_even_0 | rewrite testbit_even_succ'; apply IH; lia].
  Qed.

  Lemma odd_bitwise : forall (op : bool -> bool -> bool) (n a b : nat),
    odd (bitwise op (S n) a b) = op (odd a) (odd b).
  Proof.
    intros op n a b. exact (testbit_0_r (bitwise op n (div2 a) (div2 b)) (op (odd a) (odd b))).
  Qed.
  Lemma div2_bitwise : forall (op : bool -> bool -> bool) (n a b : nat),
    div2 (bitwise op (S n) a b) = bitwise op n (div2 a) (div2 b).
  Proof.
    intros op n a b. apply bits_inj.
    exact (testbit_succ_r (bitwise op n (div2 a) (div2 b)) (op (odd a) (odd b))).
  Qed.
  Lemma testbit_bitwise_1 : forall op : bool -> bool -> bool,
    (forall b : bool, op false b = false) -> forall n m a b : nat,
    a <= n -> testbit (bitwise op n a b) m = op (testbit a m) (testbit b m).
  Proof.
    intros op zero. induction n as [| k IH]; intros m a b H;
    [inversion H; simpl; rewrite bits_0, zero; reflexivity |]. destruct m; [apply odd_bitwise |].
    cbn [testbit]. rewrite div2_bitwise. auto using div2_decr.
  Qed.
  Lemma testbit_bitwise_2 : forall op : bool -> bool -> bool, op false false = false ->
    forall n m a b : nat, a <= n -> b <= n -> testbit (bitwise op n a b) m = op (testbit a m)
    (testbit b m).
  Proof.
    intros op zero. induction n as [| k IH]; intros m a b H K;
    [inversion H; inversion K; simpl; rewrite bits_0, zero; reflexivity |].
    destruct m; [apply odd_bitwise |]. cbn [testbit]. rewrite div2_bitwise. auto using div2_decr.
  Qed.
  Lemma land_spec : forall a b n : nat, testbit (land a b) n = (testbit a n && testbit b n).
  Proof. intros. apply (testbit_bitwise_1 andb); auto. Qed.
  Lemma ldiff_spec : forall a b n : nat,
    testbit (ldiff a b) n = (testbit a n && negb (testbit b n)).
  Proof. intros. apply (testbit_bitwise_1 (fun x y => x && negb y)); auto. Qed.
  Lemma lor_spec : forall a b n : nat, testbit (lor a b) n = (testbit a n || testbit b n).
  Proof. intros. apply (testbit_bitwise_2 orb); auto using le_max_l, le_max_r. Qed.
  Lemma lxor_spec : forall a b n : nat, testbit (lxor a b) n = xorb (testbit a n) (testbit b n).
  Proof. intros. apply (testbit_bitwise_2 xorb); auto using le_max_l, le_max_r. Qed.

  #[local] Ltac bit_by_bit :=
    intros; apply bits_inj; intro;
    repeat (rewrite land_spec || rewrite lor_spec || rewrite lxor_spec || rewrite ldiff_spec);
    rewrite ?bits_0; repeat match goal with |- context [testbit ?x ?i] => case (testbit x i) end;
    reflexivity.

  Lemma land_0_l : forall a : nat, land 0 a = 0.
  Proof. bit_by_bit. Qed.
  Lemma land_0_r : forall a : nat, land a 0 = 0.
  Proof. bit_by_bit. Qed.
  Lemma land_diag : forall a : nat, land a a = a.
  Proof. bit_by_bit. Qed.
  Lemma land_comm : forall a b : nat, land a b = land b a.
  Proof. bit_by_bit. Qed.
  Lemma land_assoc : forall a b c : nat, land a (land b c) = land (land a b) c.
  Proof. bit_by_bit. Qed.
  Lemma lor_0_l : forall a : nat, lor 0 a = a.
  Proof. bit_by_bit. Qed.
  Lemma lor_0_r : forall a : nat, lor a 0 = a.
  Proof. bit_by_bit. Qed.
  Lemma lor_diag : forall a : nat, lor a a = a.
  Proof. bit_by_bit. Qed.
  Lemma lor_comm : forall a b : nat, lor a b = lor b a.
  Proof. bit_by_bit. Qed.
  Lemma lor_assoc : forall a b c : nat, lor a (lor b c) = lor (lor a b) c.
  Proof. bit_by_bit. Qed.
  Lemma lxor_0_l : forall a : nat, lxor 0 a = a.
  Proof. bit_by_bit. Qed.
  Lemma lxor_0_r : forall a : nat, lxor a 0 = a.
  Proof. bit_by_bit. Qed.
  Lemma lxor_nilpotent : forall a : nat, lxor a a = 0.
  Proof. bit_by_bit. Qed.
  Lemma lxor_comm : forall a b : nat, lxor a b = lxor b a.
  Proof. bit_by_bit. Qed.
  Lemma lxor_assoc : forall a b c : nat, lxor (lxor a b) c = lxor a (lxor b c).
  Proof. bit_by_bit. Qed.
  Lemma ldiff_0_l : forall a : nat, ldiff 0 a = 0.
  Proof. bit_by_bit. Qed.
  Lemma ldiff_0_r : forall a : nat, ldiff a 0 = a.
  Proof. bit_by_bit. Qed.
  Lemma ldiff_diag : forall a : nat, ldiff a a = 0.
  Proof. bit_by_bit. Qed.
  Lemma land_ldiff : forall a b : nat, land (ldiff a b) b = 0.
  Proof. bit_by_bit. Qed.
  Lemma lor_ldiff_and : forall a b : nat, lor (ldiff a b) (land a b) = a.
  Proof. bit_by_bit. Qed.
  Lemma ldiff_ldiff_l : forall a b c : nat, ldiff (ldiff a b) c = ldiff a (lor b c).
  Proof. bit_by_bit. Qed.
  Lemma land_lor_distr_l : forall a b c : nat, land (lor a b) c = lor (land a c) (land b c).
  Proof. bit_by_bit. Qed.
  Lemma land_lor_distr_r : forall a b c : nat, land a (lor b c) = lor (land a b) (land a c).
  Proof. bit_by_bit. Qed.
  Lemma lor_land_distr_l : forall a b c : nat, lor (land a b) c = land (lor a c) (lor b c).
  Proof. bit_by_bit. Qed.
  Lemma lor_land_distr_r : forall a b c : nat, lor a (land b c) = land (lor a b) (lor a c).
  Proof. bit_by_bit. Qed.
  Lemma lxor_eq : forall a a' : nat, lxor a a' = 0 -> a = a'.
  Proof.
    intros a a' H. rewrite <- (lxor_0_l a'), <- H, lxor_assoc, lxor_nilpotent, lxor_0_r.
    reflexivity.
  Qed.
  Lemma lxor_eq_0_iff : forall a a' : nat, lxor a a' = 0 <-> a = a'.
  Proof. split; [apply lxor_eq | intros ->; apply lxor_nilpotent]. Qed.
  Lemma ones_equiv : forall n : nat, ones n = pred (2 ^ n).
  Proof. intros n. exact (f_equal pred (shiftl_1_l n)). Qed.
End Nat.

Infix "^" := Nat.pow : nat_scope.
Infix "/" := Nat.div : nat_scope.
Infix "mod" := Nat.modulo (at level 40, no associativity) : nat_scope.
Infix "=?" := Nat.eqb (at level 70) : nat_scope.
Infix "<=?" := Nat.leb (at level 70) : nat_scope.
Infix "<?" := Nat.ltb (at level 70) : nat_scope.
Infix "?=" := Nat.compare (at level 70) : nat_scope.
