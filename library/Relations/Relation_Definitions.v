(* Binary relations, and their usual properties. *)

Definition relation (A : Type) : Type := A -> A -> Prop.

Definition reflexive (A : Type) (R : relation A) : Prop := forall x : A, R x x.
Definition transitive (A : Type) (R : relation A) : Prop :=
  forall x y z : A, R x y -> R y z -> R x z.
Definition symmetric (A : Type) (R : relation A) : Prop := forall x y : A, R x y -> R y x.
Definition antisymmetric (A : Type) (R : relation A) : Prop :=
  forall x y : A, R x y -> R y x -> x = y.
Definition equiv (A : Type) (R : relation A) : Prop :=
  reflexive A R /\ transitive A R /\ symmetric A R.

Record preorder (A : Type) (R : relation A) : Prop :=
  { preord_refl : reflexive A R; preord_trans : transitive A R }.
Record order (A : Type) (R : relation A) : Prop :=
  { ord_refl : reflexive A R; ord_trans : transitive A R; ord_antisym : antisymmetric A R }.
Record equivalence (A : Type) (R : relation A) : Prop :=
  { equiv_refl : reflexive A R; equiv_trans : transitive A R; equiv_sym : symmetric A R }.
Record PER (A : Type) (R : relation A) : Prop :=
  { per_sym : symmetric A R; per_trans : transitive A R }.

Definition inclusion (A : Type) (R1 R2 : relation A) : Prop := forall x y : A, R1 x y -> R2 x y.
Definition same_relation (A : Type) (R1 R2 : relation A) : Prop :=
  inclusion A R1 R2 /\ inclusion A R2 R1.
Definition commut (A : Type) (R1 R2 : relation A) : Prop :=
  forall x y : A, R1 y x -> forall z : A, R2 z y -> exists2 y' : A, R2 y' x & R1 z y'.

#[global] Hint Unfold reflexive transitive antisymmetric symmetric : sets.
#[global] Hint Unfold inclusion same_relation commut : sets.
#[global] Hint Resolve Build_preorder Build_order Build_equivalence Build_PER : sets.
#[global] Hint Resolve preord_refl preord_trans ord_refl ord_trans ord_antisym : sets.
#[global] Hint Resolve equiv_refl equiv_trans equiv_sym per_sym per_trans : sets.
