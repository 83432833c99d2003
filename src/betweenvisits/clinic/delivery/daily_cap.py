"""Remembering that a carrier's daily cap has been reached, and telling the clinic once."""

from datetime import datetime

from betweenvisits.clinic.alerts.opening import open_alert
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.storage.checkpoints import move_checkpoint, read_checkpoint
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.flows.delivery_errors import cap_ends_after

_CAPPED_UNTIL = "capped_until"


def is_daily_cap_reached(tx: Transaction) -> bool:
    return (read_checkpoint(tx, _CAPPED_UNTIL) or tx.now) > tx.now


def record_daily_cap(tx: Transaction, code: int | None, reached_at: datetime) -> None:
    ends_at, known = cap_ends_after(reached_at), read_checkpoint(tx, _CAPPED_UNTIL)
    if known is None or ends_at > known:
        move_checkpoint(tx, _CAPPED_UNTIL, ends_at)
        reason = (
            f"The daily cap on our texts was reached (Twilio error {code}). Invitations and "
            "reminders wait until it ends at midnight Pacific Time. Until then, replies and "
            "alerts by text may not arrive."
        )
        open_alert(tx, AlertKind.DELIVERY_PROBLEM, reason)
