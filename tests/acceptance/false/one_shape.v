(* A silent cast gives a recursive field another shape. *)
Inductive code : Type := quote : Prop -> code.
Definition meaning (c : code) : Prop := match c with quote P => P end.
Definition level (n : nat) : Type := match n with 0 => unit | S _ => Prop end.
Definition up (P : nat -> Type) n (x : P (n + 1)) : P (S n) := x.
Definition down (P : nat -> Type) n (x : P (S n)) : P (n + 1) := x.
Definition F : forall (n : nat) (c : code), level (S n) -> nat -> Prop :=
  fun n c => fix go (X : level (n + 1)) (k : nat) {struct k} : Prop :=
    match k with 0 => up level n X | S j => go (down level n (meaning c)) j end.
(* rejected below *)
Definition cast k a b (h :^r a = b) (x : F 0 a True k) : F 0 b True k := x.
Definition escape (P X : Prop) (f : P ->^r X) (p : P) : X := f p.
Inductive full : Prop := fill : (False -> full) -> full.
Definition one : full := fill (fun no => match no with end).
Axiom propext : forall P Q : Prop, (P <-> Q) -> P = Q.
Lemma e : quote (False -> full) = quote full.
Proof. f_equal. apply propext. split. intros _. exact one. intros x _. exact x. Qed.
Fixpoint spin (x : full) : False :=
  match x with fill f => spin (escape _ _ (cast 1 (quote (False -> full)) (quote full)) e f) end.
Theorem boom : False. Proof. exact (spin one). Qed.
Print Assumptions boom.
