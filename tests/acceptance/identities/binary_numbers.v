(* Indices in Z, N and positive, with `Laws` imported first. Each `Fail` is false for small values. *)
Require Import Laws ZArith.
Open Scope Z_scope.
Parameters (G : Z -> Set) (H : N -> Set) (K : positive -> Set) (V : nat -> Set) (f : Z -> Z).

Definition e1 p (v : G (p + 2 ^ 64 - 18446744073709551615)) : G (Z.succ p) := v.
Definition e2 p q (v : G (f (p + q) - f (q + p))) : G 0 := v.
Definition e3 p (h :^r 0 <= p) (v : G (Z.abs p)) : G p := v.
Definition e4 p q (h :^r p < q) (v : G (Z.max p q)) : G q := v.
Definition e5 p (v : G ((p + 1) ^ 2)) : G (p * p + 2 * p + 1) := v.
Definition e6 n m (v : G (Z.of_nat (n + m))) : G (Z.of_nat m + Z.of_nat n) := v.
Definition e7 n (v : V (Z.to_nat (Z.of_nat n + 1))) : V (S n) := v.
Definition e8 a b (v : H (a + b - b)) : H a := v.
Definition e9 a b c (v : H (a * (b + c))) : H (c * a + b * a) := v.
Definition e10 p q (v : K (p + q + p)) : K (q + 2 * p) := v.
Definition e11 p (v : G (-3 * p + p * 4)) : G p := v.
Fail Definition e12 a b (v : H (a - b + b)) : H a := v.
Fail Definition e13 p (v : G (2 * (p / 2))) : G p := v.
Fail Definition e14 p (v : G (Z.of_nat (Z.to_nat p))) : G p := v.
Fail Definition e15 p (v : G (f (- p))) : G (f p) := v.
