"""What each of Twilio's statuses and error codes means for us. See twilio.com/docs/api/errors."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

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


@dataclass(frozen=True)
class Handling:
    meaning: str
    effect: Literal["opt_out", "unreachable", "tell_operator"] | None = None
    retries: int = 0
    first_wait: timedelta = timedelta(minutes=1)
    longest_wait: timedelta = timedelta(hours=4)
    is_passing: bool = False

    def wait_after(self, failures: int) -> timedelta | None:
        """The pause before the next try, doubling each time; None when we give up."""
        if failures > self.retries:
            return None
        return min(self.first_wait * (1 << min(max(failures - 1, 0), 16)), self.longest_wait)


def _passing(meaning: str) -> Handling:
    """Not the phone's fault and soon over, so keep trying for about a day."""
    return Handling(
        meaning, None, 3000, timedelta(seconds=1), timedelta(seconds=30), is_passing=True
    )


_QUEUE_FULL = Handling("Our number's queue at Twilio is full", retries=8)

_HANDLING = {
    NEVER_LEFT: _passing("The text did not reach Twilio"),
    20429: _passing("Twilio asked us to slow down"),
    20003: Handling("Twilio refused our credentials", "tell_operator", retries=8),
    21611: _QUEUE_FULL,
    30001: _QUEUE_FULL,
    21610: Handling("This number has opted out", "opt_out"),
    21211: Handling("This is not a valid number", "unreachable"),
    21614: Handling("This is not a mobile number", "unreachable"),
    30004: Handling("This number blocks our texts", "unreachable"),
    30005: Handling("This number is not in service", "unreachable"),
    30006: Handling("This is a landline, or its carrier takes no texts", "unreachable"),
    30003: Handling("The phone is off or out of range", retries=2, first_wait=timedelta(hours=1)),
    30008: Handling("The carrier gave no reason", retries=1),
    30036: Handling("The text waited too long at Twilio", retries=1),
    21617: Handling("The text is too long", "tell_operator"),
    21408: Handling("The Twilio account may not text this country", "tell_operator"),
    30007: Handling("The carrier filtered the text as spam", "tell_operator"),
    30034: Handling("Our number is not registered for 10DLC", "tell_operator"),
}
# Twilio's codes change. Neither resending nor blaming the phone is safe for one we do not know.
_UNKNOWN = Handling("Twilio reported an error that we do not know", "tell_operator")


def handling_for(error_code: int | None) -> Handling:
    return _UNKNOWN if error_code is None else _HANDLING.get(error_code, _UNKNOWN)
