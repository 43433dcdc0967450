(* As rigid_stuck.v, with a stuck fix. *)
Axiom propext : forall P Q : Prop, (P <-> Q) -> P = Q.
Inductive code : Type := quote : Prop -> code.
Definition meaning (c : code) : Prop := match c with quote P => P end.
Definition late (c : code) (n : nat) : Prop :=
  (fix go (n : nat) (d : code) {struct n} : Prop := match n with 0 => meaning d | S _ => True end) n c.
Inductive at0 (P : nat -> Prop) : Prop := wrap : P 0 -> at0 P.
Inductive full : Prop := fill : at0 (late (quote (False -> full))) -> full.
Definition one : full := fill (wrap (late (quote (False -> full))) (fun no : False => match no with end)).
Lemma e : quote (False -> full) = quote full.
Proof. apply (f_equal quote), propext. split. intros _. exact one. intros x _. exact x. Qed.
(* rejected below *)
Definition spin (h :^r quote (False -> full) = quote full) : full -> False :=
  fix go (x : full) : False :=
    match x with fill u =>
      let v : at0 (late (quote full)) := u in
      match v with wrap _ y => go y end
    end.
Definition discharge A (a b : A) (e : a = b) (X : Prop) : (a = b ->^r X) -> X :=
  match e in _ = c return (a = c ->^r X) -> X with eq_refl => fun k => k eq_refl end.
Theorem boom : False. Proof. exact (discharge _ _ _ e _ spin one). Qed.
