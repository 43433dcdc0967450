(* What files take from `Program` besides obligations. *)
Require Export Coq.Program.Basics Coq.Program.Equality Coq.Program.Tactics.
