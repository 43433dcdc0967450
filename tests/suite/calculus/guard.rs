//! The guard condition.

use super::{judge, judge_plain};

#[test]
fn calls_are_on_strict_subterms() {
    judge_plain(
        r"
Fixpoint half n := match n with S (S k) => S (half k) | _ => 0 end.
Fixpoint same (n : nat) {struct n} : nat := same n. (* refused: terminate *)
Fixpoint rebuilt n {struct n} : nat := match n with 0 => 0 | S k => rebuilt (S k) end. (* refused: terminate *)
Fixpoint other n m {struct n} : nat := match m with 0 => 0 | S k => other k m end. (* refused: terminate *)
Fixpoint named n := match n with 0 => 0 | S k => let j := k in named j end.
Fixpoint by_function (f : nat -> nat) {struct f} : nat := by_function f. (* refused: terminate *)
",
    );
}

#[test]
fn subterms_pass_through_functions() {
    judge_plain(
        r"
Fixpoint quotient n m {struct n} := match n with 0 => 0 | S k => S (quotient (k - m) m) end.
Fixpoint not_strict n m {struct n} : nat := match n with 0 => 0 | S k => not_strict (n - m) m end. (* refused: terminate *)
Fixpoint not_first n m {struct n} : nat := match n with 0 => 0 | S k => not_first (m - k) m end. (* refused: terminate *)
Fixpoint down n := match n with 0 => 0 | S k => down (pred k) end.
Fixpoint either (b : bool) n {struct n} := match n with S (S j as k) => either b (if b then j else k) | _ => 0 end.
Fixpoint one_bad (b : bool) n {struct n} : nat := match n with S k => one_bad b (if b then k else n) | _ => 0 end. (* refused: terminate *)
",
    );
}

#[test]
fn inner_fixes() {
    judge_plain(
        r"
Fixpoint ack n m := match n with 0 => S m | S p => (fix inner m := match m with 0 => ack p 1 | S q => ack p (inner q) end) m end.
Fixpoint outer n {struct n} : nat := match n with 0 => 0 | S p => (fix inner m := match m with 0 => outer m | S q => inner q end) p end.
Fixpoint unrelated n k {struct n} : nat := (fix inner m := match m with 0 => 0 | S q => unrelated q k end) k. (* refused: terminate *)
",
    );
}

#[test]
fn nested_types() {
    judge_plain(
        r"
Inductive rose := node : list rose -> rose.
Definition each {A} (f : A -> nat) := fix go l := match l with nil => 0 | cons a r => f a + go r end.
Fixpoint size t := match t with node l => S (each size l) end.
Fixpoint weight t := match t with node l => each (fun c => 2 * weight c) l end.
Fixpoint parent t {struct t} : nat := match t with node l => each (fun c : rose => parent t) l end. (* refused: terminate *)
Fixpoint grafted t {struct t} : nat := match t with node l => each grafted (cons t l) end. (* refused: terminate *)
Parameter unknown : (rose -> nat) -> list rose -> nat.
Fixpoint escapes t {struct t} : nat := match t with node l => unknown escapes l end. (* refused: terminate *)
",
    );
}

#[test]
fn mutual_fixes() {
    judge_plain(
        r"
Inductive tree := fork : forest -> tree with forest := none | more : tree -> forest -> forest.
Fixpoint nodes t := match t with fork f => S (all f) end with all f := match f with none => 0 | more t r => nodes t + all r end.
Fixpoint up t {struct t} : nat := down (more t none) with down f {struct f} : nat := match f with none => 0 | more t _ => up t end. (* refused: terminate *)
",
    );
}

#[test]
fn functional_fields() {
    judge_plain(
        r"
Inductive ordinal := zero | limit : (nat -> ordinal) -> ordinal.
Fixpoint depth o := match o with zero => 0 | limit f => S (depth (f 3)) end.
Inductive holder := empty | hold : (forall A : Set, A -> A) -> holder.
Fixpoint spin h {struct h} : nat := match h with empty => 0 | hold f => spin (f holder h) end. (* refused: terminate *)
",
    );
}

#[test]
fn convoys() {
    judge_plain(
        r"
Fixpoint passed n (b : bool) {struct n} : nat := match n with 0 => 0 | S k => (match b with true => fun j => passed j b | false => fun _ => 0 end) k end.
Fixpoint whole (n : nat) (b : bool) {struct n} : nat := (match b with true => fun j => whole j b | false => fun _ => 0 end) n. (* refused: terminate *)
Fixpoint with_equation n {struct n} : nat := match n as m return n = m -> nat with 0 => fun _ => 0 | S k => fun _ => with_equation k end eq_refl.
Fixpoint absurd (f : False) (n : nat) {struct n} : nat := absurd f (match f with end).
",
    );
}

#[test]
fn discarded_calls_count() {
    judge_plain(
        r"
Fixpoint kept n := match n with 0 => 0 | S k => let _ := kept k in 0 end.
Fixpoint in_let (n : nat) {struct n} : nat := let _ := in_let n in 0. (* refused: terminate *)
Fixpoint in_redex (n : nat) {struct n} : nat := (fun _ => 0) (in_redex n). (* refused: terminate *)
Fixpoint in_type (n : nat) {struct n} : Set := (fun _ : in_type n -> nat => nat) (fun _ => 0). (* refused: terminate *)
",
    );
}

#[test]
fn the_theory_gives_no_subterms() {
    judge(
        r"
Fixpoint equal n m (h :^r n = S m) {struct n} : nat := match m with 0 => 0 | S k => equal m k eq_refl end. (* refused: terminate *)
Fixpoint padded n {struct n} : nat := match n with 0 => 0 | S k => padded (k + 0) end. (* refused: terminate *)
",
    );
}

#[test]
fn a_match_on_a_constructor_is_followed() {
    judge(
        r"
Fixpoint same (n m : nat) := match (n, m) with (0, 0) => true | (S a, S b) => same a b | _ => false end.
Fixpoint first n := match n with 0 => 0 | S k => first (fst (k, n)) end.
Fixpoint second n {struct n} : nat := match n with 0 => 0 | S k => second (snd (k, n)) end. (* refused: terminate *)
Fixpoint euclid a b {struct a} := match a with 0 => b | S k => euclid (Nat.modulo b (S k)) (S k) end.
Fixpoint by_zero a b {struct a} : nat := match a with 0 => b | S k => by_zero (Nat.modulo a k) b end. (* refused: terminate *)
Fixpoint either (b : bool) n {struct n} : nat := match n with 0 => 0 | S k => either b (fst (if b then (k, 0) else (n, 0))) end. (* refused: terminate *)
Definition maybe (f : nat -> nat) (o : option nat) := match o with Some n => f n | None => 0 end.
Definition by_cases n (f : option nat -> nat) := match n with 0 => f None | S k => f (Some k) end.
Fixpoint viewed n := by_cases n (maybe viewed).
Fixpoint misviewed n {struct n} : nat := by_cases (S n) (maybe misviewed). (* refused: terminate *)
Fixpoint stored n {struct n} : nat := match n with 0 => 0 | S k => let (f, _) := (stored, k) in f n end. (* refused: terminate *)
Fixpoint refilled n {struct n} : nat := match n with 0 => 0 | S k => (fix go l := match l with nil => 0 | cons a r => refilled a + go r end) (cons k (cons n nil)) end. (* refused: terminate *)
",
    );
}

#[test]
fn a_constructor_is_no_way_to_cast() {
    judge(
        r"
Inductive full : Prop := fill : (False -> full) -> full.
Inductive code : Type := quote : Prop -> code.
Inductive box (c : code) : Prop := put : match c with quote P => P end -> box c.
Fixpoint by_hypothesis (h :^r quote (False -> full) = quote full) (x : full) {struct x} : False := match x with fill f => match (put (quote (False -> full)) f : box (quote full)) with put _ y => by_hypothesis h y end end. (* refused: terminate *)
Fixpoint by_match (e : (False -> full) = full) (x : full) {struct x} : False := match x with fill f => match match e in _ = T return T /\ True with eq_refl => conj f I end with conj y _ => by_match e y end end. (* refused: terminate *)
",
    );
}

#[test]
fn the_motive_of_a_match_is_evaluated() {
    judge_plain(
        r"
Inductive even : nat -> Prop := even_0 : even 0 | even_2 : forall n, even n -> even (S (S n)).
Definition down n (d : even (S (S n))) : even n. inversion d. assumption. Defined.
Fixpoint half n (d : even n) {struct d} : nat := match n return even n -> nat with S (S k) => fun d => S (half k (down k d)) | _ => fun _ => 0 end d.
Inductive full : Prop := fill : (False -> full) -> full.
Fixpoint rewritten (e : (False -> full) = full) (x : full) {struct x} : False := match x with fill f => rewritten e (eq_ind _ (fun T => T) f _ e) end. (* refused: terminate *)
Fixpoint domain (e : False = True) (x : full) {struct x} : False := match x with fill f => domain e (eq_ind _ id f _ (f_equal (fun P : Prop => P -> full) e) I) end. (* refused: terminate *)
",
    );
}

#[test]
fn a_size_passes_through_a_motive_only_if_its_reduct_is_well_typed() {
    crate::calculus::judge(
        r"
Inductive ev : nat -> Prop := base : ev 0 | step k : ev k -> ev (S k).
Inductive proved : Type := prove : forall X : Prop, X -> proved.
Definition statement (t : proved) : Prop := match t with prove X _ => X end.
Lemma all_ev n : ev n. Proof. induction n; constructor; assumption. Qed.
Inductive code : Type := quote : Type -> code.
Definition meaning (c : code) : Type := match c with quote T => T end.
Inductive box (c : code) : Type := put : meaning c -> box c.
Definition cast (a b : code) (h :^r a = b) (x : meaning a) : meaning b := match (put a x : box b) with put _ y => y end.
Definition m (k : nat) (b : bool) : proved := prove (ev (if b then k else S k)) (all_ev _).
Definition coarse (D : Set) (h :^r quote (bool -> proved) = quote (D -> proved)) k : D -> proved :=
  cast (quote (bool -> proved)) (quote (D -> proved)) eq_refl (m k).
Definition as_proof (h :^r quote bool = quote True) := cast (quote bool) (quote True) eq_refl.
Fixpoint honest (b : bool) (e : true = b) n (p : ev n) {struct p} : True := match p with base => I | step k q => honest b e _ (match e in _ = c return statement (m k c) with eq_refl => q end) end.
Fixpoint zero (h :^r quote (bool -> proved) = quote (True -> proved)) (i :^r quote bool = quote True) (e : as_proof eq_refl true = as_proof eq_refl false) n (p : ev n) {struct p} : n = 0 := match p in ev j return j = 0 with base => eq_refl | step k q => zero h i e (S k) (match e in _ = c return statement (coarse True eq_refl k c) with eq_refl => q end) end. (* refused: terminate *)
",
    );
}

#[test]
fn an_argument_passes_into_a_match_only_if_its_whole_motive_is_well_typed() {
    crate::calculus::judge(
        r"
Inductive slot (n : nat) : Set := fill : slot n.
Definition apply_to (P : Prop) (X : Type) (f : P ->^r X) (p : P) : X := f p.
Definition M (a b : nat) (e : a = b) (Q : nat -> slot b -> Prop) (c : nat) : Prop :=
  apply_to (a = b) Prop (fun h :^r a = b => nat -> Q c (fill a)) e.
Definition N (a b : nat) (e : a = b) (Q : nat -> slot b -> Prop) (c : nat) : Prop :=
  apply_to (a = b) Prop (fun h :^r a = b => Q c (fill a)) e.
Fail Definition F (a b : nat) (e : a = b) (Q : nat -> slot b -> Prop) (i j : nat) (p : i = j)
  (z : N a b e Q i) (w : N a b e Q j) :=
  fix f (n : nat) : N a b e Q j := match n return N a b e Q j with 0 => w | S k =>
    (match p in _ = c return M a b e Q c with eq_refl => fun y : nat => let r : N a b e Q j := f y in z end) k end.
Definition G (Q : nat -> Prop) (i j : nat) (p : i = j) (z : Q i) (w : Q j) :=
  fix f (n : nat) : Q j := match n with 0 => w | S k =>
    (match p in _ = c return nat -> Q c with eq_refl => fun y : nat => let r := f y in z end) k end.
",
    );
}
