"""Every link in the manual leads somewhere, and the README lists every page."""

import re
from pathlib import Path

from harness import SOURCE, run_tests

README = SOURCE / "README.md"
PAGES = sorted(SOURCE.glob("docs/*.md"))


def links(page: Path) -> list[str]:
    return re.findall(r"\]\((?!https?:)([^)\s]+)\)", page.read_text())


def anchors(page: Path) -> list[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def leads_somewhere(page: Path, link: str) -> bool:
    file, _, anchor = link.partition("#")
    target = page.parent / file if file else page
    return target.exists() and (not anchor or anchor in anchors(target))


def test_links() -> None:
    broken = [
        f"{page.name}: {link}"
        for page in [README, *PAGES]
        for link in links(page)
        if not leads_somewhere(page, link)
    ]
    assert not broken, broken


def test_readme_lists_every_page() -> None:
    unlisted = [page.name for page in PAGES if f"docs/{page.name}" not in links(README)]
    assert not unlisted, unlisted


run_tests({"links": test_links, "README lists every page": test_readme_lists_every_page})
