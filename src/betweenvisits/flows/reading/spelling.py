"""Typo correction and stemming."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from string import ascii_lowercase

from betweenvisits.flows.reading.vocabulary.spellings import KEYBOARD_ROWS, REAL_WORDS, SOUND_ALIKE

_NEIGHBOURING_KEYS = [left + right for row in KEYBOARD_ROWS for left, right in pairwise(row)]
_MISTAKEN_FOR = {
    letter: set("".join(group for group in (*_NEIGHBOURING_KEYS, *SOUND_ALIKE) if letter in group))
    for letter in ascii_lowercase
}
_ENDING = re.compile(r"(?<=...)(?:ing|(?<!e)ed|es|(?<!s)s|e)$")


def typo_fixes(vocabulary: Iterable[str], *, shortest: int) -> dict[str, str]:
    """Map each likely typo to its word. One that could be either of two words is left out."""
    known = set(vocabulary)
    meant: dict[str, str] = {}
    doubtful = known | REAL_WORDS
    for word in sorted(known):
        if len(word) >= shortest and word.isalpha():
            for typo in _typos(word):
                rival = meant.setdefault(typo, word)
                if rival != word and stem(rival) != stem(word):
                    doubtful.add(typo)
    return {typo: word for typo, word in meant.items() if typo not in doubtful}


def _typos(word: str) -> Iterator[str]:
    """A word's likely typos: a letter doubled, swapped, lost, mistaken or added.

    The first letter is seldom mistyped. A short word gets only the first two kinds, since the
    others usually make another word.
    """
    for at in range(1, len(word)):
        before, letter, after = word[:at], word[at], word[at + 1 :]
        yield before + letter + letter + after
        yield before + after[:1] + letter + after[1:]
        if len(word) > 4:
            yield before + after
            for other in _MISTAKEN_FOR.get(letter, ()):
                yield before + other + after
                yield before + letter + other + after


def stem(word: str) -> str:
    """A word without its ending: "cut" for "cut", "cuts" and "cutting"."""
    if word.endswith(("ing", "ed", "s", "e")):
        word = _ENDING.sub("", word)
    return word[:-1] if len(word) > 3 and word[-1] == word[-2] and word.isalpha() else word
