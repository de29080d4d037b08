"""Validates the files that tell the desktop about Plenum. Usage: test-metadata.py BUILD/data"""

import configparser
import json
import re
import shutil
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from harness import SOURCE, run, run_tests

APP = "org.plenum.Plenum"
BUILT = Path(sys.argv[1])
METAINFO = BUILT / f"{APP}.metainfo.xml"
MANIFEST = json.loads((SOURCE / f"flatpak/{APP}.json").read_text())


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


def test_listing_suits_flathub() -> None:
    root = ElementTree.parse(METAINFO).getroot()
    assert root.get("type") == "desktop-application"
    assert root.findtext("id") == MANIFEST["id"] == APP
    assert root.findtext("developer[@id]/name") and root.findtext("project_license")
    assert root.findtext("launchable") == f"{APP}.desktop"
    assert root.find("content_rating") is not None
    assert all((image.text or "").endswith(".png") for image in root.iter("image"))
    for release in root.iter("release"):
        assert release.get("date") and re.fullmatch(r"[\d.]+", release.get("version", ""))

    desktop = configparser.ConfigParser(interpolation=None)
    desktop.read(BUILT / f"{APP}.desktop", encoding="utf-8")
    entry = desktop["Desktop Entry"]
    assert entry["Icon"] == APP
    assert entry["Exec"].split()[0] == MANIFEST["command"]
    assert "Hidden" not in entry and "NoDisplay" not in entry
    # A toolkit's name gives a software centre no shelf to put the program on.
    assert set(entry["Categories"].split(";")) - {"", "GTK", "GNOME"}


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


def test_sandbox_is_closed() -> None:
    assert set(MANIFEST["finish-args"]) == {
        "--socket=wayland", "--socket=fallback-x11", "--share=ipc", "--device=dri"
    }
    for part in [MANIFEST, *MANIFEST["modules"]]:
        assert "build-args" not in part.get("build-options", {})


def test_manifest_suits_flathub() -> None:
    assert "branch" not in MANIFEST and "/" not in MANIFEST["command"]
    for part in [MANIFEST, *MANIFEST["modules"]]:
        assert not any(path.startswith("/lib/debug") for path in part.get("cleanup", []))

    *libraries, plenum = MANIFEST["modules"]
    for module in libraries:
        for source in module["sources"]:
            if source["type"] != "shell":
                assert source["type"] == "archive" and source["url"].startswith("https://"), source
                assert re.fullmatch("[0-9a-f]{64}", source["sha256"]), source
    [source] = plenum["sources"]
    version = next(ElementTree.parse(METAINFO).iter("release")).get("version")
    assert source["type"] == "git" and source["url"].startswith("https://")
    assert source["tag"] == f"v{version}" and "branch" not in source


def test_course_names_the_runtime() -> None:
    runtime = f"{MANIFEST['runtime']}//{MANIFEST['runtime-version']}"
    assert runtime in (SOURCE / "docs/course.md").read_text()


run_tests({
    "desktop file": test_desktop_file,
    "metainfo": test_metainfo,
    "icons": test_icons,
    "MIME type": test_project_has_its_mime_type,
    "settings schema": test_schema,
    "closed sandbox": test_sandbox_is_closed,
    "listing for Flathub": test_listing_suits_flathub,
    "manifest for Flathub": test_manifest_suits_flathub,
    "runtime in the course": test_course_names_the_runtime,
})
