"""Joining the two schedules of a patient whose records are both in one programme."""

from collections.abc import Iterator

from sqlalchemy import select

from betweenvisits.clinic.merging.journal import Journal
from betweenvisits.clinic.programmes.tables import Occurrence, Schedule, ScheduleStatus
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey


def doubled_schedules(
    tx: Transaction, kept_id: str, duplicate_id: str
) -> Iterator[tuple[Schedule, Schedule]]:
    """For each programme that both records are in, the schedule that stays and the one that goes.

    The kept record's stays, unless only the duplicate's is running.
    """
    kept, duplicate = (
        {each.programme_id: each for each in tx.session.scalars(query)}
        for query in (select(Schedule).filter_by(patient_id=id) for id in (kept_id, duplicate_id))
    )
    for programme_id in sorted(kept.keys() & duplicate.keys()):
        ours, theirs = kept[programme_id], duplicate[programme_id]
        yield (theirs, ours) if theirs.is_running and not ours.is_running else (ours, theirs)


def join_schedules(tx: Transaction, journal: Journal, stays: Schedule, goes: Schedule) -> None:
    """Give one schedule the other's past days and surveys, and delete the other."""
    is_theirs = Occurrence.schedule_id == goes.id
    days = tx.session.scalars(select(Occurrence.day).filter_by(schedule_id=stays.id)).all()
    # A schedule has one occurrence a day, so the second becomes an extra one.
    journal.update(Occurrence, is_theirs & Occurrence.day.in_(days), schedule_id=stays.id, day=None)
    journal.update(Occurrence, is_theirs, schedule_id=stays.id)

    sent = (Survey.patient_id == goes.patient_id) & Survey.series.startswith(goes.id)
    for instrument_id in tx.session.scalars(
        select(Survey.instrument_id).where(sent).distinct()
    ).all():
        of_instrument = sent & (Survey.instrument_id == instrument_id)
        journal.update(Survey, of_instrument, series=f"{stays.id}/{instrument_id}")

    # Not in the journal: an early check does no harm, and no day may be sent twice.
    stays.check_at = min(filter(None, [stays.check_at, goes.check_at]), default=None)
    if stays.is_running and goes.status == ScheduleStatus.PAUSED:
        journal.update(Schedule, Schedule.id == stays.id, status=ScheduleStatus.PAUSED)
    stays.last_day = max(filter(None, [stays.last_day, goes.last_day]), default=None)
    journal.delete(Schedule, Schedule.id == goes.id)
