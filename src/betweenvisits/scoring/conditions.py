"""Conditions on answers, as data. `branching` decides whether one holds."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from betweenvisits.scoring.base import Definition

MAX_DEPTH = 8
MAX_TESTS = 100


class Bounds(Definition):
    """A range of values. An end that is left out is open."""

    at_least: float | None = None
    above: float | None = None
    at_most: float | None = None
    below: float | None = None

    @property
    def is_bounded(self) -> bool:
        return any(end is not None for end in (self.at_least, self.above, self.at_most, self.below))

    def contains(self, value: float) -> bool:
        return (
            (self.at_least is None or value >= self.at_least)
            and (self.above is None or value > self.above)
            and (self.at_most is None or value <= self.at_most)
            and (self.below is None or value < self.below)
        )


class Condition(Bounds):
    """One test of the answers so far, or a group of conditions.

        { item = "pain", chose = [2, 3] }        one of these options, counted from 1
        { item = "pain", at_least = 7 }          the answer's value is within the bounds
        { item = "pain", answered = true }
        { sum_of = ["q1", "q2"], above = 0 }     the sum of those that were answered
        { all_of = [...] }  { any_of = [...] }  { none_of = [...] }

    An item that was skipped or not asked passes no test but `answered = false`.
    """

    item: str | None = None
    chose: tuple[Annotated[int, Field(ge=1)], ...] = ()
    answered: bool | None = None
    sum_of: tuple[str, ...] = ()
    all_of: tuple["Condition", ...] = ()
    any_of: tuple["Condition", ...] = ()
    none_of: tuple["Condition", ...] = ()

    @model_validator(mode="after")
    def _check_shape(self) -> Self:
        subjects = (self.item, self.sum_of, self.all_of, self.any_of, self.none_of)
        if sum(map(bool, subjects)) != 1:
            raise ValueError("needs exactly one of item, sum_of, all_of, any_of and none_of")
        tests = bool(self.chose) + (self.answered is not None) + self.is_bounded
        if self.item and tests != 1:
            raise ValueError("needs exactly one test: chose, answered, or bounds such as at_least")
        if self.sum_of and not (self.is_bounded and tests == 1):
            raise ValueError("sum_of takes only bounds, such as at_least")
        if self.parts and tests:
            raise ValueError("a group takes no test of its own")
        if self.depth > MAX_DEPTH:
            raise ValueError(f"is nested more than {MAX_DEPTH} deep")
        if sum(1 for _ in self.tests()) > MAX_TESTS:
            raise ValueError(f"has more than {MAX_TESTS} tests")
        return self

    @property
    def parts(self) -> tuple["Condition", ...]:
        return self.all_of or self.any_of or self.none_of

    @property
    def depth(self) -> int:
        return 1 + max((part.depth for part in self.parts), default=0)

    @property
    def item_ids(self) -> tuple[str, ...]:
        """Every item that it looks at."""
        named = (each for test in self.tests() for each in test.sum_of or (str(test.item),))
        return tuple(dict.fromkeys(named))

    def tests(self) -> Iterator["Condition"]:
        """The conditions within it that are not groups."""
        if not self.parts:
            yield self
        for part in self.parts:
            yield from part.tests()
