"""Judging a patient's surveys again after staff changed or added one, without raising stale alerts.

Alerts that people are still working on are kept true. Only the newest result can open another,
so the team hears of a hidden decline once, and only if the patient has not recovered since.
"""

from collections.abc import Sequence

from sqlalchemy import select

from betweenvisits.clinic.alerts.record import Alert, AlertStatus
from betweenvisits.clinic.patients.record import Patient, PatientStatus
from betweenvisits.clinic.results.judging import judge_survey
from betweenvisits.clinic.results.latest_scores import LatestScore
from betweenvisits.clinic.results.rechecks import Recheck
from betweenvisits.clinic.results.rule_inputs import scored_surveys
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
    later = [
        each for each in comparable if each is not changed and survey_date(each) >= answered_at
    ]

    # A survey and its recheck share the first's alert, and are judged together.
    has_alert = changed.id in statuses or changed.recheck_of in statuses
    if changed.voided_at:
        is_newest = not any(each.scores and each.recheck_of != changed.id for each in later)
    else:
        is_newest = changed in newest
    if (changed.voided_at or changed.taken_at) and (has_alert or is_newest):
        which = "the recheck" if changed.recheck_of else "this survey"
        judge_survey(tx, changed, f"{staff_did} {which}.")
    why = f"{staff_did} the survey of {day(answered_at, changed.patient.zone)}."
    for survey in later:
        if survey in newest or statuses.get(survey.id) not in (None, AlertStatus.RESOLVED):
            judge_survey(tx, survey, why)


def shared_metrics(tx: Transaction, one: Patient, other: Patient) -> set[str]:
    """The metrics on which both records have a score."""
    ours, theirs = (select(LatestScore.metric).filter_by(patient_id=p.id) for p in (one, other))
    return set(tx.session.scalars(ours.intersect(theirs)))


def look_for_hidden_decline(
    tx: Transaction, patient: Patient, metrics: set[str], staff_did: str
) -> None:
    """Judge the newest results again, unless they have alerted or are being rechecked."""
    if patient.status == PatientStatus.DECEASED:
        return
    surveys = [each for each in scored_surveys(tx, patient) if metrics & _metrics(tx, each)]
    newest = _newest(surveys, metrics)
    for survey in (each for each in surveys if each in newest):
        recheck = tx.session.get(Recheck, survey.recheck_of or survey.id)
        first = recheck.survey if recheck else survey
        if not (first.alerted_scales or (recheck and recheck.is_pending)):
            judge_survey(tx, survey, staff_did)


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
