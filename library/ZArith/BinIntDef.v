(* The functions on integers. Their laws are in BinInt. *)
Require Export BinNatDef.

Module Z.
  Definition t : Set := Z.
  Notation pos := Zpos (only parsing).
  Notation neg := Zneg (only parsing).
  Definition zero : Z := Z0.
  Definition one : Z := 1.
  Definition two : Z := 2.

  Definition double (x : Z) : Z :=
    match x with Z0 => Z0 | Zpos p => Zpos (xO p) | Zneg p => Zneg (xO p) end.
  Definition succ_double (x : Z) : Z :=
    match x with Z0 => Zpos xH | Zpos p => Zpos (xI p) | Zneg p => Zneg (Pos.pred_double p) end.
  Definition pred_double (x : Z) : Z :=
    match x with Z0 => Zneg xH | Zpos p => Zpos (Pos.pred_double p) | Zneg p => Zneg (xI p) end.

  Fixpoint pos_sub (x y : positive) {struct y} : Z :=
    match x, y with
    | xI p, xI q | xO p, xO q => double (pos_sub p q)
    | xI p, xO q => succ_double (pos_sub p q)
    | xO p, xI q => pred_double (pos_sub p q)
    | xI p, xH => Zpos (xO p)
    | xO p, xH => Zpos (Pos.pred_double p)
    | xH, xI q => Zneg (xO q)
    | xH, xO q => Zneg (Pos.pred_double q)
    | xH, xH => Z0
    end.

  Definition add (x y : Z) : Z :=
    match x with
    | Z0 => y
    | Zpos p => match y with Z0 => x | Zpos q => Zpos (Pos.add p q) | Zneg q => pos_sub p q end
    | Zneg p => match y with Z0 => x | Zpos q => pos_sub q p | Zneg q => Zneg (Pos.add p q) end
    end.
  Definition opp (x : Z) : Z := match x with Z0 => Z0 | Zpos p => Zneg p | Zneg p => Zpos p end.
  Definition succ (x : Z) : Z := add x (Zpos xH).
  Definition pred (x : Z) : Z := add x (Zneg xH).
  Definition sub (m n : Z) : Z := add m (opp n).
  Definition mul (x y : Z) : Z :=
    match x, y with
    | Zpos p, Zpos q | Zneg p, Zneg q => Zpos (Pos.mul p q)
    | Zpos p, Zneg q | Zneg p, Zpos q => Zneg (Pos.mul p q)
    | _, _ => Z0
    end.
  Definition pow_pos (z : Z) : positive -> Z := Pos.iter (mul z) (Zpos xH).
  Definition pow (x y : Z) : Z :=
    match y with Z0 => Zpos xH | Zpos p => pow_pos x p | Zneg _ => Z0 end.
  Definition square (x : Z) : Z :=
    match x with Z0 => Z0 | Zpos p | Zneg p => Zpos (Pos.square p) end.

  Definition compare (x y : Z) : comparison :=
    match x with
    | Z0 => match y with Z0 => Eq | Zpos _ => Lt | Zneg _ => Gt end
    | Zpos p => match y with Zpos q => Pos.compare p q | _ => Gt end
    | Zneg p => match y with Zneg q => CompOpp (Pos.compare p q) | _ => Lt end
    end.
  Definition lt (x y : Z) : Prop := compare x y = Lt.
  Definition gt (x y : Z) : Prop := compare x y = Gt.
  Definition le (x y : Z) : Prop := compare x y <> Gt.
  Definition ge (x y : Z) : Prop := compare x y <> Lt.
  Definition leb (x y : Z) : bool := match compare x y with Gt => false | _ => true end.
  Definition ltb (x y : Z) : bool := match compare x y with Lt => true | _ => false end.
  Definition geb (x y : Z) : bool := match compare x y with Lt => false | _ => true end.
  Definition gtb (x y : Z) : bool := match compare x y with Gt => true | _ => false end.
  Definition eqb (x y : Z) : bool :=
    match x, y with
    | Z0, Z0 => true | Zpos p, Zpos q | Zneg p, Zneg q => Pos.eqb p q | _, _ => false
    end.
  Definition max (n m : Z) : Z := match compare n m with Lt => m | _ => n end.
  Definition min (n m : Z) : Z := match compare n m with Gt => m | _ => n end.
  Definition sgn (z : Z) : Z := match z with Z0 => Z0 | Zpos _ => Zpos xH | Zneg _ => Zneg xH end.
  Definition abs (z : Z) : Z := match z with Z0 => Z0 | Zpos p | Zneg p => Zpos p end.

  (* To and from the other numbers. *)

  Definition abs_nat (z : Z) : nat := match z with Z0 => O | Zpos p | Zneg p => Pos.to_nat p end.
  Definition abs_N (z : Z) : N := match z with Z0 => N0 | Zpos p | Zneg p => Npos p end.
  Definition to_nat (z : Z) : nat := match z with Zpos p => Pos.to_nat p | _ => O end.
  Definition to_N (z : Z) : N := match z with Zpos p => Npos p | _ => N0 end.
  Definition to_pos (z : Z) : positive := match z with Zpos p => p | _ => xH end.
  Definition of_nat (n : nat) : Z := match n with O => Z0 | S k => Zpos (Pos.of_succ_nat k) end.
  Definition of_N (n : N) : Z := match n with N0 => Z0 | Npos p => Zpos p end.
  Definition iter (n : Z) {A : Type} (f : A -> A) (x : A) : A :=
    match n with Zpos p => Pos.iter f x p | _ => x end.

  (* Division that rounds down, so that a remainder has the sign of the divisor. *)

  Fixpoint pos_div_eucl (a : positive) (b : Z) {struct a} : Z * Z :=
    match a with
    | xI p =>
      let (q, r) := pos_div_eucl p b in
      let s := add (mul 2 r) 1 in if ltb s b then (mul 2 q, s) else (add (mul 2 q) 1, sub s b)
    | xO p =>
      let (q, r) := pos_div_eucl p b in
      let s := mul 2 r in if ltb s b then (mul 2 q, s) else (add (mul 2 q) 1, sub s b)
    | xH => if leb 2 b then (Z0, Zpos xH) else (Zpos xH, Z0)
    end.
  Definition div_eucl (a b : Z) : Z * Z :=
    match a with
    | Z0 => (Z0, Z0)
    | Zpos p =>
      match b with
      | Z0 => (Z0, a)
      | Zpos _ => pos_div_eucl p b
      | Zneg d =>
        let (q, r) := pos_div_eucl p (Zpos d) in
        match r with Z0 => (opp q, Z0) | _ => (opp (add q 1), add b r) end
      end
    | Zneg p =>
      match b with
      | Z0 => (Z0, a)
      | Zpos _ =>
        let (q, r) := pos_div_eucl p b in
        match r with Z0 => (opp q, Z0) | _ => (opp (add q 1), sub b r) end
      | Zneg d => let (q, r) := pos_div_eucl p (Zpos d) in (q, opp r)
      end
    end.
  Definition div (a b : Z) : Z := let (q, _) := div_eucl a b in q.
  Definition modulo (a b : Z) : Z := let (_, r) := div_eucl a b in r.

  (* Division that rounds towards zero, so that a remainder has the sign of the dividend. *)

  Definition quotrem (a b : Z) : Z * Z :=
    match a with
    | Z0 => (Z0, Z0)
    | Zpos p =>
      match b with
      | Z0 => (Z0, a)
      | Zpos d => let (q, r) := N.pos_div_eucl p (Npos d) in (of_N q, of_N r)
      | Zneg d => let (q, r) := N.pos_div_eucl p (Npos d) in (opp (of_N q), of_N r)
      end
    | Zneg p =>
      match b with
      | Z0 => (Z0, a)
      | Zpos d => let (q, r) := N.pos_div_eucl p (Npos d) in (opp (of_N q), opp (of_N r))
      | Zneg d => let (q, r) := N.pos_div_eucl p (Npos d) in (of_N q, opp (of_N r))
      end
    end.
  Definition quot (a b : Z) : Z := fst (quotrem a b).
  Definition rem (a b : Z) : Z := snd (quotrem a b).

  Definition divide (x y : Z) : Prop := exists z, y = mul z x.
  Definition gcd (a b : Z) : Z :=
    match a with
    | Z0 => abs b
    | Zpos p | Zneg p => match b with Z0 => abs a | Zpos q | Zneg q => Zpos (Pos.gcd p q) end
    end.
  Definition lcm (a b : Z) : Z := abs (mul a (div b (gcd a b))).

  Definition even (z : Z) : bool :=
    match z with Z0 | Zpos (xO _) | Zneg (xO _) => true | _ => false end.
  Definition odd (z : Z) : bool :=
    match z with Z0 | Zpos (xO _) | Zneg (xO _) => false | _ => true end.
  Definition Even (a : Z) : Prop := exists b, a = mul 2 b.
  Definition Odd (a : Z) : Prop := exists b, a = add (mul 2 b) 1.
  Definition div2 (z : Z) : Z :=
    match z with
    | Z0 => Z0
    | Zpos p => match p with xH => Z0 | _ => Zpos (Pos.div2 p) end
    | Zneg p => Zneg (Pos.div2_up p)
    end.
  Definition quot2 (z : Z) : Z :=
    match z with
    | Z0 => Z0
    | Zpos p => match p with xH => Z0 | _ => Zpos (Pos.div2 p) end
    | Zneg p => match p with xH => Z0 | _ => Zneg (Pos.div2 p) end
    end.
  Definition log2 (z : Z) : Z :=
    match z with Zpos (xI p) | Zpos (xO p) => Zpos (Pos.size p) | _ => Z0 end.
  Definition log2_up (a : Z) : Z := match compare 1 a with Lt => succ (log2 (pred a)) | _ => Z0 end.
  Definition sqrt (n : Z) : Z := match n with Zpos p => Zpos (Pos.sqrt p) | _ => Z0 end.

  (* Bits, in two's complement: those of Zneg p are the opposites of those of p - 1. *)

  Definition testbit (a n : Z) : bool :=
    match n with
    | Z0 => odd a
    | Zpos k =>
      match a with
      | Z0 => false
      | Zpos p => Pos.testbit p (Npos k)
      | Zneg p => negb (N.testbit (Pos.pred_N p) (Npos k))
      end
    | Zneg _ => false
    end.
  Definition shiftl (a n : Z) : Z :=
    match n with Z0 => a | Zpos k => Pos.iter (mul 2) a k | Zneg k => Pos.iter div2 a k end.
  Definition shiftr (a n : Z) : Z := shiftl a (opp n).

  Definition lor (a b : Z) : Z :=
    match a with
    | Z0 => b
    | Zpos p =>
      match b with
      | Z0 => a
      | Zpos q => Zpos (Pos.lor p q)
      | Zneg q => Zneg (N.succ_pos (N.ldiff (Pos.pred_N q) (Npos p)))
      end
    | Zneg p =>
      match b with
      | Z0 => a
      | Zpos q => Zneg (N.succ_pos (N.ldiff (Pos.pred_N p) (Npos q)))
      | Zneg q => Zneg (N.succ_pos (N.land (Pos.pred_N p) (Pos.pred_N q)))
      end
    end.
  Definition land (a b : Z) : Z :=
    match a, b with
    | Zpos p, Zpos q => of_N (Pos.land p q)
    | Zpos p, Zneg q | Zneg q, Zpos p => of_N (N.ldiff (Npos p) (Pos.pred_N q))
    | Zneg p, Zneg q => Zneg (N.succ_pos (N.lor (Pos.pred_N p) (Pos.pred_N q)))
    | _, _ => Z0
    end.
  Definition ldiff (a b : Z) : Z :=
    match a with
    | Z0 => Z0
    | Zpos p =>
      match b with
      | Z0 => a
      | Zpos q => of_N (Pos.ldiff p q)
      | Zneg q => of_N (N.land (Npos p) (Pos.pred_N q))
      end
    | Zneg p =>
      match b with
      | Z0 => a
      | Zpos q => Zneg (N.succ_pos (N.lor (Pos.pred_N p) (Npos q)))
      | Zneg q => of_N (N.ldiff (Pos.pred_N q) (Pos.pred_N p))
      end
    end.
  Definition lxor (a b : Z) : Z :=
    match a with
    | Z0 => b
    | Zpos p =>
      match b with
      | Z0 => a
      | Zpos q => of_N (Pos.lxor p q)
      | Zneg q => Zneg (N.succ_pos (N.lxor (Npos p) (Pos.pred_N q)))
      end
    | Zneg p =>
      match b with
      | Z0 => a
      | Zpos q => Zneg (N.succ_pos (N.lxor (Pos.pred_N p) (Npos q)))
      | Zneg q => of_N (N.lxor (Pos.pred_N p) (Pos.pred_N q))
      end
    end.
  Definition lnot (a : Z) : Z := pred (opp a).
  Definition ones (n : Z) : Z := pred (shiftl 1 n).
  Definition b2z (b : bool) : Z := if b then Zpos xH else Z0.
  Definition setbit (a n : Z) : Z := lor a (shiftl 1 n).
  Definition clearbit (a n : Z) : Z := ldiff a (shiftl 1 n).
End Z.

Infix "+" := Z.add : Z_scope.
Infix "-" := Z.sub : Z_scope.
Infix "*" := Z.mul : Z_scope.
Infix "^" := Z.pow : Z_scope.
Infix "/" := Z.div : Z_scope.
Infix "mod" := Z.modulo (at level 40, no associativity) : Z_scope.
Infix "?=" := Z.compare (at level 70, no associativity) : Z_scope.
Infix "=?" := Z.eqb (at level 70, no associativity) : Z_scope.
Infix "<=?" := Z.leb (at level 70, no associativity) : Z_scope.
Infix "<?" := Z.ltb (at level 70, no associativity) : Z_scope.
Infix "<=" := Z.le : Z_scope.
Infix "<" := Z.lt : Z_scope.
Infix ">=" := Z.ge : Z_scope.
Infix ">" := Z.gt : Z_scope.
Notation "x <= y <= z" := (Z.le x y /\ Z.le y z) : Z_scope.
Notation "x <= y < z" := (Z.le x y /\ Z.lt y z) : Z_scope.
Notation "x < y < z" := (Z.lt x y /\ Z.lt y z) : Z_scope.
Notation "x < y <= z" := (Z.lt x y /\ Z.le y z) : Z_scope.
Notation "( x | y )" := (Z.divide x y) (at level 0) : Z_scope.
Notation "- x" := (Z.opp x) : Z_scope.
Infix "÷" := Z.quot (at level 40, left associativity) : Z_scope.
Infix ">=?" := Z.geb (at level 70, no associativity) : Z_scope.
Infix ">?" := Z.gtb (at level 70, no associativity) : Z_scope.
