"""What Twilio's news of a text does to its row."""

from datetime import datetime

from betweenvisits.clinic.alerts import AlertKind, open_alert_once
from betweenvisits.clinic.messages import Message, MessageStatus
from betweenvisits.clinic.outbox import UNSETTLED
from betweenvisits.clinic.transaction import Transaction
from betweenvisits.flows.delivery_errors import NEVER_LEFT, handling_for
from betweenvisits.flows.events import DeliveryReported

_PROGRESS: dict[str, int] = {
    MessageStatus.SENDING: 0,
    MessageStatus.REPLIED: 0,
    MessageStatus.ACCEPTED: 1,
    MessageStatus.SENT: 2,
    MessageStatus.FAILED: 3,
    MessageStatus.QUEUED: 3,  # This attempt failed, and the next has not begun.
    MessageStatus.WITHHELD: 3,
    MessageStatus.DELIVERED: 4,
}


def apply_receipt(
    tx: Transaction, message: Message, receipt: DeliveryReported, at: datetime
) -> None:
    """Receipts come late, twice and in any order, so only news that moves forward counts."""
    if not _is_news(message, receipt):
        return
    message.sid = receipt.sid or message.sid
    message.status, message.due_at, message.withheld_because = receipt.status, None, None
    if receipt.status == MessageStatus.FAILED:
        _handle_failure(tx, message, receipt.error_code, at)
    else:
        message.error_code = None


def _is_news(message: Message, receipt: DeliveryReported) -> bool:
    if message.is_inbound or message.status == MessageStatus.DELIVERED:
        return False
    if receipt.attempt != message.attempt:
        return receipt.status == MessageStatus.DELIVERED
    if receipt.error_code == NEVER_LEFT:
        return message.status in UNSETTLED
    if message.status == MessageStatus.QUEUED and message.error_code == NEVER_LEFT:
        return True  # It left after all.
    return _PROGRESS[receipt.status] > _PROGRESS[message.status]


def _handle_failure(tx: Transaction, message: Message, code: int | None, at: datetime) -> None:
    handling = handling_for(code)
    message.error_code = code
    if not handling.is_passing:
        message.failures += 1
    if wait := handling.wait_after(message.attempt if handling.is_passing else message.failures):
        message.status, message.due_at = MessageStatus.QUEUED, at + wait
        tx.has_new_work = True
    if handling.effect == "tell_operator":
        reason = f"Texts are failing. {handling.meaning} (Twilio error {code or 'not given'})."
        open_alert_once(tx, AlertKind.DELIVERY_PROBLEM, reason)
