(* The numbers below a bound. No definition here needs a cast. *)
Require Arith.

Inductive t : nat -> Set :=
| F1 : forall {n}, t (S n)
| FS : forall {n}, t n -> t (S n).

Definition case0 (P : t 0 -> Type) (p : t 0) : P p := match p with end.

Fixpoint to_nat {m} (p : t m) : {i | i < m} :=
  match p with
  | F1 => exist _ 0 (le_n_S _ _ (le_0_n _))
  | FS q => let (i, below) := to_nat q in exist _ (S i) (le_n_S _ _ below)
  end.

Definition caseS' {n} (p : t (S n)) (P : t (S n) -> Type) (P1 : P F1) (PS : forall p, P (FS p))
  : P p := match p with F1 => P1 | FS q => PS q end.

Lemma FS_inj : forall {n} (x y : t n), FS x = FS y -> x = y.
Proof. intros n x y [= E]. exact E. Qed.

#[local] Lemma below_zero : forall n, ~ n < 0.
Proof. inversion 1. Qed.

Fixpoint of_nat_lt {p n : nat} : p < n -> t n :=
  match n, p with
  | 0, _ => fun H => False_rect _ (below_zero _ H)
  | S _, 0 => fun _ => F1
  | S k, S q => fun H => FS (@of_nat_lt q k (le_S_n _ _ H))
  end.

(* The greatest number below S n. *)
Fixpoint last (n : nat) : t (S n) := match n with 0 => F1 | S k => FS (last k) end.

(* The same number, under a bound that is raised on the right or on the left. *)
Fixpoint L {m} (n : nat) (p : t m) : t (m + n) :=
  match p with F1 => F1 | FS q => FS (L n q) end.
Definition L_R {m} (n : nat) (p : t m) : t (n + m) := L n p.

(* The number and its bound, both raised by n. *)
Fixpoint R {m} (n : nat) (p : t m) : t (n + m) :=
  match n with 0 => p | S k => FS (R k p) end.

(* Which of the two parts of a sum a number falls in. *)
Fixpoint split {m n} : t (m + n) -> t m + t n :=
  match m with
  | 0 => inr
  | S k => fun p =>
      match p with
      | F1 => inl F1
      | FS q => match @split k n q with inl front => inl (FS front) | inr back => inr back end
      end
  end.

Fixpoint eqb {m n} (p : t m) (q : t n) : bool :=
  match p, q with
  | @F1 i, @F1 j => Nat.eqb i j
  | FS p', FS q' => eqb p' q'
  | _, _ => false
  end.

Lemma L_sanity : forall {m} n (p : t m), proj1_sig (to_nat (L n p)) = proj1_sig (to_nat p).
Proof.
  intros m n p. induction p as [k | k q IH]; simpl; [reflexivity |].
  destruct (to_nat (L n q)), (to_nat q). exact (eq_S _ _ IH).
Qed.

Lemma R_sanity : forall {m} n (p : t m), proj1_sig (to_nat (R n p)) = n + proj1_sig (to_nat p).
Proof.
  intros m n p. induction n as [| k IH]; simpl; [reflexivity |].
  destruct (to_nat (R k p)). exact (eq_S _ _ IH).
Qed.

Lemma L_0 : forall {m} (p : t m), L 0 p = p.
Proof. induction p as [k | k q IH]; simpl; [| rewrite IH]; reflexivity. Qed.

Definition caseS : forall P : forall n : nat, t (S n) -> Type, (forall n : nat, P n F1) ->
  (forall (n : nat) (p : t n), P n (FS p)) -> forall {n : nat} (p : t (S n)),
  P n p := fun P P1 PS n p => caseS' p (P n) (P1 n) (PS n).
Definition rectS : forall P : forall n : nat, t (S n) -> Type, (forall n : nat, P n F1) ->
  (forall (n : nat) (p : t (S n)), P n p -> P (S n) (FS p)) -> forall {n : nat} (p : t (S n)),
  P n p := fun P P1 PS => fix down n : forall p : t (S n),
  P n p := match n with 0 => fun p => caseS' p (P 0) (P1 0) (case0 _) | S k => fun p =>
  caseS' p (P (S k)) (P1 (S k)) (fun q => PS k q (down k q)) end.
Definition rect2 : forall P : forall n : nat, t n -> t n -> Type, (forall n : nat, P (S n) F1 F1) ->
  (forall (n : nat) (f : t n), P (S n) F1 (FS f)) ->
  (forall (n : nat) (f : t n), P (S n) (FS f) F1) ->
  (forall (n : nat) (f g : t n), P n f g -> P (S n) (FS f) (FS g)) -> forall {n : nat} (a b : t n),
  P n a b := fun P H0 H1 H2 HS => fix both n (a : t n) {struct a} : forall b : t n,
  P n a b := match a with @F1 k => fun b => caseS' b (P _ F1) (H0 k) (H1 k) | @FS k f => fun b =>
  caseS' b (P _ (FS f)) (H2 k f) (fun g => HS k f g (both k f g)) end.

Lemma eqb_nat_eq : forall (m n : nat) (p : t m) (q : t n), eqb p q = true -> m = n.
Proof.
  intros m n p. revert n. induction p as [i | i p IH]; intros n [j | j q]; simpl; try discriminate;
  intros H; f_equal; [apply PeanoNat.Nat.eqb_eq, H | exact (IH j q H)].
Qed.
Lemma eqb_eq : forall (n : nat) (p q : t n), eqb p q = true <-> p = q.
Proof.
  apply (rect2 (fun n p q => eqb p q = true <-> p = q)); simpl; try (split; discriminate);
  [split; auto using PeanoNat.Nat.eqb_refl |]. intros n f g IH. rewrite IH.
  split; [apply f_equal | apply FS_inj].
Qed.
Definition eq_dec : forall {n : nat} (x y : t n), {x = y} + {x <> y}.
Proof.
  intros n x y. exact (Bool.reflect_dec _ _ (Bool.iff_reflect _ _ (iff_sym (eqb_eq n x y)))).
Defined.

Lemma of_nat_ext : forall {p n : nat} (h h' : p < n), of_nat_lt h = of_nat_lt h'.
Proof.
  intros p n. revert p. induction n as [| k IH]; intros [| q] h h'; try destruct (below_zero _ h);
  [reflexivity | exact (f_equal FS (IH q _ _))].
Qed.
Lemma of_nat_to_nat_inv : forall {m : nat} (p : t m), of_nat_lt (proj2_sig (to_nat p)) = p.
Proof.
  induction p as [k | k q IH]; [reflexivity |]. simpl to_nat. destruct (to_nat q) as [i below].
  rewrite <- IH. exact (f_equal FS (of_nat_ext _ _)).
Qed.
Lemma to_nat_inj : forall {n : nat} (p q : t n), proj1_sig (to_nat p) = proj1_sig (to_nat q) ->
  p = q.
Proof.
  intros n p q. rewrite <- (of_nat_to_nat_inv p) at 2. rewrite <- (of_nat_to_nat_inv q) at 2.
  destruct (to_nat p) as [i H], (to_nat q) as [j K]. simpl. intros E. destruct E. apply of_nat_ext.
Qed.

(* For the files that have a cast in them still. *)
Definition cast : forall {m : nat}, t m -> forall {n : nat},
  m = n -> t n := fun m p n e => eq_rect m t p n e.

(* The position of the pair in a table of m rows and n columns. *)
Fixpoint depair {m n} (o : t m) (p : t n) : t (m * n) :=
  match o with @F1 k => L (k * n) p | FS q => R n (depair q p) end.
Lemma depair_sanity : forall {m n : nat} (o : t m) (p : t n),
  proj1_sig (to_nat (depair o p)) = n * proj1_sig (to_nat o) + proj1_sig (to_nat p).
Proof.
  intros m n o p. induction o as [k | k q IH]; simpl depair; [rewrite L_sanity; simpl; lia |].
  rewrite R_sanity, IH. simpl to_nat. destruct (to_nat q). simpl. lia.
Qed.
