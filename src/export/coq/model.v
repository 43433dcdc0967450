(* What the exporter knows of `support.v`. It has no SProp, so here `squash` drops its proof. *)

Axiom squashed : Prop -> Prop.
Axiom dropped : forall P : Prop, squashed P.
Definition squash (P : Prop) (p : P) : squashed P := dropped P.
Axiom absurd : forall P : Prop, squashed P -> (P -> False) -> P.

(* As a fixpoint, it stays folded while it is stuck. *)
Fixpoint settle (P : Prop) (d : {P} + {P -> False}) (s : squashed P) {struct d} : P :=
  match d with left p => p | right n => absurd P s n end.

Axiom uip : forall (A : Type) (x y : A) (p q : x = y), p = q.
Axiom uip_dec : forall A : Type, decidable A -> forall (x y : A) (p q : x = y), p = q.
Axiom unpack : forall (U : Type) (P : U -> Type) (u : U) (x y : P u),
  pack U P u x = pack U P u y -> x = y.
Axiom unpack_dec : forall U : Type, decidable U -> forall (P : U -> Type) (u : U) (x y : P u),
  pack U P u x = pack U P u y -> x = y.
Axiom funext : forall (A : Type) (B : A -> Type) (f g : forall x : A, B x),
  (forall x : A, f x = g x) -> f = g.
Axiom commute : forall a b : nat, a * b = b * a.
