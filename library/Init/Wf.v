(* Well-founded relations, and recursion along them. *)

Set Implicit Arguments.

Inductive Acc (A : Type) (R : A -> A -> Prop) (x : A) : Prop :=
  Acc_intro : (forall y : A, R y x -> Acc R y) -> Acc R x.

Definition Acc_inv (A : Type) (R : A -> A -> Prop) (x : A) (a : Acc R x)
  : forall y : A, R y x -> Acc R y := match a with Acc_intro _ below => below end.
Arguments Acc_inv [A R x] a [y] _.

Definition well_founded (A : Type) (R : A -> A -> Prop) : Prop := forall a : A, Acc R a.

(* What follows is read only if one of its names is looked up. *)
Set Implicit Arguments.

Definition Fix_F (A : Type) (R : A -> A -> Prop) (P : A -> Type)
  (F : forall x : A, (forall y : A, R y x -> P y) -> P x) : forall x : A, Acc R x -> P x :=
  fix Fix_F (x : A) (a : Acc R x) {struct a} : P x :=
    F x (fun (y : A) (smaller : R y x) => Fix_F y (@Acc_inv A R x a y smaller)).

Definition Fix (A : Type) (R : A -> A -> Prop) (Rwf : well_founded R) (P : A -> Type)
  (F : forall x : A, (forall y : A, R y x -> P y) -> P x) (x : A) : P x :=
  @Fix_F A R P F x (Rwf x).

Definition well_founded_induction_type (A : Type) (R : A -> A -> Prop) (Rwf : well_founded R)
  (P : A -> Type) (F : forall x, (forall y, R y x -> P y) -> P x) (a : A) : P a :=
  @Fix A R Rwf P F a.
Definition well_founded_induction (A : Type) (R : A -> A -> Prop) (Rwf : well_founded R)
  (P : A -> Set) (F : forall x, (forall y, R y x -> P y) -> P x) (a : A) : P a :=
  @Fix A R Rwf P F a.
Definition well_founded_ind (A : Type) (R : A -> A -> Prop) (Rwf : well_founded R)
  (P : A -> Prop) (F : forall x, (forall y, R y x -> P y) -> P x) (a : A) : P a :=
  @Fix A R Rwf P F a.

(* From here on, each statement marks its own implicit arguments. *)
Unset Implicit Arguments.

Definition Acc_inv_dep : forall [A : Type] [R : A -> A -> Prop] (P : forall x : A, Acc R x -> Prop),
  (forall (x : A) (a : forall y : A, R y x -> Acc R y), (forall (y : A) (r : R y x), P y (a y r)) ->
  P x (Acc_intro x a)) -> forall [x : A] (a : Acc R x),
  P x a := fun A R P step => fix down x (a : Acc R x) {struct a} : P x a :=
  match a with Acc_intro _ below => step x below (fun y r => down y (below y r)) end.
Lemma Fix_F_eq : forall [A : Type] [R : A -> A -> Prop] (P : A -> Type)
  (F : forall x : A, (forall y : A, R y x -> P y) -> P x) [x : A] (r : Acc R x),
  F x (fun (y : A) (p : R y x) => Fix_F P F (Acc_inv r p)) = Fix_F P F r.
Proof. intros A R P F x [below]. reflexivity. Qed.
Lemma Fix_F_inv : forall [A : Type] [R : A -> A -> Prop], well_founded R -> forall (P : A -> Type)
  (F : forall x : A, (forall y : A, R y x -> P y) -> P x),
  (forall (x : A) (f g : forall y : A, R y x -> P y), (forall (y : A) (p : R y x), f y p = g y p) ->
  F x f = F x g) -> forall [x : A] (r s : Acc R x), Fix_F P F r = Fix_F P F s.
Proof.
  intros A R Rwf P F ext x. induction (Rwf x) as [x _ IH]. intros [r] [s]. simpl. apply ext.
  intros y p. apply IH, p.
Qed.
Lemma Fix_eq : forall [A : Type] [R : A -> A -> Prop] (Rwf : well_founded R) (P : A -> Type)
  (F : forall x : A, (forall y : A, R y x -> P y) -> P x),
  (forall (x : A) (f g : forall y : A, R y x -> P y), (forall (y : A) (p : R y x), f y p = g y p) ->
  F x f = F x g) -> forall x : A, Fix Rwf P F x = F x (fun (y : A) (_ : R y x) => Fix Rwf P F y).
Proof.
  intros A R Rwf P F ext x. unfold Fix. rewrite <- Fix_F_eq. apply ext. intros y p.
  apply (Fix_F_inv Rwf P F ext).
Qed.

Definition Fix_F_2 : forall [A B : Type] [R : A * B -> A * B -> Prop] (P : A -> B -> Type),
  (forall (x : A) (x' : B), (forall (y : A) (y' : B), R (y, y') (x, x') -> P y y') -> P x x') ->
  forall [x : A] [x' : B], Acc R (x, x') -> P x x' := fun A B R P F =>
  fix Fix_F_2 x x' (a : Acc R (x, x')) {struct a} : P x x' :=
  F x x' (fun y y' smaller => Fix_F_2 y y' (@Acc_inv _ R (x, x') a (y, y') smaller)).
Definition well_founded_induction_type_2 : forall [A B : Type] [R : A * B -> A * B -> Prop]
  (P : A -> B -> Type),
  well_founded R ->
  (forall (x : A) (x' : B), (forall (y : A) (y' : B), R (y, y') (x, x') -> P y y') -> P x x') ->
  forall (a : A) (b : B), P a b := fun A B R P Rwf F a b => Fix_F_2 P F (Rwf (a, b)).

(* Puts 2 ^ n constructors before a proof, so that recursion can compute even if that is opaque. *)
Definition Acc_intro_generator : forall [A : Type] [R : A -> A -> Prop], nat -> well_founded R ->
  well_founded R := fun A R => fix guard n (wf : well_founded R) {struct n} : well_founded R :=
  match n with O => wf | S k => fun x => Acc_intro x (fun y _ => guard k (guard k wf) y) end.

Notation Acc_iter := Fix_F (only parsing).
Notation Acc_iter_2 := Fix_F_2 (only parsing).
