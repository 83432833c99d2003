"""What an answer or a score can bring on: the clinic's words of advice, or an alert."""

from typing import Self

from pydantic import Field

from betweenvisits.scoring.base import Definition, Language, Text
from betweenvisits.scoring.conditions import Bounds, Condition


class AnswerAlert(Definition):
    """Alerts the care team as its item is answered. An urgent one also sends the safety reply."""

    when: Condition
    urgent: bool = False


class Advice(Definition):
    """The clinic's own words to the patient."""

    text: Text
    translations: dict[Language, Text] = Field(default_factory=dict)

    def in_language(self, language: str) -> Self:
        return self.changed(text=self.translations.get(language, self.text))


class AnswerAdvice(Advice):
    when: Condition


class ScoreAdvice(Advice):
    """Follows a completed survey whose score is within the bounds."""

    when: Bounds
