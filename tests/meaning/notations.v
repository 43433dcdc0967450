(* The names in a notation mean what they meant at its declaration. *)
Notation is_some x := (match x with Some a => true | _ => false end).
Notation or_zero x := (match x with Some pred => pred | None => 0 end).
Notation first p := (let '(a, b) := p in a).
Notation nothing := None.
Notation is_nothing x := (match x with nothing => true | _ => false end).
Module One.
  Record one := { left_ : nat; right_ : nat }.
  Notation make x := {| left_ := x; right_ := 0 |}.
  Notation take r := (match r with {| left_ := y |} => y end).
End One.
Record other := { left_ : bool; right_ : nat }.
Inductive letter := a | b | y.
Module Later.
  Notation nothing := (Some 0).
  Example abbreviation : is_nothing (Some 0) = false := eq_refl.
End Later.
Example variable : is_some (Some b) = true := eq_refl.
Example like_a_global : or_zero (Some 4) = 4 := eq_refl.
Example in_let : first (b, a) = b := eq_refl.
Example fields : One.take (One.make 3) = 3 := eq_refl.
Fail Notation broken := {| nonesuch := 1 |}.
Fail Notation broken x := (match x with Nonesuch z => z end).

Definition k := 1.
Notation by_tactic x := ltac:(exact (x + k)) (only parsing).
Module Shadow.
  Definition k := 5.
  Definition x := 7.
  Definition two : nat := by_tactic 1.
  Example embedded : two = 6 := eq_refl.
End Shadow.
