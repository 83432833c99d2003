"""Stores a free-text answer from the web page, with the checks that a text would get."""

from betweenvisits.flows import consent, safety, surveys
from betweenvisits.flows.events import DangerMentioned, OptedOut
from betweenvisits.flows.reading import DangerWords, Intent, read_reply
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.items import WRITTEN


def take_words(turn: Turn, words: str) -> None:
    """Store the words as the open item's answer, and act on any danger or opt-out in them."""
    reading = read_reply(words, None, danger=turn.script.danger)
    turn.writer_id = turn.survey.patient_id
    # On a page, "quit" or "end" is no keyword, and may well be the answer.
    is_only_a_word = len(words.split()) == 1 and "stop" not in words.lower()
    opts_out = reading.intent is Intent.OPT_OUT and not is_only_a_word
    if opts_out:
        turn.channel = "silent"
    if reading.urgent:
        safety.reply_to_danger(turn, cannot_wait=reading.cannot_wait)
        turn.emit(DangerMentioned(words, not opts_out, reading.cannot_wait))
    surveys.take_answer(turn, WRITTEN, words)
    if opts_out:
        consent.opt_out(turn, OptedOut("text", turn.now, words))


def reports_danger(words: str, danger: DangerWords) -> bool:
    """Whether `take_words` raises the alarm for these words, so that the page can say so too."""
    return read_reply(words, None, danger=danger).urgent
