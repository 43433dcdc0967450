(* A motive takes a restricted index as restricted. *)
Inductive J : forall n, n = 0 ->^r Set := j : J 0 eq_refl.
Definition u n (h :^r n = 0) (x : J n h) : n = 0 := match x in J m k return m = 0 with j => eq_refl end.
