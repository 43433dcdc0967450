(* By Cantor's argument two different products are equal. An operand of a reduct must not take a hypothesis from the wrong one. *)
Require Import Laws.
Inductive code : Type := quote : Set -> code.
Definition meaning (c : code) : Set := match c with quote T => T end.
Inductive box (c : code) : Set := put : meaning c -> box c.
Definition cast (a b : code) (h :^r a = b) (x : meaning a) : meaning b := match (put a x : box b) with put _ y => y end.
Definition discharge A (a b : A) (e : a = b) (X : Prop) : (a = b ->^r X) -> X :=
  match e in _ = c return (a = c ->^r X) -> X with eq_refl => fun k => k eq_refl end.
Definition K (F : Set -> Prop) : Set := forall X : Set, F X -> nat.
Definition probe (F G : Set -> Prop) (e :^r quote (K F) = quote (K G))
  (H : forall X : Set, F X -> (F X ->^r nat) -> nat) (k : nat) : K G :=
  cast (quote (K F)) (quote (K G)) e (fun X p => H X p (fun h :^r F X => k)).
(* rejected below *)
Definition forged (F G : Set -> Prop) (X : Set) (q : G X) (n : F X -> False) (e :^r quote (K F) = quote (K G))
  (H : forall X : Set, F X -> (F X ->^r nat) -> nat) : probe F G e H 0 X q = probe F G e H 1 X q :=
  let m :^r F X -> False := n in eq_refl.
Definition zero_one (F G : Set -> Prop) (X : Set) (q : G X) (n : F X -> False) (e :^r quote (K F) = quote (K G)) : 0 = 1 :=
  forged F G X q n e (fun X p u => u p).
Definition P0 (X : Set) : Prop := exists F, K F = X /\ ~ F X.
Lemma not_P0 : ~ P0 (K P0).
Proof.
  intro q. pose proof q as q'. destruct q' as [F [e n]].
  discriminate (discharge _ _ _ (f_equal quote e) _ (zero_one F P0 (K P0) q n)).
Qed.
Theorem boom : False. Proof. apply not_P0. exists P0. split. reflexivity. exact not_P0. Qed.
