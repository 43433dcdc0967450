(* The lemmas from which `lia`, `nia` and `ring` build their proofs. A rule for `M.f` is found by
   its name, which starts with `M_f`. *)

(* Equivalences, which take a proposition to a formula about nat. *)

Lemma forward (A B : Prop) (e : A <-> B) : A -> B.
Proof proj1 e.

Lemma backward (A B : Prop) (e : A <-> B) : B -> A.
Proof proj2 e.

Lemma iff_same (A : Prop) : A <-> A.
Proof conj (fun a => a) (fun a => a).

Lemma iff_chain (A B C : Prop) (e : A <-> B) (f : B <-> C) : A <-> C.
Proof conj (fun a => proj1 f (proj1 e a)) (fun c => proj2 e (proj2 f c)).

Lemma iff_and (A B C D : Prop) (e : A <-> C) (f : B <-> D) : A /\ B <-> C /\ D.
Proof. destruct e, f. split; intros []; auto. Qed.

Lemma iff_or (A B C D : Prop) (e : A <-> C) (f : B <-> D) : A \/ B <-> C \/ D.
Proof. destruct e, f. split; intros []; auto. Qed.

Lemma iff_implies (A B C D : Prop) (e : A <-> C) (f : B <-> D) : (A -> B) <-> (C -> D).
Proof conj (fun h c => proj1 f (h (proj2 e c))) (fun h a => proj2 f (h (proj1 e a))).

Lemma stated (A : Type) (a b : A) (e : a = b) : a = b.
Proof e.

Lemma Logic_True_iff : True <-> 0 = 0.
Proof conj (fun _ => eq_refl) (fun _ => I).

(* Booleans. *)

Lemma Datatypes_bool_eq (a b : bool) : a = b <-> (a = true <-> b = true).
Proof. destruct a, b; split; try tauto; try discriminate; intros [f g]; auto. symmetry. auto. Qed.

Lemma Datatypes_true_true : true = true <-> 0 = 0.
Proof conj (fun _ => eq_refl) (fun _ => eq_refl).

Lemma Datatypes_false_true : false = true <-> False.
Proof. split; [discriminate | intros []]. Qed.

Lemma Datatypes_negb_true (a : bool) : negb a = true <-> a <> true.
Proof. destruct a; simpl; split; congruence. Qed.

Lemma Datatypes_andb_true (a b : bool) : andb a b = true <-> a = true /\ b = true.
Proof. destruct a, b; simpl; tauto. Qed.

Lemma Datatypes_orb_true (a b : bool) : orb a b = true <-> a = true \/ b = true.
Proof. destruct a, b; simpl; tauto. Qed.

Lemma Datatypes_implb_true (a b : bool) : implb a b = true <-> (a = true -> b = true).
Proof. destruct a, b; simpl; tauto. Qed.

Lemma Bool_eqb_true (a b : bool) :
  (if a then if b then true else false else if b then false else true) = true <-> a = b.
Proof. destruct a, b; split; auto. Qed.

(* A formula of arithmetic is true or false, so it can be proved by contradiction. *)

Lemma compare_cases : forall a b, a = b \/ S a <= b \/ S b <= a.
Proof.
  induction a as [| a IH]; intros [| b].
  - left. reflexivity.
  - right. left. apply le_n_S, le_0_n.
  - right. right. apply le_n_S, le_0_n.
  - destruct (IH b) as [-> | [h | h]]; [left; reflexivity | right; left | right; right];
      apply le_n_S, h.
Qed.

Lemma below_excludes : forall a b, S b <= a -> ~ a <= b.
Proof.
  intros a b above below. revert above. induction below as [| b _ IH].
  - induction a as [| a IH]; intros h; [inversion h | apply IH, le_S_n, h].
  - intros h. apply IH, le_S_n, le_S, h.
Qed.

Lemma le_cases (a b : nat) : a <= b \/ S b <= a.
Proof.
  destruct (compare_cases a b) as [-> | [h | h]];
    [left; apply le_n | left; apply le_S_n, le_S, h | right; exact h].
Qed.

Lemma not_le (a b : nat) (h : ~ a <= b) : S b <= a.
Proof. destruct (le_cases a b); [contradiction | assumption]. Qed.

Lemma decide_le (a b : nat) : a <= b \/ ~ a <= b.
Proof. destruct (le_cases a b) as [h | h]; [left; exact h | right; apply below_excludes, h]. Qed.

Lemma decide_eq (a b : nat) : a = b \/ a <> b.
Proof.
  destruct (compare_cases a b) as [e | [h | h]]; [left; exact e | right ..];
    intros ->; exact (below_excludes b b h (le_n b)).
Qed.

Lemma decide_false : False \/ ~ False.
Proof or_intror (fun h => h).

Lemma decide_and (A B : Prop) (a : A \/ ~ A) (b : B \/ ~ B) : (A /\ B) \/ ~ (A /\ B).
Proof
  match a, b with
  | or_introl x, or_introl y => or_introl (conj x y)
  | or_introl _, or_intror no => or_intror (fun h => no (proj2 h))
  | or_intror no, _ => or_intror (fun h => no (proj1 h))
  end.

Lemma decide_or (A B : Prop) (a : A \/ ~ A) (b : B \/ ~ B) : (A \/ B) \/ ~ (A \/ B).
Proof
  match a, b with
  | or_introl x, _ => or_introl (or_introl x)
  | or_intror _, or_introl y => or_introl (or_intror y)
  | or_intror na, or_intror nb => or_intror (@or_ind A B False na nb)
  end.

Lemma decide_implies (A B : Prop) (a : A \/ ~ A) (b : B \/ ~ B) : (A -> B) \/ ~ (A -> B).
Proof
  match a, b with
  | or_introl _, or_introl y => or_introl (fun _ => y)
  | or_introl x, or_intror no => or_intror (fun h => no (h x))
  | or_intror no, _ => or_introl (fun x => False_ind B (no x))
  end.

Lemma by_contradiction (A : Prop) (a : A \/ ~ A) (h : ~ ~ A) : A.
Proof match a with or_introl x => x | or_intror no => False_ind A (h no) end.

(* Functions outside the theory, by cases. *)

Lemma Nat_pred_cases (a : nat) : a = S (pred a) \/ (a = 0 /\ pred a = 0).
Proof. destruct a; [right; split | left]; reflexivity. Qed.

Lemma Nat_sub_cases : forall a b, a = b + (a - b) \/ (a <= b /\ a - b = 0).
Proof.
  induction a as [| a IH]; intros b; [right; split; [apply le_0_n | reflexivity] |].
  destruct b as [| b]; [left; reflexivity |].
  destruct (IH b) as [e | [h e]]; [left; exact (eq_S _ _ e) | right; exact (conj (le_n_S a b h) e)].
Qed.

Lemma Nat_min_cases : forall a b, (a <= b /\ min a b = a) \/ (b <= a /\ min a b = b).
Proof.
  induction a as [| a IH]; intros b; [left; exact (conj (le_0_n b) eq_refl) |].
  destruct b as [| b]; [right; exact (conj (le_0_n (S a)) eq_refl) |].
  destruct (IH b) as [[h e] | [h e]]; [left | right]; exact (conj (le_n_S _ _ h) (eq_S _ _ e)).
Qed.

Lemma Nat_max_cases : forall a b, (a <= b /\ max a b = b) \/ (b <= a /\ max a b = a).
Proof.
  induction a as [| a IH]; intros b; [left; exact (conj (le_0_n b) eq_refl) |].
  destruct b as [| b]; [right; exact (conj (le_0_n (S a)) eq_refl) |].
  destruct (IH b) as [[h e] | [h e]]; [left | right]; exact (conj (le_n_S _ _ h) (eq_S _ _ e)).
Qed.

Lemma add_comm (a b : nat) : a + b = b + a.
Proof. reflexivity. Qed.

(* Division by S y. The counter u runs down from y, so y - u steps of this round are done. *)

Lemma divmod_rounds : forall x y q done u, y = done + u ->
  exists r, y = r + snd (Nat.divmod x y q u) /\
            x + (done + S y * q) = r + S y * fst (Nat.divmod x y q u).
Proof.
  induction x as [| x IH]; intros y q done u e; [exists done; exact (conj e eq_refl) |].
  destruct u as [| u].
  - destruct (IH y (S q) 0 y eq_refl) as [r [left sum]]. exists r. split; [exact left |].
    refine (eq_trans _ sum). rewrite <- plus_n_O in e. rewrite <- e, <- mult_n_Sm.
    rewrite plus_O_n, (add_comm _ (S y)), plus_Sn_m. apply plus_n_Sm.
  - rewrite <- plus_n_Sm in e. destruct (IH y q (S done) u e) as [r [left sum]].
    exists r. exact (conj left (eq_trans (plus_n_Sm _ _) sum)).
Qed.

Lemma division (x y : nat) :
  x = Nat.modulo x (S y) + S y * Nat.div x (S y) /\ Nat.modulo x (S y) <= y.
Proof.
  assert (back : forall u r, u + r - u = r) by (induction u; [intros [] |]; auto).
  assert (below : forall r u, r <= r + u) by (induction r; simpl; auto using le_0_n, le_n_S).
  destruct (divmod_rounds x y 0 0 y eq_refl) as [r [left sum]].
  unfold Nat.modulo, Nat.div. revert left sum. generalize (Nat.divmod x y 0 y). intros p -> sum.
  rewrite <- mult_n_O, <- plus_n_O in sum. rewrite (add_comm r (snd p)) at 1 3. rewrite back.
  exact (conj sum (below _ _)).
Qed.

Lemma Nat_div_cases (x y : nat) :
  x = Nat.modulo x y + y * Nat.div x y /\ (Nat.modulo x y < y \/ y = 0 /\ Nat.div x y = 0).
Proof.
  destruct y as [| y]; [split; [apply plus_n_O | right; split; reflexivity] |].
  destruct (division x y) as [sum bound]. exact (conj sum (or_introl (le_n_S _ _ bound))).
Qed.

(* Its formula is that of the quotient. *)
Lemma Nat_modulo_cases (x y : nat) : 0 <= Nat.div x y.
Proof le_0_n _.

(* Products. *)

Lemma mul_comm (a b : nat) : a * b = b * a.
Proof.
  induction a as [| a IH]; [apply mult_n_O |]. rewrite <- mult_n_Sm, <- IH. apply add_comm.
Qed.

Lemma sum_times (a b c : nat) : (a + b) * c = a * c + b * c.
Proof. induction a as [| a IH]; [reflexivity |]. simpl. rewrite IH. reflexivity. Qed.

Lemma times_sum (a b c : nat) : a * (b + c) = a * b + a * c.
Proof. rewrite !(mul_comm a). apply sum_times. Qed.

Lemma mul_assoc (a b c : nat) : a * b * c = a * (b * c).
Proof. induction a as [| a IH]; [reflexivity |]. simpl. rewrite sum_times, IH. reflexivity. Qed.

Lemma mul_swap (a b c : nat) : a * (b * c) = b * (a * c).
Proof. rewrite <- !mul_assoc, (mul_comm a). reflexivity. Qed.

(* `Horner p q` is p + x * q, where x is the first variable, and p has only the later ones. *)
Inductive polynomial : Set := Constant (k : nat) | Horner (p q : polynomial).

Inductive expression : Set :=
| Numeral (k : nat) | Atom (place : nat) | Successor (a : expression)
| Sum (a b : expression) | Product (a b : expression) | Power (a : expression) (k : nat).

Definition first (values : list nat) : nat := match values with nil => 0 | cons x _ => x end.
Definition later (values : list nat) : list nat := match values with nil => nil | cons _ l => l end.

Fixpoint value_at (values : list nat) (place : nat) {struct place} : nat :=
  match place with O => first values | S k => value_at (later values) k end.

Fixpoint value (values : list nat) (p : polynomial) {struct p} : nat :=
  match p with
  | Constant k => k
  | Horner p q => value (later values) p + first values * value values q
  end.

Fixpoint meaning (values : list nat) (e : expression) {struct e} : nat :=
  match e with
  | Numeral k => k
  | Atom place => value_at values place
  | Successor a => S (meaning values a)
  | Sum a b => meaning values a + meaning values b
  | Product a b => meaning values a * meaning values b
  | Power a k => Nat.pow (meaning values a) k
  end.

Fixpoint unknown (place : nat) : polynomial :=
  match place with
  | O => Horner (Constant 0) (Constant 1)
  | S k => Horner (unknown k) (Constant 0)
  end.

Fixpoint shifted (k : nat) (p : polynomial) {struct p} : polynomial :=
  match p with Constant j => Constant (k + j) | Horner a b => Horner (shifted k a) b end.

Fixpoint added (p q : polynomial) {struct p} : polynomial :=
  match p with
  | Constant k => shifted k q
  | Horner a b =>
    match q with Constant k => shifted k p | Horner c d => Horner (added a c) (added b d) end
  end.

(* Keeps one form for each constant. *)
Definition joined (p q : polynomial) : polynomial :=
  match q with
  | Constant O => match p with Constant _ => p | Horner _ _ => Horner p q end
  | _ => Horner p q
  end.

Fixpoint scaled (k : nat) (p : polynomial) {struct p} : polynomial :=
  match p with Constant j => Constant (k * j) | Horner a b => joined (scaled k a) (scaled k b) end.

(* Applies f to the coefficient of each power of the first variable. *)
Fixpoint under (f : polynomial -> polynomial) (q : polynomial) {struct q} : polynomial :=
  match q with Constant _ => joined (f q) (Constant 0) | Horner c d => joined (f c) (under f d) end.

Fixpoint multiplied (p q : polynomial) {struct p} : polynomial :=
  match p with
  | Constant O => p
  | Constant k => scaled k q
  | Horner a b => added (under (fun c => multiplied a c) q) (joined (Constant 0) (multiplied b q))
  end.

Fixpoint raised (p : polynomial) (k : nat) {struct k} : polynomial :=
  match k with O => Constant 1 | S j => multiplied p (raised p j) end.

Fixpoint normal_form (e : expression) : polynomial :=
  match e with
  | Numeral k => Constant k
  | Atom place => unknown place
  | Successor a => shifted 1 (normal_form a)
  | Sum a b => added (normal_form a) (normal_form b)
  | Product a b => multiplied (normal_form a) (normal_form b)
  | Power a k => raised (normal_form a) k
  end.

Lemma unknown_value (place : nat) : forall l, value l (unknown place) = value_at l place.
Proof. induction place as [| k IH]; intros l; simpl; [| rewrite IH]; reflexivity. Qed.

Lemma shifted_value (k : nat) (p : polynomial) : forall l, value l (shifted k p) = k + value l p.
Proof. induction p as [j | a IH b _]; intros l; simpl; [| rewrite IH]; reflexivity. Qed.

Lemma added_value (p : polynomial) : forall q l, value l (added p q) = value l p + value l q.
Proof.
  induction p as [k | a IHa b IHb]; intros q l; [apply shifted_value |].
  destruct q as [k | c d]; simpl;
    [rewrite shifted_value | rewrite IHa, IHb, times_sum]; reflexivity.
Qed.

Lemma joined_value (p q : polynomial) (l : list nat) :
  value l (joined p q) = value (later l) p + first l * value l q.
Proof. destruct q as [[| k] | c d]; [destruct p |..]; simpl; reflexivity. Qed.

Lemma scaled_value (k : nat) (p : polynomial) : forall l, value l (scaled k p) = k * value l p.
Proof.
  induction p as [j | a IHa b IHb]; intros l; simpl; [reflexivity |].
  rewrite joined_value, IHa, IHb, times_sum, (mul_swap k). reflexivity.
Qed.

Lemma under_value (f : polynomial -> polynomial) (k : nat) (l : list nat) (q : polynomial) :
  (forall c, value (later l) (f c) = k * value (later l) c) -> value l (under f q) = k * value l q.
Proof.
  intros scales. induction q as [j | c _ d IH]; cbn [under]; rewrite joined_value, scales; simpl.
  - reflexivity.
  - rewrite IH, times_sum, (mul_swap k). reflexivity.
Qed.

Lemma multiplied_value (p : polynomial) :
  forall q l, value l (multiplied p q) = value l p * value l q.
Proof.
  induction p as [[| k] | a IHa b IHb]; intros q l; [reflexivity | apply (scaled_value (S k)) |].
  simpl. rewrite added_value, joined_value, IHb, sum_times, mul_assoc.
  rewrite (under_value _ (value (later l) a)); [reflexivity | intros c; apply IHa].
Qed.

Lemma normal_form_value (l : list nat) (e : expression) : value l (normal_form e) = meaning l e.
Proof.
  induction e as [k | place | a IH | a IHa b IHb | a IHa b IHb | a IH k]; simpl.
  - reflexivity.
  - apply unknown_value.
  - rewrite shifted_value, IH. reflexivity.
  - rewrite added_value, IHa, IHb. reflexivity.
  - rewrite multiplied_value, IHa, IHb. reflexivity.
  - induction k as [| k IHk]; simpl; [| rewrite multiplied_value, IH, IHk]; reflexivity.
Qed.

Lemma identity (l : list nat) (a b : expression) (e : normal_form a = normal_form b) :
  meaning l a = meaning l b.
Proof. rewrite <- !normal_form_value, e. reflexivity. Qed.

(* What `nia` multiplies. *)

Lemma gap (a b : nat) (below : a <= b) : exists d, b = a + d.
Proof.
  induction below as [| c _ [d e]]; [exists 0; apply plus_n_O | exists (S d)].
  rewrite e. apply plus_n_Sm.
Qed.

Lemma by_gap (a b d : nat) (e : b = a + d) : a <= b.
Proof. rewrite e. clear e. induction a; simpl; auto using le_0_n, le_n_S. Qed.

Lemma equal_multiples (a b f : nat) : a = b -> a * f = b * f.
Proof. intros ->. reflexivity. Qed.

Lemma ordered_multiples (a b f : nat) : a <= b -> a * f <= b * f.
Proof. intros h. destruct (gap a b h) as [d ->]. exact (by_gap _ _ _ (sum_times a d f)). Qed.

Lemma ordered_products (a b c d : nat) : a <= b -> c <= d -> a * d + b * c <= a * c + b * d.
Proof.
  intros h k. destruct (gap a b h) as [x ->], (gap c d k) as [y ->].
  apply (by_gap _ _ (x * y)). rewrite !sum_times, !times_sum. reflexivity.
Qed.
