"""When a programme's surveys go: the days, the local time and the end. Pure."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from itertools import takewhile
from typing import Annotated
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, Field

from betweenvisits.clinic.programmes.recurrence import LONGEST_SPAN_DAYS, Offsets, Recurrence
from betweenvisits.clinic.settings.texting_hours import DAY, TextingHours
from betweenvisits.clinic.validation.fields import Details

# If texting hours are narrowed to end before a programme's time, it goes this long before the end.
BEFORE_CLOSING = timedelta(hours=1)

EARLIEST_DAY, LATEST_DAY = date(1900, 1, 1), date(2200, 1, 1)


def _plausible(day: date) -> date:
    if not EARLIEST_DAY <= day < LATEST_DAY:
        raise ValueError(f"the year {day.year} cannot be right")
    return day


def _wall_clock(at: time) -> time:
    if at.tzinfo or at.second or at.microsecond:
        raise ValueError("must be hours and minutes, like 09:30, with no zone")
    return at


Day = Annotated[date, AfterValidator(_plausible)]


class Timing(Details):
    """The days and local time of a programme's surveys.

    If both ends are set, the earlier counts.
    """

    recurrence: Recurrence
    local_time: Annotated[time, AfterValidator(_wall_clock)]
    ends_on: Day | None = None
    """The last day on which a survey may go, for everyone."""
    lasts_days: int | None = Field(None, ge=1, le=LONGEST_SPAN_DAYS)
    """Counted for each patient from the day they start."""

    @property
    def event(self) -> str | None:
        """The name of the event, such as surgery, that each patient needs a date for, if any."""
        return self.recurrence.event if isinstance(self.recurrence, Offsets) else None

    def fits(self, hours: TextingHours) -> bool:
        return hours.opens <= self._since_midnight < hours.closes

    def moment(self, day: date, zone: ZoneInfo, hours: TextingHours) -> datetime:
        """When to send on this day, in UTC, kept within texting hours.

        When the clocks change, a repeated time means its first, and a skipped one moves forward
        with them.
        """
        offset = max(self._since_midnight, hours.opens)
        if offset >= hours.closes:
            offset = max(hours.opens, hours.closes - BEFORE_CLOSING)
        return (datetime.combine(day, time(), zone) + offset).astimezone(UTC)

    def usual_start(self, now: datetime, zone: ZoneInfo, hours: TextingHours) -> date:
        """The default first day: today, or tomorrow if today's time to send has passed.

        With an anchor date it is always today, or a survey that falls today would be lost.
        """
        today = now.astimezone(zone).date()
        return today if self.event or self.moment(today, zone, hours) >= now else today + DAY

    @property
    def _since_midnight(self) -> timedelta:
        return timedelta(hours=self.local_time.hour, minutes=self.local_time.minute)


@dataclass(frozen=True)
class Calendar:
    """One patient's days in a programme."""

    timing: Timing
    starts_on: date
    anchor_date: date | None = None

    def days_from(self, first: date) -> Iterator[date]:
        timing, start = self.timing, self.starts_on
        last = timing.ends_on or date.max
        if timing.lasts_days:
            last = min(last, start + (timing.lasts_days - 1) * DAY)
        days = timing.recurrence.days(max(first, start), start, self.anchor_date)
        return takewhile(lambda day: day <= last, days)

    def first_from(self, first: date) -> date | None:
        return next(self.days_from(first), None)
