"""Alert thresholds: how much worse a score must be before it alerts."""

from typing import Self

from pydantic import Field

from betweenvisits.scoring.base import Definition

DEFAULT_Z = 2.33


class Threshold(Definition):
    """Alert settings for one scale. An unset field takes the programme's or instrument's value."""

    # The smallest decline that matters, in the scale's own points.
    size: float | None = Field(default=None, gt=0)
    # A score at or beyond this alerts by itself, even on a first survey.
    floor: float | None = None
    # How many standard errors a decline must span.
    z: float | None = Field(default=None, ge=0)
    enabled: bool | None = None

    def over(self, other: Self) -> Self:
        """These settings, with the gaps filled from `other`."""
        return other.changed(**self.model_dump(exclude_none=True))


def default_size(low: float, high: float) -> float:
    """The `size` for a scale with no published figure: 15% of its range, and at least 2 points."""
    span = high - low
    return round(min(max(0.15 * span, 2), span), 6)
