"""The pattern classes from which the signs in `signs` are built.

A term is a comma-separated list of ways to say one thing, such as "belly, stomach, tummy".
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from itertools import permutations

from betweenvisits.flows.reading.danger.measurements import MEASUREMENT_TERMS
from betweenvisits.flows.reading.danger.places import IndexedWords, Places


@dataclass
class TextIndex:
    """One text, with the places of its terms and of its measurements that are past a limit."""

    text: IndexedWords
    terms: dict[str, dict[int, Places]]
    """Each term's last places, by its length in words."""
    limits_passed: dict[str, Places]
    """The places of the numbers that pass each limit."""

    def __post_init__(self) -> None:
        self.present = frozenset(self.terms)


class Pattern(ABC):
    """Something to look for in a text: a term, a measurement, or a combination of patterns."""

    terms: frozenset[str]
    """A text with none of these terms cannot match."""

    @abstractmethod
    def find(self, index: TextIndex, starts: Places) -> Places:
        """Where the matches that begin at any of `starts` end."""

    def is_in(self, index: TextIndex) -> bool:
        return bool(self.find(index, index.text.not_negated))


Part = Pattern | str


class _Term(Pattern):
    def __init__(self, term: str) -> None:
        self._term = term
        self.terms = frozenset([term])

    def find(self, index: TextIndex, starts: Places) -> Places:
        if self._term not in index.present:
            return 0
        found = 0
        for length, ends in index.terms[self._term].items():
            found |= ends & starts << length - 1
        return found and found & ~index.text.innocent


class _Compound(Pattern):
    def __init__(self, *parts: Part) -> None:
        self._parts = [_Term(part) if isinstance(part, str) else part for part in parts]
        self._terms_of_parts = [part.terms for part in self._parts]
        self.terms = frozenset().union(*self._terms_of_parts)

    def _lacks_a_part(self, index: TextIndex) -> bool:
        return any(map(index.present.isdisjoint, self._terms_of_parts))


class Either(_Compound):
    """Any one of the parts."""

    def find(self, index: TextIndex, starts: Places) -> Places:
        found = 0
        for part in self._parts:
            if not part.terms.isdisjoint(index.present):
                found |= part.find(index, starts)
        return found


class InOrder(_Compound):
    """The parts in one clause, with only fillers and up to `gap` other words between each two."""

    def __init__(self, *parts: Part, gap: int = 1) -> None:
        super().__init__(*parts)
        self._gap = gap
        self._orders = [tuple(self._parts)]

    def find(self, index: TextIndex, starts: Places) -> Places:
        if self._lacks_a_part(index):
            return 0
        found = 0
        for first, *rest in self._orders:
            ends = first.find(index, starts)
            for part in rest:
                if ends:
                    ends = part.find(index, index.text.after(ends, self._gap))
            found |= ends
        return found


class Near(InOrder):
    """As `InOrder`, but the parts may come in any order."""

    def __init__(self, *parts: Part, gap: int = 2) -> None:
        super().__init__(*parts, gap=gap)
        self._orders = list(permutations(self._parts))


class Together(_Compound):
    """All of the parts, anywhere in the text."""

    def find(self, index: TextIndex, starts: Places) -> Places:
        if self._lacks_a_part(index):
            return 0
        first, *rest = self._parts
        found = first.find(index, starts)
        return found if found and all(part.is_in(index) for part in rest) else 0


class Unless(_Compound):
    """The first part, if the text does not also hold the second."""

    def find(self, index: TextIndex, starts: Places) -> Places:
        sign, explanation = self._parts
        found = sign.find(index, starts)
        return found if found and not explanation.is_in(index) else 0


class PastLimit(Pattern):
    """A measurement that passes any of the limits."""

    terms = MEASUREMENT_TERMS

    def __init__(self, *limits: str) -> None:
        self._limits = limits

    def find(self, index: TextIndex, starts: Places) -> Places:
        found = 0
        for limit in self._limits:
            found |= index.limits_passed.get(limit, 0)
        return found & starts
