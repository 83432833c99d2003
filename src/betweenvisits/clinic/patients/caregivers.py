"""The table of caregivers, who answer a patient's surveys on their own phone."""

from datetime import datetime

from sqlalchemy import ForeignKey, Index, orm, text
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.storage.tables import Base, Id

_NOT_REMOVED = text("removed_at IS NULL")


class Caregiver(Base):
    """One person on one number. A new number makes a new row, with a consent of its own.

    The row outlasts its removal, so that a later text from that number finds the patient.
    """

    __tablename__ = "caregivers"
    __table_args__ = (
        Index(
            "ix_caregivers_present",
            "patient_id",
            unique=True,
            sqlite_where=_NOT_REMOVED,
            postgresql_where=_NOT_REMOVED,
        ),
    )

    id: Mapped[Id]
    patient_id: Mapped[str] = mapped_column(
        ForeignKey("patients.id", ondelete="CASCADE"), index=True
    )
    name: Mapped[str]
    relationship: Mapped[str]
    phone: Mapped[str] = mapped_column(index=True)
    timezone: Mapped[str | None]
    """None if it is the patient's."""
    language: Mapped[str]
    language_set_at: Mapped[datetime | None]
    consented: Mapped[bool] = mapped_column(default=False)
    stopped_at: Mapped[datetime | None]
    """When they said no for this patient, on a number that is open for someone else."""
    wrong_number: Mapped[bool] = mapped_column(default=False)
    patient_said_stop: Mapped[bool] = mapped_column(default=False)
    """The patient said stop, and staff have not since recorded that the caregiver may be asked."""
    added_at: Mapped[datetime]
    removed_at: Mapped[datetime | None]

    line: Mapped[Line | None] = orm.relationship(
        primaryjoin="foreign(Caregiver.phone) == Line.phone", viewonly=True, lazy="joined"
    )

    @property
    def label(self) -> str:
        return f"{self.name} ({self.relationship})"

    @property
    def number_is_opted_out(self) -> bool:
        return bool(self.line and self.line.opted_out)

    @property
    def said_stop(self) -> bool:
        return bool(self.stopped_at) or self.number_is_opted_out


IS_PRESENT = Caregiver.removed_at.is_(None)
