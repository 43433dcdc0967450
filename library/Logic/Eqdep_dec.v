(* In a type with decidable equality, an equation has one proof at most. *)
Require EqdepFacts.

(* It is enough to decide equality with the one element x. *)
Lemma eq_proofs_unicity_on : forall [A : Type] [x : A], (forall y : A, x = y \/ x <> y) ->
  forall [y : A] (p1 p2 : x = y), p1 = p2.
Proof.
  intros A x decide.
  pose (chosen y (p : x = y) := match decide y with or_introl q => q |
  or_intror no => False_ind _ (no p) end).
  assert (recovered : forall y (p : x = y), eq_trans (eq_sym (chosen x eq_refl)) (chosen y p) = p).
  { intros y []. apply eq_trans_sym_inv_l. }
  intros y p q. rewrite <- (recovered y p), <- (recovered y q). f_equal. unfold chosen.
  destruct (decide y) as [e | no]; [reflexivity | destruct (no p)].
Qed.

Lemma eq_proofs_unicity : forall [A : Type], (forall x y : A, x = y \/ x <> y) ->
  forall [x y : A] (p1 p2 : x = y), p1 = p2.
Proof. intros A decide x. exact (eq_proofs_unicity_on (decide x)). Qed.

Lemma UIP_dec : forall [A : Type], (forall x y : A, {x = y} + {x <> y}) ->
  forall [x y : A] (p1 p2 : x = y), p1 = p2.
Proof. intros A decide. apply eq_proofs_unicity. intros x y. destruct (decide x y); auto. Qed.

Lemma eq_rect_eq_dec : forall [A : Type], (forall x y : A, {x = y} + {x <> y}) ->
  forall [p : A] (Q : A -> Type) (x : Q p) (h : p = p), x = eq_rect p Q x p h.
Proof. intros A decide p Q x h. rewrite (UIP_dec decide h eq_refl). reflexivity. Qed.

Lemma second_components : forall (A : Type) (P : A -> Type) (p : A),
  (forall h : p = p, h = eq_refl) -> forall x y : P p, existT P p x = existT P p y -> x = y.
Proof.
  intros A P p only x y E.
  assert (moved : forall s, existT P p x = s -> exists h, eq_rect p P x (projT1 s) h = projT2 s).
  { intros s <-. exists eq_refl. reflexivity. }
  destruct (moved _ E) as [h K]. rewrite (only h) in K. exact K.
Qed.

Lemma inj_pair2_eq_dec : forall A : Type, (forall x y : A, {x = y} + {x <> y}) ->
  forall (P : A -> Type) (p : A) (x y : P p), existT P p x = existT P p y -> x = y.
Proof. intros A decide P p. apply second_components. intros h. apply (UIP_dec decide). Qed.

Lemma K_dec : forall [A : Type], (forall x y : A, x = y \/ x <> y) ->
  forall [x : A] (P : x = x -> Prop), P eq_refl -> forall p : x = x, P p.
Proof. intros A decide x P H p. rewrite (eq_proofs_unicity decide p eq_refl). exact H. Qed.
Lemma K_dec_type : forall [A : Type], (forall x y : A, {x = y} + {x <> y}) ->
  forall [x : A] (P : x = x -> Prop), P eq_refl -> forall p : x = x, P p.
Proof. intros A decide x P H p. rewrite (UIP_dec decide p eq_refl). exact H. Qed.
Lemma K_dec_set : forall [A : Set], (forall x y : A, {x = y} + {x <> y}) ->
  forall [x : A] (P : x = x -> Prop), P eq_refl -> forall p : x = x, P p.
Proof. intros A decide x P H p. rewrite (UIP_dec decide p eq_refl). exact H. Qed.
Lemma eq_dep_eq_dec : forall [A : Type], (forall x y : A, {x = y} + {x <> y}) ->
  forall [P : A -> Type] [p : A] [x y : P p], EqdepFacts.eq_dep A P p x p y -> x = y.
Proof.
  intros A decide P p x y H. apply (inj_pair2_eq_dec A decide), EqdepFacts.eq_dep_eq_sigT, H.
Qed.
Definition UIP_refl_unit : forall x : tt = tt, x = eq_refl.
Proof. intros x. apply UIP_dec. intros [] []. left. reflexivity. Defined.
Definition UIP_refl_bool : forall (b : bool) (x : b = b), x = eq_refl.
Proof. intros. apply UIP_dec. decide equality. Defined.
Definition UIP_refl_nat : forall (n : nat) (x : n = n), x = eq_refl.
Proof. intros. apply UIP_dec. decide equality. Defined.

Lemma K_dec_on : forall [A : Type] [x : A], (forall y : A, x = y \/ x <> y) -> forall P : x = x ->
  Prop, P eq_refl -> forall p : x = x, P p.
Proof. intros A x decide P H p. rewrite (eq_proofs_unicity_on decide p eq_refl). exact H. Qed.
Lemma inj_right_pair_on : forall [A : Type] [x : A], (forall y : A, x = y \/ x <> y) ->
  forall [P : A -> Prop] [y y' : P x], ex_intro P x y = ex_intro P x y' -> y = y'.
Proof.
  intros A x decide P y y' E.
  pose (second (e : ex P) := match e with ex_intro _ a p => match decide a with or_introl h =>
  eq_ind_r P p h | or_intror _ => y end end). generalize (f_equal second E). unfold second.
  destruct (decide x) as [h | no]; [| destruct (no eq_refl)].
  rewrite (eq_proofs_unicity_on decide h eq_refl). intros K. exact K.
Qed.
Lemma inj_right_pair : forall [A : Type], (forall x y : A, x = y \/ x <> y) ->
  forall [x : A] [P : A -> Prop] [y y' : P x], ex_intro P x y = ex_intro P x y' -> y = y'.
Proof. intros A decide x. exact (inj_right_pair_on (decide x)). Qed.
