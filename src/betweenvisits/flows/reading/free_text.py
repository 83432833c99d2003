"""Decides whether a text that gave no answer holds something for a person to read.

The rules list what is known to need no reader, so that a text nobody foresaw is read.
"""

from collections.abc import Sequence
from itertools import pairwise

from betweenvisits.flows.reading.pieces import MENTIONS, Kind, Piece
from betweenvisits.flows.reading.text import BREAK, is_emoji
from betweenvisits.flows.reading.vocabulary import answers as vocabulary

_NEGATIONS = (("no",), ("not",))
_YES_AND_NO = {("yes",), ("no",)}
_FRAMING = (Kind.WORD, Kind.LEAD_IN)
_LONGEST_TRY = 3
"""The most stock words that a failed try at answering may hold and still not go to staff."""
_POLITE = (Kind.COURTESY, Kind.TITLE)


def is_pleasantry(pieces: Sequence[Piece]) -> bool:
    """Whether the text is only a courtesy: "thanks doctor", but not "doctor" or "nurse please"."""
    said = [piece for piece in pieces if piece.words != (BREAK,)]
    friendly = [p for p in said if p.kind is Kind.COURTESY or _is_friendly_emoji(p)]
    titles = [piece for piece in said if piece.kind is Kind.TITLE]
    return bool(friendly) and len(friendly) + len(titles) == len(said)


def has_free_text(pieces: Sequence[Piece]) -> bool:
    """Whether the text holds something for staff to read.

    A failed try, such as "2 or 3", does not.
    """
    if is_pleasantry(pieces) or (len(pieces) == 1 and pieces[0].words[0] in vocabulary.RATINGS):
        return False
    if any(map(_says_something, pieces)) or calls_for_a_person(pieces):
        return True
    if sum(len(p.words) for p in pieces if p.kind in _FRAMING) > _LONGEST_TRY:
        return True  # Enough stock words make a sentence.
    if any(one.words in _NEGATIONS and other.kind in _POLITE for one, other in pairwise(pieces)):
        return True  # "Not OK".
    # Words that are padding beside a number have a meaning without one: "nurse today please".
    is_a_try = any(piece.kind in MENTIONS for piece in pieces)
    return not is_a_try and any(map(_matters_without_an_answer, pieces))


def has_unprompted_text(pieces: Sequence[Piece]) -> bool:
    """As `has_free_text`, with no question open.

    Then only a number, yes or no is a try at answering.
    """
    words = {piece.words for piece in pieces if piece.kind is Kind.WORD}
    return bool(words - _YES_AND_NO) or has_free_text(pieces)


def calls_for_a_person(pieces: Sequence[Piece]) -> bool:
    """Whether the text may be asking for a nurse or doctor, as "3, nurse please" may."""
    has_title = any(piece.kind is Kind.TITLE for piece in pieces)
    return has_title and any(piece.words == ("please",) for piece in pieces)


def _says_something(piece: Piece) -> bool:
    if piece.kind is Kind.WORD:
        return not vocabulary.ATTEMPT_WORDS.issuperset(piece.words)
    return piece.kind is Kind.SUBJECT or piece.is_off_the_scale


def _matters_without_an_answer(piece: Piece) -> bool:
    if piece.kind is Kind.PAUSE:
        return is_emoji(piece.words[0]) and not _is_friendly_emoji(piece)
    if piece.kind is Kind.LEAD_IN:
        return not vocabulary.MINOR_WORDS.issuperset(piece.words)
    return piece.kind in (Kind.TITLE, Kind.FILLER, Kind.CLOSING) or piece.words == ("?",)


def _is_friendly_emoji(piece: Piece) -> bool:
    return piece.words[0] in vocabulary.FRIENDLY_EMOJI
