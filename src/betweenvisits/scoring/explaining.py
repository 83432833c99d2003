"""What an alert tells the care team: a sentence for each scale, and the answers behind it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from betweenvisits.scoring.imputation import Imputation
from betweenvisits.scoring.items import Item
from betweenvisits.scoring.results import Result
from betweenvisits.scoring.scales import Scale, SummaryScale, TotalScale
from betweenvisits.scoring.trend import Level, Point, RuleMatch, Trend
from betweenvisits.times import day

MOST_WORSENED = 5


@dataclass(frozen=True, slots=True)
class WorsenedAnswer:
    """A question whose answer got worse, with the patient's usual answer and the new one."""

    item: str
    prompt: str
    before: str
    after: str
    # The patient's date, in ISO form, on which they last gave the usual answer.
    before_on: str | None = field(default=None, compare=False)


def explain(
    scale: Scale, finding: RuleMatch[Result], trend: Trend[Result], best: Imputation | None = None
) -> str:
    """An alert's explanation of the decline on one scale.

    `best` is given when the finding rests on the best answers to unanswered questions.
    """
    if best is None:
        return _change_sentence(scale, finding, trend)
    change = _change_sentence(scale, finding, trend, "at best ", "at least ")
    return f"{change} {_unanswered_sentence(best)}"


def worsened_answers(
    current: Result, findings: Mapping[str, RuleMatch[Result]]
) -> tuple[WorsenedAnswer, ...]:
    """The answers that moved furthest from the patient's usual ones, as a share of their range."""
    drops: dict[WorsenedAnswer, float] = {}
    for scale_id, finding in findings.items():
        if finding.before:
            earlier = surveys_in(finding.before)
            for scale in _item_level_scales(current, scale_id):
                drops.update(_drops(scale, earlier, current))
    by_item: dict[str, WorsenedAnswer] = {}
    for answer in sorted(drops, key=lambda answer: -drops[answer]):
        by_item.setdefault(answer.item, answer)
    return tuple(by_item.values())[:MOST_WORSENED]


def who_answered(findings: Iterable[RuleMatch[Result]]) -> str | None:
    """A sentence, if the surveys that were compared were not all answered by the patient."""
    before, now = set(), set()
    for finding in findings:
        now |= {survey.caregiver for survey in surveys_in(finding.now)}
        before |= (
            {survey.caregiver for survey in surveys_in(finding.before)} if finding.before else set()
        )
    if len(before | now) > 1:
        return (
            f"Different people answered, which may explain some of the change: {_people(before)} "
            f"before, and {_people(now)} now."
        )
    return None if None in now else f"{_people(now)} answered for the patient."


def _people(caregivers: set[str | None]) -> str:
    return " and ".join(sorted(name or "the patient" for name in caregivers))


def surveys_in(level: Level[Result]) -> list[Result]:
    """The surveys behind a reference or baseline, oldest first, rechecks included."""
    return [survey for point in level.points for survey in point.source.with_recheck]


def _unanswered_sentence(best: Imputation) -> str:
    count, is_one = best.filled, best.filled == 1
    if best.instrument.is_adaptive:
        missing = f"The test had {best.given} of the {best.given + count} answers that it needed"
    else:
        verb = "was" if is_one else "were"
        missing = f"{count} of its {best.given + count} questions {verb} not answered"
    answers = "answer" if is_one else "answers"
    return f"{missing}, so that is not a score: it assumes the best possible {answers}."


def _change_sentence(
    scale: Scale,
    finding: RuleMatch[Result],
    trend: Trend[Result],
    at_best: str = "",
    at_least: str = "",
) -> str:
    now = at_best + _score_on_day(scale, finding.point)
    if finding.rule == "severe":
        return f"{scale.title} is {now}. There is no earlier score to compare it with."
    if finding.before is None or finding.rule == "floor":
        side = "below" if scale.higher_is_better else "above"
        floor = _number(scale.sign * (trend.floor or 0))
        earlier = f" after {_describe(scale, finding.before)}," if finding.before else ""
        return f"{scale.title} is {now},{earlier} at or {side} the severity floor of {floor}."
    before = _describe(scale, finding.before)
    gap = _number(round(finding.before.value, 1) - round(finding.now.value, 1))
    rule = f"{at_least}{gap} points worse, where {trend.size:g} or more counts as large"
    if finding.now.se and trend.is_large_and_beyond_error(finding):
        rule += ", and beyond measurement error"
    elif finding.now.se and not finding.is_confirmed:
        rule += ", but too little to be sure of"
    verb = "fell" if scale.higher_is_better else "rose"
    if finding.is_confirmed:
        recheck = _score_on_day(scale, finding.now.points[-1])
        return (
            f"{scale.title} {verb} from {before} to {now}, and a recheck confirmed it at "
            f"{recheck}: the two average {rule}."
        )
    if finding.rule == "fall":
        return f"{scale.title} {verb} from {before} to {now}: {rule}."
    return (
        f"{scale.title} {verb} slowly from a baseline of {before} to {now}: "
        f"the last {len(finding.now.points)} scores average {rule}."
    )


def _item_level_scales(current: Result, scale_id: str) -> list[Scale]:
    """The scale itself or, for a total or a summary, the parts that raise it.

    These say which way each item runs.
    """
    scale = current.instrument.scale(scale_id)
    if isinstance(scale, SummaryScale):
        parts = [part for part, weight in scale.weights.items() if weight > 0]
    elif isinstance(scale, TotalScale):
        parts = list(scale.parts)
    else:
        return [scale]
    return [
        each if each.has_direction else each.changed(higher_is=scale.higher_is)
        for part in parts
        for each in _item_level_scales(current, part)
    ]


def _drops(
    scale: Scale, earlier: list[Result], current: Result
) -> Iterator[tuple[WorsenedAnswer, float]]:
    """Each answer that is worse than its earlier median, and by what share of the item's range."""
    for item in map(current.instrument.item, scale.items):
        given = [
            (*answer, result.iso_date)
            for result in earlier
            if (answer := _answer_in(result, scale, item))
        ]
        if not (given and (now := _answer_in(current, scale, item))):
            continue
        (usual, label, _), (points_now, after) = sorted(given)[len(given) // 2], now
        low, high = scale.points_range(item)
        if (drop := usual - points_now) > 0:
            last_on = max(on for _, other, on in given if other == label)
            answer_now = WorsenedAnswer(item.id, item.prompt, label, after, last_on)
            yield answer_now, drop / (high - low)


def _answer_in(result: Result, scale: Scale, item: Item) -> tuple[float, str] | None:
    """A survey's points on this item, signed so that higher is better, and its answer in words."""
    asked = result.instrument.find_item(item.id)
    if asked is None:
        return None
    choice = result.instrument.counted(result.answers).get(asked.id)
    if choice is None:
        is_nothing = scale.not_asked_adds_nothing and asked.show_if
        if is_nothing and asked.id in result.instrument.ruled_out(result.answers):
            return 0, "Not asked"
        return None
    label = asked.label_of(choice)
    if asked.choose_all:
        return scale.sign * asked.value_of(choice), label
    # Matching by label allows for another form, or an edit that reordered the options.
    labels = [option.label for option in item.options]
    if label in labels:
        choice = labels.index(label) + 1
    recodes = scale.recodes_of(item.id)
    return scale.sign * (recodes[int(choice) - 1] if recodes else item.value_of(choice)), label


def _score_on_day(scale: Scale, point: Point[Result]) -> str:
    value = scale.sign * point.value
    band = scale.band_of(value)
    return f"{_number(value)}{f' ({band})' if band else ''} on {day(point.source.taken_at)}"


def _describe(scale: Scale, level: Level[Result]) -> str:
    value = _number(scale.sign * level.value)
    surveys = surveys_in(level)
    first, last = day(surveys[0].taken_at), day(surveys[-1].taken_at)
    if len(surveys) == 1:
        return f"{value} on {first}"
    days = first if first == last else f"{first} to {last}"
    return f"{value} (mean of {len(surveys)} scores, {days})"


def _number(value: float) -> str:
    # Adding 0 turns -0.0 into 0.0.
    return f"{round(value, 1) + 0:g}"
