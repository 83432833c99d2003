"""Why an ended survey lacks scores, for the patient's page and the API."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import groupby

from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Survey, SurveyStatus
from betweenvisits.scoring.instrument import Item
from betweenvisits.scoring.unscored import Unscored, why_unscored

MOST_QUOTED = 3


@dataclass(frozen=True)
class MissingScores:
    """The questions that a survey left unanswered, and the scores that it lacks, in words."""

    skipped: str
    not_reached: str
    needs: Mapping[str, list[str]]
    """What is needed, and the titles of the scales that need it."""
    not_asked: str = ""


def unscored_scales(tx: Transaction, survey: Survey) -> list[Unscored]:
    """The scales that this survey has no score for, and why. Empty until it has been scored."""
    if survey.score_due_at or not survey.counts:
        return []
    return why_unscored(
        load_version(tx, survey.latest_digest),
        {answer.item: answer.choice for answer in survey.answers},
        {score.scale for score in survey.scores},
    )


def missing_scores(tx: Transaction, survey: Survey) -> MissingScores | None:
    unscored = [each for each in unscored_scales(tx, survey) if each.scale.is_available]
    if not unscored:
        return None
    instrument = load_version(tx, survey.instrument_digest)
    in_order = [answer.item for answer in survey.answers]
    if not instrument.is_adaptive:
        in_order = [item.id for item in instrument.items]
    numbers = {item_id: number for number, item_id in enumerate(in_order, start=1)}
    needs = defaultdict(list)
    for each in unscored:
        needs[each.needs].append(each.scale.title)
    not_reached = _questions({item for each in unscored for item in each.not_reached}, numbers)
    if instrument.is_adaptive and survey.status != SurveyStatus.COMPLETED:
        not_reached = f"question {len(in_order) + 1} and any after it"
    skipped = _questions({item for each in unscored for item in each.skipped}, numbers)
    not_asked = _questions({item for each in unscored for item in each.not_asked}, numbers)
    return MissingScores(skipped, not_reached, dict(needs), not_asked)


def _questions(items: Collection[Item], numbers: Mapping[str, int]) -> str:
    """Name these questions: a few by their words, more by number ("questions 2, 5 to 36")."""
    by_number = {numbers[item.id]: item for item in items}
    ordered = sorted(by_number)
    if len(ordered) <= MOST_QUOTED:
        return ", ".join(f"question {number} (“{by_number[number].text}”)" for number in ordered)
    runs = [
        [number for _, number in run]
        for _, run in groupby(enumerate(ordered), key=lambda pair: pair[1] - pair[0])
    ]
    spans = (f"{run[0]} to {run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return f"questions {', '.join(spans)}"
