(* Arithmetic operators, the order on nat, and the first facts about them. *)

Notation pred := Nat.pred (only parsing).
Notation plus := Nat.add (only parsing).
Notation mult := Nat.mul (only parsing).
Notation minus := Nat.sub (only parsing).
Notation max := Nat.max (only parsing).
Notation min := Nat.min (only parsing).
Infix "+" := Nat.add : nat_scope.
Infix "*" := Nat.mul : nat_scope.
Infix "-" := Nat.sub : nat_scope.

Definition eq_S (x y : nat) (e : x = y) : S x = S y := @f_equal nat nat S x y e.
Definition eq_add_S (n m : nat) (e : S n = S m) : n = m := @f_equal nat nat pred (S n) (S m) e.
Definition f_equal_nat : forall (B : Type) (f : nat -> B) (x y : nat), x = y -> f x = f y :=
  @f_equal nat.
Definition f_equal2_nat : forall (B : Type) (f : nat -> nat -> B) (x1 y1 x2 y2 : nat),
  x1 = y1 -> x2 = y2 -> f x1 x2 = f y1 y2 := @f_equal2 nat nat.

Lemma pred_Sn (n : nat) : n = pred (S n).
Proof @eq_refl nat n.

Lemma not_eq_S (n m : nat) (apart : n <> m) : S n <> S m.
Proof fun e : S n = S m => apart (eq_add_S n m e).

Lemma O_S (n : nat) : 0 <> S n.
Proof @eq_ind nat 0 (fun k : nat => match k return Prop with O => True | S _ => False end) I (S n).

Lemma n_Sn : forall n : nat, n <> S n.
Proof nat_ind (fun n : nat => n <> S n) (O_S 0) (fun n : nat => not_eq_S n (S n)).

Lemma plus_O_n (n : nat) : 0 + n = n.
Proof @eq_refl nat n.

Lemma plus_Sn_m (n m : nat) : S n + m = S (n + m).
Proof @eq_refl nat (S (n + m)).

Lemma plus_n_O : forall n : nat, n = n + 0.
Proof nat_ind (fun n : nat => n = n + 0) (@eq_refl nat 0) (fun n : nat => eq_S n (n + 0)).

Lemma plus_n_Sm (n m : nat) : S (n + m) = n + S m.
Proof
  nat_ind (fun k : nat => S (k + m) = k + S m) (@eq_refl nat (S m))
    (fun k : nat => eq_S (S (k + m)) (k + S m)) n.

Lemma mult_n_O : forall n : nat, 0 = n * 0.
Proof nat_ind (fun n : nat => 0 = n * 0) (@eq_refl nat 0) (fun (n : nat) (e : 0 = n * 0) => e).

Lemma mult_n_Sm (n m : nat) : n * m + n = n * S m.
Proof
  nat_ind (fun k : nat => k * m + k = k * S m) (@eq_refl nat 0)
    (fun (k : nat) (e : k * m + k = k * S m) =>
       @eq_ind nat (S (m + k * m + k)) (fun total : nat => total = S (m + k * S m))
         (nat_ind (fun j : nat => S (j + k * m + k) = S (j + k * S m))
            (eq_S (k * m + k) (k * S m) e)
            (fun j : nat => eq_S (S (j + k * m + k)) (S (j + k * S m))) m)
         (m + k * m + S k) (plus_n_Sm (m + k * m) k))
    n.

Inductive le (n : nat) : nat -> Prop :=
| le_n : le n n
| le_S : forall m : nat, le n m -> le n (S m).
Infix "<=" := le : nat_scope.

Definition lt (n m : nat) : Prop := S n <= m.
Infix "<" := lt : nat_scope.
Definition ge (n m : nat) : Prop := m <= n.
Infix ">=" := ge : nat_scope.
Definition gt (n m : nat) : Prop := m < n.
Infix ">" := gt : nat_scope.

Notation "x <= y <= z" := (x <= y /\ y <= z) : nat_scope.
Notation "x <= y < z" := (x <= y /\ y < z) : nat_scope.
Notation "x < y < z" := (x < y /\ y < z) : nat_scope.
Notation "x < y <= z" := (x < y /\ y <= z) : nat_scope.

Lemma le_0_n : forall n : nat, 0 <= n.
Proof nat_ind (le 0) (le_n 0) (le_S 0).

Lemma le_n_S (n : nat) : forall m : nat, n <= m -> S n <= S m.
Proof
  le_ind n (fun m : nat => S n <= S m) (le_n (S n))
    (fun (m : nat) (_ : n <= m) => le_S (S n) (S m)).

Lemma le_pred (n : nat) : forall m : nat, n <= m -> pred n <= pred m.
Proof
  le_ind n (fun m : nat => pred n <= pred m) (le_n (pred n))
    (fun (m : nat) (_ : n <= m) =>
       match m return pred n <= pred m -> pred n <= m with
       | O => fun below : pred n <= 0 => below
       | S k => le_S (pred n) k
       end).

Lemma le_S_n (n m : nat) : S n <= S m -> n <= m.
Proof le_pred (S n) (S m).

#[global] Hint Resolve f_equal_nat f_equal2_nat not_eq_S O_S n_Sn : core.
#[global] Hint Resolve plus_n_O plus_n_Sm mult_n_O mult_n_Sm le_n le_S : core.
#[global] Hint Immediate eq_add_S : core.
#[global] Hint Unfold lt ge gt : core.

(* What follows is read only if one of its names is looked up. *)

Lemma max_l : forall n m : nat, m <= n -> max n m = n.
Proof.
  induction n as [| k IH]; intros [| j] H; try reflexivity; try solve [inversion H]. exact (eq_S _ _
  (IH j (le_S_n _ _ H))).
Qed.
Lemma max_r : forall n m : nat, n <= m -> max n m = m.
Proof.
  induction n as [| k IH]; intros [| j] H; try reflexivity; try solve [inversion H]. exact (eq_S _ _
  (IH j (le_S_n _ _ H))).
Qed.
Lemma min_l : forall n m : nat, n <= m -> min n m = n.
Proof.
  induction n as [| k IH]; intros [| j] H; try reflexivity; try solve [inversion H]. exact (eq_S _ _
  (IH j (le_S_n _ _ H))).
Qed.
Lemma min_r : forall n m : nat, m <= n -> min n m = m.
Proof.
  induction n as [| k IH]; intros [| j] H; try reflexivity; try solve [inversion H]. exact (eq_S _ _
  (IH j (le_S_n _ _ H))).
Qed.
Lemma nat_case : forall (n : nat) (P : nat -> Prop), P 0 -> (forall m : nat, P (S m)) -> P n.
Proof. intros [| k] P base step; [exact base | apply step]. Qed.
Lemma nat_double_ind : forall R : nat -> nat -> Prop,
  (forall n : nat, R 0 n) -> (forall n : nat, R (S n) 0) -> (forall n m : nat, R n m -> R (S n) (S
    m)) -> forall n m : nat, R n m.
Proof. intros R left_zero right_zero step. induction n as [| k IH]; intros [| j]; auto. Qed.

Definition IsSucc (n : nat) : Prop := match n with O => False | S _ => True end.
Definition f_equal_pred : forall x y : nat,
  x = y -> Nat.pred x = Nat.pred y := @f_equal nat nat pred.
Definition f_equal2_plus : forall x1 y1 x2 y2 : nat, x1 = y1 -> x2 = y2 -> x1 + x2 = y1 + y2 :=
  @f_equal2 nat nat nat plus.
Definition f_equal2_mult : forall x1 y1 x2 y2 : nat, x1 = y1 -> x2 = y2 -> x1 * x2 = y1 * y2 :=
  @f_equal2 nat nat nat mult.
Lemma nat_rect_succ_r : forall {A : Type} (f : A -> A) (x : A) (n : nat),
  nat_rect (fun _ : nat => A) x (fun _ : nat => f) (S n) = nat_rect (fun _ : nat => A) (f x)
  (fun _ : nat => f) n.
Proof. intros A f x n. induction n as [| k IH]; [reflexivity | exact (f_equal f IH)]. Qed.
Lemma nat_rect_plus : forall (n m : nat) {A : Type} (f : A -> A) (x : A),
  nat_rect (fun _ : nat => A) x (fun _ : nat => f) (n + m) = nat_rect (fun _ : nat => A)
  (nat_rect (fun _ : nat => A) x (fun _ : nat => f) m) (fun _ : nat => f) n.
Proof. intros n m A f x. induction n as [| k IH]; [reflexivity | exact (f_equal f IH)]. Qed.
Notation plus_0_r_reverse := plus_n_O (only parsing).
Notation plus_succ_r_reverse := plus_n_Sm (only parsing).
Notation mult_0_r_reverse := mult_n_O (only parsing).
Notation mult_succ_r_reverse := mult_n_Sm (only parsing).
