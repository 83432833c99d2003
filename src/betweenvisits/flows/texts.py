"""Handles an incoming text: read it, answer any danger first, act on it, and flag it for staff."""

from zoneinfo import ZoneInfo

from msgspec.structs import replace

from betweenvisits.flows import (
    additions,
    answering,
    corrections,
    safety,
    split_texts,
    surveys,
    switching,
)
from betweenvisits.flows.dispatch import act_on
from betweenvisits.flows.events import (
    AnswerGiven,
    ConsentGiven,
    DangerMentioned,
    PhoneReachable,
    TextReceived,
)
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.questions import read
from betweenvisits.flows.reading import Intent, Reading
from betweenvisits.flows.state import Conversation, LastText
from betweenvisits.flows.turn import REPLY_ANY_HOUR, Turn
from betweenvisits.flows.understanding import read_in_context

# The reply to one of these is our last word, or is not to a patient.
_WITHOUT_MAY_WAIT_NOTICE = (Intent.OPT_OUT, Intent.WRONG_NUMBER, Intent.FROM_TEAM)


def on_text(turn: Turn, text: Text) -> None:
    _prepare_turn(turn, text)
    before = turn.state
    whole = split_texts.join_if_split(turn, text)
    earlier = None if whole is text else before.last_text
    took_back = (
        earlier is not None
        and not additions.may_continue_words(turn)
        and corrections.take_back_answer_of_last_text(turn)
    )

    reading = read_in_context(turn, whole)
    if earlier:
        reading = split_texts.adjust_joined_reading(turn, text, reading)
    danger = _danger_in(turn, text, whole, reading)
    reading = replace(reading, urgent=danger is not None)
    if reading.urgent:
        safety.reply_to_danger(turn, cannot_wait=reading.cannot_wait)

    for_staff = reading.for_staff or reading.urgent
    if additions.take(turn, text, whole, reading):
        reading = replace(reading, intent=Intent.ANSWER, correction=None)
        for_staff = reading.urgent or text.media_count > 0 or _gave_words(turn)
    else:
        for_staff |= _act(turn, text, whole, reading, took_back=took_back)

    switching.repeat_in_language_of(turn, text)
    if before.sole_patient_died or (before.opted_out and turn.state.opted_out):
        turn.channel = "silent"
    if danger is not None:
        turn.emit(DangerMentioned(danger, turn.channel != "silent", reading.cannot_wait))
    elif for_staff and turn.has_text_to_send and not turn.is_urgent:
        _add_may_wait_notice(turn, reading)
    _remember_last_text(turn, before, whole, reading)
    received = TextReceived(
        text.id,
        text.body,
        text.media_count,
        text.written_at,
        turn.writer_id,
        reading.intent,
        for_staff,
        continues=earlier.sid if earlier else None,
    )
    turn.events.insert(0, received)


def _act(turn: Turn, text: Text, whole: Text, reading: Reading, *, took_back: bool) -> bool:
    """Act on a text, or on the whole of a split one. Returns whether staff should see it."""
    earlier = None if whole is text else turn.state.last_text
    needs_person = False
    if took_back and reading.intent is Intent.ANSWER:
        # The first part was taken as the answer, so the question has been seen.
        answering.accept_answer(turn, whole, reading)
    elif took_back or not (earlier and _has_had_its_reply(turn, earlier, reading)):
        needs_person = act_on(turn, whole, reading)
    if earlier and (took_back or read(turn, text.body).intent is Intent.ANSWER):
        _ask_for_missing_answer(turn, earlier)
    return needs_person


def _gave_words(turn: Turn) -> bool:
    """Whether the turn stored a written answer, the one kind with a choice and no value."""
    given = (event for event in turn.events if isinstance(event, AnswerGiven))
    return any(answer.choice is not None and answer.value is None for answer in given)


def _prepare_turn(turn: Turn, text: Text) -> None:
    """Choose how the reply will be sent, expire overdue surveys, and note who is likely writing."""
    turn.channel = "outbox" if text.source in ("deferred", "missed") else "reply"
    if text.before_opt_out:
        turn.channel = "silent"
    turn.any_hour_until = text.written_at + REPLY_ANY_HOUR
    surveys.expire_overdue(turn, text.written_at)
    if turn.state.unreachable and text.is_live:
        turn.change(unreachable=False)
        turn.emit(PhoneReachable())
    turn.writer_id = turn.state.staff_wrote_to or turn.state.patient_id


def _danger_in(turn: Turn, text: Text, whole: Text, reading: Reading) -> str | None:
    """The words to put in a danger alert, or None if the text reports no danger."""
    if turn.state.is_team_only:
        return None
    if reading.urgent and whole is text:
        return text.body
    return split_texts.danger_across_texts(turn, text, whole)


def _has_had_its_reply(turn: Turn, earlier_part: LastText, whole: Reading) -> bool:
    """Whether a joined text is only free text, and its earlier part was answered as such."""
    is_only_words = whole.intent is Intent.UNCLEAR and not whole.life_event
    return is_only_words and read(turn, earlier_part.body).for_staff


def _ask_for_missing_answer(turn: Turn, earlier_part: LastText) -> None:
    """Ask the open question again, when part of a split text looked like its answer.

    They may think that they have answered, and a safety reply alone would not tell them.
    """
    prompt, since = turn.state.prompt, earlier_part.written_at
    if prompt is None or turn.carries_prompt:
        return
    if not any(message.composed_at and message.composed_at >= since for message in prompt.copies):
        surveys.ask(turn, "after_safety" if turn.is_urgent else surveys.fitting(turn, "ask_again"))


def _add_may_wait_notice(turn: Turn, reading: Reading) -> None:
    """Add to the reply that staff may not read the text at once, and that URGENT alerts them."""
    if reading.intent in _WITHOUT_MAY_WAIT_NOTICE:
        return
    wording = turn.wording
    passed_on = wording("message_noted" if turn.state.has_patient else "message_noted_for_staff")
    sentences = _closed_notice(turn), passed_on, wording("may_wait"), *turn.phone_number("may_wait")
    notice = " ".join(filter(None, sentences))
    # A question's options belong at the end. A one-line check would be lost there.
    (turn.paragraphs if turn.carries_prompt or not turn.question else turn.question).append(notice)


def _closed_notice(turn: Turn) -> str | None:
    """When the writer's team opens, if it is closed and this phone has not been told so yet."""
    person = turn.state.person(turn.writer_id)
    # These holds may be a death, a request to stop or a stranger, so we say no more than we must.
    if person is None or person.hold not in (None, "hospital"):
        return None
    hours = turn.script.opening_hours(person.team_id) if person.team_id else None
    opening = hours.next_start(turn.now) if hours else turn.now
    if hours is None or opening in (turn.now, turn.state.told_closed_until):
        return None
    turn.change(told_closed_until=opening)
    at = opening.astimezone(ZoneInfo(hours.timezone))
    return turn.wording(
        "closed", day=turn.wording.date(at), time=f"{at.hour % 12 or 12}:{at:%M %p %Z}"
    )


def _remember_last_text(turn: Turn, before: Conversation, text: Text, reading: Reading) -> None:
    """Keep the text as `last_text`, and note if the patient has stopped writing to staff."""
    answer = next((e for e in turn.events if isinstance(e, AnswerGiven)), None)
    if before.staff_spoke_last and (
        answer or turn.carries_prompt or reading.intent is Intent.PLEASANTRY
    ):
        turn.change(staff_spoke_last=False)
    # A reaction or a double text does not come between an answer and its correction.
    is_double = not (answer or turn.has_text_to_send) and len(text.body.strip()) <= 2
    if reading.intent is not Intent.IGNORE and not is_double:
        names_question = bool(reading.correction and reading.correction.question)
        answered_in = answer.survey_id if answer and not names_question else None
        gave_consent = any(isinstance(event, ConsentGiven) for event in turn.events)
        last_text = LastText(text.id, text.body, text.written_at, answered_in, gave_consent)
        turn.change(last_text=last_text)
