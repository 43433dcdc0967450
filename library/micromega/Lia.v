(* The tactics `lia` and `ring`. *)
Require LiaFacts.
Require Export Zify.
