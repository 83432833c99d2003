"""Handling a failed text: scheduling a retry, and opening any alert that the error calls for."""

from datetime import datetime

from betweenvisits.clinic.alerts.opening import open_alert_once
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.delivery.daily_cap import record_daily_cap
from betweenvisits.clinic.delivery.late_safety_replies import alert_if_safety_reply_is_late
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import Lane, Message, MessageStatus
from betweenvisits.flows.delivery_errors import handling_for


def handle_failure(tx: Transaction, message: Message, code: int | None, at: datetime) -> None:
    handling = handling_for(code)
    if handling.is_transient:
        tries = message.attempt
    else:
        # The count starts again when the error changes, since each error has its own retries.
        tries = message.failures + 1 if code == message.failed_with else 1
        message.failures, message.failed_with = tries, code
    message.error_code, message.resend_at, message.receipt_was_late = code, None, False
    if handling.effect == "daily_cap":
        # The cap is that of the day when the text left, however late we hear of it.
        at = message.left_at or at
        record_daily_cap(tx, code, at)
    elif handling.effect == "tell_operator":
        reason = f"Texts are failing. {handling.meaning} (Twilio error {code or 'not given'})."
        open_alert_once(tx, AlertKind.DELIVERY_PROBLEM, reason)

    message.due_at = handling.next_try(tries, at, is_urgent=message.lane == Lane.ALERTS)
    if message.due_at and message.patient and message.due_at > (message.any_hour_until or at):
        # So that staff are shown when it will really go.
        hours = tx.clinic.settings.texting_hours
        message.due_at = hours.next_open(message.due_at, message.patient.zone)
    if message.due_at:
        message.status = MessageStatus.QUEUED
        tx.has_new_work = True
    alert_if_safety_reply_is_late(tx, message, handling.meaning, not_before=message.due_at)
