(* Matching puts the function being defined for g. The instance is well typed, so the guard must see it. *)
Definition look (g : nat -> Empty_set) := fix go (n : nat) : nat := match n with 0 => 0 | S k => match g k with end end.
Lemma grows (g : nat -> Empty_set) n : look g n = S (look g n). Proof. destruct (g 0). Qed.
Lemma absurd n (e : n = S n) : Empty_set. Proof. destruct (n_Sn n e). Qed.
Hint Conversion grows.
(* rejected below *)
Fixpoint spin (n : nat) : Empty_set := absurd (look spin n) (@eq_refl nat (look spin n)).
Theorem boom : False. Proof. destruct (spin 0). Qed.
