(* Booleans: their algebra, and how they reflect propositions. *)
Open Scope bool_scope.

Definition Is_true (b : bool) : Prop := if b then True else False.
Definition eqb (b1 b2 : bool) : bool :=
  match b1, b2 with true, true | false, false => true | _, _ => false end.
Definition ifb (b1 b2 b3 : bool) : bool := if b1 then b2 else b3.

Ltac destr_bool :=
  intros; repeat match goal with b : bool |- _ => destruct b end; simpl in *; trivial;
  try discriminate.

Lemma diff_true_false : true <> false.
Proof. discriminate. Qed.
Lemma diff_false_true : false <> true.
Proof. discriminate. Qed.

Definition bool_dec (b1 b2 : bool) : {b1 = b2} + {b1 <> b2} :=
  match b1, b2 with
  | true, true | false, false => left eq_refl
  | true, false => right diff_true_false
  | false, true => right diff_false_true
  end.

Lemma not_true_is_false : forall b : bool, b <> true -> b = false.
Proof. intros [|] H; [destruct H |]; reflexivity. Qed.
Lemma not_false_is_true : forall b : bool, b <> false -> b = true.
Proof. intros [|] H; [| destruct H]; reflexivity. Qed.
Lemma not_true_iff_false : forall b : bool, b <> true <-> b = false.
Proof. split; [apply not_true_is_false | intros ->; discriminate]. Qed.
Lemma not_false_iff_true : forall b : bool, b <> false <-> b = true.
Proof. split; [apply not_false_is_true | intros ->; discriminate]. Qed.
Lemma eq_true_iff_eq : forall b1 b2 : bool, (b1 = true <-> b2 = true) -> b1 = b2.
Proof. intros [|] [|] [F G]; [| symmetry; apply F | apply G |]; reflexivity. Qed.

Lemma eqb_reflx : forall b : bool, eqb b b = true.
Proof. intros [|]; reflexivity. Qed.
Lemma eqb_prop : forall a b : bool, eqb a b = true -> a = b.
Proof. intros [|] [|] H; reflexivity || discriminate H. Qed.
Lemma eqb_true_iff : forall a b : bool, eqb a b = true <-> a = b.
Proof. split; [apply eqb_prop | intros ->; apply eqb_reflx]. Qed.
Lemma eqb_false_iff : forall a b : bool, eqb a b = false <-> a <> b.
Proof. intros [|] [|]; split; intros H; reflexivity || discriminate || destruct (H eq_refl). Qed.

Lemma negb_involutive : forall b : bool, negb (negb b) = b.
Proof. intros [|]; reflexivity. Qed.
Lemma negb_orb : forall b1 b2 : bool, negb (b1 || b2) = negb b1 && negb b2.
Proof. intros [|] b; reflexivity. Qed.
Lemma negb_andb : forall b1 b2 : bool, negb (b1 && b2) = negb b1 || negb b2.
Proof. intros [|] b; reflexivity. Qed.
Lemma negb_true_iff : forall b : bool, negb b = true <-> b = false.
Proof. intros [|]; split; intros H; exact (eq_sym H) || reflexivity. Qed.
Lemma negb_false_iff : forall b : bool, negb b = false <-> b = true.
Proof. intros [|]; split; intros H; exact (eq_sym H) || reflexivity. Qed.

Lemma orb_true_l : forall b : bool, true || b = true.
Proof. reflexivity. Qed.
Lemma orb_false_l : forall b : bool, false || b = b.
Proof. reflexivity. Qed.
Lemma orb_true_r : forall b : bool, b || true = true.
Proof. intros [|]; reflexivity. Qed.
Lemma orb_false_r : forall b : bool, b || false = b.
Proof. intros [|]; reflexivity. Qed.
Lemma orb_diag : forall b : bool, b || b = b.
Proof. intros [|]; reflexivity. Qed.
Lemma orb_negb_r : forall b : bool, b || negb b = true.
Proof. intros [|]; reflexivity. Qed.
Lemma orb_comm : forall b1 b2 : bool, b1 || b2 = b2 || b1.
Proof. intros [|] [|]; reflexivity. Qed.
Lemma orb_assoc : forall b1 b2 b3 : bool, b1 || (b2 || b3) = b1 || b2 || b3.
Proof. intros [|] b c; reflexivity. Qed.
Lemma orb_prop : forall a b : bool, a || b = true -> a = true \/ b = true.
Proof. intros [|] b H; [left | right]; exact H. Qed.
Lemma orb_true_iff : forall b1 b2 : bool, b1 || b2 = true <-> b1 = true \/ b2 = true.
Proof. split; [apply orb_prop | intros [-> | ->]; [reflexivity | apply orb_true_r]]. Qed.
Lemma orb_false_iff : forall b1 b2 : bool, b1 || b2 = false <-> b1 = false /\ b2 = false.
Proof.
  split; [| intros [-> ->]; reflexivity].
  destruct b1; intros H; [discriminate H | exact (conj eq_refl H)].
Qed.

Lemma andb_true_l : forall b : bool, true && b = b.
Proof. reflexivity. Qed.
Lemma andb_false_l : forall b : bool, false && b = false.
Proof. reflexivity. Qed.
Lemma andb_true_r : forall b : bool, b && true = b.
Proof. intros [|]; reflexivity. Qed.
Lemma andb_false_r : forall b : bool, b && false = false.
Proof. intros [|]; reflexivity. Qed.
Lemma andb_diag : forall b : bool, b && b = b.
Proof. intros [|]; reflexivity. Qed.
Lemma andb_negb_r : forall b : bool, b && negb b = false.
Proof. intros [|]; reflexivity. Qed.
Lemma andb_comm : forall b1 b2 : bool, b1 && b2 = b2 && b1.
Proof. intros [|] [|]; reflexivity. Qed.
Lemma andb_assoc : forall b1 b2 b3 : bool, b1 && (b2 && b3) = b1 && b2 && b3.
Proof. intros [|] b c; reflexivity. Qed.
Lemma andb_true_iff : forall b1 b2 : bool, b1 && b2 = true <-> b1 = true /\ b2 = true.
Proof. split; [apply andb_prop | intros [-> ->]; reflexivity]. Qed.
Lemma andb_false_iff : forall b1 b2 : bool, b1 && b2 = false <-> b1 = false \/ b2 = false.
Proof.
  split; [| intros [-> | ->]; [reflexivity | apply andb_false_r]].
  destruct b1; intros H; [right | left]; exact H.
Qed.

Lemma andb_orb_distrib_r : forall b1 b2 b3 : bool, b1 && (b2 || b3) = b1 && b2 || b1 && b3.
Proof. intros [|] b c; reflexivity. Qed.
Lemma orb_andb_distrib_r : forall b1 b2 b3 : bool, b1 || b2 && b3 = (b1 || b2) && (b1 || b3).
Proof. intros [|] b c; reflexivity. Qed.

Lemma xorb_comm : forall b b' : bool, xorb b b' = xorb b' b.
Proof. intros [|] [|]; reflexivity. Qed.
Lemma xorb_nilpotent : forall b : bool, xorb b b = false.
Proof. intros [|]; reflexivity. Qed.
Lemma xorb_false_r : forall b : bool, xorb b false = b.
Proof. intros [|]; reflexivity. Qed.
Lemma xorb_false_l : forall b : bool, xorb false b = b.
Proof. destr_bool; intuition congruence. Qed.
Lemma xorb_true_l : forall b : bool, xorb true b = negb b.
Proof. destr_bool; intuition congruence. Qed.
Lemma xorb_true_r : forall b : bool, xorb b true = negb b.
Proof. destr_bool; intuition congruence. Qed.
Lemma xorb_assoc_reverse : forall b b' b'' : bool, xorb (xorb b b') b'' = xorb b (xorb b' b'').
Proof. destr_bool; intuition congruence. Qed.
Lemma xorb_eq : forall b b' : bool, xorb b b' = false -> b = b'.
Proof. destr_bool; intuition congruence. Qed.
Lemma negb_xorb_l : forall b b' : bool, negb (xorb b b') = xorb (negb b) b'.
Proof. destr_bool; intuition congruence. Qed.
Lemma negb_xorb_r : forall b b' : bool, negb (xorb b b') = xorb b (negb b').
Proof. destr_bool; intuition congruence. Qed.

Lemma eq_true_false_abs : forall b : bool, b = true -> b = false -> False.
Proof. destr_bool; intuition congruence. Qed.
Lemma eq_iff_eq_true : forall b1 b2 : bool, b1 = b2 <-> (b1 = true <-> b2 = true).
Proof. destr_bool; intuition congruence. Qed.
Lemma eq_true_not_negb : forall b : bool, b <> true -> negb b = true.
Proof. destr_bool; intuition congruence. Qed.
Lemma eqb_negb1 : forall b : bool, eqb (negb b) b = false.
Proof. destr_bool; intuition congruence. Qed.
Lemma eqb_negb2 : forall b : bool, eqb b (negb b) = false.
Proof. destr_bool; intuition congruence. Qed.
Lemma negb_involutive_reverse : forall b : bool, b = negb (negb b).
Proof. destr_bool; intuition congruence. Qed.
Lemma negb_sym : forall b b' : bool, b' = negb b -> b = negb b'.
Proof. destr_bool; intuition congruence. Qed.
Lemma no_fixpoint_negb : forall b : bool, negb b <> b.
Proof. destr_bool; intuition congruence. Qed.
Lemma orb_true_intro : forall b1 b2 : bool, b1 = true \/ b2 = true -> b1 || b2 = true.
Proof. destr_bool; intuition congruence. Qed.
Lemma orb_false_intro : forall b1 b2 : bool, b1 = false -> b2 = false -> b1 || b2 = false.
Proof. destr_bool; intuition congruence. Qed.
Lemma orb_false_elim : forall b1 b2 : bool, b1 || b2 = false -> b1 = false /\ b2 = false.
Proof. destr_bool; intuition congruence. Qed.
Lemma orb_negb_l : forall b : bool, negb b || b = true.
Proof. destr_bool; intuition congruence. Qed.
Lemma andb_negb_l : forall b : bool, negb b && b = false.
Proof. destr_bool; intuition congruence. Qed.
Definition andb_true_eq : forall a b : bool, true = a && b -> true = a /\ true = b.
Proof. destr_bool; intuition congruence. Defined.
Lemma andb_false_intro1 : forall b1 b2 : bool, b1 = false -> b1 && b2 = false.
Proof. destr_bool; intuition congruence. Qed.
Lemma andb_false_intro2 : forall b1 b2 : bool, b2 = false -> b1 && b2 = false.
Proof. destr_bool; intuition congruence. Qed.
Lemma andb_orb_distrib_l : forall b1 b2 b3 : bool, (b1 || b2) && b3 = b1 && b3 || b2 && b3.
Proof. destr_bool; intuition congruence. Qed.
Lemma orb_andb_distrib_l : forall b1 b2 b3 : bool, b1 && b2 || b3 = (b1 || b3) && (b2 || b3).
Proof. destr_bool; intuition congruence. Qed.
Lemma absorption_andb : forall b1 b2 : bool, b1 && (b1 || b2) = b1.
Proof. destr_bool; intuition congruence. Qed.
Lemma absorption_orb : forall b1 b2 : bool, b1 || b1 && b2 = b1.
Proof. destr_bool; intuition congruence. Qed.
Lemma implb_true_iff : forall b1 b2 : bool, implb b1 b2 = true <-> (b1 = true -> b2 = true).
Proof. destr_bool; intuition congruence. Qed.
Lemma Is_true_eq_true : forall x : bool, Is_true x -> x = true.
Proof. destr_bool; intuition congruence. Qed.
Lemma Is_true_eq_left : forall x : bool, x = true -> Is_true x.
Proof. destr_bool; intuition congruence. Qed.
Lemma Is_true_eq_right : forall x : bool, true = x -> Is_true x.
Proof. destr_bool; intuition congruence. Qed.
Lemma andb_prop_intro : forall b1 b2 : bool, Is_true b1 /\ Is_true b2 -> Is_true (b1 && b2).
Proof. destr_bool; intuition congruence. Qed.
Lemma andb_prop_elim : forall a b : bool, Is_true (a && b) -> Is_true a /\ Is_true b.
Proof. destr_bool; intuition congruence. Qed.
Lemma orb_prop_intro : forall a b : bool, Is_true a \/ Is_true b -> Is_true (a || b).
Proof. destr_bool; intuition congruence. Qed.
Lemma orb_prop_elim : forall a b : bool, Is_true (a || b) -> Is_true a \/ Is_true b.
Proof. destr_bool; intuition congruence. Qed.
Definition orb_true_elim : forall b1 b2 : bool, b1 || b2 = true -> {b1 = true} + {b2 = true}.
Proof. intros [|] b H; (left; reflexivity) || (right; exact H). Defined.
Definition andb_false_elim : forall b1 b2 : bool, b1 && b2 = false -> {b1 = false} + {b2 = false}.
Proof. intros [|] b H; (left; reflexivity) || (right; exact H). Defined.
Lemma negb_if : forall (A : Type) (a a' : A) (b : bool),
  (if negb b then a else a') = (if b then a' else a).
Proof. destr_bool. Qed.
Lemma if_negb : forall (A : Type) (b : bool) (x y : A),
  (if negb b then x else y) = (if b then y else x).
Proof. destr_bool. Qed.
Notation negb_elim := negb_involutive (only parsing).
Notation negb_intro := negb_involutive_reverse (only parsing).

Inductive reflect (P : Prop) : bool -> Set :=
| ReflectT : P -> reflect P true
| ReflectF : ~ P -> reflect P false.

Lemma reflect_iff : forall (P : Prop) (b : bool), reflect P b -> (P <-> b = true).
Proof.
  intros P b [yes | no]; split; intros H;
    [reflexivity | exact yes | destruct (no H) | discriminate H].
Qed.

Definition iff_reflect (P : Prop) (b : bool) : (P <-> b = true) -> reflect P b :=
  match b with
  | true => fun H => ReflectT P (proj2 H eq_refl)
  | false => fun H => ReflectF P (fun p => diff_false_true (proj1 H p))
  end.

Definition reflect_dec : forall (P : Prop) (b : bool), reflect P b -> {P} + {~ P}.
Proof. intros P b [yes | no]; [left | right]; assumption. Defined.
Definition eqb_spec : forall b b' : bool, reflect (b = b') (eqb b b').
Proof. intros [|] [|]; constructor; reflexivity || discriminate. Defined.

Lemma absurd_eq_bool : forall b b' : bool, False -> b = b'.
Proof. destr_bool; intuition congruence. Qed.
Lemma absurd_eq_true : forall b : bool, False -> b = true.
Proof. destr_bool; intuition congruence. Qed.
Lemma trans_eq_bool : forall x y z : bool, x = y -> y = z -> x = z.
Proof. destr_bool; intuition congruence. Qed.
Lemma eq_true_negb_classical : forall b : bool, negb b <> true -> b = true.
Proof. destr_bool; intuition congruence. Qed.
Lemma eqb_eq : forall x y : bool, Is_true (eqb x y) -> x = y.
Proof. destr_bool; intuition congruence. Qed.
Lemma eqb_refl : forall x : bool, Is_true (eqb x x).
Proof. destr_bool; intuition congruence. Qed.
Lemma eq_bool_prop_elim : forall b1 b2 : bool, b1 = b2 -> Is_true b1 <-> Is_true b2.
Proof. destr_bool; intuition congruence. Qed.
Lemma eq_bool_prop_intro : forall b1 b2 : bool, Is_true b1 <-> Is_true b2 -> b1 = b2.
Proof. destr_bool; intuition congruence. Qed.
Lemma negb_prop_classical : forall b : bool, ~ Is_true (negb b) -> Is_true b.
Proof. destr_bool; intuition congruence. Qed.
Lemma negb_prop_elim : forall b : bool, Is_true (negb b) -> ~ Is_true b.
Proof. destr_bool; intuition congruence. Qed.
Lemma negb_prop_intro : forall b : bool, ~ Is_true b -> Is_true (negb b).
Proof. destr_bool; intuition congruence. Qed.
Lemma negb_prop_involutive : forall b : bool, Is_true b -> ~ Is_true (negb b).
Proof. destr_bool; intuition congruence. Qed.
Lemma eqb_subst : forall (P : bool -> Prop) (b1 b2 : bool), eqb b1 b2 = true -> P b1 -> P b2.
Proof. intros P b1 b2 H. rewrite (eqb_prop _ _ H). trivial. Qed.
Lemma andb_if : forall (A : Type) (a a' : A) (b b' : bool),
  (if b && b' then a else a') = (if b then if b' then a else a' else a').
Proof. destr_bool. Qed.
Lemma andb_lazy_alt : forall a b : bool, a && b = (if a then b else false).
Proof. destr_bool. Qed.
Lemma orb_lazy_alt : forall a b : bool, a || b = (if a then true else b).
Proof. destr_bool. Qed.
Lemma xorb_negb_negb : forall b b' : bool, xorb (negb b) (negb b') = xorb b b'.
Proof. destr_bool. Qed.
Lemma xorb_move_l_r_1 : forall b b' b'' : bool, xorb b b' = b'' -> b' = xorb b b''.
Proof. destr_bool. Qed.
Lemma xorb_move_l_r_2 : forall b b' b'' : bool, xorb b b' = b'' -> b = xorb b'' b'.
Proof. destr_bool. Qed.
Lemma xorb_move_r_l_1 : forall b b' b'' : bool, b = xorb b' b'' -> xorb b' b = b''.
Proof. destr_bool. Qed.
Lemma xorb_move_r_l_2 : forall b b' b'' : bool, b = xorb b' b'' -> xorb b b'' = b'.
Proof. destr_bool. Qed.

Lemma implb_true_l : forall b : bool, implb true b = b.
Proof. destr_bool. Qed.
Lemma implb_true_r : forall b : bool, implb b true = true.
Proof. destr_bool. Qed.
Lemma implb_false_l : forall b : bool, implb false b = true.
Proof. destr_bool. Qed.
Lemma implb_false_r : forall b : bool, implb b false = negb b.
Proof. destr_bool. Qed.
Lemma implb_same : forall b : bool, implb b b = true.
Proof. destr_bool. Qed.
Lemma implb_orb : forall b1 b2 : bool, implb b1 b2 = negb b1 || b2.
Proof. destr_bool. Qed.
Lemma implb_negb_orb : forall b1 b2 : bool, implb (negb b1) b2 = b1 || b2.
Proof. destr_bool. Qed.
Lemma implb_negb : forall b1 b2 : bool, implb (negb b1) b2 = implb (negb b2) b1.
Proof. destr_bool. Qed.
Lemma implb_contrapositive : forall b1 b2 : bool, implb (negb b1) (negb b2) = implb b2 b1.
Proof. destr_bool. Qed.
Lemma implb_curry : forall b1 b2 b3 : bool, implb (b1 && b2) b3 = implb b1 (implb b2 b3).
Proof. destr_bool. Qed.
Lemma implb_andb_distrib_r : forall b1 b2 b3 : bool,
  implb b1 (b2 && b3) = implb b1 b2 && implb b1 b3.
Proof. destr_bool. Qed.
Lemma implb_orb_distrib_l : forall b1 b2 b3 : bool,
  implb (b1 || b2) b3 = implb b1 b3 && implb b2 b3.
Proof. destr_bool. Qed.
Lemma implb_orb_distrib_r : forall b1 b2 b3 : bool,
  implb b1 (b2 || b3) = implb b1 b2 || implb b1 b3.
Proof. destr_bool. Qed.
Lemma implb_false_iff : forall b1 b2 : bool, implb b1 b2 = false <-> b1 = true /\ b2 = false.
Proof. destr_bool; intuition congruence. Qed.

Declare Scope lazy_bool_scope.
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity) : lazy_bool_scope.
Notation "a ||| b" := (if a then true else b) (at level 50, left associativity) : lazy_bool_scope.

(* The order in which false comes first. Its names stay qualified, not to hide those of nat. *)
#[local] Definition le (b1 b2 : bool) : Prop := if b1 then b2 = true else True.
#[local] Definition lt (b1 b2 : bool) : Prop := if b1 then False else b2 = true.
#[local] Definition compare (b1 b2 : bool) : comparison :=
  match b1, b2 with false, true => Lt | true, false => Gt | _, _ => Eq end.
Lemma le_implb : forall b1 b2 : bool, le b1 b2 <-> implb b1 b2 = true.
Proof. destr_bool; intuition congruence. Qed.
Lemma compare_spec : forall b1 b2 : bool, CompareSpec (b1 = b2) (lt b1 b2) (lt b2 b1)
  (compare b1 b2).
Proof. intros [|] [|]; constructor; reflexivity. Qed.

Notation leb := le (only parsing).
Notation leb_implb := le_implb (only parsing).
Notation Is_true_eq_true2 := Is_true_eq_right (only parsing).
Notation absoption_andb := absorption_andb (only parsing).
Notation absoption_orb := absorption_orb (only parsing).
Notation andb_b_false := andb_false_r (only parsing).
Notation andb_b_true := andb_true_r (only parsing).
Notation andb_false_b := andb_false_l (only parsing).
Notation andb_true_b := andb_true_l (only parsing).
Notation andb_neg_b := andb_negb_r (only parsing).
Notation andb_prop2 := andb_prop_elim (only parsing).
Notation andb_true_intro2 := (fun b1 b2 H1 H2 => andb_prop_intro b1 b2 (conj H1 H2)) (only parsing).
Notation orb_b_false := orb_false_r (only parsing).
Notation orb_b_true := orb_true_r (only parsing).
Notation orb_false_b := orb_false_l (only parsing).
Notation orb_true_b := orb_true_l (only parsing).
Notation orb_neg_b := orb_negb_r (only parsing).
Notation orb_prop2 := orb_prop_elim (only parsing).
Notation bool_1 := eq_true_iff_eq (only parsing).
Notation bool_3 := eq_true_negb_classical (only parsing).
Notation bool_6 := eq_true_not_negb (only parsing).
Notation demorgan1 := andb_orb_distrib_r (only parsing).
Notation demorgan2 := andb_orb_distrib_l (only parsing).
Notation demorgan3 := orb_andb_distrib_r (only parsing).
Notation demorgan4 := orb_andb_distrib_l (only parsing).
Notation false_xorb := xorb_false_l (only parsing).
Notation true_xorb := xorb_true_l (only parsing).
Notation xorb_assoc := xorb_assoc_reverse (only parsing).
Notation xorb_false := xorb_false_r (only parsing).
Notation xorb_true := xorb_true_r (only parsing).

#[global] Hint Resolve diff_true_false diff_false_true andb_prop andb_prop_elim : bool.
#[global] Hint Resolve andb_prop_intro orb_false_intro andb_true_intro orb_true_intro : bool.
#[global] Hint Resolve eq_true_not_negb orb_true_r orb_false_r orb_false_l orb_negb_r : bool.
#[global] Hint Resolve orb_comm orb_assoc andb_negb_r andb_comm andb_assoc : bool.
#[global] Hint Constructors reflect : bool.
#[global] Hint Unfold le lt Is_true : bool.
#[global] Hint Immediate Is_true_eq_left Is_true_eq_right : bool.
#[global] Hint Resolve andb_false_elim : bool.
#[global] Hint Resolve absurd_eq_true trans_eq_bool : core.
#[global] Hint Extern 1 (false <> true) => exact diff_false_true : core.
