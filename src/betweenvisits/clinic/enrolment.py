"""Bringing a patient into the clinic's texting, pausing it, and ending it."""

from pydantic import StrictBool
from sqlalchemy.exc import IntegrityError

from betweenvisits.clinic import surveys
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.consent import give_consent
from betweenvisits.clinic.fields import Details, Label, Phone, Timezone
from betweenvisits.clinic.instructions import instruct
from betweenvisits.clinic.patients import Patient, PatientStatus, get_patient
from betweenvisits.clinic.teams import Team
from betweenvisits.clinic.transaction import Transaction
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.inputs import AddPerson, RemovePerson


class NewPatient(Details):
    external_id: Label
    name: Label
    phone: Phone
    timezone: Timezone
    team_id: Label
    consented: StrictBool = False
    """Staff obtained consent. Otherwise the patient is asked by text."""


def enrol_patient(tx: Transaction, details: NewPatient) -> Patient:
    tx.actor.require(Role.COORDINATOR)
    if tx.session.get(Team, details.team_id) is None:
        raise Invalid("team_id: there is no such team.", field="team_id")
    patient = Patient(**details.model_dump(), created_at=tx.now)
    try:
        with tx.session.begin_nested():
            tx.session.add(patient)
    except IntegrityError:
        raise Conflict("external_id: another patient has this id.", field="external_id") from None
    if details.consented:
        give_consent(tx, patient, "staff", tx.actor.name, tx.now)
    instruct(tx, patient.phone, AddPerson(person=patient.as_person(), number_checked=True))
    tx.audit("patient.enrolled", patient_id=patient.id)
    return patient


def pause_patient(tx: Transaction, patient_id: str) -> Patient:
    """No surveys until resumed. Texts from the patient are still read."""
    patient = get_patient(tx, patient_id)
    if patient.status == PatientStatus.ACTIVE:
        patient.status = PatientStatus.PAUSED
        surveys.cancel_unfinished(tx, patient)
        if not patient.consented:
            instruct(tx, patient.phone, RemovePerson(patient_id=patient.id))
        tx.audit("patient.paused", patient_id=patient.id)
    return patient


def resume_patient(tx: Transaction, patient_id: str) -> Patient:
    """Also says that staff have checked a number marked wrong or unreachable."""
    patient = get_patient(tx, patient_id)
    if patient.status == PatientStatus.DISCHARGED:
        tx.actor.require(Role.COORDINATOR)
    patient.status = PatientStatus.ACTIVE
    if patient.line:
        patient.line.unreachable_code = None
    instruct(tx, patient.phone, AddPerson(person=patient.as_person(), number_checked=True))
    tx.audit("patient.resumed", patient_id=patient.id)
    return patient


def discharge_patient(tx: Transaction, patient_id: str) -> Patient:
    tx.actor.require(Role.COORDINATOR)
    patient = get_patient(tx, patient_id)
    patient.status = PatientStatus.DISCHARGED
    instruct(tx, patient.phone, RemovePerson(patient_id=patient.id))
    tx.audit("patient.discharged", patient_id=patient.id)
    return patient
