"""The order of locks on a record: its ended surveys, the patient, their schedules, their team.

Recording a turn and scoring start from a survey, so other work does too, or they would deadlock.
"""

from sqlalchemy import select

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey


def lock_results(tx: Transaction, *patient_ids: str) -> None:
    """Lock these patients' ended surveys. A discharge locks the open ones after the patient."""
    theirs = select(Survey.id).where(Survey.patient_id.in_(patient_ids))
    ended = theirs.where(Survey.status.not_in(UNFINISHED))
    tx.session.execute(ended.order_by(Survey.id).with_for_update())


def lock_results_around(tx: Transaction, survey_id: str) -> None:
    """Lock the ended surveys of this survey's patient, since judging one can change another."""
    lock_results(tx, *tx.session.scalars(select(Survey.patient_id).filter_by(id=survey_id)))


def lock_records(tx: Transaction, *patient_ids: str) -> None:
    """Lock patients so that nothing is added to them meanwhile."""
    lock_results(tx, *patient_ids)
    patients = select(Patient.id).where(Patient.id.in_(patient_ids)).order_by(Patient.id)
    # In two steps. Staff lock a patient and then their schedules. The scheduler locks a schedule
    # and then adds a survey, which only the second, full lock would block.
    tx.session.execute(patients.with_for_update(key_share=True))
    schedules = select(Schedule.id).where(Schedule.patient_id.in_(patient_ids))
    tx.session.execute(schedules.order_by(Schedule.id).with_for_update())
    tx.session.execute(patients.with_for_update())
