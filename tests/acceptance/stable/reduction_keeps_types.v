(* Unfolding a well-typed term leaves one: at Qed, after Eval compute, and in an Inductive. *)
Fixpoint tuple (n : nat) : Set := match n with 0 => unit | S k => (nat * tuple k)%type end.
Definition hd n (v : tuple (S n)) : nat := fst v.
Definition hd' n (v : tuple (n + 1)) : nat := hd n v.
Lemma l n (v : tuple (n + 1)) : hd n v = hd n v. Proof. unfold hd. reflexivity. Qed.
Definition hd'' := Eval compute in hd'.
Definition D n (v : tuple (n + 1)) : Prop := let w : tuple (S n) := v in fst w = 0.
Inductive I n (v : tuple (n + 1)) : Prop := c : (let w : tuple (S n) := v in fst w = 0) -> I n v.
