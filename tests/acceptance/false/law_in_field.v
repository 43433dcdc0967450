(* The guard must not enter, through the field of a constructor, a constant that used a law. *)
Definition look (g : nat -> Empty_set) := fix go (n : nat) : nat := match n with 0 => 0 | S k => match g k with end end.
Lemma grows (g : nat -> Empty_set) n : look g n = S (look g n). Proof. destruct (g 0). Qed.
Lemma absurd n (e : n = S n) : Empty_set. Proof. destruct (n_Sn n e). Qed.
Hint Conversion grows.
Inductive box : Set := put : ((nat -> Empty_set) -> nat -> Empty_set) -> box.
Definition packed : box := put (fun g n => absurd (look g n) (@eq_refl nat (look g n))).
(* rejected below *)
Fixpoint spin (n : nat) : Empty_set := match packed with put u => u spin n end.
Theorem boom : False. Proof. destruct (spin 0). Qed.
