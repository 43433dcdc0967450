(* Eta must not apply `G b 0` to a variable of type `T 1`, and take its hypothesis. *)
Definition T (n : nat) : Set := 0 = n ->^r nat.
Definition empty (f : T 0) : T 1 := fun k :^r 0 = 1 => f k.
(* rejected below *)
Definition forged (F : forall n, (T n -> nat) -> nat) (G : bool -> forall n, T n -> nat) (z : T 0)
  (h :^r G true 0 z = G false 0 z) (r := fun x : T 1 => G true 1 (empty z) * 0 + G true 0 z)
  : F 1 r + F 0 (G true 0) = F 1 r + F 0 (G false 0) := eq_refl.
Definition F n : (T n -> nat) -> nat := match n with 0 => fun u => u (fun k :^r 0 = 0 => 1) | S _ => fun _ => 0 end.
Definition G (b : bool) n : T n -> nat := match n with 0 => fun x => if b then 0 else x eq_refl | S _ => fun _ => 0 end.
Definition zero_one : 0 = 1 := forged F G (fun k :^r 0 = 0 => 0) eq_refl.
Theorem boom : False. Proof. discriminate zero_one. Qed.
Print Assumptions boom.
