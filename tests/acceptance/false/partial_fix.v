(* An inner fix that passes the guard on one argument need not be a member of its type. *)
Inductive Z : nat -> Set := z0 : Z 0.
Inductive pack (m : nat) : Set := mk : (unit -> Z m) -> pack m | alt : nat -> Z m -> pack m.
Lemma zz m (z : Z m) : m = 0. Proof. destruct z. reflexivity. Qed.
Lemma none (g : forall m, pack m) : False.
Proof. destruct (g 1) as [u | d z]. discriminate (zz 1 (u tt)). discriminate (zz 1 z). Qed.
Definition cst (m k : nat) := k.
Definition R (d k : nat) (z : Z k) := fix go (m : nat) : pack (cst m k) := alt k d z.
Lemma step k (z : Z k) (a : pack k) : a = R 0 k z k -> a = R 1 k z k -> Z (S k).
Proof. intros p q. assert (H : False). rewrite p in q. clear p a. destruct z. discriminate q. destruct H. Qed.
Definition w (n : nat) := n.
Section s.
Variable go : forall m, pack m.
Lemma bad (n : nat) : w n = S (w n). Proof. destruct (none go). Qed.
Hint Conversion bad.
(* rejected below *)
Fixpoint f (n : nat) : Z n := match n with 0 => z0 | S k =>
  let L := (fix go (m : nat) : pack (w m) := mk (w m) (fun _ => f m)) k in
  step k (f k) L
   (@eq_refl (pack k) L : L = (fix go (m : nat) : pack (cst m k) := alt k 0 (f k)) k)
   (@eq_refl (pack k) L : L = (fix go (m : nat) : pack (cst m k) := alt k 1 (f k)) k) end.
End s.
Theorem boom : False. Proof. discriminate (zz 1 (f 1)). Qed.
