"""Recognises texts that a phone, a car or another service sent by itself."""

from betweenvisits.flows.reading.meaning import Intent, Reading
from betweenvisits.flows.reading.vocabulary import machines as vocabulary

_LONGEST_PRESET = 25
_OPENING = 240
"""In characters. A machine says what it is at the start."""


def without_boilerplate(text: str) -> str:
    """The text, less stock sentences such as "If this is an emergency, call 911"."""
    lowered = text.lower()
    if any(topic in lowered for topic in vocabulary.BOILERPLATE_TOPICS):
        return vocabulary.BOILERPLATE.sub("\n", text)
    return text


def read_auto_reply(text: str, words: list[str], *, had_boilerplate: bool) -> Reading | None:
    if text[:1].isdecimal() or vocabulary.OWN_HEALTH.intersection(words):
        return None
    if vocabulary.UNREACHABLE.search(text, 0, _OPENING):
        return Reading(Intent.IGNORE, for_staff=True)
    if _is_preset(words):
        return Reading(Intent.IGNORE)
    # A person may use a machine's phrase, so staff see any text that speaks of its writer.
    if vocabulary.AUTO_REPLY.search(text, 0, _OPENING):
        is_personal = vocabulary.MY.intersection(words) or vocabulary.GIVES_A_REASON.search(text)
        return Reading(Intent.IGNORE, for_staff=bool(is_personal))
    if had_boilerplate:
        return Reading(Intent.IGNORE, for_staff=not vocabulary.FIRST_PERSON.isdisjoint(words))
    return None


def _is_preset(words: list[str]) -> bool:
    if len(words) > _LONGEST_PRESET:
        return False
    sentence = " ".join(word for word in words if word[-1].isalnum())
    rest = vocabulary.AWAY_OR_FILLER.sub("", sentence)
    return not rest.strip() and bool(vocabulary.AWAY.search(sentence))
