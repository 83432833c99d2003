"""Listing, retrying and discarding parked turns: those that could not be recorded."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from msgspec.json import encode
from msgspec.structs import replace
from sqlalchemy import delete, select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.patients.record import Patient, cared_for_from, patients_on
from betweenvisits.clinic.results.scoring import score_again
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Answer, Survey
from betweenvisits.clinic.sync.recording.turns import ParkedTurn, RecordedTurn, record_turns
from betweenvisits.errors import NotFound
from betweenvisits.flows.events import (
    AnswerGiven,
    AnswerWithdrawn,
    Event,
    OptedIn,
    SurveyReopened,
    TextReceived,
)
from betweenvisits.flows.store import STATE, TURN, StreamEntry, TurnRecord

MOST_LISTED = 100


@dataclass(frozen=True)
class ParkedView:
    id: int
    parked_at: datetime
    error: str
    patients: Sequence[Patient] = ()
    happenings: Sequence[str] = ()
    text: str | None = None
    """What the patient wrote, which may need an answer before the turn can be recorded."""


def list_parked(tx: Transaction) -> list[ParkedView]:
    tx.actor.require(Role.ADMIN)
    views = [_view(tx, parked) for parked in _oldest(tx)]
    for patient_id in {patient.id for view in views for patient in view.patients}:
        tx.audit("parked_turns.viewed", patient_id=patient_id)
    return views


def retry_parked(tx: Transaction) -> tuple[int, int]:
    """Try to record each parked turn, oldest first. Returns the numbers recorded and tried."""
    tx.actor.require(Role.ADMIN)
    recorded, tried = 0, tx.session.scalars(select(ParkedTurn).order_by(ParkedTurn.id)).all()
    for parked in tried:
        try:
            with tx.session.begin_nested():
                _record_late(tx, TURN.decode(parked.turn))
        except Exception as error:
            parked.error = type(error).__name__
        else:
            tx.session.delete(parked)
            recorded += 1
    tx.audit("parked_turns.retried")
    return recorded, len(tried)


def discard_parked(tx: Transaction, parked_id: int) -> None:
    tx.actor.require(Role.ADMIN)
    parked = tx.session.get(ParkedTurn, parked_id)
    if parked is None:
        raise NotFound("That has already been saved or discarded.")
    tx.session.delete(parked)
    tx.audit("parked_turn.discarded", str(parked_id))


def _record_late(tx: Transaction, turn: TurnRecord) -> None:
    """Record a parked turn, without the events that would undo turns recorded since."""
    turn = replace(turn, events=tuple(e for e in turn.events if not _is_superseded(tx, turn, e)))
    tx.session.execute(delete(RecordedTurn).filter_by(id=turn.id))
    record_turns(tx, [StreamEntry("", encode(turn), state=b"")])
    for event in turn.events:
        if isinstance(event, AnswerGiven | AnswerWithdrawn):
            _score_again(tx, event.survey_id)


def _is_superseded(tx: Transaction, turn: TurnRecord, event: Event) -> bool:
    if isinstance(event, AnswerGiven | AnswerWithdrawn):
        stored = select(Answer.given_at).filter_by(survey_id=event.survey_id, item=event.item)
        return (tx.session.scalar(stored) or turn.at) > turn.at
    if isinstance(event, OptedIn):
        copy = tx.session.scalar(select(Line.conversation).filter_by(phone=turn.phone))
        return bool(copy and STATE.decode(copy).opted_out)
    # Never reopen: the survey may have ended again since, and a changed answer is scored anyway.
    return isinstance(event, SurveyReopened)


def _score_again(tx: Transaction, survey_id: str) -> None:
    tx.session.flush()
    survey = tx.session.get(Survey, survey_id, with_for_update=True, populate_existing=True)
    if survey and survey.counts:
        score_again(tx, survey)


def _oldest(tx: Transaction) -> Sequence[ParkedTurn]:
    return tx.session.scalars(select(ParkedTurn).order_by(ParkedTurn.id).limit(MOST_LISTED)).all()


def _view(tx: Transaction, parked: ParkedTurn) -> ParkedView:
    try:
        turn = TURN.decode(parked.turn)
    except ValueError:
        return ParkedView(parked.id, parked.parked_at, parked.error)
    return ParkedView(
        parked.id,
        parked.parked_at,
        parked.error,
        patients=list(
            dict.fromkeys([*patients_on(tx, turn.phone), *cared_for_from(tx, turn.phone)])
        ),
        happenings=[event.kind.replace("_", " ") for event in turn.events],
        text=next((event.body for event in turn.events if isinstance(event, TextReceived)), None),
    )
