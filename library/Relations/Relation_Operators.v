(* New relations from old: closures, and orders on sums, pairs and lists. *)
Require Export Relation_Definitions.
Local Open Scope list_scope.

Definition transp (A : Type) (R : relation A) (x y : A) : Prop := R y x.
Definition union (A : Type) (R1 R2 : relation A) (x y : A) : Prop := R1 x y \/ R2 x y.

(* A closure that ends in 1n takes its single step first, and one in n1 takes it last. *)
Section Closures.
  Variables (A : Type) (R : relation A).

  Inductive clos_refl (x : A) : A -> Prop :=
  | r_step (y : A) : R x y -> clos_refl x y
  | r_refl : clos_refl x x.

  Inductive clos_trans (x : A) : A -> Prop :=
  | t_step (y : A) : R x y -> clos_trans x y
  | t_trans (y z : A) : clos_trans x y -> clos_trans y z -> clos_trans x z.
  Inductive clos_trans_1n (x : A) : A -> Prop :=
  | t1n_step (y : A) : R x y -> clos_trans_1n x y
  | t1n_trans (y z : A) : R x y -> clos_trans_1n y z -> clos_trans_1n x z.
  Inductive clos_trans_n1 (x : A) : A -> Prop :=
  | tn1_step (y : A) : R x y -> clos_trans_n1 x y
  | tn1_trans (y z : A) : R y z -> clos_trans_n1 x y -> clos_trans_n1 x z.

  Inductive clos_refl_trans (x : A) : A -> Prop :=
  | rt_step (y : A) : R x y -> clos_refl_trans x y
  | rt_refl : clos_refl_trans x x
  | rt_trans (y z : A) : clos_refl_trans x y -> clos_refl_trans y z -> clos_refl_trans x z.
  Inductive clos_refl_trans_1n (x : A) : A -> Prop :=
  | rt1n_refl : clos_refl_trans_1n x x
  | rt1n_trans (y z : A) : R x y -> clos_refl_trans_1n y z -> clos_refl_trans_1n x z.
  Inductive clos_refl_trans_n1 (x : A) : A -> Prop :=
  | rtn1_refl : clos_refl_trans_n1 x x
  | rtn1_trans (y z : A) : R y z -> clos_refl_trans_n1 x y -> clos_refl_trans_n1 x z.

  Inductive clos_refl_sym_trans : relation A :=
  | rst_step (x y : A) : R x y -> clos_refl_sym_trans x y
  | rst_refl (x : A) : clos_refl_sym_trans x x
  | rst_sym (x y : A) : clos_refl_sym_trans x y -> clos_refl_sym_trans y x
  | rst_trans (x y z : A) :
      clos_refl_sym_trans x y -> clos_refl_sym_trans y z -> clos_refl_sym_trans x z.
  Inductive clos_refl_sym_trans_1n (x : A) : A -> Prop :=
  | rst1n_refl : clos_refl_sym_trans_1n x x
  | rst1n_trans (y z : A) :
      R x y \/ R y x -> clos_refl_sym_trans_1n y z -> clos_refl_sym_trans_1n x z.
  Inductive clos_refl_sym_trans_n1 (x : A) : A -> Prop :=
  | rstn1_refl : clos_refl_sym_trans_n1 x x
  | rstn1_trans (y z : A) :
      R y z \/ R z y -> clos_refl_sym_trans_n1 x y -> clos_refl_sym_trans_n1 x z.
End Closures.

Section TwoOrders.
  Variables (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop).

  Inductive le_AsB : A + B -> A + B -> Prop :=
  | le_aa (x y : A) : leA x y -> le_AsB (inl x) (inl y)
  | le_ab (x : A) (y : B) : le_AsB (inl x) (inr y)
  | le_bb (x y : B) : leB x y -> le_AsB (inr x) (inr y).

  Inductive slexprod : A * B -> A * B -> Prop :=
  | left_slex (x x' : A) (y y' : B) : leA x x' -> slexprod (x, y) (x', y')
  | right_slex (x : A) (y y' : B) : leB y y' -> slexprod (x, y) (x, y').

  Inductive symprod : A * B -> A * B -> Prop :=
  | left_sym (x x' : A) : leA x x' -> forall y : B, symprod (x, y) (x', y)
  | right_sym (y y' : B) : leB y y' -> forall x : A, symprod (x, y) (x, y').
End TwoOrders.

Inductive lexprod (A : Type) (B : A -> Type) (leA : A -> A -> Prop)
  (leB : forall x : A, B x -> B x -> Prop) : sigT B -> sigT B -> Prop :=
| left_lex (x x' : A) (y : B x) (y' : B x') :
    leA x x' -> lexprod A B leA leB (existT B x y) (existT B x' y')
| right_lex (x : A) (y y' : B x) :
    leB x y y' -> lexprod A B leA leB (existT B x y) (existT B x y').

Inductive swapprod (A : Type) (R : A -> A -> Prop) : A * A -> A * A -> Prop :=
| sp_noswap (x y : A) (p : A * A) : symprod A A R R (x, y) p -> swapprod A R (x, y) p
| sp_swap (x y : A) (p : A * A) : symprod A A R R (x, y) p -> swapprod A R (y, x) p.

Lemma slexprod_lexprod : forall (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop)
  (p1 p2 : A * B), slexprod A B leA leB p1 p2 <-> lexprod A (fun _ : A => B) leA (fun _ : A => leB)
  (sigT_of_prod p1) (sigT_of_prod p2).
Proof.
  split; [destruct 1; constructor; assumption |]. intros H.
  rewrite <- (prod_sigT_prod p1), <- (prod_sigT_prod p2). destruct H; constructor; assumption.
Qed.

Inductive Ltl (A : Set) (leA : A -> A -> Prop) : list A -> list A -> Prop :=
| Lt_nil (a : A) (x : list A) : Ltl A leA nil (a :: x)
| Lt_hd (a b : A) : leA a b -> forall x y : list A, Ltl A leA (a :: x) (b :: y)
| Lt_tl (a : A) (x y : list A) : Ltl A leA x y -> Ltl A leA (a :: x) (a :: y).

Inductive Desc (A : Set) (leA : A -> A -> Prop) : list A -> Prop :=
| d_nil : Desc A leA nil
| d_one (x : A) : Desc A leA (x :: nil)
| d_conc (x y : A) (l : list A) : clos_refl A leA x y ->
    Desc A leA (l ++ y :: nil) -> Desc A leA ((l ++ y :: nil) ++ x :: nil).

Definition Pow (A : Set) (leA : A -> A -> Prop) : Set := sig (Desc A leA).
Definition lex_exp (A : Set) (leA : A -> A -> Prop) (a b : Pow A leA) : Prop :=
  Ltl A leA (proj1_sig a) (proj1_sig b).

Notation rts1n_refl := rst1n_refl (only parsing).
Notation rts1n_trans := rst1n_trans (only parsing).
Notation rtsn1_refl := rstn1_refl (only parsing).
Notation rtsn1_trans := rstn1_trans (only parsing).

#[global] Hint Unfold transp union : sets.
#[global] Hint Resolve t_step rt_step rt_refl rst_step rst_refl : sets.
#[global] Hint Immediate rst_sym : sets.
