"""Adding, changing and removing a patient's caregiver, and recording their consent."""

from flask.typing import ResponseReturnValue
from werkzeug import Response

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.patients.actions import back_to
from betweenvisits.bot.console.pages.patients.details import language_and_zone_choices
from betweenvisits.bot.console.requests import actor, reading, writing
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.caregivers import changing, consent
from betweenvisits.clinic.caregivers.changing import CaregiverDetails
from betweenvisits.clinic.patients.record import get_patient, view_patient
from betweenvisits.clinic.validation.phones import format_phone

_CHECKBOXES = ("consented", "patient_agrees")


def caregiver(patient_id: str) -> ResponseReturnValue:
    with reading() as tx:
        patient = get_patient(tx, patient_id)
    actor().require(Role.COORDINATOR)
    shown = {"language": patient.respondent.language}
    if present := patient.caregiver:
        shown |= {field: getattr(present, field) for field in ("name", "relationship", "timezone")}
        shown["phone"] = format_phone(present.phone)
    form = Form(CaregiverDetails, shown)
    if form.posted:
        with form.catching():
            details = form.details(**{box: form.value(box) == "true" for box in _CHECKBOXES})
            with writing() as tx:
                changing.set_caregiver(tx, patient_id, details)
            return back_to(patient_id, f"The caregiver was {'saved' if present else 'added'}.")
    with reading() as tx:
        patient = view_patient(tx, patient_id)
        return form.render(
            "patients/caregiver.html",
            patient=patient,
            needs_agreement=changing.needs_patients_agreement(patient),
            **language_and_zone_choices(tx, form),
        )


def remove_caregiver(patient_id: str) -> Response:
    with writing() as tx:
        changing.remove_caregiver(tx, patient_id)
    return back_to(patient_id, "The caregiver was removed, and gets no more texts.")


def caregiver_consent(patient_id: str) -> Response:
    with writing() as tx:
        consent.record_caregiver_consent(tx, patient_id)
    return back_to(patient_id, "The caregiver's consent was recorded.")


def caregiver_opt_out(patient_id: str) -> Response:
    with writing() as tx:
        consent.record_caregiver_opt_out(tx, patient_id)
    return back_to(patient_id, "The caregiver's number gets no more texts.")


def patient_agrees(patient_id: str) -> Response:
    with writing() as tx:
        consent.record_patient_agrees(tx, patient_id)
    return back_to(patient_id, "The patient's agreement was recorded.")
