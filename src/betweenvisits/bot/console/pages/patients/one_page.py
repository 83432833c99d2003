"""Choosing what of a visit summary fits on one sheet of paper.

The print styles cut each entry to the lines allowed here, so a poor guess at its length shortens
that entry and never adds a page.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import ceil

from betweenvisits.clinic.reports.visit_summary.alerts import AlertStory
from betweenvisits.clinic.reports.visit_summary.score_changes import ScoreChange, ScoreVerdict
from betweenvisits.clinic.reports.visit_summary.summary import VisitSummary
from betweenvisits.clinic.reports.visit_summary.written_answers import WrittenAnswer
from betweenvisits.clinic.texts.messages import Message

LINES_FOR_ENTRIES = 42
"""What a Letter sheet holds besides the headings and notices. A4 is taller."""
MOST_LINES_FOR_SCORES = 22
LINES_KEPT_FOR_WORDS = 4
LINES_FOR_A_RECHECK = 3.5
"""With their heading."""
MOST_LINES_EACH = 3
CHARACTERS_IN_A_LINE = 85
CHARACTERS_IN_A_BADGE = 20
LINES_BETWEEN = 0.25


@dataclass(frozen=True)
class OnePage:
    """The scores that fit, and how many from the start of each other list."""

    scores: list[ScoreChange]
    unresolved: int
    resolved: int
    words: int
    written: int = 0


def text_lines(text: Message | WrittenAnswer) -> int:
    if isinstance(text, WrittenAnswer):
        return _lines(f"{text.question} {text.words} {text.caregiver or ''}")
    badges = text.is_urgent + bool(text.awaits_staff_since) + bool(text.media_count)
    return _lines(text.body, badges)


def alert_lines(story: AlertStory) -> tuple[int, int]:
    """The lines for its headline, and for what was done."""
    done = " · ".join([story.standing, *story.notes])
    return _lines(story.headline, badges=story.alert.is_urgent), _lines(done)


def fit_one_page(summary: VisitSummary) -> OnePage:
    """Give room to unresolved alerts, then scores, and share the rest evenly."""
    unresolved = [sum(alert_lines(story)) + LINES_BETWEEN for story in summary.unresolved]
    resolved = [sum(alert_lines(story)) + LINES_BETWEEN for story in summary.resolved]
    # Written answers and texts share their room, as they do their heading.
    words = [text_lines(answer) + LINES_BETWEEN for answer in summary.written_answers]
    words += [text_lines(text) + LINES_BETWEEN for text in summary.words]

    lines = LINES_FOR_ENTRIES - LINES_FOR_A_RECHECK * len(summary.pending_rechecks)
    room = lines - min(LINES_KEPT_FOR_WORDS, sum(words))
    for_scores = min(_scores_height(summary.scores), MOST_LINES_FOR_SCORES)
    unresolved = _first(unresolved, room - min(for_scores, MOST_LINES_FOR_SCORES / 2))
    scores = _most_pressing(summary.scores, min(for_scores, room - sum(unresolved)))

    room = lines - sum(unresolved) - _scores_height(scores)
    for_words = min(sum(words), max(room / 2, LINES_KEPT_FOR_WORDS))
    resolved = _first(resolved, room - for_words)
    fitting = len(_first(words, room - sum(resolved)))
    written = min(fitting, len(summary.written_answers))
    return OnePage(scores, len(unresolved), len(resolved), fitting - written, written)


def _first(heights: list[float], room: float) -> list[float]:
    return heights[: sum(total <= room for total in accumulate(heights))]


def _most_pressing(changes: list[ScoreChange], room: float) -> list[ScoreChange]:
    kept = sorted(changes, key=lambda change: list(ScoreVerdict).index(change.verdict))
    while kept and _scores_height(kept) > room:
        kept.pop()
    return kept


def _scores_height(changes: Sequence[ScoreChange]) -> int:
    with_names = sum(bool(each.now.caregiver or each.by_different_people) for each in changes)
    return len(changes) + with_names + len({change.series.instrument.id for change in changes})


def _lines(text: str, badges: int = 0) -> int:
    # Capitals are about a third wider, and some patients write in nothing else.
    width = len(text) + sum(map(str.isupper, text)) / 3 + badges * CHARACTERS_IN_A_BADGE
    return min(max(1, ceil(width / CHARACTERS_IN_A_LINE)), MOST_LINES_EACH)
