(* Trees of finite depth, each above its subtrees. *)

Inductive WO (A : Type) (B : A -> Type) : Type := sup (a : A) (f : B a -> WO A B) : WO A B.
Inductive le_WO (A : Type) (B : A -> Type) : WO A B -> WO A B -> Prop :=
  le_sup (a : A) (f : B a -> WO A B) (v : B a) : le_WO A B (f v) (sup A B a f).

Lemma le_WO_inv : forall (A : Type) (B : A -> Type) (x y : WO A B),
  le_WO A B x y -> exists (a : A) (f : B a -> WO A B) (v : B a), f v = x /\ sup A B a f = y.
Proof. destruct 1 as [a f v]. exists a, f, v. auto. Qed.
Lemma wf_WO : forall (A : Type) (B : A -> Type), well_founded (le_WO A B).
Proof.
  intros A B t. induction t as [a f IH]. constructor. intros s H.
  change (match sup A B a f with sup _ _ c g => forall v, Acc (le_WO A B) (g v) end) in IH.
  revert IH. destruct H. intros IH. apply IH.
Qed.

Definition B (A : Type) (leA : A -> A -> Prop) (a : A) : Type := {x : A | leA x a}.
Lemma wof : forall (A : Type) (leA : A -> A -> Prop), well_founded leA -> A -> WO A (B A leA).
Proof.
  intros A leA wf. apply (Fix wf). intros a below.
  exact (sup _ _ a (fun x => below _ (proj2_sig x))).
Qed.
