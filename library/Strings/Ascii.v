(* Characters, as eight bits with the least significant first. *)
Require Import PeanoNat Bool.

Inductive ascii : Set := Ascii (_ _ _ _ _ _ _ _ : bool).
Declare Scope char_scope.
Delimit Scope char_scope with char.
Bind Scope char_scope with ascii.

Definition zero : ascii := Ascii false false false false false false false false.
Definition one : ascii := Ascii true false false false false false false false.

Definition ascii_of_nat (a : nat) : ascii :=
  let bit place := Nat.odd (Nat.iter place Nat.div2 a) in
  Ascii (bit 0) (bit 1) (bit 2) (bit 3) (bit 4) (bit 5) (bit 6) (bit 7).

Definition nat_of_ascii (a : ascii) : nat :=
  let bit (b : bool) rest := (if b then 1 else 0) + 2 * rest in
  let (b0, b1, b2, b3, b4, b5, b6, b7) := a in
  bit b0 (bit b1 (bit b2 (bit b3 (bit b4 (bit b5 (bit b6 (bit b7 0))))))).

Definition eqb (a b : ascii) : bool :=
  let (a0, a1, a2, a3, a4, a5, a6, a7) := a in
  let (b0, b1, b2, b3, b4, b5, b6, b7) := b in
  Bool.eqb a0 b0 && Bool.eqb a1 b1 && Bool.eqb a2 b2 && Bool.eqb a3 b3 &&
  Bool.eqb a4 b4 && Bool.eqb a5 b5 && Bool.eqb a6 b6 && Bool.eqb a7 b7.
Infix "=?" := eqb (at level 70) : char_scope.

Lemma eqb_refl : forall x : ascii, eqb x x = true.
Proof. intros []. unfold eqb. rewrite !eqb_reflx. reflexivity. Qed.
Lemma eqb_eq : forall n m : ascii, eqb n m = true <-> n = m.
Proof.
  split; [destruct n, m | intros ->; apply eqb_refl].
  unfold eqb. rewrite !andb_true_iff, !eqb_true_iff. intuition congruence.
Qed.
Lemma eqb_neq : forall x y : ascii, eqb x y = false <-> x <> y.
Proof. intros x y. rewrite <- eqb_eq. symmetry. apply not_true_iff_false. Qed.

Definition eqb_spec (a b : ascii) : reflect (a = b) (eqb a b) :=
  iff_reflect _ _ (iff_sym (eqb_eq a b)).
Definition ascii_dec (a b : ascii) : {a = b} + {a <> b} := reflect_dec _ _ (eqb_spec a b).
Lemma eqb_sym : forall x y : ascii, (x =? y)%char = (y =? x)%char.
Proof. intros x y. apply eq_true_iff_eq. rewrite !eqb_eq. split; apply eq_sym. Qed.

Definition shift (c : bool) (a : ascii) : ascii :=
  let (b0, b1, b2, b3, b4, b5, b6, _) := a in Ascii c b0 b1 b2 b3 b4 b5 b6.
Definition Space : ascii := Ascii false false false false false true false false.
Definition DoubleQuote : ascii := Ascii false true false false false true false false.
Definition Beep : ascii := Ascii true true true false false false false false.

#[local] Lemma lowest_bit : forall (b : bool) (rest : nat),
  Nat.odd ((if b then 1 else 0) + 2 * rest) = b /\
  Nat.div2 ((if b then 1 else 0) + 2 * rest) = rest.
Proof.
  intros b rest. rewrite Nat.odd_add_mul_2, Nat.div2_div. destruct b; split; reflexivity || lia.
Qed.
Lemma ascii_nat_embedding : forall a : ascii, ascii_of_nat (nat_of_ascii a) = a.
Proof.
  intros []. unfold ascii_of_nat, nat_of_ascii, Nat.iter. cbn [nat_rect].
  rewrite !(fun b r => proj2 (lowest_bit b r)), !(fun b r => proj1 (lowest_bit b r)). reflexivity.
Qed.
#[local] Lemma one_more_bit : forall (b : bool) (rest n : nat),
  rest < n -> (if b then 1 else 0) + 2 * rest < 2 * n.
Proof. intros [|]; lia. Qed.
Lemma nat_ascii_bounded : forall a : ascii, nat_of_ascii a < 256.
Proof.
  intros []. change 256 with (2 * (2 * (2 * (2 * (2 * (2 * (2 * (2 * 1)))))))).
  do 8 apply one_more_bit. apply le_n.
Qed.
Lemma nat_ascii_embedding : forall n : nat, n < 256 -> nat_of_ascii (ascii_of_nat n) = n.
Proof.
  intros n H.
  assert (digits : forall m rest, rest = Nat.div2 m -> (if Nat.odd m then 1 else 0) + 2 * rest = m).
  { intros m rest ->. symmetry. exact (Nat.div2_odd m). }
  assert (spent : Nat.iter 8 Nat.div2 n = 0).
  { change (Nat.shiftr n 8 = 0). rewrite Nat.shiftr_div_pow2. exact (Nat.div_small _ _ H). }
  do 8 apply digits. exact (eq_sym spent).
Qed.

Definition compare (a b : ascii) : comparison := Nat.compare (nat_of_ascii a) (nat_of_ascii b).
Definition ltb (a b : ascii) : bool := match compare a b with Lt => true | _ => false end.
Definition leb (a b : ascii) : bool := match compare a b with Gt => false | _ => true end.
Infix "?=" := compare (at level 70) : char_scope.
Infix "<?" := ltb (at level 70) : char_scope.
Infix "<=?" := leb (at level 70) : char_scope.

Lemma compare_antisym : forall a b : ascii, (a ?= b)%char = CompOpp (b ?= a)%char.
Proof. intros a b. apply Nat.compare_antisym. Qed.
Lemma compare_eq_iff : forall a b : ascii, (a ?= b)%char = Eq -> a = b.
Proof.
  intros a b H. rewrite <- (ascii_nat_embedding a), (Nat.compare_eq _ _ H).
  apply ascii_nat_embedding.
Qed.
Lemma leb_antisym : forall a b : ascii, (a <=? b)%char = true -> (b <=? a)%char = true -> a = b.
Proof.
  intros a b. unfold leb. rewrite (compare_antisym b a).
  destruct (compare a b) eqn:E; try discriminate. auto using compare_eq_iff.
Qed.
Lemma leb_total : forall a b : ascii, (a <=? b)%char = true \/ (b <=? a)%char = true.
Proof. intros a b. unfold leb. rewrite (compare_antisym b a). destruct (compare a b); auto. Qed.
