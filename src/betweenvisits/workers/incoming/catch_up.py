"""Fetches the texts whose webhook we missed, or whose turn Redis lost. Twilio never resends one.

A frequent poll reads the newest texts. But Twilio's list can show a text hours late, in the place
where it would have been all along, so a rarer sweep reads all of the last hours again.
"""

import logging
from collections import defaultdict
from datetime import datetime, timedelta
from typing import cast

from betweenvisits.clinic.lines.own_numbers import remember_own_numbers
from betweenvisits.clinic.storage.checkpoints import (
    FIRST_STARTED,
    TEXTS_FETCHED,
    move_checkpoint,
    read_checkpoint,
)
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.incoming.missed_texts import (
    OVERLAP,
    WEBHOOK_MAY_STILL_COME,
    apply_in_order,
    is_opt_out,
    unrecorded,
)
from betweenvisits.workers.services import Services
from betweenvisits.workers.twilio.client import TwilioUnavailable
from betweenvisits.workers.twilio.gateway import LONGEST_LAG, LoggedText

log = logging.getLogger(__name__)

_CAUGHT_UP = "bv:caught-up"
_LAST_ROUND = "bv:catch-up-round"
_LAST_SWEEP = "bv:catch-up-sweep"
_POLL_SIZE = "bv:catch-up-poll-size"
_SWEEP_SIZE = "bv:catch-up-sweep-size"

EVERY = timedelta(seconds=15)
EVERY_WHILE_BEHIND = timedelta(seconds=3)
SWEEP_EVERY = timedelta(seconds=90)
"""With the time that a sweep takes, a text that is listed late is found within two minutes."""
POLL_REACH = SWEEP_EVERY + WEBHOOK_MAY_STILL_COME
TRUSTED_FOR = timedelta(minutes=2)
LONGEST_WAIT_FOR_RECORDING = timedelta(hours=1)


def is_caught_up(services: Services) -> bool:
    """Whether Twilio's log has been read for missed texts recently enough to trust.

    It is false after a start, a wiped Redis or a long failure.
    """
    return bool(services.redis.exists(_CAUGHT_UP))


def expect_missed_texts(services: Services) -> None:
    """Mark us as not caught up, so that the next round comes at once and is a sweep."""
    services.redis.delete(_CAUGHT_UP, _LAST_ROUND, _LAST_SWEEP)


def catch_up_when_due(services: Services) -> bool:
    was_caught_up = is_caught_up(services)
    if _claim_round(services, _LAST_ROUND, EVERY if was_caught_up else EVERY_WHILE_BEHIND):
        try:
            catch_up(services)
        except TwilioUnavailable as error:
            if not was_caught_up:
                raise
            # It becomes an outage only if it lasts until the last good read is no longer trusted.
            log.info("Could not check for missed texts, and will try again. %s", error)
    return False


def catch_up(services: Services) -> None:
    """Read Twilio's log once for missed texts: a sweep if one is due, and otherwise a poll."""
    was_caught_up = is_caught_up(services)
    if _claim_round(services, _LAST_SWEEP, SWEEP_EVERY) or not was_caught_up:
        try:
            _sweep(services, was_caught_up)
        except Exception:
            services.redis.delete(_LAST_SWEEP)
            raise
    else:
        _poll(services)


def _claim_round(services: Services, key: str, interval: timedelta) -> bool:
    """Whether `interval` has passed and this worker was first to claim the next round."""
    now, last = services.clock(), cast(bytes | None, services.redis.get(key))
    # Without `abs`, a clock that is set back would stop the polling for as long.
    if last and abs(now - datetime.fromisoformat(last.decode())) < interval:
        return False
    return bool(services.redis.set(key, now.isoformat(), get=True) == last)


def _poll(services: Services) -> None:
    since = max(_first_started(services), services.clock() - POLL_REACH)
    missing = _missing_since(services, since, _POLL_SIZE, services.twilio.our_numbers())
    _recover(services, missing, wait_for_webhooks=True)
    services.redis.expire(_CAUGHT_UP, TRUSTED_FOR)


def _sweep(services: Services, was_caught_up: bool) -> None:
    started, first_started, redis = services.clock(), _first_started(services), services.redis
    with services.clinic.read() as tx:
        fetched_until = read_checkpoint(tx, TEXTS_FETCHED)
    if fetched_until is None:
        # An account whose log we have never been able to read must still be able to send.
        redis.set(_CAUGHT_UP, b"", ex=TRUSTED_FOR)

    # Whatever has come into the list since the last sweep is no older than this.
    since = min(fetched_until or first_started, started) - LONGEST_LAG - OVERLAP
    missing = _missing_since(services, max(first_started, since), _SWEEP_SIZE)
    _recover(services, missing, wait_for_webhooks=was_caught_up)

    # A text is not safe until it is in SQL, so the next sweep must reach the oldest that is not.
    until = min([started, *(text.created_at + LONGEST_LAG for text in missing)])
    our_numbers = services.twilio.our_numbers()
    with services.clinic.write() as tx:
        move_checkpoint(tx, TEXTS_FETCHED, max(until, started - LONGEST_WAIT_FOR_RECORDING))
        remember_own_numbers(tx, our_numbers)
        redis.set(_CAUGHT_UP, b"", ex=TRUSTED_FOR)
        tx.has_new_work = not was_caught_up


def _first_started(services: Services) -> datetime:
    """When this clinic first started. Earlier texts belong to whatever had the number then."""
    with services.clinic.read() as tx:
        first_started = read_checkpoint(tx, FIRST_STARTED)
    # One in the future is from a clock that has since been put right.
    if first_started is None or first_started > services.clock():
        first_started = services.clock()
        with services.clinic.write() as tx:
            move_checkpoint(tx, FIRST_STARTED, first_started)
    return first_started


def _missing_since(
    services: Services, since: datetime, size_key: str, numbers: list[str] | None = None
) -> list[LoggedText]:
    """The texts to us in Twilio's log since then that are not in SQL.

    It asks for a few more than there were last time, so that one page is usually enough.
    """
    last_size = int(cast(bytes | None, services.redis.get(size_key)) or 0)
    expected = last_size + last_size // 20 + 5
    logged = services.twilio.texts_from(None, since, numbers=numbers, expected=expected)
    services.redis.set(size_key, len(logged))
    return unrecorded(services, logged)


def _recover(services: Services, missing: list[LoggedText], *, wait_for_webhooks: bool) -> None:
    """Apply missed texts, one phone at a time, starting with the phones that have opted out."""
    overdue_before = services.clock() - WEBHOOK_MAY_STILL_COME
    by_phone = defaultdict(list)
    for text in missing:
        by_phone[text.phone].append(text)
    opting_out = {text.phone for text in missing if is_opt_out(text)}
    for phone in sorted(by_phone, key=lambda phone: phone not in opting_out):
        texts = by_phone[phone]
        if wait_for_webhooks and phone not in opting_out:
            texts = [text for text in texts if text.created_at < overdue_before]
        with isolated("apply a missed text"):
            apply_in_order(services, services.twilio, phone, texts)
