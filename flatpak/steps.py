"""What try-installed does in each of its two logins. Usage: steps.py before|after PICTURES"""

import hashlib
import itertools
import json
import re
import shutil
import signal
import sqlite3
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from desktop import (
    answer_of, click, find, list_widgets, output_of, photograph, press, start_window_manager,
    type_text, wait_for_entry, wait_for_window, wait_until,
)

APP = "org.plenum.Plenum"
EXAMPLES = "/app/share/plenum/examples"
LOGIN, PICTURES = sys.argv[1:]
HOME = Path.home()
BACKUPS = HOME / f".var/app/{APP}/.local/state/plenum/backups"
TERMINAL_PROJECT = HOME / "terminal.plenum"
WINDOW_PROJECT = HOME / "window.plenum"
CUT_PROJECT = HOME / "cut.plenum"

picture_numbers = itertools.count(1)


def passed(what: str) -> None:
    print(f"ok: {what}", flush=True)


def picture(what: str) -> None:
    name = re.sub(r"\W+", "-", what.lower())
    photograph(f"{PICTURES}/{LOGIN}-{next(picture_numbers):02}-{name}.png")


def seen(what: str) -> None:
    picture(what)
    passed(f"window: {what}")


def sandboxed(command: str, *arguments: str | Path) -> list[str]:
    """A command line on which each Path goes through the portal."""
    line = ["flatpak", "run", "--file-forwarding", f"--command={command}", APP]
    for argument in arguments:
        line += ["@@", str(argument), "@@"] if isinstance(argument, Path) else [argument]
    return line


def plenum(*arguments: str | Path) -> str:
    return output_of(*sandboxed("plenum", *arguments))


def query(project: Path, sql: str) -> list[Any]:
    """Reads the file itself, past the portal, and changes nothing."""
    with closing(sqlite3.connect(f"{project.as_uri()}?immutable=1", uri=True)) as database:
        return [row[0] for row in database.execute(sql)]


def scenarios_of(project: Path) -> list[str]:
    return query(project, "SELECT scenario.name FROM scenario JOIN input ON input.id = input"
                          " WHERE run IS NULL ORDER BY scenario.id")


def count_runs(project: Path) -> int:
    return plenum("runs", project).count("complete")


def is_whole(project: Path) -> bool:
    try:
        return query(project, "PRAGMA integrity_check") == ["ok"]
    except sqlite3.DatabaseError:
        return False


def digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def try_sandbox() -> None:
    assert output_of(*sandboxed("sed", "-n", "s/:.*//p", "/proc/net/dev")).split() == ["lo"]
    (HOME / "private").touch()
    assert output_of(*sandboxed("sh", "-c", "test -e ~/private || echo hidden")) == "hidden\n"
    passed("the sandbox has no network and no file of the user's")


def try_terminal() -> None:
    example = f"{EXAMPLES}/city-gate.json"
    table = plenum("simulate", example, "--csv", "-")
    assert "\n86400," in table
    passed("terminal: simulate")

    # The portal passes on only files that exist.
    TERMINAL_PROJECT.touch()
    plenum("convert", example, TERMINAL_PROJECT)
    assert scenarios_of(TERMINAL_PROJECT) == ["winter day", "weak supply"]
    passed("terminal: create a project")

    plenum("simulate", TERMINAL_PROJECT)
    assert count_runs(TERMINAL_PROJECT) == 1
    stored = plenum("runs", TERMINAL_PROJECT, "1", "--csv", "-")
    assert len(stored.splitlines()) == len(table.splitlines())
    passed("terminal: store a run, and read it again")

    plan = json.loads(plenum("optimize", TERMINAL_PROJECT, "--scenario", "weak supply", "--goal",
                             "plan", "--json", "-o", TERMINAL_PROJECT))
    assert plan["verified"] and plan["changes"] > 0
    assert scenarios_of(TERMINAL_PROJECT)[-1] == "optimized"
    plenum("simulate", TERMINAL_PROJECT, "--scenario", "optimized")
    assert count_runs(TERMINAL_PROJECT) == 2
    passed("terminal: optimize, save the plan, reopen and simulate it")

    output_of("flatpak", "run", f"--filesystem={HOME}", "--command=plenum", APP,
              "export", "results", example, f"{HOME}/results.xlsx")
    with zipfile.ZipFile(HOME / "results.xlsx") as workbook:
        assert b"<v>86400</v>" in workbook.read("xl/worksheets/sheet1.xml")
    passed("terminal: export a workbook into a shared folder")

    assert "Sollwert" in output_of("flatpak", "run", "--env=LC_ALL=de_DE.UTF-8",
                                   "--command=plenum", APP, "--help")
    passed("terminal: German")


def try_racing_writers() -> None:
    """A file that is exported for good, as the chooser does it, gets a second path."""
    project = HOME / "shared.plenum"
    shutil.copy(TERMINAL_PROJECT, project)
    exported = output_of("flatpak", "document-export", "--allow-write", f"--app={APP}",
                         str(project)).strip()
    repeat = 'for _ in $(seq 20); do plenum simulate "$0" >/dev/null || exit; done'
    paths: list[str | Path] = [project, exported]
    writers = [subprocess.Popen(sandboxed("sh", "-c", repeat, path)) for path in paths]
    assert [writer.wait() for writer in writers] == [0, 0]
    assert count_runs(project) == 2 + 2 * 20 and is_whole(project)
    passed("terminal: two writers take turns at one project under two paths")


def cut_off_write(project: Path) -> None:
    """Has the kernel kill the program when the project grows, after its old pages were changed."""
    killed = subprocess.run(
        sandboxed("prlimit", "--core=0", f"--fsize={project.stat().st_size}", "plenum", "simulate",
                  project), stdout=subprocess.DEVNULL, check=False)
    assert killed.returncode == 128 + signal.SIGXFSZ, killed
    assert not is_whole(project), "the kill did not come in the middle of writing"


def assert_rolled_back(project: Path) -> None:
    assert count_runs(project) == 2
    assert digest(project) == digest(TERMINAL_PROJECT)


def kill_terminal() -> None:
    shutil.copy(TERMINAL_PROJECT, CUT_PROJECT)
    cut_off_write(CUT_PROJECT)
    assert_rolled_back(CUT_PROJECT)
    passed("terminal: a write that a kill cut off is rolled back, byte for byte")
    cut_off_write(CUT_PROJECT)


def recover_in_terminal() -> None:
    assert not is_whole(CUT_PROJECT)
    assert_rolled_back(CUT_PROJECT)
    passed("terminal: so is one from before this login")
    cut_off_write(CUT_PROJECT)


@contextmanager
def window() -> Iterator["subprocess.Popen[bytes]"]:
    with subprocess.Popen(["flatpak", "run", "--die-with-parent", APP]) as program:
        try:
            wait_for_window("^Plenum$")
            yield program
        except Exception:
            picture("failed")
            list_widgets(f"{PICTURES}/widgets.txt")
            raise
        finally:
            program.kill()
    # The next start would otherwise hand over to this one.
    wait_until("the sandbox's end", lambda: APP not in output_of("flatpak", "ps"))


def quit_window(program: "subprocess.Popen[bytes]") -> None:
    press("ctrl+q")
    wait_until("the program's end", lambda: program.poll() is not None)
    assert program.returncode == 0


def choose_file(key: str, title: str, path: Path) -> None:
    press(key)
    wait_for_window(title)
    assert "xdg-desktop-portal" in answer_of(
        "xprop", "-id", answer_of("xdotool", "getactivewindow"), "WM_CLASS")
    press("ctrl+l")
    wait_for_entry("")
    press("ctrl+a")
    type_text(str(path))
    wait_for_entry(f"^{re.escape(str(path))}$")
    find("^(Save|Select)$", "button")
    picture(f"portal {title}")
    press("Return")
    wait_for_window(f"^{path.name}$")


def use_scenario_menu(*keys: str) -> None:
    """By keys, because the items of GTK's menus have no names in AT-SPI."""
    click("^Scenario$")
    find("^Scenario$", "^menu$")
    press(*keys)


def try_main_job() -> None:
    with window() as program:
        find("^City gate on a winter day$")
        seen("start page")
        click("^City gate on a winter day$", "label")
        wait_for_window("^City gate")
        use_scenario_menu("Down", "Return")
        find("^weak supply$")
        find(r"^Alarms \(\d+\)$")
        seen("open and simulate an example")

        click("^Optimize$")
        find("^The simulation confirms it")
        seen("optimize")
        click("^Accept as a New Scenario$")
        wait_for_window("^• City gate")

        choose_file("ctrl+shift+s", "Save As", WINDOW_PROJECT)
        assert len(scenarios_of(WINDOW_PROJECT)) == 3
        seen("create a project through the portal")

        press("F5", "alt+5")
        find("^Run 1")
        assert count_runs(WINDOW_PROJECT) == 1
        seen("store a run")
        quit_window(program)

    with window() as program:
        choose_file("ctrl+o", "Open", WINDOW_PROJECT)
        press("alt+5")
        click("^Run 1", "label")
        click("^Show$")
        find("^Shown$")
        seen("reopen the project and its run")

        plenum("simulate", WINDOW_PROJECT)
        press("F5")
        find("^Run 3")
        seen("store a run after one from the terminal")

        press("F1")
        wait_for_window("Plenum Help")
        seen("help")
        quit_window(program)


def try_lesson() -> None:
    with window():
        click("Flow control and linepack", "label")
        find("^Briefing$")
        seen("open a lesson")
        press("F7")
        find("^00:15")
        click("maximum flow", "text|entry")
        wait_for_entry("^20$")
        press("ctrl+a")
        type_text("24")
        press("Return", "F7")
        find("^00:30")
        seen("advance its clock and change a target")
        click("^Finish$")
        find("^The optimizer knew the whole day")
        find("^00:15 · station$")
        seen("finish it and get the debrief")


def kill_window() -> None:
    with window() as program:
        choose_file("ctrl+o", "Open", WINDOW_PROJECT)
        use_scenario_menu("u")
        wait_for_window(f"^• {WINDOW_PROJECT.name}$")
        wait_until("the backup", lambda: any(
            WINDOW_PROJECT.name in info.read_text() for info in BACKUPS.glob("*/info")))
        seen("edit without saving")
        output_of("flatpak", "kill", APP)
        assert program.wait() != 0
    assert len(scenarios_of(WINDOW_PROJECT)) == 3


def recover_in_window() -> None:
    with window() as program:
        find("^Restore the changes")
        seen("offer the work of a killed window")
        click(f"^{WINDOW_PROJECT.name}$", "label")
        wait_for_window(f"^• {WINDOW_PROJECT.name}$")
        press("ctrl+s")
        # The title changes when the write begins. The terminal waits for its end.
        wait_for_window(f"^{WINDOW_PROJECT.name}$")
        wait_until("the save", lambda: len(
            json.loads(plenum("convert", WINDOW_PROJECT, "-"))["scenarios"]) == 4)
        assert count_runs(WINDOW_PROJECT) == 3
        seen("restore it onto its file")

        assert not is_whole(CUT_PROJECT)
        choose_file("ctrl+o", "Open", CUT_PROJECT)
        press("alt+5")
        find("^Run 2")
        assert digest(CUT_PROJECT) == digest(TERMINAL_PROJECT)
        seen("roll back a write that a kill cut off")
        quit_window(program)


def main() -> None:
    steps = {
        "before": [try_sandbox, try_terminal, try_racing_writers, try_main_job, try_lesson,
                   kill_terminal, kill_window],
        "after": [recover_in_terminal, recover_in_window],
    }
    manager = start_window_manager()
    try:
        for step in steps[LOGIN]:
            step()
    finally:
        manager.terminate()


main()
