#!/usr/bin/env python3
"""Prints, for each module of the library, the share of Coq 8.16's names that ccic offers.

A name counts if it has Coq's type, with the same names for its bound variables, the same implicit
arguments and the same transparency. ccic prints each type in full, and Coq reads it back, so that
equations that only ccic's conversion identifies are told apart.

Exits with 1 if a name that ccic offers has another type or other implicit arguments than Coq's,
and is not in KNOWN.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path

LIBRARY = Path(__file__).resolve().parent.parent / "library"
# Modules that Coq does not have, or whose work is built into ccic.
OWN = ("Theory.", "Laws", "micromega.", "Setoids.", "ZArith.BitFacts")
# Modules of Coq that are a part of another one here.
PARTS = [
    f"Relations.{name}"
    for name in ("Relation_Definitions", "Relation_Operators", "Operators_Properties")
]
# Principles for `SProp`, and names that Coq makes up or keeps to itself.
INTERNAL = re.compile(r"_sind(_r)?$|_stt$|_obligation_|^internal_|\bPrivate_")
KNOWN = {
    # Coq's type is `ID`, which unfolds to ours.
    "id",
    # The last index is `y` to `with`, as in Coq, and `a` in print.
    *(f"{family}_{sort}" for family in ("eq", "identity") for sort in ("ind", "rec", "rect")),
    # Coq's are about one type, and rest on the axiom.
    *("JMeq_ind", "JMeq_rec", "JMeq_rect"),
    # Takes its type explicitly.
    "to_list_of_list_opp",
    # Each stays the constructor, where Coq hides that with an older name of a lemma.
    *("t1n_trans", "tn1_trans", "rt1n_trans", "rtn1_trans", "rtsn1_trans"),
}
TRANSPARENCY = ("is transparent", "is opaque")
PROBE = "probe.v"
MARK = "next_answer"
# Stands for the line break and colon between a term and its type.
HAS_TYPE = " :: "

Questions = dict[str, list[str]]
Answers = dict[str, list[str]]


@dataclass
class Share:
    same: list[str]
    missing: list[str]
    different: dict[str, str]


def imports(module: str) -> list[str]:
    """Imports a module, after any that it exports here: ccic prints their names unqualified."""
    path = LIBRARY.joinpath(*module.split(".")).with_suffix(".v")
    text = path.read_text() if path.exists() else ""
    exported = " ".join(re.findall(r"^Require Export (.*)\.$", text, re.MULTILINE)).split()
    sources = [next(LIBRARY.glob(f"*/{name.split('.')[-1]}.v")) for name in exported]
    earlier = [line for it in sources for line in imports(f"{it.parent.name}.{it.stem}")]
    if "\nRequire Import Relations" in text:
        # Coq has these names in the parts, so it could not read them as qualified here.
        earlier.append("Require Import Coq.Relations.Relations.")
    return [*earlier, f"Import Coq.{module}."]


def ask(command: list[str], questions: Questions) -> Answers:
    """Puts each question where its module is imported. A refused one has an empty answer."""
    lines = [f"Require Coq.{module}." for module in questions]
    lines += [f"Definition {MARK} := tt.", "Set Printing All.", "Set Printing Depth 9999."]
    lines += ["Set Search Output Name Only."] if command[0] == "coqtop" else []
    for number, (module, asked) in enumerate(questions.items()):
        lines += [f"Module Probe{number}.", *imports(module)]
        for question in asked:
            lines += [f"Check {MARK}.", question, f"Check {MARK}."]
        lines += [f"End Probe{number}."]
    with tempfile.TemporaryDirectory() as folder:
        text = "\n".join(lines) + "\n"
        Path(folder, PROBE).write_text(text)
        run = subprocess.run(
            command, input=text, cwd=folder, capture_output=True, text=True, check=False
        )
    parts = re.split(rf"{MARK}\s+: (?:\w+\.)*unit", run.stdout)[1::2]
    if len(parts) != sum(map(len, questions.values())):
        sys.exit(f"{command[0]} did not answer every question:\n{run.stderr[-2000:]}")
    answers = (" ".join(part.replace("\n     : ", HAS_TYPE).split()) for part in parts)
    return {module: [next(answers) for _ in asked] for module, asked in questions.items()}


def ask_coq(questions: Questions) -> Answers:
    return ask(["coqtop", "-q"], questions)


def names_of(modules: list[str]) -> dict[str, list[str]]:
    """The constants and abbreviations of each module, but for its internal ones."""
    where = subprocess.run(["coqc", "-where"], capture_output=True, text=True, check=True)
    found = ask_coq({module: [f"Search _ inside Coq.{module}."] for module in modules})
    names = {}
    for module in modules:
        # No query lists abbreviations.
        source = Path(where.stdout.strip(), "theories", *module.split(".")).with_suffix(".v")
        short = re.findall(r"^Notation ([\w']+) +:=", source.read_text(), re.MULTILINE)
        every = {*found[module][0].split(), *short}
        names[module] = sorted(name for name in every if not INTERNAL.search(name))
    return names


def implicits(about: str) -> str:
    """One character for each argument up to the last implicit one: `[`, `{` or `_`."""
    line = re.search(r"Arguments \S+ (.*?)(?:,| : | \(where| The | \S+ is | Expands)", about)
    marks, inside = "", "_"
    for token in re.findall(r"[\[\]{}]|%?[\w']+", line[1] if line else ""):
        if token in "[]{}":
            inside = token if token in "[{" else "_"
        elif not token.startswith("%"):
            marks += inside
    return marks.rstrip("_")


def stated_type(answer: str) -> str:
    """The type in an answer to `Check`, or in ccic's to `About`."""
    about = re.match(r"\S+ : (.*?) (?:Arguments|\S+ is|Expands) ", answer)
    return about[1] if about else answer.partition(HAS_TYPE)[2]


@cache
def words() -> set[str]:
    return {word for it in LIBRARY.glob("*/*.v") for word in re.findall(r"[\w']+", it.read_text())}


def describe(name: str, term: str) -> str:
    """The question to ask about a name that stands for this term."""
    # ccic takes long to advise on an unknown name.
    last = name.rpartition(".")[2]
    if words().isdisjoint([last, re.sub(r"^Build_|_(ind|rec|rect)$", "", last)]):
        return ""
    return f"Check {name}." if term.startswith("fun ") else f"About {name}."


def plain(term: str) -> str:
    """Without eta expansions, qualifiers, and the 0 that keeps a variable from a constant."""
    term = re.sub(r"\(fun (\w+) : [\w ]+ => ([\w ]+) \1\)", r"(\2)", term)
    term = re.sub(r"\((\w+)\)", r"\1", term)
    return re.sub(r"\b(?:\w+\.)+(?=\w)|(?<=[a-zA-Z])0\b", "", term)


def with_binary_modules(answer: str) -> str:
    """Coq's `BinInt` has all that `BinIntDef` has here, and does not export `N` or `Pos`."""
    homes = {"Pos": "BinPos", "N": "BinNat", "Z": "BinInt"}
    qualified = r"(?<![\w.])(?:Bin\w+\.)?(Pos|N|Z)\.(?=\w)"
    return re.sub(qualified, lambda found: f"{homes[found[1]]}.{found[1]}.", answer)


def difference(ours: str, theirs: str, our_type: str, their_type: str) -> str | None:
    if plain(our_type) != plain(their_type):
        return f"has the type {our_type}, not {their_type}"
    if implicits(ours) != implicits(theirs):
        return f"has the implicit arguments `{implicits(ours)}`, not `{implicits(theirs)}`"
    if ("is transparent" in ours) != ("is transparent" in theirs):
        return TRANSPARENCY[0] if "is transparent" in ours else TRANSPARENCY[1]
    return None


def compare(ccic: str, modules: list[str]) -> dict[str, Share]:
    names = names_of(modules)
    checks = ask_coq({module: [f"Check @{name}." for name in names[module]] for module in modules})
    to_ccic: Questions = {module: [] for module in modules}
    to_coq: Questions = {module: [] for module in modules}
    for module in modules:
        for name, check in zip(names[module], checks[module], strict=True):
            to_ccic[module].append(describe(name, check))
            # Coq says nothing of an abbreviation's arguments: ask about what it stands for.
            to_coq[module].append(f"About {check.split(' ')[0].lstrip('@') or name}.")
    ours = ask([ccic, "check", "--solver", "none", PROBE], to_ccic)
    theirs = ask_coq(to_coq)
    ours = {m: [with_binary_modules(it) for it in ours[m]] for m in modules}
    read_back = ask_coq(
        {m: [f"Eval cbv beta in ({stated_type(it)})." for it in ours[m]] for m in modules}
    )
    shares = {module: Share([], [], {}) for module in modules}
    for module, share in shares.items():
        for at, name in enumerate(names[module]):
            our_type = read_back[module][at].partition(HAS_TYPE)[0].removeprefix("= ")
            their_type = stated_type(checks[module][at])
            if not their_type:
                continue
            if not stated_type(ours[module][at]):
                share.missing.append(name)
            elif why := difference(ours[module][at], theirs[module][at], our_type, their_type):
                share.different[name] = why
            else:
                share.same.append(name)
    return shares


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ccic", type=Path, help="the binary to ask")
    parser.add_argument("modules", nargs="*", help="such as Lists.List; by default, all")
    parser.add_argument("--missing", action="store_true", help="list the names that are missing")
    arguments = parser.parse_args()
    every = sorted([*PARTS, *(f"{it.parent.name}.{it.stem}" for it in LIBRARY.glob("*/*.v"))])
    modules = arguments.modules or [module for module in every if not module.startswith(OWN)]
    unexpected = False
    for module, share in compare(str(arguments.ccic.resolve()), modules).items():
        total = len(share.same) + len(share.missing) + len(share.different)
        if total:
            same = len(share.same)
            print(f"{module:40} {same:4} of {total:4} {100 * same // total:4}%")
        for name, why in share.different.items():
            print(f"  {name} {'differs, as is known' if name in KNOWN else why}")
            unexpected |= name not in KNOWN and why not in TRANSPARENCY
        if arguments.missing and share.missing:
            print("  missing:", *share.missing)
    sys.exit(unexpected)


if __name__ == "__main__":
    main()
