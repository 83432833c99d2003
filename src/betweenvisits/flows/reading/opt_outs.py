"""Recognises a request to stop texting, and a phone that is not the patient's."""

import re
from collections.abc import Iterator, Set

from betweenvisits.flows.reading.meaning import Intent, Reading
from betweenvisits.flows.reading.spelling import corrections
from betweenvisits.flows.reading.text import BREAK, without_symbols
from betweenvisits.flows.reading.vocabulary import opt_outs as vocabulary
from betweenvisits.flows.reading.vocabulary.answers import NUMBER_WORDS
from betweenvisits.flows.reading.vocabulary.opt_outs import STOP_WORDS, WEAK_STOP_WORDS

_CORRECTIONS = corrections(vocabulary.OFTEN_MISSPELT, shortest=4) | vocabulary.MISSPELLINGS
_OPENINGS = [
    (opening.split()[0], f" {opening} ", pattern)
    for openings, pattern in vocabulary.REQUESTS
    for opening in openings
]
_STRETCHED = re.compile(r"([a-z])\1\1+")
_SHOUTED_STOP = re.compile(r"STOP (?:[A-Z][a-z]+|\w+ [a-z])")
_ANY_STOP_WORD = STOP_WORDS | WEAK_STOP_WORDS
_PADDING = vocabulary.AROUND_A_STOP_WORD | {BREAK, "?", *NUMBER_WORDS}
# In characters.
_LOOK_BEHIND = 40
_ROOM_FOR_A_NAME = 240


def read_opt_out(text: str, words: list[str], label_words: Set[str]) -> Reading | None:
    """OPT_OUT or WRONG_NUMBER. `label_words` lets an answer stand beside a bare "stop"."""
    respelt = without_symbols(list(map(_CORRECTIONS.get, words, words)))
    sentence = _STRETCHED.sub(r"\1", " ".join(respelt))
    if sentence in vocabulary.WHOLE_REQUESTS:
        return Reading(Intent.OPT_OUT)
    if request := _request_in(sentence):
        rest = sentence[: request.start()] + sentence[request.end() :]
        return Reading(Intent.OPT_OUT, for_staff=len(_substance(rest) - _ANY_STOP_WORD) > 1)
    if stop_words := _ANY_STOP_WORD.intersection(sentence.split()) - _PADDING:
        if _is_only(_ANY_STOP_WORD, sentence, label_words):
            return Reading(Intent.OPT_OUT)
        if stop_words & STOP_WORDS and _opens_or_closes_with_stop(text, sentence, label_words):
            return Reading(Intent.OPT_OUT, for_staff=True)
    if _is_wrong_number(text, sentence):
        return Reading(Intent.WRONG_NUMBER, for_staff=True)
    return None


def _request_in(sentence: str) -> re.Match[str] | None:
    for request in _possible_requests(sentence):
        start, end = request.span()
        if vocabulary.REVERSES.search(sentence, max(0, start - _LOOK_BEHIND), start):
            continue
        if request[0].startswith("dont") and vocabulary.ONLY_AT_TIMES.match(sentence, end):
            continue
        return request
    return None


def _possible_requests(sentence: str) -> Iterator[re.Match[str]]:
    """Tries each pattern only where one of its openings stands, which keeps long texts cheap."""
    padded = f" {sentence} "
    present = set(sentence.split())
    for first_word, opening, pattern in _OPENINGS:
        at = padded.find(opening) if first_word in present else -1
        while at >= 0:
            if request := pattern.match(sentence, at):
                yield request
            at = padded.find(opening, at + 1)


def _opens_or_closes_with_stop(text: str, sentence: str, label_words: Set[str]) -> bool:
    """As in "Stop. I never asked for this", but not "I walk, stop, and rest"."""
    clauses = sentence.replace("?", BREAK).split(BREAK)
    distinct = {clause for clause in set(clauses) if _substance(clause)}
    said = [clause for clause in clauses if clause in distinct]
    return bool(_SHOUTED_STOP.match(text)) or any(
        _is_only(STOP_WORDS, clause, label_words) for clause in {said[0], said[-1]}
    )


def _is_only(stop_words: Set[str], clause: str, label_words: Set[str]) -> bool:
    substance = _substance(clause)
    if substance.isdisjoint(stop_words) or substance - stop_words - label_words:
        return False
    return not vocabulary.NOT_A_REQUEST.search(clause)


def _substance(clause: str) -> set[str]:
    """The words that are neither politeness nor numbers."""
    return {word for word in set(clause.split()) - _PADDING if not word[-1].isdecimal()}


def _is_wrong_number(text: str, sentence: str) -> bool:
    if vocabulary.WRONG_NUMBER.search(sentence):
        return not vocabulary.OWN_SLIP.search(sentence)
    return bool(vocabulary.NOT_THAT_PERSON.search(text, 0, _ROOM_FOR_A_NAME))
