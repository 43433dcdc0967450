(* Eta relates `f` and `empty f`, which have different types, so they must not share a symbol. *)
Definition T (n : nat) : Set := 0 = n ->^r nat.
Definition empty (f : T 0) : T 1 := fun k :^r 0 = 1 => f k.
(* rejected below *)
Definition forged (f g : T 0) (h :^r cons (empty f) nil = cons (empty g) nil) : cons f nil = cons g nil := eq_refl.
Definition run (l : list (T 0)) : nat := match l with nil => 0 | cons f _ => f eq_refl end.
Definition zero_one : 0 = 1 := f_equal run (forged (fun k :^r 0 = 0 => 0) (fun k :^r 0 = 0 => 1) eq_refl).
Theorem boom : False. Proof. discriminate zero_one. Qed.
Print Assumptions boom.
