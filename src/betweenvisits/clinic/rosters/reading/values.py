"""Reading a roster's ids, names and consent from the text in their cells."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.clinic.validation.languages import language_code
from betweenvisits.errors import Invalid

MAX_ID_LENGTH = 64
MAX_NAME_LENGTH = 200

_DASH = re.compile(r"[\u2010-\u2015\u2212]")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:[, ]\d{3})+(?:[.,]\d+)?")
_SCIENTIFIC = re.compile(r"\d(?:[.,]\d+)?[eE]\+\d\d?")
# Data tools write a whole number as 1001.0 once its column has a gap.
_FLOAT = re.compile(r"[1-9]\d*\.0")
_ZERO_DECIMALS = re.compile(r"\.0+$")
_NOTHING = frozenset({"", "-", "n/a", "null", "nan"})
_NO_LANGUAGE = frozenset({"unknown", "unk", "und", "none", "declined", "not recorded", "#n/a"})
_language_code = lru_cache(maxsize=256)(language_code)
_CONSENT = {
    **dict.fromkeys(["yes", "y", "true", "t", "1", "1.0", "consented", "opted in", "✓", "✔"], True),
    **dict.fromkeys(["no", "n", "false", "f", "0", "0.0"], False),
}


def is_nothing(cell: str) -> bool:
    """Whether the cell is empty, or holds what an export writes in place of a value."""
    return cell.casefold() in _NOTHING


def read_id(cell: str) -> str:
    """The patient's id, as text with any leading zeros. Refuses one that a spreadsheet spoilt."""
    if is_nothing(cell):
        raise Invalid("The id is missing.")
    if len(cell) > MAX_ID_LENGTH:
        raise Invalid(f"The id is longer than {MAX_ID_LENGTH} characters.")
    if not cell.isprintable():
        raise Invalid(f"The id {quoted(cell)} holds a line break, a tab or a hidden character.")
    text = _DASH.sub("-", unicodedata.normalize("NFKC", cell))
    if _THOUSANDS.fullmatch(text):
        raise Invalid(f"The id {quoted(cell)} has thousands separators. Write it without them.")
    if _SCIENTIFIC.fullmatch(text):
        number = Decimal(text.replace(",", "."))
        text = f"{number:f}"
        if len(text) > len(number.as_tuple().digits) and text.isdecimal():
            raise Invalid(
                f"The id {quoted(cell)} was rounded to scientific notation by a spreadsheet. "
                "Format the column as Text and enter the ids again."
            )
        return _ZERO_DECIMALS.sub("", text)
    return text.removesuffix(".0") if _FLOAT.fullmatch(text) else text


def read_name(cell: str) -> str:
    if name := read_optional_name(cell):
        return name
    raise Invalid("The name is missing.")


def read_optional_name(cell: str) -> str | None:
    name = " ".join(cell.split())
    if len(name) > MAX_NAME_LENGTH:
        raise Invalid(f"The name is longer than {MAX_NAME_LENGTH} characters.")
    return name or None


def read_choice(cell: str) -> str | None:
    """A team's or a programme's name."""
    return None if is_nothing(cell) else read_optional_name(cell)


def read_language(cell: str) -> str | None:
    """Any cell is taken, since a language that we lack must not keep a patient out."""
    if is_nothing(cell) or cell.casefold() in _NO_LANGUAGE:
        return None
    return _language_code(" ".join(cell.split())[:MAX_NAME_LENGTH])


def is_yes(cell: str) -> bool:
    return _CONSENT.get(cell.casefold(), cell.casefold() in ("x", "checked", "landline"))


def read_consent(cell: str) -> bool | None:
    if is_nothing(cell):
        return None
    if cell.casefold() not in _CONSENT:
        raise Invalid(f"Consent must be yes, no or empty, not {quoted(cell)}.")
    return _CONSENT[cell.casefold()]
