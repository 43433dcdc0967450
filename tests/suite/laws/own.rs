//! `Hint Conversion`.

use crate::calculus::judge;
use crate::harness::check;

#[test]
fn a_law_is_refused_with_its_reason() {
    judge(
        r"
Parameter f : nat -> nat.
Parameter W : nat -> Set.
Axiom good : forall n, f n = n.
Hint Conversion good.
Axiom types : forall n, W n = W 0.
Hint Conversion types. (* refused: equates types *)
Axiom functions : f = S.
Hint Conversion functions. (* refused: equates functions *)
Axiom unused : forall (u : Empty_set) n, f n = 0.
Hint Conversion unused. (* refused: variable `u` *)
Axiom witness : forall n, exists m, f m = n.
Hint Conversion witness. (* refused: no equation *)
",
    );
}

#[test]
fn matching_is_modulo_the_theory_and_the_hypotheses() {
    judge(
        r"
Require Import List Laws.
Parameters (f : nat -> nat) (g : nat -> nat -> nat) (sum : list nat -> nat) (W : nat -> Set).
Axiom f_step : forall n, f (2 * n + 1) = f n.
Axiom g_zero : forall n, g n 0 = n.
Axiom sum_last : forall l x, sum (l ++ x :: nil) = sum l + x.
Hint Conversion f_step g_zero sum_last.
Definition linear a b (v : W (f (a + 3 + a + 2 * b))) : W (f (S (a + b))) := v.
Definition even a (v : W (f (a + a + 2))) : W (f a) := v. (* refused: expected type *)
Definition ground a b (v : W (g a (b - b))) : W a := v.
Definition open a b (v : W (g a (b - a))) : W a := v. (* refused: expected type *)
Definition assumed a b (h :^r b = 2 * a + 1) (v : W (f b)) : W (f a) := v.
Definition word l r x (v : W (sum (l ++ r ++ x :: nil))) : W (x + sum (l ++ r)) := v.
",
    );
}

#[test]
fn a_law_may_need_several_terms_or_any_term_of_a_type() {
    judge(
        r"
Require Import Laws.
Parameters (f : nat -> nat) (point : Set) (origin : point) (P : point -> Set) (W : nat -> Set).
Axiom monotone : forall a b, a <= b -> f a <= f b.
Axiom only : forall p : point, p = origin.
Axiom late : forall a, 0 < a -> forall b, f (a + b) <> 0.
Hint Conversion monotone only late.
Definition bounded a b (v : W (max (f a) (f (a + b)))) : W (f (a + b)) := v.
Definition unbounded a b (v : W (max (f a) (f b))) : W (f b) := v. (* refused: expected type *)
Definition any p q (v : P p) : P q := v.
Definition positive b (v : W (f (1 + b))) : W (S (pred (f (1 + b)))) := v.
",
    );
}

#[test]
fn an_associative_operation_need_not_commute() {
    judge(
        r"
Parameters (G : Set) (op : G -> G -> G) (e : G) (inv : G -> G) (P : G -> Set).
Axiom assoc : forall a b c, op a (op b c) = op (op a b) c.
Axiom left_unit : forall a, op e a = a.
Axiom right_inverse : forall a, op a (inv a) = e.
Hint Conversion assoc left_unit right_inverse.
Definition cancels a b c (v : P (op (op a b) (op (inv b) c))) : P (op a c) := v.
Definition swaps a b (v : P (op a b)) : P (op b a) := v. (* refused: expected type *)
",
    );
}

#[test]
fn the_laws_of_a_declaration_are_its_assumptions() {
    let run = check(
        r"
Parameters (f : nat -> nat) (W : nat -> Set).
Axiom used : forall n, f n = n.
Hint Conversion used.
Lemma same n : f (f n) = n. Proof. reflexivity. Qed.
Print Assumptions same.
",
    );
    assert!(run.assert_accepted().diagnostics("info")[0].1.contains("used :"), "{run}");
}

#[test]
fn a_functor_is_applied_with_the_laws_that_it_had() {
    judge(
        r"
Parameter W : nat -> Set.
Module Type Idle. Parameter f : nat -> nat. Axiom idle : forall n, f n = n. End Idle.
Module Use (X : Idle).
  #[local] Hint Conversion X.idle.
  Definition cast n (v : W (X.f n)) : W n := v.
End Use.
Module Copy.
  Fixpoint f n := match n with 0 => 0 | S k => S (f k) end.
  Lemma idle n : f n = n. Proof. induction n; simpl; congruence. Qed.
End Copy.
Module Used := Use Copy.
Check Used.cast : forall n, W (Copy.f n) -> W n.
Definition outside n (v : W (Copy.f n)) : W n := v. (* refused: expected type *)
",
    );
}

#[test]
fn an_instance_inside_a_fix_passes_the_guard() {
    judge(
        r"
Require Import Laws.
Parameters (W : nat -> Set) (any : forall n, W n) (size : forall n, W n -> nat).
Fixpoint guarded n : nat := match n with 0 => 0 | S k => size 0 (any (guarded k - guarded k)) end.
Definition look (g : nat -> Empty_set) := fix go (n : nat) : nat := match n with 0 => 0 | S k => match g k with end end.
Lemma grows (g : nat -> Empty_set) n : look g n = S (look g n). Proof. destruct (g 0). Qed.
Lemma absurd n (e : n = S n) : Empty_set. Proof. destruct (n_Sn n e). Qed.
Hint Conversion grows.
Definition through (g : nat -> Empty_set) n : Empty_set := absurd (look g n) eq_refl.
Fixpoint by_constant (n : nat) : Empty_set := through by_constant n. (* refused: terminate *)
Fixpoint by_redex (n : nat) : Empty_set := (fun g : nat -> Empty_set => absurd (look g n) eq_refl) by_redex. (* refused: terminate *)
Fixpoint by_name (n : nat) : Empty_set := let g := by_name in absurd (look g n) eq_refl. (* refused: terminate *)
",
    );
}

#[test]
fn a_partial_inner_fix_is_not_taken_apart() {
    judge(
        r"
Inductive Z : nat -> Set := z0 : Z 0.
Inductive pack (m : nat) : Set := mk : nat -> (unit -> Z m) -> pack m.
Definition look (g : forall m, pack m) := fix lk (n : nat) : nat := match n with 0 => 0 | S k => match g k with mk _ _ _ => 0 end end.
Lemma zz m (z : Z m) : m = 0. Proof. destruct z. reflexivity. Qed.
Lemma grows (g : forall m, pack m) n : look g n = S (look g n).
Proof. destruct (g 1) as [d u]. discriminate (zz 1 (u tt)). Qed.
Hint Conversion grows.
Fail Definition test (step : forall k (a b : pack k), a = b -> Z (S k)) :=
 fix f (n : nat) : Z n := match n with 0 => z0 | S k =>
  step k ((fix go (m : nat) : pack m := mk m (look go m) (fun _ => f m)) k)
         ((fix go (m : nat) : pack m := mk m (S (look go m)) (fun _ => f m)) k) eq_refl end.
",
    );
}

#[test]
fn laws_hold_under_binders_and_in_computed_types() {
    judge(
        r"
Require Import Arith Laws.
Parameters (W : nat -> Set) (F : (nat -> nat) -> nat).
Fixpoint tuple n : Set := match n with 0 => unit | S k => (nat * tuple k)%type end.
Definition product (f : forall n, W (n - n)) : forall n : nat, W 0 := f.
Definition argument : F (fun n => max n n) + 1 = S (F (fun n => n)) := eq_refl.
Definition computed n (x : tuple (n - n)) : tuple 0 := x.
Definition family (P : nat -> Set) n m (x : P (n * m)) : P (m * n) := x.
Definition decided n m (v : W (if le_dec n m then m else n)) : W (max n m) := v.
Definition by_cases n (v : W (match n with 0 => 0 | S k => k end)) : W (n - 1) := v.
Definition paired (P : nat * nat -> Set) p (x : P (fst p, snd p)) : P p := x.
Definition swapped (P : nat * nat -> Set) p (x : P (snd p, fst p)) : P p := x. (* refused: expected type *)
",
    );
}

#[test]
fn a_law_applies_to_a_term_whose_type_needs_a_law() {
    judge(
        r"
Require Import Laws.
Parameters (W : nat -> Set) (both : forall {n}, W n -> W n -> nat).
Definition same n m (v : W (n * m)) (w : W (m * n)) : max (both v w) 0 = both v w := eq_refl.
Definition other n m (v : W (n * m)) (w : W (m * n)) : max (both v w) 1 = both v w := eq_refl. (* refused: expected type *)
",
    );
}

#[test]
fn a_closed_call_of_a_folded_function_is_its_value() {
    judge(
        r"
Require Import Arith Laws.
Parameter W : nat -> Set.
Definition power n (v : W (n + 3 ^ 2)) : W (9 + n) := v.
Definition large n (v : W (n + (2 ^ 32 - 1))) : W (4294967295 + n) := v.
Definition factors n (v : W (n + max 2 3 * (7 / 2))) : W (9 + n) := v.
Definition scaled n (v : W (2 ^ 3 * (n + 2 ^ 2))) : W (32 + n * 8) := v.
Definition wrong n (v : W (n + 3 ^ 2)) : W (8 + n) := v. (* refused: expected type *)
",
    );
}

#[test]
fn without_laws_only_equations_are_hypotheses() {
    let source = "Parameter W : nat -> Set.
Definition squeezed n m (h :^r n <= m) (k :^r m <= n) (v : W n) : W m := v.";
    judge(&format!("Require Import Laws.\n{source}"));
    judge(&format!("{source} (* refused: expected type *)"));
}

#[test]
fn a_stuck_call_meets_one_that_computes_through_a_hypothesis() {
    judge(
        r"
Fixpoint triangle n := match n with 0 => 0 | S k => n + triangle k end.
Definition meets n k (h :^r n = S k) : triangle n + 1 = 1 + triangle (k + 1) := eq_refl.
Definition misses n k (h :^r n = k) : triangle n + 1 = 1 + triangle (k + 1) := eq_refl. (* refused: expected type *)
",
    );
}
