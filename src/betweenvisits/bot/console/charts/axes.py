"""Converts scores and times to percentages of a chart's height and width."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from math import ceil, floor, log10

MOST_STEPS = 6
# Keeps the first and last marks off the chart's edges.
SIDE_MARGIN = 3


@dataclass(frozen=True)
class ScoreAxis:
    low: float
    high: float

    def y(self, value: float) -> float:
        """A value's percentage down from the top. One beyond either end is drawn at that end."""
        share = (self.high - value) / ((self.high - self.low) or 1)
        return round(100 * min(max(share, 0), 1), 2)

    def ticks(self) -> list[float]:
        rough = ((self.high - self.low) or 1) / MOST_STEPS
        power = 10.0 ** floor(log10(rough))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
        steps = range(ceil(self.low / step), floor(self.high / step) + 1)
        return [round(number * step, 6) for number in steps]


def x_positions(times: Sequence[datetime]) -> list[float]:
    """Each time's percentage across the chart, to scale, so that a gap in the surveys shows."""
    seconds = [moment.timestamp() for moment in times]
    span = seconds[-1] - seconds[0]
    if not span:
        return [50.0] * len(times)
    width = 100 - 2 * SIDE_MARGIN
    return [round(SIDE_MARGIN + width * (each - seconds[0]) / span, 2) for each in seconds]
