"""Apply one input to a conversation."""

from datetime import datetime
from typing import assert_never

from betweenvisits.flows import (
    consent,
    delivery,
    early_answers,
    holds,
    inputs,
    instructions,
    pages,
    surveys,
    texts,
)
from betweenvisits.flows.events import OptedOut
from betweenvisits.flows.state import Conversation
from betweenvisits.flows.turn import Script, StepResult, Turn


def step(state: Conversation, input: inputs.Input, now: datetime, script: Script) -> StepResult:
    """Apply one input, and return the new state and its events. The caller stores and sends."""
    turn = Turn(input.id, state, now, script)
    match input:
        case inputs.Text():
            texts.on_text(turn, input)
        case inputs.PageAnswer() | inputs.PageBack():
            pages.on_page_input(turn, input)
        case inputs.AboutToSend():
            delivery.on_about_to_send(turn, input)
        case inputs.Receipt():
            delivery.on_receipt(turn, input)
        case inputs.FoundInTwilioLog():
            delivery.on_found_in_log(turn, input)
        case inputs.QuestionOvertaken():
            delivery.on_question_overtaken(turn)
        case inputs.EarlyAnswer():
            early_answers.on_early_answer(turn, input)
        case inputs.Tick():
            surveys.on_tick(turn)
        case inputs.CaughtUp():
            turn.change(rebuilt_as_of=None)
            if state.prompt and input.is_log_current:
                turn.change_prompt(in_doubt=False)
        case inputs.AddPerson():
            instructions.add_person(turn, input)
        case inputs.RemovePerson():
            instructions.remove_person(turn, input)
        case inputs.StartSurvey():
            instructions.start_survey(turn, input)
        case inputs.CancelSurvey():
            instructions.cancel_survey(turn, input.survey_id, is_scored=input.is_scored_anyway)
        case inputs.StopTexting():
            consent.opt_out(turn, OptedOut("staff", now))
        case inputs.LiftHold():
            holds.lift_for(turn, input.patient_id)
        case inputs.SetTeamPhone():
            instructions.set_team_phone(turn, input.is_team)
        case inputs.SetOwner():
            instructions.set_owner(turn, input)
        case _:
            assert_never(input)
    surveys.open_next(turn)
    return turn.finish()
