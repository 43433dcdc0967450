(* Numerals, `lia`, `nia`, `ring` and `ring_simplify` on Z, N and positive. Coq accepts this too. *)
Require Import ZArith NArith Lia.

Example digits : (5%positive, 0%N, (-6)%Z) = (xI (xO xH), N0, Zneg (xO (xI xH))) := eq_refl.
Example by_argument : Z.of_N 3 = Z.add 1 2 := eq_refl.
Notation two := 2.
Notation minus_one := (-1)%Z.
Ltac pose_three := pose (three := 3).

Open Scope Z_scope.

Example kept_scopes : (two, minus_one) = (S (S O), Zneg xH) := eq_refl.
Goal True. Proof. pose_three. assert (three = S (S (S O))) by reflexivity. do 2 idtac. trivial. Qed.
Goal - (5) = -5 /\ - 2 ^ 2 = -4. Proof. split; [lazymatch goal with |- Z.opp _ = Zneg _ => idtac end |]; reflexivity. Qed.
Fail Check 0%positive.

Definition sign_of (z : Z) : nat := match z with 0 => 0%nat | -1 => 1%nat | Z.pos _~0 => 2%nat | _ => 3%nat end.
Example signs : (sign_of 0, sign_of (-1), sign_of 4, sign_of 5) = (0, 1, 2, 3)%nat := eq_refl.

Example computed :
  (2 ^ 64 / 3, -7 mod 2, Z.quot (-7) 2, Z.land (-2) 7, Z.lxor 12 10, Z.shiftr (-9) 1, Z.gcd 84 (-36),
   Z.sqrt 99, Z.log2 1024, N.lor 12 3, (3 - 5)%N, (3 - 5)%positive)
  = (6148914691236517205, 1, -3, 6, 6, -5, 12, 9, 10, 15%N, 0%N, 1%positive) := eq_refl.
Example decided : (if Z.eq_dec 3 3 then 1 else 0) + (if Z_lt_le_dec 3 2 then 1 else 0) = 1 := eq_refl.

Goal forall a b, a - b < 0 -> a + 1 <= b. Proof. lia. Qed.
Goal forall a b, 2 * a + 1 <> 2 * b. Proof. lia. Qed.
Goal forall a b, 3 * a + 5 * b = 1 -> -3 < a < 3 -> a = 2. Proof. lia. Qed.
Goal forall a b, Z.max a b + Z.min a b = a + b /\ Z.abs (a + b) <= Z.abs a + Z.abs b. Proof. lia. Qed.
Goal forall a, - 2 ^ 63 <= a < 2 ^ 63 -> 0 <= a + 2 ^ 63 < 2 ^ 64. Proof. lia. Qed.
Goal forall a b, (a <=? b) = false -> (b <? a) = true. Proof. lia. Qed.
Goal forall (n : nat) (m : N) (p : positive), 0 < Z.of_nat n + Z.of_N m + Zpos p. Proof. lia. Qed.
Goal forall a, 0 <= a -> (Z.to_nat (a + 1) = S (Z.to_nat a))%nat. Proof. lia. Qed.
Goal forall a b : N, (a - b + b = N.max a b)%N. Proof. lia. Qed.
Goal forall p q : positive, (p < p + q /\ p~0 <> q~1)%positive. Proof. lia. Qed.
Goal forall n, 0 <= n -> 0 < 2 ^ n. Proof. lia. Qed.
Goal forall n : N, Z.of_N (2 ^ n) = 2 ^ Z.of_N n. Proof. lia. Qed.
Goal forall a, let b := a - 1 in b < a. Proof. intros. lia. Qed.
Goal forall a b, a < b -> a - 1 < b. Proof. auto with zarith. Qed.
Goal forall a, 0 <= a mod 2 ^ 64 < 2 ^ 64. Proof. intros. Z.div_mod_to_equations. lia. Qed.
Goal forall a b, (a ?= b) = Lt -> a < b. Proof. congruence. Qed.
Goal forall (P : Prop) a, a < a -> P. Proof. Fail solve [auto with zarith]. lia. Qed.
Goal forall a b c, a < b -> b < c -> a < c /\ c <= c.
Proof. split; [transitivity b; assumption | reflexivity]. Qed.
Goal forall a, 0 <= a. Proof. Fail lia. Abort.
Goal forall a b : N, (a - b + b = a)%N. Proof. Fail lia. Abort.

Goal forall a b, 0 <= a * a + b * b. Proof. nia. Qed.
Goal forall a b c, 0 < c -> a * c < b * c -> a < b. Proof. nia. Qed.
Goal forall a b, a * b < 0. Proof. Fail nia. Abort.

Goal forall a b, (a - b) ^ 3 = a ^ 3 - 3 * a * b * (a - b) - b * b * b. Proof. intros. ring. Qed.
Goal forall a b : N, ((a + b) * (a + b) = a * a + b * (2 * a + b))%N. Proof. intros. ring. Qed.
Goal forall a, a * a = a. Proof. intros. Fail ring. Abort.

Goal forall (P : Z -> Z -> Prop) a b c, P (-2 * a ^ 2 + a * b - b) (- a * c - 3) ->
  P (a * (b - 2 * a) - b) (b * 0 - 3 - c * a).
Proof.
  intros P a b c H. ring_simplify (a * (b - 2 * a) - b) (b * 0 - 3 - c * a).
  match type of H with ?T => lazymatch goal with |- T => exact H end end.
Qed.
Goal forall a b, (a + b) * (a + b) - b * b <= a - a -> True.
Proof. intros a b H. ring_simplify in H. lazymatch type of H with a ^ 2 + 2 * a * b <= 0 => trivial end. Qed.

Inductive level : Set := Low | High.
Definition read_level (z : Z) := match z with 0 => Some Low | 1 => Some High | _ => None end.
Definition print_level (l : level) := match l with Low => 0 | High => 1 end.
Declare Scope level_scope.
Delimit Scope level_scope with level.
Number Notation level read_level print_level : level_scope.
Example levels : match High with 0%level => High | 1%level => Low end = 0%level := eq_refl.
Fail Check 2%level.
