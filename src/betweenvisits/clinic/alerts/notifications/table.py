"""The table of notifications, each a message to one contact. None holds a patient's details."""

from datetime import datetime
from enum import StrEnum

from sqlalchemy import ColumnElement, ForeignKey, Index, and_, func, or_
from sqlalchemy.orm import Mapped, mapped_column, relationship

from betweenvisits.clinic.alerts.record import HOUSEKEEPING_URGENCY, Alert, AlertStatus
from betweenvisits.clinic.storage.tables import Base, Id, index_where
from betweenvisits.clinic.teams.contacts import Channel, Contact
from betweenvisits.clinic.teams.record import Team
from betweenvisits.clinic.texts.messages import Message


class Occasion(StrEnum):
    """Why a notification was sent."""

    OPENED = "alert.opened"
    WAITING = "alert.waiting"
    TEXTS_WAITING = "texts.waiting"
    TEXTS_STILL_WAITING = "texts.still_waiting"
    TEST = "test"
    HANDED_OVER = "alert.handed_over"


ABOUT_ALERTS = (Occasion.OPENED, Occasion.WAITING)
ABOUT_TEXTS = (Occasion.TEXTS_WAITING, Occasion.TEXTS_STILL_WAITING)


class Delivery(StrEnum):
    PENDING = "pending"
    RETRYING = "retrying"
    SENT = "sent"
    """A carrier or the mail server took it."""
    DELIVERED = "delivered"
    FAILED = "failed"
    DROPPED = "dropped"
    """It was no longer needed by the time it could go."""


UNSENT = (Delivery.PENDING, Delivery.RETRYING)
GOT_THROUGH = (Delivery.SENT, Delivery.DELIVERED)
IN_TROUBLE = (Delivery.RETRYING, Delivery.FAILED)


class Notification(Base):
    """One text, email or webhook call to one of a team's contacts.

    One that is about alerts and has no `alert_id` is a digest. It covers all the alerts that the
    team had open: either the housekeeping ones, or the rest.
    """

    __tablename__ = "notifications"
    __table_args__ = (
        Index(None, "alert_id", "team_id", "created_at"),
        index_where("due_at IS NOT NULL", "due_at"),
        index_where("watch_until IS NOT NULL", "watch_until"),
    )

    id: Mapped[Id]
    team_id: Mapped[str] = mapped_column(ForeignKey("teams.id", ondelete="CASCADE"))
    alert_id: Mapped[str | None] = mapped_column(ForeignKey("alerts.id", ondelete="CASCADE"))
    occasion: Mapped[str]
    is_urgent: Mapped[bool]
    is_housekeeping: Mapped[bool]
    channel: Mapped[str]
    address: Mapped[str]
    to_backup: Mapped[bool]
    told_name: Mapped[str | None]
    """Whose address it was at the time, if the team had named them."""
    text: Mapped[str]
    link: Mapped[str]
    created_at: Mapped[datetime]
    delivery: Mapped[str] = mapped_column(default=Delivery.PENDING)
    error: Mapped[str | None]

    # Emails and webhooks
    due_at: Mapped[datetime | None]
    """When to try next, or when the present try's lease ends."""
    attempt: Mapped[int] = mapped_column(default=0)

    # Texts, which the outbox sends
    message_id: Mapped[str | None] = mapped_column(
        ForeignKey("messages.id", ondelete="SET NULL"), index=True
    )
    watch_until: Mapped[datetime | None]
    """Set while a receipt for the text may still come."""

    team: Mapped[Team] = relationship()
    message: Mapped[Message | None] = relationship()

    @property
    def shown_address(self) -> str:
        return Channel(self.channel).shown(self.address)

    @property
    def contact(self) -> Contact | None:
        """The contact that it is for, or None if that has since been taken off the team."""
        return next((c for c in self.team.contacts if c.address == self.address), None)


def open_alerts_of(team_id: str, *, housekeeping: bool) -> ColumnElement[bool]:
    return and_(
        Alert.team_id == team_id,
        Alert.status == AlertStatus.OPEN,
        Alert.urgency >= HOUSEKEEPING_URGENCY
        if housekeeping
        else Alert.urgency < HOUSEKEEPING_URGENCY,
    )


def open_alerts_behind(notification: Notification) -> ColumnElement[bool]:
    """A SQL condition for the alerts that this notification covers, and that are still open."""
    waiting = open_alerts_of(notification.team_id, housekeeping=notification.is_housekeeping)
    if notification.alert_id:
        return and_(waiting, Alert.id == notification.alert_id)
    with_team_since = func.coalesce(Alert.moved_at, Alert.created_at)
    return and_(waiting, ~Alert.awaits_opening, with_team_since <= notification.created_at)


def text_reminders_since(about_texts: Notification) -> ColumnElement[bool]:
    """A SQL condition for the team's reminders of waiting texts, from the time of this one on."""
    return and_(
        Notification.alert_id.is_(None),
        Notification.team_id == about_texts.team_id,
        Notification.created_at >= about_texts.created_at,
        Notification.occasion.in_(ABOUT_TEXTS),
    )


def notifications_about(alert: Alert) -> ColumnElement[bool]:
    """A SQL condition for an alert's own notifications, and the digests that covered it."""
    spells = [(alert.team_id, alert.with_team_since, alert.acknowledged_at)] + [
        (
            each["team_id"],
            datetime.fromisoformat(each["start"]),
            datetime.fromisoformat(each["end"]),
        )
        for each in alert.earlier_spells or []
    ]
    digests = (
        and_(
            Notification.alert_id.is_(None),
            Notification.team_id == team_id,
            Notification.created_at.between(start, end)
            if end
            else Notification.created_at >= start,
            Notification.occasion.in_(ABOUT_ALERTS),
            Notification.is_housekeeping == alert.is_housekeeping,
        )
        for team_id, start, end in spells
    )
    return or_(Notification.alert_id == alert.id, *digests)
