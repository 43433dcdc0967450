"""Families of true goals that grow harder with their size. Each is one definition and one goal."""

import random
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field


@dataclass
class Goal:
    conclusion: str = "0 = 1"
    hypotheses: list[str] = field(default_factory=list)
    binders: dict[str, str] = field(default_factory=dict)

    def new(self, stem: str, sort: str = "nat") -> str:
        name = f"{stem}{len(self.binders)}"
        self.binders[name] = sort
        return name

    def below(self, bound: int) -> str:
        number = self.new("x")
        self.hypotheses.append(f"{number} + {self.new('gap')} = {bound - 1}")
        return number

    def divide(self, number: str, divisor: int) -> tuple[str, str]:
        quotient, remainder = self.new("q"), self.below(divisor)
        self.hypotheses.append(f"{number} = {divisor} * {quotient} + {remainder}")
        return quotient, remainder

    def source(self) -> str:
        binders = " ".join(f"({name} : {sort})" for name, sort in self.binders.items())
        hypotheses = "\n  ".join(f"(_ :^r {it})" for it in self.hypotheses)
        return (
            "Require Import List.\n"
            f"Definition goal {binders}\n  {hypotheses}\n  : {self.conclusion} := eq_refl.\n"
        )


def total(terms: Iterable[str]) -> str:
    return " + ".join(terms)


def choices(size: int) -> Goal:
    """A chain of choices between two cases, both of which keep a value."""
    goal = Goal()
    f, first = goal.new("f", "nat -> nat -> nat"), goal.new("x")
    last = first
    for _ in range(size):
        bit, value = goal.below(2), goal.new("x")
        goal.hypotheses += [f"{value} = {f} {bit} {last}"]
        goal.hypotheses += [f"{f} {case} {last} = {last}" for case in (0, 1)]
        last = value
    goal.conclusion = f"{last} = {first}"
    return goal


def table(size: int) -> Goal:
    """A function that is known at each number below a bound."""
    goal = Goal()
    f, x = goal.new("f", "nat -> nat"), goal.below(size)
    goal.hypotheses += [f"{f} {case} = {3 * case + 1}" for case in range(size)]
    goal.conclusion = f"{f} {x} = 3 * {x} + 1"
    return goal


def pigeons(size: int) -> Goal:
    """More distinct numbers than there are values."""
    goal = Goal()
    f = goal.new("f", "nat -> nat")
    for pigeon in range(size + 1):
        goal.hypotheses.append(f"{f} {goal.below(size)} = {pigeon}")
    return goal


def squeezes(size: int) -> Goal:
    """Two orbits of a function, where two inequalities give each equation."""
    goal = Goal()
    f, x = goal.new("f", "nat -> nat"), goal.new("x")
    y = x
    for _ in range(size):
        u, v = goal.new("x"), goal.new("y")
        goal.hypotheses += [f"{u} = {f} {x}", f"{v} = {f} {y} + {goal.new('gap')}"]
        goal.hypotheses += [f"{f} {y} = {v} + {goal.new('gap')}"]
        x, y = u, v
    goal.conclusion = f"{x} = {y}"
    return goal


def cancellation(prime: int) -> Goal:
    """A factor cancels modulo a prime."""
    goal = Goal()
    factor, numbers = prime // 6 + 2, [goal.new("a"), goal.new("a")]
    goal.hypotheses.append(
        " = ".join([goal.divide(f"{factor} * {it}", prime)[1] for it in numbers])
    )
    goal.conclusion = " = ".join(goal.divide(it, prime)[1] for it in numbers)
    return goal


def digits(size: int) -> Goal:
    """A number and the sum of its digits are alike modulo 9."""
    goal = Goal()
    number = goal.below(10**size)
    parts = [goal.divide(goal.divide(number, 10**place)[0], 10)[1] for place in range(size)]
    goal.conclusion = " = ".join(goal.divide(it, 9)[1] for it in (total(parts), number))
    return goal


def remainders(size: int) -> Goal:
    """The Chinese remainder theorem, for the first primes."""
    goal = Goal()
    primes, product = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29][:size], 1
    for prime in primes:
        product *= prime
    numbers = [goal.below(product), goal.below(product)]
    for prime in primes:
        goal.hypotheses.append(" = ".join([goal.divide(it, prime)[1] for it in numbers]))
    goal.conclusion = " = ".join(numbers)
    return goal


def parity(size: int) -> Goal:
    """Bits on the edges of a ring with chords, where just one vertex has an odd sum."""
    goal = Goal()
    ring = [goal.below(2) for _ in range(2 * size)]
    chords = [goal.below(2) for _ in range(size)]
    for vertex in range(2 * size):
        edges = total([ring[vertex - 1], ring[vertex], chords[vertex % size]])
        goal.hypotheses.append(f"{edges} = 2 * {goal.new('q')} + {int(vertex == 0)}")
    return goal


def coins(size: int) -> Goal:
    """The largest sum that three coins in arithmetic progression cannot pay."""
    goal = Goal()
    paid = total(f"{size + 3 * step} * {goal.new('n')}" for step in range(3))
    goal.hypotheses.append(f"{paid} = {(size - 2) // 2 * size + 3 * (size - 1)}")
    return goal


def subsets(size: int) -> Goal:
    """A sum near the middle that no subset of some random weights has."""
    goal, draw = Goal(), random.Random(size)
    weights = [draw.randrange(2**size // 2, 2**size) for _ in range(size)]
    sums = 1
    for weight in weights:
        sums |= sums << weight
    target = sum(weights) // 2
    while sums >> target & 1:
        target += 1
    goal.hypotheses.append(f"{total([f'{it} * {goal.below(2)}' for it in weights])} = {target}")
    return goal


def suffixes(size: int) -> Goal:
    """Equal lists have equal elements at their ends."""
    goal = Goal()
    ends = [[goal.new("x") for _ in range(size)] for _ in range(2)]
    lists = [f"{goal.new('l', 'list nat')} ++ {' :: '.join(end)} :: nil" for end in ends]
    goal.hypotheses.append(" = ".join(lists))
    goal.conclusion = f"{total(ends[0])} = {total(reversed(ends[1]))}"
    return goal


def doubling(size: int) -> Goal:
    """A list commutes with what repeated doubling makes of it."""
    goal = Goal()
    first = last = goal.new("l", "list nat")
    for _ in range(size):
        double = goal.new("l", "list nat")
        goal.hypotheses.append(f"{double} = {last} ++ {last}")
        last = double
    goal.conclusion = f"{last} ++ {first} = {first} ++ {last}"
    return goal


@dataclass(frozen=True)
class Family:
    kind: str
    make: Callable[[int], Goal]
    sizes: Sequence[int]


FAMILIES = [
    Family("case splits", choices, [2, 4, 6, 8, 12, 16, 24, 32, 48]),
    Family("case splits", table, [4, 8, 12, 16, 24, 32, 48, 64, 96]),
    Family("case splits", pigeons, [2, 3, 4, 5, 6, 7]),
    Family("case splits", squeezes, [2, 4, 8, 12, 16, 24, 32, 48, 64]),
    Family("`mod`", cancellation, [5, 7, 11, 17, 31, 61, 101, 251, 1009]),
    Family("`mod`", digits, [1, 2, 3, 4, 5, 6, 7]),
    Family("`mod`", remainders, [2, 3, 4, 5, 6, 7, 8, 9, 10]),
    Family("parity", parity, [2, 3, 4, 6, 8, 12, 16, 24, 32]),
    Family("knapsacks", coins, [5, 11, 50, 200, 1000, 10**4, 10**5, 10**6, 10**7]),
    Family("knapsacks", subsets, [3, 4, 6, 8, 10, 12, 16, 20]),
    Family("long lists", suffixes, [2, 4, 6, 8, 12, 16, 24, 32, 64]),
    Family("long lists", doubling, [1, 2, 3, 4, 5, 6, 7, 8, 9]),
]
