"""A pause's reason and end date, and ending it when that day comes."""

from collections.abc import Sequence
from datetime import timedelta

from pydantic import Field
from sqlalchemy import select

from betweenvisits.clinic.enrolment.introductions import introduce
from betweenvisits.clinic.patients.record import Patient, PatientStatus, lock_and_reload
from betweenvisits.clinic.programmes.timing import Day
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details, Label


class Pause(Details):
    reason: Label | None = None
    until: Day | None = Field(None, description="The patient's day on which texting resumes.")


def pauses_due_to_end(tx: Transaction) -> Sequence[Patient]:
    latest_today = (tx.now + timedelta(days=1)).date()
    soon = tx.session.scalars(select(Patient).where(Patient.paused_until <= latest_today))
    return [patient for patient in soon if _is_due_to_end(tx, patient)]


def end_due_pauses(tx: Transaction) -> None:
    """End the pauses whose day has come. Unlike `resume_patient`, leave holds and wrong numbers."""
    for patient in pauses_due_to_end(tx):
        lock_and_reload(tx, patient)
        if not _is_due_to_end(tx, patient):
            continue  # Staff have just changed it.
        clear_pause(patient)
        if patient.status == PatientStatus.PAUSED:
            patient.status = patient.status_in_care
        introduce(tx, patient)


def clear_pause(patient: Patient) -> None:
    patient.paused_by_staff, patient.pause_reason, patient.paused_until = False, None, None


def _is_due_to_end(tx: Transaction, patient: Patient) -> bool:
    until = patient.paused_until
    return until is not None and until <= tx.now.astimezone(patient.zone).date()
