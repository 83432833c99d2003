"""Reading dates. The order of day and month is given or proved by the column, never guessed."""

import re
from collections.abc import Iterable, Sequence
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from typing import Literal, get_args

from betweenvisits.clinic.spreadsheets.cells import quoted, refuse_error_value
from betweenvisits.errors import Invalid

DateOrder = Literal["mdy", "dmy"]
DATE_ORDERS: tuple[DateOrder, ...] = get_args(DateOrder)

_YEARS = range(1900, 2200)
_LONGEST_SPELLING = 80
_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_TIME = re.compile(
    r"(?:t|,? |,? at )(?P<hour>\d\d?)(?=:| ?[ap]\.?m)"
    r"(?::(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?)?"
    r"(?: ?(?P<half>[ap])\.?m\.?)?"
    r" ?(?P<utc>z|utc|gmt)?(?:(?P<sign>[-+])(?P<hours>\d\d):?(?P<minutes>[0-5]\d)?)?$"
)
_YEAR_FIRST = re.compile(r"(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)|(\d{4})(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d\d?)(?:[-/ ]|\. ?)(\d\d?)(?:[-/ ]|\. ?)(\d{4}|\d\d)")
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_MONTH = r"(?P<month>[a-z]{3,9})"
_YEAR = r"(?P<year>\d{4}|\d\d)"
_NAMED_MONTH = [
    re.compile(rf"{_DAY}[-/. ]*(?:of )?{_MONTH}[-/., ]*{_YEAR}"),
    re.compile(rf"{_MONTH}[-/. ]*{_DAY}[-/., ]+{_YEAR}"),
    re.compile(rf"(?P<year>\d{{4}})[-/. ]*{_MONTH}[-/. ]*{_DAY}"),
]
_DAY_COUNT = re.compile(r"\d{5}(?:[.,]\d+)?")


class BadDate(Invalid):
    """An unreadable date in a column. `index` is the cell's place among those given."""

    def __init__(self, message: str, index: int) -> None:
        super().__init__(message)
        self.index = index


def read_dates(cells: Sequence[str], order: DateOrder | None = None) -> list[datetime]:
    """Read every cell of a column with `read_date`. The first bad one raises `BadDate`."""
    order = order or find_date_order(cells)
    moments = []
    for index, cell in enumerate(cells):
        try:
            moments.append(read_date(cell, order))
        except Invalid as error:
            raise BadDate(error.message, index) from None
    return moments


def find_date_order(cells: Iterable[str]) -> DateOrder | None:
    """The order that a date like 25/03/2024 proves, or None if no cell proves one."""
    proofs: dict[DateOrder, str] = {}
    for index, cell in enumerate(cells):
        if not (match := _YEAR_LAST.fullmatch(_split(cell)[0])):
            continue
        first, second = int(match[1]), int(match[2])
        if 1 <= min(first, second) <= 12 < max(first, second) <= 31:
            proofs.setdefault("dmy" if first > 12 else "mdy", cell)
        if len(proofs) > 1:
            raise BadDate(
                f"The dates mix two orders: {quoted(proofs['mdy'])} has the month first and "
                f"{quoted(proofs['dmy'])} the day. Write them like 2024-03-25.",
                index,
            )
    return next(iter(proofs), None)


def read_date(cell: str, order: DateOrder | None = None, zone: tzinfo | None = UTC) -> datetime:
    """The date and time as written. With no time it is midnight; with no offset, in `zone`."""
    if not cell.strip():
        raise Invalid("The date is missing.")
    refuse_error_value(cell)
    day_text, clock = _split(cell)
    year, month, day = _year_month_day(cell, day_text, order)
    if year not in _YEARS:
        raise Invalid(f"{quoted(cell)} has an unlikely year.")
    try:
        return datetime.combine(date(year, month, day), _time(clock, zone))
    except ValueError:
        read_as = f", read as {order}" if order and _YEAR_LAST.fullmatch(day_text) else ""
        raise Invalid(f"{quoted(cell)} is a date or time that does not exist{read_as}.") from None


def _split(cell: str) -> tuple[str, re.Match[str] | None]:
    text = _WEEKDAY.sub("", " ".join(cell[:_LONGEST_SPELLING].lower().split()))
    clock = _TIME.search(text)
    return (text[: clock.start()] if clock else text), clock


def _year_month_day(cell: str, text: str, order: DateOrder | None) -> tuple[int, int, int]:
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = (int(part) for part in match.groups() if part)
        return year, month, day
    if match := _YEAR_LAST.fullmatch(text):
        first, second = int(match[1]), int(match[2])
        if order is None and first != second and max(first, second) <= 12:
            raise Invalid(
                f"{quoted(cell)} is ambiguous: the day or the month could come first. "
                "Write dates like 2024-03-25, or give the date order (mdy or dmy)."
            )
        is_day_first = order == "dmy" if order else first > 12
        month, day = (second, first) if is_day_first else (first, second)
        return _full_year(match[3]), month, day
    for pattern in _NAMED_MONTH:
        if match := pattern.fullmatch(text):
            for month, name in enumerate(_MONTHS, start=1):
                if name.startswith(match["month"]):
                    return _full_year(match["year"]), month, int(match["day"])
    if _DAY_COUNT.fullmatch(text):
        raise Invalid(
            f"{quoted(cell)} looks like a spreadsheet's count of days. "
            "Format the column as Date and save the file again."
        )
    raise Invalid(f"{quoted(cell)} is not a date. Write it like 2024-03-25.")


def _full_year(digits: str) -> int:
    year = int(digits)
    if len(digits) == 4:
        return year
    return year + (1900 if year >= 69 else 2000)  # As POSIX has it


def _time(clock: re.Match[str] | None, zone: tzinfo | None) -> time:
    if clock is None:
        return time(tzinfo=zone)
    hour = int(clock["hour"])
    if clock["half"]:
        if hour > 12:
            raise ValueError
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    if clock["utc"] or clock["sign"]:
        offset = timedelta(hours=int(clock["hours"] or 0), minutes=int(clock["minutes"] or 0))
        zone = timezone(-offset if clock["sign"] == "-" else offset)
    return time(hour, int(clock["minute"] or 0), int(clock["second"] or 0), tzinfo=zone)
