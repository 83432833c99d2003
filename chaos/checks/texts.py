"""What the product sent."""

from collections.abc import Iterator

from chaos.checks.excuses import LIMIT_SECONDS, excuses_for, standstill
from chaos.ledger import SAFETY, Attempt, Ledger, Record

IN_FLIGHT_SECONDS = 10


def sent_after_stop(ledger: Ledger, record: Record) -> Iterator[str]:
    """Attempts that Twilio refused count too. docs/faults.md gives the allowances."""
    for story in ledger.stories:
        if not (stop := story.stop):
            continue
        if not record.charts[story.phone].opted_out:
            yield f"{story.name} said {stop.body!r} and is not opted out"
        known_at = stop.acknowledged_at or record.texts.get(stop.sid, ledger.closed_at)
        may_be_in_flight = True
        excuses = excuses_for(ledger, story.phone)
        for attempt in ledger.attempts_to(story.phone):
            if attempt.in_reply_to == stop.sid:
                continue
            unheard_for = standstill(excuses, stop.at, attempt.at)
            if attempt.at <= known_at and unheard_for <= LIMIT_SECONDS:
                continue
            is_prompt = known_at < attempt.at <= known_at + IN_FLIGHT_SECONDS
            if may_be_in_flight and is_prompt and not attempt.in_reply_to:
                may_be_in_flight = False
            else:
                yield f"{story.name} was sent a text {attempt.at - stop.at:.1f} s after STOP"


def sent_twice(ledger: Ledger, record: Record) -> Iterator[str]:
    """A question asked again, with an explanation, is another text. The same words are not."""
    arrived = [attempt for attempt in ledger.attempts if attempt.arrived]
    first_copies: dict[str, Attempt] = {}
    for attempt in arrived:
        first = first_copies.setdefault(attempt.id, attempt)
        if attempt is not first and not _is_safety_in_doubt(ledger, first, attempt):
            yield f"{attempt.phone} got text {attempt.id} again after {attempt.at - first.at:.0f} s"
    latest: dict[str, tuple[float, str]] = {}
    written = {story.phone: [text.at for text in story.written] for story in ledger.stories}
    for attempt in arrived:
        earlier_at, body = latest.get(attempt.phone, (0, None))
        has_written = any(earlier_at < at < attempt.at for at in written.get(attempt.phone, ()))
        if body == attempt.body and "?" in body and not (attempt.in_reply_to or has_written):
            yield f"{attempt.phone} got the same question twice running"
        latest[attempt.phone] = (attempt.at, attempt.body)


def misaddressed(ledger: Ledger, record: Record) -> Iterator[str]:
    for story in ledger.stories:
        for attempt in ledger.attempts_to(story.phone):
            if "?" in attempt.body and ("¿" in attempt.body) != (story.language == "es"):
                yield f"{story.name} was asked a question in the wrong language"
            if "your clinic" in attempt.body or "su clínica" in attempt.body:
                yield f"{story.name} was sent a text without the clinic's saved name"
        if story.patients_phone and ledger.attempts_to(story.patients_phone):
            yield f"{story.name} was texted, though a caregiver answers"
        for survey in record.charts[story.phone].surveys:
            if survey.answers and survey.by_caregiver != bool(story.patients_phone):
                yield f"{story.name}: a survey is wrong about who answered"


def _is_safety_in_doubt(ledger: Ledger, first: Attempt, again: Attempt) -> bool:
    """A safety reply that may not have left is better repeated than held for a lagging list."""
    is_hidden = ledger.lag is not None and again.at < ledger.lag.listed_at(first.at)
    had_mishap = any(first.at <= at <= again.at for at in ledger.mishaps.get(first.phone, ()))
    return SAFETY in first.body and is_hidden and had_mishap
