(* Functions on natural numbers. They are used by their qualified names, such as Nat.eqb. *)

Definition t : Set := nat.
Definition zero : nat := 0.
Definition one : nat := 1.
Definition two : nat := 2.
Definition succ : nat -> nat := S.
Definition pred (n : nat) : nat := match n with O => n | S k => k end.

Fixpoint add (n m : nat) {struct n} : nat := match n with O => m | S p => S (add p m) end.
Fixpoint mul (n m : nat) {struct n} : nat := match n with O => O | S p => add m (mul p m) end.
Definition double (n : nat) : nat := add n n.
Definition square (n : nat) : nat := mul n n.

Fixpoint sub (n m : nat) {struct n} : nat :=
  match n with O => n | S k => match m with O => n | S l => sub k l end end.

Fixpoint pow (n m : nat) {struct m} : nat := match m with O => 1 | S k => mul n (pow n k) end.

Fixpoint eqb (n m : nat) {struct n} : bool :=
  match n with
  | O => match m with O => true | S _ => false end
  | S n' => match m with O => false | S m' => eqb n' m' end
  end.

Fixpoint leb (n m : nat) {struct n} : bool :=
  match n with O => true | S n' => match m with O => false | S m' => leb n' m' end end.

Definition ltb (n m : nat) : bool := leb (S n) m.

Fixpoint compare (n m : nat) {struct n} : comparison :=
  match n with
  | O => match m with O => Eq | S _ => Lt end
  | S n' => match m with O => Gt | S m' => compare n' m' end
  end.

Fixpoint max (n m : nat) {struct n} : nat :=
  match n with O => m | S n' => match m with O => n | S m' => S (max n' m') end end.

Fixpoint min (n m : nat) {struct n} : nat :=
  match n with O => O | S n' => match m with O => O | S m' => S (min n' m') end end.

Fixpoint even (n : nat) : bool := match n with O => true | S O => false | S (S n') => even n' end.
Definition odd (n : nat) : bool := negb (even n).

(* Counts x down in rounds of S y steps: q rounds are complete, and u steps are left in this one. *)
Fixpoint divmod (x y q u : nat) {struct x} : nat * nat :=
  match x with
  | O => (q, u)
  | S x' => match u with O => divmod x' y (S q) y | S u' => divmod x' y q u' end
  end.

Definition div (x y : nat) : nat := match y with O => y | S y' => fst (divmod x y' O y') end.
Definition modulo (x y : nat) : nat :=
  match y with O => x | S y' => sub y' (snd (divmod x y' O y')) end.

Fixpoint div2 (n : nat) : nat := match n with O => O | S O => O | S (S n') => S (div2 n') end.

Fixpoint gcd (a b : nat) {struct a} : nat :=
  match a with O => b | S k => gcd (modulo b (S k)) (S k) end.

Definition iter (n : nat) {A : Type} (f : A -> A) (x : A) : A :=
  nat_rect (fun _ : nat => A) x (fun _ : nat => f) n.

Fixpoint tail_add (n m : nat) {struct n} : nat := match n with O => m | S k => tail_add k (S m) end.
Fixpoint tail_addmul (r n m : nat) {struct n} : nat :=
  match n with O => r | S k => tail_addmul (tail_add m r) k m end.
Definition tail_mul (n m : nat) : nat := tail_addmul O n m.

(* Both count k down. The answer so far is p, and it goes up when r more steps have been taken. *)
Fixpoint sqrt_iter (k p q r : nat) {struct k} : nat :=
  match k with
  | O => p
  | S j => match r with O => sqrt_iter j (S p) (S (S q)) (S (S q)) | S s => sqrt_iter j p q s end
  end.
Fixpoint log2_iter (k p q r : nat) {struct k} : nat :=
  match k with
  | O => p
  | S j => match r with O => log2_iter j (S p) (S q) q | S s => log2_iter j p (S q) s end
  end.
Definition sqrt (n : nat) : nat := sqrt_iter n 0 0 0.
Definition log2 (n : nat) : nat := log2_iter (pred n) 0 1 0.

Fixpoint testbit (a n : nat) {struct n} : bool :=
  match n with O => odd a | S k => testbit (div2 a) k end.
Definition shiftl (a : nat) : nat -> nat := nat_rect (fun _ : nat => nat) a (fun _ : nat => double).
Definition shiftr (a : nat) : nat -> nat := nat_rect (fun _ : nat => nat) a (fun _ : nat => div2).

(* Combines the lowest n bits of a and b. *)
Fixpoint bitwise (op : bool -> bool -> bool) (n a b : nat) {struct n} : nat :=
  match n with
  | O => O
  | S k => add (if op (odd a) (odd b) then 1 else 0) (mul 2 (bitwise op k (div2 a) (div2 b)))
  end.
Definition land (a b : nat) : nat := bitwise andb a a b.
Definition lor (a b : nat) : nat := bitwise orb (max a b) a b.
Definition lxor (a b : nat) : nat := bitwise xorb (max a b) a b.
Definition ldiff (a b : nat) : nat := bitwise (fun x y => andb x (negb y)) a a b.

Infix "^" := pow : nat_scope.
Infix "/" := div : nat_scope.
Infix "mod" := modulo (at level 40, no associativity) : nat_scope.
Infix "=?" := eqb (at level 70) : nat_scope.
Infix "<=?" := leb (at level 70) : nat_scope.
Infix "<?" := ltb (at level 70) : nat_scope.
Infix "?=" := compare (at level 70) : nat_scope.
