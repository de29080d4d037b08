#!/usr/bin/env python3
"""Prints the manifest as this machine builds it: from this checkout instead of a published release.

Usage: local-manifest.py [FOLDER]

With a folder, each download is replaced by Debian's archive of the same version in it.
"""

import hashlib
import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

APP = "org.plenum.Plenum"
CHECKOUT = Path(__file__).resolve().parents[1]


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


def use_checkout(module: dict[str, Any]) -> None:
    skipped = [path.name for pattern in (".*", "build", "build-*", "*.flatpak")
               for path in sorted(CHECKOUT.glob(pattern))]
    module["sources"] = [{"type": "dir", "path": str(CHECKOUT), "skip": skipped}]


def builder_version() -> tuple[int, ...]:
    text = subprocess.check_output(["flatpak-builder", "--version"], text=True)
    return tuple(int(part) for part in re.findall(r"\d+", text))


def compose_in_sdk(manifest: dict[str, Any]) -> None:
    """Older builders, such as Debian 12's, make the catalogue with a tool that the SDK has lost."""
    manifest["appstream-compose"] = False
    manifest["modules"][-1].setdefault("post-install", []).append(
        f"appstreamcli compose --no-net --prefix=/ --origin={APP} --components={APP}"
        " --result-root=/app --data-dir=/app/share/app-info/xmls"
        " --icons-dir=/app/share/app-info/icons/flatpak /app"
    )


def main() -> None:
    manifest = json.loads((CHECKOUT / f"flatpak/{APP}.json").read_text())
    *libraries, plenum = manifest["modules"]
    use_checkout(plenum)
    if builder_version() < (1, 3, 4):
        compose_in_sdk(manifest)
    if len(sys.argv) > 1:
        for module in libraries:
            for source in module["sources"]:
                if "url" in source:
                    use_archive(module["name"], source, Path(sys.argv[1]).resolve())
    json.dump(manifest, sys.stdout, indent=2)


main()
