(* The bits of the bitwise operations, for BinInt and BinNat. *)
Require Import ZifyFacts BinIntDef.

Lemma N_induction (P : N -> Prop) : P N0 -> (forall n, P n -> P (N.succ n)) -> forall n, P n.
Proof.
  intros base step n. replace n with (N.of_nat (N.to_nat n)) by lia.
  induction (N.to_nat n) as [| k IH]; [exact base |].
  replace (N.of_nat (S k)) with (N.succ (N.of_nat k)) by lia. apply step, IH.
Qed.

Lemma back n : Pos.pred_N (N.succ_pos n) = n.
Proof. lia. Qed.

Lemma N_lowest a : N.testbit a 0 = N.odd a.
Proof. destruct a as [| [p | p |]]; reflexivity. Qed.

Lemma N_next a n : N.testbit a (N.succ n) = N.testbit (N.div2 a) n.
Proof.
  replace (N.succ n) with (Npos (N.succ_pos n)) by lia.
  destruct a as [| [p | p |]]; simpl; rewrite ?back; reflexivity.
Qed.

Lemma bitwise (op : bool -> bool -> bool) (f : N -> N -> N) :
  (forall a b, N.odd (f a b) = op (N.odd a) (N.odd b)
    /\ N.div2 (f a b) = f (N.div2 a) (N.div2 b)) ->
  forall a b n, N.testbit (f a b) n = op (N.testbit a n) (N.testbit b n).
Proof.
  intros H a b n. revert a b. induction n as [| n IH] using N_induction; intros a b.
  - rewrite !N_lowest. apply H.
  - rewrite !N_next, (proj2 (H a b)). apply IH.
Qed.

Ltac by_digits f :=
  intros [| [p | p |]] [| [q | q |]]; simpl; try destruct (f p q); split; exact eq_refl.

Lemma N_land : forall a b n, N.testbit (N.land a b) n = andb (N.testbit a n) (N.testbit b n).
Proof. apply (bitwise andb). by_digits Pos.land. Qed.

Lemma N_lor : forall a b n, N.testbit (N.lor a b) n = orb (N.testbit a n) (N.testbit b n).
Proof. apply (bitwise orb). by_digits Pos.land. Qed.

Lemma N_lxor : forall a b n, N.testbit (N.lxor a b) n = xorb (N.testbit a n) (N.testbit b n).
Proof. apply (bitwise xorb). by_digits Pos.lxor. Qed.

Lemma N_ldiff :
  forall a b n, N.testbit (N.ldiff a b) n = andb (N.testbit a n) (negb (N.testbit b n)).
Proof. apply (bitwise (fun x y => andb x (negb y))). by_digits Pos.ldiff. Qed.

(* An integer has the bits of `pattern z`, inverted if it is negative. *)

Definition is_negative (z : Z) : bool := match z with Zneg _ => true | _ => false end.
Definition pattern (z : Z) : N :=
  match z with Z0 => N0 | Zpos p => Npos p | Zneg p => Pos.pred_N p end.

Lemma bit_of z n : Z.testbit z (Z.of_N n) = xorb (is_negative z) (N.testbit (pattern z) n).
Proof.
  destruct n as [| k].
  - rewrite N_lowest. destruct z as [| [p | p |] | [p | p |]]; try reflexivity.
    destruct p; reflexivity.
  - destruct z as [| p | p]; simpl; [| destruct (Pos.testbit _ _) | destruct (N.testbit _ _)];
      reflexivity.
Qed.

Lemma sign_of_N a : is_negative (Z.of_N a) = false.
Proof. destruct a; reflexivity. Qed.

Lemma pattern_of_N a : pattern (Z.of_N a) = a.
Proof. destruct a; reflexivity. Qed.

Lemma by_sign (P : Z -> Prop) : (forall k, P (Z.of_N k)) -> (forall p, P (Zneg p)) -> forall n, P n.
Proof. intros A B [| p | p]; [exact (A N0) | exact (A (Npos p)) | apply B]. Qed.

Lemma Z_next a n : Z.le 0 n -> Z.testbit a (n + 1) = Z.testbit (Z.div2 a) n.
Proof.
  intros H. replace n with (Z.of_N (Z.to_N n)) by lia.
  rewrite <- ZifyCore.N_succ_under_Z_of_N, !bit_of, N_next.
  f_equal; [destruct a as [| [] |]; reflexivity |]. f_equal.
  destruct a as [| [p | p |] | [p | p |]]; try reflexivity;
    cbn [Z.div2 pattern Pos.div2_up]; lia.
Qed.

Ltac by_signs :=
  intros a b; refine (by_sign _ _ _); [intros k | reflexivity];
  rewrite !bit_of; destruct a as [| p | p], b as [| q | q];
  cbn [Z.land Z.lor Z.lxor Z.ldiff]; rewrite ?sign_of_N, ?pattern_of_N; cbn [is_negative pattern];
  try change (Pos.land p q) with (N.land (Npos p) (Npos q));
  try change (Pos.lxor p q) with (N.lxor (Npos p) (Npos q));
  try change (Pos.ldiff p q) with (N.ldiff (Npos p) (Npos q));
  try change (Npos (Pos.lor p q)) with (N.lor (Npos p) (Npos q));
  rewrite ?back;
  repeat match goal with
  | |- context [N.testbit (N.land ?x ?y) k] => rewrite (N_land x y k)
  | |- context [N.testbit (N.lor ?x ?y) k] => rewrite (N_lor x y k)
  | |- context [N.testbit (N.lxor ?x ?y) k] => rewrite (N_lxor x y k)
  | |- context [N.testbit (N.ldiff ?x ?y) k] => rewrite (N_ldiff x y k)
  end;
  change (N.testbit N0 k) with false;
  repeat match goal with |- context [N.testbit ?x k] => destruct (N.testbit x k) end; reflexivity.

Lemma Z_land : forall a b n, Z.testbit (Z.land a b) n = andb (Z.testbit a n) (Z.testbit b n).
Proof. by_signs. Qed.

Lemma Z_lor : forall a b n, Z.testbit (Z.lor a b) n = orb (Z.testbit a n) (Z.testbit b n).
Proof. by_signs. Qed.

Lemma Z_lxor : forall a b n, Z.testbit (Z.lxor a b) n = xorb (Z.testbit a n) (Z.testbit b n).
Proof. by_signs. Qed.

Lemma Z_ldiff :
  forall a b n, Z.testbit (Z.ldiff a b) n = andb (Z.testbit a n) (negb (Z.testbit b n)).
Proof. by_signs. Qed.
