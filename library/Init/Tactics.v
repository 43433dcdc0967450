(* The tactics that every file has, but for those that are built in. *)

Lemma decide_left : forall [C : Prop] (decide : {C} + {~ C}), C -> forall P : {C} + {~ C} -> Prop,
  (forall H : C, P (left H)) -> P decide.
Proof. intros C [yes | no] H P step; solve [apply step | contradiction]. Qed.
Lemma decide_right : forall [C : Prop] (decide : {C} + {~ C}), ~ C -> forall P : {C} + {~ C} ->
  Prop, (forall H : ~ C, P (right H)) -> P decide.
Proof. intros C [yes | no] H P step; solve [apply step | contradiction]. Qed.
Tactic Notation "decide" constr(lemma) "with" constr(H) :=
  first [apply (decide_left lemma H) | apply (decide_right lemma H)]; intro; try clear H.

Ltac false_hyp H G := exfalso; apply G; exact H.
Ltac absurd_hyp H := let T := type of H in absurd T.
Ltac now_show c := change c.

Tactic Notation "destruct_with_eqn" constr(x) := destruct x eqn:?.
Tactic Notation "destruct_with_eqn" ":" ident(H) constr(x) := destruct x eqn:H.
Ltac destruct_all T := repeat match goal with x : T |- _ => destruct x end.

Tactic Notation "rewrite_all" constr(E) := repeat rewrite E in *.
Tactic Notation "rewrite_all" "<-" constr(E) := repeat rewrite <- E in *.

Tactic Notation "assert_succeeds" tactic3(attempt) := assert_fails (assert_fails attempt).
