(* Nor is a faulty term a member of the inductive type to which it is cast. *)
Axiom propext : forall P Q : Prop, (P <-> Q) -> P = Q.
Inductive code : Type := quote : Prop -> code.
Definition M (c : code) : Prop := match c with quote P => P end.
Definition c1 := quote (nat -> False).
Definition c2 := quote False.
Lemma e : c1 = c2.
Proof. apply (f_equal quote), propext. split. intros f. exact (f 0). intros x _. exact x. Qed.
Definition ap (w : False -> nat) (g : False) : nat := w g.
Lemma grows (w : False -> nat) (g : False) : ap w g = S (ap w g). Proof. destruct g. Qed.
Lemma absurd (e : 0 = 1) : False. Proof. discriminate e. Qed.
Definition K (w u : False -> nat) (g : False) : Prop := w g = u g.
Hint Conversion e.
Hint Conversion grows.
(* rejected below *)
Fixpoint spin (n : nat) : False :=
  let s : M c1 := spin in
  (fun x : M c2 =>
    let w := fun y : M c2 => let z : M c1 := y in let call := fun no : False => z (match no with end) in 0 in
    let p : K w (fun g => ap w g) x := @eq_refl nat 0 in
    let q : K w (fun g => S (ap w g)) x := p in
    absurd q) s.
Theorem boom : False. Proof. exact (spin 0). Qed.
