"""The real application, plus a page on which a person plays the patient."""

from urllib.parse import urlsplit

from flask import Blueprint, Flask, current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.app import create_app
from betweenvisits.bot.context import services
from betweenvisits.bot.demo.sample_clinic import PATIENT_PHONE, TEAM_PHONE
from betweenvisits.bot.standin import StandIn
from betweenvisits.clinic.alerts import AlertFilter, list_alerts
from betweenvisits.clinic.patients import Patient, PatientStatus, patients_on
from betweenvisits.clinic.results import as_result, scored_surveys
from betweenvisits.clinic.surveys import start_survey
from betweenvisits.clinic.transaction import Transaction
from betweenvisits.workers.services import Services

blueprint = Blueprint(
    "demo", __name__, url_prefix="/demo", template_folder="templates", static_folder="static"
)


def create_demo_app(process_services: Services) -> Flask:
    settings = process_services.settings
    stand_in = StandIn(
        settings.twilio_account_sid,
        settings.twilio_auth_token.get_secret_value(),
        settings.twilio_from_number,
        port=urlsplit(settings.twilio_api_url or "").port or 0,
    )
    stand_in.webhook_url = f"{settings.public_url}/twilio/inbound"
    app = create_app(process_services)
    app.extensions["stand_in"] = stand_in
    app.register_blueprint(blueprint)
    app.add_url_rule("/", "home", lambda: redirect(url_for("demo.page")))
    return app


@blueprint.get("")
def page() -> str:
    return render_template("demo/page.html", instruments=services().clinic.library.all())


@blueprint.get("/live")
def live() -> str:
    with services().clinic.read() as tx:
        patient = _patient(tx)
        return render_template(
            "demo/live.html",
            patient=patient,
            texts=_stand_in().conversation(PATIENT_PHONE),
            team_texts=_stand_in().received(TEAM_PHONE),
            results=[as_result(tx, survey) for survey in scored_surveys(tx, patient)],
            alerts=list_alerts(tx, AlertFilter(patient_id=patient.id)).items,
        )


@blueprint.post("/text")
def text() -> ResponseReturnValue:
    _stand_in().text_in(PATIENT_PHONE, request.form["body"])
    return "", 204


@blueprint.post("/survey")
def survey() -> ResponseReturnValue:
    with services().clinic.write() as tx:
        start_survey(tx, _patient(tx).id, request.form["instrument"])
    return "", 204


def _patient(tx: Transaction) -> Patient:
    return patients_on(tx, PATIENT_PHONE, *PatientStatus)[0]


def _stand_in() -> StandIn:
    stand_in: StandIn = current_app.extensions["stand_in"]
    return stand_in
