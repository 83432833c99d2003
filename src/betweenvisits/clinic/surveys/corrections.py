"""What staff have put right in a survey: who, when, why, and what it held before."""

from collections.abc import Collection, Sequence
from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import ForeignKey, select
from sqlalchemy.orm import Mapped, contains_eager, mapped_column, relationship, selectinload

from betweenvisits.clinic.storage.tables import Base, Serial
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey


class CorrectionKind(StrEnum):
    CORRECTED = "corrected"
    VOIDED = "voided"
    UNVOIDED = "unvoided"


class CorrectedAnswer(Base):
    """One answer that a correction changed. A choice of None is no answer."""

    __tablename__ = "corrected_answers"

    correction_id: Mapped[int] = mapped_column(
        ForeignKey("corrections.id", ondelete="CASCADE"),
        primary_key=True,
    )
    item: Mapped[str] = mapped_column(primary_key=True)
    position: Mapped[int]
    choice_before: Mapped[float | None]
    text_before: Mapped[str | None]
    """What the patient had sent. It moves here, so that it is never shown beside staff's choice."""
    choice: Mapped[float | None]
    is_standing: Mapped[bool] = mapped_column(default=True)
    """False once staff or the patient have changed the answer again."""
    text: Mapped[str | None]
    """The words that staff set, for free text."""

    correction: Mapped["SurveyCorrection"] = relationship(back_populates="answers")


class SurveyCorrection(Base):
    """One act of staff on a survey. None is ever edited or deleted, short of erasure."""

    __tablename__ = "corrections"

    id: Mapped[Serial]
    survey_id: Mapped[str] = mapped_column(ForeignKey("surveys.id", ondelete="CASCADE"), index=True)
    kind: Mapped[str]
    author: Mapped[str]
    at: Mapped[datetime]
    reason: Mapped[str]
    """Health data, so it goes in no audit entry and no CSV export."""
    scores_before: Mapped[dict[str, Any]]
    """The value on each scale."""

    answers: Mapped[list[CorrectedAnswer]] = relationship(
        back_populates="correction", order_by=CorrectedAnswer.position
    )


def corrections_of(tx: Transaction, survey: Survey) -> Sequence[SurveyCorrection]:
    """Oldest first."""
    query = select(SurveyCorrection).filter_by(survey_id=survey.id).order_by(SurveyCorrection.id)
    return tx.session.scalars(query.options(selectinload(SurveyCorrection.answers))).all()


def standing_corrections(
    tx: Transaction, survey_ids: Collection[str]
) -> dict[tuple[str, str], CorrectedAnswer]:
    """By survey id and item, these surveys' answers that are now as staff set them."""
    if not survey_ids:
        return {}
    query = (
        select(CorrectedAnswer)
        .join(SurveyCorrection)
        .where(SurveyCorrection.survey_id.in_(survey_ids), CorrectedAnswer.is_standing)
        .options(contains_eager(CorrectedAnswer.correction))
    )
    return {(each.correction.survey_id, each.item): each for each in tx.session.scalars(query)}
