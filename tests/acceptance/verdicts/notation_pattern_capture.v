(* Rejected, as in coqc: the notation's `a` is a variable, so the left side is true. *)
Notation is_some x := (match x with Some a => true | _ => false end).
Inductive letter := a | b.
Example wrong : is_some (Some b) = false := eq_refl.
