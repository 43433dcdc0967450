(* What a restricted argument is made of when it is left out, and the theory shows its formula. *)

(* This is loaded only when one of the constants below is looked up. *)
Require Import Coq.Laws.Groundwork.

Lemma bounded n m : n - m = 0 -> n <= m.
Proof. lia. Qed.

Lemma unless_left (A B : Prop) : A \/ ~ A -> (~ A -> B) -> A \/ B.
Proof. tauto. Qed.

Lemma unless_right (A B : Prop) : B \/ ~ B -> (~ B -> A) -> A \/ B.
Proof. tauto. Qed.

Lemma decided_le n m : n <= m \/ ~ n <= m.
Proof. lia. Qed.

Lemma decided_nat (n m : nat) : n = m \/ n <> m.
Proof. lia. Qed.

Lemma decided_bool (a b : bool) : a = b \/ a <> b.
Proof. destruct a, b; auto; right; discriminate. Qed.

Lemma decided_false : False \/ ~ False.
Proof. tauto. Qed.

Lemma decided_and (A B : Prop) : A \/ ~ A -> B \/ ~ B -> (A /\ B) \/ ~ (A /\ B).
Proof. tauto. Qed.

Lemma decided_or (A B : Prop) : A \/ ~ A -> B \/ ~ B -> (A \/ B) \/ ~ (A \/ B).
Proof. tauto. Qed.

Lemma decided_implies (A B : Prop) : A \/ ~ A -> B \/ ~ B -> (A -> B) \/ ~ (A -> B).
Proof. tauto. Qed.
