"""The decline rule: whether a new result should alert the care team."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from betweenvisits.scoring.changes import ChangeFacts, change_of
from betweenvisits.scoring.explaining import WorsenedAnswer, explain, who_answered, worsened_answers
from betweenvisits.scoring.imputation import Imputation
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.rechecks import can_recheck, paired
from betweenvisits.scoring.results import Result
from betweenvisits.scoring.scale_tracker import ScaleTracker
from betweenvisits.scoring.scales import Scale
from betweenvisits.scoring.scores import scorer_for
from betweenvisits.scoring.thresholds import Threshold
from betweenvisits.scoring.trend import RuleMatch

__all__ = ["Decline", "Result", "Threshold", "WorsenedAnswer", "find_decline", "replay_declines"]

UNSET = Threshold()

# By scale, the rule that was matched, and the best case if that is what matched it.
_Findings = dict[str, tuple[RuleMatch[Result], Imputation | None]]


@dataclass(frozen=True, slots=True)
class Decline:
    """The content of a decline alert: the scales that got worse, why, and the answers behind it."""

    scales: tuple[str, ...]
    explanation: str
    # The answers that got most worse, worst first.
    worsened: tuple[WorsenedAnswer, ...]
    # "fall", "slide", "floor" or "severe" for each of the scales.
    rules: tuple[str, ...] = ()
    # What each scale was judged at, signed so that lower is worse. For comparing two declines.
    levels: tuple[float, ...] = ()
    changes: tuple[ChangeFacts, ...] = ()

    @property
    def is_confirmed(self) -> bool:
        return any(change.recheck_score is not None for change in self.changes)

    @property
    def is_severe_first_score(self) -> bool:
        """Whether it only reports a severe first score, which is no decline."""
        return "severe" in self.rules and {"fall", "slide"}.isdisjoint(self.rules)


class Ruling(NamedTuple):
    """What the rule makes of one result."""

    # The alert, if there is to be no recheck, or no more of one.
    decline: Decline | None
    # Set if a recheck should decide. It is `decline`, or a fall that is just short of being one.
    borderline: Decline | None = None


class ReplayStep(NamedTuple):
    # The last survey that it rests on: a recheck, if that was asked for and answered.
    result: Result
    decline: Decline | None
    asked_for_recheck: bool = False


def find_decline(
    history: Sequence[Result], current: Result, thresholds: Mapping[str, Threshold]
) -> Decline | None:
    """The one alert that `current` raises, if any.

    `history` holds the patient's earlier results of any instrument, oldest first.
    """
    return judge(history, current, thresholds).decline


def judge(
    history: Sequence[Result],
    current: Result,
    thresholds: Mapping[str, Threshold],
    *,
    alert_if_first_is_severe: bool = False,
) -> Ruling:
    """As `find_decline`, and whether a recheck is called for."""
    trackers = _InstrumentTracker(current.instrument, thresholds, alert_if_first_is_severe)
    for result in history:
        trackers.record(result)
    return trackers.judge(current)


def replay_declines(
    results: Sequence[Result], thresholds: Mapping[str, Threshold]
) -> Iterator[Decline | None]:
    """What `find_decline` would have said of each of one patient's results of one instrument."""
    if not results:
        return
    trackers = _InstrumentTracker(results[0].instrument, thresholds)
    for result in results:
        yield trackers.advance(result)


def replay_with_rechecks(
    results: Sequence[Result], thresholds: Mapping[str, Threshold]
) -> Iterator[ReplayStep]:
    """As `replay_declines`, where each result's `recheck` is seen only if the rule asks for it.

    A partial recheck is a step of its own.
    """
    if not results:
        return
    trackers = _InstrumentTracker(results[0].instrument, thresholds)
    for result in results:
        first = replace(result, recheck=None)
        ruling = trackers.judge(first)
        recheck = result.recheck if ruling.borderline else None
        if recheck and (pair := paired(first, recheck)):
            yield ReplayStep(recheck, trackers.advance(pair), asked_for_recheck=True)
            continue
        trackers.record(_as_alerted(first, ruling.decline))
        yield ReplayStep(first, ruling.decline, asked_for_recheck=bool(ruling.borderline))
        if recheck:
            yield ReplayStep(recheck, trackers.advance(recheck))


def _as_alerted(result: Result, decline: Decline | None) -> Result:
    return replace(result, alerted=frozenset(decline.scales)) if decline else result


class _InstrumentTracker:
    """Applies the decline rule to one patient on all of an instrument's scales."""

    def __init__(
        self,
        instrument: Instrument,
        thresholds: Mapping[str, Threshold],
        alert_if_first_is_severe: bool = False,
    ) -> None:
        self._instrument = instrument
        self._alert_if_first_is_severe = alert_if_first_is_severe
        self._can_recheck = can_recheck(instrument)
        self._thresholds = thresholds
        metrics = scorer_for(instrument).metrics
        self._trackers = {
            scale.id: ScaleTracker(scale, metrics[scale.id], self._threshold(scale))
            for scale in instrument.scales
            if scale.has_direction and self._is_tracked(scale)
        }

    def record(self, result: Result) -> None:
        for tracker in self._trackers.values():
            tracker.record(result)

    def advance(self, result: Result) -> Decline | None:
        """Judge a result that is to get no further recheck, and record it."""
        if result.recheck:
            decline = self.judge(result).decline
        else:
            decline = self._as_decline(self._findings(result))
        self.record(_as_alerted(result, decline))
        return decline

    def judge(self, result: Result) -> Ruling:
        findings, borderline = self._findings(result), self._borderline(result)
        # Whatever is sure on one scale goes at once, and the borderline ones do not hold it up.
        if findings.keys() - borderline.keys():
            return Ruling(self._as_decline(findings))
        if result.recheck is None:
            decline = self._as_decline(findings)
            return Ruling(decline, decline or self._as_decline(borderline))
        findings = self._findings(result.recheck)
        for scale_id in borderline:
            if confirmed := self._trackers[scale_id].judge_recheck(result):
                findings[scale_id] = confirmed, None
        return Ruling(self._as_decline(findings))

    def _findings(self, result: Result) -> _Findings:
        return {
            scale_id: judged
            for scale_id, tracker in self._trackers.items()
            if (judged := self._judge(tracker, result))
        }

    def _borderline(self, result: Result) -> _Findings:
        return {
            scale_id: (finding, None)
            for scale_id, tracker in self._trackers.items()
            if self._can_recheck
            and self._override(tracker.scale).enabled is not False
            and self._alerts_on_change(tracker.scale, lambda other: other.has_score(result))
            and (finding := tracker.judge_borderline(result))
        }

    def _as_decline(self, findings: _Findings) -> Decline | None:
        if not findings:
            return None
        matches = {scale_id: finding for scale_id, (finding, _) in findings.items()}
        sentences, changes = [], []
        for scale_id, (finding, best) in findings.items():
            tracker = self._trackers[scale_id]
            sentences.append(explain(tracker.scale, finding, tracker.trend, best))
            changes.append(change_of(tracker.scale, finding, is_best_case=bool(best)))
        if people := who_answered(matches.values()):
            sentences.append(people)
        return Decline(
            scales=tuple(matches),
            explanation=" ".join(sentences),
            worsened=worsened_answers(next(iter(matches.values())).point.source, matches),
            rules=tuple(finding.rule for finding in matches.values()),
            levels=tuple(finding.level for finding in matches.values()),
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
        if self._alert_if_first_is_severe and on_change and (severe := tracker.judge_first(result)):
            return severe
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
        backed_up = (self._trackers[other] for other in scale.backup_for if other in self._trackers)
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
