"""Finding, adding and editing patients."""

from functools import cache
from typing import Any
from zoneinfo import available_timezones

from flask import render_template, request
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.patients.actions import back_to
from betweenvisits.bot.console.requests import actor, query, reading, writing
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.enrolment.enrolling import (
    NewPatient,
    PatientChanges,
    enrol_patient,
    update_patient,
)
from betweenvisits.clinic.enrolment.patient_care import latest_surveys
from betweenvisits.clinic.patients.record import Patient, get_patient, lock_patient, view_patient
from betweenvisits.clinic.reports.patient_list import (
    SortedPatientFilter,
    measures_in_use,
    read_patient_list,
)
from betweenvisits.clinic.results.measures import distinct_titles
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.thresholds import thresholds_from_fields, thresholds_to_fields
from betweenvisits.clinic.teams.record import team_names
from betweenvisits.clinic.validation.phones import format_phone
from betweenvisits.clinic.validation.timezones import COMMON_TIMEZONES
from betweenvisits.flows.languages import ENGLISH, language_name
from betweenvisits.scoring.instrument import Instrument

_EDITABLE = NewPatient.model_fields.keys() - {"consented"}
_CHECKBOXES = ("consented", "by_link", "landline")
_REGIONS = ("Africa/", "America/", "Asia/", "Atlantic/", "Australia/", "Europe/", "Pacific/")


def index() -> str:
    wanted = query(SortedPatientFilter)
    with reading() as tx:
        found = read_patient_list(tx, wanted)
        return render_template(
            "patients/index.html",
            page=found.page,
            measure=found.measure,
            usual=found.usual_measure,
            titles=distinct_titles(measures_in_use(tx)),
            wanted=wanted,
            teams=team_names(tx),
        )


def new() -> ResponseReturnValue:
    actor().require(Role.COORDINATOR)
    form = Form(NewPatient)
    if form.posted:
        with form.catching():
            details = _details(form)
            with writing() as tx:
                patient = enrol_patient(tx, details)
            return back_to(patient.id, "The patient was added.")
    with reading() as tx:
        return form.render("patients/form.html", patient=None, **_choices(tx, form))


def edit(patient_id: str) -> ResponseReturnValue:
    with reading() as tx:
        patient = get_patient(tx, patient_id)
    actor().require(Role.COORDINATOR)
    present = {field: getattr(patient, field) for field in _EDITABLE}
    shown = {"phone": format_phone(patient.phone), "language_shown": patient.language}
    form = Form(NewPatient, present | shown)
    if form.posted:
        with form.catching():
            typed = _details(form).model_dump(include=_EDITABLE, exclude_unset=True)
            if typed.get("language") == form.value("language_shown"):
                # The patient may have chosen another by text since the form was opened.
                del typed["language"]
            changes = PatientChanges(**typed)
            with writing() as tx:
                update_patient(tx, patient_id, changes)
            return back_to(patient_id, "The changes were saved.")
    with reading() as tx:
        patient = view_patient(tx, patient_id)
        return form.render("patients/form.html", patient=patient, **_choices(tx, form))


def thresholds(patient_id: str) -> ResponseReturnValue:
    """Edit the patient's thresholds for one instrument's scales. Those for other scales stay."""
    form = Form(PatientChanges)
    with reading() as tx:
        patient = view_patient(tx, patient_id)
        instrument = _instrument_to_set(tx, patient)
        instruments = tx.clinic.library.all()
    if form.posted:
        with form.catching():
            typed = thresholds_from_fields(request.form, instrument.scales, "thresholds")
            shown = {scale.id for scale in instrument.scales}
            with writing() as tx:
                stored = lock_patient(tx, patient_id).thresholds
                kept = {scale: own for scale, own in stored.items() if scale not in shown}
                update_patient(tx, patient_id, PatientChanges.checked({"thresholds": kept | typed}))
            return back_to(patient_id, "The thresholds were saved.")
        # The message names its scale, so it needs no field's name in front of it.
        form.errors = {None: " ".join(form.errors.values())}
    stored_fields = thresholds_to_fields(patient.thresholds, "thresholds")
    return form.render(
        "patients/thresholds.html",
        patient=patient,
        instrument=instrument,
        instruments=instruments,
        values=request.form if form.posted else stored_fields,
    )


def _details(form: Form[NewPatient]) -> NewPatient:
    return form.details(**{box: form.value(box) == "true" for box in _CHECKBOXES})


def _choices(tx: Transaction, form: Form[NewPatient]) -> dict[str, Any]:
    askable = [instrument for instrument in tx.clinic.library.all() if instrument.is_askable]
    translated = {
        language: [instrument.title for instrument in askable if language in instrument.languages]
        for language in tx.clinic.wording.languages
        if language != ENGLISH
    }
    return {"teams": team_names(tx), "translated": translated} | language_and_zone_choices(tx, form)


def language_and_zone_choices(tx: Transaction, form: Form[Any]) -> dict[str, Any]:
    """Each list keeps the form's present value, so that saving never changes it unseen."""
    zones = dict(_zones())
    if present := form.value("timezone"):
        zones.setdefault(present, present)
    codes = filter(None, (*tx.clinic.wording.languages, form.value("language")))
    languages = {code: language_name(code) for code in codes}
    return {"zones": zones.items(), "languages": languages.items()}


@cache
def _zones() -> list[tuple[str, str]]:
    """The time zones to choose from, with their labels, the common ones first."""
    others = sorted(available_timezones() - dict(COMMON_TIMEZONES).keys())
    named = [(zone, zone.replace("_", " ")) for zone in others if zone.startswith(_REGIONS)]
    return [*COMMON_TIMEZONES, *named]


def _instrument_to_set(tx: Transaction, patient: Patient) -> Instrument:
    """The instrument named in the query, or else the one that the patient was last sent."""
    if chosen := request.args.get("instrument"):
        return tx.clinic.library.get(chosen)
    available = {instrument.id: instrument for instrument in tx.clinic.library.all()}
    sent = (survey.instrument_id for survey, _ in latest_surveys(tx, patient))
    return next(available[each] for each in (*sent, *available) if each in available)
