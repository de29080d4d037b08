"""Installs this build into a scratch folder, and uses its library as a program from outside would.

Usage: test-library.py BUILD SOVERSION
"""

import re
import shlex
import struct
import sys
import tempfile
from pathlib import Path

from harness import Skip, run, run_tests

HERE = Path(__file__).parent
BUILD, SOVERSION = sys.argv[1:]
scratch = tempfile.TemporaryDirectory(prefix="plenum-library-")
HOME = Path(scratch.name)
run("meson", "install", "-C", BUILD, "--no-rebuild", "--quiet", "--destdir", HOME / "root")
[LIBRARY] = HOME.rglob("libplenum.so")
[INCLUDE] = HOME.rglob("include/plenum")
HEADERS = sorted(str(path.relative_to(INCLUDE)) for path in INCLUDE.rglob("*.h"))
INCLUDE_ALL = "".join(f"#include <{header}>\n" for header in HEADERS)
COMPILE = ["-Wall", "-Werror", f"-I{INCLUDE}", f"-I{HERE}",
           *shlex.split(run("pkg-config", "--cflags", "gio-2.0"))]
LINK = [f"-L{LIBRARY.parent}", f"-Wl,-rpath,{LIBRARY.parent}", "-lplenum", "-lm",
        *shlex.split(run("pkg-config", "--libs", "gio-2.0"))]


def write(name: str, code: str) -> Path:
    (HOME / name).write_text(code)
    return HOME / name


def build_and_run(compiler: str, *sources: Path) -> str:
    run(compiler, *COMPILE, *sources, "-o", HOME / "program", *LINK)
    said: str = run(HOME / "program", tempfile.mkdtemp(dir=HOME))
    return said


def test_frozen_client() -> None:
    build_and_run("cc", HERE / "client-0.1.0.c", HERE / "interface-0.1.0.c")


def test_each_released_header_alone() -> None:
    parts = re.split(r"(?=^#include <)", (HERE / "interface-0.1.0.c").read_text(), flags=re.M)
    assert len(parts) == 1 + 39
    files = [write(f"part-{i}.c", parts[0] + part) for i, part in enumerate(parts[1:])]
    run("cc", "-fsyntax-only", *COMPILE, *files)


def test_each_header_alone() -> None:
    files = [write(f"alone-{i}.c", f"#include <{header}>\n") for i, header in enumerate(HEADERS)]
    run("cc", "-fsyntax-only", *COMPILE, *files)


def test_only_declared_symbols_are_exported() -> None:
    declared = set(re.findall(r"\w+", run("cc", "-E", *COMPILE, write("all.c", INCLUDE_ALL))))
    listing = run("nm", "--dynamic", "--defined-only", "--format=just-symbols", LIBRARY)
    exported = set(listing.split()) - {"_edata", "_end", "__bss_start"}  # The linker's own.
    assert len(exported) > 200 and exported <= declared, exported - declared


def test_cplusplus_and_version() -> None:
    said = build_and_run("c++", write("version.cc", INCLUDE_ALL + """
        #if !PLENUM_CHECK_VERSION(0, 1, 0) || PLENUM_CHECK_VERSION(PLENUM_VERSION_MAJOR + 1, 0, 0)
        #error
        #endif
        int main() { g_print("%s %s", PLENUM_VERSION, plenum_time_format(23400)); }"""))
    version = run(Path(BUILD) / "app/plenum", "--version").split()[1]
    assert said == f"{version} 06:30"


def test_sizes_fit_the_soname() -> None:
    """After raising soversion in engine/meson.build, put the new sizes in the old file's place."""
    if struct.calcsize("P") != 8:
        raise Skip("the sizes are those of 64-bit machines")
    records = re.findall(r"^\} (Plenum\w+);", "".join(
        "".join(re.findall(r"typedef struct \{.*?\n\} \w+;\n", (INCLUDE / name).read_text(), re.S))
        for name in HEADERS), re.M)
    lines = "".join(f'g_print("{name} %zu\\n", sizeof({name}));' for name in records)
    sizes = build_and_run("cc", write("sizes.c", f"{INCLUDE_ALL} int main(void) {{ {lines} }}"))
    frozen = (HERE / f"sizes-{SOVERSION}.txt").read_text()
    assert set(frozen.splitlines()) <= set(sizes.splitlines()), sizes


run_tests({
    "frozen client": test_frozen_client,
    "each released header alone": test_each_released_header_alone,
    "each header alone": test_each_header_alone,
    "only declared symbols are exported": test_only_declared_symbols_are_exported,
    "C++ and version": test_cplusplus_and_version,
    "sizes fit the soname": test_sizes_fit_the_soname,
})
