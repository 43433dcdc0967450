Require Import Arith Lia.
Goal forall n, n < 2 ^ 32 -> n + 1 <= 2 ^ 32. Proof. intros. lia. Qed.
