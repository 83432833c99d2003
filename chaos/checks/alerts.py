"""Alerts, and the texts that tell the care team of them."""

from collections import Counter
from collections.abc import Iterator

from chaos.check_in import URGENT_CHOICE, URGENT_ITEM
from chaos.ledger import NURSE, Attempt, Ledger, Question, Record, StoredAlert, Story, Written

HOUSEKEEPING = ("needs_help", "caregiver")
"""A team hears of these at most once in four hours."""


def mishandled(ledger: Ledger, record: Record) -> Iterator[str]:
    for story in ledger.stories:
        alerts = record.charts[story.phone].alerts
        due = Counter(
            decline=int(story.declines and story.finished_at(1) is not None),
            urgent_text=sum(text.kind == "danger" for text in story.written),
            urgent_answer=int(urgent_answer(story, record) is not None),
            caregiver=int(bool(story.patients_phone and story.stop)),
        )
        # A request for help is the product's own call, when texts confuse it.
        opened = Counter(alert.kind for alert in alerts if alert.kind != "needs_help")
        if opened != due:
            yield f"{story.name}: alerts {dict(+due)} were due, and {dict(opened)} opened"
        for alert in alerts:
            told = sum(notice.arrived for notice in notices_of(ledger, alert))
            if alert.kind in due and alert.kind not in HOUSEKEEPING and told != 1:
                yield f"{story.name}: the team was told {told} times of the {alert.kind} alert"


def urgent_answer(story: Story, record: Record) -> Written | None:
    """Their first text of it, unless a stray made it miss its question and a STOP came next."""
    if not story.checks_in:
        return None
    texts = story.answers_to(Question(0, story.items.index(URGENT_ITEM)))
    was_taken = URGENT_ITEM in record.survey(story, 0).answers or any(
        alert.kind == "urgent_answer" for alert in record.charts[story.phone].alerts
    )
    return next((text for text in texts if was_taken and int(text.body) == URGENT_CHOICE), None)


def notices_of(ledger: Ledger, alert: StoredAlert) -> list[Attempt]:
    """Not counting reminders that nobody has taken it."""
    return [
        attempt
        for attempt in ledger.attempts
        if attempt.phone == NURSE and alert.id in attempt.body and "waiting" not in attempt.body
    ]
