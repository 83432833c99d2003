"""Applies instructions from staff and schedules, such as to add a patient or start a survey."""

from msgspec.structs import replace

from betweenvisits.flows import consent, surveys
from betweenvisits.flows.events import PhoneReachable, SurveyEnded, SurveyLeftPhone
from betweenvisits.flows.inputs import AddPerson, RemovePerson, SetOwner, StartSurvey
from betweenvisits.flows.languages import ENGLISH
from betweenvisits.flows.state import Person
from betweenvisits.flows.turn import Turn


def add_person(turn: Turn, instruction: AddPerson) -> None:
    if instruction.number_checked and (turn.state.wrong_number or turn.state.unreachable):
        turn.change(wrong_number=False, unreachable=False)
        turn.emit(PhoneReachable())
        consent.ask_again_for_consent(turn)
    if not turn.state.wrong_number:
        _add_or_update_person(turn, instruction.person)


def remove_person(turn: Turn, instruction: RemovePerson) -> None:
    patient_id = instruction.patient_id
    if instruction.has_new_number:
        _hand_over_surveys(turn, patient_id)
    surveys.cancel_all_of(turn, patient_id)
    _drop_consent_request(turn, patient_id)
    state = turn.state
    turn.change(people=tuple(person for person in state.people if person.id != patient_id))
    if (leaving := state.person(patient_id)) and not turn.state.people:
        # They may still write, and a safety reply must be one that they can read.
        turn.change(language=ENGLISH if instruction.is_erased else leaving.language)
    if state.finished and state.finished.patient_id == patient_id:
        turn.change(finished=None)
    if state.staff_wrote_to == patient_id:
        turn.change(staff_wrote_to=None)
    if state.owner_id == patient_id:
        turn.change(owner_id=None, language=ENGLISH if instruction.is_erased else state.language)
    if instruction.has_died:
        turn.change(deceased_id=patient_id)
    elif state.deceased_id == patient_id:
        turn.change(deceased_id=None)
    if instruction.is_erased or not turn.state.people:
        _forget_last_exchange(turn)
    if instruction.is_erased:
        turn.change(recent_texts=())
        if state.last_patient_id == patient_id or not turn.state.people:
            turn.change(last_patient_id=None)


def _forget_last_exchange(turn: Turn) -> None:
    turn.change(last_text=None)
    if not (turn.state.survey and turn.state.survey.answers):
        turn.change(last_answer=None, last_answer_at=None)


def _hand_over_surveys(turn: Turn, patient_id: str) -> None:
    """Take a patient's unfinished surveys off this phone, to carry on at their new number."""
    if turn.state.survey and turn.state.survey.patient_id == patient_id:
        surveys.requeue_open_question(turn)
    person, waiting = turn.state.person(patient_id), turn.state.waiting
    for survey in (survey for survey in waiting if survey.patient_id == patient_id):
        if person and person.hold == "wrong_number":
            # The number was indeed wrong, so these answers may be a stranger's.
            survey = surveys.withdraw(turn, survey, list(survey.answers))
        turn.emit(SurveyLeftPhone(survey.id, survey))
    turn.change(waiting=tuple(survey for survey in waiting if survey.patient_id != patient_id))


def set_team_phone(turn: Turn, is_team: bool) -> None:
    turn.change(is_team_phone=is_team, wrong_number=turn.state.wrong_number and not is_team)


def set_owner(turn: Turn, instruction: SetOwner) -> None:
    # If the number was wrong for someone who had it before, it is right for this patient.
    turn.change(owner_id=instruction.patient_id, language=instruction.language, wrong_number=False)


def start_survey(turn: Turn, instruction: StartSurvey) -> None:
    """Queue a survey, replacing any of the same series. It is cancelled if we may not text them."""
    survey = instruction.survey
    if any(other.id == survey.id for other in surveys.unfinished(turn)):
        return
    if turn.state.is_number_blocked or turn.state.deceased_id == survey.patient_id:
        turn.emit(SurveyEnded(survey.id, "cancelled"))
        return
    _add_or_update_person(turn, instruction.person)
    for older in surveys.unfinished(turn):
        if survey.series and older.series == survey.series:
            surveys.end(turn, older, "expired")
    turn.change(waiting=(*turn.state.waiting, survey))
    surveys.expire_overdue(turn, turn.now)


def cancel_survey(turn: Turn, survey_id: str, *, is_scored: bool = False) -> None:
    for survey in surveys.unfinished(turn):
        if survey.id == survey_id:
            surveys.end(turn, survey, "cancelled", is_scored=is_scored)


def _add_or_update_person(turn: Turn, person: Person) -> None:
    known = turn.state.person(person.id)
    if known and known.caregiver_id != person.caregiver_id:
        # Someone else is to answer, who inherits neither consent nor answers.
        remove_person(turn, RemovePerson(id=turn.id, patient_id=person.id, has_new_number=True))
        known = None
    if person.consent == "given":
        _drop_consent_request(turn, person.id)
    if known is None:
        person = replace(person, joined_after_stop=turn.state.opted_out)
    else:
        # SQL lags behind the conversation, so it may not know yet what was asked and said here.
        later = person if _has_later_language(person, known) else known
        person = replace(
            known,
            name=person.name,
            caregiver=person.caregiver,
            language=later.language,
            language_set_at=later.language_set_at,
            team_id=person.team_id or known.team_id,
            how_often=person.how_often or known.how_often,
            consent="given" if person.consent == "given" else known.consent,
        )
    turn.state = turn.state.with_person(person)


def _has_later_language(person: Person, known: Person) -> bool:
    ours, theirs = known.language_set_at, person.language_set_at
    return theirs is not None and (ours is None or theirs > ours)


def _drop_consent_request(turn: Turn, patient_id: str) -> None:
    request = turn.state.consent_request
    if request and request.patient_id == patient_id:
        turn.change(consent_request=None, prompt=None)
