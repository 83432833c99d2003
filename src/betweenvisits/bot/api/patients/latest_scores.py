"""A patient's latest score, as the list of patients shows it."""

from typing import Literal

from pydantic import Field

from betweenvisits.bot.api.framework.views import Moment, Number, View
from betweenvisits.clinic.reports.patient_list import ListedScore
from betweenvisits.clinic.results.measures import Verdict


class LatestScoreView(View):
    metric: str = Field(description="Two scores can be compared only if this is the same.")
    scale: str
    title: str
    higher_is: Literal["better", "worse"]
    value: Number
    taken_at: Moment
    change: Number | None = Field(description="Since the score before. Null for a first score.")
    previous_at: Moment | None
    verdict: Verdict | None = Field(description="`same` if under the scale's meaningful change.")


def latest_score_view(score: ListedScore) -> LatestScoreView:
    change = score.latest.change
    return LatestScoreView.of(
        score.latest,
        title=score.measure.title,
        higher_is=score.measure.scale.higher_is,
        change=change and round(change, 6),
        verdict=score.verdict,
    )
