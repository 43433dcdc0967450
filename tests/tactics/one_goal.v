(* `lia` on disjunctions, large numerals and booleans, and `nia` and `ring` on products. *)
Require Import Arith Lia List.

Goal forall a b c d e, max a (max b (max c (max d e))) = max (max (max (max e d) c) b) a.
Proof. lia. Qed.
Goal forall a b c, min a (max b c) = max (min a b) (min a c) /\ (a - b - c = a - (b + c)).
Proof. lia. Qed.
Goal forall a b, a <> b <-> a < b \/ ~ a <= b.
Proof. lia. Qed.

(* No numeral is taken apart. *)
Goal forall n, n mod 2 ^ 64 < 2 ^ 64 /\ n / 2 ^ 32 <= n /\ 2 ^ 64 + n - 2 ^ 64 = n.
Proof. lia. Qed.
Goal forall n, n <= 2 ^ 64 - 1 -> n < 18446744073709551616.
Proof. lia. Qed.
Goal forall a b, (2 ^ 64 * a + 4294967296) * b = 2 ^ 32 * b + a * b * 2 ^ 64.
Proof. intros. ring. Qed.

Goal forall n, n >= n -> false = false.
Proof. lia. Qed.
Goal true = false -> 1 = 2.
Proof. lia. Qed.
Goal forall a b, (a <=? b) = true -> a <= b.
Proof. Fail lia. apply Nat.leb_le. Qed.

(* What is not arithmetic is left alone. *)
Goal forall (P : Prop) a, P /\ a < 1 -> (P \/ a = 0) /\ True.
Proof. lia. Qed.
Goal forall P : Prop, P -> P.
Proof. Fail lia. trivial. Qed.
Goal forall a, let b := a + 1 in a < b.
Proof. lia. Qed.

(* Conversion still sees into unknowns. *)
Goal forall (f : nat -> nat) a b c, a - b = c -> f (a - b) <= f c.
Proof. lia. Qed.
Goal forall (x : nat) l, length l < length (x :: l).
Proof. lia. Qed.
Goal forall a b c, a = b -> a * c = b * c.
Proof. lia. Qed.

Goal forall a b c, (a + b + c) ^ 4 = (c + b + a) ^ 2 * (a * a + (b + c) * (2 * a + b + c)).
Proof. intros. ring. Qed.
Goal forall a b, 0 * a * b + a ^ 0 * b = b.
Proof. intros. ring. Qed.
Goal forall a b c d, a <= b -> c <= d -> a * d + b * c <= a * c + b * d.
Proof. nia. Qed.
Goal forall a b, a * b = 0 -> a = 0 \/ b = 0.
Proof. nia. Qed.
Goal forall a b, b <> 0 -> a / b * b <= a.
Proof. nia. Qed.
