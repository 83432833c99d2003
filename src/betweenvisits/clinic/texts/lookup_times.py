"""When to ask Twilio about a text whose receipts have not come."""

from datetime import UTC, datetime, timedelta

from betweenvisits.clinic.texts.messages import Message, MessageStatus

FIRST_LOOKUP_AFTER = timedelta(seconds=20)
SHORTEST_GAP = timedelta(seconds=10)
LONGEST_GAP = timedelta(minutes=5)
# Twilio keeps a text in its queue for ten hours at most.
QUEUED_FOR_AT_MOST = timedelta(hours=12)
# Some carriers never report delivery, so a sent text is looked up once after each, and no more.
GAPS_ONCE_SENT = (
    timedelta(minutes=1),
    timedelta(minutes=10),
    timedelta(hours=2),
    timedelta(hours=12),
)

_EPOCH = datetime(2000, 1, 1, tzinfo=UTC)


def next_lookup_after_receipt(status: str, at: datetime) -> datetime | None:
    """When to look up a text that has just reached this status, or None if the status is final."""
    is_final = status not in (MessageStatus.ACCEPTED, MessageStatus.SENT)
    return None if is_final else at + FIRST_LOOKUP_AFTER


def schedule_next_lookup(message: Message, now: datetime) -> None:
    """Set when to look this text up again, in case the present look-up brings no news.

    If it is not known to have been sent, also mark its receipt as late.
    """
    age = age_of(message, now)
    if message.status == MessageStatus.SENT:
        gap = lookup_gap_once_sent(age)
        # On a round time, so that many fall due together and one listing serves them all.
        message.due_at = now + 2 * gap - (now - _EPOCH) % gap if gap else None
        return
    message.receipt_was_late = True
    is_hopeless = message.status == MessageStatus.ACCEPTED and age > QUEUED_FOR_AT_MOST
    message.due_at = None if is_hopeless else now + min(max(age / 3, SHORTEST_GAP), LONGEST_GAP)


def lookup_gap_once_sent(age: timedelta) -> timedelta | None:
    """The gap between look-ups for a sent text of this age, or None once it is too old."""
    return next((gap for gap in GAPS_ONCE_SENT if gap > age), None)


def left_at(message: Message) -> datetime:
    return message.left_at or message.created_at


def age_of(message: Message, now: datetime) -> timedelta:
    return now - left_at(message)
