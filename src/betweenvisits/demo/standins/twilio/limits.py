"""The stand-in's temporary limits on sending: the daily cap, and the guard against reply loops."""

import threading
from collections import Counter
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from betweenvisits.demo.standins.twilio.faults import Faults
from betweenvisits.demo.standins.twilio.messages import TwilioMessage

REPLY_LOOP = 14107
DAILY_CAP_REACHED = 30023

LOOP_GAP = timedelta(seconds=30)
CAP_ZONE = ZoneInfo("America/Los_Angeles")


class DailyCap:
    """T-Mobile's cap: on a brand's segments from all its numbers, until midnight Pacific Time."""

    def __init__(self, faults: Faults) -> None:
        self._faults = faults
        self._lock = threading.Lock()
        self._segments: Counter[date] = Counter()

    def stops(self, message: TwilioMessage, now: datetime) -> bool:
        cap = self._faults.daily_cap
        if cap is None or not self._faults.daily_cap_covers(message.to):
            return False
        day = now.astimezone(CAP_ZONE).date()
        with self._lock:
            self._segments[day] += message.segments
            return self._segments[day] > cap


@dataclass
class _Run:
    length: int
    last_at: datetime


class LoopGuard:
    """Counts texts to a phone that each follow the last within 30 s. Too many block it for 30 s."""

    def __init__(self, faults: Faults) -> None:
        self._faults = faults
        self._lock = threading.Lock()
        self._runs: dict[tuple[str, str], _Run] = {}

    def stops(self, message: TwilioMessage) -> bool:
        limit = self._faults.reply_loop_limit
        if limit is None:
            return False
        pair, now = (message.sender, message.to), message.created_at
        with self._lock:
            run = self._runs.get(pair)
            if run is None or now - run.last_at >= LOOP_GAP:
                run = self._runs[pair] = _Run(0, now)
            # Texts that fail during the block do not prolong it.
            if run.length <= limit:
                run.length, run.last_at = run.length + 1, now
            return run.length > limit
