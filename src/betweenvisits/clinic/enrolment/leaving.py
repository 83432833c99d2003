"""What a discharge and a death have in common: everything under way for the patient ends."""

from betweenvisits.clinic.enrolment.holds import end_hold
from betweenvisits.clinic.enrolment.pauses import clear_pause
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.patients.record import Patient, PatientStatus
from betweenvisits.clinic.programmes.schedules import end_all_schedules_of
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import cancel_unfinished
from betweenvisits.flows.inputs import RemovePerson


def leave_care(tx: Transaction, patient: Patient, status: PatientStatus, why: str) -> None:
    """Set a patient discharged or deceased, and end their pause, hold, surveys and schedules."""
    patient.left_with_wrong_number = patient.has_wrong_number
    patient.status = status
    clear_pause(patient)
    end_hold(tx, patient, why)
    leave_conversation(tx, patient)
    # The conversation cancels what it has, but a survey may be on its way from an earlier number.
    cancel_unfinished(tx, patient)
    end_all_schedules_of(tx, patient)


def leave_conversation(tx: Transaction, patient: Patient) -> None:
    removal = RemovePerson(patient_id=patient.id, has_died=silences_phone(patient))
    instruct(tx, patient.phone, removal)
    if caregiver := patient.caregiver:
        has_died = patient.status == PatientStatus.DECEASED and not caregiver.wrong_number
        instruct(tx, caregiver.phone, RemovePerson(patient_id=patient.id, has_died=has_died))


def silences_phone(patient: Patient) -> bool:
    """Whether the patient's death should stop all texts to their phone.

    Not if it is a stranger's.
    """
    return patient.status == PatientStatus.DECEASED and not patient.has_wrong_number
