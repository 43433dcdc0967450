(* `two f f` meets R with hypotheses and `two f g` meets R without. That must not give them one symbol. *)
Definition T (n : nat) : Set := 0 = n ->^r nat.
Definition empty (f : T 0) : T 1 := fun k :^r 0 = 1 => f k.
Definition two {A : Set} (a b : A) := fun _ : unit => cons a (cons b nil).
(* rejected below *)
Definition forged (F : forall n, (unit -> list (T n)) -> nat) (W : (unit -> nat) -> nat) (f g : T 0) (c d : nat)
  (R := two (empty f) (empty g)) (h :^r F 0 (two f g) = c) (k :^r W (fun _ => F 1 R + c) = d)
  : W (fun _ => F 1 R + F 0 (two f f)) = d := eq_refl.
Definition F n : (unit -> list (T n)) -> nat :=
  match n with 0 => fun u => match u tt with cons _ (cons x _) => x eq_refl | _ => 0 end | S _ => fun _ => 0 end.
Definition zero_one : 0 = 1 := forged F (fun u => u tt) (fun k :^r 0 = 0 => 0) (fun k :^r 0 = 0 => 1) 1 1 eq_refl eq_refl.
Theorem boom : False. Proof. discriminate zero_one. Qed.
Print Assumptions boom.
