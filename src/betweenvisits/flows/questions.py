"""Tells `read_reply` which answers the open question accepts."""

from betweenvisits.flows import surveys
from betweenvisits.flows.reading import Choices, ExpectedNumber, Reading, read_reply
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.instrument import Item

YES_OR_NO = Choices(("Yes", "No"))


def is_open_by_text(turn: Turn) -> bool:
    """Whether a consent request, or a survey that is not on a web page, awaits an answer."""
    state = turn.state
    return bool(state.consent_request or (state.survey and not state.survey.link))


def expected(turn: Turn) -> Choices | ExpectedNumber | None:
    """What would answer the question that is open by text, if one is."""
    if not is_open_by_text(turn):
        return None
    return YES_OR_NO if turn.state.consent_request else expected_for(surveys.open_item(turn))


def read(turn: Turn, body: str) -> Reading:
    """Read a text against the open question, with the clinic's danger words."""
    recent_texts, danger = turn.state.recent_texts, turn.script.danger
    return read_reply(body, expected(turn), recent_texts=recent_texts, danger=danger)


def expected_for(item: Item) -> Choices | ExpectedNumber:
    if span := item.number_range:
        labels = span.low_label, span.high_label
        return ExpectedNumber(span.low, span.high, span.step, *labels, item.prompt)
    return Choices(tuple(option.label for option in item.options))
