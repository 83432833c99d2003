"""Turns a text into the plain words that the rest of the reader works on."""

import re
import unicodedata
from itertools import chain, filterfalse

from betweenvisits.flows.reading.vocabulary import any_of, whole_words
from betweenvisits.flows.reading.vocabulary.spellings import (
    CHARACTERS,
    EMOJI_WITH_A_MEANING,
    STANDARD,
)

BREAK = ","
"""The word that stands for any punctuation between clauses."""

_ACCENTS = range(0x300, 0x370)
_DECORATED = chain(
    range(0xC0, 0x250),  # Latin letters with accents
    range(0x2460, 0x2474),  # circled numbers
    range(0xFF01, 0xFF5F),  # full-width forms
    range(0x1D400, 0x1D800),  # bold and script alphabets
)
_NO_ACCENTS = dict.fromkeys(_ACCENTS, "")
_PLAIN = {
    **_NO_ACCENTS,
    **{c: unicodedata.normalize("NFKD", chr(c)).translate(_NO_ACCENTS) for c in _DECORATED},
    **{ord(c): plain for plain, characters in CHARACTERS.items() for c in characters},
}
_KEPT_SYMBOLS = EMOJI_WITH_A_MEANING | {BREAK, "?"}
_FOREIGN_DIGIT = re.compile(r"[^\D0-9]")
_VARIANT = whole_words(any_of(",".join(STANDARD)))
_WORD = re.compile(
    r"""
      ( [^\W\d_]+
      | \d+(?:[.,]\d+)* | (?<![\w.])\.\d+ )
    | ( [.,;:!\n()\[\]"“”„«»]+
      | (?:(?<=\s)-|-(?=[\s-])) (?![\s-]{0,4}\d) )
    | (\S)
    """,
    re.VERBOSE,
)
_LONG_RUN = re.compile(r"([ -])\1{2,}")
_BLANK_LINES = re.compile(r" ? ?\n\s*")


def plain(text: str) -> str:
    """The text with ASCII digits, and without accents or typographic variants. Case is kept."""
    if not text.isascii():
        text = _FOREIGN_DIGIT.sub(lambda digit: str(int(digit[0])), text.translate(_PLAIN))
    text = _LONG_RUN.sub(r"\1\1", text.replace("\r", "\n").replace("\t", " "))
    return _BLANK_LINES.sub("\n", text).strip()


def words_of(plain_text: str) -> list[str]:
    """Lower-case words in standard spelling, numbers, single symbols, and BREAKs between them."""
    lowered = plain_text.lower().replace("'", "").replace("  ", " ")
    standard = _VARIANT.sub(lambda variant: STANDARD[variant[0]], lowered)
    words: list[str] = []
    for word, punctuation, symbol in _WORD.findall(standard):
        if not punctuation:
            words.append(word or symbol)
        elif words and words[-1] != BREAK:
            words.append(BREAK)
    return words[:-1] if words[-1:] == [BREAK] else words


def without_symbols(words: list[str]) -> list[str]:
    symbols = {word for word in set(words) - _KEPT_SYMBOLS if not word[-1].isalnum()}
    return list(filterfalse(symbols.__contains__, words))


def is_emoji(word: str) -> bool:
    return word >= "\u2300" and unicodedata.category(word[0]) in ("So", "Sk", "Cn")
