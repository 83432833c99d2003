"""Which caregiver a merged patient has: the kept record's, or else the duplicate's."""

from betweenvisits.clinic.merging import conversations
from betweenvisits.clinic.merging.journal import Journal
from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction


def has_unanswered_stop(patient: Patient) -> bool:
    """Whether the patient said stop, and has not since agreed to a caregiver being asked."""
    return patient.caregiver.patient_said_stop if patient.caregiver else patient.said_stop


def settle_caregivers(
    tx: Transaction, journal: Journal, kept: Patient, duplicate: Patient, *, said_stop: bool
) -> bool:
    """Leave one caregiver at most, before the rows are moved.

    Returns whether the kept record has left its conversation, and must join again afterwards.
    """
    ours, theirs = kept.caregiver, duplicate.caregiver
    if ours and theirs:
        journal.update(Caregiver, Caregiver.id == theirs.id, removed_at=tx.now)
    if (stays := ours or theirs) is None or (ours and not said_stop):
        return False
    conversations.quit_conversation(tx, kept)
    if said_stop:
        journal.update(Caregiver, Caregiver.id == stays.id, patient_said_stop=True)
    return True
