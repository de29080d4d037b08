"""Validates the files that tell the desktop about Plenum. Usage: test-metadata.py BUILD/data"""

import json
import shutil
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from harness import SOURCE, run, run_tests

APP = "org.plenum.Plenum"
BUILT = Path(sys.argv[1])
METAINFO = BUILT / f"{APP}.metainfo.xml"


def test_desktop_file() -> None:
    assert run("desktop-file-validate", BUILT / f"{APP}.desktop") == ""


def test_metainfo() -> None:
    run("appstreamcli", "validate", "--no-net", METAINFO)
    root = ElementTree.parse(METAINFO)
    images = [image.text or "" for image in root.iter("image")]
    assert images
    for url in images:
        assert (SOURCE / url.removeprefix(f"{root.findtext('url')}/")).is_file(), url
    version = run(BUILT / "../app/plenum", "--version").split()[1]
    assert next(root.iter("release")).get("version") == version


def test_icons() -> None:
    for name, size in [(APP, 128), (f"{APP}-symbolic", 16)]:
        root = ElementTree.parse(SOURCE / f"data/icons/{name}.svg").getroot()
        assert root.get("viewBox") == f"0 0 {size} {size}"


def test_project_has_its_mime_type() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        (scratch / "mime/packages").mkdir(parents=True)
        shutil.copy(SOURCE / f"data/{APP}.xml", scratch / "mime/packages")
        run("update-mime-database", scratch / "mime")
        project = scratch / "day.plenum"
        run(BUILT / "../app/plenum", "convert", SOURCE / "data/examples/city-gate.json", project)
        found = run("gio", "info", "--attributes=standard::content-type", project,
                    env={"XDG_DATA_HOME": name, "GIO_USE_VFS": "local"}).split()[-1]
    assert f"\nMimeType={found};" in (BUILT / f"{APP}.desktop").read_text()


def test_schema() -> None:
    run("glib-compile-schemas", "--strict", "--dry-run", SOURCE / "data")
    assert run("gsettings", "--schemadir", BUILT, "get", APP, "pressure-unit",
               env={"GSETTINGS_BACKEND": "memory"}) == "'bar'\n"


def test_sandbox_is_closed_and_sources_are_pinned() -> None:
    manifest = json.loads((SOURCE / f"flatpak/{APP}.json").read_text())
    assert set(manifest["finish-args"]) == {
        "--socket=wayland", "--socket=fallback-x11", "--share=ipc", "--device=dri"
    }
    for module in manifest["modules"][:-1]:
        assert all(len(source["sha256"]) == 64 for source in module["sources"]), module["name"]


run_tests({
    "desktop file": test_desktop_file,
    "metainfo": test_metainfo,
    "icons": test_icons,
    "MIME type": test_project_has_its_mime_type,
    "settings schema": test_schema,
    "Flatpak manifest": test_sandbox_is_closed_and_sources_are_pinned,
})
