"""The inbox, and the page where an alert is dealt with."""

from datetime import date
from typing import Any

from flask import Blueprint, flash, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.alerts.responses import RESPONSES, keep_typed_note
from betweenvisits.bot.console.pages.alerts.snoozing import quick_choices
from betweenvisits.bot.console.pages.alerts.sparkline import sparkline
from betweenvisits.bot.console.requests import query, reading, writing
from betweenvisits.clinic.accounts.names import Names, staff_names
from betweenvisits.clinic.alerts import inbox
from betweenvisits.clinic.alerts.changed_answers import answer_change
from betweenvisits.clinic.alerts.colleagues import colleagues_for
from betweenvisits.clinic.alerts.comebacks import waits_for
from betweenvisits.clinic.alerts.handling import (
    LONGEST_NOTE,
    AlertOutcome,
    Resolution,
    acknowledge_alert,
)
from betweenvisits.clinic.alerts.headlines import headline
from betweenvisits.clinic.alerts.queue import QueueFilter, count_tabs, read_queue
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.alerts.standing import standing
from betweenvisits.clinic.alerts.trends import trends_of
from betweenvisits.clinic.staff_texting import staff_texts
from betweenvisits.clinic.staff_texting.alert_texts import texts_beside
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.teams.contacts import is_team_phone
from betweenvisits.clinic.teams.record import team_names
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.segments import MAX_TEXT_LENGTH

blueprint = Blueprint("alerts", __name__)
blueprint.add_app_template_global(headline)

NOTIFICATIONS_A_PAGE = 12


@blueprint.context_processor
def _for_templates() -> dict[str, Any]:
    return {
        "iso_date": date.fromisoformat,
        "sparkline": sparkline,
        "outcomes": list(AlertOutcome),
    }


@blueprint.app_template_filter()
def outcome_label(outcome: str) -> str:
    return AlertOutcome(outcome).label


@blueprint.app_template_filter()
def staff_name(username: str) -> str:
    return _names()[username]


@blueprint.app_template_global("standing")
def _standing(alert: Alert) -> str:
    return standing(alert, _names())


def _names() -> Names:
    if "staff_names" not in g:
        with reading() as tx:
            g.staff_names = staff_names(tx)
    names: Names = g.staff_names
    return names


@blueprint.get("/")
def index() -> str:
    wanted = query(QueueFilter)
    with reading() as tx:
        page = read_queue(tx, wanted)
        alerts = [item.alert for item in page.items if item.alert]
        unclaimed = {item.texts[0].phone for item in page.items if item.texts and not item.patient}
        return render_template(
            "alerts/index.html",
            wanted=wanted,
            page=page,
            trends=trends_of(tx, alerts),
            answer_changes={alert.id: answer_change(tx, alert) for alert in alerts},
            counts=count_tabs(tx),
            teams=team_names(tx),
            team_phones={phone for phone in unclaimed if is_team_phone(tx, phone)},
        )


@blueprint.get("/alerts/<alert_id>")
def show(alert_id: str) -> ResponseReturnValue:
    return _alert_page(alert_id, Form(Resolution))


@blueprint.post("/alerts/<alert_id>/acknowledge")
def acknowledge(alert_id: str) -> ResponseReturnValue:
    page = url_for(".show", alert_id=alert_id)
    # A note typed before pressing the button is kept, whoever gets the alert.
    with writing() as tx:
        keep_typed_note(tx, alert_id)
    try:
        with writing() as tx:
            acknowledge_alert(tx, alert_id)
        flash("This alert is yours. Its reminders have stopped.", "success")
    except Conflict as conflict:
        flash(conflict.message, "warning")
    if request.form.get("body", "").strip():
        # A redirect would lose the text that they have begun.
        draft = {name: request.form.get(name, "") for name in ("body", "text_to")}
        return _alert_page(alert_id, Form(Resolution, draft, posted=False))
    return redirect(page, 303)


@blueprint.post("/alerts/<alert_id>")
def respond(alert_id: str) -> ResponseReturnValue:
    action = "snooze" if "quick" in request.form else request.form.get("action", "note")
    if action == "acknowledge":
        return acknowledge(alert_id)
    response = RESPONSES.get(action, RESPONSES["note"])
    form = Form(response.model)
    with form.catching():
        if action != "text" and form.value("body").strip():
            raise Invalid("This text has not been sent. Send it or clear it first.", field="body")
        # On this form, `to` is the colleague to hand over to.
        known = {"to": form.value("text_to") or "patient"} if action == "text" else {}
        with writing() as tx:
            said = response.act(tx, alert_id, form.details(**known))
        flash(*said)
        return redirect(url_for(".show", alert_id=alert_id), 303)
    return _alert_page(alert_id, form)


def _alert_page(alert_id: str, form: Form[Any]) -> ResponseReturnValue:
    notifications = PageRequest(page=query(PageRequest).page, limit=NOTIFICATIONS_A_PAGE)
    with reading() as tx:
        found = inbox.view_alert(tx, alert_id, notifications)
        alert, patient = found.alert, found.alert.patient
        return form.render(
            "alerts/show.html",
            **vars(found),
            zone=alert.zone,
            texts=texts_beside(tx, alert),
            colleagues=colleagues_for(tx, alert),
            waits=waits_for(alert),
            quick_choices=quick_choices(alert, tx.now),
            why_no_reply=patient and staff_texts.why_staff_cannot_text(tx, patient),
            reply_waits_until=patient and staff_texts.staff_text_waits_until(tx, patient),
            reply_options=staff_texts.reply_options(tx, patient) if patient else [],
            reply_key=new_id(),
            longest_reply=MAX_TEXT_LENGTH,
            longest_note=LONGEST_NOTE,
        )
