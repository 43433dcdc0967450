(* The functions on binary natural numbers. Their laws are in BinNat. *)
Require Export BinPosDef.

Module N.
  Definition t : Set := N.
  Notation pos := Npos (only parsing).
  Definition zero : N := N0.
  Definition one : N := 1.
  Definition two : N := 2.

  Definition succ_double (x : N) : N := match x with N0 => Npos xH | Npos p => Npos (xI p) end.
  Definition double (n : N) : N := match n with N0 => N0 | Npos p => Npos (xO p) end.
  Definition succ (n : N) : N := match n with N0 => Npos xH | Npos p => Npos (Pos.succ p) end.
  Definition pred (n : N) : N := match n with N0 => N0 | Npos p => Pos.pred_N p end.
  Definition succ_pos (n : N) : positive := match n with N0 => xH | Npos p => Pos.succ p end.

  Definition add (n m : N) : N :=
    match n with N0 => m | Npos p => match m with N0 => n | Npos q => Npos (Pos.add p q) end end.
  Definition sub (n m : N) : N :=
    match n with
    | N0 => N0
    | Npos p =>
      match m with
      | N0 => n
      | Npos q => match Pos.sub_mask p q with Pos.IsPos d => Npos d | _ => N0 end
      end
    end.
  Definition mul (n m : N) : N :=
    match n, m with Npos p, Npos q => Npos (Pos.mul p q) | _, _ => N0 end.
  Definition pow (n p : N) : N :=
    match p, n with N0, _ => Npos xH | _, N0 => N0 | Npos e, Npos q => Npos (Pos.pow q e) end.
  Definition square (n : N) : N := match n with N0 => N0 | Npos p => Npos (Pos.square p) end.

  Definition compare (n m : N) : comparison :=
    match n, m with
    | N0, N0 => Eq | N0, _ => Lt | _, N0 => Gt | Npos p, Npos q => Pos.compare p q
    end.
  Definition lt (x y : N) : Prop := compare x y = Lt.
  Definition gt (x y : N) : Prop := compare x y = Gt.
  Definition le (x y : N) : Prop := compare x y <> Gt.
  Definition ge (x y : N) : Prop := compare x y <> Lt.
  Definition eqb (n m : N) : bool :=
    match n, m with N0, N0 => true | Npos p, Npos q => Pos.eqb p q | _, _ => false end.
  Definition leb (x y : N) : bool := match compare x y with Gt => false | _ => true end.
  Definition ltb (x y : N) : bool := match compare x y with Lt => true | _ => false end.
  Definition min (n m : N) : N := match compare n m with Gt => m | _ => n end.
  Definition max (n m : N) : N := match compare n m with Gt => n | _ => m end.

  Definition div2 (n : N) : N := match n with Npos (xI p) | Npos (xO p) => Npos p | _ => N0 end.
  Definition even (n : N) : bool := match n with N0 | Npos (xO _) => true | _ => false end.
  Definition odd (n : N) : bool := negb (even n).
  Definition Even (n : N) : Prop := exists m, n = mul 2 m.
  Definition Odd (n : N) : Prop := exists m, n = add (mul 2 m) 1.
  Definition log2 (n : N) : N :=
    match n with Npos (xI p) | Npos (xO p) => Npos (Pos.size p) | _ => N0 end.
  Definition size (n : N) : N := match n with N0 => N0 | Npos p => Npos (Pos.size p) end.
  Definition size_nat (n : N) : nat := match n with N0 => O | Npos p => Pos.size_nat p end.
  Definition sqrt (n : N) : N := match n with N0 => N0 | Npos p => Npos (Pos.sqrt p) end.

  (* Long division, one digit of a at a time. *)
  Fixpoint pos_div_eucl (a : positive) (b : N) {struct a} : N * N :=
    match a with
    | xI p =>
      let (q, r) := pos_div_eucl p b in
      let s := succ_double r in if leb b s then (succ_double q, sub s b) else (double q, s)
    | xO p =>
      let (q, r) := pos_div_eucl p b in
      let s := double r in if leb b s then (succ_double q, sub s b) else (double q, s)
    | xH => match b with Npos xH => (Npos xH, N0) | _ => (N0, Npos xH) end
    end.
  Definition div_eucl (a b : N) : N * N :=
    match a with
    | N0 => (N0, N0)
    | Npos p => match b with N0 => (N0, a) | Npos _ => pos_div_eucl p b end
    end.
  Definition div (a b : N) : N := fst (div_eucl a b).
  Definition modulo (a b : N) : N := snd (div_eucl a b).
  Definition divide (p q : N) : Prop := exists r, q = mul r p.
  Definition gcd (a b : N) : N :=
    match a with N0 => b | Npos p => match b with N0 => a | Npos q => Npos (Pos.gcd p q) end end.
  Definition lcm (a b : N) : N := mul a (div b (gcd a b)).

  (* Bits. *)

  Definition lor (n m : N) : N :=
    match n with N0 => m | Npos p => match m with N0 => n | Npos q => Npos (Pos.lor p q) end end.
  Definition land (n m : N) : N := match n, m with Npos p, Npos q => Pos.land p q | _, _ => N0 end.
  Definition ldiff (n m : N) : N :=
    match n with N0 => N0 | Npos p => match m with N0 => n | Npos q => Pos.ldiff p q end end.
  Definition lxor (n m : N) : N :=
    match n with N0 => m | Npos p => match m with N0 => n | Npos q => Pos.lxor p q end end.
  Definition shiftl (a n : N) : N := match a with N0 => N0 | Npos p => Npos (Pos.shiftl p n) end.
  Definition shiftr (a n : N) : N := match n with N0 => a | Npos p => Pos.iter div2 a p end.
  Definition shiftl_nat (a : N) : nat -> N := nat_rect _ a (fun _ => double).
  Definition shiftr_nat (a : N) : nat -> N := nat_rect _ a (fun _ => div2).
  Definition testbit (a n : N) : bool := match a with N0 => false | Npos p => Pos.testbit p n end.
  Definition testbit_nat (a : N) : nat -> bool :=
    match a with N0 => fun _ => false | Npos p => Pos.testbit_nat p end.
  Definition b2n (b : bool) : N := if b then Npos xH else N0.
  Definition ones (n : N) : N := pred (shiftl 1 n).
  Definition lnot (a n : N) : N := lxor a (ones n).
  Definition setbit (a n : N) : N := lor a (shiftl 1 n).
  Definition clearbit (a n : N) : N := ldiff a (shiftl 1 n).

  Definition to_nat (a : N) : nat := match a with N0 => O | Npos p => Pos.to_nat p end.
  Definition of_nat (n : nat) : N := match n with O => N0 | S k => Npos (Pos.of_succ_nat k) end.
  Definition iter (n : N) {A : Type} (f : A -> A) (x : A) : A :=
    match n with N0 => x | Npos p => Pos.iter f x p end.
End N.

Infix "+" := N.add : N_scope.
Infix "-" := N.sub : N_scope.
Infix "*" := N.mul : N_scope.
Infix "^" := N.pow : N_scope.
Infix "/" := N.div : N_scope.
Infix "mod" := N.modulo (at level 40, no associativity) : N_scope.
Infix "?=" := N.compare (at level 70, no associativity) : N_scope.
Infix "=?" := N.eqb (at level 70, no associativity) : N_scope.
Infix "<=?" := N.leb (at level 70, no associativity) : N_scope.
Infix "<?" := N.ltb (at level 70, no associativity) : N_scope.
Infix "<=" := N.le : N_scope.
Infix "<" := N.lt : N_scope.
Infix ">=" := N.ge : N_scope.
Infix ">" := N.gt : N_scope.
Notation "x <= y <= z" := (N.le x y /\ N.le y z) : N_scope.
Notation "x <= y < z" := (N.le x y /\ N.lt y z) : N_scope.
Notation "x < y < z" := (N.lt x y /\ N.lt y z) : N_scope.
Notation "x < y <= z" := (N.lt x y /\ N.le y z) : N_scope.
Notation "( x | y )" := (N.divide x y) (at level 0) : N_scope.
