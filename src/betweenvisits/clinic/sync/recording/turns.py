"""Recording a batch of turns in one transaction, and parking a turn that cannot be recorded."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from sqlalchemy import delete, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.lines.instructions import forget_instructions
from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.storage.bulk import IfPresent, insert_all
from betweenvisits.clinic.storage.database import upsert
from betweenvisits.clinic.storage.tables import Base, Serial
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.sync.recording.answers import record_answers
from betweenvisits.clinic.sync.recording.changes import record_changes
from betweenvisits.clinic.sync.recording.erased_patients import erasures_on, without_erased
from betweenvisits.clinic.sync.recording.merged_patients import under_kept_ids
from betweenvisits.clinic.sync.recording.texts import record_texts
from betweenvisits.flows.store import STATE, TURN, StreamEntry, TurnRecord

REMEMBER_TURNS_FOR = timedelta(days=7)


class RecordedTurn(Base):
    """The id of a recorded turn, so that it is skipped if a crash leaves it in Redis too."""

    __tablename__ = "recorded_turns"

    id: Mapped[str] = mapped_column(primary_key=True)
    recorded_at: Mapped[datetime] = mapped_column(index=True)


class ParkedTurn(Base):
    """A turn that could not be recorded, kept whole so that it blocks no other and is not lost."""

    __tablename__ = "parked_turns"

    id: Mapped[Serial]
    turn: Mapped[str]
    error: Mapped[str]
    parked_at: Mapped[datetime]


def record_turns(tx: Transaction, entries: Sequence[StreamEntry]) -> list[str]:
    """Write the turns that are new to SQL, and return the ids of surveys that now need scoring."""
    parsed = [(TURN.decode(entry.turn), entry.state) for entry in entries]
    turn_ids = [turn.id for turn, _ in parsed]
    fresh = _claim(tx, turn_ids)
    erasures = erasures_on(tx, {turn.phone for turn, _ in parsed})
    turns: list[TurnRecord] = []
    states: dict[str, tuple[TurnRecord, bytes]] = {}
    for turn, state in parsed:
        if turn.id in fresh:
            fresh.remove(turn.id)
            for erasure in erasures:
                turn = without_erased(tx, erasure, turn)
            turns.append(turn)
            if state:
                states[turn.phone] = turn, state
    insert_all(tx, Line, [_state_row(*each) for each in states.values()], IfPresent.UPDATE)
    turns = under_kept_ids(tx, turns)
    record_texts(tx, turns)
    record_answers(tx, turns)
    to_score = record_changes(tx, turns)
    forget_instructions(tx, turn_ids)
    return to_score


def park_turn(tx: Transaction, entry: StreamEntry, error: Exception) -> None:
    """Store a turn that could not be recorded, for an admin to retry or discard."""
    # By its place in the stream: an unreadable turn has no id, and every recorder meets it.
    if not _claim(tx, [f"parked-{entry.position}"]):
        return
    with suppress(ValueError):
        turn = TURN.decode(entry.turn)
        # Claimed, so that it is parked once, and its text is not fetched again from Twilio's log.
        if not _claim(tx, [turn.id]):
            return
        # The copy of the conversation must still keep up, or a rebuild would go back in time.
        STATE.decode(entry.state)
        insert_all(tx, Line, [_state_row(turn, entry.state)], IfPresent.UPDATE)
    content = entry.turn.decode(errors="backslashreplace")
    tx.session.add(ParkedTurn(turn=content, error=type(error).__name__, parked_at=tx.now))


def forget_old_turns(tx: Transaction, limit: int = 5000) -> bool:
    """Delete up to `limit` old `RecordedTurn` rows, and return whether more may remain."""
    old = select(RecordedTurn.id).where(RecordedTurn.recorded_at < tx.now - REMEMBER_TURNS_FOR)
    gone = delete(RecordedTurn).where(RecordedTurn.id.in_(old.limit(limit)))
    return tx.session.connection().execute(gone).rowcount == limit


def _claim(tx: Transaction, turn_ids: list[str]) -> set[str]:
    """Mark these turns as recorded, and return those that were not already.

    Every recorder reads from the head of the stream, so a second one waits here on the first's
    uncommitted rows. That keeps turns in order with no lock of our own.
    """
    claim = upsert(tx.session, RecordedTurn).on_conflict_do_nothing().returning(RecordedTurn.id)
    rows = [{"id": turn_id, "recorded_at": tx.now} for turn_id in dict.fromkeys(turn_ids)]
    return set(tx.session.connection().scalars(claim, rows))


def _state_row(turn: TurnRecord, state: bytes) -> dict[str, object]:
    return {
        "phone": turn.phone,
        "conversation": state.decode(),
        "saved_at": turn.at,
        "wake_at": turn.wake_at,
    }
