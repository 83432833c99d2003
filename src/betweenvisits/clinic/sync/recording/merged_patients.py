"""Refiling the turns of a conversation that had yet to hear of its patient's merge."""

from collections.abc import Iterator, Mapping

from msgspec.structs import replace

from betweenvisits.clinic.patients.merged_records import kept_ids
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.flows.events import ConsentGiven, Event, HoldLifted, TextsHeld
from betweenvisits.flows.store import TurnRecord


def under_kept_ids(tx: Transaction, turns: list[TurnRecord]) -> list[TurnRecord]:
    """The turns, with each merged record's id replaced by the kept one's."""
    named = {each for turn in turns for event in turn.events for each in _patient_ids(event)}
    kept = kept_ids(tx, named) if named else {}
    if not kept:
        return turns
    return [replace(turn, events=tuple(_refiled(turn, kept))) for turn in turns]


def _refiled(turn: TurnRecord, kept: Mapping[str, str]) -> Iterator[Event]:
    for event in turn.events:
        ids = tuple(kept.get(each, each) for each in _patient_ids(event))
        if ids == _patient_ids(event):
            yield event
        elif isinstance(event, TextsHeld):
            yield replace(event, patient_ids=ids)
        # A yes to the duplicate must not lift a stop or a hold on the kept record.
        elif not isinstance(event, ConsentGiven | HoldLifted):
            yield replace(event, patient_id=ids[0])


def _patient_ids(event: Event) -> tuple[str, ...]:
    if isinstance(event, TextsHeld):
        return event.patient_ids
    patient_id = getattr(event, "patient_id", None)
    return (patient_id,) if patient_id else ()
