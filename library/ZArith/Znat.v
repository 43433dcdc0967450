(* Between Z and the natural numbers. *)
Require Import Nnat PeanoNat BinIntDef.
Local Open Scope Z_scope.

Lemma nat_N_Z n : Z.of_N (N.of_nat n) = Z.of_nat n.
Proof. lia. Qed.
Lemma N_nat_Z n : Z.of_nat (N.to_nat n) = Z.of_N n.
Proof. lia. Qed.
Lemma Z_N_nat n : N.to_nat (Z.to_N n) = Z.to_nat n.
Proof. lia. Qed.
Lemma Z_nat_N n : N.of_nat (Z.to_nat n) = Z.to_N n.
Proof. lia. Qed.
Lemma positive_N_Z p : Z.of_N (Npos p) = Zpos p.
Proof. lia. Qed.
Lemma positive_N_nat p : N.to_nat (Npos p) = Pos.to_nat p.
Proof. lia. Qed.
Lemma positive_nat_N p : N.of_nat (Pos.to_nat p) = Npos p.
Proof. lia. Qed.
Lemma positive_nat_Z p : Z.of_nat (Pos.to_nat p) = Zpos p.
Proof. lia. Qed.
Lemma Zpos_P_of_succ_nat n : Zpos (Pos.of_succ_nat n) = Z.succ (Z.of_nat n).
Proof. lia. Qed.

Module N2Z.
  Lemma id n : Z.to_N (Z.of_N n) = n.
  Proof. lia. Qed.
  Lemma is_nonneg n : 0 <= Z.of_N n.
  Proof. lia. Qed.
  Lemma inj n m : Z.of_N n = Z.of_N m -> n = m.
  Proof. lia. Qed.
  Lemma inj_iff n m : Z.of_N n = Z.of_N m <-> n = m.
  Proof. lia. Qed.
  Lemma inj_0 : Z.of_N 0 = 0.
  Proof. lia. Qed.
  Lemma inj_pos p : Z.of_N (Npos p) = Zpos p.
  Proof. lia. Qed.
  Lemma inj_le n m : (n <= m)%N <-> Z.of_N n <= Z.of_N m.
  Proof. lia. Qed.
  Lemma inj_lt n m : (n < m)%N <-> Z.of_N n < Z.of_N m.
  Proof. lia. Qed.
  Lemma inj_ge n m : (n >= m)%N <-> Z.of_N n >= Z.of_N m.
  Proof. lia. Qed.
  Lemma inj_gt n m : (n > m)%N <-> Z.of_N n > Z.of_N m.
  Proof. lia. Qed.
  Lemma inj_compare n m : (Z.of_N n ?= Z.of_N m) = (n ?= m)%N.
  Proof eq_sym (ZifyCore.N_comparison n m).
  Lemma inj_succ n : Z.of_N (N.succ n) = Z.succ (Z.of_N n).
  Proof. lia. Qed.
  Lemma inj_pred n : (0 < n)%N -> Z.of_N (N.pred n) = Z.pred (Z.of_N n).
  Proof. lia. Qed.
  Lemma inj_add n m : Z.of_N (n + m) = Z.of_N n + Z.of_N m.
  Proof. lia. Qed.
  Lemma inj_sub n m : (m <= n)%N -> Z.of_N (n - m) = Z.of_N n - Z.of_N m.
  Proof. lia. Qed.
  Lemma inj_sub_max n m : Z.of_N (n - m) = Z.max 0 (Z.of_N n - Z.of_N m).
  Proof. lia. Qed.
  Lemma inj_mul n m : Z.of_N (n * m) = Z.of_N n * Z.of_N m.
  Proof. lia. Qed.
  Lemma inj_max n m : Z.of_N (N.max n m) = Z.max (Z.of_N n) (Z.of_N m).
  Proof. lia. Qed.
  Lemma inj_min n m : Z.of_N (N.min n m) = Z.min (Z.of_N n) (Z.of_N m).
  Proof. lia. Qed.
  Lemma inj_div n m : Z.of_N (n / m) = Z.of_N n / Z.of_N m.
  Proof ZifyFacts.N_div_under_Z_of_N n m.
  Lemma inj_mod n m : Z.of_N (n mod m) = Z.of_N n mod Z.of_N m.
  Proof ZifyFacts.N_modulo_under_Z_of_N n m.
  Lemma inj_pow n m : Z.of_N (n ^ m) = Z.of_N n ^ Z.of_N m.
  Proof ZifyFacts.N_pow_under_Z_of_N n m.
  Lemma inj_abs_N z : Z.of_N (Z.abs_N z) = Z.abs z.
  Proof. lia. Qed.
End N2Z.

Module Z2N.
  Lemma id n : 0 <= n -> Z.of_N (Z.to_N n) = n.
  Proof. lia. Qed.
  Lemma inj n m : 0 <= n -> 0 <= m -> Z.to_N n = Z.to_N m -> n = m.
  Proof. lia. Qed.
  Lemma inj_iff n m : 0 <= n -> 0 <= m -> Z.to_N n = Z.to_N m <-> n = m.
  Proof. lia. Qed.
  Lemma inj_0 : Z.to_N 0 = 0%N.
  Proof. lia. Qed.
  Lemma inj_le n m : 0 <= n -> 0 <= m -> n <= m <-> (Z.to_N n <= Z.to_N m)%N.
  Proof. lia. Qed.
  Lemma inj_lt n m : 0 <= n -> 0 <= m -> n < m <-> (Z.to_N n < Z.to_N m)%N.
  Proof. lia. Qed.
  Lemma inj_succ n : 0 <= n -> Z.to_N (Z.succ n) = N.succ (Z.to_N n).
  Proof. lia. Qed.
  Lemma inj_add n m : 0 <= n -> 0 <= m -> Z.to_N (n + m) = (Z.to_N n + Z.to_N m)%N.
  Proof. lia. Qed.
  Lemma inj_sub n m : 0 <= m -> Z.to_N (n - m) = (Z.to_N n - Z.to_N m)%N.
  Proof. lia. Qed.
  Local Ltac through law :=
    intros A B; match goal with |- _ = ?r => rewrite <- (N2Z.id r), law, !id; trivial end.
  Lemma inj_mul n m : 0 <= n -> 0 <= m -> Z.to_N (n * m) = (Z.to_N n * Z.to_N m)%N.
  Proof. through N2Z.inj_mul. Qed.
  Lemma inj_div n m : 0 <= n -> 0 <= m -> Z.to_N (n / m) = (Z.to_N n / Z.to_N m)%N.
  Proof. through N2Z.inj_div. Qed.
  Lemma inj_mod n m : 0 <= n -> 0 <= m -> Z.to_N (n mod m) = (Z.to_N n mod Z.to_N m)%N.
  Proof. through N2Z.inj_mod. Qed.
  Lemma inj_pow n m : 0 <= n -> 0 <= m -> Z.to_N (n ^ m) = (Z.to_N n ^ Z.to_N m)%N.
  Proof. through N2Z.inj_pow. Qed.
End Z2N.

Module Nat2Z.
  Lemma id n : Z.to_nat (Z.of_nat n) = n.
  Proof. lia. Qed.
  Lemma is_nonneg n : 0 <= Z.of_nat n.
  Proof. lia. Qed.
  Lemma inj n m : Z.of_nat n = Z.of_nat m -> n = m.
  Proof. lia. Qed.
  Lemma inj_iff n m : Z.of_nat n = Z.of_nat m <-> n = m.
  Proof. lia. Qed.
  Lemma inj_0 : Z.of_nat 0 = 0.
  Proof. lia. Qed.
  Lemma inj_le n m : (n <= m)%nat <-> Z.of_nat n <= Z.of_nat m.
  Proof. lia. Qed.
  Lemma inj_lt n m : (n < m)%nat <-> Z.of_nat n < Z.of_nat m.
  Proof. lia. Qed.
  Lemma inj_ge n m : (n >= m)%nat <-> Z.of_nat n >= Z.of_nat m.
  Proof. lia. Qed.
  Lemma inj_gt n m : (n > m)%nat <-> Z.of_nat n > Z.of_nat m.
  Proof. lia. Qed.
  Lemma inj_compare n m : (Z.of_nat n ?= Z.of_nat m) = (n ?= m)%nat.
  Proof. rewrite Nat2N.inj_compare, <- N2Z.inj_compare, !nat_N_Z. reflexivity. Qed.
  Lemma inj_succ n : Z.of_nat (S n) = Z.succ (Z.of_nat n).
  Proof. lia. Qed.
  Lemma inj_pred n : (0 < n)%nat -> Z.of_nat (Nat.pred n) = Z.pred (Z.of_nat n).
  Proof. lia. Qed.
  Lemma inj_add n m : Z.of_nat (n + m) = Z.of_nat n + Z.of_nat m.
  Proof. lia. Qed.
  Lemma inj_sub n m : (m <= n)%nat -> Z.of_nat (n - m) = Z.of_nat n - Z.of_nat m.
  Proof. lia. Qed.
  Lemma inj_sub_max n m : Z.of_nat (n - m) = Z.max 0 (Z.of_nat n - Z.of_nat m).
  Proof. lia. Qed.
  Lemma inj_mul n m : Z.of_nat (n * m) = Z.of_nat n * Z.of_nat m.
  Proof. lia. Qed.
  Lemma inj_max n m : Z.of_nat (Nat.max n m) = Z.max (Z.of_nat n) (Z.of_nat m).
  Proof. lia. Qed.
  Lemma inj_min n m : Z.of_nat (Nat.min n m) = Z.min (Z.of_nat n) (Z.of_nat m).
  Proof. lia. Qed.
  Lemma inj_div n m : Z.of_nat (n / m) = Z.of_nat n / Z.of_nat m.
  Proof. rewrite <- !nat_N_Z, Nat2N.inj_div. apply N2Z.inj_div. Qed.
  Lemma inj_mod n m : Z.of_nat (n mod m) = Z.of_nat n mod Z.of_nat m.
  Proof. rewrite <- !nat_N_Z, Nat2N.inj_mod. apply N2Z.inj_mod. Qed.
  Lemma inj_pow n m : Z.of_nat (n ^ m) = Z.of_nat n ^ Z.of_nat m.
  Proof. rewrite <- !nat_N_Z, Nat2N.inj_pow. apply N2Z.inj_pow. Qed.
  Lemma inj_abs_nat z : Z.of_nat (Z.abs_nat z) = Z.abs z.
  Proof. lia. Qed.
End Nat2Z.

Module Z2Nat.
  Lemma id n : 0 <= n -> Z.of_nat (Z.to_nat n) = n.
  Proof. lia. Qed.
  Lemma inj n m : 0 <= n -> 0 <= m -> Z.to_nat n = Z.to_nat m -> n = m.
  Proof. lia. Qed.
  Lemma inj_iff n m : 0 <= n -> 0 <= m -> Z.to_nat n = Z.to_nat m <-> n = m.
  Proof. lia. Qed.
  Lemma inj_0 : Z.to_nat 0 = 0%nat.
  Proof. lia. Qed.
  Lemma inj_pos n : Z.to_nat (Zpos n) = Pos.to_nat n.
  Proof. lia. Qed.
  Lemma inj_neg n : Z.to_nat (Zneg n) = 0%nat.
  Proof. lia. Qed.
  Lemma inj_le n m : 0 <= n -> 0 <= m -> n <= m <-> (Z.to_nat n <= Z.to_nat m)%nat.
  Proof. lia. Qed.
  Lemma inj_lt n m : 0 <= n -> 0 <= m -> n < m <-> (Z.to_nat n < Z.to_nat m)%nat.
  Proof. lia. Qed.
  Lemma inj_succ n : 0 <= n -> Z.to_nat (Z.succ n) = S (Z.to_nat n).
  Proof. lia. Qed.
  Lemma inj_pred n : Z.to_nat (Z.pred n) = Nat.pred (Z.to_nat n).
  Proof. lia. Qed.
  Lemma inj_add n m : 0 <= n -> 0 <= m -> Z.to_nat (n + m) = (Z.to_nat n + Z.to_nat m)%nat.
  Proof. lia. Qed.
  Lemma inj_sub n m : 0 <= m -> Z.to_nat (n - m) = (Z.to_nat n - Z.to_nat m)%nat.
  Proof. lia. Qed.
  Lemma inj_max n m : Z.to_nat (Z.max n m) = Nat.max (Z.to_nat n) (Z.to_nat m).
  Proof. lia. Qed.
  Lemma inj_min n m : Z.to_nat (Z.min n m) = Nat.min (Z.to_nat n) (Z.to_nat m).
  Proof. lia. Qed.
  Local Ltac through law :=
    intros A B; match goal with |- _ = ?r => rewrite <- (Nat2Z.id r), law, !id; trivial end.
  Lemma inj_mul n m : 0 <= n -> 0 <= m -> Z.to_nat (n * m) = (Z.to_nat n * Z.to_nat m)%nat.
  Proof. through Nat2Z.inj_mul. Qed.
  Lemma inj_div n m : 0 <= n -> 0 <= m -> Z.to_nat (n / m) = (Z.to_nat n / Z.to_nat m)%nat.
  Proof. through Nat2Z.inj_div. Qed.
  Lemma inj_mod n m : 0 <= n -> 0 <= m -> Z.to_nat (n mod m) = (Z.to_nat n mod Z.to_nat m)%nat.
  Proof. through Nat2Z.inj_mod. Qed.
  Lemma inj_pow n m : 0 <= n -> 0 <= m -> Z.to_nat (n ^ m) = (Z.to_nat n ^ Z.to_nat m)%nat.
  Proof. through Nat2Z.inj_pow. Qed.
End Z2Nat.

Module Zabs2Nat.
  Lemma id n : Z.abs_nat (Z.of_nat n) = n.
  Proof. lia. Qed.
  Lemma id_abs n : Z.of_nat (Z.abs_nat n) = Z.abs n.
  Proof. lia. Qed.
  Lemma abs_nat_spec n : Z.abs_nat n = Z.to_nat (Z.abs n).
  Proof. lia. Qed.
  Lemma abs_nat_nonneg n : 0 <= n -> Z.abs_nat n = Z.to_nat n.
  Proof. lia. Qed.
End Zabs2Nat.

(* Older names *)

Lemma inj_eq x y : x = y -> Z.of_nat x = Z.of_nat y.
Proof. lia. Qed.
Lemma inj_le n m : (n <= m)%nat -> Z.of_nat n <= Z.of_nat m.
Proof. lia. Qed.
Lemma inj_lt n m : (n < m)%nat -> Z.of_nat n < Z.of_nat m.
Proof. lia. Qed.
Notation inj_S := Nat2Z.inj_succ (only parsing).
Notation inj_plus := Nat2Z.inj_add (only parsing).
Notation inj_mult := Nat2Z.inj_mul (only parsing).
Notation inj_minus1 := Nat2Z.inj_sub (only parsing).
