(* Vectors, with the laws of append and reverse stated with ordinary equality.

   In Coq, `rev` needs a cast, and none of the three laws can even be stated without one. *)

Inductive vec (A : Type) : nat -> Type :=
| vnil : vec A 0
| vcons : forall n, A -> vec A n -> vec A (S n).
Arguments vnil {A}.
Arguments vcons {A n} _ _.

Notation "[ ]" := vnil (format "[ ]").
Notation "[ x ]" := (vcons x vnil).
Infix "::" := vcons (at level 60, right associativity).

Fixpoint append {A n m} (u : vec A n) (v : vec A m) : vec A (n + m) :=
  match u with
  | [] => v
  | x :: rest => x :: append rest v
  end.
Infix "++" := append (at level 60, right associativity).

(* The second branch has length k + 1, where S k is expected. *)
Fixpoint rev {A n} (v : vec A n) : vec A n :=
  match v with
  | [] => []
  | x :: rest => rev rest ++ [x]
  end.

(* A branch knows the equations on its indices, so an impossible one may be left out. *)
Definition head {A n} (v : vec A (n + 1)) : A := match v with x :: _ => x end.

Definition last {A n} (v : vec A (S n)) : A := head (rev v).

Fixpoint zip {A B n} (u : vec A n) (v : vec B n) : vec (A * B) n :=
  match u, v with
  | [], [] => []
  | a :: u', b :: v' => (a, b) :: zip u' v'
  end.

Theorem append_nil : forall A n (v : vec A n), v ++ [] = v.
Proof.
  induction v as [| k x rest IH]; simpl.
  - reflexivity.
  - rewrite IH. reflexivity.
Qed.

Theorem append_assoc : forall A n m p (u : vec A n) (v : vec A m) (w : vec A p),
  (u ++ v) ++ w = u ++ (v ++ w).
Proof.
  intros A n m p u v w. induction u as [| k x rest IH]; simpl.
  - reflexivity.
  - rewrite IH. reflexivity.
Qed.

Theorem rev_append : forall A n m (u : vec A n) (v : vec A m), rev (u ++ v) = rev v ++ rev u.
Proof.
  intros A n m u v. induction u as [| k x rest IH]; simpl.
  - rewrite append_nil. reflexivity.
  - rewrite IH, append_assoc. reflexivity.
Qed.

Theorem rev_involutive : forall A n (v : vec A n), rev (rev v) = v.
Proof.
  induction v as [| k x rest IH]; simpl.
  - reflexivity.
  - rewrite rev_append, IH. reflexivity.
Qed.

Example last_runs : last (1 :: 2 :: [3]) = 3.
Proof. reflexivity. Qed.
