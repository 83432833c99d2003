"""Working out when schedules are next due, for one patient or a hundred thousand."""

from datetime import date, datetime
from functools import cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

from betweenvisits.clinic.programmes.tables import Programme, Schedule, ScheduleStatus
from betweenvisits.clinic.programmes.timing import Calendar
from betweenvisits.clinic.settings.texting_hours import DAY
from betweenvisits.clinic.storage.transaction import Transaction


class NextUp(NamedTuple):
    """The values to store in a schedule's columns of the same names."""

    status: str
    next_day: date | None
    due_at: datetime | None


class Planner:
    """Works out when a programme's schedules are next due.

    Results are cached, since most patients share their dates and time zone.
    """

    def __init__(self, tx: Transaction, programme: Programme) -> None:
        self.timing = programme.timing
        self._now, self._hours = tx.now, tx.clinic.settings.texting_hours
        self.usual_start = cache(self._usual_start)
        self.next_up = cache(self._next_up)

    def replan(self, schedule: Schedule) -> None:
        planned = self.next_up(
            schedule.patient.timezone,
            schedule.starts_on,
            schedule.anchor_date,
            schedule.status,
            schedule.last_day,
            schedule.next_day,
        )
        for column, value in planned._asdict().items():
            setattr(schedule, column, value)

    def _usual_start(self, timezone: str) -> date:
        return self.timing.usual_start(self._now, ZoneInfo(timezone), self._hours)

    def _next_up(
        self,
        timezone: str,
        starts_on: date,
        anchor_date: date | None,
        status: str = ScheduleStatus.ACTIVE,
        last_day: date | None = None,
        next_day: date | None = None,
    ) -> NextUp:
        zone = ZoneInfo(timezone)
        today = self._now.astimezone(zone).date()
        # A day that is already due stays due, so that it is sent or recorded as missed. But a
        # change to the programme does not make today due once its time has passed.
        first = min(next_day, self.usual_start(timezone)) if next_day else today
        if last_day:
            first = max(first, last_day + DAY)
        day = Calendar(self.timing, starts_on, anchor_date).first_from(first)
        if day is None:
            return NextUp(status=ScheduleStatus.FINISHED, next_day=None, due_at=None)
        due_at = self.timing.moment(day, zone, self._hours)
        return NextUp(status=status, next_day=day, due_at=due_at)
