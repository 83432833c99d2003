"""Counts and sums about one team's patients in a programme. Those of several teams add up."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date
from enum import StrEnum
from math import sqrt
from typing import Self, TypeVar

from msgspec import Struct
from msgspec.structs import astuple


class Timeline(StrEnum):
    """How scores are gathered into points."""

    WEEK = "week"
    MONTH = "month"
    ANCHOR = "anchor"
    """Whole weeks from each patient's own date, such as surgery, or else from their start."""


class Counts(Struct, array_like=True):
    @classmethod
    def sum_of(cls, parts: Iterable[Self]) -> Self:
        return cls(*map(sum, zip(*map(astuple, parts), strict=True)))


class Activity(Counts):
    """Surveys and alerts. The first four are of the surveys whose invitation left."""

    completed: int = 0
    partly_answered: int = 0
    unanswered: int = 0
    open: int = 0
    entered_by_staff: int = 0
    alerts: int = 0
    alerts_from_scores: int = 0

    @property
    def ended(self) -> int:
        return self.completed + self.partly_answered + self.unanswered

    @property
    def response_rate(self) -> float | None:
        return self.completed / self.ended if self.ended else None

    @property
    def alerts_per_100_surveys(self) -> float | None:
        surveys = self.ended + self.open + self.entered_by_staff
        return 100 * self.alerts / surveys if surveys else None


class ScoreSums(Counts):
    """One score from each of some patients, and how it compares with that patient's first."""

    patients: int = 0
    total: float = 0
    total_of_squares: float = 0
    improved: int = 0
    worsened: int = 0
    same: int = 0

    @property
    def mean(self) -> float:
        return self.total / self.patients

    @property
    def standard_deviation(self) -> float | None:
        if self.patients < 2:
            return None
        return sqrt(max(self.total_of_squares - self.total * self.mean, 0) / (self.patients - 1))

    @property
    def compared(self) -> int:
        """The patients for whom this is not their first score."""
        return self.improved + self.worsened + self.same


class MetricTally(Struct):
    digest: str
    scale: str
    """With `digest`, what one of its scores came from."""
    latest: ScoreSums
    points: dict[Timeline, dict[int, ScoreSums]]
    """By weeks from the anchor, or by the ordinal of the week's or month's first day."""


class Tally(Struct):
    members: int = 0
    weeks: dict[int, Activity] = {}
    """By `week_of`."""
    metrics: dict[str, MetricTally] = {}


Summed = TypeVar("Summed", bound=Counts)


def week_of(day: date) -> int:
    """The ordinal of the Monday that starts this day's week."""
    return day.toordinal() - day.weekday()


def sum_by_key(parts: Iterable[Mapping[int, Summed]]) -> dict[int, Summed]:
    """The sum for each key, in order of key."""
    gathered = defaultdict(list)
    for part in parts:
        for key, counts in part.items():
            gathered[key].append(counts)
    return {key: each[0].sum_of(each) for key, each in sorted(gathered.items())}
