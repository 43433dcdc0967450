(* Loading this has `lia` read the boolean comparisons of nat, N and positive, and parity. *)
Require Import PeanoNat BinIntDef ZifyFacts.

Lemma Nat_eqb_true a b : Nat.eqb a b = true <-> a = b.
Proof Nat.eqb_eq a b.

Lemma Nat_leb_true a b : Nat.leb a b = true <-> a <= b.
Proof Nat.leb_le a b.

Lemma Nat_ltb_true a b : Nat.ltb a b = true <-> a < b.
Proof Nat.ltb_lt a b.

Lemma N_eqb_true a b : N.eqb a b = true <-> a = b.
Proof N_eqb_is_true a b.

Lemma N_leb_true a b : N.leb a b = true <-> N.le a b.
Proof N_leb_is_true a b.

Lemma N_ltb_true a b : N.ltb a b = true <-> N.lt a b.
Proof N_ltb_is_true a b.

Lemma Pos_eqb_true p q : Pos.eqb p q = true <-> p = q.
Proof ZifyCore.same_digits p q.

Lemma Pos_leb_true p q : Pos.leb p q = true <-> Pos.le p q.
Proof Pos_leb_is_true p q.

Lemma Pos_ltb_true p q : Pos.ltb p q = true <-> Pos.lt p q.
Proof Pos_ltb_is_true p q.

Lemma Z_even_true a : Z.even a = true <-> (a mod 2 = 0)%Z.
Proof Z_even_is_true a.

Lemma Z_odd_true a : Z.odd a = true <-> (a mod 2 = 1)%Z.
Proof Z_odd_is_true a.
