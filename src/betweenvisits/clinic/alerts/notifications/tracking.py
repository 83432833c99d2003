"""Tracking each notification's delivery until it has got through, or clearly will not."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, and_, case, exists, func, or_, select

from betweenvisits.clinic.alerts.notifications.escalation import escalate_undelivered
from betweenvisits.clinic.alerts.notifications.queueing import drop, is_needed
from betweenvisits.clinic.alerts.notifications.table import (
    ABOUT_ALERTS,
    ABOUT_TEXTS,
    GOT_THROUGH,
    IN_TROUBLE,
    Delivery,
    Notification,
    notifications_about,
    open_alerts_behind,
    text_reminders_since,
)
from betweenvisits.clinic.alerts.notifications.text_reminders import escalate_undelivered_texts
from betweenvisits.clinic.alerts.notifications.timing import time_to_acknowledge
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team, lock_teams
from betweenvisits.clinic.texts.messages import Message, MessageStatus

TEXT_IS_LATE_AFTER = timedelta(minutes=2)
"""A transient fault at Twilio counts as trouble only once it has lasted this long."""


@dataclass(frozen=True)
class DeliveryUpdate:
    delivery: Delivery
    error: str | None = None


def oldest_unnotified_alert_at(tx: Transaction) -> datetime | None:
    """Since when an open alert, or a team's waiting texts, have had no notification get through.

    Texts and housekeeping count from their first notification, not while they wait for the morning.
    """
    earliest = (
        select(func.min(since)).where(since.is_not(None)).scalar_subquery()
        for since in (Alert.unnotified_since, Team.texts_unnotified_since)
    )
    return min(filter(None, tx.session.execute(select(*earliest)).one()), default=None)


def sms_notifications_to_update(tx: Transaction, limit: int) -> Sequence[str]:
    """The ids of notifications whose text has changed status, or whose `watch_until` is past."""
    query = select(Notification.id).outerjoin(Notification.message)
    has_changed = or_(
        _delivery_of_text(tx) != Notification.delivery, Notification.watch_until <= tx.now
    )
    return tx.session.scalars(
        query.where(Notification.watch_until.is_not(None), has_changed).limit(limit)
    ).all()


def follow_text(tx: Transaction, notification_id: str) -> None:
    """Update a notification's delivery from the status of the text that carries it."""
    notification = lock_notification(tx, notification_id)
    if notification is None or notification.watch_until is None:
        return
    query = select(_delivery_of_text(tx)).select_from(Notification).outerjoin(Notification.message)
    delivery = Delivery(tx.session.scalars(query.where(Notification.id == notification.id)).one())
    if delivery in (Delivery.DELIVERED, Delivery.FAILED) or notification.watch_until <= tx.now:
        notification.watch_until = None
    if delivery != notification.delivery:
        problem = notification.message and notification.message.problem
        error = (problem or "Twilio has not confirmed it") if delivery in IN_TROUBLE else None
        record_delivery(tx, notification, DeliveryUpdate(delivery, error))


def lock_notification(tx: Transaction, notification_id: str) -> Notification | None:
    lock_teams(tx, tx.session.scalar(select(Notification.team_id).filter_by(id=notification_id)))
    return tx.session.get(Notification, notification_id, with_for_update=True)


def record_delivery(tx: Transaction, notification: Notification, news: DeliveryUpdate) -> None:
    """Record a delivery on the notification, its contact and its alerts, and escalate a failure."""
    had_got_through = notification.delivery in GOT_THROUGH
    notification.delivery, notification.error = news.delivery, news.error
    if contact := notification.contact:
        if news.delivery in GOT_THROUGH:
            contact.last_reached_at = tx.now
        elif news.delivery in IN_TROUBLE:
            contact.last_error, contact.last_error_at = news.error, tx.now
    if notification.occasion in ABOUT_ALERTS:
        _follow_up_alerts(tx, notification, had_got_through=had_got_through)
    elif notification.occasion in ABOUT_TEXTS:
        _follow_up_texts(tx, notification)
    if news.delivery == Delivery.RETRYING and not is_needed(tx, notification):
        drop(tx, notification)


def _follow_up_alerts(
    tx: Transaction, notification: Notification, *, had_got_through: bool
) -> None:
    alerts = select(Alert).where(open_alerts_behind(notification))
    if notification.delivery in GOT_THROUGH:
        for alert in tx.session.scalars(alerts.where(Alert.unnotified_since.is_not(None))):
            alert.unnotified_since = None
    elif had_got_through:
        # A carrier can take a text, and report its failure later.
        for alert in tx.session.scalars(alerts).all():
            if not _has_got_through(tx, alert):
                alert.unnotified_since = notification.created_at
                # Its reminder may have been put off until opening, in the belief that it was heard.
                soonest = tx.now + time_to_acknowledge(notification.team, alert)
                alert.notify_at = min(alert.notify_at or soonest, soonest)
    if notification.delivery in IN_TROUBLE:
        escalate_undelivered(tx, notification)


def _follow_up_texts(tx: Transaction, notification: Notification) -> None:
    team = notification.team
    if notification.delivery in GOT_THROUGH:
        team.texts_unnotified_since = None
    elif notification.delivery in IN_TROUBLE and is_needed(tx, notification):
        heard = exists().where(
            text_reminders_since(notification), Notification.delivery.in_(GOT_THROUGH)
        )
        if not tx.session.scalar(select(heard)):
            team.texts_unnotified_since = team.texts_unnotified_since or notification.created_at
        escalate_undelivered_texts(tx, notification)


def _has_got_through(tx: Transaction, alert: Alert) -> bool:
    found = exists().where(
        notifications_about(alert),
        Notification.team_id == alert.team_id,
        Notification.created_at >= alert.with_team_since,
        Notification.delivery.in_(GOT_THROUGH),
    )
    return bool(tx.session.scalar(select(found)))


def _delivery_of_text(tx: Transaction) -> ColumnElement[str]:
    """A SQL expression for the `Delivery` that a text's status amounts to."""
    is_gone = or_(
        Message.id.is_(None), Message.status.in_((MessageStatus.FAILED, MessageStatus.WITHHELD))
    )
    long_ago = tx.now - TEXT_IS_LATE_AFTER
    is_late = or_(
        and_(Message.error_code.is_not(None), Message.created_at <= long_ago),
        and_(Message.status == MessageStatus.SENDING, Message.left_at <= long_ago),
    )
    return case(
        (Message.status == MessageStatus.DELIVERED, Delivery.DELIVERED.value),
        (Message.status == MessageStatus.SENT, Delivery.SENT.value),
        (is_gone, Delivery.FAILED.value),
        (or_(Message.failures > 0, is_late), Delivery.RETRYING.value),
        else_=Delivery.PENDING.value,
    )
