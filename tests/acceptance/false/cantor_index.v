(* An inductive type is not injective, so the head of a scrutinee may give another index than the match was typed with. *)
Require Import Laws.
Inductive code : Type := quote : Set -> code.
Definition meaning (c : code) : Set := match c with quote T => T end.
Inductive box (c : code) : Set := put : meaning c -> box c.
Definition cast (a b : code) (h :^r a = b) (x : meaning a) : meaning b := match (put a x : box b) with put _ y => y end.
Definition discharge A (a b : A) (e : a = b) (X : Prop) : (a = b ->^r X) -> X :=
  match e in _ = c return (a = c ->^r X) -> X with eq_refl => fun k => k eq_refl end.
Inductive same (F : Set -> Prop) : (Set -> Prop) -> Set := one : same F F | two : same F F.
Definition K (F : Set -> Prop) : Set := same F F.
Definition probe (F G : Set -> Prop) (X : Set) (q : G X) (e :^r quote (K F) = quote (K G)) (v : K F) (k : nat) : nat :=
  match cast (quote (K F)) (quote (K G)) e v : same G G in same _ J return (J X ->^r nat) -> nat with
  | one _ => fun u => u q
  | two _ => fun u => u q
  end (fun h :^r G X => k).
(* rejected below *)
Definition forged (F G : Set -> Prop) (X : Set) (q : G X) (n : F X -> False) (e :^r quote (K F) = quote (K G))
  (v : K F) : probe F G X q e v 0 = probe F G X q e v 1 :=
  let m :^r F X -> False := n in eq_refl.
Definition zero_one (F G : Set -> Prop) (X : Set) (q : G X) (n : F X -> False) (e :^r quote (K F) = quote (K G)) : 0 = 1 :=
  forged F G X q n e (one F).
Definition P0 (X : Set) : Prop := exists F, K F = X /\ ~ F X.
Lemma not_P0 : ~ P0 (K P0).
Proof.
  intro q. pose proof q as q'. destruct q' as [F [e n]].
  discriminate (discharge _ _ _ (f_equal quote e) _ (zero_one F P0 (K P0) q n)).
Qed.
Theorem boom : False. Proof. apply not_P0. exists P0. split. reflexivity. exact not_P0. Qed.
