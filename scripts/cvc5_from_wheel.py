#!/usr/bin/env python3
"""Stands in for the cvc5 executable, using the library in the `cvc5` Python wheel.

The wheel carries a current cvc5 but no binary. This reads SMT-LIB from standard input, or from
a file argument, and takes options as `--name`, `--no-name` or `--name=value`.
Run it with the Python that has the wheel installed.
"""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import cvc5


def commands(lines: Iterable[str]) -> Iterator[str]:
    """Yields the text read so far whenever its parentheses balance."""
    text, depth, quote = "", 0, ""
    for line in lines:
        text += line
        for char in line:
            if quote:
                quote = "" if char == quote else quote
            elif char == ";":
                break
            elif char in '"|':
                quote = char
            else:
                depth += (char == "(") - (char == ")")
        if depth <= 0 and not quote:
            yield text
            text, depth = "", 0


def main() -> None:
    # Term managers came with version 1.2.
    solver = cvc5.Solver(cvc5.TermManager()) if hasattr(cvc5, "TermManager") else cvc5.Solver()
    source: Iterable[str] = sys.stdin
    for argument in sys.argv[1:]:
        if argument == "--version":
            print("This is cvc5 version", cvc5.__version__)
            return
        if not argument.startswith("--"):
            if argument != "-":
                source = Path(argument).read_text(encoding="utf-8").splitlines(keepends=True)
            continue
        name, _, value = argument[2:].partition("=")
        if not value:
            name, value = (name[3:], "false") if name.startswith("no-") else (name, "true")
        if name not in ("lang", "interactive", "quiet"):
            solver.setOption(name, value)

    parser = cvc5.InputParser(solver)
    for text in commands(source):
        parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, text, "stdin")
        while not (command := parser.nextCommand()).isNull():
            if command.getCommandName() == "exit":
                return
            print(command.invoke(solver, parser.getSymbolManager()), end="", flush=True)


if __name__ == "__main__":
    main()
