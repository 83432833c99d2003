"""Finds where a text names one of a question's options by its label."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile

from betweenvisits.flows.reading.meaning import Choices, ExpectedNumber
from betweenvisits.flows.reading.spelling import typo_fixes
from betweenvisits.flows.reading.text import BREAK, plain, words_of
from betweenvisits.flows.reading.vocabulary import any_of, whole_words
from betweenvisits.flows.reading.vocabulary.answers import (
    MINOR_WORDS,
    NEGATORS,
    OTHER_NAMES,
    SAME_MEANING,
)

Words = tuple[str, ...]

_SYNONYM = whole_words(any_of(",".join(SAME_MEANING)))
_NAMES_NOTHING_ALONE = MINOR_WORDS | {"no", "not"}


@dataclass(frozen=True, slots=True)
class Mention:
    """A run of `length` words that names an option's label, or part of one."""

    length: int
    options: frozenset[float]
    """Every option that the words could be part of."""
    is_enough: bool
    """The words settle on one option, and leave out nothing that gives it its meaning."""


class Options:
    """One question's labels, compiled for matching."""

    def __init__(self, labels: Sequence[str], anchors: Mapping[float, str] | None = None) -> None:
        """Compile the labels.

        `anchors` label the ends of a number range, and match only in full.
        """
        numbered: dict[float, str] = dict(enumerate(labels, start=1))
        self.labels = {
            number: in_label_terms(words_of(plain(label)))
            for number, label in {**numbered, **(anchors or {})}.items()
        }
        self._takes_parts = not anchors
        self._names = _names_of(self.labels)
        self._longest = max(map(len, self._names), default=0)
        self._known = {word for name in self._names for word in name}
        # These may stand beside a bare "stop". An anchor's may not: "stop the pain".
        self.words = set() if anchors else self._known
        self._typo_fixes = typo_fixes(self._known, shortest=6)
        uses = Counter(word for label in self.labels.values() for word in set(label))
        self._essentials = {
            number: {word for word in _main_part(label) if _is_essential(word, uses[word])}
            for number, label in self.labels.items()
        }

    def respelt(self, words: Sequence[str]) -> Words:
        """The words with typos of label words mended, and synonyms replaced by one spelling."""
        return in_label_terms([self._typo_fixes.get(word, word) for word in words])

    def is_a_label(self, words: Sequence[str]) -> bool:
        return 0 < len(words) <= 2 * self._longest and in_label_terms(words) in self.labels.values()

    def named_in_full(self, words: Words) -> frozenset[float]:
        """The options for which these words are a whole label or nickname."""
        return self._names.get(words, frozenset())

    def mention_at(self, words: Words, start: int) -> Mention | None:
        """The longest run of words from `start` that is a label, or part of one."""
        known = tuple(takewhile(self._known.__contains__, words[start : start + self._longest]))
        found = None
        for length in range(1, len(known) + 1):
            run = known[:length]
            if named := self.named_in_full(run):
                found = Mention(length, named, is_enough=len(named) == 1)
            elif BREAK not in (run[0], run[-1]) and not _NAMES_NOTHING_ALONE.issuperset(run):
                found = self._as_part(run) or found
        return found

    def _as_part(self, run: Words) -> Mention | None:
        fitting = [number for number, label in self.labels.items() if _is_within(run, label)]
        if not fitting or not self._takes_parts:
            return None
        is_enough = len(fitting) == 1 and self._essentials[fitting[0]].issubset(run)
        return Mention(len(run), frozenset(fitting), is_enough)


@lru_cache(maxsize=256)
def options_of(expecting: Choices | ExpectedNumber | None) -> Options:
    if isinstance(expecting, ExpectedNumber):
        return Options(
            (), {expecting.low: expecting.low_label, expecting.high: expecting.high_label}
        )
    return Options(expecting.labels if expecting else ())


def in_label_terms(words: Sequence[str]) -> Words:
    """The words, with one spelling for each of the synonyms that labels use."""
    return tuple(_SYNONYM.sub(lambda found: SAME_MEANING[found[0]], " ".join(words)).split())


def _names_of(labels: dict[float, Words]) -> dict[Words, frozenset[float]]:
    """Each whole name, with the options that go by it. A label outranks another's nickname."""
    nicknames: dict[Words, frozenset[float]] = {}
    names: dict[Words, frozenset[float]] = {}
    for number, label in labels.items():
        names[label] = names.get(label, frozenset()) | {number}
        for nickname in _nicknames(label):
            nicknames[nickname] = nicknames.get(nickname, frozenset()) | {number}
    return {name: numbers for name, numbers in (nicknames | names).items() if name}


def _nicknames(label: Words) -> Iterator[Words]:
    """Other whole names for a label, such as "no difficulty" for "without any difficulty"."""
    opening = tuple(takewhile(lambda word: word not in (BREAK, "because"), label))
    yield opening
    yield tuple(word for word in label if word != BREAK)
    for name in OTHER_NAMES.get(" ".join(opening), ()):
        yield in_label_terms(name.split())
    match opening:
        case ("without", "any", *lacking) | ("without", *lacking) if lacking:
            yield from (("no", *lacking), ("with", "no", *lacking), ("no", *lacking, "at", "all"))
        case ("no", lacking, "at", "all") | ("no", lacking):
            yield from (("no", lacking), ("without", lacking), ("without", "any", lacking))
        case ("sin", "ninguno", lacking) | ("sin" | "ninguno", lacking):
            yield from (("sin", lacking), ("ninguno", lacking), ("sin", "ninguno", lacking))
        case (masculine, "/", "a"):  # "Solo/a".
            yield from ((masculine,), (f"{masculine.removesuffix('o')}a",))


def _main_part(label: Words) -> Words:
    """The label without a leading "Yes," or "No,", a closing "at all", or its reason."""
    if label[:2] in (("yes", BREAK), ("si", BREAK), ("no", BREAK)):
        label = label[2:]
    if label[-2:] == ("at", "all") and len(label) > 3:
        label = label[:-2]
    return tuple(takewhile("because".__ne__, label))


def _is_essential(word: str, labels_using_it: int) -> bool:
    """Whether a patient who gives only part of a label must include this word."""
    if word in MINOR_WORDS:
        return False
    return labels_using_it == 1 or word in NEGATORS or not word.isalpha()


def _is_within(run: Words, label: Words) -> bool:
    """Whether the label holds these words in this order, perhaps with others between."""
    remaining = iter(label)
    return all(word in remaining for word in run)
