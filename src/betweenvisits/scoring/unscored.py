"""Why a survey has no score on a scale."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from betweenvisits.scoring.imputation import items_scored
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.irt import MIN_ANSWERS
from betweenvisits.scoring.items import Answers, Item
from betweenvisits.scoring.scales import MeanScale, Scale, SummaryScale, TotalScale


@dataclass(frozen=True, slots=True)
class Unscored:
    """A scale that a survey has no score on, and what it lacks."""

    scale: Scale
    # Ends the sentence "It needs ...".
    needs: str
    # The unanswered items that stand in its way. An adaptive test has no list of those not reached.
    skipped: tuple[Item, ...] = ()
    not_reached: tuple[Item, ...] = ()


def why_unscored(
    instrument: Instrument, answers: Answers, scored: Collection[str]
) -> list[Unscored]:
    found = []
    for scale in instrument.scales:
        if scale.id in scored:
            continue
        if not scale.is_available:
            found.append(Unscored(scale, "a licensed scoring table or item calibration"))
            continue
        lacking = list(_scales_short_of_answers(instrument, scale, answers, scored))
        needs = "; ".join(
            _describe_need(instrument, part, count)
            + ("" if part is scale else f" for {part.title}")
            for part, count in lacking
        )
        in_the_way = {item.id for part, _ in lacking for item in items_scored(instrument, part)}
        gaps = [i for i in instrument.items if i.id in in_the_way and answers.get(i.id) is None]
        skipped = tuple(item for item in gaps if item.id in answers)
        not_reached = () if instrument.is_adaptive else (i for i in gaps if i.id not in answers)
        found.append(Unscored(scale, needs, skipped, tuple(not_reached)))
    return found


def _scales_short_of_answers(
    instrument: Instrument, scale: Scale, answers: Answers, scored: Collection[str]
) -> Iterator[tuple[Scale, int]]:
    """The scale itself, or those of its parts with too few answers, and how many each needs."""
    match scale:
        case TotalScale():
            for part in scale.parts:
                if part not in scored:
                    yield from _scales_short_of_answers(
                        instrument, instrument.scale(part), answers, scored
                    )
        case SummaryScale():
            assert instrument.ware
            for part, norm in instrument.ware.norms.items():
                items = instrument.scale(part).items
                if sum(answers.get(item_id) is not None for item_id in items) < norm.min_answered:
                    yield instrument.scale(part), norm.min_answered
        case MeanScale():
            yield scale, 1
        case _:
            is_by_pattern = scale.method == "t" and instrument.response_model
            yield scale, MIN_ANSWERS if is_by_pattern else len(scale.items)


def _describe_need(instrument: Instrument, scale: Scale, count: int) -> str:
    total = len(items_scored(instrument, scale))
    if instrument.is_adaptive and count < total:
        return f"at least {count} answer{'s' if count > 1 else ''}"
    if count < total:
        return f"at least {count} of the {total} answers"
    return {1: "the answer", 2: "both answers"}.get(count, f"all {count} answers")
