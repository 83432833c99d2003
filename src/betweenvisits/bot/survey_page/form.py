"""A question's form: what it offers, reading it when it is posted, and saying what it lacked."""

import re

from flask import request

from betweenvisits.bot.survey_page.open_survey import OpenSurvey
from betweenvisits.errors import Invalid
from betweenvisits.flows.inputs import PageAnswer, PageBack
from betweenvisits.flows.pages import offered_choices
from betweenvisits.flows.prompts import digits
from betweenvisits.flows.several import clash_in
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.items import WRITTEN, Item, choice_of_several

MOST_TILES = 24
NONE_OF_THESE = 0
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f]")


def tiles(item: Item) -> list[float]:
    """The numbers to offer as buttons. None, if there are so many that it is easier to type."""
    span = item.number_range
    return offered_choices(item) if span and (span.high - span.low) / span.step < MOST_TILES else []


def read_button(opened: OpenSurvey) -> PageAnswer | PageBack:
    """The posted form as an input. It names its own item, which may no longer be the open one."""
    survey_id, item_id = opened.survey.id, request.form.get("item", "")
    button, item = request.form.get("button"), opened.instrument.find_item(item_id)
    if button == "back":
        return PageBack(survey_id=survey_id, item=item_id)
    if button == "skip":
        return PageAnswer(survey_id=survey_id, item=item_id, choice=None)
    words = posted_words() if item and item.free_text else ""
    if item and item.choose_all:
        choice = _ticked(item)
    else:
        choice = WRITTEN if words else request.form.get("choice", type=float)
    if choice is None:
        raise Invalid("No answer was chosen.", field="choice")
    return PageAnswer(survey_id=survey_id, item=item_id, choice=choice, text=words or None)


def posted_words() -> str:
    return _CONTROL_CHARACTERS.sub("", request.form.get("words", "")).strip()


def posted_options() -> set[int]:
    return set(request.form.getlist("choice", type=int))


def what_was_wrong(item: Item, wording: Wording) -> str:
    """Why the posted form was no answer to its question."""
    if item.choose_all:
        ticked = posted_options() & set(range(len(item.options) + 1))
        has_none = NONE_OF_THESE in ticked
        alone = wording("page_none") if has_none else clash_in(item, ticked)
        return wording("page_exclusive", label=alone) if alone else wording("page_choose_several")
    if (span := item.number_range) and not tiles(item):
        return wording("page_number", low=digits(span.low), high=digits(span.high))
    return wording("page_write" if item.free_text else "page_choose")


def _ticked(item: Item) -> float | None:
    numbers = posted_options()
    if numbers == {NONE_OF_THESE}:
        return choice_of_several([])
    is_valid = numbers and all(1 <= number <= len(item.options) for number in numbers)
    return choice_of_several(numbers) if is_valid else None
