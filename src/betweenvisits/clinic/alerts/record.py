"""An alert, and the history of what was done about it."""

from datetime import datetime
from enum import StrEnum
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import JSON, ForeignKey, Index, false
from sqlalchemy.orm import Mapped, mapped_column, relationship

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.tables import Base, Id, Serial, index_where
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team


class AlertKind(StrEnum):
    """What an alert is about, most urgent first."""

    URGENT_TEXT = "urgent_text"
    URGENT_ANSWER = "urgent_answer"
    ANSWER = "answer"
    DECLINE = "decline"
    SEVERE_FIRST_SCORE = "severe_first_score"
    LIFE_EVENT = "life_event"
    DELIVERY_PROBLEM = "delivery_problem"
    NEEDS_HELP = "needs_help"
    WRITTEN_ANSWER = "written_answer"
    """Free text from the survey page, which is in no text for staff to read."""
    TEXTS_HELD = "texts_held"
    CAREGIVER = "caregiver"
    UNTRANSLATED = "untranslated"
    WRONG_NUMBER = "wrong_number"
    UNREACHABLE = "unreachable"
    MISSED_SURVEYS = "missed_surveys"

    @property
    def urgency(self) -> int:
        return _URGENCIES[self]


# These numbers are stored, so a new kind shares one and none ever changes.
_URGENCIES = {
    AlertKind.URGENT_TEXT: 0,
    AlertKind.URGENT_ANSWER: 0,
    AlertKind.ANSWER: 1,
    AlertKind.DECLINE: 1,
    AlertKind.SEVERE_FIRST_SCORE: 1,
    AlertKind.LIFE_EVENT: 1,
    AlertKind.DELIVERY_PROBLEM: 2,
    AlertKind.NEEDS_HELP: 3,
    AlertKind.WRITTEN_ANSWER: 3,
    AlertKind.TEXTS_HELD: 3,
    AlertKind.CAREGIVER: 3,
    AlertKind.UNTRANSLATED: 3,
    AlertKind.WRONG_NUMBER: 4,
    AlertKind.UNREACHABLE: 5,
    AlertKind.MISSED_SURVEYS: 6,
}
HOUSEKEEPING_URGENCY = AlertKind.NEEDS_HELP.urgency
"""Alerts with this number or a higher one are housekeeping: they can wait for the daytime."""


class AlertStatus(StrEnum):
    OPEN = "open"
    ACKNOWLEDGED = "acknowledged"
    RESOLVED = "resolved"


class Happening(StrEnum):
    """The kind of an entry in an alert's history."""

    ACKNOWLEDGED = "acknowledged"
    NOTED = "noted"
    RESOLVED = "resolved"
    ESCALATED = "escalated"
    MOVED = "moved"
    TEXTED = "texted"
    TEXTED_CAREGIVER = "texted_caregiver"
    HANDED_OVER = "handed_over"
    SNOOZED = "snoozed"
    NOT_REACHED = "not_reached"
    WOKEN = "woken"
    CAME_BACK = "came_back"
    REOPENED = "reopened"
    TAKEN_OVER = "taken_over"


class Comeback(StrEnum):
    """Why an acknowledged alert opens again by itself."""

    LEFT = "left"
    SNOOZE = "snooze"
    RETRY = "retry"


PUT_OFF = (Comeback.SNOOZE, Comeback.RETRY)
MOST_SPELLS = 50
"""Each that an alert remembers adds a condition to the query for who was told."""


class AlertEvent(Base):
    __tablename__ = "alert_events"

    id: Mapped[Serial]
    alert_id: Mapped[str] = mapped_column(ForeignKey("alerts.id", ondelete="CASCADE"), index=True)
    happening: Mapped[str]
    author: Mapped[str]
    text: Mapped[str]
    at: Mapped[datetime]
    outcome: Mapped[str | None]
    """A resolution's outcome, which the alert itself forgets if it is opened again."""
    until: Mapped[datetime | None]
    """When a snooze or a retry was to end."""
    handed_to: Mapped[str | None]


class Alert(Base):
    __tablename__ = "alerts"
    __table_args__ = (
        Index(None, "status", "urgency", "created_at"),
        Index(None, "team_id", "status", "urgency", "created_at"),
        Index(None, "status", "resolved_at"),
        Index(None, "team_id", "status", "resolved_at"),
        Index(None, "acknowledged_at", "team_id", "created_at"),
        index_where("notify_at IS NOT NULL", "notify_at"),
        index_where("unnotified_since IS NOT NULL", "unnotified_since"),
        index_where("assigned_to IS NOT NULL", "assigned_to"),
        index_where("comes_back_at IS NOT NULL", "comes_back_at"),
    )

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

    acknowledged_at: Mapped[datetime | None]
    """Resolving an open alert also acknowledges it."""
    acknowledged_by: Mapped[str | None]
    resolved_at: Mapped[datetime | None]
    resolved_by: Mapped[str | None]
    outcome: Mapped[str | None]

    first_acknowledged_at: Mapped[datetime | None]
    """Unlike `acknowledged_at`, this stays when the alert opens again."""
    assigned_to: Mapped[str | None]
    """Who last took it or was handed it, until it is resolved."""
    comes_back_at: Mapped[datetime | None]
    """When this acknowledged alert opens again."""
    comeback: Mapped[str | None]
    """Why it will come back or, if it is open, why it did."""
    failed_attempts: Mapped[int] = mapped_column(default=0, server_default="0")
    """How often staff could not reach the patient."""

    moved_at: Mapped[datetime | None]
    """When it moved to its present team, was opened again, or ended its wait for opening."""
    notify_at: Mapped[datetime | None]
    """When to tell the team next. None once it is acknowledged."""
    unnotified_since: Mapped[datetime | None]
    """Set while it is open, the team should know, and no notification has got through."""
    escalated_at: Mapped[datetime | None]
    awaits_opening: Mapped[bool] = mapped_column(default=False, server_default=false())
    """The team is closed and has not been told of it. It will be at `notify_at`."""
    earlier_spells: Mapped[list[dict[str, str]] | None] = mapped_column(JSON(none_as_null=True))
    """The `team_id`, `start` and `end` of each earlier time that it was open."""

    patient: Mapped[Patient | None] = relationship()
    team: Mapped[Team | None] = relationship()
    history: Mapped[list[AlertEvent]] = relationship(order_by=AlertEvent.id, viewonly=True)

    @property
    def is_urgent(self) -> bool:
        return self.urgency == AlertKind.URGENT_TEXT.urgency

    @property
    def is_housekeeping(self) -> bool:
        return self.urgency >= HOUSEKEEPING_URGENCY

    @property
    def is_on_answer(self) -> bool:
        return "answer" in (self.details or {})

    @property
    def about_survey_id(self) -> str | None:
        """The survey whose scores, or one of whose answers, it is about."""
        return self.survey_id or self.details.get("survey_id")

    @property
    def zone(self) -> ZoneInfo:
        """The zone that its times are told in: the patient's, or else the team's."""
        if self.patient:
            return self.patient.zone
        return ZoneInfo((self.team and self.team.timezone) or "UTC")

    @property
    def with_team_since(self) -> datetime:
        return self.moved_at or self.created_at

    @property
    def snoozed_until(self) -> datetime | None:
        """Set while staff have put it off, by a snooze or until the next try at the patient."""
        return self.comes_back_at if self.comeback in PUT_OFF else None

    @property
    def handed_to(self) -> str | None:
        """The colleague who was asked to take it, until someone does."""
        return self.assigned_to if self.status == AlertStatus.OPEN and not self.comeback else None

    def start_spell(self, now: datetime) -> None:
        """Start its time with a team afresh, and remember when it was last open."""
        start, end = self.with_team_since, self.acknowledged_at or now
        if self.team_id and start < end:
            spell = {"team_id": self.team_id, "start": start.isoformat(), "end": end.isoformat()}
            self.earlier_spells = [*(self.earlier_spells or []), spell][-MOST_SPELLS:]
        self.moved_at = now

    def set_open(self, now: datetime) -> None:
        """Make it open and nobody's, with the team's time to acknowledge it starting again."""
        self.start_spell(now)
        self.status = AlertStatus.OPEN
        self.acknowledged_at = self.acknowledged_by = self.assigned_to = None
        self.resolved_at = self.resolved_by = self.outcome = None
        self.comes_back_at = self.comeback = self.escalated_at = None


def add_to_history(
    tx: Transaction, alert: Alert, happening: Happening, text: str = "", **columns: Any
) -> None:
    event = AlertEvent(happening=happening, author=tx.actor.name, text=text, at=tx.now, **columns)
    event.alert_id = alert.id
    tx.session.add(event)
