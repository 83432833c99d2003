"""Decides whether the comment that follows an answer leaves it a valid answer.

Any text may begin with a yes, a "good" or a number. What shows that it answers us is that it goes
on about the patient's health, and that the answer is in a form that everyday talk does not use.
"""

from collections.abc import Sequence
from enum import Enum, auto
from itertools import pairwise

from betweenvisits.flows.reading.options import Options
from betweenvisits.flows.reading.pieces import MENTIONS, PADDING, Kind, Piece, sentence_of
from betweenvisits.flows.reading.statements import Statement
from betweenvisits.flows.reading.vocabulary import answers as vocabulary
from betweenvisits.flows.reading.vocabulary.health import HEALTH, HEALTH_PAIRS, LOOSELY_HEALTH

_NOT_A_NAME = vocabulary.OPENS_A_COMMENT | vocabulary.CONJUNCTIONS
_BESIDE_A_RESTATEMENT = (*PADDING, Kind.CLOSING)
_OPENING = 12
"""How many words are searched for health words. Any long enough text holds one."""


class Verdict(Enum):
    """What a text is, once the comment after its answer is taken into account."""

    ONLY_AN_ANSWER = auto()  # "Yes I did".
    ANSWER_AND_FREE_TEXT = auto()  # "4 my knee is swollen".
    PROBABLE = auto()  # "2 as long as I have my cane".
    NO_ANSWER = auto()  # "2 days ago", "Yes this is Dorothy".


def judge_comment(statement: Statement, options: Options) -> Verdict:
    if not statement.comment:
        return Verdict.ONLY_AN_ANSWER
    if restated := _judge_restated_yes_or_no(statement, options):
        return restated
    sentence = sentence_of(statement.comment)
    if _retracts_answer(statement, sentence) or _makes_plans(statement, sentence):
        return Verdict.NO_ANSWER
    if vocabulary.CONDITION.match(sentence) or vocabulary.HEDGES.match(sentence):
        return Verdict.PROBABLE
    if not _begins_a_new_thought(statement, sentence):
        return Verdict.NO_ANSWER
    if not _is_unlike_everyday_talk(statement):
        return Verdict.PROBABLE if _goes_on_about_health(sentence) else Verdict.NO_ANSWER
    return (
        Verdict.ANSWER_AND_FREE_TEXT
        if _only_adds_free_text(statement, sentence)
        else Verdict.PROBABLE
    )


def is_about_health(words: Sequence[str], *, loosely: bool = False) -> bool:
    known = LOOSELY_HEALTH if loosely else HEALTH
    return not (known.isdisjoint(words) and HEALTH_PAIRS.isdisjoint(pairwise(words)))


def _goes_on_about_health(sentence: str, loosely: bool = False) -> bool:
    return is_about_health(sentence.split()[:_OPENING], loosely=loosely)


def _judge_restated_yes_or_no(statement: Statement, options: Options) -> Verdict | None:
    """Judge a comment that restates a yes or no: "no I didn't" stands, and "no I did" does not."""
    opening = "".join(options.labels.get(statement.choice, ())[:1])
    given = "yes" if opening == "si" else opening
    if given not in vocabulary.RESTATED_YES_OR_NO:
        return None
    said = sentence_of(
        piece for piece in statement.comment if piece.kind not in _BESIDE_A_RESTATEMENT
    )
    for polarity, restated in vocabulary.RESTATED_YES_OR_NO.items():
        if restated.fullmatch(said):
            return Verdict.ONLY_AN_ANSWER if given == polarity else Verdict.NO_ANSWER
    return None


def _retracts_answer(statement: Statement, sentence: str) -> bool:
    """Whether the comment doubts the answer or gives another. "4 and I can't sleep" does not."""
    comment = statement.comment
    return bool(vocabulary.DOUBTS.search(sentence)) or any(
        comment[at].kind is Kind.NUMBER or at + 1 == len(comment) or comment[at + 1].kind in PADDING
        for at in _conflicting_positions(statement)
    )


def _makes_plans(statement: Statement, sentence: str) -> bool:
    """Whether the comment makes plans: "3, see you Friday", but not "3, I fell on Friday"."""
    is_about_symptoms = statement.has_number and _goes_on_about_health(sentence)
    return not is_about_symptoms and bool(vocabulary.PLANS.search(sentence))


def _begins_a_new_thought(statement: Statement, sentence: str) -> bool:
    """Whether the comment is a clause of its own.

    True of "2 my knee hurts", but not of "2 days ago" or "sometimes my knee hurts".
    """
    first, last_said = statement.comment[0], statement.mentions[-1]
    word = first.words[0]
    if first.kind is Kind.SYMBOL or word in vocabulary.QUALIFIERS:
        return False
    if last_said.kind is Kind.NUMBER and vocabulary.HOUR_OR_DOSE.match(sentence):
        return False
    if statement.has_pause or word in vocabulary.CONJUNCTIONS:
        return True
    if last_said.words in (("1",), ("one",)) and word in vocabulary.VERBS_AFTER_I:
        return False
    stands_alone = last_said.kind is Kind.NUMBER or last_said.words in (("yes",), ("no",))
    return stands_alone and word in vocabulary.OPENS_A_COMMENT


def _is_unlike_everyday_talk(statement: Statement) -> bool:
    """Whether the answer is a number or a label such as "with much difficulty".

    "Yes", "very good" and "I can't" are everyday talk.
    """
    return statement.has_number or any(
        len(piece.words) > 1 and is_about_health(piece.words) for piece in statement.mentions
    )


def _only_adds_free_text(statement: Statement, sentence: str) -> bool:
    """Whether the comment is about health or is a name, with no hedge and no other answer."""
    if vocabulary.HEDGES.search(sentence) or _conflicting_positions(statement):
        return False
    is_set_apart = statement.has_pause or statement.comment[0].words[0] in vocabulary.CONJUNCTIONS
    return _goes_on_about_health(sentence, is_set_apart) or _could_be_a_name(statement)


def _could_be_a_name(statement: Statement) -> bool:
    """Whether the comment may be a name, as in "1, bob smith". Staff see it, in case it is not."""
    return len(statement.comment) <= 2 and all(
        piece.kind is Kind.WORD and piece.words[0] not in _NOT_A_NAME for piece in statement.comment
    )


def _conflicting_positions(statement: Statement) -> list[int]:
    """Where the comment names another answer, or denies this one."""
    comment, places = statement.comment, []
    for at, piece in enumerate(comment):
        if piece.kind not in MENTIONS:
            continue
        before = [p.words[-1] for p in comment[max(0, at - 2) : at]]
        if piece.kind is Kind.NUMBER and _is_incidental(piece, before, comment[at + 1 : at + 2]):
            continue
        if statement.choice not in piece.choices or vocabulary.NEGATORS.intersection(before):
            places.append(at)
    return places


def _is_incidental(number: Piece, before: list[str], after: Sequence[Piece]) -> bool:
    """Whether a number in a comment is no answer, as in "swollen for 2 weeks" or "no one came"."""
    if len(before) < 2:
        return False  # "2 and 3 days ago" may be one thought.
    if number.words == ("one",) and before[-1] in vocabulary.BEFORE_THE_PRONOUN_ONE:
        return True
    return number.words == ("911",) or any(piece.words[0] in vocabulary.UNITS for piece in after)
