"""Telling a conversation of a patient's present details."""

from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.flows.inputs import AddPerson, SetOwner


def introduce(tx: Transaction, patient: Patient, *, number_checked: bool = False) -> None:
    """Add or update the patient on their respondent's phone, if they belong there."""
    if patient.is_in_conversation:
        addition = AddPerson(person=patient.as_person(), number_checked=number_checked)
        instruct(tx, patient.respondent.phone, addition)
    if patient.keeps_own_phone:
        instruct(tx, patient.phone, SetOwner(patient_id=patient.id, language=patient.language))
