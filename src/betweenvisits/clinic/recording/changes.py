"""The rarer events: a survey's progress, consent, and whatever calls for an alert."""

from collections.abc import Sequence

from sqlalchemy import select

from betweenvisits.clinic import consent
from betweenvisits.clinic.alerts import AlertKind, open_alert_once
from betweenvisits.clinic.lines import line_for
from betweenvisits.clinic.patients import Patient, PatientStatus, patients_on
from betweenvisits.clinic.results import REQUEUE_SCORING_AFTER
from betweenvisits.clinic.surveys import UNFINISHED, Survey, SurveyStatus
from betweenvisits.clinic.transaction import Transaction
from betweenvisits.flows import events
from betweenvisits.flows.delivery_errors import handling_for
from betweenvisits.flows.store import TurnRecord

_SurveyEvent = events.SurveyOpened | events.PatientInvited | events.SurveyEnded
_WHY_REPLIES_STOPPED = {
    "unreadable": "We could not make sense of several texts, and stopped replying to them.",
    "loop": "Several texts came that were not answers, and we stopped replying automatically.",
}


def record_changes(tx: Transaction, turns: Sequence[TurnRecord]) -> list[str]:
    """Returns the surveys that now need scoring."""
    ids = {e.survey_id for turn in turns for e in turn.events if isinstance(e, _SurveyEvent)}
    query = select(Survey).where(Survey.id.in_(ids), Survey.status.in_(UNFINISHED))
    surveys = {survey.id: survey for survey in tx.session.scalars(query)} if ids else {}
    for turn in turns:
        for event in turn.events:
            if not isinstance(event, _SurveyEvent):
                _record_phone_event(tx, turn, event)
            elif survey := surveys.get(event.survey_id):
                _record_survey_event(tx, survey, turn, event)
    return [survey.id for survey in surveys.values() if survey.score_due_at]


def _record_survey_event(
    tx: Transaction, survey: Survey, turn: TurnRecord, event: _SurveyEvent
) -> None:
    match event:
        case events.SurveyOpened():
            survey.status = SurveyStatus.IN_PROGRESS
        case events.PatientInvited():
            survey.invited_at, survey.expires_at = turn.at, event.expires_at
        case events.SurveyEnded():
            survey.status, survey.ended_at = event.ending, turn.at
            if event.ending != "cancelled":
                survey.score_due_at = tx.now + REQUEUE_SCORING_AFTER


def _record_phone_event(tx: Transaction, turn: TurnRecord, event: events.Event) -> None:
    phone = turn.phone
    match event:
        case events.ConsentGiven():
            patient = tx.session.get_one(Patient, event.patient_id)
            consent.give_consent(tx, patient, "text", event.text, turn.at)
        case events.OptedOut():
            consent.set_opted_out(tx, phone, True, event.method, event.text, event.at)
        case events.OptedIn():
            consent.set_opted_out(tx, phone, False, "text", event.text, event.at)
        case events.WrongNumberReported():
            for patient in patients_on(tx, phone):
                patient.status = PatientStatus.WRONG_NUMBER
                reason = "Someone replied that this is the wrong number. Texting is paused."
                open_alert_once(tx, AlertKind.WRONG_NUMBER, reason, patient=patient)
        case events.PhoneUnreachable():
            line_for(tx, phone).unreachable_code = event.error_code
            for patient in patients_on(tx, phone):
                reason = f"Texts cannot be delivered. {handling_for(event.error_code).meaning}."
                open_alert_once(tx, AlertKind.UNREACHABLE, reason, patient=patient)
        case events.PhoneReachable():
            line_for(tx, phone).unreachable_code = None
        case events.DangerMentioned():
            _alert_to_danger(tx, phone, event)
        case events.RepliesStopped():
            # A stranger's loop shows among the texts that await a person, and pages nobody.
            if stuck := event.patient_id and tx.session.get(Patient, event.patient_id):
                reason = _WHY_REPLIES_STOPPED[event.cause]
                open_alert_once(tx, AlertKind.NEEDS_HELP, reason, patient=stuck)


def _alert_to_danger(tx: Transaction, phone: str, event: events.DangerMentioned) -> None:
    """Anyone who uses the phone may have written it, so each of their teams is told."""
    patients = patients_on(tx, phone) or patients_on(tx, phone, PatientStatus.DISCHARGED)
    patients = [patient for patient in patients if not patient.has_wrong_number]
    reason = f'A text mentions possible danger: "{event.text}"'
    if len(patients) > 1:
        reason += " Several patients share this phone."
    if not event.got_safety_reply:
        reason += " This number has opted out, so no safety reply was sent. Please call."
    for patient in patients:
        open_alert_once(tx, AlertKind.URGENT_TEXT, reason, patient=patient)
    if not patients:
        open_alert_once(tx, AlertKind.URGENT_TEXT, reason, phone=phone)
