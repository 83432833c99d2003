"""The events that a turn emits, from which SQL is updated. This is a stored format."""

from datetime import datetime
from typing import Literal

from msgspec import Struct

from betweenvisits.flows.state import Hold, SurveyState

Purpose = Literal["prompt", "check", "reply", "safety", "staff", "team"]
"""Why we send a text.

A `prompt` asks the open question, and is dropped once that is no longer open. A `check` asks
whether a hold is right, and is dropped once they have said.
"""

Ending = Literal["completed", "expired", "cancelled"]


class _Event(Struct, frozen=True, tag_field="kind"):
    @property
    def kind(self) -> str:
        return str(self.__struct_config__.tag)


class TextReceived(_Event, frozen=True, tag="text_received"):
    """A text came from the phone. `reading` is the intent that we found in it."""

    sid: str
    body: str
    media_count: int
    written_at: datetime
    patient_id: str | None
    reading: str
    for_staff: bool
    continues: str | None = None
    """The SID of the earlier part, if this is part of a split text. Staff need to see both."""


class TextComposed(_Event, frozen=True, tag="text_composed"):
    """We wrote a text. Unless it went back as the webhook's reply, the outbox must send it."""

    message_id: str
    body: str
    patient_id: str | None
    purpose: Purpose
    as_reply: bool
    any_hour_until: datetime | None
    """Until this time it may be sent outside texting hours."""
    without_question: str | None = None
    """For a safety reply: the body to send instead, if its question is no longer open."""


class QuestionDropped(_Event, frozen=True, tag="question_dropped"):
    """A safety reply is being sent without its question, which is no longer open."""

    message_id: str


class TextWithheld(_Event, frozen=True, tag="text_withheld"):
    """A text in the outbox is not to be sent."""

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
    """A survey's invitation is being sent, or its expiry has since been extended."""

    survey_id: str
    expires_at: datetime


class AnswerGiven(_Event, frozen=True, tag="answer_given"):
    """An item was answered.

    `choice` and `value` are None for a skip, and `text` on the web page.
    """

    survey_id: str
    item: str
    position: int
    choice: float | None
    value: float | None
    text: str | None


class AnswerAlerted(_Event, frozen=True, tag="answer_alerted"):
    """An answer meets one of its item's alerts, so staff must be told now."""

    survey_id: str
    item: str
    choice: float | None
    text: str | None
    is_urgent: bool
    got_safety_reply: bool


class WordsCameLate(_Event, frozen=True, tag="words_came_late"):
    """Words were typed on a web page whose question had closed, so only staff can take them."""

    survey_id: str
    item: str
    text: str


class AnswerWithdrawn(_Event, frozen=True, tag="answer_withdrawn"):
    survey_id: str
    item: str


class AnswerMoved(_Event, frozen=True, tag="answer_moved"):
    """An answer has a new position, since a correction ruled out a question before it."""

    survey_id: str
    item: str
    position: int


class AnswerInDoubt(_Event, frozen=True, tag="answer_in_doubt"):
    """An answer or consent may predate its question, and is to be checked in Twilio's log."""

    sid: str
    patient_id: str
    survey_id: str | None
    item: str | None
    question_ids: tuple[str, ...]
    asked_at: datetime
    sent_by: datetime | None
    repeats: str | None
    """The SID of the text before it, if that gave the same answer."""


class AnswerFoundEarly(_Event, frozen=True, tag="answer_found_early"):
    """Twilio's log showed that an answer or consent was written before its question was read."""

    sid: str
    patient_id: str
    survey_id: str | None
    item: str | None
    is_too_late_to_ask: bool


class SurveyEnded(_Event, frozen=True, tag="survey_ended"):
    survey_id: str
    ending: Ending
    is_scored_anyway: bool = False
    """Score it though cancelled: its answers are the patient's own, and may show a decline."""


class SurveyReopened(_Event, frozen=True, tag="survey_reopened"):
    survey_id: str
    expires_at: datetime


class SurveyLeftPhone(_Event, frozen=True, tag="survey_left_phone"):
    """A survey's patient has a new number, where the survey is to carry on from this state."""

    survey_id: str
    survey: SurveyState


class ConsentGiven(_Event, frozen=True, tag="consent_given"):
    patient_id: str
    text: str
    caregiver_id: str | None = None
    """Set if it was the patient's caregiver, and not the patient."""


class ConsentWithdrawn(_Event, frozen=True, tag="consent_withdrawn"):
    """One patient no longer consents, though the number has not opted out.

    With no `text`, the cause is an earlier opt-out, or a consent that was never given.
    """

    patient_id: str
    text: str | None = None
    is_asked_again: bool = False
    was_never_given: bool = False
    """What we took for their yes was written before the request could be read."""
    caregiver_id: str | None = None
    """Set if it was the patient's caregiver, and not the patient."""


class LanguageChosen(_Event, frozen=True, tag="language_chosen"):
    """A patient asked by text for another language."""

    patient_id: str
    language: str
    caregiver_id: str | None = None
    """Set if it was the patient's caregiver, and not the patient."""


class TextsHeld(_Event, frozen=True, tag="texts_held"):
    """A hold began for these patients, because of `text`."""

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
    """A text reported danger or said URGENT, so staff must be alerted."""

    text: str
    got_safety_reply: bool
    cannot_wait: bool = False
    """The text says URGENT, the keyword that we offer for a message that cannot wait."""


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
    | AnswerAlerted
    | WordsCameLate
    | AnswerWithdrawn
    | AnswerMoved
    | AnswerInDoubt
    | AnswerFoundEarly
    | SurveyEnded
    | SurveyReopened
    | SurveyLeftPhone
    | ConsentGiven
    | ConsentWithdrawn
    | LanguageChosen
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
