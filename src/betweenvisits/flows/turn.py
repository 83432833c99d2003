"""The working state of one turn: the changing conversation, its events, and its text."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from hashlib import blake2b
from textwrap import wrap
from typing import Any, Literal

from msgspec import Struct
from msgspec.structs import replace

from betweenvisits.flows.events import Event, Purpose, RepliesStopped, TextComposed
from betweenvisits.flows.prompts import PARAGRAPH
from betweenvisits.flows.reading import DangerWords
from betweenvisits.flows.segments import MAX_TEXT_LENGTH
from betweenvisits.flows.state import (
    Conversation,
    Person,
    Prompt,
    QuestionMessage,
    SurveyState,
    fingerprint,
)
from betweenvisits.flows.timetable import Timetable
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.instrument import Instrument, Item

MAX_IDLE_REPLIES = 4
IDLE_REPLY_PERIOD = timedelta(hours=6)
RECENT_TEXTS_KEPT = 3
QUESTION_MESSAGES_KEPT = 8
# Someone who has just written is awake. After this long, our reply keeps to texting hours.
REPLY_ANY_HOUR = timedelta(minutes=15)
SAFETY_REPLY_ANY_HOUR = timedelta(days=1)
# After these a patient may want to speak to someone.
_GIVE_OUR_NUMBER = frozenset({"help", "unknown_number", "stop_asking", "stop_asking_any"})


@dataclass(frozen=True)
class Script:
    """A clinic's settings for all its conversations: wording, danger words and instruments."""

    wording: Wording
    danger: DangerWords
    instrument: Callable[[str], Instrument]
    """Finds an instrument version by its digest."""
    min_reply_time: timedelta
    twilio_answers_keywords: bool = True
    """False for a short code outside a Messaging Service, where confirming a STOP is up to us."""
    opening_hours: Callable[[str], Timetable | None] = lambda team_id: None
    """Finds a team's hours by its id. None if it is always open."""


class StepResult(Struct, frozen=True):
    """The conversation after a turn, and the events that the turn emitted."""

    state: Conversation
    events: tuple[Event, ...]

    @property
    def reply(self) -> TextComposed | None:
        """The text to return to Twilio's webhook, if any."""
        return next((e for e in self.events if isinstance(e, TextComposed) and e.as_reply), None)


def id_of_reply_to(input_id: str) -> str:
    """The message id of our reply to an input, which is the same if the input is replayed."""
    return blake2b(input_id.encode(), digest_size=10).hexdigest()


def _fits(paragraphs: list[str]) -> bool:
    return len(PARAGRAPH.join(paragraphs)) <= MAX_TEXT_LENGTH


@dataclass
class Turn:
    """A turn in progress. Handlers write here and nowhere else, which keeps `step` pure.

    Everything said in a turn is joined into one text, because two can arrive in either order: first
    the `paragraphs`, then the `question`.
    """

    id: str
    state: Conversation
    now: datetime
    script: Script
    channel: Literal["reply", "outbox", "silent"] = "outbox"
    """How the text goes: as the webhook's reply, through the outbox, or not at all."""
    any_hour_until: datetime | None = None
    is_urgent: bool = False
    carries_prompt: bool = False
    """The text asks the open question."""
    events: list[Event] = field(default_factory=list)
    paragraphs: list[str] = field(default_factory=list)
    question: list[str] = field(default_factory=list)
    writer_id: str | None = None
    """The patient whose text this turn answers."""
    found_open: tuple[SurveyState, tuple[Person, ...], Item] | None = None
    """The open item, with the survey and people for which `surveys.open_item` worked it out."""

    @property
    def survey(self) -> SurveyState:
        assert self.state.survey is not None
        return self.state.survey

    @property
    def prompt(self) -> Prompt:
        assert self.state.prompt is not None
        return self.state.prompt

    @property
    def instrument(self) -> Instrument:
        return self.instrument_of(self.survey)

    def instrument_of(self, survey: SurveyState) -> Instrument:
        """A survey's instrument, in its patient's language if it has that."""
        language = self.state.language_for(survey.patient_id)
        return self.script.instrument(survey.instrument).in_language(language)

    @property
    def wording(self) -> Wording:
        """Our words for whoever is writing, or else for the patient whom the phone is about."""
        patient_id = self.writer_id or self.state.patient_id
        return self.script.wording.in_language(self.state.language_for(patient_id))

    @property
    def question_wording(self) -> Wording:
        """Our words for the patient whose question is open. On a shared phone they may differ."""
        return self.script.wording.in_language(self.state.language_for(self.state.patient_id))

    @property
    def has_text_to_send(self) -> bool:
        return self.channel != "silent" and bool(self.paragraphs or self.question)

    def change(self, **changes: Any) -> None:
        self.state = replace(self.state, **changes)

    def change_survey(self, **changes: Any) -> None:
        self.change(survey=replace(self.survey, **changes))

    def change_prompt(self, **changes: Any) -> None:
        self.change(prompt=replace(self.prompt, **changes))

    def change_person(self, person: Person, **changes: Any) -> None:
        changed = replace(person, **changes)
        self.change(people=tuple(changed if p.id == person.id else p for p in self.state.people))

    def emit(self, event: Event) -> None:
        self.events.append(event)

    def say(self, key: str, **fields: object) -> None:
        """Add a wording entry to the text, before any question."""
        self.paragraphs.append(self.wording(key, **fields))
        if key in _GIVE_OUR_NUMBER:
            self.paragraphs += self.phone_number(key)

    def phone_number(self, after_key: str) -> list[str]:
        """The sentence with the clinic's number, unless the text or that entry gives it already."""
        wording = self.wording
        said = (wording(after_key), *self.paragraphs)
        is_wanted = wording.phone and not any(wording.phone in each for each in said)
        return [wording.call_us()] if is_wanted else []

    def ask(self, key: str, **fields: object) -> None:
        """Add a wording entry to the question, which ends the text."""
        self.question.append(self.question_wording(key, **fields))

    def may_reply_idly(self) -> bool:
        """Count one reply that moves nothing forward, and return whether it is within the limit.

        The limit is what ends a loop with another bot.
        """
        since, count = self.state.idle_since, self.state.idle_replies
        if since is None or self.now - since > IDLE_REPLY_PERIOD:
            since, count = self.now, 0
        self.change(idle_since=since, idle_replies=count + 1)
        if count == MAX_IDLE_REPLIES:
            self.emit(RepliesStopped(self.state.patient_id, "loop"))
        return count < MAX_IDLE_REPLIES

    def finish(self) -> StepResult:
        if self.has_text_to_send:
            self._compose()
        return StepResult(self.state, tuple(self.events))

    def _send_overflow_apart(self) -> None:
        """Move paragraphs to texts of their own until the rest fits. None of them asks anything."""
        purpose: Purpose = "safety" if self.is_urgent else "reply"
        until = self.now + SAFETY_REPLY_ANY_HOUR if self.is_urgent else self.any_hour_until
        while self.paragraphs and not _fits(self.paragraphs + self.question):
            count = 1
            while count < len(self.paragraphs) and _fits(self.paragraphs[: count + 1]):
                count += 1
            body, self.paragraphs = PARAGRAPH.join(self.paragraphs[:count]), self.paragraphs[count:]
            for piece in wrap(body, MAX_TEXT_LENGTH, replace_whitespace=False):
                message_id = id_of_reply_to(f"{self.id}:{len(self.events)}")
                self.emit(TextComposed(message_id, piece, self.writer_id, purpose, False, until))
                self.change(recent_texts=(*self.state.recent_texts, piece)[-RECENT_TEXTS_KEPT:])
        self.is_urgent &= bool(self.paragraphs)

    def _compose(self) -> None:
        """Emit the turn's one text, and remember it in the conversation."""
        message_id = id_of_reply_to(self.id)
        body = PARAGRAPH.join(self.paragraphs + self.question)
        if len(body) > MAX_TEXT_LENGTH:
            self._send_overflow_apart()
            body = PARAGRAPH.join(self.paragraphs + self.question)
            if not body:
                return
        as_reply = self.channel == "reply"
        purpose: Purpose = "reply"
        if self.question:
            purpose = "prompt" if self.carries_prompt else "check"
        any_hour_until, without_question = self.any_hour_until, None
        if self.is_urgent:
            purpose, any_hour_until = "safety", self.now + SAFETY_REPLY_ANY_HOUR
            without_question = PARAGRAPH.join(self.paragraphs) if self.question else None
        patient_id = self.state.patient_id
        if self.writer_id and not self.carries_prompt:
            patient_id = self.writer_id
        self.emit(
            TextComposed(
                message_id, body, patient_id, purpose, as_reply, any_hour_until, without_question
            )
        )
        self.change(recent_texts=(*self.state.recent_texts, body)[-RECENT_TEXTS_KEPT:])
        message = QuestionMessage(
            message_id,
            status="replied" if as_reply else "queued",
            left_at=self.now if as_reply else None,
            composed_at=self.now,
            fingerprint=fingerprint(body),
        )
        if self.carries_prompt:
            # An unsent older text is left out, which withholds it: one text does the job.
            sent = [older for older in self.prompt.copies if older.status != "queued"]
            self.change_prompt(copies=(*sent, message)[-QUESTION_MESSAGES_KEPT:])
        elif self.state.prompt:
            self.change_prompt(suggested=None)  # A yes may now be meant for this text.
        if self.state.check or self.state.hold:
            self.change(check=message if self.question and not self.carries_prompt else None)
