"""Recognises a request to stop texting, and a phone that is not the patient's."""

import re
from collections.abc import Collection

from betweenvisits.flows.reading.meaning import Intent, Reading
from betweenvisits.flows.reading.spelling import corrections
from betweenvisits.flows.reading.text import BREAK, without_symbols
from betweenvisits.flows.reading.vocabulary import opt_outs as vocabulary
from betweenvisits.flows.reading.vocabulary.answers import NEGATORS, NUMBER_WORDS
from betweenvisits.flows.reading.vocabulary.opt_outs import STOP_WORDS, WEAK_STOP_WORDS

_CORRECTIONS = corrections(vocabulary.OFTEN_MISSPELT, shortest=4) | vocabulary.MISSPELLINGS
_STRETCHED = re.compile(r"([a-z])\1\1+")
_SHOUTED_STOP = re.compile(r"STOP (?:[A-Z][a-z]+|\w+ [a-z])")
_LOOK_BEHIND = 40


def read_opt_out(text: str, words: list[str], label_words: Collection[str]) -> Reading | None:
    """OPT_OUT or WRONG_NUMBER. `label_words` lets an answer stand beside a bare "stop"."""
    respelt = without_symbols([_CORRECTIONS.get(word, word) for word in words])
    sentence = _STRETCHED.sub(r"\1", " ".join(respelt))
    if request := _request_in(sentence):
        rest = sentence[: request.start()] + sentence[request.end() :]
        return Reading(Intent.OPT_OUT, for_staff=len(_substance(rest, ())) > 1)
    if _is_stop_word(sentence, label_words, STOP_WORDS | WEAK_STOP_WORDS):
        return Reading(Intent.OPT_OUT)
    clauses = re.split("[,?]", sentence)
    said = [clause for clause in clauses if _substance(clause, ())] or [""]
    if _SHOUTED_STOP.match(text) or any(
        _is_stop_word(clause, label_words, STOP_WORDS) for clause in (said[0], said[-1])
    ):
        return Reading(Intent.OPT_OUT, for_staff=True)
    if _is_wrong_number(text, sentence):
        return Reading(Intent.WRONG_NUMBER, for_staff=True)
    return None


def _request_in(sentence: str) -> re.Match[str] | None:
    for request in vocabulary.OPT_OUT.finditer(sentence):
        start, end = request.span()
        if vocabulary.REVERSES.search(sentence, max(0, start - _LOOK_BEHIND), start):
            continue
        if request[0].startswith("dont") and vocabulary.ONLY_AT_TIMES.match(sentence, end):
            continue
        return request
    return None


def _is_stop_word(clause: str, label_words: Collection[str], stop_words: frozenset[str]) -> bool:
    substance = _substance(clause, label_words)
    if not substance or not stop_words.issuperset(substance):
        return False
    before = clause.partition(substance[0])[0].split()[-1:]
    is_negated = before != ["no"] and NEGATORS.intersection(before)
    return not is_negated and not vocabulary.NOT_A_REQUEST.search(clause)


def _substance(clause: str, label_words: Collection[str]) -> list[str]:
    """The words that are neither politeness nor an answer to the open question."""
    return [
        word
        for word in clause.split()
        if word not in vocabulary.AROUND_A_STOP_WORD
        and word not in (BREAK, "?")
        and not (word[-1].isdecimal() or word in NUMBER_WORDS)
        and (word in STOP_WORDS or word not in label_words)
    ]


def _is_wrong_number(text: str, sentence: str) -> bool:
    if vocabulary.WRONG_NUMBER.search(sentence):
        return not vocabulary.OWN_SLIP.search(sentence)
    return bool(vocabulary.NOT_THAT_PERSON.search(text))
