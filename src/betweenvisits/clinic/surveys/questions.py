"""What became of each question in a survey."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from betweenvisits.clinic.surveys.record import Answer
from betweenvisits.scoring.instrument import Instrument, Item

Outcome = Literal["answered", "skipped", "not_asked", "not_reached"]


@dataclass(frozen=True, slots=True)
class Question:
    item: Item
    outcome: Outcome
    answer: Answer | None
    """It may outlast its question, when a correction closes the branch. It then does not count."""

    @property
    def is_set_aside(self) -> bool:
        return self.outcome == "not_asked" and bool(self.answer and self.answer.choice is not None)


def questions_of(asked: Instrument, answers: Iterable[Answer]) -> list[Question]:
    """Each of the form's questions, in order. An adaptive test has only those that it chose."""
    by_item = {answer.item: answer for answer in answers}
    not_asked = asked.branch({item: answer.choice for item, answer in by_item.items()}).not_asked

    def outcome(item: Item) -> Outcome:
        if item.id in not_asked:
            return "not_asked"
        if item.id not in by_item:
            return "not_reached"
        return "skipped" if by_item[item.id].choice is None else "answered"

    items = map(asked.item, by_item) if asked.is_adaptive else asked.items
    return [Question(item, outcome(item), by_item.get(item.id)) for item in items]


def renumber(asked: Instrument, answers: Iterable[Answer]) -> None:
    """Keep a branching form's positions in order, when staff have put an answer among them."""
    if asked.has_branches:
        questions = sorted(questions_of(asked, answers), key=lambda q: q.outcome == "not_asked")
        for position, answer in enumerate(filter(None, (q.answer for q in questions)), start=1):
            answer.position = position
