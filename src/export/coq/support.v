Require Coq.Arith.PeanoNat Coq.NArith.BinNat Coq.NArith.Nnat.
Require Coq.Logic.Eqdep Coq.Logic.Eqdep_dec Coq.Logic.FunctionalExtensionality.
Import PeanoNat BinNat Nnat.
Local Open Scope list_scope.

(* A cast along [recompute dec e] reduces on closed values, and does not depend on [e]. *)

Inductive squashed (P : Prop) : SProp := squash (p : P).
Inductive nothing : SProp := .

Definition absurd (P : Prop) (s : squashed P) (n : P -> False) : P :=
  match match s return nothing with squash _ p => match n p with end end with end.

Definition settle (P : Prop) (d : {P} + {P -> False}) (s : squashed P) : P :=
  match d with left p => p | right n => absurd P s n end.

Definition recompute {A : Type} (dec : decidable A) {x y : A} (e : x = y) : x = y :=
  settle (x = y) (dec x y) (squash (x = y) e).

(* Only [uip], [unpack] and [funext] rest on an axiom. *)

Lemma uip (A : Type) (x y : A) (p q : x = y) : p = q.
Proof. apply Eqdep.EqdepTheory.UIP. Qed.

Lemma uip_dec (A : Type) (dec : decidable A) (x y : A) (p q : x = y) : p = q.
Proof. apply Eqdep_dec.UIP_dec, dec. Qed.

Lemma unpack_by (U : Type) (P : U -> Type) (u : U) (x y : P u) :
  (forall e : u = u, e = eq_refl) -> pack U P u x = pack U P u y -> x = y.
Proof.
  intros unique same.
  pose (holds := fun p => match p with pack _ _ v z => forall e : u = v, eq_rect u P x v e = z end).
  refine (apart _ holds _ _ _ same eq_refl).
  intros e. rewrite (unique e). reflexivity.
Qed.

Lemma unpack (U : Type) (P : U -> Type) (u : U) (x y : P u) : pack U P u x = pack U P u y -> x = y.
Proof. apply unpack_by. intros e. apply uip. Qed.

Lemma unpack_dec (U : Type) (dec : decidable U) (P : U -> Type) (u : U) (x y : P u) :
  pack U P u x = pack U P u y -> x = y.
Proof. apply unpack_by. intros e. apply uip_dec, dec. Qed.

Lemma funext (A : Type) (B : A -> Type) (f g : forall x : A, B x) :
  (forall x : A, f x = g x) -> f = g.
Proof. apply FunctionalExtensionality.functional_extensionality_dep. Qed.

(* The steps of a certificate. [R] is the goal, which stands in for False, so that no step needs
   excluded middle. *)

Definition ap {A B : Type} {f g : A -> B} {x y : A} (p : f = g) (q : x = y) : f x = g y.
Proof. destruct p, q. reflexivity. Qed.

Lemma commute (a b : nat) : a * b = b * a.
Proof. apply Nat.mul_comm. Qed.

Lemma natural (a : nat) : 0 <= a.
Proof. apply Nat.le_0_l. Qed.

Lemma antisymmetry {a b : nat} : a <= b -> b <= a -> a = b.
Proof. apply Nat.le_antisymm. Qed.

Lemma at_most {a b : nat} : a = b -> a <= b.
Proof. intros []. apply le_n. Qed.

Lemma at_least {a b : nat} : a = b -> b <= a.
Proof. intros []. apply le_n. Qed.

Lemma above {R : Prop} {a b : nat} : (a <= b -> R) -> (1 + b <= a -> R) -> R.
Proof. destruct (Nat.le_gt_cases a b); auto. Qed.

Definition either (P : Prop) : Prop := P \/ (P -> False).

Lemma equal_dec {A : Type} (dec : decidable A) (x y : A) : either (x = y).
Proof. destruct (dec x y); [left | right]; assumption. Qed.

Lemma nil_dec {A : Type} (l : list A) : either (l = nil).
Proof. destruct l; [left; reflexivity | right; discriminate]. Qed.

Lemma le_dec (a b : nat) : either (a <= b).
Proof. apply Nat.le_decidable. Qed.

Lemma false_dec : either False.
Proof. right. trivial. Qed.

Lemma and_dec {P Q : Prop} : either P -> either Q -> either (P /\ Q).
Proof. unfold either. tauto. Qed.

Lemma or_dec {P Q : Prop} : either P -> either Q -> either (P \/ Q).
Proof. unfold either. tauto. Qed.

Lemma implies_dec {P Q : Prop} : either P -> either Q -> either (P -> Q).
Proof. unfold either. tauto. Qed.

(* The schemas of lists. Their variables come in alphabetical order. *)

Section Lists.
  Context {E : Type}.

  Definition head (d : E) (l : list E) : E := match l with nil => d | x :: _ => x end.
  Definition tail (l : list E) : list E := match l with nil => nil | _ :: r => r end.
  Fixpoint take (n : nat) (l : list E) : list E :=
    match n, l with S k, x :: r => x :: take k r | _, _ => nil end.
  Fixpoint drop (n : nat) (l : list E) : list E :=
    match n with 0 => l | S k => drop k (tail l) end.

  Lemma head_cons d l x : head d (x :: l) = x.
  Proof. reflexivity. Qed.
  Lemma tail_cons l x : tail (x :: l) = l.
  Proof. reflexivity. Qed.
  Lemma nil_or_cons d l : l = nil \/ l = head d l :: tail l.
  Proof. destruct l; auto. Qed.
  Lemma length_cons l (x : E) : length (x :: l) = 1 + length l.
  Proof. reflexivity. Qed.
  Lemma length_append (l m : list E) : length (l ++ m) = length l + length m.
  Proof. induction l; simpl; auto. Qed.
  Lemma length_natural (l : list E) : 0 <= length l.
  Proof. apply natural. Qed.
  Lemma length_positive (l : list E) : 1 <= length l \/ l = nil.
  Proof. destruct l; [right; reflexivity | left; apply le_n_S, natural]. Qed.
  Lemma nil_append (l : list E) : nil ++ l = l.
  Proof. reflexivity. Qed.
  Lemma cons_append l m (x : E) : (x :: l) ++ m = x :: l ++ m.
  Proof. reflexivity. Qed.
  Lemma append_nil (l : list E) : l ++ nil = l.
  Proof. induction l; simpl; congruence. Qed.
  Lemma append_append (k l m : list E) : (k ++ l) ++ m = k ++ l ++ m.
  Proof. induction k; simpl; congruence. Qed.
  Lemma take_append l m : take (length l) (l ++ m) = l.
  Proof. induction l; simpl; congruence. Qed.
  Lemma drop_append l m : drop (length l) (l ++ m) = m.
  Proof. induction l; simpl; auto. Qed.
End Lists.

(* Farkas' lemma, by computation: weighted inequalities add up to a false one. *)

Inductive linear := var (i : nat) | num (n : nat) | add (a b : linear) | mul (n : nat) (a : linear).
Inductive facts := done | fact (weight : positive) (a b : linear) (rest : facts).

Fixpoint value (env : list nat) (e : linear) : nat :=
  match e with
  | var i => head 0 (drop i env)
  | num n => n
  | add a b => value env a + value env b
  | mul n a => n * value env a
  end.

Fixpoint contradict (R : Prop) (env : list nat) (fs : facts) : Prop :=
  match fs with
  | done => R
  | fact _ a b rest => value env a <= value env b -> contradict R env rest
  end.

(* A sum is the list of its coefficients, the constant first. *)
Fixpoint bump (i : nat) (w : N) (sum : list N) : list N :=
  match i with
  | 0 => N.add w (head N0 sum) :: tail sum
  | S j => head N0 sum :: bump j w (tail sum)
  end.

Fixpoint gather (w : N) (e : linear) (sum : list N) : list N :=
  match e with
  | var i => bump (S i) w sum
  | num n => bump 0 (N.mul w (N.of_nat n)) sum
  | add a b => gather w a (gather w b sum)
  | mul n a => gather (N.mul w (N.of_nat n)) a sum
  end.

Fixpoint below (small large : list N) : bool :=
  match small with
  | nil => true
  | c :: rest => if N.leb c (head N0 large) then below rest (tail large) else false
  end.

Fixpoint refutes (fs : facts) (small large : list N) : bool :=
  match fs with
  | done => below (bump 0 (Npos xH) large) small
  | fact w a b rest => refutes rest (gather (Npos w) a small) (gather (Npos w) b large)
  end.

Fixpoint total (sum : list N) (env : list nat) : nat :=
  match sum with nil => 0 | c :: rest => N.to_nat c * head 0 env + total rest (tail env) end.

Lemma total_step sum env :
  total sum env = N.to_nat (head N0 sum) * head 0 env + total (tail sum) (tail env).
Proof. destruct sum; reflexivity. Qed.

Lemma total_bump i w : forall sum env,
  total (bump i w sum) env = N.to_nat w * head 0 (drop i env) + total sum env.
Proof.
  induction i as [| j IH]; intros sum env; rewrite (total_step sum); simpl.
  - rewrite N2Nat.inj_add, Nat.mul_add_distr_r. symmetry. apply Nat.add_assoc.
  - rewrite IH. apply Nat.add_shuffle3.
Qed.

Lemma total_gather env e : forall w sum,
  total (gather w e sum) (1 :: env) = N.to_nat w * value env e + total sum (1 :: env).
Proof.
  induction e as [i | n | a IHa b IHb | n a IH]; intros w sum; cbn [gather value].
  - exact (total_bump (S i) w sum (1 :: env)).
  - rewrite total_bump, N2Nat.inj_mul, Nat2N.id. simpl. rewrite Nat.mul_1_r. reflexivity.
  - rewrite IHa, IHb, Nat.mul_add_distr_l. apply Nat.add_assoc.
  - rewrite IH, N2Nat.inj_mul, Nat2N.id, Nat.mul_assoc. reflexivity.
Qed.

Lemma total_below small : forall large env,
  below small large = true -> total small env <= total large env.
Proof.
  induction small as [| c rest IH]; intros large env; simpl; [intros; apply natural |].
  destruct (N.leb_spec c (head N0 large)) as [order |]; [intros holds | discriminate].
  rewrite (total_step large). apply Nat.add_le_mono; [apply Nat.mul_le_mono_r | auto].
  apply Nat.compare_le_iff. rewrite <- N2Nat.inj_compare. exact order.
Qed.

Definition checked : true = true := eq_refl.

Lemma farkas R env fs : refutes fs nil nil = true -> contradict R env fs.
Proof.
  generalize (le_n 0 : total nil (1 :: env) <= total nil (1 :: env)).
  generalize (@nil N) at 2 4. generalize (@nil N).
  induction fs as [| w a b rest IH]; intros small large order; cbn [refutes contradict].
  - intros refuted. apply (total_below _ _ (1 :: env)) in refuted. rewrite total_bump in refuted.
    destruct (Nat.nle_succ_diag_l _ (Nat.le_trans _ _ _ refuted order)).
  - intros refuted holds. refine (IH _ _ _ refuted). rewrite !total_gather.
    apply Nat.add_le_mono; [apply Nat.mul_le_mono_l |]; assumption.
Qed.

(* Two sums with the same coefficients are equal. *)
Lemma identity env a b :
  let left := gather (Npos xH) a nil in let right := gather (Npos xH) b nil in
  (if below left right then below right left else false) = true -> value env a = value env b.
Proof.
  assert (sum : forall e, value env e = total (gather (Npos xH) e nil) (1 :: env)).
  { intros e. rewrite total_gather, Nat.add_0_r. symmetry. apply Nat.mul_1_l. }
  intros left right. destruct (below left right) eqn:one; [intros other | discriminate].
  rewrite !sum. apply Nat.le_antisymm; apply total_below; assumption.
Qed.
