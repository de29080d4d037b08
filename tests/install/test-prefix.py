"""Installs from a release archive or a clone, deletes the sources, and uses what is left.

Usage: test-prefix.py archive|clone true|false (whether to build the window)
"""

import re
import shlex
import shutil
import sys
import tempfile
from pathlib import Path

from harness import SOURCE, Skip, german_environment, run, run_tests

ORIGIN, GUI = sys.argv[1:]
scratch = tempfile.TemporaryDirectory(prefix="plenum-install-")
HOME = Path(scratch.name)
PREFIX = HOME / "a prefix"
SHARE = PREFIX / "share/plenum"
PLENUM = PREFIX / "bin/plenum"
PKG_CONFIG = {"PKG_CONFIG_PATH": str(PREFIX / "lib/pkgconfig")}
GERMAN = german_environment(HOME)


def commit_working_tree(repository: Path) -> None:
    """A repository of its own makes the test see edits that are not committed yet."""
    run("git", "init", "--quiet", repository)
    git = ("git", f"--git-dir={repository}/.git", "-c", "user.name=Test", "-c", "user.email=",
           "-c", "commit.gpgsign=false")
    run(*git, f"--work-tree={SOURCE}", "add", "--all", cwd=SOURCE)
    run(*git, "commit", "--quiet", "--message=Test", cwd=repository)
    run(*git, "reset", "--quiet", "--hard", cwd=repository)


def obtain_sources(work: Path) -> Path:
    repository = work / "repository"
    commit_working_tree(repository)
    if ORIGIN == "clone":
        run("git", "clone", "--quiet", repository.as_uri(), work / "clone")
        return work / "clone"
    run("meson", "setup", "build", "-Dgui=false", "-Dtests=false", cwd=repository)
    run("meson", "dist", "-C", "build", "--no-tests", "--formats=gztar", cwd=repository)
    [archive] = repository.glob("build/meson-dist/*.tar.gz")
    run("tar", "xf", archive, cwd=work)
    return work / archive.name.removesuffix(".tar.gz")


def test_install() -> None:
    work = HOME / "work"
    sources = obtain_sources(work)
    run("meson", "setup", "build", f"--prefix={PREFIX}", "--libdir=lib", "--buildtype=plain",
        f"-Dgui={GUI}", "-Dtests=false", cwd=sources)
    run("meson", "install", "-C", "build", cwd=sources)
    shutil.rmtree(work)
    assert str(PREFIX / "lib/libplenum.so") in run("ldd", PLENUM)


def test_data_is_whole() -> None:
    for folder, installed, pattern in [
        ("data/examples", "examples", "*.json"),
        ("data/lessons", "lessons", "*.json"),
        ("docs", "help", "**/*.*"),
    ]:
        names = [path.relative_to(SOURCE / folder) for path in (SOURCE / folder).glob(pattern)]
        missing = [name for name in names if not (SHARE / installed / name).is_file()]
        assert names and not missing, missing


def test_simulate() -> None:
    table = run(PLENUM, "simulate", SHARE / "examples/city-gate.json", "--csv", "-")
    assert table.splitlines()[-1].startswith("86400,")


def test_translation() -> None:
    assert "Sollwert" in run(PLENUM, "--help", env=GERMAN)


def test_window_finds_its_data() -> None:
    if GUI != "true":
        raise Skip("the window is not built")
    env = {**GERMAN, "HOME": str(HOME), "XDG_RUNTIME_DIR": str(HOME), "GSETTINGS_BACKEND": "memory"}
    example, lesson, manual = "Wasserstoffleitung", "Die Rückschlagklappe", "Architecture"
    run(SOURCE / "tests/window/on-display", "dbus-run-session", "--", sys.executable,
        Path(__file__).with_name("read-window.py"), PREFIX / "bin/plenum-gui",
        example, lesson, "F1", manual, env=env)


def compiler_flags(*kinds: str) -> list[str]:
    return shlex.split(run("pkg-config", *kinds, "plenum", env=PKG_CONFIG))


def test_c_example() -> None:
    [code] = re.findall(r"```c\n(.*?)```", (SHARE / "help/architecture.md").read_text(), re.DOTALL)
    (HOME / "noon.c").write_text(code)
    run("cc", "-Wall", "-Werror", "noon.c", "-o", "noon", *compiler_flags("--cflags", "--libs"),
        cwd=HOME)
    example = SHARE / "examples/city-gate.json"
    said = run(HOME / "noon", example, env={"LD_LIBRARY_PATH": str(PREFIX / "lib")})

    rows = [row.split(",") for row in run(PLENUM, "simulate", example, "--csv", "-").splitlines()]
    [noon] = [row for row in rows if row[0] == "43200"]
    assert abs(float(said.split()[0]) - float(noon[rows[0].index("linepack [kg]")])) <= 1


run_tests({
    "install": test_install,
    "data is whole": test_data_is_whole,
    "simulate": test_simulate,
    "translation": test_translation,
    "window finds its data": test_window_finds_its_data,
    "C example": test_c_example,
})
