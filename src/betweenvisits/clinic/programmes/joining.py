"""Enrolling patients in a programme, which gives each of them a schedule."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from pydantic import Field
from sqlalchemy import and_, func, select, update

from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import OUT_OF_CARE, IfUntranslated, Patient
from betweenvisits.clinic.programmes.definitions import lock_programme
from betweenvisits.clinic.programmes.planning import Planner
from betweenvisits.clinic.programmes.recurrence import EveryFewDays
from betweenvisits.clinic.programmes.tables import RUNNING, Programme, Schedule, ScheduleStatus
from betweenvisits.clinic.programmes.timing import Day
from betweenvisits.clinic.programmes.translations import Untranslated, settle_untranslated
from betweenvisits.clinic.settings.texting_hours import DAY
from betweenvisits.clinic.storage.bulk import Rows, audit_each, in_batches, insert_all
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey, SurveyStatus
from betweenvisits.clinic.teams.record import get_team
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Invalid, NotFound


class Enrolment(Details):
    """Whom to put in a programme: some patients, or everyone now in a team."""

    patient_ids: frozenset[Label] = Field(frozenset(), max_length=1000)
    team_id: Label | None = None
    starts_on: Day | None = None
    """By default today, or tomorrow if today's time to send has passed."""
    anchor_date: Day | None = None
    """The patient's own date, for a programme that counts from one."""
    if_untranslated: IfUntranslated | None = None
    """For those whose language a questionnaire lacks, unless staff have already chosen for them."""


@dataclass(frozen=True)
class Enrolled:
    """How many of the chosen patients were added, and how many were not."""

    added: int
    already_in: int
    discharged: int
    """This counts deceased patients too."""
    untranslated: Untranslated | None = None


class Joiner(NamedTuple):
    patient_id: str
    timezone: str
    anchor_date: date | None = None
    starts_on: date | None = None


def enrol_in_programme(tx: Transaction, programme_id: str, details: Enrolment) -> Enrolled:
    """Start a schedule for each chosen patient in care who has no running one. Safe to repeat."""
    programme = lock_programme(tx, programme_id)
    planner = Planner(tx, programme)
    event = planner.timing.event
    if event and not details.anchor_date:
        raise Invalid(f"Give the date of {event}.", field="anchor_date")

    chosen = _chosen_patients(tx, programme, details)
    in_care = [row for row in chosen if row.patient_status not in OUT_OF_CARE]
    outside = [row for row in in_care if row.status not in RUNNING]
    anchor_date = details.anchor_date if event else None
    rows = [
        _schedule_row(
            planner,
            Joiner(
                row.patient_id,
                row.timezone,
                anchor_date,
                details.starts_on or _rejoin_day(planner, row),
            ),
            row.last_day,
        )
        | {"id": row.id}
        for row in outside
    ]
    if any(row["status"] == ScheduleStatus.FINISHED for row in rows):
        raise Invalid(f"{programme.name} would have no dates left to send on. Check the dates.")
    _store(tx, programme, rows)
    untranslated = settle_untranslated(tx, programme, outside, details.if_untranslated)
    already_in, discharged = len(in_care) - len(outside), len(chosen) - len(in_care)
    return Enrolled(len(outside), already_in, discharged, untranslated)


def add_newcomers(tx: Transaction, programme: Programme, joiners: Sequence[Joiner]) -> None:
    """Start schedules for patients who were never in this programme, which must be locked."""
    planner = Planner(tx, programme)
    _store(tx, programme, [_schedule_row(planner, joiner) for joiner in joiners])


def newcomer_schedules(
    tx: Transaction, programme: Programme, joiners: Sequence[Joiner]
) -> Iterator[Rows]:
    """Yield the rows that `add_newcomers` would insert, in batches, with their ids in order."""
    planner, ids = Planner(tx, programme), iter(sorted(new_id() for _ in joiners))
    shared = {"programme_id": programme.id, "created_at": tx.now}
    for some in in_batches(joiners):
        yield [_schedule_row(planner, joiner) | shared | {"id": next(ids)} for joiner in some]


def _chosen_patients(tx: Transaction, programme: Programme, details: Enrolment) -> Sequence[Any]:
    if bool(details.patient_ids) == bool(details.team_id):
        raise Invalid("Choose either some patients or a team.")
    its_schedule = and_(Schedule.patient_id == Patient.id, Schedule.programme_id == programme.id)
    last_answered_at = select(func.max(Survey.created_at)).where(
        Survey.patient_id == Schedule.patient_id,
        Survey.series.startswith(Schedule.id),
        Survey.status == SurveyStatus.COMPLETED,
    )
    query = (
        select(
            Patient.id.label("patient_id"),
            Patient.status.label("patient_status"),
            Patient.timezone,
            Patient.if_untranslated,
            func.coalesce(Caregiver.language, Patient.language).label("language"),
            Schedule.id,
            Schedule.status,
            Schedule.last_day,
            last_answered_at.scalar_subquery().label("last_answered_at"),
        )
        .select_from(Patient)
        .outerjoin(Patient.caregiver)
        .outerjoin(Schedule, its_schedule)
        .where(tx.actor.sees(Patient.team_id))
    )
    if details.team_id:
        team = get_team(tx, details.team_id)
        return tx.session.execute(query.where(Patient.team_id == team.id)).all()
    rows = tx.session.execute(query.where(Patient.id.in_(details.patient_ids))).all()
    if len(rows) < len(details.patient_ids):
        raise NotFound("There is no such patient.")
    return rows


def _rejoin_day(planner: Planner, row: Any) -> date | None:
    """For a programme of every few days, the start that keeps that gap after their last answer."""
    recurrence = planner.timing.recurrence
    if not (row.last_answered_at and isinstance(recurrence, EveryFewDays)):
        return None
    last: date = row.last_answered_at.astimezone(ZoneInfo(row.timezone)).date()
    return max(last + recurrence.every * DAY, planner.usual_start(row.timezone))


def _schedule_row(planner: Planner, joiner: Joiner, last_day: date | None = None) -> dict[str, Any]:
    starts_on = joiner.starts_on or planner.usual_start(joiner.timezone)
    active = ScheduleStatus.ACTIVE
    return {
        "patient_id": joiner.patient_id,
        "starts_on": starts_on,
        "anchor_date": joiner.anchor_date,
        "unanswered_in_a_row": 0,
        "team_was_told": False,
        **planner.next_up(
            joiner.timezone, starts_on, joiner.anchor_date, active, last_day
        )._asdict(),
    }


def _store(tx: Transaction, programme: Programme, rows: list[dict[str, Any]]) -> None:
    if rejoining := [row for row in rows if row.get("id")]:
        tx.session.execute(update(Schedule), rejoining)
    shared = {"programme_id": programme.id, "created_at": tx.now}
    new = [row | shared | {"id": new_id()} for row in rows if not row.get("id")]
    insert_all(tx, Schedule, new)
    audit_each(tx, "schedule.started", [row["patient_id"] for row in rows], programme.id)
    tx.has_new_work = True
