"""What happened outside the product, and what the product has stored. Times are Unix seconds."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

ITEMS = ("PFA11", "PFA21", "PFA23", "PFA53")
NURSE = "+12015550199"

Kind = Literal["answer", "danger", "stop", "other"]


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


@dataclass
class Story:
    """One patient's side."""

    name: str
    phone: str
    declines: bool
    asked_at: list[float] = field(default_factory=list)
    """When staff started each survey."""
    written: list[Written] = field(default_factory=list)
    shown: list[Shown] = field(default_factory=list)

    @property
    def stop(self) -> Written | None:
        return next((text for text in self.written if text.kind == "stop"), None)

    def answers_to(self, question: Question) -> list[Written]:
        return [text for text in self.written if text.meant == question]

    def finished_at(self, survey: int) -> float | None:
        thanks = Question(survey, len(ITEMS))
        return next((shown.at for shown in self.shown if shown.question == thanks), None)


@dataclass(frozen=True)
class Outage:
    parts: tuple[str, ...]
    began_at: float
    ended_at: float


@dataclass
class Ledger:
    stories: list[Story]
    attempts: list[Attempt] = field(default_factory=list)
    outages: list[Outage] = field(default_factory=list)
    secrets: list[str] = field(default_factory=list)
    poisoned_turns: int = 0
    closed_at: float = 0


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
    """One for each time that its T-score was written."""


@dataclass(frozen=True)
class StoredAlert:
    id: str
    kind: str
    at: float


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
    parked_turns: int = 0
    backlog: dict[str, int] = field(default_factory=dict)
    logs: dict[str, str] = field(default_factory=dict)
    crashed: list[str] = field(default_factory=list)
