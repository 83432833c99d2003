"""The form for a survey that was taken by phone, on paper or at a visit."""

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import reading, writing
from betweenvisits.clinic.entering import by_hand
from betweenvisits.clinic.entering.by_hand import EnteredSurvey
from betweenvisits.clinic.patients.record import view_patient
from betweenvisits.clinic.results.survey_details import answer_alerts
from betweenvisits.scoring.instrument import Instrument

blueprint = Blueprint("entry", __name__)


@blueprint.route("/patients/<patient_id>/enter", methods=["GET", "POST"])
def new(patient_id: str) -> ResponseReturnValue:
    form = Form(EnteredSurvey)
    if form.posted:
        with form.catching():
            with writing() as tx:
                survey = by_hand.enter_survey(tx, patient_id, form.details())
                has_alerted = survey.alerted_scales or answer_alerts(tx, survey)
            page = url_for("surveys.show", survey_id=survey.id)
            if not has_alerted:
                return done("The survey is saved.", page)
            flash("The survey is saved, and raised an alert. It is in the inbox.", "warning")
            return redirect(page, 303)
    with reading() as tx:
        patient = view_patient(tx, patient_id)
        today = tx.now.astimezone(patient.zone).date()
        instrument: Instrument | None
        if chosen := request.values.get("instrument"):
            instrument = by_hand.instrument_to_enter(tx, chosen)
        else:
            instrument = by_hand.usual_instrument(tx, patient)
        return (form if form.posted else Form(EnteredSurvey, {"taken_on": today})).render(
            "entry/new.html",
            patient=patient,
            today=today,
            instrument=instrument and instrument.in_language(request.values.get("language", "")),
            languages=instrument.languages if instrument else (),
            instruments=[(each.id, each.title) for each in by_hand.instruments_to_enter(tx)],
        )
