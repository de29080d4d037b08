"""Starts the window and waits until it shows some texts, where F1 stands for pressing that key.

Usage, on a display and a session bus: read-window.py PROGRAM TEXT...
"""

import subprocess
import sys
import time
from collections.abc import Iterator
from typing import Any

import pyatspi

PATIENCE = 120  # s
F1 = "67"  # Its code: given the name, xdotool adds Alt with newer keyboard tables.


def names(accessible: Any) -> Iterator[str]:
    if accessible is not None:
        yield accessible.name
        for child in accessible:
            yield from names(child)


def wait_for(text: str, program: "subprocess.Popen[bytes]") -> None:
    shown: list[str] = []
    deadline = time.monotonic() + PATIENCE
    while not any(text in name for name in shown):
        assert program.poll() is None and time.monotonic() < deadline, (text, shown)
        time.sleep(0.2)
        try:
            shown = list(names(pyatspi.Registry.getDesktop(0)))
        except Exception as widget_has_gone:
            shown = [str(widget_has_gone)]


def main() -> None:
    program = subprocess.Popen([sys.argv[1]])
    try:
        for text in sys.argv[2:]:
            if text == "F1":
                subprocess.run(["xdotool", "search", "--sync", "--onlyvisible", "--name", "Plenum",
                                "windowactivate", "--sync", "key", "--window", "0", F1], check=True)
            else:
                wait_for(text, program)
    finally:
        program.terminate()


main()
