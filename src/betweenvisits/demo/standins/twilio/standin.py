"""`StandIn`, the class through which tests and the demo drive the simulated Twilio."""

from collections.abc import Iterable
from datetime import timedelta
from typing import Self

from betweenvisits.clock import Clock, utc_now
from betweenvisits.demo.standins.twilio.account import Account
from betweenvisits.demo.standins.twilio.account_api import AccountApi
from betweenvisits.demo.standins.twilio.api import Api
from betweenvisits.demo.standins.twilio.background import Background
from betweenvisits.demo.standins.twilio.faults import Faults
from betweenvisits.demo.standins.twilio.inbound import Inbound
from betweenvisits.demo.standins.twilio.messages import MessageLog, TwilioMessage
from betweenvisits.demo.standins.twilio.messages_api import MessagesApi
from betweenvisits.demo.standins.twilio.outbound import MAX_BODY_LENGTH, Outbound
from betweenvisits.demo.standins.twilio.server import LoopbackServer
from betweenvisits.demo.standins.twilio.webhooks import Post, Webhooks
from betweenvisits.errors import Invalid


class StandIn:
    """Twilio's REST API at `url`, served from creation until `close`, and the phones behind it.

    With `auto_receipts`, texts travel in the background, and each reaches its handset once its
    "sent" receipt has been posted, or dropped or put off by a fault. Without, texts arrive at once
    and their receipts wait for `flush_receipts`. Under a rate limit, a text waits for its turn by
    `clock`; any look at the stand-in, or `flush_receipts`, brings the queue up to that time.

    Webhooks go only to loopback addresses, unless `post` carries them instead.
    """

    def __init__(
        self,
        account_sid: str,
        auth_token: str,
        number: str,
        *,
        clock: Clock = utc_now,
        port: int = 0,
        auto_receipts: bool = True,
        post: Post | None = None,
        messaging_service_sid: str | None = None,
        pool: Iterable[str] = (),
    ) -> None:
        self.faults = faults = Faults()
        self._account = account = Account(
            account_sid, auth_token, number, messaging_service_sid, tuple(pool)
        )
        self._log = log = MessageLog()
        self._background = Background()
        webhooks = Webhooks(account, post)
        self._outbound = Outbound(log, webhooks, self._background, faults, clock, auto_receipts)
        self._inbound = Inbound(account, log, webhooks, self._outbound, clock)
        self._messages_api = MessagesApi(account, log, self._outbound, faults, clock)
        routes = {**self._messages_api.routes(), **AccountApi(account).routes()}
        self._server = LoopbackServer(
            port,
            Api(account, faults, routes).answer,
            clock=lambda: clock() + timedelta(seconds=faults.clock_skew),
        )
        self.url = self._server.url

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._server.close()
        self._background.close()

    @property
    def webhook_url(self) -> str:
        return self._account.webhook_url

    @webhook_url.setter
    def webhook_url(self, url: str) -> None:
        self._account.number_webhook_url = self._account.service_webhook_url = url

    @property
    def fallback_url(self) -> str:
        return self._account.fallback_url

    @fallback_url.setter
    def fallback_url(self, url: str) -> None:
        self._account.number_fallback_url = self._account.service_fallback_url = url

    @property
    def advanced_opt_out(self) -> bool:
        return self._account.advanced_opt_out

    @advanced_opt_out.setter
    def advanced_opt_out(self, is_on: bool) -> None:
        self._account.advanced_opt_out = is_on

    @property
    def help_reaches_webhook(self) -> bool:
        return self._account.help_reaches_webhook

    @help_reaches_webhook.setter
    def help_reaches_webhook(self, reaches: bool) -> None:
        self._account.help_reaches_webhook = reaches

    @property
    def list_calls(self) -> int:
        """How many pages of the message list have been asked for."""
        return self._messages_api.list_calls

    @property
    def list_bytes(self) -> int:
        return self._messages_api.list_bytes

    @property
    def messages(self) -> list[TwilioMessage]:
        """The whole log, oldest first."""
        self._outbound.move_queue()
        return self._log.oldest_first()

    @property
    def refused(self) -> list[TwilioMessage]:
        """Attempts to send that never entered the log, such as those to an opted-out phone."""
        return list(self._messages_api.refused)

    def conversation(self, phone: str) -> list[TwilioMessage]:
        """What the handset shows, both ways, in order."""
        self._outbound.move_queue()
        return self._log.handset(phone)

    def received(self, phone: str) -> list[str]:
        """The texts that reached the handset, other than Twilio's own answers to keywords."""
        return [
            message.body
            for message in self.conversation(phone)
            if not (message.is_inbound or message.is_auto_reply)
        ]

    def text_in(
        self,
        phone: str,
        body: str,
        *,
        media: int = 0,
        webhook: bool = True,
        lose_reply: bool = False,
        repeat: int = 1,
        to: str | None = None,
        sid: str | None = None,
    ) -> TwilioMessage:
        """Send a text from a handset, and post its webhook `repeat` times."""
        if len(body) > MAX_BODY_LENGTH:
            raise Invalid(f"A text holds at most {MAX_BODY_LENGTH} characters.", field="body")
        # Half of an emoji cannot be encoded; a network would replace it too.
        body = body.encode(errors="replace").decode()
        message = self._inbound.receive(phone, to or self._account.number, body, media, sid)
        if not webhook:
            return message
        fate = self.faults.take_webhook_fate(message, "received")

        def post_copies() -> None:
            for _ in range(repeat * fate.copies):
                self.post_webhook(message, lose_reply=lose_reply or fate.lose_reply)

        if fate.delay:
            self._background.run(phone, post_copies, fate.delay)
        else:
            post_copies()
        return message

    def post_webhook(self, message: TwilioMessage, *, lose_reply: bool = False) -> None:
        """Post an inbound text late, or again. A reply is sent only if none has been yet."""
        self._inbound.post_webhook(message, lose_reply)

    def flush_receipts(self, *, reverse: bool = False) -> list[int | None]:
        """Post the waiting receipts now, and return the HTTP status that each got."""
        return self._outbound.flush_receipts(reverse)

    def drop_receipts(self) -> None:
        self._outbound.take_waiting_receipts()

    def hold_queue(self) -> None:
        """Keep outgoing texts queued, with no sent date, as a busy sender does."""
        self._outbound.hold_queue()

    def release_queue(self) -> None:
        """Send the held texts. Those past their ValidityPeriod by the clock fail instead."""
        self._outbound.release_queue()

    def settle(self, timeout: float = 10) -> None:
        """Wait for the texts, receipts and delayed webhooks that are under way."""
        self._background.wait_until_idle(timeout)
