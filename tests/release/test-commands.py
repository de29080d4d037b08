"""Gives Plenum the command lines and shell scripts of a release, and expects what that release did.

Usage: test-commands.py PROGRAM RECORD.json
       test-commands.py PROGRAM RECORD.json --record   (once, with the release's own program)

The lines of commands.txt run in order, in a copy of the folder `inputs`. Exit statuses and the
headings of tables must be the same. JSON may gain keys, and help may gain options and commands.
What is written for people to read is not compared.
"""

import csv
import json
import math
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from harness import run, run_tests

HERE = Path(__file__).parent
PROGRAM = Path(sys.argv[1]).resolve()
RECORD = Path(sys.argv[2])
PROSE = {"reason", "notes"}
# A better search may find another plan that is as good, so of these only the form is frozen.
FREE_VALUES = {"timeline", "relative_errors", "lower_bound", "status"}
FREE_TABLES = {"shell-rows.tsv", "replay.csv"}

scratch = tempfile.TemporaryDirectory(prefix="plenum-release-")
FOLDER = Path(shutil.copytree(HERE / "inputs", Path(scratch.name) / "work"))


def read_file(path: Path) -> Any:
    """The content of a table or a case, and for any other file the sign of its format."""
    if path.suffix == ".json":
        return json.loads(path.read_text())
    if path.suffix in (".csv", ".tsv"):
        return path.read_text().splitlines()
    return path.read_bytes()[:2].hex()


def carry_out(line: str) -> dict[str, Any]:
    words = shlex.split(line)
    before = set(FOLDER.iterdir())
    done = subprocess.run([PROGRAM, *words], cwd=FOLDER, stdin=subprocess.DEVNULL,
                          capture_output=True, text=True)
    outcome: dict[str, Any] = {"status": done.returncode}
    if "-" in words or "--json" in words:
        is_json = done.stdout.startswith("{")
        outcome["output"] = json.loads(done.stdout) if is_json else done.stdout.splitlines()
    outcome["files"] = {new.name: read_file(new) for new in sorted(set(FOLDER.iterdir()) - before)}
    return outcome


def list_options() -> dict[str, list[str]]:
    commands = re.findall(r"^  ([a-z]+) ", run(PROGRAM, "--help"), re.MULTILINE)
    options = {name: re.findall(r"(?<![\w-])--?[a-z][a-z-]*", run(PROGRAM, name, "--help"))
               for name in commands if name != "plenum"}
    shell_help = subprocess.run([PROGRAM, "shell"], input="help\n", capture_output=True, text=True)
    options["in the shell"] = re.findall(r"^  ([a-z]+) ", shell_help.stdout, re.MULTILINE)
    return {name: sorted(set(found)) for name, found in options.items()}


def assert_same_cell(found: str, frozen: str) -> None:
    try:
        # The solver's own tolerance, by which its libraries' versions differ.
        is_same = math.isclose(float(found), float(frozen), rel_tol=1e-4, abs_tol=0.002)
    except ValueError:
        is_same = found == frozen
    assert is_same, (found, frozen)


def assert_same_table(found: list[str], frozen: list[str], has_values: bool = True) -> None:
    assert found[0] == frozen[0], (found[0], frozen[0])
    delimiter = "\t" if "\t" in frozen[0] else ","
    tables = (csv.reader(lines, delimiter=delimiter) for lines in (found, frozen))
    for row, frozen_row in zip(*tables, strict=True) if has_values else ():
        for cell, frozen_cell in zip(row, frozen_row, strict=True):
            assert_same_cell(cell, frozen_cell)


def assert_same_json(found: Any, frozen: Any, has_values: bool, is_case: bool) -> None:
    if isinstance(frozen, dict):
        for key, value in frozen.items():
            assert key in found, key
            if key not in PROSE:
                is_fixed = has_values and (is_case or key not in FREE_VALUES)
                assert_same_json(found[key], value, is_fixed, is_case)
    elif isinstance(frozen, list):
        for item, frozen_item in zip(found, frozen, strict=has_values):
            assert_same_json(item, frozen_item, has_values, is_case)
    elif has_values:
        assert_same_cell(str(found), str(frozen))


def assert_same(found: Any, frozen: Any, name: str) -> None:
    if isinstance(frozen, dict):
        assert_same_json(found, frozen, True, "format" in frozen)
    elif isinstance(frozen, list):
        assert_same_table(found, frozen, name not in FREE_TABLES)
    else:
        assert found == frozen, name


def test_line(line: str, frozen: dict[str, Any]) -> None:
    found = carry_out(line)
    assert found["status"] == frozen["status"], (found["status"], frozen["status"])
    assert_same(found.get("output"), frozen.get("output"), "output")
    assert found["files"].keys() == frozen["files"].keys(), found["files"].keys()
    for name, content in frozen["files"].items():
        assert_same(found["files"][name], content, name)


def test_options(frozen: dict[str, list[str]]) -> None:
    found = list_options()
    for command, options in frozen.items():
        assert set(options) <= set(found[command]), (command, set(options) - set(found[command]))


def main() -> None:
    if "--record" in sys.argv:
        lines = (HERE / "commands.txt").read_text().splitlines()
        found = {"options": list_options(), "lines": {line: carry_out(line) for line in lines}}
        RECORD.write_text(json.dumps(found, indent=1, ensure_ascii=False) + "\n")
        return
    record = json.loads(RECORD.read_text())
    tests: dict[str, Callable[[], None]] = {"options": partial(test_options, record["options"])}
    for line, outcome in record["lines"].items():
        tests[line] = partial(test_line, line, outcome)
    run_tests(tests)


main()
