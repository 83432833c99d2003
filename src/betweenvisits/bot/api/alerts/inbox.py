"""Routes for listing alerts, and for each thing that staff do about one."""

from datetime import datetime
from functools import partial
from typing import Any, Self

from pydantic import Field

from betweenvisits.bot.api.alerts.teams import NotificationView, notification_view
from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, Words, listing, page_of
from betweenvisits.clinic.alerts import colleagues, handling, inbox, opening
from betweenvisits.clinic.alerts.handling import AlertOutcome, Note, Reopening, Resolution, Snooze
from betweenvisits.clinic.alerts.headlines import headline
from betweenvisits.clinic.alerts.record import AlertKind, AlertStatus, Happening
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clock import utc_now

routes = Routes("Alerts")

_NO_NOTE = Reopening()


class AlertView(View):
    id: str
    patient_id: str | None
    survey_id: str | None
    team_id: str | None
    phone: str | None = Field(description="Set if it is about a number that is no patient's.")
    kind: AlertKind
    status: AlertStatus
    reason: Words
    details: dict[str, Any]
    created_at: Moment
    acknowledged_at: Moment | None
    acknowledged_by: str | None
    resolved_at: Moment | None
    resolved_by: str | None
    outcome: AlertOutcome | None
    headline: Words = Field("", description="One line to lead with. `reason` has the statistics.")
    is_urgent: bool = False
    assigned_to: str | None = Field(None, description="Who last took it, or was handed it.")
    snoozed_until: Moment | None = Field(None, description="Set by a snooze or a retry.")
    comes_back_at: Moment | None = Field(None, description="When it opens again by itself.")
    failed_attempts: int = Field(0, description="How often the patient could not be reached.")
    awaits_opening: bool = Field(False, description="Its team will be told when it opens.")

    @classmethod
    def of(cls, record: Any, *, now: datetime | None = None, **overrides: Any) -> Self:
        lead = headline(record, now or utc_now())
        return super().of(record, headline=lead, survey_id=record.about_survey_id, **overrides)

    def erased_with(self) -> dict[str, str | None]:
        return {"patient_id": self.patient_id, "alert_id": self.id}


class AlertEventView(View):
    happening: Happening
    author: str
    text: Words
    at: Moment
    outcome: AlertOutcome | None = None
    until: Moment | None = Field(None, description="When a snooze or a retry was to end.")
    handed_to: str | None = None


class FullAlertView(AlertView):
    history: list[AlertEventView]


class ShownAlertView(FullAlertView):
    answer_change: str | None = Field(
        None, description="For an alert on an answer that no longer stands: what became of it."
    )


class HandedView(FullAlertView):
    was_told: bool = Field(description="False if there was no way to tell the colleague.")


class ColleagueView(View):
    username: str
    name: str


@routes.get("/alerts")
def list_alerts(tx: Transaction, query: opening.AlertFilter) -> Listing[AlertView]:
    """List alerts, newest first."""
    return listing(opening.list_alerts(tx, query), partial(AlertView.of, now=tx.now))


@routes.get("/inbox")
def list_inbox(tx: Transaction, query: inbox.InboxFilter) -> Listing[AlertView]:
    """List the alerts of one status: most urgent first, then longest waiting. See `/queue`."""
    return listing(inbox.read_inbox(tx, query).alerts, partial(AlertView.of, now=tx.now))


@routes.get("/alerts/<alert_id>")
def show_alert(tx: Transaction, alert_id: str) -> ShownAlertView:
    """Show an alert, with its notes and history."""
    found = inbox.view_alert(tx, alert_id, PageRequest())
    return ShownAlertView.of(found.alert, now=tx.now, answer_change=found.answer_change)


@routes.get("/alerts/<alert_id>/notifications")
def list_notifications(
    tx: Transaction, alert_id: str, query: PageRequest
) -> Listing[NotificationView]:
    """List who was told of an alert and whether it got through, newest first."""
    return listing(inbox.view_alert(tx, alert_id, query).notifications, notification_view)


@routes.post("/alerts/<alert_id>/acknowledge")
def acknowledge_alert(tx: Transaction, alert_id: str) -> FullAlertView:
    """Say that someone has taken the alert. This ends its reminders, unless it is then left."""
    return FullAlertView.of(handling.acknowledge_alert(tx, alert_id), now=tx.now)


@routes.post("/alerts/<alert_id>/notes", creates=True)
def add_note(tx: Transaction, alert_id: str, body: Note) -> FullAlertView:
    """Add a note to an alert."""
    return FullAlertView.of(handling.add_note(tx, alert_id, body), now=tx.now)


@routes.post("/alerts/<alert_id>/resolve")
def resolve_alert(tx: Transaction, alert_id: str, body: Resolution) -> FullAlertView:
    """Resolve an alert, or with `could_not_reach` set a retry.

    The outcomes `other` and `never_reached` need a note.
    """
    return FullAlertView.of(handling.resolve_alert(tx, alert_id, body), now=tx.now)


@routes.post("/alerts/<alert_id>/snooze")
def snooze_alert(tx: Transaction, alert_id: str, body: Snooze) -> FullAlertView:
    """Put an alert off, for at most 30 days, or 4 hours if it is urgent."""
    return FullAlertView.of(handling.snooze_alert(tx, alert_id, body), now=tx.now)


@routes.post("/alerts/<alert_id>/wake")
def wake_alert(tx: Transaction, alert_id: str) -> FullAlertView:
    """End a snooze, or the wait for a retry, early."""
    return FullAlertView.of(handling.wake_alert(tx, alert_id), now=tx.now)


@routes.post("/alerts/<alert_id>/reopen")
def reopen_alert(tx: Transaction, alert_id: str, body: Reopening = _NO_NOTE) -> FullAlertView:
    """Open a resolved alert again. Its team is told."""
    return FullAlertView.of(handling.reopen_alert(tx, alert_id, body), now=tx.now)


@routes.get("/alerts/<alert_id>/colleagues")
def list_colleagues(tx: Transaction, alert_id: str, query: PageRequest) -> Listing[ColleagueView]:
    """List the users to whom an alert can be handed."""
    users = colleagues.colleagues_for(tx, opening.get_alert(tx, alert_id))
    return listing(page_of(users, query), ColleagueView.of)


@routes.post("/alerts/<alert_id>/hand-over")
def hand_alert_over(tx: Transaction, alert_id: str, body: colleagues.HandOver) -> HandedView:
    """Hand an alert to a colleague. It is open, with its reminders, until someone takes it."""
    handed = colleagues.hand_to_colleague(tx, alert_id, body)
    return HandedView.of(handed.alert, now=tx.now, was_told=handed.was_told)


@routes.post("/alerts/<alert_id>/take-over")
def take_alert_over(tx: Transaction, alert_id: str) -> FullAlertView:
    """Take an alert, even if a colleague has acknowledged it."""
    return FullAlertView.of(colleagues.take_over(tx, alert_id), now=tx.now)
