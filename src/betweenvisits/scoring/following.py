"""One patient on one scale, through the surveys that have a score on it and those that do not.

Only real scores make up the trend. A survey without one can be a decline at its best, and can mark
where the patient was last known to be, so that one decline is reported once.
"""

from betweenvisits.scoring.completing import Completer, Completion, Sheet, completer_for
from betweenvisits.scoring.results import Result
from betweenvisits.scoring.scales import Scale
from betweenvisits.scoring.scores import Score, scorer_for
from betweenvisits.scoring.thresholds import DEFAULT_Z, Threshold, default_size
from betweenvisits.scoring.trend import Point, RuleMatch, Trend


class Follower:
    def __init__(self, scale: Scale, metric: str, threshold: Threshold) -> None:
        self.scale, self._metric = scale, metric
        self.trend: Trend[Result] = Trend(
            size=threshold.size or default_size(scale.low, scale.high),
            z=DEFAULT_Z if threshold.z is None else threshold.z,
            floor=None if threshold.floor is None else scale.sign * threshold.floor,
        )
        # A survey since the last score that showed a new level, by its alert or by a recovery.
        self._mark: Result | None = None

    def record(self, result: Result) -> None:
        if found := self._comparable(result):
            scale_id, score = found
            alerted = _was_reported(scale_id, result)
            self.trend.add(self._point(score, result), alerted=alerted, moved=bool(self._mark))
            self._mark = None
        elif own_id := self._own_scale(result):
            self._record_unscored(result, _was_reported(own_id, result))

    def has_score(self, result: Result) -> bool:
        return self._comparable(result) is not None

    def judge_score(self, result: Result, *, on_change: bool) -> RuleMatch[Result] | None:
        found = self._comparable(result)
        return self._judge(self._point(found[1], result), on_change) if found else None

    def judge_best(
        self, result: Result, *, on_change: bool
    ) -> tuple[RuleMatch[Result], Completion] | None:
        """The decline that would remain if every missing answer were the best one."""
        best = self._best(result)
        if best is None or self._has_the_usual_gaps(result, best):
            return None
        finding = self._judge(self._point(best.score, result), on_change)
        return (finding, best) if finding else None

    def _judge(self, now: Point[Result], on_change: bool) -> RuleMatch[Result] | None:
        change = self.trend.find_change(now) if on_change else None
        if change and self._is_below_mark(now.source):
            return change
        return self.trend.find_floor(now)

    def _is_below_mark(self, result: Result) -> bool:
        """The mark's gaps are filled both ways: with today's answers, and from its own others.

        Its best case would not do: answering a skipped question at last would look like a fall.
        """
        mark = self._mark
        if mark is None or (today := self._likely(result)) is None:
            return True
        return any(
            self.trend.is_fall(self._point(then.score, mark), self._point(today.score, result))
            for then in (self._likely(mark, like=today), self._likely(mark))
            if then
        )

    def _record_unscored(self, result: Result, alerted: bool) -> None:
        if alerted and (best := self._best(result)):
            point = self._point(best.score, result)
            # The alert may have been for a backup alone, with no decline to be seen here.
            if self.trend.find_change(point) or self.trend.find_floor(point):
                self.trend.follow_floor(point, alerted=True)
                self._mark = result
                return
        if recovered := self._recovery(result):
            self.trend.follow_floor(recovered, alerted=False)
            self.trend.return_to_level_before_alert()
            self._mark = result

    def _recovery(self, result: Result) -> Point[Result] | None:
        """After an alert, a clear rise in the answers that this survey shares with the last."""
        last = self._mark or self.trend.newest_since_alert
        before = self._likely(last, like=result) if last else None
        now = self._likely(result, like=before) if before else None
        if not (last and before and now):
            return None
        point = self._point(now.score, result)
        return point if self.trend.is_fall(point, self._point(before.score, last)) else None

    def _has_the_usual_gaps(self, result: Result, best: Completion) -> bool:
        """A mean of unequal items can lie above its best case, and then the last one did too."""
        found, last = self._comparable(result), self.trend.newest
        is_flattered = found and self.scale.sign * (found[1].value - best.score.value) > 0
        return bool(is_flattered and last and self._best(last))

    def _best(self, result: Result) -> Completion | None:
        completer = self._completer(result)
        return completer.best(result.answers) if completer else None

    def _likely(self, result: Result, like: Sheet | None = None) -> Completion | None:
        completer = self._completer(result)
        return completer.likely(result.answers, like) if completer else None

    def _completer(self, result: Result) -> Completer | None:
        scale_id = self._own_scale(result)
        return completer_for(result.instrument, scale_id) if scale_id else None

    def _own_scale(self, result: Result) -> str | None:
        """The id that the result's own form gives this scale, if it has it."""
        metrics = scorer_for(result.instrument).metrics
        return next((each for each in metrics if metrics[each] == self._metric), None)

    def _comparable(self, result: Result) -> tuple[str, Score] | None:
        """The result's score on this scale's metric, under whatever id its own form gives it."""
        for scale_id, score in result.scores.items():
            if score.metric == self._metric and score.can_alert:
                return scale_id, score
        return None

    def _point(self, score: Score, result: Result) -> Point[Result]:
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
    """An alert on a scale also speaks for its backups, and the other way round.

    Otherwise rescoring raw sums as T-scores would report an old decline again.
    """
    return scale_id in result.alerted or any(
        (scale.id == scale_id and not result.alerted.isdisjoint(scale.backup_for))
        or (scale.id in result.alerted and scale_id in scale.backup_for)
        for scale in (result.instrument.scales if result.alerted else ())
    )
