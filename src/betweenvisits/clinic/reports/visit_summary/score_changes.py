"""Each leading score then and now, and whether the difference matters."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from betweenvisits.clinic.results.score_history import (
    ScorePoint,
    Series,
    in_form_order,
    rounded,
)
from betweenvisits.clinic.results.scoring import thresholds_for
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.scoring.scales import Scale
from betweenvisits.scoring.thresholds import DEFAULT_Z, Threshold, default_size
from betweenvisits.scoring.trend import TOLERANCE, Point, Trend


class ScoreVerdict(StrEnum):
    """What to make of two scores, the most pressing first."""

    WORSE = "worse"
    POSSIBLY_WORSE = "possibly_worse"
    BETTER = "better"
    POSSIBLY_BETTER = "possibly_better"
    DIRECTION_NOT_SET = "direction_not_set"
    FIRST_SCORE = "first_score"
    LITTLE_CHANGE = "little_change"
    NO_NEW_SCORE = "no_new_score"

    @property
    def label(self) -> str:
        return self.replace("_", " ").capitalize()


@dataclass(frozen=True)
class ScoreChange:
    series: Series
    then: ScorePoint | None
    """The last score on or before the date, or else the first after it. Never the same as `now`."""
    now: ScorePoint
    verdict: ScoreVerdict

    @property
    def by_different_people(self) -> bool:
        return self.then is not None and self.then.caregiver != self.now.caregiver

    @property
    def difference(self) -> float | None:
        """Between the scores as they are shown, so that the reader's own sum agrees."""
        return round(rounded(self.now.value) - rounded(self.then.value), 2) if self.then else None


def score_changes(tx: Transaction, history: list[Series], since: date) -> list[ScoreChange]:
    """A change for each leading score, by instrument. Only scores on one metric are compared."""
    leading = [s for s in history if s.is_leading and not s.is_superseded]
    leading.sort(key=lambda series: (series.instrument.id, in_form_order(series)))
    return [_change(tx, series, since) for series in leading]


def _change(tx: Transaction, series: Series, since: date) -> ScoreChange:
    earlier = [point for point in series.points if point.taken_at.date() <= since]
    then, now = earlier[-1] if earlier else series.points[0], series.points[-1]
    if then is now:
        verdict = ScoreVerdict.NO_NEW_SCORE if earlier else ScoreVerdict.FIRST_SCORE
        return ScoreChange(series, None, now, verdict)
    if not series.scale.has_direction:
        return ScoreChange(series, then, now, ScoreVerdict.DIRECTION_NOT_SET)
    scale, survey = series.scale, tx.session.get_one(Survey, now.survey_id)
    threshold = thresholds_for(survey, series.instrument)[scale.id].over(scale.threshold)
    return ScoreChange(series, then, now, _judge(scale, threshold, then, now))


def _judge(scale: Scale, threshold: Threshold, then: ScorePoint, now: ScorePoint) -> ScoreVerdict:
    """Apply the alert rule's two tests, size and measurement error, to just these two scores."""
    size = threshold.size or default_size(scale.low, scale.high)
    rule = Trend[None](size=size, z=DEFAULT_Z if threshold.z is None else threshold.z, floor=None)
    before, after = (Point(scale.sign * point.value, point.se, None) for point in (then, now))
    if abs(after.value - before.value) < size - TOLERANCE:
        return ScoreVerdict.LITTLE_CHANGE
    has_enough_answers = then.can_alert and now.can_alert
    if after.value < before.value:
        is_clear = has_enough_answers and rule.is_fall(before, after)
        return ScoreVerdict.WORSE if is_clear else ScoreVerdict.POSSIBLY_WORSE
    is_clear = has_enough_answers and rule.is_fall(after, before)
    return ScoreVerdict.BETTER if is_clear else ScoreVerdict.POSSIBLY_BETTER
