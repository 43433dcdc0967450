(* Comparing things by their images under a function, or under a relation. *)

Lemma Acc_lemma : forall (A B : Type) (R : B -> B -> Prop) (f : A -> B) (y : B),
  Acc R y -> forall x : A, y = f x -> Acc (fun x0 y0 : A => R (f x0) (f y0)) x.
Proof.
  induction 1 as [b _ IH]. intros x ->. constructor. intros z H. exact (IH (f z) H z eq_refl).
Qed.
Lemma Acc_inverse_image : forall (A B : Type) (R : B -> B -> Prop) (f : A -> B) (x : A),
  Acc R (f x) -> Acc (fun x0 y : A => R (f x0) (f y)) x.
Proof. intros A B R f x H. exact (Acc_lemma A B R f (f x) H x eq_refl). Qed.
Lemma wf_inverse_image : forall (A B : Type) (R : B -> B -> Prop) (f : A -> B),
  well_founded R -> well_founded (fun x y : A => R (f x) (f y)).
Proof. intros A B R f wf x. apply Acc_inverse_image, wf. Qed.

Lemma Acc_inverse_rel : forall (A B : Type) (R : B -> B -> Prop) (F : A -> B -> Prop) (b : B),
  Acc R b -> forall x : A,
  F x b -> Acc (fun x0 y : A => exists2 b0 : B, F x0 b0 & forall c : B, F y c -> R b0 c) x.
Proof.
  induction 1 as [b _ IH]. intros x H. constructor. intros y [c K below].
  exact (IH c (below b H) y K).
Qed.
Lemma wf_inverse_rel : forall (A B : Type) (R : B -> B -> Prop) (F : A -> B -> Prop),
  well_founded R ->
  well_founded (fun x y : A => exists2 b : B, F x b & forall c : B, F y c -> R b c).
Proof.
  intros A B R F wf x. constructor. intros y [b H _]. exact (Acc_inverse_rel A B R F b (wf b) y H).
Qed.
