"""A reply while a question is open: take it, ask again, or do as the patient asks."""

from datetime import timedelta

from msgspec.structs import replace

from betweenvisits.flows import consent, surveys
from betweenvisits.flows.events import RepliesStopped
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.reading import Choices, Intent, NumberRange, Reading
from betweenvisits.flows.state import Prompt
from betweenvisits.flows.timing import Timing, judge
from betweenvisits.flows.turn import Turn

MAX_UNREADABLE_REPLIES = 3
LATER = timedelta(hours=2)
YES_OR_NO = Choices(("Yes", "No"))


def is_open_by_text(turn: Turn) -> bool:
    state = turn.state
    return bool(state.consent_request or (state.survey and not state.survey.link))


def expected(turn: Turn) -> Choices | NumberRange | None:
    """What would answer the question that is open by text, if one is."""
    if not is_open_by_text(turn):
        return None
    if turn.state.consent_request:
        return YES_OR_NO
    item = surveys.open_item(turn)
    if span := item.number_range:
        return NumberRange(span.low, span.high, span.step)
    return Choices(tuple(option.label for option in item.options))


def on_reply(turn: Turn, text: Text, reading: Reading, *, answers_staff: bool) -> bool:
    """Returns whether staff should see the text."""
    if turn.state.consent_request and reading.choice == 1 and reading.for_staff:
        # "Yes, I got your text" is not consent, and no rule can tell it from a yes that is.
        reading = replace(reading, intent=Intent.UNCLEAR, choice=None)
    intent, in_survey = reading.intent, turn.state.survey is not None
    answer = f"{reading.choice:g}" if reading.choice is not None else intent.value
    is_repeat = answer == turn.state.last_answer
    timing = judge(turn.state, text, is_repeat=is_repeat, min_reply_time=turn.script.min_reply_time)

    if text.source == "missed" and timing is not Timing.SEEN and turn.prompt.copies:
        # It was written about something earlier, and the open question is already on its way.
        return not is_repeat
    if intent in (Intent.ANSWER, Intent.SKIP if in_survey else Intent.OPT_IN):
        if timing is Timing.SEEN:
            turn.change(
                last_answer=answer, last_answer_at=text.written_at, idle_replies=0, idle_since=None
            )
            _take(turn, text, reading)
        elif timing is Timing.UNSEEN:
            if turn.prompt.in_doubt:
                turn.change(prompt=Prompt())
            surveys.ask(turn, "ask_again_after_message" if answers_staff else "not_seen")
        elif not is_repeat and turn.may_reply_idly():
            # A plain double text gets no reply: a second copy would invite a second answer.
            surveys.ask(turn, "too_soon" if in_survey and turn.survey.answers else "ask_again")
        return False
    if reading.urgent:
        return True
    if intent is Intent.BACK and in_survey:
        if not (is_repeat and timing is Timing.TOO_SOON):
            _go_back(turn, text)
    elif intent is Intent.LATER:
        _postpone(turn)
    elif answers_staff:
        return True
    elif (
        intent in (Intent.OPT_IN, Intent.RESUME) or turn.prompt.postponed or timing is Timing.UNSEEN
    ):
        turn.change_prompt(postponed=False)
        if turn.may_reply_idly():
            surveys.ask(turn, "resume")
    else:
        return _on_unreadable(turn, reading)
    return False


def _take(turn: Turn, text: Text, reading: Reading) -> None:
    if turn.state.consent_request:
        consent.on_consent_answer(turn, text, agreed=reading.choice != 2)
        return
    if reading.for_staff and not reading.urgent:
        turn.say("message_noted")
    if surveys.take_answer(turn, reading.choice, text.body):
        turn.say("thanks")
    else:
        surveys.ask(turn, "after_safety" if reading.urgent else None)


def _go_back(turn: Turn, text: Text) -> None:
    if turn.prompt.in_doubt and text.source == "webhook":
        turn.change(prompt=Prompt())
        surveys.ask(turn, "resume")
    elif turn.survey.answers:
        turn.change(last_answer=Intent.BACK.value)
        surveys.withdraw_last_answer(turn)
        surveys.ask(turn, "back")
    elif turn.may_reply_idly():
        surveys.ask(turn, "back_at_start")


def _postpone(turn: Turn) -> None:
    turn.change_prompt(postponed=True)
    if survey := turn.state.survey:
        moment = turn.now + LATER
        turn.change_survey(remind_at=(moment, *(m for m in survey.remind_at if m > moment)))
    if turn.may_reply_idly():
        turn.say("later")


def _on_unreadable(turn: Turn, reading: Reading) -> bool:
    count = turn.prompt.unreadable_replies + 1
    turn.change_prompt(unreadable_replies=count)
    if count == MAX_UNREADABLE_REPLIES:
        turn.emit(RepliesStopped(turn.state.patient_id, "unreadable"))
        turn.say("stop_asking")
    elif count < MAX_UNREADABLE_REPLIES and turn.may_reply_idly():
        surveys.ask(turn, "ask_again_after_message" if reading.for_staff else "ask_again")
    return count >= MAX_UNREADABLE_REPLIES
