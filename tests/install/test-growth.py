"""Builds a later Plenum, with one more field, quantity and result channel, as docs/architecture.md tells.
It must take the field everywhere, and open what this one has stored. Usage: test-growth.py PROGRAM
"""

import json
import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from harness import SOURCE, run, run_tests

# Each program finds its own library; the path that Meson sets would give both the present one.
os.environ.pop("LD_LIBRARY_PATH", None)

PRESENT = sys.argv[1]
scratch = tempfile.TemporaryDirectory(prefix="plenum-growth-")
HOME = Path(scratch.name)
LATER = HOME / "build/app/plenum"
PROJECTS = sorted((SOURCE / "tests/store").glob("format-[0-9].plenum"))


def insert(name: str, before: str, text: str) -> None:
    path = HOME / "source/engine/model" / name
    code = path.read_text()
    assert code.count(before) == 1, (name, before)
    path.write_text(code.replace(before, text + before))


def shell(project: Path, script: str, status: int = 0) -> str:
    done = subprocess.run([LATER, "shell", project], input=script, capture_output=True, text=True)
    assert done.returncode == status, done.stderr
    return done.stdout + done.stderr


def depths(file: Path) -> list[float | None]:
    nodes = json.loads(run(LATER, "convert", file, "-"))["nodes"]
    return [node.get("depth") for node in nodes[:2]]


def version(project: Path) -> int:
    with closing(sqlite3.connect(project)) as database:
        return int(database.execute("PRAGMA user_version").fetchone()[0])


def test_build() -> None:
    shutil.copytree(SOURCE, HOME / "source", ignore=shutil.ignore_patterns("build", "build-*", ".*"))
    insert("network.h", "} PlenumNode;", "double depth;\n")
    insert("network.c", "PLENUM_FIELD(PlenumNode, height,",
           'PLENUM_FIELD(PlenumNode, depth, "Depth", LENGTH, POSITIVE, 0.8, PLENUM_ALL_KINDS, 0),')
    insert("channel.h", "} PlenumChannel;", "PLENUM_CHANNEL_SPEED,\n")
    insert("channel.c", "\n\n#define NAMES", ' ROW("speed", "Speed", ARC, SPEED)')
    insert("quantity.h", "    PLENUM_N_QUANTITIES,", "PLENUM_QUANTITY_WARMTH,\n")
    insert("quantity.c", "\n\n#define NAMES", ' ROW("warmth", "warmth", NODE, NONE, POSITIVE)')
    run("meson", "setup", "build", "source", "--buildtype=plain", "-Dgui=false", "-Dtests=false",
        cwd=HOME)
    run("ninja", "-C", "build", "app/plenum", cwd=HOME)


def test_older_projects() -> None:
    assert len(PROJECTS) >= 2
    for frozen in PROJECTS:
        project = Path(shutil.copy(frozen, HOME))
        table = run(PRESENT, "runs", project, "1", "--csv", "-")
        assert run(LATER, "runs", project, "1", "--csv", "-") == table
        assert project.read_bytes() == frozen.read_bytes()

        node = json.loads(run(LATER, "convert", project, "-"))["nodes"][0]["id"]
        shell(project, f"set {node} depth 120 mm\nset {node} depth 3\nundo\nsave\n")
        assert depths(project)[0] == 0.12 and depths(project)[1] in (None, 0.8)
        assert run(LATER, "runs", project, "1", "--csv", "-") == table
        assert version(project) == version(PROJECTS[-1]) + 2
        run(PRESENT, "convert", project, "-", status=2)

        with closing(sqlite3.connect(project)) as database, database:
            database.execute("UPDATE node SET depth = 0.13 WHERE depth = 0.12")
        assert "damaged" in shell(project, "", status=2)


def test_field_in_a_case() -> None:
    case = json.loads((SOURCE / "tests/cases/one-regulator.json").read_text())
    for depth, status in [(-1, 2), (2.5, 0)]:
        case["nodes"][0]["depth"] = depth
        (HOME / "deep.json").write_text(json.dumps(case))
        run(LATER, "check", HOME / "deep.json", status=status)
    run(LATER, "convert", HOME / "deep.json", HOME / "deep.plenum")
    table = run(LATER, "simulate", HOME / "deep.plenum", "--csv", "-")
    assert run(LATER, "runs", HOME / "deep.plenum", "1", "--csv", "-") == table
    assert depths(HOME / "deep.plenum")[0] == 2.5


def test_quantity() -> None:
    project = Path(shutil.copy(PROJECTS[0], HOME / "warm.plenum"))
    before = json.loads(run(LATER, "convert", project, "-"))
    node = before["nodes"][0]["id"]
    shell(project, f"set {node} warmth 0 at 1:00\n", status=2)
    shell(project, f"set {node} warmth 7 at 1:00\nsave\n")
    after = json.loads(run(LATER, "convert", project, "-"))
    rows = after["scenarios"][0]["timeline"]
    rows.remove({"time": 3600, "element": node, "quantity": "warmth", "value": 7})
    assert [len(day["timeline"]) for day in after["scenarios"]] == [
        len(day["timeline"]) for day in before["scenarios"]]
    assert [day.get("locks") for day in after["scenarios"]] == [
        day.get("locks") for day in before["scenarios"]]


run_tests({
    "build": test_build,
    "older projects": test_older_projects,
    "quantity": test_quantity,
    "field in a case": test_field_in_a_case,
})
