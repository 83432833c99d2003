"""Why a survey has no score on a scale."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from betweenvisits.scoring.imputation import items_scored
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.irt import MIN_ANSWERS
from betweenvisits.scoring.items import Answers, Item
from betweenvisits.scoring.scales import MeanScale, Scale, SummaryScale, SumScale, TotalScale


@dataclass(frozen=True, slots=True)
class Unscored:
    """A scale that a survey has no score on, and what it lacks."""

    scale: Scale
    # Ends the sentence "It needs ...".
    needs: str
    # The unanswered items that stand in its way. An adaptive test has no list of those not reached.
    skipped: tuple[Item, ...] = ()
    not_reached: tuple[Item, ...] = ()
    not_asked: tuple[Item, ...] = ()


def why_unscored(
    instrument: Instrument, answers: Answers, scored: Collection[str]
) -> list[Unscored]:
    found = []
    branch, ruled_out = instrument.branch(answers), instrument.ruled_out(answers)
    answers = branch.answers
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
        wanted = [
            item
            for part, _ in lacking
            for item in items_scored(instrument, part)
            if answers.get(item.id) is None
            and not (part.not_asked_adds_nothing and item.id in ruled_out)
        ]
        gates = instrument.gates_of(item for item in wanted if item.id not in ruled_out)
        in_the_way = {item.id for item in wanted} | ({gate.id for gate in gates} - ruled_out)
        gaps = [i for i in instrument.items if i.id in in_the_way and answers.get(i.id) is None]
        skipped = tuple(item for item in gaps if item.id in answers)
        not_asked = tuple(item for item in gaps if item.id in branch.not_asked)
        not_reached = (
            () if instrument.is_adaptive else (i for i in gaps if i not in skipped + not_asked)
        )
        found.append(Unscored(scale, needs, skipped, tuple(not_reached), not_asked))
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
        case SumScale() if scale.skip_adds_nothing and (
            scale.not_asked_adds_nothing or instrument.ruled_out(answers).isdisjoint(scale.items)
        ):
            yield scale, 1
        case _:
            is_by_pattern = scale.method == "t" and instrument.response_model
            yield scale, MIN_ANSWERS if is_by_pattern else len(scale.items)


def _describe_need(instrument: Instrument, scale: Scale, count: int) -> str:
    items = items_scored(instrument, scale)
    total = len(items)
    if count == total and scale.not_asked_adds_nothing and any(item.show_if for item in items):
        return "an answer to every question that applies"
    if instrument.is_adaptive and count < total:
        return f"at least {count} answer{'s' if count > 1 else ''}"
    if count < total:
        return f"at least {count} of the {total} answers"
    return {1: "the answer", 2: "both answers"}.get(count, f"all {count} answers")
