"""When a team is open, or a person is on duty."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta
from itertools import count
from zoneinfo import ZoneInfo

from msgspec import Struct, field

Span = tuple[int, int]
"""A start and an end, in minutes on the clock from midnight. An overnight one ends after 1,440."""
Spans = tuple[Span, ...]

MINUTES_IN_DAY = 24 * 60
ALL_DAY: Spans = ((0, MINUTES_IN_DAY),)


class Timetable(Struct, frozen=True):
    """Weekly hours, and the dates that differ. A span belongs to the day on which it starts."""

    timezone: str
    weekly: tuple[Spans, ...]
    """From Monday to Sunday."""
    dates: dict[date, Spans] = field(default_factory=dict)

    def includes(self, moment: datetime) -> bool:
        return any(start <= moment < end for start, end in self._periods(moment, days=1))

    def next_start(self, moment: datetime) -> datetime:
        """The moment itself if it is included, or else the next that is. It needs weekly hours."""
        assert any(self.weekly)
        # A span can be empty, if it lies in the hour that the clocks skip.
        starts = ((max(start, moment), end) for start, end in self._periods(moment))
        return next(start for start, end in starts if start < end)

    def next_end(self, moment: datetime) -> datetime | None:
        """When the period that includes this moment ends. None if that is over a week away."""
        until = moment
        for start, end in self._periods(moment, days=9):
            if start <= until < end:
                until = end
        return until if until - moment <= timedelta(weeks=1) else None

    def _periods(
        self, moment: datetime, days: int | None = None
    ) -> Iterator[tuple[datetime, datetime]]:
        """Each span's start and end, in order, from the day before the moment's."""
        zone = ZoneInfo(self.timezone)
        today = moment.astimezone(zone).date()
        for ahead in count(-1) if days is None else range(-1, days):
            day = today + timedelta(days=ahead)
            for start, end in sorted(self.dates.get(day, self.weekly[day.weekday()])):
                yield _on(day, start, zone), _on(day, end, zone)


def _on(day: date, minutes: int, zone: ZoneInfo) -> datetime:
    # Adding to a zoned time is wall-clock arithmetic, so 08:00 stays 08:00 when clocks change.
    return (datetime.combine(day, time(), zone) + timedelta(minutes=minutes)).astimezone(UTC)
