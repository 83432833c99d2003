"""How the clinic's texting is going. Past a size, each figure comes from a sample and says so."""

import random
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from math import ceil

from pydantic import BaseModel, Field
from sqlalchemy import Row, Select, case, exists, func, select
from sqlalchemy.orm import aliased, contains_eager

from betweenvisits.clinic.alerts import Alert, AlertStatus
from betweenvisits.clinic.messages import Message, MessageStatus
from betweenvisits.clinic.paging import Page, fetch_page
from betweenvisits.clinic.patient_search import Search, Standing, has_standing, patient_matches
from betweenvisits.clinic.patients import Patient
from betweenvisits.clinic.surveys import UNFINISHED, Survey, SurveyStatus
from betweenvisits.clinic.transaction import Transaction

MOST_SURVEYS_READ = 5000
MOST_ALERTS_READ = 2000
MOST_TEXTS_READ = 20_000
TEXTS_SAMPLED = 2000
SAMPLED_STRETCHES = 10

_SurveyRow = Row[str, str, bool]


class Period(BaseModel):
    days: int = Field(30, ge=1, le=366)

    def start(self, now: datetime) -> datetime:
        return now - timedelta(days=self.days)


class OverdueFilter(Search, Period):
    pass


@dataclass(frozen=True)
class Responses:
    """Surveys started in the period. Cancelled ones are left out."""

    completed: int
    partly_answered: int
    unanswered: int
    open: int

    @property
    def ended(self) -> int:
        return self.completed + self.partly_answered + self.unanswered

    @property
    def rate(self) -> float | None:
        return self.completed / self.ended if self.ended else None


@dataclass(frozen=True)
class Acknowledging:
    acknowledged: int
    waiting: int
    median: timedelta | None
    nine_in_ten_within: timedelta | None
    is_sample: bool


@dataclass(frozen=True)
class Traffic:
    texts: int
    segments: int
    failed: int
    is_estimate: bool


@dataclass(frozen=True)
class Overview:
    responses: Responses
    responses_by_instrument: dict[str, Responses]
    responses_are_sample: bool
    acknowledging: Acknowledging
    traffic: Traffic


def get_overview(tx: Transaction, period: Period) -> Overview:
    since = period.start(tx.now)
    surveys, is_sample = _surveys_since(tx, since)
    by_instrument = defaultdict(list)
    for survey in surveys:
        by_instrument[survey.instrument_id].append(survey)
    return Overview(
        _responses(surveys),
        {instrument: _responses(by_instrument[instrument]) for instrument in sorted(by_instrument)},
        is_sample,
        _acknowledging(tx, since),
        _traffic(tx, since),
    )


def list_overdue(tx: Transaction, wanted: OverdueFilter) -> Page[Survey]:
    """Each active patient's last survey, where it ran out unfinished. Newest first."""
    later = aliased(Survey)
    has_ended_one_since = exists().where(
        later.patient_id == Survey.patient_id,
        later.created_at >= Survey.created_at,
        later.status.in_((SurveyStatus.COMPLETED, SurveyStatus.EXPIRED)),
        (later.created_at > Survey.created_at)
        | ((later.status == SurveyStatus.EXPIRED) & (later.id > Survey.id)),
    )
    query = (
        select(Survey)
        .join(Patient)
        .where(Survey.status == SurveyStatus.EXPIRED, Survey.created_at >= wanted.start(tx.now))
        .where(tx.actor.sees(Patient.team_id), patient_matches(wanted.q))
        .where(has_standing(Standing.ACTIVE), ~has_ended_one_since)
        .options(contains_eager(Survey.patient))
    )
    tx.audit("patients.listed")
    return fetch_page(tx.session, query.order_by(Survey.created_at.desc(), Survey.id), wanted)


def _surveys_since(tx: Transaction, since: datetime) -> tuple[Sequence[_SurveyRow], bool]:
    query = (
        select(Survey.instrument_id, Survey.status, Survey.is_partial)
        .join(Patient)
        .where(tx.actor.sees(Patient.team_id), Survey.status != SurveyStatus.CANCELLED)
    )
    whole = query.where(Survey.created_at >= since).limit(MOST_SURVEYS_READ + 1)
    if len(surveys := tx.session.execute(whole).all()) <= MOST_SURVEYS_READ:
        return surveys, False
    # The newest alone would flatter us: a completed survey ends sooner than one that runs out.
    stretch = (tx.now - since) / SAMPLED_STRETCHES
    sample: list[_SurveyRow] = []
    for start in (since + number * stretch for number in range(SAMPLED_STRETCHES)):
        part = query.where(Survey.created_at > start, Survey.created_at <= start + stretch)
        sample += tx.session.execute(part.limit(MOST_SURVEYS_READ // SAMPLED_STRETCHES))
    return sample, True


def _responses(surveys: Sequence[_SurveyRow]) -> Responses:
    statuses = Counter(survey.status for survey in surveys)
    partly = sum(survey.is_partial for survey in surveys if survey.status == SurveyStatus.EXPIRED)
    return Responses(
        completed=statuses[SurveyStatus.COMPLETED],
        partly_answered=partly,
        unanswered=statuses[SurveyStatus.EXPIRED] - partly,
        open=sum(statuses[status] for status in UNFINISHED),
    )


def _acknowledging(tx: Transaction, since: datetime) -> Acknowledging:
    alerts = tx.session.execute(
        select(Alert.created_at, Alert.acknowledged_at, Alert.status)
        .where(Alert.created_at >= since, tx.actor.sees(Alert.team_id))
        .order_by(Alert.created_at.desc())
        .limit(MOST_ALERTS_READ + 1)
    ).all()
    read = alerts[:MOST_ALERTS_READ]
    waits = sorted(taken - raised for raised, taken, _ in read if taken)
    return Acknowledging(
        acknowledged=len(waits),
        waiting=sum(alert.status == AlertStatus.OPEN for alert in read),
        median=_percentile(waits, 0.5),
        nine_in_ten_within=_percentile(waits, 0.9),
        is_sample=len(alerts) > len(read),
    )


def _percentile(ascending: list[timedelta], share: float) -> timedelta | None:
    return ascending[ceil(share * len(ascending)) - 1] if ascending else None


def _traffic(tx: Transaction, since: datetime) -> Traffic:
    """Texts that Twilio took. Those to staff and to unknown numbers belong to no clinician."""
    in_period = select(Message.position).where(Message.created_at >= since)
    in_period = in_period.order_by(Message.created_at)
    if tx.session.scalar(in_period.offset(MOST_TEXTS_READ).limit(1)) is None:
        texts, segments, failed = tx.session.execute(
            _totals(tx).where(Message.created_at >= since)
        ).one()
        return Traffic(texts, segments, failed, is_estimate=False)

    first = tx.session.execute(in_period.limit(1)).scalar_one()
    last = tx.session.execute(select(func.max(Message.position))).scalar_one()
    positions = range(first, last + 1)
    # Seeded, so that reloading the page does not move the figure.
    sample = random.Random(0).sample(positions, min(TEXTS_SAMPLED, len(positions)))
    totals = tx.session.execute(_totals(tx).where(Message.position.in_(sample))).one()
    texts, segments, failed = (round(total * len(positions) / len(sample)) for total in totals)
    return Traffic(texts, segments, failed, is_estimate=True)


def _totals(tx: Transaction) -> Select[int, int, int]:
    return (
        select(
            func.count(),
            func.coalesce(func.sum(Message.segments), 0),
            func.count(case((Message.status == MessageStatus.FAILED, 1))),
        )
        .outerjoin(Message.patient)
        .where(Message.sid.is_not(None), tx.actor.sees(Patient.team_id))
    )
