"""Finds where a text names the thing that a number range asks about: "my pain is"."""

from functools import lru_cache

from betweenvisits.flows.reading.meaning import ExpectedNumber
from betweenvisits.flows.reading.options import Words
from betweenvisits.flows.reading.text import BREAK, plain, words_of
from betweenvisits.flows.reading.vocabulary.answers import AFTER_A_SUBJECT, BEFORE_A_SUBJECT
from betweenvisits.flows.reading.vocabulary.health import ASKS_AROUND_A_MEASURE, HEALTH, MEASURES

_MOST_WORDS_BEFORE = 4


def subject_length(words: Words, start: int, asked: ExpectedNumber) -> int:
    """How many words from `start` name what was asked about, if any do."""
    names, before = _subject_of(asked)
    at = start
    while at < min(len(words), start + _MOST_WORDS_BEFORE) and words[at] in before:
        at += 1
    if at == len(words) or words[at] not in names:
        return 0
    at += 1
    while at < len(words) and words[at] in AFTER_A_SUBJECT:
        at += 1
    # "Pain is at 8" is a rating, and "pain at 8" an hour.
    if words[at - 1 : at + 1] in (("is", "at"), ("been", "at")):
        at += 1
    return at - start


@lru_cache(maxsize=256)
def _subject_of(asked: ExpectedNumber) -> tuple[frozenset[str], frozenset[str]]:
    """The words for the one thing that is measured, and those that may stand before them."""
    wording = set(words_of(plain(BREAK.join((asked.question, asked.low_label, asked.high_label)))))
    measures = [names for names in MEASURES if names & wording]
    if len(measures) != 1 or wording & ASKS_AROUND_A_MEASURE:
        return frozenset(), frozenset()
    return measures[0], BEFORE_A_SUBJECT | (wording & HEALTH) - measures[0]
