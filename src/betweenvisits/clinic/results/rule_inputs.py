"""A patient's stored surveys and thresholds, in the form that the decline rule takes."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from sqlalchemy import select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Survey, SurveySource
from betweenvisits.clinic.surveys.respondents import respondent
from betweenvisits.errors import Invalid
from betweenvisits.scoring.decline import Result, Threshold
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.rechecks import paired
from betweenvisits.scoring.scores import Score

_ENTERED = (SurveySource.PHONE, SurveySource.PAPER, SurveySource.VISIT)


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
        caregiver=respondent(survey),
    )


def results_of(tx: Transaction, patient: Patient) -> dict[str, Result]:
    """By survey id, oldest first. A whole recheck is part of the result that it checks."""
    surveys = scored_surveys(tx, patient)
    last_imported = {s.instrument_id: s for s in surveys if s.source == SurveySource.IMPORT}
    results: dict[str, Result] = {}
    for survey in surveys:
        result, first_id = as_result(tx, survey), survey.recheck_of
        # Staff may enter one after a later survey. And an imported fall is taken as known only
        # if the import goes on after it.
        if survey.source in _ENTERED or survey is last_imported.get(survey.instrument_id):
            result = replace(result, is_unjudged=True)
        if first_id in results and (pair := paired(results[first_id], result)):
            results[first_id] = pair
        else:
            results[survey.id] = result
    return results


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
