(* What `Laws` puts in force, and the lemmas with which products and powers are normalised. *)

Local Open Scope list_scope.

(* A polynomial is a sum of multiples of monomials, and a monomial lists, in order, the places of
   its factors among some values. *)
Inductive numbers : Set := End_of_numbers | Number (first : nat) (rest : numbers).
Inductive polynomial : Set := Zero | Term (factor : nat) (monomial : numbers) (rest : polynomial).

(* This is loaded only when one of the constants below is looked up. *)
Require Import Coq.Laws.Groundwork.

(* Linear arithmetic: each function is fixed by one formula. *)

Lemma subtraction n m : m <= n /\ n - m + m = n \/ n < m /\ n - m = 0.
Proof. lia. Qed.

Lemma predecessor n : n = 0 /\ Nat.pred n = 0 \/ Nat.pred n + 1 = n.
Proof. destruct n; [left | right]; auto. Qed.

Lemma minimum n m : n <= m /\ Nat.min n m = n \/ m < n /\ Nat.min n m = m.
Proof. lia. Qed.

Lemma maximum n m : n <= m /\ Nat.max n m = m \/ m < n /\ Nat.max n m = n.
Proof. lia. Qed.

Lemma division n m :
  m = 0 /\ n / m = 0 /\ n mod m = n \/ n mod m < m /\ m * (n / m) + n mod m = n.
Proof.
  destruct m as [| k]; [left; auto | right]. split.
  - apply Nat.mod_upper_bound. discriminate.
  - symmetry. apply Nat.div_mod. discriminate.
Qed.

Lemma half n : n = 2 * Nat.div2 n \/ n = 2 * Nat.div2 n + 1.
Proof.
  enough (H : forall k, (k = 2 * Nat.div2 k \/ k = 2 * Nat.div2 k + 1)
    /\ (S k = 2 * Nat.div2 (S k) \/ S k = 2 * Nat.div2 (S k) + 1)) by apply H.
  induction k as [| k [A B]]; [auto | split; [exact B |]].
  change (Nat.div2 (S (S k))) with (S (Nat.div2 k)). remember (Nat.div2 k) as h. lia.
Qed.

Lemma at_most n m : (n <=? m) = true <-> n <= m.
Proof. apply Nat.leb_le. Qed.

Lemma equality n m : (n =? m) = true <-> n = m.
Proof. apply Nat.eqb_eq. Qed.

Lemma comparing n m : (n ?= m) = Lt /\ n < m \/ (n ?= m) = Eq /\ n = m \/ (n ?= m) = Gt /\ m < n.
Proof. destruct (Nat.compare_spec n m); auto. Qed.

Lemma evenness n : Nat.even n = true <-> n = 2 * Nat.div2 n.
Proof.
  enough (H : forall k, (Nat.even k = true <-> k = 2 * Nat.div2 k)
    /\ (Nat.even (S k) = true <-> S k = 2 * Nat.div2 (S k))) by apply H.
  induction k as [| k [A B]]; [split; split; auto; discriminate | split; [exact B |]].
  change (Nat.even k = true <-> S (S k) = 2 * S (Nat.div2 k)).
  remember (Nat.div2 k) as h. destruct A as [A1 A2].
  split; intro E; [apply A1 in E | apply A2]; lia.
Qed.

Lemma zero_or_successor n : n = 0 \/ n = S (n - 1).
Proof. lia. Qed.

(* Products. *)

Fixpoint value_at (values : numbers) (place : nat) {struct values} : nat :=
  match values with
  | End_of_numbers => 0
  | Number first rest => match place with O => first | S later => value_at rest later end
  end.

Fixpoint monomial_value (values m : numbers) {struct m} : nat :=
  match m with
  | End_of_numbers => 1
  | Number place rest =>
    match rest with
    | End_of_numbers => value_at values place
    | Number _ _ => value_at values place * monomial_value values rest
    end
  end.

Fixpoint value (values : numbers) (p : polynomial) {struct p} : nat :=
  match p with
  | Zero => 0
  | Term factor m rest => factor * monomial_value values m + value values rest
  end.

Fixpoint with_factor (place : nat) (m : numbers) {struct m} : numbers :=
  match m with
  | End_of_numbers => Number place m
  | Number first rest =>
    if place <=? first then Number place m else Number first (with_factor place rest)
  end.

Fixpoint merged (a b : numbers) {struct a} : numbers :=
  match a with End_of_numbers => b | Number place rest => with_factor place (merged rest b) end.

Fixpoint add_multiple (k : nat) (m : numbers) (q sum : polynomial) {struct q} : polynomial :=
  match q with
  | Zero => sum
  | Term factor other rest => Term (k * factor) (merged m other) (add_multiple k m rest sum)
  end.

Fixpoint times (p q : polynomial) {struct p} : polynomial :=
  match p with Zero => Zero | Term k m rest => add_multiple k m q (times rest q) end.

Lemma monomial_first values place m :
  monomial_value values (Number place m) = value_at values place * monomial_value values m.
Proof. destruct m; reflexivity. Qed.

Lemma with_factor_value values place m :
  monomial_value values (with_factor place m) = value_at values place * monomial_value values m.
Proof.
  induction m as [| first rest IH]; [reflexivity |].
  unfold with_factor. fold with_factor. destruct (place <=? first); [apply monomial_first |].
  rewrite !monomial_first, IH, !Nat.mul_assoc, (Nat.mul_comm (value_at values first)). reflexivity.
Qed.

Lemma merged_value values a b :
  monomial_value values (merged a b) = monomial_value values a * monomial_value values b.
Proof.
  induction a as [| place rest IH]; [reflexivity |].
  change (merged (Number place rest) b) with (with_factor place (merged rest b)).
  rewrite with_factor_value, monomial_first, IH. apply Nat.mul_assoc.
Qed.

Lemma interchange a b c d : a * b * (c * d) = a * c * (b * d).
Proof.
  rewrite <- !Nat.mul_assoc, (Nat.mul_assoc b), (Nat.mul_comm b c), <- Nat.mul_assoc. reflexivity.
Qed.

Lemma add_multiple_value values k m q sum :
  value values (add_multiple k m q sum)
  = k * monomial_value values m * value values q + value values sum.
Proof.
  induction q as [| factor other rest IH]; [reflexivity |].
  simpl. rewrite IH, merged_value, Nat.mul_add_distr_l, interchange. reflexivity.
Qed.

Lemma product values p q a b :
  a = value values p -> b = value values q -> a * b = value values (times p q).
Proof.
  intros -> ->. induction p as [| k m rest IH]; [reflexivity |].
  simpl. rewrite add_multiple_value, <- IH. apply Nat.mul_add_distr_r.
Qed.

Lemma times_equal a b c : a = b -> a * c = b * c.
Proof. intros ->. reflexivity. Qed.

Lemma times_at_most a b c : a <= b -> a * c <= b * c.
Proof. apply Nat.mul_le_mono_r. Qed.

Lemma times_commutes a b : a * b = b * a.
Proof. apply Nat.mul_comm. Qed.

(* Powers. *)

Lemma power_zero a e : e = 0 -> a ^ e = 1.
Proof. intros ->. reflexivity. Qed.

Lemma power_one a e : e = 1 -> a ^ e = a.
Proof. intros ->. apply Nat.pow_1_r. Qed.

Lemma power_of_one a e : a = 1 -> a ^ e = 1.
Proof. intros ->. apply Nat.pow_1_l. Qed.

Lemma power_sum a e x y : e = x + y -> a ^ e = a ^ x * a ^ y.
Proof. intros ->. apply Nat.pow_add_r. Qed.

Lemma power_product a e x y : a = x * y -> a ^ e = x ^ e * y ^ e.
Proof.
  intros ->. induction e as [| e IH]; [reflexivity |]. simpl. rewrite IH. apply interchange.
Qed.

Lemma power_power a e x y : a = x ^ y -> a ^ e = x ^ (y * e).
Proof.
  intros ->. induction e as [| e IH]; [rewrite Nat.mul_0_r; reflexivity |].
  rewrite Nat.mul_succ_r, Nat.pow_add_r, <- IH. apply Nat.mul_comm.
Qed.

Lemma power_positive a e : 1 <= a -> 1 <= a ^ e.
Proof. intro H. induction e as [| e IH]; [auto |]. exact (Nat.mul_le_mono 1 a 1 (a ^ e) H IH). Qed.

Lemma power_bounds a e :
  (e = 0 -> a ^ e = 1) /\ (1 <= a -> 1 <= a ^ e) /\ (1 <= e -> a <= a ^ e)
  /\ (a <= 1 -> 1 <= e -> a ^ e = a).
Proof.
  split; [apply power_zero | split; [apply power_positive | split]].
  - destruct e as [| e]; [lia |]. intros _. destruct a as [| a]; [auto |].
    apply (Nat.mul_le_mono_l 1 (S a ^ e) (S a)), power_positive. lia.
  - destruct a as [| [| a]]; [destruct e; [lia | reflexivity] | intros; apply Nat.pow_1_l | lia].
Qed.

Lemma power_of_difference a n m : m <= n -> a ^ (n - m) * a ^ m = a ^ n.
Proof. intro H. symmetry. apply power_sum. lia. Qed.

Lemma power_of_predecessor a n : 1 <= n -> a * a ^ Nat.pred n = a ^ n.
Proof. destruct n; [lia | reflexivity]. Qed.

Lemma power_monotone a n m : 1 <= a -> n <= m -> a ^ n <= a ^ m.
Proof.
  intros A L. rewrite <- (power_of_difference a m n L).
  apply (Nat.mul_le_mono_r 1 (a ^ (m - n)) (a ^ n)), power_positive, A.
Qed.

(* Division by any number. *)

Lemma small_dividend n m : n < m -> n / m = 0 /\ n mod m = n.
Proof. split; [apply Nat.div_small | apply Nat.mod_small]; assumption. Qed.

Lemma quotient_of_multiple a b q r : a = q * b + r -> b <> 0 -> a / b = q + r / b.
Proof. intros ->. apply Nat.div_add_l. Qed.

Lemma remainder_of_multiple a b q r : a = q * b + r -> a mod b = r mod b.
Proof.
  intros ->. destruct b as [| b]; [rewrite Nat.mul_0_r; reflexivity |].
  rewrite Nat.add_comm. apply Nat.mod_add. discriminate.
Qed.

Lemma remainder_in_sum a b n : (a mod n + b) mod n = (a + b) mod n.
Proof.
  symmetry. destruct (division a n) as [[_ [_ E]] | [_ E]]; [rewrite E; reflexivity |].
  apply (remainder_of_multiple _ _ (a / n)). rewrite Nat.mul_comm.
  remember (n * (a / n)). remember (a mod n). lia.
Qed.

Lemma remainder_in_product a b n : (a mod n * b) mod n = (a * b) mod n.
Proof.
  symmetry. destruct (division a n) as [[_ [_ E]] | [_ E]]; [rewrite E; reflexivity |].
  apply (remainder_of_multiple _ _ (a / n * b)).
  rewrite <- E at 1. rewrite Nat.mul_add_distr_r, (Nat.mul_comm _ n), Nat.mul_assoc. reflexivity.
Qed.

Lemma quotient_is a b q r : a = q * b + r -> r < b -> a / b = q.
Proof.
  intros E L.
  rewrite (quotient_of_multiple a b q r E), Nat.div_small; [reflexivity | exact L | lia].
Qed.

Lemma repeated_division a b c : a / b / c = a / (b * c).
Proof.
  destruct (division a b) as [[-> _] | [L E]]; [destruct c; reflexivity |].
  destruct (division (a / b) c) as [[-> _] | [M F]]; [rewrite Nat.mul_0_r; reflexivity |].
  remember (a / b) as q. remember (a mod b) as r. remember (q / c) as p. remember (q mod c) as s.
  symmetry. apply (quotient_is _ _ _ (b * s + r)).
  - rewrite <- E, <- F, Nat.mul_add_distr_l, Nat.mul_assoc, (Nat.mul_comm p). reflexivity.
  - apply (Nat.mul_le_mono_l _ _ b) in M. rewrite Nat.mul_succ_r in M. lia.
Qed.

Lemma common_factor a b c : c <> 0 -> a * c / (b * c) = a / b.
Proof. intro H. rewrite (Nat.mul_comm b), <- repeated_division, Nat.div_mul; auto. Qed.

(* Booleans. Conversion itself knows that each is true or false, and not both. *)

Lemma conjunction a b : andb a b = true <-> a = true /\ b = true.
Proof. destruct a, b; simpl; tauto. Qed.

Lemma disjunction a b : orb a b = true <-> a = true \/ b = true.
Proof. destruct a, b; simpl; tauto. Qed.

Lemma negation a : negb a <> a.
Proof. destruct a; discriminate. Qed.

Lemma exclusion a b : xorb a b = false <-> a = b.
Proof. destruct a, b; split; auto. Qed.

Lemma implication a b : implb a b = true <-> a = false \/ b = true.
Proof. destruct a, b; simpl; split; auto; intros [H | H]; auto. Qed.

Lemma equivalence a b : Bool.eqb a b = true <-> a = b.
Proof. destruct a, b; split; auto. Qed.

(* Lengths. *)

Lemma length_zero A (l : list A) : length l = 0 <-> l = nil.
Proof. destruct l; split; auto; discriminate. Qed.

Lemma length_of_append A (l r : list A) : length (l ++ r) = length l + length r.
Proof. apply app_length. Qed.

Lemma length_of_rev A (l : list A) : length (rev l) = length l.
Proof. apply rev_length. Qed.

Lemma length_of_map A B (f : A -> B) l : length (map f l) = length l.
Proof. apply map_length. Qed.

Lemma length_of_repeat A (x : A) n : length (repeat x n) = n.
Proof. apply repeat_length. Qed.

Lemma length_of_firstn A n (l : list A) : length (firstn n l) = Nat.min n (length l).
Proof. apply firstn_length. Qed.

Lemma length_of_skipn A n (l : list A) : length (skipn n l) = length l - n.
Proof. apply skipn_length. Qed.

Lemma length_of_tl A (l : list A) : length (tl l) = length l - 1.
Proof. destruct l as [| x [| y l]]; reflexivity. Qed.

Lemma length_of_combine A B (l : list A) (r : list B) :
  length (combine l r) = Nat.min (length l) (length r).
Proof. apply combine_length. Qed.

Lemma length_of_seq start n : length (seq start n) = n.
Proof. apply seq_length. Qed.

(* Lists. Each law moves a function inwards, in the order: firstn and skipn, map, rev, repeat. *)

Lemma repeat_zero A (x : A) n : n = 0 -> repeat x n = nil.
Proof. intros ->. reflexivity. Qed.

Lemma repeat_sum A (x : A) n m : repeat x (n + m) = repeat x n ++ repeat x m.
Proof. induction n as [| n IH]; simpl; [| rewrite IH]; reflexivity. Qed.

Lemma repeat_sum_swapped A (x : A) n m : repeat x (n + m) = repeat x m ++ repeat x n.
Proof. rewrite Nat.add_comm. apply repeat_sum. Qed.

Lemma rev_of_append A (l r : list A) : rev (l ++ r) = rev r ++ rev l.
Proof. apply rev_app_distr. Qed.

Lemma rev_of_rev A (l : list A) : rev (rev l) = l.
Proof. apply rev_involutive. Qed.

Lemma rev_of_repeat A (x : A) n : rev (repeat x n) = repeat x n.
Proof.
  induction n as [| n IH]; [reflexivity |]. simpl. rewrite IH.
  symmetry. exact (repeat_sum_swapped A x 1 n).
Qed.

Lemma map_of_append A B (f : A -> B) l r : map f (l ++ r) = map f l ++ map f r.
Proof. apply map_app. Qed.

Lemma map_of_rev A B (f : A -> B) l : map f (rev l) = rev (map f l).
Proof. apply map_rev. Qed.

Lemma map_of_repeat A B (f : A -> B) x n : map f (repeat x n) = repeat (f x) n.
Proof. induction n as [| n IH]; simpl; [| rewrite IH]; reflexivity. Qed.

Lemma map_of_map A B C (f : A -> B) (g : B -> C) l : map g (map f l) = map (fun x => g (f x)) l.
Proof. apply map_map. Qed.

Lemma firstn_bounds A n (l : list A) :
  (n = 0 -> firstn n l = nil) /\ (length l <= n -> firstn n l = l).
Proof. split; [intros ->; reflexivity | apply firstn_all2]. Qed.

Lemma firstn_of_append A n (l r : list A) :
  firstn n (l ++ r) = firstn n l ++ firstn (n - length l) r.
Proof. apply firstn_app. Qed.

Lemma firstn_of_firstn A n m (l : list A) : firstn n (firstn m l) = firstn (Nat.min n m) l.
Proof.
  revert n m. induction l as [| x l IH]; intros [| n] [| m]; simpl; try rewrite IH; reflexivity.
Qed.

Lemma firstn_of_map A B (f : A -> B) n l : firstn n (map f l) = map f (firstn n l).
Proof. revert n. induction l as [| x l IH]; intros [| n]; simpl; try rewrite IH; reflexivity. Qed.

Lemma firstn_of_repeat A (x : A) n m : firstn n (repeat x m) = repeat x (Nat.min n m).
Proof. revert n. induction m as [| m IH]; intros [| n]; simpl; try rewrite IH; reflexivity. Qed.

Lemma skipn_bounds A n (l : list A) :
  (n = 0 -> skipn n l = l) /\ (length l <= n -> skipn n l = nil).
Proof. split; [intros ->; reflexivity | apply skipn_all2]. Qed.

Lemma skipn_of_append A n (l r : list A) : skipn n (l ++ r) = skipn n l ++ skipn (n - length l) r.
Proof. apply skipn_app. Qed.

Lemma skipn_of_skipn A n m (l : list A) : skipn n (skipn m l) = skipn (m + n) l.
Proof. revert l. induction m as [| m IH]; intros [| x l]; simpl; auto. destruct n; reflexivity. Qed.

Lemma skipn_of_map A B (f : A -> B) n l : skipn n (map f l) = map f (skipn n l).
Proof. revert n. induction l as [| x l IH]; intros [| n]; simpl; try rewrite IH; reflexivity. Qed.

Lemma skipn_of_repeat A (x : A) n m : skipn n (repeat x m) = repeat x (m - n).
Proof. revert n. induction m as [| m IH]; intros [| n]; simpl; try rewrite IH; reflexivity. Qed.

(* With two numbers, it applies only where both functions occur. *)
Lemma firstn_and_skipn A n m (l : list A) : n = m -> firstn n l ++ skipn m l = l.
Proof. intros ->. apply firstn_skipn. Qed.

Lemma head_and_tail A (default : A) l :
  l = nil /\ hd default l = default \/ l = hd default l :: tl l.
Proof. destruct l; auto. Qed.
