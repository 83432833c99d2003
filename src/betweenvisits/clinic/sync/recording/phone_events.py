"""Recording events about a phone and its patients: consent, opt-outs, holds, faults and danger."""

from collections.abc import Collection, Sequence

from sqlalchemy import select

from betweenvisits.clinic.alerts.opening import open_alert_once
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.caregivers.consent import record_caregivers_answer
from betweenvisits.clinic.enrolment import consent
from betweenvisits.clinic.enrolment.caregiver_consent import stop_asking_caregiver
from betweenvisits.clinic.enrolment.holds import end_hold, place_hold
from betweenvisits.clinic.enrolment.languages import record_language_chosen
from betweenvisits.clinic.lines.record import line_for
from betweenvisits.clinic.patients.record import (
    IN_CARE,
    OUT_OF_CARE,
    Patient,
    PatientStatus,
    answered_for_on,
    cared_for_from,
    patients_on,
)
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import AWAITS_STAFF, Message
from betweenvisits.clinic.texts.writers import possible_writers
from betweenvisits.clinic.validation.phones import format_phone
from betweenvisits.flows import events
from betweenvisits.flows.delivery_errors import handling_for
from betweenvisits.flows.store import TurnRecord

MOST_TEXTS_QUOTED = 3
_WHY_REPLIES_STOPPED = {
    "unreadable": "We could not make sense of several texts, and stopped replying to them.",
    "loop": "Several texts came that were not answers, and we stopped replying automatically.",
}


def record_phone_event(tx: Transaction, turn: TurnRecord, event: events.Event) -> None:
    phone = turn.phone
    match event:
        case events.ConsentGiven() | events.ConsentWithdrawn() if event.caregiver_id:
            record_caregivers_answer(tx, event, turn.at)
        case events.ConsentGiven():
            patient = tx.session.get_one(Patient, event.patient_id)
            consent.give_consent(tx, patient, "text", event.text, turn.at)
        case events.ConsentWithdrawn(was_never_given=True):
            consent.drop_consent(tx, tx.session.get_one(Patient, event.patient_id), "out_of_order")
        case events.ConsentWithdrawn():
            patient = tx.session.get_one(Patient, event.patient_id)
            consent.withdraw_consent(
                tx, patient, event.text, turn.at, is_asked_again=event.is_asked_again
            )
            if not event.is_asked_again:
                stop_asking_caregiver(tx, patient, turn.at)
        case events.LanguageChosen():
            record_language_chosen(tx, event, turn.at)
        case events.OptedOut():
            consent.set_opted_out(tx, phone, True, event.method, event.text, event.at)
        case events.OptedIn():
            consent.set_opted_out(tx, phone, False, "text", event.text, event.at)
        case events.TextsHeld():
            _hold(tx, turn, event)
        case events.HoldLifted():
            end_hold(tx, tx.session.get_one(Patient, event.patient_id), "They replied by text.")
        case events.WrongNumberReported():
            _mark_wrong_number(tx, phone)
        case events.PhoneUnreachable():
            _mark_unreachable(tx, phone, event.error_code)
        case events.PhoneReachable():
            line_for(tx, phone).unreachable_code = None
        case events.DangerMentioned():
            _alert_to_danger(tx, phone, event)
        case events.RepliesStopped():
            # A stranger's loop shows among the texts that await a person, and opens no alert.
            if stuck := event.patient_id and tx.session.get(Patient, event.patient_id):
                reason = _WHY_REPLIES_STOPPED[event.cause]
                open_alert_once(tx, AlertKind.NEEDS_HELP, reason, patient=stuck)


def _hold(tx: Transaction, turn: TurnRecord, event: events.TextsHeld) -> None:
    # Staff may have changed a number since the text came, and the hold follows the person.
    named = tx.session.scalars(select(Patient).where(Patient.id.in_(event.patient_ids)))
    patients = dict.fromkeys([*named, *possible_writers(tx, turn.phone)])
    for patient in patients:
        if patient.status != PatientStatus.DECEASED:
            place_hold(
                tx, patient, event, turn.at, _note_on_writer(tx, turn.phone, patient, patients)
            )


def _note_on_writer(
    tx: Transaction, phone: str, patient: Patient, writers: Collection[Patient]
) -> str:
    """What to add to an alert if its patient may not be the one who wrote the text."""
    note = " Several patients share this phone." if len(writers) > 1 else ""
    if caregiver := patient.caregiver_on(phone, tx.now):
        role = "former caregiver" if caregiver.removed_at else "caregiver"
        # Double quotes mark where a reason quotes the text.
        who = caregiver.label.replace('"', "'")
        note += f" It came from {format_phone(phone)}, the phone of their {role}, {who}."
    elif patient.phone != phone:
        note += f" It came from {format_phone(phone)}, which is no longer the number on record."
    elif patient.caregiver:
        note += " It came from the patient's own phone, not their caregiver's."
    return note


def _mark_wrong_number(tx: Transaction, phone: str) -> None:
    for patient in patients_on(tx, phone, *OUT_OF_CARE):
        patient.left_with_wrong_number = True
    for patient in patients_on(tx, phone):
        if patient.caregiver:
            patient.left_with_wrong_number = True
            reason = "Someone replied that the patient's own number is wrong."
        else:
            patient.status = PatientStatus.WRONG_NUMBER
            reason = "Someone replied that this is the wrong number. Texting is paused."
        open_alert_once(tx, AlertKind.WRONG_NUMBER, reason, patient=patient)
    for patient in cared_for_from(tx, phone, *PatientStatus):
        assert patient.caregiver is not None
        patient.caregiver.wrong_number = True
        if patient.status in IN_CARE:
            who = patient.caregiver.label
            reason = f"Someone replied that the number of {who} is wrong. No surveys are sent."
            open_alert_once(tx, AlertKind.CAREGIVER, reason, patient=patient)


def _mark_unreachable(tx: Transaction, phone: str, error_code: int) -> None:
    line_for(tx, phone).unreachable_code = error_code
    cause = handling_for(error_code).meaning
    for patient in answered_for_on(tx, phone):
        if patient.caregiver:
            reason = f"Texts cannot be delivered to {patient.caregiver.label}. {cause}."
            open_alert_once(tx, AlertKind.CAREGIVER, reason, patient=patient)
        elif not patient.landline:
            reason = f"Texts cannot be delivered. {cause}."
            open_alert_once(tx, AlertKind.UNREACHABLE, reason, patient=patient)


def _alert_to_danger(tx: Transaction, phone: str, event: events.DangerMentioned) -> None:
    """Open an urgent alert for each patient who may have written the text, or for the number."""
    patients = possible_writers(tx, phone)
    reason = f'A text mentions possible danger: "{event.text}"'
    if event.cannot_wait:
        quotes = _quote_unhandled_texts(tx, phone, patients)
        reason = f"They say that their message cannot wait: {quotes}"
    plea = ""
    if not event.got_safety_reply:
        cause = "has opted out" if line_for(tx, phone).opted_out else "gets no more texts"
        plea = f" This number {cause}, so no safety reply was sent. Please call."
    for patient in patients:
        note = _note_on_writer(tx, phone, patient, patients)
        open_alert_once(tx, AlertKind.URGENT_TEXT, reason + note + plea, patient=patient)
    if not patients:
        open_alert_once(tx, AlertKind.URGENT_TEXT, reason + plea, phone=phone)


def _quote_unhandled_texts(tx: Transaction, phone: str, writers: Sequence[Patient]) -> str:
    """Quote the latest texts that await staff, oldest first, but none of an earlier owner's."""
    is_theirs = Message.patient_id.is_(None) | Message.patient_id.in_([p.id for p in writers])
    waiting = select(Message.body).where(Message.phone == phone, AWAITS_STAFF, is_theirs)
    newest_first = waiting.order_by(Message.created_at.desc(), Message.position.desc())
    latest = tx.session.scalars(newest_first.limit(MOST_TEXTS_QUOTED)).all()
    return " ".join(f'"{body}"' for body in dict.fromkeys(reversed(latest)))
