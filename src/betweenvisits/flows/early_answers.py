"""Withdraws answers that were written before their question could be read.

A webhook does not say when a text was written. So we store the answer, flag it, and withdraw it if
Twilio's log later shows that it was early.
"""

from betweenvisits.flows import surveys
from betweenvisits.flows.events import (
    AnswerFoundEarly,
    AnswerInDoubt,
    ConsentWithdrawn,
)
from betweenvisits.flows.inputs import EarlyAnswer, Text
from betweenvisits.flows.reading import Reading
from betweenvisits.flows.state import Prompt, SurveyState
from betweenvisits.flows.timing import first_sent_by, may_predate_question
from betweenvisits.flows.turn import REPLY_ANY_HOUR, Turn


def flag_if_maybe_early(turn: Turn, text: Text, reading: Reading, *, is_repeat: bool) -> None:
    """Emit `AnswerInDoubt` if the text may predate its question.

    Call it before storing the answer.
    """
    state = turn.state
    # A no to our texts stands, whenever it was written.
    is_refusal = state.consent_request is not None and reading.choice == 2
    if is_refusal or not may_predate_question(state, text, turn.script.min_reply_time):
        return
    assert state.patient_id is not None
    left_at = {
        message.message_id: message.left_at for message in turn.prompt.copies if message.left_at
    }
    doubt = AnswerInDoubt(
        text.id,
        state.patient_id,
        survey_id=state.survey.id if state.survey else None,
        item=surveys.open_item(turn).id if state.survey else None,
        question_ids=tuple(left_at),
        asked_at=min(left_at.values()),
        sent_by=first_sent_by(turn.prompt),
        repeats=state.last_text.sid if is_repeat and state.last_text else None,
    )
    turn.emit(doubt)


def on_early_answer(turn: Turn, early: EarlyAnswer) -> None:
    """Withdraw an answer or a consent that proved early, and ask again unless it is too late."""
    state = turn.state
    if state.last_answer_at:
        turn.any_hour_until = state.last_answer_at + REPLY_ANY_HOUR
    if state.finished and state.finished.id == early.survey_id and surveys.can_reopen(turn):
        surveys.reopen(turn)
    survey = next((s for s in surveys.unfinished(turn) if s.id == early.survey_id), None)
    if early.survey_id is None:
        _ask_again_for_consent(turn, early.patient_id)
    elif survey and early.item in survey.answers:
        _go_back_to(turn, survey, early.item)
    elif state.finished and state.finished.id == early.survey_id:
        turn.change(finished=None)
    is_too_late = early.survey_id is not None and survey is None
    turn.emit(
        AnswerFoundEarly(early.sid, early.patient_id, early.survey_id, early.item, is_too_late)
    )


def _go_back_to(turn: Turn, survey: SurveyState, item: str) -> None:
    """Withdraw the answer to `item` and all later ones, and ask again if the survey is open.

    Someone who got two questions at once may be a question behind from then on.
    """
    items = list(survey.answers)
    rewound = surveys.withdraw(turn, survey, items[items.index(item) :])
    if survey is turn.state.survey:
        turn.change(survey=rewound, prompt=Prompt(), last_text=None)
        surveys.ask(turn, "out_of_order")
    else:
        turn.change(waiting=tuple(rewound if s is survey else s for s in turn.state.waiting))


def _ask_again_for_consent(turn: Turn, patient_id: str) -> None:
    person = turn.state.person(patient_id)
    if person is None or person.consent != "given" or turn.state.is_blocked:
        return
    if (survey := turn.state.survey) and survey.patient_id == patient_id:
        surveys.requeue_open_question(turn)
        if survey.answers:  # The first may be their real yes.
            _go_back_to(turn, survey, next(iter(survey.answers)))
    turn.change_person(person, consent="to_ask")
    turn.change(last_text=None, finished=None)
    turn.emit(
        ConsentWithdrawn(
            patient_id, is_asked_again=True, was_never_given=True, caregiver_id=person.caregiver_id
        )
    )
