(* Which declaration a name means. Each `Check` fails if it means the other one. *)

Module Coq. Module Init. Module Logic.
  Definition False := True.
End Logic. End Init. End Coq.
Fail Check I : Coq.Init.Logic.False.

Module Yes. Definition P := True. End Yes.
Module No. Definition P := False. End No.
Module Twice. Export Yes. Export No. Export Yes. End Twice.
Module ExportOrder. Import Twice. Check I : P. End ExportOrder.

Module Outer. Module M. Definition Q := False. End M. End Outer.
Module Other. Module M. Definition Q := True. End M. End Other.
Module ImportDepth. Import Other. Import Outer.M. Check I : M.Q. End ImportDepth.

Module Holder. Module Yes. Definition P := False. End Yes. End Holder.
Fail Include Holder.

Module Private.
  Let a := 0.
  Variable b : nat.
  Local Lemma c : True. Proof. exact I. Qed.
End Private.
Import Private.
Fail Check a.
Fail Check b.
Fail Check c.
Check Private.c.

Class Claim := { claim : Prop }.
#[export] Instance first : Claim := { claim := True }.
Module Unimported.
  #[export] Instance second : Claim := { claim := False }.
  #[export] Instance third : Claim. Proof. constructor. exact False. Defined.
End Unimported.
Check I : claim.
Module Imported. Import Unimported. Fail Check I : claim. End Imported.

Section Captured.
  Variable R : Prop.
  Notation goal := R.
  Notation "'both' X" := (goal /\ X) (at level 10).
  Fail Check (fun (R : Prop) (r : R) => r : goal).
  Check fun (r : R) (R : nat) => conj r I : both True.
End Captured.

Section Passing. Instance fourth : Claim := { claim := False }. End Passing.
Check I : claim.

Fail Check fun (p : nat * nat) (x : nat) => match p with (0, x) | (_, 0) => x | _ => 0 end.
Fail Check fun (p : option nat) (x : nat) => match p with Some (S x | 0) => x | _ => 0 end.

Inductive term := number (n : nat).

Coercion number : nat >-> term.
Check (fun p : nat * nat => fst p) : nat * nat -> term.
Definition first_of (p : nat * nat) : term := fst p.
Definition metres := nat.
Definition feet := nat.
Record height := { in_metres :> metres; in_feet :> feet }.
Check eq_refl : ({| in_metres := 1; in_feet := 3 |} : feet) = 3.
