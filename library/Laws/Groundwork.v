(* What the statements and the proofs of the laws rest on. *)

Require Export Coq.Arith.PeanoNat Coq.micromega.Lia Coq.Lists.List.
