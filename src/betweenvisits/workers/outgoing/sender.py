"""Sends the outbox through Twilio: many at once, within the rate, invitations last."""

import logging
import time
from concurrent.futures import Future, ThreadPoolExecutor, wait
from datetime import timedelta
from functools import partial
from typing import cast

from betweenvisits.clinic.delivery.daily_cap import is_daily_cap_reached
from betweenvisits.clinic.texts import outbox
from betweenvisits.clinic.texts.messages import Lane, Message
from betweenvisits.clinic.texts.outbox import ClaimedText
from betweenvisits.flows.delivery_errors import DAILY_CAP, NEVER_LEFT
from betweenvisits.flows.events import Purpose, QuestionDropped, TextWithheld
from betweenvisits.flows.inputs import AboutToSend, Receipt
from betweenvisits.workers.incoming.catch_up import is_caught_up
from betweenvisits.workers.services import Services
from betweenvisits.workers.twilio.gateway import Accepted, OutcomeUnknown, Rejected
from betweenvisits.workers.twilio.send_rate import SendRate

log = logging.getLogger(__name__)

CALLS_AT_ONCE = 48
CLAIM_AHEAD_SECONDS = 0.2
# Nothing waits behind invitations, so they book far enough ahead to ride out a slow claim.
BOOK_INVITATIONS_SECONDS = 0.6
MOST_SEGMENTS_PER_CLAIM = 40
# While texts wait for the send rate, this is how soon we notice a more urgent one.
NAP_SECONDS = 0.05
NAPS_PER_ROUND = 40
# Any later, and the lease could run out during the call, letting another worker send it too.
LATEST_START = timedelta(seconds=10)


class _SendPool:
    """A send rate and threads to call Twilio. Invitations have their own, to delay no others."""

    def __init__(self, rate: SendRate, books_ahead: float) -> None:
        self.rate, self._books_ahead = rate, books_ahead
        self.threads = ThreadPoolExecutor(CALLS_AT_ONCE, "send")
        self.calls: list[Future[None]] = []

    def free_threads(self) -> int:
        self.calls = [call for call in self.calls if not call.done()]
        return CALLS_AT_ONCE - len(self.calls)

    def segments_to_claim(self) -> float:
        """How many segments to claim now. Zero if the rate is booked or every thread is busy."""
        unbooked = self._books_ahead - self.rate.seconds_until_free()
        if unbooked < CLAIM_AHEAD_SECONDS or not self.free_threads():
            return 0
        return min(self.rate.segments_per_second * unbooked, MOST_SEGMENTS_PER_CLAIM)


class Sender:
    def __init__(self, services: Services) -> None:
        self._services = services
        self._priority = _SendPool(
            SendRate(services.redis, services.settings.send_rate), CLAIM_AHEAD_SECONDS + NAP_SECONDS
        )
        self._invitations = _SendPool(services.invitation_rate, BOOK_INVITATIONS_SECONDS)

    def send_due(self) -> bool:
        """Start sending a batch from the most urgent lane. Return whether there may be more."""
        for _ in range(NAPS_PER_ROUND):
            lane = self._first_lane_with_texts()
            if lane is None:
                return False
            pool = self._invitations if lane == Lane.INVITATIONS else self._priority
            if segments := pool.segments_to_claim():
                self._start_calls(pool, lane, segments)
                break
            time.sleep(NAP_SECONDS)
        return True

    def finish_calls(self) -> None:
        wait([*self._priority.calls, *self._invitations.calls])

    def _first_lane_with_texts(self) -> Lane | None:
        # Until we have read what came in during an outage, any patient may have said stop.
        lanes = list(Lane) if is_caught_up(self._services) else [Lane.ALERTS]
        with self._services.clinic.read() as tx:
            return outbox.first_lane_with_texts(tx, lanes)

    def _start_calls(self, pool: _SendPool, lane: Lane, segments: float) -> None:
        services = self._services
        with services.clinic.write() as tx:
            is_over_cap = lane == Lane.INVITATIONS and is_daily_cap_reached(tx)
            segments = MOST_SEGMENTS_PER_CLAIM if is_over_cap else segments
            claims = outbox.claim_to_send(tx, [lane], segments, most_texts=pool.free_threads())
        if is_over_cap:
            # As if the carrier had refused them, so that their conversations hear of it too.
            for claim in claims:
                self._apply_as_receipt(claim.message, Rejected(DAILY_CAP))
            return
        for claim in claims:
            send_at = time.monotonic() + pool.rate.reserve(claim.message.segments)
            pool.calls.append(pool.threads.submit(self._send_at, claim, send_at))
        if pool is self._priority:
            services.invitation_rate.postpone_for(sum(claim.message.segments for claim in claims))

    def _send_at(self, claim: ClaimedText, send_at: float) -> None:
        time.sleep(max(send_at - time.monotonic(), 0))
        try:
            self._send(claim)
        except Exception:
            log.exception("Text %s will be looked up when its lease ends", claim.message.id)

    def _send(self, claim: ClaimedText) -> None:
        services, message = self._services, claim.message
        # The conversation has the last word: a STOP from a moment ago is in Redis, not yet in SQL.
        about_to_send = AboutToSend(
            message_id=message.id,
            attempt=message.attempt,
            purpose=cast(Purpose, message.purpose),
            patient_id=message.patient_id,
            composed_at=message.created_at,
            can_drop_question=message.without_question is not None,
        )
        events = services.conversations.apply(message.phone, about_to_send).events
        if any(isinstance(event, TextWithheld) for event in events):
            return
        body = message.body
        if any(isinstance(event, QuestionDropped) for event in events):
            body = message.without_question or body

        assert message.left_at is not None
        outcome: Accepted | Rejected | OutcomeUnknown = Rejected(NEVER_LEFT)
        if services.clock() - message.left_at < LATEST_START:
            outcome = services.twilio.send(
                message.phone,
                body,
                status_callback=services.status_callback_url(message.id, message.attempt),
                valid_for=claim.valid_for,
            )
        if isinstance(outcome, OutcomeUnknown):
            log.warning("Text %s may or may not have left; it will be looked up", message.id)
            return
        if isinstance(outcome, Rejected):
            log.warning("Twilio did not take text %s (code %s)", message.id, outcome.code)
        self._apply_as_receipt(message, outcome)

    def _apply_as_receipt(self, message: Message, outcome: Accepted | Rejected) -> None:
        receipt_with = partial(Receipt, message_id=message.id, attempt=message.attempt)
        if isinstance(outcome, Accepted):
            receipt = receipt_with(status="accepted", sid=outcome.sid)
        else:
            receipt = receipt_with(status="failed", error_code=outcome.code)
        self._services.conversations.apply(message.phone, receipt)
