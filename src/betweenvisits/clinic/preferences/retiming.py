"""Moving the texts, surveys and rechecks that were timed by the old texting hours."""

from collections import defaultdict
from zoneinfo import ZoneInfo

from sqlalchemy import select, update

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.definitions import programmes_in_use
from betweenvisits.clinic.programmes.tables import Programme, Schedule
from betweenvisits.clinic.results.recheck_sending import schedule_that_sent
from betweenvisits.clinic.results.rechecks import Recheck
from betweenvisits.clinic.settings.texting_hours import TextingHours
from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import Lane, Message, MessageStatus


def retime_waiting_work(tx: Transaction, old: TextingHours, new: TextingHours) -> None:
    _release_texts(tx)
    for programme in programmes_in_use(tx):
        if not (programme.timing.fits(old) and programme.timing.fits(new)):
            _retime_schedules(tx, programme, new)
    _retime_rechecks(tx, new)
    tx.has_new_work = True


def _release_texts(tx: Transaction) -> None:
    """Have the sender look again at those that wait for the morning. A retry keeps its time."""
    waiting = update(Message).where(
        Message.status == MessageStatus.QUEUED,
        Message.lane.in_(Lane),
        Message.due_at > tx.now,
        Message.attempt == 0,
    )
    tx.session.connection().execute(waiting.values(due_at=tx.now))


def _retime_schedules(tx: Transaction, programme: Programme, hours: TextingHours) -> None:
    rows = tx.session.execute(
        select(Schedule.id, Schedule.next_day, Patient.timezone)
        .join(Patient)
        .where(Schedule.programme_id == programme.id, Schedule.due_at > tx.now)
        .with_for_update(of=Schedule)
    )
    alike = defaultdict(list)
    for schedule_id, day, timezone in rows:
        if day:
            alike[day, timezone].append(schedule_id)
    for (day, timezone), schedule_ids in alike.items():
        due_at = max(programme.timing.moment(day, ZoneInfo(timezone), hours), tx.now)
        for some in in_batches(schedule_ids):
            change = update(Schedule).where(Schedule.id.in_(some)).values(due_at=due_at)
            tx.session.connection().execute(change)


def _retime_rechecks(tx: Transaction, hours: TextingHours) -> None:
    unsent = select(Recheck).where(Recheck.outcome.is_(None), Recheck.send_at > tx.now)
    for recheck in tx.session.scalars(unsent.with_for_update(of=Recheck)).all():
        if schedule := schedule_that_sent(tx, recheck.survey):
            zone = recheck.survey.patient.zone
            day = recheck.send_at.astimezone(zone).date()
            send_at = schedule.programme.timing.moment(day, zone, hours)
            recheck.deadline += send_at - recheck.send_at
            recheck.send_at, recheck.check_at = send_at, tx.now
