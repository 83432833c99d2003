"""The reader's types: what a question accepts (`Choices`, `ExpectedNumber`) and a `Reading`."""

from enum import StrEnum

from msgspec import Struct


class Choices(Struct, frozen=True):
    """A question answered by picking one option. Options are numbered from 1."""

    labels: tuple[str, ...]


class ExpectedNumber(Struct, frozen=True):
    """A question answered by a number from `low` to `high`, in steps of `step` from `low`."""

    low: float
    high: float
    step: float
    low_label: str = ""
    high_label: str = ""
    question: str = ""
    """Its wording, which tells whether "my pain is 8" is about what was asked."""


class Intent(StrEnum):
    """What the writer of a text wants."""

    ANSWER = "answer"
    UNCLEAR = "unclear"
    IGNORE = "ignore"  # The phone wrote it, not the patient: a reaction or an auto-reply.
    OPT_OUT = "opt_out"
    MAYBE_OPT_OUT = "maybe_opt_out"  # Likely, but not plainly about our texts: ask.
    OPT_IN = "opt_in"
    WRONG_NUMBER = "wrong_number"
    MAYBE_WRONG_NUMBER = "maybe_wrong_number"  # The same words, from a phone that has answered.
    BACK = "back"
    CORRECTION = "correction"  # "Oops, I meant 1".
    SKIP = "skip"
    LATER = "later"
    RESUME = "resume"
    HELP = "help"
    PLEASANTRY = "pleasantry"  # "Thanks" with no question open: needs no reply and no staff.
    FROM_TEAM = "from_team"  # Whatever a care team's own phone writes, short of STOP or START.
    LANGUAGE_REQUEST = "language_request"  # "No hablo inglés".
    LANGUAGE_ACCEPTED = "language_accepted"  # CAMBIAR, after our offer.


class LifeEvent(StrEnum):
    """Something that has happened to the patient, after which questions would be unkind."""

    DEATH = "death"
    HOSPITAL = "hospital"


class Correction(Struct, frozen=True):
    """A wish to change an answer already given. The conversation knows which question that was."""

    words: str = ""
    """The new answer as they put it, if they gave one, to be read against that question."""
    question: int | None = None
    """Its number, if they named one. Otherwise they mean their last answer."""
    is_sure: bool = True
    """False for "actually 3", which may as well answer the open question."""


class Reading(Struct, frozen=True):
    """What `read_reply` makes of one text."""

    intent: Intent
    choice: float | None = None
    """With ANSWER: the option's number, or the number itself for a range."""
    urgent: bool = False
    """The text holds words of danger, whatever its intent."""
    for_staff: bool = False
    """The text holds free text that a person should read. Always true when urgent."""
    is_carrier_keyword: bool = False
    """The whole text is a keyword that Twilio answers itself. YES is not counted as one."""
    probable: float | None = None
    """With UNCLEAR: the one answer that they most likely mean, to be confirmed."""
    correction: Correction | None = None
    """With CORRECTION: the new answer, and the question that it is for."""
    life_event: LifeEvent | None = None
    """A death or hospital stay that the text reports, whatever its intent. It is then for staff."""
    cannot_wait: bool = False
    """The text says URGENT, our keyword for a message that cannot wait.

    `urgent` is then set too.
    """
    language: str = ""
    """With LANGUAGE_REQUEST or LANGUAGE_ACCEPTED: the code of the language."""
