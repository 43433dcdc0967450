(* The type of an index may be negative in a parameter that no field uses. *)
Axiom propext : forall P Q : Prop, (P <-> Q) -> P = Q.
Axiom funext : forall (A B : Type) (f g : A -> B), (forall x, f x = g x) -> f = g.
Axiom em : forall P : Prop, P \/ ~ P.
Inductive code : Type := quote : Set -> code.
Definition meaning (c : code) : Set := match c with quote T => T end.
Inductive box (c : code) : Set := put : meaning c -> box c.
Definition cast (A B : Set) (e : @eq Set A B) (x : A) : B :=
  let h :^r quote A = quote B := f_equal quote e in
  match (put (quote A) x : box (quote B)) with put _ y => y end.
Inductive Box (A : Type) : Type := bx : A -> Box A.
Definition B (T : Prop) : Set := Box (T -> bool).
Lemma yes (T : Prop) (t : T) : True = T.
Proof. apply propext. split; intros _. exact t. exact I. Qed.
Definition Pr : Prop := Box (False -> True).
Lemma empty : @eq Set (B False) Pr.
Proof.
  exact (f_equal (fun F : False -> Set => (Box (forall x : False, F x) : Set))
    (funext False Set (fun _ => bool) (fun _ => True) (fun x => match x with end))).
Qed.
Lemma drop (T : Prop) : @eq Set (T -> B T) (True -> B T).
Proof.
  destruct (em T) as [t | n].
  - exact (f_equal (fun P : Prop => (P -> B T : Set)) (eq_sym (yes T t))).
  - assert (e : T = False). { apply propext. split. exact n. intros []. }
    rewrite e. rewrite empty.
    apply (f_equal (fun P : Prop => (P : Set)) (x := False -> Pr) (y := True -> Pr)).
    apply propext. split; intros _ _; exact (bx (False -> True) (fun _ => I)).
Qed.
Definition konst (T : Prop) (b : bool) : B T :=
  cast (T -> B T) (True -> B T) (drop T)
    (fun t : T => cast (B True) (B T) (f_equal B (yes T t)) (bx (True -> bool) (fun _ : True => b))) I.
Inductive same (A : Prop) (f : A -> bool) : (A -> bool) -> Prop := refl : same A f f.
Definition Neg (T : Prop) : Prop :=
  match konst T true with bx _ f => match konst T false with bx _ g => same T f g end end.
Definition get (T : Prop) (u : B T) : T -> bool := match u with bx _ f => f end.
Lemma apart (T : Prop) (t : T) (u v : B T) :
  match u with bx _ f => match v with bx _ g => same T f g end end -> get T u t = get T v t.
Proof. destruct u as [f], v as [g]. intro e. destruct e. reflexivity. Qed.
Lemma together (T : Prop) (n : T -> False) (u v : B T) :
  match u with bx _ f => match v with bx _ g => same T f g end end.
Proof. destruct u as [f], v as [g]. destruct (funext T bool f g (fun t => match n t with end)). apply refl. Qed.
Lemma absurd (e : true = false) : False. Proof. discriminate e. Qed.
Definition out (T : Prop) (e : Neg T) (t : T) : False := absurd (apart T t (konst T true) (konst T false) e).
Definition into (T : Prop) (n : T -> False) : Neg T := together T n (konst T true) (konst T false).
(* rejected below *)
Inductive liar : Prop := lie : Neg liar -> liar.
Definition no (l : liar) : False := match l with lie e => out liar e l end.
Theorem boom : False. Proof. exact (no (lie (into liar no))). Qed.
