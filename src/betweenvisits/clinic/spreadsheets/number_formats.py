"""A workbook stores dates and ids as numbers. The cell's format says which they are."""

import re
from collections.abc import Callable
from datetime import datetime, time
from functools import lru_cache, partial

from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import from_excel

_EXACT_DIGITS = 15  # Excel rounds away the rest.
_PADDED_FORMAT = re.compile(r"(?P<prefix>[A-Za-z -]*)(?P<digits>0[0 -]*0)")
_FORMAT_QUOTING = re.compile(r'["\\]')


@lru_cache(maxsize=1_000)
def formatter(number_format: str, epoch: datetime) -> Callable[[float], str]:
    """Dates become ISO 8601 and ids keep their zeros. Nothing is rounded for display."""
    if is_date_format(number_format):
        return partial(_date, epoch)
    unquoted = _FORMAT_QUOTING.sub("", number_format).removesuffix(";@")
    if padded := _PADDED_FORMAT.fullmatch(unquoted):
        return partial(_padded, padded["prefix"], padded["digits"])
    return _plain


def _plain(number: float) -> str:
    return f"{number:.{_EXACT_DIGITS}G}"


def _padded(prefix: str, pattern: str, number: float) -> str:
    if not (text := _plain(number)).isdecimal():
        return text
    places = pattern.count("0")
    digits = text.zfill(places)
    return prefix + digits[:-places] + pattern.replace("0", "{}").format(*digits[-places:])


def _date(epoch: datetime, number: float) -> str:
    try:
        moment = from_excel(number, epoch)
    except (OverflowError, ValueError):
        return _plain(number)
    is_whole_day = isinstance(moment, datetime) and moment.time() == time()
    return str(moment.date() if is_whole_day else moment)
