(* A theory of your own: units of measure. Three proved laws make conversion treat them as a
   commutative monoid, so the order of a product no longer matters to its type. *)

Record units := { metres : nat; seconds : nat; grams : nat }.

Definition one := {| metres := 0; seconds := 0; grams := 0 |}.
Definition metre := {| metres := 1; seconds := 0; grams := 0 |}.
Definition second := {| metres := 0; seconds := 1; grams := 0 |}.

Definition times u v :=
  {| metres := metres u + metres v; seconds := seconds u + seconds v; grams := grams u + grams v |}.
Infix "**" := times (at level 40, left associativity).

Lemma times_comm u v : u ** v = v ** u.
Proof. reflexivity. Qed.

Lemma times_assoc u v w : u ** v ** w = u ** (v ** w).
Proof. reflexivity. Qed.

Lemma times_one u : u ** one = u.
Proof. destruct u. reflexivity. Qed.

Hint Conversion times_comm times_assoc times_one.

Record quantity (u : units) := of { amount : nat }.
Arguments amount {u} _.

Definition add {u} (x y : quantity u) : quantity u := of u (amount x + amount y).
Definition mul {u v} (x : quantity u) (y : quantity v) : quantity (u ** v) :=
  of (u ** v) (amount x * amount y).

Definition twice {u} (x : quantity u) : quantity u := mul (of one 2) x.

Fixpoint repeated u n := match n with 0 => one | S k => u ** repeated u k end.

Fixpoint power {u} (x : quantity u) n : quantity (repeated u n) :=
  match n with 0 => of one 1 | S k => mul (power x k) x end.

(* Now that the laws are in force, the step of this induction holds by conversion. *)
Lemma repeated_sum u n m : repeated u (n + m) = repeated u n ** repeated u m.
Proof. induction n; simpl; [| rewrite IHn]; reflexivity. Qed.

Hint Conversion repeated_sum.

Definition powers {u} (x : quantity u) n m : quantity (repeated u (n + m)) :=
  add (power x (m + n)) (mul (power x n) (power x m)).

Fail Definition nonsense (x : quantity metre) (t : quantity second) := add x t.

Example powers_runs : amount (twice (powers (of metre 3) 1 2)) = 108.
Proof. reflexivity. Qed.
