(* The union of two well-founded relations that commute. *)
Require Import Relations Transitive_Closure.

Lemma strip_commut : forall (A : Type) (R1 R2 : relation A), commut A R1 R2 -> forall x y : A,
  clos_trans A R1 y x -> forall z : A, R2 z y -> exists2 y' : A, R2 y' x & clos_trans A R1 z y'.
Proof.
  intros A R1 R2 swap x y H. induction H as [y x H | y m x _ first _ second]; intros z K.
  - destruct (swap x y H z K) as [w F G]. exists w; [exact F | exact (t_step _ _ _ _ G)].
  - destruct (first z K) as [v F G]. destruct (second v F) as [w J L].
    exists w; [exact J | exact (t_trans _ _ _ _ _ G L)].
Qed.
Lemma Acc_union : forall (A : Type) (R1 R2 : relation A),
  commut A R1 R2 -> (forall x : A, Acc R2 x -> Acc R1 x) -> forall a : A,
  Acc R2 a -> Acc (union A R1 R2) a.
Proof.
  intros A R1 R2 swap weaker a H.
  assert (down : forall x y, clos_trans A R1 y x -> Acc (union A R1 R2) x -> Acc (union A R1 R2) y).
  { induction 1 as [y x K |]; [intros J; exact (Acc_inv J (or_introl K)) | auto]. }
  induction H as [a below IH].
  assert (under : forall y, Acc R1 y -> clos_trans A R1 y a -> Acc (union A R1 R2) y).
  { induction 1 as [y _ next]. intros K. constructor.
    intros z [J | J]; [exact (next z J (t_trans _ _ _ _ _ (t_step _ _ _ _ J) K)) |].
    destruct (strip_commut A R1 R2 swap a y K z J) as [w F G]. exact (down w z G (IH w F)). }
  constructor. intros y [K | K]; [| exact (IH y K)].
  exact (under y (Acc_inv (weaker a (Acc_intro a below)) K) (t_step _ _ _ _ K)).
Qed.
Lemma wf_union : forall (A : Type) (R1 R2 : relation A), commut A R1 R2 -> well_founded R1 ->
  well_founded R2 -> well_founded (union A R1 R2).
Proof.
  intros A R1 R2 swap first second a.
  exact (Acc_union A R1 R2 swap (fun x _ => first x) a (second a)).
Qed.
