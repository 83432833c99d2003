"""Lays out the small chart of recent scores that is shown with an alert."""

from dataclasses import dataclass

from betweenvisits.clinic.alerts.trends import RecentScores

WIDTH, HEIGHT, MARGIN = 140, 44, 5
LEAST_SHARE_OF_SCALE = 0.3
"""The picture spans at least this much of the scale, so that a small wobble looks small."""


@dataclass(frozen=True)
class Sparkline:
    dots: list[tuple[float, float]]
    width: int = WIDTH
    height: int = HEIGHT


def sparkline(trend: RecentScores) -> Sparkline:
    """Place the scores' dots, evenly spaced, so that two on one day can be told apart."""
    values = [value for _, value in trend.points]
    least_span = (trend.scale.high - trend.scale.low) * LEAST_SHARE_OF_SCALE
    span, middle = max(max(values) - min(values), least_span), (max(values) + min(values)) / 2
    step = (WIDTH - 2 * MARGIN) / max(len(values) - 1, 1)
    return Sparkline(
        [
            (
                round(MARGIN + index * step, 1),
                round(HEIGHT / 2 - (value - middle) / span * (HEIGHT - 2 * MARGIN), 1),
            )
            for index, value in enumerate(values)
        ]
    )
