"""Linking an alert to the waiting texts that it quotes, so that the team is not told twice."""

from sqlalchemy import or_, select

from betweenvisits.clinic.alerts.record import Alert, AlertKind
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.earlier_phones import earlier_phones
from betweenvisits.clinic.texts.messages import AWAITS_STAFF, Message, clear_awaits_staff

_OPENED_BY_A_TEXT = (AlertKind.URGENT_TEXT, AlertKind.LIFE_EVENT)


def quotation_in(reason: str) -> str:
    """The words between the outermost double quotes of an alert's reason, if it has any."""
    return reason.partition('"')[2].rpartition('"')[0]


def attach_quoted_texts(tx: Transaction, alert: Alert) -> None:
    """Set `alert_id` on the waiting texts that the alert quotes.

    The quotation may be one text, or several that arrived as parts of one.
    """
    if alert.kind not in _OPENED_BY_A_TEXT:
        return
    patient = alert.patient
    phones = [patient.phone, *earlier_phones(tx, patient)] if patient else [alert.phone]
    waiting = select(Message).where(
        Message.phone.in_(phones),
        # Never another patient's, which would then be erased along with this one.
        or_(Message.patient_id.is_(None), Message.patient_id == alert.patient_id),
        AWAITS_STAFF,
        # An urgent alert takes a text from a lesser one, such as a hospital stay's.
        ~Message.is_urgent if alert.is_urgent else Message.alert_id.is_(None),
    )
    quotation = quotation_in(alert.reason)
    newest_first = tx.session.scalars(waiting.order_by(Message.position.desc()))
    # Each word is accounted for once, so that "cannot breathe" does not also take an earlier "no".
    for text in sorted(newest_first, key=lambda text: -len(text.body)):
        if (words := text.body.strip()) and words in quotation:
            quotation = quotation.replace(words, "", 1)
            text.alert_id, text.is_urgent = alert.id, alert.is_urgent


def mark_quoted_handled(tx: Transaction, alert: Alert) -> None:
    """Mark the texts that an alert quotes as handled. Resolving the alert does this."""
    quoted = select(Message).where(Message.alert_id == alert.id, AWAITS_STAFF)
    clear_awaits_staff(tx, tx.session.scalars(quoted).all())
