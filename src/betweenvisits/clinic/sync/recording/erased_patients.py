"""Taking an erased patient out of the turns that had not reached SQL when they were erased."""

from collections.abc import Collection, Sequence

from msgspec.structs import replace
from sqlalchemy import select

from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.clinic.sync.erasures import Erasure
from betweenvisits.flows.events import Event, OptedOut, TextComposed, TextReceived, TextsHeld
from betweenvisits.flows.store import TurnRecord


def erasures_on(tx: Transaction, phones: Collection[str]) -> Sequence[Erasure]:
    query = select(Erasure).where(Erasure.phone.in_(phones)).order_by(Erasure.id)
    return tx.session.scalars(query.with_for_update()).all()


def without_erased(tx: Transaction, erasure: Erasure, turn: TurnRecord) -> TurnRecord:
    """The turn without the erased patient's events and words.

    What belongs to the number stays: an opt-out, and a mention of danger that nobody has yet seen.
    """
    if turn.phone != erasure.phone:
        return turn
    kept: list[Event] = []
    texts = (event for event in turn.events if isinstance(event, TextReceived))
    is_their_text = any(_is_erased(tx, erasure, turn, text) for text in texts)
    for event in turn.events:
        if isinstance(event, TextReceived):
            erasure.text_ids = [*erasure.text_ids, event.sid]
        if isinstance(event, OptedOut):
            event = replace(event, text=None)
        if isinstance(event, TextsHeld):
            kept += _hold_without(erasure, event, is_their_text=is_their_text)
        elif not _is_erased(tx, erasure, turn, event):
            kept.append(event)
    return replace(turn, events=tuple(kept))


def _hold_without(erasure: Erasure, hold: TextsHeld, *, is_their_text: bool) -> list[TextsHeld]:
    """The hold without the erased patient. It still covers anyone else on the phone."""
    others = tuple(each for each in hold.patient_ids if each != erasure.patient_id)
    if not is_their_text:
        return [replace(hold, patient_ids=others)]
    return [replace(hold, patient_ids=others, text="[erased]")] if others else []


def _is_erased(tx: Transaction, erasure: Erasure, turn: TurnRecord, event: Event) -> bool:
    if survey_id := getattr(event, "survey_id", None):
        return tx.session.get(Survey, survey_id) is None
    if isinstance(event, TextReceived | TextComposed) and event.patient_id is None:
        return erasure.was_theirs and turn.at <= erasure.erased_at
    return getattr(event, "patient_id", None) == erasure.patient_id
