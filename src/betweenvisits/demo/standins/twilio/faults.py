"""The faults that a test can make the stand-in show: errors, delays, and lost webhooks."""

import threading
from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from betweenvisits.demo.standins.twilio.messages import TwilioMessage

TOO_MANY_REQUESTS = 20429
SERVER_ERROR = 20500


@dataclass(frozen=True)
class CreateFate:
    """What becomes of one valid call to send a text. By default, all goes well."""

    sent: bool = True
    http_status: int | None = 201  # None drops the connection.
    code: int | None = None  # An error status without a code gets a body that is not JSON.
    delay: float = 0  # Seconds between acting on the call and answering it.


@dataclass(frozen=True)
class WebhookFate:
    """What becomes of one inbound webhook or receipt. By default, it is posted once, now."""

    copies: int = 1  # 0 drops it.
    delay: float = 0  # Seconds, spent in the background: later webhooks overtake it.
    lose_reply: bool = False


class Faults:
    """The faults in force.

    Scripted ones come first, in order; the `decide_` hooks settle the rest.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self.clear()

    def clear(self) -> None:
        self.latency = 0.0  # Seconds added to every REST call.
        self.list_is_down = False
        self.list_lag = 0.0  # Seconds before a text is in the list. A fetch by SID never lags.
        # A longer lag for some texts. Every listing asks, so a text must always get the same one.
        self.decide_list_lag: Callable[[TwilioMessage], float] = lambda message: 0
        self.clock_skew = 0.0  # Seconds that Twilio's clock is ahead.
        self.segments_per_second: float | None = None  # For each number; the rest wait in order.
        self.daily_cap: int | None = None  # Segments, counted while it is set.
        # Given a phone. The real cap covers only T-Mobile's.
        self.daily_cap_covers: Callable[[str], bool] = lambda phone: True
        self.reply_loop_limit: int | None = None  # Twilio's is 30.
        # Given the call's form.
        self.decide_create: Callable[[Mapping[str, str]], CreateFate] = lambda form: CreateFate()
        # Given the message and the status being reported: "received" for an inbound text.
        self.decide_webhook: Callable[[TwilioMessage, str], WebhookFate] = lambda *_: WebhookFate()
        self._creates: deque[CreateFate] = deque()
        self._undeliverable: dict[str, tuple[int, int | None]] = {}

    def next_creates(self, fate: CreateFate, times: int = 1) -> None:
        self._creates.extend([fate] * times)

    def reject(
        self, code: int | None = None, *, http_status: int | None = None, times: int = 1
    ) -> None:
        http_status = http_status or (429 if code == TOO_MANY_REQUESTS else 400)
        self.next_creates(CreateFate(sent=False, http_status=http_status, code=code), times)

    def drop_connection(self, *, sent: bool = True, times: int = 1) -> None:
        self.next_creates(CreateFate(sent=sent, http_status=None), times)

    def server_error(self, *, sent: bool, times: int = 1) -> None:
        self.next_creates(CreateFate(sent=sent, http_status=500, code=SERVER_ERROR), times)

    def undeliverable(self, phone: str, code: int, *, times: int | None = None) -> None:
        """Texts to this phone come back with `code`: always, or so many times."""
        self._undeliverable[phone] = (code, times)

    def take_create_fate(self, form: Mapping[str, str]) -> CreateFate:
        with self._lock:
            return self._creates.popleft() if self._creates else self.decide_create(form)

    def take_webhook_fate(self, message: TwilioMessage, status: str) -> WebhookFate:
        with self._lock:
            return self.decide_webhook(message, status)

    def take_delivery_error(self, phone: str) -> int | None:
        with self._lock:
            code, times = self._undeliverable.get(phone, (0, 0))
            if times:
                self._undeliverable[phone] = (code, times - 1)
            return None if times == 0 else code
