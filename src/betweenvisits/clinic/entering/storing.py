"""Storing and scoring surveys that were taken elsewhere. Nothing here alerts or sends a text."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from datetime import date, datetime, time
from typing import Any, Protocol
from zoneinfo import ZoneInfo

from betweenvisits import times
from betweenvisits.clinic.results.latest_scores import refresh_latest_scores
from betweenvisits.clinic.storage.bulk import insert_all
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import keep_version
from betweenvisits.clinic.surveys.record import (
    Answer,
    StoredScore,
    Survey,
    SurveySource,
    SurveyStatus,
)
from betweenvisits.scoring.instrument import Answers, Instrument
from betweenvisits.scoring.scores import score


@dataclass(frozen=True, slots=True)
class OutsideSurvey:
    patient_id: str
    taken_at: datetime
    answers: Answers
    thresholds: Mapping[str, Any] = field(default_factory=dict)
    words: Mapping[str, str] = field(default_factory=dict)
    """By item, the free-text answers."""
    caregiver_name: str | None = None
    caregiver_relationship: str | None = None
    language: str | None = None


class Lifetime(Protocol):
    """A patient, or a row of these columns."""

    @property
    def timezone(self) -> str: ...
    @property
    def date_of_birth(self) -> date | None: ...
    @property
    def died_on(self) -> date | None: ...


def why_not_taken_on(day: date, patient: Lifetime, now: datetime) -> str | None:
    """Why the patient cannot have taken a survey on this day, if so."""
    if day > now.astimezone(ZoneInfo(patient.timezone)).date():
        return f"{times.day(day)} is in the future for this patient."
    if patient.date_of_birth and day <= patient.date_of_birth:
        return f"{times.day(day)} is not after the patient's date of birth."
    if patient.died_on and day > patient.died_on:
        return f"{times.day(day)} is after the patient's death."
    return None


def midday(day: date, zone: ZoneInfo) -> datetime:
    """The time for a survey that has only a date. The date then survives a change of time zone."""
    return datetime.combine(day, time(12), zone)


def store_surveys(
    tx: Transaction, instrument: Instrument, source: SurveySource, surveys: Sequence[OutsideSurvey]
) -> list[str]:
    """Add the surveys, completed and scored, and return their ids in order."""
    digest = keep_version(tx, instrument)
    shared = {
        "instrument_id": instrument.id,
        "instrument_digest": digest,
        "scoring_digest": digest,
        "status": SurveyStatus.COMPLETED,
        "alerted_scales": [],
        "source": source,
        "entered_by": tx.actor.name,
    }
    survey_rows: list[dict[str, Any]] = []
    answer_rows, score_rows = [], []
    for survey in surveys:
        survey_id, answers = new_id(), _as_asked(instrument, survey.answers)
        survey_rows.append(
            shared
            | dict.fromkeys(("created_at", "ended_at", "taken_at"), survey.taken_at)
            | {
                "id": survey_id,
                "patient_id": survey.patient_id,
                "thresholds": dict(survey.thresholds),
                "is_partial": instrument.is_partial(answers),
                "caregiver_name": survey.caregiver_name,
                "caregiver_relationship": survey.caregiver_relationship,
                "language": survey.language,
            }
        )
        answer_rows += [
            {
                "survey_id": survey_id,
                "item": item_id,
                "position": position,
                "choice": choice,
                "value": instrument.item(item_id).stored_value(choice),
                "text": survey.words.get(item_id),
                "given_at": survey.taken_at,
            }
            for position, (item_id, choice) in enumerate(answers.items(), start=1)
        ]
        score_rows += [
            {"survey_id": survey_id, "scale": scale_id, **asdict(found)}
            for scale_id, found in score(instrument, answers).items()
        ]
    insert_all(tx, Survey, survey_rows)
    insert_all(tx, Answer, answer_rows)
    insert_all(tx, StoredScore, score_rows)
    refresh_latest_scores(tx, (survey.patient_id for survey in surveys))
    return [str(row["id"]) for row in survey_rows]


def _as_asked(instrument: Instrument, given: Answers) -> Answers:
    """The answers in the form's order. A blank is a skip, unless it would not have been asked."""
    answers = {
        item.id: given.get(item.id)
        for item in instrument.items
        if not instrument.is_adaptive or given.get(item.id) is not None
    }
    return instrument.counted(answers)
