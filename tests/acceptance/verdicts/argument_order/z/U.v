(* `ccic check x y z` and `ccic check y x z` both call `K` ambiguous. *)
Require Import K.
Example e : k = 1 := eq_refl.
