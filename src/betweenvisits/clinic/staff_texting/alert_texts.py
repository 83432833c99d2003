"""The texts beside an alert: what the patient wrote, what they were told, and texting back."""

from itertools import pairwise

from sqlalchemy import and_, select

from betweenvisits.clinic.alerts.handling import record_step, take_up
from betweenvisits.clinic.alerts.opening import get_alert, lock_alert
from betweenvisits.clinic.alerts.record import Alert, AlertEvent, Happening
from betweenvisits.clinic.staff_texting.staff_texts import StaffText, send_staff_text
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import AWAITS_STAFF, Message
from betweenvisits.errors import Conflict

TEXTS_READ = 200
TEXTS_SHOWN = 8


def texts_beside(tx: Transaction, alert: Alert) -> list[Message]:
    """The latest words either way, without the surveys, and any that still wait. Oldest first."""
    if alert.patient_id:
        is_theirs = Message.patient_id == alert.patient_id
    elif alert.phone:
        is_theirs = and_(Message.phone == alert.phone, Message.patient_id.is_(None))
    else:
        return []
    newest_first = Message.created_at.desc(), Message.position.desc()
    theirs = select(Message).where(is_theirs).order_by(*newest_first)
    latest = tx.session.scalars(theirs.limit(TEXTS_READ)).all()
    words = [
        text
        for text, before in pairwise([*latest, None])
        if text and _is_worth_reading(text, before, is_last=text is latest[0])
    ]
    never_left_out = tx.session.scalars(theirs.where(AWAITS_STAFF | (Message.alert_id == alert.id)))
    shown = {*words[:TEXTS_SHOWN], *never_left_out}
    if shown:
        tx.audit("conversation.viewed", patient_id=alert.patient_id)
    return sorted(shown, key=lambda text: (text.created_at, text.position))


def text_back(tx: Transaction, alert_id: str, text: StaffText) -> Message:
    """Text an alert's patient, and put that in its history. It acknowledges an open alert."""
    patient_id = get_alert(tx, alert_id).patient_id
    if patient_id is None:
        raise Conflict("This alert is about no patient, so there is nobody to text.")
    # First, since a patient is locked before their team.
    message = send_staff_text(tx, patient_id, text)
    alert = lock_alert(tx, alert_id)
    happening = Happening.TEXTED if text.to == "patient" else Happening.TEXTED_CAREGIVER
    is_repeat = select(AlertEvent.id).filter_by(
        alert_id=alert.id, happening=happening, at=message.created_at, text=message.body
    )
    if not tx.session.scalar(is_repeat):
        take_up(tx, alert)
        record_step(tx, alert, happening, message.body)
    return message


def _is_worth_reading(text: Message, before: Message | None, *, is_last: bool) -> bool:
    if text.is_inbound:
        return text.for_staff
    return is_last or text.purpose in ("staff", "safety") or bool(before and before.for_staff)
