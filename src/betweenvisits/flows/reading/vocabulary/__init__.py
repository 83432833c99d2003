"""Word lists, apart from the logic that uses them.

Entries are spelt as `text.words_of` leaves them: lower case, with no accents or apostrophes, and
with the standard spellings of `spellings.STANDARD` ("dont", "im", "please").
"""

import re
from itertools import groupby


def listed(entries: str) -> tuple[str, ...]:
    """The entries of a comma-separated list."""
    return tuple(" ".join(entry.split()) for entry in entries.split(",") if entry.strip())


def set_of(entries: str) -> frozenset[str]:
    return frozenset(listed(entries))


def any_of(entries: str) -> str:
    """A pattern for any one entry, trying the longest first."""
    longest_first = sorted(listed(entries), key=lambda entry: (entry[0], -len(entry)))
    # Branching on the first letter lets a search pass over most entries without trying them.
    branches = (
        f"{re.escape(letter)}(?:{'|'.join(re.escape(entry[1:]) for entry in group)})"
        for letter, group in groupby(longest_first, key=lambda entry: entry[0])
    )
    return f"(?:{'|'.join(branches)})"


def whole_words(*patterns: str) -> re.Pattern[str]:
    """Finds any of the patterns, beginning and ending at the edge of a word."""
    return re.compile(rf"\b(?=[a-z])(?:{'|'.join(patterns)})\b")
