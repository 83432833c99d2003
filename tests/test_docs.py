"""Links within the manual, and the code's mentions of its pages, lead somewhere."""

import re
from pathlib import Path

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
CODE_BLOCK = re.compile(r"^ *```.*?^ *```", re.DOTALL | re.MULTILINE)
LINK = re.compile(r"(?:\]\(|^\[[^]]+\]: )(?!https?:)([^)\s]+)", re.MULTILINE)
MENTION = re.compile(r"(?<![\w/])docs/[\w-]+\.md(?:#[\w-]+)?")


def prose(page):
    return CODE_BLOCK.sub("", page.read_text("utf-8"))


def anchors(page):
    """As GitHub makes them from headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def resolves(link, page):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


def test_every_relative_link_leads_to_a_file_and_heading():
    links = [(page, link) for page in PAGES for link in LINK.findall(prose(page))]
    assert links
    assert [(page.name, link) for page, link in links if not resolves(link, page)] == []


def test_every_page_that_the_code_mentions_exists():
    folders = ("src", "chaos", "benchmarks", "scripts")
    files = [file for folder in folders for file in (ROOT / folder).rglob("*.py")]
    mentions = {link for file in files for link in MENTION.findall(file.read_text("utf-8"))}
    assert mentions
    assert [link for link in mentions if not resolves(link, ROOT / "README.md")] == []
