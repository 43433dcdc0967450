(* Integers, and the other numbers. *)
Require Export Znat Zorder ZArith_dec Zbool Wf_Z Zdiv Arith BinInt BinNat BinPos Pnat.

#[global] Hint Extern 10 False => lia : zarith.
#[global] Hint Extern 10 (@eq nat _ _) => lia : zarith.
#[global] Hint Extern 10 (@eq Z _ _) => lia : zarith.
#[global] Hint Extern 10 (~ @eq nat _ _) => lia : zarith.
#[global] Hint Extern 10 (~ @eq Z _ _) => lia : zarith.
#[global] Hint Extern 10 (le _ _) => lia : zarith.
#[global] Hint Extern 10 (lt _ _) => lia : zarith.
#[global] Hint Extern 10 (ge _ _) => lia : zarith.
#[global] Hint Extern 10 (gt _ _) => lia : zarith.
#[global] Hint Extern 10 (~ le _ _) => lia : zarith.
#[global] Hint Extern 10 (~ lt _ _) => lia : zarith.
#[global] Hint Extern 10 (~ ge _ _) => lia : zarith.
#[global] Hint Extern 10 (~ gt _ _) => lia : zarith.
#[global] Hint Extern 10 (Z.le _ _) => lia : zarith.
#[global] Hint Extern 10 (Z.lt _ _) => lia : zarith.
#[global] Hint Extern 10 (Z.ge _ _) => lia : zarith.
#[global] Hint Extern 10 (Z.gt _ _) => lia : zarith.
#[global] Hint Extern 10 (~ Z.le _ _) => lia : zarith.
#[global] Hint Extern 10 (~ Z.lt _ _) => lia : zarith.
#[global] Hint Extern 10 (~ Z.ge _ _) => lia : zarith.
#[global] Hint Extern 10 (~ Z.gt _ _) => lia : zarith.
