"""The route for a programme's response rate, alert load and cohort's scores."""

from datetime import date
from typing import Literal

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Moment, Number, View
from betweenvisits.clinic.reports.cohorts.figures import (
    CohortScores,
    FiguresWanted,
    programme_figures,
)
from betweenvisits.clinic.reports.cohorts.tally import Timeline
from betweenvisits.clinic.results.measures import ScoreMeasure
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Programmes")


class ActivityView(View):
    """The first four count the surveys that we sent, without rechecks, cancelled or voided ones."""

    completed: int
    partly_answered: int
    unanswered: int
    open: int
    response_rate: float | None = Field(description="The completed share of those that have ended.")
    entered_by_staff: int
    alerts: int
    alerts_from_scores: int
    alerts_per_100_surveys: float | None = Field(description="Of surveys sent or entered by staff.")


class WeekView(ActivityView):
    starts_on: date


class MeasureView(View):
    metric: str
    title: str
    higher_is: Literal["better", "worse", "unknown"]
    meaningful_change: Number


class ScoreSummaryView(View):
    """One score from each patient. The last three compare it with their first, if it is later.

    They are 0 while `higher_is` is `unknown`.
    """

    patients: int
    mean: float
    standard_deviation: float | None
    improved: int
    worsened: int
    same: int


class CohortPointView(ScoreSummaryView):
    starts_on: date | None = Field(description="The first day of the week or month.")
    week: int | None = Field(description="Weeks from the anchor. Week 0 starts on that day.")


class CohortScoresView(View):
    measure: MeasureView
    by: Timeline
    points: list[CohortPointView]
    latest: ScoreSummaryView = Field(description="Of each patient's latest score.")


class ProgrammeFiguresView(View):
    counted_at: Moment | None = Field(description="Null, with no figures, until the first count.")
    can_lag: bool = Field(description="Whether it is so large that a worker counts it beforehand.")
    members: int = Field(description="Everyone who is or was in it.")
    activity: ActivityView
    alerts_per_week: float | None
    weeks: list[WeekView]
    measures: list[MeasureView] = Field(description="What `metric` can choose from.")
    scores: CohortScoresView | None


@routes.get("/programmes/<programme_id>/figures")
def show_figures(tx: Transaction, programme_id: str, query: FiguresWanted) -> ProgrammeFiguresView:
    """Show a programme's response rate, alert load, and its patients' scores over time."""
    figures = programme_figures(tx, programme_id, query)
    return ProgrammeFiguresView.of(
        figures,
        weeks=[WeekView.of(week, starts_on=monday) for monday, week in figures.weeks.items()],
        measures=[_measure_view(measure) for measure in figures.measures],
        scores=figures.scores and _scores_view(figures.scores),
    )


def _measure_view(measure: ScoreMeasure) -> MeasureView:
    return MeasureView.of(measure, higher_is=measure.scale.higher_is)


def _scores_view(scores: CohortScores) -> CohortScoresView:
    points = [
        CohortPointView.of(point.scores, starts_on=point.starts_on, week=point.week)
        for point in scores.points
    ]
    return CohortScoresView.of(scores, measure=_measure_view(scores.measure), points=points)
