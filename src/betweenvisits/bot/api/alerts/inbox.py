"""Routes for listing, acknowledging, annotating and resolving alerts."""

from typing import Any

from pydantic import Field

from betweenvisits.bot.api.alerts.teams import NotificationView, notification_view
from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, Words, listing
from betweenvisits.clinic.alerts import handling, inbox, opening
from betweenvisits.clinic.alerts.handling import AlertOutcome, Note, Resolution
from betweenvisits.clinic.alerts.record import AlertKind, AlertStatus, Happening
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Alerts")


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

    def erased_with(self) -> dict[str, str | None]:
        return {"patient_id": self.patient_id, "alert_id": self.id}


class AlertEventView(View):
    happening: Happening
    author: str
    text: Words
    at: Moment


class FullAlertView(AlertView):
    history: list[AlertEventView]


@routes.get("/alerts")
def list_alerts(tx: Transaction, query: opening.AlertFilter) -> Listing[AlertView]:
    """List alerts, newest first."""
    return listing(opening.list_alerts(tx, query), AlertView.of)


@routes.get("/inbox")
def list_inbox(tx: Transaction, query: inbox.InboxFilter) -> Listing[AlertView]:
    """List the alerts of one status as staff see them: most urgent first, then longest waiting."""
    return listing(inbox.read_inbox(tx, query).alerts, AlertView.of)


@routes.get("/alerts/<alert_id>")
def show_alert(tx: Transaction, alert_id: str) -> FullAlertView:
    """Show an alert, with its notes and history."""
    return FullAlertView.of(inbox.view_alert(tx, alert_id, PageRequest()).alert)


@routes.get("/alerts/<alert_id>/notifications")
def list_notifications(
    tx: Transaction, alert_id: str, query: PageRequest
) -> Listing[NotificationView]:
    """List who was told of an alert and whether it got through, newest first."""
    return listing(inbox.view_alert(tx, alert_id, query).notifications, notification_view)


@routes.post("/alerts/<alert_id>/acknowledge")
def acknowledge_alert(tx: Transaction, alert_id: str) -> FullAlertView:
    """Say that someone has taken the alert. This ends its reminders and its escalation."""
    return FullAlertView.of(handling.acknowledge_alert(tx, alert_id))


@routes.post("/alerts/<alert_id>/notes", creates=True)
def add_note(tx: Transaction, alert_id: str, body: Note) -> FullAlertView:
    """Add a note to an alert."""
    return FullAlertView.of(handling.add_note(tx, alert_id, body))


@routes.post("/alerts/<alert_id>/resolve")
def resolve_alert(tx: Transaction, alert_id: str, body: Resolution) -> FullAlertView:
    """Resolve an alert. The outcome `other` needs a note."""
    return FullAlertView.of(handling.resolve_alert(tx, alert_id, body))
