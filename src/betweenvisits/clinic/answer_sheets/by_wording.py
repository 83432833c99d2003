"""Matching columns to items by the question's wording, as an export of labels has it.

The words must be the same: one word tells some items of a bank apart, and a form from its revision.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise

from betweenvisits.clinic.answer_sheets.numberings import is_checkbox
from betweenvisits.scoring.instrument import Instrument, Item

Words = tuple[str, ...]

_MARKUP_OR_BRACKETS = re.compile(r"<[^<>]*>|\([^()]*\)")
# Between a number, a stem, a question and its directions.
_BREAK = re.compile(r"[?:…\n\[\]]|\.(?!\d)|\s-\s|\)")
_LEADING_NUMBER = re.compile(r"^\s*[a-z_]*\d\w*\s")
_MINOR_WORDS = {"a", "an", "the", "on", "of"}
_MOST_PIECES = 12


def match_wording(instrument: Instrument, headings: Sequence[str]) -> dict[int, str]:
    """The item id of each heading that has an item's wording, by the heading's position."""
    by_words: dict[Words, list[Item]] = defaultdict(list)
    for item in instrument.items:
        if item.text != item.id:  # The items of a bare calibration have no wording.
            for words in {_words(item.text), _words(item.prompt)} - {()}:
                by_words[words].append(item)
    following = {item.id: after.id for item, after in pairwise(instrument.items)}
    found: dict[int, str] = {}
    ambiguous: list[int] = []
    for position, heading in reversed(list(enumerate(headings))):
        if is_checkbox(heading):
            continue
        longest = max(_passages(heading) & by_words.keys(), key=lambda w: (len(w), w), default=())
        items = by_words.get(longest, [])
        if len(items) > 1:
            # Items that differ only in their stem are told apart by the columns on both sides.
            ambiguous.insert(0, position)
            after = found.get(position + 1)
            items = [item for item in items if after and following.get(item.id) == after]
        if items:
            found[position] = items[0].id
    for position in [at for at in ambiguous if at - 1 in found]:
        if following.get(found.get(position - 1, "")) != found.get(position):
            found.pop(position, None)
    return dict(sorted(found.items()))


def resembles(heading: str, items: Iterable[Item]) -> bool:
    """Whether the heading has more than half the words of one of these items."""
    words = set(_words(heading))
    wordings = (set(_words(item.text)) for item in items)
    return any(2 * len(words & wording) > len(wording) for wording in wordings)


def _passages(heading: str) -> set[Words]:
    """The words of every run of whole sentences in a heading."""
    text = _MARKUP_OR_BRACKETS.sub(" ", heading.lower())
    found = set()
    for version in {text, _LEADING_NUMBER.sub("", text)}:
        pieces = [words for piece in _BREAK.split(version) if (words := _words(piece))]
        pieces = pieces[-_MOST_PIECES:]
        for start, end in combinations(range(len(pieces) + 1), 2):
            found.add(tuple(word for piece in pieces[start:end] for word in piece))
    return found


def _words(text: str) -> Words:
    text = re.sub("['’]", "", _MARKUP_OR_BRACKETS.sub(" ", text.lower()))
    return tuple(word for word in re.findall(r"[^\W_]+", text) if word not in _MINOR_WORDS)
