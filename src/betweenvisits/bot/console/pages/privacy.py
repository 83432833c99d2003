"""Downloading or erasing all that is held about one patient."""

from flask import Blueprint, Response, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, reading, writing
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.patients.record import view_patient
from betweenvisits.clinic.privacy.erasure import erase_patient, unresolved_alert_count
from betweenvisits.clinic.privacy.export import export_patient
from betweenvisits.clinic.validation.fields import Details, Label

blueprint = Blueprint("privacy", __name__)


class ErasureForm(Details):
    record_number: Label


@blueprint.get("/patients/<patient_id>/data.json")
def export(patient_id: str) -> Response:
    with reading() as tx:
        response = Response(export_patient(tx, patient_id), mimetype="application/json")
    response.headers.set("Content-Disposition", "attachment", filename=f"patient-{patient_id}.json")
    return response


@blueprint.route("/patients/<patient_id>/erase", methods=["GET", "POST"])
def erase(patient_id: str) -> ResponseReturnValue:
    actor().require(Role.ADMIN)
    form = Form(ErasureForm)
    if form.posted:
        with form.catching():
            with writing() as tx:
                erase_patient(tx, patient_id, form.details().record_number)
            return done("The patient has been erased.", url_for("patients.index"))
    with reading() as tx:
        patient = view_patient(tx, patient_id)
        alerts = unresolved_alert_count(tx, patient)
        return form.render("privacy/erase.html", patient=patient, unresolved_alerts=alerts)
