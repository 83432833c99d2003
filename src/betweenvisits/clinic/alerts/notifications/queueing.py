"""Queueing notifications, and dropping those that are no longer needed."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import timedelta

from sqlalchemy import ColumnElement, exists, select

from betweenvisits.clinic.alerts.notifications.recipients import recipients_of
from betweenvisits.clinic.alerts.notifications.table import (
    ABOUT_TEXTS,
    UNSENT,
    Delivery,
    Notification,
    Occasion,
    open_alerts_behind,
)
from betweenvisits.clinic.alerts.notifications.waiting_texts import has_texts_from_before
from betweenvisits.clinic.alerts.record import Alert, AlertStatus
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.contacts import Channel, Contact
from betweenvisits.clinic.teams.record import Team
from betweenvisits.clinic.texts.messages import MessageStatus
from betweenvisits.clinic.texts.outbox import queue_text, withhold

# The outbox gives up on a text well within this.
WATCH_TEXT_FOR = timedelta(days=2)
_WORDING_FOR_ONE_ALERT = {
    Occasion.OPENED: "team_alert",
    Occasion.WAITING: "team_alert_waiting",
    Occasion.HANDED_OVER: "team_alert_handed",
}


@dataclass(frozen=True)
class Notice:
    """The content of a notification, which is the same on every channel."""

    occasion: Occasion
    text: str
    link: str
    alert_id: str | None = None
    is_urgent: bool = False
    is_housekeeping: bool = False


def notice_of(tx: Transaction, alerts: Sequence[Alert], occasion: Occasion) -> Notice:
    """The notice of one alert, with a link to it; or of several, with a link to the inbox."""
    is_urgent = any(alert.is_urgent for alert in alerts)
    alert_id = alerts[0].id if len(alerts) == 1 else None
    link = f"{tx.clinic.settings.public_url}/{f'alerts/{alert_id}' if alert_id else ''}"
    key = "team_alerts_waiting"
    if alert_id:
        key = _WORDING_FOR_ONE_ALERT[occasion]
    text = tx.clinic.wording(f"{key}_urgent" if is_urgent else key, link=link, count=len(alerts))
    return Notice(occasion, text, link, alert_id, is_urgent, alerts[0].is_housekeeping)


def notice_of_texts(tx: Transaction, occasion: Occasion) -> Notice:
    link = f"{tx.clinic.settings.public_url}/texts"
    key = "team_texts" if occasion == Occasion.TEXTS_WAITING else "team_texts_waiting"
    return Notice(occasion, tx.clinic.wording(key, link=link), link)


def notify(
    tx: Transaction,
    contacts: Sequence[Contact],
    notice: Notice,
    told_name: str | None = None,
    *,
    as_backups: bool = False,
) -> None:
    """Queue a notification of this notice for each contact, all of which are one team's.

    `told_name` is for a notice to one person, who is then nobody's backup.
    """
    if not contacts:
        return
    recipients = recipients_of(tx, tx.session.get_one(Team, contacts[0].team_id))
    for contact in contacts:
        notification = Notification(
            team_id=contact.team_id,
            channel=contact.channel,
            address=contact.address,
            to_backup=as_backups or (not told_name and contact in recipients.backups),
            told_name=told_name or recipients.name_at(contact.address),
            created_at=tx.now,
            **asdict(notice),
        )
        if contact.channel == Channel.SMS:
            notification.message = queue_text(
                tx, contact.address, notice.text, "team", alert_id=notice.alert_id
            )
            notification.watch_until = tx.now + WATCH_TEXT_FOR
        else:
            notification.due_at = tx.now
            tx.has_new_work = True
        tx.session.add(notification)


def fallbacks_for(tx: Transaction, failed: Notification) -> list[Contact]:
    """Those who could have been sent it too, and were not.

    They are not always the backups, since a shift may have ended or its phone have failed.
    """
    sent_together = select(Notification.address).filter_by(
        alert_id=failed.alert_id,
        team_id=failed.team_id,
        created_at=failed.created_at,
        to_backup=False,
    )
    tried = set(tx.session.scalars(sent_together))
    return [each for each in recipients_of(tx, failed.team).all if each.address not in tried]


def unsent(tx: Transaction, *conditions: ColumnElement[bool]) -> list[Notification]:
    # One query for each partial index, so that old notifications are never read.
    live = (Notification.due_at.is_not(None), Notification.watch_until.is_not(None))
    query = select(Notification).where(Notification.delivery.in_(UNSENT), *conditions)
    return [found for is_live in live for found in tx.session.scalars(query.where(is_live))]


def is_needed(tx: Transaction, notification: Notification) -> bool:
    """Whether its contact is still on the team, and it is a test or its subject still waits."""
    if notification.contact is None:
        return False
    if notification.occasion in ABOUT_TEXTS:
        return has_texts_from_before(tx, notification.team_id, notification.created_at)
    if notification.occasion == Occasion.HANDED_OVER:
        return tx.session.get_one(Alert, notification.alert_id).status != AlertStatus.RESOLVED
    is_awaited = select(exists().where(open_alerts_behind(notification)))
    return notification.occasion == Occasion.TEST or bool(tx.session.scalar(is_awaited))


def drop_unneeded(tx: Transaction, *conditions: ColumnElement[bool]) -> None:
    for notification in unsent(tx, *conditions):
        if not is_needed(tx, notification):
            drop(tx, notification)


def drop(tx: Transaction, notification: Notification) -> None:
    """Cancel an unsent notification.

    A text that has left the outbox cannot be, and is still tracked.
    """
    if message := notification.message:
        tx.session.flush()
        tx.session.refresh(message, with_for_update=True)
        if message.status != MessageStatus.QUEUED:
            return
        withhold(message, "It was no longer needed")
    notification.delivery = Delivery.DROPPED
    notification.due_at = notification.watch_until = None
