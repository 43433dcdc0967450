(* Induction on the integers that are not negative. *)
Require Import BinInt.
Local Open Scope Z_scope.

Lemma Z_of_nat_complete x : 0 <= x -> exists n, x = Z.of_nat n.
Proof. exists (Z.to_nat x). lia. Qed.
Lemma Z_of_nat_complete_inf x : 0 <= x -> {n | x = Z.of_nat n}.
Proof. exists (Z.to_nat x). lia. Qed.
Lemma Z_of_nat_prop (P : Z -> Prop) : (forall n, P (Z.of_nat n)) -> forall x, 0 <= x -> P x.
Proof. intros H x X. destruct (Z_of_nat_complete x X) as [n ->]. apply H. Qed.
Lemma natlike_ind (P : Z -> Prop) : P 0 -> (forall x, 0 <= x -> P x -> P (Z.succ x)) -> forall x, 0
  <= x -> P x.
Proof ZifyFacts.natural_induction P.
Lemma Zlt_lower_bound_rec (P : Z -> Type) z : (forall x, (forall y, z <= y < x -> P y) -> z <= x ->
  P x) -> forall x, z <= x -> P x.
Proof.
  intros step x. induction (Z.lt_wf z x) as [x _ IH]. apply step. intros y H. apply IH; apply H.
Qed.
Lemma Zlt_lower_bound_ind (P : Z -> Prop) z : (forall x, (forall y, z <= y < x -> P y) -> z <= x ->
  P x) -> forall x, z <= x -> P x.
Proof Zlt_lower_bound_rec P z.
Lemma Zlt_0_ind (P : Z -> Prop) : (forall x, (forall y, 0 <= y < x -> P y) -> 0 <= x -> P x) ->
  forall x, 0 <= x -> P x.
Proof Zlt_lower_bound_rec P 0.
Lemma Z_lt_rec (P : Z -> Type) : (forall x, (forall y, 0 <= y < x -> P y) -> P x) -> forall x, 0 <=
  x -> P x.
Proof. intros step. apply Zlt_lower_bound_rec. auto. Qed.
Lemma Z_lt_induction (P : Z -> Prop) : (forall x, (forall y, 0 <= y < x -> P y) -> P x) -> forall x,
  0 <= x -> P x.
Proof Z_lt_rec P.
