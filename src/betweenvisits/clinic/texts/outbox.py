"""The outbox: queueing texts, and claiming them to send or to look up at Twilio."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.patients.record import Patient, PatientStatus
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.lookup_times import FIRST_LOOKUP_AFTER, schedule_next_lookup
from betweenvisits.clinic.texts.messages import LANES, UNSETTLED, Lane, Message, MessageStatus
from betweenvisits.flows.events import Purpose
from betweenvisits.flows.segments import count_segments

LEASE = timedelta(seconds=30)
"""How long a sender has to send a text that it claimed. It is never taken as lost sooner."""
LONGEST_VALIDITY = timedelta(hours=4)
# A text with less time than this before texting hours close waits for the morning.
SHORTEST_VALIDITY = timedelta(minutes=1)


@dataclass(frozen=True)
class ClaimedText:
    message: Message
    valid_for: timedelta
    """How long Twilio may keep trying to send it."""


def outbound_row(phone: str, body: str, purpose: Purpose, now: datetime) -> dict[str, Any]:
    return {
        "phone": phone,
        "body": body,
        "purpose": purpose,
        "lane": LANES[purpose],
        "segments": count_segments(body),
        "status": MessageStatus.QUEUED,
        "created_at": now,
        "due_at": now,
    }


def queue_text(tx: Transaction, phone: str, body: str, purpose: Purpose, **columns: Any) -> Message:
    message = Message(id=new_id(), **outbound_row(phone, body, purpose, tx.now), **columns)
    tx.session.add(message)
    tx.has_new_work = True
    return message


def has_texts_to_send(tx: Transaction, lanes: Sequence[Lane]) -> bool:
    return first_lane_with_texts(tx, lanes) is not None


def first_lane_with_texts(tx: Transaction, lanes: Sequence[Lane]) -> Lane | None:
    first = select(Message.lane).where(*_due_in(tx, lanes)).order_by(Message.lane).limit(1)
    lane = tx.session.scalar(first)
    return None if lane is None else Lane(lane)


def claim_to_send(
    tx: Transaction, lanes: Sequence[Lane], segments: float, most_texts: float = math.inf
) -> list[ClaimedText]:
    """Claim the due texts, lane by lane, up to about this many segments.

    Those that may not go now are withheld or postponed.
    """
    claims: list[ClaimedText] = []
    for lane in lanes:
        due = tx.session.scalars(
            select(Message)
            .where(*_due_in(tx, [lane]))
            .options(selectinload(Message.patient))
            .order_by(Message.due_at, Message.position)
            .limit(max(20, int(segments)))
            .with_for_update(skip_locked=True)
        ).all()
        for message in due:
            if segments <= 0 or len(claims) >= most_texts:
                return claims
            if reason := _why_record_withholds(tx, message):
                withhold(message, reason)
            elif valid_for := _validity_or_postpone(tx, message):
                message.status, message.attempt = MessageStatus.SENDING, message.attempt + 1
                message.left_at, message.due_at = tx.now, tx.now + FIRST_LOOKUP_AFTER
                claims.append(ClaimedText(message, valid_for))
                segments -= message.segments
        if segments <= 0:
            break
    return claims


def claim_to_look_up(tx: Transaction, limit: int) -> dict[str, list[Message]]:
    """Claim the texts that may or may not have left, by phone.

    Webhook replies come last. All of a phone's due texts are claimed together, since one reading of
    its log settles them all.
    """
    is_due, phones = Message.due_at <= tx.now, list[str]()
    for status in UNSETTLED:
        phones += tx.session.scalars(
            select(Message.phone)
            .where(Message.status == status, Message.lane.in_(Lane), is_due)
            .order_by(Message.lane, Message.due_at)
            .limit(limit - len(phones))
        )
    claimed: dict[str, list[Message]] = {}
    for phone in dict.fromkeys(phones):
        theirs = select(Message).where(
            Message.phone == phone, Message.status.in_(UNSETTLED), is_due
        )
        oldest_first = theirs.order_by(Message.created_at, Message.position)
        for message in tx.session.scalars(oldest_first.with_for_update(skip_locked=True)).all():
            schedule_next_lookup(message, tx.now)
            claimed.setdefault(phone, []).append(message)
    return claimed


def claim_awaiting_receipts(tx: Transaction, limit: int) -> list[Message]:
    """Claim the texts that Twilio has accepted or sent, and whose final receipt is overdue."""
    claimed: list[Message] = []
    for status in (MessageStatus.ACCEPTED, MessageStatus.SENT):
        claimed += tx.session.scalars(
            select(Message)
            .where(Message.status == status, Message.lane.in_(Lane), Message.due_at <= tx.now)
            .order_by(Message.lane, Message.due_at)
            .limit(limit - len(claimed))
            .with_for_update(skip_locked=True)
        )
    for message in claimed:
        schedule_next_lookup(message, tx.now)
    return claimed


def known_sids(tx: Transaction, phone: str) -> set[str | None]:
    return set(tx.session.scalars(select(Message.sid).filter_by(phone=phone)))


def withhold(message: Message, reason: str) -> None:
    message.status, message.withheld_because, message.due_at = MessageStatus.WITHHELD, reason, None


def _due_in(tx: Transaction, lanes: Sequence[Lane]) -> list[ColumnElement[bool]]:
    return [
        Message.status == MessageStatus.QUEUED,
        Message.lane.in_(lanes),
        Message.due_at <= tx.now,
    ]


def _why_record_withholds(tx: Transaction, message: Message) -> str | None:
    """Why the SQL record forbids sending this text, if it does.

    The conversation may not have heard of a change by staff yet.
    """
    patient = message.patient
    line = patient.line if patient and patient.phone == message.phone else None
    line = line or tx.session.get(Line, message.phone)
    if line and line.opted_out:
        return "This number has opted out"
    if patient is None:
        return None
    if patient.status == PatientStatus.DECEASED:
        return "The patient has died"
    if message.purpose == "safety":
        return None
    if message.phone not in (patient.phone, patient.respondent.phone):
        whose = "caregiver" if message.caregiver else "patient's number"
        return f"The {whose} had changed"
    if patient.status == PatientStatus.DISCHARGED:
        return "The patient had been discharged"
    if reason := _why_recipient_is_not_texted(patient, message):
        return reason
    if message.purpose == "prompt" and patient.status != PatientStatus.ACTIVE:
        return "Texting had been stopped for this patient"
    return None


def _why_recipient_is_not_texted(patient: Patient, message: Message) -> str | None:
    caregiver = patient.caregiver
    if caregiver and caregiver.phone == message.phone:
        if caregiver.patient_said_stop:
            return "This patient had said stop"
        return "The caregiver had said stop" if caregiver.stopped_at else None
    if caregiver and message.purpose == "prompt":
        return "A caregiver had taken over"
    if patient.landline:
        return "The patient has a landline"
    return "This patient had said stop" if patient.stopped_at else None


def _validity_or_postpone(tx: Transaction, message: Message) -> timedelta | None:
    """How long Twilio may keep trying, so that the text cannot arrive at night.

    If it may not go now, postpone or withhold it and return None.
    """
    any_hour_left = (message.any_hour_until or tx.now) - tx.now
    if message.purpose == "team":
        return LONGEST_VALIDITY
    if message.patient is None:
        # With no patient we know no time zone, so it goes promptly or not at all.
        if any_hour_left < SHORTEST_VALIDITY:
            withhold(message, "It was too late to reply")
            return None
        return min(any_hour_left, LONGEST_VALIDITY)

    hours, zone = tx.clinic.settings.texting_hours, message.patient.zone_of(message.phone)
    opens_at = hours.next_open(tx.now, zone)
    hours_left = hours.time_left(tx.now, zone) if opens_at == tx.now else timedelta(0)
    valid_for = max(any_hour_left, LONGEST_VALIDITY if hours_left is None else hours_left)
    if valid_for < SHORTEST_VALIDITY:
        message.due_at = hours.next_open(tx.now + (hours_left or timedelta(0)), zone)
        return None
    # Time passes between this claim and Twilio starting its count.
    return min(valid_for - LEASE, LONGEST_VALIDITY)
