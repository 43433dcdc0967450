(* The binary numbers. *)

Declare Scope positive_scope.
Declare Scope N_scope.
Declare Scope Z_scope.
Delimit Scope positive_scope with positive.
Delimit Scope N_scope with N.
Delimit Scope Z_scope with Z.

(* The outermost constructor is the lowest digit, and xH is the leading 1. *)
Inductive positive : Set := xI : positive -> positive | xO : positive -> positive | xH : positive.
Bind Scope positive_scope with positive.
Arguments xI _%positive.
Arguments xO _%positive.

Inductive N : Set := N0 : N | Npos : positive -> N.
Bind Scope N_scope with N.

Inductive Z : Set := Z0 : Z | Zpos : positive -> Z | Zneg : positive -> Z.
Bind Scope Z_scope with Z.
