"""Scoring an ended survey, and alerting on a decline in the same transaction."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from datetime import timedelta

from sqlalchemy import select, update
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.results.decline_alerts import ANSWER_CHANGED, report_decline
from betweenvisits.clinic.results.latest_scores import refresh_latest_scores
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.answer_checks import scoring_delayed_until
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import StoredScore, Survey, SurveySource, SurveyStatus
from betweenvisits.errors import Invalid
from betweenvisits.scoring.decline import Result, Threshold, find_decline
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.scores import Score, score

REQUEUE_SCORING_AFTER = timedelta(seconds=20)


def unscored_up_to(tx: Transaction, survey_id: str) -> Sequence[str]:
    """This survey and the patient's earlier unscored ones, which must be scored before it."""
    survey = tx.session.get(Survey, survey_id)
    if survey is None or survey.ended_at is None:
        return []
    query = select(Survey.id).where(
        Survey.patient_id == survey.patient_id,
        Survey.score_due_at.is_not(None),
        Survey.ended_at <= survey.ended_at,
    )
    return tx.session.scalars(query.order_by(Survey.ended_at)).all()


def claim_overdue_scoring(tx: Transaction, limit: int = 200) -> Sequence[str]:
    """The ids of the surveys whose scoring is due. Each is postponed, in case its job is lost."""
    overdue = select(Survey.id).where(Survey.score_due_at <= tx.now).limit(limit)
    return tx.session.scalars(
        update(Survey)
        .where(Survey.id.in_(overdue), Survey.score_due_at <= tx.now)
        .values(score_due_at=tx.now + REQUEUE_SCORING_AFTER)
        .returning(Survey.id)
    ).all()


def score_survey(tx: Transaction, survey_id: str) -> None:
    """Score an ended survey and alert on a decline, unless it must wait for an answer check.

    Safe to run twice, or twice at once.
    """
    survey = tx.session.get(Survey, survey_id, with_for_update=True)
    if survey is None or survey.score_due_at is None:
        return
    survey.score_due_at = scoring_delayed_until(tx, [survey_id]).get(survey_id)
    if survey.score_due_at:
        return
    if survey.voided_at:
        return
    if survey.answers:
        store_result(tx, survey)
    judge_survey(tx, survey)


def store_result(tx: Transaction, survey: Survey) -> None:
    """Score a survey that has answers, with the version that last scored it. It judges nothing."""
    survey.taken_at = max(answer.given_at for answer in survey.answers)
    has_skips = any(answer.choice is None for answer in survey.answers)
    survey.is_partial = has_skips or survey.status != SurveyStatus.COMPLETED
    digest = survey.latest_digest
    store_scores(survey, load_version(tx, digest), digest)
    refresh_latest_scores(tx, [survey.patient_id])


def judge_survey(tx: Transaction, survey: Survey, why: str = ANSWER_CHANGED) -> None:
    """Judge a survey against those before it, and open or revise its alert.

    One with no result, such as a voided one, shows no decline. `why` starts a revision's note.
    """
    decline = None
    if survey.taken_at:
        surveys = list(scored_surveys(tx, survey.patient))
        *earlier, current = (as_result(tx, each) for each in surveys[: surveys.index(survey) + 1])
        decline = find_decline(earlier, current, thresholds_for(survey, current.instrument))
    survey.alerted_scales = list(decline.scales) if decline else []
    report_decline(tx, survey, decline, why)


def reopen_survey(tx: Transaction, survey: Survey) -> None:
    """Undo a survey's end and delete its scores.

    Its alert stays, for the next scoring to revise.
    """
    _forget_result(tx, survey)
    survey.status, survey.ended_at, survey.score_due_at = SurveyStatus.IN_PROGRESS, None, None


def score_again(tx: Transaction, survey: Survey) -> None:
    """Delete the scores of an ended survey whose answers have changed. A worker scores it again."""
    _forget_result(tx, survey)
    survey.score_due_at = tx.now


def store_scores(survey: Survey, instrument: Instrument, digest: str) -> None:
    scores = score(instrument, {answer.item: answer.choice for answer in survey.answers})
    survey.scores = [StoredScore(scale=scale, **asdict(found)) for scale, found in scores.items()]
    survey.scoring_digest = digest


def scored_surveys(tx: Transaction, patient: Patient) -> Sequence[Survey]:
    """A patient's scored surveys, oldest first, with their answers and scores."""
    return tx.session.scalars(
        select(Survey)
        .where(Survey.patient_id == patient.id, Survey.taken_at.is_not(None))
        .options(selectinload(Survey.answers), selectinload(Survey.scores))
        .order_by(Survey.taken_at, Survey.created_at)
    ).all()


def as_result(tx: Transaction, survey: Survey) -> Result:
    assert survey.taken_at is not None
    assert survey.scoring_digest is not None
    return Result(
        taken_at=survey.taken_at.astimezone(survey.patient.zone),
        instrument=load_version(tx, survey.scoring_digest),
        answers={answer.item: answer.choice for answer in survey.answers},
        scores={
            s.scale: Score(s.value, s.se, s.method, s.metric, s.can_alert) for s in survey.scores
        },
        alerted=frozenset(survey.alerted_scales),
        is_imported=survey.source == SurveySource.IMPORT,
    )


def _forget_result(tx: Transaction, survey: Survey) -> None:
    # A worker may have scored it since it was loaded, so its changes are waited for and seen.
    tx.session.flush()
    tx.session.refresh(survey, with_for_update=True)
    survey.taken_at, survey.scoring_digest, survey.is_partial = None, None, False
    survey.alerted_scales, survey.scores = [], []
    refresh_latest_scores(tx, [survey.patient_id])


def thresholds_for(survey: Survey, instrument: Instrument) -> dict[str, Threshold]:
    """The alert thresholds by scale: the survey's, overridden by the patient's own."""
    thresholds = {}
    for scale in instrument.scales:
        thresholds[scale.id] = Threshold(**survey.thresholds.get(scale.id, {}))
        own = Threshold(**survey.patient.thresholds.get(scale.id, {}))
        # Forms can share a scale id, so the patient's threshold may not fit this form's range.
        with suppress(Invalid):
            scale.check_threshold(own)
            thresholds[scale.id] = own.over(thresholds[scale.id])
    return thresholds
