(* Equality in a family of types, and statements that each say that `x = x` has one proof only. *)

Inductive eq_dep (U : Type) (P : U -> Type) (p : U) (x : P p) : forall q : U, P q -> Prop :=
  eq_dep_intro : eq_dep U P p x p x.
Inductive eq_dep1 (U : Type) (P : U -> Type) (p : U) (x : P p) (q : U) (y : P q) : Prop :=
  eq_dep1_intro : forall h : q = p, x = eq_rect q P y p h -> eq_dep1 U P p x q y.

Definition eq_indd : forall (A : Type) (x : A) (P : forall a : A, x = a -> Prop),
  P x eq_refl -> forall (a : A) (e : x = a), P a e.
Proof. intros A x P H a e. destruct e. exact H. Defined.
Lemma eq_dep_refl : forall (U : Type) (P : U -> Type) (p : U) (x : P p), eq_dep U P p x p x.
Proof. constructor. Qed.
Lemma eq_dep_sym : forall (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q),
  eq_dep U P p x q y -> eq_dep U P q y p x.
Proof. destruct 1. constructor. Qed.
Lemma f_eq_dep : forall (U : Type) (P R : U -> Type) (p q : U) (x : P p) (y : P q)
  (f : forall p0 : U, P p0 -> R p0), eq_dep U P p x q y -> eq_dep U R p (f p x) q (f q y).
Proof. destruct 1. constructor. Qed.
Lemma f_eq_dep_non_dep : forall (U : Type) (P : U -> Type) (R : Type) (p q : U) (x : P p) (y : P q)
  (f : forall p0 : U, P p0 -> R), eq_dep U P p x q y -> f p x = f q y.
Proof. destruct 1. constructor. Qed.
Lemma eq_dep_non_dep : forall (U P : Type) (p q : U) (x y : P), eq_dep U (fun _ : U => P) p x q y ->
  x = y.
Proof. destruct 1. constructor. Qed.
Lemma eq_dep_eq_sigT : forall (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q),
  eq_dep U P p x q y -> existT P p x = existT P q y.
Proof. destruct 1. constructor. Qed.
Lemma eq_dep_eq_sig : forall (U : Type) (P : U -> Prop) (p q : U) (x : P p) (y : P q),
  eq_dep U P p x q y -> exist P p x = exist P q y.
Proof. destruct 1. constructor. Qed.
Lemma eq_dep_trans : forall (U : Type) (P : U -> Type) (p q r : U) (x : P p) (y : P q) (z : P r),
  eq_dep U P p x q y -> eq_dep U P q y r z -> eq_dep U P p x r z.
Proof. destruct 1. trivial. Qed.
Lemma eq_dep1_dep : forall (U : Type) (P : U -> Type) (p : U) (x : P p) (q : U) (y : P q),
  eq_dep1 U P p x q y -> eq_dep U P p x q y.
Proof. intros U P p x q y [h ->]. destruct h. constructor. Qed.
Lemma eq_dep_dep1 : forall (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q),
  eq_dep U P p x q y -> eq_dep1 U P p x q y.
Proof. destruct 1. exists eq_refl. reflexivity. Qed.

Lemma eq_sigT_eq_dep : forall (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q),
  existT P p x = existT P q y -> eq_dep U P p x q y.
Proof.
  intros U P p q x y H.
  exact (eq_ind _ (fun s => eq_dep U P p x (projT1 s) (projT2 s)) (eq_dep_intro U P p x) _ H).
Qed.
Lemma eq_sig_eq_dep : forall (U : Type) (P : U -> Prop) (p q : U) (x : P p) (y : P q),
  exist P p x = exist P q y -> eq_dep U P p x q y.
Proof.
  intros U P p q x y H.
  exact (eq_ind _ (fun s => eq_dep U P p x (proj1_sig s) (proj2_sig s)) (eq_dep_intro U P p x) _ H).
Qed.
Lemma eq_sigT_iff_eq_dep : forall (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q),
  existT P p x = existT P q y <-> eq_dep U P p x q y.
Proof. split; [apply eq_sigT_eq_dep | apply eq_dep_eq_sigT]. Qed.
Lemma eq_sig_iff_eq_dep : forall (U : Type) (P : U -> Prop) (p q : U) (x : P p) (y : P q),
  exist P p x = exist P q y <-> eq_dep U P p x q y.
Proof. split; [apply eq_sig_eq_dep | apply eq_dep_eq_sig]. Qed.
Definition eq_sigT_fst : forall [X : Type] [P : X -> Type] [x1 x2 : X] [H1 : P x1] [H2 : P x2],
  existT P x1 H1 = existT P x2 H2 -> x1 = x2.
Proof. intros X P x1 x2 H1 H2 H. exact (projT1_eq H). Defined.
Definition eq_sigT_snd : forall [X : Type] [P : X -> Type] [x1 x2 : X] [H1 : P x1] [H2 : P x2]
  (H : existT P x1 H1 = existT P x2 H2), eq_rect x1 P H1 x2 (eq_sigT_fst H) = H2.
Proof. intros X P x1 x2 H1 H2 H. exact (projT2_eq H). Defined.
Definition eq_sig_fst : forall [X : Type] [P : X -> Prop] [x1 x2 : X] [H1 : P x1] [H2 : P x2],
  exist P x1 H1 = exist P x2 H2 -> x1 = x2.
Proof. intros X P x1 x2 H1 H2 H. exact (proj1_sig_eq H). Defined.
Definition eq_sig_snd : forall [X : Type] [P : X -> Prop] [x1 x2 : X] [H1 : P x1] [H2 : P x2]
  (H : exist P x1 H1 = exist P x2 H2), eq_rect x1 P H1 x2 (eq_sig_fst H) = H2.
Proof. intros X P x1 x2 H1 H2 H. exact (proj2_sig_eq H). Defined.
Definition eq_sigT_sig_eq : forall [X : Type] (P : X -> Type) (x1 x2 : X) (H1 : P x1) (H2 : P x2),
  existT P x1 H1 = existT P x2 H2 <-> {H : x1 = x2 | eq_rect x1 P H1 x2 H = H2}.
Proof.
  split; [intros H; exact (exist _ _ (eq_sigT_snd H)) | intros [p q];
  exact (eq_existT_curried p q)].
Defined.
Notation equiv_eqex_eqdep := eq_sigT_iff_eq_dep (only parsing).

#[global] Hint Resolve eq_dep_intro : core.
#[global] Hint Immediate eq_dep_sym : core.

Definition Eq_rect_eq_on (U : Type) (p : U) (Q : U -> Type) (x : Q p) : Prop :=
  forall h : p = p, x = eq_rect p Q x p h.
Definition Eq_dep_eq_on (U : Type) (P : U -> Type) (p : U) (x : P p) : Prop :=
  forall y : P p, eq_dep U P p x p y -> x = y.
Definition UIP_on_ (U : Type) (x y : U) (p1 : x = y) : Prop := forall p2 : x = y, p1 = p2.
Definition UIP_refl_on_ (U : Type) (x : U) : Prop := forall p : x = x, p = eq_refl.
Definition Streicher_K_on_ (U : Type) (x : U) (P : x = x -> Prop) : Prop :=
  P eq_refl -> forall p : x = x, P p.
Definition Inj_dep_pair_on (U : Type) (P : U -> Type) (p : U) (x : P p) : Prop :=
  forall y : P p, existT P p x = existT P p y -> x = y.

Definition Eq_rect_eq (U : Type) : Prop := forall p Q x, Eq_rect_eq_on U p Q x.
Definition Eq_dep_eq (U : Type) : Prop := forall P p x, Eq_dep_eq_on U P p x.
Definition UIP_ (U : Type) : Prop := forall x y p1, UIP_on_ U x y p1.
Definition UIP_refl_ (U : Type) : Prop := forall x, UIP_refl_on_ U x.
Definition Streicher_K_ (U : Type) : Prop := forall x P, Streicher_K_on_ U x P.
Definition Inj_dep_pair (U : Type) : Prop := forall P p x, Inj_dep_pair_on U P p x.
Notation Inj_dep_pairS := Inj_dep_pair (only parsing).
Notation Inj_dep_pairT := Inj_dep_pair (only parsing).

(* Each follows from the one before, and the first from the last. *)

Lemma eq_rect_eq_on__eq_dep1_eq_on : forall (U : Type) (p : U) (P : U -> Type) (y : P p),
  Eq_rect_eq_on U p P y -> forall x : P p, eq_dep1 U P p x p y -> x = y.
Proof. intros U p P y H x [h ->]. exact (eq_sym (H h)). Qed.
Lemma eq_rect_eq__eq_dep1_eq : forall U : Type, Eq_rect_eq U -> forall (P : U -> Type) (p : U)
  (x y : P p), eq_dep1 U P p x p y -> x = y.
Proof. intros U H P p x y. apply eq_rect_eq_on__eq_dep1_eq_on, H. Qed.
Lemma eq_rect_eq_on__eq_dep_eq_on : forall (U : Type) (p : U) (P : U -> Type) (x : P p),
  Eq_rect_eq_on U p P x -> Eq_dep_eq_on U P p x.
Proof.
  intros U p P x H y K. symmetry. apply (eq_rect_eq_on__eq_dep1_eq_on U p P x H), eq_dep_dep1,
  eq_dep_sym, K.
Qed.
Lemma eq_rect_eq__eq_dep_eq : forall U : Type, Eq_rect_eq U -> Eq_dep_eq U.
Proof. intros U H P p x. apply eq_rect_eq_on__eq_dep_eq_on, H. Qed.
Lemma eq_dep_eq_on__inj_pair2_on : forall (U : Type) (P : U -> Type) (p : U) (x : P p),
  Eq_dep_eq_on U P p x -> Inj_dep_pair_on U P p x.
Proof. intros U P p x H y E. apply H, eq_sigT_eq_dep, E. Qed.
Lemma eq_dep_eq__inj_pair2 : forall U : Type, Eq_dep_eq U -> Inj_dep_pairT U.
Proof. intros U H P p x. apply eq_dep_eq_on__inj_pair2_on, H. Qed.
Notation eq_dep_eq__inj_pairT2 := eq_dep_eq__inj_pair2 (only parsing).
Lemma eq_dep_eq_on__UIP_on : forall (U : Type) (x y : U) (p1 : x = y),
  Eq_dep_eq_on U (fun y0 : U => x = y0) x eq_refl -> UIP_on_ U x y p1.
Proof.
  intros U x y p1 H. destruct p1. intros p2. apply H.
  exact (eq_indd U x (eq_dep U (fun z => x = z) x eq_refl) (eq_dep_intro _ _ _ _) x p2).
Qed.
Lemma eq_dep_eq__UIP : forall U : Type, Eq_dep_eq U -> UIP_ U.
Proof. intros U H x y p1. apply eq_dep_eq_on__UIP_on, H. Qed.
Lemma UIP_on__UIP_refl_on : forall (U : Type) (x : U), UIP_on_ U x x eq_refl -> UIP_refl_on_ U x.
Proof. intros U x H p. exact (eq_sym (H p)). Qed.
Lemma UIP__UIP_refl : forall U : Type, UIP_ U -> UIP_refl_ U.
Proof. intros U H x. apply UIP_on__UIP_refl_on, H. Qed.
Lemma UIP_refl_on__Streicher_K_on : forall (U : Type) (x : U) (P : x = x -> Prop),
  UIP_refl_on_ U x -> Streicher_K_on_ U x P.
Proof. intros U x P H K p. rewrite (H p). exact K. Qed.
Lemma UIP_refl__Streicher_K : forall U : Type, UIP_refl_ U -> Streicher_K_ U.
Proof. intros U H x P. apply UIP_refl_on__Streicher_K_on, H. Qed.
Lemma Streicher_K_on__eq_rect_eq_on : forall (U : Type) (p : U) (P : U -> Type) (x : P p),
  Streicher_K_on_ U p (fun h : p = p => x = eq_rect p P x p h) -> Eq_rect_eq_on U p P x.
Proof. intros U p P x H. exact (H eq_refl). Qed.
Lemma Streicher_K__eq_rect_eq : forall U : Type, Streicher_K_ U -> Eq_rect_eq U.
Proof. intros U H p P x. apply Streicher_K_on__eq_rect_eq_on, H. Qed.

Lemma UIP_shift_on : forall (X : Type) (x : X), UIP_refl_on_ X x -> forall y : x = x,
  UIP_refl_on_ (x = x) y.
Proof.
  intros X x H y.
  assert (canonical : forall z (e : y = z), e = eq_trans (H y) (eq_sym (H z))) by (destruct e;
  symmetry; apply eq_trans_sym_inv_r). intros e. rewrite (canonical y e). apply eq_trans_sym_inv_r.
Qed.
Lemma UIP_shift : forall U : Type, UIP_refl_ U -> forall x : U, UIP_refl_ (x = x).
Proof. intros U H x. exact (UIP_shift_on U x (H x)). Qed.
