"""One cell's text: tidying it, reading a number from it, and writing it safely."""

import math
import re
import unicodedata

from betweenvisits.errors import Invalid

# Stands for an xlsx formula that was saved without its result.
UNCALCULATED = "#UNCALCULATED!"

_ERROR_VALUE = re.compile(r"#(?:N/A|NAME\?|(?:REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|ERROR)!|##+)")
_INVISIBLE = re.compile(
    r"\x1b\[[\d;]*m|"  # A terminal's colours
    r"[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]"
)
_ODD_SPACE = re.compile(r"[\xa0\u2000-\u200a\u202f\u205f\u3000]")
# These two shape letters inside Persian and Indic words, so only a cell's ends lose them.
_JOINERS = "\u200c\u200d"
_TEXT_FORMULA = re.compile(r'="((?:[^"]|"")*)"')
# Names like 't Hooft and 'Iolani keep their apostrophe.
_TEXT_MARK = re.compile(r"'(?:[-+=@]|\D*\d)")

_DECIMAL = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_COMMA_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}", re.ASCII)
_NUMBER_LOOKALIKES = str.maketrans("０１２３４５６７８９．－\u2212\u2013", "0123456789.---")
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def tidy(text: str) -> str:
    """The text without padding, invisible characters or the marks that keep a number as text."""
    if not (text.isascii() and text.isprintable()):
        text = _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text)).strip().strip(_JOINERS)
        text = unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")
    text = text.strip()
    if not text.startswith(("=", "'")):
        return text
    if formula := _TEXT_FORMULA.fullmatch(text):
        return formula[1].replace('""', '"').strip()
    return text[1:].strip() if _TEXT_MARK.match(text) else text


def tidy_all(cells: list[str]) -> list[str]:
    """Apply `tidy` to each cell. For speed, a plain row is checked once and only stripped."""
    row = "".join(cells)
    is_plain = row.isascii() and row.isprintable() and "=" not in row and "'" not in row
    return list(map(str.strip if is_plain else tidy, cells))


def quoted(cell: str) -> str:
    """The cell in quotes, cut short enough for a message."""
    return repr(cell if len(cell) <= 40 else f"{cell[:40]}...")


def refuse_error_value(cell: str) -> None:
    """Raise if the cell holds a spreadsheet's error, such as #N/A, in place of a value."""
    if not cell.startswith("#"):
        return
    if cell == UNCALCULATED:
        raise Invalid(
            "This formula was saved without its result. Open the file in a spreadsheet and save it."
        )
    if _ERROR_VALUE.fullmatch(cell):
        raise Invalid(f"{quoted(cell)} is a spreadsheet's error, not a value.")


def read_number(cell: str, *, decimal_comma: bool = False) -> float:
    """Read a number with a decimal point or comma. 1,234 is refused unless `decimal_comma`."""
    text = tidy(cell).translate(_NUMBER_LOOKALIKES)
    if not _DECIMAL.fullmatch(text):
        refuse_error_value(text)
        raise Invalid(f"{quoted(cell)} is not a plain number, like 12 or 3.5.")
    if not decimal_comma and _COMMA_THOUSANDS.fullmatch(text):
        whole, decimal = text.replace(",", ""), text.replace(",", ".")
        raise Invalid(f"{quoted(cell)} is ambiguous. Write {whole} or {decimal}.")
    number = float(text.replace(",", "."))
    if not math.isfinite(number):
        raise Invalid(f"{quoted(cell)} is too large a number.")
    return number


def as_text_cell(value: object) -> str:
    """The value for a CSV that we write, marked as text if a spreadsheet would run it."""
    text = "" if value is None else str(value)
    start = _INVISIBLE.sub("", text).lstrip()
    would_run = start.startswith(_FORMULA_STARTS) and not _DECIMAL.fullmatch(text)
    return f"'{text}" if would_run or text.startswith(("\t", "\r")) else text
