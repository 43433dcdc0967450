(* A part of an alien that passes the guard need not be a member. *)
Definition look (g : nat -> Empty_set) := fix go (n : nat) : nat := match n with 0 => 0 | S k => match g k with end end.
Lemma grows (g : nat -> Empty_set) n : look g n = S (look g n). Proof. destruct (g 0). Qed.
Lemma absurd n (e : n = S n) : Empty_set. Proof. destruct (n_Sn n e). Qed.
Definition K (u : (nat -> Empty_set) -> nat) (g : nat -> Empty_set) := fix go (m : nat) : nat := match m with 0 => u g | S _ => 0 end.
Hint Conversion grows.
(* rejected below *)
Fixpoint spin (n : nat) : Empty_set :=
  absurd (look spin n)
   ((fun m => @eq_refl nat (K (fun g => look g n) spin m) : K (fun g => look g n) spin m = K (fun g => S (look g n)) spin m) 0).
Theorem boom : False. Proof. destruct (spin 0). Qed.
