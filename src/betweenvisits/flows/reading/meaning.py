"""What a question expects, and what a text turns out to mean."""

from enum import StrEnum

from msgspec import Struct


class Choices(Struct, frozen=True):
    """A question answered by picking one option. Options are numbered from 1."""

    labels: tuple[str, ...]


class NumberRange(Struct, frozen=True):
    """A question answered by a number from `low` to `high`, in steps of `step` from `low`."""

    low: float
    high: float
    step: float


class Intent(StrEnum):
    ANSWER = "answer"
    UNCLEAR = "unclear"
    IGNORE = "ignore"  # The phone wrote it, not the patient: a reaction or an auto-reply.
    OPT_OUT = "opt_out"
    OPT_IN = "opt_in"
    WRONG_NUMBER = "wrong_number"
    BACK = "back"
    SKIP = "skip"
    LATER = "later"
    RESUME = "resume"
    HELP = "help"
    PLEASANTRY = "pleasantry"  # "Thanks" with no question open: needs no reply and no staff.


class Reading(Struct, frozen=True):
    intent: Intent
    choice: float | None = None
    """With ANSWER: the option's number, or the number itself for a range."""
    urgent: bool = False
    """The text holds words of danger, whatever its intent."""
    for_staff: bool = False
    """The text holds free text that a person should read. Always true when urgent."""
    is_carrier_keyword: bool = False
    """The whole text is a keyword that Twilio answers itself. YES is not counted as one."""
