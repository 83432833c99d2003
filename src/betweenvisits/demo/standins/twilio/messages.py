"""Twilio's message log, and what each handset shows."""

import threading
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cached_property
from typing import Literal
from uuid import uuid4

from betweenvisits.flows.segments import count_segments

MAX_VALIDITY_SECONDS = 36000

Direction = Literal["inbound", "outbound-api", "outbound-reply"]


@dataclass(eq=False)
class TwilioMessage:
    direction: Direction
    sender: str
    to: str
    body: str
    status: str
    created_at: datetime
    sent_at: datetime | None = None
    error_code: int | None = None
    media: int = 0
    service_sid: str | None = None
    status_callback: str = ""
    # The form of the create call, such as {"ValidityPeriod": "3600"}.
    params: dict[str, str] = field(default_factory=dict)
    # Twilio's own answer to STOP, START or HELP.
    is_auto_reply: bool = False
    # The HTTP status and body of each post of an inbound text; the status is None without one.
    webhook_responses: list[tuple[int | None, str]] = field(default_factory=list)
    replies: list["TwilioMessage"] = field(default_factory=list, repr=False)
    opt_out_type: str | None = None
    reaches_webhook: bool = True
    sid: str = field(init=False)
    position: int = field(init=False, default=0)

    def __post_init__(self) -> None:
        self.sid = ("MM" if self.media else "SM") + uuid4().hex

    @property
    def is_inbound(self) -> bool:
        return self.direction == "inbound"

    @property
    def phone(self) -> str:
        """The handset's number, whichever way the text went."""
        return self.sender if self.is_inbound else self.to

    @cached_property
    def segments(self) -> int:
        return max(count_segments(self.body), 1)

    @property
    def expires_at(self) -> datetime:
        validity = int(self.params.get("ValidityPeriod", MAX_VALIDITY_SECONDS))
        return self.created_at + timedelta(seconds=validity)

    @property
    def webhook_status(self) -> int | None:
        return self.webhook_responses[-1][0] if self.webhook_responses else None


class MessageLog:
    """Every message, and what each handset shows. It is only appended to, so reads need no lock."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._all: list[TwilioMessage] = []
        self._by_sid: dict[str, TwilioMessage] = {}
        self._by_recipient: defaultdict[str, list[TwilioMessage]] = defaultdict(list)
        self._by_sender: defaultdict[str, list[TwilioMessage]] = defaultdict(list)
        self._handsets: defaultdict[str, list[TwilioMessage]] = defaultdict(list)

    def add(self, message: TwilioMessage) -> None:
        with self._lock:
            message.position = len(self._all)
            self._all.append(message)
            self._by_sid[message.sid] = message
            self._by_recipient[message.to].append(message)
            self._by_sender[message.sender].append(message)

    def show_on_handset(self, message: TwilioMessage) -> None:
        with self._lock:
            self._handsets[message.phone].append(message)

    def handset(self, phone: str) -> list[TwilioMessage]:
        return list(self._handsets.get(phone, ()))

    def oldest_first(self) -> list[TwilioMessage]:
        return list(self._all)

    def find(self, sid: str) -> TwilioMessage | None:
        return self._by_sid.get(sid)

    def newest_first(self, to: str, sender: str, before: int | None) -> Iterator[TwilioMessage]:
        """Messages before a position in the log. An empty `to` or `sender` matches all."""
        candidates = min(
            self._by_recipient.get(to, []) if to else self._all,
            self._by_sender.get(sender, []) if sender else self._all,
            key=len,
        )
        end = len(candidates)
        if before is not None:
            end = bisect_left(candidates, before, key=lambda message: message.position)
        for index in reversed(range(end)):
            message = candidates[index]
            if to in ("", message.to) and sender in ("", message.sender):
                yield message
