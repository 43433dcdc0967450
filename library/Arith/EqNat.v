(* Older names for boolean equality on nat. *)
Require Import PeanoNat.

Notation beq_nat := Nat.eqb (only parsing).
Notation beq_nat_true_iff := Nat.eqb_eq (only parsing).
Notation beq_nat_false_iff := Nat.eqb_neq (only parsing).

Lemma beq_nat_refl : forall n : nat, true = (n =? n).
Proof. intros n. symmetry. apply Nat.eqb_refl. Qed.
Lemma beq_nat_true : forall n m : nat, (n =? m) = true -> n = m.
Proof. intros n m. apply Nat.eqb_eq. Qed.
Lemma beq_nat_false : forall n m : nat, (n =? m) = false -> n <> m.
Proof. intros n m. apply Nat.eqb_neq. Qed.
Lemma beq_nat_eq : forall n m : nat, true = (n =? m) -> n = m.
Proof. intros n m H. apply Nat.eqb_eq, eq_sym, H. Qed.

Fixpoint eq_nat (n m : nat) {struct n} : Prop :=
  match n, m with 0, 0 => True | S k, S j => eq_nat k j | _, _ => False end.
Lemma eq_nat_is_eq : forall n m : nat, eq_nat n m <-> n = m.
Proof. induction n as [| k IH]; intros [| j]; simpl; rewrite ?IH; lia. Qed.
Lemma eq_nat_refl : forall n : nat, eq_nat n n.
Proof. intros n. apply eq_nat_is_eq, eq_refl. Qed.
Lemma eq_eq_nat : forall n m : nat, n = m -> eq_nat n m.
Proof. intros n m. apply eq_nat_is_eq. Qed.
Lemma eq_nat_eq : forall n m : nat, eq_nat n m -> n = m.
Proof. intros n m. apply eq_nat_is_eq. Qed.
Lemma eq_nat_elim : forall (n : nat) (P : nat -> Prop), P n -> forall m : nat, eq_nat n m -> P m.
Proof. intros n P H m E. destruct (eq_nat_eq n m E). exact H. Qed.
Definition eq_nat_decide : forall n m : nat, {eq_nat n m} + {~ eq_nat n m}.
Proof. induction n as [| k IH]; intros [| j]; simpl; auto. Defined.

#[global] Hint Resolve eq_nat_refl : arith.
#[global] Hint Immediate eq_eq_nat eq_nat_eq : arith.
