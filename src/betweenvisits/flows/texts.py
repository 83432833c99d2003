"""A text arrives: danger and opt-outs come first, then whatever else it says."""

from datetime import timedelta

from msgspec.structs import replace

from betweenvisits.flows import answering, consent, surveys
from betweenvisits.flows.events import DangerMentioned, PhoneReachable, TextReceived
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.reading import Intent, Reading, read_reply
from betweenvisits.flows.turn import Turn

# Someone who has just written is awake. After this long, our reply keeps to texting hours.
REPLY_ANY_HOUR = timedelta(minutes=15)


def on_text(turn: Turn, text: Text) -> None:
    turn.channel = "outbox" if text.source == "missed" else "reply"
    turn.any_hour_until = text.written_at + REPLY_ANY_HOUR
    if text.before_opt_out:
        turn.channel = "silent"
    surveys.expire_overdue(turn, text.written_at)
    if turn.state.unreachable and text.source == "webhook":
        turn.change(unreachable=False)
        turn.emit(PhoneReachable())

    reading = _read(turn, text)
    patient_id, was_opted_out = turn.state.patient_id, turn.state.opted_out
    if reading.urgent:
        turn.is_urgent = True
        turn.say("safety")

    needs_person = _act_on(turn, text, reading)

    if was_opted_out and turn.state.opted_out:
        turn.channel = "silent"
    if reading.urgent:
        turn.emit(DangerMentioned(text.body, got_safety_reply=turn.channel != "silent"))
    for_staff = needs_person or reading.for_staff or reading.urgent
    received = TextReceived(
        text.id, text.body, text.media_count, text.written_at, patient_id, reading.intent, for_staff
    )
    turn.events.insert(0, received)


def _read(turn: Turn, text: Text) -> Reading:
    reading = read_reply(
        text.body,
        answering.expected(turn),
        recent_texts=turn.state.recent_texts,
        danger=turn.script.danger,
    )
    if text.twilio_keyword == "STOP":
        return replace(reading, intent=Intent.OPT_OUT, choice=None, is_carrier_keyword=True)
    # Twilio also calls a bare YES an opt-in, but it may only agree that we should stop.
    if text.twilio_keyword == "START" and turn.state.opted_out and "yes" not in text.body.lower():
        return replace(reading, intent=Intent.OPT_IN, choice=None, is_carrier_keyword=True)
    is_for_a_person = text.media_count or (
        turn.state.staff_spoke_last and reading.intent is not Intent.IGNORE
    )
    return replace(reading, for_staff=True) if is_for_a_person else reading


def _act_on(turn: Turn, text: Text, reading: Reading) -> bool:
    """Returns whether staff should see the text, even if it holds no free text."""
    if reading.intent is Intent.OPT_OUT:
        consent.on_opt_out_text(turn, text, twilio_confirmed=reading.is_carrier_keyword)
        return False
    if reading.intent is Intent.WRONG_NUMBER:
        consent.on_wrong_number(turn)
        return False
    if reading.intent is Intent.IGNORE:
        return False
    if reading.intent is Intent.OPT_IN:
        was_opted_out = turn.state.opted_out
        consent.on_opt_in_text(turn, text)
        if not turn.state.prompt:
            if not turn.state.is_blocked and turn.may_reply_idly():
                turn.say("opted_in" if was_opted_out or turn.state.people else "unknown_number")
                consent.ask_again_for_consent(turn)
            return False
    if turn.state.is_blocked:
        return reading.intent is not Intent.PLEASANTRY

    answers_staff = turn.state.staff_spoke_last
    if answers_staff:
        turn.change(staff_spoke_last=False)
    if reading.intent is Intent.HELP:
        _on_help(turn, text)
        return True
    if answering.is_open_by_text(turn):
        return answering.on_reply(turn, text, reading, answers_staff=answers_staff)
    return _with_no_question_open(turn, text, reading)


def _on_help(turn: Turn, text: Text) -> None:
    if text.twilio_keyword != "HELP" and turn.may_reply_idly():
        turn.say("help" if turn.state.people else "unknown_number")
        if turn.state.prompt:
            surveys.ask(turn)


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
    if not state.people:
        turn.say("unknown_number")
    elif reading.for_staff:
        turn.say("message_passed_on")
    elif state.survey:
        surveys.ask(turn)
    elif not consent.ask_again_for_consent(turn):
        turn.say("nothing_open")
    return True
