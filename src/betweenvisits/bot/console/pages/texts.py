"""The page of texts that wait for staff to read them, and marking those as handled."""

from flask import Blueprint, render_template, request
from werkzeug import Response

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import query, reading, writing
from betweenvisits.clinic.staff_texting import free_texts
from betweenvisits.clinic.storage.paging import Search
from betweenvisits.clinic.teams.contacts import is_team_phone

blueprint = Blueprint("texts", __name__)


@blueprint.get("/texts")
def index() -> str:
    wanted = query(Search)
    with reading() as tx:
        page = free_texts.list_waiting_texts(tx, wanted)
        unclaimed = {text.phone for text in page.items if text.patient_id is None}
        team_phones = {phone for phone in unclaimed if is_team_phone(tx, phone)}
        return render_template(
            "texts/index.html", page=page, wanted=wanted, team_phones=team_phones
        )


@blueprint.post("/texts/<message_id>/handled")
def handle_one(message_id: str) -> Response:
    with writing() as tx:
        free_texts.mark_handled(tx, message_id)
    return done("The text was marked as handled.")


@blueprint.post("/texts/handled")
def handle_listed() -> Response:
    """Mark the texts that a page showed. Any others of the patient's go on waiting."""
    with writing() as tx:
        for message_id in request.form.getlist("text_id"):
            free_texts.mark_handled(tx, message_id)
    return done("Marked as handled.")


@blueprint.post("/patients/<patient_id>/texts/handled")
def handle_all(patient_id: str) -> Response:
    seen = Form(free_texts.Seen).details()
    with writing() as tx:
        free_texts.mark_patient_handled(tx, patient_id, seen)
    return done("The texts were marked as handled.")
