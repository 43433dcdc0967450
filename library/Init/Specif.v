(* Data that carries a proof. *)

Set Implicit Arguments.

Inductive sig (A : Type) (P : A -> Prop) : Type := exist : forall x : A, P x -> sig P.
Inductive sig2 (A : Type) (P Q : A -> Prop) : Type := exist2 : forall x : A, P x -> Q x -> sig2 P Q.
Inductive sigT (A : Type) (P : A -> Type) : Type := existT : forall x : A, P x -> sigT P.

Notation "{ x | P }" := (sig (fun x => P)) (at level 0, x at level 99, only parsing) : type_scope.
Notation "{ x : A | P }" := (@sig A (fun x => P)) (at level 0, x at level 99) : type_scope.
Notation "{ x | P & Q }" := (sig2 (fun x => P) (fun x => Q))
  (at level 0, x at level 99, only parsing) : type_scope.
Notation "{ x : A | P & Q }" := (@sig2 A (fun x => P) (fun x => Q))
  (at level 0, x at level 99) : type_scope.
Notation "{ x & P }" := (sigT (fun x => P)) (at level 0, x at level 99, only parsing) : type_scope.
Notation "{ x : A & P }" := (@sigT A (fun x => P)) (at level 0, x at level 99) : type_scope.

Definition proj1_sig (A : Type) (P : A -> Prop) (e : sig P) : A :=
  match e with exist _ a _ => a end.
Definition proj2_sig (A : Type) (P : A -> Prop) (e : sig P) : P (proj1_sig e) :=
  match e return P (proj1_sig e) with exist _ _ p => p end.

Definition projT1 (A : Type) (P : A -> Type) (x : sigT P) : A :=
  match x with existT _ a _ => a end.
Definition projT2 (A : Type) (P : A -> Type) (x : sigT P) : P (projT1 x) :=
  match x return P (projT1 x) with existT _ _ p => p end.

Inductive sumbool (A B : Prop) : Set := left : A -> sumbool A B | right : B -> sumbool A B.
Arguments left {A B} _, [A] B _.
Arguments right {A B} _, A [B] _.
Notation "{ A } + { B }" := (sumbool A B) (at level 50, left associativity) : type_scope.

Inductive sumor (A : Type) (B : Prop) : Type := inleft : A -> sumor A B | inright : B -> sumor A B.
Arguments inleft {A B} _, [A] B _.
Arguments inright {A B} _, A [B] _.
Notation "A + { B }" := (sumor A B) (at level 50, left associativity) : type_scope.

#[global] Hint Resolve left right inleft inright exist exist2 existT : core.

Inductive sigT2 (A : Type) (P Q : A -> Type) : Type :=
  existT2 : forall x : A, P x -> Q x -> sigT2 P Q.
Notation "{ x & P & Q }" := (sigT2 (fun x => P) (fun x => Q))
  (at level 0, x at level 99, only parsing) : type_scope.
Notation "{ x : A & P & Q }" := (@sigT2 A (fun x => P) (fun x => Q))
  (at level 0, x at level 99) : type_scope.
#[global] Hint Resolve existT2 : core.

(* What follows is read only if one of its names is looked up. *)
Import EqNotations.

(* From one kind of pair to another. Each makes a pair before it looks at its argument. *)

Definition sig_of_sig2 : forall [A : Type] [P Q : A -> Prop],
  sig2 P Q -> sig P := fun A P Q X => exist P (let (a, _, _) := X in a)
  (match X return P (let (a, _, _) := X in a) with exist2 _ _ _ p _ => p end).
Definition sigT_of_sigT2 : forall [A : Type] [P Q : A -> Type],
  sigT2 P Q -> sigT P := fun A P Q X => existT P (let (a, _, _) := X in a)
  (match X return P (let (a, _, _) := X in a) with existT2 _ _ _ p _ => p end).
Definition proj3_sig : forall [A : Type] [P Q : A -> Prop] (e : sig2 P Q),
  Q (proj1_sig (sig_of_sig2 e)).
Proof. intros A P Q [a p q]. exact q. Defined.
Definition projT3 : forall [A : Type] [P Q : A -> Type] (e : sigT2 P Q),
  Q (projT1 (sigT_of_sigT2 e)).
Proof. intros A P Q [a p q]. exact q. Defined.
Definition sig_of_sigT : forall [A : Type] [P : A -> Prop],
  sigT P -> sig P := fun A P X => exist P (projT1 X) (projT2 X).
Definition sigT_of_sig : forall [A : Type] [P : A -> Prop],
  sig P -> sigT P := fun A P X => existT P (proj1_sig X) (proj2_sig X).
Definition sig2_of_sigT2 : forall [A : Type] [P Q : A -> Prop],
  sigT2 P Q -> sig2 P Q := fun A P Q X => exist2 P Q (projT1 (sigT_of_sigT2 X))
  (projT2 (sigT_of_sigT2 X)) (projT3 X).
Definition sigT2_of_sig2 : forall [A : Type] [P Q : A -> Prop],
  sig2 P Q -> sigT2 P Q := fun A P Q X => existT2 P Q (proj1_sig (sig_of_sig2 X))
  (proj2_sig (sig_of_sig2 X)) (proj3_sig X).
Definition ex_of_sig : forall [A : Type] [P : A -> Prop],
  sig P -> ex P := fun A P X => ex_intro P (proj1_sig X) (proj2_sig X).
Definition ex_of_sigT : forall [A : Type] [P : A -> Prop],
  sigT P -> ex P := fun A P X => ex_intro P (projT1 X) (projT2 X).
Definition ex2_of_sig2 : forall [A : Type] [P Q : A -> Prop], sig2 P Q -> ex2 P Q := fun A P Q X =>
  ex_intro2 P Q _ (proj2_sig (sig_of_sig2 X)) (proj3_sig X).
Definition ex2_of_sigT2 : forall [A : Type] [P Q : A -> Prop],
  sigT2 P Q -> ex2 P Q := fun A P Q X => ex_intro2 P Q _ (projT2 (sigT_of_sigT2 X)) (projT3 X).
Definition sigT_of_prod : forall [A B : Type], A * B -> {_ : A & B} := fun A B p =>
  existT (fun _ => B) (fst p) (snd p).
Definition prod_of_sigT : forall [A B : Type], {_ : A & B} -> A * B := fun A B s =>
  (projT1 s, projT2 s).
Lemma sigT_prod_sigT : forall [A B : Type] (p : {_ : A & B}), sigT_of_prod (prod_of_sigT p) = p.
Proof. intros A B []. reflexivity. Qed.
Lemma prod_sigT_prod : forall [A B : Type] (s : A * B), prod_of_sigT (sigT_of_prod s) = s.
Proof. intros A B []. reflexivity. Qed.
Lemma exists_to_inhabited_sig : forall {A : Type} {P : A -> Prop}, (exists x : A, P x) ->
  inhabited {x : A | P x}.
Proof. intros A P [x p]. exact (inhabits (exist _ x p)). Qed.
Lemma inhabited_sig_to_exists : forall {A : Type} {P : A -> Prop}, inhabited {x : A | P x} ->
  exists x : A, P x.
Proof. intros A P [[x p]]. exists x. exact p. Qed.

(* Choosing, where each witness can be computed *)

Definition Choice : forall [S S' : Set] [R : S -> S' -> Prop], (forall x : S, {y : S' | R x y}) ->
  {f : S -> S' | forall z : S, R z (f z)}.
Proof.
  intros S S' R H. exists (fun z => proj1_sig (H z)). exact (fun z => proj2_sig (H z)).
Defined.
Definition Choice2 : forall [S S' : Set] [R' : S -> S' -> Set], (forall x : S, {y : S' & R' x y}) ->
  {f : S -> S' & forall z : S, R' z (f z)}.
Proof. intros S S' R' H. exists (fun z => projT1 (H z)). exact (fun z => projT2 (H z)). Defined.
Definition bool_choice : forall [S : Set] [R1 R2 : S -> Prop], (forall x : S, {R1 x} + {R2 x}) ->
  {f : S -> bool | forall x : S, f x = true /\ R1 x \/ f x = false /\ R2 x}.
Proof.
  intros S R1 R2 H. exists (fun z => if H z then true else false). intros x. destruct (H x); auto.
Defined.
Definition dependent_choice : forall [X : Set] [R : X -> X -> Prop],
  (forall x : X, {y : X | R x y}) -> forall x0 : X,
  {f : nat -> X | f 0 = x0 /\ (forall n : nat, R (f n) (f (S n)))}.
Proof.
  intros X R H x0. exists (nat_rect _ x0 (fun _ x => proj1_sig (H x))).
  split; [reflexivity | intros n; exact (proj2_sig (H _))].
Defined.

Definition Exc : Type -> Type := option.
Definition value : forall [A : Type], A -> option A := @Some.
Definition error : forall {A : Type}, option A := @None.
Definition except : forall [P : Set], False -> P := False_rec.
Definition absurd_set : forall [A : Prop] (C : Set),
  A -> ~ A -> C := fun A C a no => False_rec C (no a).

(* Equations between members of `sigT` *)

Definition sigT_eta : forall {A : Type} {P : A -> Type} (p : {a : A & P a}),
  p = existT (fun a : A => P a) (projT1 p) (projT2 p).
Proof. destruct p. reflexivity. Defined.
Definition projT1_eq : forall {A : Type} {P : A -> Type} {u v : {a : A & P a}},
  u = v -> projT1 u = projT1 v.
Proof. intros A P u v p. exact (f_equal (@projT1 _ _) p). Defined.
Definition projT2_eq : forall {A : Type} {P : A -> Type} {u v : {a : A & P a}} (p : u = v),
  rew [P] projT1_eq p in projT2 u = projT2 v.
Proof. destruct p. reflexivity. Defined.
Definition eq_existT_curried : forall {A : Type} {P : A -> Type} {u1 v1 : A} {u2 : P u1} {v2 : P v1}
  (p : u1 = v1), rew [P] p in u2 = v2 -> existT P u1 u2 = existT P v1 v2.
Proof. destruct p. destruct 1. reflexivity. Defined.
Definition eq_existT_uncurried : forall {A : Type} {P : A -> Type} {u1 v1 : A} {u2 : P u1}
  {v2 : P v1}, {p : u1 = v1 & rew [P] p in u2 = v2} -> existT P u1 u2 = existT P v1 v2.
Proof. destruct 1 as [p q]. exact (eq_existT_curried p q). Defined.
Definition eq_sigT : forall {A : Type} {P : A -> Type} (u v : {a : A & P a})
  (p : projT1 u = projT1 v), rew [P] p in projT2 u = projT2 v -> u = v.
Proof. intros A P [u1 u2] [v1 v2]. exact (@eq_existT_curried A P u1 v1 u2 v2). Defined.
Definition eq_sigT_uncurried : forall {A : Type} {P : A -> Type} (u v : {a : A & P a}),
  {p : projT1 u = projT1 v & rew [P] p in projT2 u = projT2 v} -> u = v.
Proof. destruct 1 as [p q]. exact (eq_sigT u v p q). Defined.
Definition eq_sigT_uncurried_iff : forall {A : Type} {P : A -> Type} (u v : {a : A & P a}),
  u = v <-> {p : projT1 u = projT1 v & rew [P] p in projT2 u = projT2 v}.
Proof. split; [intros <-; exists eq_refl; reflexivity | apply eq_sigT_uncurried]. Defined.
Definition eq_existT_l : forall {A : Type} {P : A -> Type} {u1 : A} {u2 : P u1} {v : {a : A & P a}}
  (p : u1 = projT1 v), rew [P] p in u2 = projT2 v -> existT (fun a : A => P a) u1 u2 = v.
Proof. intros A P u1 u2 v. exact (eq_sigT (existT _ u1 u2) v). Defined.
Definition eq_existT_r : forall {A : Type} {P : A -> Type} {u : {a : A & P a}} {v1 : A} {v2 : P v1}
  (p : projT1 u = v1), rew [P] p in projT2 u = v2 -> u = existT (fun a : A => P a) v1 v2.
Proof. intros A P u v1 v2. exact (eq_sigT u (existT _ v1 v2)). Defined.
Definition eq_sigT_rect : forall {A : Type} {P : A -> Type} {u v : {a : A & P a}}
  (Q : u = v -> Type),
  (forall (p : projT1 u = projT1 v) (q : rew [P] p in projT2 u = projT2 v), Q (eq_sigT u v p q)) ->
  forall p : u = v, Q p.
Proof. intros A P u v Q step p. destruct p, u. exact (step eq_refl eq_refl). Defined.
Definition eq_sigT_rec : forall {A : Type} {P : A -> Type} {u v : {a : A & P a}} (Q : u = v -> Set),
  (forall (p : projT1 u = projT1 v) (q : rew [P] p in projT2 u = projT2 v), Q (eq_sigT u v p q)) ->
  forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_sigT_rect Q). Defined.
Definition eq_sigT_ind : forall {A : Type} {P : A -> Type} {u v : {a : A & P a}}
  (Q : u = v -> Prop),
  (forall (p : projT1 u = projT1 v) (q : rew [P] p in projT2 u = projT2 v), Q (eq_sigT u v p q)) ->
  forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_sigT_rect Q). Defined.
Definition eq_sigT_rect_existT : forall {A : Type} {P : A -> Type} {u1 : A} {u2 : P u1} {v1 : A}
  {v2 : P v1} (Q : existT P u1 u2 = existT P v1 v2 -> Type),
  (forall (p : u1 = v1) (q : rew [P] p in u2 = v2), Q (eq_existT_curried p q)) ->
  forall p : existT P u1 u2 = existT P v1 v2, Q p.
Proof. intros A P u1 u2 v1 v2 Q. exact (eq_sigT_rect Q). Defined.
Definition eq_sigT_rect_existT_l : forall {A : Type} {P : A -> Type} {u1 : A} {u2 : P u1}
  {v : {a : A & P a}} (Q : existT (fun a : A => P a) u1 u2 = v -> Type),
  (forall (p : u1 = projT1 v) (q : rew [P] p in u2 = projT2 v), Q (eq_existT_l p q)) ->
  forall p : existT (fun a : A => P a) u1 u2 = v, Q p.
Proof. intros A P u1 u2 v Q. exact (eq_sigT_rect Q). Defined.
Definition eq_sigT_rect_existT_r : forall {A : Type} {P : A -> Type} {u : {a : A & P a}} {v1 : A}
  {v2 : P v1} (Q : u = existT (fun a : A => P a) v1 v2 -> Type),
  (forall (p : projT1 u = v1) (q : rew [P] p in projT2 u = v2), Q (eq_existT_r p q)) ->
  forall p : u = existT (fun a : A => P a) v1 v2, Q p.
Proof. intros A P u v1 v2 Q. exact (eq_sigT_rect Q). Defined.
Definition eq_sigT_rect_uncurried : forall {A : Type} {P : A -> Type} {u v : {a : A & P a}}
  (Q : u = v -> Type),
  (forall pq : exists p : projT1 u = projT1 v, rew [P] p in projT2 u = projT2 v,
  Q (eq_sigT u v (ex_proj1 pq) (ex_proj2 pq))) -> forall p : u = v, Q p.
Proof. intros A P u v Q step. exact (eq_sigT_rect Q (fun p q => step (ex_intro _ p q))). Defined.
Definition eq_sigT_rec_uncurried : forall {A : Type} {P : A -> Type} {u v : {a : A & P a}}
  (Q : u = v -> Set),
  (forall pq : exists p : projT1 u = projT1 v, rew [P] p in projT2 u = projT2 v,
  Q (eq_sigT u v (ex_proj1 pq) (ex_proj2 pq))) -> forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_sigT_rect_uncurried Q). Defined.
Definition eq_sigT_ind_uncurried : forall {A : Type} {P : A -> Type} {u v : {a : A & P a}}
  (Q : u = v -> Prop),
  (forall pq : exists p : projT1 u = projT1 v, rew [P] p in projT2 u = projT2 v,
  Q (eq_sigT u v (ex_proj1 pq) (ex_proj2 pq))) -> forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_sigT_rect_uncurried Q). Defined.
Definition eq_sigT_hprop : forall {A : Type} {P : A -> Type}, (forall (x : A) (p q : P x), p = q) ->
  forall u v : {a : A & P a}, projT1 u = projT1 v -> u = v.
Proof. intros A P single u v p. exact (eq_sigT u v p (single _ _ _)). Defined.
Definition eq_sigT_hprop_iff : forall {A : Type} {P : A -> Type},
  (forall (x : A) (p q : P x), p = q) -> forall u v : {a : A & P a}, u = v <-> projT1 u = projT1 v.
Proof. intros A P single u v. split; [apply projT1_eq | apply (eq_sigT_hprop single)]. Defined.
Definition eq_sigT_nondep : forall {A B : Type} (u v : {_ : A & B}), projT1 u = projT1 v ->
  projT2 u = projT2 v -> u = v.
Proof. intros A B [u1 u2] [v1 v2]. simpl. destruct 1. destruct 1. reflexivity. Defined.
Lemma eq_existT_curried_congr : forall {A : Type} {P : A -> Type} {u1 v1 : A} {u2 : P u1}
  {v2 : P v1} {p p' : u1 = v1} {q : rew [P] p in u2 = v2} {q' : rew [P] p' in u2 = v2} (r : p = p'),
  rew [fun H : u1 = v1 => rew [P] H in u2 = v2] r in q = q' -> eq_existT_curried p q =
  eq_existT_curried p' q'.
Proof. destruct r. destruct 1. reflexivity. Qed.
Definition eq_existT_curried_map : forall {A A' : Type} {P : A -> Type} {P' : A' -> Type}
  (f : A -> A') (g : forall u : A, P u -> P' (f u)) {u1 v1 : A} {u2 : P u1} {v2 : P v1}
  (p : u1 = v1) (q : rew [P] p in u2 = v2),
  f_equal (fun x : sigT P => existT P' (f (projT1 x)) (g (projT1 x) (projT2 x)))
  (eq_existT_curried p q) =
  @eq_existT_curried A' P' (f u1) (f v1) (g u1 u2) (g v1 v2) (f_equal f p) (f_equal_dep2 f g p q).
Proof. destruct p. destruct q. reflexivity. Defined.
Definition eq_existT_curried_trans : forall {A : Type} {P : A -> Type} {u1 v1 w1 : A} {u2 : P u1}
  {v2 : P v1} {w2 : P w1} (p : u1 = v1) (q : rew [P] p in u2 = v2) (p' : v1 = w1)
  (q' : rew [P] p' in v2 = w2), eq_trans (eq_existT_curried p q) (eq_existT_curried p' q') =
  eq_existT_curried (eq_trans p p') (eq_trans_map p p' q q').
Proof. destruct p, q, p', q'. reflexivity. Defined.
Definition rew_sigT : forall {A : Type} {x : A} {P : A -> Type} (Q : forall a : A, P a -> Prop)
  (u : {p : P x & Q x p}) {y : A} (H : x = y), rew [fun a : A => {p : P a & Q a p}] H in u =
  existT (Q y) (rew [P] H in projT1 u)
  (match H as x0 in _ = a return Q a (rew [P] x0 in projT1 u) with eq_refl => projT2 u end).
Proof. destruct H, u. reflexivity. Defined.

(* Equations between members of `sigT2` *)

Definition sigT2_eta : forall {A : Type} {P Q : A -> Type} (p : {a : A & P a & Q a}),
  p = existT2 (fun a : A => P a) (fun a : A => Q a) (projT1 (sigT_of_sigT2 p))
  (projT2 (sigT_of_sigT2 p)) (projT3 p).
Proof. destruct p. reflexivity. Defined.
Definition sigT_of_sigT2_eq : forall {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}},
  u = v -> sigT_of_sigT2 u = sigT_of_sigT2 v.
Proof. intros A P Q u v p. exact (f_equal (@sigT_of_sigT2 _ _ _) p). Defined.
Definition projT1_of_sigT2_eq : forall {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}},
  u = v -> projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v).
Proof. intros A P Q u v p. exact (projT1_eq (sigT_of_sigT2_eq p)). Defined.
Definition projT2_of_sigT2_eq : forall {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}}
  (p : u = v), rew [P] projT1_of_sigT2_eq p in projT2 (sigT_of_sigT2 u) = projT2 (sigT_of_sigT2 v).
Proof. destruct p. reflexivity. Defined.
Definition projT3_eq : forall {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}} (p : u = v),
  rew [Q] projT1_of_sigT2_eq p in projT3 u = projT3 v.
Proof. destruct p. reflexivity. Defined.
Definition eq_existT2_curried : forall {A : Type} {P Q : A -> Type} {u1 v1 : A} {u2 : P u1}
  {v2 : P v1} {u3 : Q u1} {v3 : Q v1} (p : u1 = v1), rew [P] p in u2 = v2 -> rew [Q] p in u3 = v3 ->
  existT2 P Q u1 u2 u3 = existT2 P Q v1 v2 v3.
Proof. destruct p. destruct 1. destruct 1. reflexivity. Defined.
Definition eq_existT2_uncurried : forall {A : Type} {P Q : A -> Type} {u1 v1 : A} {u2 : P u1}
  {v2 : P v1} {u3 : Q u1} {v3 : Q v1},
  {p : u1 = v1 & rew [P] p in u2 = v2 & rew [Q] p in u3 = v3} -> existT2 P Q u1 u2 u3 =
  existT2 P Q v1 v2 v3.
Proof. destruct 1 as [p q r]. exact (eq_existT2_curried p q r). Defined.
Definition eq_sigT2 : forall {A : Type} {P Q : A -> Type} (u v : {a : A & P a & Q a})
  (p : projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v)), rew [P] p in projT2 (sigT_of_sigT2 u) =
  projT2 (sigT_of_sigT2 v) -> rew [Q] p in projT3 u = projT3 v -> u = v.
Proof.
  intros A P Q [u1 u2 u3] [v1 v2 v3]. exact (@eq_existT2_curried A P Q u1 v1 u2 v2 u3 v3).
Defined.
Definition eq_sigT2_uncurried : forall {A : Type} {P Q : A -> Type} (u v : {a : A & P a & Q a}),
  {p : projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v) & rew [P] p in projT2 (sigT_of_sigT2 u) =
  projT2 (sigT_of_sigT2 v) & rew [Q] p in projT3 u = projT3 v} -> u = v.
Proof. destruct 1 as [p q r]. exact (eq_sigT2 u v p q r). Defined.
Definition eq_sigT2_uncurried_iff : forall {A : Type} {P Q : A -> Type} (u v : {a : A & P a & Q a}),
  u = v <->
  {p : projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v) & rew [P] p in projT2 (sigT_of_sigT2 u) =
  projT2 (sigT_of_sigT2 v) & rew [Q] p in projT3 u = projT3 v}.
Proof. split; [intros <-; exists eq_refl; reflexivity | apply eq_sigT2_uncurried]. Defined.
Definition eq_existT2_l : forall {A : Type} {P Q : A -> Type} {u1 : A} {u2 : P u1} {u3 : Q u1}
  {v : {a : A & P a & Q a}} (p : u1 = projT1 (sigT_of_sigT2 v)),
  rew [P] p in u2 = projT2 (sigT_of_sigT2 v) -> rew [Q] p in u3 = projT3 v -> existT2 P Q u1 u2 u3 =
  v.
Proof. intros A P Q u1 u2 u3 v. exact (eq_sigT2 (existT2 _ _ u1 u2 u3) v). Defined.
Definition eq_existT2_r : forall {A : Type} {P Q : A -> Type} {u : {a : A & P a & Q a}} {v1 : A}
  {v2 : P v1} {v3 : Q v1} (p : projT1 (sigT_of_sigT2 u) = v1),
  rew [P] p in projT2 (sigT_of_sigT2 u) = v2 -> rew [Q] p in projT3 u = v3 ->
  u = existT2 P Q v1 v2 v3.
Proof. intros A P Q u v1 v2 v3. exact (eq_sigT2 u (existT2 _ _ v1 v2 v3)). Defined.
Definition eq_sigT2_rect : forall {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}}
  (R : u = v -> Type),
  (forall (p : projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v))
  (q : rew [P] p in projT2 (sigT_of_sigT2 u) = projT2 (sigT_of_sigT2 v))
  (r : rew [Q] p in projT3 u = projT3 v), R (eq_sigT2 u v p q r)) -> forall p : u = v, R p.
Proof. intros A P Q u v R step p. destruct p, u. exact (step eq_refl eq_refl eq_refl). Defined.
Definition eq_sigT2_rec : forall {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}}
  (R : u = v -> Set),
  (forall (p : projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v))
  (q : rew [P] p in projT2 (sigT_of_sigT2 u) = projT2 (sigT_of_sigT2 v))
  (r : rew [Q] p in projT3 u = projT3 v), R (eq_sigT2 u v p q r)) -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_sigT2_rect R). Defined.
Definition eq_sigT2_ind : forall {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}}
  (R : u = v -> Prop),
  (forall (p : projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v))
  (q : rew [P] p in projT2 (sigT_of_sigT2 u) = projT2 (sigT_of_sigT2 v))
  (r : rew [Q] p in projT3 u = projT3 v), R (eq_sigT2 u v p q r)) -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_sigT2_rect R). Defined.
Definition eq_sigT2_rect_existT2 : forall {A : Type} {P Q : A -> Type} {u1 : A} {u2 : P u1}
  {u3 : Q u1} {v1 : A} {v2 : P v1} {v3 : Q v1}
  (R : existT2 P Q u1 u2 u3 = existT2 P Q v1 v2 v3 -> Type),
  (forall (p : u1 = v1) (q : rew [P] p in u2 = v2) (r : rew [Q] p in u3 = v3),
  R (eq_existT2_curried p q r)) -> forall p : existT2 P Q u1 u2 u3 = existT2 P Q v1 v2 v3, R p.
Proof. intros A P Q u1 u2 u3 v1 v2 v3 R. exact (eq_sigT2_rect R). Defined.
Definition eq_sigT2_rect_existT2_l : forall {A : Type} {P Q : A -> Type} {u1 : A} {u2 : P u1}
  {u3 : Q u1} {v : {a : A & P a & Q a}} (R : existT2 P Q u1 u2 u3 = v -> Type),
  (forall (p : u1 = projT1 (sigT_of_sigT2 v)) (q : rew [P] p in u2 = projT2 (sigT_of_sigT2 v))
  (r : rew [Q] p in u3 = projT3 v), R (eq_existT2_l p q r)) -> forall p : existT2 P Q u1 u2 u3 = v,
  R p.
Proof. intros A P Q u1 u2 u3 v R. exact (eq_sigT2_rect R). Defined.
Definition eq_sigT2_rect_existT2_r : forall {A : Type} {P Q : A -> Type} {u : {a : A & P a & Q a}}
  {v1 : A} {v2 : P v1} {v3 : Q v1} (R : u = existT2 P Q v1 v2 v3 -> Type),
  (forall (p : projT1 (sigT_of_sigT2 u) = v1) (q : rew [P] p in projT2 (sigT_of_sigT2 u) = v2)
  (r : rew [Q] p in projT3 u = v3), R (eq_existT2_r p q r)) -> forall p : u = existT2 P Q v1 v2 v3,
  R p.
Proof. intros A P Q u v1 v2 v3 R. exact (eq_sigT2_rect R). Defined.
Definition eq_sigT2_rect_uncurried : forall {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}}
  (R : u = v -> Type),
  (forall pqr : exists2 p : projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v),
  rew [P] p in projT2 (sigT_of_sigT2 u) = projT2 (sigT_of_sigT2 v) & rew [Q] p in projT3 u =
  projT3 v, R (eq_sigT2 u v (ex_proj1 (ex_of_ex2 pqr)) (ex_proj2 (ex_of_ex2 pqr)) (ex_proj3 pqr)))
  -> forall p : u = v, R p.
Proof.
  intros A P Q u v R step. exact (eq_sigT2_rect R (fun p q r => step (ex_intro2 _ _ p q r))).
Defined.
Definition eq_sigT2_rec_uncurried : forall {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}}
  (R : u = v -> Set),
  (forall pqr : exists2 p : projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v),
  rew [P] p in projT2 (sigT_of_sigT2 u) = projT2 (sigT_of_sigT2 v) & rew [Q] p in projT3 u =
  projT3 v, R (eq_sigT2 u v (ex_proj1 (ex_of_ex2 pqr)) (ex_proj2 (ex_of_ex2 pqr)) (ex_proj3 pqr)))
  -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_sigT2_rect_uncurried R). Defined.
Definition eq_sigT2_ind_uncurried : forall {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}}
  (R : u = v -> Prop),
  (forall pqr : exists2 p : projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v),
  rew [P] p in projT2 (sigT_of_sigT2 u) = projT2 (sigT_of_sigT2 v) & rew [Q] p in projT3 u =
  projT3 v, R (eq_sigT2 u v (ex_proj1 (ex_of_ex2 pqr)) (ex_proj2 (ex_of_ex2 pqr)) (ex_proj3 pqr)))
  -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_sigT2_rect_uncurried R). Defined.
Definition eq_sigT2_hprop : forall {A : Type} {P Q : A -> Type},
  (forall (x : A) (p q : Q x), p = q) -> forall u v : {a : A & P a & Q a},
  sigT_of_sigT2 u = sigT_of_sigT2 v -> u = v.
Proof.
  intros A P Q single u v p. exact (eq_sigT2 u v (projT1_eq p) (projT2_eq p) (single _ _ _)).
Defined.
Definition eq_sigT2_hprop_iff : forall {A : Type} {P Q : A -> Type},
  (forall (x : A) (p q : Q x), p = q) -> forall u v : {a : A & P a & Q a},
  u = v <-> sigT_of_sigT2 u = sigT_of_sigT2 v.
Proof.
  intros A P Q single u v. split; [apply sigT_of_sigT2_eq | apply (eq_sigT2_hprop single)].
Defined.
Definition eq_sigT2_nondep : forall {A B C : Type} (u v : {_ : A & B & C}),
  projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v) -> projT2 (sigT_of_sigT2 u) =
  projT2 (sigT_of_sigT2 v) -> projT3 u = projT3 v -> u = v.
Proof. intros A B C [u1 u2 u3] [v1 v2 v3]. simpl. do 3 destruct 1. reflexivity. Defined.
Definition rew_sigT2 : forall {A : Type} {x : A} {P : A -> Type} (Q R : forall a : A, P a -> Prop)
  (u : {p : P x & Q x p & R x p}) {y : A} (H : x = y),
  rew [fun a : A => {p : P a & Q a p & R a p}] H in u = existT2 (Q y) (R y)
  (rew [P] H in projT1 (sigT_of_sigT2 u))
  (match H as x0 in _ = a return Q a (rew [P] x0 in projT1 (sigT_of_sigT2 u)) with eq_refl =>
  projT2 (sigT_of_sigT2 u) end)
  (match H as x0 in _ = a return R a (rew [P] x0 in projT1 (sigT_of_sigT2 u)) with eq_refl =>
  projT3 u end).
Proof. destruct H, u. reflexivity. Defined.

(* Equations between members of `sig` *)

Definition sig_eta : forall {A : Type} {P : A -> Prop} (p : {a : A | P a}),
  p = exist (fun a : A => P a) (proj1_sig p) (proj2_sig p).
Proof. destruct p. reflexivity. Defined.
Definition proj1_sig_eq : forall {A : Type} {P : A -> Prop} {u v : {a : A | P a}},
  u = v -> proj1_sig u = proj1_sig v.
Proof. intros A P u v p. exact (f_equal (@proj1_sig _ _) p). Defined.
Definition proj2_sig_eq : forall {A : Type} {P : A -> Prop} {u v : {a : A | P a}} (p : u = v),
  rew [P] proj1_sig_eq p in proj2_sig u = proj2_sig v.
Proof. destruct p. reflexivity. Defined.
Definition eq_exist_curried : forall {A : Type} {P : A -> Prop} {u1 v1 : A} {u2 : P u1} {v2 : P v1}
  (p : u1 = v1), rew [P] p in u2 = v2 -> exist P u1 u2 = exist P v1 v2.
Proof. destruct p. destruct 1. reflexivity. Defined.
Definition eq_exist_uncurried : forall {A : Type} {P : A -> Prop} {u1 v1 : A} {u2 : P u1}
  {v2 : P v1}, {p : u1 = v1 | rew [P] p in u2 = v2} -> exist P u1 u2 = exist P v1 v2.
Proof. destruct 1 as [p q]. exact (eq_exist_curried p q). Defined.
Definition eq_sig : forall {A : Type} {P : A -> Prop} (u v : {a : A | P a})
  (p : proj1_sig u = proj1_sig v), rew [P] p in proj2_sig u = proj2_sig v -> u = v.
Proof. intros A P [u1 u2] [v1 v2]. exact (@eq_exist_curried A P u1 v1 u2 v2). Defined.
Definition eq_sig_uncurried : forall {A : Type} {P : A -> Prop} (u v : {a : A | P a}),
  {p : proj1_sig u = proj1_sig v | rew [P] p in proj2_sig u = proj2_sig v} -> u = v.
Proof. destruct 1 as [p q]. exact (eq_sig u v p q). Defined.
Definition eq_sig_uncurried_iff : forall {A : Type} {P : A -> Prop} (u v : {a : A | P a}),
  u = v <-> {p : proj1_sig u = proj1_sig v | rew [P] p in proj2_sig u = proj2_sig v}.
Proof. split; [intros <-; exists eq_refl; reflexivity | apply eq_sig_uncurried]. Defined.
Definition eq_exist_l : forall {A : Type} {P : A -> Prop} {u1 : A} {u2 : P u1} {v : {a : A | P a}}
  (p : u1 = proj1_sig v), rew [P] p in u2 = proj2_sig v -> exist (fun a : A => P a) u1 u2 = v.
Proof. intros A P u1 u2 v. exact (eq_sig (exist _ u1 u2) v). Defined.
Definition eq_exist_r : forall {A : Type} {P : A -> Prop} {u : {a : A | P a}} {v1 : A} {v2 : P v1}
  (p : proj1_sig u = v1), rew [P] p in proj2_sig u = v2 -> u = exist (fun a : A => P a) v1 v2.
Proof. intros A P u v1 v2. exact (eq_sig u (exist _ v1 v2)). Defined.
Definition eq_sig_rect : forall {A : Type} {P : A -> Prop} {u v : {a : A | P a}}
  (Q : u = v -> Type),
  (forall (p : proj1_sig u = proj1_sig v) (q : rew [P] p in proj2_sig u = proj2_sig v),
  Q (eq_sig u v p q)) -> forall p : u = v, Q p.
Proof. intros A P u v Q step p. destruct p, u. exact (step eq_refl eq_refl). Defined.
Definition eq_sig_rec : forall {A : Type} {P : A -> Prop} {u v : {a : A | P a}} (Q : u = v -> Set),
  (forall (p : proj1_sig u = proj1_sig v) (q : rew [P] p in proj2_sig u = proj2_sig v),
  Q (eq_sig u v p q)) -> forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_sig_rect Q). Defined.
Definition eq_sig_ind : forall {A : Type} {P : A -> Prop} {u v : {a : A | P a}} (Q : u = v -> Prop),
  (forall (p : proj1_sig u = proj1_sig v) (q : rew [P] p in proj2_sig u = proj2_sig v),
  Q (eq_sig u v p q)) -> forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_sig_rect Q). Defined.
Definition eq_sig_rect_exist : forall {A : Type} {P : A -> Prop} {u1 : A} {u2 : P u1} {v1 : A}
  {v2 : P v1} (Q : exist P u1 u2 = exist P v1 v2 -> Type),
  (forall (p : u1 = v1) (q : rew [P] p in u2 = v2), Q (eq_exist_curried p q)) ->
  forall p : exist P u1 u2 = exist P v1 v2, Q p.
Proof. intros A P u1 u2 v1 v2 Q. exact (eq_sig_rect Q). Defined.
Definition eq_sig_rect_exist_l : forall {A : Type} {P : A -> Prop} {u1 : A} {u2 : P u1}
  {v : {a : A | P a}} (Q : exist (fun a : A => P a) u1 u2 = v -> Type),
  (forall (p : u1 = proj1_sig v) (q : rew [P] p in u2 = proj2_sig v), Q (eq_exist_l p q)) ->
  forall p : exist (fun a : A => P a) u1 u2 = v, Q p.
Proof. intros A P u1 u2 v Q. exact (eq_sig_rect Q). Defined.
Definition eq_sig_rect_exist_r : forall {A : Type} {P : A -> Prop} {u : {a : A | P a}} {v1 : A}
  {v2 : P v1} (Q : u = exist (fun a : A => P a) v1 v2 -> Type),
  (forall (p : proj1_sig u = v1) (q : rew [P] p in proj2_sig u = v2), Q (eq_exist_r p q)) ->
  forall p : u = exist (fun a : A => P a) v1 v2, Q p.
Proof. intros A P u v1 v2 Q. exact (eq_sig_rect Q). Defined.
Definition eq_sig_rect_uncurried : forall {A : Type} {P : A -> Prop} {u v : {a : A | P a}}
  (Q : u = v -> Type),
  (forall pq : exists p : proj1_sig u = proj1_sig v, rew [P] p in proj2_sig u = proj2_sig v,
  Q (eq_sig u v (ex_proj1 pq) (ex_proj2 pq))) -> forall p : u = v, Q p.
Proof. intros A P u v Q step. exact (eq_sig_rect Q (fun p q => step (ex_intro _ p q))). Defined.
Definition eq_sig_rec_uncurried : forall {A : Type} {P : A -> Prop} {u v : {a : A | P a}}
  (Q : u = v -> Set),
  (forall pq : exists p : proj1_sig u = proj1_sig v, rew [P] p in proj2_sig u = proj2_sig v,
  Q (eq_sig u v (ex_proj1 pq) (ex_proj2 pq))) -> forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_sig_rect_uncurried Q). Defined.
Definition eq_sig_ind_uncurried : forall {A : Type} {P : A -> Prop} {u v : {a : A | P a}}
  (Q : u = v -> Prop),
  (forall pq : exists p : proj1_sig u = proj1_sig v, rew [P] p in proj2_sig u = proj2_sig v,
  Q (eq_sig u v (ex_proj1 pq) (ex_proj2 pq))) -> forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_sig_rect_uncurried Q). Defined.
Definition eq_sig_hprop : forall {A : Type} {P : A -> Prop}, (forall (x : A) (p q : P x), p = q) ->
  forall u v : {a : A | P a}, proj1_sig u = proj1_sig v -> u = v.
Proof. intros A P single u v p. exact (eq_sig u v p (single _ _ _)). Defined.
Definition eq_sig_hprop_iff : forall {A : Type} {P : A -> Prop},
  (forall (x : A) (p q : P x), p = q) -> forall u v : {a : A | P a},
  u = v <-> proj1_sig u = proj1_sig v.
Proof. intros A P single u v. split; [apply proj1_sig_eq | apply (eq_sig_hprop single)]. Defined.
Definition rew_sig : forall {A : Type} {x : A} {P : A -> Type} (Q : forall a : A, P a -> Prop)
  (u : {p : P x | Q x p}) {y : A} (H : x = y), rew [fun a : A => {p : P a | Q a p}] H in u =
  exist (Q y) (rew [P] H in proj1_sig u)
  (match H as x0 in _ = a return Q a (rew [P] x0 in proj1_sig u) with eq_refl => proj2_sig u end).
Proof. destruct H, u. reflexivity. Defined.

(* Equations between members of `sig2` *)

Definition sig2_eta : forall {A : Type} {P Q : A -> Prop} (p : {a : A | P a & Q a}),
  p = exist2 (fun a : A => P a) (fun a : A => Q a) (proj1_sig (sig_of_sig2 p))
  (proj2_sig (sig_of_sig2 p)) (proj3_sig p).
Proof. destruct p. reflexivity. Defined.
Definition sig_of_sig2_eq : forall {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}},
  u = v -> sig_of_sig2 u = sig_of_sig2 v.
Proof. intros A P Q u v p. exact (f_equal (@sig_of_sig2 _ _ _) p). Defined.
Definition proj1_sig_of_sig2_eq : forall {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}},
  u = v -> proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v).
Proof. intros A P Q u v p. exact (proj1_sig_eq (sig_of_sig2_eq p)). Defined.
Definition proj2_sig_of_sig2_eq : forall {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}}
  (p : u = v), rew [P] proj1_sig_of_sig2_eq p in proj2_sig (sig_of_sig2 u) =
  proj2_sig (sig_of_sig2 v).
Proof. destruct p. reflexivity. Defined.
Definition proj3_sig_eq : forall {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}}
  (p : u = v), rew [Q] proj1_sig_of_sig2_eq p in proj3_sig u = proj3_sig v.
Proof. destruct p. reflexivity. Defined.
Definition eq_exist2_curried : forall {A : Type} {P Q : A -> Prop} {u1 v1 : A} {u2 : P u1}
  {v2 : P v1} {u3 : Q u1} {v3 : Q v1} (p : u1 = v1), rew [P] p in u2 = v2 -> rew [Q] p in u3 = v3 ->
  exist2 P Q u1 u2 u3 = exist2 P Q v1 v2 v3.
Proof. destruct p. destruct 1. destruct 1. reflexivity. Defined.
Definition eq_exist2_uncurried : forall {A : Type} {P Q : A -> Prop} {u1 v1 : A} {u2 : P u1}
  {v2 : P v1} {u3 : Q u1} {v3 : Q v1},
  {p : u1 = v1 | rew [P] p in u2 = v2 & rew [Q] p in u3 = v3} -> exist2 P Q u1 u2 u3 =
  exist2 P Q v1 v2 v3.
Proof. destruct 1 as [p q r]. exact (eq_exist2_curried p q r). Defined.
Definition eq_sig2 : forall {A : Type} {P Q : A -> Prop} (u v : {a : A | P a & Q a})
  (p : proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v)),
  rew [P] p in proj2_sig (sig_of_sig2 u) = proj2_sig (sig_of_sig2 v) -> rew [Q] p in proj3_sig u =
  proj3_sig v -> u = v.
Proof.
  intros A P Q [u1 u2 u3] [v1 v2 v3]. exact (@eq_exist2_curried A P Q u1 v1 u2 v2 u3 v3).
Defined.
Definition eq_sig2_uncurried : forall {A : Type} {P Q : A -> Prop} (u v : {a : A | P a & Q a}),
  {p : proj1_sig (sig_of_sig2 u) =
  proj1_sig (sig_of_sig2 v) | rew [P] p in proj2_sig (sig_of_sig2 u) =
  proj2_sig (sig_of_sig2 v) & rew [Q] p in proj3_sig u = proj3_sig v} -> u = v.
Proof. destruct 1 as [p q r]. exact (eq_sig2 u v p q r). Defined.
Definition eq_sig2_uncurried_iff : forall {A : Type} {P Q : A -> Prop} (u v : {a : A | P a & Q a}),
  u = v <->
  {p : proj1_sig (sig_of_sig2 u) =
  proj1_sig (sig_of_sig2 v) | rew [P] p in proj2_sig (sig_of_sig2 u) =
  proj2_sig (sig_of_sig2 v) & rew [Q] p in proj3_sig u = proj3_sig v}.
Proof. split; [intros <-; exists eq_refl; reflexivity | apply eq_sig2_uncurried]. Defined.
Definition eq_exist2_l : forall {A : Type} {P Q : A -> Prop} {u1 : A} {u2 : P u1} {u3 : Q u1}
  {v : {a : A | P a & Q a}} (p : u1 = proj1_sig (sig_of_sig2 v)),
  rew [P] p in u2 = proj2_sig (sig_of_sig2 v) -> rew [Q] p in u3 = proj3_sig v ->
  exist2 P Q u1 u2 u3 = v.
Proof. intros A P Q u1 u2 u3 v. exact (eq_sig2 (exist2 _ _ u1 u2 u3) v). Defined.
Definition eq_exist2_r : forall {A : Type} {P Q : A -> Prop} {u : {a : A | P a & Q a}} {v1 : A}
  {v2 : P v1} {v3 : Q v1} (p : proj1_sig (sig_of_sig2 u) = v1),
  rew [P] p in proj2_sig (sig_of_sig2 u) = v2 -> rew [Q] p in proj3_sig u = v3 ->
  u = exist2 P Q v1 v2 v3.
Proof. intros A P Q u v1 v2 v3. exact (eq_sig2 u (exist2 _ _ v1 v2 v3)). Defined.
Definition eq_sig2_rect : forall {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}}
  (R : u = v -> Type),
  (forall (p : proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v))
  (q : rew [P] p in proj2_sig (sig_of_sig2 u) = proj2_sig (sig_of_sig2 v))
  (r : rew [Q] p in proj3_sig u = proj3_sig v), R (eq_sig2 u v p q r)) -> forall p : u = v, R p.
Proof. intros A P Q u v R step p. destruct p, u. exact (step eq_refl eq_refl eq_refl). Defined.
Definition eq_sig2_rec : forall {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}}
  (R : u = v -> Set),
  (forall (p : proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v))
  (q : rew [P] p in proj2_sig (sig_of_sig2 u) = proj2_sig (sig_of_sig2 v))
  (r : rew [Q] p in proj3_sig u = proj3_sig v), R (eq_sig2 u v p q r)) -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_sig2_rect R). Defined.
Definition eq_sig2_ind : forall {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}}
  (R : u = v -> Prop),
  (forall (p : proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v))
  (q : rew [P] p in proj2_sig (sig_of_sig2 u) = proj2_sig (sig_of_sig2 v))
  (r : rew [Q] p in proj3_sig u = proj3_sig v), R (eq_sig2 u v p q r)) -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_sig2_rect R). Defined.
Definition eq_sig2_rect_exist2 : forall {A : Type} {P Q : A -> Prop} {u1 : A} {u2 : P u1}
  {u3 : Q u1} {v1 : A} {v2 : P v1} {v3 : Q v1}
  (R : exist2 P Q u1 u2 u3 = exist2 P Q v1 v2 v3 -> Type),
  (forall (p : u1 = v1) (q : rew [P] p in u2 = v2) (r : rew [Q] p in u3 = v3),
  R (eq_exist2_curried p q r)) -> forall p : exist2 P Q u1 u2 u3 = exist2 P Q v1 v2 v3, R p.
Proof. intros A P Q u1 u2 u3 v1 v2 v3 R. exact (eq_sig2_rect R). Defined.
Definition eq_sig2_rect_exist2_l : forall {A : Type} {P Q : A -> Prop} {u1 : A} {u2 : P u1}
  {u3 : Q u1} {v : {a : A | P a & Q a}} (R : exist2 P Q u1 u2 u3 = v -> Type),
  (forall (p : u1 = proj1_sig (sig_of_sig2 v)) (q : rew [P] p in u2 = proj2_sig (sig_of_sig2 v))
  (r : rew [Q] p in u3 = proj3_sig v), R (eq_exist2_l p q r)) -> forall p : exist2 P Q u1 u2 u3 = v,
  R p.
Proof. intros A P Q u1 u2 u3 v R. exact (eq_sig2_rect R). Defined.
Definition eq_sig2_rect_exist2_r : forall {A : Type} {P Q : A -> Prop} {u : {a : A | P a & Q a}}
  {v1 : A} {v2 : P v1} {v3 : Q v1} (R : u = exist2 P Q v1 v2 v3 -> Type),
  (forall (p : proj1_sig (sig_of_sig2 u) = v1) (q : rew [P] p in proj2_sig (sig_of_sig2 u) = v2)
  (r : rew [Q] p in proj3_sig u = v3), R (eq_exist2_r p q r)) -> forall p : u = exist2 P Q v1 v2 v3,
  R p.
Proof. intros A P Q u v1 v2 v3 R. exact (eq_sig2_rect R). Defined.
Definition eq_sig2_rect_uncurried : forall {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}}
  (R : u = v -> Type),
  (forall pqr : exists2 p : proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v),
  rew [P] p in proj2_sig (sig_of_sig2 u) = proj2_sig (sig_of_sig2 v) & rew [Q] p in proj3_sig u =
  proj3_sig v, R (eq_sig2 u v (ex_proj1 (ex_of_ex2 pqr)) (ex_proj2 (ex_of_ex2 pqr)) (ex_proj3 pqr)))
  -> forall p : u = v, R p.
Proof.
  intros A P Q u v R step. exact (eq_sig2_rect R (fun p q r => step (ex_intro2 _ _ p q r))).
Defined.
Definition eq_sig2_rec_uncurried : forall {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}}
  (R : u = v -> Set),
  (forall pqr : exists2 p : proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v),
  rew [P] p in proj2_sig (sig_of_sig2 u) = proj2_sig (sig_of_sig2 v) & rew [Q] p in proj3_sig u =
  proj3_sig v, R (eq_sig2 u v (ex_proj1 (ex_of_ex2 pqr)) (ex_proj2 (ex_of_ex2 pqr)) (ex_proj3 pqr)))
  -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_sig2_rect_uncurried R). Defined.
Definition eq_sig2_ind_uncurried : forall {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}}
  (R : u = v -> Prop),
  (forall pqr : exists2 p : proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v),
  rew [P] p in proj2_sig (sig_of_sig2 u) = proj2_sig (sig_of_sig2 v) & rew [Q] p in proj3_sig u =
  proj3_sig v, R (eq_sig2 u v (ex_proj1 (ex_of_ex2 pqr)) (ex_proj2 (ex_of_ex2 pqr)) (ex_proj3 pqr)))
  -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_sig2_rect_uncurried R). Defined.
Definition eq_sig2_hprop : forall {A : Type} {P Q : A -> Prop},
  (forall (x : A) (p q : Q x), p = q) -> forall u v : {a : A | P a & Q a},
  sig_of_sig2 u = sig_of_sig2 v -> u = v.
Proof.
  intros A P Q single u v p. exact (eq_sig2 u v (proj1_sig_eq p) (proj2_sig_eq p) (single _ _ _)).
Defined.
Definition eq_sig2_hprop_iff : forall {A : Type} {P Q : A -> Prop},
  (forall (x : A) (p q : Q x), p = q) -> forall u v : {a : A | P a & Q a},
  u = v <-> sig_of_sig2 u = sig_of_sig2 v.
Proof.
  intros A P Q single u v. split; [apply sig_of_sig2_eq | apply (eq_sig2_hprop single)].
Defined.
Definition eq_sig2_nondep : forall {A : Type} {B C : Prop} (u v : {_ : A | B & C}),
  proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v) -> proj2_sig (sig_of_sig2 u) =
  proj2_sig (sig_of_sig2 v) -> proj3_sig u = proj3_sig v -> u = v.
Proof. intros A B C [u1 u2 u3] [v1 v2 v3]. simpl. do 3 destruct 1. reflexivity. Defined.
Definition rew_sig2 : forall {A : Type} {x : A} {P : A -> Type} (Q R : forall a : A, P a -> Prop)
  (u : {p : P x | Q x p & R x p}) {y : A} (H : x = y),
  rew [fun a : A => {p : P a | Q a p & R a p}] H in u = exist2 (Q y) (R y)
  (rew [P] H in proj1_sig (sig_of_sig2 u))
  (match H as x0 in _ = a return Q a (rew [P] x0 in proj1_sig (sig_of_sig2 u)) with eq_refl =>
  proj2_sig (sig_of_sig2 u) end)
  (match H as x0 in _ = a return R a (rew [P] x0 in proj1_sig (sig_of_sig2 u)) with eq_refl =>
  proj3_sig u end).
Proof. destruct H, u. reflexivity. Defined.
