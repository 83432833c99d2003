"""A patient, who knows only what their handset shows."""

import re
import time
from collections.abc import Callable
from random import Random

from betweenvisits.demo.standins.twilio import StandIn, TwilioMessage
from chaos.habits import DANGER_TEXT, HELP_TEXT, TEXT_AFTER_STOP, Habits
from chaos.ledger import ITEMS, TAKEN_BACK, THANKS, Kind, Question, Shown, Story, Written

READING_SECONDS = (3.2, 5)
MOST_REPEATS = 2
TEXTS_AFTER_STOP = 3
NEVER = float("inf")

_PROGRESS = re.compile(r"\((\d)(/4| [a-z ]+ \d)\)")


class Person:
    def __init__(
        self, habits: Habits, twilio: StandIn, ask_staff: Callable[[Story], None], random: Random
    ) -> None:
        self.story = Story(
            habits.name,
            habits.phone,
            habits.declines,
            is_silent=habits.surveys == 0,
            items=habits.items,
            language=habits.language,
            patients_phone=habits.patients_phone,
        )
        self._habits, self._twilio, self._ask_staff = habits, twilio, ask_staff
        self._random = random
        self._texts_read = self._survey = self._repeats = 0
        self._acts_at = NEVER
        self._wants_another = habits.surveys > 1
        self._unacknowledged: list[tuple[TwilioMessage, Written]] = []

    @property
    def is_done(self) -> bool:
        if self.story.stop:
            return self._acts_at == NEVER
        return all(map(self.story.finished_at, range(self._habits.surveys)))

    def live(self, has_text_in_the_air: bool) -> None:
        """Look at the handset, and write if it is time."""
        now = time.time()
        self._note_acknowledgements(now)
        received = self._twilio.received(self._habits.phone)
        for body in received[self._texts_read :]:
            self._read(body, now)
        self._texts_read = len(received)
        # Nothing could tell which question was meant by a text that crosses the next in the air.
        if now >= self._acts_at and not has_text_in_the_air:
            self._acts_at = now + self._act()

    def _read(self, body: str, now: float) -> None:
        if self.story.stop:
            return
        if THANKS.search(body):
            self._see(len(ITEMS), now)
        if progress := _PROGRESS.search(body):
            number = int(progress[1]) - 1
            self._survey = self._survey_of(number, is_taken_back=bool(TAKEN_BACK.search(body)))
            self._see(number, now)

    def _survey_of(self, number: int, is_taken_back: bool) -> int:
        """Both surveys have the same words, so it goes by how far the second has got."""
        second = [shown.question.number for shown in self.story.shown if shown.question.survey]
        if is_taken_back:
            answers = [text for text in self.story.written if text.meant and text.meant.survey]
            return int(max([*second, len(answers) - 1]) >= number)
        if self.story.finished_at(0) and (second or number == 0):
            return 1
        return self._survey

    def _see(self, number: int, now: float) -> None:
        delay = 0 if self.story.shown else self._habits.starts_after
        self.story.shown.append(Shown(now, Question(self._survey, number)))
        if not self.story.is_silent:
            self._acts_at, self._repeats = now + delay + self._random.uniform(*READING_SECONDS), 0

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
        if question == habits.help_at and "help" not in kinds:
            self._write(HELP_TEXT, "help")
            return self._random.uniform(*READING_SECONDS)
        if question.number < len(ITEMS):
            return self._answer(question)
        if self._wants_another:
            self._wants_another = False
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
        if self._habits.patience and self._repeats <= MOST_REPEATS:
            return self._random.uniform(*self._habits.patience)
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
