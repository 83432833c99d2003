"""A caregiver's own consent, and what a stop from them or from their patient does.

It is kept apart from the patient's, so that neither can be taken for the other.
"""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import ForeignKey, select
from sqlalchemy.orm import Mapped, contains_eager, mapped_column, relationship

from betweenvisits.clinic.alerts.opening import open_alert_once
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import IN_CARE, Patient, PatientStatus, cared_for_from
from betweenvisits.clinic.storage.tables import Base, Serial
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import cancel_unfinished
from betweenvisits.flows.inputs import RemovePerson


class CaregiverConsent(Base):
    __tablename__ = "caregiver_consents"

    id: Mapped[Serial]
    caregiver_id: Mapped[str] = mapped_column(
        ForeignKey("caregivers.id", ondelete="CASCADE"), index=True
    )
    given: Mapped[bool]
    method: Mapped[str]
    """`text`, `staff`, `carrier` or `out_of_order`.

    `patient` is the patient's stop, or their agreement after it to this caregiver being asked.
    """
    detail: Mapped[str | None]
    """Their own words, or who on the staff recorded it."""
    at: Mapped[datetime]

    caregiver: Mapped[Caregiver] = relationship()


def note_consent(
    tx: Transaction,
    caregiver: Caregiver,
    given: bool,
    method: str,
    detail: str | None,
    at: datetime,
) -> None:
    tx.session.add(
        CaregiverConsent(caregiver=caregiver, given=given, method=method, detail=detail, at=at)
    )


def give_caregiver_consent(
    tx: Transaction, caregiver: Caregiver, method: str, detail: str, at: datetime
) -> None:
    caregiver.consented, caregiver.stopped_at = True, None
    note_consent(tx, caregiver, True, method, detail, at)


def caregiver_consent_history(tx: Transaction, patient: Patient) -> Sequence[CaregiverConsent]:
    """That of every caregiver whom the patient has had, oldest first."""
    query = select(CaregiverConsent).join(Caregiver).where(Caregiver.patient_id == patient.id)
    query = query.options(contains_eager(CaregiverConsent.caregiver))
    return tx.session.scalars(query.order_by(CaregiverConsent.id)).all()


def opt_caregivers_out_or_in(
    tx: Transaction, phone: str, opted_out: bool, method: str, detail: str | None, at: datetime
) -> None:
    """Add a number's opt-out or opt-in to the histories of the caregivers who have it."""
    for patient in cared_for_from(tx, phone, *PatientStatus):
        assert patient.caregiver is not None
        if not (opted_out or patient.is_in_conversation):
            # The conversation decides whose START it was, and they are not in it.
            patient.caregiver.consented = False
        if opted_out or patient.caregiver.consented:
            note_consent(tx, patient.caregiver, not opted_out, method, detail, at)
        if opted_out:
            tell_team_caregiver_stopped(tx, patient)


def tell_team_caregiver_stopped(tx: Transaction, patient: Patient) -> None:
    """Surveys do not go back to the patient by themselves, since they may be unable to answer."""
    if patient.caregiver and patient.status in IN_CARE:
        reason = (
            f"{patient.caregiver.label}, who answers for this patient, does not want our texts."
            " No surveys are sent until someone else is to answer."
        )
        open_alert_once(tx, AlertKind.CAREGIVER, reason, patient=patient)


def stop_asking_caregiver(tx: Transaction, patient: Patient, at: datetime) -> None:
    """Ask nothing more about a patient who said stop, until staff record that they agree to it."""
    caregiver = patient.caregiver
    if caregiver is None or caregiver.patient_said_stop:
        return
    caregiver.patient_said_stop = True
    note_consent(tx, caregiver, False, "patient", None, at)
    if patient.status not in IN_CARE:
        return
    cancel_unfinished(tx, patient, is_scored=patient.hold != "wrong_number")
    instruct(tx, caregiver.phone, RemovePerson(patient_id=patient.id))
    if caregiver.phone != patient.phone:
        reason = (
            f"The patient's own phone has opted out, so {caregiver.label} is no longer asked about"
            " them. If the patient wants that to go on, record it on their page."
        )
        open_alert_once(tx, AlertKind.CAREGIVER, reason, patient=patient)
