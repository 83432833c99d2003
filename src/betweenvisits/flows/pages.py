"""Answers given on a survey's web page."""

from betweenvisits.errors import Invalid
from betweenvisits.flows import surveys
from betweenvisits.flows.inputs import PageAnswer, PageBack
from betweenvisits.flows.page_words import is_stored, take_words
from betweenvisits.flows.several import clash_in
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.instrument import Item
from betweenvisits.scoring.items import is_on_a_step


def on_page_input(turn: Turn, input: PageAnswer | PageBack) -> None:
    """Store an answer from the web page, or withdraw the last one for Back."""
    surveys.expire_overdue(turn, turn.now)
    survey = turn.state.survey
    item = surveys.open_item(turn) if survey and survey.id == input.survey_id else None
    # A double tap, or a form left open in another tab, names an item that is no longer open.
    if not (survey and survey.link and item and item.id == input.item):
        if isinstance(input, PageAnswer) and input.text and not is_stored(turn.state, input):
            take_words(turn, input, is_open=False)
        return
    if isinstance(input, PageBack):
        if survey.answers:
            surveys.withdraw_last_answer(turn)
        return
    if input.choice is not None and not _is_offered(item, input.choice, input.text):
        raise Invalid("That is not one of the answers to this question.", field="choice")
    turn.change(last_answer_at=turn.now)
    if item.free_text and input.text:
        take_words(turn, input, is_open=True)
    else:
        surveys.take_answer(turn, input.choice, text=None)


def _is_offered(item: Item, choice: float, words: str | None) -> bool:
    if span := item.number_range:
        return is_on_a_step(choice, span.low, span.high, span.step)
    return bool(words) if item.free_text else not clash_in(item, item.chosen(choice))


def offered_choices(item: Item) -> list[float]:
    if span := item.number_range:
        # Rounded, since in binary a step like 0.1 falls a hair short of the numbers it should hit.
        steps = int(round((span.high - span.low) / span.step, 6))
        return [round(span.low + count * span.step, 6) for count in range(steps + 1)]
    return list(range(1, len(item.options) + 1))
