(* An unrelated hypothesis changes nothing. *)
Fixpoint ev (n : nat) : bool := match n with 0 => true | S k => negb (ev k) end.
Fixpoint ev' (n : nat) : bool := match n with 0 => true | S k => negb (ev' k) end.
Definition alone n : ev (n + 0) = ev' n := eq_refl.
Definition weakened (a b : bool) (h :^r a = b) n : ev (n + 0) = ev' n := eq_refl.
