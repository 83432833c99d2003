"""Reading hours and dates as staff type them, such as `Mon-Fri 8am-12pm, 1pm-5pm`.

A line is stored tidied, as `Mon-Fri 08:00-12:00, 13:00-17:00`, which reads back the same.
"""

import re
from collections.abc import Iterable, Sequence
from datetime import date, timedelta
from typing import Annotated, NamedTuple

from pydantic import Field

from betweenvisits.clinic.validation.fields import checked_by
from betweenvisits.errors import Invalid
from betweenvisits.flows.timetable import ALL_DAY, MINUTES_IN_DAY, Span, Spans, Timetable

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
MOST_DAYS_IN_A_RANGE = 200
"""More is likelier to be a mistyped year."""

_GROUPS = {"daily": "mon-sun", "every day": "mon-sun", "weekdays": "mon-fri", "weekends": "sat-sun"}
_TO = r"\s*(?:[-\u2013\u2014]|\bto\b)\s*"
_AND = r"\s*(?:[,;&]|\band\b)[\s,]*(?:and\b)?\s*"
_DATE = r"(20\d\d-\d\d?-\d\d?)(?!\d)"
_DATES = re.compile(rf"{_DATE}(?:{_TO}{_DATE})?[\s:,]*(.*)", re.IGNORECASE)
_DAYS_THEN_TIMES = re.compile(r"(\D*?)[\s:,]*((?:\d|all day|noon|midnight).*)")
_TIME = re.compile(r"(\d\d?)(?:[:.]([0-5]\d))?\s*(?:([ap])\.?m?\.?)?")


class DateRange(NamedTuple):
    first: date
    last: date
    rest: str
    """What was written after the dates."""

    @property
    def days(self) -> list[date]:
        return [self.first + timedelta(days=n) for n in range((self.last - self.first).days + 1)]

    def __str__(self) -> str:
        dates = f"{self.first}" if self.first == self.last else f"{self.first} to {self.last}"
        return f"{dates} {self.rest}".strip()


def read_dates(line: str) -> DateRange:
    """A line like `2027-12-24`, or `2027-12-24 to 2027-12-31 Winter break`."""
    match = _DATES.fullmatch(line)
    # A number after the dates is a time, or the end of a range cut short: "2027-12-24-26".
    if not match or re.match(rf"{_TO}\d", match[3]):
        raise Invalid(f"Write {line!r} like 2027-12-24, or 2027-12-24 to 2027-12-31")
    try:
        first, last = (
            date(*map(int, each.split("-"))) for each in (match[1], match[2] or match[1])
        )
    except ValueError:
        raise Invalid(f"{line!r} has a date that does not exist") from None
    if last < first:
        raise Invalid(f"{line!r} ends before it starts")
    if (last - first).days >= MOST_DAYS_IN_A_RANGE:
        raise Invalid(f"{line!r} is over {MOST_DAYS_IN_A_RANGE} days. Check the year, or split it")
    return DateRange(first, last, match[3])


def is_dated(line: str) -> bool:
    return re.match(r"\d+[-/]\d+[-/]", line) is not None


def timetable_of(
    timezone: str, hours: Sequence[str], days_off: Sequence[str], holidays: Iterable[date]
) -> Timetable:
    """Days off overrule hours given for a date, which overrule holidays and the weekly hours."""
    weekly: list[Spans] = [()] * 7
    dated: dict[date, Spans] = {}
    for line in hours:
        if is_dated(line):
            dates = read_dates(line)
            for day in dates.days:
                dated[day] = dated.get(day, ()) + _read_spans(dates.rest)
        else:
            weekdays, spans = _read_weekly(line)
            for weekday in weekdays:
                weekly[weekday] += spans
    off = (day for line in days_off for day in read_dates(line).days)
    return Timetable(
        timezone, tuple(weekly), dict.fromkeys(holidays, ()) | dated | dict.fromkeys(off, ())
    )


def _tidy_hours(line: str) -> str:
    if is_dated(line):
        dates = read_dates(line)
        return str(dates._replace(rest=_written_spans(_read_spans(dates.rest))))
    weekdays, spans = _read_weekly(line)
    return f"{_written_weekdays(weekdays)} {_written_spans(spans)}"


def _tidy_days_off(line: str) -> str:
    dates = read_dates(line)
    if re.match(r"\d", dates.rest):
        raise Invalid(f"Give whole days here, one date or range to a line, and not {line!r}")
    return str(dates)


HoursLine = Annotated[str, Field(max_length=200), checked_by(_tidy_hours)]
DaysOffLine = Annotated[str, Field(max_length=200), checked_by(_tidy_days_off)]


def _read_weekly(line: str) -> tuple[list[int], Spans]:
    match = _DAYS_THEN_TIMES.fullmatch(line.lower())
    if "closed" in line.lower():
        raise Invalid(f"Leave out {line!r}. A day that is not listed has no hours")
    if not match or not match[1]:
        raise Invalid(f"{line!r} needs days and then times, like Mon-Fri 8am-5pm")
    weekdays: set[int] = set()
    for part in re.split(_AND, match[1]):
        ends = [_read_weekday(name) for name in re.split(_TO, _GROUPS.get(part, part))]
        if len(ends) > 2:
            raise Invalid(f"Write {part!r} with commas, like Mon, Wed, Fri")
        weekdays.update((ends[0] + n) % 7 for n in range((ends[-1] - ends[0]) % 7 + 1))
    return sorted(weekdays), _read_spans(match[2])


def _read_weekday(name: str) -> int:
    start = name.rstrip(".")
    for number, weekday in enumerate(WEEKDAYS):
        if len(start) > 1 and f"{weekday.lower()}s".startswith(start):
            return number
    raise Invalid(f"{name!r} is not a day. Write days like Mon-Fri, or Sat, Sun")


def _read_spans(text: str) -> Spans:
    if text.lower() == "all day":
        return ALL_DAY
    return tuple(sorted({_read_span(part) for part in re.split(_AND, text.lower())}))


def _read_span(text: str) -> Span:
    clear = text.replace("noon", "12pm").replace("midnight", "12am")
    parts = re.split(_TO, clear)
    times = [match for part in parts if (match := _TIME.fullmatch(part))]
    if not len(times) == len(parts) == 2:
        raise Invalid(f"{text!r} is not a start and an end, like 8am-5pm or 08:00-17:00")
    # Taken as written, 9-5 and 9:00-5:00 would run through the night.
    is_24_hour = any(int(time[1]) > 12 for time in times) and all(
        int(time[1]) > 5 or len(time[1]) == 2 for time in times
    )
    if not (is_24_hour or all(time[3] or (time[2] and len(time[1]) == 2) for time in times)):
        raise Invalid(f"{text!r} could be morning or evening. Write it like 8am-5pm or 08:00-17:00")
    start, end = map(_minutes, times)
    start %= MINUTES_IN_DAY
    return start, end if end > start else end + MINUTES_IN_DAY


def _minutes(time: re.Match[str]) -> int:
    hour, minute, half = int(time[1]), int(time[2] or 0), time[3]
    if (half and not 1 <= hour <= 12) or hour * 60 + minute > MINUTES_IN_DAY:
        raise Invalid(f"{time[0]!r} is not a time of day")
    return (hour % 12 + (12 if half == "p" else 0) if half else hour) * 60 + minute


def _written_weekdays(weekdays: list[int]) -> str:
    names = [WEEKDAYS[number][:3] for number in weekdays]
    is_run = len(names) > 2 and weekdays[-1] - weekdays[0] == len(names) - 1
    return f"{names[0]}-{names[-1]}" if is_run else ", ".join(names)


def _written_spans(spans: Spans) -> str:
    if spans == ALL_DAY:
        return "all day"
    return ", ".join(f"{_on_the_clock(start)}-{_on_the_clock(end)}" for start, end in spans)


def _on_the_clock(minutes: int) -> str:
    hour, minute = divmod(minutes - MINUTES_IN_DAY if minutes > MINUTES_IN_DAY else minutes, 60)
    return f"{hour:02}:{minute:02}"
