"""Rows of an xlsx workbook, as the text that its cells show."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from functools import partial
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils.escape import unescape

from betweenvisits.clinic.spreadsheets import limits
from betweenvisits.clinic.spreadsheets.archive import check_archive
from betweenvisits.clinic.spreadsheets.cells import UNCALCULATED, tidy
from betweenvisits.clinic.spreadsheets.sheet import BrokenRow, Row, Sheet, filled_row
from betweenvisits.errors import Invalid

ZIP_SIGNATURE = b"PK\x03\x04"

_EXACT_DIGITS = 15  # Excel rounds away the rest.
_PADDED_FORMAT = re.compile(r"(?P<prefix>[A-Za-z -]*)(?P<digits>0[0 -]*0)")
_FORMAT_QUOTING = re.compile(r'["\\]')

# These are about features that would be lost on saving, and we never save.
warnings.filterwarnings("ignore", category=UserWarning, module=r"openpyxl\.")


def workbook_sheets(data: bytes) -> list[Sheet]:
    """The visible sheets."""
    with _refusing_damage():
        longest = check_archive(ZipFile(io.BytesIO(data)))
        return [
            Sheet(sheet.title, longest, partial(_rows, data, sheet))
            for sheet in _load(data, results=False).worksheets
            if sheet.sheet_state == "visible"
        ]


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (Invalid, MemoryError):
        raise
    except Exception:  # openpyxl passes on whatever its zip, XML or number parsing raised.
        raise Invalid(
            "The workbook is damaged or cut short. Open it in a spreadsheet and save it again, "
            'as "Excel Workbook" or CSV.'
        ) from None


def _load(data: bytes, *, results: bool) -> Any:
    return load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)


def _numbered(sheet: Any) -> Iterator[tuple[int, Any]]:
    sheet.reset_dimensions()  # Some programs declare too few, which would cut the sheet short.
    return enumerate(sheet.iter_rows(), start=1)


def _rows(data: bytes, sheet: Any) -> Iterator[Row | BrokenRow]:
    # openpyxl gives formulas or their results, and among results a missing one looks like an
    # empty cell. So a second reading follows the first, once a formula is met.
    results = None
    with _refusing_damage():
        for number, cells in _numbered(sheet):
            if number > limits.MAX_LINES:
                raise limits.too_many_rows()
            if any(cell.data_type == "f" for cell in cells):
                results = results or _numbered(_load(data, results=True)[sheet.title])
                calculated = next(row for at, row in results if at == number)
                texts = list(map(_result_text, cells, calculated))
            else:
                texts = list(map(_text, cells))
            if row := filled_row(number, texts):
                yield row


def _result_text(cell: Any, result: Any) -> str:
    is_empty_text = result.data_type == "str"
    if cell.data_type != "f" or result.value is not None or is_empty_text:
        return _text(result)
    formula = str(cell.value)
    literal = tidy(formula)
    return literal if formula.startswith('="') and literal != formula else UNCALCULATED


def _text(cell: Any) -> str:
    match value := cell.value:
        case None:
            return ""
        case str():
            return tidy(unescape(value) if "_x00" in value else value)
        case bool():
            return str(value).upper()
        case int() | float():
            return _number_text(value, cell.number_format)
        case datetime():
            return value.date().isoformat() if value.time() == time() else value.isoformat(" ")
        case _:
            return str(value)


def _number_text(number: float, number_format: str) -> str:
    text = f"{number:.{_EXACT_DIGITS}G}"
    if "0" not in number_format or not text.isdecimal():
        return text
    # A format like 00000 or 000-00-0000 is how a sheet keeps an id's leading zeros.
    padded = _PADDED_FORMAT.fullmatch(_FORMAT_QUOTING.sub("", number_format).removesuffix(";@"))
    if not padded:
        return text
    places = padded["digits"].count("0")
    digits = text.zfill(places)
    overflow, placed = digits[:-places], digits[-places:]
    return padded["prefix"] + overflow + padded["digits"].replace("0", "{}").format(*placed)
