"""Fills in a scale's missing answers, to see what it would have scored. None of this is stored."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from math import inf, prod

from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.items import WRITTEN, Answers, Item, choice_of_several, sum_range
from betweenvisits.scoring.results import Result
from betweenvisits.scoring.scales import MeanScale, Scale, SummaryScale, SumScale, TotalScale
from betweenvisits.scoring.scores import Score, scorer_for

# Each way through a form's branches costs one scoring.
MOST_WAYS_TRIED = 256


@dataclass(frozen=True, slots=True)
class Imputation:
    """A survey's answers with the missing ones filled in, and the score that they give."""

    instrument: Instrument
    answers: Answers
    score: Score
    # How many of the scale's answers the patient gave, and how many were filled in.
    given: int
    filled: int


# The answers of a survey, as given or as filled in, with the form that they belong to.
AnswerSet = Result | Imputation


@lru_cache(maxsize=1024)
def imputer_for(instrument: Instrument, scale_id: str) -> "Imputer":
    return Imputer(instrument, instrument.scale(scale_id))


class Imputer:
    """Fills in one scale's missing answers. It gives None if the patient answered none of them.

    A question that decides whether the scale's items are asked is treated as one of them.
    """

    def __init__(self, instrument: Instrument, scale: Scale) -> None:
        self._instrument, self._scale = instrument, scale
        self._terms = list(_terms(instrument, scale, scale.sign))
        scored = [item for term, _ in self._terms for item in items_scored(instrument, term)]
        gates = instrument.gates_of(scored)
        used = {item.id for item in (*scored, *gates)}
        self._items = [item for item in instrument.items if item.id in used]
        self._gates = {gate.id: _ways_through(gate, instrument) for gate in gates}
        self._ranked = {item.id: self._worst_to_best(item) for item in instrument.items}

    def best(self, answers: Answers) -> Imputation | None:
        """Fill each missing answer with the best one. None if nothing is missing."""
        given = self._given(answers)
        if next(self._missing_items(given), None) is None:
            return None
        gates = self._best_way_through(given)
        return self._impute(given, lambda item: gates.get(item.id, self._ranked[item.id][-1]))

    def likely(self, answers: Answers, like: AnswerSet | None = None) -> Imputation | None:
        """Fill each missing answer from `like`, or else with one as good as their others."""
        given = self._given(answers)
        share = self._share_of_best(given)

        def choose(item: Item) -> float:
            borrowed = _same_answer(item, like) if like else None
            return self._choice_at(item, share) if borrowed is None else borrowed

        return self._impute(given, choose)

    def _given(self, answers: Answers) -> dict[str, float]:
        counted = self._instrument.counted(answers)
        return {item_id: choice for item_id, choice in counted.items() if choice is not None}

    def _impute(self, answers: Answers, choose: Callable[[Item], float]) -> Imputation | None:
        filled_in = dict(answers)
        given, before = sum(item.id in filled_in for item in self._items), len(filled_in)
        if not given:
            return None
        for item in self._missing_items(filled_in):
            filled_in[item.id] = choose(item)
        score = scorer_for(self._instrument).score(filled_in).get(self._scale.id)
        if score is None:
            return None
        return Imputation(self._instrument, filled_in, score, given, len(filled_in) - before)

    def _missing_items(self, answers: Answers) -> Iterator[Item]:
        """The unanswered items that apply.

        Fill each before taking the next: branches and an adaptive test go by them.
        """
        if not self._instrument.is_adaptive:
            for item in (each for each in self._items if each.id not in answers):
                if not (item.show_if and item.id in self._instrument.branch(answers).not_asked):
                    yield item
        elif self._instrument.is_askable:
            yield from iter(lambda: self._instrument.next_item(answers), None)

    def _best_way_through(self, given: Answers) -> dict[str, float]:
        """For the unanswered questions that open branches, the answers that score best.

        If there are too many ways to try, the questions are settled one at a time. That can fall
        short of the very best where they depend on one another.
        """
        settled = given.keys() | self._instrument.ruled_out(given)
        gates = {gate: ways for gate, ways in self._gates.items() if gate not in settled}
        if not gates:
            return {}
        all_best = {each.id: self._ranked[each.id][-1] for each in self._items}
        to_keep = given.keys() & all_best.keys()

        def merit(way: Answers) -> tuple[bool, float]:
            answers = self._instrument.counted({**all_best, **given, **way})
            score = scorer_for(self._instrument).score(answers).get(self._scale.id)
            return to_keep <= answers.keys(), self._scale.sign * score.value if score else -inf

        can_try_all = prod(map(len, gates.values())) <= MOST_WAYS_TRIED
        best: dict[str, float] = {}
        for group in [list(gates)] if can_try_all else [[gate] for gate in gates]:
            ways = product(*(gates[gate] for gate in group))
            best = max((best | dict(zip(group, way, strict=True)) for way in ways), key=merit)
        return best

    def _contribution(self, item: Item, choice: float) -> float:
        """What an answer adds to the score, signed so that higher is better."""
        scorer, answer = scorer_for(self._instrument), {item.id: choice}
        return sum(
            weight * scorer.points(term.id, answer)[item.id]
            for term, weight in self._terms
            if item.id in term.items
        )

    def _worst_to_best(self, item: Item) -> list[float]:
        # Options of one value can still differ in a calibration, so ties keep its order.
        choices = _choices_of(item)[:: self._scale.sign]
        return sorted(choices, key=lambda choice: self._contribution(item, choice))

    def _contribution_range(self, item: Item) -> tuple[float, float]:
        ranked = self._ranked[item.id]
        return self._contribution(item, ranked[0]), self._contribution(item, ranked[-1])

    def _share_of_best(self, answers: dict[str, float]) -> float:
        """Where the given answers lie, from 0 if all are the worst to 1 if all are the best."""
        reached = possible = 0.0
        for item in self._items:
            if item.id in answers:
                worst, best = self._contribution_range(item)
                reached += self._contribution(item, answers[item.id]) - worst
                possible += best - worst
        return reached / possible if possible else 1

    def _choice_at(self, item: Item, share: float) -> float:
        """The choice nearest to `share` of the way from the item's worst answer to its best."""
        ranked = self._ranked[item.id]
        if item.number_range:
            low, high = item.value_range
            return min(max(ranked[0] + share * (ranked[-1] - ranked[0]), low), high)
        worst, best = self._contribution_range(item)
        wanted = worst + share * (best - worst)
        return min(ranked, key=lambda choice: abs(self._contribution(item, choice) - wanted))


def items_scored(instrument: Instrument, scale: Scale) -> list[Item]:
    """The items that count towards a scale. A calibration may leave some of a T-score's out."""
    model = instrument.response_model if scale.method == "t" else None
    return model.items if model else [instrument.item(item_id) for item_id in scale.items]


def _terms(instrument: Instrument, scale: Scale, weight: float) -> Iterator[tuple[Scale, float]]:
    """The item-level scales that make up this one, each with what one of its points is worth here.

    A summary has negative weights, so the answer that is best for it may be an unhealthy one.
    """
    match scale:
        case TotalScale():
            for part in scale.parts:
                yield from _terms(instrument, instrument.scale(part), weight)
        case SummaryScale():
            assert instrument.ware
            for part, norm in instrument.ware.norms.items():
                worth = 10 * scale.weights[part] / norm.sd
                yield from _terms(instrument, instrument.scale(part), weight * worth)
        case SumScale():
            yield scale, weight / scale.divide_by
        case MeanScale():
            yield scale, weight / len(scale.items)
        case _:
            low, high = sum_range(items_scored(instrument, scale))
            yield scale, weight * (scale.high - scale.low) / (high - low)


def _choices_of(item: Item) -> Sequence[float]:
    """Choices that span an item's values, lowest first."""
    match item.kind:
        case "number":
            return item.value_range
        case "free_text":
            return (WRITTEN,)
        case "choice":
            return item.choices_by_value
    values = {n: option.value for n, option in enumerate(item.options, 1) if not option.exclusive}
    # None, each alone, and ever more of those that add or of those that take away.
    several = [[], *([number] for number in range(1, len(item.options) + 1))]
    for sign in (1, -1):
        numbers = [number for number in values if sign * values[number] > 0]
        several += [numbers[:count] for count in range(2, len(numbers) + 1)]
    return sorted(map(choice_of_several, several), key=item.value_of)


def _ways_through(gate: Item, instrument: Instrument) -> Sequence[float]:
    """The gate's choices: for a number, its ends and those around each bound that is tested."""
    if (span := gate.number_range) is None:
        return _choices_of(gate)
    tests = (test for item in instrument.items if item.show_if for test in item.show_if.tests())
    near = {
        bound + step
        for test in tests
        if gate.id in test.item_ids
        for bound in (test.at_least, test.above, test.at_most, test.below)
        if bound is not None
        for step in (-span.step, 0, span.step)
    }
    return sorted({span.low, span.high, *(each for each in near if span.low <= each <= span.high)})


def _same_answer(item: Item, other: AnswerSet) -> float | None:
    """The other survey's answer to this item, if its form has the item with the same options."""
    asked = other.instrument.find_item(item.id)
    if asked and _takes(asked) == _takes(item):
        return other.instrument.counted(other.answers).get(asked.id)
    return None


def _takes(item: Item) -> object:
    return item.kind, item.options, item.number_range
