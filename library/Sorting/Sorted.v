(* Three ways to say that a list is in order. *)
Require Import List Relations_1.
Import ListNotations.
Set Implicit Arguments.

Section Order.
  Variables (A : Type) (R : A -> A -> Prop).

  Inductive LocallySorted : list A -> Prop :=
  | LSorted_nil : LocallySorted []
  | LSorted_cons1 : forall a, LocallySorted [a]
  | LSorted_consn : forall a b l, LocallySorted (b :: l) -> R a b -> LocallySorted (a :: b :: l).

  Inductive HdRel (a : A) : list A -> Prop :=
  | HdRel_nil : HdRel a []
  | HdRel_cons : forall b l, R a b -> HdRel a (b :: l).

  Inductive Sorted : list A -> Prop :=
  | Sorted_nil : Sorted []
  | Sorted_cons : forall a l, Sorted l -> HdRel a l -> Sorted (a :: l).

  Inductive StronglySorted : list A -> Prop :=
  | SSorted_nil : StronglySorted []
  | SSorted_cons : forall a l, StronglySorted l -> Forall (R a) l -> StronglySorted (a :: l).
End Order.

#[global] Hint Constructors HdRel Sorted : core.

Lemma HdRel_inv : forall (A : Type) (R : A -> A -> Prop) (a b : A) (l : list A),
  HdRel R a (b :: l) -> R a b.
Proof. inversion 1; auto. Qed.
Lemma Sorted_inv : forall (A : Type) (R : A -> A -> Prop) (a : A) (l : list A),
  Sorted R (a :: l) -> Sorted R l /\ HdRel R a l.
Proof. inversion 1; auto. Qed.
Definition StronglySorted_inv : forall (A : Type) (R : A -> A -> Prop) (a : A) (l : list A),
  StronglySorted R (a :: l) -> StronglySorted R l /\ Forall (R a) l.
Proof. inversion 1; auto. Defined.
Lemma StronglySorted_Sorted : forall (A : Type) (R : A -> A -> Prop) (l : list A),
  StronglySorted R l -> Sorted R l.
Proof. induction 1 as [| a l _ IH all]; [| constructor; [| destruct all]]; auto. Qed.

(* From here on, each statement marks its own implicit arguments. *)
Unset Implicit Arguments.
Arguments Transitive [U] R.

Lemma Sorted_LocallySorted_iff : forall [A : Type] (R : A -> A -> Prop) (l : list A),
  Sorted R l <-> LocallySorted R l.
Proof.
  split; [induction 1 as [| a l _ IH first]; [| destruct first]; constructor; assumption |
  induction 1; auto].
Qed.
Lemma Sorted_StronglySorted : forall [A : Type] [R : A -> A -> Prop],
  Transitive R -> forall [l : list A], Sorted R l -> StronglySorted R l.
Proof.
  intros A R trans. induction 1 as [| a l _ IH first]; constructor; [exact IH |].
  destruct first as [| b r below]; constructor; [exact below |].
  apply StronglySorted_inv in IH as [_ all]. revert all. apply Forall_impl. intros c.
  exact (trans a b c below).
Qed.
Lemma Sorted_extends : forall [A : Type] [R : A -> A -> Prop],
  Transitive R -> forall [a : A] [l : list A], Sorted R (a :: l) -> Forall (R a) l.
Proof.
  intros A R trans a l H. apply (Sorted_StronglySorted trans), StronglySorted_inv in H. tauto.
Qed.
Lemma Sorted_rect : forall [A : Type] [R : A -> A -> Prop] (P : list A -> Type),
  P [] -> (forall (a : A) (l : list A), Sorted R l -> P l -> HdRel R a l -> P (a :: l)) ->
  forall [l : list A], Sorted R l -> P l.
Proof.
  intros A R P base step. induction l as [| a r IH]; intros H; [exact base |].
  destruct (Sorted_inv H). auto.
Qed.
Definition StronglySorted_rect : forall [A : Type] [R : A -> A -> Prop] (P : list A -> Type),
  P [] -> (forall (a : A) (l : list A), StronglySorted R l -> P l -> Forall (R a) l -> P (a :: l))
  -> forall [l : list A], StronglySorted R l -> P l.
Proof.
  intros A R P base step. induction l as [| a r IH]; intros H; [exact base |].
  destruct (StronglySorted_inv H). auto.
Defined.
Lemma StronglySorted_rec : forall [A : Type] [R : A -> A -> Prop] (P : list A -> Type),
  P [] -> (forall (a : A) (l : list A), StronglySorted R l -> P l -> Forall (R a) l -> P (a :: l))
  -> forall [l : list A], StronglySorted R l -> P l.
Proof. exact StronglySorted_rect. Qed.

Notation sort := Sorted (only parsing).
Notation nil_sort := Sorted_nil (only parsing).
Notation cons_sort := Sorted_cons (only parsing).
Notation sort_inv := Sorted_inv (only parsing).
Notation sort_rect := Sorted_rect (only parsing).
Notation lelistA := HdRel (only parsing).
Notation nil_leA := HdRel_nil (only parsing).
Notation cons_leA := HdRel_cons (only parsing).
Notation lelistA_inv := HdRel_inv (only parsing).
