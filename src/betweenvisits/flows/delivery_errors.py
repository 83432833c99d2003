"""What each of Twilio's statuses and error codes means for us. See twilio.com/docs/api/errors."""

from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta
from typing import Literal
from zoneinfo import ZoneInfo

ReceiptStatus = Literal["accepted", "sent", "delivered", "failed"]

RECEIPT_STATUSES: dict[str, ReceiptStatus] = {
    "sent": "sent",
    "delivered": "delivered",
    "partially_delivered": "delivered",
    "read": "delivered",
    "undelivered": "failed",
    "failed": "failed",
    "canceled": "failed",
}
"""Any other status means only that Twilio has accepted the text."""

NEVER_LEFT = 0
"""Our own code: no connection was made, or Twilio's log shows no such text."""
DAILY_CAP = 30023
"""Twilio's code for a text refused because the day's allowance of texts is used up."""

URGENT_WAIT = timedelta(seconds=32)
"""The longest pause for a safety reply or an alert. It outlasts the guard against reply loops."""

_CAP_ZONE = ZoneInfo("America/Los_Angeles")
# Without it, a carrier whose clock is a little behind ours would cost us a whole day.
_CAP_GRACE = timedelta(minutes=5)


@dataclass(frozen=True)
class Handling:
    """What one error code means, its effect on the conversation, and how the text is retried."""

    meaning: str
    effect: Literal["opt_out", "unreachable", "tell_operator", "daily_cap"] | None = None
    retries: int = 0
    first_wait: timedelta = timedelta(minutes=1)
    longest_wait: timedelta = timedelta(hours=4)
    is_transient: bool = False
    """Twilio never took the text, so the try does not count as a failure."""
    urgent_retries: int = 0
    """Quick tries that a safety reply or an alert gets first."""

    def wait_after(self, failures: int) -> timedelta | None:
        """The pause before the next try, doubling each time; None when we give up."""
        if failures > self.retries:
            return None
        return min(self.first_wait * (1 << min(max(failures - 1, 0), 16)), self.longest_wait)

    def next_try(self, failures: int, at: datetime, *, is_urgent: bool) -> datetime | None:
        """When to try the text again after a failure at `at`; None when we give up."""
        quick_tries = self.urgent_retries if is_urgent else 0
        if failures <= quick_tries:
            return at + min(self.wait_after(failures) or URGENT_WAIT, URGENT_WAIT)
        wait = self.wait_after(failures - quick_tries)
        if wait and self.effect == "daily_cap":
            return cap_ends_after(at)
        return at + wait if wait else None


def cap_ends_after(moment: datetime) -> datetime:
    """When the daily cap next resets, which is just after midnight Pacific Time."""
    next_day = (moment - _CAP_GRACE).astimezone(_CAP_ZONE).date() + timedelta(days=1)
    return datetime.combine(next_day, time(), _CAP_ZONE).astimezone(UTC) + _CAP_GRACE


def _transient(meaning: str) -> Handling:
    """Handling for a brief fault that is not the phone's: keep trying for about a day."""
    return Handling(
        meaning, None, 3000, timedelta(seconds=1), timedelta(seconds=30), is_transient=True
    )


def _too_busy(meaning: str, first_wait: timedelta) -> Handling:
    """Handling for congestion, when the text certainly did not arrive.

    Tries go on for some eight hours. An urgent text is first tried quickly for one hour.
    """
    return Handling(meaning, None, 36, first_wait, timedelta(minutes=15), urgent_retries=120)


def _unexplained(meaning: str) -> Handling:
    """Handling for a text that may have arrived all the same, and so is retried only a little."""
    return Handling(meaning, retries=1, urgent_retries=2)


_QUEUE_FULL = _too_busy("Our number's queue at Twilio is full", timedelta(minutes=1))
_CAPPED = Handling("The daily cap on our texts was reached", "daily_cap", 30, urgent_retries=2)

_HANDLING = {
    NEVER_LEFT: _transient("The text did not reach Twilio"),
    20429: _transient("Twilio asked us to slow down"),
    20003: Handling("Twilio refused our credentials", "tell_operator", 8, urgent_retries=2),
    21611: _QUEUE_FULL,
    30001: _QUEUE_FULL,
    14107: _too_busy("Twilio paused a quick run of texts to this phone", URGENT_WAIT),
    30017: _too_busy("The carrier's network is congested", timedelta(seconds=5)),
    30022: _too_busy("The carrier asked us to slow down", timedelta(seconds=5)),
    DAILY_CAP: _CAPPED,
    30027: _CAPPED,
    63038: _CAPPED,
    21610: Handling("This number has opted out", "opt_out"),
    21211: Handling("This is not a valid number", "unreachable"),
    21614: Handling("This is not a mobile number", "unreachable"),
    30004: Handling("This number blocks our texts", "unreachable"),
    30005: Handling("This number is not in service", "unreachable"),
    30006: Handling("This is a landline, or its carrier takes no texts", "unreachable"),
    30003: Handling(
        "The phone is off or out of range", None, 2, timedelta(hours=1), urgent_retries=2
    ),
    30008: _unexplained("The carrier gave no reason"),
    30021: _unexplained("Twilio had a fault of its own"),
    30500: _unexplained("Twilio had a fault of its own"),
    30410: _unexplained("The carrier did not answer Twilio in time"),
    30453: _unexplained("Twilio cannot deliver to this number for now"),
    30036: Handling("The text waited too long at Twilio", retries=1, urgent_retries=2),
    21617: Handling("The text is too long", "tell_operator"),
    21408: Handling("The Twilio account may not text this country", "tell_operator"),
    30007: Handling("The carrier filtered the text as spam", "tell_operator"),
    30034: Handling("Our number is not registered for 10DLC", "tell_operator"),
}
# Twilio's codes change. Neither resending nor blaming the phone is safe for one we do not know.
_UNKNOWN = Handling("Twilio reported an error that we do not know", "tell_operator")


def handling_for(error_code: int | None) -> Handling:
    return _UNKNOWN if error_code is None else _HANDLING.get(error_code, _UNKNOWN)
