(* How the closures of a relation compare. *)
Require Export Relation_Operators.

Lemma clos_rt_is_preorder : forall (A : Type) (R : relation A), preorder A (clos_refl_trans A R).
Proof. intros A R. exact (Build_preorder _ _ (rt_refl A R) (rt_trans A R)). Qed.
Lemma clos_rst_is_equiv : forall (A : Type) (R : relation A),
  equivalence A (clos_refl_sym_trans A R).
Proof. intros A R. exact (Build_equivalence _ _ (rst_refl A R) (rst_trans A R) (rst_sym A R)). Qed.
Lemma clos_r_clos_rt : forall (A : Type) (R : relation A),
  inclusion A (clos_refl A R) (clos_refl_trans A R).
Proof. intros A R x y H. induction H; eauto using clos_refl_trans. Qed.
Lemma clos_rt_idempotent : forall (A : Type) (R : relation A),
  inclusion A (clos_refl_trans A (clos_refl_trans A R)) (clos_refl_trans A R).
Proof. intros A R x y H. induction H; eauto using clos_refl_trans. Qed.
Lemma clos_rt_clos_rst : forall (A : Type) (R : relation A),
  inclusion A (clos_refl_trans A R) (clos_refl_sym_trans A R).
Proof. intros A R x y H. induction H; eauto using clos_refl_sym_trans. Qed.
Lemma clos_rst_idempotent : forall (A : Type) (R : relation A),
  inclusion A (clos_refl_sym_trans A (clos_refl_sym_trans A R)) (clos_refl_sym_trans A R).
Proof. intros A R x y H. induction H; eauto using clos_refl_sym_trans. Qed.
Lemma clos_rt_t : forall (A : Type) (R : relation A) (x y z : A), clos_refl_trans A R x y ->
  clos_trans A R y z -> clos_trans A R x z.
Proof. induction 1; eauto using clos_trans. Qed.
Lemma clos_trans_transp_permute : forall (A : Type) (R : relation A) (x y : A),
  transp A (clos_trans A R) x y <-> clos_trans A (transp A R) x y.
Proof. unfold transp. split; induction 1; eauto using clos_trans. Qed.

Lemma clos_t1n_trans : forall (A : Type) (R : relation A) (x y : A), clos_trans_1n A R x y ->
  clos_trans A R x y.
Proof. induction 1; eauto using clos_trans. Qed.
Lemma clos_tn1_trans : forall (A : Type) (R : relation A) (x y : A), clos_trans_n1 A R x y ->
  clos_trans A R x y.
Proof. induction 1; eauto using clos_trans. Qed.
Lemma clos_trans_t1n : forall (A : Type) (R : relation A) (x y : A), clos_trans A R x y ->
  clos_trans_1n A R x y.
Proof.
  induction 1 as [| x y z _ first _ second]; [| induction first]; eauto using clos_trans_1n.
Qed.
Lemma clos_trans_tn1 : forall (A : Type) (R : relation A) (x y : A), clos_trans A R x y ->
  clos_trans_n1 A R x y.
Proof.
  induction 1 as [| x y z _ first _ second]; [| induction second]; eauto using clos_trans_n1.
Qed.
Lemma clos_trans_t1n_iff : forall (A : Type) (R : relation A) (x y : A), clos_trans A R x y <->
  clos_trans_1n A R x y.
Proof. split; [apply clos_trans_t1n | apply clos_t1n_trans]. Qed.
Lemma clos_trans_tn1_iff : forall (A : Type) (R : relation A) (x y : A), clos_trans A R x y <->
  clos_trans_n1 A R x y.
Proof. split; [apply clos_trans_tn1 | apply clos_tn1_trans]. Qed.

Lemma clos_rt1n_step : forall (A : Type) (R : relation A) (x y : A),
  R x y -> clos_refl_trans_1n A R x y.
Proof. eauto using clos_refl_trans_1n. Qed.
Lemma clos_rtn1_step : forall (A : Type) (R : relation A) (x y : A),
  R x y -> clos_refl_trans_n1 A R x y.
Proof. eauto using clos_refl_trans_n1. Qed.
Lemma clos_rt1n_rt : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans_1n A R x y ->
  clos_refl_trans A R x y.
Proof. induction 1; eauto using clos_refl_trans. Qed.
Lemma clos_rtn1_rt : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans_n1 A R x y ->
  clos_refl_trans A R x y.
Proof. induction 1; eauto using clos_refl_trans. Qed.
Lemma clos_rt_rt1n : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans A R x y ->
  clos_refl_trans_1n A R x y.
Proof.
  induction 1 as [| | x y z _ first _ second]; [| | induction first];
  eauto using clos_refl_trans_1n.
Qed.
Lemma clos_rt_rtn1 : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans A R x y ->
  clos_refl_trans_n1 A R x y.
Proof.
  induction 1 as [| | x y z _ first _ second]; [| | induction second];
  eauto using clos_refl_trans_n1.
Qed.
Lemma clos_rt_rt1n_iff : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans A R x y <->
  clos_refl_trans_1n A R x y.
Proof. split; [apply clos_rt_rt1n | apply clos_rt1n_rt]. Qed.
Lemma clos_rt_rtn1_iff : forall (A : Type) (R : relation A) (x y : A), clos_refl_trans A R x y <->
  clos_refl_trans_n1 A R x y.
Proof. split; [apply clos_rt_rtn1 | apply clos_rtn1_rt]. Qed.
Lemma clos_refl_trans_ind_left : forall (A : Type) (R : relation A) (x : A) (P : A -> Prop),
  P x -> (forall y z : A, clos_refl_trans A R x y -> P y -> R y z -> P z) -> forall z : A,
  clos_refl_trans A R x z -> P z.
Proof.
  intros A R x P base step z H. apply clos_rt_rtn1 in H. induction H; eauto using clos_rtn1_rt.
Qed.
Lemma rt1n_ind_right : forall (A : Type) (R : relation A) (P : A -> Prop) (z : A),
  P z -> (forall x y : A, R x y -> clos_refl_trans_1n A R y z -> P y -> P x) -> forall x : A,
  clos_refl_trans_1n A R x z -> P x.
Proof. intros A R P z base step x H. induction H; eauto. Qed.
Lemma clos_refl_trans_ind_right : forall (A : Type) (R : relation A) (P : A -> Prop) (z : A),
  P z -> (forall x y : A, R x y -> P y -> clos_refl_trans A R y z -> P x) -> forall x : A,
  clos_refl_trans A R x z -> P x.
Proof.
  intros A R P z base step x H. apply (rt1n_ind_right A R P z base);
  [eauto using clos_rt1n_rt | apply clos_rt_rt1n, H].
Qed.

Lemma clos_rst1n_rst : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans A R x y.
Proof. induction 1 as [| x y z [H | H]]; eauto using clos_refl_sym_trans. Qed.
Lemma clos_rstn1_rst : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans A R x y.
Proof. induction 1 as [| y z [H | H]]; eauto using clos_refl_sym_trans. Qed.
Lemma clos_rst1n_trans : forall (A : Type) (R : relation A) (x y z : A),
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans_1n A R y z ->
  clos_refl_sym_trans_1n A R x z.
Proof. induction 1; eauto using clos_refl_sym_trans_1n. Qed.
Lemma clos_rstn1_trans : forall (A : Type) (R : relation A) (x y z : A),
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans_n1 A R y z ->
  clos_refl_sym_trans_n1 A R x z.
Proof. induction 2; eauto using clos_refl_sym_trans_n1. Qed.
Lemma clos_rst1n_sym : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans_1n A R y x.
Proof.
  induction 1 as [| x y z H _ IH]; [constructor |]. apply (clos_rst1n_trans _ _ _ _ _ IH),
  (rst1n_trans _ _ _ x); [tauto | constructor].
Qed.
Lemma clos_rstn1_sym : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans_n1 A R y x.
Proof.
  induction 1 as [| y z H _ IH]; [constructor |]. refine (clos_rstn1_trans _ _ _ _ _ _ IH).
  apply (rstn1_trans _ _ _ z); [tauto | constructor].
Qed.
Lemma clos_rst_rst1n : forall (A : Type) (R : relation A) (x y : A), clos_refl_sym_trans A R x y ->
  clos_refl_sym_trans_1n A R x y.
Proof.
  induction 1; [apply (rst1n_trans _ _ _ y); [auto | constructor] | constructor |
  apply clos_rst1n_sym | apply (clos_rst1n_trans _ _ _ y)]; assumption.
Qed.
Lemma clos_rst_rstn1 : forall (A : Type) (R : relation A) (x y : A), clos_refl_sym_trans A R x y ->
  clos_refl_sym_trans_n1 A R x y.
Proof.
  induction 1; [apply (rstn1_trans _ _ _ x); [auto | constructor] | constructor |
  apply clos_rstn1_sym | apply (clos_rstn1_trans _ _ _ y)]; assumption.
Qed.
Lemma clos_rst_rst1n_iff : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans A R x y <-> clos_refl_sym_trans_1n A R x y.
Proof. split; [apply clos_rst_rst1n | apply clos_rst1n_rst]. Qed.
Lemma clos_rst_rstn1_iff : forall (A : Type) (R : relation A) (x y : A),
  clos_refl_sym_trans A R x y <-> clos_refl_sym_trans_n1 A R x y.
Proof. split; [apply clos_rst_rstn1 | apply clos_rstn1_rst]. Qed.

(* Older names. Three hide a constructor. Coq hides `rt1n_trans` too, which here stays one. *)
Notation trans_t1n := clos_trans_t1n (only parsing).
Notation t1n_trans := clos_t1n_trans (only parsing).
Notation t1n_trans_equiv := clos_trans_t1n_iff (only parsing).
Notation trans_tn1 := clos_trans_tn1 (only parsing).
Notation tn1_trans := clos_tn1_trans (only parsing).
Notation tn1_trans_equiv := clos_trans_tn1_iff (only parsing).
Notation R_rt1n := clos_rt1n_step (only parsing).
Notation R_rtn1 := clos_rtn1_step (only parsing).
Notation trans_rt1n := clos_rt_rt1n (only parsing).
Notation rt1n_trans_equiv := clos_rt_rt1n_iff (only parsing).
Notation trans_rtn1 := clos_rt_rtn1 (only parsing).
Notation rtn1_trans := clos_rtn1_rt (only parsing).
Notation rtn1_trans_equiv := clos_rt_rtn1_iff (only parsing).
Notation rts1n_rts := clos_rst1n_rst (only parsing).
Notation rts1n_sym := clos_rst1n_sym (only parsing).
Notation rts_1n_trans := clos_rst1n_trans (only parsing).
Notation rts_rts1n := clos_rst_rst1n (only parsing).
Notation rts_rts1n_equiv := clos_rst_rst1n_iff (only parsing).
Notation rtsn1_rts := clos_rstn1_rst (only parsing).
Notation rtsn1_sym := clos_rstn1_sym (only parsing).
Notation rtsn1_trans := clos_rstn1_trans (only parsing).
Notation rts_rtsn1 := clos_rst_rstn1 (only parsing).
Notation rts_rtsn1_equiv := clos_rst_rstn1_iff (only parsing).
