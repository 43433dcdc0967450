(* Binary numerals, and the functions on positive numbers. Their laws are in BinPos. *)
Require Export BinNums.

Module Numerals.
  Definition read_positive (z : Z) : option positive :=
    match z with Zpos p => Some p | _ => None end.
  Definition read_N (z : Z) : option N :=
    match z with Z0 => Some N0 | Zpos p => Some (Npos p) | Zneg _ => None end.
  Definition print_N (n : N) : Z := match n with N0 => Z0 | Npos p => Zpos p end.
  Definition same (z : Z) : Z := z.
End Numerals.

Number Notation positive Numerals.read_positive Zpos : positive_scope.
Number Notation N Numerals.read_N Numerals.print_N : N_scope.
Number Notation Z Numerals.same Numerals.same : Z_scope.

Notation "p ~ 1" := (xI p) (at level 7, left associativity, format "p '~' '1'") : positive_scope.
Notation "p ~ 0" := (xO p) (at level 7, left associativity, format "p '~' '0'") : positive_scope.

Module Pos.
  Definition t : Set := positive.

  Fixpoint succ (x : positive) : positive :=
    match x with xI p => xO (succ p) | xO p => xI p | xH => xO xH end.

  (* The second gives x + y + 1. *)
  #[global] Fixpoint add (x y : positive) {struct x} : positive :=
    match x with
    | xI p =>
      match y with xI q => xO (add_carry p q) | xO q => xI (add p q) | xH => xO (succ p) end
    | xO p => match y with xI q => xI (add p q) | xO q => xO (add p q) | xH => xI p end
    | xH => match y with xI q => xO (succ q) | xO q => xI q | xH => xO xH end
    end
  with add_carry (x y : positive) {struct x} : positive :=
    match x with
    | xI p =>
      match y with xI q => xI (add_carry p q) | xO q => xO (add_carry p q) | xH => xI (succ p) end
    | xO p =>
      match y with xI q => xO (add_carry p q) | xO q => xI (add p q) | xH => xO (succ p) end
    | xH => match y with xI q => xI (succ q) | xO q => xO (succ q) | xH => xI xH end
    end.

  (* 2 * x - 1 *)
  Fixpoint pred_double (x : positive) : positive :=
    match x with xI p => xI (xO p) | xO p => xI (pred_double p) | xH => xH end.
  Definition pred (x : positive) : positive :=
    match x with xI p => xO p | xO p => pred_double p | xH => xH end.
  Definition pred_N (x : positive) : N :=
    match x with xI p => Npos (xO p) | xO p => Npos (pred_double p) | xH => N0 end.

  (* A difference, of which only the sign is kept if it is negative. *)
  Inductive mask : Set := IsNul : mask | IsPos : positive -> mask | IsNeg : mask.

  Definition succ_double_mask (x : mask) : mask :=
    match x with IsNul => IsPos xH | IsPos p => IsPos (xI p) | IsNeg => IsNeg end.
  Definition double_mask (x : mask) : mask :=
    match x with IsNul => IsNul | IsPos p => IsPos (xO p) | IsNeg => IsNeg end.
  Definition double_pred_mask (x : positive) : mask :=
    match x with xI p => IsPos (xO (xO p)) | xO p => IsPos (xO (pred_double p)) | xH => IsNul end.

  (* The second gives x - y - 1. *)
  #[global] Fixpoint sub_mask (x y : positive) {struct y} : mask :=
    match x, y with
    | xI p, xI q | xO p, xO q => double_mask (sub_mask p q)
    | xI p, xO q => succ_double_mask (sub_mask p q)
    | xO p, xI q => succ_double_mask (sub_mask_carry p q)
    | xI p, xH => IsPos (xO p)
    | xO p, xH => IsPos (pred_double p)
    | xH, xH => IsNul
    | xH, _ => IsNeg
    end
  with sub_mask_carry (x y : positive) {struct y} : mask :=
    match x, y with
    | xI p, xI q | xO p, xO q => succ_double_mask (sub_mask_carry p q)
    | xI p, xO q => double_mask (sub_mask p q)
    | xO p, xI q => double_mask (sub_mask_carry p q)
    | xI p, xH => IsPos (pred_double p)
    | xO p, xH => double_pred_mask p
    | xH, _ => IsNeg
    end.

  Definition sub (x y : positive) : positive := match sub_mask x y with IsPos z => z | _ => xH end.

  Fixpoint mul (x y : positive) {struct x} : positive :=
    match x with xI p => add y (xO (mul p y)) | xO p => xO (mul p y) | xH => y end.

  Definition iter {A : Type} (f : A -> A) : A -> positive -> A :=
    fix go (x : A) (n : positive) {struct n} : A :=
      match n with xI k => f (go (go x k) k) | xO k => go (go x k) k | xH => f x end.

  Definition pow (x : positive) : positive -> positive := iter (mul x) xH.
  Fixpoint square (p : positive) : positive :=
    match p with xI q => xI (xO (add (square q) q)) | xO q => xO (xO (square q)) | xH => xH end.

  Definition div2 (p : positive) : positive := match p with xI q | xO q => q | xH => xH end.
  Definition div2_up (p : positive) : positive :=
    match p with xI q => succ q | xO q => q | xH => xH end.
  Fixpoint size_nat (p : positive) : nat :=
    match p with xI q | xO q => S (size_nat q) | xH => S O end.
  Fixpoint size (p : positive) : positive :=
    match p with xI q | xO q => succ (size q) | xH => xH end.

  (* r is the answer from the lower digits, which stands if the higher ones agree. *)
  Fixpoint compare_cont (r : comparison) (x y : positive) {struct y} : comparison :=
    match x, y with
    | xI p, xI q | xO p, xO q => compare_cont r p q
    | xI p, xO q => compare_cont Gt p q
    | xO p, xI q => compare_cont Lt p q
    | xH, xH => r
    | xH, _ => Lt
    | _, xH => Gt
    end.
  Definition compare : positive -> positive -> comparison := compare_cont Eq.

  Definition lt (x y : positive) : Prop := compare x y = Lt.
  Definition gt (x y : positive) : Prop := compare x y = Gt.
  Definition le (x y : positive) : Prop := compare x y <> Gt.
  Definition ge (x y : positive) : Prop := compare x y <> Lt.
  Definition leb (x y : positive) : bool := match compare x y with Gt => false | _ => true end.
  Definition ltb (x y : positive) : bool := match compare x y with Lt => true | _ => false end.
  Fixpoint eqb (p q : positive) {struct q} : bool :=
    match p, q with xI a, xI b | xO a, xO b => eqb a b | xH, xH => true | _, _ => false end.
  Definition min (p q : positive) : positive := match compare p q with Gt => q | _ => p end.
  Definition max (p q : positive) : positive := match compare p q with Gt => p | _ => q end.

  Definition divide (p q : positive) : Prop := exists r, q = mul r p.

  (* Stein's algorithm. Each of its n steps takes a digit off a or b. *)
  Fixpoint gcdn (n : nat) (a b : positive) {struct n} : positive :=
    match n with
    | O => xH
    | S k =>
      match a, b with
      | xH, _ | _, xH => xH
      | xO p, xO q => xO (gcdn k p q)
      | _, xO q => gcdn k a q
      | xO p, _ => gcdn k p b
      | xI p, xI q =>
        match compare p q with Eq => a | Lt => gcdn k (sub q p) a | Gt => gcdn k (sub p q) b end
      end
    end.
  Definition gcd (a b : positive) : positive := gcdn (Nat.add (size_nat a) (size_nat b)) a b.

  (* From the root and the remainder of p, those of g (f p), where f and g each add a digit. *)
  Definition sqrtrem_step (f g : positive -> positive) (p : positive * mask) : positive * mask :=
    match p with
    | (s, IsPos r) =>
      if leb (xI (xO s)) (g (f r)) then (xI s, sub_mask (g (f r)) (xI (xO s)))
      else (xO s, IsPos (g (f r)))
    | (s, _) => (xO s, sub_mask (g (f xH)) (xO (xO xH)))
    end.
  Fixpoint sqrtrem (p : positive) : positive * mask :=
    match p with
    | xH => (xH, IsNul)
    | xO xH => (xH, IsPos xH)
    | xI xH => (xH, IsPos (xO xH))
    | xO (xO q) => sqrtrem_step xO xO (sqrtrem q)
    | xI (xO q) => sqrtrem_step xO xI (sqrtrem q)
    | xO (xI q) => sqrtrem_step xI xO (sqrtrem q)
    | xI (xI q) => sqrtrem_step xI xI (sqrtrem q)
    end.
  Definition sqrt (p : positive) : positive := fst (sqrtrem p).

  (* Bits. *)

  Definition Nsucc_double (x : N) : N := match x with N0 => Npos xH | Npos p => Npos (xI p) end.
  Definition Ndouble (n : N) : N := match n with N0 => N0 | Npos p => Npos (xO p) end.

  Fixpoint lor (p q : positive) {struct p} : positive :=
    match p with
    | xI a => match q with xI b | xO b => xI (lor a b) | xH => p end
    | xO a => match q with xI b => xI (lor a b) | xO b => xO (lor a b) | xH => xI a end
    | xH => match q with xO b => xI b | _ => q end
    end.
  Fixpoint land (p q : positive) {struct p} : N :=
    match p, q with
    | xI a, xI b => Nsucc_double (land a b)
    | xI a, xO b | xO a, xI b | xO a, xO b => Ndouble (land a b)
    | xO _, xH | xH, xO _ => N0
    | _, _ => Npos xH
    end.
  Fixpoint ldiff (p q : positive) {struct p} : N :=
    match p with
    | xI a =>
      match q with
      | xI b => Ndouble (ldiff a b) | xO b => Nsucc_double (ldiff a b) | xH => Npos (xO a)
      end
    | xO a => match q with xI b | xO b => Ndouble (ldiff a b) | xH => Npos p end
    | xH => match q with xO _ => Npos xH | _ => N0 end
    end.
  Fixpoint lxor (p q : positive) {struct p} : N :=
    match p, q with
    | xI a, xI b | xO a, xO b => Ndouble (lxor a b)
    | xI a, xO b | xO a, xI b => Nsucc_double (lxor a b)
    | xI a, xH | xH, xI a => Npos (xO a)
    | xO a, xH | xH, xO a => Npos (xI a)
    | xH, xH => N0
    end.

  Definition shiftl (p : positive) (n : N) : positive :=
    match n with N0 => p | Npos k => iter xO p k end.
  Definition shiftr (p : positive) (n : N) : positive :=
    match n with N0 => p | Npos k => iter div2 p k end.
  Definition shiftl_nat (p : positive) : nat -> positive := nat_rect _ p (fun _ => xO).
  Definition shiftr_nat (p : positive) : nat -> positive := nat_rect _ p (fun _ => div2).
  Fixpoint testbit (p : positive) (n : N) {struct p} : bool :=
    match p with
    | xI q => match n with N0 => true | Npos k => testbit q (pred_N k) end
    | xO q => match n with N0 => false | Npos k => testbit q (pred_N k) end
    | xH => match n with N0 => true | Npos _ => false end
    end.
  Fixpoint testbit_nat (p : positive) : nat -> bool :=
    match p with
    | xI q => fun n => match n with O => true | S k => testbit_nat q k end
    | xO q => fun n => match n with O => false | S k => testbit_nat q k end
    | xH => fun n => match n with O => true | S _ => false end
    end.

  (* To and from nat. *)

  Definition iter_op {A : Type} (op : A -> A -> A) : positive -> A -> A :=
    fix go (p : positive) (a : A) {struct p} : A :=
      match p with xI q => op a (go q (op a a)) | xO q => go q (op a a) | xH => a end.
  Definition to_nat (x : positive) : nat := iter_op Nat.add x (S O).
  Arguments to_nat x : simpl never.
  Fixpoint of_nat (n : nat) : positive :=
    match n with O => xH | S k => match k with O => xH | S _ => succ (of_nat k) end end.
  Fixpoint of_succ_nat (n : nat) : positive :=
    match n with O => xH | S k => succ (of_succ_nat k) end.
End Pos.

Infix "+" := Pos.add : positive_scope.
Infix "-" := Pos.sub : positive_scope.
Infix "*" := Pos.mul : positive_scope.
Infix "^" := Pos.pow : positive_scope.
Infix "?=" := Pos.compare (at level 70, no associativity) : positive_scope.
Infix "=?" := Pos.eqb (at level 70, no associativity) : positive_scope.
Infix "<=?" := Pos.leb (at level 70, no associativity) : positive_scope.
Infix "<?" := Pos.ltb (at level 70, no associativity) : positive_scope.
Infix "<=" := Pos.le : positive_scope.
Infix "<" := Pos.lt : positive_scope.
Infix ">=" := Pos.ge : positive_scope.
Infix ">" := Pos.gt : positive_scope.
Notation "x <= y <= z" := (Pos.le x y /\ Pos.le y z) : positive_scope.
Notation "x <= y < z" := (Pos.le x y /\ Pos.lt y z) : positive_scope.
Notation "x < y < z" := (Pos.lt x y /\ Pos.lt y z) : positive_scope.
Notation "x < y <= z" := (Pos.lt x y /\ Pos.le y z) : positive_scope.
Notation "( x | y )" := (Pos.divide x y) (at level 0) : positive_scope.
