(* Words as trees of letters, indexed by their length, and palindromes.

   Reversal swaps the two halves of a word, so it builds a word of length j + i where one of
   length i + j is expected. The two types are the same here, and nothing more is said about it. *)
Require Import List.
Import ListNotations.

Section Words.
  Context {Letter : Set}.

  Inductive word : nat -> Set :=
  | blank : word 0
  | letter (a : Letter) : word 1
  | glue {i j} (front : word i) (back : word j) : word (i + j).

  Infix "@" := glue (at level 50, left associativity).

  Fixpoint flip {n} (w : word n) : word n :=
    match w with
    | blank => blank
    | letter a => letter a
    | front @ back => flip back @ flip front
    end.

  Theorem flip_flip : forall n (w : word n), flip (flip w) = w.
  Proof.
    induction w as [| a | i j front IHfront back IHback]; simpl.
    - reflexivity.
    - reflexivity.
    - rewrite IHfront, IHback. reflexivity.
  Qed.

  (* Different trees can spell the same letters. *)
  Fixpoint spell {n} (w : word n) : list Letter :=
    match w with
    | blank => []
    | letter a => [a]
    | front @ back => spell front ++ spell back
    end.

  Lemma spell_flip : forall n (w : word n), spell (flip w) = rev (spell w).
  Proof.
    induction w as [| a | i j front IHfront back IHback]; simpl; try reflexivity.
    rewrite IHfront, IHback, rev_app_distr. reflexivity.
  Qed.

  Definition palindrome {n} (w : word n) : Prop := spell (flip w) = spell w.

  (* A word around a palindrome and its reflection; the length is written the way one would say it. *)
  Definition wrap {n m} (outer : word n) (core : word m) : word (2 * n + m) :=
    outer @ core @ flip outer.

  Theorem wrap_palindrome : forall n m (outer : word n) (core : word m),
    palindrome core -> palindrome (wrap outer core).
  Proof.
    unfold palindrome, wrap. intros n m outer core H. simpl.
    rewrite flip_flip, H.
    (* The two sides now differ only in how ++ is bracketed. *)
    reflexivity.
  Qed.
End Words.

Example level : spell (wrap (glue (letter 1) (letter 2)) (letter 3)) = [1; 2; 3; 2; 1].
Proof. reflexivity. Qed.
