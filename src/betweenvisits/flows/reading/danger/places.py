"""Where words stand in a text, which of them are near each other, and which are negated.

A set of places is an integer whose bit n stands for word n, so `places << 1` is "the next words".
Every occurrence of a word is then followed at once, and repetition cannot make a text slow.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property

from betweenvisits.flows.reading.text import BREAK, without_symbols
from betweenvisits.flows.reading.vocabulary import danger as vocabulary

Places = int
ANYWHERE: Places = -1

_CLAUSE_ENDS = vocabulary.JOINERS | {BREAK, "?"}
_FRACTION = re.compile(r" / (?=\d\d)(?<=\d\d / )")  # As in "180/120".
_LONGEST_NEGATED_LIST = 5
_REACH_OF_UNDOING = 7


def simplified(words: list[str]) -> list[str]:
    """The words from `words_of`, less symbols, and with one way of saying each thing."""
    if "/" in words and _FRACTION.search(sentence := " ".join(words)):
        words = _FRACTION.sub(" over ", sentence).split()
    sentence = " ".join(without_symbols(words)).replace(vocabulary.RESUMPTION, " it ")
    return vocabulary.VARIANT.sub(lambda variant: vocabulary.SAME_AS[variant[0]], sentence).split()


class IndexedWords:
    """A text's simplified words, with the places of each word and of each stem."""

    def __init__(self, words: list[str], stem: Callable[[str], str]) -> None:
        self.words = words
        self._places: dict[str, Places] = defaultdict(int)
        for at, word in enumerate(words):
            self._places[word] |= 1 << at
        self.stems: dict[str, Places] = defaultdict(int)
        for word, places in self._places.items():
            self.stems[stem(word) if len(word) > 1 else word] |= places

    def after(self, places: Places, gap: int) -> Places:
        """The places later in the same clause, past any fillers and up to `gap` other words."""
        reached = step = _through(places << 1, self._fillers)
        for _ in range(gap):
            if not (passed := step & self._passable):
                break
            step = _through(passed << 1, self._fillers)
            reached |= step
        return reached

    @cached_property
    def not_negated(self) -> Places:
        """The places at which a report of danger may begin, since no "no" or "not" negates them."""
        negators = self._places_of(vocabulary.NEGATORS)
        if not negators:
            return ANYWHERE
        no = self._places_of({"no"})
        # "No fell yesterday" and "no can't breathe" answer one thing and report another.
        past_tense = self._places_of(set(filter(vocabulary.PAST_TENSE.fullmatch, self._places)))
        negated = self._negated_by(negators & ~no) | self._negated_by(no) & ~past_tense
        negative = (
            negators
            | negators >> 1 & self._places_of(vocabulary.AUXILIARIES)
            | self._places_of({"cant"})
        )
        return ~negated | negative | self._before_cancelled_negation()

    @cached_property
    def innocent(self) -> Places:
        """The places of words in harmless expressions such as "fell asleep"."""
        sentence = " ".join(self.words)
        places = 0
        for use in vocabulary.INNOCENT_USES.finditer(sentence):
            length = use[0].count(" ") + 1
            places |= (2**length - 1) << sentence.count(" ", 0, use.start())
        return places

    @cached_property
    def _fillers(self) -> Places:
        return self._places_of(vocabulary.FILLERS)

    @cached_property
    def _passable(self) -> Places:
        """The places that may be skipped between two words of a phrase."""
        # "Chest doesn't hurt" is no report, but "chest hasn't stopped hurting" is.
        negators = self._places_of(vocabulary.NEGATORS) & ~(self.stems.get("stop", 0) >> 1)
        # "My knee is swollen and my face hurts" is two clauses. "My chest and my arm hurt" is one.
        joins = self._places_of({"and", "y"}) & ~(self._places_of(vocabulary.BODY_PARTS) << 1)
        new_subjects = joins & self._places_of(vocabulary.SUBJECTS) >> 1
        return ~(self._places_of(_CLAUSE_ENDS) | negators | new_subjects)

    def _negated_by(self, negators: Places) -> Places:
        within_clause = ~self._places_of(vocabulary.ENDS_NEGATION)
        listed = negators
        for _ in range(_LONGEST_NEGATED_LIST):
            listed |= listed << 1 & within_clause
        # "No fever or chest pain" denies both.
        origins = negators | listed & self._places_of(vocabulary.LIST_WORDS)
        return _through(origins << 1, self._places_of(vocabulary.WITHIN_NEGATION))

    def _before_cancelled_negation(self) -> Places:
        """The places shortly before words that cancel a negation: "never had pain this bad"."""
        places = 0
        for first in self._places.keys() & vocabulary.UNDOES_NEGATION.keys():
            for expression in vocabulary.UNDOES_NEGATION[first]:
                places |= self._starts_of(expression) >> 1
        for _ in range(_REACH_OF_UNDOING - 1):
            places |= places >> 1
        return places

    def _starts_of(self, expression: Iterable[str]) -> Places:
        starts = ANYWHERE
        for offset, word in enumerate(expression):
            starts &= self._places.get(word, 0) >> offset
        return starts

    def _places_of(self, words: frozenset[str] | set[str]) -> Places:
        return sum(map(self._places.__getitem__, self._places.keys() & words))


def _through(places: Places, passable: Places) -> Places:
    """The places, and all that follow them up to and including the first that is not passable."""
    # Adding a bit to a run of ones carries it to the end of the run.
    return places | ((places & passable) + passable) ^ passable
