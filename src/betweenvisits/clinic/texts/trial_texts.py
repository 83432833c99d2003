"""A test text, which checks the whole path: the outbox, Twilio, and its receipt back to us."""

from datetime import timedelta

from sqlalchemy import select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.lines.record import ONLY_START_UNDOES_IT, Line
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.clinic.texts.outbox import queue_text
from betweenvisits.clinic.validation.phones import normalise_phone
from betweenvisits.errors import Conflict

WORTH_SENDING_FOR = timedelta(minutes=5)


def queue_trial_text(tx: Transaction, typed_phone: str) -> str:
    """Queue a test text, and return its id. The outbox checks again for an opt-out as it sends."""
    tx.actor.require(Role.ADMIN)
    phone = normalise_phone(typed_phone)
    if (line := tx.session.get(Line, phone)) and line.opted_out:
        raise Conflict(ONLY_START_UNDOES_IT)
    body = "Between Visits: this is a test text. There is no need to reply. Reply STOP to opt out."
    message = queue_text(tx, phone, body, "reply", any_hour_until=tx.now + WORTH_SENDING_FOR)
    tx.audit("test_text.sent", message.id)
    return message.id


def get_trial_text(tx: Transaction, message_id: str) -> Message:
    return tx.session.scalars(select(Message).filter_by(id=message_id)).one()
