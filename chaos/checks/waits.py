"""How long work stood still."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from chaos.checks.alerts import HOUSEKEEPING, notices_of
from chaos.checks.excuses import LIMIT_SECONDS, excuses_for, standstill
from chaos.checks.strays import finished_at
from chaos.ledger import INVITATION, NURSE, Ledger, Record, Story

FOR_THE_TEAM = "for the team to be told"


def stranded(ledger: Ledger, record: Record) -> Iterator[str]:
    for story, what, seconds, is_over in _waits(ledger, record):
        if seconds > LIMIT_SECONDS or not is_over:
            yield f"{story.name} waited {seconds:.0f} s {what}{'' if is_over else ', in vain'}"


def longest_waits(ledger: Ledger, record: Record) -> dict[str, float]:
    longest: dict[str, float] = defaultdict(float)
    for _, what, seconds, _ in _waits(ledger, record):
        longest[what] = max(longest[what], seconds)
    return longest


def _waits(ledger: Ledger, record: Record) -> Iterator[tuple[Story, str, float, bool]]:
    teams_excuses = excuses_for(ledger, NURSE)
    for story in ledger.stories:
        own_excuses = excuses_for(ledger, story.phone)
        for what, start, end, tries in _work_for(story, ledger, record):
            excuses = teams_excuses if what == FOR_THE_TEAM else own_excuses
            # A try that Twilio was made to fail is still a move.
            seconds = standstill(excuses, start, end or ledger.closed_at, tries)
            yield story, what, seconds, end is not None


def _work_for(
    story: Story, ledger: Ledger, record: Record
) -> Iterator[tuple[str, float, float | None, list[float]]]:
    """What was awaited, from when, until when, and the tries at sending it."""
    attempts = ledger.attempts_to(story.phone)
    tries = [attempt.at for attempt in attempts]
    excused_at = [story.stop.at] if story.stop else []
    if story.is_silent:
        # Theirs is one of a batch, which moves while any does. Other checks follow a failed one.
        tries = [attempt.at for attempt in ledger.attempts if INVITATION in attempt.body]
        excused_at = [attempt.at for attempt in attempts if attempt.error_code]
        excused_at += filter(None, [ledger.capped_at])
    for text in story.written:
        yield "for a text to be stored", text.at, record.texts.get(text.sid), []
        if text.kind == "answer":
            next_at = _first(shown.at for shown in story.shown if shown.at > text.at)
            yield "for the next question", text.at, next_at, tries
    for survey, asked_at in enumerate(story.asked_at):
        shown_at = [shown.at for shown in story.shown if shown.question.survey == survey]
        yield "for an invitation", asked_at, _first(shown_at + excused_at), tries
        if thanked_at := finished_at(ledger, record, story, survey):
            scored_at = max(record.survey(story, survey).scored_at, default=None)
            yield "for a score", thanked_at, scored_at, []
    for alert in record.charts[story.phone].alerts:
        if alert.kind not in HOUSEKEEPING:
            notices = notices_of(ledger, alert)
            told_at = _first(notice.at for notice in notices if notice.arrived)
            yield FOR_THE_TEAM, alert.at, told_at, [notice.at for notice in notices]


def _first(moments: Iterable[float]) -> float | None:
    return min(moments, default=None)
