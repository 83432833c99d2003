"""Alerts, and the texts that tell the care team of them."""

from collections import Counter
from collections.abc import Iterator

from chaos.ledger import NURSE, Attempt, Ledger, Record, StoredAlert


def mishandled(ledger: Ledger, record: Record) -> Iterator[str]:
    for story in ledger.stories:
        due = Counter(
            decline=int(story.declines and story.finished_at(1) is not None),
            urgent_text=sum(text.kind == "danger" for text in story.written),
        )
        alerts = record.charts[story.phone].alerts
        # A request for help is the product's own call, when texts confuse it.
        opened = Counter(alert.kind for alert in alerts if alert.kind != "needs_help")
        if opened != due:
            yield f"{story.name}: alerts {dict(+due)} were due, and {dict(opened)} opened"
        for alert in alerts:
            told = sum(notice.arrived for notice in notices_of(ledger, alert))
            if alert.kind in due and told != 1:
                yield f"{story.name}: the team was told {told} times of the {alert.kind} alert"


def notices_of(ledger: Ledger, alert: StoredAlert) -> list[Attempt]:
    """Not counting reminders that nobody has taken it."""
    return [
        attempt
        for attempt in ledger.attempts
        if attempt.phone == NURSE and alert.id in attempt.body and "waiting" not in attempt.body
    ]
