"""Under a German locale people read German, while files stay byte for byte the same.

Usage: test-files.py PLENUM
"""

import sys
import tempfile
from functools import partial
from pathlib import Path

from harness import SOURCE, german_environment, run, run_tests

PLENUM = Path(sys.argv[1]).resolve()
CITY_GATE = SOURCE / "data/examples/city-gate.json"
GRID = SOURCE / "data/examples/regional-grid.json"
ONE_REGULATOR = SOURCE / "data/examples/one-regulator.json"
PEAK = SOURCE / "data/lessons/5-morning-peak.json"
SAMPLES = SOURCE / "tests/import/samples"

scratch = tempfile.TemporaryDirectory(prefix="plenum-german-")
GERMAN = german_environment(Path(scratch.name))

# Each call writes files into the working folder, or its result to standard output.
CALLS: dict[str, list[str | Path]] = {
    "result table": ["simulate", GRID, "--csv", "-"],
    "result table in other units": ["simulate", CITY_GATE, "--csv", "a.csv", "--pressure-unit=MPa",
                                    "--flow-unit=1000Nm3/h"],
    "start state": ["steady", GRID, "--csv", "-"],
    "case": ["convert", GRID, "a.json"],
    "imported case": ["import", SAMPLES / "valley.net", SAMPLES / "valley.scn", "-o", "a.json"],
    "timeline": ["timeline", "export", CITY_GATE, "-"],
    "replay": ["optimize", ONE_REGULATOR, "--goal=replay", "--json", "--write-lp=a.lp",
               "--csv=a.csv"],
    "plan": ["optimize", PEAK, "--goal=plan", "--json", "--write-lp=a.lp", "-o", "a.json"],
}


def outputs(call: list[str | Path], env: dict[str, str]) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        printed = run(PLENUM, *call, cwd=Path(folder), env=env)
        found = {path.name: path.read_bytes() for path in Path(folder).iterdir()}
    if "-" in call or "--json" in call:
        found["standard output"] = printed.encode()
    return found


def test_same_bytes(call: list[str | Path]) -> None:
    english, german = outputs(call, {"LC_ALL": "C"}), outputs(call, GERMAN)
    assert english and english.keys() == german.keys()
    for name in english:
        assert b"." in english[name]
        assert english[name] == german[name], name


def test_same_reason() -> None:
    call = ["optimize", str(SOURCE / "tests/cases/plan-windows.json"), "--goal=plan", "--lock=rg"]
    english = run(PLENUM, *call, "--json", env={"LC_ALL": "C"}, status=3)
    assert " bar" in english
    assert run(PLENUM, *call, "--json", env=GERMAN, status=3) == english


def test_summary_is_german() -> None:
    summary = run(PLENUM, "simulate", CITY_GATE, env=GERMAN)
    assert "Netzpuffer" in summary
    assert "Regelt Ausgangsdruck auf 25,0 bar" in summary


run_tests({
    "summary is German": test_summary_is_german,
    "why there is no plan": test_same_reason,
    **{name: partial(test_same_bytes, call) for name, call in CALLS.items()},
})
