"""Emails and webhooks: claiming the due ones, and recording how each try went."""

from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import timedelta

from sqlalchemy import Select, select

from betweenvisits.clinic.alerts.notifications.queueing import drop, is_needed
from betweenvisits.clinic.alerts.notifications.table import UNSENT, Delivery, Notification, Occasion
from betweenvisits.clinic.alerts.notifications.tracking import (
    DeliveryUpdate,
    lock_notification,
    record_delivery,
)
from betweenvisits.clinic.storage.transaction import Transaction

LEASE = timedelta(seconds=60)
"""How long a worker has to send one. After that it is sent again, under the same id."""
FIRST_RETRY = timedelta(seconds=30)
MOST_ATTEMPTS = 8


@dataclass(frozen=True)
class ClaimedNotification:
    notification: Notification
    webhook_secret: str | None = field(repr=False)


def has_due(tx: Transaction, busy: Collection[str]) -> bool:
    return bool(tx.session.scalar(select(_due(tx, busy).exists())))


def claim_due(tx: Transaction, busy: Collection[str], limit: int) -> list[ClaimedNotification]:
    """Claim one due email or webhook for each address that is not busy, dropping unneeded ones.

    A slow address can thus delay only its own notifications.
    """
    query = _due(tx, busy).order_by(Notification.is_urgent.desc(), Notification.due_at)
    claims: dict[str, ClaimedNotification] = {}
    for notification in tx.session.scalars(
        query.limit(limit).with_for_update(skip_locked=True)
    ).all():
        if not is_needed(tx, notification):
            drop(tx, notification)
        elif notification.address not in claims:
            notification.attempt, notification.due_at = notification.attempt + 1, tx.now + LEASE
            claims[notification.address] = ClaimedNotification(
                notification, notification.team.webhook_secret
            )
    return list(claims.values())


def record_success(tx: Transaction, claim: ClaimedNotification, delivery: Delivery) -> None:
    if notification := lock_notification(tx, claim.notification.id):
        notification.due_at = None
        record_delivery(tx, notification, DeliveryUpdate(delivery))


def record_failure(
    tx: Transaction, claim: ClaimedNotification, error: str, *, is_permanent: bool
) -> None:
    """Record a failed try, and schedule another unless the error is permanent or none is left."""
    notification = lock_notification(tx, claim.notification.id)
    if notification is None or notification.delivery not in UNSENT:
        return
    if notification.attempt != claim.notification.attempt:
        return  # Our lease ran out, and another worker has it.
    is_last = notification.attempt >= MOST_ATTEMPTS or notification.occasion == Occasion.TEST
    if is_permanent or is_last:
        notification.due_at = None
        record_delivery(tx, notification, DeliveryUpdate(Delivery.FAILED, error))
    else:
        notification.due_at = tx.now + FIRST_RETRY * 2 ** (notification.attempt - 1)
        record_delivery(tx, notification, DeliveryUpdate(Delivery.RETRYING, error))


def _due(tx: Transaction, busy: Collection[str]) -> Select[Notification]:
    return select(Notification).where(
        Notification.due_at <= tx.now, Notification.address.not_in(busy)
    )
