"""Decides whether a text answers the open question.

An answer comes first, after at most a greeting. Whatever follows must leave it standing. The rules
list what is known to be safe, so that a text nobody foresaw costs one more question.
"""

from collections.abc import Sequence
from itertools import dropwhile

from betweenvisits.flows.reading.meaning import Choices, Intent, NumberRange, Reading
from betweenvisits.flows.reading.options import options_of
from betweenvisits.flows.reading.pieces import Kind, Piece, pieces_of
from betweenvisits.flows.reading.text import BREAK, is_emoji
from betweenvisits.flows.reading.vocabulary import answers as vocabulary

_LONGEST_ANSWER = 80
"""In words. A longer text is a letter, whatever it begins with."""

_MENTIONS = (Kind.NUMBER, Kind.LABEL)
_PADDING = (Kind.COURTESY, Kind.PAUSE)
_LINKS = (("-",), ("=",), ("/",))


def read_answer(words: list[str], expecting: Choices | NumberRange | None) -> Reading:
    """ANSWER, UNCLEAR or, with no question open, PLEASANTRY."""
    if len(words) > _LONGEST_ANSWER:
        return Reading(Intent.UNCLEAR, for_staff=True)
    pieces = pieces_of(words, expecting)
    is_plea = bool(words) and vocabulary.PLEA_WORDS.issuperset(words)
    if expecting is None:
        return Reading(Intent.UNCLEAR, for_staff=True) if is_plea else _read_unprompted(pieces)
    return _answer_in(pieces, expecting) or Reading(
        Intent.UNCLEAR, for_staff=is_plea or any(map(_is_free_text, pieces))
    )


def _read_unprompted(pieces: list[Piece]) -> Reading:
    said = [
        piece
        for piece in pieces
        if piece.kind is not Kind.COURTESY
        and piece.words[0] != BREAK
        and piece.words[0] not in vocabulary.FRIENDLY_EMOJI
    ]
    if pieces and not said:
        return Reading(Intent.PLEASANTRY)
    has_news = any(
        piece.is_off_the_scale
        or is_emoji(piece.words[0])
        or (piece.kind is Kind.WORD and piece.words[0] not in ("yes", "no"))
        for piece in said
    )
    return Reading(Intent.UNCLEAR, for_staff=has_news)


def _is_free_text(piece: Piece) -> bool:
    if piece.kind is Kind.WORD:
        return piece.words[0] not in vocabulary.ATTEMPT_WORDS
    return piece.is_off_the_scale


def _answer_in(pieces: list[Piece], expecting: Choices | NumberRange) -> Reading | None:
    pieces = list(dropwhile(lambda piece: piece.kind in (*_PADDING, Kind.LEAD_IN), pieces))
    end = _end_of_answer(pieces)
    stated = [piece for piece in pieces[:end] if piece.kind in _MENTIONS]
    choice = _agreed_choice(stated)
    if choice is None:
        return None
    comment = list(dropwhile(lambda piece: piece.kind in _PADDING, pieces[end:]))
    if not comment:
        return Reading(Intent.ANSWER, choice)

    label = options_of(expecting).labels.get(int(choice), ())
    said = " ".join(word for p in comment if p.kind not in _PADDING for word in p.words)
    for polarity, echoes in vocabulary.ECHOES.items():
        if said in echoes and label[:1] in (("yes",), ("no",)):
            return Reading(Intent.ANSWER, choice) if label[0] == polarity else None

    has_pause = any(piece.kind is Kind.PAUSE for piece in pieces[end : -len(comment)])
    has_number = any(piece.kind is Kind.NUMBER for piece in stated)
    sentence = " ".join(word for piece in comment for word in piece.words)
    if (
        not _begins_a_new_thought(comment[0], stated[-1], has_pause)
        or _names_another_answer(comment, choice)
        or vocabulary.DOUBTS.search(sentence)
        or (not has_number and vocabulary.BUSY.search(sentence))
    ):
        return None
    return Reading(Intent.ANSWER, choice, for_staff=True)


def _end_of_answer(pieces: list[Piece]) -> int:
    """Where the opening numbers and labels end, as in "3 - good, thanks"."""
    end = 0
    for at, piece in enumerate(pieces):
        if piece.kind in _MENTIONS:
            end = at + 1
        elif not (end and (piece.kind in _PADDING or piece.words in _LINKS)):
            break
    return end


def _agreed_choice(stated: list[Piece]) -> float | None:
    # "1 1" may answer two questions, and "5 5" may be 5.5. "Three (3)" is one answer.
    in_digits = [piece.words[0][-1].isdecimal() for piece in stated if piece.kind is Kind.NUMBER]
    if not stated or len(in_digits) > len(set(in_digits)):
        return None
    shared = frozenset.intersection(*(piece.choices for piece in stated))
    if len(shared) == 1 and any(piece.is_enough for piece in stated):
        return min(shared)
    return None


def _begins_a_new_thought(first: Piece, answer: Piece, after_pause: bool) -> bool:
    """True of "2 my knee hurts", but not of "2 days ago" or "sometimes my knee hurts"."""
    word = first.words[0]
    if first.kind is Kind.SYMBOL or word in vocabulary.QUALIFIERS:
        return False
    if after_pause or word in vocabulary.CONJUNCTIONS:
        return True
    stands_alone = answer.kind is Kind.NUMBER or answer.words in (("yes",), ("no",))
    return stands_alone and word in vocabulary.OPENS_A_COMMENT


def _names_another_answer(comment: list[Piece], choice: float) -> bool:
    for at, piece in enumerate(comment):
        if piece.kind not in _MENTIONS:
            continue
        before = [p.words[-1] for p in comment[max(0, at - 2) : at]]
        if piece.kind is Kind.NUMBER and _is_incidental(piece, before, comment[at + 1 : at + 2]):
            continue
        if choice not in piece.choices or vocabulary.NEGATORS.intersection(before):
            return True
    return False


def _is_incidental(number: Piece, before: list[str], after: Sequence[Piece]) -> bool:
    """As in "swollen for 2 weeks" or "no one came"."""
    if len(before) < 2:
        return False  # "2 and 3 days ago" may be one thought.
    if number.words == ("one",) and before[-1] in vocabulary.BEFORE_THE_PRONOUN_ONE:
        return True
    return number.words == ("911",) or any(piece.words[0] in vocabulary.UNITS for piece in after)
