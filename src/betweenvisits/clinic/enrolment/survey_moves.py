"""Moving an unfinished survey to its patient's new number or caregiver, where it goes on."""

from msgspec.structs import replace
from sqlalchemy import exists, select

from betweenvisits.clinic.accounts.tokens import hash_secret
from betweenvisits.clinic.enrolment.languages import passes_to_team
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.patients.record import lock_and_reload
from betweenvisits.clinic.results.scoring import REQUEUE_SCORING_AFTER
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import (
    Survey,
    SurveyStatus,
    link_to_survey,
    new_link_secret,
)
from betweenvisits.flows import state
from betweenvisits.flows.events import Ending
from betweenvisits.flows.inputs import StartSurvey


def continue_on_new_number(
    tx: Transaction, survey: Survey, so_far: state.SurveyState
) -> Ending | None:
    """Start the survey on the patient's new number, or return the ending that it gets instead.

    Call this once the old number's conversation has given it up.
    """
    patient = survey.patient
    lock_and_reload(tx, patient)
    if survey.has_lost_respondent and so_far.answers:
        # One survey never holds two people's answers. Those so far still count.
        survey.score_due_at = tx.now + REQUEUE_SCORING_AFTER
        return "cancelled"
    if survey.cancel_requested or not patient.is_in_conversation:
        return "cancelled"
    if so_far.expires_at <= tx.now or (survey.series and _has_been_replaced(tx, survey)):
        return "expired"
    if survey.has_lost_respondent:
        if passes_to_team(tx, survey):
            return "cancelled"
        survey.address_to(patient, load_version(tx, survey.instrument_digest))
        so_far = replace(so_far, invited=False, is_recheck=False)
    if so_far.link:
        # Whoever has the old number has the old link.
        secret = new_link_secret()
        survey.link_hash = hash_secret(secret)
        so_far = replace(so_far, link=link_to_survey(tx, secret))
    so_far = replace(so_far, expires_at=max(so_far.expires_at, tx.now + so_far.window))
    # A merge may have given the survey to another record and schedule.
    so_far = replace(so_far, patient_id=patient.id, series=survey.series)
    # Its time to answer starts again when the new number is invited.
    survey.status, survey.expires_at = SurveyStatus.WAITING, None
    instruct(tx, patient.respondent.phone, StartSurvey(person=patient.as_person(), survey=so_far))
    return None


def _has_been_replaced(tx: Transaction, survey: Survey) -> bool:
    newer = exists().where(
        Survey.patient_id == survey.patient_id,
        Survey.series == survey.series,
        Survey.created_at > survey.created_at,
    )
    return bool(tx.session.scalar(select(newer)))
