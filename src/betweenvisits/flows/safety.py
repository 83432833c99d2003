"""Raises the alarm: the safety reply, and alerts on answers."""

from betweenvisits.flows.answer_effects import new_alerts
from betweenvisits.flows.events import AnswerAlerted
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.instrument import Answers, Instrument, Item


def reply_to_danger(turn: Turn, *, cannot_wait: bool) -> None:
    """Answer words of danger. The open survey gives no advice from then on."""
    if turn.state.survey:
        turn.change_survey(mentioned_danger=True)
    if cannot_wait:
        turn.say("staff_alerted")
    _add_safety_reply(turn, at=len(turn.paragraphs))


def alert_on_answer(
    turn: Turn, instrument: Instrument, item: Item, text: str | None, before: Answers
) -> None:
    """Emit the alert that the item's new answer meets, and any that it makes another meet."""
    answers = turn.survey.answers
    # Only a correction, or a branch that it opened, comes after an answer that may depend on it.
    may_affect_others = item.id in before or instrument.has_branches
    among = instrument.items if may_affect_others else (item,)
    for each, alert in new_alerts(instrument, before, answers, among):
        if alert.urgent:
            _add_safety_reply(turn, at=0)
        event = AnswerAlerted(
            turn.survey.id,
            each.id,
            answers[each.id],
            text if each.id == item.id else None,
            alert.urgent,
            got_safety_reply=turn.is_urgent and turn.channel != "silent",
        )
        turn.emit(event)


def _add_safety_reply(turn: Turn, at: int) -> None:
    if not turn.is_urgent:
        turn.is_urgent = True
        turn.paragraphs[at:at] = [turn.wording("safety"), *turn.phone_number("safety")]
