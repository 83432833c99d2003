"""Counting a programme's surveys, alerts and scores into a tally for each team."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import Row, Select, select

from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.tables import RUNNING, Programme, Schedule
from betweenvisits.clinic.reports.cohorts.tally import (
    Activity,
    MetricTally,
    ScoreSums,
    Tally,
    Timeline,
    week_of,
)
from betweenvisits.clinic.reports.programme_surveys import in_programme
from betweenvisits.clinic.results.measures import ScoreMeasure, Verdict, measure_of
from betweenvisits.clinic.storage.paging import exceeds
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import (
    UNFINISHED,
    StoredScore,
    Survey,
    SurveySource,
    SurveyStatus,
)

AnyRow = Row[*tuple[Any, ...]]
AnySelect = Select[*tuple[Any, ...]]
Rows = Sequence[AnyRow]


def members_of(programme: Programme) -> AnySelect:
    """Everyone who is or was in the programme, in the rows that `Counting.add` takes."""
    return (
        select(Schedule.patient_id, Schedule.status, Schedule.created_at, Schedule.last_day)
        .add_columns(Schedule.starts_on, Schedule.anchor_date, Patient.team_id, Patient.timezone)
        .join(Patient)
        .where(Schedule.programme_id == programme.id)
    )


def has_more_to_count(tx: Transaction, programme: Programme, rows: int) -> bool:
    """Whether counting it would read more than about this many surveys and scores."""
    to_read = (
        select(Schedule.patient_id)
        .outerjoin(Survey, Survey.patient_id == Schedule.patient_id)
        .outerjoin(StoredScore)
        .where(Schedule.programme_id == programme.id)
    )
    return exceeds(tx.session, to_read.add_columns(StoredScore.scale), rows)


class Counting:
    """Builds `by_team` from batches of members, each of which can have its own transaction."""

    def __init__(self, programme: Programme) -> None:
        self.by_team: dict[str, Tally] = defaultdict(Tally)
        self._belongs = in_programme(programme) & Survey.voided_at.is_(None)
        self._window, self._has_event = programme.window, bool(programme.timing.event)
        self._measures: dict[str, ScoreMeasure] = {}

    def add(self, tx: Transaction, members: Rows) -> None:
        ids = [member.patient_id for member in members]
        surveys = _by_patient(tx, self._surveys().where(Survey.patient_id.in_(ids)))
        scores = _by_patient(tx, self._scores().where(Survey.patient_id.in_(ids)))
        alerts = select(Alert.patient_id, Alert.survey_id, Alert.created_at)
        raised = _by_patient(tx, alerts.where(Alert.patient_id.in_(ids)))
        for member in members:
            patient_id, tally = member.patient_id, self.by_team[member.team_id]
            tally.members += 1
            self._add_activity(tally, member, surveys[patient_id], raised[patient_id])
            self._add_scores(tx, tally, member, scores[patient_id])

    def _surveys(self) -> AnySelect:
        return (
            select(Survey.patient_id, Survey.id, Survey.source, Survey.status, Survey.recheck_of)
            .add_columns(Survey.invited_at, Survey.taken_at)
            .where(self._belongs)
        )

    def _scores(self) -> AnySelect:
        # Only a low score is rechecked, so counting rechecks would give those a second chance.
        return (
            select(Survey.patient_id, Survey.taken_at, Survey.scoring_digest)
            .add_columns(StoredScore.metric, StoredScore.scale, StoredScore.value)
            .join(StoredScore)
            .where(self._belongs, Survey.recheck_of.is_(None), StoredScore.can_alert)
            .order_by(Survey.taken_at, Survey.created_at, Survey.id)
        )

    def _add_activity(self, tally: Tally, member: AnyRow, surveys: Rows, alerts: Rows) -> None:
        zone = ZoneInfo(member.timezone)

        def week(at: datetime) -> Activity:
            return tally.weeks.setdefault(week_of(at.astimezone(zone).date()), Activity())

        for _, _, source, status, recheck_of, invited_at, taken_at in surveys:
            if recheck_of or source == SurveySource.IMPORT:
                continue
            if source != SurveySource.TEXT:
                if taken_at:
                    week(taken_at).entered_by_staff += 1
            elif invited_at and status != SurveyStatus.CANCELLED:
                _add_response(week(invited_at), status, has_answers=bool(taken_at))

        own_surveys = {survey.id for survey in surveys}
        for _, survey_id, at in alerts:
            if survey_id in own_surveys if survey_id else self._was_member(member, at, zone):
                week(at).alerts += 1
                week(at).alerts_from_scores += bool(survey_id)

    def _was_member(self, member: AnyRow, at: datetime, zone: ZoneInfo) -> bool:
        """One who has left counts until the day after their last survey closed."""
        if at < member.created_at:
            return False
        if member.status in RUNNING:
            return True
        sent_by = (at - self._window - timedelta(days=1)).astimezone(zone).date()
        return bool(member.last_day and sent_by <= member.last_day)

    def _add_scores(self, tx: Transaction, tally: Tally, member: AnyRow, scores: Rows) -> None:
        zone = ZoneInfo(member.timezone)
        anchor = member.anchor_date if self._has_event else member.starts_on
        by_metric = defaultdict(list)
        for _, taken_at, digest, metric, scale, value in scores:
            by_metric[metric].append((taken_at.astimezone(zone).date(), value))
            if metric not in self._measures:
                self._measures[metric] = measure_of(tx, digest, scale)
            if metric not in tally.metrics:
                points: dict[Timeline, dict[int, ScoreSums]] = {each: {} for each in Timeline}
                tally.metrics[metric] = MetricTally(digest, scale, ScoreSums(), points)
        for metric, series in by_metric.items():
            _add_series(tally.metrics[metric], self._measures[metric], series, anchor)


def _by_patient(tx: Transaction, query: AnySelect) -> dict[str, list[AnyRow]]:
    rows = defaultdict(list)
    for row in tx.session.connection().execute(query).all():
        rows[row[0]].append(row)
    return rows


def _add_response(week: Activity, status: str, *, has_answers: bool) -> None:
    if status in UNFINISHED:
        week.open += 1
    elif status == SurveyStatus.COMPLETED:
        week.completed += 1
    elif has_answers:
        week.partly_answered += 1
    else:
        week.unanswered += 1


def _add_series(
    tally: MetricTally, measure: ScoreMeasure, series: list[tuple[date, float]], anchor: date | None
) -> None:
    """Add one patient's scores, which are oldest first. Only their last in each point counts."""
    (_, first), *later = series
    judged = [(first, None), *((value, measure.judge(value - first)) for _, value in later)]
    _add_score(tally.latest, *judged[-1])
    days = [day for day, _ in series]
    places = {
        Timeline.WEEK: [week_of(day) for day in days],
        Timeline.MONTH: [day.toordinal() - day.day + 1 for day in days],
        Timeline.ANCHOR: [(day - anchor).days // 7 for day in days] if anchor else [],
    }
    for timeline, keys in places.items():
        points = tally.points[timeline]
        for key, score in dict(zip(keys, judged, strict=False)).items():
            _add_score(points.setdefault(key, ScoreSums()), *score)


def _add_score(sums: ScoreSums, value: float, verdict: Verdict | None) -> None:
    sums.patients += 1
    sums.total += value
    sums.total_of_squares += value * value
    if verdict:
        setattr(sums, verdict, getattr(sums, verdict) + 1)
