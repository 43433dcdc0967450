(* Binary relations: their usual properties, and their closures. *)
Require Export Relation_Definitions Relation_Operators Operators_Properties.

Lemma inverse_image_of_equivalence : forall (A B : Type) (f : A -> B) (r : relation B),
  equivalence B r -> equivalence A (fun x y : A => r (f x) (f y)).
Proof. intros A B f r [refl trans sym]. split; red; eauto. Qed.
Lemma inverse_image_of_eq : forall (A B : Type) (f : A -> B),
  equivalence A (fun x y : A => f x = f y).
Proof. split; red; congruence. Qed.
