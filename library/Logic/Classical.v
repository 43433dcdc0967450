(* The axiom of the excluded middle, and what follows from it. *)

Axiom classic : forall P : Prop, P \/ ~ P.

Lemma NNPP : forall p : Prop, ~ ~ p -> p.
Proof. intros p. pose proof (classic p). tauto. Qed.
Lemma Peirce : forall P : Prop, ((P -> False) -> P) -> P.
Proof. intros P. pose proof (classic P). tauto. Qed.
Lemma not_imply_elim : forall P Q : Prop, ~ (P -> Q) -> P.
Proof. intros P Q. pose proof (classic P). tauto. Qed.
Lemma imply_to_or : forall P Q : Prop, (P -> Q) -> ~ P \/ Q.
Proof. intros P Q. pose proof (classic P). tauto. Qed.
Lemma imply_to_and : forall P Q : Prop, ~ (P -> Q) -> P /\ ~ Q.
Proof. intros P Q. pose proof (classic P). tauto. Qed.
Lemma not_and_or : forall P Q : Prop, ~ (P /\ Q) -> ~ P \/ ~ Q.
Proof. intros P Q. pose proof (classic P). tauto. Qed.
Lemma not_imply_elim2 : forall P Q : Prop, ~ (P -> Q) -> ~ Q.
Proof. tauto. Qed.
Lemma or_to_imply : forall P Q : Prop, ~ P \/ Q -> P -> Q.
Proof. tauto. Qed.
Lemma or_not_and : forall P Q : Prop, ~ P \/ ~ Q -> ~ (P /\ Q).
Proof. tauto. Qed.
Lemma not_or_and : forall P Q : Prop, ~ (P \/ Q) -> ~ P /\ ~ Q.
Proof. tauto. Qed.
Lemma and_not_or : forall P Q : Prop, ~ P /\ ~ Q -> ~ (P \/ Q).
Proof. tauto. Qed.
Lemma not_ex_all_not : forall (U : Type) (P : U -> Prop),
  ~ (exists n : U, P n) -> forall n : U, ~ P n.
Proof. firstorder. Qed.
Lemma all_not_not_ex : forall (U : Type) (P : U -> Prop),
  (forall n : U, ~ P n) -> ~ (exists n : U, P n).
Proof. firstorder. Qed.
Lemma ex_not_not_all : forall (U : Type) (P : U -> Prop),
  (exists n : U, ~ P n) -> ~ (forall n : U, P n).
Proof. firstorder. Qed.
Lemma not_all_not_ex : forall (U : Type) (P : U -> Prop),
  ~ (forall n : U, ~ P n) -> exists n : U, P n.
Proof. intros U P H. apply NNPP. intros K. apply H, not_ex_all_not, K. Qed.
Lemma not_ex_not_all : forall (U : Type) (P : U -> Prop),
  ~ (exists n : U, ~ P n) -> forall n : U, P n.
Proof. intros U P H n. apply NNPP. intros K. apply H. exists n. exact K. Qed.
Lemma not_all_ex_not : forall (U : Type) (P : U -> Prop),
  ~ (forall n : U, P n) -> exists n : U, ~ P n.
Proof. intros U P H. apply NNPP. intros K. apply H, not_ex_not_all, K. Qed.
Lemma imply_and_or : forall P Q : Prop, (P -> Q) -> P \/ Q -> Q.
Proof. tauto. Qed.
Lemma imply_and_or2 : forall P Q R : Prop, (P -> Q) -> P \/ R -> Q \/ R.
Proof. tauto. Qed.

(* `All` holds its own predicates, so `flip` has a fixed point, which makes p1 and p2 the same. *)
Lemma proof_irrelevance : forall (P : Prop) (p1 p2 : P), p1 = p2.
Proof.
  intros P p1 p2. pose (All := forall X : Prop, X -> P).
  pose (undoes (X : Prop) (i : (X -> P) -> All -> P) j := forall a : X -> P, j (i a) = a).
  assert (best : forall X : Prop, exists i j, (exists i' j', undoes X i' j') -> undoes X i j).
  { intros X. destruct (classic (exists i j, undoes X i j)) as [[i [j H]] | no];
    [exists i, j; auto |]. exists (fun _ _ => p1), (fun _ _ => p1). tauto. }
  pose
  (code (h : All -> P) := (fun X : Prop => ex_proj1 (ex_proj2 (best X)) (ex_proj1 (best All) h)) :
  All). assert (decoded : forall h, code h All = h).
  { apply (ex_proj2 (ex_proj2 (best All))). exists (fun h => h), (fun h => h).
    exact (fun h => eq_refl). }
  pose (flip (p : P) := if classic (p = p1) then p2 else p1).
  pose (liar := code (fun u : All => flip (u All u))).
  assert (fixed : liar All liar = flip (liar All liar)) by exact
  (f_equal (fun h => h liar) (decoded _)). revert fixed. generalize (liar All liar). intros p.
  unfold flip. destruct (classic (p = p1)); congruence.
Qed.

Ltac classical_left :=
  match goal with |- _ \/ ?Q => destruct (classic Q); [right; assumption | left] end.
Ltac classical_right :=
  match goal with |- ?P \/ _ => destruct (classic P); [left; assumption | right] end.
