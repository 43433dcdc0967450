(* The summary and the JSON `assumptions` list F.bad and F.worse. *)
Module Type T. End T.
Module F (X : T).
  Lemma bad : 0 = 1. Admitted.
  Axiom worse : False.
  Theorem t : 1 = 2. Proof. destruct worse. Qed.
End F.
