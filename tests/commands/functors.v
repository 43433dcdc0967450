Module Type Pointed.
  Parameter t : Type.
  Parameter origin : t.
End Pointed.

Module Type Stepping.
  Include Pointed.
  Parameter step : t -> t.
  Axiom moves : step origin <> origin.
End Stepping.

Module Counting <: Stepping.
  Definition t := nat.
  Definition origin := 0.
  Definition step := S.
  Lemma moves : step origin <> origin.
  Proof. discriminate. Qed.
End Counting.

Definition count := 2.
Module Walk (X : Stepping).
  Import X.
  Fixpoint after (n : nat) : t := match n with 0 => origin | S k => step (after k) end.
  Definition far := after count.
  Inductive reached : t -> Prop := at_once : reached X.origin.
  Lemma leaves : after 1 <> after 0.
  Proof. exact moves. Qed.
End Walk.

Module Hiding.
  Definition count := 5.
  Module Numbers := Walk Counting.
End Hiding.
Check eq_refl : Hiding.Numbers.far = 2.
Check Hiding.Numbers.at_once : Hiding.Numbers.reached 0.
Check Hiding.Numbers.leaves : 1 <> 0.

Module Lacking.
  Definition t := bool.
  Definition origin := 0.
End Lacking.
Fail Module Refused := Walk Lacking.
Fail Module Mistyped <: Pointed := Lacking.
Fail Module Abstract := Pointed.
Fail Check Pointed.origin.
Fail Check Walk.far.

(* Every constant of a signature counts, however it is declared. *)
Module Type Doubling.
  Definition factor := 2.
  Fixpoint twice (n : nat) : nat := match n with 0 => 0 | S k => factor + twice k end.
  Section Generic.
    Variable n : nat.
    Axiom grows : twice n <= twice (S n).
  End Generic.
  Lemma starts : twice 0 = 0.
  Admitted.
End Doubling.
Module Factor.
  Definition factor := 1 + 1.
End Factor.
Module Twice.
  Include Factor.
  Fixpoint twice (n : nat) : nat := match n with 0 => 0 | S k => factor + twice k end.
End Twice.
Module Growing.
  Include Twice.
  Lemma grows n : twice n <= twice (S n).
  Proof. simpl. auto. Qed.
End Growing.
Module Whole <: Doubling.
  Include Growing.
  Definition starts := eq_refl 0.
End Whole.
Module Misstated.
  Include Growing.
  Definition starts := I.
End Misstated.
Module Stunted.
  Include Twice.
  Definition starts := eq_refl 0.
End Stunted.
Fail Module Short <: Doubling := Growing.
Fail Module Wrong <: Doubling := Misstated.
Fail Module Sectioned <: Doubling := Stunted.

Module Type Defining.
  Definition factor := 3.
End Defining.
Module Type Renamed := Defining.
Module Type Including.
  Include Factor.
End Including.
Module Three <: Renamed.
  Definition factor := 3.
End Three.
Module Two <: Including := Twice.
Fail Module Differing <: Defining := Factor.
Fail Module Indirect <: Renamed := Factor.
Fail Module Other <: Including := Three.
