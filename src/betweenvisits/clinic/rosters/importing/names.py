"""Whether two names could be one person's. Relatives' names must come out as different."""

import re
from dataclasses import dataclass

from betweenvisits.clinic.patients.record import fold

_WORD = re.compile(r"[^\s.,;()\"/\u2010-\u2015-]+")
_TITLES = {"mr": "mr", "mrs": "ms", "ms": "ms", "miss": "ms", "dr": ""}
_GENERATIONS = frozenset({"jr", "sr", "ii", "iii", "iv"})
_FEMININE_ENDINGS = frozenset({"a", "e", "na", "ne", "la", "le", "ia", "ina", "ine", "ette"})
_SILENT = re.compile(r"(?<=.)h|(.)(?=\1)")
_SHORTEST_NICKNAME = 3
_SHORTEST_MISTYPED_SURNAME = 4
_SHORTEST_MISTYPED_GIVEN_NAME = 6


@dataclass(frozen=True, slots=True)
class Name:
    """A person's name, split into normalised words for comparing."""

    words: tuple[str, ...]
    """The words, given name first where that can be told, and without middle initials."""
    title: str
    generation: str

    @classmethod
    def read(cls, text: str) -> "Name":
        last, _, rest = fold(text).replace("'", "").partition(",")
        written = _WORD.findall(f"{rest} {last}")
        words = [word for word in written if word not in _TITLES and word not in _GENERATIONS]
        first, *others = words or written or [text]
        middle = (word for word in others[:-1] if not _is_initial(word))
        return cls(
            (first, *middle, *others[-1:]),
            title="".join(_TITLES.get(word, "") for word in written),
            generation="".join(word for word in written if word in _GENERATIONS),
        )

    def is_spelling_of(self, other: "Name") -> bool:
        """Whether they differ only in order, case, accents, punctuation or middle initials."""
        is_same = sorted(self.words) == sorted(other.words)
        is_same = is_same or "".join(self.words) == "".join(other.words)
        return is_same and self.generation == other.generation and not self._clashes_with(other)

    def is_like(self, other: "Name") -> bool:
        """Whether they match, allowing initials, a shortened name, a typo or a name left out."""
        if self._clashes_with(other):
            return False
        if "".join(self.words) == "".join(other.words):
            return True
        return _fits_into(self.words, other.words) or _fits_into(other.words, self.words)

    def has_other_surname_than(self, other: "Name") -> bool:
        """Whether the given names match and the surnames differ, as after a marriage.

        Alone, this says little: many people share a given name.
        """
        return (
            not self._clashes_with(other)
            and _is_same_word(self.words[0], other.words[0], is_given_name=True)
            and self.words[-1] != other.words[-1]
        )

    def _clashes_with(self, other: "Name") -> bool:
        pairs = (self.title, other.title), (self.generation, other.generation)
        return any(ours and theirs and ours != theirs for ours, theirs in pairs)


def _fits_into(short: tuple[str, ...], long: tuple[str, ...]) -> bool:
    """Whether each word of `short` matches a different word of `long`, including its first."""
    free = dict(enumerate(long))
    for word in sorted(short, key=lambda word: word not in long):
        partners = [
            at
            for at, other in free.items()
            if _is_same_word(word, other, is_given_name=at == 0 or word == short[0])
        ]
        if not partners:
            return False
        del free[min(partners, key=lambda at: free[at] != word)]
    return 0 not in free


def _is_same_word(one: str, other: str, *, is_given_name: bool) -> bool:
    if one == other or not (one + other).isalpha():
        return one == other
    short, long = sorted((one, other), key=len)
    if long.startswith(short) and _is_initial(short):
        return True
    if not is_given_name:
        return len(long) >= _SHORTEST_MISTYPED_SURNAME and _is_one_typo_apart(short, long)
    if long.startswith(short):  # Rob is Robert, but Daniel is not Daniela.
        return len(short) >= _SHORTEST_NICKNAME and long[len(short) :] not in _FEMININE_ENDINGS
    if _SILENT.sub("", one) == _SILENT.sub("", other):  # Jon and John, Ana and Anna
        return True
    # One letter is all that parts Mark from Mary, Maria from Mario, and Jayden from Kayden.
    is_long_enough = len(long) >= _SHORTEST_MISTYPED_GIVEN_NAME
    could_be_typo = sorted(one) == sorted(other) or (is_long_enough and one[-1] == other[-1])
    return could_be_typo and one[0] == other[0] and _is_one_typo_apart(short, long)


def _is_one_typo_apart(short: str, long: str) -> bool:
    """Whether they differ by one added or changed letter, or by two swapped ones."""
    while short and short[0] == long[0]:
        short, long = short[1:], long[1:]
    return short in (long[1:], short[:1] + long[1:], long[1::-1] + long[2:])


def _is_initial(word: str) -> bool:
    """Whether the word is one letter. In a script with no capitals, that may be a whole name."""
    return len(word) == 1 and word.islower()
