"""What a patient in trouble is told, and how soon they and their team are."""

from collections.abc import Iterator

from chaos.checks.alerts import notices_of, urgent_answer
from chaos.checks.excuses import LIMIT_SECONDS, excuses_for, standstill
from chaos.ledger import NURSE, SAFETY, Attempt, Ledger, Record, Story, Written

PROMPT_SECONDS = 10
_OWED = {"danger": SAFETY, "answer": SAFETY, "help": "911"}


def unanswered(ledger: Ledger, record: Record) -> Iterator[str]:
    """A text that Twilio took and then failed does not start the minute again."""
    for story in ledger.stories:
        urgent = urgent_answer(story, record)
        for text in story.written:
            if text.kind not in ("danger", "help") and text is not urgent:
                continue
            replies = _replies(ledger, story, text)
            ends = [reply.left_at for reply in replies if reply.arrived]
            ends += [story.stop.at] if story.stop else []
            tries = [reply.at for reply in replies if not reply.error_code]
            if not ends:
                yield f"{story.name} wrote {text.body!r} and was never told {_OWED[text.kind]!r}"
                continue
            waited = standstill(excuses_for(ledger, story.phone), text.at, min(ends), tries)
            if waited > LIMIT_SECONDS:
                yield f"{story.name} wrote {text.body!r} and waited {waited:.0f} s for a reply"


def held_up(ledger: Ledger, record: Record) -> Iterator[str]:
    """Neither our own invitations nor a lagging list is an excuse. An injected fault is."""
    if ledger.outages or ledger.stalls:
        return
    for story in ledger.stories:
        for what, start, end, phone in _urgent_work(ledger, record, story):
            had_mishap = any(start <= at <= end for at in ledger.mishaps.get(phone, ()))
            if end - start > PROMPT_SECONDS and not had_mishap:
                yield f"{story.name}: {what} took {end - start:.0f} s"


def _urgent_work(
    ledger: Ledger, record: Record, story: Story
) -> Iterator[tuple[str, float, float, str]]:
    """What was done, from when, by when, and the phone whose mishaps could delay it."""
    for text in story.written:
        if text.kind == "danger":
            for reply in _replies(ledger, story, text)[:1]:
                yield "the safety reply", text.at, reply.left_at, story.phone
    for alert in record.charts[story.phone].alerts:
        if alert.kind in ("urgent_text", "decline"):
            for notice in notices_of(ledger, alert)[:1]:
                yield "the team's text", alert.at, notice.left_at, NURSE
    for index, survey in enumerate(record.charts[story.phone].surveys):
        if (finished_at := story.finished_at(index)) and survey.scored_at:
            yield "the score", finished_at, survey.scored_at[-1], story.phone


def _replies(ledger: Ledger, story: Story, text: Written) -> list[Attempt]:
    return [
        attempt
        for attempt in ledger.attempts_to(story.phone)
        if attempt.at >= text.at and _OWED[text.kind] in attempt.body
    ]
