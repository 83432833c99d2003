"""What is under way for one patient, and sending them a survey outside any schedule."""

from collections.abc import Sequence

from sqlalchemy import exists, select

from betweenvisits.clinic.alerts.quoted_texts import quotation_in
from betweenvisits.clinic.alerts.record import Alert, AlertKind, AlertStatus
from betweenvisits.clinic.patients.record import (
    IN_CARE,
    Patient,
    PatientStatus,
    cared_for_from,
    lock_patient,
    patients_on,
)
from betweenvisits.clinic.results.survey_history import SURVEY_DATE
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey, SurveyPlan, start_survey
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Conflict
from betweenvisits.flows.holds import HOLDS_TO_CONFIRM
from betweenvisits.scoring.instrument import Instrument

ENDED_SURVEYS_SHOWN = 5


class SurveyNow(Details):
    instrument: Label
    by_link: bool = False
    send_untranslated: bool = False


def send_survey_now(tx: Transaction, patient_id: str, details: SurveyNow) -> Survey:
    """Start a survey. Unlike `start_survey`, refuse if one of that instrument is unfinished."""
    patient = lock_patient(tx, patient_id)
    is_under_way = exists().where(
        Survey.patient_id == patient.id,
        Survey.instrument_id == details.instrument,
        Survey.status.in_(UNFINISHED),
    )
    if tx.session.scalar(select(is_under_way)):
        raise Conflict("This survey is already under way. Cancel that one to start afresh.")
    plan = SurveyPlan(by_link=details.by_link, send_untranslated=details.send_untranslated)
    return start_survey(tx, patient.id, details.instrument, plan)


def latest_surveys(tx: Transaction, patient: Patient) -> list[tuple[Survey, Instrument]]:
    """A patient's unfinished surveys, then the last few that ended, each with its instrument."""
    query = select(Survey).filter_by(patient_id=patient.id)
    query = query.order_by(SURVEY_DATE.desc(), Survey.created_at.desc())
    is_unfinished = Survey.status.in_(UNFINISHED)
    surveys = [
        *tx.session.scalars(query.where(is_unfinished)),
        *tx.session.scalars(query.where(~is_unfinished).limit(ENDED_SURVEYS_SHOWN)),
    ]
    return [(survey, load_version(tx, survey.instrument_digest)) for survey in surveys]


def unresolved_alerts(tx: Transaction, patient: Patient) -> Sequence[Alert]:
    """A patient's open and acknowledged alerts, most urgent first."""
    query = select(Alert).where(
        Alert.patient_id == patient.id, Alert.status != AlertStatus.RESOLVED
    )
    return tx.session.scalars(query.order_by(Alert.urgency, Alert.created_at.desc())).all()


def text_that_caused_hold(tx: Transaction, patient: Patient) -> str | None:
    """The words that caused the patient's hold, or None if there is no hold.

    They are read from its alert, since on a shared phone the text may be filed under someone else.
    """
    if patient.hold is None:
        return None
    kind = AlertKind.TEXTS_HELD if patient.hold in HOLDS_TO_CONFIRM else AlertKind.LIFE_EVENT
    reasons = select(Alert.reason).filter_by(patient_id=patient.id, kind=kind)
    reason = tx.session.scalar(reasons.order_by(Alert.created_at.desc()).limit(1)) or ""
    return quotation_in(reason)


def shares_a_phone(tx: Transaction, patient: Patient) -> bool:
    """Whether their respondent's phone is also that of another current patient or their caregiver.

    They may be in another team, so are not named.
    """
    phone, statuses = patient.respondent.phone, (*IN_CARE, PatientStatus.WRONG_NUMBER)
    users = (*patients_on(tx, phone, *statuses), *cared_for_from(tx, phone, *statuses))
    return any(other.id != patient.id for other in users)
