"""Replanning a schedule when its anchor date, such as the day of surgery, changes."""

from datetime import date, timedelta
from itertools import takewhile

from sqlalchemy import select

from betweenvisits.clinic.programmes.planning import Planner
from betweenvisits.clinic.programmes.tables import Occurrence, Outcome, Schedule, ScheduleStatus
from betweenvisits.clinic.settings.texting_hours import DAY
from betweenvisits.clinic.storage.bulk import IfPresent, insert_all
from betweenvisits.clinic.storage.transaction import Transaction

# A move of up to this is a correction, and what was sent stands. After a longer one, it goes again.
LONGEST_CORRECTION = timedelta(days=7)


def follow_new_anchor(tx: Transaction, schedule: Schedule, anchor_date: date) -> None:
    """Replan the schedule from a new anchor date, so that no survey is doubled or forgotten."""
    shift = anchor_date - (schedule.anchor_date or anchor_date)
    first_to_come = schedule.next_day and schedule.next_day + shift
    schedule.last_day = _shifted_last_day(tx, schedule, shift)
    schedule.anchor_date, schedule.next_day = anchor_date, first_to_come
    if schedule.status == ScheduleStatus.FINISHED:
        schedule.status = ScheduleStatus.ACTIVE
    Planner(tx, schedule.programme).replan(schedule)
    if first_to_come:
        _record_missed_days(tx, schedule, first_to_come)


def _shifted_last_day(tx: Transaction, schedule: Schedule, shift: timedelta) -> date | None:
    """The new `last_day`. After a correction it moves too, so a sent survey is not repeated."""
    if schedule.last_day is None:
        return None
    dealt_with = select(Occurrence).where(
        Occurrence.schedule_id == schedule.id, Occurrence.day <= schedule.last_day
    )
    latest = tx.session.scalar(dealt_with.order_by(Occurrence.day.desc()).limit(1))
    if latest is None or latest.day is None:
        return schedule.last_day
    if latest.survey_ids and abs(shift) <= LONGEST_CORRECTION:
        return max(latest.day, schedule.last_day + shift)
    return latest.day


def _record_missed_days(tx: Transaction, schedule: Schedule, first_to_come: date) -> None:
    """Record as missed the unsent days that the move has put too far in the past to plan."""
    timing, hours = schedule.programme.timing, tx.clinic.settings.texting_hours
    days = timing.recurrence.days(first_to_come, schedule.starts_on, schedule.anchor_date)
    first_planned = max(schedule.starts_on, (schedule.last_day or date.min) + DAY)
    today = tx.now.astimezone(schedule.patient.zone).date()
    passed = list(takewhile(lambda day: day < min(first_planned, today), days))
    missed = [
        {
            "schedule_id": schedule.id,
            "day": day,
            "at": timing.moment(day, schedule.patient.zone, hours),
            "outcome": Outcome.MISSED,
            "survey_ids": [],
        }
        for day in passed
    ]
    insert_all(tx, Occurrence, missed, IfPresent.SKIP)
    if passed:
        # Nothing may be planned on a day that has its record.
        schedule.last_day = max(passed[-1], schedule.last_day or date.min)
