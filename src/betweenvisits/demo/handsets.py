"""The demo's simulated phones, and the Twilio stand-in that carries their texts."""

import re
from dataclasses import dataclass
from urllib.parse import urlsplit

from sqlalchemy import select

from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import Message, MessageStatus
from betweenvisits.demo.standins.twilio import StandIn
from betweenvisits.flows.inputs import CaughtUp
from betweenvisits.workers.services import Services

EARLIER_TEXTS_SHOWN = 40


@dataclass(frozen=True)
class Bubble:
    """One text on a simulated phone's screen."""

    pieces: list[str]
    """Plain text and links, in turn."""
    is_mine: bool


class Handsets:
    """Sends from the phones and shows their screens. Texts from before the start come from SQL."""

    def __init__(self, services: Services) -> None:
        settings = services.settings
        self._started_at = services.clock()
        # Only the demo's own pages can be tapped, whatever else a text holds.
        self._link = re.compile(rf"({re.escape(settings.public_url)}/[\w/-]*)")
        self._stand_in = StandIn(
            settings.twilio_account_sid,
            settings.twilio_auth_token.get_secret_value(),
            settings.twilio_from_number,
            port=urlsplit(settings.twilio_api_url or "").port or 0,
        )
        self._stand_in.webhook_url = f"{settings.public_url}/twilio/inbound"
        self._resume_after_history(services)

    def send(self, phone: str, body: str) -> None:
        self._stand_in.text_in(phone, body)

    def screen(self, tx: Transaction, phone: str) -> list[Bubble]:
        earlier = tx.session.scalars(
            select(Message)
            .where(Message.phone == phone, Message.created_at < self._started_at)
            .where(Message.status.in_((MessageStatus.RECEIVED, MessageStatus.DELIVERED)))
            .order_by(Message.created_at.desc(), Message.position.desc())
            .limit(EARLIER_TEXTS_SHOWN)
        ).all()
        texts = [(text.body, text.is_inbound) for text in reversed(earlier)]
        texts += [(text.body, text.is_inbound) for text in self._stand_in.conversation(phone)]
        return [Bubble(self._link.split(body), is_mine) for body, is_mine in texts]

    def _resume_after_history(self, services: Services) -> None:
        with services.clinic.read() as tx:
            lines = tx.session.scalars(select(Line)).all()
        for line in lines:
            if line.unreachable_code:
                self._stand_in.faults.undeliverable(line.phone, line.unreachable_code)
            # The stand-in's log is empty, so no open question need be doubted.
            services.conversations.apply(line.phone, CaughtUp())
