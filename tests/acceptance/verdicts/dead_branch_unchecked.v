(* Rejected, as in coqc: `nonesuch` is not defined. *)
Inductive vec : nat -> Set := vnil : vec 0 | vcons {n} : bool -> vec n -> vec (S n).
Definition h {n} (v : vec (S n)) : bool := match v with vnil => true + nonesuch | vcons x _ => x end.
