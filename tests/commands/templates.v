(* A module type or a functor means at each use what it meant where it stands. *)

Module Type Empty. End Empty.
Module Nothing. End Nothing.

Module Type Absurd. Axiom bad : False. End Absurd.
Fail Module Unfit (X : Empty) <: Absurd := X.
Fail Module Type Unfit <: Absurd := Empty.
Module Passing (X : Empty). Include X. End Passing.
Fail Module Leaked := Passing Absurd.

Class Claim := { claim : Prop }.
#[export] Instance first : Claim := { claim := False }.
Module Type Claiming. Axiom holds : claim. End Claiming.
Module Claims (X : Empty). Definition it := claim. End Claims.
#[export] Instance second : Claim := { claim := True }.
Module Trivial. Definition holds := I. Definition False := True. End Trivial.
Fail Module Claimed <: Claiming := Trivial.
Module Late := Claims Nothing.
Check eq_refl : Late.it = False.

Module Importing (X : Empty). Import X. Definition it := False. End Importing.
Module Narrowed := Importing Trivial.
Check eq_refl : Narrowed.it = False.

Definition t := 0.
Definition same (A : Type) (x : A) := x.
Module Type Magma.
  Parameter t : Type.
  Parameter op : t -> t -> t.
  Parameter pick : forall {A : Type}, A -> A.
  Infix "**" := op (at level 40).
  Notation square x := (op x x).
  Axiom unmoved : same nat 0 = 0.
  Fail Check eq_refl : t = nat.
End Magma.
Arguments same {A}.
Module Powers (X : Magma).
  Include X.
  Definition cube (x : t) := pick (x ** square x).
  Section Chains.
    Variable x : t.
    Inductive power : t -> Prop := once : power x | more y : power y -> power (x ** y).
  End Chains.
  Lemma seen x y : power x y -> power x x.
  Proof. induction 1; constructor. Qed.
End Powers.
Module Sums <: Magma.
  Definition t := nat.
  Definition op := Nat.add.
  Definition pick (A : Type) (x : A) := x.
  Definition unmoved := eq_refl 0.
  Definition cube := tt.
End Sums.
Module Multiples := Powers Sums.
Check eq_refl : Multiples.cube 2 = 6.
Goal forall x y, Multiples.power x y -> True.
Proof. induction 1; exact I. Qed.

Module Nested (X : Magma).
  Module Inner := Powers X.
  Lemma seen x y : Inner.power x y -> True.
  Proof. induction 1; exact I. Qed.
End Nested.
Module Deep := Nested Sums.
Check eq_refl : Deep.Inner.cube 1 = 3.

Definition U := Type.
Definition V := Type.
Module Type Small. Parameter t : U. End Small.
Module Fitted <: Small. Definition t := V. End Fitted.
Fail Definition cycle : V := U.

(* Choices and proofs are made once, while the parameters are abstract. *)
Class Default (A : Type) := default : A.
Module Type Pointed. Parameter t : Type. Parameter point : t. End Pointed.
Module Pair (X Y : Pointed).
  #[export] Instance left : Default X.t := X.point.
  #[export] Instance right : Default Y.t := Y.point.
  Definition chosen : X.t := default.
  Record both := { one :> X.t; other : Y.t }.
  Notation "<< a , .. , b >>" := (cons (Build_both a Y.point) .. (cons (Build_both b Y.point) nil) ..).
  Fixpoint even (l : list both) := match l with nil => true | cons _ r => odd r end
  with odd (l : list both) := match l with nil => false | cons _ r => even r end.
  Module Type Holding. Parameter held : both. End Holding.
End Pair.
Module One. Definition t := nat. Definition point := 1. End One.
Module Two. Definition t := nat. Definition point := 2. End Two.
Module Import Paired := Pair One Two.
Check eq_refl : chosen = 1.
Check eq_refl : even << 3, 4 >> = true.
Check eq_refl : ({| one := 5; other := 6 |} : One.t) = 5.
Module Held <: Holding. Definition held := Build_both 0 0. End Held.
Fail Module Unheld <: Holding := One.

Module Type Unital. Parameter op : nat -> nat -> nat. Axiom unit : forall x, op 0 x = x. End Unital.
Module Facts (X : Unital).
  Lemma paired x : fst (X.op 0 x, 0) = x.
  Proof. simpl. rewrite X.unit. reflexivity. Qed.
  #[export] Hint Resolve paired : facts.
End Facts.
Module Adding.
  Definition op := Nat.add.
  Definition unit x : op 0 x = x := eq_refl.
  Include Facts.
End Adding.
Check Adding.paired : forall x, x = x.

Module Type Shaped.
  Inductive shape := dot | line (n : nat).
  Module Inner. Parameter s : shape. End Inner.
End Shaped.
Module Area (X : Shaped).
  Definition it := match X.Inner.s with X.dot => 0 | X.line n => n end.
End Area.
Module Line.
  Inductive shape := dot | line (n : nat).
  Module Inner. Definition s := line 3. End Inner.
End Line.
Module Measured := Area Line.
Check eq_refl : Measured.it = 3.
Module Wider.
  Inductive shape := dot | line (n : nat) | disc.
  Module Inner. Definition s := dot. End Inner.
End Wider.
Module Mistyped.
  Inductive shape := dot | line (n : bool).
  Module Inner. Definition s := dot. End Inner.
End Mistyped.
Module Flat. Inductive shape := dot | line (n : nat). End Flat.
Fail Module Refused <: Shaped := Wider.
Fail Module Refused <: Shaped := Mistyped.
Fail Module Refused <: Shaped := Flat.

Module Keeping (X : Shaped).
  Module X := X.
  Notation is_dot s := (match s with X.dot => true | _ => false end).
End Keeping.
Module Kept := Keeping Line.
Check eq_refl : Kept.is_dot Kept.X.dot = true.
Print Module Type Shaped.

Module Type Reversing. Require List. Axiom back : List.rev (cons 0 nil) = cons 0 nil. End Reversing.
Module Reversed <: Reversing. Definition back := eq_refl (cons 0 nil). End Reversed.
