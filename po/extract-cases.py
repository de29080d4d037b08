#!/usr/bin/python3
"""Prints a gettext template of the texts that users read in the examples and lessons."""

import json
from collections.abc import Iterator
from pathlib import Path

KEYS = {"name", "briefing"}


def texts(value: object) -> Iterator[str]:
    if isinstance(value, list):
        for item in value:
            yield from texts(item)
    elif isinstance(value, dict):
        for key, item in value.items():
            if key in KEYS and isinstance(item, str) and item:
                yield item
            else:
                yield from texts(item)


def main() -> None:
    print('msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"')
    places: dict[str, Path] = {}
    for path in sorted(Path("data").glob("*/*.json")):
        for text in texts(json.loads(path.read_text())):
            places.setdefault(text, path)
    for text, path in places.items():
        print(f'\n#: {path}\nmsgid {json.dumps(text, ensure_ascii=False)}\nmsgstr ""')


main()
