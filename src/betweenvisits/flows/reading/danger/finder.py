"""`DangerWords`, which searches a text for danger phrases, signs and measurements past a limit."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from betweenvisits.errors import Invalid
from betweenvisits.flows.reading.danger.limits import did_you_mean, limits_with
from betweenvisits.flows.reading.danger.measurements import limits_passed
from betweenvisits.flows.reading.danger.patterns import Either, Pattern, TextIndex
from betweenvisits.flows.reading.danger.phrases import PhraseTree, ways_to_write, words_of_phrase
from betweenvisits.flows.reading.danger.places import ANYWHERE, IndexedWords, Places, simplified
from betweenvisits.flows.reading.danger.signs import DANGEROUS_MEASUREMENTS, SIGNS
from betweenvisits.flows.reading.danger.spanish_signs import SPANISH_SIGNS
from betweenvisits.flows.reading.spelling import stem, typo_fixes
from betweenvisits.flows.reading.vocabulary import danger as vocabulary
from betweenvisits.flows.reading.vocabulary import listed

_GAP_IN_A_PHRASE = 2


class DangerWords:
    """A clinic's danger phrases, signs and limits, compiled once.

    `signs` names the kinds in `SIGNS` to look for. Left out, it is all of them, or none if the
    phrases replace the default ones. `limits` holds changes to `LIMITS`; False turns one off.
    """

    def __init__(
        self,
        phrases: Iterable[str],
        *,
        signs: Iterable[str] | None = None,
        limits: Mapping[str, object] = {},
    ) -> None:
        if isinstance(phrases, str):
            raise Invalid("Give the danger phrases as a list, not as one piece of text.")
        phrases = list(phrases)
        spelt = [way for phrase in phrases for way in ways_to_write(words_of_phrase(phrase))]
        if not spelt:
            raise Invalid("List at least one danger phrase.")
        if signs is None:
            signs = SIGNS if set(phrases) >= set(vocabulary.DEFAULT_DANGER_PHRASES) else ()
        self.signs = tuple(signs)
        self.limits = limits_with(limits)
        self._pattern = Either(DANGEROUS_MEASUREMENTS, *map(_sign, self.signs))
        entries = [(term, entry.split()) for term in self._pattern.terms for entry in listed(term)]

        known = set().union(*spelt, *(words for _, words in entries))
        self._stems = {word: _stem(word) for word in known}
        self._known_stems = set(self._stems.values())
        forgiven = vocabulary.OFTEN_MISSPELT.union(*spelt)
        self._typo_fixes = typo_fixes(forgiven, shortest=4) | vocabulary.SHORT_WORD_TYPOS

        self._phrases = PhraseTree[bool]()
        for words in spelt:
            # An idiom such as "fell asleep" is not excused if the clinic itself lists it.
            is_meant = bool(vocabulary.INNOCENT_USES.search(" ".join(words)))
            self._phrases.add(map(self._stems.__getitem__, words), is_meant)
        self._terms = PhraseTree[tuple[str, int]]()
        for term, words in entries:
            self._terms.add(map(self._stems.__getitem__, words), (term, len(words)))

    def found_in(self, words: list[str]) -> bool:
        """Whether these words from `words_of` report danger, not negated and not in an idiom."""
        text = IndexedWords(simplified(words), self._corrected_stem)
        return self._has_phrase(text) or self._has_sign(text)

    def _has_phrase(self, text: IndexedWords) -> bool:
        def soon_after(stem: str, places: Places) -> Places:
            # "Not breathing" is a phrase; "not having trouble breathing" is its opposite.
            return text.after(places, 0 if stem in vocabulary.NEGATORS else _GAP_IN_A_PHRASE)

        found = self._phrases.find(text, text.not_negated, soon_after)
        return any(is_meant or ends & ~text.innocent for is_meant, ends in found)

    def _has_sign(self, text: IndexedWords) -> bool:
        terms: dict[str, dict[int, Places]] = defaultdict(dict)
        for (term, length), ends in self._terms.find(text, ANYWHERE, _right_after):
            terms[term][length] = terms[term].get(length, 0) | ends
        if not terms:
            return False
        return self._pattern.is_in(TextIndex(text, terms, limits_passed(text, terms, self.limits)))

    def _corrected_stem(self, word: str) -> str:
        """The word's stem, after mending any typo of a word that we look for."""
        if word in self._stems:
            return self._stems[word]
        if (as_written := _stem(word)) in self._known_stems:
            return as_written
        meant = self._typo_fixes.get(word) or self._typo_fixes.get(word.removesuffix("s"))
        return _stem(meant) if meant else as_written


def _right_after(_: str, places: Places) -> Places:
    return places << 1


def _stem(word: str) -> str:
    return word if word in vocabulary.KEEPS_ITS_ENDING else stem(word)


def _sign(kind: str) -> Pattern:
    if kind not in SIGNS:
        hint = did_you_mean(kind, SIGNS)
        raise Invalid(f"{kind!r} is not one of the kinds of danger sign. {hint}")
    return Either(SIGNS[kind], SPANISH_SIGNS[kind]) if kind in SPANISH_SIGNS else SIGNS[kind]
