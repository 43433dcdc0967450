(* The axiom that functions with equal values are equal. *)

Axiom functional_extensionality_dep : forall {A : Type} {B : A -> Type} (f g : forall x : A, B x),
  (forall x : A, f x = g x) -> f = g.

Lemma functional_extensionality : forall {A B : Type} (f g : A -> B),
  (forall x : A, f x = g x) -> f = g.
Proof. intros A B. exact (@functional_extensionality_dep A (fun _ => B)). Qed.

Lemma equal_f : forall {A B : Type} {f g : A -> B}, f = g -> forall x : A, f x = g x.
Proof. intros A B f g ->. reflexivity. Qed.

Lemma equal_f_dep : forall {A : Type} {B : A -> Type} {f g : forall x : A, B x},
  f = g -> forall x : A, f x = g x.
Proof. intros A B f g ->. reflexivity. Qed.
Lemma eta_expansion : forall {A B : Type} (f : A -> B), f = (fun x : A => f x).
Proof. reflexivity. Qed.
Lemma eta_expansion_dep : forall {A : Type} {B : A -> Type} (f : forall x : A, B x),
  f = (fun x : A => f x).
Proof. reflexivity. Qed.
Definition forall_extensionality : forall {A : Type} {B C : A -> Type}, (forall x : A, B x = C x) ->
  (forall x : A, B x) = (forall x : A, C x).
Proof. intros A B C H. rewrite (functional_extensionality B C H). reflexivity. Defined.
Definition forall_extensionalityP : forall {A : Type} {B C : A -> Prop},
  (forall x : A, B x = C x) -> (forall x : A, B x) = (forall x : A, C x).
Proof. intros A B C H. rewrite (functional_extensionality B C H). reflexivity. Defined.
Definition forall_extensionalityS : forall {A : Type} {B C : A -> Set}, (forall x : A, B x = C x) ->
  (forall x : A, B x) = (forall x : A, C x) :> Type.
Proof. intros A B C H. rewrite (functional_extensionality B C H). reflexivity. Defined.

Tactic Notation "extensionality" ident(x) :=
  (apply functional_extensionality || apply functional_extensionality_dep); intro x.
