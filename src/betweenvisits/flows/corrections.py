"""Changing an answer that was given: by BACK, or in the patient's own words."""

import re

from msgspec.structs import replace

from betweenvisits.flows import prompts, surveys
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.questions import (
    ANY_NUMBER,
    YES_OR_NO,
    is_open_by_text,
    item_open_by_text,
    read_for,
)
from betweenvisits.flows.reading import Correction, Intent, Reading, read_reply
from betweenvisits.flows.state import Prompt, SurveyState
from betweenvisits.flows.turn import Turn

_CHANGE_BY_NUMBER = re.compile(
    r"(?:please )?(?:change|cambi(?:ar|a|e)) (?:la )?(?P<named>(?:question|pregunta|q) ?)?"
    r"#?(?P<number>[1-9]\d{0,2}) (?:to|a|por) (?P<words>[^?]{1,100})",
    re.IGNORECASE,
)


def change_by_number(body: str) -> re.Match[str] | None:
    return _CHANGE_BY_NUMBER.fullmatch(body.strip(" .!"))


def read_change_by_number(body: str, reading: Reading) -> Reading:
    """Read "change 1 to no" as a correction, but not "change 1 to 2", where 1 may be an answer."""
    found = change_by_number(body)
    if found is None or reading.life_event:
        return reading
    if not found["named"] and read_reply(found["words"], ANY_NUMBER).choice is not None:
        return reading
    correction = Correction(found["words"], int(found["number"]))
    return replace(
        reading, intent=Intent.CORRECTION, correction=correction, for_staff=reading.urgent
    )


def resolve(turn: Turn, reading: Reading) -> Reading:
    """Work out which question a correction is about, and read its new answer against that one.

    It stays a CORRECTION only with a `choice` for an earlier answer. Where we cannot be sure of
    that, it becomes a BACK, which costs one question if we are wrong.
    """
    correction, survey = reading.correction, changeable_survey(turn)
    assert correction is not None
    free_text = replace(reading, intent=Intent.UNCLEAR, for_staff=True)
    follows_answer = follows_last_answer(turn)
    is_sure = correction.is_sure and bool(correction.question or follows_answer)
    if turn.state.staff_spoke_at and not is_sure:
        return free_text  # It may be about what they told the nurse.
    if _is_about_open_question(turn, correction):
        return _as_answer_to_open_question(turn, reading, correction)
    if survey is None:
        return replace(reading, intent=Intent.BACK, for_staff=True)

    item_id = _item_meant(survey, correction)
    if item_id is None:
        return free_text
    item = turn.instrument_of(survey).item(item_id)
    meant = read_for(item, correction.words)
    # The remark beside one option may name another.
    is_partial = item.choose_all and reading.for_staff
    if meant.choice is not None and is_sure and not is_partial:
        return replace(reading, choice=meant.choice, for_staff=reading.for_staff or meant.for_staff)
    is_last = item_id == next(reversed(survey.answers))
    if not is_last or (meant.for_staff and _choice_or_probable(meant) is None):
        return free_text
    for_staff = reading.for_staff or not follows_answer
    return replace(
        reading, intent=Intent.BACK, probable=_choice_or_probable(meant), for_staff=for_staff
    )


def _item_meant(survey: SurveyState, correction: Correction) -> str | None:
    if correction.question:
        return survey.item_numbered(correction.question)
    return next(reversed(survey.answers), None)


def _is_about_open_question(turn: Turn, correction: Correction) -> bool:
    state = turn.state
    if not is_open_by_text(turn):
        return False
    answered = len(state.survey.answers) if state.survey else 0
    if correction.question and not state.finished:
        return correction.question == answered + 1
    return turn.prompt.was_tried or not (answered or state.finished)


def _as_answer_to_open_question(turn: Turn, reading: Reading, correction: Correction) -> Reading:
    item = item_open_by_text(turn)
    meant = read_for(item, correction.words) if item else read_reply(correction.words, YES_OR_NO)
    reading = replace(reading, for_staff=reading.for_staff or meant.for_staff)
    prompt = turn.prompt
    has_just_gone_back = prompt.was_tried and not prompt.unreadable_replies
    is_plain = correction.question or has_just_gone_back or prompt.suggested is not None
    if meant.choice is not None and is_plain:
        return replace(reading, intent=Intent.ANSWER, choice=meant.choice)
    return replace(reading, intent=Intent.UNCLEAR, probable=_choice_or_probable(meant))


def _choice_or_probable(reading: Reading) -> float | None:
    return reading.probable if reading.choice is None else reading.choice


def on_back_or_correction(turn: Turn, text: Text, reading: Reading) -> bool:
    """Undo or change an earlier answer. Returns whether staff should see the text."""
    state = turn.state
    if state.last_answer_at and text.source == "missed" and text.written_at < state.last_answer_at:
        return True  # It is about some earlier answer, and we cannot tell which.
    if state.prompt and state.prompt.in_doubt and text.is_live:
        turn.change(prompt=Prompt())
        surveys.ask(turn, "resume")
        return reading.correction is not None
    if not _open_changeable_survey(turn):
        return _on_nothing_to_change(turn)
    if reading.correction and reading.choice is not None:
        item_id = _item_meant(turn.survey, reading.correction)
        assert item_id is not None
        change_answer(turn, text, item_id, reading.choice, text.body)
        return False
    turn.change(last_answer=Intent.BACK.value)
    surveys.withdraw_last_answer(turn)
    if reading.probable is None:
        surveys.ask(turn, "back")
    else:
        surveys.suggest(turn, reading.probable)
    return False


def take_back_answer_of_last_text(turn: Turn) -> bool:
    """Withdraw the answer that the previous text gave, if it still can be.

    Returns whether it was.
    """
    if is_done := follows_last_answer(turn) and _open_changeable_survey(turn):
        surveys.withdraw_last_answer(turn)
    return is_done


def follows_last_answer(turn: Turn) -> bool:
    """Whether the previous text gave the last answer, and that can still be changed."""
    survey, earlier = changeable_survey(turn), turn.state.last_text
    return bool(survey and earlier and earlier.answered_in == survey.id)


def change_answer(turn: Turn, text: Text, item_id: str, choice: float, words: str) -> None:
    """Change an answer in the changeable survey, say so, and ask whatever is then open."""
    _open_changeable_survey(turn)
    item = turn.instrument.item(item_id)
    turn.change(last_answer=prompts.typed(item, choice), last_answer_at=text.written_at)
    answer = prompts.answer(item, choice, turn.wording)
    turn.say("answer_changed", number=turn.survey.number_of(item_id), answer=answer)
    if not surveys.set_answer(turn, item, choice, words):
        surveys.ask(turn, "after_safety" if turn.is_urgent else None)


def _on_nothing_to_change(turn: Turn) -> bool:
    """Tell the patient that there is no answer to change. Returns whether it is too late."""
    is_too_late = turn.state.finished is not None or turn.state.survey is None
    if turn.may_reply_idly():
        if is_too_late:
            turn.say("too_late_to_change")
        if turn.state.prompt:
            surveys.ask(turn, None if is_too_late else "back_at_start")
    return is_too_late


def changeable_survey(turn: Turn) -> SurveyState | None:
    """The survey that holds the last answer given by text, unless it is too late to change it."""
    if turn.state.finished:
        return turn.state.finished if surveys.can_reopen(turn) else None
    survey = turn.state.survey
    return survey if survey and survey.answers and not survey.link else None


def _open_changeable_survey(turn: Turn) -> bool:
    """Make the changeable survey the open one. Returns whether there is one."""
    survey = changeable_survey(turn)
    if survey is None:
        return False
    if survey is turn.state.finished:
        surveys.reopen(turn)
    turn.writer_id = survey.patient_id
    return True
