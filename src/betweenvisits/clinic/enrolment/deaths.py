"""Recording that a patient has died, after which nothing at all is sent."""

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.enrolment.leaving import leave_care, leave_conversation
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.patients.record import (
    Patient,
    PatientStatus,
    cared_for_from,
    lock_patient,
    patients_on,
)
from betweenvisits.clinic.programmes.timing import Day
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.earlier_phones import earlier_phones
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.inputs import RemovePerson


class Death(Details):
    died_on: Day | None = None


def record_death(tx: Transaction, patient_id: str, details: Death) -> Patient:
    """Record a patient's death, which stops all texts.

    Safe to repeat. Any role may do it, since whoever takes the call must be able to stop the texts.
    """
    patient = lock_patient(tx, patient_id)
    if details.died_on and details.died_on > tx.now.astimezone(patient.zone).date():
        raise Invalid("died_on: this day is in the future.", field="died_on")
    patient.died_on = details.died_on or patient.died_on
    if patient.status != PatientStatus.DECEASED:
        leave_care(tx, patient, PatientStatus.DECEASED, "The patient's death was recorded.")
    tx.audit("patient.death_recorded", patient_id=patient.id)
    return patient


def retract_death(tx: Transaction, patient_id: str) -> Patient:
    """Undo a death recorded by mistake. The patient is left discharged, so nothing is sent."""
    patient = lock_patient(tx, patient_id)
    tx.actor.require(Role.ADMIN)
    if patient.status != PatientStatus.DECEASED:
        raise Conflict("No death is recorded for this patient.")
    patient.status, patient.died_on = PatientStatus.DISCHARGED, None
    for phone in (patient.phone, *earlier_phones(tx, patient)):
        instruct(tx, phone, RemovePerson(patient_id=patient.id))
        reapply_deaths(tx, phone)
    tx.audit("patient.death_retracted", patient_id=patient.id)
    return patient


def reapply_deaths(tx: Transaction, phone: str) -> None:
    """Tell a phone's conversation again of each deceased patient on that phone.

    It remembers only one death, so call this after telling it to forget one.
    """
    dead = PatientStatus.DECEASED
    for patient in (*patients_on(tx, phone, dead), *cared_for_from(tx, phone, dead)):
        leave_conversation(tx, patient)
