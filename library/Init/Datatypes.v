(* The basic data types. *)

Set Implicit Arguments.

Inductive Empty_set : Set := .
Inductive unit : Set := tt : unit.

Inductive bool : Set := true : bool | false : bool.
Declare Scope bool_scope.
Delimit Scope bool_scope with bool.
Bind Scope bool_scope with bool.

Definition andb (b1 b2 : bool) : bool := if b1 then b2 else false.
Definition orb (b1 b2 : bool) : bool := if b1 then true else b2.
Definition implb (b1 b2 : bool) : bool := if b1 then b2 else true.
Definition negb (b : bool) : bool := if b then false else true.
Definition xorb (b1 b2 : bool) : bool :=
  if b1 then (if b2 then false else true) else (if b2 then true else false).
Infix "&&" := andb : bool_scope.
Infix "||" := orb : bool_scope.

Definition is_true (b : bool) : Prop := b = true.

Lemma andb_prop (a b : bool) : andb a b = true -> a = true /\ b = true.
Proof
  match a return andb a b = true -> a = true /\ b = true with
  | true => fun e => conj (@eq_refl bool true) e
  | false => fun e => conj e (eq_ind false (fun c => (if c then b else true) = true) eq_refl true e)
  end.
Arguments andb_prop : clear implicits.

Lemma andb_true_intro (b1 b2 : bool) (h : b1 = true /\ b2 = true) : andb b1 b2 = true.
Proof f_equal2 andb (proj1 h) (proj2 h).

Inductive nat : Set := O : nat | S : nat -> nat.
Declare Scope nat_scope.
Delimit Scope nat_scope with nat.
Bind Scope nat_scope with nat.
Open Scope nat_scope.

Inductive option (A : Type) : Type := Some : A -> option A | None : option A.
Arguments Some {A} _.
Arguments None {A}.

Definition option_map (A B : Type) (f : A -> B) (o : option A) : option B :=
  match o with Some a => Some (f a) | None => None end.

Inductive sum (A B : Type) : Type := inl : A -> sum A B | inr : B -> sum A B.
Notation "x + y" := (sum x y) : type_scope.
Arguments inl {A B} _, [A] B _.
Arguments inr {A B} _, A [B] _.

Inductive prod (A B : Type) : Type := pair : A -> B -> prod A B.
Arguments pair {A B} _ _.
Notation "x * y" := (prod x y) : type_scope.
Notation "( x , y , .. , z )" := (pair .. (pair x y) .. z) (at level 0) : core_scope.

Definition fst {A B : Type} (p : A * B) : A := match p with pair x _ => x end.
Definition snd {A B : Type} (p : A * B) : B := match p with pair _ y => y end.

Inductive list (A : Type) : Type := nil : list A | cons : A -> list A -> list A.
Arguments nil {A}.
Arguments cons {A} _ _.
Declare Scope list_scope.
Delimit Scope list_scope with list.
Bind Scope list_scope with list.
Infix "::" := cons (at level 60, right associativity) : list_scope.

Definition length (A : Type) : list A -> nat :=
  fix length (l : list A) : nat := match l with nil => O | cons _ rest => S (length rest) end.

Definition app (A : Type) : list A -> list A -> list A :=
  fix app (l m : list A) : list A := match l with nil => m | cons a rest => cons a (app rest m) end.
Infix "++" := app : list_scope.

Inductive comparison : Set := Eq : comparison | Lt : comparison | Gt : comparison.

Definition CompOpp (r : comparison) : comparison := match r with Eq => Eq | Lt => Gt | Gt => Lt end.

Inductive BoolSpec (P Q : Prop) : bool -> Prop :=
| BoolSpecT : P -> BoolSpec P Q true
| BoolSpecF : Q -> BoolSpec P Q false.

Inductive CompareSpec (Peq Plt Pgt : Prop) : comparison -> Prop :=
| CompEq : Peq -> CompareSpec Peq Plt Pgt Eq
| CompLt : Plt -> CompareSpec Peq Plt Pgt Lt
| CompGt : Pgt -> CompareSpec Peq Plt Pgt Gt.

Definition ID : Type := forall A : Type, A -> A.
Definition id {A : Type} (x : A) : A := x.

#[global] Hint Resolve pair inl inr : core.
#[global] Hint Constructors BoolSpec CompareSpec : core.
#[global] Hint Resolve andb_prop andb_true_intro : bool.

Inductive eq_true : bool -> Prop := is_eq_true : eq_true true.

Inductive CompareSpecT (Peq Plt Pgt : Prop) : comparison -> Set :=
| CompEqT : Peq -> CompareSpecT Peq Plt Pgt Eq
| CompLtT : Plt -> CompareSpecT Peq Plt Pgt Lt
| CompGtT : Pgt -> CompareSpecT Peq Plt Pgt Gt.

#[global] Hint Constructors CompareSpecT : core.
#[global] Hint Constructors eq_true : eq_true.

(* What follows is read only if one of its names is looked up. *)
Set Implicit Arguments.

Lemma surjective_pairing (A B : Type) (p : A * B) : p = (fst p, snd p).
Proof match p return p = pair (fst p) (snd p) with pair x y => @eq_refl _ (pair x y) end.

Lemma injective_projections : forall (A B : Type) (p1 p2 : A * B),
  fst p1 = fst p2 -> snd p1 = snd p2 -> p1 = p2.
Proof. intros A B [a b] [c d]. simpl. intros -> ->. reflexivity. Qed.
Lemma pair_equal_spec : forall (A B : Type) (a1 a2 : A) (b1 b2 : B),
  (a1, b1) = (a2, b2) <-> a1 = a2 /\ b1 = b2.
Proof. split; [intros [= -> ->]; split | intros [-> ->]]; reflexivity. Qed.

Definition curry {A B C : Type} (f : A * B -> C) (x : A) (y : B) : C := f (x, y).
Definition uncurry {A B C : Type} (f : A -> B -> C) (p : A * B) : C :=
  match p with pair x y => f x y end.

Definition CompSpec {A : Type} (eq lt : A -> A -> Prop) (x y : A) : comparison -> Prop :=
  CompareSpec (eq x y) (lt x y) (lt y x).
Definition CompSpecT {A : Type} (eq lt : A -> A -> Prop) (x y : A) : comparison -> Type :=
  CompareSpecT (eq x y) (lt x y) (lt y x).

(* From here on, each statement marks its own implicit arguments. *)
Unset Implicit Arguments.

Definition eq_true_rect_r : forall (P : bool -> Type) [b : bool], P b -> eq_true b -> P true.
Proof. intros P b H yes. destruct yes. exact H. Defined.
Definition eq_true_rec_r : forall (P : bool -> Set) [b : bool], P b -> eq_true b -> P true.
Proof. intros P b. exact (@eq_true_rect_r P b). Defined.
Definition eq_true_ind_r : forall (P : bool -> Prop) [b : bool], P b -> eq_true b -> P true.
Proof. intros P b. exact (@eq_true_rect_r P b). Defined.
Definition rew_pair : forall [A : Type] (P Q : A -> Type) [x1 x2 : A] (y1 : P x1) (y2 : Q x1)
  (H : x1 = x2), (eq_rect x1 P y1 x2 H, eq_rect x1 Q y2 x2 H) =
  eq_rect x1 (fun x : A => (P x * Q x)%type) (y1, y2) x2 H.
Proof. destruct H. reflexivity. Defined.

Lemma CompOpp_involutive : forall c : comparison, CompOpp (CompOpp c) = c.
Proof. intros []; reflexivity. Qed.
Lemma CompOpp_inj : forall c c' : comparison, CompOpp c = CompOpp c' -> c = c'.
Proof. intros [] [] H; reflexivity || discriminate H. Qed.
Lemma CompOpp_iff : forall c c' : comparison, CompOpp c = c' <-> c = CompOpp c'.
Proof. split; [intros <- | intros ->]; rewrite CompOpp_involutive; reflexivity. Qed.
Lemma comparison_eq_stable : forall [c c' : comparison], ~ c <> c' -> c = c'.
Proof. intros [] [] H; try reflexivity; destruct H; discriminate. Qed.

Definition CompareSpec2Type : forall [Peq Plt Pgt : Prop] [c : comparison],
  CompareSpec Peq Plt Pgt c -> CompareSpecT Peq Plt Pgt c.
Proof. intros Peq Plt Pgt [] H; constructor; inversion H; assumption. Defined.
Definition CompSpec2Type : forall [A : Type] [eq lt : A -> A -> Prop] [x y : A] [c : comparison],
  CompSpec eq lt x y c -> CompSpecT eq lt x y c.
Proof. intros A eq lt x y c H. exact (CompareSpec2Type H). Defined.

(* Older names. Those for currying are the wrong way round. *)
Definition prod_curry_subdef : forall {A B C : Type}, (A -> B -> C) -> A * B -> C := @uncurry.
Definition prod_uncurry_subdef : forall {A B C : Type}, (A * B -> C) -> A -> B -> C := @curry.
Notation prod_curry := (@prod_curry_subdef) (only parsing).
Notation prod_uncurry := (@prod_uncurry_subdef) (only parsing).
Notation prodT := prod (only parsing).
Notation pairT := (@pair) (only parsing).
Notation prodT_rect := prod_rect (only parsing).
Notation prodT_rec := prod_rec (only parsing).
Notation prodT_ind := prod_ind (only parsing).
Notation fstT := (@fst) (only parsing).
Notation sndT := (@snd) (only parsing).
Notation prodT_curry := (@prod_curry) (only parsing).
Notation prodT_uncurry := (@prod_uncurry) (only parsing).
Notation identity := (@eq) (only parsing).
Notation identity_refl := (@eq_refl) (only parsing).
Notation identity_ind := eq_ind (only parsing).
Notation identity_rec := eq_rec (only parsing).
Notation identity_rect := eq_rect (only parsing).
Notation identity_ind_r := eq_ind_r (only parsing).
Notation identity_rec_r := eq_rec_r (only parsing).
Notation identity_rect_r := eq_rect_r (only parsing).
Notation identity_sym := eq_sym (only parsing).
Notation identity_trans := eq_trans (only parsing).
Notation identity_congr := f_equal (only parsing).
Notation not_identity_sym := not_eq_sym (only parsing).
Notation refl_id := (@eq_refl) (only parsing).
Notation sym_id := eq_sym (only parsing).
Notation trans_id := eq_trans (only parsing).
Notation sym_not_id := not_eq_sym (only parsing).
