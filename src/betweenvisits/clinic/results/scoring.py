"""Scoring an ended survey, and alerting on a decline in the same transaction."""

from collections.abc import Sequence
from dataclasses import asdict
from datetime import timedelta

from sqlalchemy import select, update

from betweenvisits.clinic.results.judging import judge_survey
from betweenvisits.clinic.results.latest_scores import refresh_latest_scores
from betweenvisits.clinic.results.locking import lock_results_around
from betweenvisits.clinic.results.rechecks import RecheckOutcome, lock_recheck
from betweenvisits.clinic.results.rule_inputs import as_result, scored_surveys, thresholds_for
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.answer_checks import scoring_delayed_until
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import StoredScore, Survey, SurveyStatus
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.scores import score

__all__ = [
    "as_result",
    "claim_overdue_scoring",
    "judge_survey",
    "reopen_survey",
    "score_again",
    "score_survey",
    "scored_surveys",
    "store_result",
    "store_scores",
    "thresholds_for",
    "unscored_up_to",
]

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
    lock_results_around(tx, survey_id)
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
    digest = survey.latest_digest
    instrument = load_version(tx, digest)
    has_gaps = instrument.is_partial({answer.item: answer.choice for answer in survey.answers})
    survey.is_partial = has_gaps or survey.status != SurveyStatus.COMPLETED
    store_scores(survey, instrument, digest)
    refresh_latest_scores(tx, [survey.patient_id])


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


def _forget_result(tx: Transaction, survey: Survey) -> None:
    # A worker may have scored it since it was loaded, so its changes are waited for and seen.
    tx.session.flush()
    tx.session.refresh(survey, with_for_update=True)
    survey.taken_at, survey.scoring_digest, survey.is_partial = None, None, False
    survey.alerted_scales, survey.scores = [], []
    refresh_latest_scores(tx, [survey.patient_id])
    recheck = lock_recheck(tx, survey) if survey.recheck_of else None
    if recheck and recheck.outcome == RecheckOutcome.CLEARED:
        # What cleared the fall is gone, and may never be scored again, so the deadline applies.
        recheck.outcome = None
