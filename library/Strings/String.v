(* Strings of characters. *)
Require Import Arith Bool Ascii.
Require List.

Inductive string : Set := EmptyString : string | String : ascii -> string -> string.
Declare Scope string_scope.
Delimit Scope string_scope with string.
Bind Scope string_scope with string.

Fixpoint append (s1 s2 : string) : string :=
  match s1 with EmptyString => s2 | String c rest => String c (append rest s2) end.
Infix "++" := append : string_scope.

Fixpoint length (s : string) : nat :=
  match s with EmptyString => 0 | String _ rest => S (length rest) end.

Fixpoint get (n : nat) (s : string) {struct s} : option ascii :=
  match s with
  | EmptyString => None
  | String c rest => match n with 0 => Some c | S k => get k rest end
  end.

Fixpoint string_of_list_ascii (s : list ascii) : string :=
  match s with nil => EmptyString | cons c rest => String c (string_of_list_ascii rest) end.
Fixpoint list_ascii_of_string (s : string) : list ascii :=
  match s with EmptyString => nil | String c rest => cons c (list_ascii_of_string rest) end.

Fixpoint eqb (s1 s2 : string) : bool :=
  match s1, s2 with
  | EmptyString, EmptyString => true
  | String c r, String d s => if Ascii.eqb c d then eqb r s else false
  | _, _ => false
  end.
Infix "=?" := eqb (at level 70) : string_scope.

Lemma eqb_refl : forall x : string, eqb x x = true.
Proof. induction x; simpl; [| rewrite Ascii.eqb_refl]; auto. Qed.
Lemma eqb_eq : forall n m : string, eqb n m = true <-> n = m.
Proof.
  split; [revert m | intros ->; apply eqb_refl].
  induction n as [| c r IH]; intros [| d s]; simpl; try congruence.
  destruct (Ascii.eqb_spec c d); [intros H; f_equal; auto | discriminate].
Qed.
Lemma eqb_neq : forall x y : string, eqb x y = false <-> x <> y.
Proof. intros x y. rewrite <- eqb_eq. symmetry. apply not_true_iff_false. Qed.
Lemma eqb_sym : forall x y : string, eqb x y = eqb y x.
Proof. intros x y. apply eq_true_iff_eq. rewrite !eqb_eq. split; apply eq_sym. Qed.

Definition eqb_spec (s1 s2 : string) : reflect (s1 = s2) (eqb s1 s2) :=
  iff_reflect _ _ (iff_sym (eqb_eq s1 s2)).
Definition string_dec (s1 s2 : string) : {s1 = s2} + {s1 <> s2} := reflect_dec _ _ (eqb_spec s1 s2).
Local Open Scope string_scope.

Definition string_of_list_ascii_of_string : forall s : string,
  string_of_list_ascii (list_ascii_of_string s) = s.
Proof. induction s; simpl; congruence. Defined.
Definition list_ascii_of_string_of_list_ascii : forall s : list ascii,
  list_ascii_of_string (string_of_list_ascii s) = s.
Proof. induction s; simpl; congruence. Defined.
Lemma get_correct : forall s1 s2 : string, (forall n : nat, get n s1 = get n s2) <-> s1 = s2.
Proof.
  split; [| intros ->; reflexivity]. revert s2. induction s1 as [| c r IH]; intros [| d s] H;
  try discriminate (H 0); [reflexivity |]. injection (H 0) as ->. f_equal.
  exact (IH s (fun n => H (S n))).
Qed.
Lemma append_correct1 : forall (s1 s2 : string) (n : nat),
  n < length s1 -> get n s1 = get n (s1 ++ s2).
Proof.
  induction s1 as [| c r IH]; intros s2 [| k] H; simpl in *; try apply IH; reflexivity || lia.
Qed.
Lemma append_correct2 : forall (s1 s2 : string) (n : nat),
  get n s2 = get (n + length s1) (s1 ++ s2).
Proof. intros s1 s2 n. rewrite Nat.add_comm. induction s1; auto. Qed.

Fixpoint concat (sep : string) (ls : list string) : string :=
  match ls with
  | nil => EmptyString
  | cons s nil => s
  | cons s rest => s ++ sep ++ concat sep rest
  end.

(* The m characters from position n on, or as many as there are. *)
Fixpoint substring (n m : nat) (s : string) {struct s} : string :=
  match n, m, s with
  | 0, 0, _ => EmptyString
  | 0, S _, EmptyString => s
  | 0, S j, String c rest => String c (substring 0 j rest)
  | S _, _, EmptyString => s
  | S k, _, String _ rest => substring k m rest
  end.
Lemma substring_correct1 : forall (s : string) (n m p : nat),
  p < m -> get p (substring n m s) = get (p + n) s.
Proof.
  induction s as [| c r IH]; intros [| k] [| j] p H; try reflexivity; try lia.
  - destruct p; [reflexivity | apply (IH 0 j); lia].
  - rewrite Nat.add_succ_r. exact (IH k (S j) p H).
Qed.
Lemma substring_correct2 : forall (s : string) (n m p : nat),
  m <= p -> get p (substring n m s) = None.
Proof.
  induction s as [| c r IH]; intros [| k] [| j] p H; try reflexivity; try exact (IH k _ p H).
  destruct p; [| apply (IH 0 j)]; lia.
Qed.

Fixpoint prefix (s1 s2 : string) {struct s2} : bool :=
  match s1, s2 with
  | EmptyString, _ => true
  | String _ _, EmptyString => false
  | String c r, String d s => if ascii_dec c d then prefix r s else false
  end.
Lemma prefix_correct : forall s1 s2 : string, prefix s1 s2 = true <-> substring 0 (length s1) s2 =
  s1.
Proof.
  induction s1 as [| c r IH]; intros [| d s]; simpl; try destruct (ascii_dec c d); rewrite ?IH;
  split; congruence.
Qed.

(* The first position from n on at which s1 stands in s2. *)
Fixpoint index (n : nat) (s1 s2 : string) {struct s2} : option nat :=
  match s2, n with
  | EmptyString, 0 => match s1 with EmptyString => Some 0 | String _ _ => None end
  | EmptyString, S _ => None
  | String _ rest, 0 =>
      if prefix s1 s2 then Some 0
      else match index 0 s1 rest with Some k => Some (S k) | None => None end
  | String _ rest, S j => match index j s1 rest with Some k => Some (S k) | None => None end
  end.
Definition findex (n : nat) (s1 s2 : string) : nat :=
  match index n s1 s2 with Some k => k | None => 0 end.

Fixpoint compare (s1 s2 : string) : comparison :=
  match s1, s2 with
  | EmptyString, EmptyString => Eq
  | EmptyString, String _ _ => Lt
  | String _ _, EmptyString => Gt
  | String c r, String d s =>
      match Ascii.compare c d with Eq => compare r s | Lt => Lt | Gt => Gt end
  end.
Definition ltb (s1 s2 : string) : bool := match compare s1 s2 with Lt => true | _ => false end.
Definition leb (s1 s2 : string) : bool := match compare s1 s2 with Gt => false | _ => true end.
Infix "?=" := compare (at level 70) : string_scope.
Infix "<?" := ltb (at level 70) : string_scope.
Infix "<=?" := leb (at level 70) : string_scope.

Lemma compare_antisym : forall s1 s2 : string, (s1 ?= s2) = CompOpp (s2 ?= s1).
Proof.
  induction s1 as [| c r IH]; intros [| d s]; try reflexivity. simpl.
  rewrite (Ascii.compare_antisym c d). destruct (Ascii.compare d c); simpl; auto.
Qed.
Lemma compare_eq_iff : forall s1 s2 : string, (s1 ?= s2) = Eq -> s1 = s2.
Proof.
  induction s1 as [| c r IH]; intros [| d s]; simpl; try congruence.
  destruct (Ascii.compare c d) eqn:E; try discriminate. intros H.
  f_equal; auto using Ascii.compare_eq_iff.
Qed.
Lemma leb_antisym : forall s1 s2 : string, (s1 <=? s2) = true -> (s2 <=? s1) = true -> s1 = s2.
Proof.
  intros a b. unfold leb. rewrite (compare_antisym b a).
  destruct (compare a b) eqn:E; try discriminate. auto using compare_eq_iff.
Qed.
Lemma leb_total : forall s1 s2 : string, (s1 <=? s2) = true \/ (s2 <=? s1) = true.
Proof. intros a b. unfold leb. rewrite (compare_antisym b a). destruct (compare a b); auto. Qed.
