"""Handles a text that arrives while a question is open: store it, ask again, or obey a command."""

import re
from datetime import timedelta

from betweenvisits.flows import consent, corrections, early_answers, prompts, several, surveys
from betweenvisits.flows.events import RepliesStopped
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.questions import item_open_by_text
from betweenvisits.flows.reading import Intent, Reading
from betweenvisits.flows.state import Prompt, fingerprint
from betweenvisits.flows.timing import ReplyTiming, judge
from betweenvisits.flows.turn import Turn

MAX_UNREADABLE_REPLIES = 3
UNREADABLE_COUNT_RESETS_AFTER = timedelta(hours=1)
LATER = timedelta(hours=2)
"""How long after a patient says LATER we remind them."""
_FRACTION = re.compile(r"\d[.,/]\d|½|half|medio")


def on_reply(turn: Turn, text: Text, reading: Reading, *, answers_staff: bool) -> bool:
    """Act on a reply to the open question, by its intent and its timing.

    The first case that fits decides. Returns whether staff should see the text.
    """
    is_repeat = _answer_key(turn, text, reading) == turn.state.last_answer
    timing = judge(turn.state, text, is_repeat=is_repeat, min_reply_time=turn.script.min_reply_time)
    match reading.intent, timing:
        case _, ReplyTiming.UNSEEN | ReplyTiming.TOO_SOON if (
            text.source == "missed" and turn.prompt.copies
        ):
            # It was written about something earlier, and the open question is already on its way.
            return not is_repeat
        case Intent.ANSWER | Intent.SKIP | Intent.BACK, ReplyTiming.TOO_SOON if is_repeat:
            pass  # A double text. Sending the question again would invite a second answer.
        case Intent.ANSWER | Intent.SKIP, ReplyTiming.SEEN:
            early_answers.flag_if_maybe_early(turn, text, reading, is_repeat=is_repeat)
            accept_answer(turn, text, reading)
        case Intent.ANSWER | Intent.SKIP, ReplyTiming.UNSEEN:
            after_message = surveys.fitting(turn, "ask_again_after_message")
            _show_unseen_question(turn, after_message if answers_staff else "not_seen")
        case Intent.ANSWER | Intent.SKIP, ReplyTiming.TOO_SOON:
            lead = "too_soon" if _has_answers(turn) else surveys.fitting(turn, "ask_again")
            _ask_again_within_limit(turn, lead)
        case Intent.BACK | Intent.CORRECTION, _:
            return corrections.on_back_or_correction(turn, text, reading)
        case _ if reading.urgent:
            pass  # The safety reply goes alone.
        case Intent.LATER, _:
            _postpone(turn)
        case Intent.OPT_IN | Intent.RESUME, _:
            _resume(turn)
        case _, ReplyTiming.UNSEEN if answers_staff:
            say_passed_to_staff(turn)
        case _ if turn.prompt.postponed or timing is ReplyTiming.UNSEEN:
            _resume(turn)
        case _:
            return _on_unreadable(turn, text, reading)
    return False


def accept_answer(turn: Turn, text: Text, reading: Reading) -> None:
    """Store the text as the answer to the open question, which may be a request for consent."""
    turn.writer_id = turn.state.patient_id
    turn.change(
        last_answer=_answer_key(turn, text, reading),
        last_answer_at=text.written_at,
        idle_replies=0,
        idle_since=None,
        staff_spoke_at=None,
        staff_wrote_to=None,
    )
    if turn.state.consent_request:
        consent.on_consent_answer(turn, text, agreed=reading.choice != 2)
    elif not surveys.take_answer(turn, reading.choice, text.body):
        surveys.ask(turn, "after_safety" if turn.is_urgent else None)


def say_passed_to_staff(turn: Turn) -> None:
    """Acknowledge a text that only staff can answer, within the limit on idle replies."""
    if turn.may_reply_idly():
        turn.say("message_passed_on")
        # A number brings any other question back, but words would go on being taken for staff.
        if (item := item_open_by_text(turn)) and item.free_text:
            turn.say("back_to_questions")


def _answer_key(turn: Turn, text: Text, reading: Reading) -> str:
    """The answer, or else the intent, as it is kept in `last_answer` to spot a repeat."""
    if reading.intent is not Intent.ANSWER or reading.choice is None:
        return reading.intent.value
    item = item_open_by_text(turn)
    if item is None:
        return prompts.digits(reading.choice)
    if item.free_text:
        return text.body if text.body.isdecimal() else fingerprint(text.body)
    return prompts.typed(item, reading.choice)


def _has_answers(turn: Turn) -> bool:
    return bool(turn.state.survey and turn.state.survey.answers)


def _ask_again_within_limit(turn: Turn, lead: str) -> None:
    if turn.may_reply_idly():
        surveys.ask(turn, lead)


def _show_unseen_question(turn: Turn, lead: str) -> None:
    if turn.prompt.in_doubt:
        turn.change(prompt=Prompt())
    surveys.ask(turn, lead)


def _resume(turn: Turn) -> None:
    turn.change_prompt(postponed=False)
    _ask_again_within_limit(turn, "resume")


def _postpone(turn: Turn) -> None:
    turn.change_prompt(postponed=True)
    if survey := turn.state.survey:
        moment = turn.now + LATER
        turn.change_survey(remind_at=(moment, *(m for m in survey.remind_at if m > moment)))
    if turn.may_reply_idly():
        turn.say("later")


def _on_unreadable(turn: Turn, text: Text, reading: Reading) -> bool:
    """Ask again after an unreadable reply, or give up. Returns whether we have given up."""
    earlier = turn.state.last_text
    is_afresh = (
        earlier is not None and text.written_at - earlier.written_at > UNREADABLE_COUNT_RESETS_AFTER
    )
    count = 1 if is_afresh else turn.prompt.unreadable_replies + 1
    tried_to_answer = reading.probable is not None or text.body.strip()[:1].isdecimal()
    turn.change_prompt(unreadable_replies=count, was_tried=turn.prompt.was_tried or tried_to_answer)
    if count == MAX_UNREADABLE_REPLIES:
        turn.emit(RepliesStopped(turn.state.patient_id, "unreadable"))
        turn.say(surveys.fitting(turn, "stop_asking"))
    elif count < MAX_UNREADABLE_REPLIES and turn.may_reply_idly():
        if reading.probable is None:
            _ask_again(turn, text, reading)
        else:
            surveys.suggest(turn, reading.probable)
    return count >= MAX_UNREADABLE_REPLIES


def _ask_again(turn: Turn, text: Text, reading: Reading) -> None:
    """Ask again after an unreadable reply, saying what was wrong with it where we can tell."""
    item = item_open_by_text(turn)
    span = item.number_range if item else None
    listed = several.listed_in(item, text.body) if item and item.choose_all else None
    if item and listed and (label := several.clash_in(item, listed.numbers)):
        surveys.ask(turn, "ask_again_exclusive", label=label)
    elif item and item.free_text and text.body.strip():
        surveys.ask(turn, "ask_again_words")
    elif item and item.free_text and text.media_count:
        surveys.ask(turn, "ask_again_picture")
    elif span and span.step == 1 and not span.low % 1 and _FRACTION.search(text.body):
        low, high = prompts.digits(span.low), prompts.digits(span.high)
        surveys.ask(turn, "ask_again_whole", low=low, high=high)
    else:
        key = "ask_again_after_message" if reading.for_staff else "ask_again"
        surveys.ask(turn, surveys.fitting(turn, key))
