Require Import Arith Lia.
Goal 2 ^ 32 <> 2 ^ 32 + 1. Proof. discriminate. Qed.
Goal forall n, 4294967296 + n <> 4294967297 + n. Proof. intros n H. discriminate H. Qed.
Goal Some 4294967296 = Some 4294967297 -> False. Proof. intros H. inversion H. Qed.
Goal forall n, n = 4294967296 -> n = 4294967297 -> False. Proof. congruence. Qed.
Goal forall (f : nat -> nat) n, n = 4294967296 -> f n = f 4294967296. Proof. congruence. Qed.
Goal forall n m, 300 + n = 300 + m -> n = m. Proof. intros n m H. inversion H. reflexivity. Qed.
Goal forall n, 4294967296 + n = 4294967296 + n -> False. Proof. intros n H. Fail discriminate H. Abort.
Goal forall n, n < 2 ^ 300 -> n + 1 <= 2 ^ 300. Proof. lia. Qed.
Goal forall n, n < 2 ^ (16 + 16) -> n < 2 * 2 ^ 31. Proof. lia. Qed.
Goal forall n m, n < m -> 2 ^ 32 * n < m * 2 ^ 32. Proof. lia. Qed.
Goal forall n, n <= 2 ^ 32 - 1 -> n < 2 ^ 32. Proof. lia. Qed.
Goal forall n, n <= 2 ^ 32 -> n < 2 ^ 32. Proof. Fail lia. Abort.
