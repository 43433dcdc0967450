(* Binary natural numbers. *)
Require Export Nnat BinNat BinPos.
