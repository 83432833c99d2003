"""Words typed on the web page, which get the checks that a text would get."""

from betweenvisits.flows import consent, holds, safety, surveys
from betweenvisits.flows.events import DangerMentioned, OptedOut, WordsCameLate
from betweenvisits.flows.inputs import PageAnswer, Text
from betweenvisits.flows.reading import DangerWords, Intent, Reading, read_reply
from betweenvisits.flows.state import Conversation
from betweenvisits.flows.turn import REPLY_ANY_HOUR, Turn
from betweenvisits.flows.written import says_something
from betweenvisits.scoring.items import WRITTEN


def take_words(turn: Turn, given: PageAnswer, *, is_open: bool) -> None:
    """Store the words, or pass them to staff if their question has closed, and act on them."""
    words = given.text or ""
    reading = read_reply(words, None, danger=turn.script.danger)
    turn.writer_id = turn.state.patient_id
    turn.any_hour_until = turn.now + REPLY_ANY_HOUR
    # On a page, "quit" or "end" is no keyword, and may well be the answer.
    is_only_a_word = len(words.split()) == 1 and "stop" not in words.lower()
    opts_out = reading.intent is Intent.OPT_OUT and not is_only_a_word
    if opts_out or turn.state.opted_out or turn.state.sole_patient_died:
        turn.channel = "silent"
    if reading.urgent:
        safety.reply_to_danger(turn, cannot_wait=reading.cannot_wait)
        turn.emit(DangerMentioned(words, turn.channel != "silent", reading.cannot_wait))
    if reading.for_staff or not opts_out:
        if is_open:
            surveys.take_answer(turn, WRITTEN, words)
        elif says_something(words) and not reading.urgent:
            turn.emit(WordsCameLate(given.survey_id, given.item, words))
    if opts_out:
        consent.opt_out(turn, OptedOut("text", turn.now, words))
    elif turn.state.people and not turn.state.is_blocked:
        _hold_if_need_be(turn, Text(body=words, written_at=turn.now), reading)


def _hold_if_need_be(turn: Turn, text: Text, reading: Reading) -> None:
    if reading.life_event:
        holds.place(turn, reading.life_event.value, text)
        turn.say(f"sorry_for_{reading.life_event}")
        holds.explain(turn)
    elif reading.intent is Intent.MAYBE_OPT_OUT and says_something(text.body):
        holds.place(turn, "opt_out", text)
        holds.explain(turn)


def is_stored(state: Conversation, given: PageAnswer) -> bool:
    """Whether the conversation holds this very answer, as it does after a double tap."""
    return any(
        survey.id == given.survey_id
        and (given.item, given.choice) in survey.answers.items()
        and given.text in (None, survey.last_words)
        for survey in filter(None, (state.survey, state.finished, *state.waiting))
    )


def reports_danger(words: str, danger: DangerWords) -> bool:
    """Whether `take_words` raises the alarm for these words, so that the page can say so too."""
    return read_reply(words, None, danger=danger).urgent
