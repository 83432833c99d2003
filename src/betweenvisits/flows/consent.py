"""Opt-outs, opt-ins and wrong numbers for a phone, and the consent of each patient on it."""

from betweenvisits.flows import holds, surveys
from betweenvisits.flows.events import (
    ConsentGiven,
    ConsentWithdrawn,
    OptedIn,
    OptedOut,
    WrongNumberReported,
)
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.state import Person
from betweenvisits.flows.turn import Turn


def opt_out(turn: Turn, event: OptedOut) -> None:
    """Mark the number as opted out, and cancel its surveys."""
    if not turn.state.opted_out:
        turn.emit(event)
    changed_at = max(event.at, turn.state.opt_changed_at or event.at)
    turn.change(opted_out=True, opt_changed_at=changed_at)
    holds.lift(turn, only=holds.HOLDS_TO_CONFIRM)
    surveys.cancel_all(turn)


def on_opt_out_text(turn: Turn, text: Text, *, twilio_confirmed: bool) -> None:
    """Opt out on a STOP and confirm it once. One found late is ignored if a START came after it."""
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
    """Opt the number back in on a START, unless it predates the last opt-in or opt-out."""
    changed_at = turn.state.opt_changed_at
    if changed_at and text.written_at < changed_at:
        return
    if turn.state.opted_out:
        _update_consent_after_start(turn)
        turn.emit(OptedIn(text.written_at, text.body))
    elif len(people := turn.state.people) == 1 and people[0].consent == "stopped":
        _ask_afresh(turn, people[0])
    turn.change(opted_out=False, opt_changed_at=text.written_at)


def _update_consent_after_start(turn: Turn) -> None:
    """Update each patient's consent when a START opts the number back in.

    It is a person's own consent only if nobody else could have sent it. Someone enrolled since the
    STOP is the likely writer, and those who stopped stay stopped. Among people who have shared the
    phone all along, each is asked by name.
    """
    people = turn.state.people
    has_newcomer = any(person.joined_after_stop for person in people)
    for person in people:
        if person.joined_after_stop:
            turn.change_person(person, joined_after_stop=False)
            turn.writer_id = person.id
        elif has_newcomer:
            turn.change_person(person, consent="stopped")
            turn.emit(ConsentWithdrawn(person.id, caregiver_id=person.caregiver_id))
        elif person.consent == ("given" if len(people) > 1 else "stopped"):
            _ask_afresh(turn, person)


def _ask_afresh(turn: Turn, person: Person) -> None:
    turn.change_person(person, consent="to_ask")
    turn.emit(ConsentWithdrawn(person.id, is_asked_again=True, caregiver_id=person.caregiver_id))


def on_wrong_number(turn: Turn) -> None:
    """Mark the number as wrong, cancel its surveys and forget its patients."""
    if turn.state.wrong_number:
        return
    holds.lift(turn, only=holds.HOLDS_TO_CONFIRM)
    surveys.cancel_all(turn)
    # Whoever holds the phone now inherits nothing of the patients who did.
    turn.change(
        wrong_number=True,
        people=(),
        last_patient_id=None,
        owner_id=None,
        staff_wrote_to=None,
        last_answer_at=None,
    )
    turn.emit(WrongNumberReported())
    turn.say("wrong_number")


def on_consent_answer(turn: Turn, text: Text, *, agreed: bool) -> None:
    """Record a yes or no to a consent request. A no opts the number out if nobody else is left."""
    person = turn.state.person(turn.state.patient_id)
    assert person is not None
    others = [p for p in turn.state.people if p is not person and p.consent != "stopped"]
    if not (agreed or others):
        on_opt_out_text(turn, text, twilio_confirmed=False)
        return
    turn.change_person(person, consent="given" if agreed else "stopped")
    turn.change(consent_request=None, prompt=None, finished=None)
    if agreed:
        turn.emit(ConsentGiven(person.id, text.body, person.caregiver_id))
        turn.say("consent_given")
    else:
        surveys.cancel_all_of(turn, person.id)
        turn.emit(ConsentWithdrawn(person.id, text.body, caregiver_id=person.caregiver_id))
        turn.say("consent_declined", name=turn.state.name_for(person.id))


def ask_again_for_consent(turn: Turn) -> bool:
    """Queue a new request for anyone who never answered theirs. Returns whether there is one."""
    unanswered = [person for person in turn.state.people if person.consent == "asked"]
    for person in unanswered:
        turn.change_person(person, consent="to_ask")
    return bool(unanswered)
