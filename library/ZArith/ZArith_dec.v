(* Decisions about integers, which compute. *)
Require Import BinInt.
Local Open Scope Z_scope.

Definition Z_lt_dec x y : {x < y} + {~ x < y}.
Proof. unfold Z.lt. destruct (x ?= y); [right | left | right]; congruence. Defined.
Definition Z_gt_dec x y : {x > y} + {~ x > y}.
Proof. unfold Z.gt. destruct (x ?= y); [right | right | left]; congruence. Defined.
Definition Z_le_dec x y : {x <= y} + {~ x <= y}.
Proof. unfold Z.le. destruct (x ?= y); [left | left | right]; congruence. Defined.
Definition Z_ge_dec x y : {x >= y} + {~ x >= y}.
Proof. unfold Z.ge. destruct (x ?= y); [left | right | left]; congruence. Defined.
Definition Z_lt_ge_dec x y : {x < y} + {x >= y}.
Proof. exact (Z_lt_dec x y). Defined.
Definition Z_lt_le_dec x y : {x < y} + {y <= x}.
Proof. destruct (Z_lt_dec x y); [left | right]; lia. Defined.
Definition Z_le_gt_dec x y : {x <= y} + {x > y}.
Proof. destruct (Z_le_dec x y); [left | right]; lia. Defined.
Definition Z_gt_le_dec x y : {x > y} + {x <= y}.
Proof. exact (Z_gt_dec x y). Defined.
Definition Z_ge_lt_dec x y : {x >= y} + {x < y}.
Proof. destruct (Z_ge_dec x y); [left | right]; lia. Defined.
Definition Z_le_lt_eq_dec x y : x <= y -> {x < y} + {x = y}.
Proof. intros H. destruct (Z_lt_dec x y); [left | right]; lia. Defined.
Definition Z_dec n m : {n < m} + {n > m} + {n = m}.
Proof. destruct (Z_lt_dec n m), (Z_gt_dec n m); [left; left .. | left; right | right]; lia. Defined.
Definition Z_zerop x : {x = 0} + {x <> 0}.
Proof. exact (Z.eq_dec x 0). Defined.
Definition Z_noteq_dec (x y : Z) : {x <> y} + {x = y}.
Proof. destruct (Z.eq_dec x y); [right | left]; assumption. Defined.
