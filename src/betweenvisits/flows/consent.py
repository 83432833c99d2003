"""Whether we may text this phone at all."""

from msgspec.structs import replace

from betweenvisits.flows import surveys
from betweenvisits.flows.events import (
    ConsentGiven,
    OptedIn,
    OptedOut,
    WrongNumberReported,
)
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.turn import Turn


def opt_out(turn: Turn, event: OptedOut) -> None:
    if not turn.state.opted_out:
        turn.emit(event)
    changed_at = max(event.at, turn.state.opt_changed_at or event.at)
    turn.change(opted_out=True, opt_changed_at=changed_at)
    surveys.cancel_all(turn)


def on_opt_out_text(turn: Turn, text: Text, *, twilio_confirmed: bool) -> None:
    was_opted_out, changed_at = turn.state.opted_out, turn.state.opt_changed_at
    # Twilio's log is to the second, and a tie goes to stopping.
    if (
        text.source != "webhook"
        and changed_at
        and text.written_at < changed_at.replace(microsecond=0)
    ):
        return
    opt_out(turn, OptedOut("text", text.written_at, text.body))
    # The rules allow one prompt confirmation and nothing after it.
    if was_opted_out or twilio_confirmed or turn.channel != "reply":
        turn.channel = "silent"
    turn.say("opted_out")


def on_opt_in_text(turn: Turn, text: Text) -> None:
    changed_at = turn.state.opt_changed_at
    if changed_at and text.written_at < changed_at:
        return
    if turn.state.opted_out:
        turn.emit(OptedIn(text.written_at, text.body))
    turn.change(opted_out=False, opt_changed_at=text.written_at)


def on_wrong_number(turn: Turn) -> None:
    if turn.state.wrong_number:
        return
    surveys.cancel_all(turn)
    # Whoever holds the phone now inherits nothing of the patients who did.
    turn.change(wrong_number=True, people=(), last_patient_id=None)
    turn.emit(WrongNumberReported())
    turn.say("wrong_number")


def on_consent_answer(turn: Turn, text: Text, *, agreed: bool) -> None:
    if not agreed:
        on_opt_out_text(turn, text, twilio_confirmed=False)
        return
    person = turn.state.person(turn.state.patient_id)
    assert person is not None
    turn.state = turn.state.with_person(replace(person, consent="given"))
    turn.change(consent_request=None, prompt=None)
    turn.emit(ConsentGiven(person.id, text.body))
    turn.say("consent_given")


def ask_again_for_consent(turn: Turn) -> bool:
    """Queue a new request for anyone who never answered theirs. Returns whether there is one."""
    unanswered = [person for person in turn.state.people if person.consent == "asked"]
    for person in unanswered:
        turn.state = turn.state.with_person(replace(person, consent="to_ask"))
    return bool(unanswered)
