"""Lays out a chart of one series of scores: its points, line, bands and ticks."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from betweenvisits.bot.console.charts.axes import ScoreAxis, x_positions
from betweenvisits.clinic.results.score_history import ScorePoint, Series
from betweenvisits.scoring.instrument import Scale

MOST_POINTS = 60
Z_95 = 1.96
SHADES = 4
# Any thinner, as a percentage of the height, and a band's name would run into the next.
THINNEST_LABELLED_BAND = 7


@dataclass(frozen=True)
class Mark:
    """One score's point on the chart."""

    x: float
    y: float
    point: ScorePoint
    band: str | None
    likely: tuple[float, float] | None
    """The 95% range, where the score's error is known."""


@dataclass(frozen=True)
class Stripe:
    """The shaded background for one of the scale's bands."""

    label: str
    top: float
    height: float
    shade: int
    """From 0 for the best band to 3 for the worst."""

    @property
    def fits_label(self) -> bool:
        return self.height >= THINNEST_LABELLED_BAND


@dataclass(frozen=True)
class ScoreChart:
    series: Series
    marks: list[Mark]
    stripes: list[Stripe]
    ticks: list[tuple[float, float]]
    """Each value with its y."""
    line: str
    error_bands: list[str]
    """Like `line`, as SVG `points`."""

    @property
    def points_left_out(self) -> int:
        return len(self.series.points) - len(self.marks)


def score_chart(series: Series) -> ScoreChart:
    scale, points = series.scale, series.points[-MOST_POINTS:]
    ranges = [_likely_range(scale, point) for point in points]
    ends = [end for likely in ranges if likely for end in likely]
    reach = [scale.low, scale.high, *ends, *(point.value for point in points)]
    axis = ScoreAxis(min(reach), max(reach))
    xs = x_positions([point.taken_at for point in points])
    marks = [
        Mark(x, axis.y(point.value), point, scale.band_of(point.value), likely)
        for x, point, likely in zip(xs, points, ranges, strict=True)
    ]
    return ScoreChart(
        series,
        marks,
        _stripes(scale, axis),
        ticks=[(value, axis.y(value)) for value in axis.ticks()],
        line=_svg_points([(mark.x, mark.y) for mark in marks]),
        error_bands=_error_bands(marks, axis),
    )


def _likely_range(scale: Scale, point: ScorePoint) -> tuple[float, float] | None:
    if not point.se:
        return None
    low, high = point.value - Z_95 * point.se, point.value + Z_95 * point.se
    # The truth can lie beyond a form's best T-score, but not beyond the end of a sum.
    return (low, high) if scale.method == "t" else (max(low, scale.low), min(high, scale.high))


def _stripes(scale: Scale, axis: ScoreAxis) -> list[Stripe]:
    spans = scale.changed(low=axis.low, high=axis.high).band_spans()
    return [
        Stripe(
            span.label,
            top=axis.y(span.high),
            height=round(axis.y(span.low) - axis.y(span.high), 2),
            shade=round((SHADES - 1) * rank / max(len(spans) - 1, 1)),
        )
        for rank, span in enumerate(spans)
    ]


def _error_bands(marks: Sequence[Mark], axis: ScoreAxis) -> list[str]:
    """A band for each run of scores whose error is known."""
    bands = []
    for _, run in groupby(marks, key=lambda mark: mark.likely is not None):
        if edges := [(mark.x, mark.likely) for mark in run if mark.likely]:
            if edges[0][0] == edges[-1][0]:
                edges = [(edges[0][0] - 1, edges[0][1]), (edges[0][0] + 1, edges[-1][1])]
            upper = [(x, axis.y(high)) for x, (_, high) in edges]
            lower = [(x, axis.y(low)) for x, (low, _) in reversed(edges)]
            bands.append(_svg_points(upper + lower))
    return bands


def _svg_points(points: Sequence[tuple[float, float]]) -> str:
    return " ".join(f"{x:g},{y:g}" for x, y in points)
