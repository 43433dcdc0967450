(* In Coq these prepare a goal for `lia`, which here needs no preparation. *)
Ltac zify := idtac.
Ltac zify_pre_hook := idtac.
Ltac zify_post_hook := idtac.
