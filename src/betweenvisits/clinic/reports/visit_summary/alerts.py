"""A patient's alerts, each told in a few lines: what it was, and what was done about it."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.accounts.names import Names, staff_names
from betweenvisits.clinic.alerts.changed_answers import answer_change
from betweenvisits.clinic.alerts.headlines import headline
from betweenvisits.clinic.alerts.record import Alert, AlertEvent, AlertStatus, Happening
from betweenvisits.clinic.alerts.standing import standing
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import without_link_secrets
from betweenvisits.times import day

# These tell only how the alert went round the team, and nothing of the patient's care.
_ONLY_ROUTING = (Happening.ESCALATED, Happening.MOVED, Happening.WOKEN, Happening.CAME_BACK)
_DEEDS: dict[str, str] = {
    Happening.TEXTED: "texted the patient",
    Happening.TEXTED_CAREGIVER: "texted the caregiver",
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
    names = staff_names(tx)
    return [
        AlertStory(
            alert,
            _headline(tx, alert),
            _with_note(standing(alert, names), _resolution(alert)),
            _notes(alert, names),
        )
        for alert in alerts
    ]


def _headline(tx: Transaction, alert: Alert) -> str:
    """It may be pasted into a note, so it says if an answer was another's or no longer stands."""
    line = without_link_secrets(headline(alert, tx.now))
    if caregiver := alert.details.get("caregiver"):
        line += f", by {caregiver}"
    return f"{line}. {change}" if (change := answer_change(tx, alert)) else line


def _with_note(said: str, event: AlertEvent | None) -> str:
    return f"{said}: {without_link_secrets(event.text)}" if event and event.text else said


def _resolution(alert: Alert) -> AlertEvent | None:
    """The entry that resolved it, if it is still resolved."""
    found = [event for event in alert.history if event.happening == Happening.RESOLVED]
    return found[-1] if found and alert.resolved_at else None


def _notes(alert: Alert, names: Names) -> list[str]:
    notes, resolution = [], _resolution(alert)
    for event in reversed(alert.history):
        if event is resolution:
            continue
        deed = _DEEDS.get(event.happening)
        if deed or (event.text and event.happening not in _ONLY_ROUTING):
            who = f"{day(event.at, alert.zone)}, {names[event.author]} {deed or ''}".strip()
            notes.append(_with_note(who, event))
    return notes
