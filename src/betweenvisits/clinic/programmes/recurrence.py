"""The days on which a programme's surveys fall. These are calendar days, in no zone."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import Annotated, Literal

from dateutil import rrule
from pydantic import AfterValidator, Field

from betweenvisits.clinic.validation.fields import Details

WEEKDAY_NAMES = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
LONGEST_SPAN_DAYS = 3660

# Sorts a field's values and drops repeats.
SortedOnce = AfterValidator(lambda values: tuple(sorted(set(values))))


def _offset_in_range(days: int) -> int:
    if not -366 <= days <= LONGEST_SPAN_DAYS:
        raise ValueError("each must be within a year before and ten years after")
    return days


class EveryFewDays(Details):
    """A fixed number of days apart, counted from the day on which the patient starts."""

    kind: Literal["days"] = "days"
    every: int = Field(ge=1, le=366)

    def days(self, first: date, start: date, anchor: date | None) -> Iterator[date]:
        in_step = first + timedelta(days=(start - first).days % self.every)
        return _dates(rrule.rrule(rrule.DAILY, _midnight(in_step), interval=self.every))

    def describe(self) -> str:
        return self.how_often().capitalize()

    def how_often(self) -> str:
        weeks, days = divmod(self.every, 7)
        count, unit = (self.every, "day") if days else (weeks, "week")
        return f"every {unit}" if count == 1 else f"every {count} {unit}s"


class Weekdays(Details):
    """On these days of each week. Monday is 0."""

    kind: Literal["weekdays"] = "weekdays"
    weekdays: Annotated[
        tuple[Annotated[int, Field(ge=0, le=6)], ...], Field(min_length=1), SortedOnce
    ]

    def days(self, first: date, start: date, anchor: date | None) -> Iterator[date]:
        return _dates(rrule.rrule(rrule.WEEKLY, _midnight(first), byweekday=self.weekdays))

    def describe(self) -> str:
        return f"Every {_listed([WEEKDAY_NAMES[day] for day in self.weekdays])}"

    def how_often(self) -> str:
        return f"{_times(len(self.weekdays))} a week"


class Monthly(Details):
    """On one day of each month. A month too short for that day uses its last."""

    kind: Literal["monthly"] = "monthly"
    day: int = Field(ge=1, le=31)

    def days(self, first: date, start: date, anchor: date | None) -> Iterator[date]:
        # A plain rule for the 31st skips the shorter months, so take the last of those that exist.
        candidates = range(min(self.day, 28), self.day + 1)
        rule = rrule.rrule(rrule.MONTHLY, _midnight(first), bymonthday=candidates, bysetpos=-1)
        return _dates(rule)

    def describe(self) -> str:
        return f"Monthly on {'the last day' if self.day == 31 else f'day {self.day}'}"

    def how_often(self) -> str:
        return "once a month"


class Offsets(Details):
    """Days after a date of the patient's own, such as their surgery. Negative is before it."""

    kind: Literal["offsets"] = "offsets"
    offsets: Annotated[
        tuple[Annotated[int, AfterValidator(_offset_in_range)], ...],
        Field(min_length=1, max_length=100),
        SortedOnce,
    ]
    event: str = Field("surgery", min_length=1, max_length=40)
    """The name of the event that the days count from. Only staff see it."""

    @property
    def is_in_weeks(self) -> bool:
        return not any(days % 7 for days in self.offsets)

    def days(self, first: date, start: date, anchor: date | None) -> Iterator[date]:
        if anchor is None:
            raise ValueError("offsets need the patient's own date")
        return (day for days in self.offsets if (day := anchor + timedelta(days=days)) >= first)

    def describe(self) -> str:
        unit, size = ("week", 7) if self.is_in_weeks else ("day", 1)
        before = [-days // size for days in self.offsets if days < 0]
        after = [days // size for days in self.offsets if days > 0]
        parts = [
            _counted(before, unit, "before"),
            "on the day of" if 0 in self.offsets else "",
            _counted(after, unit, "after"),
        ]
        words = f"{', then '.join(part for part in parts if part)} {self.event}"
        return words[0].upper() + words[1:]

    def how_often(self) -> str:
        return f"{_times(len(self.offsets))} in all"


Recurrence = Annotated[EveryFewDays | Weekdays | Monthly | Offsets, Field(discriminator="kind")]


def _midnight(day: date) -> datetime:
    return datetime.combine(day, time())


def _dates(rule: rrule.rrule) -> Iterator[date]:
    return (moment.date() for moment in rule)


def _times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def _listed(words: list[str]) -> str:
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last


def _counted(counts: list[int], unit: str, side: str) -> str:
    if not counts:
        return ""
    return f"{_listed([str(n) for n in counts])} {unit}{'' if counts == [1] else 's'} {side}"
