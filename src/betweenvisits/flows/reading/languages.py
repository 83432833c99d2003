"""Recognises a request for another language, and the language that a text is written in."""

import re

from msgspec import Struct

from betweenvisits.flows.languages import ENGLISH, NAMES, SPANISH
from betweenvisits.flows.reading.text import BREAK, is_emoji, plain, words_of
from betweenvisits.flows.reading.vocabulary import languages as vocabulary
from betweenvisits.flows.reading.vocabulary import listed
from betweenvisits.flows.reading.vocabulary.languages import NAMED

_CODES = {
    " ".join(words_of(plain(name))): code
    for code, names in NAMES.items()
    for name in (*names, *listed(vocabulary.OTHER_NAMES.get(code, "")))
}
_FIRST_WORDS = {name.split()[0] for name in _CODES}
_NAME = re.compile(rf"(?<!\S)(?:{'|'.join(map(re.escape, _CODES))})(?!\S)")
_OPENING = 240
"""In characters. A request comes early in a text, and that much shows its language."""
_LONGEST_REQUEST = 16
"""In words. A longer text mentions a language in passing, unless it says that they cannot read."""


class LanguageRequest(Struct, frozen=True):
    language: str
    for_staff: bool
    """The text says more than the request, or leaves us to guess the language."""
    is_explicit: bool = True
    """False for "I speak Spanish with my son", which may only be telling us so."""


def language_request(text: str) -> LanguageRequest | None:
    """Read "español", "in Spanish please" or "no hablo inglés". None for any other text."""
    words = [word for word in _words(text) if word != NAMED and not is_emoji(word)]
    if _FIRST_WORDS.isdisjoint(words):
        return None
    said = " ".join(words)
    named = [_CODES[name] for name in _NAME.findall(said)]
    sentence = _NAME.sub(NAMED, said)
    is_bare = vocabulary.AROUND_A_NAME.issuperset(sentence.split())
    refused = {
        named[sentence.count(NAMED, 0, refusal.end()) - 1]
        for refusal in vocabulary.CANNOT_READ.finditer(sentence)
    }
    wanted = set(named) - refused
    asks = is_bare or (len(words) <= _LONGEST_REQUEST and vocabulary.ASKS_FOR.search(sentence))
    if len(wanted) == 1 and (asks or refused):
        language = wanted.pop()
        is_wish = bool(refused) or not vocabulary.WISHES.isdisjoint(words)
        return LanguageRequest(language, not is_bare, is_wish or language_of(text) == language)
    if refused == {ENGLISH}:
        return LanguageRequest(SPANISH, for_staff=not is_bare or "english" in words)
    return LanguageRequest(ENGLISH, for_staff=not is_bare) if refused else None


def keyword_language(text: str) -> str | None:
    """The language of CAMBIAR or SWITCH, if the text is that word and at most a yes."""
    said = set(_bare_words(text)) - vocabulary.AGREES - {"thanks"}
    return vocabulary.KEYWORDS.get(said.pop()) if len(said) == 1 else None


def only_agrees(text: str) -> bool:
    said = set(_bare_words(text)) - {"thanks"}
    return bool(said) and said <= vocabulary.AGREES and said != {"que"}


def language_of(text: str) -> str | None:
    """English or Spanish, if the text has more of the everyday words of one than of the other."""
    words = set(_words(text))
    spanish = sum(
        word in vocabulary.SPANISH_WORDS or bool(vocabulary.SPANISH_ENDING.fullmatch(word))
        for word in words
    )
    english = len(words & vocabulary.ENGLISH_WORDS)
    if spanish == english:
        return None
    return SPANISH if spanish > english else ENGLISH


def _words(text: str) -> list[str]:
    return words_of(plain(text[:_OPENING]))


def _bare_words(text: str) -> list[str]:
    return [word for word in _words(text) if word != BREAK and not is_emoji(word)]
