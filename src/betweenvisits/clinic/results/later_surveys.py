"""Judging a patient's surveys again after staff changed or added one, without raising stale alerts.

Alerts that people are still working on are kept true. Only the newest result can open another,
so the team hears of a hidden decline once, and only if the patient has not recovered since.
"""

from collections.abc import Sequence

from sqlalchemy import select

from betweenvisits.clinic.alerts.record import Alert, AlertStatus
from betweenvisits.clinic.results.scoring import judge_survey, scored_surveys
from betweenvisits.clinic.results.survey_history import survey_date
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Survey, SurveySource
from betweenvisits.scoring.scores import scorer_for
from betweenvisits.times import day


def judge_after_change(tx: Transaction, changed: Survey, staff_did: str) -> None:
    """`staff_did`, such as "Staff voided", starts the note on each alert that is revised."""
    alerts = select(Alert.survey_id, Alert.status).filter_by(patient_id=changed.patient_id)
    statuses = dict(tx.session.execute(alerts).all())
    answered_at = survey_date(changed)
    metrics = _metrics(tx, changed)
    comparable = [
        survey for survey in scored_surveys(tx, changed.patient) if metrics & _metrics(tx, survey)
    ]
    newest = _newest(comparable, metrics)

    if changed.voided_at or (changed.taken_at and (changed.id in statuses or changed in newest)):
        judge_survey(tx, changed, why=f"{staff_did} this survey.")
    why = f"{staff_did} the survey of {day(answered_at, changed.patient.zone)}."
    for survey in comparable:
        is_later = survey is not changed and survey_date(survey) >= answered_at
        is_unresolved = statuses.get(survey.id) not in (None, AlertStatus.RESOLVED)
        if is_later and (is_unresolved or survey in newest):
            judge_survey(tx, survey, why=why)


def _metrics(tx: Transaction, survey: Survey) -> set[str]:
    return set(scorer_for(load_version(tx, survey.latest_digest)).metrics.values())


def _newest(surveys: Sequence[Survey], metrics: set[str]) -> set[Survey]:
    """The last of these, and the last with a score on each metric. An import never alerts."""
    last_scored = {
        score.metric: survey
        for survey in surveys
        for score in survey.scores
        if score.can_alert and score.metric in metrics
    }
    newest = {*surveys[-1:], *last_scored.values()}
    return {survey for survey in newest if survey.source != SurveySource.IMPORT}
