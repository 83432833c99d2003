"""Reading a table of answers with one column per item, to score it or replay the decline rule."""

from betweenvisits.clinic.answer_sheets.cells import NO_ANSWER
from betweenvisits.clinic.answer_sheets.codes import Numbers
from betweenvisits.clinic.answer_sheets.sheet import AnswerSheet

__all__ = ["NO_ANSWER", "AnswerSheet", "Numbers"]
