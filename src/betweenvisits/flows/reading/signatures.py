"""Splits off the words that only say who wrote a text: "-Dee", or "Hello, this is Dee"."""

from betweenvisits.flows.reading.numbers import number_at
from betweenvisits.flows.reading.options import Options, Words, in_label_terms
from betweenvisits.flows.reading.text import words_of
from betweenvisits.flows.reading.vocabulary import signatures as vocabulary
from betweenvisits.flows.reading.vocabulary.answers import (
    DOUBTS,
    HEDGES,
    NUMBER_WORDS,
    QUALIFIERS,
    WEEKDAYS,
)
from betweenvisits.flows.reading.vocabulary.health import LOOSELY_HEALTH

_LONGEST_SIGNATURE = 80
_LONGEST_INTRODUCED_ANSWER = 80
_SHORTEST_HALF = 5
"""All in characters."""

_NEVER_A_NAME = vocabulary.EVERYDAY_WORDS | QUALIFIERS | WEEKDAYS | set(NUMBER_WORDS)


def split_signature(text: str, options: Options) -> tuple[str, str]:
    """Split a text into body and signature.

    What may be an answer or a symptom stays in the body.
    """
    text, signature = _split_sign_off(text, options)
    text, introduction = _split_introduction(text, options)
    return text, f"{introduction}\n{signature}".strip() if introduction else signature


def _split_sign_off(text: str, options: Options) -> tuple[str, str]:
    found = vocabulary.SIGNATURE.search(text, max(0, len(text) - _LONGEST_SIGNATURE))
    if not found:
        return text, ""
    start = found.start()
    if (found["close"] or "").lower() in vocabulary.THANKS:
        start = found.end("close")
    name = found["dashed"] or found["motto"] or found["formal"] or found["casual"]
    if not start or (name and not _could_be_a_name(name, options)):
        return text, ""
    return text[:start].rstrip(), text[start:]


def _split_introduction(text: str, options: Options) -> tuple[str, str]:
    """Split off "Hello, this is Dee" if an answer follows. Otherwise staff may need the name."""
    found = vocabulary.INTRODUCTION.match(text)
    if not found or len(text) - found.end() > _LONGEST_INTRODUCED_ANSWER:
        return text, ""
    rest = text[found.end() :]
    words = _words(rest)
    has_answer = any(
        number_at(words, at) or options.mention_at(words, at) for at in range(len(words))
    )
    name = found["writer"] or found["here"] or found["greeted"]
    return (rest, found[0]) if has_answer and _could_be_a_name(name, options) else (text, "")


def _could_be_a_name(text: str, options: Options) -> bool:
    words = _words(text)
    sentence = " ".join(words)
    return bool(words) and not (
        _NEVER_A_NAME.intersection(words)
        or any(map(_is_a_health_word, words))
        or vocabulary.NOT_A_NAME.search(words[0])
        or DOUBTS.search(sentence)
        or HEDGES.search(sentence)
        or any(options.mention_at(words, at) for at in range(len(words)))
    )


def _is_a_health_word(word: str) -> bool:
    """Whether the word is about health, or ends in one that is, as "bedsores" does."""
    endings = [word[at:] for at in range(len(word) - _SHORTEST_HALF + 1)]
    is_a_name = word in vocabulary.NAMES_THAT_ARE_WORDS
    return not is_a_name and not LOOSELY_HEALTH.isdisjoint([word, *endings])


def _words(text: str) -> Words:
    return in_label_terms([word for word in words_of(text) if word[-1].isalnum()])
