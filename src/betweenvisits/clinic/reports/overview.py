"""The overview's figures on responses, alerts and texts. A large clinic's come from samples."""

import random
from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import datetime, timedelta
from math import ceil
from typing import Any

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement, case, exists, func, select, union_all
from sqlalchemy.orm import aliased, selectinload

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts.record import Alert, AlertStatus
from betweenvisits.clinic.patients.record import Patient, sees_patient
from betweenvisits.clinic.patients.search import Standing, has_standing, patient_matches
from betweenvisits.clinic.storage.paging import Page, Search, exceeds, fetch_page
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey, SurveySource, SurveyStatus
from betweenvisits.clinic.texts.messages import Message, MessageStatus

MOST_SURVEYS_READ = 5000
SAMPLED_STRETCHES = 10
MOST_ALERTS_READ = 2000
MOST_TEXTS_READ = 20_000
TEXTS_SAMPLED = 2000
# A sample of the clinic would hold too few of so small a caseload, so all of it is read.
SMALL_CASELOAD = 1000


class Period(BaseModel):
    days: int = Field(30, ge=1, le=90)

    def start(self, now: datetime) -> datetime:
        return now - timedelta(days=self.days)


class OverdueFilter(Search, Period):
    pass


@dataclass(frozen=True)
class Responses:
    """Counts of the surveys started in the period, by how they went.

    Only those that we sent count, without rechecks and cancelled or voided ones.
    """

    completed: int = 0
    partly_answered: int = 0
    unanswered: int = 0
    open: int = 0

    @property
    def ended(self) -> int:
        return self.completed + self.partly_answered + self.unanswered

    @property
    def rate(self) -> float | None:
        return self.completed / self.ended if self.ended else None


@dataclass(frozen=True)
class Acknowledging:
    """How many of the period's alerts staff have acknowledged, and how quickly."""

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


class _Caseload:
    """The patients whom the actor sees."""

    def __init__(self, tx: Transaction) -> None:
        self._tx = tx
        self._ids = select(Patient.id).where(tx.actor.sees(Patient.team_id))
        self.is_small = not (
            tx.actor.has(Role.COORDINATOR) or exceeds(tx.session, self._ids, SMALL_CASELOAD)
        )

    def includes(self, patient_id: Any) -> ColumnElement[bool]:
        return patient_id.in_(self._ids) if self.is_small else sees_patient(self._tx, patient_id)


def get_overview(tx: Transaction, period: Period) -> Overview:
    since, caseload = period.start(tx.now), _Caseload(tx)
    outcomes, is_sample = _survey_outcomes(tx, since, caseload)
    return Overview(
        Responses(**sum(outcomes.values(), Counter[str]())),
        {instrument: Responses(**outcomes[instrument]) for instrument in sorted(outcomes)},
        is_sample,
        _acknowledging(tx, since),
        _traffic(tx, since, caseload),
    )


def list_overdue(tx: Transaction, wanted: OverdueFilter) -> Page[Survey]:
    """Each active patient's last ended survey, if it expired unfinished. Newest first."""
    later = aliased(Survey)
    has_ended_one_since = exists().where(
        later.patient_id == Survey.patient_id,
        later.created_at >= Survey.created_at,
        later.status.in_((SurveyStatus.COMPLETED, SurveyStatus.EXPIRED)),
        (later.created_at > Survey.created_at)
        | ((later.status == SurveyStatus.EXPIRED) & (later.id > Survey.id)),
    )
    is_wanted = Survey.patient.has(patient_matches(wanted.q) & has_standing(Standing.ACTIVE))
    query = (
        select(Survey)
        .where(Survey.status == SurveyStatus.EXPIRED, Survey.created_at >= wanted.start(tx.now))
        .where(_Caseload(tx).includes(Survey.patient_id), is_wanted, ~has_ended_one_since)
        .options(selectinload(Survey.patient))
    )
    tx.audit("patients.listed")
    return fetch_page(tx.session, query.order_by(Survey.created_at.desc(), Survey.id), wanted)


def _survey_outcomes(
    tx: Transaction, since: datetime, caseload: _Caseload
) -> tuple[dict[str, Counter[str]], bool]:
    """By instrument, a count for each field of `Responses`; and whether they are a sample."""
    in_period = Survey.created_at >= since
    is_sample = not caseload.is_small and exceeds(
        tx.session, select(Survey.created_at).where(in_period), MOST_SURVEYS_READ
    )
    chosen = _sample_of_surveys(since, tx.now) if is_sample else in_period
    kinds = (Survey.instrument_id, Survey.status, Survey.is_partial)
    counts = select(*kinds, func.count()).where(chosen, caseload.includes(Survey.patient_id))
    counts = counts.filter_by(source=SurveySource.TEXT, recheck_of=None, voided_at=None)
    outcomes: dict[str, Counter[str]] = defaultdict(Counter)
    for instrument, status, is_partial, count in tx.session.execute(counts.group_by(*kinds)):
        if status == SurveyStatus.EXPIRED:
            outcomes[instrument]["partly_answered" if is_partial else "unanswered"] += count
        elif status == SurveyStatus.COMPLETED:
            outcomes[instrument]["completed"] += count
        elif status != SurveyStatus.CANCELLED:
            outcomes[instrument]["open"] += count
    return outcomes, is_sample


def _sample_of_surveys(since: datetime, until: datetime) -> ColumnElement[bool]:
    """A condition that picks surveys from each equal part of the period.

    The newest alone would overstate the response rate, as completed surveys end sooner than expired
    ones.
    """
    stretch = (until - since) / SAMPLED_STRETCHES
    parts = (
        select(Survey.id)
        .where(Survey.created_at > start, Survey.created_at <= start + stretch)
        .limit(MOST_SURVEYS_READ // SAMPLED_STRETCHES)
        .subquery()
        for start in (since + number * stretch for number in range(SAMPLED_STRETCHES))
    )
    return Survey.id.in_(union_all(*(select(part) for part in parts)))


def _acknowledging(tx: Transaction, since: datetime) -> Acknowledging:
    first_taken = func.coalesce(Alert.first_acknowledged_at, Alert.acknowledged_at)
    alerts = tx.session.execute(
        select(Alert.created_at, first_taken, Alert.status)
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


def _traffic(tx: Transaction, since: datetime, caseload: _Caseload) -> Traffic:
    """Count the texts that Twilio accepted. A clinician's count has none to staff or strangers."""
    totals = select(
        func.count(),
        func.coalesce(func.sum(Message.segments), 0),
        func.count(case((Message.status == MessageStatus.FAILED, 1))),
    ).where(Message.sid.is_not(None), caseload.includes(Message.patient_id))
    is_in_period = Message.created_at >= since
    in_period = select(Message.position).where(is_in_period).order_by(Message.created_at)
    if caseload.is_small or not exceeds(tx.session, in_period, MOST_TEXTS_READ):
        texts, segments, failed = tx.session.execute(totals.where(is_in_period)).one()
        return Traffic(texts, segments, failed, is_estimate=False)

    first = tx.session.execute(in_period.limit(1)).scalar_one()
    last = tx.session.execute(select(func.max(Message.position))).scalar_one()
    positions = range(first, last + 1)
    # Seeded, so that reloading the page does not move the figure.
    sample = random.Random(0).sample(positions, min(TEXTS_SAMPLED, len(positions)))
    found = tx.session.execute(totals.where(Message.position.in_(sample))).one()
    texts, segments, failed = (round(total * len(positions) / len(sample)) for total in found)
    return Traffic(texts, segments, failed, is_estimate=True)
