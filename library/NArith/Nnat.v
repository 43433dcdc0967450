(* Between N and nat. *)
Require Import BinNat PeanoNat.

Module N2Nat.
  Lemma id a : N.of_nat (N.to_nat a) = a.
  Proof. lia. Qed.
  Lemma inj a a' : N.to_nat a = N.to_nat a' -> a = a'.
  Proof. lia. Qed.
  Lemma inj_iff a a' : N.to_nat a = N.to_nat a' <-> a = a'.
  Proof. lia. Qed.
  Lemma inj_0 : N.to_nat 0 = 0.
  Proof eq_refl.
  Lemma inj_succ a : N.to_nat (N.succ a) = S (N.to_nat a).
  Proof. lia. Qed.
  Lemma inj_pred a : N.to_nat (N.pred a) = Nat.pred (N.to_nat a).
  Proof. lia. Qed.
  Lemma inj_double a : N.to_nat (N.double a) = 2 * N.to_nat a.
  Proof. lia. Qed.
  Lemma inj_succ_double a : N.to_nat (N.succ_double a) = S (2 * N.to_nat a).
  Proof. lia. Qed.
  Lemma inj_add a a' : N.to_nat (a + a') = N.to_nat a + N.to_nat a'.
  Proof. lia. Qed.
  Lemma inj_sub a a' : N.to_nat (a - a') = N.to_nat a - N.to_nat a'.
  Proof. lia. Qed.
  Lemma inj_mul a a' : N.to_nat (a * a') = N.to_nat a * N.to_nat a'.
  Proof. destruct a, a'; try reflexivity. apply ZifyCore.product_count. Qed.
  Lemma inj_max a a' : N.to_nat (N.max a a') = Nat.max (N.to_nat a) (N.to_nat a').
  Proof. lia. Qed.
  Lemma inj_min a a' : N.to_nat (N.min a a') = Nat.min (N.to_nat a) (N.to_nat a').
  Proof. lia. Qed.
  Lemma inj_compare a a' : (a ?= a')%N = (N.to_nat a ?= N.to_nat a').
  Proof.
    destruct (N.compare_spec a a'), (Nat.compare_spec (N.to_nat a) (N.to_nat a')); trivial; lia.
  Qed.
  Lemma inj_div n m : N.to_nat (n / m) = N.to_nat n / N.to_nat m.
  Proof.
    destruct (N.eq_dec m 0) as [-> | H]; [destruct n; reflexivity |].
    apply (Nat.div_unique _ _ _ (N.to_nat (n mod m))); [lia |].
    rewrite <- inj_mul, <- inj_add, <- N.div_mod'. reflexivity.
  Qed.
  Lemma inj_mod a a' : N.to_nat (a mod a') = N.to_nat a mod N.to_nat a'.
  Proof.
    destruct (N.eq_dec a' 0) as [-> | H]; [destruct a; reflexivity |].
    apply (Nat.mod_unique _ _ (N.to_nat (a / a'))); [lia |].
    rewrite <- inj_mul, <- inj_add, <- N.div_mod'. reflexivity.
  Qed.
  Lemma inj_pow a a' : N.to_nat (a ^ a') = N.to_nat a ^ N.to_nat a'.
  Proof.
    induction a' as [| n IH] using N.peano_ind; [| rewrite N.pow_succ_r', inj_mul, inj_succ, IH];
      reflexivity.
  Qed.
End N2Nat.

Module Nat2N.
  Lemma id n : N.to_nat (N.of_nat n) = n.
  Proof. lia. Qed.
  Lemma inj n n' : N.of_nat n = N.of_nat n' -> n = n'.
  Proof. lia. Qed.
  Lemma inj_iff n n' : N.of_nat n = N.of_nat n' <-> n = n'.
  Proof. lia. Qed.
  Lemma inj_succ n : N.of_nat (S n) = N.succ (N.of_nat n).
  Proof. lia. Qed.
  Lemma inj_pred n : N.of_nat (Nat.pred n) = N.pred (N.of_nat n).
  Proof. lia. Qed.
  Lemma inj_double n : N.of_nat (2 * n) = N.double (N.of_nat n).
  Proof. lia. Qed.
  Lemma inj_add n n' : N.of_nat (n + n') = (N.of_nat n + N.of_nat n')%N.
  Proof. lia. Qed.
  Lemma inj_sub n n' : N.of_nat (n - n') = (N.of_nat n - N.of_nat n')%N.
  Proof. lia. Qed.
  Lemma inj_mul n n' : N.of_nat (n * n') = (N.of_nat n * N.of_nat n')%N.
  Proof. lia. Qed.
  Lemma inj_max n n' : N.of_nat (Nat.max n n') = N.max (N.of_nat n) (N.of_nat n').
  Proof. lia. Qed.
  Lemma inj_min n n' : N.of_nat (Nat.min n n') = N.min (N.of_nat n) (N.of_nat n').
  Proof. lia. Qed.
  Lemma inj_compare n n' : (n ?= n') = (N.of_nat n ?= N.of_nat n')%N.
  Proof. rewrite N2Nat.inj_compare, !id. reflexivity. Qed.
  Lemma inj_div n n' : N.of_nat (n / n') = (N.of_nat n / N.of_nat n')%N.
  Proof. apply N2Nat.inj. rewrite N2Nat.inj_div, !id. reflexivity. Qed.
  Lemma inj_mod n n' : N.of_nat (n mod n') = (N.of_nat n mod N.of_nat n')%N.
  Proof. apply N2Nat.inj. rewrite N2Nat.inj_mod, !id. reflexivity. Qed.
  Lemma inj_pow n n' : N.of_nat (n ^ n') = (N.of_nat n ^ N.of_nat n')%N.
  Proof. apply N2Nat.inj. rewrite N2Nat.inj_pow, !id. reflexivity. Qed.
End Nat2N.

(* Older names *)

Notation nat_of_N_inj := N2Nat.inj (only parsing).
Notation N_of_nat_of_N := N2Nat.id (only parsing).
Notation nat_of_N_of_nat := Nat2N.id (only parsing).
Notation nat_of_Nsucc := N2Nat.inj_succ (only parsing).
Notation nat_of_Nplus := N2Nat.inj_add (only parsing).
Notation nat_of_Nminus := N2Nat.inj_sub (only parsing).
Notation nat_of_Nmult := N2Nat.inj_mul (only parsing).
Notation nat_of_Ncompare := N2Nat.inj_compare (only parsing).
Notation N_of_S := Nat2N.inj_succ (only parsing).
Notation N_of_plus := Nat2N.inj_add (only parsing).
Notation N_of_minus := Nat2N.inj_sub (only parsing).
Notation N_of_mult := Nat2N.inj_mul (only parsing).
