"""The man page and bash completion cover every command and option. Usage: ... PLENUM"""

import re
import sys
from pathlib import Path

from harness import SOURCE, run, run_tests

PLENUM = Path(sys.argv[1]).resolve()
MAN_PAGE = SOURCE / "data/plenum.1"
COMMANDS = re.findall(r"^  ([a-z]+) ", run(PLENUM, "--help"), re.MULTILINE)
CALLS = [[command] for command in COMMANDS] + [["timeline", "import"], ["timeline", "export"]]

COMPLETE = """
source /usr/share/bash-completion/bash_completion
source "$0"
COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
COMP_LINE=${COMP_LINE/ = /=}
COMP_POINT=${#COMP_LINE}
_plenum
printf '%s\\n' "${COMPREPLY[@]}"
"""


def options_in(text: str) -> set[str]:
    return set(re.findall(r"--[a-z][a-z-]+", text))


def options_of(call: list[str]) -> set[str]:
    return options_in(run(PLENUM, *call, "--help"))


def complete(*words: str) -> set[str]:
    script = SOURCE / "data/plenum.bash"
    return set(run("bash", "-c", COMPLETE, script, PLENUM, *words, cwd=SOURCE).split())


def test_man_page_is_sound() -> None:
    warnings = run("sh", "-c", 'man --warnings --local-file "$0" 2>&1 >/dev/null', MAN_PAGE)
    assert warnings == "", warnings


def test_man_page_is_complete() -> None:
    parts = re.split(r"^\.S[HS] ", MAN_PAGE.read_text().replace("\\-", "-"), flags=re.MULTILINE)
    sections = {part.split()[0]: options_in(part) for part in parts}
    assert len(COMMANDS) >= 10
    assert {name for name in sections if name.islower()} == set(COMMANDS)
    for command in COMMANDS:
        real = set[str]().union(*(options_of(call) for call in CALLS if call[0] == command))
        assert real - sections["COMMON"] == sections[command], (command, real)


def test_commands_and_options_complete() -> None:
    assert complete("") == {*COMMANDS, "--help", "--version"}
    for call in CALLS:
        assert complete(*call, "--") == options_of(call), call


def test_values_complete() -> None:
    assert complete("timeline", "") == {"import", "export"}
    assert complete("export", "rep") == {"report"}
    assert complete("optimize", "--goal", "") == {"replay", "simplify", "plan"}
    assert complete("optimize", "--goal", "=", "s") == {"simplify"}
    assert complete("optimize", "--time-limit", "") == set()
    assert complete("optimize", "-o", "COP") == {"COPYING"}
    assert complete("simulate", "--all", "data/examples/ci") == {"data/examples/city-gate.json"}


run_tests({
    "man page is sound": test_man_page_is_sound,
    "man page is complete": test_man_page_is_complete,
    "commands and options complete": test_commands_and_options_complete,
    "values complete": test_values_complete,
})
