(* The module N. Its laws come from those of Z, through the injection. *)
Require BinInt.
Import BinIntDef.
Export BinNatDef.
Local Open Scope bool_scope.
Local Open Scope N_scope.

Module N.
  Include BinNatDef.N.

  Definition eq_dec (n m : N) : {n = m} + {n <> m}.
  Proof. decide equality; apply BinPos.Pos.eq_dec. Defined.
  Definition peano_rect (P : N -> Type) (f0 : P 0) (f : forall n, P n -> P (succ n))
    (n : N) : P n :=
    match n with
    | N0 => f0
    | Npos p => BinPos.Pos.peano_rect (fun q => P (Npos q)) (f 0 f0) (fun q => f (Npos q)) p
    end.
  Definition peano_rec (P : N -> Set) := peano_rect P.
  Definition peano_ind (P : N -> Prop) := peano_rect P.
  Definition recursion {A : Type} : A -> (N -> A -> A) -> N -> A := peano_rect (fun _ => A).
  Ltac order := lia.

  (* Sums and differences *)

  Lemma pred_succ n : pred (succ n) = n.
  Proof. lia. Qed.
  Lemma succ_inj n1 n2 : succ n1 = succ n2 -> n1 = n2.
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
  Lemma sub_0_r n : n - 0 = n.
  Proof. lia. Qed.
  Lemma sub_1_r n : n - 1 = pred n.
  Proof. lia. Qed.
  Lemma sub_diag n : n - n = 0.
  Proof. lia. Qed.
  Lemma sub_add_distr n m p : n - (m + p) = n - m - p.
  Proof. lia. Qed.
  Lemma sub_succ_r n m : n - succ m = pred (n - m).
  Proof. lia. Qed.
  Lemma double_spec n : double n = 2 * n.
  Proof. lia. Qed.
  Lemma succ_double_spec n : succ_double n = 2 * n + 1.
  Proof. lia. Qed.
  Lemma pred_0 : pred 0 = 0.
  Proof. lia. Qed.
  Lemma pred_sub n : pred n = n - 1.
  Proof. lia. Qed.
  Lemma succ_pred n : n <> 0 -> succ (pred n) = n.
  Proof. lia. Qed.
  Lemma succ_pred_pos n : 0 < n -> succ (pred n) = n.
  Proof. lia. Qed.
  Lemma neq_succ_0 n : succ n <> 0.
  Proof. lia. Qed.
  Lemma neq_0_succ n : 0 <> succ n.
  Proof. lia. Qed.
  Lemma succ_pos_spec n : Npos (succ_pos n) = succ n.
  Proof. lia. Qed.
  Lemma pos_pred_succ n : Pos.pred_N (succ_pos n) = n.
  Proof. lia. Qed.
  Lemma zero_or_succ n : n = 0 \/ exists m, n = succ m.
  Proof. assert (n = 0 \/ n = succ (pred n)) as [] by lia; eauto. Qed.
  Lemma eq_add_0 n m : n + m = 0 <-> n = 0 /\ m = 0.
  Proof. lia. Qed.
  Lemma add_sub n m : n + m - m = n.
  Proof. lia. Qed.
  Lemma add_sub_assoc n m p : p <= m -> n + (m - p) = n + m - p.
  Proof. lia. Qed.
  Lemma add_sub_swap n m p : p <= n -> n + m - p = n - p + m.
  Proof. lia. Qed.
  Lemma add_sub_eq_l n m p : m + p = n -> n - m = p.
  Proof. lia. Qed.
  Lemma add_sub_eq_r n m p : m + p = n -> n - p = m.
  Proof. lia. Qed.
  Lemma sub_0_l n : 0 - n = 0.
  Proof. lia. Qed.
  Lemma sub_0_le n m : n - m = 0 <-> n <= m.
  Proof. lia. Qed.
  Lemma sub_add n m : n <= m -> m - n + n = m.
  Proof. lia. Qed.
  Lemma sub_succ n m : succ n - succ m = n - m.
  Proof. lia. Qed.
  Lemma sub_succ_l n m : n <= m -> succ m - n = succ (m - n).
  Proof. lia. Qed.
  Lemma sub_gt n m : m < n -> n - m <> 0.
  Proof. lia. Qed.
  Lemma sub_lt n m : m <= n -> 0 < m -> n - m < n.
  Proof. lia. Qed.
  Lemma div2_double n : div2 (double n) = n.
  Proof. lia. Qed.
  Lemma div2_succ_double n : div2 (succ_double n) = n.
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
  Lemma neq_sym (n m : N) : n <> m -> m <> n.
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
  Lemma lt_add_lt_sub_l n m p : n + p < m <-> p < m - n.
  Proof. lia. Qed.
  Lemma lt_add_lt_sub_r n m p : n + p < m <-> n < m - p.
  Proof. lia. Qed.
  Lemma le_sub_le_add_l n m p : n - m <= p <-> n <= m + p.
  Proof. lia. Qed.
  Lemma le_sub_le_add_r n m p : n - p <= m <-> n <= m + p.
  Proof. lia. Qed.
  Lemma le_0_l n : 0 <= n.
  Proof. lia. Qed.
  Lemma le_0_r n : n <= 0 <-> n = 0.
  Proof. lia. Qed.
  Lemma le_1_r n : n <= 1 <-> n = 0 \/ n = 1.
  Proof. lia. Qed.
  Lemma lt_1_r n : n < 1 <-> n = 0.
  Proof. lia. Qed.
  Lemma nlt_0_r n : ~ n < 0.
  Proof. lia. Qed.
  Lemma lt_0_succ n : 0 < succ n.
  Proof. lia. Qed.
  Lemma neq_0_lt_0 n : n <> 0 <-> 0 < n.
  Proof. lia. Qed.
  Lemma le_add_l n m : n <= m + n.
  Proof. lia. Qed.
  Lemma le_add_r n m : n <= n + m.
  Proof. lia. Qed.
  Lemma le_sub_l n m : n - m <= n.
  Proof. lia. Qed.
  Lemma lt_pred_l n : n <> 0 -> pred n < n.
  Proof. lia. Qed.
  Lemma lt_le_pred n m : n < m -> n <= pred m.
  Proof. lia. Qed.
  Lemma add_pos_l n m : 0 < n -> 0 < n + m.
  Proof. lia. Qed.
  Lemma add_pos_r n m : 0 < m -> 0 < n + m.
  Proof. lia. Qed.
  Lemma lt_lt_add_l n m p : n < m -> n < p + m.
  Proof. lia. Qed.
  Lemma lt_lt_add_r n m p : n < m -> n < m + p.
  Proof. lia. Qed.
  Lemma sub_le_mono_l n m p : n <= m -> p - m <= p - n.
  Proof. lia. Qed.
  Lemma sub_le_mono_r n m p : n <= m -> n - p <= m - p.
  Proof. lia. Qed.
  Lemma le_add_le_sub_l n m p : n + p <= m -> p <= m - n.
  Proof. lia. Qed.
  Lemma le_add_le_sub_r n m p : n + p <= m -> n <= m - p.
  Proof. lia. Qed.
  Lemma lt_wf_0 : well_founded lt.
  Proof. apply (Wf_nat.well_founded_lt_compat _ to_nat). lia. Qed.

  (* Comparisons that compute *)

  Lemma compare_spec x y : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
  Proof.
    rewrite ZifyCore.N_comparison.
    destruct (ZifyFacts.comparing (Z.of_N x) (Z.of_N y)); constructor; lia.
  Qed.
  Lemma compare_antisym n m : (m ?= n) = CompOpp (n ?= m).
  Proof. rewrite !ZifyCore.N_comparison. apply ZifyCore.reversed. Qed.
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
  Lemma eqb_eq n m : (n =? m) = true <-> n = m.
  Proof ZifyFacts.N_eqb_is_true n m.
  Lemma leb_le n m : (n <=? m) = true <-> n <= m.
  Proof ZifyFacts.N_leb_is_true n m.
  Lemma ltb_lt n m : (n <? m) = true <-> n < m.
  Proof ZifyFacts.N_ltb_is_true n m.
  Lemma eqb_refl x : (x =? x) = true.
  Proof. apply eqb_eq, eq_refl. Qed.
  Lemma leb_refl x : (x <=? x) = true.
  Proof. apply leb_le, le_refl. Qed.
  Lemma eqb_neq x y : (x =? y) = false <-> x <> y.
  Proof. generalize (eqb_eq x y). destruct (x =? y); lia. Qed.
  Lemma leb_gt x y : (x <=? y) = false <-> y < x.
  Proof. generalize (leb_le x y). destruct (x <=? y); lia. Qed.
  Lemma ltb_ge x y : (x <? y) = false <-> y <= x.
  Proof. generalize (ltb_lt x y). destruct (x <? y); lia. Qed.
  Lemma ltb_irrefl x : (x <? x) = false.
  Proof. apply ltb_ge, le_refl. Qed.
  Lemma eqb_sym x y : (x =? y) = (y =? x).
  Proof. generalize (eqb_eq x y) (eqb_eq y x). destruct (x =? y), (y =? x); lia. Qed.
  Definition eqb_spec x y : Bool.reflect (x = y) (x =? y).
  Proof. apply Bool.iff_reflect, iff_sym, eqb_eq. Defined.
  Lemma leb_spec x y : BoolSpec (x <= y) (y < x) (x <=? y).
  Proof. generalize (leb_le x y). destruct (x <=? y); constructor; lia. Qed.
  Lemma ltb_spec x y : BoolSpec (x < y) (y <= x) (x <? y).
  Proof. generalize (ltb_lt x y). destruct (x <? y); constructor; lia. Qed.

  (* Extrema *)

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
  Lemma max_0_l n : max 0 n = n.
  Proof. lia. Qed.
  Lemma max_0_r n : max n 0 = n.
  Proof. lia. Qed.
  Lemma min_0_l n : min 0 n = 0.
  Proof. lia. Qed.
  Lemma min_0_r n : min n 0 = 0.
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
  Lemma mul_sub_distr_r n m p : (n - m) * p = n * p - m * p.
  Proof. nia. Qed.
  Lemma mul_succ_l n m : succ n * m = n * m + m.
  Proof. lia. Qed.
  Lemma mul_succ_r n m : n * succ m = n * m + n.
  Proof. lia. Qed.
  Lemma mul_pred_r n m : n * pred m = n * m - n.
  Proof. nia. Qed.
  Lemma square_spec n : square n = n * n.
  Proof. lia. Qed.
  Lemma mul_2_mono_l n m : n < m -> 1 + 2 * n < 2 * m.
  Proof. lia. Qed.
  Lemma mul_eq_0 n m : n * m = 0 <-> n = 0 \/ m = 0.
  Proof. nia. Qed.
  Lemma neq_mul_0 n m : n <> 0 /\ m <> 0 <-> n * m <> 0.
  Proof. nia. Qed.
  Lemma mul_cancel_l n m p : p <> 0 -> p * n = p * m <-> n = m.
  Proof. nia. Qed.
  Lemma mul_cancel_r n m p : p <> 0 -> n * p = m * p <-> n = m.
  Proof. nia. Qed.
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
  Lemma mul_sub_distr_l n m p : p * (n - m) = p * n - p * m.
  Proof. nia. Qed.
  Lemma mul_le_mono n m p q : n <= m -> p <= q -> n * p <= m * q.
  Proof. nia. Qed.
  Lemma mul_le_mono_l n m p : n <= m -> p * n <= p * m.
  Proof. nia. Qed.
  Lemma mul_le_mono_r n m p : n <= m -> n * p <= m * p.
  Proof. nia. Qed.
  Lemma mul_lt_mono n m p q : n < m -> p < q -> n * p < m * q.
  Proof. nia. Qed.

  (* Division and powers *)

  (* Moves the injection inwards, so that a lemma about Z applies. *)
  Local Ltac inject :=
    repeat match goal with
    | |- context [Z.of_N (?a + ?b)] => rewrite (ZifyCore.N_add_under_Z_of_N a b)
    | |- context [Z.of_N (?a * ?b)] => rewrite (ZifyCore.N_mul_under_Z_of_N a b)
    | |- context [Z.of_N (?a / ?b)] => rewrite (ZifyFacts.N_div_under_Z_of_N a b)
    | |- context [Z.of_N (?a mod ?b)] => rewrite (ZifyFacts.N_modulo_under_Z_of_N a b)
    | |- context [Z.of_N (?a ^ ?b)] => rewrite (ZifyFacts.N_pow_under_Z_of_N a b)
    end.
  Local Ltac from lemma :=
    intros;
    match goal with
    | |- _ = _ => apply ZifyCore.BinNums_N_eq
    | |- _ <= _ => apply ZifyCore.N_le_iff
    | |- _ < _ => apply ZifyCore.N_lt_iff
    end;
    inject; apply lemma; lia.
  Lemma div_mod' a b : a = b * (a / b) + a mod b.
  Proof. lia. Qed.
  Lemma div_mod a b : b <> 0 -> a = b * (a / b) + a mod b.
  Proof. lia. Qed.
  Lemma mod_eq a b : b <> 0 -> a mod b = a - b * (a / b).
  Proof. lia. Qed.
  Lemma mod_lt a b : b <> 0 -> a mod b < b.
  Proof. lia. Qed.
  Lemma mod_upper_bound a b : b <> 0 -> a mod b < b.
  Proof. lia. Qed.
  Lemma mod_le a b : b <> 0 -> a mod b <= a.
  Proof. generalize (div_mod' a b). generalize (b * (a / b)) (a mod b). lia. Qed.
  Lemma mul_div_le a b : b <> 0 -> b * (a / b) <= a.
  Proof. lia. Qed.
  Lemma div_exact a b : b <> 0 -> a = b * (a / b) <-> a mod b = 0.
  Proof. lia. Qed.
  Lemma div_1_r a : a / 1 = a.
  Proof. lia. Qed.
  Lemma mod_1_r a : a mod 1 = 0.
  Proof. lia. Qed.
  Lemma div2_div a : div2 a = a / 2.
  Proof. lia. Qed.
  Lemma div_0_l a : a <> 0 -> 0 / a = 0.
  Proof. reflexivity. Qed.
  Lemma mod_0_l a : a <> 0 -> 0 mod a = 0.
  Proof. reflexivity. Qed.
  Lemma div_unique a b q r : r < b -> a = b * q + r -> q = a / b.
  Proof. from (fun a b q => BinInt.Z.div_unique_pos a b q (Z.of_N r)). Qed.
  Lemma mod_unique a b q r : r < b -> a = b * q + r -> r = a mod b.
  Proof. from (fun a b => BinInt.Z.mod_unique_pos a b (Z.of_N q)). Qed.
  Lemma div_small a b : a < b -> a / b = 0.
  Proof. from BinInt.Z.div_small. Qed.
  Lemma mod_small a b : a < b -> a mod b = a.
  Proof. from BinInt.Z.mod_small. Qed.
  Lemma div_same a : a <> 0 -> a / a = 1.
  Proof. from BinInt.Z.div_same. Qed.
  Lemma mod_same a : a <> 0 -> a mod a = 0.
  Proof. from BinInt.Z.mod_same. Qed.
  Lemma div_mul a b : b <> 0 -> a * b / b = a.
  Proof. from BinInt.Z.div_mul. Qed.
  Lemma mod_mul a b : b <> 0 -> (a * b) mod b = 0.
  Proof. from BinInt.Z.mod_mul. Qed.
  Lemma div_add a b c : c <> 0 -> (a + b * c) / c = a / c + b.
  Proof. from BinInt.Z.div_add. Qed.
  Lemma div_add_l a b c : b <> 0 -> (a * b + c) / b = a + c / b.
  Proof. from BinInt.Z.div_add_l. Qed.
  Lemma mod_add a b c : c <> 0 -> (a + b * c) mod c = a mod c.
  Proof. from BinInt.Z.mod_add. Qed.
  Lemma mod_mod a n : n <> 0 -> (a mod n) mod n = a mod n.
  Proof. from BinInt.Z.mod_mod. Qed.
  Lemma add_mod a b n : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
  Proof. from BinInt.Z.add_mod. Qed.
  Lemma add_mod_idemp_l a b n : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
  Proof. from BinInt.Z.add_mod_idemp_l. Qed.
  Lemma add_mod_idemp_r a b n : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
  Proof. from BinInt.Z.add_mod_idemp_r. Qed.
  Lemma mul_mod a b n : n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
  Proof. from BinInt.Z.mul_mod. Qed.
  Lemma mul_mod_idemp_l a b n : n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
  Proof. from BinInt.Z.mul_mod_idemp_l. Qed.
  Lemma mul_mod_idemp_r a b n : n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
  Proof. from BinInt.Z.mul_mod_idemp_r. Qed.
  Lemma div_div a b c : b <> 0 -> c <> 0 -> a / b / c = a / (b * c).
  Proof. from BinInt.Z.div_div. Qed.
  Lemma mod_mul_r a b c : b <> 0 -> c <> 0 -> a mod (b * c) = a mod b + b * ((a / b) mod c).
  Proof. from BinInt.Z.rem_mul_r. Qed.
  Lemma div_mul_cancel_l a b c : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
  Proof. from BinInt.Z.div_mul_cancel_l. Qed.
  Lemma div_mul_cancel_r a b c : b <> 0 -> c <> 0 -> a * c / (b * c) = a / b.
  Proof. from BinInt.Z.div_mul_cancel_r. Qed.
  Lemma div_lt a b : 0 < a -> 1 < b -> a / b < a.
  Proof. from BinInt.Z.div_lt. Qed.
  Lemma div_le_mono a b c : c <> 0 -> a <= b -> a / c <= b / c.
  Proof. from BinInt.Z.div_le_mono. Qed.
  Lemma div_le_lower_bound a b q : b <> 0 -> b * q <= a -> q <= a / b.
  Proof. from BinInt.Z.div_le_lower_bound. Qed.
  Lemma div_le_upper_bound a b q : b <> 0 -> a <= b * q -> a / b <= q.
  Proof. from BinInt.Z.div_le_upper_bound. Qed.
  Lemma div_lt_upper_bound a b q : b <> 0 -> a < b * q -> a / b < q.
  Proof. from BinInt.Z.div_lt_upper_bound. Qed.
  Lemma mod_divides a b : b <> 0 -> a mod b = 0 <-> exists c, a = b * c.
  Proof.
    intros H. split; [exists (a / b); lia | intros [c ->]; rewrite mul_comm; apply mod_mul, H].
  Qed.
  Lemma pow_0_r n : n ^ 0 = 1.
  Proof eq_refl.
  Lemma pow_1_r a : a ^ 1 = a.
  Proof. lia. Qed.
  Lemma pow_2_r a : a ^ 2 = a * a.
  Proof. lia. Qed.
  Lemma pow_1_l a : 1 ^ a = 1.
  Proof. from BinInt.Z.pow_1_l. Qed.
  Lemma pow_0_l a : a <> 0 -> 0 ^ a = 0.
  Proof. from BinInt.Z.pow_0_l. Qed.
  Lemma pow_succ_r' a b : a ^ succ b = a * a ^ b.
  Proof. rewrite <- add_1_r. from ZifyFacts.next_power. Qed.
  Lemma pow_succ_r n p : 0 <= p -> n ^ succ p = n * n ^ p.
  Proof fun _ => pow_succ_r' n p.
  Lemma pow_add_r a b c : a ^ (b + c) = a ^ b * a ^ c.
  Proof. from BinInt.Z.pow_add_r. Qed.
  Lemma pow_mul_l a b c : (a * b) ^ c = a ^ c * b ^ c.
  Proof. from BinInt.Z.pow_mul_l. Qed.
  Lemma pow_mul_r a b c : a ^ (b * c) = (a ^ b) ^ c.
  Proof. from BinInt.Z.pow_mul_r. Qed.
  Lemma pow_nonzero a b : a <> 0 -> a ^ b <> 0.
  Proof. lia. Qed.
  Lemma pow_sub_r a b c : a <> 0 -> c <= b -> a ^ (b - c) = a ^ b / a ^ c.
  Proof.
    intros A H. rewrite <- (sub_add c b H) at 2. rewrite pow_add_r, div_mul; auto using pow_nonzero.
  Qed.
  Lemma pow_le_mono_l a b c : a <= b -> a ^ c <= b ^ c.
  Proof. from BinInt.Z.pow_le_mono_l. Qed.
  Lemma pow_le_mono_r a b c : a <> 0 -> b <= c -> a ^ b <= a ^ c.
  Proof. from BinInt.Z.pow_le_mono_r. Qed.
  Lemma pow_lt_mono_r a b c : 1 < a -> b < c -> a ^ b < a ^ c.
  Proof. from BinInt.Z.pow_lt_mono_r. Qed.
  Lemma pow_gt_lin_r a b : 1 < a -> b < a ^ b.
  Proof. from BinInt.Z.pow_gt_lin_r. Qed.
  Lemma log2_spec n : 0 < n -> 2 ^ log2 n <= n < 2 ^ succ (log2 n).
  Proof.
    assert (E : Z.log2 (Z.of_N n) = Z.of_N (log2 n)) by (destruct n as [| []]; reflexivity).
    generalize (BinInt.Z.log2_spec (Z.of_N n)). rewrite E, BinInt.Z.pow_succ_r, pow_succ_r'; lia.
  Qed.
  Lemma even_spec n : even n = true <-> Even n.
  Proof.
    replace (even n) with (Z.even (Z.of_N n)) by (destruct n as [| []]; reflexivity).
    rewrite BinInt.Z.even_mod. split; [exists (n / 2) | intros [k ->]]; lia.
  Qed.
  Lemma odd_spec n : odd n = true <-> Odd n.
  Proof.
    replace (odd n) with (Z.odd (Z.of_N n)) by (destruct n as [| []]; reflexivity).
    rewrite BinInt.Z.odd_mod. split; [exists (n / 2) | intros [k ->]]; lia.
  Qed.
  Lemma div2_odd a : a = 2 * div2 a + b2n (odd a).
  Proof. destruct a as [| []]; reflexivity. Qed.

  (* Shifts and bits *)

  Lemma shiftl_0_r a : shiftl a 0 = a.
  Proof. destruct a; reflexivity. Qed.
  Lemma shiftr_0_r a : shiftr a 0 = a.
  Proof eq_refl.
  Lemma shiftl_succ_r a n : shiftl a (succ n) = double (shiftl a n).
  Proof.
    destruct a as [| p], n as [| k]; trivial. cbn [shiftl succ Pos.shiftl double].
    rewrite !ZifyCore.iterated, ZifyCore.succ_count. reflexivity.
  Qed.
  Lemma shiftr_succ_r a n : shiftr a (succ n) = div2 (shiftr a n).
  Proof.
    destruct n as [| k]; trivial. cbn [shiftr succ].
    rewrite !ZifyCore.iterated, ZifyCore.succ_count. reflexivity.
  Qed.
  Lemma shiftl_mul_pow2 a n : shiftl a n = a * 2 ^ n.
  Proof.
    induction n as [| n IH] using peano_ind; [rewrite shiftl_0_r | rewrite shiftl_succ_r, IH,
      pow_succ_r']; lia.
  Qed.
  Lemma shiftr_div_pow2 a n : shiftr a n = a / 2 ^ n.
  Proof.
    induction n as [| n IH] using peano_ind; [exact (eq_sym (div_1_r a)) |].
    rewrite shiftr_succ_r, IH, pow_succ_r', div2_div, div_div, mul_comm by lia. reflexivity.
  Qed.
  Lemma shiftl_1_l n : shiftl 1 n = 2 ^ n.
  Proof. rewrite shiftl_mul_pow2. apply mul_1_l. Qed.
  Lemma ones_equiv n : ones n = pred (2 ^ n).
  Proof. unfold ones. rewrite shiftl_1_l. reflexivity. Qed.
  Lemma bits_0 n : testbit 0 n = false.
  Proof eq_refl.
  Lemma bit0_odd a : testbit a 0 = odd a.
  Proof BitFacts.N_lowest a.
  Lemma div_pow2_bits a n m : testbit (a / 2 ^ n) m = testbit a (m + n).
  Proof. rewrite <- !BinInt.Z.testbit_of_N. inject. apply BinInt.Z.div_pow2_bits; lia. Qed.
  Lemma shiftr_spec' a n m : testbit (shiftr a n) m = testbit a (m + n).
  Proof. rewrite shiftr_div_pow2. apply div_pow2_bits. Qed.
  Lemma shiftl_spec_low a n m : m < n -> testbit (shiftl a n) m = false.
  Proof.
    intros H. rewrite shiftl_mul_pow2, <- BinInt.Z.testbit_of_N. inject.
    rewrite BinInt.Z.mul_pow2_bits, BinInt.Z.testbit_neg_r; lia.
  Qed.
  Lemma shiftl_spec_high' a n m : n <= m -> testbit (shiftl a n) m = testbit a (m - n).
  Proof.
    intros H. rewrite shiftl_mul_pow2, <- !BinInt.Z.testbit_of_N. inject.
    rewrite BinInt.Z.mul_pow2_bits by lia. f_equal. lia.
  Qed.
  Lemma mod_pow2_bits_low a n m : m < n -> testbit (a mod 2 ^ n) m = testbit a m.
  Proof.
    intros H. rewrite <- !BinInt.Z.testbit_of_N. inject. apply BinInt.Z.mod_pow2_bits_low. lia.
  Qed.
  Lemma mod_pow2_bits_high a n m : n <= m -> testbit (a mod 2 ^ n) m = false.
  Proof.
    intros H. rewrite <- BinInt.Z.testbit_of_N. inject. apply BinInt.Z.mod_pow2_bits_high. lia.
  Qed.
  Lemma testbit_true a n : testbit a n = true <-> (a / 2 ^ n) mod 2 = 1.
  Proof.
    rewrite <- BinInt.Z.testbit_of_N, (ZifyCore.BinNums_N_eq _ 1). inject.
    apply BinInt.Z.testbit_true. lia.
  Qed.
  Definition eqf (f g : N -> bool) : Prop := forall n, f n = g n.
  Lemma bits_inj a b : eqf (testbit a) (testbit b) -> a = b.
  Proof.
    intros H. apply ZifyCore.BinNums_N_eq, BinInt.Z.bits_inj'. intros n P.
    replace n with (Z.of_N (Z.to_N n)) by lia. rewrite !BinInt.Z.testbit_of_N. apply H.
  Qed.
  Lemma land_spec a a' n : testbit (land a a') n = testbit a n && testbit a' n.
  Proof BitFacts.N_land a a' n.
  Lemma lor_spec a a' n : testbit (lor a a') n = testbit a n || testbit a' n.
  Proof BitFacts.N_lor a a' n.
  Lemma lxor_spec a a' n : testbit (lxor a a') n = xorb (testbit a n) (testbit a' n).
  Proof BitFacts.N_lxor a a' n.
  Lemma ldiff_spec a a' n : testbit (ldiff a a') n = testbit a n && negb (testbit a' n).
  Proof BitFacts.N_ldiff a a' n.
  Ltac bitwise :=
    apply bits_inj; intros ?;
    repeat match goal with
    | |- context [testbit (land ?a ?b) ?n] => rewrite (land_spec a b n)
    | |- context [testbit (lor ?a ?b) ?n] => rewrite (lor_spec a b n)
    | |- context [testbit (lxor ?a ?b) ?n] => rewrite (lxor_spec a b n)
    | |- context [testbit (ldiff ?a ?b) ?n] => rewrite (ldiff_spec a b n)
    | |- context [testbit 0 ?n] => change (testbit 0 n) with false
    end.
  Local Ltac by_bits :=
    bitwise; repeat match goal with |- context [testbit ?a ?n] => destruct (testbit a n) end;
    reflexivity.
  Lemma land_0_l a : land 0 a = 0.
  Proof. by_bits. Qed.
  Lemma land_0_r a : land a 0 = 0.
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
  Lemma lxor_nilpotent a : lxor a a = 0.
  Proof. by_bits. Qed.
  Lemma lxor_comm a b : lxor a b = lxor b a.
  Proof. by_bits. Qed.
  Lemma lxor_assoc a b c : lxor (lxor a b) c = lxor a (lxor b c).
  Proof. by_bits. Qed.
  Lemma ldiff_0_r a : ldiff a 0 = a.
  Proof. by_bits. Qed.
  Lemma ldiff_diag a : ldiff a a = 0.
  Proof. by_bits. Qed.
  Lemma land_lor_distr_l a b c : land (lor a b) c = lor (land a c) (land b c).
  Proof. by_bits. Qed.
  Lemma land_lor_distr_r a b c : land a (lor b c) = lor (land a b) (land a c).
  Proof. by_bits. Qed.
  Lemma land_ones a n : land a (ones n) = a mod 2 ^ n.
  Proof.
    apply ZifyCore.BinNums_N_eq. inject. rewrite <- BinInt.Z.land_ones by lia.
    replace (Z.ones (Z.of_N n)) with (Z.of_N (ones n)) by (rewrite ones_equiv, BinInt.Z.ones_equiv;
      lia).
    destruct a, (ones n); reflexivity.
  Qed.
End N.

(* Older names *)

Notation Nplus := N.add (only parsing).
Notation Nminus := N.sub (only parsing).
Notation Nmult := N.mul (only parsing).
Notation Nmod := N.modulo (only parsing).
Notation nat_of_N := N.to_nat (only parsing).
Notation N_of_nat := N.of_nat (only parsing).
Notation Nplus_0_l := N.add_0_l (only parsing).
Notation Nplus_0_r := N.add_0_r (only parsing).
Notation Nplus_comm := N.add_comm (only parsing).
Notation Nplus_assoc := N.add_assoc (only parsing).
Notation Nmult_comm := N.mul_comm (only parsing).
Notation Nmult_assoc := N.mul_assoc (only parsing).
Notation Ncompare_eq_correct := N.compare_eq_iff (only parsing).
Notation Nind := N.peano_ind (only parsing).
