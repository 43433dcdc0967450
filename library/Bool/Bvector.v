(* Vectors of bits, with the least significant first. *)
Require Export Bool Sumbool.
Require Vector.
Export Vector.VectorNotations.

Definition Bvector : nat -> Set := Vector.t bool.
Definition Bnil := Vector.nil bool.
Definition Bcons := Vector.cons bool.
Definition Bvect_true := Vector.const true.
Definition Bvect_false := Vector.const false.
Definition Blow := @Vector.hd bool.
Definition Bhigh := @Vector.tl bool.
Definition Bsign := @Vector.last bool.

Definition Bneg := @Vector.map bool bool negb.
Definition BVand := @Vector.map2 bool bool bool andb.
Definition BVor := @Vector.map2 bool bool bool orb.
Definition BVxor := @Vector.map2 bool bool bool xorb.
Definition BVeq (m n : nat) := @Vector.eqb bool eqb m n.

(* To the left, to the right, and to the right keeping the sign. *)
Definition BshiftL (n : nat) (bv : Bvector (S n)) (carry : bool) :=
  Bcons carry n (Vector.shiftout bv).
Definition BshiftRl (n : nat) (bv : Bvector (S n)) (carry : bool) :=
  Bhigh (S n) (Vector.shiftin carry bv).
Definition BshiftRa (n : nat) (bv : Bvector (S n)) := Bhigh (S n) (Vector.shiftrepeat bv).

Fixpoint BshiftL_iter (n : nat) (bv : Bvector (S n)) (p : nat) {struct p} : Bvector (S n) :=
  match p with 0 => bv | S k => BshiftL n (BshiftL_iter n bv k) false end.
Fixpoint BshiftRl_iter (n : nat) (bv : Bvector (S n)) (p : nat) {struct p} : Bvector (S n) :=
  match p with 0 => bv | S k => BshiftRl n (BshiftRl_iter n bv k) false end.
Fixpoint BshiftRa_iter (n : nat) (bv : Bvector (S n)) (p : nat) {struct p} : Bvector (S n) :=
  match p with 0 => bv | S k => BshiftRa n (BshiftRa_iter n bv k) end.

Module BvectorNotations.
  Declare Scope Bvector_scope.
  Delimit Scope Bvector_scope with Bvector.
  Notation "^~ x" := (Bneg _ x) (at level 35, right associativity) : Bvector_scope.
  Infix "^&" := (BVand _) (at level 40, left associativity) : Bvector_scope.
  Infix "^⊕" := (BVxor _) (at level 45, left associativity) : Bvector_scope.
  Infix "^|" := (BVor _) (at level 50, left associativity) : Bvector_scope.
  Infix "=?" := (BVeq _ _) (at level 70, no associativity) : Bvector_scope.
  Open Scope Bvector_scope.
End BvectorNotations.
