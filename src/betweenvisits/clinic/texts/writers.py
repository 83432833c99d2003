"""Which patients may have written a text from a phone, including those we no longer text there."""

from collections.abc import Sequence

from sqlalchemy import exists, select

from betweenvisits.clinic.patients.record import Patient, PatientStatus, patients_on
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.contacts import is_team_phone
from betweenvisits.clinic.texts.earlier_phones import EarlierPhone
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.flows.reading import Intent


def possible_writers(tx: Transaction, phone: str) -> Sequence[Patient]:
    """The patients who may be writing from this phone, unless it is a wrong number for them.

    They are its patients in care; or else those who left care with it; or else those who used to
    have it.
    """
    if patients := patients_on(tx, phone) or patients_on(tx, phone, *PatientStatus):
        return [patient for patient in patients if not patient.has_wrong_number]
    had_it = select(EarlierPhone.patient_id).filter_by(phone=phone, was_wrong=False)
    earlier = tx.session.scalars(select(Patient).where(Patient.id.in_(had_it))).all()
    if earlier and (_has_sent(tx, phone, Intent.WRONG_NUMBER) or is_team_phone(tx, phone)):
        return []
    return earlier


def likely_writer_id(tx: Transaction, phone: str) -> str | None:
    """The id of the patient to file this phone's text under, if there is just one candidate.

    An earlier number counts only if it ever sent an answer, since it may have been mistyped.
    """
    match possible_writers(tx, phone):
        case [only] if only.phone == phone or _has_sent(tx, phone, Intent.ANSWER):
            return only.id
    return None


def _has_sent(tx: Transaction, phone: str, reading: Intent) -> bool:
    sent = exists().where(Message.phone == phone, Message.reading == reading)
    return bool(tx.session.scalar(select(sent)))
