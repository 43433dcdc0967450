(* A function on n + 1 computes as on S n, also when it computes a type. *)
Fixpoint tuple (A : Type) n : Type := match n with 0 => unit | S k => (A * tuple A k)%type end.
Definition first {A n} (u : tuple A (n + 1)) : A := fst u.
Definition first_by_let {A n} (u : tuple A (n + 1)) : A := let (x, _) := u in x.

Fixpoint curried n (R : Type) : Type := match n with 0 => R | S k => nat -> curried k R end.
Definition feed {n R} (f : curried (n + 1) R) : curried n R := f 0.
