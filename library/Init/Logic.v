(* Connectives, quantifiers and equality. *)

Set Implicit Arguments.

Inductive True : Prop := I : True.
Inductive False : Prop := .

(* What a match returns in a branch that cannot be reached. *)
Definition IDProp : Prop := forall A : Prop, A -> A.
Definition idProp : IDProp := fun (A : Prop) (x : A) => x.

Definition not (A : Prop) : Prop := A -> False.
Notation "~ x" := (not x) : type_scope.

Inductive and (A B : Prop) : Prop := conj : A -> B -> and A B.
Notation "A /\ B" := (and A B) : type_scope.

Inductive or (A B : Prop) : Prop :=
| or_introl : A -> or A B
| or_intror : B -> or A B.
Notation "A \/ B" := (or A B) : type_scope.
Arguments or_introl [A B] _, [A] B _.
Arguments or_intror [A B] _, A [B] _.

Definition iff (A B : Prop) : Prop := (A -> B) /\ (B -> A).
Notation "A <-> B" := (iff A B) : type_scope.

Lemma proj1 (A B : Prop) (both : A /\ B) : A.
Proof match both with conj a _ => a end.

Lemma proj2 (A B : Prop) (both : A /\ B) : B.
Proof match both with conj _ b => b end.

Lemma absurd (A C : Prop) (a : A) (refuted : ~ A) : C.
Proof False_ind C (refuted a).
Arguments absurd [A] C _ _.

Lemma iff_refl (A : Prop) : A <-> A.
Proof conj (fun a : A => a) (fun a : A => a).

Lemma iff_sym (A B : Prop) (h : A <-> B) : B <-> A.
Proof conj (proj2 h) (proj1 h).

Lemma iff_trans (A B C : Prop) (ab : A <-> B) (bc : B <-> C) : A <-> C.
Proof conj (fun a : A => proj1 bc (proj1 ab a)) (fun c : C => proj2 ab (proj2 bc c)).

Inductive ex (A : Type) (P : A -> Prop) : Prop := ex_intro : forall x : A, P x -> ex P.
Notation "'exists' x .. y , p" := (ex (fun x => .. (ex (fun y => p)) ..))
  (at level 200, x binder, right associativity) : type_scope.

Inductive ex2 (A : Type) (P Q : A -> Prop) : Prop :=
  ex_intro2 : forall x : A, P x -> Q x -> ex2 P Q.
Notation "'exists2' x , p & q" := (ex2 (fun x => p) (fun x => q))
  (at level 200, x name, p at level 200, right associativity) : type_scope.
Notation "'exists2' x : A , p & q" := (@ex2 A (fun x => p) (fun x => q))
  (at level 200, x name, A at level 200, p at level 200, right associativity, only parsing)
  : type_scope.

Definition all (A : Type) (P : A -> Prop) : Prop := forall x : A, P x.

Inductive inhabited (A : Type) : Prop := inhabits : A -> inhabited A.

Inductive eq (A : Type) (x : A) : A -> Prop := eq_refl : eq x x.
Arguments eq {A} x _.
Arguments eq_refl {A x}, [A] x.
Arguments eq_ind [A] x P _ y _.
Arguments eq_rec [A] x P _ y _.
Arguments eq_rect [A] x P _ y _.
Notation "x = y :> A" := (@eq A x y) (only parsing) : type_scope.
Notation "x = y" := (eq x y) : type_scope.
Notation "x <> y :> A" := (not (@eq A x y)) (only parsing) : type_scope.
Notation "x <> y" := (not (eq x y)) : type_scope.

Definition eq_sym (A : Type) (x y : A) (e : x = y) : y = x :=
  match e in _ = z return z = x with eq_refl => @eq_refl A x end.

Definition eq_trans (A : Type) (x y z : A) (first : x = y) (second : y = z) : x = z :=
  match second in _ = w return x = w with eq_refl => first end.

Definition f_equal (A B : Type) (f : A -> B) (x y : A) (e : x = y) : f x = f y :=
  match e in _ = z return f x = f z with eq_refl => @eq_refl B (f x) end.

Definition f_equal2 (A1 A2 B : Type) (f : A1 -> A2 -> B) (x1 y1 : A1) (x2 y2 : A2)
  (e1 : x1 = y1) (e2 : x2 = y2) : f x1 x2 = f y1 y2 :=
  match e1 in _ = z return f x1 x2 = f z y2 with eq_refl => f_equal (f x1) e2 end.

Lemma not_eq_sym (A : Type) (x y : A) (apart : x <> y) : y <> x.
Proof fun e : y = x => apart (eq_sym e).

Definition eq_rect_r (A : Type) (x : A) (P : A -> Type) (p : P x) (y : A) (e : y = x) : P y :=
  eq_rect x P p y (eq_sym e).
Definition eq_rec_r (A : Type) (x : A) (P : A -> Set) (p : P x) (y : A) (e : y = x) : P y :=
  eq_rec x P p y (eq_sym e).
Definition eq_ind_r (A : Type) (x : A) (P : A -> Prop) (p : P x) (y : A) (e : y = x) : P y :=
  eq_ind x P p y (eq_sym e).

Module EqNotations.
  Notation "'rew' H 'in' x" := (eq_rect _ _ x _ H) (at level 10, x at level 10, only parsing).
  Notation "'rew' [ P ] H 'in' x" := (eq_rect _ P x _ H) (at level 10, x at level 10, only parsing).
  Notation "'rew' <- H 'in' x" := (eq_rect_r _ x H) (at level 10, x at level 10, only parsing).
  Notation "'rew' <- [ P ] H 'in' x" := (eq_rect_r P x H)
    (at level 10, x at level 10, only parsing).
  Notation "'rew' -> H 'in' x" := (eq_rect _ _ x _ H) (at level 10, x at level 10, only parsing).
  Notation "'rew' -> [ P ] H 'in' x" := (eq_rect _ P x _ H)
    (at level 10, x at level 10, only parsing).
End EqNotations.

Definition unique (A : Type) (P : A -> Prop) (x : A) : Prop := P x /\ forall y : A, P y -> x = y.
Notation "'exists' ! x .. y , p" := (ex (unique (fun x => .. (ex (unique (fun y => p))) ..)))
  (at level 200, x binder, right associativity) : type_scope.

Notation refl_equal := eq_refl (only parsing).
Notation sym_eq := eq_sym (only parsing).
Notation trans_eq := eq_trans (only parsing).
Notation sym_equal := eq_sym (only parsing).
Notation trans_equal := eq_trans (only parsing).
Notation sym_not_equal := not_eq_sym (only parsing).
Notation sym_not_eq := not_eq_sym (only parsing).

#[global] Hint Resolve I conj or_introl or_intror eq_refl ex_intro ex_intro2 inhabits : core.
#[global] Hint Immediate eq_sym not_eq_sym : core.
#[global] Hint Unfold not : core.

(* What follows is read only if one of its names is looked up. *)
Set Implicit Arguments.

Lemma iff_and : forall A B : Prop, A <-> B -> (A -> B) /\ (B -> A).
Proof. exact (fun A B H => H). Qed.
Lemma iff_to_and : forall A B : Prop, (A <-> B) <-> (A -> B) /\ (B -> A).
Proof. intros. apply iff_refl. Qed.
Lemma and_comm : forall A B : Prop, A /\ B <-> B /\ A.
Proof. tauto. Qed.
Lemma and_assoc : forall A B C : Prop, (A /\ B) /\ C <-> A /\ B /\ C.
Proof. tauto. Qed.
Lemma or_comm : forall A B : Prop, A \/ B <-> B \/ A.
Proof. tauto. Qed.
Lemma or_assoc : forall A B C : Prop, (A \/ B) \/ C <-> A \/ B \/ C.
Proof. tauto. Qed.
Lemma and_iff_compat_l : forall A B C : Prop, B <-> C -> A /\ B <-> A /\ C.
Proof. tauto. Qed.
Lemma and_iff_compat_r : forall A B C : Prop, B <-> C -> B /\ A <-> C /\ A.
Proof. tauto. Qed.
Lemma or_iff_compat_l : forall A B C : Prop, B <-> C -> A \/ B <-> A \/ C.
Proof. tauto. Qed.
Lemma or_iff_compat_r : forall A B C : Prop, B <-> C -> B \/ A <-> C \/ A.
Proof. tauto. Qed.
Lemma not_iff_compat : forall A B : Prop, A <-> B -> ~ A <-> ~ B.
Proof. tauto. Qed.
Lemma neg_false : forall A : Prop, ~ A <-> (A <-> False).
Proof. tauto. Qed.

Definition notT (A : Type) : Prop := A -> False.
Definition subrelation (A B : Type) (R R' : A -> B -> Prop) : Prop := forall x y, R x y -> R' x y.
Definition uniqueness (A : Type) (P : A -> Prop) : Prop := forall x y : A, P x -> P y -> x = y.

(* From here on, each statement marks its own implicit arguments. *)
Unset Implicit Arguments.
Import EqNotations.

Lemma and_cancel_l : forall [A B C : Prop], (B -> A) -> (C -> A) -> (A /\ B <-> A /\ C) <->
  (B <-> C).
Proof. tauto. Qed.
Lemma and_cancel_r : forall [A B C : Prop], (B -> A) -> (C -> A) -> (B /\ A <-> C /\ A) <->
  (B <-> C).
Proof. tauto. Qed.
Lemma or_cancel_l : forall [A B C : Prop], (B -> ~ A) -> (C -> ~ A) -> (A \/ B <-> A \/ C) <->
  (B <-> C).
Proof. tauto. Qed.
Lemma or_cancel_r : forall [A B C : Prop], (B -> ~ A) -> (C -> ~ A) -> (B \/ A <-> C \/ A) <->
  (B <-> C).
Proof. tauto. Qed.
Lemma imp_iff_compat_l : forall (A : Prop) [B C : Prop], B <-> C -> (A -> B) <-> (A -> C).
Proof. tauto. Qed.
Lemma imp_iff_compat_r : forall (A : Prop) [B C : Prop], B <-> C -> (B -> A) <-> (C -> A).
Proof. tauto. Qed.
Lemma iff_stepl : forall [A B C : Prop], A <-> B -> A <-> C -> C <-> B.
Proof. tauto. Qed.
Lemma inst : forall [A : Type] (P : A -> Prop) (x : A), all (fun x0 : A => P x0) -> P x.
Proof. exact (fun A P x every => every x). Qed.
Lemma gen : forall [A : Type] (P : A -> Prop) [B : Prop], (forall y : A, B -> P y) -> B -> all P.
Proof. exact (fun A P B every b y => every y b). Qed.
Lemma exists_inhabited : forall [A : Type] (P : A -> Prop), (exists x : A, P x) -> inhabited A.
Proof. intros A P [x _]. exact (inhabits x). Qed.
Lemma inhabited_covariant : forall [A B : Type], (A -> B) -> inhabited A -> inhabited B.
Proof. intros A B f [x]. exact (inhabits (f x)). Qed.
Lemma unique_existence : forall [A : Type] (P : A -> Prop), (exists x : A, P x) /\ uniqueness P <->
  (exists ! x : A, P x).
Proof.
  split.
  - intros [[x yes] only]. exists x. exact (conj yes (fun y => only x y yes)).
  - intros [x [yes only]]. split; [exists x; exact yes |]. intros y z Y Z.
    exact (eq_trans (eq_sym (only y Y)) (only z Z)).
Qed.
Lemma forall_exists_unique_domain_coincide : forall [A : Type] (P : A -> Prop),
  (exists ! x : A, P x) -> forall Q : A -> Prop, (forall x : A, P x -> Q x) <->
  (exists x : A, P x /\ Q x).
Proof.
  intros A P [x [yes only]] Q. split; [intros H; exists x; exact (conj yes (H x yes)) |].
  intros [y [Y K]] z Z. destruct (only y Y), (only z Z). exact K.
Qed.
Lemma forall_exists_coincide_unique_domain : forall [A : Type] (P : A -> Prop),
  (forall Q : A -> Prop, (forall x : A, P x -> Q x) <-> (exists x : A, P x /\ Q x)) ->
  exists ! x : A, P x.
Proof.
  intros A P H. destruct (proj1 (H P) (fun x yes => yes)) as [x [yes _]]. exists x.
  split; [exact yes |]. apply (proj2 (H (eq x))). exists x. exact (conj yes eq_refl).
Qed.

(* Computing with equations *)

Lemma eq_stepl : forall [A : Type] [x y z : A], x = y -> x = z -> z = y.
Proof. destruct 1. destruct 1. reflexivity. Qed.
Definition eq_trans_r : forall [A : Type] [x y z : A], x = y -> z = y -> x = z.
Proof. destruct 1. destruct 1. reflexivity. Defined.
Lemma f_equal3 : forall [A1 A2 A3 B : Type] (f : A1 -> A2 -> A3 -> B) [x1 y1 : A1] [x2 y2 : A2]
  [x3 y3 : A3], x1 = y1 -> x2 = y2 -> x3 = y3 -> f x1 x2 x3 = f y1 y2 y3.
Proof. do 3 destruct 1. reflexivity. Qed.
Lemma f_equal4 : forall [A1 A2 A3 A4 B : Type] (f : A1 -> A2 -> A3 -> A4 -> B) [x1 y1 : A1]
  [x2 y2 : A2] [x3 y3 : A3] [x4 y4 : A4], x1 = y1 -> x2 = y2 -> x3 = y3 -> x4 = y4 ->
  f x1 x2 x3 x4 = f y1 y2 y3 y4.
Proof. do 4 destruct 1. reflexivity. Qed.
Lemma f_equal5 : forall [A1 A2 A3 A4 A5 B : Type] (f : A1 -> A2 -> A3 -> A4 -> A5 -> B) [x1 y1 : A1]
  [x2 y2 : A2] [x3 y3 : A3] [x4 y4 : A4] [x5 y5 : A5], x1 = y1 -> x2 = y2 -> x3 = y3 -> x4 = y4 ->
  x5 = y5 -> f x1 x2 x3 x4 x5 = f y1 y2 y3 y4 y5.
Proof. do 5 destruct 1. reflexivity. Qed.
Lemma eq_refl_map_distr : forall [A B : Type] (x : A) (f : A -> B), f_equal f (eq_refl x) = eq_refl.
Proof. reflexivity. Qed.
Definition eq_trans_refl_r : forall [A : Type] [x y : A] (e : x = y), eq_trans e eq_refl = e.
Proof. reflexivity. Defined.
Definition eq_trans_refl_l : forall [A : Type] [x y : A] (e : x = y), eq_trans eq_refl e = e.
Proof. destruct e. reflexivity. Defined.
Definition eq_sym_involutive : forall [A : Type] [x y : A] (e : x = y), eq_sym (eq_sym e) = e.
Proof. destruct e. reflexivity. Defined.
Definition eq_trans_sym_inv_l : forall [A : Type] [x y : A] (e : x = y),
  eq_trans (eq_sym e) e = eq_refl.
Proof. destruct e. reflexivity. Defined.
Definition eq_trans_sym_inv_r : forall [A : Type] [x y : A] (e : x = y),
  eq_trans e (eq_sym e) = eq_refl.
Proof. destruct e. reflexivity. Defined.
Definition eq_sym_map_distr : forall [A B : Type] [x y : A] (f : A -> B) (e : x = y),
  eq_sym (f_equal f e) = f_equal f (eq_sym e).
Proof. destruct e. reflexivity. Defined.
Definition f_equal_compose : forall [A B C : Type] [a b : A] (f : A -> B) (g : B -> C) (e : a = b),
  f_equal g (f_equal f e) = f_equal (fun a0 : A => g (f a0)) e.
Proof. destruct e. reflexivity. Defined.
Lemma rew_const : forall [A P : Type] [x y : A] (e : x = y) (k : P),
  rew [fun _ : A => P] e in k = k.
Proof. destruct e. reflexivity. Qed.
Definition eq_trans_assoc : forall [A : Type] [x y z t : A] (e : x = y) (e' : y = z) (e'' : z = t),
  eq_trans e (eq_trans e' e'') = eq_trans (eq_trans e e') e''.
Proof. destruct e''. reflexivity. Defined.
Definition eq_trans_map_distr : forall [A B : Type] [x y z : A] (f : A -> B) (e : x = y)
  (e' : y = z), f_equal f (eq_trans e e') = eq_trans (f_equal f e) (f_equal f e').
Proof. destruct e'. reflexivity. Defined.
Lemma eq_trans_rew_distr : forall [A : Type] (P : A -> Type) [x y z : A] (e : x = y) (e' : y = z)
  (k : P x), rew [P] eq_trans e e' in k = rew [P] e' in rew [P] e in k.
Proof. destruct e'. reflexivity. Qed.
Definition eq_trans_sym_distr : forall [A : Type] [x y z : A] (e : x = y) (e' : y = z),
  eq_sym (eq_trans e e') = eq_trans (eq_sym e') (eq_sym e).
Proof. destruct e, e'. reflexivity. Defined.
Definition f_equal_dep : forall [A : Type] (B : A -> Type) (f : forall x : A, B x) [x y : A]
  (H : x = y), rew [B] H in f x = f y.
Proof. destruct H. reflexivity. Defined.
Definition rew_opp_l : forall [A : Type] (P : A -> Type) [x y : A] (H : x = y) (a : P x),
  rew <- [P] H in rew [P] H in a = a.
Proof. destruct H. reflexivity. Defined.
Definition rew_opp_r : forall [A : Type] (P : A -> Type) [x y : A] (H : x = y) (a : P y),
  rew [P] H in rew <- [P] H in a = a.
Proof. destruct H. reflexivity. Defined.
Definition rew_map : forall [A B : Type] (P : B -> Type) (f : A -> B) [x1 x2 : A] (H : x1 = x2)
  (y : P (f x1)), rew [fun x : A => P (f x)] H in y = rew [P] f_equal f H in y.
Proof. destruct H. reflexivity. Defined.
Definition map_subst : forall {A : Type} {P Q : A -> Type} (f : forall x : A, P x -> Q x) {x y : A}
  (H : x = y) (z : P x), rew [Q] H in f x z = f y (rew [P] H in z).
Proof. destruct H. reflexivity. Defined.
Definition map_subst_map : forall {A B : Type} {P : A -> Type} {Q : B -> Type} (f : A -> B)
  (g : forall x : A, P x -> Q (f x)) {x y : A} (H : x = y) (z : P x),
  rew [Q] f_equal f H in g x z = g y (rew [P] H in z).
Proof. destruct H. reflexivity. Defined.
Definition rew_compose : forall [A : Type] (P : A -> Type) [x1 x2 x3 : A] (H1 : x1 = x2)
  (H2 : x2 = x3) (y : P x1), rew [P] H2 in rew [P] H1 in y = rew [P] eq_trans H1 H2 in y.
Proof. destruct H2. reflexivity. Defined.
Definition rew_swap : forall [A : Type] (P : A -> Type) [x1 x2 : A] (H : x1 = x2) (y1 : P x1)
  [y2 : P x2], rew [P] H in y1 = y2 -> y1 = rew <- [P] H in y2.
Proof. destruct H. intros y1 y2 E. exact E. Defined.
Definition f_equal_dep2 : forall {A A' : Type} {B : A -> Type} {B' : A' -> Type} (f : A -> A')
  (g : forall a : A, B a -> B' (f a)) {x1 x2 : A} {y1 : B x1} {y2 : B x2} (H : x1 = x2),
  rew [B] H in y1 = y2 -> rew [B'] f_equal f H in g x1 y1 = g x2 y2.
Proof. destruct H. destruct 1. reflexivity. Defined.
Definition eq_trans_map : forall {A : Type} {B : A -> Type} {x1 x2 x3 : A} {y1 : B x1} {y2 : B x2}
  {y3 : B x3} (H1 : x1 = x2) (H2 : x2 = x3), rew [B] H1 in y1 = y2 -> rew [B] H2 in y2 = y3 ->
  rew [B] eq_trans H1 H2 in y1 = y3.
Proof. destruct H2. destruct 1. intros E. exact E. Defined.
Definition eq_id_comm_l : forall [A : Type] (f : A -> A) (Hf : forall a : A, a = f a) (a : A),
  f_equal f (Hf a) = Hf (f a).
Proof.
  intros A f Hf a.
  assert (natural : forall b (e : a = b),
  f_equal f e = eq_trans (eq_sym (Hf a)) (eq_trans e (Hf b))).
  { destruct e. rewrite eq_trans_refl_l. exact (eq_sym (eq_trans_sym_inv_l (Hf a))). }
  rewrite natural, eq_trans_assoc, eq_trans_sym_inv_l. apply eq_trans_refl_l.
Defined.
Definition eq_id_comm_r : forall [A : Type] (f : A -> A) (Hf : forall a : A, f a = a) (a : A),
  f_equal f (Hf a) = Hf (f a).
Proof.
  intros A f Hf a. pose proof (eq_id_comm_l f (fun x => eq_sym (Hf x)) a) as E. cbv beta in E.
  rewrite <- (eq_sym_involutive (Hf (f a))), <- E, eq_sym_map_distr, eq_sym_involutive. reflexivity.
Defined.

(* A witness that is itself a proof can be taken out. *)

Definition ex_proj1 : forall [A : Prop] [P : A -> Prop],
  (ex P) -> A := fun A P x => match x with ex_intro _ a _ => a end.
Definition ex_proj2 : forall [A : Prop] [P : A -> Prop] (x : ex P),
  P (ex_proj1 x) := fun A P x => match x return P (ex_proj1 x) with ex_intro _ _ p => p end.
Definition ex_of_ex2 : forall [A : Prop] [P Q : A -> Prop], (ex2 P Q) -> ex P.
Proof.
  intros A P Q X. exists (match X with ex_intro2 _ _ a _ _ => a end). destruct X as [a p q].
  exact p.
Defined.
Definition ex_proj3 : forall [A : Prop] [P Q : A -> Prop] (x : ex2 P Q), Q (ex_proj1 (ex_of_ex2 x)).
Proof. intros A P Q [a p q]. exact q. Defined.
Definition ex_rect : forall [A : Prop] [P : A -> Prop] (P0 : (ex P) -> Type),
  (forall (x : A) (p : P x), P0 (ex_intro P x p)) -> forall e : ex P, P0 e.
Proof.
  intros A P P0 step e. refine (eq_rect_r P0 (step _ (ex_proj2 e)) _). destruct e. reflexivity.
Defined.
Definition ex_rec : forall [A : Prop] [P : A -> Prop] (P0 : (ex P) -> Set),
  (forall (x : A) (p : P x), P0 (ex_intro P x p)) -> forall e : ex P, P0 e.
Proof. intros A P P0. exact (ex_rect P0). Defined.
Definition ex2_rect : forall [A : Prop] [P Q : A -> Prop] (P0 : (ex2 P Q) -> Type),
  (forall (x : A) (p : P x) (q : Q x), P0 (ex_intro2 P Q x p q)) -> forall e : ex2 P Q, P0 e.
Proof.
  intros A P Q P0 step e. refine (eq_rect_r P0 (step _ (ex_proj2 (ex_of_ex2 e)) (ex_proj3 e)) _).
  destruct e. reflexivity.
Defined.
Definition ex2_rec : forall [A : Prop] [P Q : A -> Prop] (P0 : (ex2 P Q) -> Set),
  (forall (x : A) (p : P x) (q : Q x), P0 (ex_intro2 P Q x p q)) -> forall e : ex2 P Q, P0 e.
Proof. intros A P Q P0. exact (ex2_rect P0). Defined.

(* Equations between members of `ex` *)

Definition ex_eta : forall {A : Prop} {P : A -> Prop} (p : exists a : A, P a),
  p = ex_intro (fun a : A => P a) (ex_proj1 p) (ex_proj2 p).
Proof. destruct p. reflexivity. Defined.
Definition ex_proj1_eq : forall {A : Prop} {P : A -> Prop} {u v : exists a : A, P a},
  u = v -> ex_proj1 u = ex_proj1 v.
Proof. intros A P u v p. exact (f_equal (@ex_proj1 _ _) p). Defined.
Definition ex_proj2_eq : forall {A : Prop} {P : A -> Prop} {u v : exists a : A, P a} (p : u = v),
  rew [P] ex_proj1_eq p in ex_proj2 u = ex_proj2 v.
Proof. destruct p. reflexivity. Defined.
Definition eq_ex_intro : forall {A : Type} {P : A -> Prop} {u1 v1 : A} {u2 : P u1} {v2 : P v1}
  (p : u1 = v1), rew [P] p in u2 = v2 -> ex_intro P u1 u2 = ex_intro P v1 v2.
Proof. destruct p. destruct 1. reflexivity. Defined.
Definition eq_ex_intro_uncurried : forall {A : Type} {P : A -> Prop} {u1 v1 : A} {u2 : P u1}
  {v2 : P v1}, (exists p : u1 = v1, rew [P] p in u2 = v2) -> ex_intro P u1 u2 = ex_intro P v1 v2.
Proof. destruct 1 as [p q]. exact (eq_ex_intro p q). Defined.
Definition eq_ex : forall {A : Prop} {P : A -> Prop} (u v : exists a : A, P a)
  (p : ex_proj1 u = ex_proj1 v), rew [P] p in ex_proj2 u = ex_proj2 v -> u = v.
Proof. intros A P [u1 u2] [v1 v2]. exact (@eq_ex_intro A P u1 v1 u2 v2). Defined.
Definition eq_ex_uncurried : forall {A : Prop} {P : A -> Prop} (u v : exists a : A, P a),
  (exists p : ex_proj1 u = ex_proj1 v, rew [P] p in ex_proj2 u = ex_proj2 v) -> u = v.
Proof. destruct 1 as [p q]. exact (eq_ex u v p q). Defined.
Definition eq_ex_uncurried_iff : forall {A : Prop} {P : A -> Prop} (u v : exists a : A, P a),
  u = v <-> (exists p : ex_proj1 u = ex_proj1 v, rew [P] p in ex_proj2 u = ex_proj2 v).
Proof. split; [intros <-; exists eq_refl; reflexivity | apply eq_ex_uncurried]. Defined.
Definition eq_ex_intro_l : forall {A : Prop} {P : A -> Prop} (u1 : A) (u2 : (fun a : A => P a) u1)
  (v : exists a : A, P a) (p : u1 = ex_proj1 v), rew [P] p in u2 = ex_proj2 v -> ex_intro P u1 u2 =
  v.
Proof. intros A P u1 u2 v. exact (eq_ex (ex_intro _ u1 u2) v). Defined.
Definition eq_ex_intro_r : forall {A : Prop} {P : A -> Prop} (u : exists a : A, P a) (v1 : A)
  (v2 : P v1) (p : ex_proj1 u = v1), rew [P] p in ex_proj2 u = v2 -> u = ex_intro P v1 v2.
Proof. intros A P u v1 v2. exact (eq_ex u (ex_intro _ v1 v2)). Defined.
Definition eq_ex_eta : forall {A : Prop} {P : A -> Prop} {u v : exists a : A, P a} (p : u = v),
  p = eq_ex u v (ex_proj1_eq p) (ex_proj2_eq p).
Proof. destruct p, u. reflexivity. Defined.
Definition eq_ex_rect : forall {A : Prop} {P : A -> Prop} {u v : exists a : A, P a}
  (Q : u = v -> Type),
  (forall (p : ex_proj1 u = ex_proj1 v) (q : rew [P] p in ex_proj2 u = ex_proj2 v),
  Q (eq_ex u v p q)) -> forall p : u = v, Q p.
Proof. intros A P u v Q step p. exact (eq_rect_r Q (step _ _) (eq_ex_eta p)). Defined.
Definition eq_ex_rec : forall {A : Prop} {P : A -> Prop} {u v : exists a : A, P a}
  (Q : u = v -> Set),
  (forall (p : ex_proj1 u = ex_proj1 v) (q : rew [P] p in ex_proj2 u = ex_proj2 v),
  Q (eq_ex u v p q)) -> forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_ex_rect Q). Defined.
Definition eq_ex_ind : forall {A : Prop} {P : A -> Prop} {u v : exists a : A, P a}
  (Q : u = v -> Prop),
  (forall (p : ex_proj1 u = ex_proj1 v) (q : rew [P] p in ex_proj2 u = ex_proj2 v),
  Q (eq_ex u v p q)) -> forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_ex_rect Q). Defined.
Definition eq_ex_rect_ex_intro : forall {A : Prop} {P : A -> Prop} {u1 : A} {u2 : P u1} {v1 : A}
  {v2 : P v1} (Q : ex_intro P u1 u2 = ex_intro P v1 v2 -> Type),
  (forall (p : u1 = v1) (q : rew [P] p in u2 = v2), Q (eq_ex_intro p q)) ->
  forall p : ex_intro P u1 u2 = ex_intro P v1 v2, Q p.
Proof. intros A P u1 u2 v1 v2 Q. exact (eq_ex_rect Q). Defined.
Definition eq_ex_rect_ex_intro_l : forall {A : Prop} {P : A -> Prop} {u1 : A} {u2 : P u1}
  {v : exists a : A, P a} (Q : ex_intro P u1 u2 = v -> Type),
  (forall (p : u1 = ex_proj1 v) (q : rew [P] p in u2 = ex_proj2 v), Q (eq_ex_intro_l u1 u2 v p q))
  -> forall p : ex_intro P u1 u2 = v, Q p.
Proof. intros A P u1 u2 v Q. exact (eq_ex_rect Q). Defined.
Definition eq_ex_rect_ex_intro_r : forall {A : Prop} {P : A -> Prop} {u : exists a : A, P a}
  {v1 : A} {v2 : P v1} (Q : u = ex_intro P v1 v2 -> Type),
  (forall (p : ex_proj1 u = v1) (q : rew [P] p in ex_proj2 u = v2), Q (eq_ex_intro_r u v1 v2 p q))
  -> forall p : u = ex_intro P v1 v2, Q p.
Proof. intros A P u v1 v2 Q. exact (eq_ex_rect Q). Defined.
Definition eq_ex_rect_uncurried : forall {A : Prop} {P : A -> Prop} {u v : exists a : A, P a}
  (Q : u = v -> Type),
  (forall pq : exists p : ex_proj1 u = ex_proj1 v, rew [P] p in ex_proj2 u = ex_proj2 v,
  Q (eq_ex u v (ex_proj1 pq) (ex_proj2 pq))) -> forall p : u = v, Q p.
Proof. intros A P u v Q step. exact (eq_ex_rect Q (fun p q => step (ex_intro _ p q))). Defined.
Definition eq_ex_rec_uncurried : forall {A : Prop} {P : A -> Prop} {u v : exists a : A, P a}
  (Q : u = v -> Set),
  (forall pq : exists p : ex_proj1 u = ex_proj1 v, rew [P] p in ex_proj2 u = ex_proj2 v,
  Q (eq_ex u v (ex_proj1 pq) (ex_proj2 pq))) -> forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_ex_rect_uncurried Q). Defined.
Definition eq_ex_ind_uncurried : forall {A : Prop} {P : A -> Prop} {u v : exists a : A, P a}
  (Q : u = v -> Prop),
  (forall pq : exists p : ex_proj1 u = ex_proj1 v, rew [P] p in ex_proj2 u = ex_proj2 v,
  Q (eq_ex u v (ex_proj1 pq) (ex_proj2 pq))) -> forall p : u = v, Q p.
Proof. intros A P u v Q. exact (eq_ex_rect_uncurried Q). Defined.
Definition eq_ex_hprop : forall {A : Prop} {P : A -> Prop}, (forall (x : A) (p q : P x), p = q) ->
  forall u v : exists a : A, P a, ex_proj1 u = ex_proj1 v -> u = v.
Proof. intros A P single u v p. exact (eq_ex u v p (single _ _ _)). Defined.
Definition eq_ex_hprop_iff : forall {A : Prop} {P : A -> Prop},
  (forall (x : A) (p q : P x), p = q) -> forall u v : exists a : A, P a,
  u = v <-> ex_proj1 u = ex_proj1 v.
Proof. intros A P single u v. split; [apply ex_proj1_eq | apply (eq_ex_hprop single)]. Defined.
Definition eq_ex_intro_hprop : forall {A : Type} {P : A -> Prop},
  (forall (x : A) (p q : P x), p = q) -> forall {u1 v1 : A} {u2 : P u1} {v2 : P v1},
  u1 = v1 -> ex_intro P u1 u2 = ex_intro P v1 v2.
Proof. intros A P single u1 v1 u2 v2 p. exact (eq_ex_intro p (single _ _ _)). Defined.
Definition rew_ex : forall {A' : Type} {x : A'} {P : A' -> Prop} (Q : forall a : A', P a -> Prop)
  (u : exists p : P x, Q x p) {y : A'} (H : x = y),
  rew [fun a : A' => exists p : P a, Q a p] H in u = ex_intro (Q y) (rew [P] H in ex_proj1 u)
  (match H as x0 in _ = a return Q a (rew [P] x0 in ex_proj1 u) with eq_refl => ex_proj2 u end).
Proof. destruct H, u. reflexivity. Defined.

(* Equations between members of `ex2` *)

Definition ex2_eta : forall {A : Prop} {P Q : A -> Prop} (p : exists2 a : A, P a & Q a),
  p = ex_intro2 (fun a : A => P a) (fun a : A => Q a) (ex_proj1 (ex_of_ex2 p))
  (ex_proj2 (ex_of_ex2 p)) (ex_proj3 p).
Proof. destruct p. reflexivity. Defined.
Definition ex_of_ex2_eq : forall {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a},
  u = v -> ex_of_ex2 u = ex_of_ex2 v.
Proof. intros A P Q u v p. exact (f_equal (@ex_of_ex2 _ _ _) p). Defined.
Definition ex_proj1_of_ex2_eq : forall {A : Prop} {P Q : A -> Prop}
  {u v : exists2 a : A, P a & Q a}, u = v -> ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v).
Proof. intros A P Q u v p. exact (ex_proj1_eq (ex_of_ex2_eq p)). Defined.
Definition ex_proj2_of_ex2_eq : forall {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a}
  (p : u = v), rew [P] ex_proj1_of_ex2_eq p in ex_proj2 (ex_of_ex2 u) = ex_proj2 (ex_of_ex2 v).
Proof. destruct p. reflexivity. Defined.
Definition ex_proj3_eq : forall {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a}
  (p : u = v), rew [Q] ex_proj1_of_ex2_eq p in ex_proj3 u = ex_proj3 v.
Proof. destruct p. reflexivity. Defined.
Definition eq_ex_intro2 : forall {A : Type} {P Q : A -> Prop} {u1 v1 : A} {u2 : P u1} {v2 : P v1}
  {u3 : Q u1} {v3 : Q v1} (p : u1 = v1), rew [P] p in u2 = v2 -> rew [Q] p in u3 = v3 ->
  ex_intro2 P Q u1 u2 u3 = ex_intro2 P Q v1 v2 v3.
Proof. destruct p. destruct 1. destruct 1. reflexivity. Defined.
Definition eq_ex_intro2_uncurried : forall {A : Type} {P Q : A -> Prop} {u1 v1 : A} {u2 : P u1}
  {v2 : P v1} {u3 : Q u1} {v3 : Q v1},
  (exists2 p : u1 = v1, rew [P] p in u2 = v2 & rew [Q] p in u3 = v3) -> ex_intro2 P Q u1 u2 u3 =
  ex_intro2 P Q v1 v2 v3.
Proof. destruct 1 as [p q r]. exact (eq_ex_intro2 p q r). Defined.
Definition eq_ex2 : forall {A : Prop} {P Q : A -> Prop} (u v : exists2 a : A, P a & Q a)
  (p : ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v)), rew [P] p in ex_proj2 (ex_of_ex2 u) =
  ex_proj2 (ex_of_ex2 v) -> rew [Q] p in ex_proj3 u = ex_proj3 v -> u = v.
Proof. intros A P Q [u1 u2 u3] [v1 v2 v3]. exact (@eq_ex_intro2 A P Q u1 v1 u2 v2 u3 v3). Defined.
Definition eq_ex2_uncurried : forall {A : Prop} {P Q : A -> Prop} (u v : exists2 a : A, P a & Q a),
  (exists2 p : ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v),
  rew [P] p in ex_proj2 (ex_of_ex2 u) = ex_proj2 (ex_of_ex2 v) & rew [Q] p in ex_proj3 u =
  ex_proj3 v) -> u = v.
Proof. destruct 1 as [p q r]. exact (eq_ex2 u v p q r). Defined.
Definition eq_ex2_uncurried_iff : forall {A : Prop} {P Q : A -> Prop}
  (u v : exists2 a : A, P a & Q a),
  u = v <->
  (exists2 p : ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v),
  rew [P] p in ex_proj2 (ex_of_ex2 u) = ex_proj2 (ex_of_ex2 v) & rew [Q] p in ex_proj3 u =
  ex_proj3 v).
Proof. split; [intros <-; exists eq_refl; reflexivity | apply eq_ex2_uncurried]. Defined.
Definition eq_ex_intro2_l : forall {A : Prop} {P Q : A -> Prop} (u1 : A)
  (u2 : (fun a : A => P a) u1) (u3 : (fun a : A => Q a) u1) (v : exists2 a : A, P a & Q a)
  (p : u1 = ex_proj1 (ex_of_ex2 v)), rew [P] p in u2 = ex_proj2 (ex_of_ex2 v) ->
  rew [Q] p in u3 = ex_proj3 v -> ex_intro2 P Q u1 u2 u3 = v.
Proof. intros A P Q u1 u2 u3 v. exact (eq_ex2 (ex_intro2 _ _ u1 u2 u3) v). Defined.
Definition eq_ex_intro2_r : forall {A : Prop} {P Q : A -> Prop} (u : exists2 a : A, P a & Q a)
  (v1 : A) (v2 : P v1) (v3 : Q v1) (p : ex_proj1 (ex_of_ex2 u) = v1),
  rew [P] p in ex_proj2 (ex_of_ex2 u) = v2 -> rew [Q] p in ex_proj3 u = v3 ->
  u = ex_intro2 P Q v1 v2 v3.
Proof. intros A P Q u v1 v2 v3. exact (eq_ex2 u (ex_intro2 _ _ v1 v2 v3)). Defined.
Definition eq_ex2_eta : forall {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a}
  (p : u = v), p = eq_ex2 u v (ex_proj1_of_ex2_eq p) (ex_proj2_of_ex2_eq p) (ex_proj3_eq p).
Proof. destruct p, u. reflexivity. Defined.
Definition eq_ex2_rect : forall {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a}
  (R : u = v -> Type),
  (forall (p : ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v))
  (q : rew [P] p in ex_proj2 (ex_of_ex2 u) = ex_proj2 (ex_of_ex2 v))
  (r : rew [Q] p in ex_proj3 u = ex_proj3 v), R (eq_ex2 u v p q r)) -> forall p : u = v, R p.
Proof. intros A P Q u v R step p. exact (eq_rect_r R (step _ _ _) (eq_ex2_eta p)). Defined.
Definition eq_ex2_rec : forall {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a}
  (R : u = v -> Set),
  (forall (p : ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v))
  (q : rew [P] p in ex_proj2 (ex_of_ex2 u) = ex_proj2 (ex_of_ex2 v))
  (r : rew [Q] p in ex_proj3 u = ex_proj3 v), R (eq_ex2 u v p q r)) -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_ex2_rect R). Defined.
Definition eq_ex2_ind : forall {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a}
  (R : u = v -> Prop),
  (forall (p : ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v))
  (q : rew [P] p in ex_proj2 (ex_of_ex2 u) = ex_proj2 (ex_of_ex2 v))
  (r : rew [Q] p in ex_proj3 u = ex_proj3 v), R (eq_ex2 u v p q r)) -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_ex2_rect R). Defined.
Definition eq_ex2_rect_ex_intro2 : forall {A : Prop} {P Q : A -> Prop} {u1 : A} {u2 : P u1}
  {u3 : Q u1} {v1 : A} {v2 : P v1} {v3 : Q v1}
  (R : ex_intro2 P Q u1 u2 u3 = ex_intro2 P Q v1 v2 v3 -> Type),
  (forall (p : u1 = v1) (q : rew [P] p in u2 = v2) (r : rew [Q] p in u3 = v3),
  R (eq_ex_intro2 p q r)) -> forall p : ex_intro2 P Q u1 u2 u3 = ex_intro2 P Q v1 v2 v3, R p.
Proof. intros A P Q u1 u2 u3 v1 v2 v3 R. exact (eq_ex2_rect R). Defined.
Definition eq_ex2_rect_ex_intro2_l : forall {A : Prop} {P Q : A -> Prop} {u1 : A} {u2 : P u1}
  {u3 : Q u1} {v : exists2 a : A, P a & Q a} (R : ex_intro2 P Q u1 u2 u3 = v -> Type),
  (forall (p : u1 = ex_proj1 (ex_of_ex2 v)) (q : rew [P] p in u2 = ex_proj2 (ex_of_ex2 v))
  (r : rew [Q] p in u3 = ex_proj3 v), R (eq_ex_intro2_l u1 u2 u3 v p q r)) ->
  forall p : ex_intro2 P Q u1 u2 u3 = v, R p.
Proof. intros A P Q u1 u2 u3 v R. exact (eq_ex2_rect R). Defined.
Definition eq_ex2_rect_ex_intro2_r : forall {A : Prop} {P Q : A -> Prop}
  {u : exists2 a : A, P a & Q a} {v1 : A} {v2 : P v1} {v3 : Q v1}
  (R : u = ex_intro2 P Q v1 v2 v3 -> Type),
  (forall (p : ex_proj1 (ex_of_ex2 u) = v1) (q : rew [P] p in ex_proj2 (ex_of_ex2 u) = v2)
  (r : rew [Q] p in ex_proj3 u = v3), R (eq_ex_intro2_r u v1 v2 v3 p q r)) ->
  forall p : u = ex_intro2 P Q v1 v2 v3, R p.
Proof. intros A P Q u v1 v2 v3 R. exact (eq_ex2_rect R). Defined.
Definition eq_ex2_rect_uncurried : forall {A : Prop} {P Q : A -> Prop}
  {u v : exists2 a : A, P a & Q a} (R : u = v -> Type),
  (forall pqr : exists2 p : ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v),
  rew [P] p in ex_proj2 (ex_of_ex2 u) = ex_proj2 (ex_of_ex2 v) & rew [Q] p in ex_proj3 u =
  ex_proj3 v, R (eq_ex2 u v (ex_proj1 (ex_of_ex2 pqr)) (ex_proj2 (ex_of_ex2 pqr)) (ex_proj3 pqr)))
  -> forall p : u = v, R p.
Proof.
  intros A P Q u v R step. exact (eq_ex2_rect R (fun p q r => step (ex_intro2 _ _ p q r))).
Defined.
Definition eq_ex2_rec_uncurried : forall {A : Prop} {P Q : A -> Prop}
  {u v : exists2 a : A, P a & Q a} (R : u = v -> Set),
  (forall pqr : exists2 p : ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v),
  rew [P] p in ex_proj2 (ex_of_ex2 u) = ex_proj2 (ex_of_ex2 v) & rew [Q] p in ex_proj3 u =
  ex_proj3 v, R (eq_ex2 u v (ex_proj1 (ex_of_ex2 pqr)) (ex_proj2 (ex_of_ex2 pqr)) (ex_proj3 pqr)))
  -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_ex2_rect_uncurried R). Defined.
Definition eq_ex2_ind_uncurried : forall {A : Prop} {P Q : A -> Prop}
  {u v : exists2 a : A, P a & Q a} (R : u = v -> Prop),
  (forall pqr : exists2 p : ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v),
  rew [P] p in ex_proj2 (ex_of_ex2 u) = ex_proj2 (ex_of_ex2 v) & rew [Q] p in ex_proj3 u =
  ex_proj3 v, R (eq_ex2 u v (ex_proj1 (ex_of_ex2 pqr)) (ex_proj2 (ex_of_ex2 pqr)) (ex_proj3 pqr)))
  -> forall p : u = v, R p.
Proof. intros A P Q u v R. exact (eq_ex2_rect_uncurried R). Defined.
Definition eq_ex2_hprop : forall {A : Prop} {P Q : A -> Prop},
  (forall (x : A) (p q : Q x), p = q) -> forall u v : exists2 a : A, P a & Q a,
  ex_of_ex2 u = ex_of_ex2 v -> u = v.
Proof.
  intros A P Q single u v p. exact (eq_ex2 u v (ex_proj1_eq p) (ex_proj2_eq p) (single _ _ _)).
Defined.
Definition eq_ex2_hprop_iff : forall {A : Prop} {P Q : A -> Prop},
  (forall (x : A) (p q : Q x), p = q) -> forall u v : exists2 a : A, P a & Q a,
  u = v <-> ex_of_ex2 u = ex_of_ex2 v.
Proof. intros A P Q single u v. split; [apply ex_of_ex2_eq | apply (eq_ex2_hprop single)]. Defined.
Definition eq_ex2_nondep : forall {A B C : Prop} (u v : exists2 _ : A, B & C),
  ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v) -> ex_proj2 (ex_of_ex2 u) =
  ex_proj2 (ex_of_ex2 v) -> ex_proj3 u = ex_proj3 v -> u = v.
Proof. intros A B C [u1 u2 u3] [v1 v2 v3]. simpl. do 3 destruct 1. reflexivity. Defined.
Definition eq_ex_intro2_hprop : forall {A : Type} {P Q : A -> Prop},
  (forall (x : A) (p q : P x), p = q) -> (forall (x : A) (p q : Q x), p = q) -> forall {u1 v1 : A}
  {u2 : P u1} {v2 : P v1} {u3 : Q u1} {v3 : Q v1},
  u1 = v1 -> ex_intro2 P Q u1 u2 u3 = ex_intro2 P Q v1 v2 v3.
Proof. intros A P Q F G u1 v1 u2 v2 u3 v3 p. exact (eq_ex_intro2 p (F _ _ _) (G _ _ _)). Defined.
Definition eq_ex_intro2_hprop_nondep : forall {A : Type} {P : A -> Prop} {Q : Prop},
  (forall p q : Q, p = q) -> forall {u1 v1 : A} {u2 : P u1} {v2 : P v1} {u3 v3 : Q},
  ex_intro P u1 u2 = ex_intro P v1 v2 -> ex_intro2 P (fun _ : A => Q) u1 u2 u3 =
  ex_intro2 P (fun _ : A => Q) v1 v2 v3.
Proof.
  intros A P Q single u1 v1 u2 v2 u3 v3 E. destruct (single u3 v3).
  exact
  (f_equal (fun e : ex P => match e with ex_intro _ x p => ex_intro2 P (fun _ => Q) x p u3 end) E).
Defined.
Definition rew_ex2 : forall {A' : Type} {x : A'} {P : A' -> Prop} (Q R : forall a : A', P a -> Prop)
  (u : exists2 p : P x, Q x p & R x p) {y : A'} (H : x = y),
  rew [fun a : A' => exists2 p : P a, Q a p & R a p] H in u = ex_intro2 (Q y) (R y)
  (rew [P] H in ex_proj1 (ex_of_ex2 u))
  (match H as x0 in _ = a return Q a (rew [P] x0 in ex_proj1 (ex_of_ex2 u)) with eq_refl =>
  ex_proj2 (ex_of_ex2 u) end)
  (match H as x0 in _ = a return R a (rew [P] x0 in ex_proj1 (ex_of_ex2 u)) with eq_refl =>
  ex_proj3 u end).
Proof. destruct H, u. reflexivity. Defined.
