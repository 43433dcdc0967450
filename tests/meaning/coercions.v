(* Of several chains of coercions, the one that was complete first is taken. *)
Inductive A := a. Inductive B := b. Inductive C := c (n : nat).
Coercion ab (_ : A) := b.
Coercion bc (_ : B) := c 1.
Coercion ac (_ : A) := c 2.
Example older : (a : C) = c 1 := eq_refl.

Inductive D := d. Inductive E := e. Inductive F := f.
Coercion de (_ : D) := e.
Coercion df (_ : D) := f.
Definition ff (_ : F) (_ : nat) := 1.
Definition ef (_ : E) (_ : nat) := 2.
Coercion ff : F >-> Funclass.
Coercion ef : E >-> Funclass.
Example to_function : d 0 = 1 := eq_refl.
