"""Answers as staff and API clients give and see them, as against how they are stored."""

import re
from collections.abc import Iterable
from typing import Annotated, Any, NamedTuple

from pydantic import ValidationError, ValidatorFunctionWrapHandler, WrapValidator

from betweenvisits.clinic.surveys.condition_words import condition_in_words
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Answers, Instrument, Item
from betweenvisits.scoring.items import WRITTEN, choice_of_several, is_on_a_step

LONGEST_WRITTEN_ANSWER = 4000
HOW_TO_GIVE_ANSWERS = (
    "By item: the option's number, counted from 1; the number given; a list of options' numbers "
    "for choose-all; or the words for free text."
)

_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0b-\x1f\x7f]")


def _with_one_error(value: Any, validate: ValidatorFunctionWrapHandler) -> Any:
    """Pydantic would give an error for each member of the union."""
    try:
        return validate(value)
    except ValidationError:
        raise ValueError("must be a number, a list of options' numbers, or words") from None


GivenAnswer = Annotated[float | list[int] | str | None, WrapValidator(_with_one_error)]


class StoredAnswer(NamedTuple):
    choice: float | None
    words: str | None = None
    """Only free text has them."""


def as_stored(item: Item, given: GivenAnswer, field: str) -> StoredAnswer:
    """Refuse an answer that the patient could not have given. A form sends each kind as text."""
    if given is None or given == "":
        return StoredAnswer(None)
    if item.free_text:
        return StoredAnswer(WRITTEN, _words(item, given, field))
    if item.choose_all:
        return StoredAnswer(choice_of_several(_option_numbers(item, given, field)))
    return StoredAnswer(_number(item, given, field))


def as_given(item: Item, choice: float | None, text: str | None) -> GivenAnswer:
    """What `as_stored` would turn into this answer."""
    if choice is None:
        return None
    if item.free_text:
        return text or ""
    return list(item.chosen(choice)) if item.choose_all else choice


def refuse_ruled_out(instrument: Instrument, answers: Answers, item_ids: Iterable[str]) -> None:
    """Refuse if the answers lead past one of these items. A missing answer opens no branch."""
    not_asked = instrument.branch(
        {item.id: answers.get(item.id) for item in instrument.items}
    ).not_asked
    for item in map(instrument.item, item_ids):
        if item.show_if and item.id in not_asked:
            raise Invalid(
                f"{item.id} is asked only if {condition_in_words(instrument, item.show_if)}. "
                f"Leave it unanswered, or check the answer to {', '.join(item.show_if.item_ids)}.",
                field=f"answers.{item.id}",
            )


def _number(item: Item, given: float | list[int] | str, field: str) -> float:
    span = item.number_range
    low, high, step = (span.low, span.high, span.step) if span else (1, len(item.options), 1)
    takes = f"{item.id} takes {low:g} to {high:g} in steps of {step:g}"
    if isinstance(given, list):
        raise Invalid(f"{takes}, not a list.", field=field)
    try:
        number = float(given)
    except ValueError:
        raise Invalid(f"{takes}. Enter a number.", field=field) from None
    if not is_on_a_step(number, low, high, step):
        raise Invalid(f"{takes}, not {number:g}.", field=field)
    return number


def _option_numbers(item: Item, given: float | list[int] | str, field: str) -> list[int]:
    if given == "0":
        return []
    if isinstance(given, str) and re.fullmatch(r"[0-9]{1,2}(?:[ ,;]+[0-9]{1,2})*[ ,;]*", given):
        given = [int(number) for number in re.findall(r"[0-9]+", given)]
        if 0 in given:
            raise Invalid(f"In {item.id}, “{item.label_of(0)}” goes with no other.", field=field)
    if not isinstance(given, list) or not all(1 <= each <= len(item.options) for each in given):
        raise Invalid(
            f"{item.id} takes a list of its options' numbers, each from 1 to {len(item.options)}.",
            field=field,
        )
    for number in given:
        if (option := item.options[number - 1]).exclusive and len(set(given)) > 1:
            raise Invalid(f"In {item.id}, “{option.label}” goes with no other.", field=field)
    return given


def _words(item: Item, given: float | list[int] | str, field: str) -> str:
    if not isinstance(given, str):
        raise Invalid(f"{item.id} takes words, as a string.", field=field)
    words = given.replace("\r\n", "\n")
    if len(words) > LONGEST_WRITTEN_ANSWER:
        raise Invalid(f"{item.id} takes up to {LONGEST_WRITTEN_ANSWER:,} characters.", field=field)
    if _CONTROL_CHARACTER.search(words):
        raise Invalid(f"{item.id} takes no control characters.", field=field)
    return words
