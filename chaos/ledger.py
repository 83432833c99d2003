"""What happened outside the product, and what the product has stored. Times are Unix seconds."""

import re
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

ITEMS = ("PFA11", "PFA21", "PFA23", "PFA53")
NURSE = "+12015550199"
CLINIC = "Elm Clinic"
DAILY_CAP = 30023

# Words by which the product's texts are known.
INVITATION = "We have 4 questions"
THANKS = re.compile("That was the last question|Eso es todo")
TAKEN_BACK = re.compile("reached us out of order|fuera de orden")
SAFETY = " 988."

Kind = Literal["answer", "danger", "help", "stop", "other"]
Span = tuple[float, float]


class Question(NamedTuple):
    """Both count from 0. The thanks that ends a survey is the question after its last."""

    survey: int
    number: int


@dataclass
class Written:
    """A text from a patient."""

    sid: str
    at: float
    body: str
    kind: Kind
    meant: Question | None = None
    acknowledged_at: float | None = None
    """When its webhook was first answered with 200."""


@dataclass(frozen=True)
class Shown:
    """A question, or the thanks, on a handset."""

    at: float
    question: Question


@dataclass(frozen=True)
class Attempt:
    """A text that the product handed to Twilio, whether or not Twilio took it."""

    at: float
    phone: str
    body: str
    id: str
    """The product's own, from the callback's address."""
    arrived: bool
    in_reply_to: str | None = None
    queued_for: float = 0
    error_code: int | None = None
    """Of a text that Twilio took, and then could not deliver."""

    @property
    def left_at(self) -> float:
        return self.at + self.queued_for


@dataclass
class Story:
    """One patient's side."""

    name: str
    phone: str
    declines: bool
    is_silent: bool = False
    items: tuple[str, ...] = ITEMS
    """Those of form 4a, or of their path through the check-in."""
    language: str = "en"
    patients_phone: str | None = None
    """Set if `phone` is a caregiver's, who writes for the patient."""
    asked_at: list[float] = field(default_factory=list)
    """When staff started each survey."""
    written: list[Written] = field(default_factory=list)
    shown: list[Shown] = field(default_factory=list)

    @property
    def checks_in(self) -> bool:
        return self.items != ITEMS

    @property
    def stop(self) -> Written | None:
        return next((text for text in self.written if text.kind == "stop"), None)

    def answers_to(self, question: Question) -> list[Written]:
        return [text for text in self.written if text.meant == question]

    def finished_at(self, survey: int) -> float | None:
        """When the thanks was shown, unless a question of that survey has been shown since."""
        finished_at = None
        for at, question in ((each.at, each.question) for each in self.shown):
            if question.survey == survey:
                finished_at = (finished_at or at) if question.number == len(ITEMS) else None
        return finished_at


@dataclass(frozen=True)
class Outage:
    parts: tuple[str, ...]
    began_at: float
    ended_at: float


@dataclass
class Lag:
    """How far behind Twilio's list was, until it caught up."""

    seconds: float
    ended_at: float = float("inf")
    stragglers: dict[str, float] = field(default_factory=dict)
    """The lag of texts that stayed hidden for longer, by sid."""

    def listed_at(self, at: float, sid: str = "") -> float:
        return max(min(at + self.seconds, self.ended_at), at + self.stragglers.get(sid, 0))


@dataclass
class Ledger:
    stories: list[Story]
    attempts: list[Attempt] = field(default_factory=list)
    outages: list[Outage] = field(default_factory=list)
    stalls: list[Span] = field(default_factory=list)
    """When Twilio's queue stood still."""
    lag: Lag | None = None
    mishaps: dict[str, list[float]] = field(default_factory=dict)
    """When a fault was injected into a text, its webhook or its receipt, by phone."""
    secrets: list[str] = field(default_factory=list)
    poisoned_turns: int = 0
    closed_at: float = 0

    @property
    def capped_at(self) -> float | None:
        return next((each.left_at for each in self.attempts if each.error_code == DAILY_CAP), None)

    def attempts_to(self, phone: str) -> list[Attempt]:
        return [attempt for attempt in self.attempts if attempt.phone == phone]


@dataclass(frozen=True)
class StoredAnswer:
    choice: float | None
    text: str | None
    writes: int


@dataclass
class StoredSurvey:
    status: str
    answers: dict[str, StoredAnswer] = field(default_factory=dict)
    scores: dict[str, float] = field(default_factory=dict)
    scored_at: list[float] = field(default_factory=list)
    """One for each time that its T-score or total was written."""
    by_caregiver: bool = False


@dataclass(frozen=True)
class StoredAlert:
    id: str
    kind: str
    at: float


@dataclass(frozen=True)
class StoredText:
    """One of the product's own."""

    phone: str
    status: str
    error_code: int | None = None
    is_pending: bool = False
    """It is still to be sent, or to be looked up."""


@dataclass
class Chart:
    """What the product holds on one patient."""

    surveys: list[StoredSurvey] = field(default_factory=list)
    alerts: list[StoredAlert] = field(default_factory=list)
    opted_out: bool = False


@dataclass
class Record:
    charts: dict[str, Chart]
    """By phone."""
    texts: dict[str, float] = field(default_factory=dict)
    """When each patient's text was stored, by sid."""
    sent: dict[str, StoredText] = field(default_factory=dict)
    """By the product's id."""
    parked_turns: int = 0
    backlog: dict[str, int] = field(default_factory=dict)
    logs: dict[str, str] = field(default_factory=dict)
    crashed: list[str] = field(default_factory=list)

    def survey(self, story: Story, index: int) -> StoredSurvey:
        surveys = self.charts[story.phone].surveys
        return surveys[index] if index < len(surveys) else StoredSurvey("missing")
