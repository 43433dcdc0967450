(* Parity, as two predicates that are defined through each other. *)
Require Import PeanoNat.

Notation even := Nat.Even_alt (only parsing).
Notation odd := Nat.Odd_alt (only parsing).
Notation even_O := Nat.Even_alt_O (only parsing).
Notation even_S := Nat.Even_alt_S (only parsing).
Notation odd_S := Nat.Odd_alt_S (only parsing).
Notation even_ind := Nat.Even_alt_ind (only parsing).
Notation odd_ind := Nat.Odd_alt_ind (only parsing).
Notation even_equiv := Nat.Even_alt_Even (only parsing).
Notation odd_equiv := Nat.Odd_alt_Odd (only parsing).

#[local] Ltac from_nat fact := intros n m; rewrite ?even_equiv, ?odd_equiv; exact (fact n m).

Lemma even_or_odd : forall n : nat, even n \/ odd n.
Proof. intros n. rewrite even_equiv, odd_equiv. apply Nat.Even_or_Odd. Qed.
Definition even_odd_dec : forall n : nat, {even n} + {odd n}.
Proof. induction n as [| k [H | H]]; [left | right | left]; constructor; exact H. Defined.
Lemma not_even_and_odd : forall n : nat, even n -> odd n -> False.
Proof. intros n. rewrite even_equiv, odd_equiv. apply Nat.Even_Odd_False. Qed.

Lemma even_plus_aux : forall n m : nat, (odd (n + m) <-> odd n /\ even m \/ even n /\ odd m) /\
  (even (n + m) <-> even n /\ even m \/ odd n /\ odd m).
Proof. from_nat Nat.Even_add_aux. Qed.
Lemma even_plus_split : forall n m : nat, even (n + m) -> even n /\ even m \/ odd n /\ odd m.
Proof. from_nat Nat.Even_add_split. Qed.
Lemma odd_plus_split : forall n m : nat, odd (n + m) -> odd n /\ even m \/ even n /\ odd m.
Proof. from_nat Nat.Odd_add_split. Qed.
Lemma even_even_plus : forall n m : nat, even n -> even m -> even (n + m).
Proof. from_nat Nat.Even_Even_add. Qed.
Lemma odd_even_plus : forall n m : nat, odd n -> odd m -> even (n + m).
Proof. from_nat Nat.Odd_Odd_add. Qed.
Lemma odd_plus_l : forall n m : nat, odd n -> even m -> odd (n + m).
Proof. from_nat Nat.Odd_add_l. Qed.
Lemma odd_plus_r : forall n m : nat, even n -> odd m -> odd (n + m).
Proof. from_nat Nat.Odd_add_r. Qed.
Lemma even_plus_even_inv_l : forall n m : nat, even (n + m) -> even m -> even n.
Proof. from_nat Nat.Even_add_Even_inv_l. Qed.
Lemma even_plus_even_inv_r : forall n m : nat, even (n + m) -> even n -> even m.
Proof. from_nat Nat.Even_add_Even_inv_r. Qed.
Lemma even_plus_odd_inv_l : forall n m : nat, even (n + m) -> odd m -> odd n.
Proof. from_nat Nat.Even_add_Odd_inv_l. Qed.
Lemma even_plus_odd_inv_r : forall n m : nat, even (n + m) -> odd n -> odd m.
Proof. from_nat Nat.Even_add_Odd_inv_r. Qed.
Lemma odd_plus_even_inv_l : forall n m : nat, odd (n + m) -> odd m -> even n.
Proof. from_nat Nat.Odd_add_Even_inv_l. Qed.
Lemma odd_plus_even_inv_r : forall n m : nat, odd (n + m) -> odd n -> even m.
Proof. from_nat Nat.Odd_add_Even_inv_r. Qed.
Lemma odd_plus_odd_inv_l : forall n m : nat, odd (n + m) -> even m -> odd n.
Proof. from_nat Nat.Odd_add_Odd_inv_l. Qed.
Lemma odd_plus_odd_inv_r : forall n m : nat, odd (n + m) -> even n -> odd m.
Proof. from_nat Nat.Odd_add_Odd_inv_r. Qed.

Lemma even_mult_aux : forall n m : nat,
  (odd (n * m) <-> odd n /\ odd m) /\ (even (n * m) <-> even n \/ even m).
Proof. from_nat Nat.Even_mul_aux. Qed.
Lemma even_mult_l : forall n m : nat, even n -> even (n * m).
Proof. from_nat Nat.Even_mul_l. Qed.
Lemma even_mult_r : forall n m : nat, even m -> even (n * m).
Proof. from_nat Nat.Even_mul_r. Qed.
Lemma even_mult_inv_l : forall n m : nat, even (n * m) -> odd m -> even n.
Proof. from_nat Nat.Even_mul_inv_l. Qed.
Lemma even_mult_inv_r : forall n m : nat, even (n * m) -> odd n -> even m.
Proof. from_nat Nat.Even_mul_inv_r. Qed.
Lemma odd_mult : forall n m : nat, odd n -> odd m -> odd (n * m).
Proof. from_nat Nat.Odd_mul. Qed.
Lemma odd_mult_inv_l : forall n m : nat, odd (n * m) -> odd n.
Proof. from_nat Nat.Odd_mul_inv_l. Qed.
Lemma odd_mult_inv_r : forall n m : nat, odd (n * m) -> odd m.
Proof. from_nat Nat.Odd_mul_inv_r. Qed.

#[global] Hint Resolve even_O even_S odd_S even_even_plus odd_even_plus odd_plus_l : arith.
#[global] Hint Resolve odd_plus_r even_mult_l even_mult_r odd_mult : arith.
