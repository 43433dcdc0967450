(* Two proofs of True reduce to `true` and `false`. Their equation says nothing at bool. *)
Inductive code : Type := quote : Set -> code.
Definition meaning (c : code) : Set := match c with quote T => T end.
Inductive box (c : code) : Set := put : meaning c -> box c.
Definition cast (a b : code) (h :^r a = b) (x : meaning a) : meaning b := match (put a x : box b) with put _ y => y end.
Definition hide (b : bool) : 0 = 1 ->^r True := fun h :^r 0 = 1 => cast (quote bool) (quote True) eq_refl b.
Definition no := quote (0 = 1 ->^r True).
Definition yes := quote (0 = 0 ->^r True).
Definition junk (e :^r no = yes) (b : bool) : True := cast no yes e (hide b) eq_refl.
(* rejected below *)
Definition forged (e :^r no = yes) (h :^r junk e true = junk e false) : true = false := eq_refl.
Definition discharge A (a b : A) (e : a = b) (X : Prop) : (a = b ->^r X) -> X :=
  match e in _ = c return (a = c ->^r X) -> X with eq_refl => fun k => k eq_refl end.
Axiom propext : forall P Q : Prop, (P <-> Q) -> P = Q.
Lemma same (p q : True) : p = q. Proof. destruct p, q. reflexivity. Qed.
Lemma no_yes : no = yes.
Proof. apply (f_equal (fun P : Prop => quote P)), propext. split; intros _ h; exact I. Qed.
Definition true_false : true = false :=
  discharge _ _ _ no_yes _ (fun e :^r no = yes => discharge _ _ _ (same _ _) _ (forged e)).
Theorem boom : False. Proof. discriminate true_false. Qed.
Print Assumptions boom.
