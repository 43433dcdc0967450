(* The second is the first with its sides swapped. *)
Section S.
Variables (F : (nat -> nat) -> nat) (n : nat).
Let A := F (fun _ => pred (n + 1)).
Let B := F (fun _ => pred (S n)).
Let C := F (fun _ => n).
Definition one_way : B + A = A + C := eq_refl.
Definition other_way : A + C = B + A := eq_refl.
End S.
