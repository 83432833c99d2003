"""Recognises an indirect refusal of our texts, which fits none of the patterns in `opt_outs`."""

from betweenvisits.flows.reading.text import BREAK
from betweenvisits.flows.reading.vocabulary import refusals as vocabulary

_LONGEST_REFUSAL = 16
"""In words."""


def refuses_our_texts(sentence: str) -> bool:
    """Whether any clause seems to refuse our texts. This is a guess, to be confirmed.

    The sentence is a text's words in standard spelling.
    """
    return any(map(_is_a_refusal, set(sentence.split(BREAK))))


def _is_a_refusal(clause: str) -> bool:
    words = clause.replace("?", "").split()
    if not (_complains_of_our_texts(clause, words) or _refuses_with_no_other_object(clause, words)):
        return False
    return not vocabulary.GOOD_WILL.search(clause)


def _complains_of_our_texts(clause: str, words: list[str]) -> bool:
    return not vocabulary.WORDS_FOR_OUR_TEXTS.isdisjoint(words) and bool(
        vocabulary.NAMES_OUR_TEXTS.search(clause) and vocabulary.ILL_WILL.search(clause)
    )


def _refuses_with_no_other_object(clause: str, words: list[str]) -> bool:
    others = len(set(words) - vocabulary.NAMES_NOTHING)
    if others > 1 or len(words) > _LONGEST_REFUSAL:
        return False
    refuses = not vocabulary.REFUSALS.isdisjoint(words) or vocabulary.SAYS_NO.search(clause)
    return bool(
        refuses
        and (
            vocabulary.SPEAKS_OF_TEXTING.search(clause)
            or (not others and vocabulary.POINTS_AT_US.search(clause))
        )
        and not vocabulary.ONLY_REPORTS.search(clause)
    )
