"""Recognises a request to stop texting, and how sure we can be of it.

An opt-out is final, so it takes a bare stop word or a plain request about our texts. A likely one
only makes us ask, so the rules for it are loose.
"""

import re
from collections.abc import Iterator, Set

from betweenvisits.flows.reading.meaning import Intent, Reading
from betweenvisits.flows.reading.refusals import refuses_our_texts
from betweenvisits.flows.reading.spelling import typo_fixes
from betweenvisits.flows.reading.text import BREAK, without_symbols
from betweenvisits.flows.reading.vocabulary import opt_outs as vocabulary
from betweenvisits.flows.reading.vocabulary.opt_outs import POLITENESS, STOP_WORDS, WEAK_STOP_WORDS
from betweenvisits.flows.reading.wrong_numbers import is_wrong_number

_TYPO_FIXES = typo_fixes(vocabulary.OFTEN_MISSPELT, shortest=4) | vocabulary.MISSPELLINGS
_STRETCHED = re.compile(r"([a-z])\1\1+")
_SIGNED_STOP = re.compile(r"STOP[,.]?(?: [A-Z][a-z]+\.?){1,3}")
_SHOUTED_STOP = re.compile(r"STOP \w+ [a-z]")
_SHOUTED_LAST = re.compile(r"[a-z](?<! to)(?<!n't)(?<!nt)(?<!not) STOP\W*$")
_ANY_STOP_WORD = STOP_WORDS | WEAK_STOP_WORDS
_COURTESY = POLITENESS | {BREAK, "?"}
_PADDING = vocabulary.AROUND_A_STOP_WORD | _COURTESY
_MOST_USES = 6
_LOOK_BEHIND = 40
"""In characters."""


def read_opt_out(text: str, words: list[str], label_words: Set[str]) -> Reading | None:
    """Read a text as OPT_OUT, WRONG_NUMBER or MAYBE_OPT_OUT; None if it is none of these.

    `label_words` are the words of the open question's options, which may precede "stop".
    """
    respelt = without_symbols(list(map(_TYPO_FIXES.get, words, words)))
    sentence = _STRETCHED.sub(r"\1", " ".join(respelt))
    words = sentence.split()

    is_bare = _is_only_a_stop_word(words, label_words)
    if is_bare and _is_an_order(words):
        return _opt_out(beside=words)
    requests = list(_requests_in(sentence, vocabulary.PLAIN_REQUESTS))
    for start, end in requests:
        if _is_complete(sentence, start, end):
            return _opt_out(beside=f"{sentence[:start]} {sentence[end:]}".split())

    is_misdirected = is_wrong_number(text, sentence)
    says_stop = _opens_or_closes_with_stop(text, sentence)
    is_about_us = says_stop and (is_misdirected or vocabulary.ABOUT_US.search(sentence))
    if is_about_us or _SIGNED_STOP.fullmatch(text):
        return Reading(Intent.OPT_OUT, for_staff=True)
    if is_misdirected:
        return Reading(Intent.WRONG_NUMBER, for_staff=True)
    if is_bare or requests or says_stop or _hints_at_stopping(sentence, words):
        return Reading(Intent.MAYBE_OPT_OUT, for_staff=True)
    return None


def _opt_out(*, beside: list[str]) -> Reading:
    """An OPT_OUT, which staff also see if the words `beside` it say anything more."""
    return Reading(Intent.OPT_OUT, for_staff=bool(set(beside) - _PADDING - _ANY_STOP_WORD))


def _is_only_a_stop_word(words: list[str], label_words: Set[str]) -> bool:
    """Whether the text is a stop word with at most politeness and an answer beside it.

    A weak one such as "end" is too common to count beside a label.
    """
    if _ANY_STOP_WORD.isdisjoint(words):
        return False
    rest = set(words) - _ANY_STOP_WORD - _PADDING
    if not STOP_WORDS.isdisjoint(words):
        rest -= set(label_words)
    return all(map(str.isdecimal, rest)) and not vocabulary.NOT_A_REQUEST.search(" ".join(words))


def _is_an_order(words: list[str]) -> bool:
    """Whether a stop word is a command: "please stop", but not "I want to stop" or "stop at 3"."""
    if STOP_WORDS.isdisjoint(words):
        return set(words) - WEAK_STOP_WORDS <= vocabulary.AROUND_A_WEAK_STOP_WORD
    last = [word for word in words if word not in _PADDING][-1]
    return last in _ANY_STOP_WORD and not vocabulary.OF_ONESELF.search(" ".join(words))


def _is_complete(sentence: str, start: int, end: int) -> bool:
    """Whether a request is unqualified, unlike "stop texting and sleep" or "...me so early"."""
    if vocabulary.ENDS_THE_CLAUSE.match(sentence, end):
        return True
    names_us = vocabulary.ENDS_WITH_US.search(sentence, start, end)
    return bool(names_us) and not vocabulary.NARROWS.match(sentence, end)


def _opens_or_closes_with_stop(text: str, sentence: str) -> bool:
    last = vocabulary.STOP_AT_THE_END.search(sentence[-_LOOK_BEHIND:])
    return bool(
        vocabulary.STOP_AT_THE_START.match(sentence)
        or (last and not vocabulary.REVERSES.search(last.string, 0, last.start("stop")))
        or _SHOUTED_STOP.match(text)
        or _SHOUTED_LAST.search(text[-_LOOK_BEHIND:])
    )


def _hints_at_stopping(sentence: str, words: list[str]) -> bool:
    said = " ".join(word for word in words if word not in _COURTESY)
    return (
        bool(vocabulary.WHOLE_LIKELY_REQUEST.fullmatch(said))
        or any(
            vocabulary.ENDS_THE_CLAUSE.match(sentence, end)
            for _, end in _requests_in(sentence, vocabulary.LIKELY_REQUESTS)
        )
        or refuses_our_texts(sentence)
    )


def _requests_in(sentence: str, requests: vocabulary.Requests) -> Iterator[tuple[int, int]]:
    """Where each request starts and ends, if it is addressed to us and is about nothing else."""
    for request in _matches_in(sentence, requests):
        start, end = request.span()
        is_a_preference = request[0].startswith(("dont", "never", "no m")) and (
            vocabulary.ONLY_SOMETIMES.match(sentence, end)
        )
        if is_a_preference or vocabulary.ABOUT_SOMETHING_ELSE.match(sentence, end):
            continue
        if _is_addressed_to_us(sentence, request):
            tail = vocabulary.TAIL.match(sentence, end)
            yield start, tail.end() if tail else end


def _is_addressed_to_us(sentence: str, request: re.Match[str]) -> bool:
    before = sentence[max(0, request.start() - _LOOK_BEHIND) : request.start()]
    if vocabulary.REVERSES.search(before):
        return False
    has_a_subject = vocabulary.HAS_A_SUBJECT.search(before) or (
        request[0].startswith(vocabulary.DENIALS)
        and vocabulary.HAS_A_SUBJECT_BEFORE_A_DENIAL.search(before)
    )
    return bool(
        not has_a_subject
        or vocabulary.ASKS_US.search(before)
        or (vocabulary.A_WISH.match(request[0]) and vocabulary.WISHER.search(before))
    )


def _matches_in(sentence: str, requests: vocabulary.Requests) -> Iterator[re.Match[str]]:
    """Each match of a request's pattern.

    For speed, one is tried only where its first word stands.
    """
    padded = f" {sentence} "
    for opening in sorted(requests.keys() & sentence.split()):
        for at in _places_of(f" {opening} ", padded):
            yield from filter(None, (pattern.match(sentence, at) for pattern in requests[opening]))


def _places_of(word: str, sentence: str) -> list[int]:
    """The offsets of a word in the sentence: only the first few and the last, if there are many."""
    places = [sentence.find(word)]
    last = sentence.rfind(word)
    while places[-1] < last and len(places) < _MOST_USES:
        places.append(sentence.find(word, places[-1] + 1))
    return places if places[-1] == last else [*places, last]
