"""The stand-in's queue, where texts wait until the rate limit lets their number send them."""

import threading
from collections import defaultdict, deque
from collections.abc import Callable
from datetime import datetime, timedelta

from betweenvisits.clock import Clock
from betweenvisits.demo.standins.twilio.faults import Faults
from betweenvisits.demo.standins.twilio.messages import TwilioMessage


class SendQueue:
    """A queue for each sending number, in order, for texts from the API and from TwiML alike."""

    def __init__(
        self, faults: Faults, clock: Clock, dispatch: Callable[[TwilioMessage, datetime], None]
    ) -> None:
        self._faults = faults
        self._clock = clock
        self._dispatch = dispatch
        self._lock = threading.Lock()
        self._queues: defaultdict[str, deque[TwilioMessage]] = defaultdict(deque)
        self._free_at: dict[str, datetime] = {}
        self._is_held = False

    @property
    def is_moving(self) -> bool:
        """Whether texts are waiting that time alone will send."""
        with self._lock:
            return not self._is_held and any(self._queues.values())

    def add(self, message: TwilioMessage) -> None:
        with self._lock:
            self._queues[message.sender].append(message)

    def hold(self) -> None:
        with self._lock:
            self._is_held = True

    def release(self) -> None:
        with self._lock:
            if self._is_held:
                self._free_at = dict.fromkeys(self._queues, self._clock())
            self._is_held = False

    def send_due(self) -> None:
        """Send each text that is due, dated when it fell due, however far the clock has jumped."""
        with self._lock:
            if not self._is_held:
                for number, queue in self._queues.items():
                    self._send_due_from(number, queue)

    def _send_due_from(self, number: str, queue: deque[TwilioMessage]) -> None:
        now, rate = self._clock(), self._faults.segments_per_second
        while queue:
            message = queue[0]
            send_at = now
            if rate:
                send_at = max(message.created_at, self._free_at.get(number, message.created_at))
                if send_at > now:
                    return
                if send_at <= message.expires_at:
                    self._free_at[number] = send_at + timedelta(seconds=message.segments / rate)
            self._dispatch(queue.popleft(), send_at)
