"""Decides whether a text is the answer to a free-text question, which nearly any text can be."""

import re
from datetime import timedelta

from msgspec.structs import replace

from betweenvisits.flows import questions, surveys
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.reading import Intent, Reading, read_reply
from betweenvisits.flows.reading.languages import language_request
from betweenvisits.flows.reading.machines import read_auto_reply, without_boilerplate
from betweenvisits.flows.reading.quotes import split_reaction
from betweenvisits.flows.reading.text import BREAK, plain, words_of
from betweenvisits.flows.reading.vocabulary import set_of
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.items import WRITTEN, Item

MAY_TRAIL_LAST_ANSWER_FOR = timedelta(seconds=20)
MAY_GO_ON_WRITING_FOR = timedelta(seconds=10)
SAYS_ALSO = re.compile(
    r"^\W*(?:(?:oh|oops|sorry|ah|perdon)\W+)?"
    r"(?:(?:and|also|plus|add|y|tambien|ademas|p\.?s"
    r"|(?:i )?forgot(?: to (?:say|add|mention)|(?= \d)))\b|[+&])[\s,.:]*",
    re.IGNORECASE,
)
_TRAILS = re.compile(r"\W*(?:but|because|and|pero|porque|y)\b", re.IGNORECASE)
_PUTS_OFF = re.compile(
    r"\b(?:late?r|not now|can'?t|busy|ask|text|remind|pause|snooze|luego|mas tarde|no puedo"
    r"|ocupad[oa])\b",
    re.IGNORECASE,
)
_ASKS_US = re.compile(
    r"\W*(?:who(?: is|'?s) this|who are you|what do you mean|quien (?:es|eres|habla)"
    r"|que quiere decir|a que se refiere)\W*",
    re.IGNORECASE,
)
_ABOUT_LANGUAGE = re.compile(r"\b(?:languages?|speak|idiomas?|lenguas?|habla)\b", re.IGNORECASE)
_ONLY_NUMBERS = re.compile(r"[\W\d]*\d[\W\d]*")
_LONGEST_URGENT = 3
"""In words. A longer text says more than the keyword."""
_NOTHING_TO_ADD = set_of("""
    no, none, nothing, nothing else, nothing more, no more, not really, thats all, thats it,
    no thats all, no thats it, no nothing, not at the moment, not right now, not today,
    nada, no nada, nada mas, no mas, ninguno, ninguna, eso es todo, es todo, por ahora no,
    no por ahora, por el momento no, no por el momento, ahora no, ahorita no
""")


def read(turn: Turn, text: Text, reading: Reading) -> Reading:
    """Read a text as the written answer, unless it is a command or is meant for something else."""
    state = turn.state
    if reading.intent is Intent.CORRECTION and not _corrects_an_answer(turn, reading):
        reading = replace(reading, intent=Intent.UNCLEAR, correction=None)
    # "After lunch" and "not today" may put us off, or may be the answer.
    may_put_off = reading.intent is Intent.LATER and not _PUTS_OFF.search(plain(text.body))
    if may_put_off:
        reading = replace(reading, intent=Intent.UNCLEAR)
    if reading.intent is not Intent.UNCLEAR or reading.life_event:
        return reading
    is_elsewhere = state.staff_spoke_last or turn.prompt.postponed
    if is_elsewhere or not could_be_an_answer(turn, text, reading):
        return reading
    is_repeat = state.last_text is not None and state.last_text.body == text.body
    is_confirmed = is_repeat and turn.prompt.unreadable_replies > 0
    is_doubtful = (
        may_put_off
        or _is_said_to_us(text.body)
        or _may_be_for_last_question(turn, text, is_repeat=is_repeat)
    )
    if is_doubtful and not (is_confirmed or reading.urgent):
        is_double = is_repeat and _age(turn, text) < turn.script.min_reply_time
        return Reading(Intent.IGNORE) if is_double else reading
    for_staff = bool(text.media_count) or reading.urgent or says_something(text.body)
    return replace(reading, intent=Intent.ANSWER, choice=WRITTEN, for_staff=for_staff)


def says_something(words: str) -> bool:
    """Whether a written answer needs a reader, which "no, thanks" does not."""
    said = [word for word in words_of(plain(words)) if word not in (BREAK, "thanks")]
    return " ".join(said) not in _NOTHING_TO_ADD


def could_be_an_answer(turn: Turn, text: Text, reading: Reading) -> bool:
    """Whether the text has words of a person's own: not URGENT, a reaction or a stock reply."""
    body = plain(text.body)
    words = words_of(without_boilerplate(body))
    is_keyword = reading.cannot_wait and len(words) <= _LONGEST_URGENT
    is_stock = read_auto_reply(body, words, had_boilerplate=False)
    is_reaction = split_reaction(body, turn.state.recent_texts)
    return bool(words) and not (is_keyword or is_stock or is_reaction)


def only_mentions_a_language(turn: Turn, text: Text) -> bool:
    """Whether a language is named as part of a written answer, and is not being asked for."""
    item = questions.item_open_by_text(turn)
    request = language_request(text.body) if item and item.free_text else None
    if item is None or request is None:
        return False
    if request.for_staff and request.language == turn.wording.language:
        return True
    says_more = request.for_staff or _ABOUT_LANGUAGE.search(item.prompt)
    return bool(says_more) and not request.is_explicit


def _is_said_to_us(body: str) -> bool:
    """Whether the text may only be a greeting, thanks for our advice, or "who is this?"."""
    is_pleasantry = read_reply(body, None).intent is Intent.PLEASANTRY
    return (is_pleasantry and says_something(body)) or bool(_ASKS_US.fullmatch(plain(body)))


def _corrects_an_answer(turn: Turn, reading: Reading) -> bool:
    """True of "oops, I meant 2", but not of "actually much better" after a question of numbers."""
    assert reading.correction is not None
    words = reading.correction.words
    if reading.correction.question or not words or _ONLY_NUMBERS.fullmatch(words):
        return True
    last = _last_item(turn)
    return last is not None and questions.read_for(last, words).choice is not None


def _may_be_for_last_question(turn: Turn, text: Text, *, is_repeat: bool) -> bool:
    """Whether the text may repeat the last answer, go on with it, or remark on it."""
    last_text, last_item = turn.state.last_text, _last_item(turn)
    if last_item and _ONLY_NUMBERS.fullmatch(text.body):
        return questions.read_for(last_item, text.body).choice is not None
    if last_text is None or last_text.answered_in is None or not turn.script.min_reply_time:
        return False
    age = _age(turn, text)
    if _last_answer_was_written(turn) and says_something(text.body):
        says_also = SAYS_ALSO.match(plain(text.body)) and age <= surveys.CAN_REOPEN_FOR
        is_quick_sentence = age <= MAY_GO_ON_WRITING_FOR and len(text.body.split()) > 2
        if says_also or is_quick_sentence:
            return True
    return age < MAY_TRAIL_LAST_ANSWER_FOR and (is_repeat or bool(_TRAILS.match(text.body)))


def _last_answer_was_written(turn: Turn) -> bool:
    survey = turn.state.finished or turn.survey
    item_id = survey.can_add_to
    return item_id is not None and turn.instrument_of(survey).item(item_id).free_text


def _last_item(turn: Turn) -> Item | None:
    last = next(reversed(turn.survey.answers), None)
    return turn.instrument.item(last) if last else None


def _age(turn: Turn, text: Text) -> timedelta:
    """How long after the last answer the text was written."""
    answered_at = turn.state.last_answer_at
    return text.written_at - answered_at if answered_at else timedelta.max
