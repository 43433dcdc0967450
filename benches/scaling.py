"""What ten times the input costs, along several dimensions. Prints a Markdown table."""

import random
import statistics
import tempfile
from collections.abc import Callable
from pathlib import Path

import generate
from measure import check, heading, median, middle, once, row

Project = dict[str, str]
ROUNDS = 7


def conversions(size: int) -> Project:
    return {"main.v": generate.conversions(random.Random(1), size, hypotheses=True)[0]}


def plain(size: int) -> Project:
    copies = range(size // 8)
    return {"main.v": "".join(generate.INTERPRETER.replace("#", f"_{copy}") for copy in copies)}


def files(size: int, in_a_chain: bool) -> Project:
    project = {"F0.v": generate.VEC}
    for index in range(1, size):
        required = f"F0 F{index - 1}" if in_a_chain else "F0"
        project[f"F{index}.v"] = f"Require Import {required}.\n" + "".join(
            f"Definition d{index}_{k} n (v : vec nat (n + {10 * index + k})) :"
            f" vec nat ({10 * index + k} + n) := v.\n"
            for k in range(10)
        )
    return project


def conversion(binders: str, have: str, want: str) -> Project:
    text = f"Definition d {binders} (v : vec nat ({have})) : vec nat ({want}) := v.\n"
    return {"main.v": generate.VEC + text}


def variables(size: int) -> str:
    return f"({' '.join(f'x{index}' for index in range(size))} : nat)"


def reversed_sum(binders: str, summands: list[str]) -> Project:
    return conversion(binders, " + ".join(summands), " + ".join(reversed(summands)))


def hypotheses(size: int) -> Project:
    """A chain of equations, all of which the goal needs."""
    chain = " ".join(f"(h{index} :^r x{index + 1} = x{index} + 1)" for index in range(size))
    return conversion(f"{variables(size + 1)} {chain}", f"x{size}", f"{size} + x0")


def aliens(size: int) -> Project:
    calls = [f"f x{index}" for index in range(size)]
    return reversed_sum(f"(f : nat -> nat) {variables(size)}", calls)


def summands(size: int) -> Project:
    return reversed_sum(variables(size), [f"x{index}" for index in range(size)])


DIMENSIONS: list[tuple[str, Callable[[int], Project], int]] = [
    ("definitions in a file, with a goal each", conversions, 1000),
    ("definitions in a file, plain", plain, 800),
    ("files that require one base", lambda size: files(size, in_a_chain=False), 100),
    ("files that each require the one before", lambda size: files(size, in_a_chain=True), 100),
    ("hypotheses in scope", hypotheses, 100),
    ("aliens in a goal", aliens, 100),
    ("summands in an index", summands, 100),
]


def write(project: Project, folder: Path) -> Path:
    folder.mkdir()
    for file, text in project.items():
        (folder / file).write_text(text)
    return folder


def main() -> None:
    heading("dimension", "sizes", "seconds", "time", "MB", "memory")
    command = check("--solver", "builtin", ".")
    for name, project, size in DIMENSIONS:
        with tempfile.TemporaryDirectory() as root:
            folders = [write(project(n), Path(root, str(n))) for n in (size, 10 * size)]
            # A machine's speed drifts, so the sizes take turns.
            rounds = [
                (median(command, folders[0], 3), once(command, folders[1])) for _ in range(ROUNDS)
            ]
        small, large = middle([a for a, _ in rounds]), middle([b for _, b in rounds])
        row(
            name,
            f"{size}, {10 * size}",
            f"{small.seconds:.3f}, {large.seconds:.3f}",
            f"{statistics.median(b.seconds / a.seconds for a, b in rounds):.1f}×",
            f"{small.megabytes:.0f}, {large.megabytes:.0f}",
            f"{large.megabytes / small.megabytes:.1f}×",
        )


if __name__ == "__main__":
    main()
