"""What happened in a turn, for the record in SQL. This is a stored format."""

from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Literal

from pydantic import Field

Purpose = Literal["prompt", "reply", "safety", "staff", "team"]
"""Why we send a text. A `prompt` is dropped once its question is no longer the open one."""

Ending = Literal["completed", "expired", "cancelled"]


@dataclass(frozen=True, slots=True)
class TextReceived:
    sid: str
    body: str
    media_count: int
    written_at: datetime
    patient_id: str | None
    reading: str
    for_staff: bool
    kind: Literal["text_received"] = "text_received"


@dataclass(frozen=True, slots=True)
class TextComposed:
    """Ours. Unless it went back as the webhook's reply, the outbox must send it."""

    message_id: str
    body: str
    patient_id: str | None
    purpose: Purpose
    as_reply: bool
    any_hour_until: datetime | None
    kind: Literal["text_composed"] = "text_composed"


@dataclass(frozen=True, slots=True)
class TextWithheld:
    message_id: str
    reason: str
    kind: Literal["text_withheld"] = "text_withheld"


@dataclass(frozen=True, slots=True)
class DeliveryReported:
    message_id: str
    attempt: int
    status: str
    sid: str | None
    error_code: int | None
    kind: Literal["delivery_reported"] = "delivery_reported"


@dataclass(frozen=True, slots=True)
class SurveyOpened:
    survey_id: str
    kind: Literal["survey_opened"] = "survey_opened"


@dataclass(frozen=True, slots=True)
class PatientInvited:
    survey_id: str
    expires_at: datetime
    kind: Literal["patient_invited"] = "patient_invited"


@dataclass(frozen=True, slots=True)
class AnswerGiven:
    """`choice` and `value` are None for a skip; `text` is None on the web page."""

    survey_id: str
    item: str
    position: int
    choice: float | None
    value: float | None
    text: str | None
    kind: Literal["answer_given"] = "answer_given"


@dataclass(frozen=True, slots=True)
class AnswerWithdrawn:
    survey_id: str
    item: str
    kind: Literal["answer_withdrawn"] = "answer_withdrawn"


@dataclass(frozen=True, slots=True)
class SurveyEnded:
    survey_id: str
    ending: Ending
    kind: Literal["survey_ended"] = "survey_ended"


@dataclass(frozen=True, slots=True)
class ConsentGiven:
    patient_id: str
    text: str
    kind: Literal["consent_given"] = "consent_given"


@dataclass(frozen=True, slots=True)
class OptedOut:
    method: Literal["text", "carrier", "staff"]
    at: datetime
    text: str | None = None
    kind: Literal["opted_out"] = "opted_out"


@dataclass(frozen=True, slots=True)
class OptedIn:
    at: datetime
    text: str
    kind: Literal["opted_in"] = "opted_in"


@dataclass(frozen=True, slots=True)
class WrongNumberReported:
    kind: Literal["wrong_number_reported"] = "wrong_number_reported"


@dataclass(frozen=True, slots=True)
class PhoneUnreachable:
    error_code: int
    kind: Literal["phone_unreachable"] = "phone_unreachable"


@dataclass(frozen=True, slots=True)
class PhoneReachable:
    kind: Literal["phone_reachable"] = "phone_reachable"


@dataclass(frozen=True, slots=True)
class DangerMentioned:
    text: str
    got_safety_reply: bool
    kind: Literal["danger_mentioned"] = "danger_mentioned"


@dataclass(frozen=True, slots=True)
class RepliesStopped:
    """We have stopped answering automatically, so a person should look."""

    patient_id: str | None
    cause: Literal["unreadable", "loop"]
    kind: Literal["replies_stopped"] = "replies_stopped"


Event = Annotated[
    TextReceived
    | TextComposed
    | TextWithheld
    | DeliveryReported
    | SurveyOpened
    | PatientInvited
    | AnswerGiven
    | AnswerWithdrawn
    | SurveyEnded
    | ConsentGiven
    | OptedOut
    | OptedIn
    | WrongNumberReported
    | PhoneUnreachable
    | PhoneReachable
    | DangerMentioned
    | RepliesStopped,
    Field(discriminator="kind"),
]
