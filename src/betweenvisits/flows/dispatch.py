"""Chooses the handler for a text by its intent. In each `match` the first case that fits decides.

A function that returns a bool says whether staff should see the text, even with no free text in it.
"""

from betweenvisits.flows import answering, consent, corrections, holds, surveys, switching
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.questions import is_open_by_text
from betweenvisits.flows.reading import Intent, Reading
from betweenvisits.flows.turn import Turn
from betweenvisits.flows.understanding import fit_to_open_question

_RESUMES = (Intent.OPT_IN, Intent.RESUME)
_CHANGES_AN_ANSWER = (Intent.BACK, Intent.CORRECTION)


def act_on(turn: Turn, text: Text, reading: Reading) -> bool:
    """Act on a text: first opt-outs, life events, holds and HELP, and only then the survey."""
    state = turn.state
    if reading.life_event and not (state.wrong_number or state.sole_patient_died):
        _on_life_event(turn, text, reading)
    match reading.intent:
        case Intent.OPT_OUT:
            by_default = reading.is_carrier_keyword and turn.script.twilio_answers_keywords
            confirmed = by_default or text.twilio_keyword == "STOP"
            consent.on_opt_out_text(turn, text, twilio_confirmed=confirmed)
        case Intent.OPT_IN if state.opted_out or not (state.prompt or state.hold):
            _on_start(turn, text)
        case Intent.WRONG_NUMBER:
            consent.on_wrong_number(turn)
        case Intent.IGNORE:
            pass
        case _ if state.is_blocked:
            return reading.intent is not Intent.PLEASANTRY
        case _ if reading.life_event:
            if turn.has_text_to_send:
                holds.explain(turn)
        case Intent.FROM_TEAM:
            if turn.may_reply_idly():
                turn.say("team_reply")
        case Intent.MAYBE_OPT_OUT | Intent.MAYBE_WRONG_NUMBER if state.people:
            is_stop = reading.intent is Intent.MAYBE_OPT_OUT
            holds.place(turn, "opt_out" if is_stop else "wrong_number", text)
            if turn.state.hold != state.hold or turn.may_reply_idly():
                holds.explain(turn)
            return True
        case Intent.LANGUAGE_REQUEST:
            switching.offer(turn, reading.language)
        case Intent.LANGUAGE_ACCEPTED:
            switching.switch(turn, reading.language)
        case Intent.HELP:
            _on_help(turn, text)
            return True
        case _ if state.hold:
            return _while_held(turn, text, reading)
        case _:
            return _in_conversation(turn, text, reading)
    return False


def _in_conversation(turn: Turn, text: Text, reading: Reading) -> bool:
    """Handle a text from a phone that is neither blocked nor on hold."""
    if reading.intent is Intent.OPT_IN:
        consent.on_opt_in_text(turn, text)
    reading = fit_to_open_question(turn, reading)
    if is_open_by_text(turn):
        answers_staff = turn.state.staff_spoke_last
        needs_person = answering.on_reply(turn, text, reading, answers_staff=answers_staff)
    elif reading.intent in _CHANGES_AN_ANSWER and turn.state.finished:
        needs_person = corrections.on_back_or_correction(turn, text, reading)
    else:
        needs_person = _with_no_question_open(turn, text, reading)
    return needs_person or reading.for_staff


def _while_held(turn: Turn, text: Text, reading: Reading) -> bool:
    """Handle a text during a hold: lift the hold if they ask to carry on, or else explain it."""
    state = turn.state
    is_stale = bool(state.last_text and text.written_at < state.last_text.written_at)
    match reading.intent:
        case Intent.PLEASANTRY:
            return False
        case _ if is_stale or reading.urgent:
            return True
        case intent if intent in _RESUMES and holds.can_lift_by_text(turn):
            _lift_holds(turn)
            turn.say("hold_lifted")
            if turn.state.prompt:
                surveys.ask(turn, "resume")
            return False
        case intent if intent in _CHANGES_AN_ANSWER and state.hold == "wrong_number":
            _lift_holds(turn)
            return _in_conversation(turn, text, reading)
        case _ if state.staff_spoke_last or (state.hold == "death" and reading.for_staff):
            answering.say_passed_to_staff(turn)
        case _ if turn.may_reply_idly():
            holds.explain(turn)
    return True


def _with_no_question_open(turn: Turn, text: Text, reading: Reading) -> bool:
    state = turn.state
    # Found late, it may double any of the survey's answers, and not only the last.
    is_double_text = (
        state.last_answer_at is not None
        and text.written_at - state.last_answer_at < turn.script.min_reply_time
        and len(text.body.strip()) <= 2
    )
    if reading.intent is Intent.PLEASANTRY or is_double_text:
        return False
    if reading.urgent or not turn.may_reply_idly():
        return True
    if not state.has_patient:
        turn.say("unknown_number")
    elif reading.for_staff:
        turn.say("message_passed_on")
    elif state.survey:
        surveys.ask(turn)
    elif consent.ask_again_for_consent(turn):
        surveys.open_next(turn)
    else:
        turn.say("nothing_open")
    return True


def _on_life_event(turn: Turn, text: Text, reading: Reading) -> None:
    assert reading.life_event is not None
    held_before = turn.state.hold
    holds.place(turn, reading.life_event.value, text)
    if turn.state.hold != held_before or turn.may_reply_idly():
        turn.say(f"sorry_for_{reading.life_event}")


def _on_start(turn: Turn, text: Text) -> None:
    was_opted_out = turn.state.opted_out
    consent.on_opt_in_text(turn, text)
    if not turn.state.is_blocked and turn.may_reply_idly():
        is_known = was_opted_out or turn.state.has_patient or turn.state.is_team_phone
        if not is_known:
            turn.say("unknown_number")
        elif text.twilio_keyword != "START":
            turn.say("opted_in")
        if holds.can_lift_by_text(turn):
            holds.lift(turn)
        holds.explain(turn)
        consent.ask_again_for_consent(turn)


def _on_help(turn: Turn, text: Text) -> None:
    if not turn.may_reply_idly():
        return
    if text.twilio_keyword == "HELP":
        # Twilio has explained the keywords. But only a reply of ours says when to call 911.
        turn.say("message_passed_on")
    else:
        turn.say("help" if turn.state.has_patient else "unknown_number")
    if turn.state.prompt:
        surveys.ask(turn)


def _lift_holds(turn: Turn) -> None:
    holds.lift(turn)
    surveys.open_next_without_asking(turn)
