"""Pausing, resuming, ending and otherwise changing patients' schedules."""

from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import ColumnElement, exists, select, update

from betweenvisits.clinic.patients.record import (
    HAS_DIED,
    HAS_LANDLINE,
    Patient,
    PatientStatus,
    lock_patient,
)
from betweenvisits.clinic.programmes.anchors import follow_new_anchor
from betweenvisits.clinic.programmes.cancelling import cancel_surveys
from betweenvisits.clinic.programmes.outcomes import reason_not_to_send
from betweenvisits.clinic.programmes.overdue import record_overdue_days
from betweenvisits.clinic.programmes.planning import Planner
from betweenvisits.clinic.programmes.sending import Sending
from betweenvisits.clinic.programmes.tables import (
    RUNNING,
    Occurrence,
    Outcome,
    Schedule,
    ScheduleStatus,
)
from betweenvisits.clinic.programmes.timing import Day
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import Message, MessageStatus
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Conflict, NotFound

# Guards against a double click, or two people with the same idea.
LEAST_TIME_BETWEEN_SENDS = timedelta(minutes=10)

_WHY_NOT = {
    Outcome.LANDLINE: HAS_LANDLINE,
    Outcome.PAUSED: "Texting is paused. Resume it first.",
    Outcome.HELD: "Texts to this patient are held. Their page says why.",
    Outcome.AWAITING_CONSENT: "This patient has not yet agreed to be texted.",
    Outcome.UNREACHABLE: "Texts cannot reach this number. Correct it first.",
    Outcome.WRONG_NUMBER: "This was reported as a wrong number. Correct it first.",
    Outcome.DISCHARGED: "This patient has been discharged.",
    Outcome.DECEASED: HAS_DIED,
}


class NewAnchorDate(Details):
    anchor_date: Day


def get_schedule(tx: Transaction, schedule_id: str) -> Schedule:
    visible = select(Schedule).join(Patient).where(tx.actor.sees(Patient.team_id))
    if schedule := tx.session.scalar(visible.where(Schedule.id == schedule_id)):
        return schedule
    raise NotFound("There is no such schedule.")


def pause_schedule(tx: Transaction, schedule_id: str) -> Schedule:
    """Pause a schedule, and cancel its surveys that are open or waiting to be sent."""
    schedule = _lock_running(tx, schedule_id)
    schedule.status = ScheduleStatus.PAUSED
    cancel_surveys(tx, Schedule.id == schedule.id)
    tx.audit("schedule.paused", schedule.id, patient_id=schedule.patient_id)
    return schedule


def resume_schedule(tx: Transaction, schedule_id: str) -> Schedule:
    """Resume a schedule from its next day. Days that passed meanwhile are not made up."""
    schedule = _lock_running(tx, schedule_id)
    schedule.status = ScheduleStatus.ACTIVE
    tx.audit("schedule.resumed", schedule.id, patient_id=schedule.patient_id)
    return schedule


def end_schedule(tx: Transaction, schedule_id: str) -> Schedule:
    schedule = _lock_running(tx, schedule_id)
    stop_schedules(tx, Schedule.id == schedule.id)
    tx.audit("schedule.ended", schedule.id, patient_id=schedule.patient_id)
    return schedule


def send_now(tx: Transaction, schedule_id: str) -> Schedule:
    """Send a schedule's surveys now: today's if they have yet to go, or else an extra set."""
    lock_patient(tx, get_schedule(tx, schedule_id).patient_id)
    schedule = _lock_running(tx, schedule_id)
    if schedule.patient.why_stopped:
        raise Conflict(schedule.patient.why_stopped)
    if reason := reason_not_to_send(schedule):
        raise Conflict(_WHY_NOT[reason])
    just_sent = exists().where(
        Occurrence.schedule_id == schedule.id,
        Occurrence.outcome == Outcome.OPEN,
        Occurrence.at > tx.now - LEAST_TIME_BETWEEN_SENDS,
    )
    if tx.session.scalar(select(just_sent)):
        raise Conflict("This survey was sent in the last few minutes.")
    Sending(tx, schedule.programme).send_unplanned(schedule)
    tx.audit("schedule.sent", schedule.id, patient_id=schedule.patient_id)
    return schedule


def move_anchor_date(tx: Transaction, schedule_id: str, details: NewAnchorDate) -> Schedule:
    """Change the date that a schedule counts from, as when surgery is put off."""
    schedule = _lock(tx, schedule_id)
    if schedule.status == ScheduleStatus.ENDED or schedule.programme.archived_at:
        raise Conflict("This schedule has ended.")
    if schedule.patient.status == PatientStatus.DECEASED:
        raise Conflict(HAS_DIED)
    if not schedule.programme.timing.event:
        raise Conflict("This programme does not count from a date of the patient's own.")
    if schedule.anchor_date != details.anchor_date:
        follow_new_anchor(tx, schedule, details.anchor_date)
        tx.audit("schedule.changed", schedule.id, patient_id=schedule.patient_id)
    return schedule


def reschedule_patient(tx: Transaction, patient: Patient) -> None:
    """Replan a patient's schedules and queued texts after a change of time zone."""
    for schedule in _running_for(tx, patient):
        Planner(tx, schedule.programme).replan(schedule)
    # These wait for the old zone's morning. The outbox will work out the new one's.
    waiting = update(Message).filter_by(
        patient_id=patient.id, status=MessageStatus.QUEUED, attempt=0
    )
    tx.session.execute(waiting.where(Message.purpose != "team").values(due_at=tx.now))
    tx.has_new_work = True


def end_all_schedules_of(tx: Transaction, patient: Patient) -> None:
    stop_schedules(tx, Schedule.patient_id == patient.id)


def stop_schedules(tx: Transaction, which: ColumnElement[bool]) -> None:
    """End the running schedules that match `which`, and cancel unfinished surveys."""
    record_overdue_days(tx, which)
    tx.session.execute(
        update(Schedule)
        .where(which, Schedule.status.in_(RUNNING))
        .values(status=ScheduleStatus.ENDED, next_day=None, due_at=None, set_aside_at=None)
    )
    cancel_surveys(tx, which)


def _running_for(tx: Transaction, patient: Patient) -> Sequence[Schedule]:
    query = select(Schedule).where(Schedule.patient_id == patient.id, Schedule.status.in_(RUNNING))
    return tx.session.scalars(query.with_for_update()).all()


def _lock(tx: Transaction, schedule_id: str) -> Schedule:
    schedule = get_schedule(tx, schedule_id)
    tx.session.refresh(schedule, with_for_update={"of": Schedule})
    return schedule


def _lock_running(tx: Transaction, schedule_id: str) -> Schedule:
    schedule = _lock(tx, schedule_id)
    if not schedule.is_running:
        raise Conflict("This schedule is over. Add the patient to the programme again.")
    return schedule
