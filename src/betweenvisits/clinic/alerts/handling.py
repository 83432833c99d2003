"""What staff do about an alert: acknowledge it, add notes, and resolve it."""

from enum import StrEnum

from pydantic import Field

from betweenvisits.clinic.alerts.notifications.announcing import stop_notifying
from betweenvisits.clinic.alerts.opening import get_alert
from betweenvisits.clinic.alerts.quoted_texts import mark_quoted_handled
from betweenvisits.clinic.alerts.record import Alert, AlertStatus, Happening, add_to_history
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import lock_teams
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Conflict, Invalid

LONGEST_NOTE = 4000


class AlertOutcome(StrEnum):
    SPOKE_WITH_PATIENT = "spoke_with_patient"
    VISIT_ARRANGED = "visit_arranged"
    TREATMENT_CHANGED = "treatment_changed"
    SENT_TO_EMERGENCY_CARE = "sent_to_emergency_care"
    COULD_NOT_REACH = "could_not_reach"
    PROBLEM_FIXED = "problem_fixed"
    NO_ACTION_NEEDED = "no_action_needed"
    OTHER = "other"

    @property
    def label(self) -> str:
        return self.replace("_", " ").capitalize()


class Note(Details):
    note: str = Field(min_length=1, max_length=LONGEST_NOTE)


class Resolution(Details):
    outcome: AlertOutcome
    note: str = Field("", max_length=LONGEST_NOTE)


def acknowledge_alert(tx: Transaction, alert_id: str) -> Alert:
    """Acknowledge an alert, which ends its reminders.

    Raises `Conflict` if it is resolved, or if someone else has acknowledged it.
    """
    alert = _alert_to_change(tx, alert_id)
    if alert.status == AlertStatus.RESOLVED:
        raise _already_resolved(alert)
    if alert.status == AlertStatus.OPEN:
        _set_acknowledged(tx, alert)
        add_to_history(tx, alert, Happening.ACKNOWLEDGED)
        tx.audit("alert.acknowledged", alert.id, patient_id=alert.patient_id)
    elif alert.acknowledged_by != tx.actor.name:
        raise Conflict(f"{alert.acknowledged_by} has already acknowledged this alert.")
    return alert


def add_note(tx: Transaction, alert_id: str, details: Note) -> Alert:
    """Add a note to an alert's history, whatever its status."""
    alert = get_alert(tx, alert_id)
    add_to_history(tx, alert, Happening.NOTED, details.note)
    tx.audit("alert.noted", alert.id, patient_id=alert.patient_id)
    return alert


def resolve_alert(tx: Transaction, alert_id: str, details: Resolution) -> Alert:
    alert = _alert_to_change(tx, alert_id)
    if alert.status == AlertStatus.RESOLVED:
        raise _already_resolved(alert)
    if details.outcome == AlertOutcome.OTHER and not details.note:
        raise Invalid("note: say what the outcome was.", field="note")
    if alert.status == AlertStatus.OPEN:
        _set_acknowledged(tx, alert)
    alert.status, alert.outcome = AlertStatus.RESOLVED, details.outcome
    alert.resolved_at, alert.resolved_by = tx.now, tx.actor.name
    add_to_history(tx, alert, Happening.RESOLVED, details.note, outcome=details.outcome)
    mark_quoted_handled(tx, alert)
    tx.audit("alert.resolved", alert.id, patient_id=alert.patient_id)
    return alert


def _alert_to_change(tx: Transaction, alert_id: str) -> Alert:
    alert = get_alert(tx, alert_id)
    lock_teams(tx, alert.team_id)
    tx.session.refresh(alert, with_for_update=True)
    return alert


def _set_acknowledged(tx: Transaction, alert: Alert) -> None:
    alert.status = AlertStatus.ACKNOWLEDGED
    alert.acknowledged_at, alert.acknowledged_by = tx.now, tx.actor.name
    alert.first_acknowledged_at = alert.first_acknowledged_at or tx.now
    stop_notifying(tx, alert)


def _already_resolved(alert: Alert) -> Conflict:
    return Conflict(f"{alert.resolved_by} has already resolved this alert.")
