(* What no declaration keeps is checked all the same. *)
Fail Check (fix f (n : nat) : False := f n) _.
Fail Compute (fix f (n : nat) : nat := f n + _) 0.
Fail Check (fun p : True \/ True => (match p with or_introl _ => 0 | or_intror _ => 1 end, _)).
Check nil.
Check fun x => x.
Check exist _ _ _.
Check list _.
Check { x | _ }.
Check fix f (n : nat) : nat := match n with 0 => 0 | S k => f _ end.
Check fix f (n : nat) : nat := match n with 0 => _ | S k => f k end.
Goal False. Fail exact ((fix f (n : nat) : False := f n) 0). Abort.

Inductive vec : nat -> Set := vnil : vec 0 | vcons {n} : bool -> vec n -> vec (S n).
Definition head {n} (v : vec (S n)) : bool := match v with vnil => tt | vcons x _ => x end.
Fail Definition unknown {n} (v : vec (S n)) : bool := match v with vnil => nonesuch | vcons x _ => x end.
Fail Definition ill {n} (v : vec (S n)) : bool := match v with vnil => S true | vcons x _ => x end.
Fail Definition two {n} (u v : vec (S n)) : bool :=
  match u, v with vnil, vnil => nonesuch | vcons x _, vcons _ _ => x end.
Fail Fixpoint loops {n} (v : vec (S n)) : bool := match v with vnil => (loops v, tt) | vcons x _ => x end.
Inductive value : bool -> Set := yes : value true | no : nat -> value false.
Fail Definition typed (v : value true) : nat := match v with yes => 0 | no n => n + true end.
Fail Check fun x : nat => match x with (y : bool) => y end.
Fail Check fun '((x : bool, y) : nat * nat) => y.
