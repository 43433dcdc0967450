(* The rules of `lia` for the functions on binary numbers that are not sums and products. *)
Require ZifyCore.
Require Import BinIntDef.
Local Open Scope Z_scope.

Lemma comparing a b : CompareSpec (a = b) (a < b) (b < a) (a ?= b).
Proof.
  destruct (a ?= b) eqn:E; constructor; [| exact E | apply ZifyCore.Z_gt_iff, E].
  assert (a <= b /\ a >= b) by (unfold Z.le, Z.ge; rewrite E; split; discriminate). lia.
Qed.

Lemma Z_max_cases a b : a < b /\ Z.max a b = b \/ b <= a /\ Z.max a b = a.
Proof. unfold Z.max. destruct (comparing a b); lia. Qed.

Lemma Z_min_cases a b : a <= b /\ Z.min a b = a \/ b < a /\ Z.min a b = b.
Proof. unfold Z.min. destruct (comparing a b); lia. Qed.

Lemma Z_abs_cases a : 0 <= a /\ Z.abs a = a \/ a < 0 /\ Z.abs a = - a.
Proof. destruct a; cbn [Z.abs]; lia. Qed.

Lemma Z_sgn_cases a : 0 < a /\ Z.sgn a = 1 \/ a = 0 /\ Z.sgn a = 0 \/ a < 0 /\ Z.sgn a = -1.
Proof. destruct a; cbn [Z.sgn]; lia. Qed.

Lemma Pos_max_under_BinNums_Zpos p q : Zpos (Pos.max p q) = Z.max (Zpos p) (Zpos q).
Proof.
  unfold Pos.max, Z.max. change (p ?= q)%positive with (Zpos p ?= Zpos q).
  destruct (comparing (Zpos p) (Zpos q)); lia.
Qed.

Lemma Pos_min_under_BinNums_Zpos p q : Zpos (Pos.min p q) = Z.min (Zpos p) (Zpos q).
Proof. unfold Pos.min, Z.min. simpl. destruct (p ?= q)%positive; reflexivity. Qed.

Lemma N_max_under_Z_of_N a b : Z.of_N (N.max a b) = Z.max (Z.of_N a) (Z.of_N b).
Proof.
  unfold N.max, Z.max. rewrite ZifyCore.N_comparison.
  destruct (comparing (Z.of_N a) (Z.of_N b)); lia.
Qed.

Lemma N_min_under_Z_of_N a b : Z.of_N (N.min a b) = Z.min (Z.of_N a) (Z.of_N b).
Proof. unfold N.min, Z.min. rewrite ZifyCore.N_comparison. destruct (_ ?= _); reflexivity. Qed.

Lemma Pos_leb_is_true p q : (p <=? q)%positive = true <-> (p <= q)%positive.
Proof ZifyCore.Z_leb_true (Zpos p) (Zpos q).

Lemma Pos_ltb_is_true p q : (p <? q)%positive = true <-> (p < q)%positive.
Proof ZifyCore.Z_ltb_true (Zpos p) (Zpos q).

Lemma N_leb_is_true a b : (a <=? b)%N = true <-> (a <= b)%N.
Proof. unfold N.leb, N.le. destruct (a ?= b)%N; split; congruence. Qed.

Lemma N_ltb_is_true a b : (a <? b)%N = true <-> (a < b)%N.
Proof. unfold N.ltb, N.lt. destruct (a ?= b)%N; split; congruence. Qed.

Lemma N_eqb_is_true a b : (a =? b)%N = true <-> a = b.
Proof.
  replace (a =? b)%N with (Z.of_N a =? Z.of_N b) by (destruct a, b; reflexivity). lia.
Qed.

(* To and from the other numbers. *)

Lemma Z_to_N_under_Z_of_N a : Z.of_N (Z.to_N a) = Z.max 0 a.
Proof. destruct a; reflexivity. Qed.

Lemma Z_abs_N_under_Z_of_N a : Z.of_N (Z.abs_N a) = Z.abs a.
Proof. destruct a; reflexivity. Qed.

Lemma Z_to_pos_under_BinNums_Zpos a : Zpos (Z.to_pos a) = Z.max 1 a.
Proof. destruct a as [| [p | p |] | p]; reflexivity. Qed.

Lemma Z_to_nat_cases a : Z.of_nat (Z.to_nat a) = Z.max 0 a.
Proof. destruct a as [| p | p]; [| exact (ZifyCore.Pos_to_nat_cases p) |]; reflexivity. Qed.

Lemma Z_abs_nat_cases a : Z.of_nat (Z.abs_nat a) = Z.abs a.
Proof. destruct a as [| p | p]; [reflexivity | exact (ZifyCore.Pos_to_nat_cases p) ..]. Qed.

Lemma N_to_nat_cases a : Z.of_nat (N.to_nat a) = Z.of_N a.
Proof. destruct a as [| p]; [reflexivity | exact (ZifyCore.Pos_to_nat_cases p)]. Qed.

Lemma Pos_of_nat_under_BinNums_Zpos n : Zpos (Pos.of_nat n) = Z.max 1 (Z.of_nat n).
Proof.
  destruct n as [| n]; [reflexivity |]. pose proof (Z_max_cases 1 (Z.of_nat (S n))).
  replace (Pos.of_nat (S n)) with (Pos.of_succ_nat n); [lia | clear].
  induction n as [| n IH]; [reflexivity | exact (f_equal Pos.succ IH)].
Qed.

Lemma natural_induction (P : Z -> Prop) :
  P 0 -> (forall n, 0 <= n -> P n -> P (n + 1)) -> forall n, 0 <= n -> P n.
Proof.
  intros base step n H. pose proof (Z_to_nat_cases n). pose proof (Z_max_cases 0 n).
  replace n with (Z.of_nat (Z.to_nat n)) by lia. generalize (Z.to_nat n). clear - base step.
  intros k. induction k as [| k IH]; [exact base |].
  replace (Z.of_nat (S k)) with (Z.of_nat k + 1) by lia. apply step; [lia | exact IH].
Qed.

(* Subtraction that stops. *)

Definition Masks (m : Pos.mask) (z : Z) : Prop :=
  match m with Pos.IsNul => z = 0 | Pos.IsPos p => z = Zpos p | Pos.IsNeg => z < 0 end.

Lemma doubled_mask m z y : Masks m z ->
  (y = 2 * z -> Masks (Pos.double_mask m) y) /\ (y = 2 * z + 1 -> Masks (Pos.succ_double_mask m) y).
Proof. destruct m; cbn [Masks Pos.double_mask Pos.succ_double_mask]; lia. Qed.

Lemma masks p : forall q,
  Masks (Pos.sub_mask p q) (Zpos p - Zpos q)
    /\ Masks (Pos.sub_mask_carry p q) (Zpos p - Zpos q - 1).
Proof.
  induction p as [p IH | p IH |]; intros [q | q |]; simpl Pos.sub_mask; simpl Pos.sub_mask_carry.
  1, 2, 4, 5: destruct (IH q) as [A B]; split;
    first [apply (doubled_mask _ _ _ A) | apply (doubled_mask _ _ _ B)]; lia.
  2: destruct p; cbn [Pos.double_pred_mask].
  all: cbn [Masks]; lia.
Qed.

Lemma Pos_sub_under_BinNums_Zpos p q : Zpos (p - q) = Z.max 1 (Zpos p - Zpos q).
Proof.
  pose proof (Z_max_cases 1 (Zpos p - Zpos q)). destruct (masks p q) as [M _]. unfold Pos.sub.
  destruct (Pos.sub_mask p q); cbn [Masks] in M; lia.
Qed.

Lemma Pos_pred_under_BinNums_Zpos p : Zpos (Pos.pred p) = Z.max 1 (Zpos p - 1).
Proof. pose proof (Z_max_cases 1 (Zpos p - 1)). destruct p; cbn [Pos.pred]; lia. Qed.

Lemma N_sub_under_Z_of_N a b : Z.of_N (a - b) = Z.max 0 (Z.of_N a - Z.of_N b).
Proof.
  pose proof (Z_max_cases 0 (Z.of_N a - Z.of_N b)).
  destruct a as [| p], b as [| q]; cbn [N.sub]; [lia .. |].
  destruct (masks p q) as [M _]. destruct (Pos.sub_mask p q); cbn [Masks] in M; lia.
Qed.

Lemma N_pred_under_Z_of_N a : Z.of_N (N.pred a) = Z.max 0 (Z.of_N a - 1).
Proof. pose proof (Z_max_cases 0 (Z.of_N a - 1)). destruct a; cbn [N.pred]; lia. Qed.

(* Division. *)

Lemma long_division a b : 0 < b -> let (q, r) := Z.pos_div_eucl a b in
  Zpos a = b * q + r /\ 0 <= r < b.
Proof.
  intros H. induction a as [a IH | a IH |]; cbn [Z.pos_div_eucl].
  1, 2: destruct (Z.pos_div_eucl a b) as [q r]; cbv zeta; destruct (_ <? _) eqn:E; lia.
  destruct (2 <=? b) eqn:E; lia.
Qed.

Lemma Z_div_cases a b :
  a = b * (a / b) + a mod b /\ (0 <= a mod b < b \/ b < a mod b <= 0 \/ b = 0 /\ a / b = 0).
Proof.
  unfold Z.div, Z.modulo. destruct a as [| p | p], b as [| d | d]; cbn [Z.div_eucl].
  5, 6, 8, 9: generalize (long_division p (Zpos d) eq_refl);
    destruct (Z.pos_div_eucl p (Zpos d)) as [q [| r | r]].
  all: lia.
Qed.

(* Its formula is that of the quotient. *)
Lemma Z_modulo_cases a b : a / b = a / b.
Proof eq_refl.

Lemma multiple_at_least b k : 0 <= b -> 1 <= k -> b <= b * k.
Proof. nia. Qed.

Lemma quotient_is a b q r : 0 <= r < b \/ b < r <= 0 -> a = b * q + r -> a / b = q /\ a mod b = r.
Proof.
  generalize (Z_div_cases a b). generalize (a / b) (a mod b). intros k s D R E.
  assert (k = q); [| subst k; lia].
  pose proof (multiple_at_least b (q - k)). pose proof (multiple_at_least b (k - q)).
  pose proof (multiple_at_least (- b) (q - k)). pose proof (multiple_at_least (- b) (k - q)). lia.
Qed.

Lemma N_long_division a d : let (q, r) := N.pos_div_eucl a (Npos d) in
  Zpos a = Zpos d * Z.of_N q + Z.of_N r /\ Z.of_N r < Zpos d.
Proof.
  induction a as [a IH | a IH |]; cbn [N.pos_div_eucl]; [| | destruct d; lia].
  all: destruct (N.pos_div_eucl a (Npos d)) as [q r]; cbv zeta.
  all: match goal with |- context [N.leb ?b ?s] =>
         pose proof (N_leb_is_true b s); pose proof (N_sub_under_Z_of_N s b);
         pose proof (Z_max_cases 0 (Z.of_N s - Z.of_N b)); destruct (N.leb b s); lia
       end.
Qed.

Lemma N_division a b :
  Z.of_N a / Z.of_N b = Z.of_N (a / b) /\ Z.of_N a mod Z.of_N b = Z.of_N (a mod b).
Proof.
  destruct a as [| p], b as [| d]; [split; reflexivity .. |].
  unfold N.div, N.modulo. cbn [N.div_eucl]. generalize (N_long_division p d).
  destruct (N.pos_div_eucl p (Npos d)) as [q r]. cbn [fst snd]. intros H. apply quotient_is; lia.
Qed.

Lemma N_div_under_Z_of_N a b : Z.of_N (a / b) = Z.of_N a / Z.of_N b.
Proof eq_sym (proj1 (N_division a b)).

Lemma N_modulo_under_Z_of_N a b : Z.of_N (a mod b) = Z.of_N a mod Z.of_N b.
Proof eq_sym (proj2 (N_division a b)).

Lemma Z_quot_cases a b :
  a = b * (a ÷ b) + Z.rem a b /\ (0 <= a -> 0 <= Z.rem a b) /\ (a <= 0 -> Z.rem a b <= 0)
  /\ (- b < Z.rem a b < b \/ b < Z.rem a b < - b \/ b = 0 /\ a ÷ b = 0).
Proof.
  unfold Z.quot, Z.rem. destruct a as [| p | p], b as [| d | d]; cbn [Z.quotrem].
  5, 6, 8, 9: generalize (N_long_division p d); destruct (N.pos_div_eucl p (Npos d)) as [q r].
  all: cbn [fst snd]; lia.
Qed.

Lemma Z_rem_cases a b : a ÷ b = a ÷ b.
Proof eq_refl.

Lemma halving a : a = 2 * Z.div2 a + Z.b2z (Z.odd a).
Proof.
  destruct a as [| [p | p |] | [p | p |]]; cbn [Z.div2 Z.odd Z.b2z Pos.div2 Pos.div2_up]; lia.
Qed.

Lemma Z_div2_is a : Z.div2 a = a / 2.
Proof.
  pose proof (Z_div_cases a 2). generalize (halving a). destruct (Z.odd a); cbn [Z.b2z]; lia.
Qed.

Lemma Z_odd_is_true a : Z.odd a = true <-> a mod 2 = 1.
Proof.
  pose proof (Z_div_cases a 2). generalize (halving a). destruct (Z.odd a); cbn [Z.b2z]; lia.
Qed.

Lemma Z_even_is_true a : Z.even a = true <-> a mod 2 = 0.
Proof.
  replace (Z.even a) with (negb (Z.odd a)) by (destruct a as [| [] | []]; reflexivity).
  pose proof (Z_div_cases a 2). generalize (Z_odd_is_true a). destruct (Z.odd a); lia.
Qed.

Lemma N_div2_under_Z_of_N a : Z.of_N (N.div2 a) = Z.div2 (Z.of_N a).
Proof. destruct a as [| [p | p |]]; reflexivity. Qed.

(* Powers. *)

Lemma Pos_square_under_BinNums_Zpos p : Zpos (Pos.square p) = Zpos p * Zpos p.
Proof. induction p; cbn [Pos.square]; lia. Qed.

Lemma Z_square_is a : Z.square a = a * a.
Proof. destruct a as [| p | p]; [reflexivity | exact (Pos_square_under_BinNums_Zpos p) ..]. Qed.

Lemma N_square_under_Z_of_N a : Z.of_N (N.square a) = Z.of_N a * Z.of_N a.
Proof. destruct a as [| p]; [reflexivity | exact (Pos_square_under_BinNums_Zpos p)]. Qed.

Lemma next_power a n : 0 <= n -> a ^ (n + 1) = a * a ^ n.
Proof.
  intros H. pose proof (Z_to_nat_cases n). pose proof (Z_max_cases 0 n).
  rewrite (ZifyCore.unrolled_power a (n + 1) (S (Z.to_nat n))) by lia.
  rewrite (ZifyCore.unrolled_power a n (Z.to_nat n)) by lia. reflexivity.
Qed.

Lemma Pos_pow_under_BinNums_Zpos p q : Zpos (p ^ q) = Zpos p ^ Zpos q.
Proof.
  unfold Pos.pow, Z.pow, Z.pow_pos. rewrite !ZifyCore.iterated.
  induction (Pos.to_nat q) as [| k IH]; [reflexivity | exact (f_equal (Z.mul (Zpos p)) IH)].
Qed.

Lemma power_of_zero q : 0 ^ Zpos q = 0.
Proof. replace (Zpos q) with (Zpos q - 1 + 1) by lia. apply next_power. lia. Qed.

Lemma N_pow_under_Z_of_N a b : Z.of_N (a ^ b) = Z.of_N a ^ Z.of_N b.
Proof.
  destruct b as [| q]; [reflexivity |].
  destruct a as [| p]; [exact (eq_sym (power_of_zero q)) | exact (Pos_pow_under_BinNums_Zpos p q)].
Qed.

Lemma Z_pow_bounds a n : (0 <= a -> 0 <= a ^ n) /\ (0 < a -> 0 <= n -> 0 < a ^ n).
Proof.
  destruct n as [| q | q]; [cbn [Z.pow]; lia | | cbn [Z.pow]; lia].
  destruct a as [| p | p]; [rewrite power_of_zero; lia | | split; intros H; exfalso; lia].
  rewrite <- Pos_pow_under_BinNums_Zpos. split; [discriminate | reflexivity].
Qed.
