"""Lays out a chart of a cohort's mean score, with its spread and its numbers of patients."""

from collections.abc import Sequence
from dataclasses import dataclass

from betweenvisits.bot.console.charts.axes import SIDE_MARGIN, ScoreAxis
from betweenvisits.clinic.reports.cohorts.figures import CohortPoint, CohortScores

MOST_POINTS = 60
FEW_PATIENTS = 5
# The room that a label needs, as a percentage of a phone's chart and of a wide one.
ROOM_ON_A_PHONE, ROOM_WHEN_WIDE = 19, 6.5


@dataclass(frozen=True)
class CohortMark:
    x: float
    y: float
    point: CohortPoint
    has_label: bool
    has_label_on_a_phone: bool

    @property
    def is_of_few(self) -> bool:
        return self.point.scores.patients < FEW_PATIENTS


@dataclass(frozen=True)
class CohortChart:
    marks: list[CohortMark]
    ticks: list[tuple[float, float]]
    """Each value with its y."""
    line: str
    spread: str
    """Like `line`, as SVG `points`."""
    anchor_x: float | None


def cohort_chart(scores: CohortScores) -> CohortChart | None:
    if not scores.points:
        return None
    points = _points_to_draw(scores.points)
    ranges = [_spread_of(point) for point in points]
    # With a margin, so that a change too small to matter does not fill the chart.
    margin, scale = scores.measure.meaningful_change / 2, scores.measure.scale
    means = [point.scores.mean for point in points]
    axis = ScoreAxis(
        min(max(min(low for low, _ in ranges) - margin, scale.low), *means),
        max(min(max(high for _, high in ranges) + margin, scale.high), *means),
    )
    first, last = _place(points[0]), _place(points[-1])

    def x_of(place: int) -> float:
        share = (place - first) / (last - first) if last > first else 0.5
        return round(SIDE_MARGIN + (100 - 2 * SIDE_MARGIN) * share, 2)

    xs = [x_of(_place(point)) for point in points]
    busiest_first = sorted(range(len(xs)), key=lambda index: -points[index].scores.patients)
    ends_first = [xs[index] for index in (-1, 0, *busiest_first)]
    on_a_phone = _spaced(ends_first, ROOM_ON_A_PHONE)
    when_wide = _spaced([*on_a_phone, *ends_first], ROOM_WHEN_WIDE)
    marks = [
        CohortMark(x, axis.y(point.scores.mean), point, x in when_wide, x in on_a_phone)
        for x, point in zip(xs, points, strict=True)
    ]
    upper = [f"{x:g},{axis.y(high):g}" for x, (_, high) in zip(xs, ranges, strict=True)]
    lower = [f"{x:g},{axis.y(low):g}" for x, (low, _) in zip(xs, ranges, strict=True)]
    return CohortChart(
        marks,
        ticks=[(value, axis.y(value)) for value in axis.ticks()],
        line=" ".join(f"{mark.x:g},{mark.y:g}" for mark in marks),
        spread=" ".join([*upper, *reversed(lower)]),
        anchor_x=x_of(0) if first < 0 <= last else None,
    )


def _points_to_draw(points: Sequence[CohortPoint]) -> Sequence[CohortPoint]:
    """The latest, or by weeks from an anchor, the nearest to it."""
    if points[0].week is None:
        return points[-MOST_POINTS:]
    return sorted(sorted(points, key=lambda point: abs(_place(point)))[:MOST_POINTS], key=_place)


def _place(point: CohortPoint) -> int:
    return point.starts_on.toordinal() if point.starts_on else point.week or 0


def _spread_of(point: CohortPoint) -> tuple[float, float]:
    mean, deviation = point.scores.mean, point.scores.standard_deviation or 0
    return mean - deviation, mean + deviation


def _spaced(wanted: Sequence[float], room: float) -> list[float]:
    """Each of these places in turn, if it is far enough from those already taken."""
    taken: list[float] = []
    for x in wanted:
        if all(abs(x - other) >= room for other in taken):
            taken.append(x)
    return taken
