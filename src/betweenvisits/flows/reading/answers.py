"""Decides whether a text answers the open question.

An answer comes first, after at most a greeting, and whatever follows must not put it in doubt. The
rules list what is known to be safe, so that a text nobody foresaw costs one more question.
"""

from betweenvisits.flows.reading.comments import Verdict, judge_comment
from betweenvisits.flows.reading.free_text import (
    calls_for_a_person,
    has_free_text,
    has_unprompted_text,
    is_pleasantry,
)
from betweenvisits.flows.reading.guesses import probable_choice
from betweenvisits.flows.reading.meaning import Choices, ExpectedNumber, Intent, Reading
from betweenvisits.flows.reading.options import options_of
from betweenvisits.flows.reading.pieces import MENTIONS, Kind, Piece, pieces_of, sentence_of
from betweenvisits.flows.reading.statements import statement_in
from betweenvisits.flows.reading.vocabulary.answers import DOUBTS, HEDGES
from betweenvisits.flows.reading.vocabulary.corrections import ANOTHER_QUESTION

_LONGEST_ANSWER = 80
"""In words. A longer text goes to staff, whatever it begins with."""


def read_answer(words: list[str], expecting: Choices | ExpectedNumber | None) -> Reading:
    """Read a text as an ANSWER, as UNCLEAR or, with no question open, as a PLEASANTRY."""
    if len(words) > _LONGEST_ANSWER:
        return Reading(Intent.UNCLEAR, for_staff=True)
    pieces = pieces_of(words, expecting)
    if expecting is None:
        return _read_unprompted(pieces)

    preamble = _preamble_length(pieces)
    if statement := statement_in(pieces[preamble:]):
        match judge_comment(statement, options_of(expecting)):
            case Verdict.ONLY_AN_ANSWER:
                for_staff = has_free_text(pieces[:preamble]) or calls_for_a_person(pieces)
                return Reading(Intent.ANSWER, statement.choice, for_staff=for_staff)
            case Verdict.ANSWER_AND_FREE_TEXT:
                return Reading(Intent.ANSWER, statement.choice, for_staff=True)
            case Verdict.PROBABLE:
                return _unclear(pieces, statement.choice)
    return _unclear(pieces, probable_choice(words, pieces, expecting))


def _read_unprompted(pieces: list[Piece]) -> Reading:
    if is_pleasantry(pieces):
        return Reading(Intent.PLEASANTRY)
    return Reading(Intent.UNCLEAR, for_staff=has_unprompted_text(pieces))


def _unclear(pieces: list[Piece], probable: float | None) -> Reading:
    return Reading(Intent.UNCLEAR, for_staff=has_free_text(pieces), probable=probable)


def _preamble_length(pieces: list[Piece]) -> int:
    """How many pieces come before "my answer is"; 0 if they put that answer in doubt."""
    for at, piece in enumerate(pieces):
        if piece.kind in MENTIONS:
            break
        if piece.kind is Kind.DECLARATION:
            preamble = sentence_of(pieces[:at])
            doubts = (DOUBTS, HEDGES, ANOTHER_QUESTION)
            return 0 if any(doubt.search(preamble) for doubt in doubts) else at
    return 0
