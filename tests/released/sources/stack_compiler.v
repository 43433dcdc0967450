(* A compiler from typed expressions to a stack machine whose code is indexed by the types on the
   stack before and after it runs.

   Code is compiled for an empty stack and then moved on top of whatever lies below it. That moves
   the brackets in the indices, from (a ++ b) ++ s to a ++ b ++ s, and no one has to say so. *)
Require Import List.
Import ListNotations.

Inductive ty : Set := Number | Truth.

Definition value (t : ty) : Set := match t with Number => nat | Truth => bool end.

Inductive expr : ty -> Set :=
| Const (n : nat) : expr Number
| Plus (a b : expr Number) : expr Number
| Less (a b : expr Number) : expr Truth
| Cond {t} (test : expr Truth) (yes no : expr t) : expr t.

Fixpoint eval {t} (e : expr t) : value t :=
  match e with
  | Const n => n
  | Plus a b => eval a + eval b
  | Less a b => Nat.ltb (eval a) (eval b)
  | Cond test yes no => if eval test then eval yes else eval no
  end.

Inductive code : list ty -> list ty -> Set :=
| PUSH (n : nat) : code [] [Number]
| ADD : code [Number; Number] [Number]
| LESS : code [Number; Number] [Truth]
| BRANCH {a b} (yes no : code a b) : code (Truth :: a) b
| SEQ {a b c} (first : code a b) (next : code b c) : code a c
| ABOVE {a b} (below : list ty) (body : code a b) : code (a ++ below) (b ++ below).

Inductive stack : list ty -> Set :=
| bottom : stack []
| push {t s} (top : value t) (rest : stack s) : stack (t :: s).

Definition top {t s} (st : stack (t :: s)) : value t := match st with push v _ => v end.
Definition pop {t s} (st : stack (t :: s)) : stack s := match st with push _ rest => rest end.

(* Running code leaves alone the part of the stack that it does not know about. *)
Fixpoint run {a b} (c : code a b) (s : list ty) : stack (a ++ s) -> stack (b ++ s) :=
  match c with
  | PUSH n => @push Number s n
  | ADD => fun st => @push Number s (top (pop st) + top st) (pop (pop st))
  | LESS => fun st => @push Truth s (Nat.ltb (top (pop st)) (top st)) (pop (pop st))
  | BRANCH yes no => fun st => if top st then run yes s (pop st) else run no s (pop st)
  | SEQ first next => fun st => run next s (run first s st)
  | ABOVE below body => run body (below ++ s)
  end.

Fixpoint compile {t} (e : expr t) : code [] [t] :=
  match e with
  | Const n => PUSH n
  | Plus a b => SEQ (compile a) (SEQ (ABOVE [Number] (compile b)) ADD)
  | Less a b => SEQ (compile a) (SEQ (ABOVE [Number] (compile b)) LESS)
  | Cond test yes no => SEQ (compile test) (BRANCH (compile yes) (compile no))
  end.

Theorem compile_correct : forall t (e : expr t) s (st : stack s),
  run (compile e) s st = push (eval e) st.
Proof.
  induction e as [n | a IHa b IHb | a IHa b IHb | t test IHtest yes IHyes no IHno];
    intros s st; simpl.
  - reflexivity.
  - rewrite IHa, IHb. reflexivity.
  - rewrite IHa, IHb. reflexivity.
  - rewrite IHtest. simpl. destruct (eval test); [apply IHyes | apply IHno].
Qed.

Definition execute {t} (e : expr t) : value t := top (run (compile e) [] bottom).

Example runs : execute (Cond (Less (Const 1) (Const 2)) (Plus (Const 20) (Const 22)) (Const 0)) = 42.
Proof. reflexivity. Qed.
