"""Splits a text into the answer that it opens with and the comment that follows."""

from collections.abc import Iterable, Sequence
from itertools import dropwhile

from msgspec import Struct

from betweenvisits.flows.reading.pieces import MENTIONS, PADDING, Kind, Piece

_BEFORE_AN_ANSWER = (*PADDING, Kind.LEAD_IN, Kind.DECLARATION, Kind.SUBJECT)
_AFTER_AN_ANSWER = (*PADDING, Kind.CLOSING, Kind.SUBJECT)
_LINKS = (("-",), ("=",), ("/",))


class Statement(Struct, frozen=True):
    """The answer that opens a text, and the comment after it."""

    choice: float
    mentions: list[Piece]
    """The numbers and labels that agree on the choice."""
    comment: list[Piece]
    has_pause: bool
    """Punctuation stands between the answer and the comment."""

    @property
    def has_number(self) -> bool:
        return any(piece.kind is Kind.NUMBER for piece in self.mentions)


def statement_in(pieces: Sequence[Piece]) -> Statement | None:
    """The text as an answer and a comment; None unless one answer opens it, after any greeting."""
    pieces = _without_leading(_BEFORE_AN_ANSWER, pieces)
    end = _end_of_answer(pieces)
    mentions = [piece for piece in pieces[:end] if piece.kind in MENTIONS]
    choice = _agreed_choice(mentions)
    if choice is None:
        return None
    # A closing word counts only at the end: in "3 period pain", the period is the patient's.
    is_bare = not _without_leading(_AFTER_AN_ANSWER, pieces[end:])
    comment = [] if is_bare else _without_leading(PADDING, pieces[end:])
    between = pieces[end : len(pieces) - len(comment)]
    return Statement(choice, mentions, comment, any(p.kind is Kind.PAUSE for p in between))


def _without_leading(kinds: tuple[Kind, ...], pieces: Iterable[Piece]) -> list[Piece]:
    return list(dropwhile(lambda piece: piece.kind in kinds, pieces))


def _end_of_answer(pieces: Sequence[Piece]) -> int:
    """Where the opening numbers and labels end, as in "3 - good, thanks"."""
    end = 0
    for at, piece in enumerate(pieces):
        if piece.kind in MENTIONS:
            end = at + 1
        elif not (end and (piece.kind in _AFTER_AN_ANSWER or piece.words in _LINKS)):
            break
    return end


def _agreed_choice(mentions: list[Piece]) -> float | None:
    """The one choice that all these numbers and labels stand for, if there is one."""
    # "1 1" may answer two questions, and "5 5" may be 5.5. "Three (3)" is one answer.
    in_digits = [piece.words[0][-1].isdecimal() for piece in mentions if piece.kind is Kind.NUMBER]
    if not mentions or len(in_digits) > len(set(in_digits)):
        return None
    shared = frozenset.intersection(*(piece.choices for piece in mentions))
    if len(shared) == 1 and any(piece.is_enough for piece in mentions):
        return min(shared)
    return None
