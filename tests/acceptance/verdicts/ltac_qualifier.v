(* Rejected, as in coqc: `A.t` gives 1. *)
Module A. Ltac t := exact 1. End A.
Module B. Ltac t := exact 2. End B.
Import A B.
Definition v : nat := ltac:(A.t).
Example wrong : v = 2 := eq_refl.
