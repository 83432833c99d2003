"""Fills in a scale's missing answers, to see what it would have scored. None of this is stored."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.items import Answers, Item, sum_range
from betweenvisits.scoring.results import Result
from betweenvisits.scoring.scales import MeanScale, Scale, SummaryScale, SumScale, TotalScale
from betweenvisits.scoring.scores import Score, scorer_for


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
    """Fills in one scale's missing answers. It gives None if the patient answered none of them."""

    def __init__(self, instrument: Instrument, scale: Scale) -> None:
        self._instrument, self._scale = instrument, scale
        self._terms = list(_terms(instrument, scale, scale.sign))
        used = {item.id for term, _ in self._terms for item in items_scored(instrument, term)}
        self._items = [item for item in instrument.items if item.id in used]
        self._ranked = {item.id: self._worst_to_best(item) for item in instrument.items}

    def best(self, answers: Answers) -> Imputation | None:
        """Fill each missing answer with the best one. None if nothing is missing."""
        if next(self._missing_items(_given(answers)), None) is None:
            return None
        return self._impute(answers, lambda item: self._ranked[item.id][-1])

    def likely(self, answers: Answers, like: AnswerSet | None = None) -> Imputation | None:
        """Fill each missing answer from `like`, or else with one as good as their others."""
        share = self._share_of_best(_given(answers))

        def choose(item: Item) -> float:
            borrowed = _same_answer(item, like) if like else None
            return self._choice_at(item, share) if borrowed is None else borrowed

        return self._impute(answers, choose)

    def _impute(self, answers: Answers, choose: Callable[[Item], float]) -> Imputation | None:
        filled_in = _given(answers)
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
        """The unanswered items.

        Fill each before taking the next: an adaptive test chooses by them.
        """
        if not self._instrument.is_adaptive:
            yield from (item for item in self._items if item.id not in answers)
        elif self._instrument.is_askable:
            yield from iter(lambda: self._instrument.next_item(answers), None)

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
        choices = item.value_range if item.number_range else item.choices_by_value
        return sorted(
            choices[:: self._scale.sign], key=lambda choice: self._contribution(item, choice)
        )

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


def _given(answers: Answers) -> dict[str, float]:
    return {item_id: choice for item_id, choice in answers.items() if choice is not None}


def _same_answer(item: Item, other: AnswerSet) -> float | None:
    """The other survey's answer to this item, if its form has the item with the same options."""
    asked = other.instrument.find_item(item.id)
    if asked and (asked.options, asked.number_range) == (item.options, item.number_range):
        return other.answers.get(asked.id)
    return None
