"""The SQL tables of programmes, patients' schedules in them, and each schedule's occurrences."""

from datetime import date, datetime, timedelta
from enum import StrEnum
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index, UniqueConstraint, false
from sqlalchemy.orm import Mapped, mapped_column, relationship

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.timing import Calendar, Timing
from betweenvisits.clinic.storage.tables import Base, Id, Serial, index_where


class Programme(Base):
    __tablename__ = "programmes"

    id: Mapped[Id]
    name: Mapped[str] = mapped_column(unique=True)
    instrument_ids: Mapped[list[str]]
    stored_timing: Mapped[dict[str, Any]] = mapped_column("timing")
    window_hours: Mapped[int]
    reminder_hours: Mapped[list[int]] = mapped_column(JSON)
    by_link: Mapped[bool]
    thresholds: Mapped[dict[str, Any]]
    """The programme's alert thresholds, by instrument and then by scale."""
    misses_to_alert: Mapped[int | None]
    created_at: Mapped[datetime]
    archived_at: Mapped[datetime | None]
    recheck: Mapped[bool] = mapped_column(default=False, server_default=false())
    severe_first_score: Mapped[bool] = mapped_column(default=False, server_default=false())

    @property
    def timing(self) -> Timing:
        return Timing.model_validate(self.stored_timing)

    @property
    def window(self) -> timedelta:
        return timedelta(hours=self.window_hours)


class ScheduleStatus(StrEnum):
    ACTIVE = "active"
    PAUSED = "paused"
    """Its days still pass, and are recorded as paused."""
    FINISHED = "finished"
    """It ran out of days."""
    ENDED = "ended"
    """Staff stopped it."""


RUNNING = (ScheduleStatus.ACTIVE, ScheduleStatus.PAUSED)


class Schedule(Base):
    """One patient's place in a programme. Rejoining reuses the row, and so keeps `last_day`."""

    __tablename__ = "schedules"
    __table_args__ = (
        UniqueConstraint("patient_id", "programme_id"),
        Index(None, "programme_id", "status", "created_at", "patient_id"),
        index_where("due_at IS NOT NULL", "due_at"),
        index_where("check_at IS NOT NULL", "check_at"),
        index_where("set_aside_at IS NOT NULL", "programme_id"),
    )

    id: Mapped[Id]
    patient_id: Mapped[str] = mapped_column(ForeignKey("patients.id", ondelete="CASCADE"))
    programme_id: Mapped[str] = mapped_column(ForeignKey("programmes.id"))
    status: Mapped[str]
    starts_on: Mapped[date]
    anchor_date: Mapped[date | None]
    last_day: Mapped[date | None]
    """The last day that was sent or skipped. Nothing is planned on or before it again."""
    next_day: Mapped[date | None]
    due_at: Mapped[datetime | None]
    """When to send or skip `next_day`."""
    check_at: Mapped[datetime | None]
    """When to work out the outcomes of its open occurrences."""
    unanswered_in_a_row: Mapped[int] = mapped_column(default=0)
    team_was_told: Mapped[bool] = mapped_column(default=False)
    set_aside_at: Mapped[datetime | None]
    """Set while a fault keeps its survey from being sent or followed up."""
    created_at: Mapped[datetime]

    patient: Mapped[Patient] = relationship()
    programme: Mapped[Programme] = relationship()

    @property
    def is_running(self) -> bool:
        return self.status in RUNNING

    @property
    def calendar(self) -> Calendar:
        return Calendar(self.programme.timing, self.starts_on, self.anchor_date)


class Outcome(StrEnum):
    OPEN = "open"
    ANSWERED = "answered"
    PARTLY_ANSWERED = "partly_answered"
    UNANSWERED = "unanswered"
    """The only outcome that counts against the patient."""
    REPLACED = "replaced"
    """A newer survey came before the patient had had fair time to answer."""
    CANCELLED = "cancelled"
    MISSED = "missed"
    """We did not get it out in time."""
    FAILED = "failed"
    PAUSED = "paused"
    HELD = "held"
    """Texts were held because of what a text seemed to say."""
    AWAITING_CONSENT = "awaiting_consent"
    OPTED_OUT = "opted_out"
    UNREACHABLE = "unreachable"
    LANDLINE = "landline"
    """The patient gets no texts. Staff enter their surveys."""
    WRONG_NUMBER = "wrong_number"
    DISCHARGED = "discharged"
    DECEASED = "deceased"
    UNTRANSLATED = "untranslated"
    """Its questionnaires lack their language, so the team was told to ask another way."""


class Occurrence(Base):
    """One due day of a schedule, or one extra sending, with its surveys and its outcome."""

    __tablename__ = "occurrences"
    __table_args__ = (UniqueConstraint("schedule_id", "day"),)

    id: Mapped[Serial]
    schedule_id: Mapped[str] = mapped_column(ForeignKey("schedules.id", ondelete="CASCADE"))
    day: Mapped[date | None]
    """None for an extra one that staff sent."""
    at: Mapped[datetime]
    """When it was sent, or else when it should have been."""
    outcome: Mapped[str]
    survey_ids: Mapped[list[str]]
