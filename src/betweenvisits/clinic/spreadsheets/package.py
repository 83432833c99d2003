"""Finding a workbook's parts in its zip. Their names vary, so this follows the .rels links."""

import posixpath
from typing import NamedTuple
from urllib.parse import unquote

from betweenvisits.clinic.spreadsheets.archive import Archive
from betweenvisits.errors import Invalid

_USUAL_WORKBOOK = "xl/workbook.xml"


class _Link(NamedTuple):
    kind: str
    part: str


class Package:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self.workbook = self._find(self._links_of(""), "officeDocument", _USUAL_WORKBOOK)
        if not self.workbook.lower().endswith(".xml"):
            raise not_a_workbook()
        self._links = self._links_of(self.workbook)
        folder = posixpath.dirname(self.workbook)
        self.styles, self.shared_texts = (
            self._find(self._links, kind, posixpath.join(folder, f"{kind}.xml"))
            for kind in ("styles", "sharedStrings")
        )

    def sheet(self, link_id: str) -> str:
        return self._links[link_id].part

    def _find(self, links: dict[str, _Link], kind: str, usual: str) -> str:
        """The part of this kind, or "" if there is none."""
        linked = [link.part for link in links.values() if link.kind == kind]
        return next((part for part in (*linked, usual) if part in self._archive), "")

    def _links_of(self, part: str) -> dict[str, _Link]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        if listing not in self._archive:
            return {}
        return {
            link["Id"]: _Link(posixpath.basename(link["Type"]), self._part(folder, link["Target"]))
            for tag, _, link, _ in self._archive.settings(listing)
            if tag == "Relationship"
        }

    def _part(self, folder: str, target: str) -> str:
        path = posixpath.join("/", folder, target.replace("\\", "/"))
        part = posixpath.normpath(path).lstrip("/")
        return part if part in self._archive else unquote(part)


def not_a_workbook() -> Invalid:
    return Invalid(
        "The file is a zip archive or another program's document (.ods, .xlsb, .numbers), "
        "not an xlsx workbook. Save it as CSV or xlsx."
    )
