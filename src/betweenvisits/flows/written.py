"""Decides whether a text is the answer to a free-text question, which nearly any text can be."""

import re
from datetime import timedelta

from msgspec.structs import replace

from betweenvisits.flows import questions
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.reading import Intent, Reading
from betweenvisits.flows.reading.machines import read_auto_reply, without_boilerplate
from betweenvisits.flows.reading.quotes import split_reaction
from betweenvisits.flows.reading.text import BREAK, plain, words_of
from betweenvisits.flows.reading.vocabulary import set_of
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.items import WRITTEN, Item

MAY_TRAIL_LAST_ANSWER_FOR = timedelta(seconds=20)
_TRAILS = re.compile(r"\W*(?:but|because|and|pero|porque|y)\b", re.IGNORECASE)
_PUTS_OFF = re.compile(
    r"\b(?:late?r|not|no|can'?t|busy|ask|text|remind|pause|snooze|luego|mas tarde|ocupad[oa])\b",
    re.IGNORECASE,
)
_ONLY_NUMBERS = re.compile(r"[\W\d]*\d[\W\d]*")
_LONGEST_URGENT = 3
"""In words. A longer text says more than the keyword."""
_NOTHING_TO_ADD = set_of("""
    no, nope, none, nothing, nothing else, no thanks, not really, thats all, thats it,
    nada, nada mas, no gracias, ninguno, ninguna, eso es todo
""")


def read(turn: Turn, text: Text, reading: Reading) -> Reading:
    """Read a text as the written answer, unless it is a command or is meant for something else."""
    state = turn.state
    if reading.intent is Intent.CORRECTION and not _corrects_an_answer(turn, reading):
        reading = replace(reading, intent=Intent.UNCLEAR, correction=None)
    # "After lunch" may put us off, or may say when it hurts.
    is_only_a_time = reading.intent is Intent.LATER and not _PUTS_OFF.search(plain(text.body))
    if is_only_a_time:
        reading = replace(reading, intent=Intent.UNCLEAR)
    if reading.intent is not Intent.UNCLEAR or reading.life_event:
        return reading
    words = words_of(plain(text.body))
    is_elsewhere = state.staff_spoke_last or turn.prompt.postponed
    is_keyword = reading.cannot_wait and len(words) <= _LONGEST_URGENT
    if is_elsewhere or is_keyword or not words or not is_own(turn, text.body):
        return reading
    is_repeat = state.last_text is not None and state.last_text.body == text.body
    is_confirmed = is_repeat and turn.prompt.unreadable_replies > 0
    is_doubtful = is_only_a_time or _may_be_for_last_question(turn, text, is_repeat=is_repeat)
    if is_doubtful and not (is_confirmed or reading.urgent):
        is_double = is_repeat and _age(turn, text) < turn.script.min_reply_time
        return Reading(Intent.IGNORE) if is_double else reading
    for_staff = bool(text.media_count) or reading.urgent or says_something(text.body)
    return replace(reading, intent=Intent.ANSWER, choice=WRITTEN, for_staff=for_staff)


def says_something(words: str) -> bool:
    """Whether a written answer needs a reader, which "no, thanks" does not."""
    return " ".join(word for word in words_of(plain(words)) if word != BREAK) not in _NOTHING_TO_ADD


def is_own(turn: Turn, body: str) -> bool:
    """Whether a person wrote the text, and no part of it is a reaction or a stock reply."""
    text = plain(body)
    own = without_boilerplate(text)
    is_stock = read_auto_reply(text, words_of(own), had_boilerplate=False)
    return not (is_stock or split_reaction(text, turn.state.recent_texts))


def _corrects_an_answer(turn: Turn, reading: Reading) -> bool:
    """True of "oops, I meant 2", but not of "actually much better" after a question of numbers."""
    assert reading.correction is not None
    words = reading.correction.words
    if reading.correction.question or not words or _ONLY_NUMBERS.fullmatch(words):
        return True
    last = _last_item(turn)
    return last is not None and questions.read_for(last, words).choice is not None


def _may_be_for_last_question(turn: Turn, text: Text, *, is_repeat: bool) -> bool:
    """Whether the text may repeat the last answer, or be a remark that trails it."""
    last_text, last_item = turn.state.last_text, _last_item(turn)
    if last_item and _ONLY_NUMBERS.fullmatch(text.body):
        return questions.read_for(last_item, text.body).choice is not None
    is_quick = _age(turn, text) < MAY_TRAIL_LAST_ANSWER_FOR and bool(turn.script.min_reply_time)
    follows_answer = last_text is not None and last_text.answered_in is not None
    return is_quick and follows_answer and (is_repeat or bool(_TRAILS.match(text.body)))


def _last_item(turn: Turn) -> Item | None:
    last = next(reversed(turn.survey.answers), None)
    return turn.instrument.item(last) if last else None


def _age(turn: Turn, text: Text) -> timedelta:
    """How long after the last answer the text was written."""
    answered_at = turn.state.last_answer_at
    return text.written_at - answered_at if answered_at else timedelta.max
