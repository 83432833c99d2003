"""A pretend conversation, through the real state machine. Nothing is sent or stored."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

from betweenvisits.clinic.storage.transaction import Clinic
from betweenvisits.flows import events, inputs
from betweenvisits.flows.state import Conversation, Person, SurveyState
from betweenvisits.flows.step import step
from betweenvisits.flows.turn import Script
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.scores import Score, score

_PAUSE = timedelta(seconds=30)
_WINDOW = timedelta(days=30)


@dataclass(frozen=True)
class RehearsalLine:
    who: Literal["clinic", "patient", "note", "alert", "urgent"]
    text: str


class Rehearsal:
    """What would happen if a patient were sent this instrument and gave these replies."""

    def __init__(
        self, clinic: Clinic, instrument: Instrument, language: str, replies: Sequence[str]
    ) -> None:
        instrument.require_askable()
        self.instrument = instrument
        self.lines: list[RehearsalLine] = []
        self.answers: dict[str, float | None] = {}
        self.is_complete = False
        self._script = Script(
            clinic.wording, clinic.danger_words, lambda digest: instrument, timedelta(0)
        )
        self._state, self._now = Conversation(), clinic.clock()
        self._not_asked: frozenset[str] = frozenset()
        person = Person("pretend", "Alex", "given", language=language)
        survey = SurveyState("pretend", person.id, instrument.digest, self._now + _WINDOW, _WINDOW)
        self._apply(inputs.StartSurvey(person=person, survey=survey))
        for reply in replies:
            self._now += _PAUSE
            self.lines.append(RehearsalLine("patient", reply))
            self._apply(inputs.Text(body=reply, written_at=self._now))

    @property
    def scores(self) -> dict[str, Score]:
        return score(self.instrument, self.answers)

    def _apply(self, input: inputs.Input) -> None:
        result = step(self._state, input, self._now, self._script)
        self._state = result.state
        for event in result.events:
            self._note(event)
        if isinstance(input, inputs.Text):
            self._note_branches()
        for event in result.events:
            if isinstance(event, events.TextComposed):
                self._deliver(event)

    def _deliver(self, text: events.TextComposed) -> None:
        self.lines.append(RehearsalLine("clinic", text.body))
        which, attempt = text.message_id, 0 if text.as_reply else 1
        if attempt:
            self._apply(inputs.AboutToSend(message_id=which, attempt=1, purpose=text.purpose))
        self._apply(inputs.Receipt(message_id=which, attempt=attempt, status="delivered"))

    def _note(self, event: events.Event) -> None:
        match event:
            case events.AnswerGiven():
                self.answers[event.item] = event.choice
                item = self.instrument.item(event.item)
                answer = "skipped" if event.choice is None else item.label_of(event.choice)
                self._say("note", f"Question {self._number_of(item.id)}: {answer}")
            case events.AnswerWithdrawn():
                self.answers.pop(event.item, None)
                self._say("note", f"Question {self._number_of(event.item)}: answer taken back")
            case events.AnswerAlerted(is_urgent=False):
                self._say("alert", "The care team would get an alert")
            case events.AnswerAlerted() | events.DangerMentioned():
                self._say("urgent", "The care team would get an urgent alert")
            case events.TextReceived(for_staff=True):
                self._say("note", "Staff would be shown this text")
            case events.OptedOut():
                self._say("alert", "The patient has opted out of all texts")
            case events.TextsHeld():
                self._say("alert", "Texts would wait until the patient or staff confirm")
            case events.SurveyEnded():
                self.is_complete = event.ending == "completed"
            case events.SurveyReopened():
                self.is_complete = False

    def _note_branches(self) -> None:
        before, self._not_asked = self._not_asked, self.instrument.branch(self.answers).not_asked
        if numbers := sorted(map(self._number_of, self._not_asked - before)):
            plural = "s" if len(numbers) > 1 else ""
            self._say("note", f"Not asked: question{plural} {', '.join(map(str, numbers))}")

    def _number_of(self, item_id: str) -> int:
        return [item.id for item in self.instrument.items].index(item_id) + 1

    def _say(self, who: Literal["note", "alert", "urgent"], text: str) -> None:
        self.lines.append(RehearsalLine(who, text))
