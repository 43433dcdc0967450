(* Deciding properties of lists, where equality of their elements can be decided. *)
Require Import List Decidable.

Definition decidable_eq (A : Type) : Prop := forall x y : A, decidable (x = y).

Definition In_dec : forall [A : Type], (forall x y : A, {x = y} + {x <> y}) ->
  forall (a : A) (l : list A), {In a l} + {~ In a l} := in_dec.
Lemma In_decidable : forall [A : Type], decidable_eq A -> forall (x : A) (l : list A),
  decidable (In x l).
Proof.
  intros A decide x l.
  induction l as [| y r IH]; [exact dec_False | exact (dec_or _ _ (decide y x) IH)].
Qed.
Lemma incl_dec : forall [A : Type], (forall x y : A, {x = y} + {x <> y}) -> forall l l' : list A,
  {incl l l'} + {~ incl l l'}.
Proof.
  intros A decide l l'. destruct (Forall_dec _ (fun x => in_dec decide x l') l); [left | right];
  rewrite incl_Forall_in_iff; assumption.
Qed.
Lemma incl_decidable : forall [A : Type], decidable_eq A -> forall l l' : list A,
  decidable (incl l l').
Proof.
  intros A decide l l'. unfold decidable. rewrite incl_Forall_in_iff.
  induction l as [| x r IH]; [auto |]. rewrite Forall_cons_iff. destruct (In_decidable decide x l');
  tauto.
Qed.
Lemma NoDup_dec : forall [A : Type], (forall x y : A, {x = y} + {x <> y}) -> forall l : list A,
  {NoDup l} + {~ NoDup l}.
Proof.
  intros A decide l. induction l as [| x r IH]; [left; constructor |].
  destruct (in_dec decide x r), IH; [right | right | left | right]; rewrite NoDup_cons_iff; tauto.
Qed.
Lemma NoDup_decidable : forall [A : Type], decidable_eq A -> forall l : list A, decidable (NoDup l).
Proof.
  intros A decide l. unfold decidable. induction l as [| x r IH]; [left; constructor |].
  rewrite NoDup_cons_iff. destruct (In_decidable decide x r); tauto.
Qed.
Lemma uniquify_map : forall [A B : Type], decidable_eq B -> forall (f : A -> B) (l : list A),
  exists l' : list A, NoDup (map f l') /\ incl (map f l) (map f l').
Proof.
  intros A B decide f l.
  induction l as [| x r [s [D I]]]; [exists nil; split; [constructor | apply incl_refl] |].
  destruct (In_decidable decide (f x) (map f s)); [exists s | exists (x :: s)]; simpl;
  auto using NoDup_cons, incl_cons, incl_tl, in_eq.
Qed.
Lemma uniquify : forall [A : Type], decidable_eq A -> forall l : list A, exists l' : list A,
  NoDup l' /\ incl l l'.
Proof.
  intros A decide l. destruct (uniquify_map decide (fun x => x) l) as [s H]. exists s.
  rewrite !map_id in H. exact H.
Qed.
