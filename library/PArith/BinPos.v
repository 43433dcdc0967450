(* The module Pos. Most of its laws are linear arithmetic. *)
Require ZifyLaws Bool.
Export BinPosDef.
Local Open Scope positive_scope.

Module Pos.
  Include BinPosDef.Pos.

  Definition eq_dec (x y : positive) : {x = y} + {x <> y}.
  Proof. decide equality. Defined.
  Fixpoint peano_rect (P : positive -> Type) (a : P 1) (f : forall p, P p -> P (succ p))
    (p : positive) {struct p} : P p :=
    let even := peano_rect (fun q => P q~0) (f _ a) (fun q x => f _ (f _ x)) in
    match p with q~1 => f _ (even q) | q~0 => even q | 1 => a end.
  Definition peano_rec (P : positive -> Set) := peano_rect P.
  Definition peano_ind (P : positive -> Prop) := peano_rect P.

  (* Sums and differences *)

  Lemma succ_discr p : p <> succ p.
  Proof. lia. Qed.
  Lemma succ_not_1 p : succ p <> 1.
  Proof. lia. Qed.
  Lemma succ_inj p q : succ p = succ q -> p = q.
  Proof. lia. Qed.
  Lemma pred_succ p : pred (succ p) = p.
  Proof. lia. Qed.
  Lemma succ_pred p : p <> 1 -> succ (pred p) = p.
  Proof. lia. Qed.
  Lemma succ_pred_or p : p = 1 \/ succ (pred p) = p.
  Proof. lia. Qed.
  Lemma succ_pred_double p : succ (pred_double p) = p~0.
  Proof. lia. Qed.
  Lemma pred_double_succ p : pred_double (succ p) = p~1.
  Proof. lia. Qed.
  Lemma pred_N_succ p : pred_N (succ p) = Npos p.
  Proof. lia. Qed.
  Lemma xI_succ_xO p : p~1 = succ p~0.
  Proof. lia. Qed.
  Lemma add_1_l p : 1 + p = succ p.
  Proof. lia. Qed.
  Lemma add_1_r p : p + 1 = succ p.
  Proof. lia. Qed.
  Lemma add_comm p q : p + q = q + p.
  Proof. lia. Qed.
  Lemma add_assoc p q r : p + (q + r) = p + q + r.
  Proof. lia. Qed.
  Lemma add_succ_l p q : succ p + q = succ (p + q).
  Proof. lia. Qed.
  Lemma add_succ_r p q : p + succ q = succ (p + q).
  Proof. lia. Qed.
  Lemma add_diag p : p + p = p~0.
  Proof. lia. Qed.
  Lemma add_xO p q : (p + q)~0 = p~0 + q~0.
  Proof. lia. Qed.
  Lemma add_no_neutral p q : q + p <> p.
  Proof. lia. Qed.
  Lemma add_reg_l p q r : p + q = p + r -> q = r.
  Proof. lia. Qed.
  Lemma add_reg_r p q r : p + r = q + r -> p = q.
  Proof. lia. Qed.
  Lemma add_cancel_l p q r : r + p = r + q <-> p = q.
  Proof. lia. Qed.
  Lemma add_cancel_r p q r : p + r = q + r <-> p = q.
  Proof. lia. Qed.
  Lemma add_sub p q : p + q - q = p.
  Proof. lia. Qed.
  Lemma sub_add p q : q < p -> p - q + q = p.
  Proof. lia. Qed.
  Lemma sub_diag p : p - p = 1.
  Proof. lia. Qed.
  Lemma sub_decr n m : m < n -> n - m < n.
  Proof. lia. Qed.
  Lemma sub_add_distr p q r : q + r < p -> p - (q + r) = p - q - r.
  Proof. lia. Qed.
  Lemma add_sub_assoc p q r : r < q -> p + (q - r) = p + q - r.
  Proof. lia. Qed.
  Lemma pred_sub p : pred p = p - 1.
  Proof. lia. Qed.
  Lemma of_nat_succ (n : nat) : of_succ_nat n = of_nat (S n).
  Proof. lia. Qed.

  (* Products *)

  Lemma mul_1_l p : 1 * p = p.
  Proof. lia. Qed.
  Lemma mul_1_r p : p * 1 = p.
  Proof. lia. Qed.
  Lemma mul_comm p q : p * q = q * p.
  Proof. lia. Qed.
  Lemma mul_assoc p q r : p * (q * r) = p * q * r.
  Proof. lia. Qed.
  Lemma mul_add_distr_l p q r : p * (q + r) = p * q + p * r.
  Proof. lia. Qed.
  Lemma mul_add_distr_r p q r : (p + q) * r = p * r + q * r.
  Proof. lia. Qed.
  Lemma mul_succ_l p q : succ p * q = q + p * q.
  Proof. lia. Qed.
  Lemma mul_succ_r p q : p * succ q = p + p * q.
  Proof. lia. Qed.
  Lemma mul_xO_r p q : p * q~0 = (p * q)~0.
  Proof. lia. Qed.
  Lemma mul_xI_r p q : p * q~1 = p + (p * q)~0.
  Proof. lia. Qed.
  Lemma mul_le_mono_l p q r : q <= r <-> p * q <= p * r.
  Proof. nia. Qed.
  Lemma mul_lt_mono_l p q r : q < r <-> p * q < p * r.
  Proof. nia. Qed.
  Lemma mul_reg_l p q r : r * p = r * q -> p = q.
  Proof. nia. Qed.
  Lemma mul_reg_r p q r : p * r = q * r -> p = q.
  Proof. nia. Qed.
  Lemma pow_1_r p : p ^ 1 = p.
  Proof mul_1_r p.
  Lemma pow_succ_r p q : p ^ succ q = p * p ^ q.
  Proof.
    pose proof (ZifyFacts.next_power (Zpos p) (Zpos q)) as H.
    rewrite <- ZifyCore.Pos_succ_under_BinNums_Zpos in H. lia.
  Qed.

  (* Order *)

  Lemma le_refl p : p <= p.
  Proof. lia. Qed.
  Lemma le_1_l p : 1 <= p.
  Proof. lia. Qed.
  Lemma nlt_1_r p : ~ p < 1.
  Proof. lia. Qed.
  Lemma lt_irrefl x : ~ x < x.
  Proof. lia. Qed.
  Lemma lt_1_succ p : 1 < succ p.
  Proof. lia. Qed.
  Lemma lt_succ_diag_r p : p < succ p.
  Proof. lia. Qed.
  Lemma lt_succ_r p q : p < succ q <-> p <= q.
  Proof. lia. Qed.
  Lemma le_succ_l n m : succ n <= m <-> n < m.
  Proof. lia. Qed.
  Lemma succ_le_mono n m : n <= m <-> succ n <= succ m.
  Proof. lia. Qed.
  Lemma succ_lt_mono n m : n < m <-> succ n < succ m.
  Proof. lia. Qed.
  Lemma le_trans n m p : n <= m -> m <= p -> n <= p.
  Proof. lia. Qed.
  Lemma lt_trans n m p : n < m -> m < p -> n < p.
  Proof. lia. Qed.
  Lemma le_lt_trans n m p : n <= m -> m < p -> n < p.
  Proof. lia. Qed.
  Lemma lt_le_trans n m p : n < m -> m <= p -> n < p.
  Proof. lia. Qed.
  Lemma le_antisym p q : p <= q -> q <= p -> p = q.
  Proof. lia. Qed.
  Lemma lt_le_incl p q : p < q -> p <= q.
  Proof. lia. Qed.
  Lemma lt_total p q : p < q \/ p = q \/ q < p.
  Proof. lia. Qed.
  Lemma le_lteq n m : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.
  Lemma le_nlt p q : p <= q <-> ~ q < p.
  Proof. lia. Qed.
  Lemma lt_nle p q : p < q <-> ~ q <= p.
  Proof. lia. Qed.
  Lemma gt_lt p q : p > q -> q < p.
  Proof. lia. Qed.
  Lemma lt_gt p q : p < q -> q > p.
  Proof. lia. Qed.
  Lemma ge_le p q : p >= q -> q <= p.
  Proof. lia. Qed.
  Lemma le_ge p q : p <= q -> q >= p.
  Proof. lia. Qed.
  Lemma gt_lt_iff p q : p > q <-> q < p.
  Proof. lia. Qed.
  Lemma ge_le_iff p q : p >= q <-> q <= p.
  Proof. lia. Qed.
  Lemma lt_add_r p q : p < p + q.
  Proof. lia. Qed.
  Lemma add_le_mono p q r s : p <= q -> r <= s -> p + r <= q + s.
  Proof. lia. Qed.
  Lemma add_lt_mono p q r s : p < q -> r < s -> p + r < q + s.
  Proof. lia. Qed.
  Lemma add_le_mono_l p q r : q <= r <-> p + q <= p + r.
  Proof. lia. Qed.
  Lemma add_lt_mono_l p q r : q < r <-> p + q < p + r.
  Proof. lia. Qed.
  Lemma max_l x y : y <= x -> max x y = x.
  Proof. lia. Qed.
  Lemma max_r x y : x <= y -> max x y = y.
  Proof. lia. Qed.
  Lemma min_l x y : x <= y -> min x y = x.
  Proof. lia. Qed.
  Lemma min_r x y : y <= x -> min x y = y.
  Proof. lia. Qed.
  Lemma max_comm n m : max n m = max m n.
  Proof. lia. Qed.
  Lemma min_comm n m : min n m = min m n.
  Proof. lia. Qed.
  Lemma le_max_l n m : n <= max n m.
  Proof. lia. Qed.
  Lemma le_max_r n m : m <= max n m.
  Proof. lia. Qed.
  Lemma le_min_l n m : min n m <= n.
  Proof. lia. Qed.
  Lemma le_min_r n m : min n m <= m.
  Proof. lia. Qed.

  (* Comparisons that compute *)

  Lemma compare_spec x y : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
  Proof.
    generalize (ZifyFacts.comparing (Zpos x) (Zpos y)). simpl. intros []; constructor; lia.
  Qed.
  Lemma compare_antisym p q : (q ?= p) = CompOpp (p ?= q).
  Proof ZifyCore.reversed (Zpos p) (Zpos q).
  Lemma compare_eq_iff p q : (p ?= q) = Eq <-> p = q.
  Proof. destruct (compare_spec p q); split; try discriminate; trivial; lia. Qed.
  Lemma compare_eq x y : (x ?= y) = Eq -> x = y.
  Proof. apply compare_eq_iff. Qed.
  Lemma compare_refl x : (x ?= x) = Eq.
  Proof. apply compare_eq_iff, eq_refl. Qed.
  Lemma eqb_eq p q : (p =? q) = true <-> p = q.
  Proof ZifyCore.same_digits p q.
  Lemma leb_le p q : (p <=? q) = true <-> p <= q.
  Proof ZifyFacts.Pos_leb_is_true p q.
  Lemma ltb_lt p q : (p <? q) = true <-> p < q.
  Proof ZifyFacts.Pos_ltb_is_true p q.
  Lemma eqb_refl x : (x =? x) = true.
  Proof. apply eqb_eq, eq_refl. Qed.
  Lemma eqb_neq x y : (x =? y) = false <-> x <> y.
  Proof. generalize (eqb_eq x y). destruct (x =? y); lia. Qed.
  Lemma leb_gt x y : (x <=? y) = false <-> y < x.
  Proof. generalize (leb_le x y). destruct (x <=? y); lia. Qed.
  Lemma ltb_ge x y : (x <? y) = false <-> y <= x.
  Proof. generalize (ltb_lt x y). destruct (x <? y); lia. Qed.
  Lemma eqb_sym x y : (x =? y) = (y =? x).
  Proof. generalize (eqb_eq x y) (eqb_eq y x). destruct (x =? y), (y =? x); lia. Qed.
  Definition eqb_spec x y : Bool.reflect (x = y) (x =? y).
  Proof. apply Bool.iff_reflect, iff_sym, eqb_eq. Defined.
  Lemma leb_spec x y : BoolSpec (x <= y) (y < x) (x <=? y).
  Proof. generalize (leb_le x y). destruct (x <=? y); constructor; lia. Qed.
  Lemma ltb_spec x y : BoolSpec (x < y) (y <= x) (x <? y).
  Proof. generalize (ltb_lt x y). destruct (x <? y); constructor; lia. Qed.
End Pos.

(* Older names *)

Notation Psucc := Pos.succ (only parsing).
Notation Ppred := Pos.pred (only parsing).
Notation Pplus := Pos.add (only parsing).
Notation Pminus := Pos.sub (only parsing).
Notation Pmult := Pos.mul (only parsing).
Notation Pind := Pos.peano_ind (only parsing).
Notation nat_of_P := Pos.to_nat (only parsing).
Notation P_of_succ_nat := Pos.of_succ_nat (only parsing).
