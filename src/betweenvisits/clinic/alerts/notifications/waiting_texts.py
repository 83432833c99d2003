"""Which team each waiting text is for, and how long each team's have waited."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, and_, exists, false, func, select

from betweenvisits.clinic.patients.record import Patient, is_tester_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.contacts import Contact
from betweenvisits.clinic.teams.record import OLDEST_FIRST, Team
from betweenvisits.clinic.texts.messages import AWAITS_STAFF, Message

_OLDEST_TEAM = select(Team.id).order_by(*OLDEST_FIRST).limit(1).correlate(None).scalar_subquery()
_PATIENTS_TEAM = (
    select(Patient.team_id)
    .where(Patient.id == Message.patient_id)
    .correlate_except(Patient)
    .scalar_subquery()
)
# A reply from a team's own phone is listed for coordinators, but causes no reminder.
_IS_NOT_FROM_STAFF = Message.patient_id.is_not(None) | Message.phone.not_in(select(Contact.address))
_NEEDS_REMINDERS = and_(
    AWAITS_STAFF,
    Message.alert_id.is_(None),  # One that an alert quotes has that alert's reminders.
    _IS_NOT_FROM_STAFF,
    Message.patient_id.is_(None) | ~is_tester_id(Message.patient_id),
)


class Backlog(NamedTuple):
    """A team's waiting texts that share a time zone and `is_told`, and when the oldest began."""

    team_id: str
    timezone: str | None
    """None for those from unknown numbers."""
    is_told: bool
    """They were already waiting when the team was last told."""
    since: datetime


def team_of_text() -> ColumnElement[str]:
    """A SQL expression for a text's team: its patient's, or else the oldest team.

    It is never stored, so that a text follows its patient to a new team.
    """
    return func.coalesce(_PATIENTS_TEAM, _OLDEST_TEAM)


def backlogs(tx: Transaction, team_id: str | None = None) -> list[Backlog]:
    """The waiting texts of one team, or of all, in groups. It reads only the texts that wait."""
    is_told = func.coalesce(Message.awaits_staff_since <= Team.texts_told_at, false())
    texts = (
        select(Team.id, Patient.timezone, is_told.label("is_told"), Message.awaits_staff_since)
        .select_from(Message)
        .outerjoin(Message.patient)
        .outerjoin(Team, Team.id == func.coalesce(Patient.team_id, _OLDEST_TEAM))
        .where(_NEEDS_REMINDERS)
        .subquery()
    )
    *alike, since = texts.c
    found = tx.session.execute(select(*alike, func.min(since)).group_by(*alike))
    # Filtered here, or SQLite would start from all of the team's patients and all their texts.
    return [Backlog._make(row) for row in found if row.id and team_id in (None, row.id)]


def has_texts_from_before(tx: Transaction, team_id: str, moment: datetime) -> bool:
    """Whether any text that was waiting for this team at that moment still waits."""
    found = exists().where(
        _NEEDS_REMINDERS, Message.awaits_staff_since <= moment, team_of_text() == team_id
    )
    return bool(tx.session.scalar(select(found)))


def sees_text(tx: Transaction) -> ColumnElement[bool]:
    """A SQL condition: the actor may see the text.

    A clinician sees one from an unknown number only once their team has been told of it.
    """
    oldest_if_told = (
        select(Team.id)
        .where(Team.id == _OLDEST_TEAM, Team.texts_told_at >= Message.awaits_staff_since)
        .where(_IS_NOT_FROM_STAFF)
        .correlate_except(Team)
    )
    return tx.actor.sees(func.coalesce(_PATIENTS_TEAM, oldest_if_told.scalar_subquery()))
