"""A borderline fall that waits for its recheck, and the alert that opens if none settles it.

Whoever changes a `Recheck` locks its patient first.
"""

from datetime import datetime
from enum import StrEnum
from typing import Any

import msgspec
from sqlalchemy import ForeignKey, Select, func, select
from sqlalchemy.orm import Mapped, contains_eager, mapped_column, relationship, selectinload

from betweenvisits.clinic.alerts.record import Alert, Happening, add_to_history
from betweenvisits.clinic.patients.record import lock_and_reload, sees_patient
from betweenvisits.clinic.results.decline_alerts import alert_of, report_decline
from betweenvisits.clinic.results.locking import lock_results_around
from betweenvisits.clinic.storage.paging import Page, PageRequest, fetch_page
from betweenvisits.clinic.storage.tables import Base, index_where
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey, get_survey, request_cancel
from betweenvisits.errors import Conflict, NotFound
from betweenvisits.scoring.decline import Decline, Ruling


class RecheckOutcome(StrEnum):
    CONFIRMED = "confirmed"
    CLEARED = "cleared"
    UNANSWERED = "unanswered"
    """Or answered only in part."""
    NOT_SENT = "not_sent"
    NOT_AWAITED = "not_awaited"
    """Staff chose to alert at once."""
    WITHDRAWN = "withdrawn"
    """The first survey was changed or voided, and is no longer borderline."""


class Recheck(Base):
    __tablename__ = "rechecks"
    __table_args__ = (index_where("outcome IS NULL", "check_at"),)

    survey_id: Mapped[str] = mapped_column(
        ForeignKey("surveys.id", ondelete="CASCADE"), primary_key=True
    )
    repeat_id: Mapped[str | None]
    """The second survey, once it has been sent."""
    held: Mapped[dict[str, Any]]
    """The `Decline`, kept so that nothing that happens meanwhile can lose its alert."""
    alerts_if_unanswered: Mapped[bool]
    """Whether the rule without rechecks would have alerted."""
    send_at: Mapped[datetime]
    deadline: Mapped[datetime]
    check_at: Mapped[datetime]
    """When a worker next looks at it."""
    outcome: Mapped[str | None]
    """None while it is pending."""

    survey: Mapped[Survey] = relationship()
    repeat: Mapped[Survey | None] = relationship(
        primaryjoin="foreign(Recheck.repeat_id) == Survey.id"
    )

    @property
    def is_pending(self) -> bool:
        return self.outcome is None

    @property
    def decline(self) -> Decline:
        return msgspec.convert(self.held, Decline)

    def hold(self, ruling: Ruling) -> None:
        self.held = msgspec.to_builtins(ruling.borderline)
        self.alerts_if_unanswered = ruling.decline is not None


class RecheckFilter(PageRequest):
    patient_id: str | None = None


def lock_recheck(tx: Transaction, survey: Survey) -> Recheck | None:
    """Lock the patient, and get the recheck of which this is either survey."""
    tx.session.flush()
    lock_and_reload(tx, survey.patient)
    return tx.session.get(Recheck, survey.recheck_of or survey.id, populate_existing=True)


def settle(tx: Transaction, recheck: Recheck, outcome: RecheckOutcome) -> None:
    """Stop waiting. A second survey is taken back, unless the patient has begun it."""
    recheck.outcome, repeat = outcome, recheck.repeat
    if repeat and repeat.status in UNFINISHED and not (repeat.answers or repeat.cancel_requested):
        request_cancel(tx, repeat, is_scored=True)


def give_up(tx: Transaction, recheck: Recheck) -> None:
    """Open the alert, if any, that the first survey would have raised with no recheck."""
    was_sent = recheck.repeat and (recheck.repeat.invited_at or recheck.repeat.answers)
    outcome = RecheckOutcome.UNANSWERED if was_sent else RecheckOutcome.NOT_SENT
    settle(tx, recheck, outcome)
    if recheck.alerts_if_unanswered:
        report_decline(tx, recheck.survey, recheck.decline, "The recheck has ended.", outcome)


def alert_now(tx: Transaction, survey_id: str) -> Alert:
    """Open a borderline survey's alert without waiting. Asked twice, it gives the same alert."""
    lock_results_around(tx, survey_id)
    recheck = lock_recheck(tx, get_survey(tx, survey_id))
    if recheck is None:
        raise NotFound("This survey has no recheck.")
    survey, was_pending = recheck.survey, recheck.is_pending
    if was_pending:
        settle(tx, recheck, RecheckOutcome.NOT_AWAITED)
        report_decline(tx, survey, recheck.decline, "Staff stopped waiting.", recheck.outcome)
    alert = alert_of(tx, survey)
    if alert is None:
        raise Conflict("This recheck is over, and raised no alert.")
    if was_pending:
        add_to_history(tx, alert, Happening.NOTED, "Opened without waiting for the recheck.")
    tx.audit("recheck.alerted", alert.id, patient_id=survey.patient_id)
    return alert


def pending_of(patient_id: str | None = None) -> Select[Recheck]:
    query = select(Recheck).join(Recheck.survey).where(Recheck.outcome.is_(None))
    return query.where(Survey.patient_id == patient_id) if patient_id else query


def list_pending_rechecks(tx: Transaction, wanted: RecheckFilter) -> Page[Recheck]:
    """Those of the user's teams, the soonest deadline first."""
    query = _visible(tx, wanted.patient_id).options(
        contains_eager(Recheck.survey).selectinload(Survey.patient), selectinload(Recheck.repeat)
    )
    page = fetch_page(tx.session, query.order_by(Recheck.deadline, Recheck.survey_id), wanted)
    if page.items:
        tx.audit("rechecks.listed", patient_id=wanted.patient_id)
    return page


def count_pending_rechecks(tx: Transaction) -> int:
    return tx.session.scalar(_visible(tx).with_only_columns(func.count())) or 0


def _visible(tx: Transaction, patient_id: str | None = None) -> Select[Recheck]:
    return pending_of(patient_id).where(sees_patient(tx, Survey.patient_id))
