"""Carry texts to handsets, and report on them with receipts."""

import threading
from collections import deque
from datetime import timedelta
from functools import partial

from betweenvisits.bot.standin.background import Background
from betweenvisits.bot.standin.faults import Faults
from betweenvisits.bot.standin.messages import Message, MessageLog
from betweenvisits.bot.standin.webhooks import Webhooks
from betweenvisits.clock import Clock

MAX_BODY_LENGTH = 1600
MAX_VALIDITY_SECONDS = 36000

OPTED_OUT = 21610
BODY_TOO_LONG = 21617
QUEUE_OVERFLOW = 30001
VALIDITY_RAN_OUT = 30036
# With these a text never leaves Twilio: it is "failed" with no "sent" before, not "undelivered".
NEVER_SENT = {OPTED_OUT, BODY_TOO_LONG, QUEUE_OVERFLOW, VALIDITY_RAN_OUT}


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
        self._waiting_receipts: deque[tuple[Message, str]] = deque()
        self._queue_lock = threading.Lock()
        self._held: list[Message] | None = None

    def send(self, message: Message) -> None:
        self._log.add(message)
        with self._queue_lock:
            if self._held is not None:
                self._held.append(message)
                return
        self._dispatch(message)

    def hold_queue(self) -> None:
        with self._queue_lock:
            self._held = self._held or []

    def release_queue(self) -> None:
        with self._queue_lock:
            held, self._held = self._held or [], None
        for message in held:
            self._dispatch(message)

    def flush_receipts(self, reverse: bool) -> list[int | None]:
        receipts = self.take_waiting_receipts()
        return [
            status
            for receipt in (reversed(receipts) if reverse else receipts)
            for status in self._post_as_fated(*receipt)
        ]

    def take_waiting_receipts(self) -> list[tuple[Message, str]]:
        with self._queue_lock:
            return [self._waiting_receipts.popleft() for _ in range(len(self._waiting_receipts))]

    def _dispatch(self, message: Message) -> None:
        if self._auto_receipts:
            self._background.run(message.to, partial(self._deliver, message))
        else:
            self._deliver(message)

    def _deliver(self, message: Message) -> None:
        error_code = self._error_for(message)
        message.sent_at = self._clock()
        if error_code not in NEVER_SENT:
            self._advance(message, "sent")
        if error_code is None:
            self._log.show_on_handset(message)
            self._advance(message, "delivered")
        else:
            message.error_code = error_code
            self._advance(message, "failed" if error_code in NEVER_SENT else "undelivered")

    def _error_for(self, message: Message) -> int | None:
        validity = int(message.params.get("ValidityPeriod", MAX_VALIDITY_SECONDS))
        if message.to in self.opted_out:
            return OPTED_OUT
        if len(message.body) > MAX_BODY_LENGTH:
            return BODY_TOO_LONG
        if self._clock() > message.created_at + timedelta(seconds=validity):
            return VALIDITY_RAN_OUT
        return self._faults.take_delivery_error(message.to)

    def _advance(self, message: Message, status: str) -> None:
        message.status = status
        if not message.status_callback:
            return
        if self._auto_receipts:
            self._post_as_fated(message, status)
        else:
            self._waiting_receipts.append((message, status))

    def _post_as_fated(self, message: Message, status: str) -> list[int | None]:
        fate = self._faults.take_webhook_fate(message, status)

        def post_copies() -> list[int | None]:
            form = _receipt(message, status)
            post = partial(self._webhooks.post, message.status_callback, form)
            return [post()[0] for _ in range(fate.copies)]

        if not fate.delay:
            return post_copies()
        self._background.run(message.to, post_copies, fate.delay)
        return []


def _receipt(message: Message, status: str) -> dict[str, str]:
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
