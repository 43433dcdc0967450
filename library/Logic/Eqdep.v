(* The axiom that a cast along `p = p` changes nothing. *)
Require Export EqdepFacts.
Require Eqdep_dec.

Axiom eq_rect_eq : forall (U : Type) (p : U) (Q : U -> Type) (x : Q p) (h : p = p),
  x = eq_rect p Q x p h.

Lemma UIP_refl : forall (U : Type) (x : U) (p : x = x), p = eq_refl.
Proof.
  intros U x p. rewrite (eq_rect_eq U x (eq x) eq_refl p).
  assert (same : forall y (e : x = y), e = eq_rect x (eq x) eq_refl y e) by now destruct e.
  apply same.
Qed.

Lemma inj_pair2 : forall (U : Type) (P : U -> Type) (p : U) (x y : P p),
  existT P p x = existT P p y -> x = y.
Proof. intros U P p. apply Eqdep_dec.second_components, UIP_refl. Qed.
Lemma UIP : forall (U : Type) (x y : U) (p1 p2 : x = y), p1 = p2.
Proof. intros U x y p1 p2. destruct p2. apply UIP_refl. Qed.
Lemma Streicher_K : forall (U : Type) (x : U) (P : x = x -> Prop), P eq_refl -> forall p : x = x,
  P p.
Proof. intros U x P H p. rewrite (UIP_refl U x p). exact H. Qed.
Lemma eq_rec_eq : forall (U : Type) (p : U) (Q : U -> Set) (x : Q p) (h : p = p),
  x = eq_rec p Q x p h.
Proof. intros U p Q. exact (eq_rect_eq U p Q). Qed.
Lemma eq_dep_eq : forall (U : Type) (P : U -> Type) (p : U) (x y : P p), eq_dep U P p x p y ->
  x = y.
Proof. intros U P p x y H. apply inj_pair2, eq_dep_eq_sigT, H. Qed.
Notation inj_pairT2 := inj_pair2 (only parsing).

Module Eq_rect_eq.
  Notation eq_rect_eq := eq_rect_eq (only parsing).
End Eq_rect_eq.

#[global] Hint Resolve eq_dep_eq inj_pair2 : eqdep.
