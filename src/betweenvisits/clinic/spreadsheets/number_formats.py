"""Turning a workbook's numbers into text. A cell's format says if it is really a date or an id."""

import re
from collections.abc import Callable
from datetime import datetime, time
from functools import lru_cache, partial

from openpyxl.styles import numbers
from openpyxl.utils.datetime import from_excel

# Those that openpyxl leaves out are East Asian dates and times.
BUILTIN_FORMATS: dict[int, str] = {
    **dict.fromkeys([*range(27, 37), *range(50, 59)], "yyyy-mm-dd"),
    **numbers.BUILTIN_FORMATS,
}

_EXACT_DIGITS = 15  # Excel rounds away the rest.
_PADDED_FORMAT = re.compile(r"(?P<prefix>[A-Za-z +-]*)#*(?P<digits>0[0# -]*[0#]|(?<=\+)[0#])")
# Quotes, a locale or colour, and spacing. A condition, like [<100], is left to spoil the match.
_DECORATION = re.compile(r'["\\]|\[[^\]<>=]*\]|[_*].')


@lru_cache(maxsize=1_000)
def formatter(number_format: str, epoch: datetime) -> Callable[[float], str]:
    """The function that turns a number in this format into text.

    Dates become ISO 8601 and ids keep their zeros. Nothing is rounded for display.
    """
    if numbers.is_date_format(number_format):
        return partial(_date, epoch)
    for_positives = _DECORATION.sub("", number_format.partition(";")[0]).strip()
    if padded := _PADDED_FORMAT.fullmatch(for_positives):
        return partial(_padded, padded["prefix"], padded["digits"].replace("#", "0"))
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
