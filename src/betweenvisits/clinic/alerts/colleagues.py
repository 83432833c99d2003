"""Handing an alert to a colleague, and taking one over."""

from collections.abc import Sequence
from typing import NamedTuple

from pydantic import Field
from sqlalchemy import select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.alerts.handling import LONGEST_NOTE, lock_unresolved, record_step, take_up
from betweenvisits.clinic.alerts.notifications.announcing import tell_person
from betweenvisits.clinic.alerts.opening import open_again_quietly
from betweenvisits.clinic.alerts.record import Alert, AlertStatus, Happening
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Conflict, Invalid


class HandOver(Details):
    to: Label = Field(description="The colleague's username.")
    note: str = Field("", max_length=LONGEST_NOTE)


class Handed(NamedTuple):
    alert: Alert
    colleague: User
    was_told: bool
    """False if no team lists a way to reach them."""


def colleagues_for(tx: Transaction, alert: Alert) -> Sequence[User]:
    """The other active users who can see this alert, by name."""
    sees_it = (User.role != Role.CLINICIAN) | User.teams.any(Team.id == alert.team_id)
    others = select(User).where(User.active, User.username != tx.actor.name, sees_it)
    return tx.session.scalars(others.order_by(User.name, User.username)).all()


def hand_to_colleague(tx: Transaction, alert_id: str, details: HandOver) -> Handed:
    """Ask a colleague to take an alert. It is open until they do, so the team's reminders go on."""
    alert = lock_unresolved(tx, alert_id)
    colleague = {user.username: user for user in colleagues_for(tx, alert)}.get(details.to.lower())
    if colleague is None:
        raise Invalid("to: choose another active user who can see this alert.", field="to")
    if alert.handed_to == colleague.username:
        raise Conflict(f"This alert has already been handed to {colleague.name}.")
    if alert.status == AlertStatus.ACKNOWLEDGED:
        open_again_quietly(tx, alert)
    alert.assigned_to, alert.comeback = colleague.username, None
    record_step(tx, alert, Happening.HANDED_OVER, details.note, handed_to=colleague.username)
    return Handed(alert, colleague, tell_person(tx, alert, colleague))


def take_over(tx: Transaction, alert_id: str) -> Alert:
    """Take an alert, even if a colleague has it. A snooze or a retry keeps its time."""
    alert = lock_unresolved(tx, alert_id)
    if alert.acknowledged_by != tx.actor.name:
        happening = Happening.TAKEN_OVER if alert.acknowledged_by else Happening.ACKNOWLEDGED
        take_up(tx, alert)
        alert.acknowledged_by = alert.assigned_to = tx.actor.name
        record_step(tx, alert, happening)
    return alert
