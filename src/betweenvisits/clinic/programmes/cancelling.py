"""Cancelling the unfinished surveys that schedules have sent."""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, select, update

from betweenvisits.clinic.lines.instructions import instruct_all
from betweenvisits.clinic.patients.record import RESPONDENT_PHONE, Patient
from betweenvisits.clinic.programmes.tables import Programme, Schedule
from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey
from betweenvisits.flows.inputs import CancelSurvey


def cancel_surveys(tx: Transaction, *which: ColumnElement[bool]) -> None:
    unfinished = tx.session.execute(
        select(Survey.id, RESPONDENT_PHONE)
        .select_from(Schedule)
        .join(Patient)
        .join(Survey, Survey.patient_id == Schedule.patient_id)
        .where(*which, Schedule.check_at.is_not(None), Survey.status.in_(UNFINISHED))
        .where(Survey.series.startswith(Schedule.id))
        # Waiting ones go first, or each would open as the one before it ended.
        .order_by(Survey.status.desc())
    ).all()
    for some in in_batches([survey.id for survey in unfinished]):
        tx.session.execute(update(Survey).where(Survey.id.in_(some)).values(cancel_requested=True))
    instruct_all(tx, ((survey.phone, CancelSurvey(survey_id=survey.id)) for survey in unfinished))


def cancel_removed_instruments(
    tx: Transaction, programme: Programme, schedule_ids: Sequence[str]
) -> None:
    """Cancel these schedules' unanswered surveys of instruments that the programme has dropped.

    A new survey replaces only one of its own instrument, and would wait behind these. One that has
    answers is left to expire, since it would not be scored if it were cancelled.
    """
    is_edited_out = Survey.instrument_id.not_in(programme.instrument_ids)
    cancel_surveys(tx, Schedule.id.in_(schedule_ids), is_edited_out, ~Survey.answers.any())
