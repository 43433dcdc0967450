(* Deciding equality on nat. *)
Require Import PeanoNat.
Require Decidable Eqdep_dec.

Notation eq_nat_dec := Nat.eq_dec (only parsing).
Definition O_or_S : forall n : nat, {m : nat | S m = n} + {0 = n}.
Proof. intros [| k]; [right | left; exists k]; reflexivity. Defined.
Definition dec_eq_nat : forall n m : nat, Decidable.decidable (n = m).
Proof. exact Nat.eq_decidable. Defined.
Definition UIP_nat : forall (x y : nat) (p1 p2 : x = y), p1 = p2.
Proof. exact (Eqdep_dec.UIP_dec Nat.eq_dec). Defined.

Lemma le_unique : forall (m n : nat) (le_mn1 le_mn2 : m <= n), le_mn1 = le_mn2.
Proof.
  intros m.
  enough (H : forall n (p : m <= n) k (q : m <= k) (e : n = k), eq_rect n (le m) p k e = q) by exact
  (fun n p q => H n p n q eq_refl). fix IH 2.
  intros n [| i p] k [| j q] e; try (exfalso; clear IH; lia).
  - rewrite (UIP_nat _ _ e eq_refl). reflexivity.
  - destruct (eq_add_S _ _ e). rewrite (UIP_nat _ _ e eq_refl).
    exact (f_equal (le_S m i) (IH i p i q eq_refl)).
Qed.
