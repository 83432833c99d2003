"""Placing and ending a hold on a patient's texts, and the alert that goes with it."""

from datetime import datetime

from sqlalchemy import select

from betweenvisits.clinic.alerts.handling import AlertOutcome, Resolution, resolve_alert
from betweenvisits.clinic.alerts.opening import open_alert_once
from betweenvisits.clinic.alerts.record import (
    Alert,
    AlertKind,
    AlertStatus,
    Happening,
    add_to_history,
)
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.patients.record import IN_CARE, Patient, PatientStatus
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.flows.events import TextsHeld
from betweenvisits.flows.inputs import LiftHold
from betweenvisits.flows.state import Hold

_ALERTS: dict[Hold, tuple[AlertKind, str]] = {
    "opt_out": (AlertKind.TEXTS_HELD, "A text may be asking us to stop"),
    "wrong_number": (AlertKind.TEXTS_HELD, "A phone that has been answering says wrong number"),
    "death": (AlertKind.LIFE_EVENT, "A text seems to report that the patient has died"),
    "hospital": (AlertKind.LIFE_EVENT, "A text seems to report that the patient is in hospital"),
}


def place_hold(tx: Transaction, patient: Patient, held: TextsHeld, at: datetime, note: str) -> None:
    """Pause a patient in care because of what a text seemed to say, and alert their team."""
    kind, what = _ALERTS[held.reason]
    reason = f'{what}: "{held.text}"'
    if patient.status in IN_CARE:
        patient.hold, patient.held_since, patient.status = held.reason, at, PatientStatus.PAUSED
        reason += " Our texts are held."
    open_alert_once(tx, kind, reason + note, patient=patient)


def end_hold(tx: Transaction, patient: Patient, how: str) -> None:
    """End a patient's hold in SQL only, and resolve or add a note to its alerts."""
    if patient.hold is None:
        return
    patient.hold = patient.held_since = None
    if patient.status in IN_CARE:
        patient.status = patient.status_in_care
    unresolved = select(Alert).where(
        Alert.patient_id == patient.id,
        Alert.kind.in_((AlertKind.TEXTS_HELD, AlertKind.LIFE_EVENT)),
        Alert.status != AlertStatus.RESOLVED,
    )
    for alert in tx.session.scalars(unresolved).all():
        if alert.kind == AlertKind.TEXTS_HELD:
            resolve_alert(tx, alert.id, Resolution(outcome=AlertOutcome.PROBLEM_FIXED, note=how))
        else:  # The team needs to know of a life event either way.
            add_to_history(tx, alert, Happening.NOTED, f"The hold has ended. {how}")


def lift_hold(tx: Transaction, patient: Patient, how: str) -> None:
    """End a hold and tell the conversation, which has yet to hear of a decision by staff."""
    end_hold(tx, patient, how)
    instruct(tx, patient.respondent.phone, LiftHold(patient_id=patient.id))
