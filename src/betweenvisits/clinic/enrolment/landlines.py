"""Stopping the texts of a patient whose phone turns out to be a landline."""

from sqlalchemy import select

from betweenvisits.clinic.alerts.handling import AlertOutcome, Resolution, resolve_alert
from betweenvisits.clinic.alerts.record import Alert, AlertKind, AlertStatus
from betweenvisits.clinic.enrolment.leaving import leave_conversation
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import cancel_unfinished


def stop_texting_landline(tx: Transaction, patient: Patient) -> None:
    """End a patient's surveys by text, and resolve the alerts that texts cannot reach them."""
    cancel_unfinished(tx, patient, is_scored=patient.hold != "wrong_number")
    leave_conversation(tx, patient)
    unreachable = select(Alert.id).where(
        Alert.patient_id == patient.id,
        Alert.kind == AlertKind.UNREACHABLE,
        Alert.status != AlertStatus.RESOLVED,
    )
    resolution = Resolution(outcome=AlertOutcome.PROBLEM_FIXED, note="Marked as a landline.")
    for alert_id in tx.session.scalars(unreachable).all():
        resolve_alert(tx, alert_id, resolution)
