"""The console's two ways to say when a snooze ends: a quick choice, or a picked time."""

from datetime import datetime, time, timedelta

from pydantic import BaseModel, NaiveDatetime

from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.errors import Invalid

MORNING = time(9)


class SnoozeChoice(BaseModel):
    quick: str | None = None
    until: NaiveDatetime | None = None
    note: str = ""

    def ends_at(self, alert: Alert, now: datetime) -> datetime:
        if chosen := quick_choices(alert, now).get(self.quick or ""):
            return chosen
        if self.until is None:
            raise Invalid("Pick a day and a time.", field="until")
        return self.until.replace(tzinfo=alert.zone)


def quick_choices(alert: Alert, now: datetime) -> dict[str, datetime]:
    """By label. That is what is posted, so a page that has been open a while is still right."""
    hour = timedelta(hours=1)
    if alert.is_urgent:
        return {"15 minutes": now + hour / 4, "30 minutes": now + hour / 2, "1 hour": now + hour}
    morning = datetime.combine(now.astimezone(alert.zone).date(), MORNING, alert.zone)
    return {
        "1 hour": now + hour,
        "4 hours": now + 4 * hour,
        "Tomorrow, 9 AM": morning + timedelta(days=1),
        "In a week": morning + timedelta(weeks=1),
    }
