"""Each patient's latest score on each metric, kept so that a large clinic can be sorted by it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey, Index, Row, delete, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.bulk import in_batches, insert_all
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import StoredScore, Survey


class LatestScore(Base):
    """It holds nothing that cannot be rebuilt from `scores`."""

    __tablename__ = "latest_scores"
    __table_args__ = (
        Index(None, "metric", "value", "patient_id"),
        Index(None, "metric", "change", "patient_id"),
    )

    patient_id: Mapped[str] = mapped_column(
        ForeignKey("patients.id", ondelete="CASCADE"), primary_key=True
    )
    metric: Mapped[str] = mapped_column(primary_key=True)
    scale: Mapped[str]
    scoring_digest: Mapped[str]
    value: Mapped[float]
    taken_at: Mapped[datetime]
    change: Mapped[float | None]
    """This score less the one before it. None for a first score, or one from too few answers."""
    previous_at: Mapped[datetime | None]


def refresh_latest_scores(tx: Transaction, patient_ids: Iterable[str]) -> None:
    """Rebuild these patients' rows. Call it after adding, deleting or moving their scores."""
    tx.session.flush()
    for batch in in_batches(sorted(set(patient_ids))):
        # Otherwise two transactions could each miss the score that the other is adding.
        patients = select(Patient.id).where(Patient.id.in_(batch)).order_by(Patient.id)
        tx.session.execute(patients.with_for_update(key_share=True))
        rows = [_latest_of(scores) for scores in _series_of(tx, batch)]
        tx.session.execute(delete(LatestScore).where(LatestScore.patient_id.in_(batch)))
        insert_all(tx, LatestScore, rows)


def _series_of(tx: Transaction, patient_ids: Sequence[str]) -> Iterable[list[Row[Any]]]:
    """Each patient's scores on each metric, oldest first."""
    query = (
        select(Survey.patient_id, StoredScore.metric, StoredScore.scale, StoredScore.value)
        .add_columns(Survey.id, Survey.recheck_of, Survey.scoring_digest, Survey.taken_at)
        .add_columns(StoredScore.can_alert)
        .join(StoredScore)
        .where(Survey.patient_id.in_(patient_ids))
        .order_by(Survey.taken_at, Survey.created_at, Survey.id)
    )
    series = defaultdict(list)
    for row in tx.session.execute(query):
        series[row[:2]].append(row)
    return series.values()


def _latest_of(scores: list[Row[Any]]) -> dict[str, Any]:
    *earlier, latest = scores
    # Against the survey that it checks, a recheck that confirms a fall would show no change.
    others = (each for each in reversed(earlier) if each.id != latest.recheck_of)
    # A score from too few answers would pass for a change.
    previous = next((each for each in others if each.can_alert and latest.can_alert), None)
    return {
        "patient_id": latest.patient_id,
        "metric": latest.metric,
        "scale": latest.scale,
        "scoring_digest": latest.scoring_digest,
        "value": latest.value,
        "taken_at": latest.taken_at,
        "change": latest.value - previous.value if previous else None,
        "previous_at": previous.taken_at if previous else None,
    }
