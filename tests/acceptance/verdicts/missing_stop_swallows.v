(* A syntax error, as in coqc: no full stop follows `Print f`. *)
Definition f := 1.
Print f
Example bad : f = 2 := eq_refl.
