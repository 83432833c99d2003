"""Telling phones' conversations of a merge, or of its undoing."""

from sqlalchemy import exists, select

from betweenvisits.clinic.enrolment.introductions import introduce
from betweenvisits.clinic.enrolment.leaving import leave_conversation
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.patients.record import Patient, PatientStatus
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey, cancel_unfinished
from betweenvisits.flows.inputs import RemovePerson


def rejoin_conversation(tx: Transaction, patient: Patient) -> None:
    """End a patient's surveys, and have their conversation take them afresh from their record."""
    quit_conversation(tx, patient)
    join_conversation(tx, patient)


def quit_conversation(tx: Transaction, patient: Patient) -> None:
    _end_surveys(tx, patient)
    leave_conversation(tx, patient)


def join_conversation(tx: Transaction, patient: Patient) -> None:
    introduce(tx, patient)


def remove_duplicate(tx: Transaction, kept: Patient, duplicate: Patient) -> None:
    """Take the duplicate out of its conversation.

    Its surveys go on only on the same phone, so that a wrong merge cannot put two people's answers
    in one survey, and only if the patient is not then asked twice.
    """
    is_busy = exists().where(Survey.patient_id == kept.id, Survey.status.in_(UNFINISHED))
    is_same_phone = kept.phone == duplicate.phone and not (kept.caregiver or duplicate.caregiver)
    goes_on = is_same_phone and kept.texting == "active" and not tx.session.scalar(select(is_busy))
    if not goes_on:
        _end_surveys(tx, duplicate)
    removal = RemovePerson(patient_id=duplicate.id, has_new_number=goes_on)
    instruct(tx, duplicate.respondent.phone, removal)
    if duplicate.keeps_own_phone:
        instruct(tx, duplicate.phone, RemovePerson(patient_id=duplicate.id))
    if kept.status == PatientStatus.DECEASED and not duplicate.has_wrong_number:
        instruct(tx, duplicate.phone, RemovePerson(patient_id=kept.id, has_died=True))


def _end_surveys(tx: Transaction, patient: Patient) -> None:
    cancel_unfinished(tx, patient, is_scored=patient.hold != "wrong_number")
