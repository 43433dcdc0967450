(* Propositions that hold or do not. *)

Definition decidable (P : Prop) : Prop := P \/ ~ P.

Lemma dec_not_not : forall P : Prop, decidable P -> (~ P -> False) -> P.
Proof. unfold decidable. tauto. Qed.
Lemma dec_True : decidable True.
Proof. unfold decidable. tauto. Qed.
Lemma dec_False : decidable False.
Proof. unfold decidable. tauto. Qed.
Lemma dec_or : forall A B : Prop, decidable A -> decidable B -> decidable (A \/ B).
Proof. unfold decidable. tauto. Qed.
Lemma dec_and : forall A B : Prop, decidable A -> decidable B -> decidable (A /\ B).
Proof. unfold decidable. tauto. Qed.
Lemma dec_not : forall A : Prop, decidable A -> decidable (~ A).
Proof. unfold decidable. tauto. Qed.
Lemma dec_imp : forall A B : Prop, decidable A -> decidable B -> decidable (A -> B).
Proof. unfold decidable. tauto. Qed.
Lemma dec_iff : forall A B : Prop, decidable A -> decidable B -> decidable (A <-> B).
Proof. unfold decidable. tauto. Qed.
Lemma not_not : forall P : Prop, decidable P -> ~ ~ P -> P.
Proof. unfold decidable. tauto. Qed.
Lemma not_or : forall A B : Prop, ~ (A \/ B) -> ~ A /\ ~ B.
Proof. unfold decidable. tauto. Qed.
Lemma not_and : forall A B : Prop, decidable A -> ~ (A /\ B) -> ~ A \/ ~ B.
Proof. unfold decidable. tauto. Qed.
Lemma not_imp : forall A B : Prop, decidable A -> ~ (A -> B) -> A /\ ~ B.
Proof. unfold decidable. tauto. Qed.
Lemma imp_simp : forall A B : Prop, decidable A -> (A -> B) -> ~ A \/ B.
Proof. unfold decidable. tauto. Qed.
Lemma not_or_iff : forall A B : Prop, (A \/ B -> False) <-> (A -> False) /\ (B -> False).
Proof. unfold decidable. tauto. Qed.
Lemma not_and_iff : forall A B : Prop, (A /\ B -> False) <-> (A -> B -> False).
Proof. unfold decidable. tauto. Qed.
Lemma not_true_iff : (True -> False) <-> False.
Proof. unfold decidable. tauto. Qed.
Lemma not_false_iff : (False -> False) <-> True.
Proof. unfold decidable. tauto. Qed.
Lemma contrapositive : forall A B : Prop, decidable A -> ((A -> False) -> B -> False) <-> (B -> A).
Proof. unfold decidable. tauto. Qed.
Lemma not_iff : forall A B : Prop, decidable A -> decidable B -> ~ (A <-> B) -> A /\ ~ B \/ ~ A /\
  B.
Proof. unfold decidable. tauto. Qed.
Lemma not_not_iff : forall A : Prop, decidable A -> ((A -> False) -> False) <-> A.
Proof. unfold decidable. tauto. Qed.
Lemma not_imp_iff : forall A B : Prop, decidable A -> ((A -> B) -> False) <-> A /\ (B -> False).
Proof. unfold decidable. tauto. Qed.
Lemma not_imp_rev_iff : forall A B : Prop, decidable A -> ((A -> B) -> False) <-> (B -> False) /\ A.
Proof. unfold decidable. tauto. Qed.
Lemma imp_not_l : forall A B : Prop, decidable A -> ((A -> False) -> B) <-> A \/ B.
Proof. unfold decidable. tauto. Qed.
Lemma or_not_l_iff_1 : forall A B : Prop, decidable A -> (A -> False) \/ B <-> (A -> B).
Proof. unfold decidable. tauto. Qed.
Lemma or_not_l_iff_2 : forall A B : Prop, decidable B -> (A -> False) \/ B <-> (A -> B).
Proof. unfold decidable. tauto. Qed.
Lemma or_not_r_iff_1 : forall A B : Prop, decidable A -> A \/ (B -> False) <-> (B -> A).
Proof. unfold decidable. tauto. Qed.
Lemma or_not_r_iff_2 : forall A B : Prop, decidable B -> A \/ (B -> False) <-> (B -> A).
Proof. unfold decidable. tauto. Qed.
Lemma dec_functional_relation : forall (X Y : Type) (A : X -> Y -> Prop),
  (forall y y' : Y, decidable (y = y')) -> (forall x : X, exists ! y : Y, A x y) ->
  forall (x : X) (y : Y), decidable (A x y).
Proof.
  intros X Y A decide H x y. destruct (H x) as [z [yes only]].
  destruct (decide z y) as [<- | N]; [left; exact yes | right; auto].
Qed.

#[global] Hint Resolve dec_True dec_False dec_or dec_and dec_imp dec_not dec_iff : decidable_prop.
