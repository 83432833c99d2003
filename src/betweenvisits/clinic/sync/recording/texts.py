"""Recording texts and their receipts.

These are most of the traffic, so they are written in bulk.
"""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import bindparam, null, select, update

from betweenvisits.clinic.delivery.receipts import DeliveryState, after_receipt, apply_receipt
from betweenvisits.clinic.storage.bulk import IfPresent, insert_all
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.lookup_times import FIRST_LOOKUP_AFTER, next_lookup_after_receipt
from betweenvisits.clinic.texts.messages import LANES, Lane, Message, MessageStatus
from betweenvisits.clinic.texts.outbox import outbound_row, withhold
from betweenvisits.clinic.texts.writers import likely_writer_id
from betweenvisits.flows.events import (
    DeliveryReported,
    QuestionDropped,
    TextComposed,
    TextReceived,
    TextWithheld,
)
from betweenvisits.flows.reading import Intent
from betweenvisits.flows.segments import count_segments
from betweenvisits.flows.store import TurnRecord

LOOK_UP_REPLY_AFTER = FIRST_LOOKUP_AFTER

# Rows of one shape go in as one statement, which also keeps them in order.
_BLANK_ROW = dict.fromkeys(
    ("reading", "awaits_staff_since", "purpose", "lane", "any_hour_until", "due_at", "left_at")
) | {"media_count": 0, "segments": 0, "without_question": None, "for_staff": False}

_TextUpdate = DeliveryReported | TextWithheld | QuestionDropped

_DELIVERY_STATES = (
    select(Message.id, *(getattr(Message, column) for column in DeliveryState._fields))
    .where(Message.id.in_(bindparam("ids")))
    .with_for_update()
)
_ADVANCE = (
    update(Message)
    .where(Message.id == bindparam("message_id"))
    .values(error_code=null(), withheld_because=null())
)


def record_texts(tx: Transaction, turns: Sequence[TurnRecord]) -> None:
    rows: list[dict[str, Any]] = []
    updates: list[tuple[TurnRecord, _TextUpdate]] = []
    earlier_parts: list[str] = []
    for turn in turns:
        for event in turn.events:
            if isinstance(event, TextReceived):
                rows.append(_BLANK_ROW | _inbound_row(tx, turn, event))
                if event.continues and event.for_staff:
                    earlier_parts.append(event.continues)
            elif isinstance(event, TextComposed):
                rows.append(_BLANK_ROW | _composed_row(turn, event))
                tx.has_new_work |= not event.as_reply
                tx.segments_replied += rows[-1]["segments"] if event.as_reply else 0
            elif isinstance(event, _TextUpdate):
                updates.append((turn, event))
    insert_all(tx, Message, rows, IfPresent.SKIP)
    if earlier_parts:
        parts = update(Message).where(Message.id.in_(earlier_parts))
        tx.session.execute(parts.values(awaits_staff_since=Message.created_at, for_staff=True))
    if updates:
        _apply_updates(tx, updates)


def _inbound_row(tx: Transaction, turn: TurnRecord, event: TextReceived) -> dict[str, Any]:
    is_unclaimed = event.patient_id is None and event.reading != Intent.FROM_TEAM
    return {
        "id": event.sid,
        "phone": turn.phone,
        "patient_id": likely_writer_id(tx, turn.phone) if is_unclaimed else event.patient_id,
        "body": event.body,
        "status": MessageStatus.RECEIVED,
        "created_at": event.written_at,
        "media_count": event.media_count,
        "reading": event.reading,
        "awaits_staff_since": event.written_at if event.for_staff else None,
        "for_staff": event.for_staff,
    }


def _composed_row(turn: TurnRecord, event: TextComposed) -> dict[str, Any]:
    row = outbound_row(turn.phone, event.body, event.purpose, turn.at) | {
        "id": event.message_id,
        "patient_id": event.patient_id,
        "any_hour_until": event.any_hour_until,
        "without_question": event.without_question,
    }
    if event.any_hour_until:
        # Someone is waiting for this one, so it does not queue behind the day's invitations.
        row["lane"] = min(LANES[event.purpose], Lane.REPLIES)
    if event.as_reply:
        due_at = turn.at + LOOK_UP_REPLY_AFTER
        row |= {"status": MessageStatus.REPLIED, "left_at": turn.at, "due_at": due_at}
    return row


def _apply_updates(tx: Transaction, updates: list[tuple[TurnRecord, _TextUpdate]]) -> None:
    """Apply receipts and other updates to stored texts.

    A text with a failure, or any update but a receipt, has all of its updates applied one by one,
    which keeps them in order. The rest go in bulk.
    """
    one_by_one = {
        event.message_id
        for _, event in updates
        if not isinstance(event, DeliveryReported) or event.status == MessageStatus.FAILED
    }
    plain_receipts = [
        (turn, event)
        for turn, event in updates
        if isinstance(event, DeliveryReported) and event.message_id not in one_by_one
    ]
    if plain_receipts:
        _advance_in_bulk(tx, plain_receipts)
    if one_by_one:
        _apply_each(
            tx, [(turn, event) for turn, event in updates if event.message_id in one_by_one]
        )


def _advance_in_bulk(tx: Transaction, updates: list[tuple[TurnRecord, DeliveryReported]]) -> None:
    """Apply receipts with one read for all, and one write for each text however many it has."""
    connection, ids = tx.session.connection(), list({event.message_id for _, event in updates})
    found = connection.execute(_DELIVERY_STATES, {"ids": ids}).all()
    states = {row[0]: DeliveryState._make(row[1:]) for row in found}
    changes: dict[str, dict[str, Any]] = {}
    for turn, receipt in updates:
        before = states.get(receipt.message_id)
        if before and (after := after_receipt(before, receipt)):
            states[receipt.message_id] = after
            changes[receipt.message_id] = {
                "message_id": receipt.message_id,
                "status": after.status,
                "sid": after.sid,
                "due_at": next_lookup_after_receipt(after.status, turn.at),
            }
    if changes:
        connection.execute(_ADVANCE, list(changes.values()))


def _apply_each(tx: Transaction, updates: list[tuple[TurnRecord, _TextUpdate]]) -> None:
    query = select(Message).where(Message.id.in_({event.message_id for _, event in updates}))
    afresh = query.with_for_update().execution_options(populate_existing=True)
    messages = {message.id: message for message in tx.session.scalars(afresh)}
    for turn, event in updates:
        message = messages.get(event.message_id)
        if message is None:
            continue
        if isinstance(event, DeliveryReported):
            apply_receipt(tx, message, event, turn.at)
        elif isinstance(event, QuestionDropped):
            message.body = message.without_question or message.body
            message.segments = count_segments(message.body)
        elif message.status == MessageStatus.SENDING:
            withhold(message, event.reason)
