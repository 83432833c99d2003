"""The scores that led up to each alert, fetched for a whole page of alerts at once."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime

from sqlalchemy import case, func, or_, select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.directions import load_with_direction
from betweenvisits.clinic.surveys.record import StoredScore, Survey
from betweenvisits.scoring.instrument import Scale

MOST_POINTS = 10


@dataclass(frozen=True)
class RecentScores:
    scale: Scale
    metric: str
    points: list[tuple[datetime, float]] = field(default_factory=list)
    """Oldest first."""


def trends_of(tx: Transaction, alerts: Sequence[Alert]) -> dict[str, RecentScores]:
    """Recent scores by alert id, on the scale that declined or else the last survey's main one.

    A decline that has no score has no trend, since the last point would be mistaken for it.
    """
    surveys = _last_surveys(tx, alerts)
    trends = {
        alert.id: trend
        for alert in alerts
        if alert.id in surveys and (trend := _empty_trend(tx, alert, surveys[alert.id]))
    }
    if not trends:
        return {}
    metric = case({alert_id: trend.metric for alert_id, trend in trends.items()}, value=Alert.id)
    newest_first = func.row_number().over(
        partition_by=Alert.id, order_by=(Survey.taken_at.desc(), Survey.created_at.desc())
    )
    scores = (
        select(Alert.id, Survey.taken_at, StoredScore.value, newest_first.label("age"))
        .join(Survey, Survey.patient_id == Alert.patient_id)
        .join(StoredScore)
        .where(
            Alert.id.in_(trends),
            StoredScore.metric == metric,
            or_(Survey.taken_at <= Alert.created_at, Survey.id == Alert.survey_id),
        )
        .subquery()
    )
    recent = select(scores).where(scores.c.age <= MOST_POINTS).order_by(scores.c.age.desc())
    for row in tx.session.execute(recent):
        trends[row.id].points.append((row.taken_at, row.value))
    return trends


def _last_surveys(tx: Transaction, alerts: Sequence[Alert]) -> dict[str, Survey]:
    """By alert id, the survey that caused it or else the last one before it, if that has scores."""
    before_it = (
        select(Survey.id)
        .where(
            Survey.patient_id == Alert.patient_id,
            Survey.taken_at <= Alert.created_at,
            Survey.scores.any(),
        )
        .order_by(Survey.created_at.desc())
        .limit(1)
        .correlate(Alert)
        .scalar_subquery()
    )
    rows = tx.session.execute(
        select(Alert.id, Survey)
        .select_from(Alert)
        .join(Survey, Survey.id == func.coalesce(Alert.survey_id, before_it))
        .where(Alert.id.in_([alert.id for alert in alerts]))
        .options(selectinload(Survey.scores))
    )
    return {alert_id: survey for alert_id, survey in rows if survey.scores}


def _empty_trend(tx: Transaction, alert: Alert, survey: Survey) -> RecentScores | None:
    instrument = load_with_direction(tx, survey.latest_digest)
    metrics = {score.scale: score.metric for score in survey.scores}
    wanted = alert.details.get("scales") or instrument.leading_scales(set(metrics))
    shown = (scale for scale in instrument.scales if scale.id in wanted and scale.id in metrics)
    return next((RecentScores(scale, metrics[scale.id]) for scale in shown), None)
