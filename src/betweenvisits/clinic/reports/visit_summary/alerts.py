"""A patient's alerts, each told in a few lines: what it was, and what was done about it."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.alerts.handling import AlertOutcome
from betweenvisits.clinic.alerts.headlines import headline
from betweenvisits.clinic.alerts.record import Alert, AlertEvent, AlertStatus, Comeback, Happening
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import without_link_secrets
from betweenvisits.times import day, moment

# These tell only how the alert went round the team, and nothing of the patient's care.
_ONLY_ROUTING = (Happening.ESCALATED, Happening.MOVED, Happening.WOKEN, Happening.CAME_BACK)
_DEEDS: dict[str, str] = {
    Happening.TEXTED: "texted the patient",
    Happening.NOT_REACHED: "could not reach the patient",
    Happening.REOPENED: "reopened it",
}


@dataclass(frozen=True)
class AlertStory:
    alert: Alert
    headline: str
    standing: str
    """Its outcome, with who recorded it and their note, or until then, who has it."""
    notes: list[str]
    """Each with its date and author, newest first."""


def alert_stories(tx: Transaction, patient: Patient, start: datetime) -> list[AlertStory]:
    """Unresolved alerts, then those resolved since `start`: most urgent first, then newest."""
    is_resolved = Alert.status == AlertStatus.RESOLVED
    alerts = tx.session.scalars(
        select(Alert)
        .where(Alert.patient_id == patient.id, ~is_resolved | (Alert.resolved_at >= start))
        .options(selectinload(Alert.history))
        .order_by(is_resolved, Alert.urgency, Alert.created_at.desc(), Alert.id)
    )
    return [
        AlertStory(
            alert,
            without_link_secrets(headline(alert, tx.now)),
            without_link_secrets(_standing(alert, patient)),
            _notes(alert, patient),
        )
        for alert in alerts
    ]


def _standing(alert: Alert, patient: Patient) -> str:
    if alert.resolved_at:
        outcome = AlertOutcome(alert.outcome).label if alert.outcome else "Resolved"
        said = f": {event.text}" if (event := _resolution(alert)) and event.text else ""
        return f"{outcome} ({alert.resolved_by}, {day(alert.resolved_at, patient.zone)}){said}"
    if alert.snoozed_until:
        why = "Not reached. Next try" if alert.comeback == Comeback.RETRY else "Snoozed until"
        return f"{why} {moment(alert.snoozed_until, patient.zone)} ({alert.assigned_to})"
    if alert.handed_to:
        return f"Handed to {alert.handed_to}, who has not taken it yet"
    if alert.acknowledged_by:
        return f"With {alert.acknowledged_by}"
    return "Open again, and nobody has taken it" if alert.comeback else "Nobody has taken it yet"


def _resolution(alert: Alert) -> AlertEvent | None:
    """The entry that resolved it, if it is still resolved."""
    found = [event for event in alert.history if event.happening == Happening.RESOLVED]
    return found[-1] if found and alert.resolved_at else None


def _notes(alert: Alert, patient: Patient) -> list[str]:
    notes, resolution = [], _resolution(alert)
    for event in reversed(alert.history):
        if event is resolution:
            continue
        deed = _DEEDS.get(event.happening)
        if deed or (event.text and event.happening not in _ONLY_ROUTING):
            who = f"{day(event.at, patient.zone)}, {event.author} {deed or ''}".strip()
            notes.append(f"{who}: {without_link_secrets(event.text)}" if event.text else who)
    return notes
