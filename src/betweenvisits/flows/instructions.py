"""What staff and schedules ask of a conversation."""

from msgspec.structs import replace

from betweenvisits.flows import consent, surveys
from betweenvisits.flows.events import PhoneReachable, SurveyEnded
from betweenvisits.flows.inputs import AddPerson, RemovePerson, StartSurvey
from betweenvisits.flows.state import Person
from betweenvisits.flows.turn import Turn


def add_person(turn: Turn, instruction: AddPerson) -> None:
    if instruction.number_checked and (turn.state.wrong_number or turn.state.unreachable):
        turn.change(wrong_number=False, unreachable=False)
        turn.emit(PhoneReachable())
        consent.ask_again_for_consent(turn)
    if not turn.state.wrong_number:
        _merge(turn, instruction.person)


def remove_person(turn: Turn, instruction: RemovePerson) -> None:
    patient_id = instruction.patient_id
    for survey in surveys.unfinished(turn):
        if survey.patient_id == patient_id:
            surveys.end(turn, survey, "cancelled")
    _drop_consent_request(turn, patient_id)
    turn.change(people=tuple(person for person in turn.state.people if person.id != patient_id))
    if instruction.is_erased:
        turn.change(recent_texts=())
        if turn.state.last_patient_id == patient_id or not turn.state.people:
            turn.change(last_patient_id=None)
        if not (turn.state.survey and turn.state.survey.answers):
            turn.change(last_answer=None, last_answer_at=None)


def start_survey(turn: Turn, instruction: StartSurvey) -> None:
    survey = instruction.survey
    if any(other.id == survey.id for other in surveys.unfinished(turn)):
        return
    if turn.state.is_blocked:
        turn.emit(SurveyEnded(survey.id, "cancelled"))
        return
    _merge(turn, instruction.person)
    for older in surveys.unfinished(turn):
        if survey.series and older.series == survey.series:
            surveys.end(turn, older, "expired")
    turn.change(waiting=(*turn.state.waiting, survey))
    surveys.expire_overdue(turn, turn.now)


def cancel_survey(turn: Turn, survey_id: str) -> None:
    for survey in surveys.unfinished(turn):
        if survey.id == survey_id:
            surveys.end(turn, survey, "cancelled")


def _merge(turn: Turn, person: Person) -> None:
    known = turn.state.person(person.id)
    if known and not person.how_often:
        person = replace(person, how_often=known.how_often)
    if person.consent == "given":
        _drop_consent_request(turn, person.id)
    elif known:
        # SQL lags behind the conversation, so it may not know yet that we asked or they agreed.
        person = replace(person, consent=known.consent)
    turn.state = turn.state.with_person(person)


def _drop_consent_request(turn: Turn, patient_id: str) -> None:
    request = turn.state.consent_request
    if request and request.patient_id == patient_id:
        turn.change(consent_request=None, prompt=None)
