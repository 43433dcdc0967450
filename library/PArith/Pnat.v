(* Between positive and nat. *)
Require Import BinPos PeanoNat.

Module Pos2Nat.
  Lemma id p : Pos.of_nat (Pos.to_nat p) = p.
  Proof. lia. Qed.
  Lemma inj p q : Pos.to_nat p = Pos.to_nat q -> p = q.
  Proof. lia. Qed.
  Lemma inj_iff p q : Pos.to_nat p = Pos.to_nat q <-> p = q.
  Proof. lia. Qed.
  Lemma is_pos p : 0 < Pos.to_nat p.
  Proof. lia. Qed.
  Lemma is_succ p : exists n, Pos.to_nat p = S n.
  Proof. exists (pred (Pos.to_nat p)). lia. Qed.
  Lemma inj_1 : Pos.to_nat 1 = 1.
  Proof eq_refl.
  Lemma inj_xO p : Pos.to_nat p~0 = 2 * Pos.to_nat p.
  Proof. lia. Qed.
  Lemma inj_xI p : Pos.to_nat p~1 = S (2 * Pos.to_nat p).
  Proof. lia. Qed.
  Lemma inj_succ p : Pos.to_nat (Pos.succ p) = S (Pos.to_nat p).
  Proof. lia. Qed.
  Lemma inj_add p q : Pos.to_nat (p + q) = Pos.to_nat p + Pos.to_nat q.
  Proof. lia. Qed.
  Lemma inj_sub p q : (q < p)%positive -> Pos.to_nat (p - q) = Pos.to_nat p - Pos.to_nat q.
  Proof. lia. Qed.
  Lemma inj_mul p q : Pos.to_nat (p * q) = Pos.to_nat p * Pos.to_nat q.
  Proof ZifyCore.product_count p q.
  Lemma inj_le p q : (p <= q)%positive <-> Pos.to_nat p <= Pos.to_nat q.
  Proof. lia. Qed.
  Lemma inj_lt p q : (p < q)%positive <-> Pos.to_nat p < Pos.to_nat q.
  Proof. lia. Qed.
  Lemma inj_compare p q : (p ?= q)%positive = (Pos.to_nat p ?= Pos.to_nat q).
  Proof.
    destruct (Pos.compare_spec p q), (Nat.compare_spec (Pos.to_nat p) (Pos.to_nat q)); trivial; lia.
  Qed.
End Pos2Nat.

Module Nat2Pos.
  Lemma id n : n <> 0 -> Pos.to_nat (Pos.of_nat n) = n.
  Proof. lia. Qed.
  Lemma inj n m : n <> 0 -> m <> 0 -> Pos.of_nat n = Pos.of_nat m -> n = m.
  Proof. lia. Qed.
  Lemma inj_succ n : n <> 0 -> Pos.of_nat (S n) = Pos.succ (Pos.of_nat n).
  Proof. lia. Qed.
  Lemma inj_add n m : n <> 0 -> m <> 0 -> Pos.of_nat (n + m) = (Pos.of_nat n + Pos.of_nat
    m)%positive.
  Proof. lia. Qed.
End Nat2Pos.

Module SuccNat2Pos.
  Lemma id_succ n : Pos.to_nat (Pos.of_succ_nat n) = S n.
  Proof. lia. Qed.
  Lemma inj n m : Pos.of_succ_nat n = Pos.of_succ_nat m -> n = m.
  Proof. lia. Qed.
  Lemma inj_succ n : Pos.of_succ_nat (S n) = Pos.succ (Pos.of_succ_nat n).
  Proof eq_refl.
End SuccNat2Pos.

(* Older names *)

Notation nat_of_P_succ_morphism := Pos2Nat.inj_succ (only parsing).
Notation nat_of_P_plus_morphism := Pos2Nat.inj_add (only parsing).
Notation nat_of_P_mult_morphism := Pos2Nat.inj_mul (only parsing).
Notation nat_of_P_o_P_of_succ_nat_eq_succ := SuccNat2Pos.id_succ (only parsing).
