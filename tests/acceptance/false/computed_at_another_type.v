(* Two calls of `cast` at True compute to different booleans. That must not become an equation. *)
Definition choice (n : nat) (A B : Set) : Set := match n with 0 => A | S _ => B end.
Inductive code : Type := quote : Set -> code.
Definition meaning (c : code) : Set := match c with quote A => A end.
Inductive box (c : code) : Set := put : meaning c -> box c.
Definition cast (a b : code) (h :^r a = b) (x : meaning a) : meaning b :=
  match (put a x : box b) with put _ y => y end.
Inductive slot (F : nat -> Set) (n : nat) : Set := fill : F n -> slot F n.
Definition move (F : nat -> Set) (a b : nat) (h :^r a = b) (x : F a) : F b :=
  match (fill F a x : slot F b) with fill _ _ y => y end.
Fixpoint fold (A B : Set) (l : list A) (z : B) (f : A -> B -> B) : B :=
  match l with nil => z | cons x r => f x (fold A B r z f) end.

(* rejected below *)
Definition claim (x1 : nat) (x7 : (nat -> nat)) (x12 : (nat -> nat)) (x14 : nat) (x17 : bool) (x21 : ((list True) -> nat)) (x23 : ((list (nat -> nat)) -> nat)) (_ :^r (quote (0 = 1 ->^r True)) = (quote (bool -> True)) :> code) : ((x21 (@cons True ((cast (quote (0 = 1 ->^r True)) (quote (bool -> True)) eq_refl (fun x16 :^r 0 = 1 => (cast (quote (nat -> nat)) (quote True) eq_refl x7))) x17) (@cons True ((cast (quote (0 = 1 ->^r True)) (quote (bool -> True)) eq_refl (fun x18 :^r 0 = 1 => (cast (quote (nat -> nat)) (quote True) eq_refl (fun x13 : nat => x14)))) x17) (@nil True)))) + (x23 (@cons (nat -> nat) x7 (@cons (nat -> nat) x7 (@nil (nat -> nat)))))) = ((x21 (@cons True ((cast (quote (0 = 1 ->^r True)) (quote (bool -> True)) eq_refl (fun x16 :^r 0 = 1 => (cast (quote (nat -> nat)) (quote True) eq_refl ((match x1 as i return ((choice i nat nat) -> (nat -> nat)) with 0 => (fun x6 : nat => x7) | S x8 => (fun x9 : nat => x12) end) (match x1 as i return (choice i nat nat) with 0 => x1 | S x2 => x2 end))))) x17) (@cons True ((cast (quote (0 = 1 ->^r True)) (quote (bool -> True)) eq_refl (fun x18 :^r 0 = 1 => (cast (quote (nat -> nat)) (quote True) eq_refl (fun x13 : nat => x14)))) x17) (@nil True)))) + (x23 (@cons (nat -> nat) x7 (@cons (nat -> nat) (fun x13 : nat => x14) (@nil (nat -> nat)))))) :> nat
  := eq_refl.

Definition x1 : nat := 0.
Definition x7 : (nat -> nat) := (fun x10010 : nat => (x10010 + 1)).
Definition x12 : (nat -> nat) := (fun x10011 : nat => 2).
Definition x14 : nat := 3.
Definition x17 : bool := false.
Definition x21 : ((list True) -> nat) := (fun x10012 : (list True) => ((fold True nat x10012 1 (fun x10013 : True => (fun x10014 : nat => (0 + (3 * x10014))))) + 2)).
Definition x23 : ((list (nat -> nat)) -> nat) := (fun x10015 : (list (nat -> nat)) => ((fold (nat -> nat) nat x10015 1 (fun x10016 : (nat -> nat) => (fun x10017 : nat => ((x10016 1) + (3 * x10017))))) + 0)).

Axiom propext : forall P Q : Prop, (P <-> Q) -> P = Q.
Axiom irrelevance : forall (P : Prop) (p q : P), p = q.
Definition assume A (a b : A) (e : a = b) : (a = b ->^r False) -> False :=
  match e in _ = c return (a = c ->^r False) -> False with eq_refl => fun k => k eq_refl end.
Ltac equivalent := apply (f_equal (fun P : Prop => quote P)), propext; split; repeat intro; exact I.
Ltac same := first [ reflexivity | apply irrelevance
  | apply (f_equal2 cons); same | apply (f_equal2 pair); same ].
Theorem boom : False.
Proof.
  apply (assume code (quote (0 = 1 ->^r True)) (quote (bool -> True))); [ equivalent | intro h0 ].
  discriminate (f_equal (fun x10018 : nat => x10018) (claim x1 x7 x12 x14 x17 x21 x23 h0)).
Qed.
