"""Times ccic beside coqc on each workload, and prints Markdown tables."""

import argparse
import statistics
import tempfile
from pathlib import Path

import generate
from measure import CCIC, Cost, bare_seconds, check, heading, median, middle, once, row

# How many times faster than coqc each backend is meant to be.
TARGETS = {
    "casts": {"z3": 15, "cvc5": 10, "builtin": 30, "replay": 30},
    "hypotheses": {"z3": 10, "cvc5": 7, "builtin": 30, "replay": 30},
    "laws": {"z3": 5, "builtin": 20},
    "plain": {"auto": 10},
    "compute": {"auto": 10},
}
WHOLE_LIBRARY = Path(__file__).resolve().parent.parent / "library"


def coqc(file: str) -> list[str]:
    return ["coqc", "-impredicative-set", file]


def contenders(workload: str, folder: Path) -> list[tuple[str, list[str], str]]:
    """Each checker but plain coqc, with its command and its target."""
    file, found = f"{workload}.v", []
    for backend, target in TARGETS[workload].items():
        flags = ["--replay", "proofs"] if backend == "replay" else ["--solver", backend]
        name = "ccic" if backend == "auto" else f"ccic, {backend}"
        found.append((name, check(*flags, file), f"{target}×"))
    if "cvc5" in TARGETS[workload]:
        cached = [str(CCIC), "check", "--solver", "cvc5", file]
        once([*cached, "--certificates", "proofs"], folder)
        found.append(("ccic, cached cvc5", cached, ""))
    if workload == "compute":
        proof = ". Proof. vm_compute. reflexivity. Qed."
        (folder / "vm.v").write_text(generate.COMPUTE.replace(" := eq_refl.", proof))
        found.append(("coqc, `vm_compute`", coqc("vm.v"), ""))
    return found


def workloads(folder: Path, rounds: int) -> None:
    heading("workload", "checker", "seconds", "MB", "speed", "range", "target")
    for workload in TARGETS:
        others = contenders(workload, folder)
        coq: list[Cost] = []
        costs: list[list[Cost]] = [[] for _ in others]
        # A machine's speed drifts, so the checkers take turns.
        for _ in range(rounds):
            coq.append(once(coqc(f"{workload}_coq.v"), folder))
            for own, (_, command, _) in zip(costs, others, strict=True):
                own.append(median(command, folder, 3))
        row(
            workload,
            "coqc",
            f"{middle(coq).seconds:.2f}",
            f"{middle(coq).megabytes:.0f}",
            "",
            "",
            "",
        )
        for own, (name, _, target) in zip(costs, others, strict=True):
            speeds = [a.seconds / b.seconds for a, b in zip(coq, own, strict=True)]
            cost = middle(own)
            row(
                workload,
                name,
                f"{cost.seconds:.2f}",
                f"{cost.megabytes:.0f}",
                f"{statistics.median(speeds):.1f}×",
                f"{min(speeds):.1f} to {max(speeds):.1f}",
                target,
            )


def start_up(folder: Path) -> None:
    paths = sorted(WHOLE_LIBRARY.glob("*/*.v"))
    requires = "".join(f"Require Coq.{path.parent.name}.{path.stem}.\n" for path in paths)
    heading("file", "milliseconds", "target")
    for name, text, target in [
        ("empty", "", "10"),
        ("one definition", "Definition two := 2.", ""),
        ("imports `Laws`", "Require Import Laws. Definition two := 2.", "20"),
        ("requires the whole library", requires, "100"),
    ]:
        (folder / "start.v").write_text(text)
        row(name, f"{bare_seconds(check('start.v'), folder, 101) * 1000:.1f}", target)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        generate.write(folder, options.size, options.seed)
        workloads(folder, options.rounds)
        start_up(folder)


if __name__ == "__main__":
    main()
