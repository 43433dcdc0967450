(* Binary relations: their usual properties, and their closures. *)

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

(* New relations from old: closures, and orders on sums, pairs and lists. *)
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

(* How the closures of a relation compare. *)

Lemma clos_rt_is_preorder : forall (A : Type) (R : relation A), preorder A (clos_refl_trans A R).
Proof. intros A R. exact (Build_preorder _ _ (rt_refl A R) (rt_trans A R)). Qed.
Lemma clos_rst_is_equiv : forall (A : Type) (R : relation A),
  equivalence A (clos_refl_sym_trans A R).
Proof. intros A R. exact (Build_equivalence _ _ (rst_refl A R) (rst_trans A R) (rst_sym A R)). Qed.
Lemma clos_r_clos_rt : forall (A : Type) (R : relation A),
  inclusion A (clos_refl A R) (clos_refl_trans A R).
Proof. intros A R x y H. induction H; eauto using clos_refl_trans. Qed.
Lemma clos_rt_idempotent : forall (A : Type) (R : relation A),
  inclusion A (clos_refl_trans A (clos_refl_trans A R)) (clos_refl_trans A R).
Proof. intros A R x y H. induction H; eauto using clos_refl_trans. Qed.
Lemma clos_rt_clos_rst : forall (A : Type) (R : relation A),
  inclusion A (clos_refl_trans A R) (clos_refl_sym_trans A R).
Proof. intros A R x y H. induction H; eauto using clos_refl_sym_trans. Qed.
Lemma clos_rst_idempotent : forall (A : Type) (R : relation A),
  inclusion A (clos_refl_sym_trans A (clos_refl_sym_trans A R)) (clos_refl_sym_trans A R).
Proof. intros A R x y H. induction H; eauto using clos_refl_sym_trans. Qed.
Lemma clos_rt_t : forall (A : Type) (R : relation A) (x y z : A), clos_refl_trans A R x y ->
  clos_trans A R y z -> clos_trans A R x z.
Proof. induction 1; eauto using clos_trans. Qed.
Lemma clos_trans_transp_permute : forall (A : Type) (R : relation A) (x y : A),
  transp A (clos_trans A R) x y <-> clos_trans A (transp A R) x y.
Proof. unfold transp. split; induction 1; eauto using clos_trans. Qed.

Lemma clos_t1n_trans : forall (A : Type) (R : relation A) (x y : A), clos_trans_1n A R x y ->
  clos_trans A R x y.
Proof. induction 1; eauto using clos_trans. Qed.
Lemma clos_tn1_trans : forall (A : Type) (R : relation A) (x y : A), clos_trans_n1 A R x y ->
  clos_trans A R x y.
Proof. induction 1; eauto using clos_trans. Qed.
Lemma clos_trans_t1n : forall (A : Type) (R : relation A) (x y : A), clos_trans A R x y ->
  clos_trans_1n A R x y.
Proof.
  induction 1 as [| x y z _ first _ second]; [| induction first]; eauto using clos_trans_1n.
Qed.
Lemma clos_trans_tn1 : forall (A : Type) (R : relation A) (x y : A), clos_trans A R x y ->
  clos_trans_n1 A R x y.
Proof.
  induction 1 as [| x y z _ first _ second]; [| induction second]; eauto using clos_trans_n1.
Qed.
Lemma clos_trans_t1n_iff : forall (A : Type) (R : relation A) (x y : A), clos_trans A R x y <->
  clos_trans_1n A R x y.
Proof. split; [apply clos_trans_t1n | apply clos_t1n_trans]. Qed.
Lemma clos_trans_tn1_iff : forall (A : Type) (R : relation A) (x y : A), clos_trans A R x y <->
  clos_trans_n1 A R x y.
Proof. split; [apply clos_trans_tn1 | apply clos_tn1_trans]. Qed.

Lemma clos_rt1n_step : forall (A : Type) (R : relation A) (x y : A),
  R x y -> clos_refl_trans_1n A R x y.
Proof. eauto using clos_refl_trans_1n. Qed.
Lemma clos_rtn1_step : forall (A : Type) (R : relation A) (x y : A),
  R x y -> clos_refl_trans_n1 A R x y.
Proof. eauto using clos_refl_trans_n1. Qed.
Lemma clos_rt1n_rt : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans_1n A R x y ->
  clos_refl_trans A R x y.
Proof. induction 1; eauto using clos_refl_trans. Qed.
Lemma clos_rtn1_rt : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans_n1 A R x y ->
  clos_refl_trans A R x y.
Proof. induction 1; eauto using clos_refl_trans. Qed.
Lemma clos_rt_rt1n : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans A R x y ->
  clos_refl_trans_1n A R x y.
Proof.
  induction 1 as [| | x y z _ first _ second]; [| | induction first];
  eauto using clos_refl_trans_1n.
Qed.
Lemma clos_rt_rtn1 : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans A R x y ->
  clos_refl_trans_n1 A R x y.
Proof.
  induction 1 as [| | x y z _ first _ second]; [| | induction second];
  eauto using clos_refl_trans_n1.
Qed.
Lemma clos_rt_rt1n_iff : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans A R x y <->
  clos_refl_trans_1n A R x y.
Proof. split; [apply clos_rt_rt1n | apply clos_rt1n_rt]. Qed.
Lemma clos_rt_rtn1_iff : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans A R x y <->
  clos_refl_trans_n1 A R x y.
Proof. split; [apply clos_rt_rtn1 | apply clos_rtn1_rt]. Qed.
Lemma clos_refl_trans_ind_left : forall (A : Type) (R : relation A) (x : A) (P : A -> Prop),
  P x -> (forall y z : A, clos_refl_trans A R x y -> P y -> R y z -> P z) -> forall z : A,
  clos_refl_trans A R x z -> P z.
Proof.
  intros A R x P base step z H. apply clos_rt_rtn1 in H. induction H; eauto using clos_rtn1_rt.
Qed.
Lemma rt1n_ind_right : forall (A : Type) (R : relation A) (P : A -> Prop) (z : A),
  P z -> (forall x y : A, R x y -> clos_refl_trans_1n A R y z -> P y -> P x) -> forall x : A,
  clos_refl_trans_1n A R x z -> P x.
Proof. intros A R P z base step x H. induction H; eauto. Qed.
Lemma clos_refl_trans_ind_right : forall (A : Type) (R : relation A) (P : A -> Prop) (z : A),
  P z -> (forall x y : A, R x y -> P y -> clos_refl_trans A R y z -> P x) -> forall x : A,
  clos_refl_trans A R x z -> P x.
Proof.
  intros A R P z base step x H. apply (rt1n_ind_right A R P z base);
  [eauto using clos_rt1n_rt | apply clos_rt_rt1n, H].
Qed.

Lemma clos_rst1n_rst : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans A R x y.
Proof. induction 1 as [| x y z [H | H]]; eauto using clos_refl_sym_trans. Qed.
Lemma clos_rstn1_rst : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans A R x y.
Proof. induction 1 as [| y z [H | H]]; eauto using clos_refl_sym_trans. Qed.
Lemma clos_rst1n_trans : forall (A : Type) (R : relation A) (x y z : A),
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans_1n A R y z ->
  clos_refl_sym_trans_1n A R x z.
Proof. induction 1; eauto using clos_refl_sym_trans_1n. Qed.
Lemma clos_rstn1_trans : forall (A : Type) (R : relation A) (x y z : A),
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans_n1 A R y z ->
  clos_refl_sym_trans_n1 A R x z.
Proof. induction 2; eauto using clos_refl_sym_trans_n1. Qed.
Lemma clos_rst1n_sym : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans_1n A R y x.
Proof.
  induction 1 as [| x y z H _ IH]; [constructor |]. apply (clos_rst1n_trans _ _ _ _ _ IH),
  (rst1n_trans _ _ _ x); [tauto | constructor].
Qed.
Lemma clos_rstn1_sym : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans_n1 A R y x.
Proof.
  induction 1 as [| y z H _ IH]; [constructor |]. refine (clos_rstn1_trans _ _ _ _ _ _ IH).
  apply (rstn1_trans _ _ _ z); [tauto | constructor].
Qed.
Lemma clos_rst_rst1n : forall (A : Type) (R : relation A) (x y : A), clos_refl_sym_trans A R x y ->
  clos_refl_sym_trans_1n A R x y.
Proof.
  induction 1; [apply (rst1n_trans _ _ _ y); [auto | constructor] | constructor |
  apply clos_rst1n_sym | apply (clos_rst1n_trans _ _ _ y)]; assumption.
Qed.
Lemma clos_rst_rstn1 : forall (A : Type) (R : relation A) (x y : A), clos_refl_sym_trans A R x y ->
  clos_refl_sym_trans_n1 A R x y.
Proof.
  induction 1; [apply (rstn1_trans _ _ _ x); [auto | constructor] | constructor |
  apply clos_rstn1_sym | apply (clos_rstn1_trans _ _ _ y)]; assumption.
Qed.
Lemma clos_rst_rst1n_iff : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans A R x y <-> clos_refl_sym_trans_1n A R x y.
Proof. split; [apply clos_rst_rst1n | apply clos_rst1n_rst]. Qed.
Lemma clos_rst_rstn1_iff : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans A R x y <-> clos_refl_sym_trans_n1 A R x y.
Proof. split; [apply clos_rst_rstn1 | apply clos_rstn1_rst]. Qed.

(* Older names. In Coq, those that are also a constructor's hide it. Here they do not. *)
Notation trans_t1n := clos_trans_t1n (only parsing).
Notation t1n_trans_equiv := clos_trans_t1n_iff (only parsing).
Notation trans_tn1 := clos_trans_tn1 (only parsing).
Notation tn1_trans_equiv := clos_trans_tn1_iff (only parsing).
Notation R_rt1n := clos_rt1n_step (only parsing).
Notation R_rtn1 := clos_rtn1_step (only parsing).
Notation trans_rt1n := clos_rt_rt1n (only parsing).
Notation rt1n_trans_equiv := clos_rt_rt1n_iff (only parsing).
Notation trans_rtn1 := clos_rt_rtn1 (only parsing).
Notation rtn1_trans_equiv := clos_rt_rtn1_iff (only parsing).
Notation rts1n_rts := clos_rst1n_rst (only parsing).
Notation rts1n_sym := clos_rst1n_sym (only parsing).
Notation rts_1n_trans := clos_rst1n_trans (only parsing).
Notation rts_rts1n := clos_rst_rst1n (only parsing).
Notation rts_rts1n_equiv := clos_rst_rst1n_iff (only parsing).
Notation rtsn1_rts := clos_rstn1_rst (only parsing).
Notation rtsn1_sym := clos_rstn1_sym (only parsing).
Notation rts_rtsn1 := clos_rst_rstn1 (only parsing).
Notation rts_rtsn1_equiv := clos_rst_rstn1_iff (only parsing).

Lemma inverse_image_of_equivalence : forall (A B : Type) (f : A -> B) (r : relation B),
  equivalence B r -> equivalence A (fun x y : A => r (f x) (f y)).
Proof. intros A B f r [refl trans sym]. split; red; eauto. Qed.
Lemma inverse_image_of_eq : forall (A B : Type) (f : A -> B),
  equivalence A (fun x y : A => f x = f y).
Proof. split; red; congruence. Qed.
