"""Building the summary: scores, alerts with what was done, and the patient's own words."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from pydantic import BaseModel, Field
from sqlalchemy import func, select

from betweenvisits.clinic.alerts.headlines import describe_changes
from betweenvisits.clinic.patients.record import Patient, get_patient
from betweenvisits.clinic.reports.visit_summary.alerts import AlertStory, alert_stories
from betweenvisits.clinic.reports.visit_summary.score_changes import ScoreChange, score_changes
from betweenvisits.clinic.reports.visit_summary.written_answers import (
    WrittenAnswer,
    written_answers,
)
from betweenvisits.clinic.results.rechecks import Recheck, pending_of
from betweenvisits.clinic.results.score_history import Series, score_series
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey, SurveySource
from betweenvisits.clinic.texts.messages import AWAITS_STAFF, Message
from betweenvisits.errors import Invalid
from betweenvisits.times import moment

SPAN_WITH_NO_VISIT = timedelta(days=90)
EARLIEST_SINCE = date(1900, 1, 1)
MOST_TEXTS = 100

# A stray number reaches staff too, but says nothing once it has been dealt with.
_IS_OWN_WORDS = Message.for_staff & (
    (func.ltrim(Message.body, "0123456789 .") != "") | (Message.media_count > 0)
)


class SummaryPeriod(BaseModel):
    since: date | None = Field(
        None,
        description="In the patient's zone. By default the day of the last survey taken at a visit"
        " before today, or else 90 days ago.",
    )


@dataclass(frozen=True)
class VisitSummary:
    patient: Patient
    since: date
    today: date
    last_visit: date | None
    history: list[Series]
    """All their scores, for charts."""
    scores: list[ScoreChange]
    alerts: list[AlertStory]
    """The unresolved ones, however old, and then those resolved in the period."""
    pending_rechecks: list[str]
    """The borderline falls that may yet alert, each in words."""
    words: Sequence[Message]
    """Texts that await a person, however old, and then the period's others. Newest first."""
    words_left_out: int
    """How many older ones there are, past `MOST_TEXTS`."""
    written_answers: Sequence[WrittenAnswer] = ()

    @property
    def has_caregivers_answers(self) -> bool:
        points = (point for change in self.scores for point in (change.then, change.now) if point)
        return any(point.caregiver for point in points) or any(
            each.caregiver for each in self.written_answers
        )

    @property
    def unresolved(self) -> list[AlertStory]:
        return [story for story in self.alerts if not story.alert.resolved_at]

    @property
    def resolved(self) -> list[AlertStory]:
        return [story for story in self.alerts if story.alert.resolved_at]


def summarise_for_visit(tx: Transaction, patient_id: str, period: SummaryPeriod) -> VisitSummary:
    """What changed for a patient from the start of a day until now."""
    patient = get_patient(tx, patient_id)
    today = tx.now.astimezone(patient.zone).date()
    last_visit = _last_visit(tx, patient, before=today)
    since = period.since or last_visit or today - SPAN_WITH_NO_VISIT
    if period.since and not EARLIEST_SINCE <= since <= today:
        raise Invalid(f"since: choose a date from {EARLIEST_SINCE.year} to today.", field="since")
    tx.audit("summary.viewed", patient_id=patient.id)
    start, history = _start_of(since, patient), score_series(tx, patient)
    written = written_answers(tx, patient, start)
    texts, texts_left_out = _own_words(tx, patient, start)
    return VisitSummary(
        patient,
        since,
        today,
        last_visit,
        history,
        score_changes(tx, history, since),
        alert_stories(tx, patient, start),
        _pending_rechecks(tx, patient),
        [text for text in texts if not _only_repeats(text, written)],
        texts_left_out,
        written,
    )


def _only_repeats(text: Message, written: Sequence[WrittenAnswer]) -> bool:
    """Whether the text is one of these answers, with nothing more to tell of it."""
    is_plain = not (text.awaits_staff_since or text.is_urgent or text.media_count)
    return is_plain and any(text.body.strip() == each.words.strip() for each in written)


def _last_visit(tx: Transaction, patient: Patient, before: date) -> date | None:
    """Today's does not count: it was filled in for the visit that is about to begin."""
    taken_at = tx.session.scalar(
        select(func.max(Survey.taken_at)).where(
            Survey.patient_id == patient.id,
            Survey.source == SurveySource.VISIT,
            Survey.taken_at < _start_of(before, patient),
        )
    )
    return taken_at.astimezone(patient.zone).date() if taken_at else None


def _pending_rechecks(tx: Transaction, patient: Patient) -> list[str]:
    return [
        f"{describe_changes(recheck.decline.changes, tx.now, patient.zone)}, which is borderline."
        f" The recheck is due by {moment(recheck.deadline, patient.zone)}."
        for recheck in tx.session.scalars(pending_of(patient.id).order_by(Recheck.deadline))
    ]


def _own_words(tx: Transaction, patient: Patient, start: datetime) -> tuple[Sequence[Message], int]:
    wanted = (Message.patient_id == patient.id) & (
        AWAITS_STAFF | (_IS_OWN_WORDS & (Message.created_at >= start))
    )
    order = (AWAITS_STAFF.desc(), Message.created_at.desc(), Message.position.desc())
    query = select(Message, func.count().over()).where(wanted).order_by(*order).limit(MOST_TEXTS)
    rows = tx.session.execute(query).all()
    return [text for text, _ in rows], rows[0][1] - len(rows) if rows else 0


def _start_of(day: date, patient: Patient) -> datetime:
    return datetime.combine(day, time.min, patient.zone)
