(* The patterns and the values of Ltac. *)
Require Import List.

(* The last hypothesis of a rule takes the newest of the goal. *)
Goal forall a b : nat, a = a.
Proof. intros. match goal with x : nat, y : nat |- _ => clear y; exact (eq_refl x) end. Qed.

(* A variable of a pattern hides an outer one. *)
Ltac down n := match n with S ?n => down n | _ => constr:(n) end.
Goal forall k, {n | n = k + 0}.
Proof. intro. let m := down (S (S (k + 0))) in exists m. reflexivity. Qed.

(* Two patterns agree up to conversion, and two parts of one as they are written. *)
Goal forall P : nat -> Prop, P (1 + 1) -> P 2.
Proof. intros. match goal with H : P ?n |- P ?n => exact H end. Qed.
Goal 1 + 1 = 2.
Proof. Fail match goal with |- ?n = ?n => idtac end. reflexivity. Qed.

Goal forall n, n + 0 = n -> True.
Proof.
  Fail match goal with |- ?A -> ?B => idtac end.
  match goal with |- forall x, @?P x => pose (Q := P 0) end.
  trivial.
Qed.

Goal forall b : bool, (if b then 1 else 1) = 1.
Proof.
  intro.
  Fail match goal with |- context [match ?x with O => _ | S _ => _ end] => idtac end.
  match goal with |- (if ?c then ?n else ?n) = _ => destruct c end; reflexivity.
Qed.

Goal forall f : nat -> nat, f (1 + 1) = f 2.
Proof.
  intro. match goal with |- context C [1 + 1] => let G := context C [2] in change G end.
  match goal with |- ?x = ?x => reflexivity end.
Qed.

Goal let x := 3 in forall y : nat, x = 3.
Proof. intros. match goal with H := ?v : nat |- _ => exact (eq_refl v) end. Qed.

Ltac twice f := let go x := let y := f x in f y in go.
Goal {n | n = 2}.
Proof. let n := twice ltac:(fun x => constr:(S x)) 0 in exists n. reflexivity. Qed.

Ltac count l := match l with nil => constr:(0) | _ :: ?r => let n := (count r) in constr:(S n) end.
Ltac witness n := exists n.
Goal {n | n = 2}.
Proof. witness ltac:(count (true :: true :: nil)). reflexivity. Qed.

Ltac run t := t.
Goal True /\ True.
Proof. Fail let x := constr:(S _) in idtac. split; run trivial. Qed.

Tactic Notation "only_first" tactic3(t) := t; [| exact I].
Goal 0 = 0 /\ True.
Proof. only_first split; reflexivity. Qed.

Goal True \/ False.
Proof. Fail abstract idtac. Fail once (right + left); exact I. (right + left); exact I. Qed.

Goal True. Proof. Fail assert_fails (exact I). assert_succeeds (exact I). Fail (exact I; gfail). exact I; fail. Qed.

Goal forall a b : nat, (a + b) + b = Nat.add a b + b.
Proof. intros. change (?x + b) with (id x + b) at 1. match goal with |- id (a + b) + b = _ => reflexivity end. Qed.

Goal {n | n = 1}.
Proof. let x := constr:(1) in let x := constr:(2) with y := x in exists y. reflexivity. Qed.

Tactic Notation "forget" ne_hyp_list(l) "then" simple_intropattern_list(p) := revert l; intros p.
Tactic Notation "shape" uconstr(t) := refine t.
Tactic Notation "deep" int_or_var(n) := eauto n.
Goal forall A B : Prop, A -> (A -> B) -> A /\ B.
Proof. intros A B a f. forget a f then x g. shape (conj x _). Fail solve [deep 0]. deep 2. Qed.

Goal forall A B : Prop, (A /\ B) \/ (B /\ A) -> A.
Proof. intros A B. intro H at top. decompose sum H; decompose record H0; assumption. Qed.

Goal 4 = 5 -> 18 = 835. Proof. congruence. Qed.

Goal forall (R : nat -> nat -> Prop) f, (forall x, R x (f x)) -> forall a, exists b, R a b.
Proof. firstorder. Qed.

Definition store := nat -> bool.
Goal forall (s : store) x y, x = y -> s y = s x. Proof. congruence. Qed.
Definition holds (b : bool) := b = true.
Goal forall a b, a = b -> b = true -> holds a. Proof. congruence. Qed.
