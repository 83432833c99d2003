"""Applying a receipt from Twilio to the row of its text."""

from datetime import datetime
from typing import NamedTuple

from betweenvisits.clinic.delivery.failed_texts import handle_failure
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.lookup_times import next_lookup_after_receipt
from betweenvisits.clinic.texts.messages import UNSETTLED, Message, MessageStatus
from betweenvisits.flows.delivery_errors import NEVER_LEFT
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


class DeliveryState(NamedTuple):
    """The columns of a text that a receipt reads or changes."""

    status: str
    attempt: int
    error_code: int | None
    sid: str | None


def after_receipt(before: DeliveryState, receipt: DeliveryReported) -> DeliveryState | None:
    """The text's state after this receipt, or None if the receipt is out of date.

    Receipts come late, twice and in any order.
    """
    if not _moves_forward(before, receipt):
        return None
    error_code = receipt.error_code if receipt.status == MessageStatus.FAILED else None
    return DeliveryState(receipt.status, before.attempt, error_code, receipt.sid or before.sid)


def apply_receipt(
    tx: Transaction, message: Message, receipt: DeliveryReported, at: datetime
) -> None:
    before = DeliveryState(message.status, message.attempt, message.error_code, message.sid)
    if after := after_receipt(before, receipt):
        message.status, message.sid = after.status, after.sid
        message.due_at, message.withheld_because = next_lookup_after_receipt(after.status, at), None
        if after.status == MessageStatus.FAILED:
            handle_failure(tx, message, after.error_code, at)
        else:
            message.error_code = None


def _moves_forward(text: DeliveryState, receipt: DeliveryReported) -> bool:
    if text.status in (MessageStatus.RECEIVED, MessageStatus.DELIVERED):
        return False
    if receipt.attempt != text.attempt:
        return receipt.status == MessageStatus.DELIVERED
    if receipt.error_code == NEVER_LEFT:
        return text.status in UNSETTLED
    if text.status == MessageStatus.QUEUED and text.error_code == NEVER_LEFT:
        return True  # It left after all.
    return _PROGRESS[receipt.status] > _PROGRESS[text.status]
