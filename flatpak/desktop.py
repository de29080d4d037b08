"""Works a desktop as a user does: reads it through AT-SPI, and types and clicks with xdotool."""

import re
import subprocess
import time
from collections.abc import Callable, Iterator
from typing import Any

import pyatspi
from gi.repository import GLib

PATIENCE = 120  # s


def output_of(*command: str) -> str:
    return subprocess.check_output(command, stdin=subprocess.DEVNULL, text=True, timeout=PATIENCE)


def answer_of(*command: str) -> str:
    """The output of a question that fails while the answer is no."""
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout.strip()


def wait_until(what: str, condition: Callable[[], Any]) -> Any:
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.1)
    return found


def start_window_manager() -> "subprocess.Popen[bytes]":
    manager = subprocess.Popen(["openbox", "--sm-disable"])
    wait_until("the window manager",
               lambda: "window id" in answer_of("xprop", "-root", "_NET_SUPPORTING_WM_CHECK"))
    return manager


def focused_title() -> str:
    return answer_of("xdotool", "getwindowfocus", "getwindowname")


def wait_for_window(title: str) -> None:
    """Waits until a window whose title matches has the focus, without giving it the focus."""
    wait_until(f"the focus in a window {title}", lambda: re.search(title, focused_title()))


def press(*keys: str) -> None:
    output_of("xdotool", "key", *keys)


def type_text(text: str) -> None:
    output_of("xdotool", "type", "--", text)


def shown_below(widget: Any) -> Iterator[Any]:
    for child in widget:
        if child is not None and child.getState().contains(pyatspi.STATE_VISIBLE):
            yield child
            yield from shown_below(child)


def look_for(matches: Callable[[Any], object]) -> Any:
    """The first such widget in the window that has the focus, or None."""
    title = focused_title()
    context = GLib.MainContext.default()
    # AT-SPI's cache follows the windows only while its events are read.
    while context.iteration(False):
        pass
    try:
        for program in pyatspi.Registry.getDesktop(0):
            for window in program or []:
                if window is not None and window.name == title:
                    for widget in shown_below(window):
                        if matches(widget):
                            return widget
    except GLib.Error:
        # A widget went away during the walk.
        pass
    return None


def find(name: str, role: str = "") -> Any:
    """Waits for a widget whose name and role match."""
    return wait_until(f"{role or 'the text'} {name}", lambda: look_for(
        lambda widget: re.search(name, widget.name) and re.search(role, widget.getRoleName())
        and widget.getState().contains(pyatspi.STATE_SENSITIVE)))


def wait_for_entry(text: str) -> None:
    """Waits until the entry that has the focus holds a text that matches."""
    def matches(widget: Any) -> object:
        states = widget.getState()
        if not (states.contains(pyatspi.STATE_FOCUSED) and states.contains(pyatspi.STATE_EDITABLE)):
            return False
        content = widget.queryText()
        return re.search(text, content.getText(0, content.characterCount))

    wait_until(f"an entry with {text}", lambda: look_for(matches))


def click(name: str, role: str = "button") -> None:
    widget = find(name, role)
    places: list[tuple[int, int]] = []

    def has_come_to_rest() -> bool:
        box = widget.queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        places.append((box.x + box.width // 2, box.y + box.height // 2))
        return box.width > 0 and places[-3:] == [places[-1]] * 3

    wait_until(f"a place for {name}", has_come_to_rest)
    window = output_of("xdotool", "getactivewindow").strip()
    output_of("xdotool", "mousemove", "--window", window, *map(str, places[-1]), "click", "1")


def photograph(path: str) -> None:
    output_of("import", "-window", "root", path)


def list_widgets(path: str) -> None:
    """Writes down what the active window shows, to tell why something was not found."""
    with open(path, "w", encoding="utf-8") as file:
        look_for(lambda widget: print(f"{widget.getRoleName()}: {widget.name}", file=file))
