(* The module Z. Its laws are proved by `lia` and `nia` where those can. *)
Require BinPos BitFacts Wf_nat.
Export BinIntDef.
Local Open Scope bool_scope.
Local Open Scope Z_scope.

Module Z.
  Include BinIntDef.Z.

  Definition eq_dec (x y : Z) : {x = y} + {x <> y}.
  Proof. decide equality; apply BinPos.Pos.eq_dec. Defined.
  (* `lia` knows these functions, so a goal needs no equations for them. *)
  Ltac div_mod_to_equations := idtac.
  Ltac quot_rem_to_equations := idtac.
  Ltac to_euclidean_division_equations := idtac.
  Ltac order := lia.

  (* Sums and differences *)

  Lemma pred_succ n : pred (succ n) = n.
  Proof. lia. Qed.
  Lemma succ_pred n : succ (pred n) = n.
  Proof. lia. Qed.
  Lemma succ_inj n1 n2 : succ n1 = succ n2 -> n1 = n2.
  Proof. lia. Qed.
  Lemma pred_inj n m : pred n = pred m -> n = m.
  Proof. lia. Qed.
  Lemma neq_succ_diag_l n : succ n <> n.
  Proof. lia. Qed.
  Lemma neq_succ_diag_r n : n <> succ n.
  Proof. lia. Qed.
  Lemma one_succ : 1 = succ 0.
  Proof. lia. Qed.
  Lemma two_succ : 2 = succ 1.
  Proof. lia. Qed.
  Lemma add_0_l n : 0 + n = n.
  Proof. lia. Qed.
  Lemma add_0_r n : n + 0 = n.
  Proof. lia. Qed.
  Lemma add_1_l n : 1 + n = succ n.
  Proof. lia. Qed.
  Lemma add_1_r n : n + 1 = succ n.
  Proof. lia. Qed.
  Lemma add_comm n m : n + m = m + n.
  Proof. lia. Qed.
  Lemma add_assoc n m p : n + (m + p) = n + m + p.
  Proof. lia. Qed.
  Lemma add_succ_l n m : succ n + m = succ (n + m).
  Proof. lia. Qed.
  Lemma add_succ_r n m : n + succ m = succ (n + m).
  Proof. lia. Qed.
  Lemma add_succ_comm n m : succ n + m = n + succ m.
  Proof. lia. Qed.
  Lemma add_pred_l n m : pred n + m = pred (n + m).
  Proof. lia. Qed.
  Lemma add_pred_r n m : n + pred m = pred (n + m).
  Proof. lia. Qed.
  Lemma add_diag n : n + n = 2 * n.
  Proof. lia. Qed.
  Lemma add_shuffle0 n m p : n + m + p = n + p + m.
  Proof. lia. Qed.
  Lemma add_shuffle1 n m p q : n + m + (p + q) = n + p + (m + q).
  Proof. lia. Qed.
  Lemma add_shuffle3 n m p : n + (m + p) = m + (n + p).
  Proof. lia. Qed.
  Lemma add_cancel_l n m p : p + n = p + m <-> n = m.
  Proof. lia. Qed.
  Lemma add_cancel_r n m p : n + p = m + p <-> n = m.
  Proof. lia. Qed.
  Lemma add_reg_l n m p : n + m = n + p -> m = p.
  Proof. lia. Qed.
  Lemma add_move_l n m p : n + m = p <-> m = p - n.
  Proof. lia. Qed.
  Lemma add_move_r n m p : n + m = p <-> n = p - m.
  Proof. lia. Qed.
  Lemma add_move_0_l n m : n + m = 0 <-> m = - n.
  Proof. lia. Qed.
  Lemma add_move_0_r n m : n + m = 0 <-> n = - m.
  Proof. lia. Qed.
  Lemma add_simpl_l n m : n + m - n = m.
  Proof. lia. Qed.
  Lemma add_simpl_r n m : n + m - m = n.
  Proof. lia. Qed.
  Lemma add_sub_assoc n m p : n + (m - p) = n + m - p.
  Proof. lia. Qed.
  Lemma add_sub_swap n m p : n + m - p = n - p + m.
  Proof. lia. Qed.
  Lemma add_opp_l n m : - m + n = n - m.
  Proof. lia. Qed.
  Lemma add_opp_r n m : n + - m = n - m.
  Proof. lia. Qed.
  Lemma add_opp_diag_l n : - n + n = 0.
  Proof. lia. Qed.
  Lemma add_opp_diag_r n : n + - n = 0.
  Proof. lia. Qed.
  Lemma sub_0_l n : 0 - n = - n.
  Proof. lia. Qed.
  Lemma sub_0_r n : n - 0 = n.
  Proof. lia. Qed.
  Lemma sub_1_r n : n - 1 = pred n.
  Proof. lia. Qed.
  Lemma sub_diag n : n - n = 0.
  Proof. lia. Qed.
  Lemma sub_add n m : m - n + n = m.
  Proof. lia. Qed.
  Lemma sub_simpl_r n m : n - m + m = n.
  Proof. lia. Qed.
  Lemma sub_add_distr n m p : n - (m + p) = n - m - p.
  Proof. lia. Qed.
  Lemma sub_sub_distr n m p : n - (m - p) = n - m + p.
  Proof. lia. Qed.
  Lemma sub_succ_l n m : succ n - m = succ (n - m).
  Proof. lia. Qed.
  Lemma sub_succ_r n m : n - succ m = pred (n - m).
  Proof. lia. Qed.
  Lemma sub_opp_l n m : - n - m = - m - n.
  Proof. lia. Qed.
  Lemma sub_opp_r n m : n - - m = n + m.
  Proof. lia. Qed.
  Lemma sub_cancel_l n m p : n - m = n - p <-> m = p.
  Proof. lia. Qed.
  Lemma sub_cancel_r n m p : n - p = m - p <-> n = m.
  Proof. lia. Qed.
  Lemma sub_move_r n m p : n - m = p <-> n = p + m.
  Proof. lia. Qed.
  Lemma sub_move_0_r n m : n - m = 0 <-> n = m.
  Proof. lia. Qed.
  Lemma opp_0 : - 0 = 0.
  Proof. lia. Qed.
  Lemma opp_involutive n : - - n = n.
  Proof. lia. Qed.
  Lemma opp_inj n m : - n = - m -> n = m.
  Proof. lia. Qed.
  Lemma opp_add_distr n m : - (n + m) = - n + - m.
  Proof. lia. Qed.
  Lemma opp_sub_distr n m : - (n - m) = - n + m.
  Proof. lia. Qed.
  Lemma opp_succ n : - succ n = pred (- n).
  Proof. lia. Qed.
  Lemma opp_pred n : - pred n = succ (- n).
  Proof. lia. Qed.
  Lemma eq_opp_l n m : - n = m <-> n = - m.
  Proof. lia. Qed.
  Lemma eq_opp_r n m : n = - m <-> - n = m.
  Proof. lia. Qed.
  Lemma double_spec n : double n = 2 * n.
  Proof. lia. Qed.
  Lemma succ_double_spec n : succ_double n = 2 * n + 1.
  Proof. lia. Qed.
  Lemma pos_sub_diag (p : positive) : pos_sub p p = 0.
  Proof. lia. Qed.

  (* Order *)

  Lemma le_refl n : n <= n.
  Proof. lia. Qed.
  Lemma lt_irrefl x : ~ x < x.
  Proof. lia. Qed.
  Lemma le_0_1 : 0 <= 1.
  Proof. lia. Qed.
  Lemma le_0_2 : 0 <= 2.
  Proof. lia. Qed.
  Lemma lt_0_1 : 0 < 1.
  Proof. lia. Qed.
  Lemma lt_0_2 : 0 < 2.
  Proof. lia. Qed.
  Lemma lt_1_2 : 1 < 2.
  Proof. lia. Qed.
  Lemma le_trans n m p : n <= m -> m <= p -> n <= p.
  Proof. lia. Qed.
  Lemma lt_trans n m p : n < m -> m < p -> n < p.
  Proof. lia. Qed.
  Lemma le_lt_trans n m p : n <= m -> m < p -> n < p.
  Proof. lia. Qed.
  Lemma lt_le_trans n m p : n < m -> m <= p -> n < p.
  Proof. lia. Qed.
  Lemma le_antisymm n m : n <= m -> m <= n -> n = m.
  Proof. lia. Qed.
  Lemma lt_asymm n m : n < m -> ~ m < n.
  Proof. lia. Qed.
  Lemma lt_le_incl n m : n < m -> n <= m.
  Proof. lia. Qed.
  Lemma eq_le_incl n m : n = m -> n <= m.
  Proof. lia. Qed.
  Lemma lt_neq n m : n < m -> n <> m.
  Proof. lia. Qed.
  Lemma neq_sym (n m : Z) : n <> m -> m <> n.
  Proof. lia. Qed.
  Lemma le_neq n m : n < m <-> n <= m /\ n <> m.
  Proof. lia. Qed.
  Lemma le_lteq n m : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.
  Lemma lt_eq_cases n m : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.
  Lemma lt_trichotomy n m : n < m \/ n = m \/ m < n.
  Proof. lia. Qed.
  Lemma lt_total n m : n < m \/ n = m \/ m < n.
  Proof. lia. Qed.
  Lemma le_ge_cases n m : n <= m \/ m <= n.
  Proof. lia. Qed.
  Lemma le_gt_cases n m : n <= m \/ m < n.
  Proof. lia. Qed.
  Lemma lt_ge_cases n m : n < m \/ m <= n.
  Proof. lia. Qed.
  Lemma lt_gt_cases n m : n <> m <-> n < m \/ m < n.
  Proof. lia. Qed.
  Lemma le_ngt n m : n <= m <-> ~ m < n.
  Proof. lia. Qed.
  Lemma lt_nge n m : n < m <-> ~ m <= n.
  Proof. lia. Qed.
  Lemma nle_gt n m : ~ n <= m <-> m < n.
  Proof. lia. Qed.
  Lemma nlt_ge n m : ~ n < m <-> m <= n.
  Proof. lia. Qed.
  Lemma gt_lt n m : n > m -> m < n.
  Proof. lia. Qed.
  Lemma lt_gt n m : n < m -> m > n.
  Proof. lia. Qed.
  Lemma ge_le n m : n >= m -> m <= n.
  Proof. lia. Qed.
  Lemma le_ge n m : n <= m -> m >= n.
  Proof. lia. Qed.
  Lemma gt_lt_iff n m : n > m <-> m < n.
  Proof. lia. Qed.
  Lemma ge_le_iff n m : n >= m <-> m <= n.
  Proof. lia. Qed.
  Lemma le_succ_diag_r n : n <= succ n.
  Proof. lia. Qed.
  Lemma lt_succ_diag_r n : n < succ n.
  Proof. lia. Qed.
  Lemma le_succ_l n m : succ n <= m <-> n < m.
  Proof. lia. Qed.
  Lemma lt_succ_r n m : n < succ m <-> n <= m.
  Proof. lia. Qed.
  Lemma le_succ_r n m : n <= succ m <-> n <= m \/ n = succ m.
  Proof. lia. Qed.
  Lemma lt_succ_l n m : succ n < m -> n < m.
  Proof. lia. Qed.
  Lemma le_le_succ_r n m : n <= m -> n <= succ m.
  Proof. lia. Qed.
  Lemma lt_lt_succ_r n m : n < m -> n < succ m.
  Proof. lia. Qed.
  Lemma succ_le_mono n m : n <= m <-> succ n <= succ m.
  Proof. lia. Qed.
  Lemma succ_lt_mono n m : n < m <-> succ n < succ m.
  Proof. lia. Qed.
  Lemma le_pred_l n : pred n <= n.
  Proof. lia. Qed.
  Lemma lt_pred_l n : pred n < n.
  Proof. lia. Qed.
  Lemma lt_le_pred n m : n < m <-> n <= pred m.
  Proof. lia. Qed.
  Lemma lt_pred_le n m : pred n < m <-> n <= m.
  Proof. lia. Qed.
  Lemma add_le_mono n m p q : n <= m -> p <= q -> n + p <= m + q.
  Proof. lia. Qed.
  Lemma add_lt_mono n m p q : n < m -> p < q -> n + p < m + q.
  Proof. lia. Qed.
  Lemma add_le_lt_mono n m p q : n <= m -> p < q -> n + p < m + q.
  Proof. lia. Qed.
  Lemma add_lt_le_mono n m p q : n < m -> p <= q -> n + p < m + q.
  Proof. lia. Qed.
  Lemma add_le_mono_l n m p : n <= m <-> p + n <= p + m.
  Proof. lia. Qed.
  Lemma add_le_mono_r n m p : n <= m <-> n + p <= m + p.
  Proof. lia. Qed.
  Lemma add_lt_mono_l n m p : n < m <-> p + n < p + m.
  Proof. lia. Qed.
  Lemma add_lt_mono_r n m p : n < m <-> n + p < m + p.
  Proof. lia. Qed.
  Lemma add_nonneg_nonneg n m : 0 <= n -> 0 <= m -> 0 <= n + m.
  Proof. lia. Qed.
  Lemma add_nonneg_pos n m : 0 <= n -> 0 < m -> 0 < n + m.
  Proof. lia. Qed.
  Lemma add_pos_nonneg n m : 0 < n -> 0 <= m -> 0 < n + m.
  Proof. lia. Qed.
  Lemma add_pos_pos n m : 0 < n -> 0 < m -> 0 < n + m.
  Proof. lia. Qed.
  Lemma lt_add_pos_l n m : 0 < n -> m < n + m.
  Proof. lia. Qed.
  Lemma lt_add_pos_r n m : 0 < n -> m < m + n.
  Proof. lia. Qed.
  Lemma le_0_sub n m : 0 <= m - n <-> n <= m.
  Proof. lia. Qed.
  Lemma lt_0_sub n m : 0 < m - n <-> n < m.
  Proof. lia. Qed.
  Lemma le_sub_0 n m : n - m <= 0 <-> n <= m.
  Proof. lia. Qed.
  Lemma lt_sub_0 n m : n - m < 0 <-> n < m.
  Proof. lia. Qed.
  Lemma le_sub_nonneg n m : 0 <= m <-> n - m <= n.
  Proof. lia. Qed.
  Lemma lt_sub_pos n m : 0 < m <-> n - m < n.
  Proof. lia. Qed.
  Lemma sub_le_mono n m p q : n <= m -> q <= p -> n - p <= m - q.
  Proof. lia. Qed.
  Lemma sub_le_mono_l n m p : n <= m <-> p - m <= p - n.
  Proof. lia. Qed.
  Lemma sub_le_mono_r n m p : n <= m <-> n - p <= m - p.
  Proof. lia. Qed.
  Lemma sub_lt_mono_l n m p : n < m <-> p - m < p - n.
  Proof. lia. Qed.
  Lemma sub_lt_mono_r n m p : n < m <-> n - p < m - p.
  Proof. lia. Qed.
  Lemma le_add_le_sub_l n m p : n + p <= m <-> p <= m - n.
  Proof. lia. Qed.
  Lemma le_add_le_sub_r n m p : n + p <= m <-> n <= m - p.
  Proof. lia. Qed.
  Lemma lt_add_lt_sub_l n m p : n + p < m <-> p < m - n.
  Proof. lia. Qed.
  Lemma lt_add_lt_sub_r n m p : n + p < m <-> n < m - p.
  Proof. lia. Qed.
  Lemma le_sub_le_add_l n m p : n - m <= p <-> n <= m + p.
  Proof. lia. Qed.
  Lemma le_sub_le_add_r n m p : n - p <= m <-> n <= m + p.
  Proof. lia. Qed.
  Lemma lt_sub_lt_add_l n m p : n - m < p <-> n < m + p.
  Proof. lia. Qed.
  Lemma lt_sub_lt_add_r n m p : n - p < m <-> n < m + p.
  Proof. lia. Qed.
  Lemma opp_le_mono n m : n <= m <-> - m <= - n.
  Proof. lia. Qed.
  Lemma opp_lt_mono n m : n < m <-> - m < - n.
  Proof. lia. Qed.
  Lemma opp_neg_pos n : - n < 0 <-> 0 < n.
  Proof. lia. Qed.
  Lemma opp_pos_neg n : 0 < - n <-> n < 0.
  Proof. lia. Qed.
  Lemma opp_nonneg_nonpos n : 0 <= - n <-> n <= 0.
  Proof. lia. Qed.
  Lemma opp_nonpos_nonneg n : - n <= 0 <-> 0 <= n.
  Proof. lia. Qed.
  Lemma eq_decidable (n m : Z) : Decidable.decidable (n = m).
  Proof. unfold Decidable.decidable. lia. Qed.
  Lemma le_decidable n m : Decidable.decidable (n <= m).
  Proof. unfold Decidable.decidable. lia. Qed.
  Lemma lt_decidable n m : Decidable.decidable (n < m).
  Proof. unfold Decidable.decidable. lia. Qed.
  Lemma lt_wf z : well_founded (fun n m => z <= n < m).
  Proof. apply (Wf_nat.well_founded_lt_compat _ (fun n => to_nat (n - z))). lia. Qed.
  Lemma gt_wf z : well_founded (fun n m => m < n <= z).
  Proof. apply (Wf_nat.well_founded_lt_compat _ (fun n => to_nat (z - n))). lia. Qed.
  Lemma peano_ind (P : Z -> Prop) : P 0 -> (forall x, P x -> P (succ x)) -> (forall x, P x -> P
    (pred x)) -> forall z, P z.
  Proof.
    intros base up down z. assert (H : P (abs z) /\ P (- abs z)).
    { apply (ZifyFacts.natural_induction (fun n => P n /\ P (- n))); [auto | | lia].
    intros n _ [A B]. replace (- (n + 1)) with (pred (- n)) by lia.
    split; [exact (up n A) | exact (down _ B)]. } destruct z; apply H.
  Qed.

  (* Comparisons that compute *)

  Lemma compare_spec x y : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
  Proof ZifyFacts.comparing x y.
  Lemma compare_antisym n m : (m ?= n) = CompOpp (n ?= m).
  Proof ZifyCore.reversed n m.
  Lemma compare_eq_iff n m : (n ?= m) = Eq <-> n = m.
  Proof. destruct (compare_spec n m); split; try discriminate; trivial; lia. Qed.
  Lemma compare_eq x y : (x ?= y) = Eq -> x = y.
  Proof. apply compare_eq_iff. Qed.
  Lemma compare_refl x : (x ?= x) = Eq.
  Proof. apply compare_eq_iff, eq_refl. Qed.
  Lemma compare_lt_iff n m : (n ?= m) = Lt <-> n < m.
  Proof iff_refl _.
  Lemma compare_le_iff n m : (n ?= m) <> Gt <-> n <= m.
  Proof iff_refl _.
  Lemma compare_gt_iff x y : (x ?= y) = Gt <-> y < x.
  Proof gt_lt_iff x y.
  Lemma compare_ge_iff x y : (x ?= y) <> Lt <-> y <= x.
  Proof ge_le_iff x y.
  Lemma eqb_eq n m : (n =? m) = true <-> n = m.
  Proof. lia. Qed.
  Lemma leb_le n m : (n <=? m) = true <-> n <= m.
  Proof. lia. Qed.
  Lemma ltb_lt n m : (n <? m) = true <-> n < m.
  Proof. lia. Qed.
  Lemma geb_le n m : (n >=? m) = true <-> m <= n.
  Proof. lia. Qed.
  Lemma gtb_lt n m : (n >? m) = true <-> m < n.
  Proof. lia. Qed.
  Lemma geb_ge n m : (n >=? m) = true <-> n >= m.
  Proof. lia. Qed.
  Lemma gtb_gt n m : (n >? m) = true <-> n > m.
  Proof. lia. Qed.
  Lemma eqb_neq x y : (x =? y) = false <-> x <> y.
  Proof. lia. Qed.
  Lemma leb_gt x y : (x <=? y) = false <-> y < x.
  Proof. lia. Qed.
  Lemma ltb_ge x y : (x <? y) = false <-> y <= x.
  Proof. lia. Qed.
  Lemma leb_nle x y : (x <=? y) = false <-> ~ x <= y.
  Proof. lia. Qed.
  Lemma ltb_nlt x y : (x <? y) = false <-> ~ x < y.
  Proof. lia. Qed.
  Lemma eqb_refl x : (x =? x) = true.
  Proof. lia. Qed.
  Lemma leb_refl x : (x <=? x) = true.
  Proof. lia. Qed.
  Lemma ltb_irrefl x : (x <? x) = false.
  Proof. lia. Qed.
  Lemma eqb_sym x y : (x =? y) = (y =? x).
  Proof. lia. Qed.
  Lemma geb_leb n m : (n >=? m) = (m <=? n).
  Proof. lia. Qed.
  Lemma gtb_ltb n m : (n >? m) = (m <? n).
  Proof. lia. Qed.
  Lemma leb_antisym x y : (y <=? x) = negb (x <? y).
  Proof. lia. Qed.
  Lemma ltb_antisym x y : (y <? x) = negb (x <=? y).
  Proof. lia. Qed.
  Definition eqb_spec x y : Bool.reflect (x = y) (x =? y).
  Proof. apply Bool.iff_reflect, iff_sym, eqb_eq. Defined.
  Definition leb_spec0 x y : Bool.reflect (x <= y) (x <=? y).
  Proof. apply Bool.iff_reflect, iff_sym, leb_le. Defined.
  Definition ltb_spec0 x y : Bool.reflect (x < y) (x <? y).
  Proof. apply Bool.iff_reflect, iff_sym, ltb_lt. Defined.
  Lemma leb_spec x y : BoolSpec (x <= y) (y < x) (x <=? y).
  Proof. destruct (x <=? y) eqn:E; constructor; lia. Qed.
  Lemma ltb_spec x y : BoolSpec (x < y) (y <= x) (x <? y).
  Proof. destruct (x <? y) eqn:E; constructor; lia. Qed.
  Lemma geb_spec n m : BoolSpec (m <= n) (n < m) (n >=? m).
  Proof. destruct (n >=? m) eqn:E; constructor; lia. Qed.
  Lemma gtb_spec n m : BoolSpec (m < n) (n <= m) (n >? m).
  Proof. destruct (n >? m) eqn:E; constructor; lia. Qed.

  (* Extrema, size and sign *)

  Lemma max_l n m : m <= n -> max n m = n.
  Proof. lia. Qed.
  Lemma max_r n m : n <= m -> max n m = m.
  Proof. lia. Qed.
  Lemma min_l n m : n <= m -> min n m = n.
  Proof. lia. Qed.
  Lemma min_r n m : m <= n -> min n m = m.
  Proof. lia. Qed.
  Lemma max_spec n m : n < m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.
  Lemma min_spec n m : n < m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.
  Lemma max_id n : max n n = n.
  Proof. lia. Qed.
  Lemma min_id n : min n n = n.
  Proof. lia. Qed.
  Lemma max_comm n m : max n m = max m n.
  Proof. lia. Qed.
  Lemma min_comm n m : min n m = min m n.
  Proof. lia. Qed.
  Lemma max_assoc m n p : max m (max n p) = max (max m n) p.
  Proof. lia. Qed.
  Lemma min_assoc m n p : min m (min n p) = min (min m n) p.
  Proof. lia. Qed.
  Lemma le_max_l n m : n <= max n m.
  Proof. lia. Qed.
  Lemma le_max_r n m : m <= max n m.
  Proof. lia. Qed.
  Lemma le_min_l n m : min n m <= n.
  Proof. lia. Qed.
  Lemma le_min_r n m : min n m <= m.
  Proof. lia. Qed.
  Lemma max_lub n m p : n <= p -> m <= p -> max n m <= p.
  Proof. lia. Qed.
  Lemma min_glb n m p : p <= n -> p <= m -> p <= min n m.
  Proof. lia. Qed.
  Lemma max_lub_iff n m p : max n m <= p <-> n <= p /\ m <= p.
  Proof. lia. Qed.
  Lemma min_glb_iff n m p : p <= min n m <-> p <= n /\ p <= m.
  Proof. lia. Qed.
  Lemma max_lub_lt n m p : n < p -> m < p -> max n m < p.
  Proof. lia. Qed.
  Lemma min_glb_lt n m p : p < n -> p < m -> p < min n m.
  Proof. lia. Qed.
  Lemma max_le_iff n m p : p <= max n m <-> p <= n \/ p <= m.
  Proof. lia. Qed.
  Lemma min_le_iff n m p : min n m <= p <-> n <= p \/ m <= p.
  Proof. lia. Qed.
  Lemma max_le_compat n m p q : n <= m -> p <= q -> max n p <= max m q.
  Proof. lia. Qed.
  Lemma min_le_compat n m p q : n <= m -> p <= q -> min n p <= min m q.
  Proof. lia. Qed.
  Lemma max_min_absorption n m : min n (max n m) = n.
  Proof. lia. Qed.
  Lemma min_max_absorption n m : max n (min n m) = n.
  Proof. lia. Qed.
  Definition max_dec n m : {max n m = n} + {max n m = m}.
  Proof. unfold max. destruct (n ?= m); auto. Defined.
  Definition min_dec n m : {min n m = n} + {min n m = m}.
  Proof. unfold min. destruct (n ?= m); auto. Defined.
  Definition max_case n m (P : Z -> Type) : P n -> P m -> P (max n m).
  Proof. unfold max. destruct (n ?= m); auto. Defined.
  Definition min_case n m (P : Z -> Type) : P n -> P m -> P (min n m).
  Proof. unfold min. destruct (n ?= m); auto. Defined.
  Lemma abs_0 : abs 0 = 0.
  Proof. lia. Qed.
  Lemma abs_eq n : 0 <= n -> abs n = n.
  Proof. lia. Qed.
  Lemma abs_neq n : n <= 0 -> abs n = - n.
  Proof. lia. Qed.
  Lemma abs_spec n : 0 <= n /\ abs n = n \/ n < 0 /\ abs n = - n.
  Proof. lia. Qed.
  Lemma abs_nonneg n : 0 <= abs n.
  Proof. lia. Qed.
  Lemma abs_pos n : 0 < abs n <-> n <> 0.
  Proof. lia. Qed.
  Lemma abs_0_iff n : abs n = 0 <-> n = 0.
  Proof. lia. Qed.
  Lemma abs_eq_iff n : abs n = n <-> 0 <= n.
  Proof. lia. Qed.
  Lemma abs_opp n : abs (- n) = abs n.
  Proof. lia. Qed.
  Lemma abs_involutive n : abs (abs n) = abs n.
  Proof. lia. Qed.
  Lemma abs_le a b : abs a <= b <-> - b <= a <= b.
  Proof. lia. Qed.
  Lemma abs_lt a b : abs a < b <-> - b < a < b.
  Proof. lia. Qed.
  Lemma abs_triangle n m : abs (n + m) <= abs n + abs m.
  Proof. lia. Qed.
  Lemma abs_mul n m : abs (n * m) = abs n * abs m.
  Proof. destruct n, m; reflexivity. Qed.
  Lemma abs_sgn n : abs n * sgn n = n.
  Proof. destruct n; cbn [abs sgn]; lia. Qed.
  Lemma sgn_abs n : n * sgn n = abs n.
  Proof. destruct n; cbn [abs sgn]; lia. Qed.
  Lemma sgn_mul n m : sgn (n * m) = sgn n * sgn m.
  Proof. destruct n, m; reflexivity. Qed.
  Lemma sgn_pos n : 0 < n -> sgn n = 1.
  Proof. lia. Qed.
  Lemma sgn_null n : n = 0 -> sgn n = 0.
  Proof. lia. Qed.
  Lemma sgn_neg n : n < 0 -> sgn n = -1.
  Proof. lia. Qed.
  Lemma sgn_opp n : sgn (- n) = - sgn n.
  Proof. lia. Qed.
  Lemma sgn_sgn x : sgn (sgn x) = sgn x.
  Proof. lia. Qed.

  (* Products *)

  Lemma mul_0_l n : 0 * n = 0.
  Proof. lia. Qed.
  Lemma mul_0_r n : n * 0 = 0.
  Proof. lia. Qed.
  Lemma mul_1_l n : 1 * n = n.
  Proof. lia. Qed.
  Lemma mul_1_r n : n * 1 = n.
  Proof. lia. Qed.
  Lemma mul_comm n m : n * m = m * n.
  Proof. lia. Qed.
  Lemma mul_assoc n m p : n * (m * p) = n * m * p.
  Proof. lia. Qed.
  Lemma mul_shuffle0 n m p : n * m * p = n * p * m.
  Proof. lia. Qed.
  Lemma mul_shuffle1 n m p q : n * m * (p * q) = n * p * (m * q).
  Proof. lia. Qed.
  Lemma mul_shuffle3 n m p : n * (m * p) = m * (n * p).
  Proof. lia. Qed.
  Lemma mul_add_distr_l n m p : n * (m + p) = n * m + n * p.
  Proof. lia. Qed.
  Lemma mul_add_distr_r n m p : (n + m) * p = n * p + m * p.
  Proof. lia. Qed.
  Lemma mul_sub_distr_l n m p : n * (m - p) = n * m - n * p.
  Proof. lia. Qed.
  Lemma mul_sub_distr_r n m p : (n - m) * p = n * p - m * p.
  Proof. lia. Qed.
  Lemma mul_succ_l n m : succ n * m = n * m + m.
  Proof. lia. Qed.
  Lemma mul_succ_r n m : n * succ m = n * m + n.
  Proof. lia. Qed.
  Lemma mul_pred_l n m : pred n * m = n * m - m.
  Proof. lia. Qed.
  Lemma mul_pred_r n m : n * pred m = n * m - n.
  Proof. lia. Qed.
  Lemma mul_opp_l n m : - n * m = - (n * m).
  Proof. lia. Qed.
  Lemma mul_opp_r n m : n * - m = - (n * m).
  Proof. lia. Qed.
  Lemma mul_opp_opp n m : - n * - m = n * m.
  Proof. lia. Qed.
  Lemma mul_opp_comm n m : - n * m = n * - m.
  Proof. lia. Qed.
  Lemma opp_eq_mul_m1 n : - n = n * -1.
  Proof. lia. Qed.
  Lemma square_spec n : square n = n * n.
  Proof. lia. Qed.
  Lemma mul_2_mono_l n m : n < m -> 1 + 2 * n < 2 * m.
  Proof. lia. Qed.
  Lemma mul_eq_0 n m : n * m = 0 <-> n = 0 \/ m = 0.
  Proof. nia. Qed.
  Lemma eq_mul_0 n m : n * m = 0 <-> n = 0 \/ m = 0.
  Proof mul_eq_0 n m.
  Lemma neq_mul_0 n m : n <> 0 /\ m <> 0 <-> n * m <> 0.
  Proof. nia. Qed.
  Lemma mul_cancel_l n m p : p <> 0 -> p * n = p * m <-> n = m.
  Proof. nia. Qed.
  Lemma mul_cancel_r n m p : p <> 0 -> n * p = m * p <-> n = m.
  Proof. nia. Qed.
  Lemma mul_reg_l n m p : p <> 0 -> p * n = p * m -> n = m.
  Proof. apply mul_cancel_l. Qed.
  Lemma mul_reg_r n m p : p <> 0 -> n * p = m * p -> n = m.
  Proof. apply mul_cancel_r. Qed.
  Lemma mul_nonneg_nonneg n m : 0 <= n -> 0 <= m -> 0 <= n * m.
  Proof. nia. Qed.
  Lemma mul_pos_pos n m : 0 < n -> 0 < m -> 0 < n * m.
  Proof. nia. Qed.
  Lemma mul_neg_neg n m : n < 0 -> m < 0 -> 0 < n * m.
  Proof. nia. Qed.
  Lemma mul_pos_neg n m : 0 < n -> m < 0 -> n * m < 0.
  Proof. nia. Qed.
  Lemma mul_neg_pos n m : n < 0 -> 0 < m -> n * m < 0.
  Proof. nia. Qed.
  Lemma mul_nonneg_nonpos n m : 0 <= n -> m <= 0 -> n * m <= 0.
  Proof. nia. Qed.
  Lemma mul_nonpos_nonneg n m : n <= 0 -> 0 <= m -> n * m <= 0.
  Proof. nia. Qed.
  Lemma mul_nonpos_nonpos n m : n <= 0 -> m <= 0 -> 0 <= n * m.
  Proof. nia. Qed.
  Lemma square_nonneg a : 0 <= a * a.
  Proof. nia. Qed.
  Lemma mul_le_mono_nonneg_l n m p : 0 <= p -> n <= m -> p * n <= p * m.
  Proof. nia. Qed.
  Lemma mul_le_mono_nonneg_r n m p : 0 <= p -> n <= m -> n * p <= m * p.
  Proof. nia. Qed.
  Lemma mul_le_mono_nonpos_l n m p : p <= 0 -> n <= m -> p * m <= p * n.
  Proof. nia. Qed.
  Lemma mul_le_mono_nonpos_r n m p : p <= 0 -> n <= m -> m * p <= n * p.
  Proof. nia. Qed.
  Lemma mul_le_mono_nonneg n m p q : 0 <= n -> n <= m -> 0 <= p -> p <= q -> n * p <= m * q.
  Proof. nia. Qed.
  Lemma mul_lt_mono_nonneg n m p q : 0 <= n -> n < m -> 0 <= p -> p < q -> n * p < m * q.
  Proof. nia. Qed.
  Lemma mul_le_mono_pos_l n m p : 0 < p -> n <= m <-> p * n <= p * m.
  Proof. nia. Qed.
  Lemma mul_le_mono_pos_r n m p : 0 < p -> n <= m <-> n * p <= m * p.
  Proof. nia. Qed.
  Lemma mul_lt_mono_pos_l p n m : 0 < p -> n < m <-> p * n < p * m.
  Proof. nia. Qed.
  Lemma mul_lt_mono_pos_r p n m : 0 < p -> n < m <-> n * p < m * p.
  Proof. nia. Qed.

  (* Division that rounds down *)

  Local Ltac is_quotient q r := apply (ZifyFacts.quotient_is _ _ q r); lia.
  Lemma div_mod a b : b <> 0 -> a = b * (a / b) + a mod b.
  Proof. lia. Qed.
  Lemma mod_eq a b : b <> 0 -> a mod b = a - b * (a / b).
  Proof. lia. Qed.
  Lemma mod_pos_bound a b : 0 < b -> 0 <= a mod b < b.
  Proof. lia. Qed.
  Lemma mod_neg_bound a b : b < 0 -> b < a mod b <= 0.
  Proof. lia. Qed.
  Lemma mod_bound_pos a b : 0 <= a -> 0 < b -> 0 <= a mod b < b.
  Proof. lia. Qed.
  Lemma mod_bound_or a b : b <> 0 -> 0 <= a mod b < b \/ b < a mod b <= 0.
  Proof. lia. Qed.
  Lemma mul_div_le a b : 0 < b -> b * (a / b) <= a.
  Proof. lia. Qed.
  Lemma mul_succ_div_gt a b : 0 < b -> a < b * succ (a / b).
  Proof. lia. Qed.
  Lemma div_exact a b : b <> 0 -> a = b * (a / b) <-> a mod b = 0.
  Proof. lia. Qed.
  Lemma div_1_r a : a / 1 = a.
  Proof. lia. Qed.
  Lemma mod_1_r a : a mod 1 = 0.
  Proof. lia. Qed.
  Lemma div2_div a : div2 a = a / 2.
  Proof. lia. Qed.
  Lemma div_unique a b q r : 0 <= r < b \/ b < r <= 0 -> a = b * q + r -> q = a / b.
  Proof. intros. symmetry. is_quotient q r. Qed.
  Lemma mod_unique a b q r : 0 <= r < b \/ b < r <= 0 -> a = b * q + r -> r = a mod b.
  Proof. intros. symmetry. is_quotient q r. Qed.
  Lemma div_unique_pos a b q r : 0 <= r < b -> a = b * q + r -> q = a / b.
  Proof. intros. symmetry. is_quotient q r. Qed.
  Lemma mod_unique_pos a b q r : 0 <= r < b -> a = b * q + r -> r = a mod b.
  Proof. intros. symmetry. is_quotient q r. Qed.
  Lemma div_unique_exact a b q : b <> 0 -> a = b * q -> q = a / b.
  Proof. intros. symmetry. is_quotient q 0. Qed.
  Lemma div_0_l a : a <> 0 -> 0 / a = 0.
  Proof. reflexivity. Qed.
  Lemma mod_0_l a : a <> 0 -> 0 mod a = 0.
  Proof. reflexivity. Qed.
  Lemma div_1_l a : 1 < a -> 1 / a = 0.
  Proof. intros. is_quotient 0 1. Qed.
  Lemma mod_1_l a : 1 < a -> 1 mod a = 1.
  Proof. intros. is_quotient 0 1. Qed.
  Lemma div_same a : a <> 0 -> a / a = 1.
  Proof. intros. is_quotient 1 0. Qed.
  Lemma mod_same a : a <> 0 -> a mod a = 0.
  Proof. intros. is_quotient 1 0. Qed.
  Lemma div_small a b : 0 <= a < b -> a / b = 0.
  Proof. intros. is_quotient 0 a. Qed.
  Lemma mod_small a b : 0 <= a < b -> a mod b = a.
  Proof. intros. is_quotient 0 a. Qed.
  Lemma div_mul a b : b <> 0 -> a * b / b = a.
  Proof. intros. is_quotient a 0. Qed.
  Lemma mod_mul a b : b <> 0 -> (a * b) mod b = 0.
  Proof. intros. is_quotient a 0. Qed.
  Lemma div_add a b c : c <> 0 -> (a + b * c) / c = a / c + b.
  Proof. intros. is_quotient (a / c + b) (a mod c). Qed.
  Lemma mod_add a b c : c <> 0 -> (a + b * c) mod c = a mod c.
  Proof. intros. is_quotient (a / c + b) (a mod c). Qed.
  Lemma div_add_l a b c : b <> 0 -> (a * b + c) / b = a + c / b.
  Proof. intros. is_quotient (a + c / b) (c mod b). Qed.
  Lemma mod_mod a n : n <> 0 -> (a mod n) mod n = a mod n.
  Proof. intros. is_quotient 0 (a mod n). Qed.
  Lemma mod_div a b : b <> 0 -> a mod b / b = 0.
  Proof. intros. is_quotient 0 (a mod b). Qed.
  Lemma div_small_iff a b : b <> 0 -> a / b = 0 <-> 0 <= a < b \/ b < a <= 0.
  Proof.
    intros H.
    split; intros E; [generalize (ZifyFacts.Z_div_cases a b); rewrite E, mul_0_r; lia | is_quotient
      0 a].
  Qed.
  Lemma mod_small_iff a b : b <> 0 -> a mod b = a <-> 0 <= a < b \/ b < a <= 0.
  Proof. intros H. split; intros E; [lia | is_quotient 0 a]. Qed.
  Lemma div_opp_opp a b : b <> 0 -> - a / - b = a / b.
  Proof. intros. is_quotient (a / b) (- (a mod b)). Qed.
  Lemma mod_opp_opp a b : b <> 0 -> - a mod - b = - (a mod b).
  Proof. intros. is_quotient (a / b) (- (a mod b)). Qed.
  Lemma div_opp_l_z a b : b <> 0 -> a mod b = 0 -> - a / b = - (a / b).
  Proof. intros. is_quotient (- (a / b)) 0. Qed.
  Lemma mod_opp_l_z a b : b <> 0 -> a mod b = 0 -> - a mod b = 0.
  Proof. intros. is_quotient (- (a / b)) 0. Qed.
  Lemma div_opp_l_nz a b : b <> 0 -> a mod b <> 0 -> - a / b = - (a / b) - 1.
  Proof. intros. is_quotient (- (a / b) - 1) (b - a mod b). Qed.
  Lemma mod_opp_l_nz a b : b <> 0 -> a mod b <> 0 -> - a mod b = b - a mod b.
  Proof. intros. is_quotient (- (a / b) - 1) (b - a mod b). Qed.
  Lemma add_mod_idemp_l a b n : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
  Proof. intros H. rewrite <- (mod_add _ (a / n) n H). f_equal. lia. Qed.
  Lemma add_mod_idemp_r a b n : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
  Proof. rewrite !(add_comm a). apply add_mod_idemp_l. Qed.
  Lemma add_mod a b n : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
  Proof. intros H. rewrite add_mod_idemp_l, add_mod_idemp_r; trivial. Qed.
  Lemma mul_mod_idemp_l a b n : n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
  Proof.
    intros H. rewrite <- (mod_add _ (a / n * b) n H). f_equal. rewrite (mod_eq a n H). ring.
  Qed.
  Lemma mul_mod_idemp_r a b n : n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
  Proof. rewrite !(mul_comm a). apply mul_mod_idemp_l. Qed.
  Lemma mul_mod a b n : n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
  Proof. intros H. rewrite mul_mod_idemp_l, mul_mod_idemp_r; trivial. Qed.
  Lemma div_le_lower_bound a b q : 0 < b -> b * q <= a -> q <= a / b.
  Proof. pose proof (ZifyFacts.multiple_at_least b (q - a / b)). lia. Qed.
  Lemma div_lt_upper_bound a b q : 0 < b -> a < b * q -> a / b < q.
  Proof. pose proof (mul_le_mono_nonneg_l q (a / b) b). lia. Qed.
  Lemma div_le_upper_bound a b q : 0 < b -> a <= b * q -> a / b <= q.
  Proof. pose proof (div_lt_upper_bound a b (q + 1)). lia. Qed.
  Lemma div_pos a b : 0 <= a -> 0 < b -> 0 <= a / b.
  Proof. intros. apply div_le_lower_bound; lia. Qed.
  Lemma div_str_pos a b : 0 < b <= a -> 0 < a / b.
  Proof. pose proof (div_le_lower_bound a b 1). lia. Qed.
  Lemma div_le_mono a b c : 0 < c -> a <= b -> a / c <= b / c.
  Proof. intros. apply div_le_lower_bound; lia. Qed.
  Lemma div_lt a b : 0 < a -> 1 < b -> a / b < a.
  Proof. intros. apply div_lt_upper_bound; nia. Qed.
  Lemma mod_le a b : 0 <= a -> 0 < b -> a mod b <= a.
  Proof. pose proof (div_pos a b). pose proof (mul_nonneg_nonneg b (a / b)). lia. Qed.
  Lemma div_le_compat_l p q r : 0 <= p -> 0 < q <= r -> p / r <= p / q.
  Proof.
    intros. pose proof (div_pos p r). pose proof (mul_le_mono_nonneg_r q r (p / r)).
    apply div_le_lower_bound; lia.
  Qed.
  Lemma scaled_division a b c : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b /\ (c * a) mod (c * b) =
    c * (a mod b).
  Proof.
    intros B C. apply ZifyFacts.quotient_is; [| rewrite (mod_eq a b B); ring].
    generalize (mod_bound_or a b B). generalize (a mod b). nia.
  Qed.
  Lemma div_mul_cancel_l a b c : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
  Proof. apply scaled_division. Qed.
  Lemma mul_mod_distr_l a b c : b <> 0 -> c <> 0 -> (c * a) mod (c * b) = c * (a mod b).
  Proof. apply scaled_division. Qed.
  Lemma div_mul_cancel_r a b c : b <> 0 -> c <> 0 -> a * c / (b * c) = a / b.
  Proof. rewrite !(mul_comm _ c). apply scaled_division. Qed.
  Lemma mul_mod_distr_r a b c : b <> 0 -> c <> 0 -> (a * c) mod (b * c) = a mod b * c.
  Proof. rewrite !(mul_comm _ c). apply scaled_division. Qed.
  Lemma repeated_division a b c : b <> 0 -> 0 < c -> a / (b * c) = a / b / c /\ a mod (b * c) = a
    mod b + b * ((a / b) mod c).
  Proof.
    intros B C.
    apply ZifyFacts.quotient_is; [| rewrite (mod_eq a b B), (mod_eq (a / b) c) by lia; ring].
    generalize (mod_bound_or a b B) (mod_pos_bound (a / b) c C).
    generalize (a mod b) ((a / b) mod c). nia.
  Qed.
  Lemma div_div a b c : b <> 0 -> 0 < c -> a / b / c = a / (b * c).
  Proof. intros. symmetry. apply repeated_division; trivial. Qed.
  Lemma rem_mul_r a b c : b <> 0 -> 0 < c -> a mod (b * c) = a mod b + b * ((a / b) mod c).
  Proof. apply repeated_division. Qed.

  (* Division that rounds towards zero *)

  Lemma quot_rem' a b : a = b * (a ÷ b) + rem a b.
  Proof. lia. Qed.
  Lemma quot_rem a b : b <> 0 -> a = b * (a ÷ b) + rem a b.
  Proof. lia. Qed.
  Lemma rem_eq a b : b <> 0 -> rem a b = a - b * (a ÷ b).
  Proof. lia. Qed.
  Lemma rem_bound_pos a b : 0 <= a -> 0 < b -> 0 <= rem a b < b.
  Proof. lia. Qed.
  Lemma rem_bound_abs a b : b <> 0 -> abs (rem a b) < abs b.
  Proof. lia. Qed.
  Lemma rem_nonneg a b : b <> 0 -> 0 <= a -> 0 <= rem a b.
  Proof. lia. Qed.
  Lemma rem_nonpos a b : b <> 0 -> a <= 0 -> rem a b <= 0.
  Proof. lia. Qed.
  Lemma quot_1_r a : a ÷ 1 = a.
  Proof. lia. Qed.
  Lemma rem_1_r a : rem a 1 = 0.
  Proof. lia. Qed.
  Lemma quot_0_l a : a <> 0 -> 0 ÷ a = 0.
  Proof. reflexivity. Qed.
  Lemma rem_0_l a : a <> 0 -> rem 0 a = 0.
  Proof. reflexivity. Qed.
  Lemma quot_div_nonneg a b : 0 <= a -> 0 < b -> a ÷ b = a / b.
  Proof. intros. symmetry. is_quotient (a ÷ b) (rem a b). Qed.
  Lemma rem_mod_nonneg a b : 0 <= a -> 0 < b -> rem a b = a mod b.
  Proof. intros. symmetry. is_quotient (a ÷ b) (rem a b). Qed.
  Lemma quot_small a b : 0 <= a < b -> a ÷ b = 0.
  Proof. intros. rewrite quot_div_nonneg, div_small; lia. Qed.
  Lemma rem_small a b : 0 <= a < b -> rem a b = a.
  Proof. intros. rewrite rem_mod_nonneg, mod_small; lia. Qed.
  Local Ltac by_signs a b :=
    unfold quot, rem; destruct a as [| p | p], b as [| d | d]; simpl quotrem;
    try destruct (N.pos_div_eucl p (Npos d)); cbn [fst snd]; lia.
  Lemma rem_opp_l' a b : rem (- a) b = - rem a b.
  Proof. by_signs a b. Qed.
  Lemma rem_opp_r' a b : rem a (- b) = rem a b.
  Proof. by_signs a b. Qed.
  Lemma quot_opp_l a b : b <> 0 -> - a ÷ b = - (a ÷ b).
  Proof. by_signs a b. Qed.
  Lemma quot_opp_r a b : b <> 0 -> a ÷ - b = - (a ÷ b).
  Proof. by_signs a b. Qed.
  Lemma rem_opp_l a b : b <> 0 -> rem (- a) b = - rem a b.
  Proof fun _ => rem_opp_l' a b.
  Lemma rem_opp_r a b : b <> 0 -> rem a (- b) = rem a b.
  Proof fun _ => rem_opp_r' a b.

  (* Divisibility *)

  Lemma divide_refl n : (n | n).
  Proof. exists 1. lia. Qed.
  Lemma divide_0_r n : (n | 0).
  Proof. exists 0. lia. Qed.
  Lemma divide_1_l n : (1 | n).
  Proof. exists n. lia. Qed.
  Lemma divide_0_l n : (0 | n) -> n = 0.
  Proof. intros [k ->]. lia. Qed.
  Lemma divide_trans n m p : (n | m) -> (m | p) -> (n | p).
  Proof. intros [j ->] [k ->]. exists (k * j). lia. Qed.
  Lemma divide_add_r n m p : (n | m) -> (n | p) -> (n | m + p).
  Proof. intros [j ->] [k ->]. exists (j + k). lia. Qed.
  Lemma divide_sub_r n m p : (n | m) -> (n | p) -> (n | m - p).
  Proof. intros [j ->] [k ->]. exists (j - k). lia. Qed.
  Lemma divide_mul_l n m p : (n | m) -> (n | m * p).
  Proof. intros [k ->]. exists (k * p). lia. Qed.
  Lemma divide_mul_r n m p : (n | p) -> (n | m * p).
  Proof. intros [k ->]. exists (m * k). lia. Qed.
  Lemma divide_factor_l n m : (n | n * m).
  Proof. exists m. lia. Qed.
  Lemma divide_factor_r n m : (n | m * n).
  Proof. exists m. lia. Qed.
  Lemma divide_opp_l n m : (- n | m) <-> (n | m).
  Proof. split; intros [k ->]; exists (- k); lia. Qed.
  Lemma divide_opp_r n m : (n | - m) <-> (n | m).
  Proof. split; intros [k E]; exists (- k); lia. Qed.
  Lemma divide_pos_le n m : 0 < m -> (n | m) -> n <= m.
  Proof. intros H [k ->]. nia. Qed.
  Lemma mod_divide a b : b <> 0 -> a mod b = 0 <-> (b | a).
  Proof. intros H. split; [intros E; exists (a / b); lia | intros [k ->]; apply mod_mul, H]. Qed.
  Lemma divide_div_mul_exact a b c : b <> 0 -> (b | a) -> c * a / b = c * (a / b).
  Proof. intros H [k ->]. rewrite mul_assoc, !div_mul; trivial. Qed.
  Lemma gcd_0_l n : gcd 0 n = abs n.
  Proof eq_refl.
  Lemma gcd_0_r n : gcd n 0 = abs n.
  Proof. destruct n; reflexivity. Qed.
  Lemma gcd_nonneg a b : 0 <= gcd a b.
  Proof. destruct a, b; discriminate. Qed.
  Lemma divide_abs_r n m : (n | abs m) <-> (n | m).
  Proof. destruct (abs_spec m) as [[_ ->] | [_ ->]]; [apply iff_refl | apply divide_opp_r]. Qed.
  (* Whether g has the divisors that a and b have in common. *)
  Definition Is_gcd (g a b : Z) : Prop := forall d, (d | g) <-> (d | a) /\ (d | b).
  Lemma Is_gcd_swap g a b : Is_gcd g a b -> Is_gcd g b a.
  Proof. intros H d. specialize (H d). tauto. Qed.
  Lemma Is_gcd_unit b : Is_gcd 1 1 b.
  Proof. intros d. pose proof (divide_trans d 1 b). pose proof (divide_1_l b). tauto. Qed.
  Lemma Is_gcd_add g a b : Is_gcd g a b -> Is_gcd g (a + b) b.
  Proof.
    intros H d. specialize (H d). generalize (divide_add_r d a b) (divide_sub_r d (a + b) b).
    rewrite add_simpl_r. tauto.
  Qed.
  Lemma Is_gcd_even_odd g a b : Is_gcd g a (2 * b + 1) -> Is_gcd g (2 * a) (2 * b + 1).
  Proof.
    intros H d. specialize (H d). pose proof (divide_mul_r d 2 a).
    enough ((d | 2 * a) -> (d | 2 * b + 1) -> (d | a)) by tauto. intros A B.
    replace a with (a * (2 * b + 1) - b * (2 * a)) by ring.
    apply divide_sub_r; apply divide_mul_r; assumption.
  Qed.
  Lemma Is_gcd_double g a b : Is_gcd g a b -> Is_gcd (2 * g) (2 * a) (2 * b).
  Proof.
    intros H d. assert (E : exists e, forall x, (d | 2 * x) <-> (e | x)).
    { assert (d = 2 * (d / 2) \/ d = 2 * (d / 2) + 1) as [D | D] by lia; revert D; generalize (d /
      2); intros h ->.
    - exists h. split; intros [k K]; exists k; lia. - exists (2 * h + 1).
    split; [intros [k K]; exists (x - h * k) | apply divide_mul_r]. apply (f_equal (mul h)) in K.
    lia. } destruct E as [e E]. generalize (H e) (E g) (E a) (E b). tauto.
  Qed.
  Lemma size_nat_mono p : forall q, Zpos p <= Zpos q -> Peano.le (Pos.size_nat p) (Pos.size_nat q).
  Proof.
    induction p as [p IH | p IH |]; intros [q | q |]; try specialize (IH q); cbn [Pos.size_nat];
      lia.
  Qed.
  Lemma gcdn_spec n : forall a b, Peano.le (Nat.add (Pos.size_nat a) (Pos.size_nat b)) n -> Is_gcd
    (Zpos (Pos.gcdn n a b)) (Zpos a) (Zpos b).
  Proof.
    assert (step : forall g p q, Zpos q < Zpos p -> Is_gcd g (Zpos (p - q)) (Zpos q~1) -> Is_gcd g
      (Zpos p~1) (Zpos q~1)).
    { intros g p q L H. replace (Zpos p~1) with (2 * Zpos (p - q) + Zpos q~1) by lia.
    apply Is_gcd_add. exact (Is_gcd_even_odd g _ (Zpos q) H).
    } induction n as [| n IH]; [intros []; cbn [Pos.size_nat]; lia |].
    intros [p | p |] [q | q |] H; cbn [Pos.gcdn]; try exact (Is_gcd_unit _); try exact (Is_gcd_swap
      _ _ _ (Is_gcd_unit _)); cbn [Pos.size_nat] in H.
    - pose proof (size_nat_mono (p - q) p). pose proof (size_nat_mono (q - p) q).
    destruct (BinPos.Pos.compare_spec p q) as [-> | L | L]; [intros d; tauto | apply Is_gcd_swap |];
      apply (step _ _ _ L), IH; cbn [Pos.size_nat]; lia.
    - apply Is_gcd_swap, (Is_gcd_even_odd _ (Zpos q) (Zpos p)), Is_gcd_swap, (IH p~1%positive q).
    cbn [Pos.size_nat]. lia. - apply (Is_gcd_even_odd _ (Zpos p) (Zpos q)), (IH p q~1%positive).
    cbn [Pos.size_nat]. lia. - apply (Is_gcd_double (Zpos _) (Zpos p) (Zpos q)), IH. lia.
  Qed.
  Lemma gcd_divide_iff n m p : (p | gcd n m) <-> (p | n) /\ (p | m).
  Proof.
    assert (H : Is_gcd (gcd n m) (abs n) (abs m)).
    { destruct n, m; try apply (gcdn_spec _ _ _ (le_n _)); intros d; pose proof (divide_0_r d); cbn
      [gcd abs]; tauto.
    } generalize (H p) (divide_abs_r p n) (divide_abs_r p m). tauto.
  Qed.
  Lemma gcd_divide_l a b : (gcd a b | a).
  Proof proj1 (proj1 (gcd_divide_iff a b _) (divide_refl _)).
  Lemma gcd_divide_r a b : (gcd a b | b).
  Proof proj2 (proj1 (gcd_divide_iff a b _) (divide_refl _)).
  Lemma gcd_greatest a b c : (c | a) -> (c | b) -> (c | gcd a b).
  Proof fun A B => proj2 (gcd_divide_iff a b c) (conj A B).
  Lemma divide_antisym_nonneg n m : 0 <= n -> 0 <= m -> (n | m) -> (m | n) -> n = m.
  Proof.
    intros A B C D. pose proof (fun H => divide_pos_le n m H C).
    pose proof (fun H => divide_pos_le m n H D).
    destruct (eq_dec n 0) as [-> | E]; [symmetry; apply divide_0_l, C |].
    destruct (eq_dec m 0) as [-> | F]; [apply divide_0_l, D | lia].
  Qed.
  Lemma gcd_comm n m : gcd n m = gcd m n.
  Proof.
    apply divide_antisym_nonneg; auto using gcd_nonneg, gcd_greatest, gcd_divide_l, gcd_divide_r.
  Qed.
  Lemma lcm_0_l n : lcm 0 n = 0.
  Proof eq_refl.
  Lemma lcm_0_r n : lcm n 0 = 0.
  Proof. destruct n; reflexivity. Qed.

  (* Powers *)

  Lemma pow_0_r n : n ^ 0 = 1.
  Proof eq_refl.
  Lemma pow_1_r a : a ^ 1 = a.
  Proof. lia. Qed.
  Lemma pow_2_r a : a ^ 2 = a * a.
  Proof. lia. Qed.
  Lemma pow_succ_r n m : 0 <= m -> n ^ succ m = n * n ^ m.
  Proof ZifyFacts.next_power n m.
  Lemma pow_neg_r n m : m < 0 -> n ^ m = 0.
  Proof. destruct m; [discriminate .. | reflexivity]. Qed.
  Lemma pow_pos_fold n p : pow_pos n p = n ^ Zpos p.
  Proof eq_refl.
  Lemma pow_nonneg a b : 0 <= a -> 0 <= a ^ b.
  Proof. lia. Qed.
  Lemma pow_pos_nonneg a b : 0 < a -> 0 <= b -> 0 < a ^ b.
  Proof. lia. Qed.
  Lemma pow_0_l a : 0 < a -> 0 ^ a = 0.
  Proof. destruct a; try discriminate. intros _. apply ZifyFacts.power_of_zero. Qed.
  Local Ltac by_steps n H :=
    revert n H; refine (ZifyFacts.natural_induction _ _ _); [| intros n H IH].
  Lemma pow_1_l a : 0 <= a -> 1 ^ a = 1.
  Proof. intros H. by_steps a H; [| rewrite ZifyFacts.next_power, IH]; trivial. Qed.
  Lemma pow_add_r a b c : 0 <= b -> 0 <= c -> a ^ (b + c) = a ^ b * a ^ c.
  Proof.
    intros B C. by_steps c C; [rewrite add_0_r; lia |].
    rewrite add_assoc, !ZifyFacts.next_power, IH by lia. ring.
  Qed.
  Lemma pow_mul_r a b c : 0 <= b -> 0 <= c -> a ^ (b * c) = (a ^ b) ^ c.
  Proof.
    intros B C. by_steps c C; [rewrite mul_0_r; reflexivity |].
    replace (b * (c + 1)) with (b + b * c) by ring.
    rewrite (pow_add_r a b), IH, ZifyFacts.next_power; auto using mul_nonneg_nonneg.
  Qed.
  Lemma pow_mul_l a b c : (a * b) ^ c = a ^ c * b ^ c.
  Proof.
    destruct (lt_ge_cases c 0) as [C | C]; [rewrite !pow_neg_r; trivial |].
    by_steps c C; [reflexivity |]. rewrite !ZifyFacts.next_power, IH by lia. ring.
  Qed.
  Lemma pow_nonzero a b : a <> 0 -> 0 <= b -> a ^ b <> 0.
  Proof.
    intros A B. by_steps b B; [discriminate |]. rewrite ZifyFacts.next_power by lia.
    apply neq_mul_0. auto.
  Qed.
  Lemma pow_split a b c : 0 <= c <= b -> a ^ b = a ^ (b - c) * a ^ c.
  Proof. intros H. rewrite <- pow_add_r, sub_add by lia. reflexivity. Qed.
  Lemma pow_sub_r a b c : a <> 0 -> 0 <= c <= b -> a ^ (b - c) = a ^ b / a ^ c.
  Proof. intros A H. rewrite (pow_split a b c H), div_mul; [| apply pow_nonzero]; lia. Qed.
  Lemma pow_le_mono_r a b c : 0 < a -> b <= c -> a ^ b <= a ^ c.
  Proof.
    intros A H. destruct (lt_ge_cases b 0) as [B | B]; [rewrite (pow_neg_r a b B); lia |].
    rewrite (pow_split a c b) by lia.
    pose proof (ZifyFacts.multiple_at_least (a ^ b) (a ^ (c - b))). lia.
  Qed.
  Lemma pow_lt_mono_r a b c : 1 < a -> 0 <= c -> b < c -> a ^ b < a ^ c.
  Proof.
    intros A C H. destruct (lt_ge_cases b 0) as [B | B]; [rewrite (pow_neg_r a b B); lia |].
    generalize (pow_le_mono_r a (b + 1) c). rewrite ZifyFacts.next_power by lia.
    pose proof (mul_le_mono_nonneg_r 2 a (a ^ b)). lia.
  Qed.
  Lemma pow_le_mono_r_iff a b c : 1 < a -> 0 <= c -> b <= c <-> a ^ b <= a ^ c.
  Proof. pose proof (pow_le_mono_r a b c). pose proof (pow_lt_mono_r a c b). lia. Qed.
  Lemma pow_lt_mono_r_iff a b c : 1 < a -> 0 <= c -> b < c <-> a ^ b < a ^ c.
  Proof. pose proof (pow_le_mono_r a c b). pose proof (pow_lt_mono_r a b c). lia. Qed.
  Lemma pow_inj_r a b c : 1 < a -> 0 <= b -> 0 <= c -> a ^ b = a ^ c -> b = c.
  Proof. pose proof (pow_lt_mono_r a c b). pose proof (pow_lt_mono_r a b c). lia. Qed.
  Lemma pow_gt_1 a b : 1 < a -> 0 < b <-> 1 < a ^ b.
  Proof. pose proof (pow_lt_mono_r a 0 b). pose proof (pow_le_mono_r a b 0). lia. Qed.
  Lemma pow_gt_lin_r a b : 1 < a -> 0 <= b -> b < a ^ b.
  Proof.
    intros A B. by_steps b B; [reflexivity |]. pose proof (pow_lt_mono_r a b (b + 1)). lia.
  Qed.
  Lemma pow_le_mono_l a b c : 0 <= a <= b -> a ^ c <= b ^ c.
  Proof.
    intros H. destruct (lt_ge_cases c 0) as [C | C]; [rewrite !pow_neg_r; lia |].
    by_steps c C; [discriminate |]. rewrite !ZifyFacts.next_power by lia.
    apply mul_le_mono_nonneg; lia.
  Qed.
  Lemma size_bounds p : 2 ^ Zpos (BinPos.Pos.size p) <= 2 * Zpos p < 2 * 2 ^ Zpos (BinPos.Pos.size
    p).
  Proof.
    induction p as [p IH | p IH |]; cbn [BinPos.Pos.size]; [| | lia]; rewrite
      ZifyCore.Pos_succ_under_BinNums_Zpos, ZifyFacts.next_power by discriminate; [| lia].
    replace (Zpos (BinPos.Pos.size p)) with (Zpos (BinPos.Pos.size p) - 1 + 1) in * by lia.
    rewrite ZifyFacts.next_power in * by lia. lia.
  Qed.
  Lemma log2_nonneg a : 0 <= log2 a.
  Proof. destruct a as [| [] |]; discriminate. Qed.
  Lemma log2_nonpos n : n <= 0 -> log2 n = 0.
  Proof. destruct n; trivial. lia. Qed.
  Lemma log2_spec n : 0 < n -> 2 ^ log2 n <= n < 2 ^ succ (log2 n).
  Proof.
    rewrite pow_succ_r by apply log2_nonneg.
    destruct n as [| [p | p |] | p]; try discriminate; try pose proof (size_bounds p); cbn [log2];
      lia.
  Qed.
  Lemma log2_lt_pow2 a b : 0 < a -> a < 2 ^ b <-> log2 a < b.
  Proof.
    pose proof (log2_spec a). pose proof (pow_le_mono_r 2 b (log2 a)).
    pose proof (pow_le_mono_r 2 (succ (log2 a)) b). lia.
  Qed.
  Lemma log2_le_pow2 a b : 0 < a -> 2 ^ b <= a <-> b <= log2 a.
  Proof. pose proof (log2_lt_pow2 a b). lia. Qed.
  Lemma log2_unique a b : 0 <= b -> 2 ^ b <= a < 2 ^ succ b -> log2 a = b.
  Proof. pose proof (log2_lt_pow2 a b). pose proof (log2_lt_pow2 a (succ b)). lia. Qed.
  Lemma log2_pow2 a : 0 <= a -> log2 (2 ^ a) = a.
  Proof. intros H. apply log2_unique; [| rewrite pow_succ_r]; lia. Qed.
  Lemma log2_le_mono a b : a <= b -> log2 a <= log2 b.
  Proof.
    pose proof (log2_nonpos a). pose proof (log2_nonneg b). pose proof (log2_spec a).
    pose proof (log2_le_pow2 b (log2 a)). lia.
  Qed.
  (* Whether a root and a remainder are those of z. *)
  Definition Is_root (z : Z) (x : positive * Pos.mask) : Prop :=
    let (s, r) := x in
    ZifyFacts.Masks r (z - Zpos s * Zpos s) /\ 0 <= z - Zpos s * Zpos s <= 2 * Zpos s.
  Lemma root_step f g k z x y : (forall r, Zpos (g (f r)) = 4 * Zpos r + k) -> 0 <= k < 4 -> y = 4 *
    z + k -> Is_root z x -> Is_root y (Pos.sqrtrem_step f g x).
  Proof.
    assert (sub : forall p q w, w = Zpos p - Zpos q -> ZifyFacts.Masks (Pos.sub_mask p q) w) by
      (intros p q w ->; apply ZifyFacts.masks).
    intros D K ->.
    destruct x as [s [| r |]]; cbn [Is_root ZifyFacts.Masks Pos.sqrtrem_step]; intros H; [| | lia].
    - specialize (D xH). split; [apply sub |]; lia. - specialize (D r).
    destruct (BinPos.Pos.leb_spec s~0~1 (g (f r))); (split; [try apply sub; cbn [ZifyFacts.Masks]
      |]); lia.
  Qed.
  Lemma roots p : Is_root (Zpos p) (Pos.sqrtrem p) /\ Is_root (Zpos p~0) (Pos.sqrtrem p~0) /\
    Is_root (Zpos p~1) (Pos.sqrtrem p~1).
  Proof.
    induction p as [p [A [B C]] | p [A [B C]] |]; [split; [exact C |] | split; [exact B |] | simpl;
      lia].
    - split; [apply (root_step xI xO 2 (Zpos p)) | apply (root_step xI xI 3 (Zpos p))]; trivial;
      lia.
    - split; [apply (root_step xO xO 0 (Zpos p)) | apply (root_step xO xI 1 (Zpos p))]; trivial;
      lia.
  Qed.
  Lemma sqrt_nonneg a : 0 <= sqrt a.
  Proof. destruct a; discriminate. Qed.
  Lemma sqrt_spec n : 0 <= n -> let s := sqrt n in s * s <= n < succ s * succ s.
  Proof.
    destruct n as [| p | p]; cbn [sqrt]; [lia | | lia]. generalize (proj1 (roots p)).
    unfold Pos.sqrt. destruct (Pos.sqrtrem p) as [s r]. cbn [Is_root fst]. lia.
  Qed.

  (* Parity *)

  Lemma odd_mod a : odd a = (a mod 2 =? 1).
  Proof. generalize (ZifyFacts.Z_odd_is_true a). destruct (odd a); lia. Qed.
  Lemma even_mod a : even a = (a mod 2 =? 0).
  Proof. generalize (ZifyFacts.Z_even_is_true a). destruct (even a); lia. Qed.
  Local Ltac parity := rewrite ?odd_mod, ?even_mod; lia.
  Lemma negb_even n : negb (even n) = odd n.
  Proof. parity. Qed.
  Lemma negb_odd n : negb (odd n) = even n.
  Proof. parity. Qed.
  Lemma even_succ n : even (succ n) = odd n.
  Proof. parity. Qed.
  Lemma odd_succ n : odd (succ n) = even n.
  Proof. parity. Qed.
  Lemma even_pred n : even (pred n) = odd n.
  Proof. parity. Qed.
  Lemma odd_pred n : odd (pred n) = even n.
  Proof. parity. Qed.
  Lemma even_opp n : even (- n) = even n.
  Proof. parity. Qed.
  Lemma odd_opp n : odd (- n) = odd n.
  Proof. parity. Qed.
  Lemma even_add n m : even (n + m) = Bool.eqb (even n) (even m).
  Proof. parity. Qed.
  Lemma even_sub n m : even (n - m) = Bool.eqb (even n) (even m).
  Proof. parity. Qed.
  Lemma even_add_mul_2 n m : even (n + 2 * m) = even n.
  Proof. parity. Qed.
  Lemma odd_add_mul_2 n m : odd (n + 2 * m) = odd n.
  Proof. parity. Qed.
  Lemma odd_add n m : odd (n + m) = xorb (odd n) (odd m).
  Proof. rewrite <- !negb_even, even_add. destruct (even n), (even m); reflexivity. Qed.
  Lemma even_mul n m : even (n * m) = even n || even m.
  Proof.
    destruct n as [| [] | []], m as [| [] | []]; try reflexivity; simpl; destruct (Pos.mul _ _);
      reflexivity.
  Qed.
  Lemma odd_mul n m : odd (n * m) = odd n && odd m.
  Proof. rewrite <- !negb_even, even_mul. apply Bool.negb_orb. Qed.
  Lemma even_spec n : even n = true <-> Even n.
  Proof. rewrite even_mod. split; [exists (n / 2) | intros [k ->]]; lia. Qed.
  Lemma odd_spec n : odd n = true <-> Odd n.
  Proof. rewrite odd_mod. split; [exists (n / 2) | intros [k ->]]; lia. Qed.
  Lemma Even_or_Odd x : Even x \/ Odd x.
  Proof. assert (x mod 2 = 0 \/ x mod 2 = 1) as [] by lia; [left | right]; exists (x / 2); lia. Qed.
  Lemma div2_odd a : a = 2 * div2 a + b2z (odd a).
  Proof ZifyFacts.halving a.

  (* Shifts and bits *)

  Lemma shiftl_0_r a : shiftl a 0 = a.
  Proof eq_refl.
  Lemma shiftr_0_r a : shiftr a 0 = a.
  Proof eq_refl.
  Lemma shiftl_opp_r a n : shiftl a (- n) = shiftr a n.
  Proof eq_refl.
  Lemma shiftr_opp_r a n : shiftr a (- n) = shiftl a n.
  Proof. destruct n; reflexivity. Qed.
  Lemma shift_steps a n : 0 <= n -> shiftl a (n + 1) = 2 * shiftl a n /\ shiftr a (n + 1) = div2
    (shiftr a n).
  Proof.
    destruct n as [| p | p]; [auto | intros _ | lia].
    rewrite <- ZifyCore.Pos_succ_under_BinNums_Zpos. unfold shiftr, shiftl, opp.
    rewrite !ZifyCore.iterated, ZifyCore.succ_count. auto.
  Qed.
  Lemma shiftl_mul_pow2 a n : 0 <= n -> shiftl a n = a * 2 ^ n.
  Proof.
    intros H. by_steps n H; [cbn [shiftl]; lia |].
    rewrite (proj1 (shift_steps a n H)), IH, ZifyFacts.next_power by lia. ring.
  Qed.
  Lemma shiftr_div_pow2 a n : 0 <= n -> shiftr a n = a / 2 ^ n.
  Proof.
    intros H. by_steps n H; [exact (eq_sym (div_1_r a)) |].
    rewrite (proj2 (shift_steps a n H)), IH, ZifyFacts.next_power, div2_div, div_div by lia.
    f_equal. ring.
  Qed.
  Lemma shiftl_div_pow2 a n : n <= 0 -> shiftl a n = a / 2 ^ (- n).
  Proof. intros H. rewrite <- shiftr_opp_r. apply shiftr_div_pow2. lia. Qed.
  Lemma shiftl_0_l n : shiftl 0 n = 0.
  Proof.
    destruct (le_ge_cases 0 n); [rewrite shiftl_mul_pow2 | rewrite shiftl_div_pow2]; trivial.
  Qed.
  Lemma shiftr_0_l n : shiftr 0 n = 0.
  Proof. apply shiftl_0_l. Qed.
  Lemma shiftl_1_l n : shiftl 1 n = 2 ^ n.
  Proof.
    destruct (le_gt_cases 0 n); [rewrite shiftl_mul_pow2; lia |].
    rewrite shiftl_div_pow2, (pow_neg_r 2 n) by lia. apply div_1_l, pow_gt_1; lia.
  Qed.
  Lemma shiftl_nonneg a n : 0 <= shiftl a n <-> 0 <= a.
  Proof.
    destruct (le_ge_cases 0 n); [rewrite shiftl_mul_pow2 by lia; nia |].
    rewrite shiftl_div_pow2 by lia. pose proof (div_pos a (2 ^ (- n))).
    pose proof (div_lt_upper_bound a (2 ^ (- n)) 0). lia.
  Qed.
  Lemma shiftr_nonneg a n : 0 <= shiftr a n <-> 0 <= a.
  Proof. apply shiftl_nonneg. Qed.
  Lemma ones_equiv n : ones n = pred (2 ^ n).
  Proof. unfold ones. rewrite shiftl_1_l. reflexivity. Qed.
  Lemma testbit_neg_r a n : n < 0 -> testbit a n = false.
  Proof. destruct n; [discriminate .. | reflexivity]. Qed.
  Lemma testbit_0_l n : testbit 0 n = false.
  Proof. destruct n; reflexivity. Qed.
  Lemma bits_0 n : testbit 0 n = false.
  Proof testbit_0_l n.
  Lemma bit0_odd a : testbit a 0 = odd a.
  Proof eq_refl.
  Lemma bit0_eqb a : testbit a 0 = (a mod 2 =? 1).
  Proof odd_mod a.
  Lemma div2_bits a n : 0 <= n -> testbit (a / 2) n = testbit a (succ n).
  Proof. intros H. rewrite <- div2_div. symmetry. apply BitFacts.Z_next, H. Qed.
  Lemma div_pow2_bits a n m : 0 <= n -> 0 <= m -> testbit (a / 2 ^ n) m = testbit a (m + n).
  Proof.
    intros H M. revert a. by_steps n H; intros a; [rewrite add_0_r; f_equal; lia |].
    rewrite ZifyFacts.next_power, <- div_div, IH, div2_bits by lia. f_equal. lia.
  Qed.
  Lemma testbit_eqb a n : 0 <= n -> testbit a n = ((a / 2 ^ n) mod 2 =? 1).
  Proof. intros H. rewrite <- bit0_eqb, div_pow2_bits by lia. reflexivity. Qed.
  Lemma testbit_true a n : 0 <= n -> testbit a n = true <-> (a / 2 ^ n) mod 2 = 1.
  Proof. intros H. rewrite testbit_eqb by exact H. apply eqb_eq. Qed.
  Lemma testbit_false a n : 0 <= n -> testbit a n = false <-> (a / 2 ^ n) mod 2 = 0.
  Proof. intros H. rewrite testbit_eqb by exact H. generalize (a / 2 ^ n). lia. Qed.
  Lemma testbit_spec' a n : 0 <= n -> b2z (testbit a n) = (a / 2 ^ n) mod 2.
  Proof.
    intros H. rewrite testbit_eqb by exact H. generalize (a / 2 ^ n). intros k.
    destruct (_ =? _) eqn:E; cbn [b2z]; lia.
  Qed.
  Lemma testbit_even_0 a : testbit (2 * a) 0 = false.
  Proof. rewrite bit0_eqb. lia. Qed.
  Lemma testbit_odd_0 a : testbit (2 * a + 1) 0 = true.
  Proof. rewrite bit0_eqb. lia. Qed.
  Lemma testbit_even_succ a n : 0 <= n -> testbit (2 * a) (succ n) = testbit a n.
  Proof. intros H. rewrite <- div2_bits by exact H. f_equal. lia. Qed.
  Lemma testbit_odd_succ a n : 0 <= n -> testbit (2 * a + 1) (succ n) = testbit a n.
  Proof. intros H. rewrite <- div2_bits by exact H. f_equal. lia. Qed.
  Lemma testbit_of_N (a n : N) : testbit (of_N a) (of_N n) = N.testbit a n.
  Proof.
    rewrite BitFacts.bit_of, BitFacts.sign_of_N, BitFacts.pattern_of_N.
    destruct (N.testbit a n); reflexivity.
  Qed.
  Lemma double_bits a n : testbit (2 * a) n = testbit a (pred n).
  Proof.
    destruct (lt_total n 0) as [H | [-> | H]]; [rewrite !testbit_neg_r; lia | apply testbit_even_0
      |].
    rewrite <- (testbit_even_succ a (pred n)), succ_pred by lia. reflexivity.
  Qed.
  Lemma mul_pow2_bits a n m : 0 <= n -> testbit (a * 2 ^ n) m = testbit a (m - n).
  Proof.
    intros H. revert a. by_steps n H; intros a; [f_equal; lia |].
    rewrite ZifyFacts.next_power, mul_assoc, IH, mul_comm, double_bits by lia. f_equal. lia.
  Qed.
  Lemma shiftl_spec a n m : 0 <= m -> testbit (shiftl a n) m = testbit a (m - n).
  Proof.
    intros M.
    destruct (le_ge_cases 0 n); [rewrite shiftl_mul_pow2, mul_pow2_bits | rewrite shiftl_div_pow2,
      div_pow2_bits]; trivial.
    lia.
  Qed.
  Lemma shiftr_spec a n m : 0 <= m -> testbit (shiftr a n) m = testbit a (m + n).
  Proof. intros M. rewrite <- sub_opp_r. apply shiftl_spec, M. Qed.
  Lemma shiftl_spec_high a n m : 0 <= m -> n <= m -> testbit (shiftl a n) m = testbit a (m - n).
  Proof. intros M _. apply shiftl_spec, M. Qed.
  Lemma shiftl_spec_low a n m : m < n -> testbit (shiftl a n) m = false.
  Proof.
    intros H.
    destruct (le_gt_cases 0 m); [rewrite shiftl_spec by trivial |]; apply testbit_neg_r; lia.
  Qed.
  Lemma bits_inj' a b : (forall n, 0 <= n -> testbit a n = testbit b n) -> a = b.
  Proof.
    assert (H : 0 <= abs (a - b)) by lia. assert (B := le_refl (abs (a - b))). revert H B.
    generalize (abs (a - b)) at 1 3. intros k K. revert a b. by_steps k K; intros a b B H; [lia |].
    assert (E := H 0 (le_refl 0)). rewrite !bit0_eqb in E. enough (a / 2 = b / 2) by lia.
    apply IH; [lia |]. intros n P. rewrite !div2_bits by exact P. apply H. lia.
  Qed.
  Lemma bits_inj_iff' a b : (forall n, 0 <= n -> testbit a n = testbit b n) <-> a = b.
  Proof. split; [apply bits_inj' | intros ->; reflexivity]. Qed.
  Definition eqf (f g : Z -> bool) : Prop := forall n, f n = g n.
  Lemma bits_inj a b : eqf (testbit a) (testbit b) -> a = b.
  Proof. intros H. apply bits_inj'. intros n _. apply H. Qed.
  Lemma bits_inj_0 a : (forall n, testbit a n = false) -> a = 0.
  Proof. intros H. apply bits_inj. intros n. rewrite H, bits_0. reflexivity. Qed.
  Lemma land_spec a b n : testbit (land a b) n = testbit a n && testbit b n.
  Proof BitFacts.Z_land a b n.
  Lemma lor_spec a b n : testbit (lor a b) n = testbit a n || testbit b n.
  Proof BitFacts.Z_lor a b n.
  Lemma lxor_spec a b n : testbit (lxor a b) n = xorb (testbit a n) (testbit b n).
  Proof BitFacts.Z_lxor a b n.
  Lemma ldiff_spec a b n : testbit (ldiff a b) n = testbit a n && negb (testbit b n).
  Proof BitFacts.Z_ldiff a b n.
  Lemma lnot_spec a n : 0 <= n -> testbit (lnot a) n = negb (testbit a n).
  Proof.
    intros H. revert a. by_steps n H; intros a; [rewrite !bit0_eqb; lia |].
    rewrite !BitFacts.Z_next, <- IH by exact H. f_equal. lia.
  Qed.
  Lemma bits_m1 n : 0 <= n -> testbit (- (1)) n = true.
  Proof. destruct n; trivial. lia. Qed.
  Lemma testbit_mod_pow2 a n i : 0 <= n -> testbit (a mod 2 ^ n) i = (i <? n) && testbit a i.
  Proof.
    intros H. revert a i. by_steps n H; intros a i. - rewrite mod_1_r, bits_0.
    destruct (ltb_spec i 0); [rewrite testbit_neg_r |]; trivial.
    - rewrite ZifyFacts.next_power, rem_mul_r by lia. destruct (lt_total i 0) as [I | [-> | I]].
    + rewrite !testbit_neg_r by exact I. lia. + rewrite !bit0_eqb. generalize ((a / 2) mod 2 ^ n).
    lia. + rewrite <- (succ_pred i), <- !div2_bits by lia.
    replace (succ (pred i) <? n + 1) with (pred i <? n) by lia. rewrite <- IH. f_equal.
    generalize ((a / 2) mod 2 ^ n). lia.
  Qed.
  Lemma mod_pow2_bits_low a n m : m < n -> testbit (a mod 2 ^ n) m = testbit a m.
  Proof.
    intros H. destruct (le_gt_cases 0 n); [| rewrite !testbit_neg_r; lia].
    rewrite testbit_mod_pow2, (proj2 (ltb_lt m n)); trivial.
  Qed.
  Lemma mod_pow2_bits_high a n m : 0 <= n <= m -> testbit (a mod 2 ^ n) m = false.
  Proof. intros [H M]. rewrite testbit_mod_pow2, (proj2 (ltb_ge m n)); trivial. Qed.
  Lemma testbit_ones_nonneg n i : 0 <= n -> 0 <= i -> testbit (ones n) i = (i <? n).
  Proof.
    intros H I.
    replace (ones n) with (- (1) mod 2 ^ n) by (rewrite ones_equiv; is_quotient (-1) (pred (2 ^
      n))).
    rewrite testbit_mod_pow2, bits_m1 by trivial. apply Bool.andb_true_r.
  Qed.
  Lemma ones_spec_low n m : 0 <= m < n -> testbit (ones n) m = true.
  Proof. intros H. rewrite testbit_ones_nonneg; lia. Qed.
  Lemma ones_spec_high n m : 0 <= n <= m -> testbit (ones n) m = false.
  Proof. intros H. rewrite testbit_ones_nonneg; lia. Qed.
  Lemma pow2_bits_eqb n m : 0 <= n -> testbit (2 ^ n) m = (n =? m).
  Proof.
    intros H. rewrite <- (mul_1_l (2 ^ n)), mul_pow2_bits by exact H.
    destruct (m - n) eqn:E; simpl; lia.
  Qed.
  Lemma pow2_bits_true n : 0 <= n -> testbit (2 ^ n) n = true.
  Proof. intros H. rewrite pow2_bits_eqb; lia. Qed.
  Lemma bits_above_log2 a n : 0 <= a -> log2 a < n -> testbit a n = false.
  Proof.
    intros A H. pose proof (log2_nonneg a). pose proof (log2_lt_pow2 a n).
    rewrite <- (mod_small a (2 ^ n)) by lia. apply mod_pow2_bits_high. lia.
  Qed.
  Ltac bitwise :=
    apply bits_inj'; intros ? ?;
    repeat match goal with
    | |- context [testbit (land ?a ?b) ?n] => rewrite (land_spec a b n)
    | |- context [testbit (lor ?a ?b) ?n] => rewrite (lor_spec a b n)
    | |- context [testbit (lxor ?a ?b) ?n] => rewrite (lxor_spec a b n)
    | |- context [testbit (ldiff ?a ?b) ?n] => rewrite (ldiff_spec a b n)
    | |- context [testbit (lnot ?a) ?n] => rewrite (lnot_spec a n) by assumption
    | |- context [testbit (- (1)) ?n] => rewrite (bits_m1 n) by assumption
    | |- context [testbit 0 ?n] => rewrite (bits_0 n)
    end.
  Local Ltac by_bits :=
    bitwise; repeat match goal with |- context [testbit ?a ?n] => destruct (testbit a n) end;
    reflexivity.
  Lemma land_0_l a : land 0 a = 0.
  Proof. by_bits. Qed.
  Lemma land_0_r a : land a 0 = 0.
  Proof. by_bits. Qed.
  Lemma land_m1_l a : land (- (1)) a = a.
  Proof. by_bits. Qed.
  Lemma land_m1_r a : land a (- (1)) = a.
  Proof. by_bits. Qed.
  Lemma land_diag a : land a a = a.
  Proof. by_bits. Qed.
  Lemma land_comm a b : land a b = land b a.
  Proof. by_bits. Qed.
  Lemma land_assoc a b c : land a (land b c) = land (land a b) c.
  Proof. by_bits. Qed.
  Lemma lor_0_l a : lor 0 a = a.
  Proof. by_bits. Qed.
  Lemma lor_0_r a : lor a 0 = a.
  Proof. by_bits. Qed.
  Lemma lor_m1_l a : lor (- (1)) a = - (1).
  Proof. by_bits. Qed.
  Lemma lor_m1_r a : lor a (- (1)) = - (1).
  Proof. by_bits. Qed.
  Lemma lor_diag a : lor a a = a.
  Proof. by_bits. Qed.
  Lemma lor_comm a b : lor a b = lor b a.
  Proof. by_bits. Qed.
  Lemma lor_assoc a b c : lor a (lor b c) = lor (lor a b) c.
  Proof. by_bits. Qed.
  Lemma lxor_0_l a : lxor 0 a = a.
  Proof. by_bits. Qed.
  Lemma lxor_0_r a : lxor a 0 = a.
  Proof. by_bits. Qed.
  Lemma lxor_m1_l a : lxor (- (1)) a = lnot a.
  Proof. by_bits. Qed.
  Lemma lxor_m1_r a : lxor a (- (1)) = lnot a.
  Proof. by_bits. Qed.
  Lemma lxor_nilpotent a : lxor a a = 0.
  Proof. by_bits. Qed.
  Lemma lxor_comm a b : lxor a b = lxor b a.
  Proof. by_bits. Qed.
  Lemma lxor_assoc a b c : lxor (lxor a b) c = lxor a (lxor b c).
  Proof. by_bits. Qed.
  Lemma ldiff_0_l a : ldiff 0 a = 0.
  Proof. by_bits. Qed.
  Lemma ldiff_0_r a : ldiff a 0 = a.
  Proof. by_bits. Qed.
  Lemma ldiff_diag a : ldiff a a = 0.
  Proof. by_bits. Qed.
  Lemma ldiff_land a b : ldiff a b = land a (lnot b).
  Proof. by_bits. Qed.
  Lemma land_ldiff a b : land (ldiff a b) b = 0.
  Proof. by_bits. Qed.
  Lemma lor_ldiff_and a b : lor (ldiff a b) (land a b) = a.
  Proof. by_bits. Qed.
  Lemma land_lor_distr_l a b c : land (lor a b) c = lor (land a c) (land b c).
  Proof. by_bits. Qed.
  Lemma land_lor_distr_r a b c : land a (lor b c) = lor (land a b) (land a c).
  Proof. by_bits. Qed.
  Lemma lor_land_distr_l a b c : lor (land a b) c = land (lor a c) (lor b c).
  Proof. by_bits. Qed.
  Lemma lor_land_distr_r a b c : lor a (land b c) = land (lor a b) (lor a c).
  Proof. by_bits. Qed.
  Lemma lnot_involutive a : lnot (lnot a) = a.
  Proof. by_bits. Qed.
  Lemma lnot_land a b : lnot (land a b) = lor (lnot a) (lnot b).
  Proof. by_bits. Qed.
  Lemma lnot_lor a b : lnot (lor a b) = land (lnot a) (lnot b).
  Proof. by_bits. Qed.
  Lemma land_lnot_diag a : land a (lnot a) = 0.
  Proof. by_bits. Qed.
  Lemma lor_lnot_diag a : lor a (lnot a) = - (1).
  Proof. by_bits. Qed.
  Lemma lxor_lnot_lnot a b : lxor (lnot a) (lnot b) = lxor a b.
  Proof. by_bits. Qed.
  Lemma lxor_eq a a' : lxor a a' = 0 -> a = a'.
  Proof. intros E. rewrite <- (lxor_0_l a'), <- E. by_bits. Qed.
  Lemma land_ones a n : 0 <= n -> land a (ones n) = a mod 2 ^ n.
  Proof.
    intros H. bitwise. rewrite testbit_ones_nonneg, testbit_mod_pow2 by trivial.
    apply Bool.andb_comm.
  Qed.
  Lemma shiftl_land a b n : shiftl (land a b) n = land (shiftl a n) (shiftl b n).
  Proof. bitwise. rewrite !shiftl_spec by trivial. apply land_spec. Qed.
  Lemma shiftl_lor a b n : shiftl (lor a b) n = lor (shiftl a n) (shiftl b n).
  Proof. bitwise. rewrite !shiftl_spec by trivial. apply lor_spec. Qed.
  Lemma shiftl_lxor a b n : shiftl (lxor a b) n = lxor (shiftl a n) (shiftl b n).
  Proof. bitwise. rewrite !shiftl_spec by trivial. apply lxor_spec. Qed.
  Lemma shiftr_land a b n : shiftr (land a b) n = land (shiftr a n) (shiftr b n).
  Proof. apply shiftl_land. Qed.
  Lemma shiftr_lor a b n : shiftr (lor a b) n = lor (shiftr a n) (shiftr b n).
  Proof. apply shiftl_lor. Qed.
  Lemma shiftr_lxor a b n : shiftr (lxor a b) n = lxor (shiftr a n) (shiftr b n).
  Proof. apply shiftl_lxor. Qed.
  Lemma shiftr_shiftr a n m : 0 <= m -> shiftr (shiftr a n) m = shiftr a (n + m).
  Proof. intros M. bitwise. rewrite !shiftr_spec by lia. f_equal. lia. Qed.
  Lemma shiftl_shiftl a n m : 0 <= n -> shiftl (shiftl a n) m = shiftl a (n + m).
  Proof.
    intros H. bitwise. rewrite (shiftl_mul_pow2 a n H), !shiftl_spec, mul_pow2_bits by lia. f_equal.
    lia.
  Qed.
  Lemma land_nonneg a b : 0 <= land a b <-> 0 <= a \/ 0 <= b.
  Proof. destruct a, b; cbn [land]; lia. Qed.
  Lemma lor_nonneg a b : 0 <= lor a b <-> 0 <= a /\ 0 <= b.
  Proof. destruct a, b; cbn [lor]; lia. Qed.
  Lemma lxor_nonneg a b : 0 <= lxor a b <-> (0 <= a <-> 0 <= b).
  Proof. destruct a, b; cbn [lxor]; lia. Qed.
End Z.

Module Pos2Z.
  Lemma id p : Z.to_pos (Zpos p) = p.
  Proof. lia. Qed.
  Lemma inj p q : Zpos p = Zpos q -> p = q.
  Proof. lia. Qed.
  Lemma inj_iff p q : Zpos p = Zpos q <-> p = q.
  Proof. lia. Qed.
  Lemma is_pos p : 0 < Zpos p.
  Proof. lia. Qed.
  Lemma is_nonneg p : 0 <= Zpos p.
  Proof. lia. Qed.
  Lemma pos_is_pos p : 0 < Zpos p.
  Proof. lia. Qed.
  Lemma pos_is_nonneg p : 0 <= Zpos p.
  Proof. lia. Qed.
  Lemma neg_is_neg p : Zneg p < 0.
  Proof. lia. Qed.
  Lemma neg_is_nonpos p : Zneg p <= 0.
  Proof. lia. Qed.
  Lemma opp_pos p : - Zpos p = Zneg p.
  Proof. lia. Qed.
  Lemma opp_neg p : - Zneg p = Zpos p.
  Proof. lia. Qed.
  Lemma inj_xO p : Zpos p~0 = 2 * Zpos p.
  Proof. lia. Qed.
  Lemma inj_xI p : Zpos p~1 = 2 * Zpos p + 1.
  Proof. lia. Qed.
  Lemma inj_succ p : Zpos (Pos.succ p) = Z.succ (Zpos p).
  Proof. lia. Qed.
  Lemma inj_add p q : Zpos (p + q) = Zpos p + Zpos q.
  Proof. lia. Qed.
  Lemma inj_sub p q : (p < q)%positive -> Zpos (q - p) = Zpos q - Zpos p.
  Proof. lia. Qed.
  Lemma inj_mul p q : Zpos (p * q) = Zpos p * Zpos q.
  Proof. lia. Qed.
  Lemma inj_pow p q : Zpos (p ^ q) = Zpos p ^ Zpos q.
  Proof. apply ZifyFacts.Pos_pow_under_BinNums_Zpos. Qed.
  Lemma inj_max p q : Zpos (Pos.max p q) = Z.max (Zpos p) (Zpos q).
  Proof. lia. Qed.
  Lemma inj_min p q : Zpos (Pos.min p q) = Z.min (Zpos p) (Zpos q).
  Proof. lia. Qed.
  Lemma inj_compare p q : (p ?= q)%positive = (Zpos p ?= Zpos q).
  Proof eq_refl.
End Pos2Z.

Module Z2Pos.
  Lemma id x : 0 < x -> Zpos (Z.to_pos x) = x.
  Proof. lia. Qed.
  Lemma inj x y : 0 < x -> 0 < y -> Z.to_pos x = Z.to_pos y -> x = y.
  Proof. lia. Qed.
End Z2Pos.

(* Older names *)

Definition Zne (x y : Z) : Prop := x <> y.
Lemma Zeq_minus n m : n = m -> n - m = 0.
Proof. lia. Qed.
Lemma Zminus_eq n m : n - m = 0 -> n = m.
Proof. lia. Qed.
Lemma Zplus_minus n m : n + (m - n) = m.
Proof. lia. Qed.
Lemma Zminus_0_l_reverse n : n = n - 0.
Proof. lia. Qed.
Lemma Zplus_0_r_reverse n : n = n + 0.
Proof. lia. Qed.
Lemma Zplus_assoc_reverse n m p : n + m + p = n + (m + p).
Proof. lia. Qed.
Lemma Zmult_assoc_reverse n m p : n * m * p = n * (m * p).
Proof. lia. Qed.
Lemma Zopp_mult_distr_l n m : - (n * m) = - n * m.
Proof. lia. Qed.
Lemma Zopp_mult_distr_r n m : - (n * m) = n * - m.
Proof. lia. Qed.
Lemma Zmult_minus_distr_l n m p : p * (n - m) = p * n - p * m.
Proof. lia. Qed.
Lemma Zmult_integral n m : n * m = 0 -> n = 0 \/ m = 0.
Proof. apply Z.mul_eq_0. Qed.
Notation Zplus := Z.add (only parsing).
Notation Zminus := Z.sub (only parsing).
Notation Zmult := Z.mul (only parsing).
Notation Z_of_nat := Z.of_nat (only parsing).
Notation Z_of_N := Z.of_N (only parsing).
Notation Zplus_0_l := Z.add_0_l (only parsing).
Notation Zplus_0_r := Z.add_0_r (only parsing).
Notation Zplus_comm := Z.add_comm (only parsing).
Notation Zplus_assoc := Z.add_assoc (only parsing).
Notation Zplus_opp_r := Z.add_opp_diag_r (only parsing).
Notation Zplus_opp_l := Z.add_opp_diag_l (only parsing).
Notation Zplus_reg_l := Z.add_reg_l (only parsing).
Notation Zminus_0_r := Z.sub_0_r (only parsing).
Notation Zminus_diag := Z.sub_diag (only parsing).
Notation Zmult_0_l := Z.mul_0_l (only parsing).
Notation Zmult_0_r := Z.mul_0_r (only parsing).
Notation Zmult_1_l := Z.mul_1_l (only parsing).
Notation Zmult_1_r := Z.mul_1_r (only parsing).
Notation Zmult_comm := Z.mul_comm (only parsing).
Notation Zmult_assoc := Z.mul_assoc (only parsing).
Notation Zmult_plus_distr_l := Z.mul_add_distr_r (only parsing).
Notation Zmult_plus_distr_r := Z.mul_add_distr_l (only parsing).
Notation Zmult_minus_distr_r := Z.mul_sub_distr_r (only parsing).
Notation Zopp_plus_distr := Z.opp_add_distr (only parsing).
