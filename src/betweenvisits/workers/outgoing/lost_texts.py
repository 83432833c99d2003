"""Decides when a text that Twilio's list lacks is lost, not just listed late, and resends it."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from sqlalchemy import update

from betweenvisits.clinic.texts.lookup_times import SHORTEST_GAP, age_of, left_at
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.clinic.texts.nearby_texts import NEAR_BEFORE, NearbyTexts, texts_near
from betweenvisits.flows.delivery_errors import NEVER_LEFT
from betweenvisits.flows.inputs import Receipt
from betweenvisits.workers.outgoing.list_freshness import Freshness, ListSnapshot
from betweenvisits.workers.outgoing.lost_receipts import alert_if_delayed
from betweenvisits.workers.services import Services
from betweenvisits.workers.twilio.gateway import LONGEST_LAG

LONGEST_MARGIN = timedelta(minutes=2)
# With no receipts to go by, nothing would tell us of one text that is listed later than the rest.
WAIT_WITHOUT_RECEIPTS = timedelta(minutes=15)
BLIND_RESENDS = {"safety": 1, "team": 3}
"""How often to resend with no proof of loss, by purpose. A double does less harm than a wait."""


def is_resend_due(message: Message, now: datetime) -> bool:
    """Whether the wait is over, so that the text is resent if this look-up does not find it."""
    return (message.resend_at or left_at(message) + LONGEST_LAG + LONGEST_MARGIN) <= now


def resend_if_lost(services: Services, missing: Sequence[Message], looked_at: datetime) -> None:
    """Resend, in time, those texts missing from the list at `looked_at` that are lost or urgent."""
    if not missing:
        return
    snapshot = ListSnapshot(services.twilio, min(map(left_at, missing)) - NEAR_BEFORE)
    with services.clinic.read() as tx:
        surroundings = [texts_near(tx, message) for message in missing]
    for message, nearby in zip(missing, surroundings, strict=True):
        freshness = snapshot.freshness_for(message, nearby)
        if _is_proven_lost(freshness, nearby, age_of(message, looked_at)):
            _resend_when_due(services, message, looked_at)
        elif freshness == Freshness.UNKNOWN and message.resend_at:
            # Only a sign of trouble calls off a time that is already set, as a restore sets one.
            _resend_when_due(services, message, looked_at, is_blind=True)
        else:
            resend_if_urgent(services, message, looked_at, freshness)


def resend_if_urgent(
    services: Services, message: Message, looked_at: datetime, freshness: Freshness
) -> None:
    """Handle a text that may still turn up: resend it only if it is a safety reply or to a team."""
    # A list that is merely behind will tell in time, and a team has its backups meanwhile.
    can_wait = message.purpose == "team" and freshness == Freshness.BEHIND
    if message.blind_resends < BLIND_RESENDS.get(message.purpose or "", 0) and not can_wait:
        _resend_when_due(services, message, looked_at, is_blind=True)
    elif message.resend_at and freshness != Freshness.UNKNOWN:
        _update_if_unchanged(services, message, resend_at=None)
    alert_if_delayed(services, message)


def _is_proven_lost(freshness: Freshness, nearby: NearbyTexts, age: timedelta) -> bool:
    if freshness != Freshness.CURRENT:
        return age >= LONGEST_LAG
    return age >= WAIT_WITHOUT_RECEIPTS or not nearby.receipts_are_failing


def _resend_when_due(
    services: Services, message: Message, looked_at: datetime, *, is_blind: bool = False
) -> None:
    """Set a time to resend the text or, once that has come, report it as never sent.

    The wait is there because it may be just behind the texts that the list does show.
    """
    if is_resend_due(message, looked_at):
        lost = Receipt(
            message_id=message.id, attempt=message.attempt, status="failed", error_code=NEVER_LEFT
        )
        if is_blind:
            _update_if_unchanged(services, message, blind_resends=message.blind_resends + 1)
        services.conversations.apply(message.phone, lost)
    elif message.resend_at is None:
        margin = min(max(age_of(message, looked_at) / 4, SHORTEST_GAP), LONGEST_MARGIN)
        resend_at = services.clock() + (SHORTEST_GAP if is_blind else margin)
        _update_if_unchanged(services, message, resend_at=resend_at, due_at=resend_at)


def _update_if_unchanged(services: Services, message: Message, **columns: object) -> None:
    """Update the message's row, unless its status or attempt has changed since it was claimed."""
    as_claimed = update(Message).filter_by(
        id=message.id, attempt=message.attempt, status=message.status
    )
    with services.clinic.write() as tx:
        tx.session.execute(as_claimed.values(**columns))
