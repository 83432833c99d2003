"""One survey as its own page shows it: its questions, answers, scores and corrections."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sqlalchemy import select

from betweenvisits.clinic.alerts.answers import AlertedAnswer
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.results.missing_scores import MissingScores, missing_scores
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.corrections import SurveyCorrection, corrections_of
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.questions import Question, questions_of
from betweenvisits.clinic.surveys.record import Survey, view_survey
from betweenvisits.scoring.instrument import Instrument


@dataclass(frozen=True)
class SurveyDetails:
    survey: Survey
    asked: Instrument
    scored_by: Instrument
    corrections: Sequence[SurveyCorrection]
    missing: MissingScores | None
    alert: Alert | None
    recheck_id: str | None
    answer_alerts: Mapping[str, Alert]
    """By item."""

    @property
    def questions(self) -> list[Question]:
        return questions_of(self.asked, self.survey.answers)


def survey_details(tx: Transaction, survey_id: str) -> SurveyDetails:
    survey = view_survey(tx, survey_id)
    return SurveyDetails(
        survey,
        load_version(tx, survey.instrument_digest),
        load_version(tx, survey.latest_digest),
        corrections_of(tx, survey),
        missing_scores(tx, survey),
        tx.session.scalar(select(Alert).filter_by(survey_id=survey.id)),
        tx.session.scalar(
            select(Survey.id).filter_by(patient_id=survey.patient_id, recheck_of=survey.id)
        ),
        answer_alerts(tx, survey),
    )


def answer_alerts(tx: Transaction, survey: Survey) -> dict[str, Alert]:
    query = select(AlertedAnswer).filter_by(survey_id=survey.id)
    return {each.item: each.alert for each in tx.session.scalars(query)}
