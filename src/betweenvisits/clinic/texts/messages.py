"""The table of every text, in or out. Its queued rows are the outbox."""

import re
from collections.abc import Sequence
from datetime import datetime
from enum import IntEnum, StrEnum

from sqlalchemy import ForeignKey, Index, false
from sqlalchemy.orm import Mapped, mapped_column, relationship

from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.tables import Base, Serial, index_where
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.flows.delivery_errors import handling_for

_SURVEY_LINK_SECRET = re.compile(r"(?<=/s/)[\w-]{16,}")


class MessageStatus(StrEnum):
    RECEIVED = "received"
    QUEUED = "queued"
    SENDING = "sending"
    """Claimed by a sender. Whether it left is not known yet."""
    REPLIED = "replied"
    """Sent as the response to Twilio's webhook. Whether it left is not known yet."""
    ACCEPTED = "accepted"
    SENT = "sent"
    DELIVERED = "delivered"
    FAILED = "failed"
    WITHHELD = "withheld"


UNSETTLED = (MessageStatus.SENDING, MessageStatus.REPLIED)
"""The statuses of a text that we handed over, and that Twilio has not confirmed."""


class Lane(IntEnum):
    """A text's priority in the outbox. A lower lane is sent first."""

    ALERTS = 0
    REPLIES = 1
    INVITATIONS = 2


LANES = {
    "safety": Lane.ALERTS,
    "team": Lane.ALERTS,
    "reply": Lane.REPLIES,
    "check": Lane.REPLIES,
    "staff": Lane.REPLIES,
    "prompt": Lane.INVITATIONS,
}


def without_link_secrets(text: str) -> str:
    """Hide the secret of any survey link, since whoever has it can answer as the patient."""
    return _SURVEY_LINK_SECRET.sub("[hidden]", text)


class Message(Base):
    __tablename__ = "messages"
    __table_args__ = (
        Index(None, "phone", "created_at"),
        Index(None, "patient_id", "created_at"),
        index_where("due_at IS NOT NULL", "status", "lane", "due_at"),
        index_where("awaits_staff_since IS NOT NULL", "awaits_staff_since"),
        index_where("awaits_staff_since IS NOT NULL", "is_urgent"),
        index_where("alert_id IS NOT NULL", "alert_id"),
    )

    position: Mapped[Serial]
    id: Mapped[str] = mapped_column(unique=True)
    """Twilio's MessageSid for an inbound text; our own id for an outbound one."""
    phone: Mapped[str]
    patient_id: Mapped[str | None] = mapped_column(ForeignKey("patients.id", ondelete="CASCADE"))
    body: Mapped[str]
    status: Mapped[str]
    created_at: Mapped[datetime] = mapped_column(index=True)
    alert_id: Mapped[str | None] = mapped_column(ForeignKey("alerts.id", ondelete="CASCADE"))
    """The alert that a team's text tells of, or that quotes a patient's."""

    # Inbound
    media_count: Mapped[int] = mapped_column(default=0)
    reading: Mapped[str | None]
    """The `Intent` that we read in it."""
    awaits_staff_since: Mapped[datetime | None]
    for_staff: Mapped[bool] = mapped_column(default=False, server_default=false())
    """It was for a person to read. Unlike `awaits_staff_since`, this stays once it is handled."""
    is_urgent: Mapped[bool] = mapped_column(default=False, server_default=false())
    """An urgent alert quotes it."""

    # Outbound
    purpose: Mapped[str | None]
    without_question: Mapped[str | None]
    """What is sent instead, if a safety text's question has gone stale by the time it leaves."""
    author: Mapped[str | None]
    segments: Mapped[int] = mapped_column(default=0)
    lane: Mapped[int | None]
    any_hour_until: Mapped[datetime | None]
    """Until this time it may be sent outside texting hours."""
    due_at: Mapped[datetime | None]
    """When to send it, or to look up what became of it. None once there is nothing more to do."""
    attempt: Mapped[int] = mapped_column(default=0)
    failures: Mapped[int] = mapped_column(default=0)
    """Failures in a row with the error `failed_with`. Faults in reaching Twilio do not count."""
    failed_with: Mapped[int | None]
    left_at: Mapped[datetime | None]
    sid: Mapped[str | None]
    error_code: Mapped[int | None]
    withheld_because: Mapped[str | None]
    receipt_was_late: Mapped[bool] = mapped_column(default=False, server_default=false())
    """This attempt's receipt did not come in time, so we had to ask Twilio whether it had left."""
    resend_at: Mapped[datetime | None]
    """When to take this attempt as lost, if Twilio's log still lacks it."""
    blind_resends: Mapped[int] = mapped_column(default=0, server_default="0")
    """How often it was sent again without proof that it was lost, because it could not wait."""

    patient: Mapped[Patient | None] = relationship()

    @property
    def is_inbound(self) -> bool:
        return self.status == MessageStatus.RECEIVED

    @property
    def caregiver(self) -> Caregiver | None:
        """The caregiver who wrote it or was sent it, unless that was the patient."""
        return self.patient.caregiver_on(self.phone, self.created_at) if self.patient else None

    @property
    def caregiver_id(self) -> str | None:
        return caregiver.id if (caregiver := self.caregiver) else None

    @property
    def shown_body(self) -> str:
        return without_link_secrets(self.body)

    @property
    def problem(self) -> str | None:
        """Why it has not arrived, in words for staff."""
        if self.receipt_was_late and self.status == MessageStatus.ACCEPTED:
            return "It is waiting in Twilio's queue"
        if self.receipt_was_late and self.status in UNSETTLED:
            return "Twilio has not confirmed it"
        if self.status == MessageStatus.FAILED or self.error_code is not None:
            return self.withheld_because or handling_for(self.error_code).meaning
        return self.withheld_because


AWAITS_STAFF = Message.awaits_staff_since.is_not(None)


def clear_awaits_staff(tx: Transaction, texts: Sequence[Message]) -> None:
    """Take these off the list of texts that wait for staff."""
    for text in texts:
        if text.awaits_staff_since:
            text.awaits_staff_since = None
            tx.audit("text.handled", text.id, patient_id=text.patient_id)
