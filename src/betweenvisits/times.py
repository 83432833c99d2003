"""Times in words."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

_UNITS = (
    ("year", timedelta(days=365), 2),
    ("month", timedelta(days=30.4), 2),
    ("day", timedelta(days=1), 2),
    ("hour", timedelta(hours=1), 1),
    ("minute", timedelta(minutes=1), 1),
)


def day(when: date, zone: ZoneInfo | str | None = None) -> str:
    """Like `Jan 4, 2027`."""
    if isinstance(when, datetime) and zone:
        when = when.astimezone(ZoneInfo(str(zone)))
    return f"{when:%b} {when.day}, {when.year}"


def moment(at: datetime, zone: ZoneInfo | str | None = None) -> str:
    """Like `Jan 4, 2027, 10:00 AM EST`."""
    at = at.astimezone(ZoneInfo(str(zone or "UTC")))
    return f"{day(at)}, {at.hour % 12 or 12}:{at:%M %p %Z}"


def duration(length: timedelta) -> str:
    """Rounded down, so a large unit waits for two of it: `1 day` would hide 47 hours."""
    for unit, size, fewest in _UNITS:
        if (count := length // size) >= fewest:
            return f"{count} {unit}{'' if count == 1 else 's'}"
    return "under a minute"


def relative(at: datetime, now: datetime) -> str:
    if abs(now - at) < timedelta(minutes=1):
        return "just now"
    return f"{duration(now - at)} ago" if at < now else f"in {duration(at - now)}"
