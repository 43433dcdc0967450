(* Two equal products need not have equal domains, so the operands of a reduct may be of other types than its head declares. *)
Inductive code : Type := quote : Set -> code.
Definition meaning (c : code) : Set := match c with quote T => T end.
Inductive box (c : code) : Set := put : meaning c -> box c.
Definition cast (a b : code) (h :^r a = b) (x : meaning a) : meaning b := match (put a x : box b) with put _ y => y end.
Definition discharge A (a b : A) (e : a = b) (X : Prop) : (a = b ->^r X) -> X :=
  match e in _ = c return (a = c ->^r X) -> X with eq_refl => fun k => k eq_refl end.
Axiom funext : forall (A B : Set) (f g : A -> B), (forall x, f x = g x) -> f = g.
Inductive holds (F : Set -> Prop) (X : Set) : Prop := yes : F X -> holds F X.
Inductive fn (F : Set -> Prop) (X : Set) : Set := mk : (holds F X -> nat) -> fn F X.
Definition K (F : Set -> Prop) : Set := forall X : Set, holds F X -> nat.
Definition probe (F G : Set -> Prop) (e :^r quote (K F) = quote (K G))
  (H : forall X : Set, holds F X -> fn F X -> nat) (l : forall X, fn F X) : K G :=
  cast (quote (K F)) (quote (K G)) e (fun X p => H X p (l X)).
(* rejected below *)
Definition forged (F G : Set -> Prop) (X : Set) (q : holds G X) (e :^r quote (K F) = quote (K G))
  (H : forall X : Set, holds F X -> fn F X -> nat) (l m : forall X, fn F X) (h :^r l X = m X)
  : probe F G e H l X q = probe F G e H m X q := eq_refl.
Definition const (k : nat) F X : fn F X := mk F X (fun _ => k).
Lemma alike (F : Set -> Prop) X : ~ F X -> const 0 F X = const 1 F X.
Proof. intro n. apply (f_equal (mk F X)), funext. intros [p]. destruct (n p). Qed.
Definition zero_one (F G : Set -> Prop) (X : Set) (q : G X) (n : F X -> False) (e :^r quote (K F) = quote (K G)) : 0 = 1 :=
  discharge _ _ _ (alike F X n) _
    (forged F G X (yes G X q) e (fun X p u => match u with mk _ _ f => f p end) (const 0 F) (const 1 F)).
Definition P0 (X : Set) : Prop := exists F, K F = X /\ ~ F X.
Lemma not_P0 : ~ P0 (K P0).
Proof.
  intro q. pose proof q as q'. destruct q' as [F [e n]].
  discriminate (discharge _ _ _ (f_equal quote e) _ (zero_one F P0 (K P0) q n)).
Qed.
Theorem boom : False. Proof. apply not_P0. exists P0. split. reflexivity. exact not_P0. Qed.
