"""Rows of an xlsx workbook, as text.

openpyxl's own loader is not used: its memory grows with every formatted row, and it shows a
formula that has no saved result as an empty cell.
"""

import posixpath
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from string import digits
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH
from openpyxl.utils.escape import unescape

from betweenvisits.clinic.spreadsheets import limits
from betweenvisits.clinic.spreadsheets.archive import Archive, Element
from betweenvisits.clinic.spreadsheets.cells import UNCALCULATED, tidy
from betweenvisits.clinic.spreadsheets.number_formats import formatter
from betweenvisits.clinic.spreadsheets.sheet import BrokenRow, Row, Sheet, filled_row
from betweenvisits.errors import Invalid

_WORKBOOK = "xl/workbook.xml"
_RELATIONSHIPS = "xl/_rels/workbook.xml.rels"
_TRUE = ("1", "true")
_ZIP_DAMAGE = (BadZipFile, zlib.error, EOFError, OSError, RuntimeError)
_XML_DAMAGE = (ExpatError, LookupError, ValueError)


def workbook_sheets(data: bytes) -> list[Sheet]:
    """The visible sheets."""
    with _refusing_damage():
        archive = Archive(data)
        if _WORKBOOK not in archive:
            raise Invalid(
                "The file is a zip archive or another program's document (.ods, .xlsb, .numbers), "
                "not an xlsx workbook. Save it as CSV or xlsx."
            )
        return _Workbook(archive).sheets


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
        links = [
            link for tag, _, link, _ in self._settings(_RELATIONSHIPS) if tag == "Relationship"
        ]
        by_id = {link["Id"]: _part_name(link) for link in links}
        by_kind = {posixpath.basename(link["Type"]): _part_name(link) for link in links}

        self._epoch = WINDOWS_EPOCH
        self._awaits_calculation = False
        names_by_part = {}
        for tag, _, attributes, _ in self._settings(_WORKBOOK):
            if tag == "workbookPr" and attributes.get("date1904") in _TRUE:
                self._epoch = MAC_EPOCH
            elif tag == "calcPr":
                self._awaits_calculation = attributes.get("fullCalcOnLoad") in _TRUE
            elif tag == "sheet" and attributes.get("state", "visible") == "visible":
                [link_id] = (value for name, value in attributes.items() if name.endswith(":id"))
                names_by_part[by_id[link_id]] = attributes["name"]
        self.sheets = [
            Sheet(name, archive.count_filled_rows(part), partial(self._rows, part))
            for part, name in names_by_part.items()
        ]
        self._formats = self._read_formats(by_kind.get("styles", ""))
        self._texts = list(self._read_texts(by_kind.get("sharedStrings", "")))

    def _settings(self, part: str) -> Iterator[Element]:
        return self._archive.elements(part, "The workbook's formatting", limits.MAX_SETTINGS_BYTES)

    def _read_formats(self, part: str) -> dict[int, str]:
        """The number format of each cell style."""
        if part not in self._archive:
            return {}
        codes, styles = dict(BUILTIN_FORMATS), []
        for _, parent, attributes, _ in self._settings(part):
            if parent == "numFmts":
                codes[int(attributes["numFmtId"])] = attributes["formatCode"][:255]
            elif parent == "cellXfs":
                styles.append(int(attributes.get("numFmtId", 0)))
        return {style: codes[code] for style, code in enumerate(styles) if code and code in codes}

    def _read_texts(self, part: str) -> Iterator[str]:
        if part not in self._archive:
            return
        runs: list[str] = []
        elements = self._archive.elements(part, "The workbook's text", limits.MAX_SHARED_TEXT_BYTES)
        for tag, parent, _, text in elements:
            if _is_shown_text(tag, parent):
                runs.append(text)
            elif tag == "si":
                yield tidy(unescape("".join(runs)))
                runs.clear()

    def _rows(self, part: str) -> Iterator[Row | BrokenRow]:
        number = column = 0
        filled: dict[int, str] = {}
        value, formula = "", None
        elements = self._archive.elements(part, "The sheet", limits.MAX_UNPACKED_BYTES)
        with _refusing_damage():
            for tag, parent, attributes, text in elements:
                if tag == "v" or _is_shown_text(tag, parent):
                    value += text
                elif tag == "c":
                    letters = attributes.get("r", "").rstrip(digits)
                    column = column_index_from_string(letters) if letters else column + 1
                    if cell := self._cell(attributes, value, formula):
                        # One cell past the limit is enough to refuse the row.
                        filled[min(column, limits.MAX_COLUMNS + 1)] = cell
                    value, formula = "", None
                elif tag == "f":
                    formula = text
                elif tag == "row":
                    number = int(attributes.get("r", number + 1))
                    cells = [filled.get(at + 1, "") for at in range(max(filled, default=0))]
                    if row := filled_row(number, cells):
                        yield row
                    filled, column = {}, 0

    def _cell(self, attributes: dict[str, str], value: str, formula: str | None) -> str:
        kind = attributes.get("t", "n")
        # Some libraries save 0 for every formula, and ask the spreadsheet to calculate on opening.
        is_placeholder = formula is not None and value == "0" and self._awaits_calculation
        if not value or is_placeholder:
            # A formula whose saved result is empty text has the kind "str".
            return "" if formula is None or kind == "str" else _without_result(f"={formula}")
        match kind:
            case "s":
                return self._texts[int(value)]
            case "n":
                number_format = self._formats.get(int(attributes.get("s", 0)), "General")
                return formatter(number_format, self._epoch)(float(value))
            case "b":
                return "TRUE" if value in _TRUE else "FALSE"
            case _:
                return tidy(unescape(value))


def _part_name(link: dict[str, str]) -> str:
    return posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/")


def _is_shown_text(tag: str, parent: str) -> bool:
    return tag == "t" and parent != "rPh"  # That one is a hidden guide to pronunciation.


def _without_result(formula: str) -> str:
    """Only a formula that is plain text, like ="00123", needs no calculating."""
    text = tidy(formula)
    return UNCALCULATED if text.startswith("=") else text
