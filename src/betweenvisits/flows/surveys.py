"""Moving through surveys: opening the next one, asking, answering and ending."""

from datetime import datetime, timedelta

from msgspec.structs import replace

from betweenvisits.flows import prompts
from betweenvisits.flows.events import (
    AnswerGiven,
    AnswerWithdrawn,
    Ending,
    PatientInvited,
    SurveyEnded,
    SurveyOpened,
)
from betweenvisits.flows.state import ConsentRequest, Prompt, Survey
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.instrument import Item

# An invitation can wait overnight for texting hours before its answer window starts.
LONGEST_WAIT_TO_LEAVE = timedelta(days=1)
CONSENT_REQUEST_HOLDS_PHONE = timedelta(days=1)


def open_next(turn: Turn) -> None:
    """If the phone is free, begin the next survey or consent request."""
    state = turn.state
    if state.prompt or state.is_blocked:
        return
    if survey := state.next_survey:
        turn.change(
            survey=replace(survey, expires_at=turn.now + LONGEST_WAIT_TO_LEAVE + survey.window),
            waiting=tuple(other for other in state.waiting if other is not survey),
        )
        turn.emit(SurveyOpened(survey.id))
    elif person := next((p for p in state.people if p.consent == "to_ask"), None):
        turn.state = state.with_person(replace(person, consent="asked"))
        request = ConsentRequest(person.id, turn.now + CONSENT_REQUEST_HOLDS_PHONE)
        turn.change(consent_request=request)
    else:
        return
    turn.change(prompt=Prompt(), last_patient_id=turn.state.patient_id)
    ask(turn)


def open_item(turn: Turn) -> Item:
    item = turn.instrument.next_item(turn.survey.answers)
    assert item is not None
    return item


def ask(turn: Turn, lead: str | None = None) -> None:
    """Put the open question in this turn's text, after `lead` or a first greeting."""
    state, wording = turn.state, turn.script.wording
    person = state.person(state.patient_id)
    assert person is not None
    name = state.name_for(person.id)
    turn.carries_prompt = True

    if state.survey is None:
        turn.say("consent_request", name=name, how_often=person.how_often or wording("how_often"))
        return
    survey = state.survey
    if survey.link:
        is_ours = not survey.invited or lead == "reminder"
        turn.say("link" if is_ours else "link_again", name=name, link=survey.link)
    else:
        if not survey.invited:
            turn.paragraphs.append(prompts.greeting(turn.instrument, name, wording))
        elif lead:
            turn.say(lead, name=name)
        text = prompts.question(turn.instrument, open_item(turn), len(survey.answers) + 1, wording)
        if len(state.people) > 1:
            text = f"{wording('whose_question', name=name)} {text}"
        turn.paragraphs.append(text)
    if turn.channel == "reply":
        start_window(turn)


def start_window(turn: Turn) -> None:
    """The invitation is leaving, so the time to answer starts now."""
    survey = turn.state.survey
    if survey and not survey.invited:
        expires_at = turn.now + survey.window
        remind_at = tuple(turn.now + wait for wait in survey.reminders if wait < survey.window)
        turn.change_survey(invited=True, expires_at=expires_at, remind_at=remind_at)
        turn.emit(PatientInvited(survey.id, expires_at))


def take_answer(turn: Turn, choice: float | None, text: str | None) -> bool:
    """Store the open item's answer. Returns whether that completed the survey."""
    survey, item = turn.survey, open_item(turn)
    value = None if choice is None else item.value_of(choice)
    turn.emit(AnswerGiven(survey.id, item.id, len(survey.answers) + 1, choice, value, text))
    answers = survey.answers | {item.id: choice}
    turn.change(survey=replace(survey, answers=answers), prompt=Prompt())
    is_complete = turn.instrument.next_item(answers) is None
    if is_complete:
        end(turn, survey, "completed")
    return is_complete


def withdraw_last_answer(turn: Turn) -> None:
    *kept, (item, _) = turn.survey.answers.items()
    turn.emit(AnswerWithdrawn(turn.survey.id, item))
    turn.change(survey=replace(turn.survey, answers=dict(kept)), prompt=Prompt())


def unfinished(turn: Turn) -> tuple[Survey, ...]:
    return (turn.state.survey, *turn.state.waiting) if turn.state.survey else turn.state.waiting


def end(turn: Turn, survey: Survey, ending: Ending) -> None:
    turn.emit(SurveyEnded(survey.id, ending))
    if turn.state.survey and turn.state.survey.id == survey.id:
        turn.change(survey=None, prompt=None)
    else:
        turn.change(waiting=tuple(other for other in turn.state.waiting if other.id != survey.id))


def cancel_all(turn: Turn) -> None:
    for survey in unfinished(turn):
        end(turn, survey, "cancelled")
    turn.change(consent_request=None, prompt=None)


def expire_overdue(turn: Turn, moment: datetime) -> None:
    for survey in unfinished(turn):
        if survey.expires_at <= moment:
            end(turn, survey, "expired")


def on_tick(turn: Turn) -> None:
    expire_overdue(turn, turn.now)
    state = turn.state
    if state.consent_request and state.next_survey and state.consent_request.yields_at <= turn.now:
        turn.change(consent_request=None, prompt=None)
    if state.survey and any(moment <= turn.now for moment in state.survey.remind_at):
        # However many reminders came due while we were down, one is sent.
        turn.change_survey(remind_at=tuple(m for m in state.survey.remind_at if m > turn.now))
        ask(turn, "reminder")
