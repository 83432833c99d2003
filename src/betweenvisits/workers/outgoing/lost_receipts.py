"""Makes up for lost receipts, by asking Twilio about texts whose SID we know."""

from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from betweenvisits.clinic.delivery.late_safety_replies import alert_if_safety_reply_is_late
from betweenvisits.clinic.texts.lookup_times import age_of, left_at, lookup_gap_once_sent
from betweenvisits.clinic.texts.messages import Message, MessageStatus
from betweenvisits.flows.delivery_errors import RECEIPT_STATUSES
from betweenvisits.flows.inputs import Receipt
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.services import Services
from betweenvisits.workers.twilio.clock import CLOCK_DIFFERENCE
from betweenvisits.workers.twilio.gateway import LoggedText

MIN_TEXTS_FOR_LISTING = 10
"""For this many texts of about one age, a listing costs less than a call for each."""
FETCHES_AT_ONCE = 8
# Any more wait for their next look, so that a text that may be lost does not wait for them.
MOST_FETCHES = 48


def look_up_receipts(services: Services, messages: Sequence[Message]) -> None:
    found: dict[str | None, LoggedText] = {}
    try:
        found |= _list_by_sid(services, messages)
        unlisted = [text.sid for text in messages if text.sid and text.sid not in found]
        with ThreadPoolExecutor(FETCHES_AT_ONCE, "fetch") as pool:
            for text in filter(None, pool.map(services.twilio.fetch, unlisted[:MOST_FETCHES])):
                found[text.sid] = text
    finally:
        for message in messages:
            with isolated(f"look up text {message.id}"):
                if message.sid in found:
                    apply_as_receipt(services, message, found[message.sid])
                elif message.status == MessageStatus.ACCEPTED:
                    alert_if_delayed(services, message)


def apply_as_receipt(services: Services, message: Message, text: LoggedText) -> None:
    """Give the conversation Twilio's record of this text, as if it were a receipt."""
    status = RECEIPT_STATUSES.get(text.status, "accepted")
    if status != message.status:
        receipt = Receipt(
            message_id=message.id,
            attempt=message.attempt,
            status=status,
            sid=text.sid,
            error_code=text.error_code,
            left_at=text.sent_at and max(text.sent_at, left_at(message)),
        )
        services.conversations.apply(message.phone, receipt)
    if status == "accepted":
        alert_if_delayed(services, message, "It is waiting in Twilio's queue")


def alert_if_delayed(
    services: Services, message: Message, cause: str = "Twilio has not confirmed it"
) -> None:
    """Alert the care team if this is a safety reply, and it is late."""
    if message.purpose == "safety":
        with services.clinic.write() as tx:
            alert_if_safety_reply_is_late(tx, message, cause, not_before=tx.now)


def _list_by_sid(services: Services, messages: Sequence[Message]) -> dict[str | None, LoggedText]:
    """List our texts in one search, if enough of these are of about the same age."""
    now, by_age = services.clock(), defaultdict(list)
    for message in messages:
        by_age[lookup_gap_once_sent(age_of(message, now))].append(left_at(message))
    starts = [min(times) for times in by_age.values() if len(times) >= MIN_TEXTS_FOR_LISTING]
    listed = services.twilio.texts_to(None, min(starts) - CLOCK_DIFFERENCE) if starts else []
    return {text.sid: text for text in listed}
