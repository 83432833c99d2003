"""Carry texts to handsets, and report on them with receipts."""

import threading
from collections import deque
from datetime import datetime
from functools import partial

from betweenvisits.clock import Clock
from betweenvisits.demo.standins.twilio.background import Background
from betweenvisits.demo.standins.twilio.faults import Faults
from betweenvisits.demo.standins.twilio.limits import (
    DAILY_CAP_REACHED,
    REPLY_LOOP,
    DailyCap,
    LoopGuard,
)
from betweenvisits.demo.standins.twilio.messages import MessageLog, TwilioMessage
from betweenvisits.demo.standins.twilio.send_queue import SendQueue
from betweenvisits.demo.standins.twilio.webhooks import Webhooks

MAX_BODY_LENGTH = 1600
QUEUE_TICK_SECONDS = 0.02

OPTED_OUT = 21610
BODY_TOO_LONG = 21617
QUEUE_OVERFLOW = 30001
VALIDITY_RAN_OUT = 30036
# With these a text never leaves Twilio: it is "failed" with no "sent" before, not "undelivered".
NEVER_SENT = {OPTED_OUT, BODY_TOO_LONG, QUEUE_OVERFLOW, VALIDITY_RAN_OUT, REPLY_LOOP}


class Outbound:
    def __init__(
        self,
        log: MessageLog,
        webhooks: Webhooks,
        background: Background,
        faults: Faults,
        clock: Clock,
        auto_receipts: bool,
    ) -> None:
        self._auto_receipts = auto_receipts
        self.opted_out: set[str] = set()
        self._log = log
        self._webhooks = webhooks
        self._background = background
        self._faults = faults
        self._clock = clock
        self._waiting_receipts: deque[tuple[TwilioMessage, str]] = deque()
        self._lock = threading.Lock()
        self._queue = SendQueue(faults, clock, self._dispatch)
        self._is_tick_due = False
        self._daily_cap = DailyCap(faults)
        self._loop_guard = LoopGuard(faults)

    def send(self, message: TwilioMessage) -> None:
        self._log.add(message)
        self._queue.add(message)
        self.move_queue()

    def hold_queue(self) -> None:
        self._queue.send_due()
        self._queue.hold()

    def release_queue(self) -> None:
        self._queue.release()
        self.move_queue()

    def move_queue(self) -> None:
        """Send the queued texts that are due.

        With `auto_receipts`, go on doing so while any wait.
        """
        self._queue.send_due()
        with self._lock:
            if self._auto_receipts and not self._is_tick_due and self._queue.is_moving:
                self._is_tick_due = True
                self._background.run("the queue", self._tick, QUEUE_TICK_SECONDS)

    def flush_receipts(self, reverse: bool) -> list[int | None]:
        receipts = self.take_waiting_receipts()
        return [
            status
            for receipt in (reversed(receipts) if reverse else receipts)
            for status in self._post_receipt(*receipt)
        ]

    def take_waiting_receipts(self) -> list[tuple[TwilioMessage, str]]:
        self.move_queue()
        with self._lock:
            return [self._waiting_receipts.popleft() for _ in range(len(self._waiting_receipts))]

    def _tick(self) -> None:
        self._is_tick_due = False
        self.move_queue()

    def _dispatch(self, message: TwilioMessage, send_at: datetime) -> None:
        if self._auto_receipts:
            self._background.run(message.to, lambda: self._deliver(message, self._clock()))
        else:
            self._deliver(message, send_at)

    def _deliver(self, message: TwilioMessage, now: datetime) -> None:
        error_code = self._error_for(message, now)
        message.sent_at = now
        if error_code not in NEVER_SENT:
            self._set_status(message, "sent")
        if error_code is None:
            self._log.show_on_handset(message)
            self._set_status(message, "delivered")
        else:
            message.error_code = error_code
            self._set_status(message, "failed" if error_code in NEVER_SENT else "undelivered")

    def _error_for(self, message: TwilioMessage, now: datetime) -> int | None:
        if message.to in self.opted_out:
            return OPTED_OUT
        if len(message.body) > MAX_BODY_LENGTH:
            return BODY_TOO_LONG
        if now > message.expires_at:
            return VALIDITY_RAN_OUT
        if self._loop_guard.stops(message):
            return REPLY_LOOP
        if self._daily_cap.stops(message, now):
            return DAILY_CAP_REACHED
        return self._faults.take_delivery_error(message.to)

    def _set_status(self, message: TwilioMessage, status: str) -> None:
        message.status = status
        if not message.status_callback:
            return
        if self._auto_receipts:
            self._post_receipt(message, status)
        else:
            self._waiting_receipts.append((message, status))

    def _post_receipt(self, message: TwilioMessage, status: str) -> list[int | None]:
        fate = self._faults.take_webhook_fate(message, status)

        def post_copies() -> list[int | None]:
            form = _receipt(message, status)
            post = partial(self._webhooks.post, message.status_callback, form)
            return [post()[0] for _ in range(fate.copies)]

        if not fate.delay:
            return post_copies()
        self._background.run(message.to, post_copies, fate.delay)
        return []


def _receipt(message: TwilioMessage, status: str) -> dict[str, str]:
    form = {
        "MessageSid": message.sid,
        "SmsSid": message.sid,
        "MessageStatus": status,
        "SmsStatus": status,
        "From": message.sender,
        "To": message.to,
    }
    if message.service_sid:
        form["MessagingServiceSid"] = message.service_sid
    if message.error_code and status != "sent":
        form["ErrorCode"] = str(message.error_code)
    return form
