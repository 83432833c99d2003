"""A question and the answers it takes."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Annotated, Self

from pydantic import Field, model_validator

from betweenvisits.errors import Invalid
from betweenvisits.scoring.base import Definition, Text

# Item id -> choice, in the order asked. A choice is the option's number, counted from 1, or the
# number typed on a number item. None is a skip.
Answers = Mapping[str, float | None]

Value = Annotated[float, Field(ge=-1_000_000, le=1_000_000)]
ITEM_ID = r"^[A-Za-z][A-Za-z0-9_]{0,31}$"


@lru_cache(maxsize=4096)
def item_key(spelling: str) -> str:
    """One name for each spelling of an item id: PFA01, pfa1 and PFA1r1 are the same item."""
    name = spelling.strip().upper()
    numbered = re.fullmatch(r"([A-Z]+)0*([0-9]+)(R[0-9])?", name)
    return numbered[1] + numbered[2] if numbered else name


class Option(Definition):
    label: Text
    value: Value
    # Another way in which answer sheets record this option.
    also_written: Text | None = None
    loinc: Text | None = None


class NumberRange(Definition):
    low: Value
    high: Value
    step: float = Field(default=1, gt=0)
    low_label: Text
    high_label: Text

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        if self.low >= self.high:
            raise ValueError("low must be less than high")
        return self


class Item(Definition):
    """One question, answered by picking an option or by a number in a range."""

    id: str = Field(pattern=ITEM_ID)
    stem: Text | None = None
    text: Text
    options: tuple[Option, ...] = ()
    number_range: NumberRange | None = None
    loinc: Text | None = None

    @model_validator(mode="after")
    def _check_answers(self) -> Self:
        if bool(self.options) == (self.number_range is not None):
            raise ValueError("needs either options or a number_range")
        if len(self.options) == 1:
            raise ValueError("needs at least two options")
        if len({option.label.casefold() for option in self.options}) < len(self.options):
            raise ValueError("two options have the same label")
        return self

    @property
    def prompt(self) -> str:
        return f"{self.stem} {self.text}" if self.stem else self.text

    @property
    def value_range(self) -> tuple[float, float]:
        if self.number_range:
            return self.number_range.low, self.number_range.high
        values = [option.value for option in self.options]
        return min(values), max(values)

    @cached_property
    def choices_by_value(self) -> tuple[int, ...]:
        """The choices from lowest value to highest. Equal values follow the form's direction."""
        choices = list(range(1, len(self.options) + 1))
        if self.options and self.options[0].value > self.options[-1].value:
            choices.reverse()
        return tuple(sorted(choices, key=self.value_of))

    def value_of(self, choice: float) -> float:
        """The value printed on the paper form for this choice."""
        if self.number_range is None:
            return self._option(choice).value
        if not self.number_range.low <= choice <= self.number_range.high:
            raise self.no_such_choice(choice)
        return float(choice)

    def label_of(self, choice: float) -> str:
        return f"{self.value_of(choice):g}" if self.number_range else self._option(choice).label

    def no_such_choice(self, choice: float) -> Invalid:
        return Invalid(f"Item {self.id} has no answer {choice:g}.", field=self.id)

    def _option(self, choice: float) -> Option:
        if not 1 <= choice <= len(self.options) or choice % 1:
            raise self.no_such_choice(choice)
        return self.options[int(choice) - 1]


def sum_range(items: Sequence[Item]) -> tuple[float, float]:
    lows, highs = zip(*(item.value_range for item in items), strict=True)
    return sum(lows), sum(highs)
