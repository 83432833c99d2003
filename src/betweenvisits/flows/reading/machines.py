"""Recognises auto-replies and boilerplate, which a phone, a car or a service sends by itself.

A person may use a machine's phrase, so staff see any text that holds more than stock phrases.
"""

from betweenvisits.flows.reading.meaning import Intent, Reading
from betweenvisits.flows.reading.text import is_emoji, words_of
from betweenvisits.flows.reading.vocabulary import machines as vocabulary

_LONGEST_STOCK_TEXT = 50
"""In words."""
_OPENING = 240
"""In characters. A machine says what it is at the start."""


def without_boilerplate(text: str) -> str:
    """The text, less stock sentences such as "If this is an emergency, call 911"."""
    lowered = text.lower()
    if any(topic in lowered for topic in vocabulary.BOILERPLATE_TOPICS):
        return vocabulary.BOILERPLATE.sub("\n", text)
    return text


def read_auto_reply(text: str, words: list[str], *, had_boilerplate: bool) -> Reading | None:
    """Read an auto-reply as IGNORE, and a stock text that a person may have sent as UNCLEAR.

    None for any other text. `words` are those left without boilerplate.
    """
    if text[:1].isdecimal() or vocabulary.OWN_HEALTH.intersection(words):
        return None
    if vocabulary.UNREACHABLE.search(text, 0, _OPENING):
        return Reading(Intent.IGNORE, for_staff=True)
    is_short = len(words) <= _LONGEST_STOCK_TEXT
    if vocabulary.AUTO_REPLY.search(text, 0, _OPENING):
        rest = vocabulary.AUTO_REPLY.sub("\n", without_boilerplate(text)) if is_short else ""
        return Reading(Intent.IGNORE, for_staff=not (is_short and _is_stock(words_of(rest))))
    if not is_short:
        return None
    sentence = _sentence(words)
    if had_boilerplate and _is_stock(words):
        return Reading(Intent.IGNORE)
    if vocabulary.DRIVING.search(sentence) and _is_stock(words):
        is_automatic = vocabulary.WILL_REPLY.search(sentence) or vocabulary.SENT_BY_A_CAR.search(
            text
        )
        return Reading(Intent.IGNORE, for_staff=not is_automatic)
    if had_boilerplate or vocabulary.BUSY.fullmatch(sentence):
        return Reading(Intent.UNCLEAR, for_staff=True)
    return None


def _is_stock(words: list[str]) -> bool:
    return not vocabulary.STOCK_PHRASE.sub("", _sentence(words)).strip()


def _sentence(words: list[str]) -> str:
    return " ".join(word for word in words if word[-1].isalnum() or is_emoji(word))
