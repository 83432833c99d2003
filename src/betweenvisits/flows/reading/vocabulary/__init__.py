"""Word lists, apart from the logic that uses them.

Entries are spelt as `text.words_of` leaves them: lower case, with no accents or apostrophes, and
with the standard spellings of `spellings.STANDARD` ("dont", "im", "please").
"""

import re


def listed(entries: str) -> tuple[str, ...]:
    """The entries of a comma-separated list."""
    return tuple(" ".join(entry.split()) for entry in entries.split(",") if entry.strip())


def set_of(entries: str) -> frozenset[str]:
    return frozenset(listed(entries))


def any_of(entries: str) -> str:
    """A pattern for any one entry, trying the longest first."""
    longest_first = sorted(listed(entries), key=len, reverse=True)
    return f"(?:{'|'.join(map(re.escape, longest_first))})"


def whole_words(*patterns: str) -> re.Pattern[str]:
    """Finds any of the patterns, beginning and ending at the edge of a word."""
    return re.compile(rf"(?<!\w)(?:{'|'.join(patterns)})(?!\w)")
