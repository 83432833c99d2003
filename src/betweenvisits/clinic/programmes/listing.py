"""Who is in a programme, and how a patient's schedules are going."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from itertools import islice

from sqlalchemy import Select, func, select
from sqlalchemy.orm import contains_eager, selectinload

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.patients.record import Patient, get_patient
from betweenvisits.clinic.patients.search import patient_matches
from betweenvisits.clinic.programmes.outcomes import outcome_of, progress_of, reason_not_to_send
from betweenvisits.clinic.programmes.tables import (
    RUNNING,
    Occurrence,
    Outcome,
    Programme,
    Schedule,
    ScheduleStatus,
)
from betweenvisits.clinic.storage.paging import Page, Search, fetch_page
from betweenvisits.clinic.storage.transaction import Transaction

MOST_COUNTED = 1000
MOST_SET_ASIDE_LISTED = 20
NEXT_DAYS_SHOWN = 3
OCCURRENCES_SHOWN = 8


class MemberFilter(Search):
    status: ScheduleStatus = ScheduleStatus.ACTIVE


@dataclass(frozen=True)
class ScheduleReport:
    schedule: Schedule
    next_days: list[date]
    held_because: Outcome | None
    """Why the next survey would not be sent, as things stand."""
    recent: list[tuple[datetime, Outcome]]
    """The time and outcome of the latest occurrences, newest first."""


def list_members(tx: Transaction, programme: Programme, wanted: MemberFilter) -> Page[Schedule]:
    """A page of the programme's schedules that the actor may see, newest first."""
    query = _members(tx, programme).where(Schedule.status == wanted.status)
    if wanted.q.strip():
        # Each side is then read from an index alone, which a join would not be.
        found = select(Patient.id).where(patient_matches(wanted.q)).correlate(None)
        query = query.where(Schedule.patient_id.in_(found))
    tx.audit("programme.viewed", programme.id)
    newest_first = query.order_by(Schedule.created_at.desc(), Schedule.patient_id.desc())
    return fetch_page(tx.session, newest_first, wanted)


def count_members(tx: Transaction, programme: Programme) -> int:
    """Count the running schedules that the actor may see, stopping one past `MOST_COUNTED`."""
    query = select(Schedule.status).where(
        Schedule.programme_id == programme.id, Schedule.status.in_(RUNNING)
    )
    if not tx.actor.has(Role.COORDINATOR):
        query = query.join(Patient).where(tx.actor.sees(Patient.team_id))
    some = query.limit(MOST_COUNTED + 1).subquery()
    return tx.session.execute(select(func.count()).select_from(some)).scalar_one()


def members_set_aside(tx: Transaction, programme: Programme) -> Sequence[Schedule]:
    """The schedules whose sending or checking is held up by a fault."""
    has_work_left = func.coalesce(Schedule.due_at, Schedule.check_at).is_not(None)
    query = _members(tx, programme).where(Schedule.set_aside_at.is_not(None), has_work_left)
    return tx.session.scalars(query.limit(MOST_SET_ASIDE_LISTED)).all()


def running_among(tx: Transaction, programme: Programme, patients: Sequence[Patient]) -> set[str]:
    """The ids of those of `patients` who are in the programme now."""
    query = select(Schedule.patient_id, Schedule.programme_id, Schedule.status)
    theirs = tx.session.execute(query.where(Schedule.patient_id.in_(p.id for p in patients)))
    return {
        row.patient_id
        for row in theirs
        if row.programme_id == programme.id and row.status in RUNNING
    }


def schedules_of(tx: Transaction, patient_id: str) -> list[ScheduleReport]:
    """A report on each of the patient's schedules, running ones first."""
    patient = get_patient(tx, patient_id)
    schedules = tx.session.scalars(
        select(Schedule)
        .filter_by(patient_id=patient.id)
        .options(selectinload(Schedule.programme))
        .order_by(Schedule.status.not_in(RUNNING), Schedule.created_at, Schedule.id)
    )
    return [_report(tx, schedule) for schedule in schedules.all()]


def _members(tx: Transaction, programme: Programme) -> Select[Schedule]:
    return (
        select(Schedule)
        .join(Patient)
        .where(Schedule.programme_id == programme.id, tx.actor.sees(Patient.team_id))
        .options(contains_eager(Schedule.patient))
    )


def _report(tx: Transaction, schedule: Schedule) -> ScheduleReport:
    query = select(Occurrence).filter_by(schedule_id=schedule.id).order_by(Occurrence.id.desc())
    occurrences = tx.session.scalars(query.limit(OCCURRENCES_SHOWN)).all()
    # The scheduler looks again only when a survey would run out, so it may be answered by now.
    progress = progress_of(tx, (each for each in occurrences if each.outcome == Outcome.OPEN))
    recent = [
        (
            each.at,
            outcome_of(schedule, progress[each.id])
            if each.id in progress
            else Outcome(each.outcome),
        )
        for each in occurrences
    ]
    ahead = schedule.calendar.days_from(schedule.next_day) if schedule.next_day else ()
    next_days = list(islice(ahead, NEXT_DAYS_SHOWN))
    return ScheduleReport(schedule, next_days, reason_not_to_send(schedule), recent)


def programmes_of(tx: Transaction, patient_id: str) -> Sequence[Programme]:
    """The programmes that a patient is in, the one joined last first."""
    query = select(Programme).join(Schedule).where(Schedule.patient_id == patient_id)
    running = query.where(Schedule.status.in_(RUNNING))
    return tx.session.scalars(running.order_by(Schedule.created_at.desc(), Schedule.id)).all()
