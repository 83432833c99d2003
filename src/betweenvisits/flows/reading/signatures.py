"""Splits a sign-off such as "-Dee" or "Sent from my iPhone" off the end of a text."""

from betweenvisits.flows.reading.options import Options, in_label_terms
from betweenvisits.flows.reading.text import words_of
from betweenvisits.flows.reading.vocabulary.answers import DOUBTS, NUMBER_WORDS, QUALIFIERS
from betweenvisits.flows.reading.vocabulary.machines import NOT_A_NAME, OWN_HEALTH, SIGNATURE

_LONGEST_SIGNATURE = 80


def split_signature(text: str, options: Options) -> tuple[str, str]:
    """The body and the signature. What may be a second answer or a symptom stays in the body."""
    found = SIGNATURE.search(text, max(0, len(text) - _LONGEST_SIGNATURE))
    if not found or not found.start():
        return text, ""
    words = in_label_terms([word for word in words_of(found[0]) if word[-1].isalnum()])
    is_second_thought = (
        not words
        or words[0] in NUMBER_WORDS
        or words[0] in QUALIFIERS | {"no", "not"}
        or DOUBTS.search(" ".join(words))
        or any(options.mention_at(words, at) for at in range(len(words)))
    )
    if is_second_thought or not OWN_HEALTH.isdisjoint(words) or NOT_A_NAME.search(found[0]):
        return text, ""
    return text[: found.start()].rstrip(), found[0]
