(* Well-founded orders on pairs. *)
Require Import Relations.

Definition acc_A_B_lexprod : forall (A : Type) (B : A -> Type) (leA : A -> A -> Prop)
  (leB : forall x : A, B x -> B x -> Prop) (x : A),
  Acc leA x -> (forall x0 : A, clos_trans A leA x0 x -> well_founded (leB x0)) -> forall y : B x,
  Acc (leB x) y -> Acc (lexprod A B leA leB) (existT B x y).
Proof.
  intros A B leA leB. induction 1 as [x _ outer]. intros wf. induction 1 as [y _ inner].
  assert (cases : forall p q,
  lexprod A B leA leB p q -> (forall a b,
  leA a (projT1 q) -> Acc (lexprod A B leA leB) (existT B a b)) -> (forall b,
  leB (projT1 q) b (projT2 q) -> Acc (lexprod A B leA leB) (existT B (projT1 q) b)) -> Acc
  (lexprod A B leA leB) p).
  { destruct 1 as [a a' b b' H | a b b' H]; intros F G; [exact (F a b H) | exact (G b H)]. }
  constructor. intros p H. refine (cases _ _ H _ inner). intros a b K.
  pose proof (t_step A leA a x K) as T.
  exact (outer a K (fun c J => wf c (t_trans _ _ _ _ _ J T)) b (wf a T b)).
Defined.
Definition wf_lexprod : forall (A : Type) (B : A -> Type) (leA : A -> A -> Prop)
  (leB : forall x : A, B x -> B x -> Prop), well_founded leA ->
  (forall x : A, well_founded (leB x)) -> well_founded (lexprod A B leA leB).
Proof.
  intros A B leA leB first second [x y].
  exact (acc_A_B_lexprod A B leA leB x (first x) (fun a _ => second a) y (second x y)).
Defined.
Lemma wf_slexprod : forall (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop),
  well_founded leA -> well_founded leB -> well_founded (slexprod A B leA leB).
Proof.
  intros A B leA leB first second [x y]. revert y. induction (first x) as [x _ outer]. intros y.
  induction (second y) as [y _ inner]. constructor. inversion 1; auto.
Qed.

Definition Acc_symprod : forall (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) (x : A),
  Acc leA x -> forall y : B, Acc leB y -> Acc (symprod A B leA leB) (x, y).
Proof.
  induction 1 as [x _ outer]. induction 1 as [y below inner]. constructor.
  inversion 1; [apply outer; [| constructor] | apply inner]; assumption.
Defined.
Definition wf_symprod : forall (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop),
  well_founded leA -> well_founded leB -> well_founded (symprod A B leA leB).
Proof.
  intros A B leA leB first second [x y]. exact (Acc_symprod A B leA leB x (first x) y (second y)).
Defined.

Definition swap_Acc : forall (A : Type) (R : A -> A -> Prop) (x y : A), Acc (swapprod A R) (x, y) ->
  Acc (swapprod A R) (y, x).
Proof.
  intros A R x y H. constructor. intros p K. apply (Acc_inv H).
  inversion K as [a b q J | a b q J]; inversion J; subst; [right | right | left | left];
  constructor; assumption.
Defined.
Definition Acc_swapprod : forall (A : Type) (R : A -> A -> Prop) (x y : A), Acc R x -> Acc R y ->
  Acc (swapprod A R) (x, y).
Proof.
  intros A R x y H K. generalize (Acc_symprod A A R R x H y K). generalize (x, y).
  induction 1 as [q _ IH]. constructor. intros r J. destruct J; [| apply swap_Acc]; auto.
Defined.
Definition wf_swapprod : forall (A : Type) (R : A -> A -> Prop),
  well_founded R -> well_founded (swapprod A R).
Proof. intros A R wf [x y]. exact (Acc_swapprod A R x y (wf x) (wf y)). Defined.
