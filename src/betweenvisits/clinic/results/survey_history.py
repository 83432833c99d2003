"""A patient's surveys in the order that they were answered, and the one date that each shows."""

from datetime import datetime

from sqlalchemy import func, select

from betweenvisits.clinic.patients.record import get_patient
from betweenvisits.clinic.storage.paging import Page, PageRequest, fetch_page
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Answer, Survey
from betweenvisits.scoring.instrument import Instrument

_LAST_ANSWER = select(func.max(Answer.given_at)).where(Answer.survey_id == Survey.id)
SURVEY_DATE = func.coalesce(
    Survey.taken_at, _LAST_ANSWER.scalar_subquery(), Survey.invited_at, Survey.created_at
)
"""`survey_date`, for sorting in SQL."""


def survey_date(survey: Survey) -> datetime:
    """When a survey was answered or, with no answer, when it was sent."""
    return survey.taken_at or max(
        (answer.given_at for answer in survey.answers),
        default=survey.invited_at or survey.created_at,
    )


def surveys_by_date(
    tx: Transaction, patient_id: str, request: PageRequest
) -> Page[tuple[Survey, Instrument]]:
    """A page of all a patient's surveys, voided ones too, newest first, with their instruments."""
    patient = get_patient(tx, patient_id)
    tx.audit("surveys.listed", patient_id=patient.id)
    query = select(Survey).filter_by(patient_id=patient.id)
    newest_first = query.order_by(SURVEY_DATE.desc(), Survey.created_at.desc(), Survey.id)
    page = fetch_page(tx.session, newest_first, request)
    rows = [(survey, load_version(tx, survey.instrument_digest)) for survey in page.items]
    return Page(rows, page.number, page.has_next)
