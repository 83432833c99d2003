"""What staff do about an alert: acknowledge, note, snooze, resolve and reopen it."""

from datetime import UTC
from enum import StrEnum
from typing import Any

from pydantic import AwareDatetime, Field

from betweenvisits import times
from betweenvisits.clinic.accounts.names import staff_names
from betweenvisits.clinic.alerts.comebacks import next_try_at, restart_wait, waits_for
from betweenvisits.clinic.alerts.notifications.announcing import stop_notifying
from betweenvisits.clinic.alerts.opening import lock_alert, open_again, open_again_quietly
from betweenvisits.clinic.alerts.quoted_texts import mark_quoted_handled
from betweenvisits.clinic.alerts.record import (
    Alert,
    AlertStatus,
    Comeback,
    Happening,
    add_to_history,
)
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Conflict, Invalid

LONGEST_NOTE = 4000


class AlertOutcome(StrEnum):
    SPOKE_WITH_PATIENT = "spoke_with_patient"
    VISIT_ARRANGED = "visit_arranged"
    TREATMENT_CHANGED = "treatment_changed"
    SENT_TO_EMERGENCY_CARE = "sent_to_emergency_care"
    COULD_NOT_REACH = "could_not_reach"
    """It sets a retry, and leaves the alert unresolved."""
    NEVER_REACHED = "never_reached"
    """Staff have tried, and stop trying."""
    PROBLEM_FIXED = "problem_fixed"
    NO_ACTION_NEEDED = "no_action_needed"
    OTHER = "other"

    @property
    def label(self) -> str:
        return self.replace("_", " ").capitalize()


_NOTE_NEEDED = {
    AlertOutcome.OTHER: "say what the outcome was.",
    AlertOutcome.NEVER_REACHED: "say what was tried, and why it is safe to stop.",
}


class Note(Details):
    note: str = Field(min_length=1, max_length=LONGEST_NOTE)


class Resolution(Details):
    outcome: AlertOutcome
    note: str = Field("", max_length=LONGEST_NOTE)


class Snooze(Details):
    until: AwareDatetime
    note: str = Field("", max_length=LONGEST_NOTE)


class Reopening(Details):
    note: str = Field("", max_length=LONGEST_NOTE)


def acknowledge_alert(tx: Transaction, alert_id: str) -> Alert:
    """Acknowledge an alert, which ends its reminders. It comes back if it is then left.

    Raises `Conflict` if it is resolved, or if someone else has acknowledged it.
    """
    alert = lock_unresolved(tx, alert_id)
    if alert.status == AlertStatus.OPEN:
        take_up(tx, alert)
        record_step(tx, alert, Happening.ACKNOWLEDGED)
    elif alert.acknowledged_by != tx.actor.name:
        who = staff_names(tx)[alert.acknowledged_by]
        raise Conflict(f"{who} has already acknowledged this alert.")
    return alert


def add_note(tx: Transaction, alert_id: str, details: Note) -> Alert:
    """Add a note to an alert's history, whatever its status."""
    alert = lock_alert(tx, alert_id)
    restart_wait(tx, alert)
    record_step(tx, alert, Happening.NOTED, details.note)
    return alert


def resolve_alert(tx: Transaction, alert_id: str, details: Resolution) -> Alert:
    """Close an alert with an outcome. `COULD_NOT_REACH` sets a retry instead."""
    alert = lock_unresolved(tx, alert_id)
    if details.outcome in _NOTE_NEEDED and not details.note:
        raise Invalid(f"note: {_NOTE_NEEDED[details.outcome]}", field="note")
    take_up(tx, alert)
    if details.outcome == AlertOutcome.COULD_NOT_REACH:
        alert.failed_attempts += 1
        alert.comeback, alert.comes_back_at = Comeback.RETRY, next_try_at(tx, alert)
        record_step(tx, alert, Happening.NOT_REACHED, details.note, until=alert.comes_back_at)
        return alert
    alert.status, alert.outcome = AlertStatus.RESOLVED, details.outcome
    alert.resolved_at, alert.resolved_by = tx.now, tx.actor.name
    alert.comeback = alert.comes_back_at = alert.assigned_to = None
    mark_quoted_handled(tx, alert)
    record_step(tx, alert, Happening.RESOLVED, details.note, outcome=details.outcome)
    return alert


def snooze_alert(tx: Transaction, alert_id: str, details: Snooze) -> Alert:
    """Put an alert off. At that time it opens again, and its team is told."""
    alert = lock_unresolved(tx, alert_id)
    longest = waits_for(alert).longest_snooze
    if details.until <= tx.now:
        raise Invalid("until: choose a time in the future.", field="until")
    if details.until > tx.now + longest:
        which = "an urgent alert" if alert.is_urgent else "an alert"
        limit = times.duration(longest)
        raise Invalid(f"until: {which} can be snoozed for at most {limit}.", field="until")
    until = details.until.astimezone(UTC)
    if details.note or (alert.comeback, alert.comes_back_at) != (Comeback.SNOOZE, until):
        take_up(tx, alert)
        alert.comeback, alert.comes_back_at = Comeback.SNOOZE, until
        record_step(tx, alert, Happening.SNOOZED, details.note, until=until)
    return alert


def wake_alert(tx: Transaction, alert_id: str) -> Alert:
    """End a snooze, or the wait for a retry, early. The alert is open again."""
    alert = lock_unresolved(tx, alert_id)
    if alert.snoozed_until:
        why, whose = alert.comeback, alert.assigned_to
        open_again_quietly(tx, alert)
        alert.comeback, alert.assigned_to = why, whose
        record_step(tx, alert, Happening.WOKEN)
    elif alert.status != AlertStatus.OPEN:
        who = staff_names(tx)[alert.acknowledged_by]
        raise Conflict(f"This alert is not snoozed. {who} has it.")
    return alert


def reopen_alert(tx: Transaction, alert_id: str, details: Reopening) -> Alert:
    """Open a resolved alert again, and tell its team. The history keeps its outcome."""
    alert = lock_alert(tx, alert_id)
    if alert.status != AlertStatus.RESOLVED:
        raise Conflict("This alert is not resolved, so there is nothing to reopen.")
    open_again(tx, alert)
    record_step(tx, alert, Happening.REOPENED, details.note)
    return alert


def lock_unresolved(tx: Transaction, alert_id: str) -> Alert:
    alert = lock_alert(tx, alert_id)
    if alert.status == AlertStatus.RESOLVED:
        raise Conflict(f"{staff_names(tx)[alert.resolved_by]} has already resolved this alert.")
    return alert


def take_up(tx: Transaction, alert: Alert) -> None:
    """Acknowledge a locked alert if it is open, since whoever acts on one has taken it."""
    if alert.status == AlertStatus.OPEN:
        alert.status, alert.acknowledged_at = AlertStatus.ACKNOWLEDGED, tx.now
        alert.acknowledged_by = alert.assigned_to = tx.actor.name
        alert.first_acknowledged_at = alert.first_acknowledged_at or tx.now
        stop_notifying(tx, alert)
    restart_wait(tx, alert)


def record_step(
    tx: Transaction, alert: Alert, happening: Happening, text: str = "", **columns: Any
) -> None:
    """Put something that staff did in both the alert's history and the audit log."""
    add_to_history(tx, alert, happening, text, **columns)
    tx.audit(f"alert.{happening}", alert.id, patient_id=alert.patient_id)
