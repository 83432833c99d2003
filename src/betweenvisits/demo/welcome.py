"""The welcome page: a patient's phone, what their care team sees, and the way into the console."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime

from flask import Blueprint, abort, current_app, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import generate_csrf

from betweenvisits.bot.console import gate
from betweenvisits.bot.console.cookie import session_secret
from betweenvisits.bot.console.gate import signed_out_too
from betweenvisits.bot.console.redirects import next_page
from betweenvisits.bot.context import services
from betweenvisits.clinic.accounts.sessions import find_session
from betweenvisits.clinic.alerts.opening import AlertFilter, list_alerts
from betweenvisits.clinic.patients.record import Patient, PatientStatus, get_patient, patients_on
from betweenvisits.clinic.patients.search import PatientFilter, list_patients
from betweenvisits.clinic.results.scoring import as_result, scored_surveys
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import SurveyPlan, cancel_unfinished, start_survey
from betweenvisits.demo import sample_data
from betweenvisits.demo.handsets import Handsets
from betweenvisits.demo.one_click import sign_in_as
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.scoring.instrument import Instrument, Scale
from betweenvisits.scoring.scores import Score

blueprint = Blueprint(
    "demo", __name__, url_prefix="/demo", template_folder="templates", static_folder="static"
)

NEWEST_SHOWN = 3


@dataclass(frozen=True)
class Scored:
    taken_at: datetime
    instrument: Instrument
    scores: list[tuple[Scale, Score]]


@blueprint.before_request
def admit() -> ResponseReturnValue | None:
    return None if request.endpoint == "demo.static" else gate.admit()


@blueprint.get("")
@signed_out_too
def page() -> str:
    with services().clinic.read() as tx:
        patient, session = _chosen_patient(tx), find_session(tx, session_secret())
        team_phone = next(iter(patient.team.alert_phones), None)
        others = list_patients(tx, PatientFilter(limit=500)).items
        return render_template(
            "demo/page.html",
            user=session and session.user,
            patient=patient,
            phone=patient.respondent.phone,
            is_visitor=patient.phone == sample_data.VISITORS_PHONE,
            patients=others if patient in others else [patient, *others],
            instruments=tx.clinic.library.all(),
            usual_instrument=sample_data.FIRST_INSTRUMENT,
            texts=_handsets().screen(tx, patient.respondent.phone),
            team_phone=team_phone,
            team_texts=_handsets().screen(tx, team_phone)[-NEWEST_SHOWN:] if team_phone else [],
            results=_newest_results(tx, patient),
            alerts=list_alerts(tx, AlertFilter(patient_id=patient.id, limit=NEWEST_SHOWN)).items,
        )


@blueprint.post("/text")
@signed_out_too
def text() -> ResponseReturnValue:
    with services().clinic.read() as tx:
        phone = _chosen_patient(tx).respondent.phone
    with _showing_refusals():
        _handsets().send(phone, request.form["body"])
    return _back_to_the_phone()


@blueprint.post("/survey")
@signed_out_too
def survey() -> ResponseReturnValue:
    plan = SurveyPlan(by_link="by_link" in request.form)
    with _showing_refusals(), services().clinic.write() as tx:
        patient = _chosen_patient(tx)
        cancel_unfinished(tx, patient)
        start_survey(tx, patient.id, request.form["instrument"], plan)
    return _back_to_the_phone()


@blueprint.post("/sign-in/<username>")
@signed_out_too
def sign_in(username: str) -> ResponseReturnValue:
    if username not in sample_data.STAFF:
        abort(404, "The demo has no such member of staff.")
    sign_in_as(username)
    # Now, or the console and a phone in another tab could each make a token of their own.
    generate_csrf()
    return redirect(next_page(), 303)


def _chosen_patient(tx: Transaction) -> Patient:
    """The patient whose phone is shown: the one named in the query, or else the visitor's own."""
    if patient_id := request.args.get("patient"):
        return get_patient(tx, patient_id)
    # The visitor's own patient can be erased in the console, or given another number.
    found = patients_on(tx, sample_data.VISITORS_PHONE, *PatientStatus)
    found = found or list_patients(tx, PatientFilter(limit=1)).items
    if not found:
        abort(404, "No patients are left. Start the demo again for a fresh clinic.")
    return found[0]


def _newest_results(tx: Transaction, patient: Patient) -> list[Scored]:
    newest = []
    for each in reversed(scored_surveys(tx, patient)[-NEWEST_SHOWN:]):
        result = as_result(tx, each)
        leading = result.instrument.leading_scales(set(result.scores))
        scales = [scale for scale in result.instrument.scales if scale.id in leading]
        scores = [(scale, result.scores[scale.id]) for scale in scales]
        newest.append(Scored(result.taken_at, result.instrument, scores))
    return newest


@contextmanager
def _showing_refusals() -> Iterator[None]:
    try:
        yield
    except (Conflict, Invalid) as refusal:
        flash(refusal.message, "error")


def _back_to_the_phone() -> ResponseReturnValue:
    return redirect(url_for(".page", patient=request.args.get("patient")), 303)


def _handsets() -> Handsets:
    handsets: Handsets = current_app.extensions["handsets"]
    return handsets
