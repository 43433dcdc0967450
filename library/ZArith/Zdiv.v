(* The older names for the laws of division. Many hold of the divisor 0 too. *)
Require Import BinInt.
Local Open Scope Z_scope.

Lemma Zdiv_0_l a : 0 / a = 0.
Proof eq_refl.
Lemma Zmod_0_l a : 0 mod a = 0.
Proof eq_refl.
Lemma Zdiv_0_r a : a / 0 = 0.
Proof. lia. Qed.
Lemma Zmod_0_r a : a mod 0 = a.
Proof. lia. Qed.
Lemma Zdiv_1_r a : a / 1 = a.
Proof. lia. Qed.
Lemma Zmod_1_r a : a mod 1 = 0.
Proof. lia. Qed.
Lemma Z_div_mod_eq_full a b : a = b * (a / b) + a mod b.
Proof. lia. Qed.
Lemma Z_mod_lt a b : b > 0 -> 0 <= a mod b < b.
Proof. lia. Qed.
Lemma Z_mod_neg a b : b < 0 -> b < a mod b <= 0.
Proof. lia. Qed.
Lemma Zmod_eq a b : b > 0 -> a mod b = a - a / b * b.
Proof. lia. Qed.
Lemma Zmod_eq_full a b : b <> 0 -> a mod b = a - a / b * b.
Proof. lia. Qed.
Lemma Z_mult_div_ge a b : b > 0 -> b * (a / b) <= a.
Proof. lia. Qed.
Lemma Z_div_exact_2 a b : b > 0 -> a mod b = 0 -> a = b * (a / b).
Proof. lia. Qed.
Lemma Z_div_exact_full_1 a b : a = b * (a / b) -> a mod b = 0.
Proof. lia. Qed.
Lemma Z_div_exact_full_2 a b : b <> 0 -> a mod b = 0 -> a = b * (a / b).
Proof. lia. Qed.
Lemma Zdiv2_div a : Z.div2 a = a / 2.
Proof. lia. Qed.
Lemma Zmod_even a : a mod 2 = if Z.even a then 0 else 1.
Proof. rewrite Z.even_mod. destruct (_ =? _) eqn:E; lia. Qed.
Lemma Zmod_odd a : a mod 2 = if Z.odd a then 1 else 0.
Proof. rewrite Z.odd_mod. destruct (_ =? _) eqn:E; lia. Qed.
Lemma Zdiv_small a b : 0 <= a < b -> a / b = 0.
Proof Z.div_small a b.
Lemma Zmod_small a n : 0 <= a < n -> a mod n = a.
Proof Z.mod_small a n.
Lemma Zdiv_unique a b q r : 0 <= r < b -> a = b * q + r -> q = a / b.
Proof Z.div_unique_pos a b q r.
Lemma Zmod_unique a b q r : 0 <= r < b -> a = b * q + r -> r = a mod b.
Proof Z.mod_unique_pos a b q r.
Lemma Z_div_same_full a : a <> 0 -> a / a = 1.
Proof Z.div_same a.
Lemma Z_div_mult_full a b : b <> 0 -> a * b / b = a.
Proof Z.div_mul a b.
Lemma Z_div_plus_full a b c : c <> 0 -> (a + b * c) / c = a / c + b.
Proof Z.div_add a b c.
Lemma Z_div_plus_full_l a b c : b <> 0 -> (a * b + c) / b = a + c / b.
Proof Z.div_add_l a b c.
Lemma Z_div_same a : a > 0 -> a / a = 1.
Proof. intros. apply Z.div_same. lia. Qed.
Lemma Z_div_mult a b : b > 0 -> a * b / b = a.
Proof. intros. apply Z.div_mul. lia. Qed.
Lemma Z_div_plus a b c : c > 0 -> (a + b * c) / c = a / c + b.
Proof. intros. apply Z.div_add. lia. Qed.
Lemma Z_mod_plus a b c : c > 0 -> (a + b * c) mod c = a mod c.
Proof. intros. apply Z.mod_add. lia. Qed.
Lemma Z_div_pos a b : b > 0 -> 0 <= a -> 0 <= a / b.
Proof. intros. apply Z.div_pos; lia. Qed.
Lemma Z_div_lt a b : b >= 2 -> a > 0 -> a / b < a.
Proof. intros. apply Z.div_lt; lia. Qed.
Lemma Z_div_le a b c : c > 0 -> a <= b -> a / c <= b / c.
Proof. intros. apply Z.div_le_mono; lia. Qed.
Lemma Zmod_le a b : 0 < b -> 0 <= a -> a mod b <= a.
Proof. intros. apply Z.mod_le; lia. Qed.
Lemma Zdiv_le_lower_bound a b q : 0 < b -> q * b <= a -> q <= a / b.
Proof. intros. apply Z.div_le_lower_bound; lia. Qed.
Lemma Zdiv_le_upper_bound a b q : 0 < b -> a <= q * b -> a / b <= q.
Proof. intros. apply Z.div_le_upper_bound; lia. Qed.
Lemma Zdiv_lt_upper_bound a b q : 0 < b -> a < q * b -> a / b < q.
Proof. intros. apply Z.div_lt_upper_bound; lia. Qed.

Local Ltac any_divisor n law :=
  destruct (Z.eq_dec n 0) as [-> | H]; [rewrite !Zmod_0_r; ring | apply law, H].
Lemma Z_mod_same_full a : a mod a = 0.
Proof. any_divisor a Z.mod_same. Qed.
Lemma Z_mod_mult a b : (a * b) mod b = 0.
Proof. any_divisor b Z.mod_mul. Qed.
Lemma Z_mod_plus_full a b c : (a + b * c) mod c = a mod c.
Proof. any_divisor c Z.mod_add. Qed.
Lemma Zmod_mod a n : (a mod n) mod n = a mod n.
Proof. any_divisor n Z.mod_mod. Qed.
Lemma Zplus_mod a b n : (a + b) mod n = (a mod n + b mod n) mod n.
Proof. any_divisor n Z.add_mod. Qed.
Lemma Zmult_mod a b n : (a * b) mod n = (a mod n * (b mod n)) mod n.
Proof. any_divisor n Z.mul_mod. Qed.
Lemma Zplus_mod_idemp_l a b n : (a mod n + b) mod n = (a + b) mod n.
Proof. any_divisor n Z.add_mod_idemp_l. Qed.
Lemma Zplus_mod_idemp_r a b n : (b + a mod n) mod n = (b + a) mod n.
Proof. any_divisor n Z.add_mod_idemp_r. Qed.
Lemma Zmult_mod_idemp_l a b n : (a mod n * b) mod n = (a * b) mod n.
Proof. any_divisor n Z.mul_mod_idemp_l. Qed.
Lemma Zmult_mod_idemp_r a b n : (b * (a mod n)) mod n = (b * a) mod n.
Proof. any_divisor n Z.mul_mod_idemp_r. Qed.
Lemma Z_mod_same a : a > 0 -> a mod a = 0.
Proof fun _ => Z_mod_same_full a.
Lemma Zminus_mod_idemp_l a b n : (a mod n - b) mod n = (a - b) mod n.
Proof Zplus_mod_idemp_l a (- b) n.
Lemma Zminus_mod_idemp_r a b n : (a - b mod n) mod n = (a - b) mod n.
Proof. rewrite <- (Z_mod_plus_full (a - b) (b / n)). f_equal. lia. Qed.
Lemma Zminus_mod a b n : (a - b) mod n = (a mod n - b mod n) mod n.
Proof. rewrite Zminus_mod_idemp_l, Zminus_mod_idemp_r. reflexivity. Qed.
Lemma Zmod_divides a b : b <> 0 -> a mod b = 0 <-> exists c, a = b * c.
Proof.
  intros H. split; [exists (a / b); lia | intros [c ->]; rewrite Z.mul_comm; apply Z_mod_mult].
Qed.
