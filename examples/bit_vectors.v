(* Bit vectors: slices, extension and concatenation, with their laws.

   The widths are computed by `-`, `min` and `max`. In Coq, most of these definitions need a cast,
   and so does the statement of every law. *)

Require Import Arith Laws.

(* The least significant bit comes first. *)
Inductive word : nat -> Set :=
| empty : word 0
| bit {n} : bool -> word n -> word (S n).

Fixpoint of_nat width value : word width :=
  match width with
  | 0 => empty
  | S rest => bit (Nat.odd value) (of_nat rest (Nat.div2 value))
  end.

Fixpoint to_nat {n} (w : word n) : nat :=
  match w with
  | empty => 0
  | bit b rest => (if b then 1 else 0) + 2 * to_nat rest
  end.

Fixpoint zeros width : word width :=
  match width with 0 => empty | S rest => bit false (zeros rest) end.

Fixpoint concat {n m} (low : word n) (high : word m) : word (n + m) :=
  match low with
  | empty => high
  | bit b rest => bit b (concat rest high)
  end.
Infix "++" := concat (at level 60, right associativity).

Fixpoint take k {n} (w : word n) {struct w} : word (min k n) :=
  match w with
  | empty => empty
  | bit b rest => match k with 0 => empty | S j => bit b (take j rest) end
  end.

Fixpoint drop k {n} (w : word n) {struct w} : word (n - k) :=
  match w with
  | empty => empty
  | bit b rest => match k with 0 => bit b rest | S j => drop j rest end
  end.

(* The bound is a hypothesis of conversion: with it, `min high n` is `high`. *)
Definition slice low high {n} (w : word n) {_ :^r high <= n} : word (high - low) :=
  drop low (take high w).

Definition extend m {n} (w : word n) {_ :^r n <= m} : word m := w ++ zeros (m - n).

Definition pad m {n} (w : word n) : word (max m n) := w ++ zeros (m - n).

Definition rotate k {n} (w : word n) : word n := drop k w ++ take k w.

Theorem concat_assoc n m p (u : word n) (v : word m) (w : word p) : (u ++ v) ++ w = u ++ v ++ w.
Proof. induction u; simpl; [| rewrite IHu]; reflexivity. Qed.

Theorem take_and_drop n (w : word n) : forall k, take k w ++ drop k w = w.
Proof. induction w; intros [| k]; simpl; try rewrite IHw; reflexivity. Qed.

Theorem take_concat n m (u : word n) (v : word m) : take n (u ++ v) = u.
Proof. induction u; simpl; [destruct v | rewrite IHu]; reflexivity. Qed.

Theorem drop_zero n (w : word n) : drop 0 w = w.
Proof. destruct w; reflexivity. Qed.

Theorem drop_concat n m (u : word n) (v : word m) : drop n (u ++ v) = v.
Proof. induction u; simpl; [apply drop_zero | exact IHu]. Qed.

Theorem drop_drop n (w : word n) : forall j k, drop j (drop k w) = drop (k + j) w.
Proof. induction w; intros j [| k]; simpl; try apply IHw; reflexivity. Qed.

Theorem slice_extend n m (w : word n) (_ :^r n <= m) : slice 0 n (extend m w) = w.
Proof. unfold slice, extend. rewrite drop_zero. apply take_concat. Qed.

Theorem to_nat_concat n m (u : word n) (v : word m) :
  to_nat (u ++ v) = to_nat u + 2 ^ n * to_nat v.
Proof. induction u; simpl to_nat; [| rewrite IHu]; reflexivity. Qed.

Theorem to_nat_zeros n : to_nat (zeros n) = 0.
Proof. induction n; simpl; [| rewrite IHn]; reflexivity. Qed.

Theorem to_nat_extend n m (w : word n) (_ :^r n <= m) : to_nat (extend m w) = to_nat w.
Proof.
  transitivity (to_nat w + 2 ^ n * to_nat (zeros (m - n))); [apply to_nat_concat |].
  rewrite to_nat_zeros. reflexivity.
Qed.

Example slice_runs : to_nat (slice 4 8 (of_nat 12 0xABC)) = 0xB.
Proof. reflexivity. Qed.

Example rotate_runs : to_nat (rotate 4 (extend 12 (of_nat 8 0xBC))) = 0xC0B.
Proof. reflexivity. Qed.
