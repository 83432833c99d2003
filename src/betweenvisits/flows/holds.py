"""Holds: pauses in our texts after a possible opt-out, wrong number, death or hospital stay.

The open survey is kept, and one word from the patient usually lifts the hold.
"""

from collections.abc import Collection
from typing import get_args

from betweenvisits.flows import surveys
from betweenvisits.flows.events import HoldLifted, TextsHeld
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.state import Hold
from betweenvisits.flows.turn import Turn

HOLDS_TO_CONFIRM: tuple[Hold, ...] = ("opt_out", "wrong_number")
"""For these we ask what they meant. After a death or a hospital stay, we ask nothing."""


def place(turn: Turn, reason: Hold, text: Text) -> None:
    """Put every patient on the phone on hold, since the text may be about any of them."""
    state = turn.state
    if state.hold in (reason, "death"):
        return
    turn.change(last_patient_id=state.patient_id, held_at=turn.now)
    surveys.requeue_open_question(turn)
    for person in turn.state.people:
        turn.change_person(person, hold=reason)
    turn.emit(TextsHeld(reason, text.body, tuple(person.id for person in state.people)))


def explain(turn: Turn) -> None:
    """Ask whether the hold is right or, after a death or hospital stay, say that we paused."""
    if turn.state.hold in HOLDS_TO_CONFIRM:
        turn.ask(f"check_{turn.state.hold}")
    elif turn.state.hold:
        turn.say(f"held_for_{turn.state.hold}" if can_lift_by_text(turn) else "held_for_staff")


def can_lift_by_text(turn: Turn) -> bool:
    """Whether a text may lift the hold, which it may not after a death on a shared phone.

    A READY from the one who lives must not bring texts for the other.
    """
    return turn.state.hold != "death" or len(turn.state.people) == 1


def lift(turn: Turn, only: Collection[Hold] = get_args(Hold)) -> None:
    """Lift the hold of every patient on the phone, or `only` holds of these kinds."""
    for person in turn.state.people:
        if person.hold in only:
            lift_for(turn, person.id)


def lift_for(turn: Turn, patient_id: str) -> None:
    person = turn.state.person(patient_id)
    if person and person.hold:
        turn.change_person(person, hold=None)
        turn.emit(HoldLifted(patient_id))
