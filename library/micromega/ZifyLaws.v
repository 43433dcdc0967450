(* What conversion knows of Z, N and positive where `Laws` is imported, beside the rules of `lia`.
   For `M.f` it takes `M_f_law`, or else `M_f_cases` or `M_f_true`. *)
Require Import ZifyFacts ZifyCore BinIntDef.

Lemma one_part z : above z = 0 \/ below z = 0.
Proof. destruct z; auto. Qed.

Lemma positive_part p : 1 <= above (Zpos p).
Proof count_positive p.

Lemma known_by_parts z p n : Parts z p n ->
  above z + n = below z + p /\ (above z = 0 \/ below z = 0) /\ z = from_parts (above z) (below z).
Proof.
  intros [H]. split; [exact H | split; [apply one_part |]].
  apply (eq_parts _ _ _ _ _ _ (own_parts z)
           (difference_parts _ _ _ _ _ _ (natural_parts (above z)) (natural_parts (below z)))).
  reflexivity.
Qed.

Lemma N_by_injection a : a = as_N (Z.of_N a).
Proof. destruct a; reflexivity. Qed.

Lemma positive_by_injection p : p = as_positive (Zpos p).
Proof eq_refl.

Lemma Z_compare_law a b :
  Z.compare a b = Lt /\ above a + below b < above b + below a
  \/ Z.compare a b = Eq /\ above a + below b = above b + below a
  \/ Z.compare a b = Gt /\ above b + below a < above a + below b.
Proof. destruct (ordered_parts a b) as [H | [[H ->] | H]]; auto. Qed.

Lemma N_compare_law a b : N.compare a b = Z.compare (Z.of_N a) (Z.of_N b).
Proof N_comparison a b.

Lemma Pos_compare_law p q : Pos.compare p q = Z.compare (Zpos p) (Zpos q).
Proof eq_refl.

Lemma N_eqb_law a b : N.eqb a b = true <-> a = b.
Proof N_eqb_is_true a b.

Lemma N_leb_law a b : N.leb a b = true <-> N.le a b.
Proof N_leb_is_true a b.

Lemma N_ltb_law a b : N.ltb a b = true <-> N.lt a b.
Proof N_ltb_is_true a b.

Lemma Pos_eqb_law p q : Pos.eqb p q = true <-> p = q.
Proof same_digits p q.

Lemma Pos_leb_law p q : Pos.leb p q = true <-> Pos.le p q.
Proof Pos_leb_is_true p q.

Lemma Pos_ltb_law p q : Pos.ltb p q = true <-> Pos.lt p q.
Proof Pos_ltb_is_true p q.

Lemma Z_even_law a : Z.even a = true <-> (a mod 2 = 0)%Z.
Proof Z_even_is_true a.

Lemma Z_odd_law a : Z.odd a = true <-> (a mod 2 = 1)%Z.
Proof Z_odd_is_true a.
