"""Looks for many phrases at once, and checks the ones that a clinic lists."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from string import ascii_lowercase
from typing import Generic, TypeVar

from betweenvisits.errors import Invalid
from betweenvisits.flows.reading.danger.places import IndexedWords, Places, simplified
from betweenvisits.flows.reading.text import BREAK, plain, words_of
from betweenvisits.flows.reading.vocabulary.danger import FILLERS, LINKS, NEGATORS

Label = TypeVar("Label")

_LONGEST_PHRASE = 8
_PATTERN_SYNTAX = frozenset("*|\\^$[]{}()+")
_ORDINARY_WORDS = FILLERS | NEGATORS | {"yes", "ok", *ascii_lowercase, *map(str, range(11))}
_NOT_REVERSIBLE = _ORDINARY_WORDS | {"cant", "and", "off", "out", "over"}


@dataclass(slots=True)
class PhraseTree(Generic[Label]):
    """A trie of phrases, keyed by the stems of their words."""

    branches: dict[str, "PhraseTree[Label]"] = field(default_factory=dict)
    labels: list[Label] = field(default_factory=list)

    def add(self, stems: Iterable[str], label: Label) -> None:
        tree = self
        for stem in stems:
            tree = tree.branches.get(stem) or tree.branches.setdefault(stem, PhraseTree())
        tree.labels.append(label)

    def find(
        self, text: IndexedWords, starts: Places, next_places: Callable[[str, Places], Places]
    ) -> Iterator[tuple[Label, Places]]:
        """Each phrase's label and last places. `next_places` says where a phrase may go on."""
        waiting = [(self, starts)]
        while waiting:
            tree, starts = waiting.pop()
            for stem in tree.branches.keys() & text.stems.keys():
                if ends := text.stems[stem] & starts:
                    branch = tree.branches[stem]
                    for label in branch.labels:
                        yield label, ends
                    if branch.branches:
                        waiting.append((branch, next_places(stem, ends)))


def words_of_phrase(phrase: str) -> list[str]:
    """A clinic's danger phrase as simplified words. Raises `Invalid` if it is not usable."""
    if not isinstance(phrase, str):
        raise Invalid(f"The danger phrase {phrase!r} must be text. Put it in quotation marks.")
    if _PATTERN_SYNTAX.intersection(phrase):
        raise Invalid(f"The danger phrase {phrase!r} must be plain words, not a pattern.")
    words = words_of(plain(phrase))
    if BREAK in words or "?" in words:
        raise Invalid(f"The danger phrase {phrase!r} has punctuation. List each phrase by itself.")
    simple = simplified(words)
    if not simple:
        raise Invalid(f"The danger phrase {phrase!r} has no words in it.")
    if min(len(words), len(simple)) > _LONGEST_PHRASE:
        raise Invalid(f"The danger phrase {phrase!r} is longer than {_LONGEST_PHRASE} words.")
    if _ORDINARY_WORDS.issuperset(simple):
        raise Invalid(f"The danger phrase {phrase!r} would match ordinary replies.")
    return simple


def ways_to_write(words: list[str]) -> Iterator[list[str]]:
    """The phrase, and for "swollen ankle" also "swollenankle" and "ankle is swollen"."""
    yield words
    if len(words) != 2:
        return
    first, second = words
    if len(first) > 3 and len(second) > 3:  # Shorter words would join into unrelated ones.
        yield [first + second]
    if _NOT_REVERSIBLE.isdisjoint(words):
        yield from ([second, link, first] for link in LINKS)
