"""Recording the rarer events one by one: a survey's progress, and those in `phone_events`."""

from collections.abc import Sequence

from sqlalchemy import select

from betweenvisits.clinic.alerts.answers import alert_on_answer, answer_kind, in_words
from betweenvisits.clinic.alerts.opening import open_alert_once
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.enrolment.survey_moves import continue_on_new_number
from betweenvisits.clinic.results.scoring import REQUEUE_SCORING_AFTER, reopen_survey
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.answer_checks import close_checks, scoring_delayed_until
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey, SurveyStatus
from betweenvisits.clinic.sync.recording.early_answers import set_answers_aside
from betweenvisits.clinic.sync.recording.phone_events import record_phone_event
from betweenvisits.clinic.texts.messages import without_link_secrets
from betweenvisits.flows import events
from betweenvisits.flows.store import TurnRecord
from betweenvisits.flows.written import says_something

_SurveyEvent = (
    events.SurveyOpened
    | events.PatientInvited
    | events.SurveyEnded
    | events.SurveyReopened
    | events.SurveyLeftPhone
    | events.AnswerFoundEarly
    | events.AnswerAlerted
    | events.WordsCameLate
)


def record_changes(tx: Transaction, turns: Sequence[TurnRecord]) -> list[str]:
    """Record survey and phone events, and return the ids of surveys that now need scoring."""
    ids = {e.survey_id for turn in turns for e in turn.events if isinstance(e, _SurveyEvent)}
    written = [event for turn in turns for event in _written_on_page(turn)]
    ids |= {event.survey_id for event in written}
    # Locked, since a survey that is reopened may be in the middle of being scored.
    query = select(Survey).where(Survey.id.in_(ids)).order_by(Survey.id).with_for_update()
    surveys = {survey.id: survey for survey in tx.session.scalars(query)} if ids else {}
    for turn in turns:
        for event in turn.events:
            if isinstance(event, events.AnswerFoundEarly):
                close_checks(tx, [event.sid])
            if not isinstance(event, _SurveyEvent):
                record_phone_event(tx, turn, event)
            elif survey := surveys.get(event.survey_id or ""):
                _record_survey_event(tx, survey, turn, event)
    for answer in written:
        if survey := surveys.get(answer.survey_id):
            _alert(tx, survey, answer)
    unscored = [survey.id for survey in surveys.values() if survey.score_due_at]
    delayed = scoring_delayed_until(tx, unscored)
    for survey_id, until in delayed.items():
        surveys[survey_id].score_due_at, tx.has_new_work = until, True
    return [survey_id for survey_id in unscored if survey_id not in delayed]


def _record_survey_event(
    tx: Transaction, survey: Survey, turn: TurnRecord, event: _SurveyEvent
) -> None:
    match event:
        case events.SurveyReopened():
            reopen_survey(tx, survey)
            survey.expires_at = event.expires_at
        case events.AnswerFoundEarly(is_too_late_to_ask=True):
            set_answers_aside(tx, survey, event.item)
        case events.AnswerAlerted():
            _alert(tx, survey, event)
        case events.WordsCameLate():
            _pass_on(tx, survey, event)
        case _ if survey.status not in UNFINISHED:
            pass
        case events.SurveyOpened():
            survey.status = SurveyStatus.IN_PROGRESS
        case events.PatientInvited():
            survey.invited_at, survey.expires_at = survey.invited_at or turn.at, event.expires_at
        case events.SurveyLeftPhone():
            if ending := continue_on_new_number(tx, survey, event.survey):
                _end(tx, survey, turn, events.SurveyEnded(survey.id, ending))
        case events.SurveyEnded():
            _end(tx, survey, turn, event)


def _written_on_page(turn: TurnRecord) -> list[events.AnswerGiven]:
    """Answers in words that came in no text. One that came in a text awaits staff as that text."""
    if any(isinstance(event, events.TextReceived) for event in turn.events):
        return []
    return [e for e in turn.events if isinstance(e, events.AnswerGiven) and e.choice and e.text]


def _alert(
    tx: Transaction, survey: Survey, event: events.AnswerAlerted | events.AnswerGiven
) -> None:
    item = load_version(tx, survey.instrument_digest).item(event.item)
    words = in_words(item, event.choice, event.text)
    if isinstance(event, events.AnswerAlerted):
        kind = answer_kind(is_urgent=event.is_urgent)
        alert_on_answer(tx, survey, item, words, kind, got_safety_reply=event.got_safety_reply)
    elif item.free_text and says_something(words):
        alert_on_answer(tx, survey, item, words, AlertKind.WRITTEN_ANSWER)


def _pass_on(tx: Transaction, survey: Survey, late: events.WordsCameLate) -> None:
    item = load_version(tx, survey.instrument_digest).find_item(late.item)
    # A double tap comes as late words if the phone's next survey had already begun.
    if item and not any(answer.text == late.text for answer in survey.answers):
        reason = (
            f'Wrote "{without_link_secrets(late.text)}" on the survey page, too late to be stored '
            f'as the answer to "{item.prompt}".'
        )
        open_alert_once(tx, AlertKind.NEEDS_HELP, reason, patient=survey.patient)


def _end(tx: Transaction, survey: Survey, turn: TurnRecord, event: events.SurveyEnded) -> None:
    survey.status, survey.ended_at = event.ending, turn.at
    if event.ending != "cancelled" or event.is_scored_anyway:
        survey.score_due_at = tx.now + REQUEUE_SCORING_AFTER
