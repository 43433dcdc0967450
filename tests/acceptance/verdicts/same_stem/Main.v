(* Accepted: each file is known by the name that required it. *)
Require a.Util b.Util.
Check a.Util.k.
