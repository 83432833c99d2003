"""Adding, changing and removing a patient's caregiver.

A patient is in one conversation, so each of these moves them as a change of number does.
"""

from pydantic import Field, StrictBool

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.enrolment.caregiver_consent import give_caregiver_consent, note_consent
from betweenvisits.clinic.enrolment.holds import end_hold
from betweenvisits.clinic.enrolment.introductions import introduce
from betweenvisits.clinic.enrolment.languages import (
    require_wording,
    set_language,
    withdraw_untranslated,
)
from betweenvisits.clinic.enrolment.survey_resends import resend_lost_surveys
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.lines.own_numbers import own_numbers
from betweenvisits.clinic.lines.record import ONLY_START_UNDOES_IT
from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import (
    IN_CARE,
    OUT_OF_CARE,
    Patient,
    PatientStatus,
    lock_patient,
)
from betweenvisits.clinic.programmes.schedules import reschedule_patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details, Label, Phone, Timezone
from betweenvisits.clinic.validation.languages import Language
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.holds import HOLDS_TO_CONFIRM
from betweenvisits.flows.inputs import RemovePerson


class CaregiverDetails(Details):
    name: Label
    relationship: Label = Field(description="What they are to the patient, such as daughter.")
    phone: Phone
    language: Language | None = Field(None, description="If left out: as it is, or the patient's.")
    timezone: Timezone | None = Field(None, description="If it is not the patient's.")
    consented: StrictBool = Field(
        False, description="Staff obtained the caregiver's own consent. Otherwise we ask by text."
    )
    patient_agrees: StrictBool = Field(
        False, description="Needed if the patient said stop: they agree to this person being asked."
    )


def set_caregiver(tx: Transaction, patient_id: str, details: CaregiverDetails) -> Patient:
    """Have this person answer for the patient. Safe to repeat.

    With the present caregiver's phone it corrects their details. Any other phone starts afresh.
    """
    patient = lock_patient(tx, patient_id)
    tx.actor.require(Role.COORDINATOR)
    if patient.status in OUT_OF_CARE:
        raise Conflict(f"This patient is {patient.status}, so nobody is asked about them.")
    if details.phone in own_numbers(tx):
        raise Invalid("phone: the clinic's own texts come from this number.", field="phone")
    present, was_faulty = patient.caregiver, _is_faulty(patient)
    if is_new := present is None or present.phone != details.phone:
        caregiver = _replace(tx, patient, details)
    else:
        assert present is not None
        caregiver = _correct(tx, patient, present, details)
    if details.consented and not caregiver.consented:
        if caregiver.number_is_opted_out:
            raise Conflict(f"consented: {ONLY_START_UNDOES_IT}", field="consented")
        give_caregiver_consent(tx, caregiver, "staff", tx.actor.name, tx.now)
    if details.patient_agrees:
        note_patient_agrees(tx, caregiver)
    introduce(tx, patient, number_checked=is_new)
    if is_new and was_faulty:
        resend_lost_surveys(tx, patient)
    action = "caregiver.added" if is_new else "caregiver.changed"
    tx.audit(action, caregiver.id, patient_id=patient.id)
    return patient


def remove_caregiver(tx: Transaction, patient_id: str) -> Patient:
    """Have the patient answer again, as their own consent allows. Safe to repeat."""
    patient = lock_patient(tx, patient_id)
    tx.actor.require(Role.COORDINATOR)
    if (caregiver := patient.caregiver) is None:
        return patient
    _release_respondent(tx, patient)
    if patient.status in IN_CARE and patient.left_with_wrong_number:
        patient.status, patient.left_with_wrong_number = PatientStatus.WRONG_NUMBER, False
    introduce(tx, patient)
    tx.audit("caregiver.removed", caregiver.id, patient_id=patient.id)
    return patient


def needs_patients_agreement(patient: Patient) -> bool:
    """Whether the patient has said stop, or may have, so that a new caregiver needs their word."""
    if patient.caregiver:
        return patient.said_stop or patient.caregiver.patient_said_stop
    return patient.said_stop or patient.hold == "opt_out"


def note_patient_agrees(tx: Transaction, caregiver: Caregiver) -> None:
    if caregiver.patient_said_stop:
        caregiver.patient_said_stop = False
        note_consent(tx, caregiver, True, "patient", tx.actor.name, tx.now)


def _replace(tx: Transaction, patient: Patient, details: CaregiverDetails) -> Caregiver:
    said_stop = needs_patients_agreement(patient)
    if said_stop and not details.patient_agrees:
        cause = "this patient said stop. Confirm that they agree to a caregiver being asked."
        raise Conflict(f"patient_agrees: {cause}", field="patient_agrees")
    language = details.language or patient.respondent.language
    require_wording(tx, language)
    earlier = [each for each in patient.all_caregivers if each.phone == details.phone]
    _release_respondent(tx, patient)
    if patient.status == PatientStatus.WRONG_NUMBER:
        patient.status, patient.left_with_wrong_number = patient.status_in_care, True
    caregiver = Caregiver(
        **details.model_dump(include={"name", "relationship", "phone", "timezone"}),
        patient_id=patient.id,
        language=language,
        patient_said_stop=said_stop,
        # Adding someone again does not undo their no.
        stopped_at=earlier[-1].stopped_at if earlier else None,
        added_at=tx.now,
    )
    tx.session.add(caregiver)
    _reload_caregivers(tx, patient)
    return caregiver


def _correct(
    tx: Transaction, patient: Patient, caregiver: Caregiver, details: CaregiverDetails
) -> Caregiver:
    caregiver.name, caregiver.relationship = details.name, details.relationship
    if details.language and details.language != caregiver.language:
        require_wording(tx, details.language)
        set_language(tx, patient, caregiver, details.language)
        withdraw_untranslated(tx, patient)
    if details.timezone != caregiver.timezone:
        caregiver.timezone = details.timezone
        reschedule_patient(tx, patient)
    return caregiver


def _release_respondent(tx: Transaction, patient: Patient) -> None:
    """Take the patient off the phone that has been answering, and end any caregiver's part."""
    has_died = patient.status == PatientStatus.DECEASED
    removal = RemovePerson(patient_id=patient.id, has_new_number=True, has_died=has_died)
    instruct(tx, patient.respondent.phone, removal)
    may_be_wrong = patient.hold == "wrong_number"
    if caregiver := patient.caregiver:
        caregiver.removed_at = tx.now
        caregiver.wrong_number |= may_be_wrong
    else:
        patient.left_with_wrong_number |= may_be_wrong
        if patient.hold == "opt_out":
            # Nobody will now learn what they meant, so their own phone stays quiet.
            patient.consented, patient.stopped_at = False, tx.now
    if patient.hold in HOLDS_TO_CONFIRM:
        end_hold(tx, patient, "Someone else is to answer.")
    _reload_caregivers(tx, patient)


def _is_faulty(patient: Patient) -> bool:
    return patient.status == PatientStatus.WRONG_NUMBER or patient.texting == "unreachable"


def _reload_caregivers(tx: Transaction, patient: Patient) -> None:
    tx.session.flush()
    tx.session.expire(patient, ["caregiver", "all_caregivers"])
