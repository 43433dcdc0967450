(* Each clause of a hint, a coercion or a tactic has its effect. *)
Require Import List Program.Equality.

Definition zero n := n = 0.
Lemma zero_iff n : zero n <-> n + 0 = 0. Proof. rewrite <- plus_n_O. reflexivity. Qed.
#[local] Hint Resolve <- zero_iff : back.
#[local] Hint Resolve -> zero_iff : forth.
Goal forall n, n + 0 = 0 -> zero n.
Proof. Fail solve [auto with forth]. auto with back. Qed.

Inductive marked : Prop := mark.
#[local] Hint Resolve mark : core.
Goal marked. Proof. Fail solve [auto with nocore]. auto. Qed.
#[local] Remove Hints mark : core.
Goal marked. Proof. Fail solve [auto]. constructor. Qed.

Inductive wrapped := wrap (n : nat).
Fail Coercion wrap : nat >-> bool.
Coercion wrap : nat >-> wrapped.

Parameter f : nat -> nat.
Axiom f_down : forall n, f (S n) = f n.
#[local] Hint Rewrite f_down : down.
Goal f 2 = f 1. Proof. autorewrite with down using try reflexivity. Qed.

Goal forall a b c : nat, a = b -> c = a -> f a = f c.
Proof. intros a b c _ H. Fail replace -> a. replace <- a. reflexivity. Qed.

Definition two := 2.
Goal two = two -> True.
Proof. intro H. unfold two in H at 2. match type of H with two = 2 => exact I end. Qed.

(* `intuition` names and orders as Coq does. *)
Goal forall A B C D : Prop, A /\ B -> (A -> C \/ ~ D) -> D -> False.
Proof.
  intuition idtac. match type of H0 with C => idtac end.
  match type of H2 with A => idtac end. match type of H3 with B => idtac end.
Abort.

Inductive typed : list nat -> nat -> Prop :=
  | head E n : hd_error E = Some n -> typed E n
  | succ E n : typed E n -> typed E (S n).
Goal forall n, typed nil n -> False.
Proof. intros n H. dependent induction H. exact (IHtyped eq_refl). Qed.

Declare Scope lifted.
Delimit Scope lifted with lifted.
Notation "P -> Q" := (fun n : nat => P n -> Q n) : lifted.
Goal forall P : nat -> Prop, (P -> P)%lifted 0. Proof. intros P H. exact H. Qed.

Definition first_try := 1.
Definition later := 2.
Reset first_try.
Fail Check later.
Definition first_try := true.

(* Search unfolds nothing to find an existential variable, and neither does `simple apply`. *)
Definition next (n : nat) := Some (S n).
Goal exists k, next 0 = Some k.
Proof. eexists. eauto. reflexivity. Qed.
Goal zero 0.
Proof. Fail simple apply @eq_sym. apply @eq_sym. reflexivity. Qed.

Definition steps (P Q : Prop) := forall n : nat, n = 0 -> P -> Q.
Goal forall P Q, steps P Q -> 0 + 0 = 0 -> P -> Q.
Proof. intros P Q H E. apply H in E. exact E. Qed.

Goal forall (A B : Type) (x : A) (y : B), JMeq x y -> JMeq (x, x) (y, y).
Proof. intros A B x y H. rewrite H. constructor. Qed.

Goal forall H H00 : True, True -> True.
Proof. intros. exact H0. Qed.
