"""Reading the rows of an xlsx workbook, as text.

No library's loader keeps to our memory limits. "Why workbooks have their own reader" in
docs/rosters.md has the measurements.
"""

import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from string import digits
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH
from openpyxl.utils.escape import unescape

from betweenvisits.clinic.spreadsheets import limits
from betweenvisits.clinic.spreadsheets.archive import Archive
from betweenvisits.clinic.spreadsheets.cells import UNCALCULATED, tidy
from betweenvisits.clinic.spreadsheets.number_formats import BUILTIN_FORMATS, formatter
from betweenvisits.clinic.spreadsheets.package import Package, not_a_workbook
from betweenvisits.clinic.spreadsheets.sheet import BrokenRow, Row, Sheet, filled_row
from betweenvisits.errors import Invalid

_NUMBER = re.compile(r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?")
_TRUE = ("1", "true")
_ZIP_DAMAGE = (BadZipFile, zlib.error, EOFError, OSError, RuntimeError)
_XML_DAMAGE = (ExpatError, LookupError, ValueError)


def workbook_sheets(data: bytes) -> list[Sheet]:
    """The workbook's visible sheets."""
    with _refusing_damage():
        return _Workbook(Archive(data)).sheets


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (*_ZIP_DAMAGE, *_XML_DAMAGE):
        raise Invalid(
            "The workbook is damaged or cut short. Open it in a spreadsheet and save it again."
        ) from None


class _Workbook:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        package = Package(archive)
        self._epoch = WINDOWS_EPOCH
        self._awaits_calculation = False
        names_by_part = {}
        tag = ""
        for tag, parent, attributes, _ in archive.settings(package.workbook):
            if tag == "workbookPr" and attributes.get("date1904") in _TRUE:
                self._epoch = MAC_EPOCH
            elif tag == "calcPr":
                self._awaits_calculation = attributes.get("fullCalcOnLoad") in _TRUE
            elif parent == "sheets" and attributes.get("state") not in ("hidden", "veryHidden"):
                [link_id] = (value for name, value in attributes.items() if name.endswith(":id"))
                names_by_part[package.sheet(link_id)] = attributes["name"]
        if tag != "workbook":  # The outermost closes last. Word's files are packed the same way.
            raise not_a_workbook()
        self.sheets = [self._sheet(name, part) for part, name in names_by_part.items()]
        self._formats = self._read_formats(package.styles) if package.styles else {}
        self._texts = list(self._read_texts(package.shared_texts)) if package.shared_texts else []

    def _sheet(self, name: str, part: str) -> Sheet:
        filled, hidden = self._archive.count_rows(part)
        note = (
            f"Hidden or filtered rows, read like the others: {hidden:,}. "
            "To leave them out, delete them or copy the visible rows to a new file."
        )
        return Sheet(name, filled, partial(self._rows, part), [note] if hidden else [])

    def _read_formats(self, part: str) -> dict[int, str]:
        """The number format of each cell style."""
        codes, styles = dict(BUILTIN_FORMATS), []
        for _, parent, attributes, _ in self._archive.settings(part):
            if parent == "numFmts":
                codes[_index(attributes, "numFmtId")] = attributes.get("formatCode", "")[:255]
            elif parent == "cellXfs":
                styles.append(_index(attributes, "numFmtId"))
        return {style: codes[code] for style, code in enumerate(styles) if code in codes}

    def _read_texts(self, part: str) -> Iterator[str]:
        runs: list[str] = []
        elements = self._archive.elements(part, "The workbook's text", limits.MAX_SHARED_TEXT_BYTES)
        for tag, parent, _, text in elements:
            if _is_shown_text(tag, parent):
                runs.append(text)
            elif tag == "si":
                yield _text("".join(runs))
                runs.clear()

    def _rows(self, part: str) -> Iterator[Row | BrokenRow]:
        number = last_filled = column = 0
        filled: dict[int, str] = {}
        value, inline, formula = "", "", None
        elements = self._archive.elements(part, "The sheet", limits.MAX_UNPACKED_BYTES)
        with _refusing_damage():
            for tag, parent, attributes, text in elements:
                if tag == "v":
                    value = text
                elif tag == "c":
                    letters = attributes.get("r", "").rstrip(digits).strip("$")
                    column = column_index_from_string(letters) if letters else column + 1
                    if cell := self._cell(attributes, value.strip(), inline, formula):
                        # One cell past the limit is enough to refuse the row.
                        at = min(column, limits.MAX_COLUMNS + 1)
                        if filled.setdefault(at, cell) != cell and at <= limits.MAX_COLUMNS:
                            raise ValueError("two values for one cell")
                    value, inline, formula = "", "", None
                elif _is_shown_text(tag, parent):
                    inline += text
                elif tag == "f":
                    formula = text
                elif tag == "row":
                    number = _index(attributes, "r") or number + 1
                    cells = [filled.get(at + 1, "") for at in range(max(filled, default=0))]
                    if row := filled_row(number, cells):
                        if number <= last_filled:
                            raise ValueError("rows out of order, which could be taken for titles")
                        last_filled = number
                        yield row
                    filled, column = {}, 0

    def _cell(
        self, attributes: dict[str, str], value: str, inline: str, formula: str | None
    ) -> str:
        kind = attributes.get("t") or "n"
        # Some writers give a cell both a value and inline text. Its kind says which one shows.
        if inline and (kind == "inlineStr" or not value):
            return _text(inline)
        # Some libraries save 0 for every formula, and ask the spreadsheet to calculate on opening.
        is_placeholder = formula is not None and value == "0" and self._awaits_calculation
        if not value or is_placeholder:
            # A formula whose saved result is empty text has the kind "str".
            return "" if formula is None or kind == "str" else _without_result(f"={formula}")
        match kind:
            case "s" if value.isdecimal():
                return self._texts[int(value)]
            case "s":
                raise ValueError("not the place of a shared text")
            case "n" if _NUMBER.fullmatch(value):
                number_format = self._formats.get(_index(attributes, "s"), "General")
                return formatter(number_format, self._epoch)(float(value))
            case "b":
                return "TRUE" if value.lower() in _TRUE else "FALSE"
            case _:
                return _text(value)


def _index(attributes: dict[str, str], name: str) -> int:
    """An attribute as an integer, or 0 if it is empty or missing, which means the default."""
    return int(attributes.get(name) or 0)


def _text(stored: str) -> str:
    if "_x" in stored:
        # An emoji is escaped as two halves, which UTF-16 joins.
        stored = unescape(stored).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return tidy(stored)


def _is_shown_text(tag: str, parent: str) -> bool:
    return tag == "t" and parent != "rPh"  # That one is a hidden guide to pronunciation.


def _without_result(formula: str) -> str:
    """The cell for a formula saved with no result: `UNCALCULATED`, unless it is like ="00123"."""
    text = tidy(formula)
    return UNCALCULATED if text.startswith("=") else text
