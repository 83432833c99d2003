"""Answers given on a survey's web page."""

from betweenvisits.errors import Invalid
from betweenvisits.flows import surveys
from betweenvisits.flows.inputs import PageAnswer, PageBack
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.instrument import Item


def on_page_input(turn: Turn, input: PageAnswer | PageBack) -> None:
    surveys.expire_overdue(turn, turn.now)
    survey = turn.state.survey
    if survey is None or survey.id != input.survey_id or not survey.link:
        return
    item = surveys.open_item(turn)
    # A double tap, or a form left open in another tab, names an item that is no longer open.
    if item.id != input.item:
        return
    if isinstance(input, PageAnswer):
        if input.choice is not None and not _is_offered(item, input.choice):
            raise Invalid("That is not one of the answers to this question.", field="choice")
        surveys.take_answer(turn, input.choice, text=None)
    elif survey.answers:
        surveys.withdraw_last_answer(turn)


def _is_offered(item: Item, choice: float) -> bool:
    if span := item.number_range:
        return span.low <= choice <= span.high and ((choice - span.low) / span.step).is_integer()
    return choice in range(1, len(item.options) + 1)
