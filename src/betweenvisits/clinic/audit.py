"""Who viewed, changed or exported what. Triggers in the database refuse to alter a row."""

from datetime import datetime

from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.tables import Base, Serial


class AuditEntry(Base):
    """Holds ids only, so that it can outlive a patient's erasure."""

    __tablename__ = "audit_entries"

    id: Mapped[Serial]
    at: Mapped[datetime]
    actor: Mapped[str] = mapped_column(index=True)
    action: Mapped[str]
    subject_id: Mapped[str | None]
    patient_id: Mapped[str | None] = mapped_column(index=True)
