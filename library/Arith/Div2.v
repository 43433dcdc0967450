(* Halving and doubling, and what they say about parity. *)
Require Import PeanoNat Even.

Notation div2 := Nat.div2 (only parsing).
Notation double := Nat.double (only parsing).
Notation lt_div2 := Nat.lt_div2 (only parsing).
Notation double_S := Nat.double_S (only parsing).
Notation double_plus := Nat.double_add (only parsing).
Notation div2_double := Nat.div2_double (only parsing).
Notation div2_double_plus_one := Nat.div2_succ_double (only parsing).

Lemma ind_0_1_SS : forall P : nat -> Prop, P 0 -> P 1 -> (forall n : nat, P n -> P (S (S n))) ->
  forall n : nat, P n.
Proof.
  intros P zero one step n. enough (P n /\ P (S n)) by tauto. induction n as [| k [H K]]; auto.
Qed.
Lemma even_odd_div2 : forall n : nat,
  (even n <-> div2 n = div2 (S n)) /\ (odd n <-> S (div2 n) = div2 (S n)).
Proof. intros n. rewrite even_equiv, odd_equiv. apply Nat.Even_Odd_div2. Qed.
Lemma even_div2 : forall n : nat, even n -> div2 n = div2 (S n).
Proof. intros n. pose proof (even_odd_div2 n). tauto. Qed.
Lemma odd_div2 : forall n : nat, odd n -> S (div2 n) = div2 (S n).
Proof. intros n. pose proof (even_odd_div2 n). tauto. Qed.
Lemma div2_even : forall n : nat, div2 n = div2 (S n) -> even n.
Proof. intros n. pose proof (even_odd_div2 n). tauto. Qed.
Lemma div2_odd : forall n : nat, S (div2 n) = div2 (S n) -> odd n.
Proof. intros n. pose proof (even_odd_div2 n). tauto. Qed.
Lemma even_odd_double : forall n : nat,
  (even n <-> n = double (div2 n)) /\ (odd n <-> n = S (double (div2 n))).
Proof. intros n. rewrite even_equiv, odd_equiv. apply Nat.Even_Odd_double. Qed.
Lemma even_double : forall n : nat, even n -> n = double (div2 n).
Proof. intros n. pose proof (even_odd_double n). tauto. Qed.
Lemma odd_double : forall n : nat, odd n -> n = S (double (div2 n)).
Proof. intros n. pose proof (even_odd_double n). tauto. Qed.
Lemma double_even : forall n : nat, n = double (div2 n) -> even n.
Proof. intros n. pose proof (even_odd_double n). tauto. Qed.
Lemma double_odd : forall n : nat, n = S (double (div2 n)) -> odd n.
Proof. intros n. pose proof (even_odd_double n). tauto. Qed.
Definition even_2n : forall n : nat, even n -> {p : nat | n = double p}.
Proof. intros n H. exists (div2 n). exact (even_double n H). Defined.
Definition odd_S2n : forall n : nat, odd n -> {p : nat | n = S (double p)}.
Proof. intros n H. exists (div2 n). exact (odd_double n H). Defined.

#[global] Hint Resolve lt_div2 even_div2 div2_even odd_div2 div2_odd double_S double_plus : arith.
#[global] Hint Resolve even_double double_even odd_double double_odd : arith.
