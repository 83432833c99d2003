"""Which patients may have written a text from a phone, including those we no longer text there."""

from collections.abc import Sequence

from sqlalchemy import exists, select, union_all

from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import (
    IN_CARE,
    OUT_OF_CARE,
    Patient,
    cared_for_from,
    patients_on,
)
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.contacts import is_team_phone
from betweenvisits.clinic.texts.earlier_phones import EarlierPhone
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.flows.reading import Intent


def possible_writers(tx: Transaction, phone: str) -> Sequence[Patient]:
    """The patients who may be writing from this phone, unless it is a wrong number for them.

    They are its patients in care; or else those who left care with it; or else those who used to
    have it. A caregiver's phone counts as their patient's.
    """
    for statuses in (IN_CARE, OUT_OF_CARE):
        own, cared_for = patients_on(tx, phone, *statuses), cared_for_from(tx, phone, *statuses)
        if own or cared_for:
            found = [patient for patient in own if not patient.has_wrong_number]
            found += [p for p in cared_for if p.caregiver and not p.caregiver.wrong_number]
            return list(dict.fromkeys(found))
    had_it = union_all(
        select(EarlierPhone.patient_id).filter_by(phone=phone, was_wrong=False),
        select(Caregiver.patient_id).filter_by(phone=phone, wrong_number=False),
    )
    earlier = tx.session.scalars(select(Patient).where(Patient.id.in_(had_it))).all()
    if earlier and (_has_sent(tx, phone, Intent.WRONG_NUMBER) or is_team_phone(tx, phone)):
        return []
    return earlier


def likely_writer_id(tx: Transaction, phone: str) -> str | None:
    """The id of the patient to file this phone's text under, if there is just one candidate.

    An earlier number counts only if it ever sent an answer, since it may have been mistyped.
    """
    match possible_writers(tx, phone):
        case [only] if phone in (only.phone, only.respondent.phone):
            return only.id
        case [only] if _has_sent(tx, phone, Intent.ANSWER):
            return only.id
    return None


def _has_sent(tx: Transaction, phone: str, reading: Intent) -> bool:
    sent = exists().where(Message.phone == phone, Message.reading == reading)
    return bool(tx.session.scalar(select(sent)))
