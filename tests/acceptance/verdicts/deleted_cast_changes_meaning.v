(* Accepted with a warning: with its cast deleted, the statement is about another slice, from i + k of length 0. *)
Inductive bits : nat -> Set := none : bits 0 | more {n} : bool -> bits n -> bits (S n).
Parameter slice : forall {n} (w : bits n) {from count}, from + count <= n -> bits count.
Definition claim := forall i k (h : i + k <= 3) (w : bits 3), slice w h = none.
Set Printing Implicit.
Print claim.
