(* Matrices with Kronecker products. Their sizes are products and powers, so in Coq even
   associativity cannot be stated without a cast. *)

Require Import Arith Laws.

Inductive vec (A : Type) : nat -> Type :=
| vnil : vec A 0
| vcons {n} : A -> vec A n -> vec A (S n).
Arguments vnil {A}.
Arguments vcons {A n} _ _.
Notation "[ x ; .. ; y ]" := (vcons x .. (vcons y vnil) ..).

Fixpoint append {A n m} (u : vec A n) (v : vec A m) : vec A (n + m) :=
  match u with vnil => v | vcons x rest => vcons x (append rest v) end.

Fixpoint map {A B n} (f : A -> B) (v : vec A n) : vec B n :=
  match v with vnil => vnil | vcons x rest => vcons (f x) (map f rest) end.

(* Each element of `u` with each of `v`. *)
Fixpoint outer {A B C n m} (f : A -> B -> C) (u : vec A n) (v : vec B m) : vec C (n * m) :=
  match u with vnil => vnil | vcons x rest => append (map (f x) v) (outer f rest v) end.

Definition matrix rows columns := vec (vec nat columns) rows.

Definition kronecker {m n p q} (a : matrix m n) (b : matrix p q) : matrix (m * p) (n * q) :=
  outer (outer Nat.mul) a b.
Infix "**" := kronecker (at level 40, left associativity).

(* A gate on n wires has 2 ^ n rows and columns. *)
Definition gate wires := matrix (2 ^ wires) (2 ^ wires).

Definition beside {n m} (a : gate n) (b : gate m) : gate (n + m) := a ** b.

Fixpoint idle wires : gate wires :=
  match wires with 0 => [[1]] | S others => idle others ** [[1; 0]; [0; 1]] end.

Definition on_wire k n (g : gate 1) {_ :^r k < n} : gate n :=
  beside (beside (idle k) g) (idle (n - k - 1)).

Lemma append_assoc A n m p (u : vec A n) (v : vec A m) (w : vec A p) :
  append (append u v) w = append u (append v w).
Proof. induction u; simpl; [| rewrite IHu]; reflexivity. Qed.

Lemma map_append A B n m (f : A -> B) (u : vec A n) (v : vec A m) :
  map f (append u v) = append (map f u) (map f v).
Proof. induction u; simpl; [| rewrite IHu]; reflexivity. Qed.

Lemma outer_append A B C n m p (f : A -> B -> C) (u : vec A n) (v : vec A m) (w : vec B p) :
  outer f (append u v) w = append (outer f u w) (outer f v w).
Proof. induction u; simpl; [| rewrite IHu, append_assoc]; reflexivity. Qed.

Section Associativity.
  Context {A B C AB BC R : Type}.
  Variables (f : A -> B -> AB) (g : AB -> C -> R) (h : A -> BC -> R) (k : B -> C -> BC).
  Hypothesis elements : forall a b c, g (f a b) c = h a (k b c).

  Lemma map_assoc a b n (w : vec C n) : map (g (f a b)) w = map (h a) (map (k b) w).
  Proof. induction w; simpl; [| rewrite IHw, elements]; reflexivity. Qed.

  Lemma outer_map a n m (v : vec B n) (w : vec C m) :
    outer g (map (f a) v) w = map (h a) (outer k v w).
  Proof. induction v; simpl; [| rewrite IHv, map_append, map_assoc]; reflexivity. Qed.

  Lemma outer_assoc n m p (u : vec A n) (v : vec B m) (w : vec C p) :
    outer g (outer f u v) w = outer h u (outer k v w).
  Proof. induction u; simpl; [| rewrite outer_append, IHu, outer_map]; reflexivity. Qed.
End Associativity.

Theorem kronecker_assoc m n p q r s (a : matrix m n) (b : matrix p q) (c : matrix r s) :
  a ** b ** c = a ** (b ** c).
Proof.
  unfold kronecker. apply outer_assoc.
  intros x y z. apply outer_assoc. reflexivity.
Qed.

Example kronecker_runs : [[1; 2]] ** [[1; 10]; [100; 0]] = [[1; 10; 2; 20]; [100; 0; 200; 0]].
Proof. reflexivity. Qed.

Example negate_first_wire :
  on_wire 0 2 [[0; 1]; [1; 0]] = [[0; 0; 1; 0]; [0; 0; 0; 1]; [1; 0; 0; 0]; [0; 1; 0; 0]].
Proof. reflexivity. Qed.
