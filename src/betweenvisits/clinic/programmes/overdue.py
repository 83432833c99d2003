"""Recording the due days that the scheduler has not yet reached when a schedule is edited."""

from collections.abc import Callable
from datetime import date
from zoneinfo import ZoneInfo

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import contains_eager

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.sending import Sending
from betweenvisits.clinic.programmes.tables import Programme, Schedule
from betweenvisits.clinic.settings.texting_hours import DAY
from betweenvisits.clinic.storage.transaction import Transaction


def record_overdue_days(
    tx: Transaction,
    which: ColumnElement[bool],
    is_still_planned: Callable[[Schedule, date], bool] = lambda schedule, day: False,
) -> None:
    """Record the overdue days of these schedules as skipped. Call it before editing them.

    A day for which `is_still_planned` is true is left to be sent, unless it is too late.
    """
    shared = (Schedule.programme_id, Schedule.next_day, Patient.timezone)
    near = select(*shared).join(Patient).where(which, Schedule.next_day <= tx.now.date() + DAY)
    # A large programme has few of these groups, and only those that are overdue are loaded.
    for programme_id, day, timezone in tx.session.execute(near.distinct()).all():
        programme = tx.session.get_one(Programme, programme_id)
        hours = tx.clinic.settings.texting_hours
        if day and programme.timing.moment(day, ZoneInfo(timezone), hours) <= tx.now:
            overdue = (
                select(Schedule)
                .join(Patient)
                .where(which, Patient.timezone == timezone)
                .where(Schedule.programme_id == programme_id, Schedule.next_day == day)
                .options(contains_eager(Schedule.patient))
                .with_for_update(of=Schedule)
            )
            Sending(tx, programme).skip_overdue(tx.session.scalars(overdue).all(), is_still_planned)
