"""What the product sent."""

from collections import Counter
from collections.abc import Iterator

from chaos.checks.waits import LIMIT_SECONDS, since_restart
from chaos.ledger import Ledger, Record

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
        for attempt in ledger.attempts:
            if attempt.phone != story.phone or attempt.in_reply_to == stop.sid:
                continue
            unheard_for = since_restart(ledger, stop.at, attempt.at)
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
    for (phone, id), copies in Counter((each.phone, each.id) for each in arrived).items():
        if copies > 1:
            yield f"{phone} got text {id} {copies} times"
    latest: dict[str, tuple[float, str]] = {}
    written = {story.phone: [text.at for text in story.written] for story in ledger.stories}
    for attempt in arrived:
        earlier_at, body = latest.get(attempt.phone, (0, None))
        has_written = any(earlier_at < at < attempt.at for at in written.get(attempt.phone, ()))
        if body == attempt.body and "?" in body and not (attempt.in_reply_to or has_written):
            yield f"{attempt.phone} got the same question twice running"
        latest[attempt.phone] = (attempt.at, attempt.body)
