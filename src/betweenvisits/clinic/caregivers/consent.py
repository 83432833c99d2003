"""Recording what a caregiver, or their patient, has said about the caregiver's texts."""

from datetime import datetime

from betweenvisits.clinic.caregivers.changing import note_patient_agrees
from betweenvisits.clinic.enrolment.caregiver_consent import (
    give_caregiver_consent,
    note_consent,
    tell_team_caregiver_stopped,
)
from betweenvisits.clinic.enrolment.consent import set_opted_out
from betweenvisits.clinic.enrolment.holds import end_hold
from betweenvisits.clinic.enrolment.introductions import introduce
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.lines.record import ONLY_START_UNDOES_IT
from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import NO_CAREGIVER, Patient, lock_patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Conflict
from betweenvisits.flows.events import ConsentGiven, ConsentWithdrawn
from betweenvisits.flows.holds import HOLDS_TO_CONFIRM
from betweenvisits.flows.inputs import StopTexting


def record_caregiver_consent(tx: Transaction, patient_id: str) -> Patient:
    """Record that staff obtained the caregiver's consent, in person or by phone."""
    patient, caregiver = _lock(tx, patient_id)
    if caregiver.number_is_opted_out:
        raise Conflict(ONLY_START_UNDOES_IT)
    if not caregiver.consented:
        give_caregiver_consent(tx, caregiver, "staff", tx.actor.name, tx.now)
        introduce(tx, patient)
        tx.audit("caregiver.consent_recorded", caregiver.id, patient_id=patient.id)
    return patient


def record_caregiver_opt_out(tx: Transaction, patient_id: str) -> Patient:
    """Record that the caregiver asked staff to stop the texts, and opt their number out."""
    patient, caregiver = _lock(tx, patient_id)
    set_opted_out(tx, caregiver.phone, True, "staff", tx.actor.name, tx.now)
    if patient.hold in HOLDS_TO_CONFIRM:
        end_hold(tx, patient, "An opt-out was recorded.")
    instruct(tx, caregiver.phone, StopTexting())
    tx.session.flush()
    tx.session.expire(caregiver, ["line"])
    tx.audit("caregiver.consent_withdrawn", caregiver.id, patient_id=patient.id)
    return patient


def record_patient_agrees(tx: Transaction, patient_id: str) -> Patient:
    """Record that a patient who said stop agrees to their caregiver being asked about them."""
    patient, caregiver = _lock(tx, patient_id)
    if caregiver.patient_said_stop:
        note_patient_agrees(tx, caregiver)
        introduce(tx, patient)
        tx.audit("caregiver.patient_agreed", caregiver.id, patient_id=patient.id)
    return patient


def record_caregivers_answer(
    tx: Transaction, event: ConsentGiven | ConsentWithdrawn, at: datetime
) -> None:
    """Record a yes or no from a caregiver's conversation. It may have been removed since."""
    caregiver = tx.session.get_one(Caregiver, event.caregiver_id)
    if isinstance(event, ConsentGiven):
        give_caregiver_consent(tx, caregiver, "text", event.text, at)
        return
    caregiver.consented, caregiver.stopped_at = False, None if event.is_asked_again else at
    if event.was_never_given or event.text is not None:
        method = "out_of_order" if event.was_never_given else "text"
        note_consent(tx, caregiver, False, method, event.text, at)
    if caregiver.stopped_at and not caregiver.removed_at:
        tell_team_caregiver_stopped(tx, tx.session.get_one(Patient, caregiver.patient_id))


def _lock(tx: Transaction, patient_id: str) -> tuple[Patient, Caregiver]:
    patient = lock_patient(tx, patient_id)
    if patient.caregiver is None:
        raise Conflict(NO_CAREGIVER)
    return patient, patient.caregiver
