(* A cast that is the identity function moves a recursive field to another index, where it is not smaller. *)
Axiom propext : forall P Q : Prop, (P <-> Q) -> P = Q.
Inductive ev : nat -> Prop := base : ev 0 | step k : ev k -> ev (S k).
Lemma all_ev n : ev n. Proof. induction n; constructor; assumption. Qed.
Lemma shift k : ev k = ev (S k). Proof. apply propext. split; intros _; apply all_ev. Qed.
Inductive code : Type := quote : Prop -> code.
Definition meaning (c : code) : Prop := match c with quote P => P end.
Definition level (n : nat) : Type := match n with 0 => unit | S _ => Prop end.
Definition up (P : nat -> Type) n (x : P (n + 1)) : P (S n) := x.
Definition down (P : nat -> Type) n (x : P (S n)) : P (n + 1) := x.
Definition F : forall (n : nat) (c : code), level (S n) -> nat -> Prop :=
  fun n c => fix go (X : level (n + 1)) (k : nat) {struct k} : Prop :=
    match k with 0 => up level n X | S j => go (down level n (meaning c)) j end.
Definition escape (P X : Prop) (f : P ->^r X) (p : P) : X := f p.
(* rejected below *)
Definition silent k a b (h :^r a = b) (x : F 0 a True k) : F 0 b True k := x.
Definition cast (P Q : Prop) (e : quote P = quote Q) (p : P) : Q := escape _ _ (silent 1 (quote P) (quote Q)) e p.
Fixpoint zero n (p : ev n) {struct p} : n = 0 :=
  match p in ev i return i = 0 with
  | base => eq_refl
  | step k q => zero (S k) (cast (ev k) (ev (S k)) (f_equal quote (shift k)) q)
  end.
Theorem boom : False. Proof. discriminate (zero 1 (step 0 base)). Qed.
