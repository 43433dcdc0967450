(* Rejected: as in coqc the last -Q wins, and k = 2. *)
Require Import P.K.
Example e : k = 1 := eq_refl.
