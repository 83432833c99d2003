"""Putting a form's headings and instructions in front of its questions.

A text is read alone, so "In the past week:" must be repeated with each question that it covers.
"""

import re
from itertools import takewhile

from betweenvisits.clinic.questionnaires.importing.formulas import TRUE
from betweenvisits.clinic.questionnaires.importing.source import OWN, Field, Words

LONGEST_REPEATED = 300
LONGEST = 600
_PERIOD = (
    r"\b(?:past|last|previous|[uú]ltim[oa]s?|letzten) (?:\S+ ){0,2}"
    r"(?:(?:hour|day|week|month|year|hora|d[ií]a|semana)s?|mes(?:es)?|tagen?|wochen?)\b"
)


def attach_instructions(fields: list[Field]) -> None:
    """Make each display field part of the stem of the next question, and of those like it."""
    # Backwards, so that of two in a row the earlier comes first.
    for at, display in reversed(list(enumerate(fields))):
        if display.kind != "display" or OWN not in display.text:
            continue
        covered, length = _covered_by(display, fields[at + 1 :]), len(display.text[OWN])
        if _heads_only_other_fields(fields[at + 1 :]):
            display.leave_out("It heads fields that are not questions.", "no_question")
        elif not covered:
            display.leave_out("It is text to display, with no question of its own after it.")
        elif length + len(covered[0].lead_in.get(OWN, "")) > LONGEST:
            display.leave_out("It is text to display, and too long to go before a question.")
        else:
            for field in covered if length <= LONGEST_REPEATED else covered[:1]:
                field.lead_in = joined(display.text, field.lead_in)


def joined(first: Words, second: Words) -> Words:
    """One after the other, in the languages that both have."""
    if not (first and second) or first == second:
        return first or second
    return {code: f"{as_lead_in(first[code])} {second[code]}" for code in first if code in second}


def as_lead_in(text: str) -> str:
    """With a colon after a bare heading, which would otherwise run into the question."""
    return f"{text}:" if text[-1:].isalnum() else text


def _heads_only_other_fields(following: list[Field]) -> bool:
    """Such as "For office use", above hidden fields, when another heading comes next."""
    section = list(takewhile(lambda field: field.kind != "display" and not field.stem, following))
    return bool(section) and all(
        [gap.kind for gap in field.gaps] == ["no_question"] for field in section
    )


def _covered_by(display: Field, following: list[Field]) -> list[Field]:
    covered: list[Field] = []
    is_a_period = bool(re.search(rf"(?i){_PERIOD}[.:, ]*$", display.text[OWN]))
    for field in following:
        if field.kind == "display" and field.shown_if == TRUE and covered:
            break
        if not field.is_question:
            is_a_period &= not covered  # A total or another heading ends the section.
            continue
        is_shown_with = display.shown_if in (TRUE, field.shown_if) or (
            field.shown_if.op == "and" and display.shown_if in field.shown_if.parts
        )
        # A period, unlike "How often have you...", also suits questions with other options.
        takes_period = is_a_period and covered and _can_share_period(field, covered[0])
        if is_shown_with and (
            not covered or takes_period or _answers(field) == _answers(covered[0])
        ):
            covered.append(field)
        elif not covered or field.shown_if == covered[0].shown_if:
            break  # Anything else is a follow-up question, after which the run may go on.
    return covered


def _can_share_period(field: Field, first: Field) -> bool:
    has_own = re.search(rf"(?i){_PERIOD}|\b(?:ever|today|now)\b", field.text.get(OWN, ""))
    is_alike = (field.kind, field.stem, field.shown_if) == ("choice", first.stem, first.shown_if)
    return is_alike and not has_own


def _answers(field: Field) -> object:
    labels = [choice.label.get(OWN) for choice in field.choices]
    return field.kind, field.stem, field.low, field.high, labels
