(* `let h :^r P := proof in t` and `assert (h :^r P)`, with no laws in force. *)
Require Import Arith Lia.

Inductive bv : nat -> Set := N : bv 0 | C {n} : bool -> bv n -> bv (S n).
Fixpoint bits {n} (v : bv n) : list bool := match v with N => nil | C x r => cons x (bits r) end.
Parameter join : forall {a b}, bv a -> bv b -> bv (a + b).

Definition turn n m (v : bv (n * m)) : bv (m * n) := let h :^r n * m = m * n := Nat.mul_comm n m in v.
Definition asserted n m (v : bv (n * m)) : bv (m * n).
Proof. assert (h :^r n * m = m * n) by apply Nat.mul_comm. exact v. Defined.
Definition posed n m (v : bv (n * m)) : bv (m * n).
Proof. pose proof (h :^r _ := Nat.mul_comm n m). assumption. Defined.
Definition postponed n m (v : bv (n * m)) : bv (m * n).
Proof. enough (h :^r n * m = m * n). exact v. apply Nat.mul_comm. Defined.
Definition bounds n m (p : n <= m) (q : m <= n) (v : bv n) : bv m.
Proof. assert (h :^r n <= m /\ m <= n) by auto. exact v. Defined.
Example all_compute :
  (turn 1 1 (C true N), asserted 1 1 (C true N), posed 1 1 (C true N), postponed 1 1 (C true N),
   bounds 1 1 (le_n 1) (le_n 1) (C true N)) = (C true N, C true N, C true N, C true N, C true N)
  := eq_refl.
Fail Definition false_fact n m (v : bv n) : bv m := let h :^r n = m := eq_refl in v.
Fail Definition out_of_scope n m (v : bv (n * m)) : bv (m * n) * bv (m * n) :=
  (let h :^r n * m = m * n := Nat.mul_comm n m in v, v).

Definition inferred n m (v : bv (n * m)) (w : bv (m * n)) :=
  let h :^r n * m = m * n := Nat.mul_comm n m in fun e : v = w => e.
Definition argument n m (v : bv (n * m)) : option (bv (m * n)) :=
  Some (let h :^r n * m = m * n := Nat.mul_comm n m in v).

Section Reductions.
  Variables (n m : nat) (v : bv (n * m)) (w : bv (m * n)) (P : bv (m * n) -> Prop).
  Goal turn n m v = w -> w = turn n m v. unfold turn. intro E. symmetry. exact E. Qed.
  Goal turn n m v = w -> w = turn n m v. intro E. cbv [turn] in *. rewrite E. reflexivity. Qed.
  Goal turn n m v = w -> w = turn n m v. intro E. compute in E. compute. congruence. Qed.
  Goal turn n m v = w -> w = turn n m v. cbn [turn]. simpl. intros <-. reflexivity. Qed.
  Goal P (turn n m v) -> exists x, P x. unfold turn. intro H. eexists. exact H. Qed.
  Goal P (asserted n m v) -> exists x, P x. unfold asserted. eauto. Qed.
  Goal turn m n (turn n m v) = v. unfold turn. reflexivity. Qed.
  Goal bits (turn n m v) = bits (turn n m v). unfold turn at 1. f_equal. Qed.
  Definition evaluated := Eval compute in turn n m v.
  Definition unfolded := Eval unfold turn in turn.
End Reductions.
Goal forall n m v w, turn n m v = w -> w = turn n m v.
Proof. unfold turn. intros n m v w E. simpl. rewrite <- E. reflexivity. Qed.
Example evaluated_computes : evaluated 1 1 (C true N) = unfolded 1 1 (C true N) := eq_refl.

Lemma stated n m (v : bv (n * m)) (w : bv (m * n)) :
  let h :^r n * m = m * n := Nat.mul_comm n m in v = w -> w = v.
Proof. intros h E. symmetry. exact E. Qed.
Goal forall n m (v : bv (n * m)) (w : bv (m * n)),
  let h :^r n * m = m * n := Nat.mul_comm n m in (v = w -> w = v) /\ v = v.
Proof. intros n m v w. simpl. split; [congruence | reflexivity]. Qed.
Goal forall n m (v : bv (n * m)) (w : bv (m * n)),
  let h :^r n * m = m * n := Nat.mul_comm n m in v = w -> w = v.
Proof. intros n m v w. apply stated. Qed.
Goal forall n m (v : bv (n * m)), bits (turn n m v) = bits v.
Proof. intros. assert (h :^r n * m = m * n) by apply Nat.mul_comm. reflexivity. Qed.
Goal forall n m (v : bv (n * m)), bv (m * n).
Proof. intros n m. assert (h :^r n * m = m * n) by apply Nat.mul_comm. destruct n; auto. Qed.

Definition splits {n} (w : bv n) : Prop :=
  exists a b (u : bv a) (v : bv b) (e :^r a + b = n), w = join u v.
Lemma joined a b (u : bv a) (v : bv b) : splits (join u v).
Proof. exists a, b, u, v, eq_refl. reflexivity. Qed.
Lemma again n (w : bv n) : splits w -> splits w.
Proof. intros (a & b & u & v & e & H). exists a, b, u, v, e. rewrite H. reflexivity. Qed.
Lemma again_by_destruct n (w w' : bv n) : w = w' -> splits w -> splits w'.
Proof. intros E H. destruct H as (a & b & u & v & e & H). exists a, b, u, v, e. congruence. Qed.
Fail Definition ordinary {n} (w : bv n) := exists a b (u : bv a) (v : bv b) (e : a + b = n), w = join u v.
Fail Definition annotation n : n = 0 -> Prop := fun (e :^r n = 0) => True.

Definition same {n m} (u : bv n) (v : bv m) := {e :^r n = m | u = v}.
Definition cast_with {n m} (u : bv n) := {e :^r n = m & {v : bv m | u = v}}.
Lemma same_refl n (u : bv n) : same u u.
Proof. exists eq_refl. reflexivity. Qed.

Section Fact.
  Variables n m : nat.
  Let commutes :^r n * m = m * n := Nat.mul_comm n m.
  Definition in_body (v : bv (n * m)) : bv (m * n) := v.
  Lemma in_type (v : bv (n * m)) : in_body v = v.
  Proof. reflexivity. Qed.
  Definition unused (v : bv n) := v.
End Fact.
Example section_computes : in_body 1 1 (C true N) = unused 1 (C true N) := in_type 1 1 _.
Fail Let outside :^r 0 = 0 := eq_refl.

Record split := { a : nat; b : nat; size : nat; sum :^r a + b = size;
                  high : bv a; low : bv b; whole : bv size; agrees : whole = join high low }.
Goal forall s, splits (whole s).
Proof. intro s. exists (a s), (b s), (high s), (low s), (sum s). exact (agrees s). Qed.

Print turn.
Print asserted.
Print splits.
Eval compute in fun n m v => Some (turn n m v).
Eval compute in turn 1 1 (C true N).
