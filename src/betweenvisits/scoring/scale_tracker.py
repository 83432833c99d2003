"""Applies the decline rule to one patient on one scale, including surveys with no score on it.

Only real scores make up the trend. A survey without one alerts if even its best case, with every
missing answer the best, is a decline. It can also show the patient at a new level, so that one
decline is reported once.
"""

from betweenvisits.scoring.imputation import AnswerSet, Imputation, Imputer, imputer_for
from betweenvisits.scoring.results import Result
from betweenvisits.scoring.scales import Scale
from betweenvisits.scoring.scores import Score, scorer_for
from betweenvisits.scoring.thresholds import DEFAULT_Z, Threshold, default_size
from betweenvisits.scoring.trend import Point, RuleMatch, Trend, as_one, level_of


class ScaleTracker:
    """One patient's history on one scale. `record` each result in order, after judging it."""

    def __init__(self, scale: Scale, metric: str, threshold: Threshold) -> None:
        self.scale, self._metric = scale, metric
        self.trend: Trend[Result] = Trend(
            size=threshold.size or default_size(scale.low, scale.high),
            z=DEFAULT_Z if threshold.z is None else threshold.z,
            floor=None if threshold.floor is None else scale.sign * threshold.floor,
        )
        # A survey since the last score that showed a new level, by its alert or by a recovery.
        self._unscored_level: Result | None = None
        self._has_alerted_unscored = False

    def record(self, result: Result) -> None:
        if found := self._comparable_score(result):
            scale_id, score = found
            alerted = _was_reported(scale_id, result)
            point = self._point(score, result)
            is_silent = result.is_unjudged and not (alerted or result.recheck)
            if is_silent and not self._unscored_level and self.trend.find_change(point):
                return
            # An old fall raised no alert, but the patient has been at a new level since.
            is_old = result.is_imported or not result.instrument.scale(scale_id).has_direction
            fell_unjudged = is_old and self.trend.find_change(point) is not None
            moved = fell_unjudged or bool(self._unscored_level)
            recheck = self._scored_point(result.recheck)
            self.trend.add(
                as_one(point, recheck) if recheck else point, alerted=alerted, moved=moved
            )
            if recheck:
                self.trend.track_floor(recheck, alerted=alerted)
            self._unscored_level = None
        elif own_id := self._own_scale_id(result):
            self._record_unscored(result, _was_reported(own_id, result))

    def has_score(self, result: Result) -> bool:
        return self._comparable_score(result) is not None

    def judge_score(self, result: Result, *, on_change: bool) -> RuleMatch[Result] | None:
        """The rule that the result's score matches, if any.

        Without `on_change`, only the floor can.
        """
        point = self._scored_point(result)
        return self._judge(point, on_change) if point else None

    def judge_borderline(self, result: Result) -> RuleMatch[Result] | None:
        """The fall that is worth a recheck, if the result's score shows one."""
        point = self._scored_point(result)
        finding = self.trend.find_borderline(point) if point else None
        return finding if finding and self._is_below_unscored_level(result) else None

    def judge_recheck(self, result: Result) -> RuleMatch[Result] | None:
        """The fall that a borderline result's recheck confirms."""
        first, recheck = self._scored_point(result), self._scored_point(result.recheck)
        return self.trend.find_confirmed(first, recheck) if first and recheck else None

    def judge_first(self, result: Result) -> tuple[RuleMatch[Result], Imputation | None] | None:
        """A match if the patient's first score, or its best case, is in the scale's worst band."""
        if self.trend.has_reference or self._has_alerted_unscored:
            return None
        point = self._scored_point(result)
        best = None if point else self._best_case(result)
        point = self._point(best.score, result) if best else point
        if point and self.scale.is_severe(self.scale.sign * point.value):
            return RuleMatch("severe", None, level_of([point])), best
        return None

    def judge_best(
        self, result: Result, *, on_change: bool
    ) -> tuple[RuleMatch[Result], Imputation] | None:
        """The decline that would remain if every missing answer were the best one."""
        best = self._best_case(result)
        if best is None or self._skips_as_usual(result, best):
            return None
        finding = self._judge(self._point(best.score, result), on_change)
        return (finding, best) if finding else None

    def _judge(self, now: Point[Result], on_change: bool) -> RuleMatch[Result] | None:
        change = self.trend.find_change(now) if on_change else None
        if change and self._is_below_unscored_level(now.source):
            return change
        return self.trend.find_floor(now)

    def _is_below_unscored_level(self, result: Result) -> bool:
        """Whether the result is also a fall from the unscored survey that set a level, if one did.

        That survey's missing answers are filled both ways: with today's answers, and from its own
        others. Its best case would not do: answering a skipped question at last would look like a
        fall.
        """
        unscored = self._unscored_level
        if unscored is None or (today := self._likely_case(result)) is None:
            return True
        return any(
            self.trend.is_fall(self._point(then.score, unscored), self._point(today.score, result))
            for then in (self._likely_case(unscored, like=today), self._likely_case(unscored))
            if then
        )

    def _record_unscored(self, result: Result, alerted: bool) -> None:
        """Keep an unscored survey as the patient's level, if it shows a decline or recovery."""
        self._has_alerted_unscored |= alerted
        if alerted and (best := self._best_case(result)):
            point = self._point(best.score, result)
            # The alert may have been for a backup alone, with no decline to be seen here.
            if self.trend.find_change(point) or self.trend.find_floor(point):
                self.trend.track_floor(point, alerted=True)
                self._unscored_level = result
                return
        if recovered := self._recovery(result):
            self.trend.track_floor(recovered, alerted=False)
            self.trend.return_to_level_before_alert()
            self._unscored_level = result

    def _recovery(self, result: Result) -> Point[Result] | None:
        """The survey's likely score, if it shows a clear rise after an alert.

        Only the answers that it shares with the last survey are compared.
        """
        last = self._unscored_level or self.trend.newest_since_alert
        before = self._likely_case(last, like=result) if last else None
        now = self._likely_case(result, like=before) if before else None
        if not (last and before and now):
            return None
        point = self._point(now.score, result)
        return point if self.trend.is_fall(point, self._point(before.score, last)) else None

    def _skips_as_usual(self, result: Result, best: Imputation) -> bool:
        """Whether the score beats its own best case, and the last scored survey had gaps too.

        That can happen to a mean of unequal items, and the best case is then no fair comparison.
        """
        found, last = self._comparable_score(result), self.trend.newest
        is_above_best_case = found and self.scale.sign * (found[1].value - best.score.value) > 0
        return bool(is_above_best_case and last and self._best_case(last))

    def _best_case(self, result: Result) -> Imputation | None:
        imputer = self._imputer(result)
        return imputer.best(result.answers) if imputer else None

    def _likely_case(self, result: Result, like: AnswerSet | None = None) -> Imputation | None:
        imputer = self._imputer(result)
        return imputer.likely(result.answers, like) if imputer else None

    def _imputer(self, result: Result) -> Imputer | None:
        scale_id = self._own_scale_id(result)
        return imputer_for(result.instrument, scale_id) if scale_id else None

    def _own_scale_id(self, result: Result) -> str | None:
        """The id that the result's own form gives this scale, if it has it."""
        metrics = scorer_for(result.instrument).metrics
        return next((each for each in metrics if metrics[each] == self._metric), None)

    def _comparable_score(self, result: Result) -> tuple[str, Score] | None:
        """The result's score on this scale's metric, under whatever id its own form gives it."""
        for scale_id, score in result.scores.items():
            if score.metric == self._metric and score.can_alert:
                return scale_id, score
        return None

    def _scored_point(self, result: Result | None) -> Point[Result] | None:
        found = self._comparable_score(result) if result else None
        return self._point(found[1], result) if result and found else None

    def _point(self, score: Score, result: Result) -> Point[Result]:
        """A score as a point of the trend, signed so that higher is better."""
        scale, se, t_scale = self.scale, score.se, result.instrument.t_scale
        if se and scale.method == "t" and t_scale and t_scale.table:
            # The worst row's error is wide because the truth may be worse still. That is no
            # reason to doubt a fall, so the next row's error stands in for it.
            worst, next_worst = (
                t_scale.table[:2] if scale.higher_is_better else t_scale.table[:-3:-1]
            )
            if score.value == worst.t:
                se = min(se, next_worst.se)
        return Point(scale.sign * score.value, se, result)


def _was_reported(scale_id: str, result: Result) -> bool:
    """Whether the result alerted on this scale, on its backup, or on a scale that it backs up.

    Otherwise rescoring raw sums as T-scores would report an old decline again.
    """
    return scale_id in result.alerted or any(
        (scale.id == scale_id and not result.alerted.isdisjoint(scale.backup_for))
        or (scale.id in result.alerted and scale_id in scale.backup_for)
        for scale in (result.instrument.scales if result.alerted else ())
    )
