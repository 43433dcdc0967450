(* Proofs about bit vectors and matrices, modulo the library's laws. *)
Require Import Arith Bool List Lia Laws.

Inductive bv : nat -> Set := N : bv 0 | C {n} : bool -> bv n -> bv (S n).
Fixpoint zeros n : bv n := match n with 0 => N | S k => C false (zeros k) end.
Fixpoint join {a b} (u : bv a) (v : bv b) : bv (a + b) :=
  match u with N => v | C x r => C x (join r v) end.
Fixpoint bits {n} (v : bv n) : list bool := match v with N => nil | C x r => x :: bits r end.
Fixpoint count {n} (v : bv n) : nat := match v with N => 0 | C x r => (if x then 1 else 0) + count r end.
Fixpoint take k {n} (v : bv n) : bv (min k n) :=
  match k, v with S j, C x r => C x (take j r) | _, _ => N end.
Fixpoint drop k {n} (v : bv n) : bv (n - k) :=
  match k with 0 => v | S j => match v with N => N | C _ r => drop j r end end.
Definition extend {n} m {h :^r n <= m} (v : bv n) : bv m := join v (zeros (m - n)).
Definition low k {n} {h :^r k <= n} (v : bv n) : bv k := take k v.
Definition slice lo hi {n} {h :^r lo <= hi < n} (v : bv n) : bv (hi - lo + 1) := low _ (drop lo v).
Definition fit {n} m (v : bv n) : bv m := if n <=? m then extend m v else low m v.
Definition fit_dec {n} m (v : bv n) : bv m := if le_dec n m then extend m v else low m v.
Fixpoint copies k {n} (v : bv n) : bv (n * k) := match k with 0 => N | S j => join v (copies j v) end.

Lemma join_nil n (v : bv n) : join v N = v.
Proof. induction v; simpl; congruence. Qed.
Lemma join_assoc a b c (u : bv a) (v : bv b) (w : bv c) : join (join u v) w = join u (join v w).
Proof. induction u; simpl; [| f_equal]; auto. Qed.
Lemma zeros_join a b : join (zeros a) (zeros b) = zeros (a + b).
Proof. induction a; simpl; [| rewrite IHa]; reflexivity. Qed.
Lemma take_drop k n (v : bv n) : join (take k v) (drop k v) = v.
Proof. revert n v. induction k; intros n [| m x r]; simpl; try reflexivity. f_equal. apply IHk. Qed.
Lemma take_drop_by_rewrite n (v : bv n) : forall k, join (take k v) (drop k v) = v.
Proof. induction v; intros [| k]; simpl; auto. rewrite IHv. reflexivity. Qed.
Lemma take_join a b (u : bv a) (v : bv b) : take a (join u v) = u.
Proof. induction u; simpl; [destruct v |]; congruence. Qed.
Lemma drop_join a b (u : bv a) (v : bv b) : drop a (join u v) = v.
Proof. induction u; simpl; auto. Qed.
Lemma drop_drop j k n (v : bv n) : drop k (drop j v) = drop (j + k) v.
Proof. revert n v. induction j; intros n v; [reflexivity |]. destruct v; simpl; [destruct k; reflexivity | apply IHj]. Qed.
Lemma bits_join a b (u : bv a) (v : bv b) : bits (join u v) = bits u ++ bits v.
Proof. induction u; simpl; congruence. Qed.
Lemma bits_length n (v : bv n) : length (bits v) = n.
Proof. induction v; simpl; auto. Qed.
Lemma bits_take k n (v : bv n) : bits (take k v) = firstn k (bits v).
Proof. revert n v. induction k; intros n v; destruct v; simpl; auto. rewrite IHk. reflexivity. Qed.
Lemma count_join a b (u : bv a) (v : bv b) : count (join u v) = count u + count v.
Proof. induction u; simpl; lia. Qed.
Lemma count_zeros n : count (zeros n) = 0.
Proof. induction n; auto. Qed.

Lemma extend_same n (v : bv n) : extend n v = v.
Proof. unfold extend. replace (n - n) with 0 by reflexivity. apply join_nil. Qed.
Lemma extend_same_at_once n (v : bv n) : extend n v = v.
Proof. apply join_nil. Qed.
Lemma extend_same_by_rewrite n (v : bv n) : extend n v = v.
Proof. unfold extend. rewrite Nat.sub_diag. simpl. rewrite join_nil. reflexivity. Qed.
Lemma count_extend n m (h :^r n <= m) (v : bv n) : count (extend m v) = count v.
Proof. unfold extend. rewrite count_join, count_zeros. reflexivity. Qed.
Lemma low_extend n m (h :^r n <= m) (v : bv n) : low n (extend m v) = v.
Proof. unfold low, extend. apply take_join. Qed.
Lemma extend_extend n m k (h :^r n <= m) (g :^r m <= k) (v : bv n) : extend k (extend m v) = extend k v.
Proof. unfold extend. rewrite join_assoc, zeros_join. reflexivity. Qed.
Lemma uses_them n m (v : bv n) : count (low n (extend (n + m) (extend n v))) = count v.
Proof. rewrite extend_extend, low_extend. reflexivity. Qed.
Lemma applies_them n m (v : bv n) : count (extend (max n m) v) = count v.
Proof. apply count_extend. Qed.
Lemma any_proof n m (p : n <= m) (v : bv n) : count (extend m (h := p) v) = count v.
Proof. unfold extend. rewrite count_join, count_zeros. reflexivity. Qed.
Lemma slice_all n (v : bv (S n)) : slice 0 n v = take (S n) v.
Proof. reflexivity. Qed.
Lemma count_fit n m (v : bv n) : n <= m -> count (fit m v) = count v.
Proof.
  intro L. unfold fit. destruct (n <=? m) eqn:E; [apply count_extend |].
  apply Nat.leb_gt in E. lia.
Qed.
Lemma count_fit_dec n m (v : bv n) : n <= m -> count (fit_dec m v) = count v.
Proof. intro L. unfold fit_dec. destruct (le_dec n m); [apply count_extend | contradiction]. Qed.
Lemma count_copies k n (v : bv n) : count (copies k v) = count v * k.
Proof. induction k; simpl; [| rewrite count_join, IHk]; reflexivity. Qed.
Lemma copies_sum j k n (v : bv n) : copies (j + k) v = join (copies j v) (copies k v).
Proof. induction j; simpl; [reflexivity |]. rewrite join_assoc. f_equal. assumption. Qed.
Lemma copies_product j k n (v : bv n) : copies (j * k) v = copies j (copies k v).
Proof. induction j; simpl; [reflexivity |]. rewrite copies_sum. congruence. Qed.

Goal forall n m (h :^r n <= m) (k :^r 0 < n) (v : bv n), extend m v = extend m v.
Proof. intros. clear k. Fail clear h. destruct m; reflexivity. Qed.

(* Indices that only the laws understand. *)
Lemma empty n (v : bv (n - n)) : v = N.
Proof. destruct v; reflexivity. Qed.
Lemma nonempty n (h :^r 0 < n) (v : bv n) : exists x (r : bv (n - 1)), v = C x r.
Proof. destruct v as [| k x r]; [lia | exists x, r; reflexivity]. Qed.
Lemma power_nonempty n (v : bv (2 ^ n)) : bits v <> nil.
Proof. destruct v; discriminate. Qed.
Lemma cons_inj n m x y (u : bv (n * m)) (v : bv (m * n)) : C x u = C y v -> x = y /\ u = v.
Proof. intro H. injection H. auto. Qed.
Lemma cons_inv n m x y (u : bv (max n m)) (v : bv (max m n)) : C x u = C y v -> u = v.
Proof. intro H. inversion H. reflexivity. Qed.
Inductive even : nat -> Prop := even_0 : even 0 | even_2 n : even n -> even (n + 2).
Lemma even_step n m : even (n * m + 2) -> even (m * n).
Proof. intro H. inversion H. assumption. Qed.
Lemma even_odd n : ~ even (1 + (n - n)).
Proof. intro H. inversion H. Qed.
Lemma even_constructor n (h :^r 2 <= n) : even (n - 2) -> even n.
Proof. intro H. apply even_2. exact H. Qed.
Lemma even_auto n m : even (n * m) -> even (m * n).
Proof. auto. Qed.
Goal forall (f : nat -> nat) n m, (forall a b, f (a * b) = a) -> f (n * m) + f (max n m) = n + f (max m n).
Proof. intros f n m H. rewrite H. reflexivity. Qed.
Goal forall (f : nat -> nat) n m, f (n * m) = 0 -> f (m * n) + 1 = 1.
Proof. intros f n m H. rewrite H. reflexivity. Qed.
Goal forall (f : nat -> nat) n m, f (n * m) = 0 -> f (max m n) = f (m * n) -> f (max n m) = 0.
Proof. congruence. Qed.
Goal forall (f : bool -> nat) a b, f (a && b) = 0 -> f (b && a) = 0.
Proof. intros f a b H. rewrite H. reflexivity. Qed.
Goal forall (f : nat -> nat) n m k, max n m = k -> f (max m n) = f k.
Proof. intros f n m k H. rewrite H. reflexivity. Qed.
Goal forall (f : nat -> nat -> nat) n m a b, a = b -> f (n * m) a = f (m * n) b.
Proof. intros. f_equal. assumption. Qed.
Goal forall n m, n - m <= max n m.
Proof. auto with arith. lia. Qed.

(* A rewrite in a program leaves no transport. *)
Fixpoint double n := match n with 0 => 0 | S k => S (S (double k)) end.
Lemma double_is n : double n = n + n.
Proof. induction n; simpl; lia. Qed.
Definition twice {n} (v : bv n) : bv (double n).
Proof. rewrite double_is. exact (join v v). Defined.
Example twice_computes : twice (C true N) = C true (C true N) := eq_refl.

(* Matrices. *)
Parameter mat : nat -> nat -> Set.
Parameter kron : forall {a b c d}, mat a b -> mat c d -> mat (a * c) (b * d).
Parameter mul : forall {a b c}, mat a b -> mat b c -> mat a c.
Parameter id : forall n, mat n n.
Axiom kron_assoc : forall a b c d e f (A : mat a b) (B : mat c d) (D : mat e f),
  kron (kron A B) D = kron A (kron B D).
Axiom kron_one : forall a b (A : mat a b), kron (id 1) A = A.
Axiom kron_id : forall n m, kron (id n) (id m) = id (n * m).
Axiom mul_id : forall a b (A : mat a b), mul A (id b) = A.
Axiom mixed : forall a b c d e f (A : mat a b) (B : mat d e) (D : mat b c) (E : mat e f),
  mul (kron A B) (kron D E) = kron (mul A D) (mul B E).
Fixpoint power {a b} (A : mat a b) n : mat (a ^ n) (b ^ n) :=
  match n with 0 => id 1 | S k => kron A (power A k) end.
Definition pad {n} k i {h :^r i + n <= k} (A : mat (2 ^ n) (2 ^ n)) : mat (2 ^ k) (2 ^ k) :=
  kron (kron (id (2 ^ i)) A) (id (2 ^ (k - i - n))).

Lemma power_sum a b (A : mat a b) n m : power A (n + m) = kron (power A n) (power A m).
Proof. induction n; simpl; [rewrite kron_one | rewrite IHn, kron_assoc]; reflexivity. Qed.
Lemma power_id a n : power (id a) n = id (a ^ n).
Proof. induction n; simpl; [reflexivity |]. rewrite IHn. apply kron_id. Qed.
Lemma power_mul a b c (A : mat a b) (B : mat b c) n : mul (power A n) (power B n) = power (mul A B) n.
Proof. induction n; simpl; [apply mul_id |]. rewrite mixed. f_equal. exact IHn. Qed.
Lemma pad_id n k i (h :^r i + n <= k) : pad k i (id (2 ^ n)) = id (2 ^ k).
Proof. unfold pad. rewrite !kron_id. reflexivity. Qed.
Lemma pad_mul n k i (h :^r i + n <= k) (A B : mat (2 ^ n) (2 ^ n)) :
  mul (pad k i A) (pad k i B) = pad k i (mul A B).
Proof. unfold pad. rewrite !mixed, !mul_id. reflexivity. Qed.
Lemma swapped_id n m (A : mat 1 (m * n)) : mul A (kron (id n) (id m)) = A.
Proof. rewrite kron_id. apply mul_id. Qed.
Lemma split_id n m : id (m * n) = kron (id n) (id m).
Proof. rewrite kron_id. reflexivity. Qed.
Lemma split_id_by_apply n m : kron (id n) (id m) = id (m * n).
Proof. apply kron_id. Qed.
