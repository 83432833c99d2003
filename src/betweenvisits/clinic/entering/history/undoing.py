"""Undoing an import as a whole, in short transactions. One that is cut short can be run again."""

from collections.abc import Sequence

from sqlalchemy import delete, exists, select
from sqlalchemy.orm import aliased, joinedload, selectinload

from betweenvisits.clinic.access import Actor
from betweenvisits.clinic.entering.history.tables import (
    HistoryImport,
    ImportedSurvey,
    ImportStatus,
    lock_import,
)
from betweenvisits.clinic.results.correcting import CorrectionReason, void_survey
from betweenvisits.clinic.results.later_surveys import judge_after_change
from betweenvisits.clinic.results.latest_scores import refresh_latest_scores
from betweenvisits.clinic.results.locking import lock_results
from betweenvisits.clinic.storage.bulk import audit_each
from betweenvisits.clinic.storage.pacing import sleep_afterwards
from betweenvisits.clinic.storage.transaction import Clinic, Transaction
from betweenvisits.clinic.surveys.corrections import SurveyCorrection
from betweenvisits.clinic.surveys.record import Survey, SurveySource

# Few, since their later surveys may have to be judged again.
PATIENTS_IN_A_BATCH = 5


def undo_import(clinic: Clinic, actor: Actor, import_id: str) -> HistoryImport:
    """Delete the surveys that an import stored. Any that staff have changed stay, and are voided.

    A later survey that was judged against them is judged again.
    """
    while True:
        with sleep_afterwards(), clinic.write(actor) as tx:
            record = lock_import(tx, import_id)
            surveys = _next_surveys(tx, import_id)
            if not surveys:
                record.status = ImportStatus.UNDONE
                return record
            record.status = ImportStatus.UNDOING
            _remove(tx, surveys)
            audit_each(tx, "history.undone", {each.patient_id for each in surveys}, import_id)


def _next_surveys(tx: Transaction, import_id: str) -> Sequence[Survey]:
    """All that the import stored for a few patients, since half a history could raise an alert."""
    links = select(Survey.patient_id).join(ImportedSurvey).filter_by(import_id=import_id)
    patient_ids = tx.session.scalars(links.distinct().limit(PATIENTS_IN_A_BATCH)).all()
    lock_results(tx, *patient_ids)
    # A subquery, or SQLite would start from all of the import's surveys.
    its_import = select(ImportedSurvey.import_id).filter_by(survey_id=Survey.id).scalar_subquery()
    query = select(Survey).where(Survey.patient_id.in_(patient_ids), its_import == import_id)
    return tx.session.scalars(query.order_by(Survey.id)).all()


def _remove(tx: Transaction, surveys: Sequence[Survey]) -> None:
    ids = [survey.id for survey in surveys]
    corrected = select(SurveyCorrection.survey_id).where(SurveyCorrection.survey_id.in_(ids))
    kept = set(tx.session.scalars(corrected))
    followed = _earliest_with_a_later_survey(tx, [each for each in ids if each not in kept])

    tx.session.execute(delete(ImportedSurvey).where(ImportedSurvey.survey_id.in_(ids)))
    tx.session.execute(delete(Survey).where(Survey.id.in_(set(ids) - kept)))
    refresh_latest_scores(tx, (survey.patient_id for survey in surveys))
    for survey in surveys:
        if survey.id in kept and not survey.voided_at:
            void_survey(tx, survey.id, CorrectionReason(reason="Its import was undone."))
    for survey in followed:
        judge_after_change(tx, survey, "Staff undid the import of")


def _earliest_with_a_later_survey(tx: Transaction, ids: Sequence[str]) -> list[Survey]:
    """Each patient's first of these, if a survey that can alert came after it."""
    later = aliased(Survey)
    is_followed = exists().where(
        later.patient_id == Survey.patient_id,
        later.taken_at >= Survey.taken_at,
        later.source != SurveySource.IMPORT,
    )
    query = select(Survey).where(Survey.id.in_(ids), is_followed).order_by(Survey.taken_at.desc())
    # Loaded now, since they are read after they have been deleted.
    loaded = query.options(selectinload(Survey.answers), joinedload(Survey.patient))
    return list({each.patient_id: each for each in tx.session.scalars(loaded)}.values())
