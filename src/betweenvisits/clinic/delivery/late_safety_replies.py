"""Alerting the team when our "call 911" reply is late or lost, since they assume it arrived."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from sqlalchemy import select

from betweenvisits.clinic.alerts.opening import open_alert
from betweenvisits.clinic.alerts.record import Alert, AlertKind
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.clinic.texts.writers import possible_writers

LATE_AFTER = timedelta(minutes=2)
_REASON_PREFIX = "Our safety reply to a text about danger may not have arrived. Please call."


def alert_if_safety_reply_is_late(
    tx: Transaction, message: Message, cause: str, *, not_before: datetime | None
) -> None:
    """Open an alert, once for each possible writer, if this is a safety reply that will be late.

    `not_before` is the soonest that it can still leave, or None if it never will.
    """
    if message.purpose != "safety" or (not_before and not_before < message.created_at + LATE_AFTER):
        return
    patients: Sequence[Patient | None] = possible_writers(tx, message.phone)
    for patient in patients or [None]:
        phone = None if patient else message.phone
        # A resolved one counts too, or each further try would open another.
        told = (
            select(Alert.id)
            .filter_by(patient_id=patient and patient.id, phone=phone)
            .where(Alert.created_at >= message.created_at, Alert.reason.startswith(_REASON_PREFIX))
        )
        if not tx.session.scalar(told.limit(1)):
            reason = f"{_REASON_PREFIX} {cause}."
            open_alert(tx, AlertKind.DELIVERY_PROBLEM, reason, patient=patient, phone=phone)
