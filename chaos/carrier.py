"""Twilio on a bad day, and its account of what the product sent."""

import re
import time
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from random import Random

from betweenvisits.demo.standins.twilio import CreateFate, StandIn, TwilioMessage, WebhookFate
from chaos.ledger import Attempt, Ledger

# Any delay moves a webhook to the background, so no patient waits on another's.
PROMPTLY = 0.001
# Twilio gives up on a webhook after 15 seconds.
LATE_SECONDS = (1, 10)

WEBHOOK_FAULTS = ("webhooks dropped", "webhooks repeated", "webhooks delayed", "replies lost")
RECEIPT_FAULTS = ("receipts dropped", "receipts repeated", "receipts delayed")
SEND_FAULTS = {
    "sends refused": CreateFate(sent=False, http_status=429, code=20429),
    "sends failed": CreateFate(sent=False, http_status=500, code=20500),
    "sends cut off": CreateFate(sent=False, http_status=None),
    "sends made but reported failed": CreateFate(sent=True, http_status=500, code=20500),
    "sends made but unanswered": CreateFate(sent=True, http_status=None),
}
PASSING_ERRORS = {f"replies failed with {code}": code for code in (30022, 14107, 30001)}

Aim = Callable[[str, str], bool]
"""Given a text's phone and body."""


@dataclass(eq=False)
class _Rule:
    fault: str
    chance: float
    aim: Aim


class Carrier:
    def __init__(self, twilio: StandIn, ledger: Ledger, random: Random) -> None:
        self.injected: Counter[str] = Counter()
        self._twilio, self._ledger, self._random = twilio, ledger, random
        self._rules: list[_Rule] = []
        self._messages_seen = 0
        self._on_their_way: list[TwilioMessage] = []
        twilio.faults.decide_webhook = self._webhook_fate
        twilio.faults.decide_create = self._create_fate

    @contextmanager
    def injecting(
        self, *faults: str, chance: float = 1, aim: Aim = lambda *_: True
    ) -> Iterator[None]:
        """Each fault gets the chance. A text that draws several suffers one."""
        rules = [_Rule(fault, chance, aim) for fault in faults]
        self._rules.extend(rules)
        yield
        for rule in rules:
            self._rules.remove(rule)

    def phones_with_a_text_in_the_air(self) -> set[str]:
        """It has left Twilio, and is not on the handset yet."""
        new = self._twilio.messages[self._messages_seen :]
        self._messages_seen += len(new)
        moving = (*self._on_their_way, *new)
        self._on_their_way = [message for message in moving if message.status in ("queued", "sent")]
        return {message.to for message in self._on_their_way if message.status == "sent"}

    def attempts(self) -> list[Attempt]:
        logged = self._twilio.messages
        causes = {reply.sid: message.sid for message in logged for reply in message.replies}
        return [
            Attempt(
                at=message.created_at.timestamp(),
                phone=message.to,
                body=message.body,
                id=re.sub(r".*message=(\w+).*", r"\1", message.status_callback),
                arrived=message.status == "delivered",
                in_reply_to=causes.get(message.sid),
                queued_for=_seconds_queued(message),
                error_code=message.error_code if message.sent_at else None,
            )
            for message in sorted([*logged, *self._twilio.refused], key=lambda m: m.created_at)
            if not (message.is_inbound or message.is_auto_reply)
        ]

    def _webhook_fate(self, message: TwilioMessage, status: str) -> WebhookFate:
        faults = (*WEBHOOK_FAULTS, *PASSING_ERRORS) if message.is_inbound else RECEIPT_FAULTS
        match fault := self._draw(faults, message.phone, message.body):
            case "webhooks dropped" | "receipts dropped":
                return WebhookFate(copies=0)
            case "webhooks repeated" | "receipts repeated":
                return WebhookFate(copies=3, delay=PROMPTLY)
            case "webhooks delayed" | "receipts delayed":
                return WebhookFate(delay=self._random.uniform(*LATE_SECONDS))
            case "replies lost":
                return WebhookFate(lose_reply=True, delay=PROMPTLY)
        if fault:
            self._twilio.faults.undeliverable(message.phone, PASSING_ERRORS[fault], times=1)
        return WebhookFate(delay=PROMPTLY)

    def _create_fate(self, form: Mapping[str, str]) -> CreateFate:
        fault = self._draw(SEND_FAULTS, form["To"], form["Body"])
        return SEND_FAULTS[fault] if fault else CreateFate()

    def _draw(self, faults: Collection[str], phone: str, body: str) -> str | None:
        drawn = [
            rule.fault
            for rule in self._rules.copy()
            if rule.fault in faults and self._random.random() < rule.chance
            if rule.aim(phone, body)
        ]
        if not drawn:
            return None
        fault = self._random.choice(drawn)
        self.injected[fault] += 1
        self._ledger.mishaps.setdefault(phone, []).append(time.time())
        return fault


def _seconds_queued(message: TwilioMessage) -> float:
    if message.sent_at:
        return (message.sent_at - message.created_at).total_seconds()
    return time.time() - message.created_at.timestamp() if message.status == "queued" else 0
