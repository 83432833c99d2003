"""Where texts wait until their number is allowed to send them."""

import threading
from collections import defaultdict, deque
from collections.abc import Callable
from datetime import datetime, timedelta

from betweenvisits.clock import Clock
from betweenvisits.demo.standins.twilio.faults import Faults
from betweenvisits.demo.standins.twilio.messages import TwilioMessage


class SendQueue:
    """One line for each number, in order, for texts from the API and from TwiML alike."""

    def __init__(
        self, faults: Faults, clock: Clock, depart: Callable[[TwilioMessage, datetime], None]
    ) -> None:
        self._faults = faults
        self._clock = clock
        self._depart = depart
        self._lock = threading.Lock()
        self._lines: defaultdict[str, deque[TwilioMessage]] = defaultdict(deque)
        self._free_at: dict[str, datetime] = {}
        self._is_held = False

    @property
    def is_moving(self) -> bool:
        """Whether texts are waiting that time alone will send."""
        with self._lock:
            return not self._is_held and any(self._lines.values())

    def join(self, message: TwilioMessage) -> None:
        with self._lock:
            self._lines[message.sender].append(message)

    def hold(self) -> None:
        with self._lock:
            self._is_held = True

    def release(self) -> None:
        with self._lock:
            if self._is_held:
                self._free_at = dict.fromkeys(self._lines, self._clock())
            self._is_held = False

    def move_on(self) -> None:
        """Send each text whose turn has come, dated at its turn however far the clock jumped."""
        with self._lock:
            if not self._is_held:
                for number, line in self._lines.items():
                    self._move_line(number, line)

    def _move_line(self, number: str, line: deque[TwilioMessage]) -> None:
        now, rate = self._clock(), self._faults.segments_per_second
        while line:
            message = line[0]
            turn = now
            if rate:
                turn = max(message.created_at, self._free_at.get(number, message.created_at))
                if turn > now:
                    return
                if turn <= message.expires_at:
                    self._free_at[number] = turn + timedelta(seconds=message.segments / rate)
            self._depart(line.popleft(), turn)
