"""When an acknowledged alert opens again by itself, so that none is forgotten."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import select

from betweenvisits.clinic.alerts.opening import lock_alert, open_again
from betweenvisits.clinic.alerts.record import (
    Alert,
    AlertStatus,
    Comeback,
    Happening,
    add_to_history,
)
from betweenvisits.clinic.storage.transaction import Transaction


class Waits(NamedTuple):
    if_left: timedelta
    to_retry: timedelta
    longest_snooze: timedelta


_URGENT = Waits(timedelta(hours=1), timedelta(minutes=15), timedelta(hours=4))
_USUAL = Waits(timedelta(days=1), timedelta(hours=2), timedelta(days=30))
_HOUSEKEEPING = Waits(timedelta(days=3), timedelta(days=1), timedelta(days=30))
_WHY = {
    Comeback.LEFT: "It was acknowledged, and then left.",
    Comeback.SNOOZE: "The snooze ended.",
    Comeback.RETRY: "It is time to try the patient again.",
}


def waits_for(alert: Alert) -> Waits:
    if alert.is_urgent:
        return _URGENT
    return _HOUSEKEEPING if alert.is_housekeeping else _USUAL


def restart_wait(tx: Transaction, alert: Alert) -> None:
    """Note that someone is working on an acknowledged alert. A snooze or a retry keeps its time."""
    if alert.status == AlertStatus.ACKNOWLEDGED and not alert.snoozed_until:
        alert.comeback, alert.comes_back_at = Comeback.LEFT, tx.now + waits_for(alert).if_left


def next_try_at(tx: Transaction, alert: Alert) -> datetime:
    """When to try the patient again. Only an urgent alert has them called at night."""
    soonest = tx.now + waits_for(alert).to_retry
    if alert.is_urgent or alert.patient is None:
        return soonest
    return tx.clinic.settings.texting_hours.next_open(soonest, alert.patient.zone)


def due_to_come_back(tx: Transaction, limit: int) -> Sequence[str]:
    due = select(Alert.id).where(Alert.comes_back_at <= tx.now)
    return tx.session.scalars(due.order_by(Alert.comes_back_at).limit(limit)).all()


def bring_back(tx: Transaction, alert_id: str) -> None:
    """Open an alert again and tell its team, unless someone has just worked on it."""
    alert = lock_alert(tx, alert_id)
    if alert.comes_back_at is None or alert.comes_back_at > tx.now:
        return
    why, whose = Comeback(alert.comeback or Comeback.LEFT), alert.assigned_to
    open_again(tx, alert)
    alert.comeback, alert.assigned_to = why, whose
    add_to_history(tx, alert, Happening.CAME_BACK, _WHY[why])
