"""How far our clock is from Twilio's, judged by the Date header of its responses."""

import threading
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from email.utils import parsedate_to_datetime
from functools import lru_cache

from betweenvisits.clock import Clock

ZERO = timedelta(0)
SECOND = timedelta(seconds=1)
CLOCK_DIFFERENCE = timedelta(seconds=15)
"""How far apart our time and Twilio's for the same text may be."""
# A clock set in the wrong time zone is within this. Beyond it, the header is as likely at fault.
LARGEST_CORRECTION = timedelta(days=1)


class ClockDifference:
    """Estimates our clock minus Twilio's. The header has whole seconds, so a call gives a range."""

    def __init__(self, clock: Clock) -> None:
        self.clock = clock
        self._lock = threading.Lock()
        self._range: tuple[timedelta, timedelta] | None = None

    def observe(self, asked_at: datetime, date_header: str) -> None:
        """Narrow the range by one response's Date header. Call it as soon as the response comes."""
        answered_at = self.clock()
        with suppress(ValueError), self._lock:
            stamped = parse_time(date_header)
            more_than, at_most = asked_at - stamped - SECOND, answered_at - stamped
            # Ranges that do not overlap mean that a clock has been set, or has drifted.
            if self._range and more_than < self._range[1] and self._range[0] < at_most:
                more_than, at_most = max(more_than, self._range[0]), min(at_most, self._range[1])
            self._range = more_than, at_most

    def estimate(self) -> timedelta | None:
        if self._range is None:
            return None
        more_than, at_most = self._range
        # A response is stamped as it leaves, so a slow call loosens only the lower bound.
        return ZERO if more_than < ZERO <= at_most else at_most

    def correction(self) -> timedelta:
        """What to add to a time of Twilio's to put it on our clock."""
        estimate = self.estimate() or ZERO
        return estimate if abs(estimate) <= LARGEST_CORRECTION else ZERO


@lru_cache(maxsize=4096)
def parse_time(rfc_2822: str) -> datetime:
    moment = parsedate_to_datetime(rfc_2822)
    return moment.replace(tzinfo=moment.tzinfo or UTC)
