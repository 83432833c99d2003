"""Finds words of danger. This is a net, not triage: when in doubt it says yes."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, partial
from string import ascii_lowercase

from betweenvisits.errors import Invalid
from betweenvisits.flows.reading.spelling import corrections, stem
from betweenvisits.flows.reading.text import BREAK, plain, without_symbols, words_of
from betweenvisits.flows.reading.vocabulary import danger as vocabulary
from betweenvisits.flows.reading.vocabulary.danger import FILLERS, JOINERS, NEGATORS

_LONGEST_PHRASE = 8
_WIDEST_GAP = 5
_MOST_STRANGERS_IN_A_GAP = 2
_REACH_OF_NEGATION = 6
_PATTERN_SYNTAX = frozenset("*|\\^$[]{}()+")
_ORDINARY_WORDS = FILLERS | NEGATORS | {"yes", "ok", *ascii_lowercase, *map(str, range(11))}
_CLAUSE_ENDS = (BREAK, "?")
_ENDS_A_GAP = JOINERS.union(_CLAUSE_ENDS)


@dataclass(slots=True)
class _Node:
    """A place in the tree of phrases, reached by reading their first words."""

    next: dict[str, "_Node"] = field(default_factory=dict)
    ends_phrase: bool = False
    has_innocent_uses: bool = True


class DangerWords:
    """A clinic's danger phrases, compiled once."""

    def __init__(self, phrases: Iterable[str]) -> None:
        if isinstance(phrases, str):
            raise Invalid("Give the danger phrases as a list, not as one piece of text.")
        spelt = [_words_of_phrase(phrase) for phrase in phrases]
        if not spelt:
            raise Invalid("List at least one danger phrase.")
        spelt += [["".join(words)] for words in spelt if _may_run_together(words)]
        self._root = _Node()
        for words in spelt:
            self._add(words)
        known = {word for words in spelt for word in words}
        self._stems = {stem(word) for word in known}
        self._corrections = corrections(known, shortest=4)

    def found_in(self, words: list[str]) -> bool:
        """Whether the words, from `words_of`, hold a phrase that is neither denied nor innocent."""
        words = _simplified(words)
        stem_of = {word: self._stem(word) for word in set(words) if len(word) > 1}
        stems = list(map(stem_of.get, words, words))
        innocent_places = cache(partial(_innocent_places, words))
        return any(
            not _is_denied(words, start, end)
            and not (node.has_innocent_uses and end in innocent_places())
            for node, start, end in _phrases_in(self._root, words, stems)
        )

    def _add(self, words: list[str]) -> None:
        node = self._root
        for word in words:
            node = node.next.setdefault(stem(word), _Node())
        node.ends_phrase = True
        # A clinic that lists "fell asleep" means it.
        node.has_innocent_uses = not _innocent_places(words)

    def _stem(self, word: str) -> str:
        if (as_written := stem(word)) in self._stems:
            return as_written
        meant = self._corrections.get(word) or self._corrections.get(word.removesuffix("s"))
        return stem(meant) if meant else as_written


def _words_of_phrase(phrase: str) -> list[str]:
    if not isinstance(phrase, str):
        raise Invalid(f"The danger phrase {phrase!r} must be text. Put it in quotation marks.")
    if _PATTERN_SYNTAX.intersection(phrase):
        raise Invalid(f"The danger phrase {phrase!r} must be plain words, not a pattern.")
    words = _simplified(words_of(plain(phrase)))
    if not words:
        raise Invalid(f"The danger phrase {phrase!r} has no words in it.")
    if any(word in _CLAUSE_ENDS for word in words):
        raise Invalid(f"The danger phrase {phrase!r} has punctuation. List each phrase by itself.")
    if len(words) > _LONGEST_PHRASE:
        raise Invalid(f"The danger phrase {phrase!r} is longer than {_LONGEST_PHRASE} words.")
    if _ORDINARY_WORDS.issuperset(words):
        raise Invalid(f"The danger phrase {phrase!r} would match ordinary replies.")
    return words


def _may_run_together(words: list[str]) -> bool:
    """As in "chestpain". Shorter words would join into unrelated ones."""
    return len(words) == 2 and all(len(word) > 3 for word in words)


def _simplified(words: list[str]) -> list[str]:
    sentence = " ".join(without_symbols(words)).replace(vocabulary.RESUMPTION, " it ")
    return vocabulary.MEANS_CANT.sub("cant", sentence).split()


def _phrases_in(
    root: _Node, words: list[str], stems: list[str]
) -> Iterator[tuple[_Node, int, int]]:
    """Each phrase in the text, with the places of its first and last words."""
    begun = [(root.next[first], at, at) for at, first in enumerate(stems) if first in root.next]
    while begun:
        node, start, at = begun.pop()
        if node.ends_phrase:
            yield node, start, at
        if not node.next:
            continue
        # "Not breathing" is a phrase; "not having trouble breathing" is its opposite.
        strangers_left = 0 if words[at] in NEGATORS else _MOST_STRANGERS_IN_A_GAP
        for ahead, word in enumerate(words[at + 1 : at + _WIDEST_GAP + 2], start=at + 1):
            if stems[ahead] in node.next:
                begun.append((node.next[stems[ahead]], start, ahead))
            strangers_left -= word not in FILLERS
            if strangers_left < 0 or word in _ENDS_A_GAP or word == words[at]:
                break
            if word in NEGATORS and stems[ahead + 1 : ahead + 2] != ["stop"]:
                break  # "Chest doesn't hurt", but not "chest hasn't stopped hurting".


def _innocent_places(words: list[str]) -> set[int]:
    """The places of words in expressions such as "fell asleep"."""
    sentence = " ".join(words)
    places: set[int] = set()
    for use in vocabulary.INNOCENT_USES.finditer(sentence):
        first = sentence.count(" ", 0, use.start())
        places.update(range(first, first + use[0].count(" ") + 1))
    return places


def _is_denied(words: list[str], start: int, end: int) -> bool:
    if words[start] in NEGATORS or words[start] == "cant":
        return False  # "No can't breathe" answers one thing and reports another.
    negator = _negator_before(words[max(0, start - _REACH_OF_NEGATION) : start])
    if negator is None:
        return False
    if negator == "no" and (words[start] == "fell" or words[start].endswith("ed")):
        return False  # So does "no fell yesterday".
    following = " ".join(words[end + 1 : end + 1 + _REACH_OF_NEGATION])
    return not vocabulary.UNDOES_NEGATION.search(following)


def _negator_before(preceding: list[str]) -> str | None:
    in_a_list = False  # "No fever or chest pain" denies both.
    for word in reversed(preceding):
        if word in NEGATORS:
            return word
        in_a_list = in_a_list or word in vocabulary.LIST_WORDS
        if word in vocabulary.ENDS_NEGATION or not (
            in_a_list or word in vocabulary.WITHIN_NEGATION
        ):
            break
    return None
