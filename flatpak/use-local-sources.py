#!/usr/bin/python3
"""Prints the manifest with each download replaced by Debian's archive of the same version.

Usage: use-local-sources.py MANIFEST FOLDER
"""

import hashlib
import json
import re
import sys
from pathlib import Path


def use_archive(name: str, source: dict[str, str], folder: Path) -> None:
    url = source.pop("url")
    version = re.findall(r"\d+(?:\.\d+)+", url)[-1]
    archives = sorted(folder.glob(f"{name}_{version}*.orig.tar.?z"))
    if not archives:
        sys.exit(f"{folder} has no archive of {name} {version}")
    source["path"] = str(archives[0])
    if "+dfsg" in archives[0].name:
        del source["sha256"]
        print(f"{name} {version}: repacked by Debian, checksum not verified", file=sys.stderr)
    elif hashlib.sha256(archives[0].read_bytes()).hexdigest() == source["sha256"]:
        print(f"{name} {version}: checksum verified", file=sys.stderr)
    else:
        sys.exit(f"{archives[0]} does not have the manifest's checksum")


def main() -> None:
    path, folder = (Path(argument).resolve() for argument in sys.argv[1:])
    manifest = json.loads(path.read_text())
    for module in manifest["modules"]:
        for source in module["sources"]:
            if "url" in source:
                use_archive(module["name"], source, folder)
            else:
                source["path"] = str((path.parent / source["path"]).resolve())
    json.dump(manifest, sys.stdout, indent=2)


main()
