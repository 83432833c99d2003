"""Recording consent and opt-outs, and the history of when and how each was given."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import ForeignKey, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.enrolment.caregiver_consent import (
    opt_caregivers_out_or_in,
    stop_asking_caregiver,
)
from betweenvisits.clinic.enrolment.holds import end_hold
from betweenvisits.clinic.enrolment.introductions import introduce
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.lines.record import ONLY_START_UNDOES_IT, line_for
from betweenvisits.clinic.patients.merged_records import merged_into
from betweenvisits.clinic.patients.record import Patient, PatientStatus, lock_patient, patients_on
from betweenvisits.clinic.storage.tables import Base, Serial
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.clinic.texts.writers import possible_writers
from betweenvisits.errors import Conflict
from betweenvisits.flows.holds import HOLDS_TO_CONFIRM
from betweenvisits.flows.inputs import RemovePerson, StopTexting
from betweenvisits.flows.reading import Intent

_STILL_THEIR_NUMBER = (PatientStatus.ACTIVE, PatientStatus.PAUSED, PatientStatus.DISCHARGED)


NOT_REFUSALS = ("new_number", "out_of_order")
"""The methods by which consent ends though nobody said no."""


class ConsentRecord(Base):
    __tablename__ = "consent_records"

    id: Mapped[Serial]
    patient_id: Mapped[str] = mapped_column(
        ForeignKey("patients.id", ondelete="CASCADE"), index=True
    )
    given: Mapped[bool]
    method: Mapped[str]
    """`text`, `staff`, `carrier`, `new_number` or `out_of_order`."""
    detail: Mapped[str | None]
    """The patient's own words, or who on the staff recorded it."""
    at: Mapped[datetime]


def give_consent(tx: Transaction, patient: Patient, method: str, detail: str, at: datetime) -> None:
    patient.consented, patient.stopped_at = True, None
    tx.session.add(
        ConsentRecord(patient_id=patient.id, given=True, method=method, detail=detail, at=at)
    )


def withdraw_consent(
    tx: Transaction, patient: Patient, text: str | None, at: datetime, *, is_asked_again: bool
) -> None:
    """Withdraw one patient's consent, leaving the others on their phone as they are.

    With no `text`, no history is added, since the opt-out that caused this is there already.
    """
    patient.consented, patient.stopped_at = False, None if is_asked_again else at
    if text is not None:
        tx.session.add(
            ConsentRecord(patient_id=patient.id, given=False, method="text", detail=text, at=at)
        )


def drop_consent_for_new_number(tx: Transaction, patient: Patient) -> None:
    """Clear a patient's consent and any stop, so that they are asked afresh on their new number."""
    patient.stopped_at = None
    drop_consent(tx, patient, "new_number")


def drop_consent(tx: Transaction, patient: Patient, method: str) -> None:
    """Clear a consent that cannot be relied on, though the patient has not said no."""
    if patient.consented:
        patient.consented = False
        tx.session.add(ConsentRecord(patient_id=patient.id, given=False, method=method, at=tx.now))


def consent_carries_over(tx: Transaction, patient: Patient) -> bool:
    """Whether consent stays valid on a new number.

    It does not after an opt-out, nor if a stranger may have texted the yes.
    """
    if patient.said_stop:
        return False
    if not patient.has_wrong_number and patient.hold != "wrong_number":
        return True
    methods = [record.method for record in consent_history(tx, patient) if record.given]
    return methods[-1:] == ["staff"]


def set_opted_out(
    tx: Transaction, phone: str, opted_out: bool, method: str, detail: str | None, at: datetime
) -> None:
    """Opt a number out or back in, and add that to its patients' consent histories.

    An opt-out belongs to the number, so it covers everyone who uses it.
    """
    line = line_for(tx, phone)
    if line.opted_out == opted_out:
        return
    line.opted_out = opted_out
    patients = patients_on(tx, phone, *_STILL_THEIR_NUMBER)
    if not opted_out:
        # The conversation decides whose START it was. Those who are not in it stay stopped.
        for patient in patients:
            is_in_it = patient.is_in_conversation and not patient.caregiver
            if not is_in_it and _said_stop_last(tx, patient):
                withdraw_consent(tx, patient, None, at, is_asked_again=False)
    tx.session.add_all(
        ConsentRecord(
            patient_id=patient.id, given=not opted_out, method=method, detail=detail, at=at
        )
        for patient in patients
        if opted_out or patient.consented
    )
    opt_caregivers_out_or_in(tx, phone, opted_out, method, detail, at)
    for patient in patients:
        if opted_out and not patient.has_wrong_number:
            stop_asking_caregiver(tx, patient, at)
    if opted_out and method == "text":
        _follow_to_new_number(tx, phone, detail, at)


def _said_stop_last(tx: Transaction, patient: Patient) -> bool:
    history = consent_history(tx, patient)
    return bool(history) and not history[-1].given and history[-1].method not in NOT_REFUSALS


def _follow_to_new_number(tx: Transaction, phone: str, text: str | None, at: datetime) -> None:
    """Apply a STOP to a patient whom we now text on another number.

    After a merge it stops their texts, as it would have just before. After a change of number
    they are asked for consent again.
    """
    writers = select(Message.patient_id).filter_by(
        phone=phone, created_at=at, reading=Intent.OPT_OUT
    )
    filed_under = tx.session.scalars(select(Patient).where(Patient.id.in_(writers))).all()
    for patient in dict.fromkeys([*filed_under, *possible_writers(tx, phone)]):
        if patient.phone == phone or any(each.phone == phone for each in patient.all_caregivers):
            continue
        stop_asking_caregiver(tx, patient, at)
        if any(merged.phone == phone for merged in merged_into(tx, patient.id)):
            withdraw_consent(tx, patient, text, at, is_asked_again=False)
        elif patient.consented and patient in filed_under:
            drop_consent_for_new_number(tx, patient)
        else:
            continue
        instruct(tx, patient.phone, RemovePerson(patient_id=patient.id))
        introduce(tx, patient)


def record_consent(tx: Transaction, patient_id: str) -> Patient:
    """Record that staff obtained the patient's consent, in person or by phone."""
    patient = lock_patient(tx, patient_id)
    if patient.number_is_opted_out:
        raise Conflict(ONLY_START_UNDOES_IT)
    if not patient.consented:
        give_consent(tx, patient, "staff", tx.actor.name, tx.now)
        introduce(tx, patient)
        tx.audit("consent.recorded", patient_id=patient.id)
    return patient


def record_opt_out(tx: Transaction, patient_id: str) -> Patient:
    """Record that the patient asked staff to stop the texts, and opt their number out."""
    patient = lock_patient(tx, patient_id)
    if patient.has_wrong_number:
        # The number is not theirs, so the request has to stay with the patient as well.
        patient.consented = False
        tx.session.add(
            ConsentRecord(
                patient_id=patient.id, given=False, method="staff", detail=tx.actor.name, at=tx.now
            )
        )
    set_opted_out(tx, patient.phone, True, "staff", tx.actor.name, tx.now)
    stop_asking_caregiver(tx, patient, tx.now)
    if patient.hold in HOLDS_TO_CONFIRM:
        end_hold(tx, patient, "An opt-out was recorded.")
    instruct(tx, patient.phone, StopTexting())
    tx.session.flush()
    tx.session.expire(patient, ["line"])
    tx.audit("consent.withdrawn", patient_id=patient.id)
    return patient


def consent_history(tx: Transaction, patient: Patient) -> Sequence[ConsentRecord]:
    query = select(ConsentRecord).filter_by(patient_id=patient.id).order_by(ConsentRecord.id)
    return tx.session.scalars(query).all()
