(* Tactics are named by module, and the names in a body are bound where it is written. *)
Module A.
  Definition k := 1.
  Ltac t := exact k.
  Ltac u := t.
  Local Ltac hidden := exact 9.
  Ltac shown := hidden.
End A.
Module B. Definition k := 2. Ltac t := exact k. End B.
Definition unimported : nat := ltac:(A.u).
Fail Definition short : nat := ltac:(t).
Fail Definition private : nat := ltac:(A.hidden).
Import A B.
Fail Definition elsewhere : nat := ltac:(B.u).
Example qualified : (unimported, ltac:(A.t), ltac:(t), ltac:(u), ltac:(shown)) = (1, 1, 2, 1, 9) := eq_refl.
Definition hypothesis (k : nat) : nat := ltac:(t).
Example not_captured : hypothesis 7 = 2 := eq_refl.

Ltac pass tactic := tactic.
Ltac passed := pass t.
Ltac named := intros k; exact k.
Ltac opened := unfold k; match goal with |- 2 = _ => reflexivity end.
Ltac sum := exact (2 + 3).
Ltac out_of_scope := (let k := constr:(5) in idtac); exact k.
Example after_let : ltac:(out_of_scope) = 2 := eq_refl.
Module Shadow.
  Ltac t := exact 3.
  Definition k := 4.
  Declare Scope times.
  Notation "a + b" := (Nat.mul a b) : times.
  Open Scope times.
  Example static : (ltac:(passed), ltac:(t), ltac:(sum)) = (2, 3, 5) := eq_refl.
  Definition own : nat -> nat := ltac:(named).
  Example introduced : own 7 = 7 := eq_refl.
  Goal B.k = 2. opened. Qed.
End Shadow.

Module Change. Ltac A.t ::= exact 6. End Change.
Example redefined : ltac:(u) = 6 := eq_refl.
Import A.
Example restored : ltac:(u) = 1 := eq_refl.
Fail Ltac nonesuch ::= idtac.

Module Type T. Parameter n : nat. End T.
Module F (X : T). Ltac inner := exact X.n. Ltac get := inner. End F.
Module X1. Definition n := 1. End X1.
Module X2. Definition n := 2. End X2.
Module F1 := F X1.
Module F2 := F X2.
Module Both. Include F1. End Both.
Example copies : (ltac:(F1.get), ltac:(F2.get), ltac:(Both.get)) = (1, 2, 1) := eq_refl.

Tactic Notation "name" ident(x) := intro x.
Ltac through_notation := name k; exact 0.
Definition constant : nat -> nat := ltac:(through_notation).

Inductive pick := cheap | dear.
#[export] Hint Resolve cheap | 1 : picks.
#[export] Hint Resolve dear | 3 : picks.
Definition picked : pick := ltac:(auto with picks).
Example by_priority : picked = cheap := eq_refl.
