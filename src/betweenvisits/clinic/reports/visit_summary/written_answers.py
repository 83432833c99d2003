"""What a patient wrote in answer to free-text questions."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.alerts.answers import in_words
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Answer, Survey
from betweenvisits.clinic.surveys.respondents import respondent


@dataclass(frozen=True)
class WrittenAnswer:
    survey_id: str
    given_at: datetime
    question: str
    words: str
    caregiver: str | None


def written_answers(tx: Transaction, patient: Patient, start: datetime) -> list[WrittenAnswer]:
    """Those since `start`, newest first, whether or not their surveys were finished."""
    # Only free text has a choice and no value.
    is_written = Answer.choice.is_not(None) & Answer.value.is_(None) & (Answer.given_at >= start)
    surveys = select(Survey).where(
        Survey.patient_id == patient.id, Survey.voided_at.is_(None), Survey.answers.any(is_written)
    )
    found = []
    for survey in tx.session.scalars(surveys.options(selectinload(Survey.answers))):
        instrument = load_version(tx, survey.instrument_digest)
        counted = instrument.counted({answer.item: answer.choice for answer in survey.answers})
        for answer in survey.answers:
            item = instrument.item(answer.item)
            if item.free_text and counted.get(item.id) and answer.given_at >= start:
                words, by = in_words(item, answer.choice, answer.text), respondent(survey)
                found.append(WrittenAnswer(survey.id, answer.given_at, item.prompt, words, by))
    return sorted(found, key=lambda each: each.given_at, reverse=True)
