"""Which surveys can be rechecked, and when a recheck is whole enough to be judged with its first.

`trend` says which falls are borderline, and `decline` applies that.
"""

from dataclasses import replace

from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.results import Result

# Asking a longer one on two days running would cost more answers than it saved alerts.
MOST_QUESTIONS = 15


def can_recheck(instrument: Instrument) -> bool:
    """Whether it is short, and has a known error for a fall to be borderline by."""
    has_error = any(
        scale.is_available and scale.has_direction and (scale.se or scale.method == "t")
        for scale in instrument.scales
    )
    return has_error and instrument.max_questions <= MOST_QUESTIONS


def paired(first: Result, recheck: Result) -> Result | None:
    """The two as one result, or None if the recheck is partial and so settles nothing."""
    if recheck.instrument.is_adaptive:
        is_whole = recheck.instrument.next_item(recheck.answers) is None
    else:
        is_whole = _answered(recheck) >= _answered(first) - recheck.instrument.ruled_out(
            recheck.answers
        )
    if is_whole and _metrics(recheck) >= _metrics(first):
        return replace(first, recheck=recheck)
    return None


def _answered(result: Result) -> set[str]:
    answers = result.instrument.counted(result.answers)
    return {
        item.id
        for item in result.instrument.items
        if answers.get(item.id) is not None and not item.free_text
    }


def _metrics(result: Result) -> set[str]:
    return {score.metric for score in result.scores.values() if score.can_alert}
