"""Twilio on a bad day, and its account of what the product sent."""

import re
from collections import Counter
from collections.abc import Mapping
from random import Random
from typing import TypeVar

from betweenvisits.bot.standin import CreateFate, Message, StandIn, WebhookFate
from chaos.ledger import Attempt

Fate = TypeVar("Fate")

# Any delay moves a webhook to the background, so no patient waits on another's.
PROMPTLY = 0.001
# Twilio gives up on a webhook after 15 seconds.
LATE_SECONDS = (1, 10)
WEBHOOK_FAULT_CHANCE = 0.03
SEND_FAULT_CHANCE = 0.03
SEND_FAULTS = {
    "sends refused": CreateFate(sent=False, http_status=429, code=20429),
    "sends failed": CreateFate(sent=False, http_status=500, code=20500),
    "sends cut off": CreateFate(sent=False, http_status=None),
    "sends made but reported failed": CreateFate(sent=True, http_status=500, code=20500),
    "sends made but unanswered": CreateFate(sent=True, http_status=None),
}


class Carrier:
    def __init__(self, twilio: StandIn, random: Random) -> None:
        self.is_faulty = False
        self.injected: Counter[str] = Counter()
        self._twilio, self._random = twilio, random
        self._messages_seen = 0
        self._on_their_way: list[Message] = []
        twilio.faults.decide_webhook = self._webhook_fate
        twilio.faults.decide_create = self._create_fate

    def phones_with_a_text_on_its_way(self) -> set[str]:
        new = self._twilio.messages[self._messages_seen :]
        self._messages_seen += len(new)
        moving = (*self._on_their_way, *new)
        self._on_their_way = [message for message in moving if message.status in ("queued", "sent")]
        return {message.to for message in self._on_their_way}

    def attempts(self) -> list[Attempt]:
        messages = [*self._twilio.messages, *self._twilio.refused]
        causes = {reply.sid: message.sid for message in messages for reply in message.replies}
        return [
            Attempt(
                at=message.created_at.timestamp(),
                phone=message.to,
                body=message.body,
                id=re.sub(r".*message=(\w+).*", r"\1", message.status_callback),
                arrived=message.status == "delivered",
                in_reply_to=causes.get(message.sid),
            )
            for message in sorted(messages, key=lambda message: message.created_at)
            if not (message.is_inbound or message.is_auto_reply)
        ]

    def _webhook_fate(self, message: Message, status: str) -> WebhookFate:
        faults = {
            "webhooks dropped": WebhookFate(copies=0),
            "webhooks repeated": WebhookFate(copies=3, delay=PROMPTLY),
            "webhooks delayed": WebhookFate(delay=self._random.uniform(*LATE_SECONDS)),
        }
        if message.is_inbound:
            faults["replies lost"] = WebhookFate(lose_reply=True, delay=PROMPTLY)
        return self._draw(faults, WEBHOOK_FAULT_CHANCE) or WebhookFate(delay=PROMPTLY)

    def _create_fate(self, form: Mapping[str, str]) -> CreateFate:
        return self._draw(SEND_FAULTS, SEND_FAULT_CHANCE) or CreateFate()

    def _draw(self, faults: Mapping[str, Fate], chance_of_each: float) -> Fate | None:
        if not self.is_faulty or self._random.random() >= chance_of_each * len(faults):
            return None
        name = self._random.choice(list(faults))
        self.injected[name] += 1
        return faults[name]
