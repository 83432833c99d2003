"""The buttons on a patient's page."""

from flask import render_template, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response

from betweenvisits import times
from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import reading, writing
from betweenvisits.clinic.enrolment.consent import record_consent, record_opt_out
from betweenvisits.clinic.enrolment.enrolling import (
    PatientChanges,
    discharge_patient,
    pause_patient,
    resume_patient,
    update_patient,
)
from betweenvisits.clinic.enrolment.patient_care import SurveyNow, send_survey_now
from betweenvisits.clinic.enrolment.pauses import Pause
from betweenvisits.clinic.patients.record import get_patient, view_patient
from betweenvisits.clinic.surveys import record as surveys


def pause(patient_id: str) -> ResponseReturnValue:
    with reading() as tx:
        patient = get_patient(tx, patient_id)
    reason = patient.pause_reason or ("In hospital" if patient.hold == "hospital" else None)
    form = Form(Pause, {"reason": reason, "until": patient.paused_until})
    if form.posted:
        with form.catching():
            details = form.details()
            with writing() as tx:
                until = pause_patient(tx, patient_id, details).paused_until
            how_long = f" until {times.day(until)}" if until else ""
            return back_to(patient_id, f"Texting is paused{how_long}.")
    with reading() as tx:
        return form.render("patients/pause.html", patient=view_patient(tx, patient_id))


def resume(patient_id: str) -> Response:
    with writing() as tx:
        patient = resume_patient(tx, patient_id)
        opted_out = "this number" if patient.number_is_opted_out else "this patient"
        if patient.caregiver and not patient.caregiver.patient_said_stop:
            opted_out = "the caregiver"
        is_opted_out = patient.texting == "opted_out"
    if is_opted_out:
        return back_to(patient_id, f"Resumed, but nothing is sent while {opted_out} is opted out.")
    return back_to(patient_id, "Texting has resumed.")


def discharge(patient_id: str) -> Response:
    with writing() as tx:
        discharge_patient(tx, patient_id)
    return back_to(patient_id, "The patient was discharged. Their record is kept.")


def consent(patient_id: str) -> Response:
    with writing() as tx:
        record_consent(tx, patient_id)
    return back_to(patient_id, "Consent was recorded.")


def opt_out(patient_id: str) -> Response:
    with writing() as tx:
        record_opt_out(tx, patient_id)
    return back_to(patient_id, "The opt-out was recorded. This number gets no more texts.")


def clear_thresholds(patient_id: str) -> Response:
    with writing() as tx:
        update_patient(tx, patient_id, PatientChanges(thresholds={}))
    return back_to(patient_id, "The usual thresholds apply again.")


def if_untranslated(patient_id: str) -> Response:
    choice = Form(PatientChanges).details().if_untranslated
    with writing() as tx:
        update_patient(tx, patient_id, PatientChanges(if_untranslated=choice))
    return back_to(patient_id, "Your choice was saved.")


def send_survey(patient_id: str) -> ResponseReturnValue:
    """Send a survey, but ask first if it lacks the language of whoever would answer."""
    details = Form(SurveyNow).details()
    with reading() as tx:
        language = get_patient(tx, patient_id).respondent.language
        instrument = tx.clinic.library.get(details.instrument)
        if language not in instrument.languages and not details.send_untranslated:
            return render_template(
                "patients/untranslated.html",
                patient=view_patient(tx, patient_id),
                instrument=instrument,
                by_link=details.by_link,
            )
    with writing() as tx:
        patient = send_survey_now(tx, patient_id, details).patient
        zone = patient.zone_of(patient.respondent.phone)
        opens_at = tx.clinic.settings.texting_hours.next_open(tx.now, zone)
        if not patient.respondent.consented:
            when = f"once the {'caregiver' if patient.caregiver else 'patient'} agrees to texts"
        elif opens_at > tx.now:
            when = "when texting hours begin"
        else:
            when = "now, or as soon as any other survey on this phone has ended"
    return back_to(patient_id, f"The survey will go {when}.")


def cancel_survey(survey_id: str) -> Response:
    with writing() as tx:
        patient_id = surveys.cancel_survey(tx, survey_id).patient_id
    return back_to(patient_id, "The survey is being cancelled.")


def back_to(patient_id: str, message: str) -> Response:
    return done(message, url_for("patients.show", patient_id=patient_id))
