//! The typing rules that use conversion, and the rules of conversion with the theory.

use super::{judge, judge_plain, judge_with};

#[test]
fn conv() {
    judge(
        r"
Parameter V : nat -> Set.
Definition commuted n m (v : V (n + m)) : V (m + n) := v.
Definition shifted n m (v : V (n + m)) : V (S (m + n)) := v. (* refused: expected type *)
Check 0 0. (* refused: not a function *)
Check forall x : 0, nat. (* refused: expected type *)
",
    );
}

#[test]
fn conv_without_a_solver() {
    judge_plain(
        r"
Parameter V : nat -> Set.
Definition computed n (v : V (1 + n)) : V (S n) := v.
Definition commuted n (v : V (n + 1)) : V (S n) := v. (* refused: expected type *)
Definition assumed n m (h :^r n = m) (v : V n) : V m := v. (* refused: expected type *)
",
    );
}

#[test]
fn app() {
    judge(
        r"
Parameter use : forall n m : nat, n = m ->^r nat.
Definition by_theory n m (e : n + m = m + n) := use _ _ e.
Definition by_hypothesis n m (h :^r n = m) := use n m h.
Definition by_proof_alone n m (e : n = m) := use n m e. (* refused: restricted *)
Parameter other : True ->^r nat.
Definition no_equation := other I.
",
    );
}

#[test]
fn prod() {
    judge(
        r"
Parameter V : nat -> Set.
Definition formed := forall n (h :^r n = 0) (v : V n) (w : V 0), v = w.
Definition unformed := forall n (h : n = 0) (v : V n) (w : V 0), v = w. (* refused: expected type *)
Definition inside (f : forall n, n = 0 ->^r V n) : forall n, n = 0 ->^r V 0 := f.
Definition unrestricted (f : forall n, n = 0 -> V n) : forall n, n = 0 -> V 0 := f. (* refused: expected type *)
Definition annotation : (0 = 0 ->^r nat) = (0 = 0 -> nat) := eq_refl. (* refused: expected type *)
Definition domain : (nat -> nat) = (bool -> nat) := eq_refl. (* refused: expected type *)
",
    );
}

#[test]
fn lam() {
    judge(
        r"
Definition inside n : (fun h :^r n = 0 => n) = (fun h :^r n = 0 => 0) := eq_refl.
Definition unrestricted n : (fun h : n = 0 => n) = (fun h : n = 0 => 0) := eq_refl. (* refused: expected type *)
Definition bound : (fun a b => a + b) = (fun a b => b + a) := eq_refl.
Definition confused : (fun a b => a + a + b) = (fun b a => a + a + b) := eq_refl. (* refused: expected type *)
",
    );
}

#[test]
fn eq() {
    judge(
        r"
Definition numbers n m (h :^r n = m) : S n = S m := eq_refl.
Definition objects (a b : bool) (h :^r a = b) : negb a = negb b := eq_refl.
Definition both_ways (A : Set) (a b c : A) (h :^r a = b) (k :^r c = b) : a = c := eq_refl.
Definition same (a b : nat) := a = b.
Definition reduced n m (h :^r same n m) : n = m := eq_refl.
Definition unrestricted (n m : nat) (h : n = m) : n = m := eq_refl. (* refused: expected type *)
Definition functions (f g : nat -> nat) (h :^r f = g) : f 0 = g 0 := eq_refl. (* refused: expected type *)
Definition types (A B : Set) (h :^r A = B) (a : A) : B := a. (* refused: expected type *)
Inductive alike (n : nat) : nat -> Prop := alike_refl : alike n n.
Definition lookalike n m (h :^r alike n m) : n = m := eq_refl. (* refused: expected type *)
",
    );
}

#[test]
fn eq_in_constructor_fields() {
    judge(
        r"
Inductive halved (n : nat) : Set := halves : forall k, n = k + k ->^r halved n.
Definition four : halved 4 := halves 4 2 eq_refl.
Definition forged n k (e : n = k + k) : halved n := halves n k e. (* refused: restricted *)
Definition twice n (x : halved n) : exists k, n = 2 * k := match x with halves _ k h => ex_intro _ k eq_refl end.
",
    );
}

#[test]
fn hypotheses_end_with_their_scope() {
    judge(
        r"
Fixpoint slow n := match n with 0 => 0 | S k => slow k end.
Definition both n (x := slow 200 + n) : (n = 0 ->^r x = 0) /\ (n = 0 ->^r x = 0) := conj (fun h :^r n = 0 => eq_refl) (fun h :^r n = 0 => eq_refl).
Definition leak n (x := slow 200 + n) : (n = 0 ->^r x = 0) /\ (n = 1 ->^r x = 0) := conj (fun h :^r n = 0 => eq_refl) (fun h :^r n = 1 => eq_refl). (* refused: expected type *)
",
    );
}

#[test]
fn ded_on_numbers() {
    judge(
        r"
Definition linear a b : 3 * (a + b) + a * 2 = (2 + 3) * a + b * 3 := eq_refl.
Definition off_by_one a b : 3 * (a + b) + a * 2 = (2 + 2) * a + b * 3 := eq_refl. (* refused: expected type *)
Definition huge n : 18446744073709551616 * (n + 1) = n * 18446744073709551616 + 18446744073709551616 := eq_refl.
Definition huge_and_wrong n : 18446744073709551616 * n = 18446744073709551617 * n := eq_refl. (* refused: expected type *)
Definition double n := n + n.
Definition unfolded n : double (S n) = 2 * n + 2 := eq_refl.
Definition nonlinear n m : n * m = m * n := eq_refl. (* refused: expected type *)
",
    );
}

#[test]
fn ded_on_lists() {
    judge(
        r"
Open Scope list_scope.
Definition laws (A : Set) (a b : list A) : (a ++ nil) ++ b = a ++ b ++ nil := eq_refl.
Definition commuted (A : Set) (a b : list A) : a ++ b = b ++ a := eq_refl. (* refused: expected type *)
Parameter V : nat -> Set.
Definition no_symbol n : @nil (V (n + 0)) ++ nil = @nil (V n) := eq_refl.
Definition unequal_heads l : 1 :: l ++ nil = 2 :: l := eq_refl. (* refused: expected type *)
Definition of_functions n l : (fun x => x + n) :: l = ((fun x => n + x) :: l) ++ nil := eq_refl.
Definition of_types l : nat :: l = (nat :: l) ++ nil := eq_refl.
Definition of_other_types l : nat :: l = (bool :: l) ++ nil := eq_refl. (* refused: expected type *)
",
    );
}

#[test]
fn aliens() {
    judge(
        r"
Definition congruent (f : nat -> bool -> nat) n a b (h :^r a = b) : f (n + 0) a + 1 = S (f n b) := eq_refl.
Definition other_argument (f : nat -> bool -> nat) n a b : f (n + 0) a + 1 = S (f n b) := eq_refl. (* refused: expected type *)
Definition same_type (f : Set -> nat) : f (id nat) + 1 = S (f nat) := eq_refl.
Definition other_type (f : Set -> nat) : f bool + 1 = S (f nat) := eq_refl. (* refused: expected type *)
Definition same_branches (b : bool) n : (if b then n + 0 else 1) + 1 = S (if b then n else 1) := eq_refl.
Definition other_branches (b : bool) n : (if b then n + 0 else 1) + 1 = S (if b then n else 2) := eq_refl. (* refused: expected type *)
Definition inner_use (F : (nat -> nat) -> nat) n m (h :^r F (fun _ => n) = 0) (k :^r n = m) : F (fun _ => m) = 0 := eq_refl.
Definition no_use (F : (nat -> nat) -> nat) n m (h :^r F (fun _ => n) = 0) : F (fun _ => m) = 0 := eq_refl. (* refused: expected type *)
",
    );
}

#[test]
fn aliens_that_compute_on_one_side() {
    judge(
        r"
Fixpoint triangle n := match n with 0 => 0 | S k => n + triangle k end.
Definition recursive n : triangle (n + 1) + 1 = 1 + triangle (S n) := eq_refl.
Definition too_far n : triangle (n + 2) + 1 = 1 + triangle (S n) := eq_refl. (* refused: expected type *)
Definition product n m : (n + 1) * m = S n * m := eq_refl.
Definition by_cases n : pred (n + 1) + 1 = 1 + pred (S n) := eq_refl.
Fixpoint ping n := match n with 0 => 0 | S k => pong k end with pong n := match n with 0 => 1 | S k => ping k end.
Definition mutual n : ping (S n) + 1 = S (pong n) := eq_refl.
Definition wrong_sibling n : ping (S n) + 1 = S (ping n) := eq_refl. (* refused: expected type *)
",
    );
}

#[test]
fn unsat() {
    judge(
        r"
Definition data (h :^r 0 = 1) : true = false := eq_refl.
Definition functions (f g : nat -> bool) n (h :^r S n = n) : f = g := eq_refl.
Definition proofs (P : Prop) (p q : P) (h :^r 0 = 1) : p = q := eq_refl.
Definition satisfiable n (h :^r n + n = n) : true = false := eq_refl. (* refused: expected type *)
Definition types (h :^r 0 = 1) : nat = bool := eq_refl. (* refused: expected type *)
Definition families (P Q : nat -> Prop) (h :^r 0 = 1) : P = Q := eq_refl. (* refused: expected type *)
Definition sorts (h :^r 0 = 1) : Prop := nat. (* refused: expected type *)
",
    );
}

#[test]
fn weak_terms() {
    judge(
        r"
Fixpoint tuple n : Set := match n with 0 => unit | S k => (nat * tuple k)%type end.
Parameter V : Set -> nat -> Set.
Definition variable (P : nat -> Set) n (x : P (n + 0)) : P n := x.
Definition variable_h (P : nat -> Set) n (h :^r n = 0) (x : P n) : P 0 := x. (* refused: expected type *)
Definition scrutinee n (x : tuple (n + 1)) : tuple (S n) := x.
Definition scrutinee_h n m (h :^r n = m) (x : tuple n) : tuple m := x. (* refused: expected type *)
Definition choice (b : bool) : Set := if b then nat else bool.
Definition match_h a b (h :^r a = b) (x : choice a) : choice b := x. (* refused: expected type *)
Definition beside (P : nat -> Set) n m (h :^r n = m) (x : V (P 0) n) : V (P 0) m := x.
Definition alias n := V nat n.
Definition through_alias n m (h :^r n = m) (x : alias n) : alias m := x.
Fixpoint power (k n : nat) : Set := match k with 0 => V nat n | S j => list (power j n) end.
Definition not_decreasing k n m (h :^r n = m) (x : power k n) : power k m := x.
Definition decreasing k j n (h :^r k = j) (x : power k n) : power j n := x. (* refused: expected type *)
",
    );
}

#[test]
fn weak_terms_in_strict_mode() {
    judge_with(
        &["--solver", "builtin", "--strict"],
        r"
Parameter V : Set -> nat -> Set.
Definition weak n m (h :^r n = m) (x : V nat (n + 0)) : V nat m := x.
Definition beside (P : nat -> Set) n (x : V (P 0) (n + 0)) : V (P 0) n := x. (* refused: expected type *)
Definition variable (P : nat -> Set) n (x : P (n + 0)) : P n := x. (* refused: expected type *)
Definition computed (P : nat -> Set) n (x : P (0 + n)) : P n := x.
Definition product (P : nat -> Set) n (x : P 0 -> V nat (n + 0)) : P 0 -> V nat n := x.
Definition branch (b : bool) n : (if b then n + 0 else 0) = (if b then n else 0) := eq_refl.
Definition scrutinee n : pred (n + 0) = pred n := eq_refl. (* refused: expected type *)
Definition in_alien n : pred (n + 0) + 1 = 1 + pred n := eq_refl. (* refused: expected type *)
",
    );
}

/// The operands of two aliens can differ in type. Were the function of `0 = 1` equal to both `f`
/// and `g`, the three aliens would share a symbol, and `forged` would prove `False`.
#[test]
fn eta_takes_no_hypothesis_from_one_side() {
    judge(
        r"
Definition both_take_it n (f : nat -> n = 0 ->^r nat) : (fun h :^r n = 0 => f 0 h) = f n := eq_refl.
Definition forged (F : forall n, (0 = n ->^r nat) -> nat) (f g : 0 = 0 ->^r nat) (none := F 1 (fun h :^r 0 = 1 => 0)) : none + F 0 f = none + F 0 g := eq_refl. (* refused: expected type *)
",
    );
}

#[test]
fn hypotheses_reach_all_of_a_type_level_elimination_but_its_scrutinee() {
    judge(
        r"
Inductive code : Type := quote : Prop -> code.
Definition unquote c := match c with quote P => P end.
Fixpoint later (k : nat) (c : code) : Prop := match k with 0 => unquote c | S j => later j c end.
Definition argument k a b (h :^r a = b) (x : later k a) : later k b := x.
Definition scrutinee a b (h :^r a = b) (x : later 0 a) : later 0 b := x. (* refused: expected type *)
Fixpoint among {A} (a : A) (l : list A) : Prop := match l with nil => False | cons b r => b = a \/ among a r end.
Definition carried A (a b : A) l (h :^r a = b) (x : among a l) : among b l := x.
Definition unrelated A (a b : A) l (x : among a l) : among b l := x. (* refused: expected type *)
",
    );
}

/// Once a cast has been reduced away, a type can have a type that is no sort.
#[test]
fn a_type_is_known_by_its_position() {
    judge(
        r"
Definition level (b : bool) : Type := if b then Prop else unit.
Inductive box (b : bool) : Type := put : level b -> box b.
Definition cast b (h :^r b = true) (x : level b) : Prop := match (put b x : box true) with put _ y => y end.
Definition as_objects b (f : bool -> level b) x y (e :^r x = y) : f x = f y := eq_refl.
Definition as_types b (h :^r b = true) (f : bool -> level b) x y (e :^r x = y) (p : cast b h (f x)) : cast b h (f y) := p. (* refused: expected type *)
Definition as_parameters b (h :^r b = true) (x y : level b) (e :^r 0 = 1) (p : cast b h x /\ True) : cast b h y /\ True := p. (* refused: expected type *)
Definition as_domains b (h :^r b = true) (x y : level b) (e :^r x = y) (p : ~ cast b h x) : ~ cast b h y := p. (* refused: expected type *)
",
    );
}

#[test]
fn aliens_share_a_symbol_at_one_type_only() {
    judge(
        r"
Parameter V : nat -> Set.
Definition equal_types (F : forall n, V n -> nat) n m (v : V n) (h :^r n = m) : F n v + 1 = 1 + F m v := eq_refl.
Definition needed (F : forall n, V n) (G : forall n, V n -> nat) n m : G n (F n) + 1 = 1 + G m (F m) := eq_refl. (* refused: expected type *)
Definition non_weak (P : nat -> Set) (F : forall n, P n -> nat) n m (h :^r n = m) (k :^r 0 = 0) (G : forall n, P n) : F n (G n) + 1 = 1 + F m (G m) := eq_refl.
",
    );
}

#[test]
fn a_match_reduces_by_the_linear_form() {
    let source = r"
Definition successor n : pred (n + 1) = n := eq_refl.
Definition nested n m : pred (m + (n + 2)) = S (m + n) := eq_refl.
Definition zero n : pred (n * 0 + 0) = 0 := eq_refl.
Definition factor n m : (n * 0 + 2) * m = m + m := eq_refl.
";
    judge(source);
    judge_with(
        &["--solver", "builtin", "--strict"],
        &source.replace("eq_refl.", "eq_refl. (* refused: expected type *)"),
    );
    judge(
        r"
Definition maybe_zero n m : S (pred (n + m)) = n + m := eq_refl. (* refused: expected type *)
Definition product n m : S (pred (n * (m + 1))) = n * (m + 1) := eq_refl. (* refused: expected type *)
Definition too_few n : pred (n + 2) = n := eq_refl. (* refused: expected type *)
",
    );
}

#[test]
fn a_large_multiple_is_not_unfolded() {
    judge(
        r"
Parameter W : nat -> Set.
Definition sum x y (v : W (4294967296 * x + y)) : W (y + 4294967296 * x) := v.
Definition step x y (v : W (4294967296 * (x + 1) + y)) : W (y + 4294967296 * x + 4294967296) := v.
Definition nested x y (v : W (65536 * (65536 * x + y) + 1)) : W (S (65536 * y + 4294967296 * x)) := v.
Definition left x y (v : W ((x + 4294967296) * 2 + y)) : W (y + 2 * x + 8589934592) := v.
Definition first x y : pred (y + 4294967296 * S x) = y + 4294967296 * x + 4294967295 := eq_refl.
Definition wrong x y (v : W (4294967296 * x + y)) : W (y + 4294967297 * x) := v. (* refused: expected type *)
",
    );
}

#[test]
fn a_restricted_let_is_a_hypothesis() {
    judge(
        r"
Parameter V : nat -> Set.
Definition cast n m (e : n = m) (v : V n) : V m := let h :^r n = m := e in v.
Definition plain n m (e : n = m) (v : V n) : V m := let h : n = m := e in v. (* refused: expected type *)
Definition computes (e : 1 = 1) v : cast 1 1 e v = v := eq_refl.
Definition formula n m (e : n <= m /\ (m <= n \/ False)) (v : V n) : V m := let h :^r _ := e in v.
Definition weaker n m (e : n <= m \/ m <= n) (v : V n) : V m := let h :^r _ := e in v. (* refused: expected type *)
Definition opaque (P : Prop) n (p : P) (e : P -> n = 0) (v : V n) : V 0 := let h :^r P := p in let k :^r _ := e in v.
Definition other (P Q : Prop) n (q : Q) (e : P -> n = 0) (v : V n) : V 0 := let h :^r Q := q in let k :^r _ := e in v. (* refused: expected type *)
",
    );
}

#[test]
fn operands_are_compared_only_at_one_type() {
    judge(
        r"
Require Import Laws.
Inductive code : Type := quote : Set -> code.
Definition meaning (c : code) : Set := match c with quote T => T end.
Inductive box (c : code) : Set := put : meaning c -> box c.
Definition K (F : Set -> Prop) : Set := forall X : Set, (F X ->^r nat) -> nat.
Fail Definition forged (F G : Set -> Prop) (X : Set) (n : F X -> False) (e :^r quote (K F) = quote (K G))
  (f : forall c, box c -> meaning c) (b : box (quote (K G))) (k : nat)
  : f (quote (K F)) b X (fun h :^r F X => 0) = f (quote (K G)) b X (fun h :^r G X => k) :=
  let m :^r F X -> False := n in eq_refl.
",
    );
}
