"""Moving through surveys: opening the next one, asking, answering and ending."""

from collections.abc import Collection
from datetime import datetime, timedelta

from msgspec.structs import replace

from betweenvisits.flows import prompts, safety
from betweenvisits.flows.answer_effects import advice_on_answer, advice_on_scores
from betweenvisits.flows.events import (
    AnswerGiven,
    AnswerMoved,
    AnswerWithdrawn,
    Ending,
    PatientInvited,
    SurveyEnded,
    SurveyOpened,
    SurveyReopened,
)
from betweenvisits.flows.segments import prefer_gsm7
from betweenvisits.flows.state import ConsentRequest, Person, Prompt, SurveyState
from betweenvisits.flows.turn import Turn
from betweenvisits.scoring.instrument import Instrument, Item

# An invitation can wait overnight for texting hours before its answer window starts.
LONGEST_WAIT_TO_LEAVE = timedelta(days=1)
CONSENT_REQUEST_YIELDS_AFTER = timedelta(days=1)
STAFF_MAY_GET_A_REPLY_FOR = timedelta(days=1)
CAN_REOPEN_FOR = timedelta(minutes=10)
LEAST_TIME_ONCE_REOPENED = timedelta(hours=1)
# Each has a twin for a caregiver, which says whom the questions are about.
_NAME_THE_PATIENT = frozenset(
    {"consent_request", "greeting", "greeting_again", "greeting_recheck", "reminder"}
    | {"link", "link_recheck", "link_again", "whose_question"}
)


def open_next(turn: Turn) -> None:
    """If no question is open, begin the next survey or consent request and ask its question."""
    if open_next_without_asking(turn):
        ask(turn)


def open_next_without_asking(turn: Turn) -> bool:
    """As `open_next`, but the caller asks the question. Returns whether anything was opened."""
    state = turn.state
    if state.prompt or state.is_blocked:
        return False
    if survey := state.next_survey:
        expires_at = turn.now + LONGEST_WAIT_TO_LEAVE + survey.window
        turn.change(
            survey=replace(
                survey, expires_at=expires_at, invited=False, remind_at=(), can_add_to=None
            ),
            waiting=tuple(other for other in state.waiting if other is not survey),
        )
        turn.emit(SurveyOpened(survey.id))
    elif person := state.next_for_consent:
        turn.change_person(person, consent="asked")
        request = ConsentRequest(person.id, turn.now + CONSENT_REQUEST_YIELDS_AFTER)
        turn.change(consent_request=request)
    else:
        return False
    turn.change(prompt=Prompt(), last_patient_id=turn.state.patient_id)
    if not can_reopen(turn):
        turn.change(finished=None)
    return True


def requeue_open_question(turn: Turn) -> None:
    """Close the open question, to be asked again later.

    A survey keeps its answers and goes first.
    """
    state = turn.state
    if state.survey:
        turn.change(waiting=(state.survey, *state.waiting))
    elif state.consent_request and (person := state.person(state.patient_id)):
        turn.change_person(person, consent="to_ask")
    turn.change(survey=None, consent_request=None, prompt=None)


def can_reopen(turn: Turn) -> bool:
    """Whether the survey that was just completed can still have its answers changed by text."""
    finished, answered_at = turn.state.finished, turn.state.last_answer_at
    person = turn.state.person(finished.patient_id) if finished and not finished.link else None
    if not (person and answered_at) or person.hold:
        return False
    return turn.now - answered_at <= CAN_REOPEN_FOR


def reopen(turn: Turn) -> None:
    """Make the survey that was just completed the open one again."""
    survey = turn.state.finished
    assert survey is not None
    requeue_open_question(turn)
    expires_at = max(survey.expires_at, turn.now + LEAST_TIME_ONCE_REOPENED)
    turn.change(
        survey=replace(survey, expires_at=expires_at, was_reopened=True),
        prompt=Prompt(),
        finished=None,
        last_patient_id=survey.patient_id,
    )
    turn.emit(SurveyReopened(survey.id, expires_at))


def open_item(turn: Turn) -> Item:
    """The item of the open survey that is to be answered next."""
    survey, people, found = turn.survey, turn.state.people, turn.found_open
    if found and found[0] is survey and found[1] is people:
        return found[2]
    instrument, returned_to = turn.instrument, survey.returned_to
    item = instrument.item(returned_to) if returned_to else instrument.next_item(survey.answers)
    assert item is not None
    turn.found_open = survey, people, item
    return item


def ask(turn: Turn, lead: str | None = None, **fields: object) -> None:
    """Put the open question in this turn's text, after `lead` or a first greeting."""
    state, wording = turn.state, turn.question_wording
    person = state.person(state.patient_id)
    assert person is not None
    turn.carries_prompt = True
    if turn.prompt.suggested is not None:
        turn.change_prompt(suggested=None)
    if turn.channel == "reply":
        on_question_leaving(turn)

    def words(key: str, **fields: object) -> str:
        return _addressed_to(turn, person, key, **fields)

    if state.survey is None:
        how_often = wording.how_often(person.how_often)
        turn.question.append(words("consent_request", how_often=how_often))
        return
    survey = state.survey
    if survey.link:
        is_ours = not survey.invited or lead == "reminder"
        invitation = "link_recheck" if survey.is_recheck and not survey.invited else "link"
        turn.question.append(words(invitation if is_ours else "link_again", link=survey.link))
        return
    instrument, answers = turn.instrument, survey.answers
    if not (survey.invited or answers or turn.prompt.was_tried):
        key = "greeting_recheck" if survey.is_recheck else "greeting"
        key = key if person.caregiver else prompts.greeting_key(key, instrument)
        count = prompts.count_of_questions(instrument, wording)
        turn.question.append(words(key, count=count, topic=wording.topic(instrument)))
    elif lead or not survey.invited:
        turn.question.append(words(lead or "greeting_again", **fields))
    text = prompts.question(instrument, open_item(turn), len(answers) + 1, wording, answers)
    if len(state.people) > 1:
        text = f"{words('whose_question')} {text}"
    turn.question.append(text)


def _addressed_to(turn: Turn, person: Person, key: str, **fields: object) -> str:
    """A wording entry for a patient, or for the caregiver who answers for them."""
    wording, name = turn.question_wording, turn.state.name_for(person.id)
    if person.caregiver is None or key not in _NAME_THE_PATIENT:
        return wording(key, name=name, **fields)
    caregiver = person.caregiver.given_name
    caregiver = prefer_gsm7(caregiver) if person.language == "en" else caregiver
    return wording(f"caregiver_{key}", name=caregiver, patient=name, **fields)


def fitting(turn: Turn, key: str) -> str:
    """The key of an entry that asks for one number, or of its twin if the question takes more."""
    is_one_number = turn.state.survey is None or prompts.takes_one_number(open_item(turn))
    return key if is_one_number else f"{key}_any"


def suggest(turn: Turn, choice: float) -> None:
    """Ask again, naming the answer that they probably mean."""
    item = open_item(turn)
    answer = prompts.answer(item, choice, turn.question_wording)
    ask(turn, "suggest", answer=answer, number=prompts.typed(item, choice))
    # Only this text names it, so only this one can be confirmed.
    turn.change_prompt(suggested=choice, copies=())


def on_question_leaving(turn: Turn) -> None:
    """Start the answer window as a question is sent, and end any stale exchange with staff."""
    if staff_spoke_at := turn.state.staff_spoke_at:
        # When we only ask again, whoever was writing to staff still has the phone in their hand.
        if turn.channel != "reply":
            turn.change(staff_wrote_to=None)
        if turn.now - staff_spoke_at > STAFF_MAY_GET_A_REPLY_FOR:
            turn.change(staff_spoke_last=False, staff_spoke_at=None, staff_wrote_to=None)
    start_window(turn)


def start_window(turn: Turn) -> None:
    """Start the time to answer and schedule the reminders, if this is the survey's invitation."""
    survey = turn.state.survey
    if survey and not survey.invited:
        expires_at = turn.now + survey.window
        remind_at = tuple(turn.now + wait for wait in survey.reminders if wait < survey.window)
        turn.change_survey(invited=True, expires_at=expires_at, remind_at=remind_at)
        turn.emit(PatientInvited(survey.id, expires_at))


def take_answer(turn: Turn, choice: float | None, text: str | None) -> bool:
    """Store the open item's answer. Returns whether that completed the survey."""
    return set_answer(turn, open_item(turn), choice, text)


def set_answer(turn: Turn, item: Item, choice: float | None, text: str | None) -> bool:
    """Store the answer to any item that has been asked, and act on all that follows from it.

    Returns whether that completed the survey. If not, the caller asks the next question.
    """
    instrument, before = turn.instrument, turn.survey.answers
    answers = before | {item.id: choice}
    can_add = text is not None and choice is not None and not prompts.takes_one_number(item)
    survey = replace(
        turn.survey,
        answers=answers,
        returned_to=None,
        can_add_to=item.id if can_add else None,
        last_words=text if can_add else "",
    )
    position = list(answers).index(item.id) + 1
    turn.emit(AnswerGiven(survey.id, item.id, position, choice, item.stored_value(choice), text))
    turn.change(survey=survey, prompt=Prompt(), finished=None)
    if instrument.has_branches:
        _withdraw_ruled_out(turn, instrument)
    if item.alerts or item.id in before or instrument.has_branches:
        safety.alert_on_answer(turn, instrument, item, text, before)
    survey = turn.survey
    if item.advice and _may_advise(turn, survey):
        given = advice_on_answer(instrument, item, before) if item.id in before else ()
        advice = advice_on_answer(instrument, item, survey.answers)
        turn.paragraphs += (each for each in advice if each not in given)
    next_item = instrument.next_item(survey.answers)
    if next_item is None:
        _complete(turn, survey, instrument)
    else:
        turn.found_open = survey, turn.state.people, next_item
    return next_item is None


def _withdraw_ruled_out(turn: Turn, instrument: Instrument) -> None:
    survey = turn.survey
    not_asked = instrument.branch(survey.answers).not_asked
    if ruled_out := [item_id for item_id in survey.answers if item_id in not_asked]:
        rest = withdraw(turn, survey, ruled_out)
        turn.change(
            survey=replace(rest, can_add_to=survey.can_add_to, last_words=survey.last_words)
        )


def _may_advise(turn: Turn, survey: SurveyState) -> bool:
    """A web page shows its own advice, and none may go against a safety reply."""
    return not (survey.link or survey.mentioned_danger or turn.is_urgent)


def _complete(turn: Turn, survey: SurveyState, instrument: Instrument) -> None:
    if not survey.link:
        person = turn.state.person(survey.patient_id)
        turn.say("caregiver_thanks" if person and person.caregiver else "thanks")
    if _may_advise(turn, survey):
        turn.paragraphs += advice_on_scores(instrument, survey.answers)
    end(turn, survey, "completed")
    turn.change(finished=survey)


def withdraw(turn: Turn, survey: SurveyState, item_ids: Collection[str]) -> SurveyState:
    """Withdraw answers, and close the gaps that they leave. Returns the survey without them."""
    rest, order = survey.without(item_ids), list(survey.answers)
    turn.events += (AnswerWithdrawn(survey.id, item_id) for item_id in item_ids)
    for index, item_id in enumerate(rest.answers):
        if order[index] != item_id:
            turn.emit(AnswerMoved(survey.id, item_id, index + 1))
    return rest


def withdraw_last_answer(turn: Turn) -> None:
    """Withdraw the answer to the last question that was asked, and open that question again."""
    last = next(reversed(turn.survey.answers))
    rest = withdraw(turn, turn.survey, [last])
    returned_to = last if turn.instrument.has_branches and not rest.link else None
    turn.change(survey=replace(rest, returned_to=returned_to), prompt=Prompt(was_tried=True))


def unfinished(turn: Turn) -> tuple[SurveyState, ...]:
    """The open survey, if any, and those that wait."""
    return (turn.state.survey, *turn.state.waiting) if turn.state.survey else turn.state.waiting


def end(turn: Turn, survey: SurveyState, ending: Ending, *, is_scored: bool = False) -> None:
    """End a survey, open or waiting.

    A cancelled one is scored only if what cut it short casts no doubt on its answers.
    """
    is_scored = is_scored or survey.was_reopened or turn.state.opted_out or turn.state.unreachable
    is_scored_anyway = is_scored and ending == "cancelled" and bool(survey.answers)
    turn.emit(SurveyEnded(survey.id, ending, is_scored_anyway))
    if turn.state.survey and turn.state.survey.id == survey.id:
        turn.change(survey=None, prompt=None)
    else:
        turn.change(waiting=tuple(other for other in turn.state.waiting if other.id != survey.id))


def cancel_all(turn: Turn) -> None:
    for survey in unfinished(turn):
        end(turn, survey, "cancelled")
    turn.change(consent_request=None, prompt=None, finished=None)


def cancel_all_of(turn: Turn, patient_id: str) -> None:
    for survey in unfinished(turn):
        if survey.patient_id == patient_id:
            end(turn, survey, "cancelled")


def expire_overdue(turn: Turn, moment: datetime) -> None:
    for survey in unfinished(turn):
        if survey.expires_at <= moment:
            end(turn, survey, "expired")


def on_tick(turn: Turn) -> None:
    """Expire overdue surveys, drop a consent request that keeps others waiting, and remind."""
    expire_overdue(turn, turn.now)
    state = turn.state
    request = state.consent_request
    if request and request.yields_at <= turn.now and (state.next_survey or state.next_for_consent):
        turn.change(consent_request=None, prompt=None)
    if state.survey and any(moment <= turn.now for moment in state.survey.remind_at):
        # However many reminders came due while we were down, one is sent.
        turn.change_survey(remind_at=tuple(m for m in state.survey.remind_at if m > turn.now))
        ask(turn, "reminder")
