"""What the test scripts share: TAP output, running programs, and a German locale."""

import os
import subprocess
import sys
import traceback
from collections.abc import Callable, Mapping
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]


class Skip(Exception):
    """Ends a test that cannot run here."""


def run_tests(tests: Mapping[str, Callable[[], None]]) -> None:
    print(f"1..{len(tests)}")
    failed = False
    for number, (name, test) in enumerate(tests.items(), 1):
        try:
            test()
            print(f"ok {number} {name}", flush=True)
        except Skip as reason:
            print(f"ok {number} {name} # SKIP {reason}", flush=True)
        except Exception:
            traceback.print_exc()
            print(f"not ok {number} {name}", flush=True)
            failed = True
    sys.exit(failed)


def run(
    *command: str | Path,
    cwd: Path | None = None,
    env: Mapping[str, str] | None = None,
    status: int = 0,
) -> str:
    """The standard output, with its line ends untouched, of a command that ends with status."""
    done = subprocess.run(
        command, cwd=cwd, env={**os.environ, **(env or {})}, stdin=subprocess.DEVNULL,
        capture_output=True,
    )
    assert done.returncode == status, (
        f"{command} ended with {done.returncode}:\n{done.stdout.decode()}{done.stderr.decode()}"
    )
    return done.stdout.decode()


def german_environment(scratch: Path) -> dict[str, str]:
    """Compiles the locale into scratch, since few machines have it installed."""
    run("localedef", "-i", "de_DE", "-f", "UTF-8", scratch / "de_DE.UTF-8")
    env = {"LOCPATH": str(scratch), "LC_ALL": "de_DE.UTF-8", "LANGUAGE": ""}
    assert run("locale", "decimal_point", env=env) == ",\n"
    return env
