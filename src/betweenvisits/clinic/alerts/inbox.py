"""Alerts as staff read them: a list of one status, and one alert in full."""

from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, Select, func, or_, select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.alerts.changed_answers import answer_change
from betweenvisits.clinic.alerts.notifications.table import Notification, notifications_about
from betweenvisits.clinic.alerts.opening import get_alert
from betweenvisits.clinic.alerts.record import Alert, AlertKind, AlertStatus
from betweenvisits.clinic.alerts.trends import RecentScores, trends_of
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.patients.search import patient_matches, phone_digits
from betweenvisits.clinic.storage.paging import Page, PageRequest, Search, fetch_page
from betweenvisits.clinic.storage.transaction import Transaction

MOST_COUNTED = 100


class InboxFilter(Search):
    status: AlertStatus = AlertStatus.OPEN
    kind: AlertKind | None = None
    team_id: str | None = None


@dataclass(frozen=True)
class Inbox:
    alerts: Page[Alert]
    trends: dict[str, RecentScores]
    counts: dict[AlertStatus, int]
    """How many are open and acknowledged, whatever the filter. Counting stops at `MOST_COUNTED`."""


@dataclass(frozen=True)
class AlertInFull:
    alert: Alert
    trend: RecentScores | None
    notifications: Page[Notification]
    """Newest first."""
    answer_change: str | None = None


def read_inbox(tx: Transaction, wanted: InboxFilter) -> Inbox:
    """A page of the inbox: most urgent first, then oldest.

    Resolved alerts are listed with the most recently resolved first.
    """
    query = select(Alert).where(Alert.status == wanted.status, tx.actor.sees(Alert.team_id))
    if wanted.kind:
        query = query.where(Alert.kind == wanted.kind)
    if wanted.team_id:
        query = query.where(Alert.team_id == wanted.team_id)
    if wanted.q.strip():
        query = query.where(alert_matches(wanted.q))
    if wanted.status == AlertStatus.RESOLVED:
        query = query.order_by(Alert.resolved_at.desc(), Alert.id)
    else:
        query = query.order_by(Alert.urgency, Alert.created_at, Alert.id)
    query = query.options(selectinload(Alert.patient), selectinload(Alert.team))
    page = fetch_page(tx.session, query, wanted)
    seen = select(Alert.status).where(tx.actor.sees(Alert.team_id))
    counts = {
        status: capped_count(tx, seen.where(Alert.status == status))
        for status in (AlertStatus.OPEN, AlertStatus.ACKNOWLEDGED)
    }
    tx.audit("alerts.listed")
    return Inbox(page, trends_of(tx, page.items), counts)


def view_alert(tx: Transaction, alert_id: str, notifications: PageRequest) -> AlertInFull:
    alert = get_alert(tx, alert_id)
    told = (
        select(Notification)
        .where(notifications_about(alert))
        .order_by(Notification.created_at.desc(), Notification.to_backup, Notification.id)
    )
    tx.audit("alert.viewed", alert.id, patient_id=alert.patient_id)
    trend = trends_of(tx, [alert]).get(alert.id)
    page = fetch_page(tx.session, told, notifications)
    return AlertInFull(alert, trend, page, answer_change(tx, alert))


def alert_matches(search: str) -> ColumnElement[bool]:
    by_patient = Alert.patient_id.in_(select(Patient.id).where(patient_matches(search)))
    digits = phone_digits(search)
    return or_(by_patient, Alert.phone.contains(digits)) if digits else by_patient


def capped_count(tx: Transaction, found: Select[Any]) -> int:
    count = select(func.count()).select_from(found.limit(MOST_COUNTED).subquery())
    return tx.session.scalars(count).one()
