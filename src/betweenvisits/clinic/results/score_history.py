"""A patient's scores over time, in series that can be compared."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.directions import load_with_direction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import StoredScore, Survey
from betweenvisits.clinic.surveys.respondents import respondent
from betweenvisits.scoring.instrument import Instrument, Scale


@dataclass(frozen=True, slots=True)
class ScorePoint:
    taken_at: datetime
    """In the patient's zone."""
    value: float
    se: float | None
    is_partial: bool
    alerted: bool
    survey_id: str = ""
    can_alert: bool = True
    """False if it rests on too few answers to judge."""
    caregiver_name: str | None = None
    caregiver_relationship: str | None = None

    @property
    def caregiver(self) -> str | None:
        return respondent(self)


@dataclass(frozen=True)
class Series:
    """Scores on one metric, oldest first. They can come from several forms."""

    instrument: Instrument
    """The version that gave the newest score."""
    scale: Scale
    method: str
    points: list[ScorePoint]
    forms: list[str]
    """The titles of the instruments that gave these scores."""
    is_superseded: bool
    """This instrument's later scores on this scale are on another metric."""
    is_leading: bool = True
    """It is shown first: it alerts by default, has alerted, or has the patient's own threshold."""

    @property
    def is_synthetic(self) -> bool:
        return self.instrument.synthetic and self.scale.method == "t"


def rounded(score: float) -> float:
    """A score as it is shown: to one decimal, or two if it is small and has just two."""
    return round(score, 2 if round(score, 2) == score and abs(score) < 10 else 1) + 0


def in_form_order(series: Series) -> tuple[int, bool]:
    """A key that sorts one instrument's series as its file lists their scales."""
    return series.instrument.scales.index(series.scale), series.is_superseded


def score_series(tx: Transaction, patient: Patient) -> list[Series]:
    rows = tx.session.execute(
        select(
            *StoredScore.__table__.columns,
            Survey.instrument_id,
            Survey.scoring_digest,
            Survey.taken_at,
            Survey.is_partial,
            Survey.alerted_scales,
            Survey.caregiver_name,
            Survey.caregiver_relationship,
        )
        .join(Survey)
        .where(Survey.patient_id == patient.id)
        .order_by(Survey.taken_at, Survey.created_at)
    ).all()
    by_metric, scales_scored = defaultdict(list), defaultdict(set)
    for row in rows:
        by_metric[row.metric].append(row)
        scales_scored[row.survey_id].add(row.scale)
    newest_metric = {(row.instrument_id, row.scale): row.metric for row in rows}

    found, zone = [], patient.zone
    for metric, scores in by_metric.items():
        newest = scores[-1]
        instrument = load_with_direction(tx, newest.scoring_digest)
        points = [
            ScorePoint(
                score.taken_at.astimezone(zone),
                score.value,
                score.se,
                score.is_partial,
                alerted=score.scale in score.alerted_scales,
                survey_id=score.survey_id,
                can_alert=score.can_alert,
                caregiver_name=score.caregiver_name,
                caregiver_relationship=score.caregiver_relationship,
            )
            for score in scores
        ]
        forms = {load_version(tx, digest).title for digest in {s.scoring_digest for s in scores}}
        leading = instrument.leading_scales(scales_scored[newest.survey_id])
        found.append(
            Series(
                instrument,
                instrument.scale(newest.scale),
                newest.method,
                points,
                sorted(forms),
                is_superseded=newest_metric[instrument.id, newest.scale] != metric,
                is_leading=newest.scale in leading | patient.thresholds.keys()
                or any(point.alerted for point in points),
            )
        )
    return found
