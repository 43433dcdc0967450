(* Recursion on a measure. *)
Require Import PeanoNat.

Definition ltof (A : Type) (f : A -> nat) (a b : A) : Prop := f a < f b.
Definition gtof (A : Type) (f : A -> nat) (a b : A) : Prop := f b > f a.

Definition well_founded_lt_compat (A : Type) (f : A -> nat) (R : A -> A -> Prop)
  (shrinks : forall x y, R x y -> f x < f y) : well_founded R :=
  fun start =>
    (fix below (bound : nat) : forall a, f a < bound -> Acc R a :=
       match bound with
       | 0 => fun a H => match Nat.nlt_0_r (f a) H with end
       | S k => fun a H =>
           Acc_intro a (fun b r => below k b (Nat.le_trans _ _ _ (shrinks b a r) (le_S_n _ _ H)))
       end) (S (f start)) start (le_n _).
Definition well_founded_ltof (A : Type) (f : A -> nat) : well_founded (ltof A f) :=
  well_founded_lt_compat A f (ltof A f) (fun x y H => H).
Definition well_founded_gtof (A : Type) (f : A -> nat) : well_founded (gtof A f) :=
  well_founded_ltof A f.
Definition lt_wf : well_founded lt := well_founded_ltof nat (fun n => n).

Definition lt_wf_rect : forall (n : nat) (P : nat -> Type),
  (forall n0 : nat, (forall m : nat, m < n0 -> P m) -> P n0) -> P n.
Proof. exact (fun n P step => Fix lt_wf P step n). Defined.
Definition lt_wf_rec : forall (n : nat) (P : nat -> Set),
  (forall n0 : nat, (forall m : nat, m < n0 -> P m) -> P n0) -> P n.
Proof. exact (fun n P step => Fix lt_wf P step n). Defined.
Lemma lt_wf_ind : forall (n : nat) (P : nat -> Prop),
  (forall n0 : nat, (forall m : nat, m < n0 -> P m) -> P n0) -> P n.
Proof. exact (fun n P step => Fix lt_wf P step n). Qed.
Lemma gt_wf_ind : forall (n : nat) (P : nat -> Prop),
  (forall n0 : nat, (forall m : nat, n0 > m -> P m) -> P n0) -> P n.
Proof. exact (fun n P step => Fix lt_wf P step n). Qed.
Definition induction_ltof1 : forall (A : Type) (f : A -> nat) (P : A -> Type),
  (forall x : A, (forall y : A, ltof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact (fun A f => Fix (well_founded_ltof A f)). Defined.
Definition induction_ltof2 : forall (A : Type) (f : A -> nat) (P : A -> Type),
  (forall x : A, (forall y : A, ltof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact induction_ltof1. Defined.
Definition induction_gtof1 : forall (A : Type) (f : A -> nat) (P : A -> Type),
  (forall x : A, (forall y : A, gtof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact induction_ltof1. Defined.
Definition induction_gtof2 : forall (A : Type) (f : A -> nat) (P : A -> Type),
  (forall x : A, (forall y : A, gtof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact induction_ltof1. Defined.
Definition lt_wf_rect1 : forall (n : nat) (P : nat -> Type),
  (forall n0 : nat, (forall m : nat, m < n0 -> P m) -> P n0) -> P n.
Proof. exact lt_wf_rect. Defined.
Definition gt_wf_rect : forall (n : nat) (P : nat -> Type),
  (forall n0 : nat, (forall m : nat, n0 > m -> P m) -> P n0) -> P n.
Proof. exact lt_wf_rect. Defined.
Definition lt_wf_rec1 : forall (n : nat) (P : nat -> Set),
  (forall n0 : nat, (forall m : nat, m < n0 -> P m) -> P n0) -> P n.
Proof. exact lt_wf_rec. Defined.
Definition gt_wf_rec : forall (n : nat) (P : nat -> Set),
  (forall n0 : nat, (forall m : nat, n0 > m -> P m) -> P n0) -> P n.
Proof. exact lt_wf_rec. Defined.
Definition lt_wf_double_rect : forall P : nat -> nat -> Type,
  (forall n m : nat, (forall p q : nat, p < n -> P p q) -> (forall p : nat, p < m -> P n p) ->
  P n m) -> forall n m : nat, P n m.
Proof.
  intros P step. refine (Fix lt_wf _ _). intros n outer. refine (Fix lt_wf _ _). intros m inner.
  exact (step n m (fun p q H => outer p H q) inner).
Defined.
Definition lt_wf_double_rec : forall P : nat -> nat -> Set,
  (forall n m : nat, (forall p q : nat, p < n -> P p q) -> (forall p : nat, p < m -> P n p) ->
  P n m) -> forall n m : nat, P n m.
Proof. intros P. exact (lt_wf_double_rect P). Defined.
Lemma lt_wf_double_ind : forall P : nat -> nat -> Prop,
  (forall n m : nat, (forall p q : nat, p < n -> P p q) -> (forall p : nat, p < m -> P n p) ->
  P n m) -> forall n m : nat, P n m.
Proof. intros P. exact (lt_wf_double_rect P). Qed.

Definition inv_lt_rel (A : Set) (F : A -> nat -> Prop) (x y : A) : Prop :=
  exists2 n : nat, F x n & forall m : nat, F y m -> n < m.
Lemma acc_lt_rel : forall (A : Set) (R : A -> A -> Prop) (F : A -> nat -> Prop),
  (forall x y : A, R x y -> inv_lt_rel A F x y) -> forall x : A, (exists n : nat, F x n) -> Acc R x.
Proof.
  intros A R F shrinks x [n H]. revert x H. induction (lt_wf n) as [n _ IH]. intros x H.
  constructor. intros y K. destruct (shrinks y x K) as [m G below]. exact (IH m (below n H) y G).
Qed.
Lemma well_founded_inv_lt_rel_compat : forall (A : Set) (R : A -> A -> Prop) (F : A -> nat -> Prop),
  (forall x y : A, R x y -> inv_lt_rel A F x y) -> well_founded R.
Proof.
  intros A R F shrinks x. constructor. intros y K. apply (acc_lt_rel A R F shrinks).
  destruct (shrinks y x K) as [n H _]. exists n. exact H.
Qed.
Lemma well_founded_inv_rel_inv_lt_rel : forall (A : Set) (F : A -> nat -> Prop),
  well_founded (inv_lt_rel A F).
Proof. intros A F. exact (well_founded_inv_lt_rel_compat A _ F (fun x y H => H)). Qed.

Definition has_unique_least_element [A : Type] (R : A -> A -> Prop) (P : A -> Prop) : Prop :=
  exists ! x : A, P x /\ forall x' : A, P x' -> R x x'.
Lemma dec_inh_nat_subset_has_unique_least_element : forall P : nat -> Prop,
  (forall n : nat, P n \/ ~ P n) -> (exists n : nat, P n) -> has_unique_least_element le P.
Proof.
  intros P decide [n H].
  assert (search : forall bound, (forall m, P m -> bound <= m) \/ exists k, P k /\ forall m,
  P m -> k <= m).
  { induction bound as [| k [none | found]]; [auto using le_0_n | | auto].
    destruct (decide k) as [yes | no]; [right; exists k; auto | left]. intros m K.
    destruct (none m K); [tauto | lia]. }
  destruct (search (S n)) as [none | [k [yes least]]]; [specialize (none n H); lia |]. exists k.
  split; [auto | intros j [K other]]. auto using Nat.le_antisymm.
Qed.
