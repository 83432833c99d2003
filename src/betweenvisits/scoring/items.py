"""A question and the answers it takes."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from betweenvisits.errors import Invalid
from betweenvisits.scoring.advice import AnswerAdvice, AnswerAlert
from betweenvisits.scoring.base import Definition, Language, Text
from betweenvisits.scoring.conditions import Condition

# Item id -> choice, in the order asked. None is a skip, and an item not asked has no entry.
# A choice is one number, whatever the kind of item: the option's number, counted from 1; the
# number typed; `choice_of_several` for choose-all; or `WRITTEN` for free text.
Answers = Mapping[str, float | None]

WRITTEN = 1.0
"""The choice of a free-text answer. Its words are kept beside it, as the answer's text."""
MAX_OPTIONS_TO_CHOOSE_ALL = 40

Value = Annotated[float, Field(ge=-1_000_000, le=1_000_000)]
ITEM_ID = r"^[A-Za-z][A-Za-z0-9_]{0,31}$"


@lru_cache(maxsize=4096)
def item_key(spelling: str) -> str:
    """One name for each spelling of an item id: PFA01, pfa1 and PFA1r1 are the same item."""
    name = spelling.strip().upper()
    numbered = re.fullmatch(r"([A-Z]+)0*([0-9]+)(R[0-9])?", name)
    return numbered[1] + numbered[2] if numbered else name


def choice_of_several(option_numbers: Iterable[int]) -> float:
    """The choice that stands for these options: one bit for each. `Item.chosen` undoes it."""
    return float(sum(1 << number - 1 for number in set(option_numbers)))


def is_on_a_step(number: float, low: float, high: float, step: float) -> bool:
    """Whether a number is within the range, and a whole number of steps from its start."""
    # Rounded, since in binary a step like 0.1 falls a hair short of the numbers it should hit.
    return low <= number <= high and not round((number - low) / step, 6) % 1


class Option(Definition):
    label: Text
    value: Value
    # Another way in which answer sheets record this option.
    also_written: Text | None = None
    loinc: Text | None = None
    # On a choose-all item: it cannot be chosen with another, like "None of these".
    exclusive: bool = False


class NumberRange(Definition):
    low: Value
    high: Value
    step: float = Field(default=1, gt=0)
    low_label: str = ""
    high_label: str = ""

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        if self.low >= self.high:
            raise ValueError("low must be less than high")
        return self


class ItemWords(Definition):
    """An item's wording in another language."""

    stem: Text | None = None
    text: Text
    # The options' labels, in their order.
    options: tuple[Text, ...] = ()
    low_label: str = ""
    high_label: str = ""


class Item(Definition):
    """One question, answered by one option, several options, a number in a range, or words."""

    id: str = Field(pattern=ITEM_ID)
    stem: Text | None = None
    text: Text
    options: tuple[Option, ...] = ()
    number_range: NumberRange | None = None
    loinc: Text | None = None
    choose_all: bool = False
    free_text: bool = False
    # It may look only at earlier items. An alert or advice may look at this one too.
    show_if: Condition | None = None
    alerts: tuple[AnswerAlert, ...] = ()
    advice: tuple[AnswerAdvice, ...] = ()
    translations: dict[Language, ItemWords] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _check_answers(self) -> Self:
        if bool(self.options) + (self.number_range is not None) + self.free_text != 1:
            raise ValueError("needs either options or a number_range, or else free_text")
        if self.choose_all and not 0 < len(self.options) <= MAX_OPTIONS_TO_CHOOSE_ALL:
            raise ValueError(f"choose_all needs options, and at most {MAX_OPTIONS_TO_CHOOSE_ALL}")
        if len(self.options) == 1:
            raise ValueError("needs at least two options")
        labels = {"": [option.label for option in self.options]} | {
            f"translations {language}: ": list(words.options)
            for language, words in self.translations.items()
        }
        for place, each in labels.items():
            if len(each) != len(self.options):
                raise ValueError(f"{place}needs one label for each of the item's options")
            if len({label.casefold() for label in each}) < len(each):
                raise ValueError(f"{place}two options have the same label")
        return self

    def __hash__(self) -> int:
        return hash((self.id, self.text))  # Pydantic's own would fail on the translations.

    @property
    def kind(self) -> Literal["choice", "choose_all", "number", "free_text"]:
        if self.options:
            return "choose_all" if self.choose_all else "choice"
        return "free_text" if self.free_text else "number"

    @property
    def prompt(self) -> str:
        return f"{self.stem} {self.text}" if self.stem else self.text

    @property
    def value_range(self) -> tuple[float, float]:
        if self.number_range:
            return self.number_range.low, self.number_range.high
        if self.free_text:
            return 0, 0
        values = [option.value for option in self.options]
        if self.kind == "choice":
            return min(values), max(values)
        combinable = [option.value for option in self.options if not option.exclusive]
        lowest = sum(min(value, 0) for value in combinable)
        highest = sum(max(value, 0) for value in combinable)
        return min(lowest, *values), max(highest, *values)

    @cached_property
    def choices_by_value(self) -> tuple[int, ...]:
        """The choices from lowest value to highest. Equal values follow the form's direction."""
        choices = list(range(1, len(self.options) + 1))
        if self.options and self.options[0].value > self.options[-1].value:
            choices.reverse()
        return tuple(sorted(choices, key=self.value_of))

    def chosen(self, choice: float) -> tuple[int, ...]:
        """The numbers of the options that a choice stands for, counted from 1."""
        count = len(self.options)
        lowest, highest = (0, 2**count - 1) if self.choose_all else (1, count)
        if not lowest <= choice <= highest or choice % 1:
            raise self.no_such_choice(choice)
        if not self.choose_all:
            return (int(choice),)
        return tuple(bit + 1 for bit in range(count) if int(choice) >> bit & 1)

    def value_of(self, choice: float) -> float:
        """The value printed on the paper form for this choice. Several options' are added up."""
        if self.options:
            values = [self.options[number - 1].value for number in self.chosen(choice)]
            return sum(values, 0.0)
        if self.free_text and choice == WRITTEN:
            return 0.0
        if not (self.number_range and self.number_range.low <= choice <= self.number_range.high):
            raise self.no_such_choice(choice)
        return float(choice)

    def stored_value(self, choice: float | None) -> float | None:
        """As `value_of`, but None for a skip and for free text, which have no value."""
        return None if choice is None or self.free_text else self.value_of(choice)

    def label_of(self, choice: float) -> str:
        """The answer in words, for staff. Free text's own words are in the answer's text."""
        if self.options:
            labels = (self.options[number - 1].label for number in self.chosen(choice))
            return "; ".join(labels) or "None of these"
        value = self.value_of(choice)
        return "Written answer" if self.free_text else f"{value:g}"

    def no_such_choice(self, choice: float) -> Invalid:
        return Invalid(f"Item {self.id} has no answer {choice:g}.", field=self.id)

    def in_language(self, language: str) -> Self:
        """This item in the words of one of its translations."""
        words = self.translations[language]
        options = zip(self.options, words.options, strict=True)
        span = self.number_range
        return self.changed(
            stem=words.stem,
            text=words.text,
            options=[option.changed(label=label) for option, label in options],
            number_range=span
            and span.changed(low_label=words.low_label, high_label=words.high_label),
            advice=[advice.in_language(language) for advice in self.advice],
        )


def sum_range(items: Sequence[Item]) -> tuple[float, float]:
    ranges = [item.value_range for item in items]
    return sum(low for low, _ in ranges), sum(high for _, high in ranges)
