"""A programme's figures, for the teams that the actor sees."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date, datetime

from pydantic import BaseModel, Field

from betweenvisits.clinic.programmes.definitions import get_programme
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.reports.cohorts import stored
from betweenvisits.clinic.reports.cohorts.counting import Counting, has_more_to_count, members_of
from betweenvisits.clinic.reports.cohorts.tally import (
    Activity,
    MetricTally,
    ScoreSums,
    Tally,
    Timeline,
    sum_by_key,
    week_of,
)
from betweenvisits.clinic.results.measures import ScoreMeasure, measure_of
from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import get_team, team_names

# Scores that span more weeks than this are shown by month, unless asked for by week.
MOST_WEEKS_BY_DEFAULT = 26


class FiguresWanted(BaseModel):
    team_id: str | None = None
    metric: str | None = Field(None, max_length=200, description="By default, the first offered.")
    by: Timeline | None = Field(
        None, description="`anchor` is weeks from each patient's own date, or else their start."
    )
    weeks: int | None = Field(
        None, ge=1, le=520, description="Only this many weeks' surveys and alerts. Not for scores."
    )


@dataclass(frozen=True)
class CohortPoint:
    starts_on: date | None
    """The first day of its week or month."""
    week: int | None
    """Or else its weeks from the anchor. Week 0 starts on that day."""
    scores: ScoreSums


@dataclass(frozen=True)
class CohortScores:
    measure: ScoreMeasure
    by: Timeline
    points: list[CohortPoint]
    latest: ScoreSums
    """Each patient's latest score, whenever it was."""


@dataclass(frozen=True)
class ProgrammeFigures:
    counted_at: datetime | None
    """None while a large programme waits for its first count. The figures are then empty."""
    can_lag: bool
    members: int
    activity: Activity
    alerts_per_week: float | None
    weeks: dict[date, Activity]
    """By the Monday of each week in which something happened, oldest first."""
    measures: list[ScoreMeasure]
    scores: CohortScores | None


def programme_figures(
    tx: Transaction, programme_id: str, wanted: FiguresWanted
) -> ProgrammeFigures:
    programme = get_programme(tx, programme_id)
    tx.audit("programme.figures_viewed", programme.id)
    can_lag = has_more_to_count(tx, programme, stored.MOST_ROWS_COUNTED_AT_ONCE)
    counted = stored.stored_tallies(tx, programme) if can_lag else _count_now(tx, programme)
    counted_at, by_team = counted or (None, {})
    seen = [get_team(tx, wanted.team_id).id] if wanted.team_id else dict(team_names(tx))
    tallies = [by_team[team_id] for team_id in seen if team_id in by_team]

    today = (counted_at or tx.now).date()
    since = week_of(today) - 7 * (wanted.weeks - 1) if wanted.weeks else 0
    every_week = sum_by_key(tally.weeks for tally in tallies)
    weeks = {date.fromordinal(key): week for key, week in every_week.items() if key >= since}
    activity, alerts_per_week = Activity.sum_of(weeks.values()), None
    if weeks:
        until = max(programme.archived_at.date(), *weeks) if programme.archived_at else today
        days = until.toordinal() + 1 - max(since, min(every_week))
        alerts_per_week = activity.alerts / max(days / 7, 1)

    metrics = _metrics_in(tx, tallies)
    return ProgrammeFigures(
        counted_at=counted_at,
        can_lag=can_lag,
        members=sum(tally.members for tally in tallies),
        activity=activity,
        alerts_per_week=alerts_per_week,
        weeks=weeks,
        measures=[measure for measure, _ in metrics],
        scores=_scores(programme, metrics, wanted),
    )


def _count_now(tx: Transaction, programme: Programme) -> tuple[datetime, dict[str, Tally]]:
    counting = Counting(programme)
    for members in in_batches(tx.session.execute(members_of(programme)).all()):
        counting.add(tx, members)
    return tx.now, counting.by_team


def _metrics_in(
    tx: Transaction, tallies: list[Tally]
) -> list[tuple[ScoreMeasure, list[MetricTally]]]:
    """Each measure with its tallies: leading ones first, then those that most patients have."""
    by_metric = defaultdict(list)
    for tally in tallies:
        for metric, part in tally.metrics.items():
            by_metric[metric].append(part)

    def place(found: tuple[ScoreMeasure, list[MetricTally]]) -> tuple[bool, int, int, str]:
        measure, parts = found
        patients = sum(part.latest.patients for part in parts)
        in_form = measure.instrument.scales.index(measure.scale)
        return not measure.is_leading, -patients, in_form, measure.metric

    found = [(measure_of(tx, each[0].digest, each[0].scale), each) for each in by_metric.values()]
    return sorted(found, key=place)


def _scores(
    programme: Programme,
    metrics: list[tuple[ScoreMeasure, list[MetricTally]]],
    wanted: FiguresWanted,
) -> CohortScores | None:
    """None if these patients have no score on the metric."""
    chosen = [each for each in metrics if wanted.metric in (None, each[0].metric)]
    if not chosen:
        return None
    measure, parts = chosen[0]
    by = wanted.by or _usual_timeline(programme, parts)
    points = [
        CohortPoint(None, key, sums)
        if by == Timeline.ANCHOR
        else CohortPoint(date.fromordinal(key), None, sums)
        for key, sums in sum_by_key(part.points[by] for part in parts).items()
    ]
    return CohortScores(measure, by, points, ScoreSums.sum_of(part.latest for part in parts))


def _usual_timeline(programme: Programme, parts: list[MetricTally]) -> Timeline:
    if programme.timing.event:
        return Timeline.ANCHOR
    mondays = [monday for part in parts for monday in part.points[Timeline.WEEK]]
    is_long = max(mondays) - min(mondays) > 7 * MOST_WEEKS_BY_DEFAULT
    return Timeline.MONTH if is_long else Timeline.WEEK
