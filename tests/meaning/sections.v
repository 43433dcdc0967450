(* `Proof using` says which variables a lemma takes. *)
Section S.
  Variables a b : nat.
  Hypothesis H : a = a.
  Lemma named : True. Proof using b. exact I. Qed.
  Lemma none : True. Proof using. exact I. Qed.
  Lemma all : True. Proof using All. exact I. Qed.
  Lemma of_type : a = a. Proof using Type*. reflexivity. Qed.
  Lemma complement : True. Proof using -(a H). exact I. Qed.
  Lemma dependents : True. Proof using a* + b with auto. exact I. Qed.
  Goal True. Fail Proof using nonesuch. Abort.
End S.
Check named : nat -> True.
Check none : True.
Check all : forall a : nat, nat -> a = a -> True.
Check of_type : forall a : nat, a = a -> a = a.
Check complement : nat -> True.
Check dependents : forall a : nat, nat -> a = a -> True.
