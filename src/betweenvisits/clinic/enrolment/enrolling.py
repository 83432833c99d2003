"""Enrolling a patient, changing their details, and pausing, resuming and discharging them."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any
from zoneinfo import ZoneInfo

from pydantic import StrictBool
from sqlalchemy.exc import IntegrityError

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts.opening import move_alerts_to_team
from betweenvisits.clinic.enrolment.consent import give_consent
from betweenvisits.clinic.enrolment.holds import lift_hold
from betweenvisits.clinic.enrolment.introductions import introduce
from betweenvisits.clinic.enrolment.landlines import stop_texting_landline
from betweenvisits.clinic.enrolment.languages import (
    require_wording,
    set_language,
    withdraw_untranslated,
)
from betweenvisits.clinic.enrolment.leaving import leave_care
from betweenvisits.clinic.enrolment.number_changes import change_number
from betweenvisits.clinic.enrolment.pauses import Pause, clear_pause
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.lines.own_numbers import refuse_own_number
from betweenvisits.clinic.patients.record import (
    HAS_DIED,
    IN_CARE,
    OUT_OF_CARE,
    IfUntranslated,
    Patient,
    PatientStatus,
    lock_patient,
    present_record_numbers,
    search_key,
)
from betweenvisits.clinic.programmes.schedules import reschedule_patient
from betweenvisits.clinic.programmes.timing import Day
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import cancel_unfinished
from betweenvisits.clinic.surveys.thresholds import storable_thresholds
from betweenvisits.clinic.teams.record import Team
from betweenvisits.clinic.validation.fields import Details, Label, Phone, Timezone
from betweenvisits.clinic.validation.languages import Language
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.inputs import RemovePerson
from betweenvisits.flows.languages import ENGLISH
from betweenvisits.scoring.decline import Threshold


class NewPatient(Details):
    external_id: Label
    name: Label
    phone: Phone
    timezone: Timezone
    team_id: Label
    consented: StrictBool = False
    """Staff obtained consent. Otherwise the patient is asked by text."""
    by_link: StrictBool = False
    date_of_birth: Day | None = None
    landline: StrictBool = False
    """The phone takes no texts, so none is sent. Staff enter their surveys."""
    language: Language = ENGLISH
    if_untranslated: IfUntranslated | None = None


class PatientChanges(Details):
    """Changes to a patient. A field that is left out stays as it is.

    Null clears a field that a patient need not have, and leaves any other as it is.
    """

    external_id: Label | None = None
    name: Label | None = None
    phone: Phone | None = None
    timezone: Timezone | None = None
    team_id: Label | None = None
    by_link: StrictBool | None = None
    thresholds: dict[Label, Threshold] | None = None
    """By scale id. These replace all that the patient had."""
    date_of_birth: Day | None = None
    landline: StrictBool | None = None
    language: Language | None = None
    if_untranslated: IfUntranslated | None = None


def enrol_patient(tx: Transaction, details: NewPatient) -> Patient:
    tx.actor.require(Role.COORDINATOR)
    _require_team(tx, details.team_id)
    refuse_own_number(tx, details.phone)
    _refuse_merged_number(tx, details.external_id)
    _refuse_future_birth(tx, details.date_of_birth, details.timezone)
    require_wording(tx, details.language)
    patient = Patient(**details.model_dump(), created_at=tx.now)
    with _refusing_a_taken_id(tx):
        tx.session.add(patient)
    if details.consented:
        give_consent(tx, patient, "staff", tx.actor.name, tx.now)
    introduce(tx, patient, number_checked=True)
    tx.audit("patient.enrolled", patient_id=patient.id)
    return patient


def update_patient(tx: Transaction, patient_id: str, changes: PatientChanges) -> Patient:
    """Change a patient's details. Safe to repeat.

    A clinician may change only the thresholds and `if_untranslated`.
    """
    patient = lock_patient(tx, patient_id)
    changed = _differences(patient, changes)
    if not changed:
        return patient
    if changed.keys() - {"thresholds", "if_untranslated"}:
        tx.actor.require(Role.COORDINATOR)
    if "team_id" in changed:
        _require_team(tx, changed["team_id"])
    if "language" in changed:
        require_wording(tx, changed["language"])
    if "external_id" in changed:
        _refuse_merged_number(tx, changed["external_id"])
    _refuse_future_birth(tx, changed.get("date_of_birth"), patient.timezone)
    for scale_id, threshold in changed.get("thresholds", {}).items():
        if threshold != patient.thresholds.get(scale_id):
            _check_threshold(tx, scale_id, Threshold(**threshold))

    phone = changed.pop("phone", patient.phone)
    with _refusing_a_taken_id(tx):
        for field, value in changed.items():
            setattr(patient, field, value)
        patient.search_key = search_key(patient.name, patient.external_id, phone)
    tx.session.expire(patient, ["team"])

    if "language" in changed:
        set_language(tx, patient, patient, changed["language"])
    if "if_untranslated" in changed or ("language" in changed and not patient.caregiver):
        withdraw_untranslated(tx, patient)
    if changed.get("landline") and not patient.caregiver:
        stop_texting_landline(tx, patient)
    is_rejoining = not patient.caregiver and (phone != patient.phone or "landline" in changed)
    if phone != patient.phone:
        change_number(tx, patient, phone)
    elif is_rejoining:
        introduce(tx, patient, number_checked=True)
    if changed.keys() & {"name", "team_id", "language", "landline"} and not is_rejoining:
        introduce(tx, patient)
    if "team_id" in changed:
        move_alerts_to_team(tx, patient)
    if "timezone" in changed:
        reschedule_patient(tx, patient)
    tx.audit("patient.changed", patient_id=patient.id)
    return patient


def pause_patient(tx: Transaction, patient_id: str, details: Pause | None = None) -> Patient:
    """Cancel a patient's surveys and send none until they are resumed.

    Their texts are still read. Any details that are given replace those of a pause that is already
    running.
    """
    patient = lock_patient(tx, patient_id)
    details = details or Pause()
    has_details = bool(details.model_fields_set)
    if has_details and patient.status in OUT_OF_CARE:
        raise Conflict(f"This patient is {patient.status}, so there is nothing to pause.")
    if patient.status in OUT_OF_CARE or (patient.paused_by_staff and not has_details):
        return patient
    if details.until and details.until <= tx.now.astimezone(patient.zone).date():
        raise Invalid("until: choose a day after today.", field="until")
    patient.paused_by_staff = True
    patient.pause_reason, patient.paused_until = details.reason, details.until
    if patient.status in IN_CARE:
        patient.status = PatientStatus.PAUSED
        cancel_unfinished(tx, patient, is_scored=patient.hold != "wrong_number")
        if not patient.respondent.consented:
            instruct(tx, patient.respondent.phone, RemovePerson(patient_id=patient.id))
    if patient.hold == "hospital":
        # The pause takes its place, or the hold would outlast the end date.
        lift_hold(tx, patient, "Texting was paused.")
    tx.audit("patient.paused", patient_id=patient.id)
    return patient


def resume_patient(tx: Transaction, patient_id: str) -> Patient:
    """Make a patient active again: end any pause, hold or discharge.

    It also clears a wrong or unreachable mark on their respondent's number, which staff are taken
    to have checked.
    """
    patient = lock_patient(tx, patient_id)
    if patient.status == PatientStatus.DECEASED:
        raise Conflict(HAS_DIED)
    if patient.status == PatientStatus.DISCHARGED:
        tx.actor.require(Role.COORDINATOR)
    clear_pause(patient)
    if patient.hold:
        lift_hold(tx, patient, "Texting was resumed.")
    respondent = patient.respondent
    patient.status = PatientStatus.ACTIVE
    patient.left_with_wrong_number &= respondent.phone != patient.phone
    if patient.caregiver:
        patient.caregiver.wrong_number = False
    if respondent.line and (patient.caregiver or not patient.landline):
        respondent.line.unreachable_code = None
    introduce(tx, patient, number_checked=True)
    tx.audit("patient.resumed", patient_id=patient.id)
    return patient


def discharge_patient(tx: Transaction, patient_id: str) -> Patient:
    tx.actor.require(Role.COORDINATOR)
    patient = lock_patient(tx, patient_id)
    if patient.status == PatientStatus.DECEASED:
        raise Conflict(HAS_DIED)
    leave_care(tx, patient, PatientStatus.DISCHARGED, "The patient was discharged.")
    tx.audit("patient.discharged", patient_id=patient.id)
    return patient


def _refuse_merged_number(tx: Transaction, external_id: str) -> None:
    if kept := present_record_numbers(tx, [external_id]).get(external_id):
        raise Conflict(f"external_id: that record was merged into {kept}.", field="external_id")


def _refuse_future_birth(tx: Transaction, born: date | None, timezone: str) -> None:
    if born and born > tx.now.astimezone(ZoneInfo(timezone)).date():
        raise Invalid("date_of_birth: this day is in the future.", field="date_of_birth")


def _require_team(tx: Transaction, team_id: str) -> None:
    if tx.session.get(Team, team_id) is None:
        raise Invalid("team_id: there is no such team.", field="team_id")


@contextmanager
def _refusing_a_taken_id(tx: Transaction) -> Iterator[None]:
    try:
        with tx.session.begin_nested():
            yield
    except IntegrityError:
        raise Conflict("external_id: another patient has this id.", field="external_id") from None


def _differences(patient: Patient, changes: PatientChanges) -> dict[str, Any]:
    wanted = {
        field: value
        for field, value in changes.model_dump(exclude_unset=True).items()
        if value is not None or Patient.__table__.c[field].nullable
    }
    if changes.thresholds is not None:
        wanted["thresholds"] = storable_thresholds(changes.thresholds)
    return {field: value for field, value in wanted.items() if value != getattr(patient, field)}


def _check_threshold(tx: Transaction, scale_id: str, threshold: Threshold) -> None:
    """Raise `Invalid` unless the threshold suits a scale of this id in at least one instrument."""
    cause = f"No instrument has a scale {scale_id!r}."
    for scale in (scale for each in tx.clinic.library.all() for scale in each.scales):
        if scale.id == scale_id:
            try:
                return scale.check_threshold(threshold)
            except Invalid as refusal:
                cause = refusal.message
    raise Invalid(cause, field="thresholds")
