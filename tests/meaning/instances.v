(* Instances are tried by priority, and the newest first. *)
Class C := c : nat.
#[export] Instance five : C | 5 := 1.
#[export] Instance seven : C | 7 := 2.
Example written : c = 1 := eq_refl.
#[export] Existing Instance seven | 2.
Example again : c = 2 := eq_refl.
#[export] Instance zero : C := 3.
Definition variable (h : C) := c.
Example variable_first : variable 9 = 9 := eq_refl.

Class D := d : nat.
#[export] Instance plain : D := 1.
Definition with_premise (h : C -> D) := d.
Example premise_later : with_premise (fun _ => 5) = 1 := eq_refl.

Class E (A : Type) := e : nat.
#[export] Instance special : E nat := 1.
#[export] Instance general A : E A := 2.
#[export] Instance needy `{C} : E nat := 3.
Example newest : @e nat _ = 2 := eq_refl.

Section Ages.
  Context (h : D).
  #[local] Instance later : D := 8.
  Example newer_than_a_variable : d = 8 := eq_refl.
End Ages.

Class Step (A B : Type) := step : nat.
Class Walk (A B : Type) := walk : nat.
#[export] Instance s1 : Step nat bool := 1.
#[export] Instance s2 : Step bool Set := 2.
#[export] Instance s3 : Step unit Set := 3.
#[export] Instance s4 : Step nat unit := 4.
#[export] Instance s5 : Step nat False := 5.
#[export] Instance s6 : Step bool Set := 6.
#[export] Instance two {A B C} (x : Step A B) (y : Step B C) : Walk A C := 10 * x + y.
Example left_to_right : @walk nat Set _ = 43 := eq_refl.
Fail Definition misnamed : D := {| c := 1 |}.
