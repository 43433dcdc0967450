(* An operand of a type that passes the guard need not be a member. *)
Definition look (g : nat -> Empty_set) := fix go (n : nat) : nat := match n with 0 => 0 | S k => match g k with end end.
Lemma grows (g : nat -> Empty_set) n : look g n = S (look g n). Proof. destruct (g 0). Qed.
Lemma absurd n (e : n = S n) : Empty_set. Proof. destruct (n_Sn n e). Qed.
Definition K (n : nat) (u : (nat -> Empty_set) -> nat) (g : nat -> Empty_set) : Prop := look g n = u g.
Hint Conversion grows.
(* rejected below *)
Fixpoint spin (n : nat) : Empty_set :=
  let p : K n (fun g => look g n) spin := @eq_refl nat (look spin n) in
  let q : K n (fun g => S (look g n)) spin := p in
  absurd (look spin n) q.
Theorem boom : False. Proof. destruct (spin 0). Qed.
