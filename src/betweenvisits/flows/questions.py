"""Reads a text against a question, whatever kind of answer that takes."""

import re

from msgspec.structs import replace

from betweenvisits.flows import several, surveys
from betweenvisits.flows.reading import Choices, ExpectedNumber, Intent, Reading, read_reply
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.instrument import Item

YES_OR_NO = Choices(("Yes", "No"))
ANY_NUMBER = ExpectedNumber(0, 100, 0.5)
# "1.000" and "5 k" read as 1 and as "5 OK", which is safe only on a short scale.
_MAY_BE_THOUSANDS = re.compile(r"[1-9]\d*(?:\.\d{3}| ?k)\b", re.IGNORECASE)
_TOP_OF_A_SHORT_SCALE = 10


def is_open_by_text(turn: Turn) -> bool:
    """Whether a consent request, or a survey that is not on a web page, awaits an answer."""
    state = turn.state
    return bool(state.consent_request or (state.survey and not state.survey.link))


def item_open_by_text(turn: Turn) -> Item | None:
    survey = turn.state.survey
    return surveys.open_item(turn) if survey and not survey.link else None


def expected(turn: Turn) -> Choices | ExpectedNumber | None:
    """What would answer the question that is open by text, if one is."""
    if item := item_open_by_text(turn):
        return expected_for(item)
    return YES_OR_NO if turn.state.consent_request else None


def read(turn: Turn, body: str) -> Reading:
    """Read a text against the open question, with the clinic's danger words.

    No text is yet an answer to a free-text question: see `written`.
    """
    recent_texts, danger = turn.state.recent_texts, turn.script.danger
    item = item_open_by_text(turn)
    expecting = expected_for(item) if item else expected(turn)
    reading = read_reply(body, expecting, recent_texts=recent_texts, danger=danger)
    return _fitted_to(item, body, reading) if item else reading


def read_for(item: Item, words: str) -> Reading:
    """Read some words as an answer to any item, such as one that is being corrected."""
    return _fitted_to(item, words, read_reply(words, expected_for(item)))


def expected_for(item: Item) -> Choices | ExpectedNumber:
    if span := item.number_range:
        labels = span.low_label, span.high_label
        return ExpectedNumber(span.low, span.high, span.step, *labels, item.prompt)
    return Choices(tuple(option.label for option in item.options))


def _fitted_to(item: Item, body: str, reading: Reading) -> Reading:
    if item.choose_all:
        return several.read(item, body, reading)
    span = item.number_range
    is_wide = span is not None and max(span.high, -span.low) > _TOP_OF_A_SHORT_SCALE
    if is_wide and reading.intent is Intent.ANSWER and _MAY_BE_THOUSANDS.search(body):
        return replace(reading, intent=Intent.UNCLEAR, choice=None)
    return reading
