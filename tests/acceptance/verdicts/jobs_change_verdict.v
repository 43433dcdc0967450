(* With --max-time 1, -j1 and -j2 both report `bad` and exit 1. *)
Lemma bad : forall n : nat, False. Proof. fix f 1. intro n. exact (f n). Qed.
Fixpoint slow (n : nat) : bool := match n with 0 => true | S k => if slow k then slow k else false end.
Definition x : slow 60 = true := eq_refl.
