(* As rigid_stuck.v, with an applied variable and a law. *)
Axiom propext : forall P Q : Prop, (P <-> Q) -> P = Q.
Inductive code : Type := quote : Prop -> code.
Definition meaning (c : code) : Prop := match c with quote P => P end.
Definition late (c : code) (K : code -> Prop) : Prop := K c.
Inductive at0 (P : (code -> Prop) -> Prop) : Prop := wrap : P meaning -> at0 P.
Inductive full : Prop := fill : at0 (late (quote (False -> full))) -> full.
Definition one : full := fill (wrap (late (quote (False -> full))) (fun no : False => match no with end)).
Lemma e : quote (False -> full) = quote full.
Proof. apply (f_equal quote), propext. split. intros _. exact one. intros x _. exact x. Qed.
Hint Conversion e.
(* rejected below *)
Fixpoint spin (x : full) : False :=
  match x with fill u => let v : at0 (late (quote full)) := u in match v with wrap _ y => spin y end end.
Theorem boom : False. Proof. exact (spin one). Qed.
