from datetime import timedelta

import pytest

from betweenvisits.bot.console.charts.axes import ScoreAxis
from betweenvisits.bot.console.charts.score_chart import MOST_POINTS, score_chart
from betweenvisits.clinic.results.score_history import ScorePoint, Series
from betweenvisits.scoring.files import packaged_instruments
from tests.world import MONDAY_AT_TEN


def chart(instrument_id, scale_id, *scores):
    """Each score is (day, value, se)."""
    instrument = packaged_instruments()[instrument_id]
    points = [
        ScorePoint(MONDAY_AT_TEN + timedelta(days=day), value, se, False, False)
        for day, value, se in scores
    ]
    return score_chart(Series(instrument, instrument.scale(scale_id), "", points, [], False))


def test_marks_are_placed_by_time_and_score():
    drawn = chart("rand36", "pf", (0, 100, None), (1, 75, None), (4, 0, None))

    assert drawn.line == "3,0 26.5,25 97,100"
    assert drawn.error_bands == []


def test_the_worst_band_is_on_top_where_higher_is_worse():
    stripes = chart("mdhaq", "rapid3", (0, 5, 1.6)).stripes

    assert [(s.top, s.height, s.shade) for s in stripes] == [
        (90, 10, 0),
        (80, 10, 1),
        (60, 20, 2),
        (0, 60, 3),
    ]


def test_the_error_band_stops_at_the_end_of_a_sum_but_not_of_a_t_score():
    [on_a_sum] = chart("mdhaq", "rapid3", (0, 1, 1.6)).marks
    on_t = chart("promis-pf-4a", "t", (0, 57, 5))

    assert on_a_sum.likely == pytest.approx((0, 4.136))
    assert on_t.marks[0].likely == pytest.approx((47.2, 66.8))
    assert on_t.error_bands == ["49,0 51,0 51,44.24 49,44.24"]
    assert sum(stripe.height for stripe in on_t.stripes) == pytest.approx(100)


def test_a_long_history_shows_its_newest_scores():
    drawn = chart("rand36", "pf", *[(day, day, None) for day in range(MOST_POINTS + 5)])

    assert (drawn.points_left_out, drawn.marks[0].point.value) == (5, 5)


@pytest.mark.parametrize(
    ("low", "high", "ticks"),
    [(0, 30, [0, 5, 10, 15, 20, 25, 30]), (22.5, 66.8, [30, 40, 50, 60]), (1, 1, [1])],
)
def test_ticks_are_round_numbers(low, high, ticks):
    assert ScoreAxis(low, high).ticks() == ticks


def test_summaries_lead_where_there_are_any():
    rand36 = packaged_instruments()["rand36"]

    assert rand36.leading_scales({scale.id for scale in rand36.scales}) == {"pcs", "mcs"}
    assert rand36.leading_scales({"pf", "gh", "hc"}) == {"pf", "gh"}
    assert rand36.leading_scales({"hc"}) == {"hc"}
    assert rand36.alerting_scales({"hc"}) == []
    assert rand36.alerting_scales({"gh", "hc", "pf"}) == ["pf", "gh"]
