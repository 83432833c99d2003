"""How long work stood still."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from chaos.checks.alerts import notices_of
from chaos.checks.answers import stored_survey
from chaos.ledger import Ledger, Record, Story

LIMIT_SECONDS = 60


def stranded(ledger: Ledger, record: Record) -> Iterator[str]:
    for story, what, seconds, is_over in _waits(ledger, record):
        if seconds > LIMIT_SECONDS or not is_over:
            yield f"{story.name} waited {seconds:.0f} s {what}{'' if is_over else ', in vain'}"


def longest_waits(ledger: Ledger, record: Record) -> dict[str, float]:
    longest: dict[str, float] = defaultdict(float)
    for _, what, seconds, _ in _waits(ledger, record):
        longest[what] = max(longest[what], seconds)
    return longest


def since_restart(ledger: Ledger, start: float, end: float) -> float:
    """The longest stretch between the two with every process running."""
    longest = 0.0
    for outage in sorted(ledger.outages, key=lambda outage: outage.began_at):
        if outage.began_at < end and outage.ended_at > start:
            longest, start = max(longest, outage.began_at - start), outage.ended_at
    return max(longest, end - start)


def _waits(ledger: Ledger, record: Record) -> Iterator[tuple[Story, str, float, bool]]:
    for story in ledger.stories:
        for what, start, end, tries in _work_for(story, ledger, record):
            until = end or ledger.closed_at
            # A try that Twilio was made to fail is still a move.
            moves = [start, *(at for at in tries if start < at < until), until]
            seconds = max(since_restart(ledger, *stretch) for stretch in pairwise(moves))
            yield story, what, seconds, end is not None


def _work_for(
    story: Story, ledger: Ledger, record: Record
) -> Iterator[tuple[str, float, float | None, list[float]]]:
    """What was awaited, from when, until when, and the tries at sending it."""
    tries = [attempt.at for attempt in ledger.attempts if attempt.phone == story.phone]
    stopped_at = [story.stop.at] if story.stop else []
    for text in story.written:
        yield "for a text to be stored", text.at, record.texts.get(text.sid), []
        if text.kind == "answer":
            next_at = _first(shown.at for shown in story.shown if shown.at > text.at)
            yield "for the next question", text.at, next_at, tries
    for survey, asked_at in enumerate(story.asked_at):
        shown_at = [shown.at for shown in story.shown if shown.question.survey == survey]
        yield "for an invitation", asked_at, _first(shown_at + stopped_at), tries
        if finished_at := story.finished_at(survey):
            scored_at = _first(stored_survey(record, story, survey).scored_at)
            yield "for a score", finished_at, scored_at, []
    for alert in record.charts[story.phone].alerts:
        if alert.kind != "needs_help":
            notices = notices_of(ledger, alert)
            told_at = _first(notice.at for notice in notices if notice.arrived)
            yield "for the team to be told", alert.at, told_at, [notice.at for notice in notices]


def _first(moments: Iterable[float]) -> float | None:
    return min(moments, default=None)
