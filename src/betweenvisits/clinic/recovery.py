"""What SQL knows that Redis may have lost or never seen."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from sqlalchemy import select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.database import upsert
from betweenvisits.clinic.lines import Line
from betweenvisits.clinic.messages import Message, MessageStatus
from betweenvisits.clinic.patients import PatientStatus, patients_on
from betweenvisits.clinic.recording.turns import RecordedTurn
from betweenvisits.clinic.tables import Base
from betweenvisits.clinic.transaction import Transaction
from betweenvisits.flows.state import Conversation
from betweenvisits.flows.store import REMEMBER_INPUTS_FOR, STATE

_IDS_PER_QUERY = 500


class Checkpoint(Base):
    """How far a recurring piece of work has got."""

    __tablename__ = "checkpoints"

    name: Mapped[str] = mapped_column(primary_key=True)
    at: Mapped[datetime]


def read_checkpoint(tx: Transaction, name: str) -> datetime | None:
    return tx.session.scalar(select(Checkpoint.at).filter_by(name=name))


def move_checkpoint(tx: Transaction, name: str, at: datetime) -> None:
    insert = upsert(tx.session, Checkpoint).values(name=name, at=at)
    tx.session.execute(insert.on_conflict_do_update(index_elements=["name"], set_={"at": at}))


def rebuild_conversation(tx: Transaction, phone: str) -> Conversation:
    line = tx.session.get(Line, phone)
    if line and line.conversation:
        state = STATE.validate_json(line.conversation)
        prompt = state.prompt and replace(state.prompt, in_doubt=True)
        return replace(
            state,
            prompt=prompt,
            opted_out=state.opted_out or line.opted_out,
            rebuilt_as_of=state.rebuilt_as_of or line.saved_at,
        )
    people = tuple(
        patient.as_person()
        for patient in patients_on(tx, phone)
        if patient.consented or patient.status == PatientStatus.ACTIVE
    )
    return Conversation(people=people, opted_out=bool(line and line.opted_out))


def recent_inbound_sids(tx: Transaction, phone: str) -> Sequence[str]:
    return tx.session.scalars(
        select(Message.id).where(
            Message.phone == phone,
            Message.status == MessageStatus.RECEIVED,
            Message.created_at > tx.now - REMEMBER_INPUTS_FOR,
        )
    ).all()


def unrecorded(tx: Transaction, sids: Collection[str]) -> set[str]:
    missing, ordered = set(sids), list(sids)
    for start in range(0, len(ordered), _IDS_PER_QUERY):
        some = ordered[start : start + _IDS_PER_QUERY]
        # An erased patient's texts are gone, but their turns are still known to be recorded.
        for known in (Message.id, RecordedTurn.id):
            missing.difference_update(tx.session.scalars(select(known).where(known.in_(some))))
    return missing


def claim_to_park(tx: Transaction, position: str) -> bool:
    """By its place in the stream: an unreadable turn has no id, and every recorder meets it."""
    claim = upsert(tx.session, RecordedTurn).values(id=f"parked-{position}", recorded_at=tx.now)
    return bool(tx.session.scalar(claim.on_conflict_do_nothing().returning(RecordedTurn.id)))


def claim_phones_to_wake(tx: Transaction, limit: int) -> list[str]:
    """Recording the tick sets the real next time. If none is recorded, this comes round again."""
    due = select(Line).where(Line.wake_at <= tx.now).order_by(Line.wake_at).limit(limit)
    lines = tx.session.scalars(due.with_for_update(skip_locked=True)).all()
    for line in lines:
        line.wake_at = tx.now + timedelta(seconds=20)
    return [line.phone for line in lines]
