(* Formulas as restricted hypotheses, and the proofs that are filled in for them. *)
Require Import Arith Bool Lia Laws.

Inductive bv : nat -> Set := N : bv 0 | C {n} : bool -> bv n -> bv (S n).
Fixpoint zeros n : bv n := match n with 0 => N | S k => C false (zeros k) end.
Fixpoint join {a b} (u : bv a) (v : bv b) : bv (a + b) :=
  match u with N => v | C x r => C x (join r v) end.

Definition extend {n} m {h :^r n <= m} (v : bv n) : bv m := join v (zeros (m - n)).
Definition explicit {n} m (h :^r n <= m) (v : bv n) : bv m := extend m v.
Example closed : extend 2 (C true N) = C true (C false N) := eq_refl.
Definition underscore n (v : bv n) := explicit (n + n) _ v.
Definition any_proof n m (p : n <= m) (v : bv n) : bv m := explicit m p v.
Definition to_max n m (v : bv n) : bv (max m n) := extend _ v.
Definition by_product n m (h :^r 0 < m) (v : bv n) : bv (n * m) := extend _ v.
Fail Definition too_small n m (v : bv n) : bv m := extend m v.
Fail Definition closed_but_false := extend 0 (C true N).
Fail Definition ordinary n m (p : n <= m) (v : bv n) : bv m := extend m v.

Section Shapes.
  Variable needs : forall P : Prop, P ->^r nat.
  Variables (a b c : nat) (p q : bool) (Opaque : Prop).
  Definition shapes (h :^r a < b /\ (b <= c \/ c = b)) (k :^r p && q = true) (o :^r a = a /\ Opaque) :=
    needs (a < c /\ c <> 0) _ + needs (c = 1 \/ 2 <= c) _ + needs (~ c <= a) _ + needs True _
    + needs (c <= a -> False) _ + needs (a = 0 <-> a < 1) _ + needs (q = true /\ p <> false) _
    + needs ((a = 0 /\ 0 < b) \/ (a > 0 /\ b > 1)) _ + needs (a >= c \/ Opaque) _
    + needs (Opaque /\ a = c \/ a < c) _ + needs (p <> true \/ q = true) _
    + needs ((a = 0 \/ b = 0) \/ 0 < a) _.
  Fail Definition neither (h :^r a < b) := needs (a = 0 \/ b = 1) _.
  Fail Definition opaque := needs Opaque _.
End Shapes.

Section Bounded.
  Variables n m : nat.
  Hypothesis fits :^r n <= m.
  Hypothesis idle :^r 3 <= m.
  Definition widen (v : bv n) : bv m := extend m v.
  Definition padded (v : bv (m - n + n)) : bv m := v.
End Bounded.
Example widened : widen 1 2 _ (C true N) = C true (C false N) := eq_refl.
Check padded 1 2 _.

Record field := { width : nat; used : nat; within :^r used <= width; content : bv used }.
Definition word (f : field) : bv (width f) :=
  match f with {| content := v |} => extend _ v end.
Definition one : field := {| width := 2; used := 1; content := C true N |}.
Example one_word : word one = C true (C false N) := eq_refl.
Fail Definition wide : field := {| width := 0; used := 1; content := C true N |}.

Definition prefix {n m} (u : bv n) (w : bv m) : Prop :=
  exists (h :^r n <= m) (rest : bv (m - n)), w = join u rest.
Lemma prefix_extend n m (h :^r n <= m) (v : bv n) : prefix v (extend m v).
Proof. exists h, (zeros (m - n)). reflexivity. Qed.
Lemma prefix_bound n m (u : bv n) (w : bv m) : prefix u w -> exists r : bv (m - n), m - n + n = m.
Proof. intros [h [rest E]]. exists rest. reflexivity. Qed.

(* What a branch learns. *)
Definition by_test {n} m (v : bv n) : option (bv m) := if n <=? m then Some (extend m v) else None.
Definition by_else {n} m (v : bv n) : option (bv m) := if m <? n then None else Some (extend m v).
Definition by_both {n} m (v : bv n) : option (bv m) :=
  if (n <=? m) && negb (n <? m) then Some v else None.
Definition by_eqb {n} m (v : bv n) : option (bv m) := if n =? m then Some v else None.
Definition by_le_dec {n} m (v : bv n) : option (bv m) := if le_dec n m then Some (extend m v) else None.
Definition by_lt_dec {n} m (v : bv n) : option (bv m) :=
  match lt_dec m n with left _ => None | right _ => Some (join v (zeros (m - n))) end.
Definition by_eq_dec {n} m (v : bv n) : option (bv m) := if Nat.eq_dec n m then Some v else None.
Definition by_three {n} m (v : bv n) : option (bv m) :=
  match lt_eq_lt_dec n m with
  | inleft (left _) => Some (extend m v) | inleft (right _) => Some v | inright _ => None
  end.
Definition by_compare {n} m (v : bv n) : option (bv m) :=
  match n ?= m with Lt => Some (extend m v) | Eq => Some v | Gt => None end.
Definition by_nesting {n} k m (v : bv n) : option (bv m) :=
  if n <=? k then if le_lt_dec k m then Some (extend m v) else None else None.
Definition by_subset {n} (m : {m | n <= m}) (v : bv n) : {m & bv m} :=
  let (k, _) := m in existT _ k (extend k v).
Definition larger {n m} (u : bv n) (v : bv m) : bv (max n m) := if n <=? m then v else u.
Fixpoint ones n m : bv (min n m) :=
  match n with 0 => N | S k => if le_dec m 0 then N else C true (ones k (m - 1)) end.
Fail Definition wrong_branch {n} m (v : bv n) : option (bv m) :=
  if n <=? m then None else Some (extend m v).
Fail Definition wrong_case {n} m (v : bv n) : option (bv m) := if Nat.eq_dec n m then None else Some v.

Definition two := Some (C true (C false N)).
Example run : (by_test 2 (C true N), by_le_dec 2 (C true N), by_lt_dec 2 (C true N),
               by_three 2 (C true N), by_nesting 1 2 (C true N)) = (two, two, two, two, two).
Proof. vm_compute. reflexivity. Qed.
Example run_eq_dec : by_eq_dec 1 (C true N) = Some (C true N) := eq_refl.
Example run_ones : ones 3 2 = C true (C true N) := eq_refl.

(* Holes. *)
Definition head {k} (v : bv (k + 1)) : bool := match v with C x _ => x end.
Definition tail {k} (v : bv (S k)) : bv k := match v with C _ r => r end.
Parameter halves : forall {k}, bv (2 * k) -> bv k.
Parameter after : forall a {k}, bv (a + k) -> bv k.
Parameter rows : forall {a} b, bv (a * b) -> bv a.
Parameter grid : nat -> nat -> Set.
Parameter shape : forall {a b}, bv (a * b) -> grid a b.
Parameter like : forall {a b}, bv (a * b) -> bv b -> bv a.
Parameter taller : forall {h k}, bv (max h k) -> bv h -> bv k -> bv h.
Parameter grow : forall {k}, bv (k - 1) -> bv k.
Parameter depth : forall {k}, bv (2 ^ k) -> bv k.
Definition subtracts n (h :^r 1 <= n) (v : bv n) := head v.
Definition subtracts_twice n (h :^r 2 <= n) (v : bv n) : bv (n - 2) := tail (tail v).
Definition subtracts_variable a n (h :^r a <= n) (v : bv n) : bv (n - a) := after a v.
Definition divides n (h :^r n mod 2 = 0) (v : bv n) := halves v.
Definition keeps_quotient n (v : bv (1 + n / 3)) : bv (n / 3) := tail v.
Definition commutes n m (v : bv (m * n + m)) := rows m v : bv (n + 1).
Definition by_result n m (v : bv (m * n)) : grid n m := shape v.
Definition by_argument n m (v : bv (m * n)) (w : bv m) := like v w.
Definition by_arguments n m (v : bv (max m n)) (u : bv n) (w : bv m) := taller v u w.
Definition adds n (v : bv n) := grow v.
Definition logarithm n m (v : bv (2 ^ n * 2 ^ m)) := depth v.
Fail Definition may_be_empty n (v : bv n) := head v.
Fail Definition may_be_odd n (v : bv n) := halves v.
