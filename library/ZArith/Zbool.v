(* The older names for the boolean comparisons of integers. *)
Require Import BinInt.
Local Open Scope Z_scope.

Notation Zle_bool := Z.leb (only parsing).
Notation Zlt_bool := Z.ltb (only parsing).
Notation Zge_bool := Z.geb (only parsing).
Notation Zgt_bool := Z.gtb (only parsing).
Definition Zeq_bool (x y : Z) : bool := match x ?= y with Eq => true | _ => false end.
Definition Zneq_bool (x y : Z) : bool := match x ?= y with Eq => false | _ => true end.

Lemma Zeq_is_eq_bool x y : x = y <-> Zeq_bool x y = true.
Proof. unfold Zeq_bool. destruct (Z.compare_spec x y); lia. Qed.
Lemma Zeq_bool_eq x y : Zeq_bool x y = true -> x = y.
Proof. apply Zeq_is_eq_bool. Qed.
Lemma Zeq_bool_neq x y : Zeq_bool x y = false -> x <> y.
Proof. unfold Zeq_bool. destruct (Z.compare_spec x y); lia. Qed.
Lemma Zle_cases n m : if n <=? m then n <= m else n > m.
Proof. destruct (n <=? m) eqn:E; lia. Qed.
Lemma Zlt_cases n m : if n <? m then n < m else n >= m.
Proof. destruct (n <? m) eqn:E; lia. Qed.
Lemma Zge_cases n m : if n >=? m then n >= m else n < m.
Proof. destruct (n >=? m) eqn:E; lia. Qed.
Lemma Zgt_cases n m : if n >? m then n > m else n <= m.
Proof. destruct (n >? m) eqn:E; lia. Qed.
Lemma Zle_bool_imp_le n m : (n <=? m) = true -> n <= m.
Proof. lia. Qed.
Lemma Zle_imp_le_bool n m : n <= m -> (n <=? m) = true.
Proof. lia. Qed.
Lemma Zle_is_le_bool n m : n <= m <-> (n <=? m) = true.
Proof. lia. Qed.
Lemma Zlt_is_lt_bool n m : n < m <-> (n <? m) = true.
Proof. lia. Qed.
Lemma Zgt_is_gt_bool n m : n > m <-> (n >? m) = true.
Proof. lia. Qed.
