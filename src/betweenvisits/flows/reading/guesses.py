"""Finds the one answer that an unclear text most likely means, for the patient to confirm."""

from collections.abc import Iterator, Sequence

from betweenvisits.flows.reading.comments import Verdict, is_about_health, judge_comment
from betweenvisits.flows.reading.meaning import Choices, ExpectedNumber
from betweenvisits.flows.reading.options import options_of
from betweenvisits.flows.reading.pieces import (
    MENTIONS,
    PADDING,
    Kind,
    Piece,
    pieces_of,
    sentence_of,
)
from betweenvisits.flows.reading.statements import statement_in
from betweenvisits.flows.reading.vocabulary import guesses as vocabulary
from betweenvisits.flows.reading.vocabulary.answers import DOUBTS

_LONGEST_TO_REWORD = 50
"""In characters."""

_CUES = vocabulary.SAYS_AN_ANSWER | vocabulary.BEFORE_A_LAST_ANSWER


def probable_choice(
    words: list[str], pieces: list[Piece], expecting: Choices | ExpectedNumber
) -> float | None:
    """The one choice that a text likely means, when it does not open with an answer; else None."""
    candidates = [*_second_thought(pieces), *_last_clause(pieces)]
    if len(" ".join(words)) <= _LONGEST_TO_REWORD:
        candidates += (pieces_of(text.split(), expecting) for text in _reworded(words, pieces))
    choices = {_choice_in(candidate, expecting) for candidate in candidates} - {None}
    return choices.pop() if len(choices) == 1 else None


def _choice_in(pieces: Sequence[Piece], expecting: Choices | ExpectedNumber) -> float | None:
    statement = statement_in(pieces)
    if statement and judge_comment(statement, options_of(expecting)) is not Verdict.NO_ANSWER:
        return statement.choice
    return None


def _reworded(words: list[str], pieces: list[Piece]) -> Iterator[str]:
    """The text as they may have meant it: "for" as "4", "no trouble" as "no difficulty"."""
    said = sentence_of(p for p in pieces if p.kind not in (*PADDING, Kind.LEAD_IN, Kind.CLOSING))
    if number := vocabulary.MISHEARD.get(said.removesuffix(" ?")):
        yield number
    sentence = vocabulary.DIFFICULTY.sub("difficulty", " ".join(words))
    plainer = vocabulary.TENTATIVE.sub("", sentence)
    for text in {sentence, plainer}:
        yield text
        for term, wordings in vocabulary.LOOSE_WORDINGS.items():
            if wordings.search(text):
                yield wordings.sub(term, text)


def _second_thought(pieces: list[Piece]) -> Iterator[list[Piece]]:
    """The final answer of a text that changes its mind: the "3" of "2, no wait, 3"."""
    places = [at for at, piece in enumerate(pieces) if piece.kind in MENTIONS]
    if len(places) < 2 or not statement_in(pieces[: places[0] + 1]):
        return
    between = [piece for piece in pieces[places[0] + 1 : places[-1]] if piece.kind not in PADDING]
    rest, changes = vocabulary.SECOND_THOUGHT.subn("", sentence_of(between))
    if changes and vocabulary.BESIDE_A_SECOND_THOUGHT.issuperset(rest.split()):
        yield pieces[places[-1] :]


def _last_clause(pieces: list[Piece]) -> Iterator[list[Piece]]:
    """The closing clause, if it may give the answer: the "so 4" of "my knee is bad, so 4"."""
    start = next((at for at in reversed(range(len(pieces))) if _introduces(pieces[at])), 0)
    if not start:
        return
    before, cue = pieces[:start], pieces[start]
    lead_up = sentence_of(before)
    has_other_answer = cue.kind is not Kind.SUBJECT and any(piece.choices for piece in before)
    is_announced = " ".join(cue.words) in vocabulary.SAYS_AN_ANSWER
    is_to_the_point = is_announced or is_about_health(lead_up.split())
    if is_to_the_point and not has_other_answer and not DOUBTS.search(lead_up):
        yield pieces[start:]


def _introduces(piece: Piece) -> bool:
    return piece.kind is Kind.SUBJECT or " ".join(piece.words) in _CUES
