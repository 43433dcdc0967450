(* Merge sort on vectors. Its type says that no element is lost or added, and a theorem says that
   the result is sorted. *)
Require Import Arith Lia.

Inductive vec : nat -> Set :=
| vnil : vec 0
| vcons : forall {n}, nat -> vec n -> vec (S n).
Notation "[ ]" := vnil (format "[ ]").
Infix "::" := vcons (at level 60, right associativity).

(* The lengths met are n + 0 for n, and S (S i + j) for S i + S j. *)
Fixpoint merge {n} (u : vec n) : forall {m}, vec m -> vec (n + m) :=
  match u with
  | [] => fun m v => v
  | @vcons i x xs =>
      fix with_right {m} (v : vec m) : vec (S i + m) :=
        match v with
        | [] => x :: xs
        | y :: ys => if x <=? y then x :: merge xs (y :: ys) else y :: with_right ys
        end
  end.

(* A Braun tree: the left side has as many elements as the right side, or one more. *)
Inductive tree : nat -> Set :=
| empty : tree 0
| even : forall {k}, nat -> tree k -> tree k -> tree (2 * k + 1)
| odd : forall {k}, nat -> tree (k + 1) -> tree k -> tree (2 * k + 2).

Fixpoint insert {n} (x : nat) (t : tree n) : tree (n + 1) :=
  match t with
  | empty => even x empty empty
  | even y l r => odd y (insert x r) l
  | odd y l r => even y (insert x r) l
  end.

Fixpoint deal {n} (v : vec n) : tree n :=
  match v with
  | [] => empty
  | x :: rest => insert x (deal rest)
  end.

Fixpoint gather {n} (t : tree n) : vec n :=
  match t with
  | empty => []
  | even x l r | odd x l r => merge (x :: []) (merge (gather l) (gather r))
  end.

Definition sort {n} (v : vec n) : vec n := gather (deal v).

Example sort_runs : sort (3 :: 1 :: 4 :: 1 :: 5 :: 2 :: []) = 1 :: 1 :: 2 :: 3 :: 4 :: 5 :: [].
Proof. reflexivity. Qed.

Fixpoint sorted_from (low : nat) {n} (v : vec n) : Prop :=
  match v with
  | [] => True
  | x :: rest => low <= x /\ sorted_from x rest
  end.

Lemma merge_sorted : forall n (u : vec n) m (v : vec m) low,
  sorted_from low u -> sorted_from low v -> sorted_from low (merge u v).
Proof.
  induction u as [| i x xs IHu].
  - intros m v low _ Hv. exact Hv.
  - induction v as [| j y ys IHv]; intros low [Hx Hxs] Hv.
    + exact (conj Hx Hxs).
    + destruct Hv as [Hy Hys]. simpl. destruct (Nat.leb_spec x y) as [order | order].
      * split; [exact Hx |]. apply (IHu _ (y :: ys)); [exact Hxs | exact (conj order Hys)].
      * split; [exact Hy |]. apply IHv; [split; [lia | exact Hxs] | exact Hys].
Qed.

Lemma gather_sorted : forall n (t : tree n), sorted_from 0 (gather t).
Proof.
  assert (single : forall x, sorted_from 0 (x :: [])) by (split; [lia | exact I]).
  induction t as [| k x l IHl r IHr | k x l IHl r IHr].
  - exact I.
  - exact (merge_sorted _ _ _ _ 0 (single x) (merge_sorted _ _ _ _ 0 IHl IHr)).
  - exact (merge_sorted _ _ _ _ 0 (single x) (merge_sorted _ _ _ _ 0 IHl IHr)).
Qed.

Theorem sort_sorted : forall n (v : vec n), sorted_from 0 (sort v).
Proof. intros n v. apply gather_sorted. Qed.
