"""When and how consent to text was given or withdrawn."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import ForeignKey, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.instructions import instruct
from betweenvisits.clinic.lines import line_for
from betweenvisits.clinic.patients import Patient, get_patient, patients_on
from betweenvisits.clinic.tables import Base, Serial
from betweenvisits.clinic.transaction import Transaction
from betweenvisits.errors import Conflict
from betweenvisits.flows.inputs import AddPerson, StopTexting


class ConsentRecord(Base):
    __tablename__ = "consent_records"

    id: Mapped[Serial]
    patient_id: Mapped[str] = mapped_column(
        ForeignKey("patients.id", ondelete="CASCADE"), index=True
    )
    given: Mapped[bool]
    method: Mapped[str]
    """`text`, `staff` or `carrier`."""
    detail: Mapped[str | None]
    """The patient's own words, or who on the staff recorded it."""
    at: Mapped[datetime]


def give_consent(tx: Transaction, patient: Patient, method: str, detail: str, at: datetime) -> None:
    patient.consented = True
    tx.session.add(
        ConsentRecord(patient_id=patient.id, given=True, method=method, detail=detail, at=at)
    )


def set_opted_out(
    tx: Transaction, phone: str, opted_out: bool, method: str, detail: str | None, at: datetime
) -> None:
    """An opt-out belongs to the number, so it covers everyone who uses it."""
    line = line_for(tx, phone)
    if line.opted_out == opted_out:
        return
    line.opted_out = opted_out
    tx.session.add_all(
        ConsentRecord(
            patient_id=patient.id, given=not opted_out, method=method, detail=detail, at=at
        )
        for patient in patients_on(tx, phone)
        if opted_out or patient.consented
    )


def record_consent(tx: Transaction, patient_id: str) -> Patient:
    """Staff obtained consent in person or by phone."""
    patient = get_patient(tx, patient_id)
    if patient.texting == "opted_out":
        raise Conflict("This number has opted out. Only a START text from it can undo that.")
    if not patient.consented:
        give_consent(tx, patient, "staff", tx.actor.name, tx.now)
        if patient in patients_on(tx, patient.phone):
            instruct(tx, patient.phone, AddPerson(person=patient.as_person()))
        tx.audit("consent.recorded", patient_id=patient.id)
    return patient


def record_opt_out(tx: Transaction, patient_id: str) -> Patient:
    """The patient asked staff to stop the texts."""
    patient = get_patient(tx, patient_id)
    set_opted_out(tx, patient.phone, True, "staff", tx.actor.name, tx.now)
    instruct(tx, patient.phone, StopTexting())
    tx.session.flush()
    tx.session.expire(patient, ["line"])
    tx.audit("consent.withdrawn", patient_id=patient.id)
    return patient


def consent_history(tx: Transaction, patient: Patient) -> Sequence[ConsentRecord]:
    query = select(ConsentRecord).filter_by(patient_id=patient.id).order_by(ConsentRecord.id)
    return tx.session.scalars(query).all()
