(* Between booleans and decisions that carry a proof. *)

Definition sumbool_of_bool : forall b : bool, {b = true} + {b = false}.
Proof. intros [|]; [left | right]; reflexivity. Defined.
Definition bool_eq_rec : forall (b : bool) (P : bool -> Set), (b = true -> P true) ->
  (b = false -> P false) -> P b.
Proof. intros [|] P yes no; [exact (yes eq_refl) | exact (no eq_refl)]. Defined.
Definition bool_eq_ind : forall (b : bool) (P : bool -> Prop), (b = true -> P true) ->
  (b = false -> P false) -> P b.
Proof. intros [|] P yes no; [exact (yes eq_refl) | exact (no eq_refl)]. Defined.
Definition bool_of_sumbool : forall [A B : Prop], {A} + {B} -> {b : bool | if b then A else B}.
Proof. intros A B [a | b]; [exists true | exists false]; assumption. Defined.

Definition sumbool_and : forall A B C D : Prop, {A} + {B} -> {C} + {D} -> {A /\ C} + {B \/ D}.
Proof. intros A B C D [a | b]; [intros [c | d] | intros _]; auto. Defined.
Definition sumbool_or : forall A B C D : Prop, {A} + {B} -> {C} + {D} -> {A \/ C} + {B /\ D}.
Proof. intros A B C D [a | b]; [intros _ | intros [c | d]]; auto. Defined.
Definition sumbool_not : forall A B : Prop, {A} + {B} -> {B} + {A}.
Proof. intros A B [a | b]; [right | left]; assumption. Defined.

#[global] Hint Resolve sumbool_of_bool : bool.
#[global] Hint Resolve sumbool_and sumbool_or : core.
#[global] Hint Immediate sumbool_not : core.
