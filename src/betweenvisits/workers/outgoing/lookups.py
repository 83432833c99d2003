"""Asks Twilio what became of the texts that we have not heard about."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime
from itertools import chain

from betweenvisits.clinic.texts import outbox
from betweenvisits.clinic.texts.lookup_times import left_at
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.outgoing.list_freshness import CLEARLY_LATER, Freshness
from betweenvisits.workers.outgoing.lost_receipts import (
    MIN_TEXTS_FOR_LISTING,
    apply_as_receipt,
    look_up_receipts,
)
from betweenvisits.workers.outgoing.lost_texts import (
    is_resend_due,
    resend_if_lost,
    resend_if_urgent,
)
from betweenvisits.workers.services import Services
from betweenvisits.workers.twilio.client import TwilioUnavailable
from betweenvisits.workers.twilio.clock import CLOCK_DIFFERENCE
from betweenvisits.workers.twilio.gateway import LoggedText
from betweenvisits.workers.twilio.logged_texts import has_not_failed, same_text

BATCH = 100
RECEIPTS_BATCH = 500
# Further behind than this, the receipts that we lack may only be waiting to be recorded.
MOST_TURNS_UNRECORDED = 2000


def look_up_unsettled(services: Services) -> bool:
    """Ask Twilio about a batch of texts that may not have reached it, or that lack a receipt."""
    if services.store.backlog() > MOST_TURNS_UNRECORDED:
        return False
    with services.clinic.write() as tx:
        without_sid = outbox.claim_to_look_up(tx, BATCH)
        with_sid = outbox.claim_awaiting_receipts(tx, RECEIPTS_BATCH)
    try:
        _look_up_without_sid(services, without_sid, tx.now)
    finally:
        # A text can often be fetched when the list cannot be read.
        look_up_receipts(services, with_sid)
    return bool(without_sid or with_sid)


def _look_up_without_sid(
    services: Services, without_sid: Mapping[str, Sequence[Message]], now: datetime
) -> None:
    """Search Twilio's list for these texts by their bodies, and resend those that are lost."""
    unread, missing = dict(without_sid), list[Message]()
    try:
        to_all = _list_by_phone(services, without_sid)
        for phone, messages in without_sid.items():
            with isolated(f"look up text {messages[0].id}"):
                # Only a phone's own list is sure to hold what waits in Twilio's queue.
                if to_all is None or any(is_resend_due(message, now) for message in messages):
                    logged = services.twilio.texts_to(phone, since=_earliest_in_log(messages))
                else:
                    logged = to_all.get(phone, [])
                missing += _apply_those_listed(services, messages, logged)
            del unread[phone]
        resend_if_lost(services, missing, now)
    except TwilioUnavailable:
        for message in chain(missing, *unread.values()):
            resend_if_urgent(services, message, now, Freshness.UNKNOWN)
        raise


def _list_by_phone(
    services: Services, without_sid: Mapping[str, Sequence[Message]]
) -> dict[str, list[LoggedText]] | None:
    """List our texts to all phones at once, or return None if a search for each is cheaper."""
    if len(without_sid) < MIN_TEXTS_FOR_LISTING:
        return None
    by_phone = defaultdict(list)
    for text in services.twilio.texts_to(None, min(map(_earliest_in_log, without_sid.values()))):
        by_phone[text.phone].append(text)
    return by_phone


def _apply_those_listed(
    services: Services, messages: Sequence[Message], logged: Sequence[LoggedText]
) -> list[Message]:
    """Apply the status of each message that is among `logged`, and return the others."""
    phone, missing = messages[0].phone, []
    with services.clinic.read() as tx:
        accounted_for = outbox.known_sids(tx, phone)
    for message in messages:
        matching = (t for t in logged if t.sid not in accounted_for and _matches(t, message))
        if text := next(matching, None):
            accounted_for.add(text.sid)
            apply_as_receipt(services, message, text)
        else:
            missing.append(message)
    return missing


def _matches(text: LoggedText, message: Message) -> bool:
    # A failed one from a little before is an earlier attempt.
    earliest = left_at(message) - (CLOCK_DIFFERENCE if has_not_failed(text) else CLEARLY_LATER)
    # With redaction on, the log holds no bodies. A blank one is taken as ours, not resent.
    return text.created_at >= earliest and (not text.body or same_text(text.body, message.body))


def _earliest_in_log(messages: Sequence[Message]) -> datetime:
    return min(map(left_at, messages)) - CLOCK_DIFFERENCE
