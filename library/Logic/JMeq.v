(* Equality between terms of different types. That it implies `=` is an axiom. *)
Require EqdepFacts.
Set Implicit Arguments.

Inductive JMeq (A : Type) (x : A) : forall B : Type, B -> Prop := JMeq_refl : JMeq x x.
Arguments JMeq_refl {A x}, [A] x.
#[global] Hint Resolve JMeq_refl : core.

Axiom JMeq_eq : forall (A : Type) (x y : A), JMeq x y -> x = y.

Lemma JMeq_sym : forall (A B : Type) (x : A) (y : B), JMeq x y -> JMeq y x.
Proof. intros A B x y []. constructor. Qed.
Lemma JMeq_trans : forall (A B C : Type) (x : A) (y : B) (z : C), JMeq x y -> JMeq y z -> JMeq x z.
Proof. intros A B C x y z H []. exact H. Qed.

(* From here on, each statement marks its own implicit arguments. *)
Unset Implicit Arguments.

Definition JMeq_hom {A : Type} (x y : A) : Prop := JMeq x y.
Lemma JMeq_ind_r : forall [A : Type] [x : A] (P : A -> Prop), P x -> forall [y : A],
  JMeq y x -> P y.
Proof. intros A x P H y E. rewrite (JMeq_eq E). exact H. Qed.
Lemma JMeq_rec_r : forall [A : Type] [x : A] (P : A -> Set), P x -> forall [y : A], JMeq y x -> P y.
Proof. intros A x P H y E. rewrite (JMeq_eq E). exact H. Qed.
Lemma JMeq_rect_r : forall [A : Type] [x : A] (P : A -> Type), P x -> forall [y : A],
  JMeq y x -> P y.
Proof. intros A x P H y E. rewrite (JMeq_eq E). exact H. Qed.
Lemma JMeq_congr : forall [A : Type] [x : A] [B : Type] (f : A -> B) [y : A], JMeq x y -> f x = f y.
Proof. intros A x B f y E. exact (f_equal f (JMeq_eq E)). Qed.
Lemma JMeq_eq_dep_id : forall [A B : Type] [x : A] [y : B],
  JMeq x y -> EqdepFacts.eq_dep Type (fun X : Type => X) A x B y.
Proof. destruct 1. constructor. Qed.
Lemma eq_dep_id_JMeq : forall [A B : Type] [x : A] [y : B],
  EqdepFacts.eq_dep Type (fun X : Type => X) A x B y -> JMeq x y.
Proof. destruct 1. constructor. Qed.
Lemma eq_dep_JMeq : forall [U : Type] [P : U -> Type] [p : U] [x : P p] [q : U] [y : P q],
  EqdepFacts.eq_dep U P p x q y -> JMeq x y.
Proof. destruct 1. constructor. Qed.
Lemma JMeq_eq_dep : forall [U : Type] (P : U -> Type) [p q : U] [x : P p] [y : P q],
  p = q -> JMeq x y -> EqdepFacts.eq_dep U P p x q y.
Proof. intros U P p q x y E. destruct E. intros H. rewrite (JMeq_eq H). constructor. Qed.
Lemma eq_dep_strictly_stronger_JMeq : exists (U : Type) (P : U -> Type) (p q : U) (x : P p)
  (y : P q), JMeq x y /\ ~ EqdepFacts.eq_dep U P p x q y.
Proof.
  exists (bool : Type), (fun _ => (unit : Type)), true, false, tt, tt.
  split; [constructor | inversion 1].
Qed.
Notation sym_JMeq := JMeq_sym (only parsing).
Notation trans_JMeq := JMeq_trans (only parsing).

#[global] Hint Immediate JMeq_sym : core.
