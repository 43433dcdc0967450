(* Integers, and the other numbers. *)
Require Export Znat Zorder ZArith_dec Zbool Wf_Z Zdiv Arith BinInt BinNat BinPos Pnat.

#[global] Hint Extern 10 => solve [lia] : zarith.
