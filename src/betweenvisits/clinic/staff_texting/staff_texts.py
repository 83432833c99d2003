"""Texts that staff write to a patient."""

from datetime import datetime, timedelta
from hashlib import blake2b
from typing import Literal, NamedTuple

from pydantic import field_validator
from sqlalchemy import select

from betweenvisits.clinic.patients.record import (
    HAS_DIED,
    HAS_LANDLINE,
    NO_CAREGIVER,
    Patient,
    PatientStatus,
    lock_patient,
)
from betweenvisits.clinic.staff_texting.free_texts import Seen, mark_patient_handled
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import Message, MessageStatus
from betweenvisits.clinic.texts.outbox import SHORTEST_VALIDITY, queue_text
from betweenvisits.clinic.validation.fields import Label
from betweenvisits.errors import Conflict
from betweenvisits.flows.reading import Intent
from betweenvisits.flows.segments import MAX_TEXT_LENGTH

ANY_HOUR_AFTER_WRITING = timedelta(hours=12)
# None of these shows that the patient is at their phone and wants to hear from us.
_NOT_WRITING_TO_US = (
    Intent.IGNORE,
    Intent.OPT_OUT,
    Intent.MAYBE_OPT_OUT,
    Intent.WRONG_NUMBER,
    Intent.MAYBE_WRONG_NUMBER,
)

Recipient = Literal["patient", "caregiver"]


class ReplyOption(NamedTuple):
    to: Recipient
    name: str
    why_not: str | None
    waits_until: datetime | None


class StaffText(Seen):
    body: str
    key: Label
    """Chosen by the caller. The same text with the same key is sent once."""
    to: Recipient = "patient"

    @field_validator("body")
    @classmethod
    def _fits_one_text(cls, written: str) -> str:
        body = written.replace("\r\n", "\n")
        if not body:
            raise ValueError("Write the text first.")
        if len(body) > MAX_TEXT_LENGTH:
            raise ValueError(
                f"A text holds at most {MAX_TEXT_LENGTH:,} characters, and this has {len(body):,}."
            )
        return body


def send_staff_text(tx: Transaction, patient_id: str, text: StaffText) -> Message:
    """Queue a text from staff to a patient or caregiver, and mark the waiting texts as handled."""
    patient = lock_patient(tx, patient_id)
    identity = "\n".join((patient.id, text.key, text.body))
    identity += "" if text.to == "patient" else f"\n{text.to}"
    message_id = blake2b(identity.encode(), digest_size=10).hexdigest()
    if sent := tx.session.scalar(select(Message).filter_by(id=message_id)):
        return sent
    if cause := why_staff_cannot_text(tx, patient, text.to):
        raise Conflict(cause)

    phone = _phone_of(patient, text.to)
    message = queue_text(
        tx,
        phone,
        text.body,
        "staff",
        patient_id=patient.id,
        author=tx.actor.name,
        any_hour_until=_any_hour_until(tx, patient, phone),
    )
    message.id = message_id
    mark_patient_handled(tx, patient.id, text)
    tx.audit("text.sent", message.id, patient_id=patient.id)
    return message


def why_staff_cannot_text(
    tx: Transaction, patient: Patient, to: Recipient = "patient"
) -> str | None:
    if patient.status == PatientStatus.DECEASED:
        return HAS_DIED
    if to == "caregiver":
        return _why_not_caregiver(tx, patient)
    if patient.number_is_opted_out:
        return "This number has opted out, so it cannot be texted. Please call instead."
    if patient.stopped_at:
        return "This patient said stop, so they cannot be texted. Please call instead."
    if patient.has_wrong_number and patient.status != PatientStatus.DISCHARGED:
        return "This was reported as a wrong number. It must be corrected first."
    if patient.status == PatientStatus.DISCHARGED:
        return "This patient has been discharged, and gets no texts. Please call instead."
    if patient.landline:
        return HAS_LANDLINE
    if patient.line and patient.line.unreachable_code:
        return "Texts cannot reach this number. Please call instead."
    if not patient.consented and _last_wrote_at(tx, patient, patient.phone) is None:
        return "This patient has neither agreed to texts nor written to us. Please call instead."
    return None


def _why_not_caregiver(tx: Transaction, patient: Patient) -> str | None:
    caregiver = patient.caregiver
    if caregiver is None:
        return NO_CAREGIVER
    if patient.why_stopped:
        return patient.why_stopped
    if patient.status == PatientStatus.DISCHARGED:
        return "This patient has been discharged, so their caregiver gets no texts."
    if caregiver.wrong_number or (caregiver.line and caregiver.line.unreachable_code):
        return "Texts do not reach the caregiver at this number. It must be corrected first."
    if not caregiver.consented and _last_wrote_at(tx, patient, caregiver.phone) is None:
        return "The caregiver has neither agreed to texts nor written to us. Please call instead."
    return None


def _phone_of(patient: Patient, to: Recipient) -> str:
    return patient.phone if to == "patient" else patient.respondent.phone


def staff_text_waits_until(
    tx: Transaction, patient: Patient, to: Recipient = "patient"
) -> datetime | None:
    """When a text written now would leave, unless that is at once."""
    phone = _phone_of(patient, to)
    any_hour_until, zone = _any_hour_until(tx, patient, phone), patient.zone_of(phone)
    if any_hour_until and any_hour_until - tx.now >= SHORTEST_VALIDITY:
        return None
    hours = tx.clinic.settings.texting_hours
    if hours.next_open(tx.now, zone) > tx.now:
        return hours.next_open(tx.now, zone)
    left = hours.time_left(tx.now, zone)
    if left is not None and left < SHORTEST_VALIDITY:
        return hours.next_open(tx.now + left, zone)
    return None


def reply_options(tx: Transaction, patient: Patient) -> list[ReplyOption]:
    """Whom staff can choose between in writing about a patient. Empty if there is no caregiver."""
    if patient.caregiver is None:
        return []
    names: dict[Recipient, str] = {"caregiver": patient.caregiver.label, "patient": "The patient"}
    return [
        ReplyOption(
            to,
            name,
            why_staff_cannot_text(tx, patient, to),
            staff_text_waits_until(tx, patient, to),
        )
        for to, name in names.items()
    ]


def _any_hour_until(tx: Transaction, patient: Patient, phone: str) -> datetime | None:
    """Until when staff may text outside texting hours, because the patient wrote recently."""
    wrote_at = _last_wrote_at(tx, patient, phone)
    if wrote_at is None or wrote_at + ANY_HOUR_AFTER_WRITING <= tx.now:
        return None
    return wrote_at + ANY_HOUR_AFTER_WRITING


def _last_wrote_at(tx: Transaction, patient: Patient, phone: str) -> datetime | None:
    written = select(Message.created_at).where(
        Message.patient_id == patient.id,
        Message.phone == phone,
        Message.status == MessageStatus.RECEIVED,
        Message.reading.not_in(_NOT_WRITING_TO_US),
    )
    return tx.session.scalar(written.order_by(Message.created_at.desc()).limit(1))
