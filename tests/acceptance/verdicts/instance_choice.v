(* Rejected, as in coqc, which prefers the instance with fewer premises and gives 2. *)
Class Show (A : Type) := show : A -> nat.
#[export] Instance sn : Show nat := fun _ => 1.
#[export] Instance special : Show (list nat) := fun _ => 2.
#[export] Instance general {A} `{Show A} : Show (list A) := fun _ => 3.
Example wrong : show (cons 1 nil) = 3 := eq_refl.
