//! The rules for inductive types and their elimination.

use super::judge_plain;

#[test]
fn constructors_end_in_their_type() {
    judge_plain(
        r"
Inductive fine (A : Set) : nat -> Set := c : fine A 0.
Inductive foreign : Prop := forge : False. (* refused: must build *)
Inductive sibling : Set := s : cousin with cousin : Set := t : cousin. (* refused: must build *)
Inductive moved (A : Set) : Set := m : moved nat. (* refused: must build *)
Inductive shapeless : nat := . (* refused: must end in *)
Definition arrow (A B : Set) := A -> B.
Inductive folded : Set := start : folded | next : arrow folded folded.
",
    );
}

#[test]
fn positivity() {
    judge_plain(
        r"
Inductive branching : Set := tip | limit : (nat -> branching) -> branching.
Inductive negative : Set := n : (negative -> nat) -> negative. (* refused: positive *)
Inductive twice : Set := t : ((twice -> nat) -> nat) -> twice. (* refused: positive *)
Inductive here : Set := h : (there -> nat) -> here with there : Set := th : here -> there. (* refused: positive *)
Inductive own_index : Set -> Set := oi : own_index (own_index nat). (* refused: positive *)
Inductive own_param (A : Set) : Set := op : own_param (own_param A) -> own_param A. (* refused: positive *)
Definition from (p : Set * Set) := fst p -> snd p.
Inductive reduced : Set := r : from (nat, reduced) -> reduced.
Inductive reversed : Set := v : from (reversed, nat) -> reversed. (* refused: positive *)
Parameter F : Set -> Set.
Inductive unknown : Set := u : F unknown -> unknown. (* refused: positive *)
Inductive chosen (b : bool) : Set := ch : (if b then chosen b else nat) -> chosen b. (* refused: positive *)
",
    );
}

#[test]
fn nested_positivity() {
    judge_plain(
        r"
Inductive forest : Set := trees : list (nat * list forest) -> forest.
Inductive family : nat -> Prop := some : (exists n, family n /\ n = 0) -> family 1.
Inductive sink (A : Set) : Set := drain : (A -> nat) -> sink A.
Inductive through : Set := th : list (sink through) -> through. (* refused: positive *)
Inductive inside : Set := ins : list (inside -> nat) -> inside. (* refused: positive *)
Inductive tag : Set -> Set := mark : forall A, tag A.
Inductive as_index : Set := ai : tag as_index -> as_index. (* refused: positive *)
Inductive as_side : Prop := sd : as_side = True -> as_side. (* refused: positive *)
Inductive growing (A : Set) : Set := g0 : A -> growing A | g1 : growing (A * A) -> growing A.
Inductive non_uniform : Set := nu : growing non_uniform -> non_uniform. (* refused: positive *)
",
    );
}

#[test]
fn elim() {
    judge_plain(
        r"
Inductive parity : nat -> Set := even0 : parity 0 | odd1 : parity 1.
Definition refined n (p : parity n) : n * n = n := match p in parity k return k * k = k with even0 => eq_refl | odd1 => eq_refl end.
Definition wrong n (p : parity n) : n = 0 := match p in parity k return k = 0 with even0 => eq_refl | odd1 => eq_refl end. (* refused: expected type *)
Definition recursor : nat_rec (fun _ => nat) 5 (fun _ r => S r) 2 = 7 := eq_refl.
",
    );
}

#[test]
fn elimination_of_propositions() {
    judge_plain(
        r"
Definition empty (f : False) : Set := match f with end.
Definition singleton (p : True /\ True) : nat := match p with conj _ _ => 0 end.
Definition equation (A B : Set) (e : A = B) (a : A) : B := match e in _ = T return T with eq_refl => a end.
Definition into_prop (p : True \/ True) : True := match p with or_introl t => t | or_intror t => t end.
Definition choice (p : True \/ True) : nat := match p return nat with or_introl _ => 0 | or_intror _ => 1 end. (* refused: elimination *)
Definition witness (p : exists n : nat, True) : nat := match p return nat with ex_intro _ n _ => n end. (* refused: elimination *)
Inductive wraps : Prop := wrap : Prop -> wraps.
Definition unwrap (w : wraps) : Prop := match w return Prop with wrap P => P end. (* refused: elimination *)
",
    );
}

#[test]
fn strong_elimination_of_sets() {
    judge_plain(
        r"
Definition small (b : bool) : Set := if b then nat else bool.
Inductive church : Set := numeral : (forall A : Set, A -> A) -> church.
Definition still_small (c : church) : Set := match c with numeral _ => nat end.
Inductive large : Set := store : Prop -> large.
Definition weak (x : large) : nat := match x with store _ => 0 end.
Definition strong (x : large) : Prop := match x return Prop with store P => P end. (* refused: elimination *)
",
    );
}

#[test]
fn the_indices_of_a_nested_type_are_at_positive_types() {
    crate::calculus::judge(
        r"
Inductive twins : Set := leaf | node (x y : twins) : x = y -> twins.
Inductive any (A : Set) : (nat -> A) -> Prop := all f : any A f.
Inductive grows : Set := none | some f : any grows f -> grows.
",
    );
}
