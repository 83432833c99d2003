"""Recognises URGENT, the word that we offer for a message that cannot wait."""

import re

from betweenvisits.flows.reading.spelling import typo_fixes
from betweenvisits.flows.reading.text import BREAK, without_symbols
from betweenvisits.flows.reading.vocabulary import any_of

_SPELLINGS = frozenset(
    ["urgent", "urgente", "urjent", "urjente", "ergent", "urgen", "urgnt"]
).union(typo_fixes(["urgent", "urgente"], shortest=4))
_AT_EACH_END = 40
"""How many words are searched at each end of a long text."""
_STRETCHED = re.compile(r"([a-z])\1\1+")
_POLITE = any_of("""
    please, thanks, ok, yes, si, hi, hello, sorry, help, now, reply, very, really, so, muy, pretty,
    quite, kind of, and, but, i said, i think, it is, its, this is, thats, that is, es, esto es
""")
# It opens the text, as in "URGENT my leg is cold", or makes a clause by itself.
_URGENT_KEYWORD = re.compile(
    rf"^(?:{_POLITE} ){{0,3}}urgent\b(?! care| \?)"
    rf"|(?:^|[,?\d] )(?:{_POLITE} ){{0,4}}urgent(?: {_POLITE}| urgent){{0,4}}(?: [^\w?]|$)"
    r"|(?<!if )\b(?:(?:it is|its|this is) (?:very |really )?urgent\b(?! care| \?)"
    r"|(?:it|this) (?:really |just )?cant wait)|(?<!si )\bno puede esperar"
)


def says_it_cannot_wait(words: list[str]) -> bool:
    """Whether the text says URGENT or "it can't wait", whatever a clinic's danger list holds.

    The words are the patient's own, from `words_of`.
    """
    if len(words) > 2 * _AT_EACH_END:
        words = [*words[:_AT_EACH_END], BREAK, *words[-_AT_EACH_END:]]
    said = ["urgent" if _spells_urgent(word) else word for word in words]
    if {"urgent", "wait", "esperar"}.isdisjoint(said):
        return False
    return bool(_URGENT_KEYWORD.search(" ".join(without_symbols(said))))


def _spells_urgent(word: str) -> bool:
    return word[0] in "ue" and _STRETCHED.sub(r"\1", word) in _SPELLINGS
