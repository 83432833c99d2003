"""Comparing a text in Twilio's log with one of ours, and reading its status."""

from betweenvisits.flows.delivery_errors import RECEIPT_STATUSES
from betweenvisits.flows.state import fingerprint
from betweenvisits.workers.twilio.gateway import LoggedText


def same_text(one: str, other: str) -> bool:
    return fingerprint(one) == fingerprint(other)


def has_not_failed(text: LoggedText) -> bool:
    return RECEIPT_STATUSES.get(text.status) != "failed"


def has_left_twilio(text: LoggedText) -> bool:
    """Whether Twilio has sent the text on: it has not failed, and is not in Twilio's queue."""
    return RECEIPT_STATUSES.get(text.status) in ("sent", "delivered")
