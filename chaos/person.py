"""A patient, who knows only what their handset shows."""

import re
import time
from collections.abc import Callable
from random import Random

from betweenvisits.bot.standin import Message, StandIn
from chaos.habits import DANGER_TEXT, TEXT_AFTER_STOP, Habits
from chaos.ledger import ITEMS, Kind, Question, Shown, Story, Written

READING_SECONDS = (3.2, 5)
PATIENCE_SECONDS = (12, 30)
MOST_REPEATS = 2
TEXTS_AFTER_STOP = 3
NEVER = float("inf")

_PROGRESS = re.compile(r"\((\d)/4\)")
_THANKS = "That was the last question"


class Person:
    def __init__(
        self, habits: Habits, twilio: StandIn, ask_staff: Callable[[Story], None], random: Random
    ) -> None:
        self.story = Story(habits.name, habits.phone, habits.declines)
        self._habits, self._twilio, self._ask_staff = habits, twilio, ask_staff
        self._random = random
        self._texts_read = self._survey = self._repeats = 0
        self._acts_at = NEVER
        self._unacknowledged: list[tuple[Message, Written]] = []

    @property
    def is_done(self) -> bool:
        if self.story.stop:
            return self._acts_at == NEVER
        return self.story.finished_at(1) is not None

    def live(self, has_text_on_its_way: bool) -> None:
        """Look at the handset, and write if it is time."""
        now = time.time()
        self._note_acknowledgements(now)
        received = self._twilio.received(self._habits.phone)
        for body in received[self._texts_read :]:
            self._read(body, now)
        self._texts_read = len(received)
        # Nothing could tell which question was meant by a text that crosses the next in the air.
        if now >= self._acts_at and not has_text_on_its_way:
            self._acts_at = now + self._act()

    def _read(self, body: str, now: float) -> None:
        if progress := _PROGRESS.search(body):
            number = int(progress[1]) - 1
            if number == 0 and self.story.finished_at(0):
                self._survey = 1
        elif _THANKS in body:
            number = len(ITEMS)
        else:
            return
        is_over = self.story.finished_at(self._survey) is not None
        if not (is_over or self.story.stop):
            self.story.shown.append(Shown(now, Question(self._survey, number)))
            self._acts_at, self._repeats = now + self._random.uniform(*READING_SECONDS), 0

    def _act(self) -> float:
        """Returns the seconds until they act again, if no text comes first."""
        habits, question = self._habits, self.story.shown[-1].question
        kinds = [text.kind for text in self.story.written]
        if "stop" in kinds:
            self._write(TEXT_AFTER_STOP, "other")
            self._ask_staff(self.story)
            return 6 if kinds.count("other") + 1 < TEXTS_AFTER_STOP else NEVER
        if question == habits.stop_at:
            self._ask_staff(self.story)
            self._write(habits.stop_text, "stop")
            return 6
        if question == habits.danger_at and "danger" not in kinds:
            self._write(DANGER_TEXT, "danger")
            return self._random.uniform(*READING_SECONDS)
        if question.number < len(ITEMS):
            return self._answer(question)
        if question.survey == 0:
            self._ask_staff(self.story)
        return NEVER

    def _answer(self, question: Question) -> float:
        choice = self._habits.choices[question.survey][question.number]
        # The spaces mean nothing to the product, and tell us which text it stored where.
        body = str(choice) + " " * (question.survey * len(ITEMS) + question.number)
        is_doubled = self._habits.double_texts and self._random.random() < 0.4
        for _ in range(1 + is_doubled):
            self._write(body, "answer", question)
        self._repeats += 1
        if self._habits.repeats_when_ignored and self._repeats <= MOST_REPEATS:
            return self._random.uniform(*PATIENCE_SECONDS)
        return NEVER

    def _write(self, body: str, kind: Kind, meant: Question | None = None) -> None:
        message = self._twilio.text_in(self._habits.phone, body)
        text = Written(message.sid, message.created_at.timestamp(), body, kind, meant)
        self.story.written.append(text)
        self._unacknowledged.append((message, text))

    def _note_acknowledgements(self, now: float) -> None:
        for message, text in self._unacknowledged:
            if any(status == 200 for status, _ in message.webhook_responses):
                text.acknowledged_at = now
        self._unacknowledged = [
            each for each in self._unacknowledged if not each[1].acknowledged_at
        ]
