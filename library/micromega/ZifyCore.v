(* Sums, products and comparisons of binary numbers, in terms of nat. On these lemmas rest `lia` and
   the laws of conversion for Z, N and positive. LiaFacts says how they are named. *)
Require LiaFacts.
Require Import BinIntDef.

Local Notation count := Pos.to_nat (only parsing).

(* Positive numbers. *)

Lemma weighted p : forall a, Pos.iter_op Nat.add p (a + a) = 2 * Pos.iter_op Nat.add p a.
Proof.
  induction p as [p IH | p IH |]; intros a; [| apply IH | reflexivity].
  change (a + a + Pos.iter_op Nat.add p (a + a + (a + a))
          = 2 * (a + Pos.iter_op Nat.add p (a + a))).
  rewrite (IH (a + a)). reflexivity.
Qed.

Lemma even_count p : count (xO p) = 2 * count p.
Proof weighted p 1.

Lemma odd_count p : count (xI p) = S (2 * count p).
Proof eq_S _ _ (weighted p 1).

Ltac digits :=
  repeat match goal with
  | |- context [count (xO ?p)] => rewrite (even_count p)
  | |- context [count (xI ?p)] => rewrite (odd_count p)
  end;
  change (count xH) with 1.

Lemma count_positive p : 1 <= count p.
Proof. induction p; digits; lia. Qed.

Lemma succ_count p : count (Pos.succ p) = S (count p).
Proof. induction p; simpl; digits; lia. Qed.

Lemma pred_double_count p : S (count (Pos.pred_double p)) = 2 * count p.
Proof. induction p; simpl Pos.pred_double; digits; lia. Qed.

Lemma sum_counts p : forall q,
  count (Pos.add p q) = count p + count q /\ count (Pos.add_carry p q) = S (count p + count q).
Proof.
  induction p as [p IH | p IH |]; intros [q | q |]; try specialize (IH q);
    simpl; digits; rewrite ?succ_count; lia.
Qed.

Lemma sum_count p q : count (Pos.add p q) = count p + count q.
Proof proj1 (sum_counts p q).

Lemma product_count p q : count (Pos.mul p q) = count p * count q.
Proof.
  induction p as [p IH | p IH |]; cbn [Pos.mul]; [rewrite sum_count |..]; digits; lia.
Qed.

Lemma count_of_succ n : count (Pos.of_succ_nat n) = S n.
Proof. induction n as [| n IH]; simpl; [| rewrite succ_count, IH]; reflexivity. Qed.

Definition Ordered (tie found : comparison) (same : Prop) (m n : nat) : Prop :=
  found = Lt /\ m < n \/ found = tie /\ same \/ found = Gt /\ n < m.

Ltac ordered :=
  first [ left; split; [exact eq_refl | lia]
        | right; left; split; exact eq_refl
        | right; right; split; [exact eq_refl | lia] ].

Lemma ordered_counts p : forall q r, Ordered r (Pos.compare_cont r p q) (p = q) (count p) (count q).
Proof.
  induction p as [p IH | p IH |]; intros [q | q |] r; cbn [Pos.compare_cont]; digits.
  1, 2, 4, 5:
    match goal with |- Ordered _ (Pos.compare_cont ?s _ _) _ _ _ =>
      destruct (IH q s) as [[-> L] | [[-> ->] | [-> L]]]
    end; ordered.
  1, 2: pose proof (count_positive p); ordered.
  1, 2: pose proof (count_positive q); ordered.
  ordered.
Qed.

Lemma iterated_sum (A : Type) (f : A -> A) (x : A) m n :
  Nat.iter (m + n) f x = Nat.iter m f (Nat.iter n f x).
Proof. induction m as [| m IH]; [reflexivity | exact (f_equal f IH)]. Qed.

Lemma iterated (A : Type) (f : A -> A) p : forall x, Pos.iter f x p = Nat.iter (count p) f x.
Proof.
  assert (twice : forall n x, Nat.iter n f (Nat.iter n f x) = Nat.iter (2 * n) f x).
  { intros n x. rewrite <- iterated_sum. apply (f_equal (fun k => Nat.iter k f x)). lia. }
  induction p as [p IH | p IH |]; intros x; digits; [| | reflexivity].
  - apply (f_equal f). change (Pos.iter f (Pos.iter f x p) p = Nat.iter (2 * count p) f x).
    rewrite !IH. apply twice.
  - change (Pos.iter f (Pos.iter f x p) p = Nat.iter (2 * count p) f x). rewrite !IH. apply twice.
Qed.

(* Integers. `Parts z p n` says that z is p - n. *)

Definition above (z : Z) : nat := match z with Zpos p => count p | _ => 0 end.
Definition below (z : Z) : nat := match z with Zneg p => count p | _ => 0 end.
Inductive Parts (z : Z) (p n : nat) : Prop := parts : above z + n = below z + p -> Parts z p n.

Definition from_parts (p n : nat) : Z := Z.sub (Z.of_nat p) (Z.of_nat n).
Definition as_N (z : Z) : N := Z.to_N z.
Definition as_positive (z : Z) : positive := Z.to_pos z.

Lemma own_parts z : Parts z (above z) (below z).
Proof. constructor. lia. Qed.

Lemma equal_parts z other p n : z = other -> Parts other p n -> Parts z p n.
Proof. intros ->. trivial. Qed.

Lemma natural_parts n : Parts (Z.of_nat n) n 0.
Proof. constructor. destruct n; simpl; [| rewrite count_of_succ]; reflexivity. Qed.

Lemma Z_of_N_parts n : Parts (Z.of_N n) (above (Z.of_N n)) 0.
Proof. constructor. destruct n; simpl; reflexivity. Qed.

Lemma BinNums_Zpos_parts p : Parts (Zpos p) (above (Zpos p)) 0.
Proof Z_of_N_parts (Npos p).

Lemma opposite_parts a p n : Parts a p n -> Parts (Z.opp a) n p.
Proof. intros [H]. constructor. destruct a; cbn [Z.opp above below] in *; lia. Qed.

Lemma doubles z p n : Parts z p n ->
  Parts (Z.double z) (2 * p) (2 * n) /\ Parts (Z.succ_double z) (S (2 * p)) (2 * n)
  /\ Parts (Z.pred_double z) (2 * p) (S (2 * n)).
Proof.
  intros [H]. destruct z as [| q | q]; try pose proof (pred_double_count q); repeat split;
    cbn [Z.double Z.succ_double Z.pred_double above below] in *; digits; lia.
Qed.

Lemma pos_sub_parts p : forall q, Parts (Z.pos_sub p q) (count p) (count q).
Proof.
  induction p as [p IH | p IH |]; intros [q | q |]; cbn [Z.pos_sub]; digits.
  1, 2, 4, 5: destruct (doubles _ _ _ (IH q)) as [[A] [[B] [C]]]; constructor; lia.
  all: try pose proof (pred_double_count p); try pose proof (pred_double_count q).
  all: constructor; cbn [above below]; digits; lia.
Qed.

Lemma sum_parts a b p n q m : Parts a p n -> Parts b q m -> Parts (Z.add a b) (p + q) (n + m).
Proof.
  intros [A] [B]. constructor. destruct a as [| x | x], b as [| y | y]; cbn [Z.add].
  6: destruct (pos_sub_parts x y).
  8: destruct (pos_sub_parts y x).
  all: cbn [above below] in *; rewrite ?sum_count; lia.
Qed.

Lemma difference_parts a b p n q m :
  Parts a p n -> Parts b q m -> Parts (Z.sub a b) (p + m) (n + q).
Proof fun A B => sum_parts _ _ _ _ _ _ A (opposite_parts _ _ _ B).

Lemma own_product a b :
  above (Z.mul a b) = above a * above b + below a * below b
  /\ below (Z.mul a b) = above a * below b + below a * above b.
Proof. destruct a, b; cbn [Z.mul above below]; rewrite ?product_count; lia. Qed.

Lemma product_parts a b p n q m :
  Parts a p n -> Parts b q m -> Parts (Z.mul a b) (p * q + n * m) (p * m + n * q).
Proof.
  intros [A] [B]. constructor. destruct (own_product a b) as [-> ->].
  pose proof (LiaFacts.equal_multiples _ _ q A). pose proof (LiaFacts.equal_multiples _ _ m A).
  pose proof (LiaFacts.equal_multiples _ _ (above a) B).
  pose proof (LiaFacts.equal_multiples _ _ (below a) B). lia.
Qed.

Lemma natural_product_parts a b p q : Parts a p 0 -> Parts b q 0 -> Parts (Z.mul a b) (p * q) 0.
Proof. intros A B. destruct (product_parts _ _ _ _ _ _ A B). constructor. lia. Qed.

Lemma multiple_parts a b k q m : Parts a k 0 -> Parts b q m -> Parts (Z.mul a b) (k * q) (k * m).
Proof. intros A B. destruct (product_parts _ _ _ _ _ _ A B). constructor. lia. Qed.

Lemma negative_multiple_parts a b k q m :
  Parts a 0 k -> Parts b q m -> Parts (Z.mul a b) (k * m) (k * q).
Proof. intros A B. destruct (product_parts _ _ _ _ _ _ A B). constructor. lia. Qed.

Lemma swapped_parts a b p n : Parts (Z.mul b a) p n -> Parts (Z.mul a b) p n.
Proof.
  intros [H]. constructor. pose proof (own_product a b). pose proof (own_product b a). lia.
Qed.

Fixpoint power (a : Z) (k : nat) {struct k} : Z :=
  match k with O => Zpos xH | S j => Z.mul a (power a j) end.

Lemma unrolled_power a e k : e = Z.of_nat k -> Z.pow a e = power a k.
Proof.
  intros ->. transitivity (Nat.iter k (Z.mul a) (Zpos xH)).
  - destruct k; [reflexivity |]. rewrite <- (count_of_succ k) at 2. apply iterated.
  - induction k as [| k IH]; [reflexivity | exact (f_equal (Z.mul a) IH)].
Qed.

Lemma equal_powers a e b f : a = b -> e = f -> Z.pow a e = Z.pow b f.
Proof. intros -> ->. reflexivity. Qed.

(* Comparisons. *)

Lemma ordered_parts a b :
  Ordered Eq (Z.compare a b) (a = b) (above a + below b) (above b + below a).
Proof.
  destruct a as [| p | p], b as [| q | q]; cbn [Z.compare above below];
    try pose proof (count_positive p); try pose proof (count_positive q).
  5, 9: unfold Pos.compare; destruct (ordered_counts p q Eq) as [[-> L] | [[-> ->] | [-> L]]].
  all: ordered.
Qed.

Lemma eq_parts a b p n q m : Parts a p n -> Parts b q m -> a = b <-> p + m = q + n.
Proof.
  intros [A] [B]. split; [intros ->; lia | intros E].
  destruct (ordered_parts a b) as [[_ L] | [[_ same] | [_ L]]]; [lia | exact same | lia].
Qed.

Lemma lt_parts a b p n q m : Parts a p n -> Parts b q m -> Z.lt a b <-> S (p + m) <= q + n.
Proof.
  intros [A] [B]. unfold Z.lt.
  destruct (ordered_parts a b) as [[-> L] | [[-> ->] | [-> L]]]; split; try discriminate;
    intros H; [lia | reflexivity | lia | lia].
Qed.

Lemma le_parts a b p n q m : Parts a p n -> Parts b q m -> Z.le a b <-> p + m <= q + n.
Proof.
  intros [A] [B]. unfold Z.le.
  destruct (ordered_parts a b) as [[-> L] | [[-> ->] | [-> L]]]; split; try discriminate;
    intros H; [lia | lia | destruct (H eq_refl) | lia].
Qed.

Lemma reversed a b : Z.compare b a = CompOpp (Z.compare a b).
Proof.
  destruct (ordered_parts a b) as [[E L] | [[E ->] | [E L]]]; rewrite E; [| reflexivity |];
    destruct (ordered_parts b a) as [[F M] | [[F ->] | [F M]]]; try exact F; lia.
Qed.

Local Open Scope Z_scope.

Lemma Z_gt_iff a b : a > b <-> b < a.
Proof. unfold Z.gt, Z.lt. rewrite (reversed a b). destruct (a ?= b); simpl; split; congruence. Qed.

Lemma Z_ge_iff a b : a >= b <-> b <= a.
Proof. unfold Z.ge, Z.le. rewrite (reversed a b). destruct (a ?= b); simpl; split; congruence. Qed.

Lemma Z_leb_true a b : (a <=? b) = true <-> a <= b.
Proof. unfold Z.leb, Z.le. destruct (a ?= b); split; congruence. Qed.

Lemma Z_ltb_true a b : (a <? b) = true <-> a < b.
Proof. unfold Z.ltb, Z.lt. destruct (a ?= b); split; congruence. Qed.

Lemma Z_geb_true a b : (a >=? b) = true <-> a >= b.
Proof. unfold Z.geb, Z.ge. destruct (a ?= b); split; congruence. Qed.

Lemma Z_gtb_true a b : (a >? b) = true <-> a > b.
Proof. unfold Z.gtb, Z.gt. destruct (a ?= b); split; congruence. Qed.

Lemma same_digits p : forall q, Pos.eqb p q = true <-> p = q.
Proof.
  induction p as [p IH | p IH |]; intros [q | q |]; simpl; split; try discriminate; trivial;
    intros H; [f_equal | injection H | f_equal | injection H]; apply IH; exact H.
Qed.

Lemma Z_eqb_true a b : (a =? b) = true <-> a = b.
Proof.
  destruct a as [| p | p], b as [| q | q]; simpl; split; try discriminate; trivial;
    intros H; [f_equal | injection H | f_equal | injection H]; apply same_digits; exact H.
Qed.

(* Positive numbers and N, as integers. *)

Lemma BinNums_Zpos_bounds p : 0 < Zpos p.
Proof eq_refl.

Lemma BinNums_Zneg_is p : Zneg p = - Zpos p.
Proof eq_refl.

Lemma BinNums_positive_eq p q : p = q <-> Zpos p = Zpos q.
Proof. split; congruence. Qed.

Lemma Pos_le_iff p q : Pos.le p q <-> Zpos p <= Zpos q.
Proof LiaFacts.iff_same _.

Lemma Pos_lt_iff p q : Pos.lt p q <-> Zpos p < Zpos q.
Proof LiaFacts.iff_same _.

Lemma Pos_ge_iff p q : Pos.ge p q <-> Zpos p >= Zpos q.
Proof LiaFacts.iff_same _.

Lemma Pos_gt_iff p q : Pos.gt p q <-> Zpos p > Zpos q.
Proof LiaFacts.iff_same _.

Lemma BinNums_xO_under_BinNums_Zpos p : Zpos (xO p) = 2 * Zpos p.
Proof eq_refl.

Lemma BinNums_xI_under_BinNums_Zpos p : Zpos (xI p) = 2 * Zpos p + 1.
Proof eq_refl.

Lemma Pos_add_under_BinNums_Zpos p q : Zpos (p + q) = Zpos p + Zpos q.
Proof eq_refl.

Lemma Pos_mul_under_BinNums_Zpos p q : Zpos (p * q) = Zpos p * Zpos q.
Proof eq_refl.

Lemma Pos_succ_under_BinNums_Zpos p : Zpos (Pos.succ p) = Zpos p + 1.
Proof. destruct p; reflexivity. Qed.

Lemma Pos_pred_double_under_BinNums_Zpos p : Zpos (Pos.pred_double p) = 2 * Zpos p - 1.
Proof eq_refl.

Lemma Pos_of_succ_nat_under_BinNums_Zpos n : Zpos (Pos.of_succ_nat n) = Z.of_nat (S n).
Proof eq_refl.

Lemma N_comparison a b : N.compare a b = (Z.of_N a ?= Z.of_N b).
Proof. destruct a, b; reflexivity. Qed.

Lemma BinNums_N_eq a b : a = b <-> Z.of_N a = Z.of_N b.
Proof. destruct a, b; simpl; split; congruence. Qed.

Lemma N_le_iff a b : N.le a b <-> Z.of_N a <= Z.of_N b.
Proof. destruct a, b; apply LiaFacts.iff_same. Qed.

Lemma N_lt_iff a b : N.lt a b <-> Z.of_N a < Z.of_N b.
Proof. destruct a, b; apply LiaFacts.iff_same. Qed.

Lemma N_ge_iff a b : N.ge a b <-> Z.of_N a >= Z.of_N b.
Proof. destruct a, b; apply LiaFacts.iff_same. Qed.

Lemma N_gt_iff a b : N.gt a b <-> Z.of_N a > Z.of_N b.
Proof. destruct a, b; apply LiaFacts.iff_same. Qed.

Lemma BinNums_Npos_under_Z_of_N p : Z.of_N (Npos p) = Zpos p.
Proof eq_refl.

Lemma BinNums_N0_under_Z_of_N : Z.of_N N0 = 0.
Proof eq_refl.

Lemma N_add_under_Z_of_N a b : Z.of_N (a + b) = Z.of_N a + Z.of_N b.
Proof. destruct a, b; reflexivity. Qed.

Lemma N_mul_under_Z_of_N a b : Z.of_N (a * b) = Z.of_N a * Z.of_N b.
Proof. destruct a, b; reflexivity. Qed.

Lemma N_succ_under_Z_of_N a : Z.of_N (N.succ a) = Z.of_N a + 1.
Proof. destruct a as [| [p | p |]]; reflexivity. Qed.

Lemma N_succ_pos_under_BinNums_Zpos a : Zpos (N.succ_pos a) = Z.of_N a + 1.
Proof. destruct a as [| [p | p |]]; reflexivity. Qed.

Lemma N_double_under_Z_of_N a : Z.of_N (N.double a) = 2 * Z.of_N a.
Proof. destruct a; reflexivity. Qed.

Lemma N_succ_double_under_Z_of_N a : Z.of_N (N.succ_double a) = 2 * Z.of_N a + 1.
Proof. destruct a; reflexivity. Qed.

Lemma Pos_pred_N_under_Z_of_N p : Z.of_N (Pos.pred_N p) = Zpos p - 1.
Proof. destruct p; reflexivity. Qed.

Lemma N_of_nat_under_Z_of_N n : Z.of_N (N.of_nat n) = Z.of_nat n.
Proof. destruct n; reflexivity. Qed.

(* Other functions that are sums and products. *)

Lemma Z_succ_is a : Z.succ a = a + 1.
Proof eq_refl.

Lemma Z_pred_is a : Z.pred a = a - 1.
Proof eq_refl.

Lemma Z_lnot_is a : Z.lnot a = - a - 1.
Proof eq_refl.

Lemma Z_double_is a : Z.double a = 2 * a.
Proof. destruct a; reflexivity. Qed.

Lemma Z_succ_double_is a : Z.succ_double a = 2 * a + 1.
Proof. destruct a; reflexivity. Qed.

Lemma Z_pred_double_is a : Z.pred_double a = 2 * a - 1.
Proof. destruct a; reflexivity. Qed.

Lemma Z_pos_sub_is p q : Z.pos_sub p q = Zpos p - Zpos q.
Proof eq_refl.

Lemma Z_pow_pos_is a p : Z.pow_pos a p = a ^ Zpos p.
Proof eq_refl.

Lemma Pos_to_nat_cases p : Z.of_nat (Pos.to_nat p) = Zpos p.
Proof proj2 (eq_parts _ _ _ _ _ _ (natural_parts (count p)) (own_parts (Zpos p))) eq_refl.
