"""Calculates an instrument's scores from a survey's answers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from betweenvisits.scoring.base import digest_of
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.irt import MIN_ANSWERS
from betweenvisits.scoring.items import Answers, Item, sum_range
from betweenvisits.scoring.scales import (
    MeanScale,
    PercentScale,
    Scale,
    SummaryScale,
    SumScale,
    TotalScale,
    TScale,
)


@dataclass(frozen=True, slots=True)
class Score:
    """One survey's score on one scale, with its standard error if that is known."""

    value: float
    se: float | None
    # How it was reached, for people.
    method: str
    # Two scores can be compared exactly when their metrics are equal.
    metric: str
    can_alert: bool


def score(instrument: Instrument, answers: Answers) -> dict[str, Score]:
    """Every score that these answers allow, whether or not the survey was finished."""
    return scorer_for(instrument).score(answers)


@lru_cache(maxsize=128)
def scorer_for(instrument: Instrument) -> "Scorer":
    return Scorer(instrument)


class Scorer:
    """An instrument's scoring rules, with all that does not depend on the answers done once."""

    def __init__(self, instrument: Instrument) -> None:
        self._instrument = instrument
        # Scale id -> item id -> choice -> points. Other kinds of item score their value.
        self._points = {
            scale.id: {item_id: self._points_of(scale, item_id) for item_id in scale.items}
            for scale in instrument.scales
        }
        self.methods = {scale.id: _method_of(scale) for scale in instrument.scales}
        self.metrics: dict[str, str] = {}
        for scale in instrument.scales:
            self.metrics[scale.id] = self._metric_of(scale)
        # A short scale has few patterns of answers, and a long file repeats them.
        self._remembered_from_choices = lru_cache(maxsize=8192)(self._from_choices)

    def score(self, answers: Answers) -> dict[str, Score]:
        scores: dict[str, Score] = {}
        points: dict[str, Mapping[str, float]] = {}
        z_scores = None
        answers, ruled_out = self._instrument.counted(answers), self._instrument.ruled_out(answers)
        for position, scale in enumerate(self._instrument.scales):
            if scale.method == "ware":
                if ware := self._instrument.ware:
                    z_scores = z_scores or ware.standardise(answers, points)
                found = self._as_score(scale, _summary(scale, z_scores))
            elif scale.method == "total":
                can_alert = all(scores[part].can_alert for part in scale.parts if part in scores)
                found = self._as_score(scale, _total(scale, scores), can_alert=can_alert)
            elif scale.method == "t":
                found = self._t_score(scale, answers)
            else:
                choices = tuple(map(answers.get, scale.items))
                applying = len(choices) - (
                    len(ruled_out.intersection(scale.items)) if ruled_out else 0
                )
                found, points[scale.id] = self._remembered_from_choices(position, choices, applying)
            if found:
                scores[scale.id] = found
        return scores

    def points(self, scale_id: str, answers: Answers) -> dict[str, float]:
        """What each answered item adds to a scale."""
        points = {}
        for item_id, by_choice in self._points[scale_id].items():
            choice = answers.get(item_id)
            if choice in by_choice:
                points[item_id] = by_choice[choice]
            elif choice is not None:
                points[item_id] = self._instrument.item(item_id).value_of(choice)
        return points

    def are_alike(self, item: Item, choices: Sequence[int]) -> bool:
        """Whether these choices all score the same.

        Options with one printed value may still differ in a recode or a calibration.
        """
        model, effects = self._instrument.response_model, set()
        for answers in ({item.id: choice} for choice in choices):
            points = tuple(self.points(scale, answers).get(item.id) for scale in self._points)
            effects.add((points, model and model.estimate(answers)))
        return len(effects) <= 1

    def _from_choices(
        self, position: int, choices: tuple[float | None, ...], applying: int
    ) -> tuple[Score | None, Mapping[str, float]]:
        scale = self._instrument.scales[position]
        points = self.points(scale.id, dict(zip(scale.items, choices, strict=True)))
        value = _from_points(scale, points, applying, self._instrument)
        enough = applying / 2 if scale.method == "mean" else applying
        return self._as_score(scale, value, can_alert=len(points) >= enough), points

    def _t_score(self, scale: TScale, answers: Answers) -> Score | None:
        if model := self._instrument.response_model:
            if model.count_answered(answers) < MIN_ANSWERS:
                return None
            theta, error = model.estimate(answers)
            return self._as_score(scale, round(50 + 10 * theta, 3), se=round(10 * error, 3))
        points = self.points(scale.id, answers)
        if not scale.table or len(points) < len(scale.items):
            return None
        row = scale.table[round(sum(points.values())) - scale.table[0].raw]
        return self._as_score(scale, row.t, se=row.se)

    def _as_score(
        self, scale: Scale, value: float | None, *, se: float | None = None, can_alert: bool = True
    ) -> Score | None:
        if value is None:
            return None
        method, metric = self.methods[scale.id], self.metrics[scale.id]
        return Score(value, se or scale.se, method, metric, can_alert)

    def _points_of(self, scale: Scale, item_id: str) -> dict[float, float]:
        item = self._instrument.item(item_id)
        values = [] if item.choose_all else [option.value for option in item.options]
        return dict(enumerate(scale.recodes_of(item_id) or values, start=1))

    def _metric_of(self, scale: Scale) -> str:
        if isinstance(scale, TScale):
            source = f"calibration:{scale.calibration.digest}" if scale.calibration else "t"
            return f"{scale.metric}/{source}"
        # An edit to the arithmetic starts a new metric. One to wording or thresholds does not.
        rule = scale.model_dump(include={"method", "higher_is", "divide_by", "weights"})
        if scale.direction_was_unknown:
            rule["higher_is"] = "unknown"
        if scale.skip_adds_nothing:
            rule["skipped"] = "adds_nothing"
        items = [self._instrument.item(item_id) for item_id in scale.items]
        rule["points"] = {
            item.id: sorted(self._points[scale.id][item.id].values()) or _values_of(item)
            for item in items
        }
        if isinstance(scale, SumScale) and scale.recodes:
            # A reversed item has the same points as before, on other options.
            rule["recodes"] = {
                item.id: sorted(zip((each.value for each in item.options), points, strict=True))
                for item in items
                if (points := scale.recodes_of(item.id))
            }
        if isinstance(scale, TotalScale):
            rule["parts"] = [self.metrics[part] for part in scale.parts]
        # Any other scale has a score only when all its items were asked, whatever led to them.
        is_moved_by_branches = scale.not_asked_adds_nothing or scale.method == "mean"
        if is_moved_by_branches and (gates := self._instrument.gates_of(items)):
            rule["branches"] = {
                item.id: _meaning_of(item.show_if, self._instrument)
                for item in (*gates, *items)
                if item.show_if
            }
        return f"{self._instrument.id}/{scale.id}:{digest_of(rule)}"


def _values_of(item: Item) -> object:
    if not item.options:
        return item.value_range
    return [item.kind, sorted(option.value for option in item.options)]


def _meaning_of(condition: Condition, instrument: Instrument) -> object:
    """A condition in a form that stays the same when options are reworded or put in a new order."""
    meaning = condition.content()
    for group in ("all_of", "any_of", "none_of"):
        if group in meaning:
            meaning[group] = sorted(digest_of(_meaning_of(p, instrument)) for p in condition.parts)
    if condition.is_bounded:
        meaning["values"] = [_values_of(instrument.item(each)) for each in condition.item_ids]
    elif condition.chose:
        values = [option.value for option in instrument.item(str(condition.item)).options]
        # Options that share a value can be told apart only by their places.
        names = values if len(set(values)) == len(values) else range(len(values))
        meaning["chose"] = sorted(names[number - 1] for number in condition.chose)
    return meaning


def _from_points(
    scale: Scale, points: Mapping[str, float], applying: int, instrument: Instrument
) -> float | None:
    """`applying` is how many of the scale's items the patient's answers did not rule out."""
    total = sum(points.values())
    if scale.method == "mean":
        return total / len(points) if points else None
    if applying < len(scale.items) and not scale.not_asked_adds_nothing:
        return None
    if len(points) < applying and not (points and scale.skip_adds_nothing):
        return None
    if scale.method == "sum":
        return _round(total / scale.divide_by, scale.decimals)
    low, high = sum_range([instrument.item(item_id) for item_id in scale.items])
    return 100 * (total - low) / (high - low)


def _total(scale: TotalScale, scores: Mapping[str, Score]) -> float | None:
    if not all(part in scores for part in scale.parts):
        return None
    parts = (_round(scores[part].value, scale.decimals) for part in scale.parts)
    return _round(sum(parts), scale.decimals)


def _summary(scale: SummaryScale, z_scores: Mapping[str, float] | None) -> float | None:
    if z_scores is None:
        return None
    return 50 + 10 * sum(weight * z_scores[part] for part, weight in scale.weights.items())


def _round(value: float, decimals: int) -> float:
    """Round with halves going up, as on paper."""
    rounded = Decimal(f"{value:.9f}").quantize(Decimal(10) ** -decimals, ROUND_HALF_UP)
    return float(rounded) or 0.0  # Never -0.


def _method_of(scale: Scale) -> str:
    match scale:
        case TScale(calibration=calibration) if calibration:
            kind = "synthetic calibration" if calibration.synthetic else "calibration"
            return f"IRT pattern (EAP), {kind} {calibration.digest}"
        case TScale():
            return f"raw sum to T, {scale.table_name}"
        case SumScale():
            return "sum" if scale.divide_by == 1 else f"sum / {scale.divide_by:g}"
        case PercentScale():
            return "sum on 0-100"
        case MeanScale():
            return "mean of answered items"
        case TotalScale():
            return " + ".join(scale.parts)
        case SummaryScale():
            return "Ware's component summary"
