"""A patient's scores over time, in series that can be compared."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import StoredScore, Survey
from betweenvisits.scoring.instrument import Instrument, Scale


@dataclass(frozen=True, slots=True)
class ScorePoint:
    taken_at: datetime
    """In the patient's zone."""
    value: float
    se: float | None
    is_partial: bool
    alerted: bool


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

    @property
    def is_synthetic(self) -> bool:
        return self.instrument.synthetic and self.scale.method == "t"


def score_series(tx: Transaction, patient: Patient) -> list[Series]:
    rows = tx.session.execute(
        select(
            *StoredScore.__table__.columns,
            Survey.instrument_id,
            Survey.scoring_digest,
            Survey.taken_at,
            Survey.is_partial,
            Survey.alerted_scales,
        )
        .join(Survey)
        .where(Survey.patient_id == patient.id)
        .order_by(Survey.taken_at, Survey.created_at)
    ).all()
    by_metric = defaultdict(list)
    for row in rows:
        by_metric[row.metric].append(row)
    newest_metric = {(row.instrument_id, row.scale): row.metric for row in rows}

    found, zone = [], patient.zone
    for metric, scores in by_metric.items():
        newest = scores[-1]
        instrument = load_version(tx, newest.scoring_digest)
        points = [
            ScorePoint(
                score.taken_at.astimezone(zone),
                score.value,
                score.se,
                score.is_partial,
                alerted=score.scale in score.alerted_scales,
            )
            for score in scores
        ]
        forms = {load_version(tx, digest).title for digest in {s.scoring_digest for s in scores}}
        found.append(
            Series(
                instrument,
                instrument.scale(newest.scale),
                newest.method,
                points,
                sorted(forms),
                is_superseded=newest_metric[instrument.id, newest.scale] != metric,
            )
        )
    return found
