"""Sending again, to a corrected number, the surveys lost to a wrong or unreachable one."""

from collections import defaultdict
from datetime import timedelta

from sqlalchemy import exists, select
from sqlalchemy.orm import aliased

from betweenvisits.clinic.enrolment.consent import NOT_REFUSALS, ConsentRecord
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.sending import Sending
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Survey, SurveyPlan, SurveyStatus, queue_survey


def resend_lost_surveys(tx: Transaction, patient: Patient) -> None:
    """Start a new survey in place of each lost one that would still be open.

    Answers given on the old number may be a stranger's, so they stay with the old survey.
    """
    if patient.texting == "opted_out" or patient.paused_by_staff or not patient.is_in_conversation:
        return
    latest_of_kind = {}
    for survey in _lost_surveys(tx, patient):
        survey.cancel_requested = True  # So that a second correction does not find it again.
        latest_of_kind[survey.series or survey.instrument_id] = survey
    by_schedule: dict[str, list[Survey]] = defaultdict(list)
    for survey in latest_of_kind.values():
        if survey.schedule_id:
            by_schedule[survey.schedule_id].append(survey)
        elif _would_be_open(tx, survey, SurveyPlan.window):
            plan = SurveyPlan(by_link=survey.link_hash is not None, thresholds=survey.thresholds)
            queue_survey(tx, patient, load_version(tx, survey.instrument_digest), plan)
    for schedule_id, surveys in by_schedule.items():
        schedule = tx.session.get_one(Schedule, schedule_id, with_for_update=True)
        window = schedule.programme.window
        lost = {survey.id: survey for survey in surveys if _would_be_open(tx, survey, window)}
        if lost:
            Sending(tx, schedule.programme).send_again(schedule, lost)


def _lost_surveys(tx: Transaction, patient: Patient) -> list[Survey]:
    """The surveys that were cancelled though neither staff nor the patient asked, oldest first."""
    said_stop_since = exists().where(
        ConsentRecord.patient_id == patient.id,
        ConsentRecord.at >= Survey.created_at,
        ConsentRecord.method.not_in(NOT_REFUSALS),
        ~ConsentRecord.given,
    )
    later = aliased(Survey)
    was_sent_since = exists().where(
        later.patient_id == patient.id,
        later.instrument_id == Survey.instrument_id,
        later.series.is_not_distinct_from(Survey.series),
        later.created_at >= Survey.ended_at,
        later.id != Survey.id,
        later.status != SurveyStatus.CANCELLED,
    )
    query = select(Survey).where(
        Survey.patient_id == patient.id,
        Survey.status == SurveyStatus.CANCELLED,
        ~Survey.cancel_requested,
        ~said_stop_since,
        ~was_sent_since,
    )
    return list(tx.session.scalars(query.order_by(Survey.created_at, Survey.invited_at.is_(None))))


def _would_be_open(tx: Transaction, survey: Survey, window: timedelta) -> bool:
    """Whether the survey's time to answer has yet to run out.

    For one that never opened, the window counts from when it was cancelled.
    """
    assert survey.ended_at is not None
    return tx.now < (survey.expires_at or survey.ended_at + window)
