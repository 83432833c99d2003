"""Giving a patient a new number: their consent, conversation and surveys go with them."""

from sqlalchemy import exists, select

from betweenvisits.clinic.enrolment.consent import consent_carries_over, drop_consent_for_new_number
from betweenvisits.clinic.enrolment.holds import end_hold
from betweenvisits.clinic.enrolment.introductions import introduce
from betweenvisits.clinic.enrolment.leaving import leave_conversation, silences_phone
from betweenvisits.clinic.enrolment.survey_resends import resend_lost_surveys
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.lines.own_numbers import refuse_own_number
from betweenvisits.clinic.patients.record import OUT_OF_CARE, Patient, PatientStatus
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.earlier_phones import remember_phone
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.flows.inputs import RemovePerson
from betweenvisits.flows.reading import Intent


def change_number(tx: Transaction, patient: Patient, phone: str) -> None:
    refuse_own_number(tx, phone)
    was_faulty = patient.has_wrong_number or bool(patient.line and patient.line.unreachable_code)
    remember_phone(tx, patient)
    if not consent_carries_over(tx, patient):
        drop_consent_for_new_number(tx, patient)
    # After a death the family may still have the old phone, so that stays silent too.
    has_died = silences_phone(patient)
    removal = RemovePerson(patient_id=patient.id, has_new_number=True, has_died=has_died)
    if not (patient.caregiver and patient.caregiver.phone == patient.phone):
        instruct(tx, patient.phone, removal)

    patient.phone = phone
    tx.session.flush()
    tx.session.expire(patient, ["line"])
    if patient.status in OUT_OF_CARE:
        patient.left_with_wrong_number = _was_reported_wrong(tx, patient)
        leave_conversation(tx, patient)
        return
    if patient.caregiver:  # Their surveys stay on the caregiver's phone.
        patient.left_with_wrong_number = _was_reported_wrong(tx, patient)
        if patient.status == PatientStatus.WRONG_NUMBER:
            patient.status = patient.status_in_care
        introduce(tx, patient)
        return
    _join_conversation(tx, patient)
    if was_faulty:
        resend_lost_surveys(tx, patient)


def _join_conversation(tx: Transaction, patient: Patient) -> None:
    if patient.hold == "wrong_number":
        end_hold(tx, patient, "The number was corrected.")
    if _was_reported_wrong(tx, patient):
        # An out-of-date roster must not undo a correction and text the stranger again.
        patient.status = PatientStatus.WRONG_NUMBER
    elif patient.status == PatientStatus.WRONG_NUMBER:
        patient.status = patient.status_in_care
    introduce(tx, patient, number_checked=True)


def _was_reported_wrong(tx: Transaction, patient: Patient) -> bool:
    """Whether a text filed under the patient, from their present phone, said "wrong number"."""
    report = exists().where(
        Message.patient_id == patient.id,
        Message.phone == patient.phone,
        Message.reading == Intent.WRONG_NUMBER,
    )
    return bool(tx.session.scalar(select(report)))
