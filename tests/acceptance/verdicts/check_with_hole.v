(* Rejected, as in coqc: the fix is not guarded. *)
Check (fix f (n : nat) : False := f n) _.
