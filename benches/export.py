"""Times `ccic export` beside `ccic check`, and coqc on the export beside the twin with lia."""

import argparse
import resource
import tempfile
from pathlib import Path

import generate
from measure import CCIC, heading, once, row


def processor_seconds(command: list[str], folder: Path) -> float:
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = spent()
    once(command, folder)
    return spent() - before


def measure(ccic: str, workload: str, size: int, folder: Path) -> None:
    generate.write(folder, size, 1)
    file, output = f"{workload}.v", folder / "coq"
    flags = ["--solver", "builtin", "--no-cache", file]
    commands = [
        ([ccic, "check", *flags], folder),
        ([ccic, "export", "--output", "coq", *flags], folder),
        (["coqc", "Ccic.v"], output),
        (["coqc", file], output),
        (["coqc", f"{workload}_coq.v"], folder),
    ]
    seconds = [f"{processor_seconds(*it):.2f}" for it in commands]
    row(workload, str(size), *seconds, f"{(output / file).stat().st_size / 1000:.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=1000)
    parser.add_argument("--ccic", type=Path, default=CCIC)
    options = parser.parse_args()
    heading("workload", "size", "check", "export", "coqc, `Ccic.v`", "coqc", "coqc, twin", "kB")
    runs = [
        ("casts", options.size // 4),
        ("casts", options.size),
        ("hypotheses", options.size // 4),
    ]
    for workload, size in runs:
        with tempfile.TemporaryDirectory() as name:
            measure(str(options.ccic.resolve()), workload, size, Path(name))


if __name__ == "__main__":
    main()
