"""Item response theory: the logistic graded response model (D = 1), scored by EAP."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Self

import numpy as np
from numpy.typing import NDArray
from pydantic import Field, model_validator

from betweenvisits.scoring.base import Definition, digest_of
from betweenvisits.scoring.items import Answers, Item, item_key

Floats = NDArray[np.float64]

MIN_ANSWERS = 4
THETA = np.linspace(-4, 4, 81)
LOG_PRIOR = -(THETA**2) / 2
# The trapezoid rule gives the two ends of the grid half weight.
LOG_PRIOR[[0, -1]] -= np.log(2)
# Keeps a category that is all but impossible at some theta from dividing by zero.
TINY = 1e-300


class ItemParameters(Definition):
    """One item's slope `a` and thresholds `b`."""

    a: float = Field(gt=0, le=20)
    b: tuple[float, ...] = Field(min_length=1)
    # The category of each answer, from lowest value to highest. Merged answers share one.
    categories: tuple[int, ...] = ()

    @model_validator(mode="after")
    def _check(self) -> Self:
        if any(low >= high for low, high in pairwise(self.b)):
            raise ValueError("each b must be greater than the one before")
        if any(abs(b) > 15 for b in self.b):
            raise ValueError("each b must be on the theta metric, not in T-score points")
        expected = list(range(1, len(self.b) + 2))
        if self.categories and (
            sorted(set(self.categories)) != expected
            or sorted(self.categories) != list(self.categories)
        ):
            raise ValueError(f"categories must rise from 1 to {expected[-1]} and leave none out")
        return self

    def categories_for(self, item: Item) -> dict[float, int]:
        """The category of each choice.

        Unless `categories` says otherwise, the lowest are merged.
        """
        choices = item.choices_by_value
        merged = len(choices) - len(self.b) - 1
        categories = self.categories or (1,) * merged + tuple(range(1, len(self.b) + 2))
        if len(categories) != len(choices):
            raise ValueError(
                f"item {item.id} has {len(choices)} options, "
                f"but its parameters describe {len(categories)}"
            )
        return dict(zip(choices, categories, strict=True))


class Calibration(Definition):
    """The IRT parameters of a set of items."""

    # Names the whole calibration, and stays the same in the part that a short form carries.
    digest: str
    synthetic: bool = False
    items: dict[str, ItemParameters]

    @classmethod
    def of(cls, items: Mapping[str, ItemParameters], *, synthetic: bool = False) -> Self:
        digest = digest_of({item_key(each): items[each].content() for each in items})
        return cls(digest=digest, synthetic=synthetic, items=dict(items))

    def parameters_of(self, item_id: str) -> ItemParameters:
        return self._by_key[item_key(item_id)]

    def covers(self, item_id: str) -> bool:
        return item_key(item_id) in self._by_key

    def only(self, item_ids: Collection[str]) -> Self:
        return self.changed(items={each: self.parameters_of(each) for each in item_ids})

    @cached_property
    def _by_key(self) -> dict[str, ItemParameters]:
        return {item_key(item_id): parameters for item_id, parameters in self.items.items()}


class ResponseModel:
    """The calibrated items of one instrument, with their likelihoods worked out in advance."""

    def __init__(self, items: Sequence[Item], calibration: Calibration) -> None:
        self.items = [item for item in items if calibration.covers(item.id)]
        parameters = [calibration.parameters_of(item.id) for item in self.items]
        self._row_of = {item.id: row for row, item in enumerate(self.items)}
        self._slopes = np.array([[each.a] for each in parameters])
        # The bounds of each category. Items with fewer categories are padded with empty ones.
        self._bounds = np.full((len(parameters), max(len(p.b) for p in parameters) + 2), np.inf)
        self._bounds[:, 0] = -np.inf
        for row, each in enumerate(parameters):
            self._bounds[row, 1 : len(each.b) + 1] = each.b
        chances = np.stack([-np.diff(self._at_least(theta)) for theta in THETA], axis=-1)
        log_chances = np.log(np.maximum(chances, TINY))
        self._log_likelihoods = {
            (item.id, choice): log_chances[row, category - 1]
            for row, item in enumerate(self.items)
            for choice, category in parameters[row].categories_for(item).items()
        }

    def count_answered(self, answers: Answers) -> int:
        return sum(answers[item_id] is not None for item_id in answers if item_id in self._row_of)

    def estimate(self, answers: Answers) -> tuple[float, float]:
        """The posterior mean and standard deviation of theta, under a standard normal prior."""
        log_posterior = LOG_PRIOR.copy()
        for item_id, choice in answers.items():
            if choice is None or item_id not in self._row_of:
                continue
            if (item_id, choice) not in self._log_likelihoods:
                raise self.items[self._row_of[item_id]].no_such_choice(choice)
            log_posterior += self._log_likelihoods[item_id, choice]
        posterior = np.exp(log_posterior - log_posterior.max())
        posterior /= posterior.sum()
        mean = posterior @ THETA
        return float(mean), float(np.sqrt(posterior @ (THETA - mean) ** 2))

    def information(self, theta: float) -> Floats:
        """Each item's Fisher information."""
        at_least = self._at_least(theta)
        chances = -np.diff(at_least)
        gradients = np.diff(self._slopes * at_least * (1 - at_least))
        information: Floats = (gradients**2 / np.maximum(chances, TINY)).sum(axis=1)
        return information

    def most_informative(self, theta: float, asked: Collection[str]) -> Item | None:
        information = self.information(theta)
        information[[self._row_of[each] for each in asked if each in self._row_of]] = -1
        row = int(information.argmax())
        return self.items[row] if information[row] >= 0 else None

    def _at_least(self, theta: float) -> Floats:
        """For each item, the chance of answering in each category or a higher one."""
        chances: Floats = 1 / (1 + np.exp(self._slopes * (self._bounds - theta)))
        return chances
