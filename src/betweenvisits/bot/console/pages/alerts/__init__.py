"""The inbox, and the page where an alert is dealt with."""

from collections.abc import Callable
from typing import Any

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.alerts.sparkline import sparkline
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import query, reading, writing
from betweenvisits.clinic.alerts import inbox
from betweenvisits.clinic.alerts.handling import (
    LONGEST_NOTE,
    AlertOutcome,
    Note,
    Resolution,
    acknowledge_alert,
    add_note,
    resolve_alert,
)
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import team_names
from betweenvisits.clinic.validation.phones import format_phone
from betweenvisits.errors import Conflict

blueprint = Blueprint("alerts", __name__)

NOTIFICATIONS_A_PAGE = 12


@blueprint.context_processor
def _for_templates() -> dict[str, Any]:
    outcomes = {outcome: outcome.label for outcome in AlertOutcome}
    return {"format_phone": format_phone, "sparkline": sparkline, "outcomes": outcomes}


@blueprint.get("/")
def index() -> str:
    wanted = query(inbox.InboxFilter)
    with reading() as tx:
        return render_template(
            "alerts/index.html",
            wanted=wanted,
            inbox=inbox.read_inbox(tx, wanted),
            most_counted=inbox.MOST_COUNTED,
            teams=team_names(tx),
        )


@blueprint.get("/alerts/<alert_id>")
def show(alert_id: str) -> ResponseReturnValue:
    return _alert_page(alert_id, Form(Resolution))


@blueprint.post("/alerts/<alert_id>/acknowledge")
def acknowledge(alert_id: str) -> ResponseReturnValue:
    page = url_for(".show", alert_id=alert_id)
    # A note typed before pressing the button is kept, whoever gets the alert.
    if note := request.form.get("note", "").strip():
        with writing() as tx:
            add_note(tx, alert_id, Note.checked({"note": note}))
    try:
        with writing() as tx:
            acknowledge_alert(tx, alert_id)
    except Conflict as conflict:
        flash(conflict.message, "warning")
        return redirect(page, 303)
    return done("This alert is yours. Its reminders have stopped.", page)


@blueprint.post("/alerts/<alert_id>")
def respond(alert_id: str) -> ResponseReturnValue:
    """Add a note or resolve the alert. They share a form, so that a typed note is never lost."""
    if request.form.get("action") == "resolve":
        return _save(alert_id, Form(Resolution), resolve_alert, "Alert resolved.")
    return _save(alert_id, Form(Note), add_note, "Note added.")


def _save(
    alert_id: str,
    form: Form[Any],
    operation: Callable[[Transaction, str, Any], object],
    message: str,
) -> ResponseReturnValue:
    with form.catching():
        with writing() as tx:
            operation(tx, alert_id, form.details())
        return done(message, url_for(".show", alert_id=alert_id))
    return _alert_page(alert_id, form)


def _alert_page(alert_id: str, form: Form[Any]) -> ResponseReturnValue:
    notifications = PageRequest(page=query(PageRequest).page, limit=NOTIFICATIONS_A_PAGE)
    with reading() as tx:
        found = inbox.view_alert(tx, alert_id, notifications)
        return form.render("alerts/show.html", longest_note=LONGEST_NOTE, **vars(found))
