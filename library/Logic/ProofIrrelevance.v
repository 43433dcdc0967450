(* The axiom that a proposition has one proof at most. *)
Require Export EqdepFacts.

Axiom proof_irrelevance : forall (P : Prop) (p1 p2 : P), p1 = p2.

Lemma UIP : forall (U : Type) (x y : U) (p1 p2 : x = y), p1 = p2.
Proof. intros. apply proof_irrelevance. Qed.
Lemma UIP_refl : forall (U : Type) (x : U) (p : x = x), p = eq_refl.
Proof. intros. apply proof_irrelevance. Qed.
Lemma Streicher_K : forall (U : Type) (x : U) (P : x = x -> Prop), P eq_refl -> forall p : x = x,
  P p.
Proof. intros U x P H p. rewrite (UIP_refl U x p). exact H. Qed.
Lemma eq_rect_eq : forall (U : Type) (p : U) (Q : U -> Type) (x : Q p) (h : p = p),
  x = eq_rect p Q x p h.
Proof. intros U p Q x h. rewrite (UIP_refl U p h). reflexivity. Qed.
Lemma eq_rec_eq : forall (U : Type) (p : U) (Q : U -> Set) (x : Q p) (h : p = p),
  x = eq_rec p Q x p h.
Proof. intros U p Q x h. rewrite (UIP_refl U p h). reflexivity. Qed.
Lemma eq_dep_eq : forall (U : Type) (P : U -> Type) (p : U) (x y : P p), eq_dep U P p x p y ->
  x = y.
Proof. intros U. exact (eq_rect_eq__eq_dep_eq U (eq_rect_eq U)). Qed.
Lemma inj_pair2 : forall (U : Type) (P : U -> Type) (p : U) (x y : P p),
  existT P p x = existT P p y -> x = y.
Proof. intros U. exact (eq_dep_eq__inj_pair2 U (eq_dep_eq U)). Qed.
Notation inj_pairT2 := inj_pair2 (only parsing).
Lemma subset_eq_compat : forall (U : Type) (P : U -> Prop) (x y : U) (p : P x) (q : P y),
  x = y -> exist P x p = exist P y q.
Proof. intros U P x y p q E. apply (eq_exist_curried E), proof_irrelevance. Qed.
Lemma subsetT_eq_compat : forall (U : Type) (P : U -> Prop) (x y : U) (p : P x) (q : P y),
  x = y -> existT P x p = existT P y q.
Proof. intros U P x y p q E. apply (eq_existT_curried E), proof_irrelevance. Qed.
