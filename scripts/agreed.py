#!/usr/bin/env python3
"""Finds the definitions and lemmas of ccic's library that `ccic export` may leave to Coq's.

The whole library is exported as copies, which Coq checks. Coq then compares each copy with its own
constant of that name: a definition must be convertible with it, and a lemma must have its type.

Rewrites src/export/coq/agreed.txt. With --check it only exits with 1 if a listed name does not agree.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from itertools import groupby
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TABLE = ROOT / "src" / "export" / "coq" / "agreed.txt"
COPY = re.compile(r"^\(\* (Coq\.\S+) \*\)\n(Definition|Fixpoint|Theorem)\s+(\S+)", re.MULTILINE)
NAMES_IN_A_LINE = 6
RELATIONS = ("Relations", "Relation_Definitions", "Relation_Operators", "Operators_Properties")
# The lemmas on binary numbers: Coq would take too long to replay the certificates of them all.
ALWAYS_COPIED = re.compile(r"Coq\.([PNZ]Arith\.(?!Bin\w+Def)|micromega\.Zify)\w*")


def modules() -> list[str]:
    every = sorted(f"Coq.{it.parent.name}.{it.stem}" for it in ROOT.glob("library/*/*.v"))
    return [module for module in every if not ALWAYS_COPIED.fullmatch(module)]


def copies_in(folder: Path) -> list[tuple[str, str, str]]:
    """Each copy: a name that Coq may have for it, its keyword, and its own name."""
    found = []
    for path, keyword, copy in COPY.findall((folder / "CcicLibrary.v").read_text()):
        paths = {path.replace(".Relations.Relations.", f".Relations.{it}.") for it in RELATIONS}
        found += [(it, keyword, copy) for it in sorted(paths)]
    return found


def export_library(ccic: str, folder: Path) -> list[str]:
    """Exports and compiles the library, and gives the flags that Coq needs for it."""
    source = folder / "Everything.v"
    source.write_text("".join(f"Require {module}.\n" for module in modules()))
    output = folder / "coq"
    status = subprocess.run([ccic, "export", "--library", source, "--output", output], check=False)
    if status.returncode not in (0, 3):
        sys.exit("the library does not load")
    project = (output / "_CoqProject").read_text().splitlines()
    flags = ["-w", "none", *(line.split()[1] for line in project if line.startswith("-arg "))]
    for file in (line for line in project if line.endswith("Ccic.v") or "Library" in line):
        subprocess.run(["coqc", "-noglob", *flags, file], cwd=output, check=True)
    return flags


def agreeing(folder: Path, flags: list[str]) -> list[str]:
    """A refused sentence does not stop `coqtop`, so only those that agree print their name."""
    lines = ["Require CcicLibrary.", *(f"Require {module}." for module in modules()), "Goal True."]
    for path, keyword, copy in copies_in(folder):
        ours, theirs = f"(@CcicLibrary.{copy})", f"(@{path})"
        same = (
            f"constr:({theirs} : T)"
            if keyword == "Theorem"
            else f"constr:(@eq_refl T {ours} : @eq T {ours} {theirs})"
        )
        lines.append(
            f'Timeout 5 let T := type of {ours} in let _ := {same} in idtac "agrees {path}".'
        )
    command = ["coqtop", "-q", *flags]
    said = subprocess.run(
        command, input="\n".join(lines), cwd=folder, text=True, capture_output=True, check=True
    )
    return re.findall(r"agrees (Coq\.[\w.']+)$", said.stdout, re.MULTILINE)


def table(paths: list[str]) -> str:
    lines = []
    for module, group in groupby(sorted(it.rsplit(".", 1) for it in paths), lambda it: it[0]):
        names = [name for _, name in group]
        for start in range(0, len(names), NAMES_IN_A_LINE):
            lines.append(f"{module}: {' '.join(names[start : start + NAMES_IN_A_LINE])}\n")
    return "".join(lines)


def listed() -> set[str]:
    lines = (line.split(": ") for line in TABLE.read_text().splitlines())
    return {f"{module}.{name}" for module, names in lines for name in names.split()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ccic", help="the executable")
    parser.add_argument("--check", action="store_true", help="compare, and write nothing")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        flags = export_library(arguments.ccic, Path(name))
        found = agreeing(Path(name) / "coq", flags)
        copies = {path: copy for path, _, copy in copies_in(Path(name) / "coq")}
    print(f"{len(found)} of {len(set(copies.values()))} definitions and lemmas agree with Coq's")
    if not arguments.check:
        TABLE.write_text(table(found))
        return 0
    wrong = sorted(listed() & set(copies) - set(found))
    print("".join(f"listed, but differs from Coq's: {path}\n" for path in wrong), end="")
    return int(bool(wrong))


if __name__ == "__main__":
    sys.exit(main())
