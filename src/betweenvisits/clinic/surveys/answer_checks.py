"""Answers that wait for a check, in Twilio's log, that they were written after their question.

Scoring waits briefly for these checks.
"""

from collections.abc import Collection, Sequence
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from sqlalchemy import ForeignKey, delete, exists, func, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Answer, Survey
from betweenvisits.flows.events import AnswerInDoubt
from betweenvisits.flows.store import TurnRecord

SCORE_WAITS_AT_MOST = timedelta(seconds=3)
MOST_AT_ONCE = 4000


class AnswerCheck(Base):
    """The row for an `AnswerInDoubt` event, kept until the check is done."""

    __tablename__ = "answer_checks"

    sid: Mapped[str] = mapped_column(primary_key=True)
    phone: Mapped[str]
    patient_id: Mapped[str] = mapped_column(ForeignKey("patients.id", ondelete="CASCADE"))
    survey_id: Mapped[str | None]
    item: Mapped[str | None]
    question_ids: Mapped[str]
    """The ids of our texts that carried the question, separated by spaces."""
    asked_at: Mapped[datetime]
    sent_by: Mapped[datetime | None]
    repeats: Mapped[str | None]
    taken_at: Mapped[datetime]
    recorded_at: Mapped[datetime] = mapped_column(index=True)


class PendingCheck(NamedTuple):
    """The few columns of an `AnswerCheck` that are enough for most checks."""

    sid: str
    phone: str
    patient_id: str
    sent_by: datetime | None
    taken_at: datetime


def answer_check_row(tx: Transaction, turn: TurnRecord, doubt: AnswerInDoubt) -> dict[str, Any]:
    return {
        "sid": doubt.sid,
        "phone": turn.phone,
        "patient_id": doubt.patient_id,
        "survey_id": doubt.survey_id,
        "item": doubt.item,
        "question_ids": " ".join(doubt.question_ids),
        "asked_at": doubt.asked_at,
        "sent_by": doubt.sent_by,
        "repeats": doubt.repeats,
        "taken_at": turn.at,
        "recorded_at": tx.now,
    }


def pending_checks(tx: Transaction, within: timedelta) -> list[PendingCheck]:
    """The checks recorded within this time, newest first, up to `MOST_AT_ONCE`."""
    query = (
        select(*(getattr(AnswerCheck, name) for name in PendingCheck._fields))
        .where(AnswerCheck.recorded_at >= tx.now - within)
        .order_by(AnswerCheck.recorded_at.desc())
        .limit(MOST_AT_ONCE)
    )
    return [PendingCheck(*row) for row in tx.session.connection().execute(query)]


def is_still_stored(tx: Transaction, check: AnswerCheck) -> bool:
    """Whether the answer to check is still the stored one. True for a consent."""
    same = exists().where(
        Answer.survey_id == check.survey_id,
        Answer.item == check.item,
        Answer.given_at == check.taken_at,
    )
    return check.survey_id is None or bool(tx.session.scalar(select(same)))


def close_checks(tx: Transaction, sids: Sequence[str]) -> None:
    for some in in_batches(sids):
        tx.session.connection().execute(delete(AnswerCheck).where(AnswerCheck.sid.in_(some)))


def abandon_checks(tx: Transaction, older_than: timedelta) -> None:
    tx.session.execute(delete(AnswerCheck).where(AnswerCheck.recorded_at < tx.now - older_than))


def scoring_delayed_until(tx: Transaction, survey_ids: Sequence[str]) -> dict[str, datetime]:
    """For each of these ended surveys that waits for a check, the latest time to score it.

    A patient's surveys are scored in order, so a check on an earlier one counts too.
    """
    if not survey_ids:
        return {}
    pending = (
        select(Survey.id, func.max(AnswerCheck.recorded_at))
        .join(AnswerCheck, AnswerCheck.patient_id == Survey.patient_id)
        .where(
            Survey.id.in_(survey_ids),
            AnswerCheck.taken_at <= Survey.ended_at,
            AnswerCheck.recorded_at > tx.now - SCORE_WAITS_AT_MOST,
        )
        .group_by(Survey.id)
    )
    return {id: latest + SCORE_WAITS_AT_MOST for id, latest in tx.session.execute(pending)}


def ready_to_score(tx: Transaction, patient_ids: Collection[str]) -> list[str]:
    """These patients' ended surveys that wait for no check."""
    unscored = select(Survey.id, Survey.patient_id).where(Survey.score_due_at.is_not(None))
    theirs = [id for id, patient_id in tx.session.execute(unscored) if patient_id in patient_ids]
    delayed = scoring_delayed_until(tx, theirs)
    return [id for id in theirs if id not in delayed]
