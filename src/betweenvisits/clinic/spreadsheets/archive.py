"""Reading the XML parts of an xlsx file, which is a zip archive, in bounded memory."""

import io
import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple
from xml.parsers import expat
from zipfile import ZipFile

from betweenvisits.clinic.spreadsheets import limits

# An element's tag, its parent's tag, its attributes and its text.
Element = tuple[str, str, dict[str, str], str]

_CHUNK_BYTES = 65_536
_DEEPEST_NESTING = 100
# Links follow the rows, one for each email address, and are no part of the last row.
_ROW_START = re.compile(rb"<(?:\w{1,20}:)?(?:row|hyperlink)(?=[\s/>])")
_LONGEST_TAG = 32
_HIDDEN = re.compile(rb"""\s(?:hidden=["'](?:1|true)|ht=["']0(?:\.0*)?)["']""")


class RowCount(NamedTuple):
    filled: int
    hidden: int
    """How many of the filled rows are hidden."""


class Archive:
    def __init__(self, data: bytes) -> None:
        self._zip = ZipFile(io.BytesIO(data))
        self._parts = {_key(part.filename): part for part in self._zip.infolist()}
        # zipfile never unpacks more than a part's declared size, so the sizes can be trusted.
        if sum(part.file_size for part in self._parts.values()) > limits.MAX_UNPACKED_BYTES:
            raise limits.too_large("Unpacked, the workbook", limits.MAX_UNPACKED_BYTES)

    def __contains__(self, name: str) -> bool:
        return _key(name) in self._parts

    def elements(self, name: str, what: str, limit: int) -> Iterator[Element]:
        """Yield each XML element of a part as it closes, without its namespace.

        A part of over `limit` bytes is refused, and the message calls it `what`.
        """
        if self._parts[_key(name)].file_size > limit:
            raise limits.too_large(what, limit)
        closed: list[Element] = []
        parser = _parser(closed)
        for chunk in self._chunks(name):
            parser.Parse(chunk)
            yield from closed
            closed.clear()
        parser.Parse(b"", True)
        yield from closed

    def settings(self, name: str) -> Iterator[Element]:
        return self.elements(name, "The workbook's formatting", limits.MAX_SETTINGS_BYTES)

    def count_rows(self, sheet: str) -> RowCount:
        """Count a sheet's rows, and refuse too many.

        It splits at tags, as parsing is far slower.
        """
        filled = hidden = total = 0
        unfinished = b""
        for chunk in chain(self._chunks(sheet), [b"<row>"]):  # This tag ends the last row.
            # Only enough of the old bytes are searched again to find a tag that was cut in two.
            first, *others = _ROW_START.split(unfinished[-_LONGEST_TAG:] + chunk)
            *rows, unfinished = unfinished[:-_LONGEST_TAG] + first, *others
            total += len(rows)
            for row in rows:
                if b"v>" in row or b"is>" in row:
                    filled += 1
                    hidden += bool(_HIDDEN.search(row, 0, row.find(b">")))
            if filled > limits.MAX_ROWS + limits.HEADER_SEARCH_ROWS or total > limits.MAX_LINES:
                raise limits.too_many_rows()
            if len(unfinished) > limits.MAX_SHEET_ROW_BYTES:
                raise limits.too_large("One row of the workbook", limits.MAX_SHEET_ROW_BYTES)
        return RowCount(filled, hidden)

    def count_filled_rows(self, sheet: str) -> int:
        return self.count_rows(sheet).filled

    def _chunks(self, name: str) -> Iterator[bytes]:
        with self._zip.open(self._parts[_key(name)]) as stream:
            # Templates leave a line before the XML declaration, where XML allows none.
            yield stream.read(_CHUNK_BYTES).lstrip()
            while chunk := stream.read(_CHUNK_BYTES):
                yield chunk


def _key(name: str) -> str:
    return name.replace("\\", "/").removeprefix("./").lstrip("/").lower()


def _parser(closed: list[Element]) -> expat.XMLParserType:
    ancestors: list[tuple[str, dict[str, str]]] = [("", {})]
    text: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(ancestors) > _DEEPEST_NESTING:
            raise expat.ExpatError("nested too deeply")
        ancestors.append((tag.rpartition(":")[2], attributes))
        text.clear()

    def end(_tag: str) -> None:
        tag, attributes = ancestors.pop()
        closed.append((tag, ancestors[-1][0], attributes, "".join(text)))
        text.clear()

    def refuse_doctype(*_declaration: object) -> None:
        raise expat.ExpatError("no workbook has a DOCTYPE, whose entities can swell without limit")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = text.append
    parser.StartDoctypeDeclHandler = refuse_doctype
    return parser
