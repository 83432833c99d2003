"""Alerts: things that a care team must see."""

from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import ForeignKey, Index, exists, select
from sqlalchemy.orm import Mapped, mapped_column, relationship

from betweenvisits.clinic.outbox import queue_text
from betweenvisits.clinic.paging import Page, PageRequest, fetch_page
from betweenvisits.clinic.patients import Patient
from betweenvisits.clinic.tables import Base, Id
from betweenvisits.clinic.teams import Team, oldest_team
from betweenvisits.clinic.transaction import Transaction
from betweenvisits.errors import NotFound


class AlertKind(StrEnum):
    """Most urgent first."""

    URGENT_TEXT = "urgent_text"
    DECLINE = "decline"
    DELIVERY_PROBLEM = "delivery_problem"
    NEEDS_HELP = "needs_help"
    WRONG_NUMBER = "wrong_number"
    UNREACHABLE = "unreachable"
    MISSED_SURVEYS = "missed_surveys"


class AlertStatus(StrEnum):
    OPEN = "open"
    ACKNOWLEDGED = "acknowledged"
    RESOLVED = "resolved"


class Alert(Base):
    __tablename__ = "alerts"
    __table_args__ = (Index(None, "status", "urgency", "created_at"),)

    id: Mapped[Id]
    kind: Mapped[str]
    urgency: Mapped[int]
    """0 is the most urgent."""
    status: Mapped[str] = mapped_column(default=AlertStatus.OPEN)
    patient_id: Mapped[str | None] = mapped_column(
        ForeignKey("patients.id", ondelete="CASCADE"), index=True
    )
    team_id: Mapped[str | None] = mapped_column(ForeignKey("teams.id"))
    survey_id: Mapped[str | None] = mapped_column(
        ForeignKey("surveys.id", ondelete="CASCADE"), unique=True
    )
    phone: Mapped[str | None]
    """Set when the alert is about a number that belongs to no patient."""
    reason: Mapped[str]
    details: Mapped[dict[str, Any]] = mapped_column(default=dict)
    created_at: Mapped[datetime] = mapped_column(index=True)

    patient: Mapped[Patient | None] = relationship()
    team: Mapped[Team | None] = relationship()


class AlertFilter(PageRequest):
    patient_id: str | None = None
    status: AlertStatus | None = None
    kind: AlertKind | None = None


def open_alert(
    tx: Transaction, kind: AlertKind, reason: str, *, patient: Patient | None = None, **columns: Any
) -> Alert:
    """The alert and its notifications commit together, or neither does."""
    alert = Alert(
        kind=kind,
        urgency=list(AlertKind).index(kind),
        reason=reason,
        patient=patient,
        team=patient.team if patient else oldest_team(tx),
        created_at=tx.now,
        **columns,
    )
    tx.session.add(alert)
    tx.session.flush()
    _notify_team(tx, alert)
    return alert


def open_alert_once(
    tx: Transaction,
    kind: AlertKind,
    reason: str,
    *,
    patient: Patient | None = None,
    phone: str | None = None,
) -> None:
    """Does nothing while the very same alert still waits for someone to take it."""
    same = exists().where(
        Alert.status == AlertStatus.OPEN,
        Alert.urgency == list(AlertKind).index(kind),
        Alert.patient_id == (patient.id if patient else None),
        Alert.phone == phone,
        Alert.reason == reason,
    )
    if not tx.session.scalar(select(same)):
        open_alert(tx, kind, reason, patient=patient, phone=phone)


def get_alert(tx: Transaction, alert_id: str) -> Alert:
    alert = tx.session.scalar(
        select(Alert).where(Alert.id == alert_id, tx.actor.sees(Alert.team_id))
    )
    if alert is None:
        raise NotFound("There is no such alert.")
    return alert


def list_alerts(tx: Transaction, wanted: AlertFilter) -> Page[Alert]:
    """Newest first."""
    conditions = wanted.model_dump(include={"patient_id", "status", "kind"}, exclude_none=True)
    query = select(Alert).filter_by(**conditions).where(tx.actor.sees(Alert.team_id))
    page = fetch_page(tx.session, query.order_by(Alert.created_at.desc(), Alert.id), wanted)
    tx.audit(
        "alerts.listed",
        patient_id=page.items[0].patient_id if wanted.patient_id and page.items else None,
    )
    return page


def _notify_team(tx: Transaction, alert: Alert) -> None:
    key = "team_alert_urgent" if alert.kind == AlertKind.URGENT_TEXT else "team_alert"
    body = tx.clinic.wording(key, link=f"{tx.clinic.settings.public_url}/alerts/{alert.id}")
    for phone in alert.team.alert_phones if alert.team else ():
        queue_text(tx, phone, body, "team", alert_id=alert.id)
