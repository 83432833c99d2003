"""The decline rule: whether a new result should alert the care team."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from betweenvisits.scoring.changes import Change, change_of
from betweenvisits.scoring.explaining import WorsenedAnswer, explain, worsened_answers
from betweenvisits.scoring.imputation import Imputation
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.results import Result
from betweenvisits.scoring.scale_tracker import ScaleTracker
from betweenvisits.scoring.scales import Scale
from betweenvisits.scoring.scores import scorer_for
from betweenvisits.scoring.thresholds import Threshold
from betweenvisits.scoring.trend import RuleMatch

__all__ = ["Decline", "Result", "Threshold", "WorsenedAnswer", "find_decline", "replay_declines"]

UNSET = Threshold()


@dataclass(frozen=True, slots=True)
class Decline:
    """The content of a decline alert: the scales that got worse, why, and the answers behind it."""

    scales: tuple[str, ...]
    explanation: str
    # The answers that got most worse, worst first.
    worsened: tuple[WorsenedAnswer, ...]
    # "fall", "slide" or "floor" for each of the scales.
    rules: tuple[str, ...] = ()
    # What each scale was judged at, signed so that lower is worse. For comparing two declines.
    levels: tuple[float, ...] = ()
    changes: tuple[Change, ...] = ()


def find_decline(
    history: Sequence[Result], current: Result, thresholds: Mapping[str, Threshold]
) -> Decline | None:
    """The one alert that `current` raises, if any.

    `history` holds the patient's earlier results of any instrument, oldest first.
    """
    trackers = _InstrumentTracker(current.instrument, thresholds)
    for result in history:
        trackers.record(result)
    return trackers.check(current)


def replay_declines(
    results: Sequence[Result], thresholds: Mapping[str, Threshold]
) -> Iterator[Decline | None]:
    """What `find_decline` would have said of each of one patient's results of one instrument."""
    if not results:
        return
    trackers = _InstrumentTracker(results[0].instrument, thresholds)
    for result in results:
        decline = trackers.check(result)
        trackers.record(replace(result, alerted=frozenset(decline.scales)) if decline else result)
        yield decline


class _InstrumentTracker:
    """Applies the decline rule to one patient on all of an instrument's scales."""

    def __init__(self, instrument: Instrument, thresholds: Mapping[str, Threshold]) -> None:
        self._instrument = instrument
        self._thresholds = thresholds
        metrics = scorer_for(instrument).metrics
        self._trackers = {
            scale.id: ScaleTracker(scale, metrics[scale.id], self._threshold(scale))
            for scale in instrument.scales
            if self._is_tracked(scale)
        }

    def record(self, result: Result) -> None:
        for tracker in self._trackers.values():
            tracker.record(result)

    def check(self, result: Result) -> Decline | None:
        findings: dict[str, RuleMatch[Result]] = {}
        sentences, changes = [], []
        for scale_id, tracker in self._trackers.items():
            if judged := self._judge(tracker, result):
                finding, best = judged
                findings[scale_id] = finding
                sentences.append(explain(tracker.scale, finding, tracker.trend, best))
                changes.append(change_of(tracker.scale, finding, is_best_case=bool(best)))
        if not findings:
            return None
        return Decline(
            scales=tuple(findings),
            explanation=" ".join(sentences),
            worsened=worsened_answers(result, findings),
            rules=tuple(finding.rule for finding in findings.values()),
            levels=tuple(finding.now.points[-1].value for finding in findings.values()),
            changes=tuple(changes),
        )

    def _judge(
        self, tracker: ScaleTracker, result: Result
    ) -> tuple[RuleMatch[Result], Imputation | None] | None:
        """The rule that a result matches on one scale, by its score or else by its best case."""
        scale = tracker.scale
        if self._override(scale).enabled is False:
            return None
        on_change = self._alerts_on_change(scale, lambda other: other.has_score(result))
        if finding := tracker.judge_score(result, on_change=on_change):
            return finding, None
        on_change = self._alerts_on_change(scale, lambda other: other.scale.is_available)
        return tracker.judge_best(result, on_change=on_change)

    def _alerts_on_change(self, scale: Scale, is_scored: Callable[[ScaleTracker], bool]) -> bool:
        """Whether a fall or slide on this scale alerts, rather than only its floor.

        By default a backup scale does so only when no scale that it backs up can be judged.
        """
        override = self._override(scale)
        if override.enabled or override.size is not None:
            return True
        backed_up = (self._trackers[other] for other in scale.backup_for)
        return scale.threshold.enabled is not False and not any(
            other.trend.has_reference and is_scored(other) for other in backed_up
        )

    def _is_tracked(self, scale: Scale) -> bool:
        is_backed_up = any(scale.id in other.backup_for for other in self._instrument.scales)
        return (
            scale.threshold.enabled is not False or self._override(scale) != UNSET or is_backed_up
        )

    def _override(self, scale: Scale) -> Threshold:
        """The settings that the caller gave for this scale, without the instrument's defaults."""
        return self._thresholds.get(scale.id, UNSET)

    def _threshold(self, scale: Scale) -> Threshold:
        override = self._override(scale)
        return scale.threshold if override is UNSET else override.over(scale.threshold)
