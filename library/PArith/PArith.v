(* Positive numbers. *)
Require Export Pnat BinPos.
