"""The numbers that a patient used to have, from which they may still write."""

from sqlalchemy import ForeignKey, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import Message


class EarlierPhone(Base):
    __tablename__ = "earlier_phones"

    patient_id: Mapped[str] = mapped_column(
        ForeignKey("patients.id", ondelete="CASCADE"), primary_key=True
    )
    phone: Mapped[str] = mapped_column(primary_key=True, index=True)
    was_wrong: Mapped[bool]
    """It had been reported as a wrong number when it was changed."""


def remember_phone(tx: Transaction, patient: Patient) -> None:
    """Store the patient's present number as an earlier one. Call this just before changing it."""
    was_wrong = patient.has_wrong_number or (
        patient.hold == "wrong_number" and not patient.caregiver
    )
    tx.session.merge(EarlierPhone(patient_id=patient.id, phone=patient.phone, was_wrong=was_wrong))


def earlier_phones(tx: Transaction, patient: Patient) -> dict[str, bool]:
    """Each number that the patient used to have or a caregiver has had, and whether it was wrong.

    Their texts supply the numbers that were changed before this table existed.
    """
    texted = select(Message.phone).where(
        Message.patient_id == patient.id, Message.purpose.is_distinct_from("team")
    )
    phones = dict.fromkeys(tx.session.scalars(texted.distinct()), False)
    phones |= {each.phone: each.wrong_number for each in patient.all_caregivers}
    for earlier in tx.session.scalars(select(EarlierPhone).filter_by(patient_id=patient.id)):
        phones[earlier.phone] = earlier.was_wrong
    phones.pop(patient.phone, None)
    return phones
