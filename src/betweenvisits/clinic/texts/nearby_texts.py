"""Other texts from about the time of an unconfirmed one.

They show whether Twilio's log was up to date then, and whether receipts were arriving.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import Row, case, func, select

from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.lookup_times import left_at
from betweenvisits.clinic.texts.messages import Message, MessageStatus

NEAR_BEFORE = timedelta(seconds=15)
NEAR_AFTER = timedelta(seconds=5)
_MOST_TEXTS = 100
_HAS_LEFT = (MessageStatus.SENT, MessageStatus.DELIVERED)
_AT_TWILIO = (MessageStatus.RECEIVED, MessageStatus.ACCEPTED, *_HAS_LEFT)


@dataclass(frozen=True)
class NearbyTexts:
    sids: set[str]
    """The texts, in or out, that Twilio is known to have from about the same time."""
    later_sids: set[str]
    """Those that it is known to have from since then."""
    answered_sid: str | None
    """If the unconfirmed text is a webhook's reply, the text that it answers."""
    receipts_are_failing: bool
    """Other texts were sent then or since, and none got its receipt in time."""


def texts_near(tx: Transaction, message: Message) -> NearbyTexts:
    start, end = left_at(message) - NEAR_BEFORE, left_at(message) + NEAR_AFTER
    near, later = _known_to_twilio(tx, start, end), _known_to_twilio(tx, end, tx.now)
    lateness = {text.receipt_was_late for text in (*near, *later) if text.status in _HAS_LEFT}
    return NearbyTexts(
        sids={text.sid for text in near},
        later_sids={text.sid for text in later},
        answered_sid=_answered_sid(tx, message),
        receipts_are_failing=lateness == {True},
    )


def _known_to_twilio(tx: Transaction, start: datetime, end: datetime) -> Sequence[Row[Any]]:
    sid = case((Message.status == MessageStatus.RECEIVED, Message.id), else_=Message.sid)
    return tx.session.execute(
        select(sid.label("sid"), Message.status, Message.receipt_was_late)
        .where(Message.created_at.between(start, end), func.coalesce(Message.left_at, end) <= end)
        .where(Message.status.in_(_AT_TWILIO), sid.is_not(None))
        .order_by(Message.created_at.desc())
        .limit(_MOST_TEXTS)
    ).all()


def _answered_sid(tx: Transaction, message: Message) -> str | None:
    if message.status != MessageStatus.REPLIED:
        return None
    return tx.session.scalar(
        select(Message.id)
        .filter_by(phone=message.phone, status=MessageStatus.RECEIVED)
        .where(Message.created_at.between(message.created_at - NEAR_BEFORE, message.created_at))
        .order_by(Message.created_at.desc(), Message.position.desc())
        .limit(1)
    )
