"""Writes benchmark developments in pairs: NAME.v for ccic and NAME_coq.v for coqc.

casts       SIZE definitions, each needing one arithmetic conversion; Coq casts with lia.
hypotheses  the same, but each conversion follows only from two hypotheses.
laws        SIZE conversions that each need `-`, `max` or a product; Coq casts with lia or nia.
plain       SIZE/10 copies of an intrinsically typed interpreter; the same text for both.
compute     equalities that hold by evaluating Church trees; the same text for both.
"""

import random
from pathlib import Path

VEC = """Inductive vec (A : Set) : nat -> Set :=
| vnil : vec A 0
| vcons : forall n, A -> vec A n -> vec A (S n).
"""

CAST = """Require Import Lia.
Definition cast {A n m} (v : vec A n) (e : n = m) : vec A m := eq_rect n (vec A) v m e.
"""

INTERPRETER = """Inductive ty# : Set := base# : ty# | arrow# : ty# -> ty# -> ty#.
Inductive var# : list ty# -> ty# -> Set :=
| here# : forall g t, var# (cons t g) t
| there# : forall g s t, var# g t -> var# (cons s g) t.
Inductive tm# (g : list ty#) : ty# -> Set :=
| v# : forall t, var# g t -> tm# g t
| lit# : nat -> tm# g base#
| lam# : forall s t, tm# (cons s g) t -> tm# g (arrow# s t)
| ap# : forall s t, tm# g (arrow# s t) -> tm# g s -> tm# g t.
Fixpoint sem# (t : ty#) : Set :=
  match t with base# => nat | arrow# a b => sem# a -> sem# b end.
Fixpoint env# (g : list ty#) : Set :=
  match g with nil => unit | cons t r => prod (sem# t) (env# r) end.
Fixpoint get# g t (x : var# g t) : env# g -> sem# t :=
  match x in var# g t return env# g -> sem# t with
  | here# _ _ => fun e => fst e
  | there# _ _ _ y => fun e => get# _ _ y (snd e)
  end.
Fixpoint run# g t (m : tm# g t) (e : env# g) {struct m} : sem# t :=
  match m in tm# _ t return sem# t with
  | v# _ _ x => get# _ _ x e
  | lit# _ n => n
  | lam# _ s _ b => fun x => run# (cons s g) _ b (pair x e)
  | ap# _ _ _ f a => run# _ _ f e (run# _ _ a e)
  end.
Definition test# : run# nil _ (ap# _ _ _ (lam# _ _ _ (v# _ _ (here# _ _))) (lit# _ 7)) tt = 7 :=
  eq_refl.
"""

COMPUTE = """Definition Tree := forall T : Set, (T -> T -> T) -> T -> T.
Definition leaf : Tree := fun T n l => l.
Definition node (a b : Tree) : Tree := fun T n l => n (a T n l) (b T n l).
Fixpoint full (d : nat) : Tree := match d with O => leaf | S k => node (full k) (full k) end.
Definition force (t : Tree) : bool := t bool andb true.
Fixpoint fib (n : nat) : nat :=
  match n with O => 0 | S m => match m with O => 1 | S k => fib m + fib k end end.
Fixpoint even (n : nat) : bool :=
  match n with O => true | S m => match m with O => false | S k => even k end end.
Definition forced : force (full 20) = true := eq_refl.
Definition parity : even (fib 24) = true := eq_refl.
"""


def total(rng: random.Random, parts: list[str]) -> str:
    """Sums the parts in a random order and bracketing."""
    parts = rng.sample(parts, len(parts))
    while len(parts) > 1:
        at = rng.randrange(len(parts) - 1)
        parts[at : at + 2] = [f"({parts[at]} + {parts[at + 1]})"]
    return parts[0]


def summands(rng: random.Random) -> list[str]:
    scaled = [f"{rng.randint(2, 5)} * {name}" for name in rng.sample("abcde", 2)]
    return rng.choices("abcde", k=rng.randint(2, 4)) + scaled + [str(rng.randint(1, 9))]


def conversions(rng: random.Random, size: int, hypotheses: bool) -> tuple[str, str]:
    ours, theirs = [VEC], [VEC, CAST]
    for index in range(size):
        first, second = summands(rng), summands(rng)
        if hypotheses:
            given = f"(h1 :^r x = {total(rng, first)}) (h2 :^r y = x + {total(rng, second)})"
            have, want = "y", total(rng, first + second)
        else:
            given, have, want = "", total(rng, first), total(rng, first)
        head = (
            f"Definition d{index} (A : Set) (a b c d e x y : nat) {given}"
            f" (v : vec A {have}) : vec A {want}"
        )
        ours.append(f"{head} := v.\n")
        theirs.append(f"{head.replace(':^r', ':')}. Proof. apply (cast v); lia. Defined.\n")
    return "".join(ours), "".join(theirs)


def law(rng: random.Random) -> tuple[str, str, str]:
    """Two equal numbers, and the tactic with which Coq proves that."""
    parts = [[rng.choice("abcde"), f"{rng.randint(2, 9)} * {rng.choice('abcde')}"] for _ in "pqr"]

    def spelled() -> list[str]:
        return [total(rng, part) for part in parts]

    (p, q, r), (x, y, z) = spelled(), spelled()
    return rng.choice(
        [
            (f"({p} - {q} - {r})", f"({x} - ({z} + {y}))", "lia"),
            (f"({p} + {q} - ({r} + {q}))", f"({x} - {z})", "lia"),
            (f"(max {p} {q} + {r})", f"(max ({z} + {y}) ({x} + {z}))", "lia"),
            (f"({p} + ({q} - {p}))", f"(max {y} {x})", "lia"),
            (f"({p} * ({q} + {r}))", f"({z} * {x} + {x} * {y})", "nia"),
            (f"({p} * {q} + {r})", f"({z} + {y} * {x})", "nia"),
        ]
    )


def lawful(rng: random.Random, size: int) -> tuple[str, str]:
    ours, theirs = ["Require Import Laws.\n", VEC], [VEC, CAST]
    for index in range(size):
        have, want, tactic = law(rng)
        head = f"Definition d{index} (A : Set) (a b c d e : nat) (v : vec A {have}) : vec A {want}"
        ours.append(f"{head} := v.\n")
        theirs.append(f"{head}. Proof. apply (cast v); {tactic}. Defined.\n")
    return "".join(ours), "".join(theirs)


def write(folder: Path, size: int, seed: int) -> None:
    rng = random.Random(seed)
    plain = "".join(INTERPRETER.replace("#", f"_{copy}") for copy in range(size // 10))
    pairs = {
        "casts": conversions(rng, size, hypotheses=False),
        "hypotheses": conversions(rng, size, hypotheses=True),
        "laws": lawful(rng, size),
        "plain": (plain, plain),
        "compute": (COMPUTE, COMPUTE),
    }
    folder.mkdir(parents=True, exist_ok=True)
    for name, (ours, theirs) in pairs.items():
        (folder / f"{name}.v").write_text(ours)
        (folder / f"{name}_coq.v").write_text(theirs)
