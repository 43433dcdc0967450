(* The prelude's tactics, and its constants that are read on first use. *)

Goal forall a b : bool, andb a b = andb b a.
Proof. intros. destruct_all bool; reflexivity. Qed.

Goal forall (f : nat -> bool) n, f n = true \/ f n = false.
Proof. intros f n. destruct_with_eqn (f n); auto. Qed.

Goal forall (P : nat -> Prop) n m, n = m -> P n -> P m /\ P n.
Proof. intros P n m E H. rewrite_all E. assert_succeeds split. now_show (P m /\ P m). auto. Qed.

Goal forall (P : nat -> Prop) n m, n = m -> P m -> P n.
Proof. intros P n m E H. rewrite_all <- E. exact H. Qed.

Goal forall A : Prop, A -> ~ A -> 0 = 1.
Proof. intros A yes no. false_hyp yes no. Qed.

Goal forall A : Prop, A -> ~ A -> 0 = 1.
Proof. intros A yes no. absurd_hyp yes; assumption. Qed.

Goal forall (A : Prop) (d : {A} + {~ A}), A -> (if d then 0 else 1) = 0.
Proof. intros A d yes. decide d with yes. reflexivity. Qed.

Goal forall n : nat, {n = 0} + {n <> 0}.
Proof. intros n. generalize 0. decide equality. Qed.

Check Coq.Init.Specif.sig_eta.
Check Specif.sig_eta.
Fail Check Logic.sig_eta.
Arguments Fix_eq : clear implicits.
Check Fix_eq nat lt.

Module Own.
  Definition value := 3.
  Check value + 1.
End Own.
Check value 0 : option nat.
Import Own.
Check value + 1.
Check Specif.value 0 : option nat.

Module Type Any. Parameter T : Type. End Any.
Module Pairs (M : Any).
  Definition same (p : M.T * M.T) := surjective_pairing p.
End Pairs.
Module Numbers. Definition T := nat. End Numbers.
Module NumberPairs := Pairs Numbers.
Check NumberPairs.same (0, 1).
