"""The part of each day, in a patient's own zone, when we may start a text."""

import re
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from typing import Self
from zoneinfo import ZoneInfo

DAY = timedelta(days=1)


@dataclass(frozen=True)
class TextingHours:
    """When texting opens and closes each day, as wall-clock offsets from midnight."""

    opens: timedelta
    closes: timedelta

    @classmethod
    def parse(cls, text: str) -> Self:
        if match := re.fullmatch(r"(\d\d?):([0-5]\d) ?- ?(\d\d?):([0-5]\d)", text.strip()):
            opens = timedelta(hours=int(match[1]), minutes=int(match[2]))
            closes = timedelta(hours=int(match[3]), minutes=int(match[4]))
            if opens < closes <= DAY:
                return cls(opens, closes)
        raise ValueError("must be like 09:00-20:00, earlier time first (always is 00:00-24:00)")

    def __str__(self) -> str:
        minutes = (end // timedelta(minutes=1) for end in (self.opens, self.closes))
        return "-".join(f"{end // 60:02}:{end % 60:02}" for end in minutes)

    def next_open(self, moment: datetime, zone: ZoneInfo) -> datetime:
        """The moment itself if texting is allowed then, or else the next opening."""
        today = moment.astimezone(zone).date()
        if moment >= _on(today, self.closes, zone):
            return _on(today + DAY, self.opens, zone)
        return max(moment, _on(today, self.opens, zone))

    def time_left(self, moment: datetime, zone: ZoneInfo) -> timedelta | None:
        """How long until that day's closing; None if texting never closes."""
        if self.closes - self.opens == DAY:
            return None
        return _on(moment.astimezone(zone).date(), self.closes, zone) - moment


def _on(day: date, offset: timedelta, zone: ZoneInfo) -> datetime:
    # Adding to a zoned time is wall-clock arithmetic, so 09:00 stays 09:00 when clocks change.
    return (datetime.combine(day, time(), zone) + offset).astimezone(UTC)
