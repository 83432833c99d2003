"""What happened in a turn, for the record in SQL. This is a stored format."""

from datetime import datetime
from typing import Literal

from msgspec import Struct

from betweenvisits.flows.state import Hold, SurveyState

Purpose = Literal["prompt", "check", "reply", "safety", "staff", "team"]
"""Why we send a text. A `prompt` is dropped once its question is no longer the open one, and a
`check`, which asks what a text meant, once they have said."""

Ending = Literal["completed", "expired", "cancelled"]


class _Event(Struct, frozen=True, tag_field="kind"):
    @property
    def kind(self) -> str:
        return str(self.__struct_config__.tag)


class TextReceived(_Event, frozen=True, tag="text_received"):
    sid: str
    body: str
    media_count: int
    written_at: datetime
    patient_id: str | None
    reading: str
    for_staff: bool
    continues: str | None = None
    """The earlier text with which this one makes a whole. Staff need to see both."""


class TextComposed(_Event, frozen=True, tag="text_composed"):
    """Ours. Unless it went back as the webhook's reply, the outbox must send it."""

    message_id: str
    body: str
    patient_id: str | None
    purpose: Purpose
    as_reply: bool
    any_hour_until: datetime | None
    without_question: str | None = None
    """Of a safety text: what must still arrive, once its question has gone stale."""


class QuestionDropped(_Event, frozen=True, tag="question_dropped"):
    """This text is leaving without its question."""

    message_id: str


class TextWithheld(_Event, frozen=True, tag="text_withheld"):
    message_id: str
    reason: str


class DeliveryReported(_Event, frozen=True, tag="delivery_reported"):
    message_id: str
    attempt: int
    status: str
    sid: str | None
    error_code: int | None


class SurveyOpened(_Event, frozen=True, tag="survey_opened"):
    survey_id: str


class PatientInvited(_Event, frozen=True, tag="patient_invited"):
    survey_id: str
    expires_at: datetime


class AnswerGiven(_Event, frozen=True, tag="answer_given"):
    """`choice` and `value` are None for a skip; `text` is None on the web page."""

    survey_id: str
    item: str
    position: int
    choice: float | None
    value: float | None
    text: str | None


class AnswerWithdrawn(_Event, frozen=True, tag="answer_withdrawn"):
    survey_id: str
    item: str


class AnswerInDoubt(_Event, frozen=True, tag="answer_in_doubt"):
    """An answer or a consent was taken from a text that Twilio's log has yet to date."""

    sid: str
    patient_id: str
    survey_id: str | None
    item: str | None
    question_ids: tuple[str, ...]
    asked_at: datetime
    sent_by: datetime | None
    repeats: str | None
    """The text before it, if that gave the same answer."""


class AnswerFoundEarly(_Event, frozen=True, tag="answer_found_early"):
    sid: str
    patient_id: str
    survey_id: str | None
    item: str | None
    is_too_late_to_ask: bool


class SurveyEnded(_Event, frozen=True, tag="survey_ended"):
    survey_id: str
    ending: Ending
    is_scored_anyway: bool = False
    """Of a cancelled one: its answers are the patient's own, and may show a decline."""


class SurveyReopened(_Event, frozen=True, tag="survey_reopened"):
    survey_id: str
    expires_at: datetime


class SurveyLeftPhone(_Event, frozen=True, tag="survey_left_phone"):
    """Its patient has a new number, where it is to go on from here."""

    survey_id: str
    survey: SurveyState


class ConsentGiven(_Event, frozen=True, tag="consent_given"):
    patient_id: str
    text: str


class ConsentWithdrawn(_Event, frozen=True, tag="consent_withdrawn"):
    """One person's, on a number that stays open. With no text, an earlier opt-out is the cause."""

    patient_id: str
    text: str | None = None
    is_asked_again: bool = False
    was_never_given: bool = False
    """What we took for their yes was written before the request could be read."""


class TextsHeld(_Event, frozen=True, tag="texts_held"):
    reason: Hold
    text: str
    patient_ids: tuple[str, ...]


class HoldLifted(_Event, frozen=True, tag="hold_lifted"):
    patient_id: str


class OptedOut(_Event, frozen=True, tag="opted_out"):
    method: Literal["text", "carrier", "staff"]
    at: datetime
    text: str | None = None


class OptedIn(_Event, frozen=True, tag="opted_in"):
    at: datetime
    text: str


class WrongNumberReported(_Event, frozen=True, tag="wrong_number_reported"):
    pass


class PhoneUnreachable(_Event, frozen=True, tag="phone_unreachable"):
    error_code: int


class PhoneReachable(_Event, frozen=True, tag="phone_reachable"):
    pass


class DangerMentioned(_Event, frozen=True, tag="danger_mentioned"):
    text: str
    got_safety_reply: bool
    cannot_wait: bool = False
    """The text is the word that we offer for a message that cannot wait."""


class RepliesStopped(_Event, frozen=True, tag="replies_stopped"):
    """We have stopped answering automatically, so a person should look."""

    patient_id: str | None
    cause: Literal["unreadable", "loop"]


Event = (
    TextReceived
    | TextComposed
    | TextWithheld
    | QuestionDropped
    | DeliveryReported
    | SurveyOpened
    | PatientInvited
    | AnswerGiven
    | AnswerWithdrawn
    | AnswerInDoubt
    | AnswerFoundEarly
    | SurveyEnded
    | SurveyReopened
    | SurveyLeftPhone
    | ConsentGiven
    | ConsentWithdrawn
    | TextsHeld
    | HoldLifted
    | OptedOut
    | OptedIn
    | WrongNumberReported
    | PhoneUnreachable
    | PhoneReachable
    | DangerMentioned
    | RepliesStopped
)
