"""Recognises a wish to change an answer already given: "oops, I meant 1".

A correction is an opening, usually a frame such as "I meant", the new answer, and a closing. The
reader does not know the earlier question, so it only cuts the new answer out.
"""

import re

from msgspec import Struct

from betweenvisits.flows.reading.meaning import Correction, Intent, Reading
from betweenvisits.flows.reading.text import BREAK, is_emoji
from betweenvisits.flows.reading.vocabulary import corrections as vocabulary
from betweenvisits.flows.reading.vocabulary.answers import (
    CONDITION,
    CONJUNCTIONS,
    DOUBTS,
    HEDGES,
    NUMBER_WORDS,
    OPENS_A_COMMENT,
)
from betweenvisits.flows.reading.vocabulary.corrections import NAMED, Frame

_LONGEST_CORRECTION = 160
"""In characters."""
_LONGEST_LABEL = 8
"""In words."""

_ENDS_A_LABEL = CONJUNCTIONS | {BREAK}
_ENDS_A_NUMBER = _ENDS_A_LABEL | OPENS_A_COMMENT


class _Parts(Struct, frozen=True):
    """A correction cut up: "oops" (opening), "I meant" (frame), "2" (answer), "sorry" (closing)."""

    opening: str
    frame: Frame | None
    answer: str
    closing: str


def read_correction(words: list[str]) -> Reading | None:
    """Read a text as a CORRECTION, or as BACK if it admits a mistake and gives no new answer."""
    if len(" ".join(words)) > _LONGEST_CORRECTION or NAMED in words:
        return None
    sentence = " ".join(word for word in words if not is_emoji(word))
    question = None
    if named := vocabulary.EARLIER_ANSWER.search(sentence):
        question = _question_number(named)
        sentence = vocabulary.EARLIER_ANSWER.sub(NAMED, sentence)
    if sentence.count(NAMED) > 1 or vocabulary.NO_THEN_YES.fullmatch(sentence):
        return None
    if _only_admits_a_mistake(sentence):
        if question is None:
            return Reading(Intent.BACK)
        return Reading(Intent.CORRECTION, correction=Correction(question=question))

    parts = _parts_of(sentence)
    return _read_parts(parts, question) if parts else None


def _read_parts(parts: _Parts, question: int | None) -> Reading | None:
    before = _without_stock_phrases(parts.opening, vocabulary.IN_AN_OPENING)
    after = _without_stock_phrases(parts.closing, vocabulary.IN_A_CLOSING)
    if before:
        # Their words may say which answer they mean, in a way that we cannot follow.
        is_sure, is_correction = False, parts.frame is Frame.PLAIN and _gives_a_usual_answer(parts)
    elif _is_about_earlier_answer(parts):
        is_owned_up = parts.frame and vocabulary.APOLOGY.search(parts.opening)
        is_label = bool(parts.frame is Frame.PLAIN or is_owned_up) and _could_be_a_label(
            parts.answer
        )
        is_sure, is_correction = True, is_label or _gives_a_usual_answer(parts)
    else:
        is_sure, is_correction = False, _has_second_thoughts(parts) and not after
    if not (is_correction and _is_harmless_remark(before) and _is_harmless_remark(after)):
        return None
    correction = Correction(parts.answer, question, is_sure)
    return Reading(Intent.CORRECTION, for_staff=bool(before or after), correction=correction)


def _question_number(named: re.Match[str]) -> int | None:
    number = named["number"] or named["item"] or named["nth"] or named["ordinal"]
    if not number:
        return None
    return int(number) if number.isdecimal() else (NUMBER_WORDS | vocabulary.ORDINALS)[number]


def _only_admits_a_mistake(sentence: str) -> bool:
    rest, wishes = vocabulary.WISH_TO_CHANGE.subn("", sentence.removesuffix(" ?"))
    is_admitted = wishes or vocabulary.SLIP.search(rest)
    return bool(is_admitted) and not _without_stock_phrases(rest, vocabulary.IN_AN_OPENING)


def _parts_of(sentence: str) -> _Parts | None:
    if vocabulary.ASKS_NICELY.search(sentence):
        sentence = sentence.removesuffix(" ?")
    for frame, pattern in vocabulary.FRAMES.items():
        if found := pattern.search(sentence):
            return _Parts(sentence[: found.start()], frame, *_split(sentence[found.end() :]))
    at = 0
    while found := vocabulary.IN_AN_OPENING.match(sentence, at):
        at = found.end() + 1
    rest = sentence[at:]
    if vocabulary.NEW_NUMBER.match(rest) or rest.partition(" ")[0] in vocabulary.SCALE_WORDS:
        return _Parts(sentence[:at], None, *_split(rest))
    return None


def _split(text: str) -> tuple[str, str]:
    """The new answer that the text begins with, and what follows it."""
    if number := vocabulary.NEW_NUMBER.match(text):
        closing = text[number.end() :].strip()
        own = _without_stock_phrases(closing, vocabulary.IN_A_CLOSING)
        # In "2, a little difficulty" the label must agree, so it stays in the answer.
        if not own or (closing.split()[0] in _ENDS_A_NUMBER and not _is_from_a_scale(own)):
            return number["number"], closing
    words = text.split()
    for end in range(1, min(len(words), _LONGEST_LABEL + 1)):
        closing = " ".join(words[end:])
        if closing.startswith("because of health"):
            continue  # The end of a label, and no remark.
        own = _without_stock_phrases(closing, vocabulary.IN_A_CLOSING)
        if not own or (words[end] in _ENDS_A_LABEL and not _is_from_a_scale(own)):
            return " ".join(words[:end]), closing
    return text, ""


def _is_about_earlier_answer(parts: _Parts) -> bool:
    """Whether it is surely an earlier answer that is meant."""
    return bool(
        parts.frame in (Frame.PLAIN, Frame.PAST)
        or (parts.frame is Frame.OPEN and vocabulary.APOLOGY.search(parts.opening))
        or vocabulary.SLIP.search(parts.opening)
        or NAMED in parts.opening + vocabulary.SLIP.sub("", parts.closing)
        or ("*" in parts.opening) != ("*" in parts.closing)
    )


def _has_second_thoughts(parts: _Parts) -> bool:
    """Whether the text hints at a change of mind, as "actually 3" does.

    A number needs less of a hint than a label: "sorry, 3", "3 not 2".
    """
    if vocabulary.SECOND_THOUGHTS.search(parts.opening):
        return _gives_a_usual_answer(parts)
    return bool(vocabulary.NEW_NUMBER.fullmatch(parts.answer)) and bool(
        parts.frame is Frame.OPEN
        or vocabulary.APOLOGY.search(parts.opening)
        or vocabulary.NOT_THE_OLD_ANSWER.search(f"{parts.opening} {parts.closing}")
    )


def _gives_a_usual_answer(parts: _Parts) -> bool:
    """Whether the new answer is a number, or words of a common response scale."""
    return bool(vocabulary.NEW_NUMBER.fullmatch(parts.answer)) or _is_from_a_scale(parts.answer)


def _without_stock_phrases(text: str, stock_phrases: re.Pattern[str]) -> str:
    return " ".join(stock_phrases.sub("", text).split())


def _is_from_a_scale(text: str) -> bool:
    words = set(text.split())
    return words <= vocabulary.SCALE_WORDS and not words <= vocabulary.SCALE_LINKS


def _could_be_a_label(text: str) -> bool:
    """Whether the words may be an option's label: "2, a little", but not "2 pills" or "to call"."""
    if number := vocabulary.NEW_NUMBER.match(text):
        return _is_from_a_scale(text[number.end() :])
    words = text.split()
    is_a_sentence = words[0] in vocabulary.NO_LABEL_BEGINS or not {NAMED, "?"}.isdisjoint(words)
    is_elsewhere = vocabulary.ANOTHER_QUESTION.search(text)
    return len(words) <= _LONGEST_LABEL and not is_a_sentence and not is_elsewhere


def _is_harmless_remark(remark: str) -> bool:
    """Whether a remark gives no other answer, casts no doubt, and names no other question."""
    return not (
        _is_from_a_scale(remark)
        or vocabulary.ANOTHER_ANSWER.search(remark)
        or vocabulary.ANOTHER_QUESTION.search(remark)
        or CONDITION.match(remark)
        or HEDGES.search(remark)
        or DOUBTS.search(remark)
    )
