"""Who decides which hard goals, and how fast. Prints Markdown, and draws a cactus plot."""

import argparse
import json
import math
import os
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hard_goals import FAMILIES, Family
from measure import CCIC, heading, row

COLOURS = {"builtin": "#009e73", "cvc5": "#0072b2", "z3": "#d55e00", "auto": "#cc79a7"}
SINGLE = ["builtin", "cvc5", "z3"]
# Steps are counted on goals that take no longer, since `compare` runs each in every mode.
QUICK_SECONDS = 0.3


@dataclass
class Trial:
    family: Family
    size: int
    path: Path
    # By backend; infinite if it left the goal undecided.
    seconds: dict[str, float]


def ccic(folder: Path, *arguments: str) -> tuple[dict[str, Any], float]:
    start = time.perf_counter()
    run = subprocess.run(
        [CCIC, *arguments, "--json", "--no-cache"],
        env={**os.environ, "TMPDIR": str(folder)},
        capture_output=True,
        check=False,
    )
    return json.loads(run.stdout), time.perf_counter() - start


def attempt(family: Family, size: int, folder: Path, timeout: float) -> Trial:
    path = folder / f"{family.make.__name__}_{size}.v"
    path.write_text(family.make(size).source())
    seconds = {}
    for backend in COLOURS:
        flags = ["--solver", backend, "--timeout", str(timeout)]
        report, elapsed = ccic(folder, "check", str(path), *flags)
        if report["status"] not in ("accepted", "undecided"):
            raise SystemExit(f"{path.name} with {backend}: {report}")
        seconds[backend] = elapsed if report["status"] == "accepted" else math.inf
    return Trial(family, size, path, seconds)


def decided(trials: Sequence[Trial], backend: str) -> list[float]:
    return sorted(it.seconds[backend] for it in trials if it.seconds[backend] < math.inf)


def print_table(trials: Sequence[Trial]) -> None:
    heading("kind", "family", "goals", *COLOURS, "sizes at which a solver beats builtin")
    for family in FAMILIES:
        own = [it for it in trials if it.family is family]
        wins = {
            solver: [str(it.size) for it in own if it.seconds[solver] * 2 < it.seconds["builtin"]]
            for solver in ("cvc5", "z3")
        }
        winners = "; ".join(f"{name}: {', '.join(sizes)}" for name, sizes in wins.items() if sizes)
        counts = [str(len(decided(own, backend))) for backend in COLOURS]
        row(family.kind, family.make.__name__, str(len(own)), *counts, winners)
    row("all", "", str(len(trials)), *(str(len(decided(trials, it))) for it in COLOURS), "")


def print_portfolio(trials: Sequence[Trial]) -> None:
    best = [(min(it.seconds[backend] for backend in SINGLE), it) for it in trials]
    possible = [(seconds, it) for seconds, it in best if seconds < math.inf]
    late = [it.path.stem for seconds, it in possible if it.seconds["auto"] > 2 * seconds + 0.1]
    print(f"\nSome backend decides {len(possible)} goals. `auto` takes over twice the best time")
    print(f"plus 100 ms on {len(late)} of them. {' '.join(late)}")


def print_steps(trials: Sequence[Trial], folder: Path) -> None:
    heading("solver", "proofs", "goals", "steps", "proved anew")
    for solver in ("cvc5", "z3"):
        quick = [
            it for it in trials if max(it.seconds[solver], it.seconds["builtin"]) < QUICK_SECONDS
        ]
        paths = [str(it.path) for it in quick]
        report, _ = ccic(folder, "compare", "--solver", solver, "--timeout", "1", *paths)
        for run in report["backends"]:
            if run["steps"] and run["solver"] != "builtin":
                share = f"{run['reconstructed_steps'] / run['steps']:.0%}"
                row(run["solver"], run["proofs"], str(run["certified"]), str(run["steps"]), share)


def cactus(trials: Sequence[Trial], timeout: float) -> str:
    """For each backend, the time of its nth quickest goal."""
    lowest, highest = 0.01, 2 * timeout

    def x(goals: int) -> float:
        return round(60 + 520 * goals / len(trials), 1)

    def y(seconds: float) -> float:
        height = math.log(max(seconds, lowest) / lowest) / math.log(highest / lowest)
        return round(300 - 290 * min(height, 1), 1)

    def text(at: tuple[float, float], words: str, style: str = 'text-anchor="middle"') -> str:
        return f'<text x="{at[0]}" y="{at[1]}" {style}>{words}</text>'

    parts = ['<rect width="600" height="345" fill="white"/>', text((320, 338), "goals decided")]
    for goals in range(0, len(trials) + 1, 10):
        parts.append(f'<path d="M{x(goals)} 10V300" stroke="#ddd"/>')
        parts.append(text((x(goals), 318), str(goals)))
    for seconds in (it for it in (0.01, 0.03, 0.1, 0.3, 1, 3, 10) if it <= highest):
        parts.append(f'<path d="M60 {y(seconds)}H580" stroke="#ddd"/>')
        parts.append(text((54, y(seconds) + 4), f"{seconds} s", 'text-anchor="end"'))
    for place, (backend, colour) in enumerate(COLOURS.items()):
        points = " ".join(f"{x(n)},{y(it)}" for n, it in enumerate(decided(trials, backend), 1))
        parts.append(
            f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>'
        )
        parts.append(text((70, 28 + 18 * place), backend, f'fill="{colour}"'))
    frame = 'xmlns="http://www.w3.org/2000/svg" viewBox="0 0 600 345" width="600"'
    return "\n".join([f'<svg {frame} font-family="sans-serif" font-size="13">', *parts, "</svg>\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--timeout", type=float, default=1, help="seconds for each goal")
    parser.add_argument("--plot", type=Path, default=CCIC.parent.parent / "hard-goals.svg")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        goals = [(family, size) for family in FAMILIES for size in family.sizes]
        trials = [attempt(family, size, folder, arguments.timeout) for family, size in goals]
        print_table(trials)
        print_portfolio(trials)
        print_steps(trials, folder)
    arguments.plot.write_text(cactus(trials, arguments.timeout))
    print(f"\nThe load average was {os.getloadavg()[0]:.1f}. The plot is in {arguments.plot}.")


if __name__ == "__main__":
    main()
